//! A dowel-type joint becomes a connection with the same forces, and says what it had to assume.

use super::*;
use crate::typing::{editor_with, shown};

/// The position afterwards, and the remark.
fn converted(joint: &Value) -> (Value, String) {
    let mut editor = editor_with(joint);
    editor.convert_position();
    (shown(&editor), editor.remark().unwrap().text.plain(Lang::En))
}

fn dowel_template(key: &str) -> Value {
    edited(&case("Double shear", json!({})), &[("template", key)])
}

fn total(joint: &Value) -> f64 {
    utilisation(joint, "total")
}

#[test]
fn a_splice_keeps_its_force_and_its_utilisation() {
    for (key, force) in [("single_shear", 6.0), ("splice", 40.0), ("slotted_plate", 60.0)] {
        let (old, (new, _)) = (dowel_template(key), converted(&dowel_template(key)));
        assert_eq!((&new["type"], &new["loads"][0]["n"]), (&json!("connection"), &json!([force])));
        assert_same(
            verdict(&new).check("total").or(verdict(&new).check("plane_1")).unwrap().utilisation,
            verdict(&old).utilisation(),
        );
        assert!(verdict(&new).conditions.iter().all(|it| it.holds), "{key}");
    }
}

#[test]
fn like_layers_are_one_member_only_where_it_shares_its_force_as_entered() {
    let (node, remark) = converted(&dowel_template("truss_node"));
    assert_says(&remark, &["member 1 from layer 1 + 5, member 2 from layer 2 + 4, member 3 from layer 3"]);
    assert_eq!(node["loads"][0]["n"], json!([-18.0, 18.0]));
    let unequal = case("Double shear", json!({ "loads": [{ "duration": "short", "n": [25, 30, 5] }] }));
    assert_eq!(converted(&unequal).0["loads"][0]["n"], json!([25.0, 30.0]));
}

#[test]
fn every_shear_plane_keeps_its_force() {
    // One fastener has no rows, so nothing but the planes' forces and directions decides these checks.
    let compared = std::cell::Cell::new(0);
    for_all(150, crate::dowel_joint::joints(), |joint| {
        let mut old = with(joint, json!({ "pattern": { "rows": 1, "per_row": 1 } }));
        old["layers"].as_array_mut().unwrap().iter_mut().for_each(|layer| merge(layer, json!({ "pattern": null })));
        let (new, remark) = converted(&old);
        assert!(!remark.contains("changes the force"), "{remark}");
        // The German annex would halve the connection's single dowel.
        let (before, after) =
            (under_en(&old), position(&new).evaluate(&Rules { annex: Annex::En, ..Rules::default() }));
        for check in after.iter().flat_map(|it| &it.checks).filter(|it| it.id.starts_with("plane_")) {
            compared.set(compared.get() + 1);
            assert_near(
                check.utilisation,
                before.check(&check.id).unwrap().utilisation,
                1e-6 * check.utilisation.max(1.0),
            );
        }
    });
    assert!(compared.get() > 150, "{}", compared.get());
}

#[test]
fn load_cases_go_along() {
    let cases =
        json!([{ "name": "g", "action": "permanent", "total": 10 }, { "name": "s", "action": "snow", "total": 14 }]);
    let old = with(dowel_template("splice"), json!({ "loads": [], "load_cases": cases }));
    let new = converted(&old).0;
    assert_eq!(new["load_cases"][1], json!({ "name": "s", "action": "snow", "n": [14.0] }));
    assert_same(total(&new), total(&old));
}

#[test]
fn a_force_out_of_balance_is_told() {
    let old = case("Double shear", json!({ "loads": [{ "name": "w", "duration": "short", "n": [15, 30.2, 15] }] }));
    assert_says(&converted(&old).1, &["changes the force of member 2 by up to 0.2", "“w”"]);
}

#[test]
fn assumed_sizes_keep_the_verdict_incomplete_until_they_are_confirmed() {
    // 2 × 3 dowels of 12 mm at 84 and 48 mm: 48 + 2 · 3 d = 120 deep, and 84 + 7 d = 168, rounded up.
    let (new, remark) = converted(&dowel_template("splice"));
    assert_eq!((&new["members"][0]["height"], &new["members"][0]["end"]), (&json!(120.0), &json!(170.0)));
    assert_says(&remark, &["depths and ends are assumed"]);
    assert_says(&unchecked(&new), &["the real sizes, member 1", "the real sizes, member 2"]);
    assert!(verdict(&edited(&new, &[("members.0.confirm", ""), ("members.1.confirm", "")])).is_complete());
}

#[test]
fn distances_that_were_too_small_stay_too_small() {
    let old = with(dowel_template("splice"), json!({ "pattern": { "a3_t": 70, "a4_c": 30 } }));
    let new = converted(&old).0;
    assert_eq!((&new["members"][0]["height"], &new["members"][0]["end"]), (&json!(108.0), &json!(154.0)));
    assert!(!holds(&new, "end_distance_1") && !holds(&new, "edge_distance_1"));
}

#[test]
fn a_thicker_timber_gives_a_nail_no_more_penetration() {
    let old = edited(&dowel_template("single_shear"), &[("fastener.kind", "nail"), ("layers.1.thickness", "35")]);
    let thicker = edited(&converted(&old).0, &[("layers.1.thickness", "140")]);
    assert_same(utilisation(&thicker, "plane_1"), utilisation(&old, "plane_1"));
}

#[test]
fn undo_takes_it_back_and_an_interlayer_is_refused() {
    let mut editor = editor_with(&dowel_template("truss_node"));
    let before = shown(&editor);
    editor.convert_position();
    editor.undo();
    assert_eq!(shown(&editor), before);

    let (same, remark) = converted(&case("Loose interlayer", json!({})));
    assert_eq!(same["type"], "dowel_joint");
    assert_says(&remark, &["Not converted", "interlayer"]);
}
