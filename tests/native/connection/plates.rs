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

/// χ of curve c for a flat bar of S235: EN 1993-1-1, 6.3.1.2.
fn chi(length: f64, t: f64) -> f64 {
    let lambda = length / (t / 12_f64.sqrt()) / (std::f64::consts::PI * (210_000.0_f64 / 235.0).sqrt());
    let phi = 0.5 * (1.0 + 0.49 * (lambda - 0.2) + lambda * lambda);
    1.0 / (phi + (phi * phi - lambda * lambda).sqrt())
}

#[test]
fn a_plate_in_compression_buckles_over_its_free_length() {
    let pressed =
        |plate: Value| with_member(plated(load(-50.0, 0.0, 0.0)), 1, with(json!({ "material": "S235" }), plate));
    assert_says(&unchecked(&pressed(json!({}))), &["buckling of the plate, member 2 (its free length is not given)"]);
    assert!(verdict(&plated(json!({}))).is_complete());
    // Each of two plates takes half. Whitmore's 120 + 2 · 60 tan 30° exceed the plate's 160 mm.
    let used = |length: f64, width: f64| 25e3 / (6.0 * width) / (chi(length, 6.0) * 235.0 / 1.1);
    let given = pressed(json!({ "free_length": 100 }));
    assert_same(utilisation(&given, "plate_buckling_2"), used(200.0, 160.0));
    assert_same(utilisation(&with(given, json!({ "braced": true })), "plate_buckling_2"), used(120.0, 160.0));
    let wide = pressed(json!({ "free_length": 100, "height": 300 }));
    assert_same(utilisation(&wide, "plate_buckling_2"), used(200.0, 120.0 + 120.0 * 30_f64.to_radians().tan()));
    // 85 mm lie between the innermost dowels and the middle of the splice.
    assert_same(utilisation(&pressed(json!({ "mirrored": true })), "plate_buckling_2"), used(2.0 * 170.0, 160.0));
}

#[test]
fn an_outer_plate_also_buckles_between_its_bolts() {
    let pressed = template("outer_plates", &[("loads.0.n.0", "-80"), ("members.1.free_length", "10")]);
    assert_same(traced(&pressed, "plate_buckling_2", "L_cr"), 0.6 * 110.0);
}

#[test]
fn a_hole_has_a_limit_and_a_wide_one_bears_less() {
    let dowels = |hole: f64| holds(&with_member(plated(json!({})), 1, json!({ "hole": hole })), "hole_2");
    assert!(dowels(13.0) && !dowels(13.1));
    let bolts = |d: &str, hole: &str| template("outer_plates", &[("fastener.diameter", d), ("members.1.hole", hole)]);
    let sizes = [("12", "14"), ("12", "14.1"), ("24", "26.4"), ("24", "26.5")];
    assert_eq!(sizes.map(|(d, hole)| holds(&bolts(d, hole), "hole_2")), [true, false, true, false]);
    // e₁ = 35 and e₂ = 35 mm. An M12 has a normal clearance of 1 mm.
    let bearing = |hole: &str| traced(&bolts("12", hole), "plate_bearing_2", "F_b,Rd,s");
    let plain = |d_0: f64| 2.5 * 35.0 / (3.0 * d_0) * 360.0 * 12.0 * 8.0 / 1.25;
    assert_same(bearing("13"), plain(13.0));
    assert_same(bearing("14"), 0.8 * plain(14.0));
}

#[test]
fn a_single_lap_with_one_bolt_in_each_row_bears_less() {
    let lap = template("outer_plates", &[("layers.remove", ""), ("group.per_row", "1"), ("members.1.end", "60")]);
    assert_same(traced(&lap, "plate_bearing_2", "F_b,Rd,s"), 1.5 * 360.0 * 16.0 * 8.0 / 1.25);
}

#[test]
fn a_long_row_lowers_the_shear_of_its_fasteners() {
    let each = |per_row: u32| {
        let joint = plated(json!({ "group": { "per_row": per_row } }));
        let joint = (0..2).fold(joint, |joint, k| with_member(joint, k, json!({ "end": 900 })));
        utilisation(&joint, "fastener_shear") * f64::from(per_row)
    };
    // Rows of 180, 300 and 1140 mm, with 15 d = 180 mm.
    assert_same(each(4), each(2));
    assert_same(each(4) / each(6), 1.0 - 120.0 / 2400.0);
    assert_same(each(4) / each(20), 0.75);
}

#[test]
fn steel_keeps_a_factor_against_fracture_in_an_accident() {
    let mut accident = plated(json!({}));
    accident["loads"].as_array_mut().unwrap().iter_mut().for_each(|load| load["accidental"] = json!(true));
    let usual = utilisation(&plated(json!({})), "fastener_shear");
    assert_same(utilisation(&accident, "fastener_shear"), usual * 1.15 / 1.25);
    assert_same(under_en(&accident).check("fastener_shear").unwrap().utilisation, usual);
}

#[test]
fn a_slots_clearance_widens_the_timber_and_changes_no_check() {
    let (plain, slotted) = (plated(json!({})), plated(json!({ "slot_clearance": 2 })));
    assert_eq!(verdict(&plain).checks, verdict(&slotted).checks);
    // 59 + 66 + 59 + 2 · (6 + 2)
    assert_says(&parts_list(&slotted), &["1 timber 200 × 240", "Ø 12 × 200"]);
}

#[test]
fn a_cluster_at_a_plates_edge_tears_out_with_that_edge() {
    // Each cluster has two rows of six at 304 and 340 mm from the axis of a plate of 760 × 10, S355, and takes 102.5 kN.
    let project = case_project("unsafe/two-clusters");
    let (tension, shear) = (380.0 - 304.0 - 1.5 * 13.0, 180.0 + 150.0 - 5.5 * 13.0);
    let capacity = 10.0 * (tension * 490.0 / 1.25 + shear * 355.0 / 3_f64.sqrt());
    let found = project.evaluate(&project.positions[0]).unwrap();
    assert_same(found.check("plate_edge_2").unwrap().utilisation, 102.5e3 / capacity);
    assert!(verdict(&plated(json!({}))).check("plate_edge_2").is_none());
}
