//! Editing a connection, and what is refused.

use super::*;

fn grouped(group: Value, changes: Value) -> Value {
    let mut joint = splice(changes);
    joint["group"] = group;
    joint
}

#[test]
fn bad_input_is_refused_by_name() {
    let three = json!({ "members": [splice(json!({}))["members"][0], splice(json!({}))["members"][1], { "material": "C24", "angle": 90, "height": 200 }] });
    for (input, words) in [
        (
            with_member(splice(json!({})), 1, json!({ "height": 40 })),
            &["lies outside member 2", "[members.1.height]"][..],
        ),
        (with_member(splice(json!({})), 0, json!({ "end": 60 })), &["(−60; ", "outside member 1", "[members.0.end]"]),
        (
            grouped(json!({ "points": [[0, 0], [60, 0], [0, 0]] }), json!({})),
            &["Fasteners 1 (0; 0) and 3 (0; 0) lie in one place", "[group.points.2.0]"],
        ),
        (splice(with(three, json!({ "loads": [{ "duration": "short", "n": [1, 1] }] }))), &["Member 3 is in no layer"]),
        (
            grouped(json!({ "rows": 1, "per_row": 1 }), load(1.0, 0.0, 0.5)),
            &["One fastener cannot carry a moment", "[loads.0.m.0]"],
        ),
        (splice(json!({ "group": { "rows": 25, "per_row": 21 } })), &["1 to 500 fasteners; this one has 525"]),
        (grouped(json!({ "points": vec![[0, 0]; 501] }), json!({})), &["1 to 500 fasteners; this one has 501"]),
        (
            grouped(
                json!({ "circles": [{ "radius": 900, "count": 300 }, { "radius": 700, "count": 201 }] }),
                json!({}),
            ),
            &["has 501"],
        ),
        (grouped(json!({ "points": [[0, 0, 5]] }), json!({})), &["“group.points.0”", "a point [x, y]"]),
        (grouped(json!({}), json!({})), &["[group.rows]"]),
        (splice(json!({ "group": { "points": [[0, 0]] } })), &["either a grid"]),
        (splice(json!({ "layers": layers(&[(1, 40.0), (3, 40.0)]) })), &["[layers.1.member]"]),
        (
            splice(json!({ "layers": layers(&[(1, 40.0), (2, 40.0), (2, 40.0)]) })),
            &["Layers 2 and 3 both belong to member 2"],
        ),
        (with_member(plated(json!({})), 0, json!({ "material": "S355" })), &["both steel"]),
        (with_member(plated(json!({})), 1, json!({ "hole": 11 })), &["[members.1.hole]"]),
        (with_member(splice(json!({})), 1, json!({ "material": "steel" })), &["[members.1.material]"]),
        (splice(json!({ "loads": [{ "duration": "short", "n": [1, 1] }] })), &["“n” has 2 values"]),
        (splice(json!({ "loads": [{ "duration": "short" }] })), &["are missing"]),
        (
            splice(json!({ "loads": [{ "duration": "short", "n": [1], "n_beyond": [5, 0] }] })),
            &["a value for member 1"],
        ),
        (
            splice(json!({ "method": "simplified", "layers": layers(&[(2, 36.0), (1, 48.0), (2, 60.0)]) })),
            &["unsymmetric"],
        ),
    ] {
        assert_says(&refusal(&input), words);
    }
}

#[test]
fn a_grid_becomes_free_points_where_it_stands() {
    let free = edited(&splice(json!({})), &[("group.shape", "points")]);
    assert_eq!(
        free["group"],
        json!({ "points": [[-60.0, -18.0], [0.0, -18.0], [60.0, -18.0], [-60.0, 18.0], [0.0, 18.0], [60.0, 18.0]] })
    );
    assert_eq!(
        edited(&free, &[("group.points.0.remove", ""), ("group.points.0.1", "-20")])["group"]["points"][0],
        json!([0.0, -20.0])
    );
}

#[test]
fn a_grid_is_aligned_with_its_members_at_a_click() {
    let turned = edited(&angled(json!({})), &[("members.0.angle", "50"), ("group.align", "")]);
    assert_eq!((&turned["group"]["angle"], &turned["group"]["skew"]), (&json!(50.0), &json!(130.0)));
}

#[test]
fn one_click_makes_the_grid_and_the_ends_follow_any_angle() {
    for angle in ["25", "35", "50", "70", "90", "120", "225"] {
        let fitted = template("diagonal", &[("members.0.angle", angle), ("group.align", "")]);
        assert!(verdict(&fitted).conditions.iter().all(|it| it.holds), "{angle}: {fitted}");
    }
    // The rows stay along the stud, and the sheet's edge stays where it is.
    assert_eq!(template("sheathing", &[("group.align", "")]), template("sheathing", &[]));
}

#[test]
fn the_least_end_follows_from_the_pattern_and_from_the_load_cases() {
    // Five bolts M12 at 85 mm reach 170 mm. A loaded end needs 7 d = 84 mm, an unloaded one 4 d = 48 mm.
    let longer = template("splice", &[("group.per_row", "5")]);
    assert!(!is_valid(&longer) || !verdict(&longer).passed());
    let end = |joint: &Value| edited(joint, &[("members.0.end.least", "")])["members"][0]["end"].clone();
    assert_eq!(end(&longer), 255.0);
    let pressed = edited(&longer, &[("loads.0.n.0", "-45")]);
    assert_eq!(end(&pressed), 220.0);
    assert_eq!(end(&with(pressed, json!({ "load_cases": [{ "action": "wind", "n": [5] }] }))), 255.0);
}

#[test]
fn forces_stay_with_their_members() {
    let three = edited(&splice(load(30.0, 2.0, 0.0)), &[("members.add", ""), ("loads.0.n.1", "7")]);
    assert_eq!((&three["loads"][0]["n"], &three["loads"][0]["v"]), (&json!([30.0, 7.0]), &json!([2.0, 0.0])));
    assert_eq!(three["layers"], json!(layers(&[(3, 36.0), (1, 48.0), (3, 36.0), (2, 60.0)])));
    assert_eq!(edited(&three, &[("members.0.remove", "")])["loads"][0]["n"], json!([7.0]));
}

#[test]
fn a_usual_size_fills_in_diameter_and_length() {
    let nail = &edited(&splice(json!({})), &[("fastener.kind", "nail"), ("fastener.size", "2.8x65")])["fastener"];
    assert_eq!((&nail["diameter"], &nail["length"]), (&json!(2.8), &json!(65.0)));
}
