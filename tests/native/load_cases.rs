//! Load cases, combined to EN 1990, eq. 6.10.

use crate::reports::{report, words};
use crate::support::*;
use holzfuge::project::{Project, file, results};
use holzfuge::standards::annex::{Annex, Rules};
use holzfuge::text::Lang;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};
use std::collections::BTreeSet;

const DURATIONS: [&str; 6] = ["permanent", "long", "medium", "short", "short/instantaneous", "instantaneous"];
/// ψ₀, and the place in `DURATIONS` under the German annex and the recommended values.
const ACTIONS: [(&str, f64, [usize; 2]); 10] = [
    ("permanent", 1.0, [0, 0]),
    ("imposed_a", 0.7, [2, 2]),
    ("imposed_b", 0.7, [2, 2]),
    ("imposed_c", 0.7, [3, 2]),
    ("imposed_d", 0.7, [2, 2]),
    ("imposed_e", 1.0, [1, 1]),
    ("imposed_h", 0.0, [3, 3]),
    ("snow", 0.5, [3, 2]),
    ("snow_high", 0.7, [2, 2]),
    ("wind", 0.6, [4, 3]),
];

fn step(cases: Value) -> Value {
    case("Heel step", json!({ "loads": null, "load_cases": cases }))
}

fn dead_and_snow(g: f64, s: f64) -> Value {
    step(json!([{ "name": "g", "action": "permanent", "strut": g }, { "name": "s", "action": "snow", "strut": s }]))
}

fn governing(joint: &Value) -> String {
    results::governing_load(&position(joint), verdict(joint).check("face").unwrap()).unwrap()
}

/// Name, strut force and duration of each combination, as the report prints them.
fn printed(joint: &Value, annex: Annex) -> Vec<[String; 3]> {
    let mut project = Project { annex, ..project(joint) };
    project.report.all_combinations = true;
    let html = report(&project, Lang::En);
    let document = roxmltree::Document::parse(&html).unwrap();
    let text = |node: roxmltree::Node| {
        node.descendants().filter(|it| it.is_text()).filter_map(|it| it.text()).collect::<String>()
    };
    let rows = document
        .descendants()
        .filter(|node| node.has_tag_name("tr"))
        .map(|row| row.children().map(text).collect::<Vec<_>>());
    rows.filter(|cells| cells.len() == 8 && cells[0].parse::<u32>().is_ok())
        .map(|cells| [1, 2, 6].map(|i| cells[i].clone()))
        .collect()
}

#[test]
fn the_combinations_are_those_of_a_brute_force_enumeration() {
    let one =
        (0..ACTIONS.len(), select(&["", "", "a", "b"][..]), prop::option::weighted(0.2, select(&[0.0, 0.4, 1.0][..])));
    for_all(120, (prop::collection::vec(one, 1..6), any::<bool>()), |(cases, german)| {
        let is_variable = |i: usize| cases[i].0 > 0;
        // Forces so far apart that a sum tells its factors.
        let force = |i: usize| 200_f64.powi(i as i32 - 2);
        let mut expected = BTreeSet::new();
        for (mask, leader, gamma_g) in
            (0..32).flat_map(|mask| (0..10).flat_map(move |leader| [1.35, 1.0].map(|it| (mask, leader, it))))
        {
            let acting: Vec<usize> = (0..cases.len()).filter(|&i| mask >> i & 1 == 1 && is_variable(i)).collect();
            let clashes = acting
                .iter()
                .any(|&a| acting.iter().any(|&b| a != b && !cases[a].1.is_empty() && cases[a].1 == cases[b].1));
            // The imposed loads A to E are one action.
            let leads = |i: usize| cases[i].0 == leader || [cases[i].0, leader].iter().all(|it| (1..=5).contains(it));
            if clashes || !acting.is_empty() && !acting.iter().any(|&i| leads(i)) {
                continue;
            }
            let factor = |i: usize| match (is_variable(i), acting.contains(&i)) {
                (false, _) => gamma_g,
                (_, false) => 0.0,
                _ => 1.5 * if leads(i) { 1.0 } else { cases[i].2.unwrap_or(ACTIONS[cases[i].0].1) },
            };
            let shortest = (0..cases.len())
                .filter(|&i| factor(i) > 0.0)
                .map(|i| ACTIONS[cases[i].0].2[usize::from(!german)])
                .max();
            let sum: f64 = (0..cases.len()).map(|i| factor(i) * force(i)).sum();
            expected.extend(shortest.map(|duration| ((sum * 4e6).round() as i64, DURATIONS[duration].to_owned())));
        }
        let input = cases.iter().enumerate().map(|(i, &(action, group, psi_0))| {
            let variable = json!({ "group": group, "psi_0": psi_0 });
            with(
                json!({ "action": ACTIONS[action].0, "strut": force(i) }),
                if is_variable(i) { variable } else { json!({}) },
            )
        });
        let rows = printed(&step(input.collect()), if german { Annex::De } else { Annex::En });
        let found: Vec<_> = rows
            .into_iter()
            .map(|[_, sum, duration]| ((sum.parse::<f64>().unwrap() * 4e6).round() as i64, duration))
            .collect();
        assert_eq!((found.len(), BTreeSet::from_iter(found)), (expected.len(), expected));
    });
}

