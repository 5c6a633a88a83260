//! Connections and nodes in fire. Values without a named source are model-computed, as written out in each test.

use crate::connection::{edited, layers, parts_list, under_en, with_member};
use crate::reports::{report, words};
use crate::support::*;
use crate::tasks::task;
use holzfuge::project::sizing::proposals;
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

/// GL24h of 300 with 2 × 75 mm on a plate of 160, and 3 × 3 dowels of 12 mm, for 30 minutes.
fn splice(changes: Value) -> Value {
    with(case_json("nodes/splice-r30")["positions"][0].clone(), changes)
}

fn in_fire(fire: Value) -> Value {
    splice(json!({ "fire": fire }))
}

fn broken(joint: &Value) -> Vec<String> {
    verdict(joint).conditions.into_iter().filter(|it| !it.holds).map(|it| it.id).collect()
}

pub fn joints() -> impl Strategy<Value = Value> {
    let cover = prop::option::weighted(0.3, (select(&["wood", "gypsum_a", "gypsum_f"][..]), 10.0..45.0));
    let minutes = prop_oneof![Just(30.0), 10.0..35.0, 35.0..60.0];
    let has_three = |it: &Value| it["layers"].as_array().is_some_and(|layers| layers.len() == 3);
    let joints = crate::connection::random::joints().prop_filter("three layers", has_three);
    let joints = joints.prop_map(|mut joint| {
        let thickness = number(&joint["layers"][0]["thickness"]);
        joint["layers"][2]["thickness"] = json!(thickness);
        joint
    });
    (prop_oneof![2 => joints.boxed(), 1 => crate::node::random::nodes().boxed()], minutes, 0..=2, any::<[bool; 2]>(), cover)
        .prop_map(|(joint, minutes, edges, [plugs, strips], cover)| {
            let cover = cover.map(|(material, thickness)| json!({ "material": material, "thickness": thickness }));
            with(joint, json!({ "fire": { "minutes": minutes, "exposed_edges": edges, "plugs": plugs, "strips": strips, "cover": cover } }))
        })
        .prop_filter("valid", is_valid)
}

#[test]
fn the_reference_splice_gives_its_expected_values() {
    let verdict = under_en(&splice(json!({})));
    for (id, value) in case_json("nodes/splice-r30.expected")[0]["model_computed"].as_object().unwrap() {
        assert_near(verdict.check(id).unwrap().utilisation, number(value), 1e-5);
    }
    assert!(verdict.passed());
}

#[test]
fn the_fasteners_are_checked_cold_in_what_a_fi_leaves() {
    // 1.5 · 0.7 · (30 − 20) = 10.5 mm.
    let forces = json!({ "loads": [{ "duration": "short", "n": [80], "v": [6], "m": [1] }] });
    let (hot, left) =
        (splice(forces.clone()), json!({ "fire": null, "layers": layers(&[(1, 64.5), (2, 10.0), (1, 64.5)]) }));
    let cold = with_member(with(splice(forces), left), 0, json!({ "height": 279, "end": 209.5 }));
    for id in ["total", "row_1", "fastener", "block_1", "shear_1", "splitting_1"] {
        assert_same(utilisation(&hot, &format!("fire.{id}")), utilisation(&cold, id));
    }
}

#[test]
fn the_residual_section_carries_a_share_of_the_forces() {
    // d_ef = 0.7 · 30 + 7 = 28 mm. The German annex leaves 0.4 of the strength to an outer layer that nothing holds.
    let expected = |share: f64, depth: f64| share * 40e3 / (47.0 * (depth - 36.0)) / (0.4 * 1.15 * 19.2);
    assert_same(utilisation(&splice(json!({})), "fire.net_1"), expected(0.6, 244.0));
    assert_same(
        utilisation(&in_fire(json!({ "eta_fi": 0.45, "exposed_edges": 0 })), "fire.net_1"),
        expected(0.45, 300.0),
    );
    let stored =
        splice(json!({ "loads": [], "load_cases": [{ "name": "Q", "action": "imposed_e", "n": [80.0 / 1.5] }] }));
    assert_near(utilisation(&stored, "fire.net_1"), expected(0.7, 244.0), 1e-9);
    // One edge moves the axis by 14 mm, which bends the section.
    assert!(utilisation(&in_fire(json!({ "exposed_edges": 1 })), "fire.net_1") > 1.05 * expected(0.6, 272.0));
}

