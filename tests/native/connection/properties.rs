//! What must hold for any connection.

use super::random::joints;
use super::*;
use proptest::prelude::*;

/// From the centroid, and independently of the program.
fn places(group: &Value) -> Vec<[f64; 2]> {
    let polar = |length: f64, degrees: f64| [length * degrees.to_radians().cos(), length * degrees.to_radians().sin()];
    let whole = |value: &Value| value.as_u64().unwrap();
    let mut places: Vec<[f64; 2]> = match (&group["points"], &group["circles"][0]) {
        (Value::Null, Value::Null) => {
            let (angle, skew) = (group["angle"].as_f64().unwrap_or(0.0), group["skew"].as_f64().unwrap_or(90.0));
            let place = move |row: u64, i: u64| {
                let along = polar(number(&group["a1"]) * i as f64, angle);
                let across = polar(number(&group["a2"]) * row as f64 / skew.to_radians().sin(), angle + skew);
                [along[0] + across[0], along[1] + across[1]]
            };
            (0..whole(&group["rows"]))
                .flat_map(|row| (0..whole(&group["per_row"])).map(move |i| place(row, i)))
                .collect()
        }
        (Value::Null, circle) => (0..whole(&circle["count"]))
            .map(|i| polar(number(&circle["radius"]), 360.0 * i as f64 / number(&circle["count"])))
            .collect(),
        (points, _) => serde_json::from_value(points.clone()).unwrap(),
    };
    let centroid = [0, 1].map(|axis| places.iter().map(|it| it[axis]).sum::<f64>() / places.len() as f64);
    places.iter_mut().for_each(|it| *it = [it[0] - centroid[0], it[1] - centroid[1]]);
    places
}

pub fn as_points(joint: &Value, moved: impl Fn([f64; 2]) -> [f64; 2]) -> Value {
    let mut listed = joint.clone();
    listed["group"] = json!({ "points": places(&joint["group"]).into_iter().map(moved).collect::<Vec<_>>() });
    listed
}

pub fn change(joint: &mut Value, list: &str, field: &str, change: impl Fn(f64) -> f64) {
    for item in joint[list].as_array_mut().unwrap() {
        match &mut item[field] {
            Value::Array(values) => values.iter_mut().for_each(|value| *value = json!(change(number(value)))),
            value => *value = json!(change(number(value))),
        }
    }
}

#[track_caller]
fn assert_alike(a: &Value, b: &Value) {
    for (a, b) in [(verdict(a), verdict(b)), (under_en(a), under_en(b))] {
        let ids = |verdict: &Verdict| verdict.checks.iter().map(|check| check.id.clone()).collect::<Vec<_>>();
        let states =
            |verdict: &Verdict| verdict.conditions.iter().map(|it| (it.id.clone(), it.holds)).collect::<Vec<_>>();
        assert_eq!((ids(&a), states(&a), a.is_complete()), (ids(&b), states(&b), b.is_complete()));
        for (a, b) in a.checks.iter().zip(&b.checks) {
            assert!(
                (a.utilisation - b.utilisation).abs() <= 1e-7 * a.utilisation.max(1.0),
                "{}: {} and {}",
                a.id,
                a.utilisation,
                b.utilisation
            );
        }
    }
}

#[test]
fn a_grid_or_circle_and_the_same_points_as_a_list_agree() {
    for_all(100, joints(), |joint| assert_alike(&joint, &as_points(&joint, |[x, y]| [x + 300.0, y - 70.0])));
}

#[test]
fn turning_the_whole_joint_changes_nothing() {
    for_all(150, (joints(), -360.0..360.0), |(joint, turn): (Value, f64)| {
        let (sin, cos) = turn.to_radians().sin_cos();
        let mut turned = as_points(&joint, |[x, y]| [x * cos - y * sin, x * sin + y * cos]);
        change(&mut turned, "members", "angle", |angle| angle + turn);
        assert_alike(&joint, &turned);
    });
}

#[test]
fn mirroring_the_whole_joint_changes_nothing() {
    for_all(150, joints(), |joint| {
        let mut mirrored = as_points(&joint, |[x, y]| [x, -y]);
        for (list, field) in [("members", "angle"), ("members", "offset"), ("loads", "v"), ("loads", "m")] {
            change(&mut mirrored, list, field, |value| -value);
        }
        assert_alike(&joint, &mirrored);
    });
}