#[test]
fn a_combination_is_named_by_its_factors() {
    let cases = [("w", "wind"), ("g", "permanent"), ("s", "snow")]
        .map(|(name, action)| json!({ "name": name, "action": action, "strut": 10 }));
    let rows = printed(&step(cases.into()), Annex::De);
    assert!(rows.contains(&["1.35 g + 1.5 s + 0.9 w", "37.50", "short/instantaneous"].map(String::from)));
    assert!(rows.contains(&["1.0 g", "10.00", "permanent"].map(String::from)));
}

#[test]
fn fewer_loads_can_govern() {
    assert_eq!(
        [governing(&dead_and_snow(14.0, 11.0)), governing(&dead_and_snow(14.0, 2.0))],
        ["1.35 g + 1.5 s", "1.35 g"]
    );
    let by_hand = case("Heel step", json!({ "loads": [{ "duration": "short", "strut": 35.4 }] }));
    assert_same(utilisation(&dead_and_snow(14.0, 11.0), "face"), utilisation(&by_hand, "face"));
    assert_same(traced(&dead_and_snow(14.0, 11.0), "face", "S_d"), 35_400.0);
}

#[test]
fn the_annex_sets_the_durations_unless_a_case_has_its_own() {
    let k_mod = |joint: &Value, annex| {
        let (position, rules) = (position(joint), Rules { annex, ..Rules::default() });
        position
            .joint
            .working(&rules, position.evaluate(&rules).unwrap().check("face").unwrap())
            .value_of("k_mod")
            .unwrap()
    };
    let mut joint = dead_and_snow(1.0, 11.0);
    assert_eq!([k_mod(&joint, Annex::De), k_mod(&joint, Annex::En)], [0.9, 0.8]);
    joint["load_cases"][1]["duration"] = json!("long");
    assert_eq!([k_mod(&joint, Annex::De), k_mod(&joint, Annex::En)], [0.7, 0.7]);
}

#[test]
fn entered_combinations_count_beside_the_cases_and_only_they_are_stored() {
    let joint =
        with(dead_and_snow(14.0, 11.0), json!({ "loads": [{ "name": "impact", "duration": "short", "strut": 50 }] }));
    assert_eq!(governing(&joint), "impact");
    let saved: Value = serde_json::from_str(&file::write(&project(&joint))).unwrap();
    assert_eq!(saved["positions"][0]["loads"].as_array().unwrap().len(), 1);
    assert_eq!(project(&saved["positions"][0]), project(&joint));
    assert_says(&words(&report(&project(&joint), Lang::En)), &["characteristic values", "Strut Sk [kN]", "EN 1990"]);
}