#[test]
fn a_cover_replaces_a_fi_once_it_delays_the_charring_enough() {
    // Dowels need 30 − 10 min, or 30 − 24 behind type F. Wood chars at 0.9 √(450/350) = 1.02 mm/min.
    let covers = [
        ("gypsum_a", 12.0, false),
        ("gypsum_a", 12.5, true),
        ("gypsum_f", 7.0, false),
        ("gypsum_f", 7.5, true),
        ("wood", 20.0, false),
        ("wood", 21.0, true),
    ];
    for (material, thickness, suffices) in covers {
        let joint = in_fire(json!({ "cover": { "material": material, "thickness": thickness } }));
        assert_eq!(
            utilisation(&joint, "fire.total") == utilisation(&joint, "total"),
            suffices,
            "{material} {thickness}"
        );
        assert_same(utilisation(&joint, "fire.net_1"), utilisation(&splice(json!({})), "fire.net_1"));
    }
}

#[test]
fn each_detail_is_a_condition() {
    assert!(broken(&splice(json!({}))).is_empty());
    assert_eq!(broken(&in_fire(json!({ "strips": false }))), ["fire.plate_edges"]);
    assert!(broken(&with_member(in_fire(json!({ "strips": false })), 1, json!({ "height": 200 }))).is_empty());
    assert_eq!(broken(&with_member(splice(json!({})), 1, json!({ "height": 290 }))), ["fire.plate_edges"]);
    assert_eq!(broken(&splice(json!({ "fastener": { "kind": "bolt", "f_u": 400 } }))), ["fire.plugs"]);
    // 7 d = 84 mm behind the last dowel, and 10.5 more.
    assert_eq!(broken(&with_member(splice(json!({})), 0, json!({ "end": 178 }))), ["fire.end_distance_1"]);
    assert!(broken(&with_member(splice(json!({})), 0, json!({ "end": 178.5 }))).is_empty());
    // a_fi = 42 mm leaves 33 mm of the outer timbers, and 136 − 84 = 52 mm of the end.
    assert_eq!(broken(&in_fire(json!({ "minutes": 60 }))), ["fire.end_distance_1", "fire.thickness", "fire.plugs"]);
}

#[test]
fn a_section_that_burns_away_fails_with_the_reason() {
    let thin = splice(json!({ "fire": { "minutes": 60 }, "layers": layers(&[(1, 48.0), (2, 10.0), (1, 48.0)]) }));
    assert_eq!(broken(&thin), ["fire.section"]);
    assert_says(&words(&report(&project(&thin), Lang::En)), &["the fire leaves too little timber", "49 mm"]);
    assert_says(&refusal(&in_fire(json!({ "minutes": 61 }))), &["Fire duration", "60", "[fire.minutes]"]);
}

#[test]
fn the_inputs_name_a_fire_only_if_there_is_one() {
    let printed = |joint: &Value| words(&report(&project(joint), Lang::En)).to_lowercase();
    assert_says(&printed(&splice(json!({}))), &["fire resistance r30"]);
    assert!(!printed(&in_fire(Value::Null)).contains("fire resistance none"));
}

