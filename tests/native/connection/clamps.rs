//! Bolts that hold the outer layers.

use super::*;
use crate::drawings::{assert_legible, layouts};
use holzfuge::drawing::Fit;
use std::f64::consts::PI;

fn clamped(clamps: Value) -> Value {
    splice(json!({ "clamped": true, "clamps": with(json!({ "count": 2, "diameter": 10, "f_u": 400 }), clamps) }))
}

/// Of a washer of this diameter on C24, short-term.
fn washer(outer: f64, d: f64) -> f64 {
    3.0 * 2.5 * 0.9 / 1.3 * PI / 4.0 * (outer * outer - (d + 1.0) * (d + 1.0))
}

#[test]
fn clamps_take_their_force_by_the_washers_or_in_tension() {
    // 15 kN · 36 mm/(2 · 3 · 60 mm) = 1500 N
    assert_same(utilisation(&clamped(json!({})), "clamp_2"), 1500.0 / (2.0 * washer(30.0, 10.0)));
    // An M6 has a stress area of 20.1 mm².
    let thin = clamped(json!({ "count": 1, "diameter": 6, "washer_diameter": 100 }));
    assert_near(utilisation(&thin, "clamp_2"), 1500.0 / (0.9 * 400.0 * 20.1 / 1.25), 1e-3);
    assert!(under_en(&thin).check("clamp_2").is_none());
}

#[test]
fn bolts_clamp_by_themselves_with_the_innermost_of_each_row() {
    // 22.5 kN on a side timber of 60 mm, in two rows of three at 85 mm.
    let force = 22.5e3 * 60.0 / (2.0 * 3.0 * 85.0);
    assert_same(utilisation(&template("splice", &[]), "clamp_2"), force / (2.0 * washer(36.0, 12.0)));
}

#[test]
fn clamping_that_nobody_describes_is_open() {
    let states = [splice(json!({})), splice(json!({ "clamped": true })), clamped(json!({}))];
    assert_eq!(states.map(|it| state(&it, "clamp_2")), ["checked", "open", "checked"]);
}

#[test]
fn their_holes_count_where_they_take_more_than_the_fasteners() {
    assert!(verdict(&clamped(json!({}))).check("clamp_section_2").is_none());
    let three = clamped(json!({ "count": 3 }));
    assert_same(utilisation(&three, "clamp_section_2"), utilisation(&three, "net_2") * (108.0 - 24.0) / (108.0 - 33.0));
    assert!(holds(&three, "clamps_fit") && !holds(&clamped(json!({ "count": 4 })), "clamps_fit"));
    assert_says(
        &refusal(&clamped(json!({ "washer_diameter": 11 }))),
        &["larger than the hole", "[clamps.washer_diameter]"],
    );
}

#[test]
fn clamps_are_drawn_and_listed() {
    let joint = clamped(json!({}));
    assert_says(
        &parts_list(&joint),
        &["2 clamping bolts M10 with nut, grip 120", "2 washers Ø 30 × 3", "2 × Ø 11 for clamping bolts"],
    );
    let elevation = layouts(&joint, 560.0, Fit::Fill).remove(0);
    assert_legible(&elevation);
    assert!(
        elevation.lettering().iter().any(|it| it.0.replace('\u{a0}', " ") == "clamps 2 × M10"),
        "{:?}",
        elevation.lettering()
    );
}
