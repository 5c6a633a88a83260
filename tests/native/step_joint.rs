//! Step joints. Expected values are model-computed from the formulas written out here.

use crate::support::*;
use holzfuge::standards::annex::{Annex, Overrides, Rules};
use holzfuge::text::Lang;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

pub fn joints() -> impl Strategy<Value = Value> {
    let member = || (grades(), 60.0..300.0, 100.0..600.0, any::<bool>());
    let load = (durations(), 0.0..400.0, -200.0..200.0, -50.0..50.0, -100.0..100.0, prop::bool::weighted(0.1))
        .prop_map(|(duration, strut, n, m, v, accidental)| json!({ "duration": duration, "strut": strut, "n": n, "m": m, "v": v, "accidental": accidental }));
    let kind = (
        select(&["front", "breast", "heel", "double"][..]),
        select(&["same_side", "centric", "opposite_side"][..]),
        1..=3,
    );
    (kind, 5.0..85.0, member(), member(), (0.05..0.3, 300.0..9000.0, any::<bool>()), prop::collection::vec(load, 1..4))
        .prop_map(|((shape, other_end, class), angle, sill, strut, (share, length, bolt), loads)| {
            let depth: f64 = share * sill.2;
            json!({
                "type": "step_joint", "service_class": class, "shape": shape, "angle": angle,
                "sill": { "grade": sill.0, "width": sill.1, "height": sill.2, "k_h": sill.3 },
                "strut": { "grade": strut.0, "width": strut.1, "height": strut.2, "k_h": strut.3, "length": length, "other_end": other_end },
                "front_depth": depth * 0.7, "heel_depth": depth, "loads": loads,
                "bolt": bolt.then(|| json!({ "diameter": 16, "deduct_hole": true })),
            })
        })
        .prop_filter("the face must fit", is_valid)
}

fn front(changes: Value) -> Value {
    case("Front step", changes)
}

fn one_load(strut: f64, n: f64, m: f64) -> Value {
    json!([{ "duration": "short", "strut": strut, "n": n, "m": m }])
}

#[test]
fn more_load_never_lowers_the_face_check() {
    for_all(300, (joints(), 0.0..100.0), |(joint, extra): (Value, f64)| {
        let mut heavier = joint.clone();
        heavier["loads"][0]["strut"] = json!(joint["loads"][0]["strut"].as_f64().unwrap() + extra);
        assert!(utilisation(&heavier, "face") >= utilisation(&joint, "face"));
    });
}

#[test]
fn forces_at_either_cut_give_the_same_result() {
    for_all(300, joints(), |left| {
        let depth =
            if ["heel", "double"].contains(&left["shape"].as_str().unwrap()) { "heel_depth" } else { "front_depth" };
        let lever = (number(&left["sill"]["height"]) - number(&left[depth])) / 2000.0;
        let (sin, cos) = number(&left["angle"]).to_radians().sin_cos();
        let mut right = left.clone();
        right["forces_at"] = json!("right");
        for load in right["loads"].as_array_mut().unwrap() {
            let s = number(&load["strut"]);
            let carried = json!({ "n": number(&load["n"]) + s * cos, "v": number(&load["v"]) - s * sin, "m": number(&load["m"]) - s * cos * lever });
            merge(load, carried);
        }
        for (a, b) in verdict(&left).checks.iter().zip(verdict(&right).checks) {
            assert_same(a.utilisation, b.utilisation);
        }
    });
}

#[test]
fn the_smaller_force_governs_where_it_lasts_longer() {
    assert_eq!(verdict(&case("Double step", json!({}))).check("face").unwrap().load, Some(1));
}