/// As the table of the page and the report has them.
#[test]
fn the_fasteners_forces_add_up_to_n_v_and_m() {
    let tried = std::cell::Cell::new(0);
    for_all(150, joints(), |joint| {
        let (verdict, theta) = (verdict(&joint), number(&joint["members"][0]["angle"]).to_radians());
        let Some(check) = verdict.check("fastener") else { return };
        let tables = position(&joint).joint.tables(&Rules::default(), &verdict, Some(check));
        let table = tables.iter().find(|table| table.title.plain(Lang::En).starts_with("Forces of member 1")).unwrap();
        let locale = holzfuge::text::Locale { lang: Lang::En, decimals: 9 };
        let mut sums = [0.0; 3];
        for (row, [x, y]) in table.rows.iter().zip(places(&joint["group"])) {
            let [f_x, f_y] = [3, 4].map(|i| row.cells[i].plain(locale).replace('−', "-").parse::<f64>().unwrap());
            let parts = [
                f_x * theta.cos() + f_y * theta.sin(),
                f_y * theta.cos() - f_x * theta.sin(),
                (x * f_y - y * f_x) / 1e3,
            ];
            sums = [0, 1, 2].map(|i| sums[i] + parts[i]);
        }
        for (sum, key) in sums.into_iter().zip(["n", "v", "m"]) {
            assert_near(sum, number(&joint["loads"][check.load.unwrap()][key][0]), 1e-6);
        }
        tried.set(tried.get() + 1);
    });
    assert!(tried.get() > 50);
}

#[test]
fn a_splice_gives_the_same_total_as_its_dowel_joint() {
    let stack = (grades(), prop_oneof![grades(), Just("steel")], prop::collection::vec(20.0..120.0, 2..7));
    let method = proptest::sample::select(&["ec5", "din1052"][..]);
    for_all(
        200,
        (method, crate::dowel_joint::fasteners(), stack, 1..4, 1..6, -90.0..90.0),
        |(method, fastener, stack, rows, per_row, n)| {
            let (d, materials) = (number(&fastener["diameter"]), [stack.0, stack.1]);
            let parts: Vec<(u32, f64)> = (0..)
                .zip(&stack.2)
                .map(|(i, t)| (i % 2 + 1, if materials[i as usize % 2] == "steel" { t / 8.0 } else { *t }))
                .collect();
            let member = |k: usize| json!({ "material": materials[k].replace("steel", "S235"), "angle": 180 * k, "height": 40.0 * d, "end": 40.0 * d, "hole": d });
            let connection = json!({
                "type": "connection", "service_class": 1, "method": method, "fastener": fastener, "members": [member(0), member(1)], "layers": layers(&parts),
                "group": { "rows": rows, "per_row": per_row, "a1": 8.0 * d, "a2": 5.0 * d }, "loads": [{ "duration": "long", "n": [n] }],
            });
            let stack: Vec<(&str, f64)> =
                parts.iter().map(|&(member, t)| (materials[member as usize - 1], t)).collect();
            let changes = json!({ "pattern": { "rows": rows, "per_row": per_row, "a1": 8.0 * d }, "loads": [{ "duration": "long", "total": n }] });
            // The German annex leaves a connection half of a single dowel or bolt.
            let has_point = ["nail", "screw", "staple"].contains(&fastener["kind"].as_str().unwrap());
            let share = if rows * per_row == 1 && !has_point { 0.5 } else { 1.0 };
            if fastener["kind"] != "staple" || materials[1] != "steel" {
                assert_same(
                    share * utilisation(&connection, "total"),
                    utilisation(&with(crate::dowel_joint::splice(method, fastener, &stack), changes), "total"),
                );
            }
        },
    );
}

#[test]
fn no_valid_input_gives_nan() {
    for_all(500, joints(), |joint| {
        for verdict in [verdict(&joint), under_en(&joint)] {
            assert!(verdict.checks.iter().all(|check| check.utilisation >= 0.0 && check.utilisation.is_finite()));
        }
        let (_, groundwork) = position(&joint).joint.groundwork().unwrap();
        for step in &groundwork.steps {
            assert_eq!(groundwork.value_of(&step.result.symbol), Some(step.result.value), "{}", step.result.symbol);
        }
    });
}

#[test]
fn a_long_table_gives_what_its_rows_give() {
    let rows = prop::collection::vec((durations(), [0.5..1.0, -1.0..1.0, -1.0..1.0]), 110);
    for_all(12, (joints(), rows), |(joint, rows): (Value, Vec<(&str, [f64; 3])>)| {
        let row = |(duration, factors): &(&str, [f64; 3])| {
            let list = |key: &str, factor: f64| {
                joint["loads"][0][key].as_array().unwrap().iter().map(|it| number(it) * factor).collect::<Value>()
            };
            json!({ "duration": duration, "n": list("n", factors[0]), "v": list("v", factors[1]), "m": list("m", factors[2]) })
        };
        let of = |loads: Vec<Value>| verdict(&with(joint.clone(), json!({ "loads": loads })));
        let singles: Vec<Verdict> = rows.iter().map(|it| of(vec![row(it)])).collect();
        for check in of(rows.iter().map(row).collect()).checks.iter().filter(|check| check.id != "reversal") {
            assert_same(
                check.utilisation,
                singles.iter().filter_map(|it| Some(it.check(&check.id)?.utilisation)).fold(0.0, f64::max),
            );
        }
    });
}
