//! The fields of a hole in a beam with their help, and what it cannot be.

use super::input::{BeamHole, Sense};
use crate::form::{Form, Limits, Look};
use crate::formula::{Quantity, Unit};
use crate::joints::round_down;
use crate::mechanics::screw::findings::ONLY;
use crate::mechanics::screw::input::Screw;
use crate::mechanics::screw::reinforcement::Reinforcement;
use crate::standards::holes::CLAUSE;

pub const HOLE_HEIGHT: &Quantity = quantity!("h_d", Length, "Höhe", "Depth");
pub const HOLE_LENGTH: &Quantity = quantity!("a", Length, "Länge", "Length");
pub const ABOVE: &Quantity = quantity!("h_o", Length, "Holz darüber", "Timber above");

crate::form::help_lines! {
    SIZE [CLAUSE]:
        "Ohne Schrauben höchstens 0,15 h hoch und 0,4 h lang; mit Schrauben 0,3 h hoch, h und 2,5 h_d lang.",
        "Without screws at most 0.15 h deep and 0.4 h long; with screws 0.3 h deep, and h and 2.5 h_d long.";
    CHORD [CLAUSE]:
        "Über und unter dem Durchbruch bleiben mindestens 0,35 h, mit Schrauben 0,25 h. Leer: mittig.",
        "At least 0.35 h remain above and below the hole, with screws 0.25 h. If empty, it is central.";
    DISTANCE [CLAUSE]:
        "Lichter Abstand vom Rand des Durchbruchs: h zum Ende, h/2 zum Auflager, 1,5 h zum nächsten Durchbruch, mit Schrauben h.",
        "The clear distance from the hole's edge: h to the end, h/2 to the support, 1.5 h to the next hole, or h with screws.";
    SCREWS [CLAUSE]:
        "Vollgewindeschrauben 3 d neben beiden Seiten, jede von dem Rand aus, der ihrem Riss näher liegt.",
        "Fully threaded screws 3 d beside both sides, each from the face that is nearer its crack.";
}

pub fn walk(joint: &mut BeamHole, form: &mut Form) {
    joint.beam.form(form);
    joint.service_class.form(form);
    form.section(t!("Durchbruch", "Hole"));
    let (central, hole) = ((joint.beam.height - joint.hole.height) / 2.0, &mut joint.hole);
    form.within("hole", |form| {
        let (sizes, distances) = (Limits::new(10.0, 5000.0), Limits::new(0.0, 100_000.0));
        if form.help(SIZE).look(Look::SelfEvident).choice("shape", t!("Form", "Shape"), &mut hole.shape) {
            hole.length = None;
        }
        let label = if hole.is_round() { t!("Durchmesser", "Diameter") } else { HOLE_HEIGHT.meaning };
        form.help(SIZE).named_number("height", label.into(), HOLE_HEIGHT, sizes, &mut hole.height);
        if !hole.is_round() || hole.length.is_some() {
            form.help(SIZE).usually(hole.height).optional("length", HOLE_LENGTH, sizes, t!("h_d"), &mut hole.length);
        }
        form.help(CHORD).usually(central).optional(
            "above",
            ABOVE,
            Limits::new(1.0, 5000.0),
            t!("mittig", "central"),
            &mut hole.above,
        );
        form.help(DISTANCE).number(
            "to_end",
            quantity!("l_v", Length, "Zum Ende", "To the end"),
            distances,
            &mut hole.to_end,
        );
        let to_support = quantity!("l_A", Length, "Zum Auflager", "To the support");
        form.help(DISTANCE).number("to_support", to_support, distances, &mut hole.to_support);
        let to_next = quantity!("l_z", Length, "Zum nächsten", "To the next");
        form.help(DISTANCE).optional("to_next", to_next, distances, t!("keiner", "none"), &mut hole.to_next);
    });
    let length = round_down(joint.beam.height, 20.0).clamp(40.0, 600.0);
    let (label, fresh) = (t!("Mit Schrauben verstärkt", "Reinforced with screws"), || Reinforcement {
        count: 1,
        screw: Screw::usual(length),
    });
    form.help(SCREWS).toggle("screws", label, &mut joint.screws, fresh);
    if let Some(screws) = &mut joint.screws {
        screws.form(t!("Anzahl je Seite", "Number on each side"), ONLY.title, form);
    }
}

pub fn refuse_impossible(joint: &BeamHole, form: &mut Form) {
    let (hole, Some(timber)) = (&joint.hole, joint.beam.grade.properties()) else { return };
    if joint.chords()[1] <= 0.0 {
        let reason = msg!(
            "Der Durchbruch reicht bis zum Rand des Trägers, der h = {} hoch ist.",
            "The hole reaches the edge of the beam, whose depth is h = {}.",
            Unit::Length.show(joint.beam.height)
        );
        return form.refuse(if hole.height >= joint.beam.height { "hole.height" } else { "hole.above" }, reason);
    }
    if hole.is_round() && hole.length() != hole.height {
        form.refuse(
            "hole.length",
            msg!("Ein runder Durchbruch ist so lang wie hoch.", "A round hole is as long as it is deep."),
        );
    }
    if let Some(screws) = &joint.screws {
        screws.refuse_impossible(&joint.beam, timber, &joint.flanks(Sense::Positive).map(|it| it.own), form);
    }
}
