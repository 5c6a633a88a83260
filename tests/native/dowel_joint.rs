//! Dowel-type joints. Values without a named source are model-computed from the formulas written out here.

use crate::support::*;
use holzfuge::form::Control;
use holzfuge::joints::Kind;
use holzfuge::project::Position;
use holzfuge::standards::annex::Rules;
use holzfuge::standards::spacing::SpacingRule;
use holzfuge::text::Lang;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

pub fn fasteners() -> impl Strategy<Value = Value> {
    let bolts = (select(&["dowel", "fitted_bolt", "bolt", "threaded_rod", "screw"][..]), 6.0..24.0);
    let nails = (select(&["nail", "screw"][..]), 2.5..6.0);
    (prop_oneof![4 => bolts, 1 => nails, 1 => (Just("staple"), 1.2..2.5)], 300.0..900.0, any::<[bool; 2]>()).prop_map(|((kind, d), f_u, [rope, drilled])| {
        let declared = ["nail", "screw", "staple"].contains(&kind).then_some(0.4);
        json!({ "kind": kind, "diameter": d, "core_diameter": 0.7 * d, "f_u": f_u, "rope_effect": rope, "f_ax_rk": declared, "predrilled": drilled })
    })
}

fn layers() -> impl Strategy<Value = Value> {
    let material =
        prop_oneof![8 => grades(), 2 => Just("steel"), 1 => select(&["plywood", "osb", "particleboard"][..])];
    let angle = prop_oneof![select(&[0.0, 90.0, 180.0][..]), -180.0..360.0];
    (material, 10.0..140.0, angle, -20.0..20.0, -5.0..5.0).prop_map(|(material, t, angle, n, v): (_, f64, f64, f64, f64)| {
        let thickness = if material == "steel" { t / 8.0 } else { t };
        json!([{ "material": material, "thickness": thickness, "angle": angle, "density": (material == "plywood").then_some(500) }, n, v])
    })
}

/// Stacks in balance, a third of them symmetric.
pub fn joints() -> impl Strategy<Value = Value> {
    let method = select(&["din1052", "din1052", "ec5", "ec5", "simplified"][..]);
    (method, fasteners(), prop::collection::vec(layers(), 2..6), prop::bool::weighted(0.33), (1..4, 1..5), durations())
        .prop_map(|(method, fastener, mut layers, mirror, (rows, per_row), duration)| {
            let balancing = layers.len();
            if mirror {
                layers.extend(layers.clone().into_iter().rev().skip(1));
            }
            let column = |i: usize| layers.iter().map(|layer| layer[i].clone()).collect::<Value>();
            json!({
                "type": "dowel_joint", "service_class": 2, "method": method, "layers": column(0), "entry": "balance", "balance_layer": balancing,
                "pattern": { "rows": rows, "per_row": per_row, "a1": 8.0 * fastener["diameter"].as_f64().unwrap() }, "fastener": fastener,
                "loads": [{ "duration": duration, "n": column(1), "v": column(2) }],
            })
        })
        .prop_filter("it must be valid", is_valid)
}

/// One fastener through layers in line, each as material and thickness, with 1 kN in every plane.
pub fn splice(method: &str, fastener: Value, layers: &[(&str, f64)]) -> Value {
    let stack: Value = layers
        .iter()
        .enumerate()
        .map(|(i, (material, t))| json!({ "material": material, "thickness": t, "angle": i % 2 * 180 }))
        .collect();
    json!({
        "type": "dowel_joint", "service_class": 1, "method": method, "fastener": fastener, "pattern": { "rows": 1, "per_row": 1 }, "layers": stack,
        "entry": "splice", "loads": [{ "duration": "short", "total": layers.len() - 1, "k_mod": 1, "accidental": true }],
    })
}

/// In N; with k_mod = γ_M = 1 it is the characteristic value.
pub fn capacity(joint: &Value) -> f64 {
    1000.0 / utilisation(joint, "plane_1")
}

pub fn dowel() -> Value {
    json!({ "kind": "dowel", "diameter": 12, "f_u": 360 })
}

/// Of that dowel in C24.
const F_H: f64 = 0.082 * 0.88 * 350.0;

fn m_y() -> f64 {
    0.3 * 360.0 * 12_f64.powf(2.6)
}

