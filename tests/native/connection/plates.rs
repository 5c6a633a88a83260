//! Steel plates, and the fastener's shear in them.

use super::*;

#[test]
fn plates_of_1_mm_fail_where_the_dowels_hold() {
    let verdict = verdict(&plated(json!({ "layers": layers(&[(1, 59.0), (2, 1.0), (1, 66.0), (2, 1.0), (1, 59.0)]) })));
    assert!(verdict.check("total").unwrap().passed() && !verdict.passed());
    assert_same(verdict.check("plate_section_2").unwrap().utilisation, 70e3 / (0.9 * 108.0 * 360.0 / 1.25));
}

#[test]
fn a_moment_and_a_cross_force_stress_the_net_section() {
    let joint = plated(load(20.0, 0.0, 1.0));
    let (polar, area) = (8.0 * 900.0 + 4.0 * (3600.0 + 400.0), 12.0 * 108.0);
    let modulus = 12.0 * (160_f64.powi(3) / 12.0 - 4.0 * 13_f64.powi(3) / 12.0 - 13.0 * 8000.0) / 80.0;
    let (sigma, tau): (f64, f64) = (20e3 / area + 1e6 / modulus, 1.5 * 1e6 * 120.0 / polar / area);
    assert_same(utilisation(&joint, "plate_section_2"), (sigma * sigma + 3.0 * tau * tau).sqrt() / 235.0);
}

#[test]
fn a_plate_may_have_its_own_strengths_and_holes() {
    let joint = with_member(plated(json!({})), 1, json!({ "f_y": 150, "f_u": 500, "hole": 12 }));
    assert_same(utilisation(&joint, "plate_section_2"), 140e3 / (12.0 * 160.0 * 150.0));
    assert_same(utilisation(&joint, "plate_bearing_2"), 140e3 / 16.0 / (2.5 * 20.0 / 36.0 * 500.0 * 12.0 * 6.0 / 1.25));
}

#[test]
fn the_fastener_is_sheared_in_its_shank_or_its_thread() {
    let capacity =
        |fastener: Value| 140e3 / 32.0 / utilisation(&plated(json!({ "fastener": fastener })), "fastener_shear") * 1.25;
    let shank = std::f64::consts::PI * 36.0;
    assert_same(capacity(json!({})), 0.6 * 360.0 * shank);
    assert_same(capacity(json!({ "kind": "bolt", "f_u": 400, "thread_clear": true })), 0.6 * 400.0 * shank);
    // An M12 has a stress area of 84.3 mm².
    assert_near(capacity(json!({ "kind": "bolt", "f_u": 400 })) / (0.5 * 400.0), 84.3, 0.05);
    assert_near(capacity(json!({ "kind": "bolt", "f_u": 800 })) / (0.6 * 800.0), 84.3, 0.05);
    assert!(verdict(&splice(json!({}))).check("fastener_shear").is_none());
}

#[test]
fn a_slender_plate_in_compression_is_not_complete() {
    // 85 mm lie between the plate's innermost dowels and the timber's end; 9 ε t is 54 mm for 6 mm, and 90 mm for 10 mm.
    let pressed = plated(load(-50.0, 0.0, 0.0));
    assert_says(&unchecked(&pressed), &["buckling of the plate"]);
    assert_says(&notes(&pressed), &["free over 85 mm, more than 9 ε t = 54 mm"]);
    let thick = with(pressed, json!({ "layers": layers(&[(1, 59.0), (2, 10.0), (1, 59.0)]) }));
    assert!(verdict(&thick).is_complete() && verdict(&plated(json!({}))).is_complete());
}
