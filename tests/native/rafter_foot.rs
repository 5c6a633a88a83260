//! A step joint on a support. Values are model-computed from the formulas written out here.

use crate::drawings::{assert_legible, layouts};
use crate::support::*;
use holzfuge::drawing::Fit;
use serde_json::{Value, json};

/// A sill of 140 × 240 under 52 kN at 40°, short-term.
fn foot(support: Value, changes: Value) -> Value {
    let support = with(json!({ "length": 200 }), support);
    let foot = json!({ "support": support, "forces_at": "support", "loads": [{ "duration": "short", "strut": 52 }] });
    case("Front step", with(foot, changes))
}

fn reaction() -> f64 {
    52e3 * 40_f64.to_radians().sin()
}

#[test]
fn bearing_counts_the_length_and_the_factor_of_6_1_5() {
    for (grade, f_c_90, support, l_ef, k_c_90) in [
        ("C24", 2.5, json!({}), 230.0, 1.5),
        ("C24", 2.5, json!({ "end_distance": 20 }), 250.0, 1.5),
        ("C24", 2.5, json!({ "length": 25, "end_distance": 90 }), 75.0, 1.5),
        ("C24", 2.5, json!({ "continuous": true }), 230.0, 1.25),
        ("C24", 2.5, json!({ "raise_k_c_90": false }), 230.0, 1.0),
        ("GL24h", 2.5, json!({ "length": 400 }), 430.0, 1.75),
        ("GL24h", 2.5, json!({ "length": 401 }), 431.0, 1.0),
        ("GL24h", 2.5, json!({ "length": 401, "continuous": true }), 431.0, 1.5),
        ("D30", 5.3, json!({}), 230.0, 1.0),
    ] {
        let joint = foot(with(json!({ "offset": 700 }), support), json!({ "sill": { "grade": grade } }));
        assert_same(utilisation(&joint, "bearing"), reaction() / (k_c_90 * f_c_90 * 0.9 / 1.3 * 140.0 * l_ef));
    }
    assert!(verdict(&case("Front step", json!({}))).check("bearing").is_none());
    assert_eq!(
        [state(&case("Front step", json!({})), "bearing"), state(&foot(json!({}), json!({})), "bearing")],
        ["open", "checked"]
    );
}

#[test]
fn k_c_90_is_raised_only_where_the_offset_shows_a_clear_2_h() {
    let k_c_90 = |support: Value| traced(&foot(support, json!({})), "bearing", "k_c,90");
    // Half the support's 200 mm, and twice the sill's 240 mm.
    let supports = [json!({}), json!({ "continuous": true }), json!({ "offset": 579 }), json!({ "offset": 580 })];
    assert_eq!(supports.map(k_c_90), [1.0, 1.0, 1.0, 1.5]);
    assert_eq!(k_c_90(json!({ "continuous": true, "offset": 0 })), 1.25);
}

#[test]
fn a_strut_within_the_net_depth_of_the_support_causes_no_shear() {
    // The notch of 50 mm leaves 190 mm; k_cr f_v,k is 2 N/mm². Of R = 45 kN, the strut brings 33.4 kN.
    let shear = |support: Value| {
        let joint = foot(support, json!({ "bolt": null, "loads": [{ "duration": "short", "strut": 52, "r": 45 }] }));
        utilisation(&joint, "sill_shear") * 140.0 * 190.0 * 2.0 * traced(&joint, "sill_shear", "k_mod") / 1.3 / 1.5
    };
    assert_same(shear(json!({ "offset": 290 })), 45e3 - reaction());
    assert_same(shear(json!({ "offset": 291 })), 45e3);
    assert_same(shear(json!({})), 45e3);
}

#[test]
fn a_rafter_foots_bending_is_open_without_an_offset_and_zero_is_one() {
    let centred = serde_json::to_value(position(&foot(json!({ "offset": 0 }), json!({})))).unwrap();
    assert_eq!(
        [state(&foot(json!({}), json!({})), "sill_bending"), state(&centred, "sill_bending")],
        ["open", "checked"]
    );
}

#[test]
fn the_sills_forces_follow_from_the_support() {
    for (r, given) in [(0.0, reaction() / 1e3), (45.0, 45.0)] {
        let derived =
            foot(json!({ "offset": 150 }), json!({ "loads": [{ "duration": "short", "strut": 52, "r": r }] }));
        let loads = json!([{ "duration": "short", "strut": 52, "r": given, "v": given, "m": 0.15 * given }]);
        let entered = foot(json!({ "offset": 150 }), json!({ "forces_at": "left", "loads": loads }));
        verdict(&derived)
            .checks
            .iter()
            .zip(verdict(&entered).checks)
            .for_each(|(a, b)| assert_same(a.utilisation, b.utilisation));
    }
}

#[test]
fn the_support_must_lie_under_the_sill() {
    // The face's middle lies 25 tan 20° = 9.1 mm before its foot, and so 290.9 mm from the sill's end.
    let fits = |offset: f64, a: f64| {
        holds(&foot(json!({ "offset": offset, "end_distance": a }), json!({})), "support_under_sill")
    };
    assert_eq!(
        [fits(190.0, 0.0), fits(192.0, 0.0), fits(160.0, 100.0), fits(162.0, 100.0)],
        [true, false, true, false]
    );
}

#[test]
fn forces_without_a_place_are_refused() {
    let loaded = |forces: Value| json!({ "loads": [with(json!({ "duration": "short", "strut": 5 }), forces)] });
    assert_says(&refusal(&foot(json!({}), loaded(json!({ "v": 3 })))), &["follow from the support"]);
    assert_says(&refusal(&foot(json!({}), loaded(json!({ "r": -3 })))), &["lifts off", "[loads.0.r]"]);
    assert_says(&refusal(&case("Front step", loaded(json!({ "r": 3 })))), &["needs a support"]);
    assert_says(&refusal(&case("Front step", json!({ "forces_at": "support" }))), &["[forces_at]"]);
}

#[test]
fn the_support_is_drawn_and_dimensioned() {
    for width in [350.0, 560.0] {
        let layout = &layouts(&foot(json!({ "offset": 120, "end_distance": 30 }), json!({})), width, Fit::Fill)[0];
        assert_legible(layout);
        assert_says(
            &layout.lettering().into_iter().map(|it| it.0 + "|").collect::<String>(),
            &["lA = 200|", "eA = 120|", "70.9 > a|"],
        );
    }
}