#[test]
fn a_combination_can_be_switched_off_accidental_or_have_its_own_k_mod() {
    let with = |extra: Value| {
        let mut load = json!({ "duration": "short", "strut": 52 });
        merge(&mut load, extra);
        utilisation(&front(json!({ "loads": [{ "duration": "short", "strut": 1 }, load] })), "face")
    };
    let plain = with(json!({}));
    assert_same(with(json!({ "enabled": false })), plain / 52.0);
    assert_same(with(json!({ "accidental": true })), plain / 1.3);
    assert_same(with(json!({ "k_mod": 0.45 })), plain * 2.0);
}

#[test]
fn the_recommended_values_use_equation_6_16_and_k_cr_of_0_67() {
    let verdict = position(&front(json!({}))).evaluate(&Rules { annex: Annex::En, ..Rules::default() }).unwrap();
    let (sin, cos) = 20_f64.to_radians().sin_cos();
    let f = 0.9 / 1.3 * 21.0 / (21.0 / 2.5 * sin * sin + cos * cos);
    assert_same(verdict.check("face").unwrap().utilisation, 52e3 / (50.0 * 120.0 * f / (cos * cos)));
    assert_same(
        verdict.check("sill_shear").unwrap().utilisation,
        1.5 * 33e3 / (0.67 * 140.0 * 190.0) / (0.9 * 4.0 / 1.3),
    );
}

#[test]
fn overrides_are_used_and_reported() {
    let overrides = Overrides { gamma_m_solid: Some(1.5), k_cr: Some(1.0), ..Overrides::default() };
    let verdict = position(&front(json!({}))).evaluate(&Rules { overrides, ..Rules::default() }).unwrap();
    assert_same(verdict.check("sill_shear").unwrap().utilisation, 1.5 * 33e3 / (140.0 * 190.0) / (0.9 * 4.0 / 1.5));
    assert!(verdict.notes.iter().any(|note| note.text.plain(Lang::En).contains("γ_M = 1.5; Crack factor k_cr = 1")));
}

#[test]
fn k_h_raises_the_bending_strength_from_the_gross_depth() {
    let f_m = |grade: &str, height: u32| {
        traced(
            &front(json!({ "sill": { "grade": grade, "height": height, "k_h": true }, "front_depth": 9 })),
            "sill_bending",
            "f_m,d,G",
        ) * 1.3
            / 0.9
    };
    assert_same(f_m("C24", 100), 24.0 * 1.5_f64.powf(0.2));
    assert_same(f_m("C24", 38), 24.0 * 1.3);
    assert_same(f_m("C24", 200), 24.0);
    assert_same(f_m("D70", 100), 70.0);
    assert_same(f_m("GL24h", 400), 24.0 * 1.5_f64.powf(0.1));
    assert_same(f_m("GL24h", 100), 24.0 * 1.1);
}

#[test]
fn the_shift_of_the_net_axis_counts_unless_it_is_switched_off() {
    let stress = |shift: bool| {
        traced(
            &front(json!({ "net_axis_shift": shift, "loads": one_load(0.0, 100.0, -2.0) })),
            "sill_bending",
            "σ_m,d,l",
        )
    };
    let modulus = 140.0 * 190.0 * 190.0 / 6.0;
    assert_same(stress(true), (2e6 + 100e3 * 25.0) / modulus);
    assert_same(stress(false), 2e6 / modulus);
}

#[test]
fn a_sill_in_compression_takes_equation_6_19() {
    let joint = front(json!({ "net_axis_shift": false, "loads": one_load(0.0, -200.0, 0.0) }));
    assert_same(utilisation(&joint, "sill_bending"), (200e3 / (140.0 * 190.0) / (0.9 * 21.0 / 1.3_f64)).powi(2));
}

#[test]
fn an_eccentric_strut_takes_equation_6_24() {
    let slender = |shape: &str| {
        front(json!({
            "shape": shape, "strut": { "width": 80, "length": 3000, "other_end": "same_side" },
            "loads": [{ "duration": "medium", "strut": 27 }],
        }))
    };
    // k_c,z = 0.187: 2.109/(0.187 · 12.92) + 0.7 · 4.351/14.77
    assert_near(utilisation(&slender("front"), "strut_z_bending"), 1.075, 5e-4);
    assert_near(utilisation(&slender("front"), "strut_z"), 0.955, 5e-4);
    assert!(!verdict(&slender("front")).passed());
    assert!(verdict(&slender("breast")).check("strut_z_bending").is_none());
}