#[test]
fn outside_the_rules_the_entry_is_open_and_says_why() {
    let cases = [
        (json!({ "layers": layers(&[(1, 75.0), (2, 10.0), (1, 80.0)]) }), "three symmetric layers"),
        (json!({ "fastener": { "kind": "threaded_rod", "core_diameter": 9.8 } }), "dowels, bolts, nails"),
        (
            json!({ "fastener": { "kind": "bolt" }, "layers": layers(&[(2, 10.0), (1, 150.0), (2, 10.0)]) }),
            "without a cover of wood",
        ),
        (
            json!({ "loads": [{ "name": "Fire", "duration": "short", "n": [48], "accidental": true }] }),
            "all are accidental",
        ),
    ];
    for (changes, reason) in cases {
        let joint = splice(changes);
        assert_eq!(state(&joint, "fire"), "open");
        assert_says(&unchecked(&joint), &[reason]);
    }
    assert_eq!(state(&splice(json!({})), "fire_plate"), "open");
    assert_eq!(state(&with_member(splice(json!({})), 1, json!({ "mirrored": true })), "fire_plate"), "not_applicable");
    assert_eq!(
        state(&with_member(splice(json!({})), 1, json!({ "mirrored": true, "length": 678 })), "fire_plate"),
        "open"
    );
}

#[test]
fn outer_plates_need_wood_for_all_but_five_minutes() {
    // 1.5 · 0.7 · 25 = 26.25 mm.
    let plated =
        splice(json!({ "fastener": { "kind": "bolt" }, "layers": layers(&[(2, 10.0), (1, 150.0), (2, 10.0)]) }));
    for (thickness, suffices) in [(26.0, false), (26.5, true)] {
        let joint =
            with(plated.clone(), json!({ "fire": { "cover": { "material": "wood", "thickness": thickness } } }));
        assert_eq!(holds(&joint, "fire.cover"), suffices);
    }
}

#[test]
fn a_member_of_a_node_burns_as_its_connection_does() {
    let node = task("whole_splice", &[("fire.class", "R30")]);
    let width = number(&node["width"]) - 21.0;
    let cold = edited(&node, &[("fire.class", "none"), ("width", &width.to_string())]);
    assert_same(utilisation(&node, "member_2.fire.total"), utilisation(&cold, "member_2.total"));
    assert_eq!((state(&node, "member_1.fire"), state(&node, "fire_plate")), ("checked", "open"));
}

#[test]
fn a_simplified_truss_is_open_where_the_fire_takes_more_than_70_percent() {
    let node = task("node", &[("fire.class", "R30"), ("analysis", "simplified")]);
    // The reference case's tie is used to 0.72 and its post to 0.22, before the fire takes a seventh of their timber.
    assert_eq!([1, 3].map(|k| state(&node, &format!("member_{k}.fire_analysis"))), ["open", "not_applicable"]);
}

#[test]
fn a_condition_in_fire_names_its_member() {
    let conditions = verdict(&task("node", &[("fire.class", "R60")])).conditions;
    let in_fire = Vec::from_iter(conditions.iter().filter(|it| it.id.starts_with("member_1.fire.")));
    assert!(in_fire.iter().any(|it| it.id.ends_with("plugs")));
    for condition in in_fire {
        assert_says(&condition.text.plain(Lang::En), &["Tie"]);
    }
}

#[test]
fn proposals_pass_with_and_without_a_cover() {
    let joints = ["R30", "R60"].into_iter().flat_map(|class| {
        let edits = [("fire.class", class)];
        [
            edited(&splice(json!({ "fire": null, "clamped": true })), &edits),
            task("whole_splice", &edits),
            task("ridge", &edits),
            task("node", &edits),
        ]
    });
    for joint in joints {
        let offered = proposals(&position(&joint), &Rules::default());
        let sized = offered.iter().map(|it| serde_json::to_value(it.position.as_ref().expect("it passes")).unwrap());
        let sized = Vec::from_iter(sized);
        assert!(sized.iter().all(|it| verdict(it).passed()));
        assert_eq!(Vec::from_iter(sized.iter().map(|it| it["fire"]["cover"].is_object())), [false, true], "{joint}");
    }
}

#[test]
fn plugs_and_strips_reach_the_workshop() {
    // The dowels end 10.5 mm below both faces.
    let list = parts_list(&in_fire(json!({ "plugs": true })));
    assert_says(&list, &["9 dowels Ø 12 × 139", "18 wooden plugs, 10.5 mm long", "Wooden strips 10 × at least 10"]);
}
