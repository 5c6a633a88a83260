//! The conditions, the notes and the scope of a beam's support.

use super::input::{BEARING, BeamSupport, BearingScrews, NOTCH, Notch, Side};
use crate::joints::screws::beam::note_german_rules;
use crate::mechanics::screw::findings::{LEAST_THREAD, Margin};
use crate::mechanics::screw::input::Distance;
use crate::standards::annex::{Annex, Rules};
use crate::standards::grade::Properties;
use crate::verdict::{NoteKind, Reach, Scope, Verdict, within};

/// The checks and conditions that the bearing screws decide, and those that the screws at a notch do.
pub const OF_BEARING: [&str; 5] = ["bearing", "bearing_tips", "screw_distances", "screw_thread", "screws_on_support"];
pub const OF_NOTCH: [&str; 5] = ["notch_screws", "notch_shape", "notch_thread", "notch_screw_length", "notch_width"];

/// Uplift below this share of what the contact area can bear is a frame program's noise.
const NOISE: f64 = 0.002;

pub fn add(joint: &BeamSupport, rules: &Rules, verdict: &mut Verdict) {
    let Some(timber) = joint.beam.grade.properties() else { return };
    if let Some(screws) = &joint.screws {
        bearing_screws(joint, screws, verdict);
        screws.screw.conditions(BEARING, &[timber], verdict);
        screws.screw.notes(rules.annex, true, verdict);
        note_german_rules(rules.annex, t!("verstärkte Auflager", "reinforced bearings"), verdict);
        let text = t!(
            "für verstärkte Auflager wurde kein gedrucktes Beispiel gefunden.",
            "no printed example of a reinforced bearing was found."
        );
        verdict.note(NoteKind::Recalled, text);
    }
    if let Some(notch) = &joint.notch {
        at_the_notch(joint, notch, timber, rules.annex, verdict);
    }
    let text = t!(
        "Worauf der Träger aufliegt, ist nicht Teil dieser Position.",
        "What the beam rests on is no part of this position."
    );
    verdict.note(NoteKind::Assumption, text);
    if !joint.load_nearby {
        verdict.note(
            NoteKind::Assumption,
            t!("Keine Einzellast steht näher als 2 h am Auflager.", "No point load stands within 2 h of the support."),
        );
    }
    verdict.reach = scope(joint, timber, verdict);
}

fn bearing_screws(joint: &BeamSupport, screws: &BearingScrews, verdict: &mut Verdict) {
    let (screw, [along, across]) = (&screws.screw, screws.spread());
    let distances = [
        (t!("a_1"), screws.a1.filter(|_| screws.per_row > 1), Distance::Along),
        (t!("a_2"), screws.a2.filter(|_| screws.rows > 1), Distance::Across),
        (t!("a_1,CG"), joint.screws_to_end(screws), Distance::End),
        (t!("a_2,CG"), Some((joint.beam.width - across) / 2.0), Distance::Edge),
        (t!("t"), Some(joint.depth()), Distance::Thickness),
    ];
    let margins = distances.map(|(name, actual, distance)| Some(Margin::new(name, actual?, screw.least(distance))));
    screw.require_distances(verdict, "screw_distances", BEARING.title, &Vec::from_iter(margins.into_iter().flatten()));
    let thread = Margin::new(t!("Gewinde l_g", "thread l_g"), screw.thread(), LEAST_THREAD * screw.diameter);
    verdict.require_margins("screw_thread", BEARING.title, &[thread]);
    let head = screw.head_diameter.unwrap_or(2.0 * screw.diameter);
    let margins = [
        Margin::new(t!("l_A"), joint.length, along + head),
        Margin::new(t!("b_A"), joint.contact_width(), across + head),
    ];
    verdict.require_margins("screws_on_support", t!("Alle Köpfe liegen auf", "All heads lie on the support"), &margins);
}

