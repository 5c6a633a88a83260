//! The conditions of a screwed joint besides its distances, and its notes.

use super::exposure::Exposure;
use super::input::{ScrewJoint, Screwing};
use crate::formula::Unit;
use crate::mechanics::fastening;
use crate::mechanics::geometry::parts::Edge;
use crate::mechanics::screw::findings::{LEAST_THREAD, Margin, ONLY};
use crate::standards::annex::{Annex, Rules};
use crate::standards::grade::Family;
use crate::text::{Message, Precision};
use crate::verdict::{NoteKind, Verdict};

pub fn add(joint: &ScrewJoint, rules: &Rules, exposure: Exposure, verdict: &mut Verdict) {
    let (screw, d) = (&joint.screw, joint.screw.diameter);
    let thread = Margin::new(
        t!("Gewinde an der Spitze l_ef", "thread at the point l_ef"),
        joint.penetration().min(screw.thread()),
        LEAST_THREAD * d,
    );
    verdict.require_margins("thread", ONLY.title, &[thread]);
    if joint.layout != Screwing::Axial {
        let steepest = if joint.layout == Screwing::Crossed { 45.0 } else { 60.0 };
        let text = msg!(
            "Winkel β = {}, zulässig 30° bis {}",
            "Angle β = {}, limits 30° and {}",
            Unit::Angle.after(joint.beta().into()),
            Unit::Angle.show(steepest)
        );
        verdict.require("angle", (30.0..=steepest).contains(&joint.beta()), text);
    }
    if exposure.shears(joint) {
        fastening::conditions::add(&joint.assembly(), &joint.slants(), verdict);
    }
    screw.conditions(ONLY, &joint.timbers(), verdict);
    if rules.annex == Annex::De {
        german_splitting(joint, exposure, verdict);
    }
    holding_together(joint, verdict);
    notes(joint, rules, exposure, verdict);
}

fn german_splitting(joint: &ScrewJoint, exposure: Exposure, verdict: &mut Verdict) {
    let (h, (count, spacing)) = (joint.members[1].height, joint.crack(Edge::Right).row);
    if count > 1 && verdict.check("splitting_2").is_some_and(|check| check.utilisation > 0.5) {
        let margin = Margin::new(t!("h"), h, f64::from(count - 1) * spacing);
        let subject = msg!(
            "{}: Bei Querzug über η = 0,5 ist keine Reihe länger als h",
            "{}: with splitting above η = 0.5, no row is longer than h",
            joint.name_of(1)
        );
        verdict.require_margins("row_length_2", subject, &[margin]);
    }
    let lasting = if joint.layout == Screwing::Crossed { exposure.lasting_v } else { [exposure.lasting_n, 0.0] };
    let loaded = Edge::BOTH.into_iter().filter(|&edge| exposure.cracks(joint)[edge as usize]);
    let low = Vec::from_iter(loaded.map(|edge| (edge, joint.crack(edge).h_e / h)).filter(|it| it.1 < 0.2 - 1e-9));
    if let Some(&(_, ratio)) = low.first() {
        let text = msg!(
            "{}: Mit h_e/h = {} unter 0,2 hängen nur kurze Lasten daran",
            "{}: with h_e/h = {} below 0.2, only short loads hang on it",
            joint.name_of(1),
            Message::number(ratio, Precision::Decimals(2))
        );
        verdict.require("low_joint_2", low.iter().all(|it| lasting[it.0 as usize] == 0.0), text);
    }
}

/// Each of these closes an entry of the scope where it holds. Where it does not, that entry stays open.
fn holding_together(joint: &ScrewJoint, verdict: &mut Verdict) {
    let (first, d) = (&joint.members[0], joint.screw.diameter);
    let mut offer = |id: &str, subject: Message, margin: Margin| {
        if margin.holds() {
            verdict.require_margins(id, subject, &[margin]);
        }
    };
    if joint.layout == Screwing::Crossed {
        let span = Margin::new(
            t!("Höhe, die die Schrauben fassen", "depth that the screws span"),
            joint.screw.length * joint.slope().x,
            0.4 * first.height,
        );
        offer("span_1", joint.name_of(0), span);
    }
    if let Some(overlap) = joint.overlap() {
        offer(
            "overlap",
            joint.name_of(1),
            Margin::new(t!("Übergreifen der Gewinde", "overlap of the threads"), overlap, 4.0 * d),
        );
    }
}

