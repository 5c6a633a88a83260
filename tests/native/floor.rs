//! Floors on any two walls, with point loads or screwed joints. Values are model-computed, as written out in each test.

use crate::connection::edited;
use crate::support::*;
use crate::tasks::task;
use holzfuge::project::sizing::proposals;
use holzfuge::standards::annex::{Annex, Rules};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

/// The published floor: 6 × 2.5 m by 6 m, under 4.9 kN/m.
fn floor(changes: Value) -> Value {
    case("Floor", changes)
}

fn screws(form: &str, spacing: f64, board: Value) -> Value {
    let screw = json!({ "kind": "screw", "diameter": 8, "core_diameter": 5.4, "f_u": 800, "length": 130, "self_drilling": true });
    json!({ "form": form, "fastener": screw, "spacing": spacing, "edge": 30, "board": board })
}

fn half_lap() -> Value {
    let joints =
        json!({ "screwed": screws("half_lap", 200.0, Value::Null), "chords": { "lever": 5600, "resistance": 40 } });
    with(floor(json!({ "connector": null, "connectors": null, "pivot": null })), joints)
}

pub fn floors() -> impl Strategy<Value = Value> {
    let board = (select(&["C24", "osb", "plywood"][..]), 15.0..28.0)
        .prop_map(|(material, thickness)| json!({ "material": material, "thickness": thickness }));
    let screwed = prop::option::of((prop::option::of(board), 25.0..300.0));
    let walls = prop::option::of((0.0..0.3_f64, 0.6..1.0_f64));
    (
        crate::diaphragm::floors(),
        walls,
        vec((0.0..1.0_f64, -20.0..20.0_f64), 0..3),
        screwed,
        prop::option::of(20.0..90.0),
    )
        .prop_map(|(mut floor, walls, points, screwed, resistance)| {
            let length: f64 = floor["panels"].as_array().unwrap().iter().map(number).sum();
            for (i, load) in floor["loads"].as_array_mut().unwrap().iter_mut().enumerate() {
                load["p"] = points.iter().map(|it| it.1 * (1.0 - 0.6 * i as f64)).collect();
            }
            let (supports, places) =
                (walls.map(|it| [it.0 * length, it.1 * length]), Vec::from_iter(points.iter().map(|it| it.0 * length)));
            merge(&mut floor, json!({ "supports": supports, "places": places, "wall_resistance": resistance }));
            let Some((board, spacing)) = screwed else { return floor };
            let screwed = screws(if board.is_some() { "spline" } else { "half_lap" }, spacing, json!(board));
            let chords = json!({ "lever": 0.9 * number(&floor["depth"]), "resistance": resistance });
            with(
                with(floor, json!({ "screwed": screwed, "chords": chords })),
                json!({ "screwed": { "fastener": { "length": null } } }),
            )
        })
        .prop_filter("valid", is_valid)
}

#[test]
fn the_published_floor_is_green_with_its_open_entries_given() {
    let given =
        floor(json!({ "least": { "spacing": 1000, "edge": 500, "thickness": 140 }, "wall_resistance": [49, 73.5] }));
    assert!(is_green(&verdict(&given)));
    assert_same(utilisation(&given, "wall_1"), 0.75);
    assert_same(utilisation(&given, "wall_2"), 0.5);
    for (field, id) in [("spacing", "least_spacing"), ("edge", "least_edge"), ("thickness", "least_thickness")] {
        let more = number(&given["least"][field]) + 1.0;
        assert!(!holds(&with(given.clone(), json!({ "least": { field: more } })), id));
        assert_eq!(state(&with(given.clone(), json!({ "least": { field: null } })), "distances"), "open");
    }
}

#[test]
fn the_panels_shear_by_the_weakest_of_three_ways() {
    let expected = |capacity: f64| 1.5 * 36_750.0 / 6000.0 / (0.9 / 1.3 * capacity);
    assert_same(utilisation(&floor(json!({})), "panel_shear"), expected(5.0 * 40.0));
    assert_same(utilisation(&floor(json!({ "board_width": 45 })), "panel_shear"), expected(2.5 * 45.0 * 4.0 / 3.0));
    assert_same(utilisation(&floor(json!({ "f_v_plane": 2 })), "panel_shear"), expected(2.0 * 140.0));
}

