//! Forces that alternate: EN 1995-1-1, 8.1.5.

use crate::dowel_joint::{dowel, splice};
use crate::support::*;
use proptest::prelude::*;
use serde_json::{Value, json};

fn under(loads: Value) -> Value {
    let changes = json!({ "pattern": { "rows": 4, "per_row": 2, "a1": 84 }, "loads": loads });
    with(splice("ec5", dowel(), &[("C24", 60.0), ("C24", 100.0), ("C24", 60.0)]), changes)
}

fn both(first: (&str, f64), second: (&str, f64)) -> Value {
    under(
        [first, second]
            .map(|(duration, total)| json!({ "name": format!("F = {total}"), "duration": duration, "total": total }))
            .into(),
    )
}

#[test]
fn forty_each_way_ask_for_sixty() {
    let alone =
        |duration: &str, total: f64| utilisation(&under(json!([{ "duration": duration, "total": total }])), "total");
    let joint = both(("medium", 40.0), ("medium", -40.0));
    assert_same(utilisation(&joint, "reversal"), alone("medium", 60.0));
    assert!(utilisation(&joint, "total") < 1.0 && !verdict(&joint).passed());
    assert_says(&notes(&joint), &["that of combination “F = -40”"]);
    // The smaller force governs where its capacity is the lower.
    assert_same(utilisation(&both(("medium", 40.0), ("permanent", -30.0)), "reversal"), alone("permanent", 50.0));
}

#[test]
fn short_loads_and_forces_of_one_sign_do_not_alternate() {
    for second in [("short", -40.0), ("long", 10.0), ("long", 0.0)] {
        assert!(verdict(&both(("medium", 40.0), second)).check("reversal").is_none());
    }
}

#[test]
fn the_worst_pair_of_a_long_table_is_found() {
    let force = || prop_oneof![3 => -9.0..9.0, 1 => (-1..=1).prop_map(|it| 9.0 * f64::from(it))];
    for_all(30, prop::collection::vec((force(), force(), durations()), 2..250), |rows: Vec<(f64, f64, &str)>| {
        let joint = |loads: Vec<Value>| {
            let changes = json!({ "entry": "balance", "balance_layer": 2, "loads": loads });
            with(splice("ec5", dowel(), &[("C24", 60.0); 2]), changes)
        };
        let load = |&(n, v, duration): &(f64, f64, &str)| json!({ "duration": duration, "n": [n, 0], "v": [v, 0] });
        let lasting = || rows.iter().filter(|row| ["permanent", "long", "medium"].contains(&row.2));
        let raised = lasting().filter_map(|row| {
            let size = row.0.hypot(row.1);
            let opposing = lasting().map(|other| -(other.0 * row.0 + other.1 * row.1) / size).fold(0.0, f64::max);
            (opposing > 1e-6).then(|| utilisation(&joint(vec![load(row)]), "plane_1") * (1.0 + 0.5 * opposing / size))
        });
        let found = verdict(&joint(rows.iter().map(load).collect())).check("reversal").map(|it| it.utilisation);
        assert_same(found.unwrap_or_default(), raised.fold(0.0, f64::max));
    });
}
