//! The reference cases, and what must hold for every kind of joint.

use crate::support::*;
use holzfuge::form::Choice;
use holzfuge::joints::Kind;
use holzfuge::project::Position;
use holzfuge::standards::annex::{Annex, Rules};
use holzfuge::text::Lang;
use proptest::prelude::*;

#[test]
fn every_reference_case_gives_its_expected_values() {
    for file in CASE_FILES {
        let (project, expected) = (case_project(file), case_json(&format!("{file}.expected")));
        assert_eq!(project.positions.len(), expected.as_array().unwrap().len());
        for (position, expected) in project.positions.iter().zip(expected.as_array().unwrap()) {
            assert_eq!(expected["name"], position.name);
            let verdict = project.evaluate(position).unwrap();
            let computed = expected["model_computed"].as_object().unwrap();
            // The source does not check the panels of its floor.
            let checks = verdict.checks.iter().filter(|check| check.id != "panel_shear");
            assert_eq!(checks.count(), computed.len(), "{}", position.name);
            for (id, value) in computed {
                let value = value.as_f64().unwrap();
                assert_near(verdict.check(id).unwrap().utilisation, value, 1e-3 * value + 1e-9);
            }
            let published = &expected["published"];
            for (id, value) in published["checks"].as_object().into_iter().flatten() {
                assert_near(
                    verdict.check(id).unwrap().utilisation,
                    value.as_f64().unwrap(),
                    published["tolerance"].as_f64().unwrap(),
                );
            }
        }
    }
}

#[test]
fn every_example_passes() {
    for &kind in Kind::ALL {
        let verdict = Position::example(kind, Lang::En).evaluate(&Rules::default()).unwrap();
        assert!(verdict.passed(), "{verdict:?}");
    }
}

#[test]
fn plain_and_traced_numbers_agree_and_nothing_is_nan() {
    for_all(600, (any_position(), any::<bool>()), |(input, german)| {
        let rules = Rules { annex: if german { Annex::De } else { Annex::En }, ..Rules::default() };
        let position = position(&input);
        for check in &position.evaluate(&rules).unwrap().checks {
            let working = position.joint.working(&rules, check);
            assert!(check.utilisation >= 0.0);
            assert_same(working.result().unwrap(), check.utilisation);
            assert!(working.steps.iter().all(|step| step.result.value.is_finite()), "{}", check.id);
        }
    });
}

#[test]
fn a_symbol_has_one_value_within_a_working() {
    for_all(300, any_position(), |input| {
        let position = position(&input);
        for check in &verdict(&input).checks {
            let working = position.joint.working(&Rules::default(), check);
            for value in working.steps.iter().map(|step| &step.result).chain(&working.givens) {
                assert_eq!(working.value_of(&value.symbol), Some(value.value), "{} in {}", value.symbol, check.id);
            }
        }
    });
}

/// Every number at the ends of its range and beyond, every choice, flag and button.
#[test]
fn no_edit_panics_or_gives_a_nan() {
    use holzfuge::form::Control;
    for_all(
        400,
        (any_position(), prop::collection::vec(any::<(prop::sample::Index, prop::sample::Index)>(), 1..12)),
        |(input, edits)| {
            let mut position = position(&input);
            for (field, value) in edits {
                let fields: Vec<_> = position.form().fields().cloned().collect();
                let field = field.get(&fields);
                let typed: Vec<String> = match &field.control {
                    Control::Number { limits, .. } => {
                        vec![limits.least.to_string(), limits.most.to_string(), "".into(), "0".into(), "1e99".into()]
                    }
                    Control::Choice { items, .. } => items.iter().map(|item| item.key.to_string()).collect(),
                    _ => vec!["true".into(), "false".into()],
                };
                position
                    .edit(field.shortcut.as_ref().map_or(&field.path, |it| &it.0), value.get::<String>(&typed))
                    .ok();
                match position.evaluate(&Rules::default()) {
                    Ok(verdict) => drop(position.joint.sketches(&Rules::default(), &verdict, verdict.governing())),
                    Err(problems) => assert!(problems.iter().all(|it| !it.path.is_empty()), "{problems:?}"),
                }
            }
        },
    );
}

#[test]
fn the_verification_page_reproduces_every_published_figure() {
    let published = |file: &&str| {
        case_json(&format!("{file}.expected"))
            .as_array()
            .unwrap()
            .iter()
            .filter(|it| it["published"].is_object())
            .count()
    };
    let examples = holzfuge::project::verification::examples(holzfuge::text::Lang::En);
    assert_eq!(
        examples.len(),
        CASE_FILES
            .iter()
            .chain(CONNECTION_FILES)
            .chain(&["member-formulas", "bearing", "connections/details"])
            .chain(&["screws/axial", "screws/axial-en", "screws/bearing", "screws/notch", "screws/hole-screws"])
            .map(published)
            .sum::<usize>()
    );
    for example in examples {
        assert!(!example.figures.is_empty(), "{}", example.source);
        example.figures.iter().for_each(|figure| assert_near(figure.ours, figure.printed, figure.tolerance));
    }
}
