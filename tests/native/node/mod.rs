//! Several members on one plate. Values without a named source are model-computed, as written out in each test.

mod base;
mod geometry;
mod input;
mod members;
mod plate;
pub mod random;
mod shown;
mod sizing;

use crate::connection::{edited, under_en, with_member};
use crate::support::*;
use crate::tasks::task;
use serde_json::{Value, json};

/// The position of a reference file, with `changes` merged in.
pub fn reference(file: &str, changes: Value) -> Value {
    with(case_json(&format!("nodes/{file}"))["positions"][0].clone(), changes)
}

/// Two GL24h of 160/240 on one plate of 10 mm, each with 3 × 4 dowels of 12 mm at 70 and 40 mm, 200 mm from the middle.
fn splice(forces: Value) -> Value {
    let half = |angle: i32| {
        let group = json!({ "rows": 3, "per_row": 4, "a1": 70, "a2": 40 });
        json!({ "material": "GL24h", "angle": angle, "height": 240, "distance": 200, "end": 195, "group": group })
    };
    reference(
        "ridge",
        json!({ "members": [half(180), half(0)], "loads": [with(json!({ "duration": "short" }), forces)] }),
    )
}

fn rectangle(length: f64, height: f64) -> Value {
    let (x, y) = (length / 2.0, height / 2.0);
    json!({ "plates": { "outline": [[-x, -y], [x, -y], [x, y], [-x, y]] } })
}

fn broken(input: &Value) -> Vec<String> {
    verdict(input).conditions.into_iter().filter(|it| !it.holds).map(|it| it.id).collect()
}

#[test]
fn every_reference_case_gives_its_expected_values() {
    for file in ["truss", "ridge"] {
        let project = case_project(&format!("nodes/{file}"));
        let verdict = project.evaluate(&project.positions[0]).unwrap();
        for (id, value) in case_json(&format!("nodes/{file}.expected"))[0]["model_computed"].as_object().unwrap() {
            // They are given to five decimals.
            assert_near(verdict.check(id).unwrap().utilisation, number(value), 1e-3 * number(value) + 5e-6);
        }
        assert!(verdict.passed(), "{file}: {:?}", verdict.conditions);
    }
}

#[test]
fn the_tasks_are_green_but_for_their_anchors() {
    for (key, open) in [("node", 0), ("ridge", 0), ("whole_splice", 0), ("pinned_base", 1), ("fixed_base", 1)] {
        assert_eq!(open_ids(&verdict(&task(key, &[]))), ["anchors"][..open], "{key}");
    }
}
