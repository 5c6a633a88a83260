//! The fasteners as a group, by row and singly; their lengths and their stiffness.

use super::*;
use holzfuge::project::results;

fn ids(joint: &Value) -> Vec<String> {
    verdict(joint).checks.into_iter().map(|check| check.id).collect()
}

fn nailed(fastener: Value) -> Value {
    let fastener = with(json!({ "kind": "nail", "diameter": 4, "f_u": 600 }), fastener);
    splice(
        json!({ "fastener": fastener, "layers": layers(&[(1, 40.0), (2, 100.0)]), "loads": load(2.0, 0.0, 0.0)["loads"] }),
    )
}

#[test]
fn only_a_symmetric_stack_of_two_members_pools_its_planes() {
    assert_eq!(ids(&splice(json!({}))), ["total", "row_1", "net_1", "row_2", "net_2"]);
    let lopsided = splice(json!({ "layers": layers(&[(2, 36.0), (1, 48.0), (2, 60.0)]) }));
    assert_eq!(ids(&lopsided)[..4], ["plane_1", "plane_2", "total", "tilting"]);
}

#[test]
fn a_force_that_reverses_is_raised() {
    let loads = json!([{ "duration": "medium", "n": [20] }, { "duration": "long", "n": [-8] }]);
    let raised = splice(json!({ "loads": [{ "duration": "medium", "n": [24] }] }));
    assert_same(utilisation(&splice(json!({ "loads": loads })), "reversal"), utilisation(&raised, "total"));
    let moments = json!([{ "duration": "medium", "m": [1] }, { "duration": "long", "m": [-1] }]);
    let (reversing, raised) =
        (splice(json!({ "loads": moments })), splice(json!({ "loads": [{ "duration": "long", "m": [-1.5] }] })));
    assert_same(utilisation(&reversing, "reversal"), utilisation(&raised, "fastener"));
    assert_eq!([state(&reversing, "reversal"), state(&raised, "reversal")], ["checked", "not_applicable"]);
    let noise =
        json!([{ "duration": "medium", "n": [20], "v": [0.01] }, { "duration": "long", "n": [9], "v": [-0.01] }]);
    assert_eq!(state(&splice(json!({ "loads": noise })), "reversal"), "not_applicable");
}

#[test]
fn the_largest_force_need_not_govern() {
    // Under a pure moment, the fasteners at ±100 along the grain press across it; those at ±110 across press along it.
    let mut joint = splice(load(0.0, 0.0, 1.0));
    joint["group"] = json!({ "points": [[100, 0], [-100, 0], [0, 110], [0, -110]] });
    let joint = (0..2).fold(joint, |joint, k| with_member(joint, k, json!({ "height": 400, "end": 250 })));
    assert_same(traced(&joint, "fastener", "F_d"), 1e6 * 100.0 / (2.0 * (100.0 * 100.0 + 110.0 * 110.0)));
    assert_same(traced(&joint, "fastener", "α_1,I"), 90.0);
}

#[test]
fn rows_come_from_the_coordinates() {
    let n_ef = |y: f64| {
        let mut joint = splice(json!({}));
        joint["group"] = json!({ "points": [[-40, 0], [20, y], [100, 0]] });
        let joint = (0..2).fold(joint, |joint, k| with_member(joint, k, json!({ "height": 200 })));
        traced(&joint, "total", "n_ef,I")
    };
    // Dowels within their least a₂ of 36 mm are one row.
    assert_same(n_ef(35.9), 3_f64.powf(0.9) * (60.0_f64 / 156.0).powf(0.25));
    assert_same(n_ef(36.0), 1.0 + 2_f64.powf(0.9) * (140.0_f64 / 156.0).powf(0.25));
}

#[test]
fn forces_given_elsewhere_are_moved_to_the_centroid() {
    let moved = verdict(&splice(with(load(10.0, 2.0, 0.1), json!({ "forces_at": [-150, 20] }))));
    let direct = verdict(&splice(load(10.0, 2.0, 0.1 - 0.150 * 2.0 - 0.020 * 10.0)));
    assert_eq!(moved.checks.len(), direct.checks.len());
    moved.checks.iter().zip(direct.checks).for_each(|(a, b)| assert_same(a.utilisation, b.utilisation));
}

