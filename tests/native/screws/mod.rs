//! Screwed joints, supports and holes. Values without a named source are model-computed, as written out in each test.

mod hole;
mod input;
mod joint;
pub mod random;
mod sizing;
mod support;

use crate::connection::{edited, under_en};
use crate::support::*;
use serde_json::{Value, json};

const FILES: [&str; 10] = [
    "axial",
    "axial-en",
    "inclined",
    "crossed",
    "bearing",
    "bearing-screws",
    "notch",
    "notch-screws",
    "hole",
    "hole-screws",
];

/// The position of a reference file, with `changes` merged in.
fn reference(file: &str, changes: Value) -> Value {
    with(case_json(&format!("screws/{file}"))["positions"][0].clone(), changes)
}

fn with_member(mut joint: Value, member: usize, changes: Value) -> Value {
    merge(&mut joint["members"][member], changes);
    joint
}

/// Medium-term combinations, for which k_mod/γ_M is `MEDIUM`.
fn loads(forces: &[Value]) -> Value {
    json!({ "loads": Vec::from_iter(forces.iter().map(|it| with(json!({ "duration": "medium" }), it.clone()))) })
}

const MEDIUM: f64 = 0.8 / 1.3;

/// On a value that is declared for 350 kg/m³, in GL24h.
fn in_gl24h() -> f64 {
    (385.0_f64 / 350.0).powf(0.8)
}

fn broken(input: &Value) -> Vec<String> {
    verdict(input).conditions.into_iter().filter(|it| !it.holds).map(|it| it.id).collect()
}

#[test]
fn every_reference_case_gives_its_expected_values() {
    for file in FILES {
        let (project, expected) =
            (case_project(&format!("screws/{file}")), case_json(&format!("screws/{file}.expected")));
        let verdict = project.evaluate(&project.positions[0]).unwrap();
        for (id, value) in expected[0]["model_computed"].as_object().unwrap() {
            let found = verdict.check(id).unwrap_or_else(|| panic!("{file} has no {id}")).utilisation;
            assert!((found / number(value) - 1.0).abs() < 1e-3, "{file}, {id}: {found}");
        }
        // The first tests withdrawal only, and the others are beams at or beyond their failure loads.
        assert_eq!(
            verdict.passed(),
            !["axial-en", "notch", "hole-screws"].contains(&file),
            "{file}: {:?}",
            verdict.conditions
        );
    }
}

#[test]
fn one_thread_holds_the_same_in_a_joint_a_notch_and_a_connection() {
    // Eq. 8.38 for d = 10, l_ef = 140 and ρ_k = 390.
    let expected = 0.52 * 10_f64.powf(-0.5) * 140_f64.powf(-0.1) * 390_f64.powf(0.8) * 10.0 * 140.0;
    assert_same(traced(&reference("axial-en", json!({})), "anchorage_2", "F_ax,g,Rk,2"), expected);
    assert_same(traced(&reference("notch-screws", json!({})), "notch_screws", "F_ax,g,Rk"), expected);
    let screws =
        json!({ "material": "GL30c", "height": 280, "cross_screws": { "count": 2, "diameter": 10, "f_tens": 28 } });
    let mut hung = with_member(crate::connection::template("hung_load", &[]), 1, screws);
    hung["group"] = json!({ "rows": 2, "per_row": 1, "a2": 60, "angle": 270 });
    assert_same(traced(&hung, "cross_screws_2", "F_ax,g,Rk"), expected);
}