#[test]
fn the_notch_limit_follows_the_angle_and_fails_the_position() {
    let fits = |angle: u32, depth: f64, both: bool| {
        holds(
            &front(json!({ "angle": angle, "front_depth": depth, "sill": { "notched_both_sides": both } })),
            "notch_depth",
        )
    };
    for (angle, limit, both) in
        [(50, 60.0, false), (55, 50.0, false), (60, 40.0, false), (75, 40.0, false), (30, 40.0, true)]
    {
        assert!(fits(angle, limit, both) && !fits(angle, limit + 0.01, both), "{angle}°");
    }
    let deep = verdict(&front(json!({ "front_depth": 61, "loads": one_load(1.0, 0.0, 0.0) })));
    assert!(deep.utilisation() < 1.0 && !deep.passed());
}

#[test]
fn the_max_buttons_set_the_limits() {
    let mut position = position(&case("Double step", json!({ "angle": 60, "strut": { "height": 400 } })));
    position.edit("heel_depth.max", "").unwrap();
    position.edit("front_depth.max", "").unwrap();
    let saved = serde_json::to_value(&position).unwrap();
    assert_eq!((&saved["heel_depth"], &saved["front_depth"]), (&json!(66.6), &json!(53.2)));
}

#[test]
fn notches_on_both_sides_both_weaken_the_sill() {
    assert_same(traced(&front(json!({ "sill": { "notched_both_sides": true } })), "sill_shear", "h_net"), 140.0);
}

#[test]
fn one_end_length_of_a_double_step_fixes_the_other() {
    let with = |length: u32| holds(&case("Double step", json!({ "front_end_length": length })), "implied_end_length");
    // The heel's foot lies 320/sin 35° − 100/tan 35° − 80 tan 17.5° = 389.9 mm behind; 846.5 mm are required.
    assert!(with(457) && !with(456));
}

#[test]
fn checks_that_are_switched_off_are_listed_as_not_checked() {
    let joint = front(json!({ "checks": { "sill_shear": false, "strut": false }, "strut": { "length": null } }));
    let ids: Vec<_> = verdict(&joint).checks.into_iter().map(|check| check.id).collect();
    assert_eq!(ids, ["face", "end_shear_front", "sill_bending"]);
    assert_says(&unchecked(&joint), &["bearing under the sill", "sill shear (switched off)", "strut (switched off)"]);
}

#[test]
fn recommendations_and_securing_are_noted() {
    assert_says(&notes(&front(json!({ "front_end_length": 150 }))), &["below the recommended 200 mm"]);
    assert_eq!(
        [json!({}), json!({ "securing": "2 side plates" })].map(|it| state(&front(it), "securing")),
        ["open", "checked"]
    );
    assert_says(&notes(&case("Double step", json!({ "front_depth": 85 }))), &["at most 80 mm"]);
}

#[test]
fn doubtful_input_gets_a_warning() {
    assert_says(&notes(&front(json!({ "strut": { "length": 250 } }))), &["Was it entered in mm?"]);
    let warns = |k_cr| {
        let rules = Rules { overrides: Overrides { k_cr: Some(k_cr), ..Overrides::default() }, ..Rules::default() };
        let verdict = position(&front(json!({}))).evaluate(&rules).unwrap();
        verdict.notes.iter().any(|note| note.text.plain(Lang::En).contains("eases the end lengths"))
    };
    // The annex gives C24 2.0/4.0.
    assert!(warns(0.65) && !warns(0.5));
}

