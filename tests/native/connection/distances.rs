//! Spacings, end and edge distances from the coordinates.

use super::*;

#[test]
fn a_force_along_a_slanted_grain_has_no_angle_to_it() {
    let (_, working) = position(&template("diagonal", &[])).joint.groundwork().unwrap();
    assert_eq!(working.value_of("α_min,B1,a"), Some(0.0));
}

fn broken(joint: &Value) -> Vec<String> {
    verdict(joint).conditions.into_iter().filter(|it| !it.holds).map(|it| it.id).collect()
}

#[test]
fn the_reference_splice_keeps_every_distance_exactly() {
    assert_eq!(broken(&splice(json!({}))), [""; 0]);
    assert_eq!(broken(&splice(json!({ "group": { "a1": 59.9 } }))), ["spacing_1", "spacing_2"]);
    assert_eq!(broken(&splice(json!({ "group": { "a2": 35.9 } }))), ["spacing_1", "spacing_2"]);
    assert_eq!(broken(&with_member(splice(json!({})), 0, json!({ "end": 143.9 }))), ["end_distance_1"]);
    assert_eq!(broken(&with_member(splice(json!({})), 1, json!({ "offset": 0.1 }))), ["edge_distance_2"]);
}

#[test]
fn a_pattern_must_keep_its_spacings_along_every_grain() {
    // Along the tie, 60 and 36 mm suffice. The chord then has neighbours at 33.8 mm across and 12.3 mm along its grain.
    let square = angled(json!({ "group": { "a1": 60, "a2": 36, "skew": null } }));
    assert!(holds(&square, "spacing_1") && !holds(&square, "spacing_2"));
    assert!(holds(&angled(json!({})), "spacing_2"));
}

#[test]
fn which_end_and_edge_is_loaded_follows_from_the_combinations() {
    let short_end =
        |n: f64, m: f64| holds(&with_member(splice(load(n, 0.0, m)), 0, json!({ "end": 102 })), "end_distance_1");
    assert_eq!([short_end(-10.0, 0.0), short_end(10.0, 0.0)], [true, false]);
    // With I_p = 16344 mm², a moment adds M · 18/I_p along and M · 60/I_p across to each dowel's −1667 N.
    // 0.1 kNm turn that by 13°. 1.6 kNm pull one row towards the end.
    assert_eq!([short_end(-10.0, 0.1), short_end(-10.0, 1.6)], [true, false]);
    // 48 mm to the left edge and 36 mm to the right. A force to the right presses the dowels against the left edge.
    let edge = |v: f64, m: f64| {
        holds(&with_member(splice(load(0.0, v, m)), 0, json!({ "height": 120, "offset": 6 })), "edge_distance_1")
    };
    // 0.1 kNm take 367 N off the 833 N of a dowel; 0.4 kNm turn its force round.
    assert_eq!([edge(-5.0, 0.0), edge(5.0, 0.0), edge(-5.0, 0.1), edge(-5.0, 0.4)], [true, false, true, false]);
}

#[test]
fn a_plate_has_the_distances_of_en_1993() {
    let plate = |changes: Value| broken(&with_member(plated(json!({})), 1, changes));
    assert_eq!(plate(json!({ "end": 45.6, "height": 151.2 })), [""; 0]);
    assert_eq!(plate(json!({ "end": 45.5, "height": 151.0 })), ["end_distance_2", "edge_distance_2"]);
    assert_eq!(plate(json!({ "hole": 16.7, "end": 60, "height": 200 })), ["spacing_2", "hole_2"]);
}