#[test]
fn reversing_the_stack_changes_nothing() {
    for_all(400, joints(), |joint| {
        let (mut reversed, count) = (joint.clone(), joint["layers"].as_array().unwrap().len());
        for list in ["/layers", "/loads/0/n", "/loads/0/v"] {
            reversed.pointer_mut(list).unwrap().as_array_mut().unwrap().reverse();
        }
        reversed["balance_layer"] = json!(count + 1 - number(&joint["balance_layer"]) as usize);
        let (before, after) = (verdict(&joint), verdict(&reversed));
        assert_eq!(before.checks.len(), after.checks.len());
        for check in before.checks {
            let id = check
                .id
                .strip_prefix("plane_")
                .map_or(check.id.clone(), |plane| format!("plane_{}", count - plane.parse::<usize>().unwrap()));
            assert_same(after.check(&id).unwrap().utilisation, check.utilisation);
        }
    });
}

#[test]
fn turning_the_whole_joint_changes_nothing() {
    for_all(400, (joints(), -360.0..360.0), |(joint, turn): (Value, f64)| {
        let mut turned = joint.clone();
        turned["layers"]
            .as_array_mut()
            .unwrap()
            .iter_mut()
            .for_each(|layer| layer["angle"] = json!(number(&layer["angle"]) + turn));
        let (before, after) = (verdict(&joint), verdict(&turned));
        assert_eq!((before.checks.len(), before.passed()), (after.checks.len(), after.passed()));
        before.checks.iter().zip(after.checks).for_each(|(a, b)| assert_same(b.utilisation, a.utilisation));
    });
}

#[test]
fn angles_fold_into_0_to_90_degrees() {
    for (angle, folded) in [(200, 20.0), (-30, 30.0), (110, 70.0), (270, 90.0), (360, 0.0), (-180, 0.0)] {
        let mut joint = with(
            splice("ec5", dowel(), &[("C24", 60.0); 2]),
            json!({ "entry": "balance", "balance_layer": 2, "loads": [{ "duration": "short", "n": [1, 0] }] }),
        );
        joint["layers"][1]["angle"] = json!(angle);
        assert_same(traced(&joint, "plane_1", "α_2,I"), folded);
        let (sin, cos) = f64::to_radians(folded).sin_cos();
        assert_same(traced(&joint, "plane_1", "f_h,k,2,I"), F_H / (1.53 * sin * sin + cos * cos));
    }
}

/// A symmetric stack is thickened on both sides: once unsymmetric, its outer planes are judged more strictly.
#[test]
fn a_thicker_layer_never_lowers_the_capacity_of_a_plane() {
    for_all(400, (joints(), any::<prop::sample::Index>(), 1.0..3.0), |(joint, layer, factor): (Value, _, f64)| {
        let (mut thicker, count) = (joint.clone(), joint["layers"].as_array().unwrap().len());
        let i = layer.index(count);
        for i in if verdict(&joint).check("tilting").is_none() { vec![i, count - 1 - i] } else { vec![i] } {
            thicker["layers"][i]["thickness"] = json!(number(&joint["layers"][i]["thickness"]) * factor);
        }
        for check in verdict(&joint).checks.iter().filter(|check| check.id.starts_with("plane")) {
            assert!(utilisation(&thicker, &check.id) <= check.utilisation * (1.0 + 1e-9));
        }
    });
}

#[test]
fn capacity_is_continuous_and_linear_from_thin_to_thick_plate() {
    for_all(
        200,
        (select(&["din1052", "ec5", "simplified"][..]), 20.0..200.0, any::<bool>()),
        |(method, timber, double)| {
            let at = |t: f64| {
                capacity(&splice(
                    method,
                    dowel(),
                    &[("steel", t), ("C24", timber), ("steel", t)][..if double { 3 } else { 2 }],
                ))
            };
            assert_near(at(6.0 + 1e-7), at(3.0), 0.01);
            assert_near(at(12.0 - 1e-7), at(20.0), 0.01);
            assert_same(at(7.5), 0.75 * at(6.0) + 0.25 * at(12.0));
        },
    );
}

