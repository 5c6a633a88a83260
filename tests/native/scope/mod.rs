//! A verdict says how far it reaches.

use crate::reports::{report, words};
use crate::support::*;
use holzfuge::project::results;
use holzfuge::text::Lang;
use serde_json::{Value, json};

fn output(input: &Value) -> Value {
    results::json(&position(input), &verdict(input), Lang::En)
}

#[test]
fn only_a_joint_with_every_check_is_complete() {
    for (name, changes, complete) in [
        ("Heel step", json!({}), true),
        ("Heel step", json!({ "checks": { "sill_shear": false } }), false),
        ("Double shear", json!({}), false),
        ("Floor", json!({}), false),
        ("REI 60", json!({}), true),
    ] {
        let output = output(&case(name, changes));
        assert_eq!((&output["complete"], output["unchecked"] == json!([])), (&json!(complete), complete), "{name}");
    }
    let output = output(&case("Heel step", json!({ "checks": { "sill_shear": false } })));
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
