//! The fields of a beam's support, and what it cannot be.

use super::help;
use super::input::{BEARING, BeamSupport, BearingScrews, NOTCH, Notch, Side};
use crate::form::{Form, Limits, Look};
use crate::formula::{Quantity, Unit};
use crate::joints::screws::form::{self, Duty, LENGTHS, refuse_if_longer};
use crate::joints::{round_down, round_up};
use crate::mechanics::bearing::SUPPORT_LENGTH;
use crate::mechanics::screw::input::Screw;
use crate::mechanics::screw::reinforcement::Reinforcement;

pub const SUPPORT_WIDTH: &Quantity = quantity!("b_A", Length, "Auflagerbreite", "Bearing width");
pub const END_DISTANCE: &Quantity = quantity!("a", Length, "Überstand", "Overhang");
pub const NOTCH_HEIGHT: &Quantity = quantity!("h_ef", Length, "Resthöhe", "Depth that remains");
pub const NOTCH_DISTANCE: &Quantity = quantity!("x", Length, "Abstand der Ecke", "To the corner");
pub const SLOPE: &Quantity = quantity!("i", Factor, "Neigung", "Taper");
const PUSHED: Duty = Duty { is_pushed: true, is_sheared: false, holds_by_head: false, keeps_distances: true };

pub fn walk(joint: &mut BeamSupport, form: &mut Form) {
    joint.beam.form(form);
    joint.service_class.form(form);
    form.section(t!("Auflager", "Support"));
    let sizes = Limits::new(10.0, 5000.0);
    form.help(help::LENGTH).number("length", SUPPORT_LENGTH, sizes, &mut joint.length);
    form.help(help::LENGTH).usually(joint.beam.width).optional(
        "width",
        SUPPORT_WIDTH,
        sizes,
        t!("b"),
        &mut joint.width,
    );
    let (limits, inner) = (Limits::new(0.0, 50_000.0), t!("innen", "inner"));
    form.help(help::END_DISTANCE).optional("end_distance", END_DISTANCE, limits, inner, &mut joint.end_distance);
    form.help(help::LOAD_NEARBY).flag(
        "load_nearby",
        t!("Einzellast näher als 2 h", "Point load within 2 h"),
        &mut joint.load_nearby,
    );
    bearing_screws(joint, form);
    notch(joint, form);
}

fn usual_screw(length: f64) -> Screw {
    Screw::usual(round_down(length, 20.0).clamp(2.0 * LENGTHS.least, 600.0))
}

fn bearing_screws(joint: &mut BeamSupport, form: &mut Form) {
    let depth = joint.depth();
    let fresh = || BearingScrews { rows: 1, per_row: 1, a1: None, a2: None, screw: usual_screw(0.6 * depth) };
    let label = t!("Mit Schrauben verstärkt", "Reinforced with screws");
    form.help(help::SCREWS).toggle("screws", label, &mut joint.screws, fresh);
    let Some(BearingScrews { rows, per_row, a1, a2, screw }) = &mut joint.screws else { return };
    form.within("screws", |form| {
        form::grid(screw, [(per_row, a1), (rows, a2)], form);
        form::walk(screw, BEARING.title, PUSHED, form);
    });
}

fn notch(joint: &mut BeamSupport, form: &mut Form) {
    let (height, length) = (joint.beam.height, joint.length);
    let fresh = || Notch {
        height: round_up(0.75 * height, 10.0),
        distance: length / 2.0 + 10.0,
        slope: 0.0,
        side: Side::Supported,
        screws: None,
    };
    form.section(t!("Ausklinkung", "Notch"));
    form.help(help::NOTCH).look(Look::Implied).toggle("notch", t!("Ausgeklinkt", "Notched"), &mut joint.notch, fresh);
    let Some(notch) = &mut joint.notch else { return };
    form.within("notch", |form| {
        form.help(help::NOTCH).number("height", NOTCH_HEIGHT, Limits::new(10.0, 5000.0), &mut notch.height);
        form.help(help::DISTANCE).number("distance", NOTCH_DISTANCE, Limits::new(0.0, 10_000.0), &mut notch.distance);
        form.help(help::SLOPE).number("slope", SLOPE, Limits::new(0.0, 30.0), &mut notch.slope);
        form.help(help::SIDE).choice("side", t!("Seite", "Side"), &mut notch.side);
        let length = (2.0 * (height - notch.height) + 40.0).max(160.0).min(height);
        let fresh = || Reinforcement { count: 1, screw: usual_screw(length) };
        let label = t!("Mit Schrauben verstärkt", "Reinforced with screws");
        form.help(help::NOTCH_SCREWS).toggle("screws", label, &mut notch.screws, fresh);
        if let Some(screws) = &mut notch.screws {
            screws.form(t!("Anzahl", "Number"), NOTCH.title, form);
        }
    });
}

pub fn refuse_impossible(joint: &BeamSupport, form: &mut Form) {
    let Some(timber) = joint.beam.grade.properties() else { return };
    if let Some(notch) = &joint.notch {
        if notch.height >= joint.beam.height {
            let reason = msg!(
                "Die Resthöhe muss kleiner sein als die Trägerhöhe, h = {}.",
                "The depth that remains must be less than the beam's, h = {}.",
                Unit::Length.show(joint.beam.height)
            );
            return form.refuse("notch.height", reason);
        }
        if joint.end_distance.is_none() {
            let reason = msg!(
                "Ein Zwischenauflager kann nicht ausgeklinkt sein. Geben Sie den Überstand an.",
                "An inner support cannot be notched. Give the overhang."
            );
            form.refuse("end_distance", reason);
        }
        if notch.side == Side::Supported && notch.distance < joint.length / 2.0 {
            let reason = msg!(
                "Die Ecke läge im Auflager, das bis x = {} reicht.",
                "The corner would lie within the support, which reaches to x = {}.",
                Unit::Length.show(joint.length / 2.0)
            );
            form.refuse("notch.distance", reason);
        }
        if let Some(screws) = &notch.screws {
            form.within("notch", |form| screws.refuse_impossible(&joint.beam, timber, &[joint.cut()], form));
        }
    }
    let Some(screws) = &joint.screws else { return };
    form.within("screws", |form| {
        form::refuse_impossible(&screws.screw, PUSHED, &[timber], form);
        refuse_if_longer(&screws.screw, joint.depth(), form);
        let (radius, outside) = (
            screws.screw.diameter / 2.0,
            t!("Eine Schraube läge außerhalb des Trägers.", "A screw would lie outside the beam."),
        );
        if screws.spread()[1] / 2.0 + radius > joint.beam.width / 2.0 {
            form.refuse("rows", outside.into());
        }
        if joint.screws_to_end(screws).is_some_and(|distance| distance < radius) {
            form.refuse("per_row", outside.into());
        }
    });
}
