//! What must hold for every kind: symmetry, indifference to noise, and that more load never helps.

use crate::connection::properties::{as_points, change};
use crate::support::*;
use holzfuge::formula::Unit;
use holzfuge::project::Position;
use holzfuge::standards::annex::{Annex, Rules};
use holzfuge::verdict::Verdict;
use proptest::prelude::*;
use serde_json::{Value, json};
use std::cell::Cell;

/// In m: a moment counts as a force at this lever, and in a beam at its depth.
const LEVER: f64 = 0.1;

/// Valid positions of every kind. Half the step joints have a support.
fn positions() -> impl Strategy<Value = (Value, Rules)> {
    (any_position(), prop::option::of(-900.0..900.0), any::<bool>()).prop_map(|(mut input, offset, german)| {
        if let Some(offset) = offset.filter(|_| input["type"] == "step_joint") {
            input["support"] = json!({ "length": 200, "offset": offset });
        }
        (input, Rules { annex: if german { Annex::De } else { Annex::En }, ..Rules::default() })
    })
}

fn broken(verdict: &Verdict) -> Vec<&str> {
    verdict.conditions.iter().filter(|it| !it.holds).map(|it| it.id.as_str()).collect()
}

/// With each force changed by `new`, which gets its row, its column and its value.
fn with_forces(position: &Position, new: impl Fn(usize, usize, f64) -> f64) -> Position {
    let (mut changed, columns) = (position.clone(), position.joint.columns());
    if let Some(loads) = changed.joint.loads_mut() {
        for (row, (i, column)) in (0..loads.rows()).flat_map(|row| columns.iter().enumerate().map(move |it| (row, it)))
        {
            let value = loads.given(row, column.slot).map(|value| new(row, i, value));
            loads.set_given(row, column.slot, value);
        }
    }
    changed
}

/// Scaled to about the utilisation `wanted`.
fn scaled_to(position: &Position, rules: &Rules, wanted: f64) -> Position {
    let used = position.evaluate(rules).unwrap().utilisation();
    with_forces(position, |_, _, force| if used > 0.0 { force * wanted / used } else { force })
}

/// The whole joint with its forces, mirrored and then turned. A step joint and a joint in fire have one direction only.
fn moved(input: &Value, turn: f64) -> Value {
    let mut moved = input.clone();
    let negate = |moved: &mut Value, list: &str, field: &str| {
        for item in moved[list].as_array_mut().unwrap() {
            let values = item.get_mut(field).and_then(Value::as_array_mut).into_iter().flatten();
            values.filter(|it| it.is_number()).for_each(|it| *it = json!(-number(it)));
        }
    };
    match input["type"].as_str().unwrap() {
        "connection" => {
            let (sin, cos) = turn.to_radians().sin_cos();
            moved = as_points(input, |[x, y]| [x * cos + y * sin, x * sin - y * cos]);
            change(&mut moved, "members", "angle", |angle| turn - angle);
            change(&mut moved, "members", "offset", |offset| -offset);
            ["v", "m", "v_beyond", "m_beyond"].iter().for_each(|field| negate(&mut moved, "loads", field));
        }
        "node" => {
            // A base is level.
            let turn = if input["base"].is_object() { 180.0 } else { turn };
            let (sin, cos) = turn.to_radians().sin_cos();
            let turned = |it: &mut Value| {
                let [x, y] = [0, 1].map(|i| number(&it[i]));
                *it = json!([x * cos + y * sin, x * sin - y * cos]);
            };
            change(&mut moved, "members", "angle", |angle| turn - angle);
            change(&mut moved, "members", "offset", |offset| -offset);
            ["v", "m", "v_beyond", "m_beyond"].iter().for_each(|field| negate(&mut moved, "loads", field));
            moved["loads"].as_array_mut().unwrap().iter_mut().filter_map(|it| it.get_mut("load")).for_each(turned);
            for list in ["/base/anchors", "/plates/outline"] {
                moved.pointer_mut(list).and_then(Value::as_array_mut).into_iter().flatten().for_each(turned);
            }
        }
        "dowel_joint" => {
            for layer in moved["layers"].as_array_mut().unwrap() {
                layer["angle"] = json!(turn - layer["angle"].as_f64().unwrap_or_default());
            }
            negate(&mut moved, "loads", "v");
        }
        "diaphragm" => {
            let places = input["connectors"].as_array().unwrap();
            moved["connectors"] = places.iter().rev().map(|it| number(&input["depth"]) - number(it)).collect();
            change(&mut moved, "loads", "w", |w| -w);
            negate(&mut moved, "loads", "p");
        }
        "beam_hole" => change(&mut moved, "loads", "v", |v| -v),
        "screw_joint" if input["layout"] == "axial" => change(&mut moved, "loads", "v", |v| -v),
        _ => {}
    }
    moved
}