#[test]
fn the_order_of_combinations_changes_no_result() {
    for_all(150, (joints(), any::<[bool; 2]>()), |(joint, [skewed, accidental])| {
        let first = joint["loads"][0].clone();
        let scaled = |list: &Value| list.as_array().unwrap().iter().map(|force| number(force) * 0.9).collect::<Value>();
        let mut second = json!({ "duration": "permanent", "accidental": accidental, "n": scaled(&first["n"]), "v": scaled(&first["v"]) });
        if skewed && joint["method"] != "simplified" {
            second["v"][0] = json!(7);
        }
        let of = |loads: Value| verdict(&with(joint.clone(), json!({ "loads": loads })));
        let alone = [of(json!([first])), of(json!([second]))];
        let both = [of(json!([first, second])), of(json!([second, first]))];
        let [forwards, backwards] = both.each_ref().map(|it| it.check("reversal").map_or(0.0, |it| it.utilisation));
        assert_same(forwards, backwards);
        for check in both.iter().flat_map(|both| &both.checks).filter(|check| check.id != "reversal") {
            assert_same(
                check.utilisation,
                alone.iter().filter_map(|it| Some(it.check(&check.id)?.utilisation)).fold(0.0, f64::max),
            );
        }
    });
}

#[test]
fn nails_with_rope_effect_as_in_porteous_and_kermani() {
    let nailed = |d: f64, f_u: u32, f_ax: f64, layers: [(&str, f64, u32); 2]| {
        let mut joint = splice(
            "ec5",
            json!({ "kind": "nail", "diameter": d, "f_u": f_u, "rope_effect": true, "f_ax_rk": f_ax / 1000.0 }),
            &layers.map(|it| (it.0, it.1)),
        );
        (0..2).for_each(|i| joint["layers"][i]["density"] = json!(layers[i].2));
        joint
    };
    let timber = nailed(3.35, 600, 36.88, [("C24", 36.0, 340), ("C24", 29.0, 340)]);
    assert_near(capacity(&timber), 812.12, 0.01);
    assert_same(traced(&timber, "plane_1", "F_v,Rk,e,I"), capacity(&timber));
    let plywood = nailed(3.0, 650, 233.47, [("plywood", 12.0, 630), ("C24", 38.0, 320)]);
    assert_near(capacity(&plywood), 764.0, 0.5);
    assert_same(traced(&plywood, "plane_1", "F_v,Rk,d,I"), capacity(&plywood));
}

#[test]
fn the_axial_capacity_of_a_bolt_takes_characteristic_strengths() {
    let bolt = json!({ "kind": "bolt", "diameter": 12, "f_u": 400, "rope_effect": true });
    let f_ax = |bolt: &Value, layers: &[(&str, f64)]| {
        traced(
            &with(splice("ec5", bolt.clone(), layers), json!({ "loads": [{ "duration": "permanent", "total": 1 }] })),
            "plane_1",
            "F_ax,Rk",
        )
    };
    let ring = |outer: f64| std::f64::consts::FRAC_PI_4 * (outer * outer - 169.0);
    assert_same(f_ax(&bolt, &[("D30", 80.0), ("C24", 80.0)]), 3.0 * 2.5 * ring(36.0));
    // Porteous and Kermani print 1.26 × 10⁴ N for an M12 under a 12 mm plate, and 3.37 × 10⁴ N in tension.
    assert_near(f_ax(&bolt, &[("steel", 12.0), ("C24", 80.0), ("steel", 12.0)]), 12_600.0, 50.0);
    assert_near(f_ax(&with(bolt, json!({ "washer_diameter": 150 })), &[("C24", 80.0); 2]), 33_700.0, 50.0);
}

#[test]
fn the_rope_effect_is_capped_by_kind() {
    for (kind, shank, cap) in [
        ("dowel", "round", 0.0),
        ("bolt", "round", 0.25),
        ("nail", "round", 0.15),
        ("nail", "square", 0.25),
        ("nail", "profiled", 0.5),
        ("screw", "round", 1.0),
    ] {
        let fastener = |rope: bool| json!({ "kind": kind, "shank": shank, "diameter": 6, "core_diameter": 4, "f_u": 600, "rope_effect": rope, "f_ax_rk": 900 });
        let [bare, roped] = [false, true].map(|rope| capacity(&splice("ec5", fastener(rope), &[("C24", 200.0); 2])));
        assert_same(roped, bare * (1.0 + cap));
    }
}

