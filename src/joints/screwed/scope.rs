//! Every way in which a screwed joint can fail.

use super::exposure::Exposure;
use super::input::{ScrewJoint, Screwing};
use crate::formula::Unit;
use crate::mechanics::fastening::conditions::may_split;
use crate::mechanics::screw::findings::ONLY;
use crate::standards::annex::{Annex, Rules};
use crate::standards::splitting::GERMAN_LIMIT;
use crate::text::Text;
use crate::verdict::{Reach, Scope, Verdict};

const SPLITTING: Text = t!("Querzug", "splitting");
const NO_PULL: Text = t!("keine Kraft quer zur Faser", "no force across the grain");
const BRACED: Text = t!("gegen Verdrehen gehalten", "held against turning");

pub fn of(joint: &ScrewJoint, rules: &Rules, exposure: Exposure, verdict: &Verdict) -> Reach {
    let mut scope = Scope::of(verdict);
    scope.names = vec![Some(joint.name_of(0)), Some(joint.name_of(1))];
    scope
        .entry(
            "screws",
            t!(
                "Herausziehen, Durchziehen, Zug und Knicken der Schrauben",
                "withdrawal, pull-through, tension and buckling of the screws"
            ),
        )
        .checked_by(["anchorage_1", "anchorage_2", "tension", "buckling", "thread", "angle"]);
    if joint.total() == 1 {
        let reason = t!(
            "nur nach ihrer Zulassung, oft mit halber Tragfähigkeit",
            "only by its approval, often at half its capacity"
        );
        scope.entry("single_screw", t!("eine einzelne Schraube", "a single screw")).open_if(true, reason);
    }
    joint.screw.scope(ONLY, &joint.timbers(), &mut scope);
    match joint.layout {
        Screwing::Axial => axial(joint, rules, exposure, &mut scope),
        Screwing::Inclined => {}
        Screwing::Crossed => crossed(joint, &mut scope),
    }
    if joint.has_plate() {
        scope
            .entry("block", t!("Block- oder Pfropfenscheren des Holzes", "block or plug shear of the timber"))
            .ruled_out_if(joint.count() == 1, t!("keine Gruppe", "no group"));
        scope.entry("heads", t!("Sitz und Abreißen der Köpfe im Blech", "seat and tear-off of the heads in the plate"));
    }
    first_member(joint, exposure, &mut scope);
    second_member(joint, rules, exposure, &mut scope);
    scope.reach()
}

fn axial(joint: &ScrewJoint, rules: &Rules, exposure: Exposure, scope: &mut Scope) {
    let is_sheared = exposure.shears(joint);
    let doubtful = (is_sheared && rules.annex == Annex::De).then(|| may_split(&joint.assembly())).flatten();
    scope
        .entry("lateral", t!("Abscheren der Schrauben", "shear across the screws"))
        .ruled_out_if(!is_sheared, t!("keine Querkraft", "no shear force"))
        .open_for(doubtful.map(|it| {
            msg!(
                "Holzart offen; für Fichte und Tanne verlangt Gl. 8.19 {}",
                "species not given; for spruce and fir, eq. 8.19 asks {}",
                it
            )
        }))
        .checked_by(["lateral", "combined", "penetration", "least_thickness", "k_ef_range"]);
    scope
        .entry("contact", t!("Querdruck in der Fuge", "bearing in the joint face"))
        .ruled_out_if(!exposure.n[1], t!("kein Druck", "no compression"))
        .checked_by(["contact"])
        .open_if(true, t!("die Kontaktfläche ist nicht bekannt", "the area of contact is not known"));
}

fn crossed(joint: &ScrewJoint, scope: &mut Scope) {
    let is_flush = joint.sunk() <= 2.0 * joint.screw.diameter + 1e-6;
    let depth = msg!("{} tief versenkt, mehr als 2 d", "sunk by {}, more than 2 d", Unit::Length.show(joint.sunk()));
    scope
        .entry("sunk_heads", t!("tief versenkte Köpfe", "deeply sunk heads"))
        .ruled_out_if(is_flush, t!("höchstens 2 d", "no more than 2 d"))
        .open_if(true, depth);
}

