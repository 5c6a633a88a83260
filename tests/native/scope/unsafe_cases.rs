//! Joints that are easily given a wrong verdict, each beside a sound twin.
//!
//! They are invented. The expected values are model-computed by a second implementation of the rules.

use crate::support::*;
use holzfuge::project::{Position, Project};
use holzfuge::verdict::Verdict;

/// The verdict of `cases/unsafe/NAME.json`. With the `edits`, the joint must be green.
#[track_caller]
fn beside_its_twin(name: &str, edits: &[(&str, &str)]) -> Verdict {
    let project: Project = case_project(&format!("unsafe/{name}"));
    let mut twin: Position = (*project.positions[0]).clone();
    edits.iter().for_each(|(path, typed)| twin.edit(path, typed).unwrap());
    let sound = project.evaluate(&twin).unwrap();
    let failing = sound.checks.iter().filter(|it| !it.passed()).map(|it| it.id.as_str());
    let broken = sound.conditions.iter().filter(|it| !it.holds).map(|it| it.id.as_str());
    assert_eq!(Vec::from_iter(failing.chain(broken).chain(open_ids(&sound))), [""; 0], "the twin of {name}");
    project.evaluate(&project.positions[0]).unwrap()
}

/// Each expected value counts to the digits that it is written with.
#[track_caller]
fn fails(name: &str, expected: &[(&str, &str)], edits: &[(&str, &str)]) {
    let verdict = beside_its_twin(name, edits);
    assert!(!verdict.passed());
    for (id, value) in expected {
        assert_eq!(format!("{:.*}", value.len() - 2, verdict.check(id).unwrap().utilisation), *value, "{name}, {id}");
    }
}

#[track_caller]
fn is_open(name: &str, id: &str, edits: &[(&str, &str)]) {
    let verdict = beside_its_twin(name, edits);
    assert!(verdict.passed() && open_ids(&verdict).contains(&id), "{name}");
}

#[track_caller]
fn breaks(name: &str, id: &str, edits: &[(&str, &str)]) {
    let verdict = beside_its_twin(name, edits);
    assert_eq!(Vec::from_iter(verdict.conditions.iter().filter(|it| !it.holds).map(|it| &it.id)), [id], "{name}");
}

const NO_SHEAR_BEYOND: (&str, &str) = ("loads.0.v_beyond.1", "0");
const STOCKY_PLATE: (&str, &str) = ("members.1.free_length", "40");

#[test]
fn blocks_tear_out_of_a_group() {
    fails("block-under-moment", &[("block_1", "1.258")], &[("loads.0.m.0", "50"), STOCKY_PLATE]);
    fails("two-clusters", &[("block_1", "1.310")], &[("loads.0.n.0", "150")]);
}

#[test]
fn a_lap_bends_about_its_weak_axis() {
    fails("lap", &[("net_1", "1.698")], &[("braced", "true")]);
}

#[test]
fn a_member_that_runs_through_has_forces_of_its_own() {
    fails("own-shear", &[("shear_2", "1.25")], &[("loads.0.v_beyond.1", "20")]);
    fails("shear-share", &[("shear_2", "1.344")], &[("loads.0.m.0", "8"), NO_SHEAR_BEYOND]);
    is_open("beyond-omitted", "net_2", &[("loads.0.n_beyond.1", "0"), ("loads.0.m_beyond.1", "20"), NO_SHEAR_BEYOND]);
}

#[test]
fn layers_do_not_share_by_their_thickness() {
    let even = [("layers.0.thickness", "90"), ("layers.2.thickness", "90"), STOCKY_PLATE];
    fails("thin-layer", &[("shear_1", "1.232"), ("splitting_1", "1.249")], &even);
    fails("pooled-planes", &[("net_1", "1.247")], &[("loads.0.n.0", "100")]);
}

#[test]
fn staggered_dowels_are_one_row() {
    fails("zigzag-row", &[("total", "1.165")], &[("loads.0.n.0", "58")]);
}

#[test]
fn a_force_reverses_under_a_moment() {
    fails("reversal-with-moment", &[("reversal", "1.30")], &[("loads.1.duration", "short")]);
}

#[test]
fn the_german_annex_asks_more() {
    fails("one-dowel", &[("total", "1.84")], &[("loads.0.n.0", "12")]);
    fails("two-circles", &[("fastener", "1.121")], &[("loads.0.m.0", "80")]);
    fails("splitting-at-an-end", &[("splitting_1", "1.874")], &[("members.0.end", "720"), STOCKY_PLATE]);
    is_open(
        "thin-spruce",
        "least_thickness",
        &[("members.0.resists_splitting", "true"), ("members.1.resists_splitting", "true")],
    );
    is_open("unchecked-clamps", "clamp_1", &[("clamps", "true")]);
}

#[test]
fn plates_tear_buckle_and_come_loose() {
    fails("staggered-plate", &[("plate_section_2", "1.05")], &[("layers.1.thickness", "4")]);
    let stocky =
        [("layers.0.thickness", "6"), ("layers.2.thickness", "6"), ("members.0.free_length", "60"), NO_SHEAR_BEYOND];
    is_open("slender-plates", "plate_buckling_1", &stocky);
    breaks("wide-hole", "hole_2", &[("members.1.hole", "13")]);
    breaks("loose-plates", "outer_plates", &[("clamps", "true")]);
}

#[test]
fn screws_need_room() {
    let few = [("members.1.cross_screws.count", "4"), ("members.1.cross_screws.diameter", "6"), NO_SHEAR_BEYOND];
    breaks("crowded-screws", "screw_distances_2", &few);
}

#[test]
fn load_cases_combine_to_their_worst() {
    fails("two-imposed", &[("total", "1.13")], &[("load_cases.1.group", "q"), ("load_cases.2.group", "q")]);
    fails("opposed-permanent", &[("total", "1.47")], &[("load_cases.0.group", "g"), ("load_cases.1.group", "g")]);
    fails("uplift", &[("total", "1.03")], &[("load_cases.1.n.0", "48")]);
}

#[test]
fn a_support_under_the_strut_has_no_raised_factor() {
    fails("strut-above-support", &[("bearing", "1.36")], &[("support.length", "130"), ("support.offset", "0")]);
}

#[test]
fn sound_joints_are_green() {
    for name in ["rafter-foot", "nailed-both-faces"] {
        assert!(is_green(&beside_its_twin(name, &[])));
    }
    let project = case_project("unsafe/noise");
    let mut quiet = (*project.positions[0]).clone();
    quiet.edit("loads.0.m.0", "0").unwrap();
    let (noisy, quiet) = (beside_its_twin("noise", &[]), project.evaluate(&quiet).unwrap());
    assert_eq!((&noisy.conditions, &noisy.reach), (&quiet.conditions, &quiet.reach));
    assert_near(noisy.utilisation(), quiet.utilisation(), 1e-3);
}