fn at_the_notch(joint: &BeamSupport, notch: &Notch, timber: Properties, annex: Annex, verdict: &mut Verdict) {
    if let Some(screws) = &notch.screws {
        let text = msg!(
            "Die verstärkte Ausklinkung ist rechtwinklig und liegt am Auflager",
            "The reinforced notch is square, and lies on the supported side"
        );
        verdict.require(OF_NOTCH[1], notch.is_square(), text);
        let [.., thread, length, width] = OF_NOTCH;
        screws.conditions(NOTCH, [thread, length, width], &[(joint.cut(), true)], joint.beam.width, verdict);
        screws.findings(NOTCH, timber, annex, verdict);
        note_german_rules(annex, t!("verstärkte Ausklinkungen", "reinforced notches"), verdict);
    } else if annex == Annex::De {
        let text = msg!(
            "Eine Ausklinkung ohne Schrauben gibt es nur in Nutzungsklasse 1 und 2",
            "A notch without screws is for service classes 1 and 2 only"
        );
        verdict.require("notch_service_class", joint.service_class.0 < 3, text);
    }
    if notch.height < 0.5 * joint.beam.height {
        let text =
            t!("Die Ausklinkung nimmt mehr als die halbe Höhe weg.", "The notch takes away more than half the depth.");
        verdict.note(NoteKind::Warning, text);
    }
    let lifts = joint.loads.iter().any(|load| load.case.enabled && load.forces.r < 0.0);
    let own = [
        (
            notch.side == Side::Opposite && lifts,
            t!("beim Abheben gilt k_v auch gegenüber dem Auflager", "under uplift, k_v holds opposite the support too"),
        ),
        (
            notch.slope > 0.0,
            t!(
                "die Biegung zählt an der ungünstigsten Stelle des Anschnitts",
                "bending counts at the worst place along the taper"
            ),
        ),
    ];
    verdict.note_each(NoteKind::Ours, &own);
}

fn scope(joint: &BeamSupport, timber: Properties, verdict: &Verdict) -> Reach {
    let (mut scope, loads) = (Scope::of(verdict), || joint.loads.iter().filter(|load| load.case.enabled));
    let noise = NOISE * timber.f_c_90_k * joint.contact_width() * joint.length / 1e3;
    scope.entry("bearing", t!("Auflagerpressung", "bearing")).checked_by(OF_BEARING);
    scope
        .entry("shear", t!("Schub", "shear"))
        .open_if(
            joint.end_distance.is_none() && loads().any(|load| load.forces.v.is_none()),
            t!("am Zwischenauflager fehlt die Querkraft V", "the shear force V at the inner support is not given"),
        )
        .checked_by(["shear"]);
    scope
        .entry("notch", t!("Riss und Biegung an der Ausklinkung", "cracking and bending at the notch"))
        .ruled_out_if(joint.notch.is_none(), t!("nicht ausgeklinkt", "there is none"))
        .open_if(
            joint.notch.as_ref().is_some_and(|it| it.screws.is_some() && !within(it.distance, it.height / 3.0)),
            t!(
                "der Faktor 1,3 der Schraubenkraft gilt nur bis x = h_ef/3",
                "the factor 1.3 on the screws' force holds up to x = h_ef/3 only"
            ),
        )
        .checked_by(["shear", "notch_bending", "notch_service_class"].into_iter().chain(OF_NOTCH));
    scope.entry("anchorage", t!("Verankerung gegen Abheben", "anchorage against uplift")).ruled_out_if(
        loads().all(|load| load.forces.r >= -noise),
        t!("der Träger hebt nicht ab", "the beam does not lift"),
    );
    if let Some(screws) = &joint.screws {
        scope.entry(
            "bearing_plate",
            t!("die Stahlplatte unter den Schraubenköpfen", "the steel plate under the screws' heads"),
        );
        screws.screw.scope(BEARING, &[timber], &mut scope);
    }
    joint.notch_screws().into_iter().for_each(|screws| screws.screw.scope(NOTCH, &[timber], &mut scope));
    scope.reach()
}
