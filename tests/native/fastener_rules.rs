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

#[test]
fn timber_that_is_not_predrilled_has_a_least_thickness() {
    // 7 d governs the thinner nail, (13 d − 30) ρ_k/400 the thicker.
    for (d, grade, least) in [(4.6, "C24", 32.2), (6.0, "C50", 51.6)] {
        let through = |t: f64| pair(nail(d), &[(grade, t), ("C24", 60.0)]);
        assert!(verdict(&through(least)).passed());
        assert_eq!(broken(&through(least - 0.1)), ["least_thickness"]);
    }
    let thin = pair(nail(4.6), &[("C24", 24.0), ("C24", 40.0)]);
    assert_says(&condition(&thin, "least_thickness"), &["24 mm", "32.2 mm", "“Predrilled”"]);
    assert_says(&notes(&thin), &["holds the point (layer 2) needs a thickness of 32.2 mm"]);
    assert!(verdict(&with(thin, json!({ "fastener": { "predrilled": true } }))).passed());
}

#[test]
fn timber_that_splits_easily_needs_twice_that_or_a_wide_edge() {
    let mut joint = pair(nail(4.0), &[("C24", 40.0), ("C24", 60.0)]);
    assert!(verdict(&joint).passed());
    assert_says(&unchecked(&joint), &["t ≥ 56 mm or a_4 ≥ 40 mm in layer 1"]);
    joint["layers"][0]["splits_easily"] = json!(true);
    let with_edge = |a4: f64| with(joint.clone(), json!({ "pattern": { "a4_t": 60, "a4_c": a4 } }));
    assert_eq!(
        [&joint, &with_edge(39.0), &with_edge(40.0)].map(|it| holds(it, "least_thickness")),
        [false, false, true]
    );
}

#[test]
fn one_nail_or_staple_is_no_joint_and_one_dowel_is_open() {
    for fastener in [nail(4.0), staple()] {
        assert_eq!(broken(&splice("ec5", fastener, &[("C24", 60.0); 2])), ["fastener_count"]);
    }
    assert_says(&unchecked(&splice("ec5", dowel(), &[("C24", 60.0); 2])), &["allows half"]);
    assert!(!unchecked(&pair(dowel(), &[("C24", 60.0); 2])).contains("allows half"));
}

#[test]
fn soft_wire_needs_a_declared_yield_moment() {
    for (fastener, f_u) in [(nail(4.0), 200), (nail(4.0), 599), (staple(), 799)] {
        let soft = pair(with(fastener, json!({ "f_u": f_u })), &[("C24", 60.0); 2]);
        assert_eq!(broken(&soft), ["wire_strength"]);
        assert!(verdict(&with(soft, json!({ "fastener": { "m_y": 900 } }))).passed());
    }
}

#[test]
fn a_row_of_nails_is_limited_along_the_grain() {
    let n_ef = |alpha: f64, staggered: bool| {
        let (sin, cos) = alpha.to_radians().sin_cos();
        let changes = json!({
            "fastener": { "predrilled": true }, "pattern": { "per_row": 10, "a1": 20, "staggered": staggered },
            "entry": "balance", "balance_layer": 2, "loads": [{ "duration": "short", "n": [cos, 0], "v": [sin, 0] }],
        });
        traced(&with(splice("ec5", nail(4.0), &[("C24", 60.0); 2]), changes), "plane_1", "n_ef,I")
    };
    // k_ef = 0.567 at 5 d, and 10^0.567/cos 30° = 4.26.
    assert_near(n_ef(30.0, false), 4.26, 0.005);
    assert_eq!([n_ef(70.0, false), n_ef(90.0, false), n_ef(0.0, true)], [10.0; 3]);
}

#[test]
fn nails_stand_closer_beside_steel_and_panels() {
    let spaced = |other: (&str, f64), a1: f64, a2: f64| {
        broken(&with(
            pair(nail(4.0), &[other, ("C24", 60.0)]),
            json!({ "pattern": { "per_row": 3, "a1": a1, "a2": a2 } }),
        ))
    };
    for (other, a1, a2) in [(("steel", 2.0), 28.0, 14.0), (("osb", 18.0), 34.0, 17.0), (("C24", 40.0), 40.0, 20.0)] {
        assert_eq!(spaced(other, a1, a2), [""; 0]);
        assert_eq!(spaced(other, a1 - 0.1, a2 - 0.1)[..2], ["spacing_a1", "spacing_a2"]);
    }
}

#[test]
fn a_loaded_edge_of_plywood_needs_7_d() {
    let changes = json!({
        "fastener": { "predrilled": true }, "entry": "balance", "balance_layer": 2,
        "loads": [{ "duration": "short", "n": [0, 0], "v": [0.2, 0] }],
    });
    let mut joint = with(pair(nail(4.0), &[("plywood", 18.0), ("C24", 60.0)]), changes);
    joint["layers"][0]["density"] = json!(500);
    let keeps = |a4: f64| holds(&with(joint.clone(), json!({ "pattern": { "a4_t": a4 } })), "spacing_a4_t");
    assert!(keeps(28.0) && !keeps(27.0));
}

#[test]
fn an_outer_plate_with_wide_holes_is_thin() {
    let plated = |hole: Value| {
        let mut joint = splice("ec5", dowel(), &[("steel", 12.0), ("C24", 200.0)]);
        joint["layers"][0]["hole"] = hole;
        joint
    };
    let hinge = (0.3 * 360.0 * 12_f64.powf(2.6) * 0.082 * 0.88 * 350.0 * 12.0).sqrt();
    assert_same(capacity(&plated(json!(13.1))), 2.3 * hinge);
    assert_same(capacity(&plated(json!(13.2))), 1.15 * 2_f64.sqrt() * hinge);
    assert_says(&notes(&plated(Value::Null)), &["must be narrower than 1.1 d = 13.2 mm"]);
    assert_says(&refusal(&plated(json!(11))), &["[layers.0.hole]"]);
}

#[test]
fn a_plate_is_judged_by_the_outer_diameter_of_a_screw() {
    let at = |t: f64| capacity(&splice("ec5", screw(10.0), &[("steel", t), ("C24", 200.0)]));
    assert_same(at(5.0), at(2.0));
    assert_same(at(7.5), (at(5.0) + at(10.0)) / 2.0);
    assert_same(at(10.0), at(5.0) * 2_f64.sqrt());
}

#[test]
fn what_the_rules_take_for_granted_is_stated() {
    assert_says(
        &notes(&pair(nail(3.0), &[("osb", 18.0), ("C24", 60.0)])),
        &["heads of at least 2 d = 6 mm", "end grain"],
    );
    assert_says(&notes(&pair(staple(), &[("osb", 18.0), ("C24", 60.0)])), &["6 d = 10.8 mm"]);
    assert_says(&notes(&case("Four planes", json!({}))), &["3 d = 48 mm wide and 0.3 d = 4.8 mm thick"]);
}
