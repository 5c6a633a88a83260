//! What EN 1995-1-1, 8.1 to 8.7, asks of nails, screws, staples and plates. Values are model-computed from its formulas.

use crate::dowel_joint::{capacity, dowel, splice};
use crate::support::*;
use serde_json::{Value, json};

fn nail(d: f64) -> Value {
    json!({ "kind": "nail", "diameter": d, "f_u": 600 })
}

fn screw(d: f64) -> Value {
    json!({ "kind": "screw", "diameter": d, "core_diameter": 0.65 * d, "f_u": 800 })
}

fn staple() -> Value {
    json!({ "kind": "staple", "diameter": 1.8, "f_u": 800 })
}

/// Two fasteners side by side, lightly loaded.
fn pair(fastener: Value, layers: &[(&str, f64)]) -> Value {
    with(
        splice("ec5", fastener, layers),
        json!({ "pattern": { "rows": 2 }, "loads": [{ "duration": "short", "total": 0.2 }] }),
    )
}

fn broken(joint: &Value) -> Vec<String> {
    verdict(joint).conditions.into_iter().filter(|it| !it.holds).map(|it| it.id).collect()
}

#[track_caller]
fn condition(joint: &Value, id: &str) -> String {
    verdict(joint).conditions.iter().find(|it| it.id == id).unwrap().text.plain(holzfuge::text::Lang::En)
}

#[test]
fn thick_fasteners_and_dense_timber_need_predrilling() {
    for (fastener, grade) in
        [(nail(7.0), "C24"), (staple(), "D60"), (screw(10.0), "D60"), (screw(8.0), "C24"), (screw(5.0), "D18")]
    {
        let joint = pair(fastener, &[(grade, 200.0); 2]);
        assert_eq!(broken(&joint), ["predrilling"]);
        assert_says(&condition(&joint, "predrilling"), &["“Predrilled”"]);
        assert!(verdict(&with(joint, json!({ "fastener": { "predrilled": true } }))).passed());
    }
    for (fastener, grade) in [(nail(6.0), "C24"), (nail(4.0), "D18"), (screw(6.0), "GL24h")] {
        assert!(verdict(&pair(fastener, &[(grade, 200.0); 2])).passed());
    }
}

#[test]
fn a_self_drilling_screw_is_bedded_and_spaced_like_an_undrilled_nail() {
    let joint = pair(with(screw(10.0), json!({ "self_drilling": true })), &[("C24", 200.0); 2]);
    assert_same(traced(&joint, "plane_1", "f_h,k,1"), 0.082 * 350.0 * 10_f64.powf(-0.3));
    let spaced = |a1: f64| verdict(&with(joint.clone(), json!({ "pattern": { "per_row": 2, "a1": a1 } }))).passed();
    assert!(spaced(120.0) && !spaced(119.0));
}