#[test]
fn each_fastener_has_its_own_strengths() {
    let two_hinges = |m_y: f64, f: f64, d: f64| 1.15 * (2.0 * m_y * f * d).sqrt();
    let (nailed, drilled) = (|d: f64| 28.7 * d.powf(-0.3), |d: f64| 28.7 * (1.0 - 0.01 * d));
    let round = |d: f64| 0.3 * 600.0 * d.powf(2.6);
    for (fastener, expected) in [
        (
            json!({ "kind": "threaded_rod", "diameter": 12, "core_diameter": 10 }),
            two_hinges(round(11.0), drilled(12.0), 12.0),
        ),
        (json!({ "kind": "screw", "diameter": 6, "core_diameter": 4 }), two_hinges(round(4.4), nailed(4.4), 4.4)),
        (
            json!({ "kind": "screw", "diameter": 10, "core_diameter": 6.5 }),
            two_hinges(round(7.15), drilled(7.15), 7.15),
        ),
        (
            json!({ "kind": "nail", "diameter": 4, "shank": "square", "predrilled": true }),
            two_hinges(1.5 * round(4.0), drilled(4.0), 4.0),
        ),
        (json!({ "kind": "nail", "diameter": 4, "m_y": 5000 }), two_hinges(5000.0, nailed(4.0), 4.0)),
        (json!({ "kind": "staple", "diameter": 2 }), 2.0 * two_hinges(1200.0, nailed(2.0), 2.0)),
        (json!({ "kind": "staple", "diameter": 2, "flat_crown": true }), 1.4 * two_hinges(1200.0, nailed(2.0), 2.0)),
    ] {
        assert_same(capacity(&splice("ec5", with(fastener, json!({ "f_u": 600 })), &[("C24", 300.0); 2])), expected);
    }
}

#[test]
fn a_panel_has_its_own_embedment_strength_and_k_mod() {
    let joint = with(
        splice("ec5", dowel(), &[("osb", 15.0), ("C24", 200.0)]),
        json!({ "service_class": 2, "loads": [{ "duration": "medium", "total": 1 }] }),
    );
    let f_h = 50.0 * 12_f64.powf(-0.6) * 15_f64.powf(0.2);
    assert_same(capacity(&joint), f_h * 15.0 * 12.0 * (0.55_f64 * 0.8).sqrt() / 1.3);
}

#[test]
fn steel_plates_in_each_method() {
    let design = |method: &str, layers: &[(&str, f64)]| {
        capacity(&with(
            splice(method, dowel(), layers),
            json!({ "loads": [{ "duration": "short", "total": layers.len() - 1 }] }),
        )) / 0.9
    };
    let hinge = (m_y() * F_H * 12.0).sqrt();
    assert_same(design("ec5", &[("steel", 4.0), ("C24", 30.0)]), 0.4 * F_H * 360.0 / 1.3);
    assert_same(design("din1052", &[("steel", 4.0), ("C24", 30.0)]), (2_f64.sqrt() - 1.0) * F_H * 360.0 / 1.3);
    assert_same(design("din1052", &[("steel", 4.0), ("C24", 200.0)]), 2_f64.sqrt() * hinge / 1.2);
    assert_same(design("din1052", &[("C24", 200.0), ("steel", 2.0), ("C24", 200.0)]), 2.0 * hinge / 1.1);
    let u = 1.15 * (m_y() / (F_H * 12.0)).sqrt();
    assert_same(design("simplified", &[("steel", 12.0), ("C24", 30.0)]), 2.0 * hinge * 30.0 / (4.0 * u) / 1.1);
    assert_same(
        design("simplified", &[("steel", 4.0), ("C24", 30.0), ("steel", 4.0)]),
        2_f64.sqrt() * hinge * 30.0 / (8_f64.sqrt() * u) / 1.1,
    );
}

#[test]
fn the_effective_number_of_nails_follows_k_ef() {
    for (a1, k_ef) in [(16, 0.5), (28, 0.7), (34, 0.775), (40, 0.85), (56, 1.0), (90, 1.0)] {
        let nail = json!({ "kind": "nail", "diameter": 4, "f_u": 600, "predrilled": true });
        let joint =
            with(splice("ec5", nail, &[("C24", 60.0); 2]), json!({ "pattern": { "rows": 2, "per_row": 5, "a1": a1 } }));
        assert_same(traced(&joint, "plane_1", "n_ef,I"), 2.0 * 5_f64.powf(k_ef));
    }
}

