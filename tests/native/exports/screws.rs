//! A frame program's member feeds a support, a hole and a screwed joint.

use super::*;
use crate::tasks::task;

/// A beam that runs from its left support to the right; its end moment is that at a hole.
const BEAM: &str = "Member No.;Location x [m];Load combination;N [kN];Vz [kN];My [kNm]
1;0.0;CO1;0;40;0
1;1.2;CO1;0;28;41
2;0.0;CO1;35;0;0
2;3.0;CO1;35;0;0
";

fn forces(key: &str, member: &str) -> Result<Value, String> {
    import(&task(key, &[]), BEAM, &[member]).map(|(position, _)| position["loads"][0].clone())
}

#[test]
fn the_shear_force_at_a_beams_start_is_its_reaction() {
    assert_eq!(forces("beam_support", "1:start").unwrap()["r"], 40.0);
    assert_eq!(forces("screw_joint", "1:start").unwrap()["v"], 40.0);
}

#[test]
fn a_hole_takes_the_shear_force_and_the_moment() {
    let forces = forces("beam_hole", "1:end").unwrap();
    assert_eq!([number(&forces["v"]).abs(), number(&forces["m"]).abs()], [28.0, 41.0]);
}

#[test]
fn a_tie_pulls_on_inclined_screws() {
    assert_eq!(forces("inclined_screws", "2:start").unwrap()["n"], 35.0);
}

#[test]
fn a_force_that_the_joint_cannot_take_is_not_dropped() {
    assert_says(&forces("beam_support", "1:end").unwrap_err(), &["My"]);
    assert_says(&forces("beam_hole", "2:start").unwrap_err(), &["N"]);
}
