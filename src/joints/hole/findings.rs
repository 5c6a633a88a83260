//! The conditions, the notes and the scope of a hole in a beam.

use super::input::{BeamHole, Sense};
use crate::formula::Unit;
use crate::joints::screws::beam::note_german_rules;
use crate::mechanics::screw::findings::{Margin, ONLY};
use crate::standards::annex::Rules;
use crate::standards::grade::Family;
use crate::verdict::{NoteKind, Scope, Verdict, shown_below, within};

/// The checks and conditions that the screws decide.
pub const OF_SCREWS: [&str; 6] =
    ["hole_screws", "moment_corner", "screw_section", "screw_thread", "screw_length", "screw_width"];

pub fn add(joint: &BeamHole, rules: &Rules, sense: Sense, verdict: &mut Verdict) {
    let Some(timber) = joint.beam.grade.properties() else { return };
    let text = msg!("Der Träger ist aus Brettschichtholz", "The beam is of glulam");
    verdict.require("glulam", timber.family == Family::Glulam, text);
    geometry(joint, verdict);
    note_german_rules(rules.annex, t!("Durchbrüche", "holes"), verdict);
    if let Some(screws) = &joint.screws {
        let cracks = joint
            .flanks(sense)
            .into_iter()
            .flat_map(|it| [Some((it.own, true)), (sense == Sense::Both).then_some((it.other, false))]);
        let [.., thread, length, width] = OF_SCREWS;
        screws.conditions(ONLY, [thread, length, width], &Vec::from_iter(cracks.flatten()), joint.beam.width, verdict);
        screws.findings(ONLY, timber, rules.annex, verdict);
    } else {
        let text = msg!(
            "Einen Durchbruch ohne Schrauben gibt es nur in Nutzungsklasse 1 und 2",
            "A hole without screws is for service classes 1 and 2 only"
        );
        verdict.require("hole_service_class", joint.service_class.0 < 3, text);
    }
    notes(joint, sense, verdict);
    let mut scope = Scope::of(verdict);
    scope.entry("geometry", t!("Größe und Lage des Durchbruchs", "size and place of the hole")).checked_by([
        "glulam",
        "hole_size",
        "hole_chords",
        "hole_distances",
        "hole_service_class",
    ]);
    scope
        .entry("tension_across", t!("Querzug", "tension across the grain"))
        .checked_by(["tension_across"].into_iter().chain(OF_SCREWS));
    scope.entry("hole_shear", t!("Schub", "shear")).checked_by(["hole_shear"]);
    scope.entry("hole_bending", t!("Biegung", "bending")).checked_by(["hole_bending", "screw_section"]);
    joint.screws.iter().for_each(|screws| screws.screw.scope(ONLY, &[timber], &mut scope));
    verdict.reach = scope.reach();
}

fn geometry(joint: &BeamHole, verdict: &mut Verdict) {
    let (hole, h, [above, below]) = (&joint.hole, joint.beam.height, joint.chords());
    let (deepest, longest, chord, apart) = match joint.screws {
        None => (0.15 * h, 0.4 * h, 0.35 * h, 1.5 * h),
        Some(_) => (0.3 * h, h.min(2.5 * hole.height), 0.25 * h, h),
    };
    let text = msg!(
        "Größe {}: h_d = {}, zulässig {}; a = {}, zulässig {}",
        "Size {}: h_d = {}, limit {}; a = {}, limit {}",
        if joint.screws.is_some() {
            t!("mit Schrauben", "with screws")
        } else {
            t!("ohne Schrauben", "without screws")
        },
        Unit::Length.after(hole.height.into()),
        shown_below(deepest),
        Unit::Length.after(hole.length().into()),
        shown_below(longest)
    );
    verdict.require("hole_size", within(hole.height, deepest) && within(hole.length(), longest), text);
    let chords = [Margin::new(t!("h_o"), above, chord), Margin::new(t!("h_u"), below, chord)];
    verdict.require_margins("hole_chords", t!("Holz darüber und darunter", "Timber above and below"), &chords);
    let mut distances = vec![Margin::new(t!("l_v"), hole.to_end, h), Margin::new(t!("l_A"), hole.to_support, h / 2.0)];
    distances.extend(hole.to_next.map(|it| Margin::new(t!("l_z"), it, apart.max(300.0))));
    verdict.require_margins("hole_distances", t!("Abstände", "Distances"), &distances);
}

fn notes(joint: &BeamHole, sense: Sense, verdict: &mut Verdict) {
    let (is_round, has_screws) = (joint.hole.is_round(), joint.screws.is_some());
    let assumed = [
        (joint.hole.to_next.is_none(), t!("Der Träger hat keinen weiteren Durchbruch", "The beam has no other hole")),
        (
            true,
            t!(
                "Der Träger hat keine Normalkraft und keine Einzellast am Durchbruch",
                "The beam has no axial force, and no point load at the hole"
            ),
        ),
        (!is_round, t!("Die Ecken haben mindestens 15 mm Radius", "The corners have a radius of 15 mm or more")),
        (
            has_screws && sense == Sense::Both,
            t!(
                "Die Querkraft wechselt ihr Vorzeichen, daher kreuzt jede Schraube beide Risse",
                "The shear force changes its sign, so each screw crosses both cracks"
            ),
        ),
    ];
    assumed.into_iter().filter(|it| it.0).for_each(|(_, text)| verdict.note(NoteKind::Assumption, join!("{}.", text)));
    let own = [
        (
            !is_round,
            t!(
                "über dem Durchbruch teilen sich die Gurte die Querkraft nach ihrer Höhe",
                "over the hole, the chords share the shear force by depth"
            ),
        ),
        (
            has_screws,
            t!(
                "der Querzug aus dem Moment wird auch an den anderen Ecken geprüft",
                "the tension from the moment is checked at the other corners too"
            ),
        ),
    ];
    verdict.note_each(NoteKind::Ours, &own);
}