#[test]
fn a_layer_may_have_its_own_rows() {
    let mut joint =
        with(splice("ec5", dowel(), &[("C24", 60.0); 2]), json!({ "pattern": { "rows": 4, "per_row": 1 } }));
    joint["layers"][1]["pattern"] = json!({ "rows": 1, "per_row": 4, "a1": 78 });
    assert_same(traced(&joint, "plane_1", "n_ef,I"), 4_f64.powf(0.9) * 0.5_f64.powf(0.25));
    joint["layers"][1]["pattern"]["per_row"] = json!(3);
    assert_says(&refusal(&joint), &["has 3 fasteners, but the joint has 4"]);
}

#[test]
fn spacings_and_penetration_are_conditions() {
    assert_eq!(SpacingRule::Dowel.required(10.0, 1.0, 0.0), [50.0, 30.0, 80.0, 40.0, 30.0, 30.0]);
    assert_eq!(SpacingRule::Dowel.required(20.0, 0.0, 1.0), [60.0, 60.0, 140.0, 140.0, 80.0, 60.0]);
    assert_eq!(SpacingRule::Bolt.required(20.0, 0.0, 1.0), [80.0, 80.0, 140.0, 140.0, 80.0, 60.0]);
    // These three as in the LVL Handbook Europe 2025, Table 5.1.
    assert_eq!(SpacingRule::Nail { rho_k: 420.0 }.required(5.0, 1.0, 1.0), [60.0, 25.0, 75.0, 50.0, 50.0, 25.0]);
    assert_eq!(SpacingRule::Nail { rho_k: 480.0 }.required(4.0, 1.0, 1.0), [60.0, 28.0, 80.0, 60.0, 36.0, 28.0]);
    assert_eq!(SpacingRule::PredrilledNail.required(4.0, 1.0, 1.0), [20.0, 16.0, 48.0, 28.0, 20.0, 12.0]);

    let spaced = |a1: f64| case("Double shear", json!({ "pattern": { "a1": a1 } }));
    assert!(verdict(&spaced(60.0)).passed() && !holds(&spaced(59.9), "spacing_a1"));
    let nailed =
        |grade, t| splice("ec5", json!({ "kind": "nail", "diameter": 4, "f_u": 600 }), &[(grade, t), ("steel", 2.0)]);
    assert!(holds(&nailed("C24", 32.0), "penetration") && !holds(&nailed("C24", 31.0), "penetration"));
    assert!(!holds(&nailed("D40", 60.0), "predrilling"));
}

#[test]
fn the_notes_explain_mixed_modes_tilting_and_unchecked_passing() {
    assert_says(&unchecked(&case("Fourteen planes", json!({}))), &["steel plates"]);
    assert_says(
        &notes(&splice("ec5", dowel(), &[("C24", 90.0), ("C24", 90.0), ("C24", 20.0), ("C24", 90.0), ("C24", 90.0)])),
        &["8.1.3"],
    );
    // The five plane forces are equal, so the whole force gives five times the 0.46988 of the reference case.
    assert_says(&notes(&case("Five planes", json!({}))), &["= 2.35", "eq. 6 and 7"]);
    let mut steel = case("Force passes through a layer", json!({}));
    steel["layers"][0]["material"] = json!("steel");
    assert!(verdict(&steel).check("pass_through").is_none());
    assert_says(&unchecked(&steel), &["runs on through layer 2"]);
}

#[test]
fn the_tables_give_every_mode_and_the_other_methods() {
    let (input, rules) = (case("Four planes", json!({})), Rules::default());
    let verdict = verdict(&input);
    let tables = position(&input).joint.tables(&rules, &verdict, verdict.governing());
    let rows = |i: usize| {
        tables[i]
            .rows
            .iter()
            .map(|row| row.cells.iter().map(|cell| cell.plain(Lang::En) + "|").collect::<String>())
            .collect::<Vec<_>>()
    };
    let other = self::verdict(&case("Four planes", json!({ "method": "ec5" }))).utilisation();
    assert_says(&rows(0)[1], &["EN 1995-1-1", &format!("|{other:.2}|")]);
    let count = |words: &str| rows(2).iter().filter(|row| row.contains(words)).count();
    assert_eq!([count("|"), count("governs"), count("outer plane only"), count("no middle member")], [28, 4, 4, 6]);
}