#[test]
fn every_kind_with_loads_takes_cases() {
    for (name, key, one) in
        [("Double shear", "n", json!([1, 2, 1])), ("Timber splice", "n", json!([1])), ("Floor", "w", json!(1))]
    {
        let times = |factor: f64| {
            one.as_array().map_or(json!(factor), |list| list.iter().map(|it| number(it) * factor).collect())
        };
        let cases = json!([{ "action": "permanent", key: times(1.0) }, { "action": "imposed_a", key: times(2.0) }]);
        let by_hand = case(name, json!({ "loads": [{ "duration": "medium", key: times(4.35) }] }));
        assert_same(
            verdict(&case(name, json!({ "loads": null, "load_cases": cases }))).utilisation(),
            verdict(&by_hand).utilisation(),
        );
    }
}

#[test]
fn the_stack_editor_takes_the_cases_along() {
    let mut position =
        position(&case("Double shear", json!({ "load_cases": [{ "action": "permanent", "n": [1, 2, 1] }] })));
    for (path, typed) in
        [("layers.mirror", ""), ("load_cases.add", ""), ("entry", "splice"), ("load_cases.1.total", "3")]
    {
        position.edit(path, typed).unwrap();
    }
    let saved = serde_json::to_value(&position).unwrap();
    assert_eq!(
        saved["load_cases"],
        json!([{ "name": "", "action": "permanent", "total": 4.0 }, { "name": "s", "action": "snow", "total": 3.0 }])
    );
}

#[test]
fn bad_cases_are_refused_by_name() {
    let dowels =
        |n: Value| case("Double shear", json!({ "load_cases": [{ "name": "g", "action": "permanent", "n": n }] }));
    let winds =
        |count: usize, group: &str| step(vec![json!({ "action": "wind", "strut": 1, "group": group }); count].into());
    let foot = json!({ "support": { "length": 200 }, "load_cases": [{ "action": "permanent", "strut": 9, "r": 9 }, { "action": "snow", "strut": 9 }] });
    for (input, words) in [
        (dead_and_snow(14.0, -11.0), &["“1.0 g + 1.5 s”", "tension", "[load_cases]"][..]),
        (dowels(json!([1, 1])), &["Load case 1 “g”", "“n” has 2 values"]),
        (dowels(json!([1, 3, 1])), &["out of balance", "[load_cases.0.n.0]"]),
        (step(json!([{ "strut": 1 }])), &["“load_cases.0.action” is missing"]),
        (step(json!([{ "action": "snow", "strut": 1, "k_mod": 1 }])), &["“load_cases.0.k_mod” is unknown"]),
        (step(json!([{ "action": "snow", "strut": 1, "psi_0": 2 }])), &["[load_cases.0.psi_0]"]),
        (step(json!([{ "action": "permanent", "strut": 1, "psi_0": 1 }])), &["always act"]),
        (case("Heel step", foot), &["[load_cases.1.r]"]),
        (winds(17, ""), &["more than 100000 combinations"]),
        (winds(150, ""), &["more than 100000 combinations"]),
        (winds(201, "a"), &["At most 200 load cases"]),
    ] {
        assert_says(&refusal(&input), words);
    }
    assert!(is_valid(&winds(150, "a")) && is_valid(&dead_and_snow(14.0, -8.0)));
    // 14 − 1.5 · 9 is still compression, but 0.9 · 14 − 1.5 · 9 is not.
    assert_says(&refusal(&dead_and_snow(14.0, -9.0)), &["“0.9 g + 1.5 s”", "tension"]);
}

#[test]
fn permanent_cases_take_their_factors_apart_only_where_they_oppose_each_other() {
    let names = |second: f64, group: &str| {
        let one =
            |name: &str, n: f64| json!({ "name": name, "action": "permanent", "strut": 10, "n": n, "group": group });
        BTreeSet::from_iter(
            printed(&step(json!([one("a", 5.0), one("b", second)])), Annex::De).into_iter().map(|[name, ..]| name),
        )
    };
    let together = BTreeSet::from(["1.0 a + 1.0 b", "1.35 a + 1.35 b"].map(String::from));
    assert_eq!((&names(3.0, ""), &names(-3.0, "roof")), (&together, &together));
    assert_eq!(Vec::from_iter(names(-3.0, "").difference(&together)), ["1.0 a + 1.35 b", "1.35 a + 1.0 b"]);
}