#[test]
fn turning_mirroring_and_reordering_change_no_utilisation() {
    for_all(600, (positions(), -180.0..180.0), |((input, rules), turn)| {
        let mut other = moved(&input, turn);
        other.get_mut("loads").and_then(Value::as_array_mut).into_iter().for_each(|loads| loads.reverse());
        let [a, b] = [&input, &other].map(|it| position(it).evaluate(&rules).unwrap());
        assert_eq!((a.checks.len(), broken(&a), open_ids(&a)), (b.checks.len(), broken(&b), open_ids(&b)));
        for check in &a.checks {
            let other = b.check(&check.id).unwrap().utilisation;
            assert!(
                (other - check.utilisation).abs() <= 1e-7 * other.max(1.0),
                "{}: {} and {other}",
                check.id,
                check.utilisation
            );
        }
    });
}

#[test]
fn a_thousandth_of_the_largest_force_changes_little_and_no_verdict() {
    let compared = Cell::new(0);
    for_all(1200, (positions(), any::<[usize; 2]>(), any::<bool>()), |((input, rules), [row, column], is_negative)| {
        let plain = scaled_to(&position(&input), &rules, 0.8);
        let (columns, Some(loads)) = (plain.joint.columns(), plain.joint.loads()) else { return };
        let arm = input["beam"]["height"].as_f64().map_or(LEVER, |depth| depth / 1e3);
        let lever = |i: usize| if columns[i].unit == Unit::Moment { arm } else { 1.0 };
        let place = (row % loads.rows(), column % columns.len());
        let sizes = (0..loads.rows()).flat_map(|row| (0..columns.len()).map(move |i| (row, i)));
        let largest = sizes.map(|(row, i)| loads.force(row, columns[i].slot).abs() / lever(i)).fold(0.0, f64::max);
        // A single fastener refuses any real moment, and has its diameter as the only lever.
        let is_lone = input["group"]["rows"] == 1 && input["group"]["per_row"] == 1 && lever(place.1) != 1.0;
        let own_lever = if is_lone { number(&input["fastener"]["diameter"]) / 1e3 } else { lever(place.1) };
        let noise = 1e-3 * largest * own_lever * if is_negative { -1.0 } else { 1.0 };
        // In a step joint's column of that name, a zero stands for S sin γ.
        let is_given = columns[place.1].key != "r" || input["type"] != "step_joint";
        let noisy =
            with_forces(&plain, |row, i, force| if (row, i) == place && is_given { force + noise } else { force });
        let (a, b) = (plain.evaluate(&rules).unwrap(), noisy.evaluate(&rules).unwrap());
        assert!(
            (b.utilisation() - a.utilisation()).abs() <= 0.02 * a.utilisation(),
            "{:?} and {:?}",
            a.governing(),
            b.governing()
        );
        assert_eq!((a.passed(), broken(&a), open_ids(&a)), (b.passed(), broken(&b), open_ids(&b)));
        compared.set(compared.get() + 1);
    });
    assert!(compared.get() > 1000);
}

#[track_caller]
fn assert_no_better(before: &Verdict, after: &Verdict) {
    assert!(after.utilisation() >= before.utilisation() * (1.0 - 1e-9));
    // The turning stretch is listed only while it governs. Forces that cancel in a plane leave their last bits.
    let is_zero = |utilisation: f64| utilisation < 16.0 * f64::EPSILON * before.utilisation();
    for check in before.checks.iter().filter(|check| check.id != "turning_stretch" && !is_zero(check.utilisation)) {
        let now = after.check(&check.id).map_or(0.0, |it| it.utilisation);
        assert!(now >= check.utilisation * (1.0 - 1e-9), "{}: from {} to {now}", check.id, check.utilisation);
    }
    for (before, after) in [(broken(before), broken(after)), (open_ids(before), open_ids(after))] {
        assert!(before.iter().all(|id| after.contains(id)), "from {before:?} to {after:?}");
    }
}

#[test]
fn raising_all_forces_lowers_no_utilisation_and_turns_nothing_green() {
    // From so low a level that some forces are noise.
    let levels = prop_oneof![0.002..0.05, 0.05..1.2];
    for_all(900, (positions(), levels, 1.0..4.0), |((input, rules), level, factor)| {
        let lower = scaled_to(&position(&input), &rules, level);
        let higher = with_forces(&lower, |_, _, force| force * factor);
        assert_no_better(&lower.evaluate(&rules).unwrap(), &higher.evaluate(&rules).unwrap());
    });
}

#[test]
fn one_more_combination_lowers_no_utilisation_and_turns_nothing_green() {
    for_all(
        900,
        (positions(), durations(), prop::array::uniform8(-1.5..1.5)),
        |((mut input, rules), duration, factors)| {
            let before = position(&input).evaluate(&rules).unwrap();
            let Some(loads) = input.get_mut("loads").and_then(Value::as_array_mut) else { return };
            loads.push(with(loads[0].clone(), json!({ "duration": duration })));
            let (last, longer) = (loads.len() - 1, position(&input));
            // Not every mixture is in balance, or leaves a strut in compression.
            let mixed = with_forces(&longer, |row, i, force| if row == last { force * factors[i % 8] } else { force });
            let scaled =
                with_forces(&longer, |row, _, force| if row == last { force * f64::abs(factors[0]) } else { force });
            assert_no_better(&before, &mixed.evaluate(&rules).or_else(|_| scaled.evaluate(&rules)).unwrap());
        },
    );
}
