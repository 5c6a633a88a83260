//! Element joints in fire. Values without a named source are model-computed from the rules written out here.

use crate::drawings::{assert_legible, layouts};
use crate::reports::{report, words};
use crate::support::*;
use holzfuge::drawing::Fit;
use holzfuge::joints::Kind;
use holzfuge::project::Position;
use holzfuge::text::Lang;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

const DETAILS: [&str; 5] = ["rebate", "tongue", "cover_boards", "butt", "wide"];

pub fn joints() -> impl Strategy<Value = Value> {
    let charring = select(&["constant", "fall_off_floor", "fall_off_wall"][..]);
    (select(&DETAILS[..]), charring, 5.0..180.0, 0.0..8.0, prop::collection::vec(15.0..60.0, 1..8), 0.2..1.0).prop_map(
        |(detail, charring, minutes, gap, layup, share): (_, _, _, _, Vec<f64>, f64)| {
            let cover = share * layup.iter().sum::<f64>();
            json!({ "type": "fire_joint", "detail": detail, "charring": charring, "minutes": minutes, "gap": gap, "layup": layup, "cover": cover, "board": 60 })
        },
    )
}

fn joint(changes: Value) -> Value {
    case("REI 60", with(json!({ "zero_strength_layer": true }), changes))
}

fn depth(joint: &Value, symbol: &str) -> f64 {
    position(joint).joint.groundwork().unwrap().1.value_of(symbol).unwrap()
}

#[test]
fn the_starting_point_prints_both_depths() {
    let example = serde_json::to_value(Position::example(Kind::Fire, Lang::En)).unwrap();
    assert_says(&words(&report(&project(&example), Lang::En)), &["=48mm", "=55mm", "stays closed to fire and smoke"]);
}

#[test]
fn char_depth_grows_with_time_and_without_jumps() {
    for_all(500, (joints(), 0.01..30.0), |(joint, more): (Value, f64)| {
        let gain = depth(&with(joint.clone(), json!({ "minutes": number(&joint["minutes"]) + more })), "d_char")
            - depth(&joint, "d_char");
        assert!(gain >= 0.65 * more - 1e-9 && gain <= 1.3 * more + 1e-9);
    });
}

#[test]
fn each_charring_model_has_its_rates() {
    for (changes, expected) in [
        (json!({ "wood": "glulam" }), 42.0),
        (json!({ "wood": "hardwood" }), 33.0),
        (json!({ "wood": "beech" }), 48.0),
        (json!({ "beta_n": 1.0 }), 60.0),
        (json!({ "charring": "fall_off_floor", "minutes": 90 }), 77.0),
        (json!({ "charring": "fall_off_floor", "layup": [13, 60, 60] }), 13.0 + 25.0 + 0.65 * (40.0 - 25.0 / 1.3)),
        (json!({ "charring": "fall_off_wall", "layup": [13, 60, 60] }), 13.0 + 0.86 * 40.0),
    ] {
        assert_same(depth(&joint(changes), "d_char"), expected);
    }
    assert_same(depth(&joint(json!({ "minutes": 10 })), "d_ef"), 8.0 + 3.5);
}

#[test]
fn a_cover_board_chars_by_its_material() {
    for (wood, material, rate) in
        [("hardwood", "solid", 0.5), ("beech", "solid", 0.65), ("hardwood", "panel", 0.9), ("softwood", "plywood", 1.0)]
    {
        let wide = case("Wide joint", json!({ "wood": wood, "board_material": material }));
        assert_same(utilisation(&wide, "board"), (60.0 * rate + 20.0) / 60.0);
    }
    assert_says(&notes(&joint(json!({ "wood": "hardwood" }))), &["not for beech"]);
}

#[test]
fn where_the_constant_rate_is_not_the_safer_the_joint_must_also_hold_with_fall_off() {
    // After 90 min, 72 mm char at the constant rate and 77 mm with fall-off. The cover needs 7 + 20 mm more.
    let covered = |cover: f64| joint(json!({ "minutes": 90, "cover": cover }));
    assert_says(&unchecked(&covered(100.0)), &["77 mm instead of 72 mm"]);
    assert!(verdict(&covered(100.0)).passed() && is_green(&verdict(&covered(105.0))));
    assert_eq!(state(&joint(json!({})), "fall_off"), "not_applicable");
}

#[test]
fn each_detail_has_its_gap_limit_and_a_legible_section() {
    for (detail, limit) in DETAILS.into_iter().zip([2.0, 2.0, 2.0, 5.0, 20.0]) {
        let with_gap = |gap: f64| joint(json!({ "detail": detail, "gap": gap, "board": 60 }));
        assert!(verdict(&with_gap(limit)).passed() && !verdict(&with_gap(limit + 0.1)).passed(), "{detail}");
        let layout = &layouts(&with_gap(limit), 350.0, Fit::Fill)[0];
        assert_legible(layout);
        assert!(layout.lettering().iter().any(|it| it.0 == "dchar = 48"));
    }
}

#[test]
fn cladding_and_sealant_rules_are_conditions() {
    // The residual section begins at 55 mm.
    for (changes, id, good, bad) in [
        (json!({}), "gap_behind", ("gap_behind", json!(4)), json!(4.1)),
        (json!({}), "far_side", ("far_side", json!("cladding")), json!("open")),
        (json!({ "far_side": "air_seal" }), "far_side", ("air_seal_depth", json!(75)), json!(74)),
        (json!({ "sealant": "elastic" }), "sealant", ("sealant_depth", json!(75)), json!(74)),
        (json!({ "sealant": "fire" }), "sealant", ("sealant_depth", json!(55)), json!(54)),
        (json!({}), "filled_through", ("filled_through", json!(true)), json!(false)),
        (json!({ "detail": "butt" }), "both_sides", ("fire_side_cladding", json!(true)), json!(false)),
        (json!({ "detail": "butt" }), "both_sides", ("far_side", json!("cladding")), json!("air_seal")),
        (json!({ "detail": "butt" }), "burn_through", ("minutes", json!(160)), json!(170)),
    ] {
        let holds_with = |value: &Value| holds(&with(joint(changes.clone()), json!({ good.0: value })), id);
        assert!(holds_with(&good.1) && !holds_with(&bad), "{id}");
    }
}

#[test]
fn a_tongue_or_rebate_needs_timber_behind_it() {
    // In 140 mm: the cover, a tongue of 18 mm unless given, and 10 mm behind.
    for (changes, deepest) in [(json!({}), 112), (json!({ "tongue": 30 }), 100), (json!({ "detail": "rebate" }), 130)] {
        let passes = |cover: u32| verdict(&with(joint(changes.clone()), json!({ "cover": cover }))).passed();
        assert!(passes(deepest) && !passes(deepest + 1) && !passes(135));
    }
}

#[test]
fn exactly_the_required_cover_passes() {
    assert!(verdict(&joint(json!({ "wood": "hardwood", "minutes": 90, "cover": 76.5 }))).passed());
}

#[test]
fn bad_input_is_refused_by_name() {
    assert_says(&refusal(&joint(json!({ "cover": 141 }))), &["deeper than the panel", "[cover]"]);
    assert_says(&refusal(&joint(json!({ "detail": "wide" }))), &["[board]"]);
    assert_says(&refusal(&joint(json!({ "minutes": 0 }))), &["[minutes]"]);
    assert_says(&refusal(&joint(json!({ "layup": [] }))), &["[layup]"]);
}
