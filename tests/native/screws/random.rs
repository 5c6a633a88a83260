//! Valid positions of the three kinds. Many break a condition.

use crate::support::*;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

pub fn positions() -> impl Strategy<Value = Value> {
    prop_oneof![3 => joints().boxed(), 2 => supports().boxed(), 2 => holes().boxed()].prop_filter("valid", is_valid)
}

fn softwoods() -> impl Strategy<Value = &'static str> {
    select(&["C16", "C24", "C30", "GL24h", "GL28c", "GL32h"][..])
}

/// Fully threaded, and still without a length.
fn screws() -> impl Strategy<Value = Value> {
    (select(&[6.0, 8.0, 10.0, 12.0][..]), any::<[bool; 4]>()).prop_map(|(d, [declared, eta_rules, predrilled, approved])| {
        json!({
            "diameter": d, "core_diameter": 0.65 * d, "head_diameter": 2.0 * d, "f_tens": 0.3 * d * d, "f_y": 900,
            "m_y": 40.0 * d * d * d, "f_ax_k": declared.then_some(11), "f_head": declared.then_some(10), "eta_rules": eta_rules,
            "predrilled": predrilled, "approval": if approved { "ETA" } else { "" },
        })
    })
}

fn long(screw: Value, length: f64) -> Value {
    with(screw, json!({ "length": length.floor(), "thread_length": length.floor() - 5.0 }))
}

/// Each force is zero in some rows, and else between a tenth of `most` and `most`, of either sign.
fn rows(keys: [&'static str; 2], most: [f64; 2]) -> impl Strategy<Value = Vec<Value>> {
    let share = || prop_oneof![1 => Just(0.0), 4 => 0.1..1.0, 1 => -1.0..-0.1];
    let row = (durations(), share(), share()).prop_map(
        move |(duration, a, b)| json!({ "duration": duration, (keys[0]): a * most[0], (keys[1]): b * most[1] }),
    );
    prop::collection::vec(row, 1..4)
}

fn joints() -> impl Strategy<Value = Value> {
    let member = || (softwoods(), 100.0..240.0, prop::option::of(150.0..500.0), any::<bool>());
    let pattern = (1..=2_u32, 1..=3_u32, 50.0..120.0, 35.0..60.0);
    let sizes = (60.0..240.0, 160.0..400.0, 0.6..1.0, 30.0..60.0_f64);
    (0..3, screws(), [member(), member()], pattern, sizes, any::<[bool; 3]>(), rows(["n", "v"], [15.0, 6.0])).prop_map(
        |(layout, screw, members, (rows, per_row, a1, a2), (first, second, share, angle), [flag, braced, is_steel], mut loads)| {
            let first: f64 = if is_steel && layout < 2 { first / 12.0 } else { first };
            let member = |k: usize| {
                let (grade, width, end, runs_through) = members[k];
                let material = if k == 0 && is_steel && layout < 2 { "S235" } else { grade };
                json!({ "material": material, "width": width, "height": ([first, second][k]), "end": end, "runs_through": runs_through && end.is_none() })
            };
            let (sin, cos) = angle.to_radians().sin_cos();
            let (own, length) = match layout {
                0 => (json!({ "layout": "axial", "crossing": flag, "per_row": per_row }), first + share * second),
                1 => {
                    loads.iter_mut().for_each(|it| *it = with(it.clone(), json!({ "n": 1.0 + number(&it["n"]).abs(), "v": null })));
                    (json!({ "layout": "inclined", "angle": angle, "both_faces": flag, "per_row": per_row, "friction": 0.2 }), (first + share * second) / sin)
                }
                _ => {
                    loads.iter_mut().for_each(|it| it["n"] = json!(0));
                    (json!({ "layout": "crossed", "angle": angle }), share * first / cos)
                }
            };
            let joint = json!({
                "type": "screw_joint", "service_class": 1, "screw": long(screw, length), "members": [member(0), member(1)],
                "rows": rows, "a1": a1, "a2": a2, "braced": braced, "loads": loads,
            });
            with(joint, own)
        },
    )
}

fn supports() -> impl Strategy<Value = Value> {
    let notch = prop::option::of((
        0.45..0.9,
        0.0..100.0,
        select(&[0.0, 0.0, 4.0][..]),
        any::<bool>(),
        prop::option::of(screws()),
    ));
    let beam = (softwoods(), 120.0..240.0, 240.0..900.0);
    (beam, 100.0..300.0, prop::option::weighted(0.8, 0.0..200.0), notch, prop::option::of(screws()), 1..=3_u32, rows(["r", "v"], [80.0, 40.0])).prop_map(
        |((grade, width, height), length, end, notch, screw, class, mut loads)| {
            let notch = notch.filter(|_| end.is_some()).map(|(share, gap, slope, is_opposite, screw): (f64, f64, f64, bool, _)| {
                json!({
                    "height": share * height, "distance": length / 2.0 + gap, "slope": slope,
                    "side": if is_opposite && screw.is_none() { "opposite" } else { "supported" },
                    "screws": screw.map(|it| json!({ "count": 2, "screw": long(it, 0.9 * height) })),
                })
            });
            loads.iter_mut().filter(|_| end.is_some()).for_each(|it| it["v"] = Value::Null);
            let screws = screw.map(|it| json!({ "rows": 2, "per_row": 2, "a1": 60, "a2": 50, "screw": long(it, 0.4 * height) }));
            json!({
                "type": "beam_support", "service_class": class, "beam": { "grade": grade, "width": width, "height": height },
                "length": length, "end_distance": end, "load_nearby": class == 2, "notch": notch, "screws": screws, "loads": loads,
            })
        },
    )
}

fn holes() -> impl Strategy<Value = Value> {
    let hole = (0.08..0.35, prop::option::of(1.0..2.6), prop::option::of(0.25..0.45));
    (120.0..240.0, 300.0..1200.0, hole, prop::option::of((screws(), 0.6..1.0)), rows(["v", "m"], [60.0, 90.0])).prop_map(
        |(width, height, (share, stretch, above), screws, loads): (f64, f64, (f64, Option<f64>, Option<f64>), _, _)| {
            let hole = json!({
                "shape": if stretch.is_some() { "rectangular" } else { "round" }, "height": share * height,
                "length": stretch.map(|it| it * share * height), "above": above.map(|it| it * height), "to_end": 1500, "to_support": 1300,
            });
            let screws = screws.map(|(screw, share): (Value, f64)| json!({ "count": 1, "screw": long(screw, share * height) }));
            json!({
                "type": "beam_hole", "service_class": 1, "beam": { "grade": "GL24h", "width": width, "height": height },
                "hole": hole, "screws": screws, "loads": loads,
            })
        },
    )
}
