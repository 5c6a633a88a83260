//! Nails from both faces.

use super::*;

/// Side timbers of 30 mm, with 2 × 4 nails of 3.4 × 80 from each.
fn nailed(middle: f64, a1: f64) -> Value {
    let member = |angle: f64| json!({ "material": "C24", "angle": angle, "height": 120, "end": 260 });
    json!({
        "type": "connection", "service_class": 1, "method": "ec5", "both_faces": true,
        "fastener": { "kind": "nail", "diameter": 3.4, "f_u": 600, "length": 80, "rope_effect": true },
        "group": { "rows": 2, "per_row": 4, "a1": a1, "a2": 25 }, "members": [member(0.0), member(180.0)],
        "layers": layers(&[(1, 30.0), (2, middle), (1, 30.0)]), "loads": [{ "duration": "short", "n": [8] }],
    })
}

#[test]
fn each_face_is_a_joint_in_single_shear_under_half_the_force() {
    let both = nailed(100.0, 50.0);
    let half = json!({ "both_faces": false, "layers": layers(&[(1, 30.0), (2, 100.0)]), "loads": [{ "duration": "short", "n": [4] }] });
    for id in ["total", "row_1", "row_2"] {
        assert_same(utilisation(&both, id), utilisation(&with(both.clone(), half.clone()), id));
    }
    assert!(is_green(&verdict(&both)));
    assert_says(&parts_list(&both), &["16 nails Ø 3.4 × 80", "driven from both faces"]);
}

#[test]
fn points_overlap_only_with_4_d_beyond_them_or_else_the_faces_are_shifted() {
    // The points go 50 mm deep, 4 d are 13.6 mm, and a₁ is at least 10 d.
    let holds = |middle, a1| holds(&nailed(middle, a1), "overlap");
    assert_eq!(
        [holds(63.7, 50.0), holds(63.6, 50.0), holds(63.6, 67.0), holds(63.6, 68.0)],
        [true, false, false, true]
    );
    assert_says(&parts_list(&nailed(60.0, 70.0)), &["35 mm further into the middle member"]);
}

#[test]
fn what_cannot_be_driven_from_both_faces_is_refused() {
    let refused = |changes: Value| refusal(&with(nailed(100.0, 50.0), changes));
    assert_says(&refused(json!({ "layers": layers(&[(1, 30.0), (2, 100.0), (1, 40.0)]) })), &["[both_faces]"]);
    assert_says(&refused(json!({ "fastener": { "kind": "dowel", "diameter": 8 } })), &["[both_faces]"]);
    assert_says(&refused(json!({ "fastener": { "length": 131 } })), &["up to 130 mm", "[fastener.length]"]);
    assert_says(&refused(json!({ "fastener": { "length": 30 } })), &["too short for member 2"]);
    assert_says(&refused(json!({ "both_faces": false })), &["Or choose “From both faces”"]);
}
