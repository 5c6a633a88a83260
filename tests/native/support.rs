//! Helpers that keep most tests to a line or two.

use holzfuge::project::{Position, Project, file};
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use holzfuge::verdict::Verdict;
use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use serde_json::{Value, json};

pub const CASE_FILES: &[&str] = &["step-joints", "dowel-joints", "diaphragm-and-fire", "layered-joints"];

/// Each has one position. Their expected values do not list every check.
pub const CONNECTION_FILES: &[&str] = &[
    "connections/splice",
    "connections/angled-en",
    "connections/angled-de",
    "connections/moment",
    "connections/seven-plates",
    "connections/two-plates",
];

pub fn case_path(file: &str) -> String {
    format!("{}/cases/{file}.json", env!("CARGO_MANIFEST_DIR"))
}

pub fn case_json(file: &str) -> Value {
    serde_json::from_slice(&std::fs::read(case_path(file)).unwrap()).unwrap()
}

pub fn case_project(file: &str) -> Project {
    file::read(&std::fs::read(case_path(file)).unwrap()).unwrap()
}

/// The reference position of this name, with `changes` merged in; `null` removes a field.
pub fn case(name: &str, changes: Value) -> Value {
    let all = CASE_FILES
        .iter()
        .chain(CONNECTION_FILES)
        .flat_map(|file| case_json(file)["positions"].as_array().unwrap().clone());
    let mut position = all.into_iter().find(|position| position["name"] == name).unwrap();
    merge(&mut position, changes);
    position
}

pub fn merge(target: &mut Value, changes: Value) {
    match (target.as_object_mut(), changes) {
        (Some(fields), Value::Object(changes)) => {
            for (key, value) in changes {
                match value {
                    Value::Null => drop(fields.remove(&key)),
                    value => merge(fields.entry(key).or_insert(Value::Null), value),
                }
            }
        }
        (_, changes) => *target = changes,
    }
}

pub fn file_of(position: &Value) -> String {
    json!({ "format": 1, "name": "Test", "positions": [position] }).to_string()
}

pub fn project(position: &Value) -> Project {
    file::read(file_of(position).as_bytes()).unwrap()
}

pub fn position(position: &Value) -> Position {
    (*project(position).positions[0]).clone()
}

#[track_caller]
pub fn verdict(input: &Value) -> Verdict {
    position(input).evaluate(&Rules::default()).unwrap_or_else(|_| panic!("refused: {}", refusal(input)))
}

pub fn is_valid(input: &Value) -> bool {
    position(input).problems().is_empty()
}

#[track_caller]
pub fn utilisation(input: &Value, id: &str) -> f64 {
    verdict(input).check(id).unwrap().utilisation
}

/// The value of a symbol in the working of a check, in N and mm.
#[track_caller]
pub fn traced(input: &Value, id: &str, symbol: &str) -> f64 {
    let working = position(input).joint.working(&Rules::default(), verdict(input).check(id).unwrap());
    working.value_of(symbol).unwrap_or_else(|| {
        panic!("no {symbol} among {:?}", working.steps.iter().map(|it| &it.result.symbol).collect::<Vec<_>>())
    })
}

#[track_caller]
pub fn holds(input: &Value, id: &str) -> bool {
    verdict(input).conditions.iter().find(|condition| condition.id == id).unwrap().holds
}

pub fn notes(input: &Value) -> String {
    verdict(input).notes.iter().map(|note| note.text.plain(Lang::En) + "\n").collect()
}

/// All that is said against an input, whether by the reader or by validation.
#[track_caller]
pub fn refusal(position: &Value) -> String {
    match file::read(file_of(position).as_bytes()) {
        Err(reason) => reason.plain(Lang::En),
        Ok(project) => {
            let problems = project.evaluate(&project.positions[0]).expect_err("it was accepted");
            problems.iter().map(|it| format!("{} [{}]\n", it.message().plain(Lang::En), it.path)).collect()
        }
    }
}

#[track_caller]
pub fn assert_says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.replace('\u{a0}', " ").contains(part), "“{part}” is missing from:\n{text}");
    }
}

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}

/// Equal but for rounding.
#[track_caller]
pub fn assert_same(actual: f64, expected: f64) {
    assert_near(actual, expected, 1e-9 * expected.abs().max(1.0));
}

/// Runs a property on the same seeded cases every time.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, strategy: S, property: impl Fn(S::Value)) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::from_seed(RngAlgorithm::ChaCha, &[5; 32]));
    let result = runner.run(&strategy, |value| {
        property(value);
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
}

/// Valid positions of every kind.
pub fn any_position() -> impl Strategy<Value = Value> {
    proptest::prop_oneof![3 => crate::connection::random::joints(), 2 => crate::step_joint::joints(), 3 => crate::dowel_joint::joints(), 2 => crate::layered_joint::joints(), 1 => crate::multi_shear::joints(), 1 => crate::diaphragm::floors(), 1 => crate::fire_joint::joints(), 4 => crate::screws::random::positions(), 2 => crate::node::random::nodes(), 2 => crate::fire::joints(), 2 => crate::floor::floors()]
}

pub fn grades() -> impl Strategy<Value = &'static str> {
    let names = holzfuge::standards::catalogue::CATALOGUES.iter().flat_map(|list| list.grades().map(|grade| grade.0));
    proptest::sample::select(names.collect::<Vec<_>>())
}

pub fn durations() -> impl Strategy<Value = &'static str> {
    proptest::sample::select(&["permanent", "long", "medium", "short", "short_instantaneous", "instantaneous"][..])
}

pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

pub fn with(mut input: Value, changes: Value) -> Value {
    merge(&mut input, changes);
    input
}

/// The open entries in words, one a line.
pub fn unchecked(input: &Value) -> String {
    verdict(input).reach.unchecked.iter().map(|item| item.plain(Lang::En) + "\n").collect()
}

pub fn open_ids(verdict: &Verdict) -> Vec<&str> {
    verdict.reach.scope.iter().filter(|entry| entry.is_open()).map(|entry| entry.id.as_str()).collect()
}

/// Of one entry of the scope.
#[track_caller]
pub fn state(input: &Value, id: &str) -> &'static str {
    verdict(input).reach.scope.iter().find(|entry| entry.id == id).unwrap().state.key()
}

pub fn is_green(verdict: &Verdict) -> bool {
    verdict.passed() && verdict.is_complete()
}