#[test]
fn an_own_rule_is_listed_only_where_it_is_used() {
    let double = |strut: f64| notes(&case("Double step", json!({ "loads": one_load(strut, 0.0, 0.0) })));
    assert!(double(50.0).contains("no more than S_d") && !double(400.0).contains("no more than S_d"));
    assert!(notes(&front(json!({}))).contains("equivalent moment") && !double(50.0).contains("equivalent moment"));
}

#[test]
fn an_own_grade_and_strut_as_sill_act_as_the_named_grade() {
    let values = json!({ "family": "softwood", "f_m_k": 24, "f_t_0_k": 14.5, "f_c_0_k": 21, "f_c_90_k": 2.5, "f_v_k": 4, "e_0_05": 7400, "g_05": 460, "rho_k": 350 });
    let own = front(
        json!({ "sill": { "grade": { "name": "Mine", "values": values } }, "strut": { "grade": "D80", "grade_as_sill": true } }),
    );
    assert_eq!(verdict(&own).checks, verdict(&front(json!({}))).checks);
}

#[test]
fn bad_input_is_refused_by_name() {
    for (changes, words) in [
        (json!({ "angle": 4 }), &["angle", "between 5° and 85°"][..]),
        (json!({ "sill": { "height": 0 } }), &["Sill (chord), Depth", "[sill.height]"]),
        (json!({ "sill": { "width": -140 } }), &["[sill.width]"]),
        (json!({ "strut": { "length": 1e12 } }), &["[strut.length]"]),
        (json!({ "strut": { "grade": "C99" } }), &["C99", "[strut.grade]"]),
        (json!({ "service_class": 4 }), &["[service_class]"]),
        (json!({ "front_depth": null }), &["A value is needed", "[front_depth]"]),
        (json!({ "front_depth": 170 }), &["does not fit the strut"]),
        (json!({ "front_depth": 240, "strut": { "height": 300 } }), &["cuts through the sill"]),
        (json!({ "shape": "heel", "heel_depth": 40, "angle": 80 }), &["does not fit the strut", "[heel_depth]"]),
        (json!({ "shape": "double", "heel_depth": 50 }), &["shallower than the heel"]),
        (json!({ "bolt": { "diameter": 59 }, "strut": { "width": 60 } }), &["as wide as the member"]),
        (json!({ "loads": one_load(-5.0, 0.0, 0.0) }), &["Combination 1", "tension", "[loads.0.strut]"]),
        (json!({ "loads": one_load(1e300, 0.0, 0.0) }), &["[loads.0.strut]"]),
        (json!({ "loads": [] }), &["No load combination"]),
        (json!({ "loads": [{ "duration": "short", "strut": 1, "enabled": false }] }), &["No load combination"]),
        (json!({ "loads": [{ "duration": "short", "strut": 1, "k_mod": 0 }] }), &["[loads.0.k_mod]"]),
    ] {
        assert_says(&refusal(&front(changes)), words);
    }
}

#[test]
fn creep_is_checked_with_lower_moduli_or_else_open() {
    // In service class 2 the moduli fall to 1/1.8. Buckling about z then is that of a strut √1.8 times as long.
    let strut = |length: f64, class: u32| {
        let loads = json!([{ "duration": "permanent", "strut": 30 }]);
        front(json!({ "shape": "breast", "service_class": class, "strut": { "length": length }, "loads": loads }))
    };
    for length in [2000.0, 4000.0, 6000.0, 8000.0] {
        let longer = strut(length * 1.8_f64.sqrt(), 1);
        let holds = utilisation(&longer, "strut_y").max(utilisation(&longer, "strut_z")) <= 1.0;
        assert_eq!(state(&strut(length, 2), "creep"), if holds { "checked" } else { "open" }, "{length}");
    }
    assert_eq!(
        [(2000.0, 2), (8000.0, 2), (8000.0, 1)].map(|it| state(&strut(it.0, it.1), "creep")),
        ["checked", "open", "not_applicable"]
    );
}