fn notes(joint: &ScrewJoint, rules: &Rules, exposure: Exposure, verdict: &mut Verdict) {
    let (is_german, is_crossed, has_splitting) =
        (rules.annex == Annex::De, joint.layout == Screwing::Crossed, verdict.check("splitting_2").is_some());
    joint.screw.notes(rules.annex, false, verdict);
    if is_crossed {
        joint.screw.notes(rules.annex, true, verdict);
    }
    let is_reversed = exposure.lasting_v.iter().all(|&it| it > 0.0);
    let assumed = [
        (
            joint.friction > 0.0,
            t!(
                "Die Fuge bleibt geschlossen, sodass die Reibung wirkt",
                "The joint stays closed, so that friction acts"
            ),
        ),
        (
            is_crossed,
            t!(
                "Die Oberkanten sind bündig, und der Nebenträger liegt am Hauptträger an",
                "The tops are flush, and the secondary beam touches the main beam"
            ),
        ),
        (
            joint.layout != Screwing::Inclined && joint.screw.hole() > 0.0,
            t!(
                "Der Nachweis der Hölzer unter ihren eigenen Kräften zieht die Schraubenlöcher ab (5.2)",
                "The check of the timbers under their own forces deducts the screws' holes (5.2)"
            ),
        ),
        (
            is_reversed,
            t!(
                "V wechselt die Richtung und ist um die halbe Gegenkraft erhöht (8.1.5)",
                "V reverses, and is raised by half the opposing force (8.1.5)"
            ),
        ),
        (
            has_splitting && !is_german && joint.members[1].timber().is_some_and(|it| it.family == Family::Hardwood),
            t!(
                "Gl. 8.4 ist für Nadelholz geschrieben und hier auf Laubholz angewandt",
                "Eq. 8.4 is written for softwood, and is used on hardwood here"
            ),
        ),
    ];
    assumed.into_iter().filter(|it| it.0).for_each(|(_, text)| verdict.note(NoteKind::Assumption, join!("{}.", text)));
    let own = [
        (
            exposure.cracks(joint).contains(&true),
            t!("h_e reicht bis zur Mitte des Gewindes", "h_e reaches to the middle of the thread"),
        ),
        (
            has_splitting && is_german,
            t!(
                "t_ef ist höchstens die Breite, die die Schrauben fassen",
                "t_ef is no more than the width that the screws grip"
            ),
        ),
    ];
    verdict.note_each(NoteKind::Ours, &own);
    let recalled = [
        (
            has_splitting && is_german,
            t!(
                "die Querzugregel des deutschen Anhangs und ihre Grenzen",
                "the German annex's splitting rule and its limits"
            ),
        ),
        (
            is_german && verdict.check("net_2").is_some() && !joint.is_free_lap(),
            t!(
                "2/3 der Zugfestigkeit bei einseitigem Anschluss",
                "2/3 of the tensile strength under a load on one face"
            ),
        ),
        (joint.both_faces, t!("das Übergreifen um 4 d", "the overlap of 4 d")),
        (
            exposure.shears(joint) && joint.fastener().drills_itself(),
            t!("f_h und Abstände selbstbohrender Schrauben", "f_h and the spacings of self-drilling screws"),
        ),
        (
            joint.layout != Screwing::Axial,
            t!(
                "für geneigte und gekreuzte Schrauben wurde kein gedrucktes Beispiel gefunden",
                "no printed example of inclined or crossed screws was found"
            ),
        ),
    ];
    verdict.note_each(NoteKind::Recalled, &recalled);
}
