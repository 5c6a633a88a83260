//! Bearing, notches, and the screws in them.

use super::*;

#[test]
fn a_beam_bears_as_a_sill_does() {
    let sill = json!({ "sill": { "grade": "C24", "width": 140 }, "strut": { "width": 140 }, "service_class": 1, "support": { "length": 120, "end_distance": 20, "raise_k_c_90": false } });
    let step = with(case("Heel step", sill), loads(&[json!({ "strut": 10, "r": 25 })]));
    let beam = json!({ "beam": { "grade": "C24" }, "length": 120, "end_distance": 20, "load_nearby": null });
    let support = with(reference("bearing", beam), loads(&[json!({ "r": 25 })]));
    for joint in [step, support] {
        assert_same(utilisation(&joint, "bearing"), 25e3 / (140.0 * 170.0 * 2.5 * MEDIUM));
    }
}

#[test]
fn an_inner_support_spreads_both_ways_and_needs_its_shear_force() {
    let inner = reference("bearing", json!({ "end_distance": null, "width": 100 }));
    assert_same(utilisation(&inner, "bearing"), 75.8e3 / (100.0 * 285.0 * 1.75 * 2.5 * MEDIUM));
    assert_eq!(open_ids(&verdict(&inner)), ["shear"]);
    let given = with(inner.clone(), loads(&[json!({ "r": 70, "v": -40 })]));
    assert_same(utilisation(&given, "shear"), 1.5 * 40e3 / (140.0 * 585.0 * 2.5 * MEDIUM));
    assert!(is_green(&verdict(&given)));
    assert_eq!(state(&with(inner, loads(&[json!({ "r": 70, "v": 40 }), json!({ "r": 60 })])), "shear"), "open");
}

#[test]
fn uplift_presses_nothing_shears_by_its_size_and_leaves_the_anchorage_open() {
    let lifted = with(reference("bearing", json!({})), loads(&[json!({ "r": -20 })]));
    assert_eq!((utilisation(&lifted, "bearing"), open_ids(&verdict(&lifted))), (0.0, vec!["anchorage"]));
    assert_same(utilisation(&lifted, "shear"), 1.5 * 20e3 / (140.0 * 585.0 * 2.5 * MEDIUM));
}

fn k_v(x: f64, i: f64) -> f64 {
    let (h, alpha): (f64, f64) = (585.0, 435.0 / 585.0);
    6.5 * (1.0 + 1.1 * i.powf(1.5) / h.sqrt())
        / (h.sqrt() * ((alpha * (1.0 - alpha)).sqrt() + 0.8 * x / h * (1.0 / alpha - alpha * alpha).sqrt()))
}

#[test]
fn a_taper_relieves_the_corner_and_is_bent_most_along_its_length() {
    let tapered = reference("notch", json!({ "notch": { "slope": 2 } }));
    assert_same(traced(&tapered, "shear", "k_v"), k_v(133.0, 2.0));
    let stress = |s: f64| 75.8e3 * (133.0 + s) * 6.0 / (140.0 * (435.0 + s / 2.0).powi(2));
    let highest = (0..=300).map(|s| stress(s.into())).fold(0.0, f64::max);
    assert_same(utilisation(&tapered, "notch_bending"), highest / (30.0 * MEDIUM));
}

#[test]
fn a_notch_opposite_the_support_cracks_under_uplift_only() {
    let opposite = |r: f64| {
        utilisation(
            &with(reference("notch", json!({ "notch": { "side": "opposite" } })), loads(&[json!({ "r": r })])),
            "shear",
        )
    };
    assert_same(opposite(20.0), 1.5 * 20e3 / (140.0 * 435.0 * 2.5 * MEDIUM));
    assert_same(opposite(-20.0), opposite(20.0) / k_v(133.0, 0.0));
}

#[test]
fn the_screws_at_a_notch_have_their_conditions() {
    let notched = |notch: Value| reference("notch-screws", json!({ "notch": notch }));
    assert_eq!(broken(&notched(json!({}))), [""; 0]);
    assert_eq!(broken(&notched(json!({ "slope": 1 }))), ["notch_shape"]);
    assert_eq!(broken(&notched(json!({ "screws": { "count": 5 } }))), ["notch_width"]);
    assert_eq!(
        broken(&notched(json!({ "screws": { "screw": { "length": 290, "thread_length": 280 } } }))),
        ["notch_screw_length"]
    );
    assert_eq!(broken(&notched(json!({ "screws": { "screw": { "thread_length": 270 } } }))), ["notch_thread"]);
    // h_ef/3 = 145
    assert_eq!([145, 146].map(|x| state(&notched(json!({ "distance": x })), "notch")), ["checked", "open"]);
    assert_eq!(broken(&reference("notch", json!({ "service_class": 3 }))), ["notch_service_class"]);
}

#[test]
fn bearing_screws_must_lie_on_the_support_and_leave_their_plate_open() {
    let screwed = |changes: Value| reference("bearing-screws", changes);
    assert_eq!(open_ids(&verdict(&screwed(json!({})))), ["bearing_plate", "approval"]);
    assert_eq!(broken(&screwed(json!({ "width": 100 }))), ["screws_on_support"]);
    assert_eq!(broken(&screwed(json!({ "screws": { "a2": 39 } }))), ["screw_distances"]);
    // Inside the beam: 580 + 2 · 80 + 580.
    assert_same(
        utilisation(&screwed(json!({ "end_distance": null })), "bearing_tips"),
        150e3 / (160.0 * 1320.0 * 2.5 * MEDIUM),
    );
}