#[test]
fn every_starting_point_passes_and_is_legible() {
    let mut position = Position::example(Kind::Dowel, Lang::En);
    let Control::Choice { items, .. } = position.form().field("template").unwrap().control.clone() else { panic!() };
    assert_eq!(items.len(), 6);
    for item in &items[1..] {
        position.edit("template", &item.key).unwrap();
        let input = serde_json::to_value(&position).unwrap();
        assert!(verdict(&input).passed() && input["method"] == "ec5", "{}", item.key);
        crate::drawings::layouts(&input, 350.0, holzfuge::drawing::Fit::Fill)
            .iter()
            .for_each(crate::drawings::assert_legible);
    }
}

#[test]
fn the_stack_editor_takes_the_forces_along() {
    let after = |name: &str, edits: &[(&str, &str)]| {
        let mut position = position(&case(name, json!({})));
        edits.iter().for_each(|(path, typed)| position.edit(path, typed).unwrap());
        serde_json::to_value(&position).unwrap()
    };
    let mirrored = after("Double shear", &[("layers.mirror", "")]);
    assert_eq!(mirrored["loads"][0]["n"], json!([15.0, 30.0, 30.0, 30.0, 15.0]));
    assert!(verdict(&mirrored).check("tilting").is_none());
    assert_eq!(
        after("Double shear", &[("layers.add", ""), ("layers.1.up", ""), ("layers.2.remove", "")])["loads"][0]["n"],
        json!([30.0, 15.0, 0.0])
    );
    let spliced = after("Five planes", &[("entry", "splice")]);
    assert_eq!(spliced["loads"][0]["total"], json!(15.0));
    assert_near(utilisation(&spliced, "total"), 0.21797, 1e-5);
    let balanced = after("Double shear", &[("entry", "balance"), ("loads.0.n.0", "20"), ("entry", "layers")]);
    assert_eq!(balanced["loads"][0]["n"], json!([20.0, 35.0, 15.0]));
}

#[test]
fn bad_input_is_refused_by_name() {
    let forces =
        |forces: Value| case("Double shear", json!({ "loads": [with(forces, json!({ "duration": "short" }))] }));
    for (input, words) in [
        (forces(json!({ "n": [15, 31, 15] })), &["out of balance", "1.00 kN", "180°"][..]),
        (forces(json!({ "n": [15, 15] })), &["“n” has 2 values, but the stack has 3 layers"]),
        (forces(json!({ "n": [15, 30, 15], "v": [0] })), &["“v” has 1 values"]),
        (forces(json!({ "n": [15, 30, 15], "total": 99 })), &["“total”"]),
        (splice("ec5", dowel(), &[("C24", 60.0), ("steel", 5.0), ("steel", 5.0)]), &["Layers 2 and 3 are both steel"]),
        (splice("ec5", dowel(), &[("C24", 60.0)]), &["2 to 32 layers"]),
        (splice("ec5", dowel(), &[("C24", 60.0); 33]), &["2 to 32 layers"]),
        (splice("ec5", dowel(), &[("plywood", 20.0), ("C24", 60.0)]), &["[layers.0.density]"]),
        (
            with(splice("ec5", dowel(), &[("osb", 20.0), ("C24", 60.0)]), json!({ "service_class": 3 })),
            &["service class 3"],
        ),
        (
            case("Double shear", json!({ "fastener": { "diameter": 5 } })),
            &["between 6 mm and 30 mm", "[fastener.diameter]"],
        ),
        (case("Nail", json!({ "fastener": { "diameter": 10 } })), &["and 8 mm"]),
        (case("Nail", json!({ "fastener": { "rope_effect": true } })), &["[fastener.f_ax_rk]"]),
        (case("Double shear", json!({ "pattern": { "a1": null } })), &["[pattern.a1]"]),
        (case("Five planes", json!({ "method": "simplified" })), &["simplified method", "unsymmetric"]),
    ] {
        assert_says(&refusal(&input), words);
    }
}
