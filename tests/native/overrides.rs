//! The factors of other annexes. Values without a named source are model-computed, as written out in each test.

use crate::reports::{report, words};
use crate::support::*;
use crate::tasks::task;
use holzfuge::project::{Project, file, results};
use holzfuge::text::Lang;
use holzfuge::verdict::Verdict;
use serde_json::{Value, json};

fn under(overrides: Value, position: &Value) -> (Project, Verdict) {
    let text = json!({ "format": 1, "annex": "en", "overrides": overrides, "positions": [position] }).to_string();
    let project = file::read(text.as_bytes()).unwrap();
    let verdict = project.evaluate(&project.positions[0]).unwrap();
    (project, verdict)
}

/// The largest design load and its name. A wall of 7.5 kN under 15 m of floor is used by as much as the load is in kN/m.
fn largest(overrides: Value, g: f64, s: f64) -> (f64, String) {
    let cases = json!([{ "name": "G", "action": "permanent", "w": g }, { "name": "S", "action": "snow", "psi_0": 0.7, "w": s }]);
    let (project, verdict) =
        under(overrides, &case("Floor", json!({ "wall_resistance": 7.5, "loads": [], "load_cases": cases })));
    let (position, check) = (&project.positions[0], verdict.check("wall_1").unwrap());
    let name = results::governing_loads(position, &verdict)(check).unwrap();
    assert_says(&results::json(position, &verdict, Lang::En).to_string(), &[&name]);
    assert_says(&results::csv([(&**position, &verdict)], Lang::En), &[&name]);
    (check.utilisation, name)
}

#[test]
fn eq_6_10b_gives_the_load_of_limtreboka_example_11() {
    assert_near(largest(json!({ "xi": 0.89 }), 8.3, 30.8).0, 56.2, 0.05);
}

#[test]
fn the_worse_of_eq_6_10a_and_6_10b_governs() {
    let cases = [
        (json!({ "gamma_g": 1.2, "gamma_q": 1.4 }), 1.2 * 30.0 + 1.4 * 5.0, "1.2 G + 1.4 S"),
        (json!({ "xi": 0.85 }), 1.35 * 30.0 + 1.05 * 5.0, "1.35 G + 1.05 S"),
        (json!({ "xi": 0.85, "permanent_alone": true }), 1.1475 * 30.0 + 1.5 * 5.0, "1.1475 G + 1.5 S"),
        (json!({ "xi": 0.8, "permanent_alone": true }), 1.35 * 30.0, "1.35 G"),
    ];
    for (overrides, load, name) in cases {
        let found = largest(overrides, 30.0, 5.0);
        assert_same(found.0, load);
        assert_eq!(found.1, name);
    }
}

#[test]
fn steel_takes_its_three_factors() {
    let checks = [
        ("gamma_m0", 1.0, "base_bending"),
        ("gamma_m1", 1.0, "member_1.buckling"),
        ("gamma_m2", 1.25, "weld"),
        ("gamma_m2", 1.25, "member_1.fastener_shear"),
    ];
    let base = task("fixed_base", &[]);
    for (name, usual, id) in checks {
        let [plain, raised] =
            [json!({}), json!({ name: 1.1 * usual })].map(|it| under(it, &base).1.check(id).unwrap().utilisation);
        assert_same(raised, 1.1 * plain);
    }
}

#[test]
fn the_report_names_the_set_and_each_value() {
    let set = json!({ "name": "Norge", "gamma_m1": 1.05, "xi": 0.89, "permanent_alone": true });
    let (project, _) = under(set, &task("screwed_floor", &[]));
    let printed = words(&report(&project, Lang::En));
    assert_says(
        &printed,
        &["“Norge”", "Steel, stability", "1.05", "0.89", "Eq. 6.10a without variable loads", "eq. 6.10a and 6.10b"],
    );
    assert_eq!(file::read(file::write(&project).as_bytes()).unwrap(), project);
}