#[test]
fn the_penetration_follows_from_the_length() {
    assert_same(traced(&nailed(json!({ "length": 90 })), "plane_1", "t_2"), 50.0);
    assert_same(traced(&nailed(json!({ "length": 200 })), "plane_1", "t_2"), 100.0);
    assert!(
        holds(&nailed(json!({ "length": 72 })), "penetration")
            && !holds(&nailed(json!({ "length": 71 })), "penetration")
    );
    assert_says(&refusal(&nailed(json!({ "length": 40 }))), &["too short for member 2", "[fastener.length]"]);
    assert_same(traced(&splice(json!({ "fastener": { "length": 110 } })), "total", "t_1"), 31.0);
}

#[test]
fn withdrawal_is_computed_unless_it_is_declared() {
    let f_ax = |fastener: Value| traced(&nailed(with(fastener, json!({ "rope_effect": true }))), "plane_1", "F_ax,Rk");
    let (shank, head) = (20e-6 * 350.0 * 350.0, 70e-6 * 350.0 * 350.0);
    assert_same(f_ax(json!({ "length": 100 })), shank * 4.0 * 60.0);
    assert_same(f_ax(json!({ "length": 80 })), shank * 4.0 * 40.0 * 0.5);
    assert_same(f_ax(json!({ "length": 140, "head_diameter": 6 })), shank * 4.0 * 40.0 + head * 36.0);
    assert_same(f_ax(json!({ "length": 100, "f_ax_rk": 0.3 })), 300.0);

    let screw = |more: Value| {
        f_ax(with(json!({ "kind": "screw", "diameter": 6, "core_diameter": 4, "length": 120, "f_head": 90 }), more))
    };
    let thread = |l: f64| 0.52 * 6_f64.powf(-0.5) * l.powf(-0.1) * 350_f64.powf(0.8) * 6.0 * l * 0.75;
    assert_same(screw(json!({})), thread(80.0));
    assert_same(screw(json!({ "thread_length": 50 })), thread(50.0));
    assert_same(screw(json!({ "f_head": 10 })), 10.0 * 144.0);
    // Eq. 8.40b, with ρ_k = 310 and 400.
    for (grade, factor) in [("C16", f64::powf(310.0 / 350.0, 0.8)), ("C40", 1.0)] {
        let mut joint = nailed(json!({
            "kind": "screw", "diameter": 6, "core_diameter": 4, "length": 120, "f_head": 10, "rope_effect": true,
        }));
        joint["members"][0]["material"] = grade.into();
        assert_same(traced(&joint, "plane_1", "F_ax,Rk"), 10.0 * 144.0 * factor);
    }
    assert_same(screw(json!({ "f_tens": 2 })), 2000.0);
    assert_says(&refusal(&nailed(json!({ "rope_effect": true, "shank": "profiled" }))), &["[fastener.f_ax_rk]"]);
}

#[test]
fn the_springs_are_in_the_json_output() {
    let springs = |joint: &Value| results::json(&position(joint), &verdict(joint), Lang::En)["stiffness"].clone();
    // NTNU TKT4211 C4 has 9630 N/mm for each plane, and 3.4·10⁶ N/mm in all.
    let seven = springs(&case("Seven slotted-in plates", json!({})));
    assert_near(number(&seven["planes"][0]), 9630.0, 5.0);
    assert_near(number(&seven["k_ser"]), 3.4e6, 0.05e6);
    assert_same(number(&seven["k_u"]), number(&seven["k_ser"]) * 2.0 / 3.0);
    assert_same(number(&seven["k_phi"]) * 1e6, 14.0 * number(&seven["planes"][0]) * 50.0 * (60.0 * 60.0 + 36.0 * 36.0));
    assert_same(number(&seven["clearance"]), 1.0);
    assert_same(number(&springs(&nailed(json!({})))["planes"][0]), 420_f64.powf(1.5) * 4_f64.powf(0.8) / 30.0);
    let stapled = nailed(json!({ "kind": "staple", "diameter": 2 }));
    assert_same(number(&springs(&stapled)["planes"][0]), 420_f64.powf(1.5) * 2_f64.powf(0.8) / 80.0);
}

#[test]
fn a_washer_or_head_that_is_given_must_be_as_large_as_the_rules_presume() {
    let rope = ("fastener.rope_effect", "true");
    let washer = |size: &str| holds(&template("splice", &[rope, ("fastener.washer_diameter", size)]), "head");
    let head = |size: &str| {
        holds(&template("sheathing", &[rope, ("members.0.density", "550"), ("fastener.head_diameter", size)]), "head")
    };
    assert_eq!([washer("36"), washer("35"), head("5.6"), head("5.5")], [true, false, true, false]);
}