fn distances(joint: &ScrewJoint, k: usize, scope: &mut Scope) {
    let member = &joint.members[k];
    let is_known = member.end.is_some() || member.runs_through || joint.layout == Screwing::Crossed && k == 0;
    scope
        .member_entry(k, "distances", t!("Abstände", "distances"))
        .open_if(!is_known, t!("der Endabstand ist nicht angegeben", "its end distance is not given"))
        .checked_by(["spacing", "end_distance", "edge_distance", "thickness"].map(|name| format!("{name}_{}", k + 1)));
}

/// Of a timber that a force runs along.
fn net(joint: &ScrewJoint, k: usize, scope: &mut Scope) {
    let id = format!("net_{}", k + 1);
    if scope.verdict.check(&id).is_some() {
        let is_spliced = joint.layout == Screwing::Inclined && joint.members[k].runs_through;
        scope
            .member_entry(k, "net", t!("Nettoquerschnitt", "net section"))
            .open_if(
                is_spliced,
                t!(
                    "es läuft durch, und seine eigenen Kräfte fehlen",
                    "it runs through, and its own forces are not given"
                ),
            )
            .checked_by([id]);
    }
}

fn first_member(joint: &ScrewJoint, exposure: Exposure, scope: &mut Scope) {
    distances(joint, 0, scope);
    net(joint, 0, scope);
    match (joint.layout, joint.has_plate()) {
        (Screwing::Axial, true) => {
            _ = scope.member_entry(
                0,
                "plate",
                t!(
                    "Biegung des Blechs mit Abstützkräften, Lochleibung",
                    "bending of the plate with prying, and bearing"
                ),
            )
        }
        (Screwing::Axial, false) => {
            // A thread that holds only the underside lets the rest of the timber tear off.
            let is_held_low = joint.thread_counts(0) && joint.thread(0) < GERMAN_LIMIT * joint.members[0].height;
            scope
                .member_entry(0, "splitting", SPLITTING)
                .open_if(
                    joint.crossing && exposure.shears(joint),
                    t!("V wirkt quer zu seiner Faser", "V acts across its grain"),
                )
                .open_if(
                    is_held_low && exposure.n[0],
                    t!("das Gewinde fasst weniger als 0,7 h", "the thread grips less than 0.7 h"),
                )
                .ruled_out_if(true, t!("die Schrauben fassen es ganz", "the screws grip all of it"));
        }
        (Screwing::Inclined, true) => {
            let lacks = |id: &str| scope.verdict.check(id).is_none();
            let (no_bearing, no_block) = (lacks("plate_bearing_1"), lacks("plate_block_1"));
            scope
                .member_entry(
                    0,
                    "plate",
                    t!("Querschnitt, Lochleibung und Blockversagen", "section, bearing and block tearing"),
                )
                .open_if(no_bearing, t!("die Löcher liegen zu eng", "the holes lie too close"))
                .open_if(no_block, t!("das Ende des Blechs ist nicht angegeben", "the plate's end is not given"))
                .checked_by(["plate_section_1", "plate_bearing_1", "plate_block_1"]);
        }
        (Screwing::Inclined, false) => {}
        (Screwing::Crossed, _) => {
            scope.member_entry(0, "shear", t!("Schub", "shear")).checked_by(["shear_1"]);
            let reason = t!("die Schrauben fassen weniger als 0,4 h", "the screws span less than 0.4 h");
            scope.member_entry(0, "splitting", SPLITTING).checked_by(["span_1"]).open_if(true, reason);
        }
    }
}

fn second_member(joint: &ScrewJoint, rules: &Rules, exposure: Exposure, scope: &mut Scope) {
    distances(joint, 1, scope);
    net(joint, 1, scope);
    if joint.layout != Screwing::Inclined {
        scope
            .member_entry(1, "splitting", SPLITTING)
            .ruled_out_if(!exposure.cracks(joint).contains(&true), NO_PULL)
            .checked_by(["splitting_2", "row_length_2", "low_joint_2"])
            .ruled_out_if(rules.annex == Annex::De, t!("h_e/h über 0,7", "h_e/h above 0.7"));
    }
    if joint.both_faces {
        let reason = t!("die Gewinde übergreifen sich um weniger als 4 d", "the threads overlap by less than 4 d");
        scope.member_entry(1, "splitting", SPLITTING).checked_by(["overlap"]).open_if(true, reason);
    }
    if joint.layout == Screwing::Crossed {
        scope.member_entry(1, "torsion", t!("Torsion", "torsion")).ruled_out_if(joint.braced, BRACED);
    }
}