#[test]
fn a_panel_that_hangs_over_its_wall_bends_where_no_joint_is() {
    // M = 18 kN · 3 m on 2 × 10 mm of C24, 800 mm deep. The only joint lies 100 mm from the far wall.
    let input = floor(json!({
        "panels": [100, 6000], "depth": 800, "connectors": [100, 400, 700], "pivot": null, "supports": [0, 3100],
        "places": [6100], "loads": [{ "duration": "short", "w": 0, "p": [18] }],
        "layup": [40, 10, 40, 10, 40], "f_v_plane": 2,
    }));
    assert_same(utilisation(&input, "panel_bending"), 54e6 / (20.0 * 800.0 * 800.0 / 6.0) / (0.9 * 24.0 / 1.3));
    assert_eq!(
        Vec::from_iter(verdict(&input).checks.iter().filter(|it| it.utilisation > 1.0).map(|it| &it.id)),
        ["panel_bending"]
    );
    // 137.8 kNm are 0.03 of what the published floor's cross layers carry.
    assert_eq!(state(&floor(json!({})), "panel_bending"), "not_applicable");
}

#[test]
fn a_statement_on_the_panels_from_an_older_file_still_opens() {
    assert_eq!(state(&floor(json!({ "elsewhere": { "panel_shear": "Pos. D 1" } })), "panel_shear"), "checked");
}

#[test]
fn cantilevers_and_point_loads_follow_from_statics() {
    // About the wall at 2.5 m: B = (4 · 15 · 5 + 20 · 12.5 − 10 · 5)/10 = 50 kN, and A = 60 + 20 − 10 − 50 = 20 kN.
    let loads = json!([{ "duration": "short", "w": 4, "p": [20, -10] }]);
    let input =
        floor(json!({ "supports": [2500, 12500], "places": [15000, 7500], "wall_resistance": 100, "loads": loads }));
    assert_same(utilisation(&input, "wall_1"), 0.2);
    assert_same(utilisation(&input, "wall_2"), 0.5);
    // Over the second wall M = −(20 · 2.5 + 4 · 2.5²/2), and V jumps from −20 to 30 kN.
    assert_same(traced(&input, "joint_6_tension", "M_d,6"), -62.5e6);
    assert_same(utilisation(&input, "joint_6_shear"), 30.0 / 6.0 / (0.9 * 28.0 / 1.3));
    assert_same(traced(&input, "panel_shear", "V_max,d"), 30e3);
    let without = edited(&input, &[("places.0.remove", "")]);
    assert_eq!((&without["places"], &without["loads"][0]["p"]), (&json!([7500.0]), &json!([-10.0])));
}

#[test]
fn the_chords_take_the_largest_moment_of_a_fine_search() {
    for_all(200, floors().prop_filter("with chords", |it| it["chords"]["resistance"].is_number()), |input| {
        let length: f64 = input["panels"].as_array().unwrap().iter().map(number).sum();
        let [a, b] = input["supports"].as_array().map_or([0.0, length], |it| [number(&it[0]), number(&it[1])]);
        let places = Vec::from_iter(input["places"].as_array().unwrap().iter().map(number));
        let largest = |load: &Value| {
            let (w, p) = (number(&load["w"]), load["p"].as_array().unwrap());
            let points = || places.iter().zip(p).map(|(&x, p)| (x, 1e3 * number(p)));
            let second = (w * length * (length / 2.0 - a) + points().map(|(x, p)| p * (x - a)).sum::<f64>()) / (b - a);
            let first = w * length + points().map(|it| it.1).sum::<f64>() - second;
            // From the right, where the program goes from the left.
            let moment = |x: f64| {
                let forces = points().chain([(a, -first), (b, -second)]);
                (w * (length - x).powi(2) / 2.0 + forces.map(|(at, p)| p * (at - x).max(0.0)).sum::<f64>()).abs()
            };
            (0..=2000)
                .map(|i| length * f64::from(i) / 2000.0)
                .chain(places.iter().copied())
                .chain([a, b])
                .map(moment)
                .fold(0.0, f64::max)
        };
        let moment = input["loads"].as_array().unwrap().iter().map(largest).fold(0.0, f64::max);
        let expected = moment / number(&input["chords"]["lever"]) / 1e3 / number(&input["chords"]["resistance"]);
        assert_near(utilisation(&input, "chord"), expected, 1e-4 * expected);
    });
}

