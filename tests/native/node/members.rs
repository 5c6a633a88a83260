//! Each member with the plates is a connection.

use super::geometry::{centroid, holes, outline, reach, shortest_end};
use super::*;
use holzfuge::drawing::{Point, at};
use holzfuge::standards::annex::{Annex, Rules};
use proptest::prelude::*;

/// N, V and M of each member, with the last one's from the sum of all others.
pub fn all_forces(node: &Value, load: &Value) -> Vec<[f64; 3]> {
    let members = node["members"].as_array().unwrap();
    let given = |list: &str, k: usize| load[list][k].as_f64().unwrap_or_default();
    let mut forces =
        Vec::from_iter((0..load["n"].as_array().unwrap().len()).map(|k| ["n", "v", "m"].map(|it| given(it, k))));
    if let Some(last) = members.get(forces.len()) {
        let (mut sum, mut moment) = (at(given("load", 0), given("load", 1)), 0.0);
        for (member, [n, v, m]) in members.iter().zip(&forces) {
            let angle = number(&member["angle"]);
            (sum, moment) = (sum + Point::heading(angle) * *n + Point::heading(angle + 90.0) * *v, moment + m);
        }
        let [n, v] = [0.0, 90.0].map(|turn| -sum.dot(Point::heading(number(&last["angle"]) + turn)));
        forces.push([n, v, -moment].map(|it| (it * 1e10).round() / 1e10));
    }
    forces
}

/// In the node's directions, with the rectangle of steel that keeps the fasteners' distances from the outline.
fn connection(node: &Value, corners: &[Point], k: usize, plate_leaves: f64) -> Value {
    let (member, plates) = (&node["members"][k], &node["plates"]);
    let (angle, own, middle) = (number(&member["angle"]), holes(node, k), centroid(node, k));
    let beyond = |turn: f64| {
        let way = Point::heading(angle + plate_leaves + turn);
        let farthest = own.iter().map(|&it| (it - middle).dot(way)).fold(f64::MIN, f64::max);
        farthest + own.iter().map(|&it| reach(corners, it, way)).fold(f64::MAX, f64::min)
    };
    let (count, t, is_through) = (number(&plates["count"]), number(&plates["thickness"]), member["through"] == true);
    let inner = (number(&node["width"]) - count * (t + 2.0)) / count;
    let layer = |i: usize| match i {
        _ if i % 2 == 1 => json!({ "member": 2, "thickness": t }),
        _ => json!({ "member": 1, "thickness": if i == 0 || i == 2 * count as usize { inner / 2.0 } else { inner } }),
    };
    let loads = node["loads"].as_array().unwrap().iter().map(|load| {
        let ([n, v, m], own) = (all_forces(node, load)[k], |list: &str| json!([load[list][k], null]));
        json!({
            "duration": load["duration"], "n": [n], "v": [v], "m": [m],
            "n_beyond": own("n_beyond"), "m_beyond": own("m_beyond"), "v_beyond": own("v_beyond"),
        })
    });
    let offset = Some((beyond(90.0) - beyond(-90.0)) / 2.0).filter(|it| it.abs() > 1e-6).unwrap_or_default();
    json!({
        "type": "connection", "service_class": 1, "method": "ec5", "fastener": node["fastener"], "braced": node["braced"],
        "group": with(member["group"].clone(), json!({ "angle": angle })), "slot_clearance": 2, "forces_at": [-middle.x, -middle.y],
        "members": [
            {
                "material": member["material"], "angle": angle, "height": member["height"], "forces_beyond": is_through,
                "end": (!is_through).then(|| shortest_end(node, k)),
            },
            { "material": plates["material"], "angle": angle + plate_leaves, "height": beyond(90.0) + beyond(-90.0), "offset": offset, "end": beyond(180.0) },
        ],
        "layers": Vec::from_iter((0..=2 * count as usize).map(layer)),
        "loads": Vec::from_iter(loads),
    })
}

#[test]
fn each_member_has_the_utilisations_and_conditions_of_its_connection() {
    let nodes = prop_oneof![random::trusses(), random::fans()].prop_filter("valid", is_valid);
    let compared = std::cell::Cell::new(0);
    for_all(60, (nodes, any::<bool>()), |(node, is_german)| {
        let rules = Rules { annex: if is_german { Annex::De } else { Annex::En }, ..Rules::default() };
        let (whole, corners) = (position(&node).evaluate(&rules).unwrap(), outline(&node));
        for k in 0..node["members"].as_array().unwrap().len() {
            let [own, reversed] =
                [180.0, 0.0].map(|way| position(&connection(&node, &corners, k, way)).evaluate(&rules).unwrap());
            let id = |id: &str| format!("member_{}.{id}", k + 1);
            for check in
                own.checks.iter().filter(|it| !["plate_section_2", "plate_buckling_2"].contains(&it.id.as_str()))
            {
                let found = whole.check(&id(&check.id)).unwrap_or_else(|| panic!("no {}", id(&check.id))).utilisation;
                // A plate can also tear out towards the node.
                let back =
                    reversed.check(&check.id).filter(|_| check.id.starts_with("plate_")).map(|it| it.utilisation);
                let is = |expected: f64| (found - expected).abs() < 1e-4 * expected + 1e-9;
                assert!(
                    is(check.utilisation) || back.is_some_and(is) && found > check.utilisation,
                    "{}: {found} and {check:?}",
                    id(&check.id)
                );
                compared.set(compared.get() + 1);
            }
            for condition in
                own.conditions.iter().filter(|it| it.id != "end_distance_1" || node["members"][k]["end"].is_number())
            {
                assert_eq!(
                    whole.conditions.iter().find(|it| it.id == id(&condition.id)).unwrap().holds,
                    condition.holds
                );
            }
        }
    });
    assert!(compared.get() > 1500);
}

