//! The whole connection. Values without a named source are model-computed from the formulas written out in each test.

mod both_faces;
mod clamps;
mod conversion;
mod distances;
mod drawing;
mod drawn;
mod fasteners;
mod input;
mod members;
mod plates;
pub mod properties;
pub mod random;
mod sizing;

use crate::support::*;
use holzfuge::standards::annex::{Annex, Rules};
use holzfuge::text::Lang;
use holzfuge::verdict::Verdict;
use serde_json::{Value, json};

/// C24 of 36/48/36 × 108, with 2 × 3 dowels of 12 mm at 60 and 36 mm.
pub fn splice(changes: Value) -> Value {
    case("Timber splice", changes)
}

/// A tie at 70° between the two halves of a chord, all C24.
pub fn angled(changes: Value) -> Value {
    case("Tie at 70 degrees (de)", changes)
}

/// GL24h of 59/66/59 × 240 and two plates of 6 × 160, with 4 × 2 dowels of 12 mm at 60 and 40 mm.
pub fn plated(changes: Value) -> Value {
    case("Two slotted-in plates", changes)
}

pub fn edited(joint: &Value, edits: &[(&str, &str)]) -> Value {
    let mut position = position(joint);
    edits.iter().for_each(|(path, typed)| position.edit(path, typed).unwrap());
    serde_json::to_value(&position).unwrap()
}

pub fn template(key: &str, edits: &[(&str, &str)]) -> Value {
    edited(&edited(&splice(json!({})), &[("template", key)]), edits)
}

pub fn with_member(mut joint: Value, member: usize, changes: Value) -> Value {
    merge(&mut joint["members"][member], changes);
    joint
}

/// One short-term combination on the first member.
pub fn load(n: f64, v: f64, m: f64) -> Value {
    json!({ "loads": [{ "duration": "short", "n": [n], "v": [v], "m": [m] }] })
}

pub fn layers(parts: &[(u32, f64)]) -> Value {
    parts.iter().map(|(member, thickness)| json!({ "member": member, "thickness": thickness })).collect()
}

#[track_caller]
pub fn under_en(joint: &Value) -> Verdict {
    position(joint).evaluate(&Rules { annex: Annex::En, ..Rules::default() }).unwrap()
}

pub fn parts_list(joint: &Value) -> String {
    let workshop = position(joint).joint.workshop().unwrap();
    workshop.list.iter().chain(&workshop.remarks).map(|line| line.plain(Lang::En) + "\n").collect()
}

#[test]
fn every_reference_connection_gives_its_expected_values() {
    for file in CONNECTION_FILES {
        let (project, expected) = (case_project(file), case_json(&format!("{file}.expected")));
        let verdict = project.evaluate(&project.positions[0]).unwrap();
        for (id, value) in expected[0]["model_computed"].as_object().unwrap() {
            let found = verdict.check(id).unwrap_or_else(|| panic!("{file} has no {id}")).utilisation;
            assert!((found / number(value) - 1.0).abs() < 1e-3, "{file}, {id}: {found}");
        }
    }
}

#[test]
fn every_starting_point_passes_under_either_annex() {
    let mut position = position(&splice(json!({})));
    let holzfuge::form::Control::Choice { items, .. } = position.form().field("template").unwrap().control.clone()
    else {
        panic!()
    };
    assert_eq!(items.len(), 1 + 9);
    for item in &items[1..] {
        position.edit("template", &item.key).unwrap();
        let input = serde_json::to_value(&position).unwrap();
        for verdict in [verdict(&input), under_en(&input)] {
            let failing =
                verdict.checks.iter().filter(|it| !it.passed()).map(|it| format!("{} {}", it.id, it.utilisation));
            let broken = verdict.conditions.iter().filter(|it| !it.holds).map(|it| it.text.plain(Lang::En));
            assert_eq!(failing.chain(broken).collect::<Vec<_>>(), [""; 0], "{}", item.key);
            assert_eq!(verdict.is_complete(), item.key != "sheathing", "{}", item.key);
        }
    }
}
