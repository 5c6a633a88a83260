//! A proposal passes, and one size smaller does not.

use crate::drawings::assert_legible;
use crate::support::*;
use holzfuge::drawing::Fit;
use holzfuge::project::sizing::{self, Proposal};
use holzfuge::project::study;
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use serde_json::{Value, json};

fn proposals(input: &Value) -> Vec<Proposal> {
    sizing::proposals(&position(input), &Rules::default())
}

fn passing(input: &Value) -> Vec<Value> {
    proposals(input).into_iter().filter_map(|it| Some(serde_json::to_value(it.position?).unwrap())).collect()
}

fn passes(input: &Value) -> bool {
    is_valid(input) && verdict(input).passed()
}

fn less(input: &Value, pointer: &str, by: f64) -> Value {
    let mut smaller = input.clone();
    *smaller.pointer_mut(pointer).unwrap() = json!(number(input.pointer(pointer).unwrap()) - by);
    smaller
}

#[test]
fn notches_and_end_lengths_are_the_smallest_usual_ones_that_pass() {
    let found = std::cell::Cell::new(0);
    for_all(120, crate::step_joint::joints(), |joint| {
        let joint = with(joint, json!({ "checks": { "sill_shear": false, "sill_bending": false } }));
        assert_eq!(proposals(&joint).len(), 4);
        for sized in passing(&joint) {
            found.set(found.get() + 1);
            let end = if sized["shape"] == "heel" { "heel" } else { "front" };
            let (depth, length) = (format!("/{end}_depth"), format!("/{end}_end_length"));
            let [t_v, l_v] = [&depth, &length].map(|it| number(sized.pointer(it).unwrap()));
            let unlimited = with(sized.clone(), json!({ "front_end_length": null, "heel_end_length": null }));
            assert!(passes(&sized) && l_v % 10.0 == 0.0 && l_v >= 200.0);
            assert!(t_v >= 20.0 || number(&sized["sill"]["height"]) < 120.0);
            assert!(t_v < 25.0 || !passes(&less(&unlimited, &depth, 5.0)));
            if sized["shape"] != "double" {
                assert!(t_v % 5.0 == 0.0 || !passes(&less(&unlimited, &depth, t_v % 5.0 - 5.0)));
                assert!(l_v == 200.0 || !passes(&less(&sized, &length, 10.0)));
            }
        }
    });
    assert!(found.get() > 40, "{}", found.get());
}

#[test]
fn a_light_strut_gets_the_least_notch_and_end_length() {
    let light = passing(&case("Front step", json!({ "loads": [{ "duration": "short", "strut": 3 }] })));
    assert_eq!((&light[0]["front_depth"], &light[0]["front_end_length"]), (&json!(20.0), &json!(200.0)));
    assert_eq!((&light[3]["front_depth"], &light[3]["heel_depth"]), (&json!(20.0), &json!(30.0)));
}

#[test]
fn every_kind_is_sized_to_a_target() {
    let joints = [
        case("Front step", json!({ "checks": { "sill_shear": false } })),
        case("Double shear", json!({})),
        case("Two slotted-in plates", json!({})),
        case("Floor", json!({})),
        case("Wide joint", json!({})),
    ];
    for joint in joints {
        let highest = |target: f64| {
            let first = sizing::proposals_for(&position(&joint), &Rules::default(), target).remove(0);
            first.position.unwrap().evaluate(&Rules::default()).unwrap().utilisation()
        };
        assert!(highest(1.0) > 0.7 && highest(0.7) <= 0.7, "{}: {}, {}", joint["name"], highest(1.0), highest(0.7));
    }
}

#[test]
fn a_size_that_passes_but_misses_the_target_says_so() {
    // At 50 mm the face has η = 0.693, and the end shear 0.799 · 300/400. No notch relieves the sill's shear.
    let loads = json!([{ "duration": "short", "strut": 52, "v": 19 }]);
    let first =
        &sizing::proposals_for(&position(&case("Front step", json!({ "loads": loads }))), &Rules::default(), 0.7)[0];
    assert_eq!(serde_json::to_value(&first.position).unwrap()["front_depth"], 50.0);
    assert_says(&first.finding.plain(Lang::En), &["Passes, but above the target of 0.7: Sill: shear"]);
}

#[test]
fn a_step_joint_that_no_notch_can_save_names_the_member_that_must_grow() {
    let sheared = case("Front step", json!({ "loads": [{ "duration": "short", "strut": 5, "v": 40 }] }));
    for proposal in proposals(&sheared) {
        assert_says(&proposal.summary.plain(Lang::En), &["The sill must grow", "in place of"]);
        let sized = serde_json::to_value(proposal.position.unwrap()).unwrap();
        // 1.5 V against k_cr f_v,d = 0.9 · 2.0/1.3 needs 43,333 mm² even without a notch.
        assert!(passes(&sized) && number(&sized["sill"]["width"]) * number(&sized["sill"]["height"]) > 43_333.0);
        assert_eq!(number(&sized["strut"]["height"]), number(&sheared["strut"]["height"]));
    }
}

