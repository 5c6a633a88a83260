//! Floor diaphragms. Values without a named source are model-computed from the formulas written out here.

use crate::reports::{report, words};
use crate::support::*;
use holzfuge::joints::Kind;
use holzfuge::project::Position;
use holzfuge::text::Lang;
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value, json};

pub fn floors() -> impl Strategy<Value = Value> {
    let load = (durations(), -12.0..12.0, prop::bool::weighted(0.2))
        .prop_map(|(duration, w, accidental)| json!({ "duration": duration, "w": w, "accidental": accidental }));
    let places = prop_oneof![4 => vec(0.01..0.99, 1..9), 1 => vec(0.01..0.99, 17..30)];
    (vec(600.0..3500.0, 2..9), 2000.0..12_000.0, vec(15.0..45.0, 2..8), places, prop::option::of(0.0..900.0), vec(load, 1..5)).prop_map(
        |(panels, depth, layup, places, pivot, loads): (_, f64, _, Vec<f64>, _, _)| {
            let connectors: Vec<f64> = places.iter().map(|share| share * depth).collect();
            case("Floor", json!({ "panels": panels, "depth": depth, "layup": layup, "connectors": connectors, "pivot": pivot, "loads": loads }))
        },
    )
}

fn floor(changes: Value) -> Value {
    case("Floor", changes)
}

#[test]
fn the_starting_point_prints_the_published_figures() {
    let example = serde_json::to_value(Position::example(Kind::Diaphragm, Lang::En)).unwrap();
    let printed = words(&report(&project(&example), Lang::En));
    assert_says(
        &printed,
        &[
            "=137.81kNm",
            "=118.5mm",
            "=55.00m²",
            "=12.53kN",
            "=19.38kN",
            "=0.65≤",
            "=0.21≤",
            "=0.36≤",
            "=0.17≤",
            "36.75 kN",
        ],
    );
    assert!(!printed.contains("Joint 3: tension – "), "only the governing joints are worked through");
}

#[test]
fn mirroring_the_connectors_changes_nothing() {
    for_all(300, floors(), |floor| {
        let connectors: Value =
            floor["connectors"].as_array().unwrap().iter().map(|y| number(&floor["depth"]) - number(y)).collect();
        let (before, after) = (verdict(&floor), verdict(&with(floor.clone(), json!({ "connectors": connectors }))));
        assert_eq!((before.checks.len(), before.passed()), (after.checks.len(), after.passed()));
        before
            .checks
            .iter()
            .zip(after.checks)
            .for_each(|(a, b)| assert_near(b.utilisation, a.utilisation, 1e-7 * a.utilisation));
    });
}

#[test]
fn mirroring_the_panels_mirrors_the_result() {
    for_all(300, floors(), |floor| {
        let panels: Vec<Value> = floor["panels"].as_array().unwrap().iter().rev().cloned().collect();
        let after = verdict(&with(floor.clone(), json!({ "panels": panels })));
        for check in verdict(&floor).checks.into_iter().filter(|check| check.id.starts_with("joint_")) {
            let parts: Vec<&str> = check.id.split('_').collect();
            let id = format!("joint_{}_{}", panels.len() + 2 - parts[1].parse::<usize>().unwrap(), parts[2]);
            assert_near(after.check(&id).unwrap().utilisation, check.utilisation, 1e-7 * check.utilisation + 1e-9);
        }
    });
}

#[test]
fn no_single_combination_is_worse_than_the_governing_one() {
    for_all(300, floors(), |floor| {
        let each: Vec<_> = floor["loads"]
            .as_array()
            .unwrap()
            .iter()
            .map(|load| verdict(&with(floor.clone(), json!({ "loads": [load] }))))
            .collect();
        let all = verdict(&floor);
        assert_eq!(all.passed(), each.iter().all(|it| it.passed()));
        for check in all.checks {
            assert_same(
                check.utilisation,
                each.iter().map(|it| it.check(&check.id).unwrap().utilisation).fold(0.0, f64::max),
            );
        }
    });
}

#[test]
fn the_connector_sets_the_resistance() {
    let tension = |connector: Value| utilisation(&floor(json!({ "connector": connector })), "joint_4_tension");
    let force = 4.9 * 15.0 * 15.0 / 8.0 * 5.0 / 55.0;
    assert_same(tension(json!("x_fix_cs")), force / (0.9 * 14.0 / 1.3));
    assert_same(tension(json!({ "name": "Plate", "r_t_k": 40, "r_v_k": 9 })), force / (0.9 * 40.0 / 1.3));
    assert_says(&notes(&floor(json!({ "connector": "x_fix_cs" }))), &["trade press"]);
}

#[test]
fn a_pivot_within_the_compression_zone_or_no_connector_beyond_it_fails() {
    assert!(holds(&floor(json!({ "pivot": 118.5 })), "pivot") && !holds(&floor(json!({ "pivot": 118.4 })), "pivot"));
    let one_sided = floor(json!({ "connectors": [200, 500] }));
    assert!(!holds(&one_sided, "joint_4_held") && !verdict(&one_sided).passed());
}

#[test]
fn connectors_are_spaced_evenly() {
    let mut position = position(&floor(json!({})));
    position.edit("connector_count", "4").unwrap();
    assert_eq!(serde_json::to_value(position).unwrap()["connectors"], json!([750.0, 2250.0, 3750.0, 5250.0]));
}

#[test]
fn bad_input_is_refused_by_name() {
    for (changes, words) in [
        (json!({ "connectors": [500, 6100] }), &["outside the floor", "[connectors.1]"][..]),
        (json!({ "connectors": [-1] }), &["outside the floor"]),
        (json!({ "connectors": [] }), &["At least one connector"]),
        (json!({ "connectors": vec![1; 1001] }), &["1000 connectors"]),
        (json!({ "layup": [120] }), &["no cross layer"]),
        (json!({ "panels": [2500] }), &["one panel only"]),
        (json!({ "panels": vec![2500; 201] }), &["200 panels"]),
        (json!({ "panels": [2500, 0] }), &["Panel 2", "[panels.1]"]),
        (json!({ "service_class": 3 }), &["service class 3"]),
        (json!({ "connector": "x_fix_z" }), &["“x_fix_z” is unknown"]),
    ] {
        assert_says(&refusal(&floor(changes)), words);
    }
}
