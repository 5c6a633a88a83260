//! A long table of a dowel-type joint is screened. It must give what its rows give one by one.

use crate::support::*;
use crate::{dowel_joint, layered_joint, multi_shear};
use holzfuge::project::Position;
use holzfuge::standards::annex::Rules;
use holzfuge::verdict::Verdict;
use proptest::prelude::*;
use serde_json::{Value, json};

/// A factor for each force, whether those are mirrored, a target for the utilisation, and the case.
type Row = ([f64; 12], bool, f64, Value);

fn rows() -> impl Strategy<Value = Vec<Row>> {
    let k_mod = prop::option::weighted(0.1, 0.5..1.1);
    let case = (durations(), k_mod, prop::bool::weighted(0.1)).prop_map(
        |(duration, k_mod, accidental)| json!({ "duration": duration, "k_mod": k_mod, "accidental": accidental }),
    );
    let factor = prop_oneof![1 => Just(0.0), 3 => Just(1.0), 12 => -1.0..2.0];
    prop::collection::vec((prop::array::uniform12(factor), any::<bool>(), 0.9..1.0, case), 300)
}

fn load(joint: &Value, (factors, mirrored, _, case): &Row, scale: f64) -> Value {
    let (layers, given) = (joint["layers"].as_array().unwrap().len(), &joint["loads"][0]);
    let place = |i: usize| if *mirrored { i.min(layers - 1 - i) } else { i };
    let force = |key: &str, i: usize, shift: usize| {
        given[key][i].as_f64().unwrap_or(0.0) * factors[(place(i) + shift) % 12] * scale
    };
    let list = |key, shift| (0..layers).map(|i| force(key, i, shift)).collect::<Value>();
    with(case.clone(), json!({ "n": list("n", 0), "v": list("v", 5) }))
}

fn alone(joint: &Value, load: Value) -> Option<Verdict> {
    let position: Position = position(&with(joint.clone(), json!({ "loads": [load] })));
    position.evaluate(&Rules::default()).ok()
}

fn agrees(joint: Value, rows: Vec<Row>) {
    let middle = joint["layers"].as_array().unwrap().len() / 2 + 1;
    let joint = with(joint, json!({ "entry": "balance", "balance_layer": middle }));
    // All rows come close to governing, which is where a screen would go wrong.
    let near_the_top = |row: &Row| {
        let utilisation = alone(&joint, load(&joint, row, 1.0))?.utilisation();
        let load = load(&joint, row, if utilisation > 0.0 { row.2 / utilisation } else { 1.0 });
        Some((alone(&joint, load.clone())?, load))
    };
    let (singles, loads): (Vec<Verdict>, Vec<Value>) = rows.iter().filter_map(near_the_top).unzip();
    let whole = verdict(&with(joint, json!({ "loads": loads })));
    for (row, single) in singles.iter().enumerate() {
        for check in &single.checks {
            let found = whole.check(&check.id).map(|it| it.utilisation);
            let hidden = (check.id == "turning_stretch").then(|| whole.utilisation() * 1.001);
            assert!(check.utilisation <= found.or(hidden).unwrap() + 1e-9, "{} in row {row}", check.id);
        }
    }
    // It takes two rows to reverse a force; `reversal.rs` tests that.
    for check in whole.checks.iter().filter(|check| check.id != "reversal") {
        assert_same(check.utilisation, singles[check.load.unwrap()].check(&check.id).unwrap().utilisation);
    }
    assert_eq!(warns_of_passing(&whole), singles.iter().any(warns_of_passing));
}

fn warns_of_passing(verdict: &Verdict) -> bool {
    verdict.notes.iter().any(|note| note.text.plain(holzfuge::text::Lang::En).contains("runs on through layer"))
}

#[test]
fn a_long_table_gives_what_its_rows_give_in_any_stack() {
    for_all(60, (dowel_joint::joints(), rows()), |(joint, rows)| agrees(joint, rows));
}

#[test]
fn a_long_table_gives_what_its_rows_give_with_thin_layers_and_linings() {
    let joints = prop_oneof![3 => multi_shear::joints(), 1 => layered_joint::joints()];
    for_all(40, (joints, rows()), |(joint, rows)| agrees(joint, rows));
}

#[test]
fn the_first_of_equal_rows_governs_and_a_row_that_is_off_does_not() {
    let row = |i: usize| {
        let force = if i == 0 {
            9.0
        } else if i >= 77 {
            2.0
        } else {
            1.0
        };
        json!({ "duration": "short", "n": [force, 2.0 * force, force], "enabled": i > 0 })
    };
    let joint = case("Double shear", json!({ "loads": (0..1000).map(row).collect::<Value>() }));
    assert!(verdict(&joint).checks.iter().all(|check| check.load == Some(77)));
}
