//! Sizes as a drawing gives them, and the stored ones that follow.

use super::*;
use crate::tasks::task;

fn thicknesses(joint: &Value) -> Vec<f64> {
    joint["layers"].as_array().unwrap().iter().map(|layer| number(&layer["thickness"])).collect()
}

#[test]
fn one_plate_in_a_timber_of_160_leaves_that_timber_160_wide() {
    let edits =
        [("members.0.width", "160"), ("members.1.plates", "1"), ("members.1.width", "10"), ("slot_clearance", "2")];
    let joint = task("connection", &edits);
    // (160 − 10 − 2)/2
    assert_eq!(thicknesses(&joint), [74.0, 10.0, 74.0]);
    assert_says(&parts_list(&joint), &["160 × 240", "Ø 12 × 160"]);
}

#[test]
fn more_plates_share_the_width_symmetrically() {
    for (plates, width) in [(2, 160.0), (3, 200.0), (4, 241.0)] {
        let edits = [("members.0.width", &*width.to_string()), ("members.1.plates", &plates.to_string())];
        let layers = thicknesses(&task("slotted_splice", &edits));
        assert_eq!(layers.len(), 2 * plates + 1);
        assert_same(layers.iter().sum::<f64>() + 2.0 * plates as f64, width);
        assert!(layers.iter().eq(layers.iter().rev()), "{layers:?}");
    }
}

#[test]
fn slots_that_leave_no_timber_are_refused_and_change_nothing() {
    let before = position(&task("slotted_splice", &[]));
    let mut edited = before.clone();
    assert_says(&edited.edit("members.0.width", "12").unwrap_err().plain(Lang::En), &["The slots take 12 mm"]);
    assert_eq!(edited, before);
}

#[test]
fn an_end_distance_stays_when_the_pattern_grows_and_the_lever_follows() {
    let joint = task("slotted_splice", &[("members.0.end_distance", "90"), ("group.per_row", "5")]);
    // 2 · 85 + 90
    assert_eq!((&joint["members"][0]["end"], &joint["forces_at"]), (&json!(260.0), &json!([-260.0, 0.0])));
}

#[test]
fn the_end_of_an_older_file_stays_where_it_is() {
    let before = plated(json!({}));
    let after = edited(&before, &[("group.a1", "62")]);
    assert_eq!(number(&after["members"][0]["end"]), number(&before["members"][0]["end"]));
}

#[test]
fn an_edge_distance_moves_the_member_across_its_axis() {
    // 4 rows at 50 mm leave (240 − 150)/2 = 45 mm on either side.
    let joint = task("slotted_splice", &[("members.0.edge_distance.0", "55")]);
    assert_same(number(&joint["members"][0]["offset"]).abs(), 10.0);
}

#[test]
fn the_grid_follows_a_changed_angle() {
    let group = &task("diagonal", &[("members.0.angle", "35")])["group"];
    assert_eq!((&group["angle"], &group["skew"]), (&json!(35.0), &json!(145.0)));
}

#[test]
fn the_lever_of_the_forces_is_in_no_fold() {
    let form = position(&task("slotted_splice", &[])).form();
    let section = form.sections.iter().find(|it| it.fields.iter().any(|field| field.path == "forces_at.0"));
    assert!(!section.unwrap().folded);
}
