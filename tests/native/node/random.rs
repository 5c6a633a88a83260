//! Valid nodes. Many break a condition.

use crate::support::*;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

pub fn nodes() -> impl Strategy<Value = Value> {
    prop_oneof![3 => trusses().boxed(), 2 => fans().boxed(), 2 => bases().boxed()].prop_filter("valid", is_valid)
}

/// Without a direction or an end.
fn members() -> impl Strategy<Value = Value> {
    let grade = select(&["C24", "C30", "GL24h", "GL28c"][..]);
    (grade, 2..=3_u32, 2..=4_u32, 55.0..100.0, 35.0..60.0, 70.0..130.0, prop::option::weighted(0.2, -30.0..30.0)).prop_map(
        |(grade, rows, per_row, a1, a2, edges, offset): (_, _, _, f64, f64, f64, Option<f64>)| {
            let group = json!({ "rows": rows, "per_row": per_row, "a1": a1, "a2": a2 });
            json!({ "material": grade, "height": f64::from(rows - 1) * a2 + edges, "offset": offset.unwrap_or_default(), "group": group })
        },
    )
}

fn square(member: Value, distance: f64) -> Value {
    let end = (number(&member["group"]["per_row"]) - 1.0) * number(&member["group"]["a1"]) / 2.0 + distance;
    with(member, json!({ "end": end }))
}

/// Each force is zero, or between a tenth of its largest and that, of either sign.
fn around(members: Vec<Value>, entered: usize) -> impl Strategy<Value = Value> {
    let share = |zeros: u32| prop_oneof![zeros => Just(0.0), 2 => 0.1..1.0, 2 => -1.0..-0.1];
    let list = move |zeros: u32, most: f64| prop::collection::vec(share(zeros).prop_map(move |it| it * most), entered);
    let through = Vec::from_iter(members.iter().map(|it| it["through"] == true));
    let row = (durations(), list(1, 40.0), list(4, 4.0), list(6, 1.0), [share(12), share(12)], share(1)).prop_map(
        move |(duration, n, v, m, load, own)| {
            let beyond = |force: f64| Vec::from_iter(through.iter().map(|&it| it.then_some(force)));
            json!({
                "duration": duration, "n": n, "v": v, "m": m, "load": load.map(|it| 15.0 * it),
                "n_beyond": beyond(50.0 * own), "m_beyond": beyond(own), "v_beyond": beyond(0.0),
            })
        },
    );
    let fastener = (select(&["dowel", "dowel", "bolt"][..]), select(&[10, 12][..]));
    let plates = (1..=2, 6.0..15.0, select(&["S235", "S355"][..]));
    let truss = prop::option::weighted(0.3, (5.0..30.0, select(&["frame", "simplified"][..])));
    (fastener, plates, 140.0..240.0, any::<bool>(), truss, prop::collection::vec(row, 1..4)).prop_map(
        move |((kind, d), (count, thickness, steel), width, braced, truss, loads)| {
            json!({
                "type": "node", "service_class": 1, "method": "ec5", "fastener": { "kind": kind, "diameter": d, "f_u": 400 },
                "width": width, "braced": braced, "plates": { "count": count, "thickness": thickness, "material": steel },
                "truss_length": truss.map(|it| it.0), "analysis": truss.map(|it| it.1), "members": members, "loads": loads,
            })
        },
    )
}

/// One to four members that are cut to each other and to a chord.
pub fn trusses() -> impl Strategy<Value = Value> {
    let webs = prop::sample::subsequence(vec![35.0, 90.0, 145.0, 270.0], 1..=4);
    (webs, prop::collection::vec((members(), -12.0..12.0), 5)).prop_flat_map(|(angles, mut members)| {
        let (chord, slope) = members.remove(0);
        let webs = angles
            .iter()
            .zip(members)
            .map(|(angle, (member, more))| with(member, json!({ "angle": angle + slope + more })));
        around(webs.chain([with(chord, json!({ "angle": slope, "through": true }))]).collect(), angles.len())
    })
}

/// Two or three members with square ends.
pub fn fans() -> impl Strategy<Value = Value> {
    prop::collection::vec((members(), -25.0..25.0, 50.0..120.0), 2..=3).prop_flat_map(|members| {
        let (step, entered) = (360.0 / members.len() as f64, members.len() - 1);
        let each = members.into_iter().enumerate().map(|(k, (member, more, end)): (_, (_, f64, _))| {
            with(square(member, end), json!({ "angle": step * k as f64 + more }))
        });
        around(each.collect(), entered)
    })
}

fn bases() -> impl Strategy<Value = Value> {
    let sizes = (300.0..500.0, 15.0..40.0, prop::option::of(40.0..130.0));
    (members(), prop::option::weighted(0.3, members()), any::<bool>(), sizes).prop_flat_map(|(column, brace, contact, (length, thickness, x)): (_, Option<Value>, _, (f64, f64, Option<f64>))| {
        let places = x.map_or(vec![0.0], |x| vec![-x, x]);
        let anchors = Vec::from_iter(places.into_iter().flat_map(|x| [[x, -100.0], [x, 100.0]]));
        let base = json!({ "length": length, "width": 260, "thickness": thickness, "weld": 5, "anchors": anchors, "contact": contact && brace.is_none() });
        let brace = brace.map(|it| with(it, json!({ "angle": 45 })));
        let members = Vec::from_iter(brace.into_iter().chain([with(square(column, 90.0), json!({ "angle": 90 }))]));
        let entered = members.len();
        around(members, entered).prop_map(move |node| with(node, json!({ "base": base })))
    })
}
