//! Holes in beams.

use super::*;

/// 360 × 150 in GL24h of 160/600, with two screws of 8 × 480 on each side.
fn rectangular(changes: Value) -> Value {
    let screw = json!({ "diameter": 8, "core_diameter": 5, "length": 480, "thread_length": 480, "f_tens": 20, "f_ax_k": 11, "approval": "ETA" });
    let hole = json!({ "shape": "rectangular", "height": 150, "length": 360 });
    with(reference("hole", json!({ "hole": hole, "screws": { "count": 2, "screw": screw } })), changes)
}

fn holding(thread: f64) -> f64 {
    2_f64.powf(0.9) * f64::min(11.0 * in_gl24h() * 8.0 * thread * MEDIUM, 20e3 / 1.3)
}

#[test]
fn a_rectangular_hole_with_screws_is_green_with_the_peak_of_the_shear_and_the_chords_bending() {
    let (hole, moment) = (rectangular(json!({})), 45e6 + 30e3 * 180.0);
    assert!(is_green(&verdict(&hole)), "{:?}", broken(&hole));
    let tension = 30e3 * 0.25 / 4.0 * (3.0 - 0.0625) + 0.008 * moment / 225.0;
    assert_same(utilisation(&hole, "hole_screws"), tension / holding(225.0));
    let peak = 1.84 * 1.6 * 0.25_f64.powf(0.2);
    assert_same(utilisation(&hole, "hole_shear"), peak * 1.5 * 30e3 / (160.0 * 450.0 * 2.5 * MEDIUM));
    let whole = moment * 300.0 / (160.0 * (600_f64.powi(3) - 150_f64.powi(3)) / 12.0);
    let chord = 15e3 * 180.0 / (160.0 * 225.0 * 225.0 / 6.0);
    assert_same(utilisation(&hole, "hole_bending"), (whole + chord) / (24.0 * MEDIUM));
}

#[test]
fn the_net_section_of_a_hole_off_the_axis_has_its_own_centroid() {
    let hole = with(reference("hole", json!({ "hole": { "above": 210 } })), loads(&[json!({ "v": 0, "m": 45 })]));
    let parts = [(210.0, 105.0), (300.0, 450.0)];
    let centroid = parts.iter().map(|(h, z)| h * z).sum::<f64>() / 510.0;
    let inertia: f64 = parts.iter().map(|(h, z)| 160.0 * (h * h * h / 12.0 + h * (z - centroid).powi(2))).sum();
    assert_same(utilisation(&hole, "hole_bending"), 45e6 * centroid / inertia / (24.0 * MEDIUM));
}

#[test]
fn the_screws_weaken_the_section_beside_the_hole_more_than_the_hole_does() {
    let hole = rectangular(loads(&[json!({ "v": 0, "m": 100 })]));
    assert_same(utilisation(&hole, "screw_section"), 100e6 / (144.0 * 600.0 * 600.0 / 6.0) / (24.0 * MEDIUM));
    assert!(utilisation(&hole, "screw_section") > utilisation(&hole, "hole_bending"));
}

#[test]
fn a_shear_force_that_changes_its_sign_counts_the_shortest_thread_beside_either_crack() {
    let (one_way, both_ways) =
        (rectangular(json!({})), rectangular(loads(&[json!({ "v": 30, "m": 45 }), json!({ "v": -10, "m": 5 })])));
    // The far crack lies 375 from the heads.
    assert_same(
        utilisation(&both_ways, "hole_screws") / utilisation(&one_way, "hole_screws"),
        holding(225.0) / holding(105.0),
    );
    let short = json!({ "screws": { "screw": { "length": 460, "thread_length": 460 } }, "hole": { "height": 180 } });
    assert_eq!(
        broken(&with(
            with(both_ways, short),
            json!({ "screws": { "screw": { "length": 420, "thread_length": 420 } } })
        )),
        ["screw_length"]
    );
}

#[test]
fn a_moment_alone_also_pulls_at_the_corners_that_the_screws_are_not_there_for() {
    let hole = rectangular(with(
        loads(&[json!({ "v": 0, "m": 100 })]),
        json!({ "screws": { "screw": { "length": 450, "thread_length": 450 } } }),
    ));
    assert_same(
        utilisation(&hole, "moment_corner"),
        0.008 * 100e6 / 225.0 / f64::max(holding(75.0), 0.5 * 375.0 * 160.0 * 0.75_f64.sqrt() * 0.5 * MEDIUM),
    );
}

#[test]
fn a_hole_outside_the_rules_range_fails_a_condition() {
    let plain = |hole: Value| broken(&reference("hole", json!({ "hole": hole }))).join(" ");
    assert_eq!(plain(json!({})), "");
    assert_eq!(plain(json!({ "height": 91 })), "hole_size");
    assert_eq!(plain(json!({ "above": 209 })), "hole_chords");
    for distance in [json!({ "to_end": 599 }), json!({ "to_support": 299 }), json!({ "to_next": 899 })] {
        assert_eq!(plain(distance), "hole_distances");
    }
    assert_eq!(broken(&rectangular(json!({ "hole": { "length": 376, "to_next": 600 } }))), ["hole_size"]);
    assert_eq!(
        broken(&reference("hole", json!({ "service_class": 3, "beam": { "grade": "C24" } }))),
        ["glulam", "hole_service_class"]
    );
}