#[test]
fn where_nothing_passes_the_check_in_the_way_is_named() {
    let findings =
        |input: Value| proposals(&input).iter().map(|it| it.finding.plain(Lang::En) + "\n").collect::<String>();
    let sheared = case("Front step", json!({ "loads": [{ "duration": "short", "strut": 5, "v": 40_000 }] }));
    assert_eq!(findings(sheared).matches("No size passes. In the way: Sill: shear").count(), 4);
    assert_says(&findings(case("REI 60", json!({ "minutes": 160 }))), &["deeper than the panel"]);
    assert_says(&findings(case("Floor", json!({ "pivot": 50 }))), &["compression zone"]);
    assert_says(&findings(case("Double shear", json!({ "pattern": { "a3_t": 20 } }))), &["a_3,t = 20"]);
}

#[test]
fn fasteners_are_the_fewest_that_pass() {
    let found = std::cell::Cell::new(0);
    for_all(40, crate::dowel_joint::joints(), |joint| {
        for sized in passing(&joint) {
            found.set(found.get() + 1);
            let [rows, per_row] = ["rows", "per_row"].map(|it| number(&sized["pattern"][it]));
            assert!(passes(&sized) && rows * per_row >= 2.0);
            assert!(rows * per_row == 2.0 || !passes(&less(&sized, "/pattern/per_row", 1.0)));
        }
    });
    assert!(found.get() > 40, "{}", found.get());
}

#[test]
fn a_large_force_gets_more_rows_and_no_long_one() {
    let loads = json!([{ "duration": "short", "n": [70, 140, 70] }]);
    let all = passing(&case("Double shear", json!({ "pattern": { "rows": 1 }, "loads": loads })));
    assert!(!all.is_empty());
    for pattern in all.iter().map(|it| &it["pattern"]) {
        assert!(number(&pattern["rows"]) > 1.0 && number(&pattern["per_row"]) <= 10.0, "{pattern}");
    }
}

#[test]
fn connectors_lie_at_a_usual_spacing() {
    for w in [3, 6, 8, 11, 14] {
        let floor = case("Floor", json!({ "pivot": null, "loads": [{ "duration": "short", "w": w }] }));
        let places: Vec<f64> = passing(&floor)[0]["connectors"].as_array().unwrap().iter().map(number).collect();
        assert!(places[0] % 5.0 == 0.0 && places.windows(2).all(|it| (it[1] - it[0]) % 10.0 == 0.0), "{places:?}");
        assert_near(places[0] + places[places.len() - 1], 6000.0, 10.0);
    }
}

#[test]
fn connectors_and_cover_are_the_least_that_pass() {
    // With n = 4, F_t = 137.81 · 4.75 / (0.25² + 1.75² + 3.25² + 4.75²) = 18.06 kN of 19.38 kN; with n = 3, 23.2 kN.
    assert_eq!(passing(&case("Floor", json!({})))[0]["connectors"], json!([750.0, 2250.0, 3750.0, 5250.0]));
    // 104 and 59 mm are required.
    assert_eq!(passing(&case("REI 90 with fall-off", json!({})))[0]["cover"], 105.0);
    assert_eq!(passing(&case("Wide joint", json!({})))[0]["board"], 60.0);
}

#[test]
fn the_chart_follows_a_dimension_and_marks_what_is_barred() {
    let input = case("Front step", json!({}));
    let chart = study::chart(&position(&input), &Rules::default(), &verdict(&input), "front_depth").unwrap();
    assert_eq!((chart.places[0], chart.places[24]), (25.0, 75.0));
    for ((depth, face), barred) in chart.places.iter().zip(&chart.curves[0].values).zip(&chart.barred) {
        assert_near(face.unwrap(), 0.69293 * 50.0 / depth, 1e-4);
        assert_eq!(*barred, *depth > 60.0);
    }
    assert_legible(&chart.sketch().layout(330.0, 380.0, Fit::Fill, Lang::De.into(), ""));
}

#[test]
fn every_dimension_of_every_kind_has_a_chart() {
    for_all(12, any_position(), |input| {
        let (position, verdict) = (position(&input), verdict(&input));
        for field in position.form().fields().filter(|field| study::can_vary(field)).step_by(3) {
            let chart = study::chart(&position, &Rules::default(), &verdict, &field.path).unwrap();
            assert!(
                chart.places.len() > 1
                    && chart.sketch().layout(500.0, 380.0, Fit::Fill, Lang::En.into(), "").height.is_finite()
            );
        }
    });
}