#[test]
fn an_outer_load_goes_to_the_member_that_takes_the_balance() {
    let pulled = splice(json!({ "n": [80] }));
    let shared = splice(json!({ "n": [50], "load": [-30, 0] }));
    assert_same(utilisation(&shared, "member_2.total"), utilisation(&pulled, "member_2.total"));
    assert_same(utilisation(&shared, "member_1.total"), utilisation(&pulled, "member_1.total") * 5.0 / 8.0);
    assert_eq!([state(&pulled, "load"), state(&shared, "load")], ["not_applicable", "open"]);
}

#[test]
fn the_least_force_of_a_truss_acts_alone_in_its_worst_direction() {
    // 1.0 + 0.1 · 20 kN, short and in service class 2, whatever the node's own class and loads are.
    let truss = with(
        splice(json!({ "n": [0], "duration": "permanent" })),
        json!({ "truss_length": 20, "analysis": "frame", "service_class": 3 }),
    );
    let worst = (0..24).map(|i| {
        let force = Point::heading(15.0 * f64::from(i)) * 3.0;
        let own = verdict(&with(
            splice(json!({ "n": [force.x], "v": [force.y], "m": [0.2 * force.y] })),
            json!({ "service_class": 2 }),
        ));
        let of_connection =
            |id: &str| id.starts_with("member_1.") && !id.ends_with("whitmore") && !id.ends_with("buckling");
        own.checks.iter().filter(|it| of_connection(&it.id)).map(|it| it.utilisation).fold(0.0, f64::max)
    });
    assert_same(utilisation(&truss, "member_1.least_force"), worst.fold(0.0, f64::max));
    assert_same(traced(&truss, "member_1.least_force", "F_r,d"), 3000.0);
    // It would load the end, which is too short for that.
    let short_end =
        with_member(with(truss, json!({ "loads": [{ "duration": "short", "n": [-20] }] })), 0, json!({ "end": 150 }));
    assert_eq!(broken(&short_end), [""; 0]);
}

#[test]
fn a_simplified_analysis_allows_70_percent() {
    let node = |analysis: Value| reference("truss", json!({ "truss_length": 12, "analysis": analysis }));
    // The tie's fasteners are used to 0.71587.
    let simplified = under_en(&node(json!("simplified")));
    assert_near(simplified.check("member_1.simplified").unwrap().utilisation, 0.71587 / 0.7, 1e-3);
    assert!(!simplified.passed() && under_en(&node(json!("frame"))).passed());
    assert_eq!(state(&node(Value::Null), "analysis"), "open");
}

#[test]
fn compression_leaves_a_node_open_that_nothing_holds_sideways() {
    let state = |n: f64, braced: bool| {
        state(&with(splice(json!({ "n": [n] })), json!({ "braced": braced })), "lateral_restraint")
    };
    assert_eq!(
        [state(-50.0, false), state(-50.0, true), state(50.0, false)],
        ["open", "not_applicable", "not_applicable"]
    );
}

#[test]
fn a_moment_that_presses_an_edge_of_the_plate_needs_a_hold_sideways_too() {
    let state = |forces: Value| state(&with(splice(forces), json!({ "braced": false })), "lateral_restraint");
    // The plate is 145 mm deep, so its core reaches 24 mm from the axis.
    assert_eq!(state(json!({ "n": [0], "m": [2] })), "open");
    assert_eq!(state(json!({ "n": [100], "m": [2] })), "not_applicable");
    assert_eq!(state(json!({ "n": [70], "m": [2] })), "open");
}

#[test]
fn a_load_on_a_chord_alone_needs_a_hold_sideways() {
    let chord = reference("truss", json!({}))["members"][3].clone();
    let loads = json!([{ "duration": "short", "load": [0, 20] }]);
    let node = reference("truss", json!({ "members": [chord], "braced": false, "loads": loads }));
    assert_eq!(state(&node, "lateral_restraint"), "open");
}

#[test]
fn a_chord_is_open_without_its_own_forces() {
    assert_eq!(open_ids(&verdict(&reference("truss", json!({})))), ["member_4.net_1"]);
}

#[test]
fn each_member_has_its_springs() {
    // Table 7.1 for GL24h with ρ_m = 420, doubled beside steel, in two planes.
    let one = 2.0 * 2.0 * 420_f64.powf(1.5) * 12.0 / 23.0;
    let springs = position(&reference("truss", json!({}))).joint.stiffness().unwrap().members;
    springs.iter().zip([8.0, 6.0, 4.0, 12.0]).for_each(|(own, count)| assert_same(own[0], count * one));
    assert_same(springs[2][2], one * 4.0 * (30.0 * 30.0 + 20.0 * 20.0));
}
