//! Proposed screws pass, and fewer or shorter ones do not.

use super::*;
use crate::tasks::task;
use holzfuge::project::sizing;
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;

/// Each with its words.
fn proposals(input: &Value) -> Vec<(Value, String)> {
    let all = sizing::proposals(&position(input), &Rules::default()).into_iter();
    let words = |it: &sizing::Proposal| [&it.title, &it.summary, &it.finding].map(|it| it.plain(Lang::En)).join(" | ");
    all.map(|it| (serde_json::to_value(&it.position).unwrap(), words(&it))).collect()
}

fn passes(input: &Value) -> bool {
    !input.is_null() && is_valid(input) && verdict(input).passed()
}

fn shortened(joint: &Value, path: &str) -> Value {
    let length = number(joint.pointer(&format!("/{}/length", path.replace('.', "/"))).unwrap());
    edited(joint, &[(&format!("{path}.length"), &(length - 20.0).to_string())])
}

#[test]
fn a_screwed_joint_gets_number_diameter_and_length_from_its_products_range() {
    let all = proposals(&task("inclined_screws", &[("loads.0.n", "90")]));
    assert!(all.len() >= 2, "{all:?}");
    for (joint, words) in &all {
        assert!(passes(joint) && joint["screw"]["name"] == "Rothoblaas VGS", "{words}");
        assert!(!passes(&shortened(joint, "screw")), "{words}");
    }
    assert_ne!(all[0].0["screw"]["diameter"], all[1].0["screw"]["diameter"]);
}

#[test]
fn crossed_and_square_screws_are_sized_too() {
    for joint in [task("screw_joint", &[("loads.0.v", "16")]), task("rafter_hold_down", &[("loads.0.n", "7")])] {
        assert!(!passes(&joint));
        let (sized, words) = &proposals(&joint)[0];
        assert!(passes(sized), "{words}");
    }
}

#[test]
fn a_notch_that_fails_gets_screws() {
    let notch = with(reference("notch", json!({})), loads(&[json!({ "r": 55 })]));
    let (sized, words) = &proposals(&notch)[0];
    assert!(!passes(&notch) && passes(sized) && sized["beam"] == position_json(&notch)["beam"], "{words}");
    assert!(
        number(&sized["notch"]["screws"]["screw"]["length"]) >= 300.0
            && !passes(&shortened(sized, "notch.screws.screw"))
    );
}

fn position_json(input: &Value) -> Value {
    serde_json::to_value(position(input)).unwrap()
}

#[test]
fn a_bearing_that_fails_gets_screws_or_a_longer_support() {
    let bearing = reference("bearing-screws", json!({ "screws": null, "end_distance": 60, "length": 200 }));
    let all = proposals(&bearing);
    assert!(!passes(&bearing) && all.iter().all(|it| passes(&it.0)), "{all:?}");
    assert!(all[0].0["screws"].is_object());
    // 150 kN on 160 × (l + 60) at 1.75 · 2.5 · 0.8/1.3 need l = 288.2.
    let longer = &all[all.len() - 1].0;
    assert_eq!((&longer["screws"], &longer["length"]), (&Value::Null, &json!(290.0)));
}

#[test]
fn a_hole_that_fails_gets_screws_and_one_that_passes_gets_none() {
    let large = reference("hole", json!({ "hole": { "height": 160 } }));
    let (sized, words) = &proposals(&large)[0];
    assert!(!passes(&large) && passes(sized) && sized["screws"]["count"] == 1, "{words}");
    assert_says(&proposals(&reference("hole", json!({})))[0].1, &["Without screws"]);
    let (deeper, words) = &proposals(&reference("hole", json!({ "hole": { "height": 200 } })))[0];
    assert!(number(&deeper["beam"]["height"]) >= 200.0 / 0.3, "{words}");
}

#[test]
fn a_long_table_gives_the_proposal_of_its_governing_row() {
    let filler = (0..500).map(|i| json!({ "v": f64::from(i % 40), "m": f64::from(i % 50) }));
    let governing = json!({ "v": 50, "m": 90 });
    let of = |rows: Vec<Value>| {
        proposals(&with(reference("hole", json!({ "hole": { "height": 160 } })), loads(&rows)))[0].0["screws"].clone()
    };
    assert_eq!(of(filler.chain([governing.clone()]).collect()), of(vec![governing]));
}

#[test]
fn any_position_gets_an_answer_and_what_is_offered_passes() {
    for_all(45, random::positions(), |input| {
        let all = proposals(&input);
        assert!(!all.is_empty() && all.iter().all(|it| it.0.is_null() || passes(&it.0)));
        assert!(all.iter().all(|it| !it.1.contains("There is no field")), "{all:?}");
    });
}