#[test]
fn a_half_lap_carries_by_johansen() {
    // d_ef = 5.94 mm follows the nail rules. f_h takes the outer diameter. One hinge governs, with the 60 mm at the point.
    let d: f64 = 1.1 * 5.4;
    let (f_h, m_y) = (0.082 * 350.0 * 8.0_f64.powf(-0.3), 0.3 * 800.0 * d.powf(2.6));
    let capacity = 0.9 / 1.3 * 1.05 * f_h * 60.0 * d / 3.0 * ((4.0 + 12.0 * m_y / (f_h * d * 3600.0)).sqrt() - 1.0);
    assert_same(utilisation(&half_lap(), "joint_2_shear"), 24_500.0 / 5600.0 / (capacity / 200.0));
    assert_same(utilisation(&half_lap(), "chord"), 4.9 * 15.0 * 15.0 / 8.0 / 5.6 / 40.0);
    assert_same(utilisation(&half_lap(), "panel_shear"), 36_750.0 / 5600.0 / (0.9 / 1.3 * 200.0));
    assert_says(&unchecked(&half_lap()), &["fixing of the chords (V_max/z = 6.56 kN/m)"]);
    // 4.9 · 15²/8/5.6
    let unrated = with(half_lap(), json!({ "chords": { "resistance": null } }));
    assert_says(&unchecked(&unrated), &["splices of the chords (M_max/z = 24.61 kN)"]);
    for (changes, is_enough) in [
        (json!({ "spacing": 32, "edge": 20 }), true),
        (json!({ "spacing": 31 }), false),
        (json!({ "edge": 19 }), false),
    ] {
        assert_eq!(holds(&with(half_lap(), json!({ "screwed": changes })), "screw_distances"), is_enough);
    }
}

#[test]
fn the_proposed_spacing_of_screws_is_the_widest_that_passes() {
    let input = task("screwed_floor", &[("load_cases.0.w", "12")]);
    assert!(!verdict(&input).passed());
    let sized =
        serde_json::to_value(proposals(&position(&input), &Rules::default()).remove(0).position.unwrap()).unwrap();
    let wider = number(&sized["screwed"]["spacing"]) + 10.0;
    assert!(verdict(&sized).passed() && !verdict(&with(sized, json!({ "screwed": { "spacing": wider } }))).passed());
}

#[test]
fn wind_in_a_load_case_lasts_as_the_annex_says() {
    let input = floor(json!({ "loads": [], "load_cases": [{ "name": "W", "action": "wind", "w": 4 }] }));
    for (annex, k_mod) in [(Annex::De, 1.0), (Annex::En, 0.9)] {
        let verdict = position(&input).evaluate(&annex.into()).unwrap();
        assert_same(verdict.check("joint_2_shear").unwrap().utilisation, 6.0 * 5.0 / 6.0 / (k_mod * 28.0 / 1.3));
    }
}

#[test]
fn what_cannot_be_built_is_refused_by_its_field() {
    let spline = screws("spline", 100.0, json!({ "material": "C24", "thickness": 140 }));
    let cases = [
        (floor(json!({ "supports": [0, 15001] })), ["outside the floor", "[supports.1]"]),
        (floor(json!({ "supports": [3000, 3000] })), ["same place", "[supports.1]"]),
        (floor(json!({ "places": [-1] })), ["outside the floor", "[places.0]"]),
        (
            floor(json!({ "loads": [{ "duration": "short", "w": 1, "p": [5] }] })),
            ["more point loads than places", "[loads.0.p]"],
        ),
        (floor(json!({ "connector": null })), ["Tensile capacity", "[connector.r_t_k]"]),
        (with(half_lap(), json!({ "chords": null })), ["needs chords", "[screwed]"]),
        (with(half_lap(), json!({ "chords": { "lever": 6001 } })), ["outside the floor", "[chords.lever]"]),
        (with(half_lap(), json!({ "screwed": spline })), ["thinner than the panel", "[screwed.board.thickness]"]),
    ];
    cases.iter().for_each(|(input, words)| assert_says(&refusal(input), words));
}
