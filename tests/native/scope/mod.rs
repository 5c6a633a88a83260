//! A verdict says how far it reaches.

mod properties;
mod statements;
mod unsafe_cases;

use crate::reports::{report, words};
use crate::support::*;
use holzfuge::project::results;
use holzfuge::text::Lang;
use holzfuge::verdict::{NoteKind, State};
use serde_json::{Value, json};

fn output(input: &Value) -> Value {
    results::json(&position(input), &verdict(input), Lang::En)
}

/// All that a reference step joint lacks to be complete.
fn supported() -> Value {
    json!({ "service_class": 1, "support": { "length": 300 }, "securing": "a strap", "heel_end_length": 400 })
}

#[test]
fn only_a_joint_with_every_check_is_complete() {
    for (name, changes, complete) in [
        ("Heel step", json!({}), false),
        ("Heel step", supported(), true),
        ("Heel step", with(supported(), json!({ "checks": { "sill_shear": false } })), false),
        ("Double shear", json!({}), false),
        ("Floor", json!({}), false),
        ("REI 60", json!({}), true),
    ] {
        let output = output(&case(name, changes));
        assert_eq!((&output["complete"], output["unchecked"] == json!([])), (&json!(complete), complete), "{name}");
    }
    let output = output(&case("Heel step", with(supported(), json!({ "checks": { "sill_shear": false } }))));
    assert_eq!((&output["passed"], &output["unchecked"]), (&json!(true), &json!(["sill shear (switched off)"])));
}

#[test]
fn what_was_left_out_stands_next_to_the_verdict() {
    let html = report(&project(&case("Fourteen planes", json!({}))), Lang::En);
    let text = words(&html);
    let summary = text.split("Governing combination").next().unwrap();
    assert_says(summary, &["Fasteners pass; members not checked", "block shear; the steel plates"]);
    assert!(!html.contains("verdict passed"));
}

#[test]
fn an_unconfirmed_rule_is_listed_only_where_the_result_used_it() {
    let listed = |name: &str, changes: Value| {
        let notes = output(&case(name, changes))["notes"].as_array().unwrap().clone();
        let unconfirmed = notes.into_iter().filter(|note| note["kind"] == "recalled" || note["kind"] == "ours");
        unconfirmed.map(|note| note["text"].to_string()).collect::<String>()
    };
    assert_eq!(listed("Double shear", json!({})), "");
    assert_says(&listed("Double shear at 70 degrees", json!({})), &["a_3,c beyond 30°"]);
    assert!(listed("Four planes", json!({})).contains("10 d") && !listed("Five planes", json!({})).contains("10 d"));
    let text = words(&report(&project(&case("Four planes", json!({}))), Lang::En));
    assert_says(&text, &["Not compared with the standard's text: γM by mode"]);
}

#[test]
fn the_json_has_each_entry_with_its_state() {
    let output = output(&case("Heel step", json!({ "service_class": 1, "elsewhere": { "securing": "Pos. 7" } })));
    let entry = |id: &str| output["scope"].as_array().unwrap().iter().find(|it| it["id"] == id).unwrap().clone();
    assert_eq!(
        entry("face"),
        json!({ "id": "face", "state": "checked", "text": "compression on the face", "checked_by": ["face"] })
    );
    assert_eq!(
        entry("securing"),
        json!({ "id": "securing", "state": "elsewhere", "text": "securing in position (Pos. 7)" })
    );
    assert_eq!([&entry("bearing")["state"], &entry("creep")["state"]], ["open", "not_applicable"]);
}

#[test]
fn a_combination_named_fire_does_not_pass_for_a_check_in_fire() {
    let fire = json!({ "loads": [{ "name": "fire", "duration": "short", "accidental": true, "n": [20] }] });
    let text = words(&report(&project(&case("Timber splice", fire)), Lang::En));
    assert_says(
        text.split("Governing combination").next().unwrap(),
        &["Not covered: serviceability", "corrosion, fire."],
    );
}

#[test]
fn every_check_and_condition_belongs_to_an_entry() {
    for_all(400, any_position(), |input| {
        let verdict = verdict(&input);
        let scope = &verdict.reach.scope;
        assert!((0..scope.len()).all(|i| scope[..i].iter().all(|it| it.id != scope[i].id)));
        let named = |id: &String| scope.iter().any(|it| matches!(&it.state, State::Checked(ids) if ids.contains(id)));
        let ids = verdict.checks.iter().map(|it| &it.id).chain(verdict.conditions.iter().map(|it| &it.id));
        // An entry that something is missing for names none.
        if !scope.iter().any(|it| matches!(it.state, State::Open(Some(_)))) {
            assert_eq!(Vec::from_iter(ids.filter(|id| !named(id))), [""; 0]);
        }
        assert!(verdict.notes.iter().all(|note| note.kind != NoteKind::NotChecked));
    });
}
