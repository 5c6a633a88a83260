//! Valid connections of every sort, passing or not.

use crate::dowel_joint::fasteners;
use crate::support::*;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

/// In diameters.
fn groups() -> impl Strategy<Value = Value> {
    let angle = prop_oneof![Just(0.0), -180.0..180.0];
    let grid = (1..4, 1..5, 3.0..12.0, 2.5..6.0, angle, prop::option::of(40.0..140.0)).prop_map(
        |(rows, per_row, a1, a2, angle, skew)| json!({ "rows": rows, "per_row": per_row, "a1": a1, "a2": a2, "angle": angle, "skew": skew }),
    );
    let circle =
        (5.0..12.0, 2..9).prop_map(|(radius, count)| json!({ "circles": [{ "radius": radius, "count": count }] }));
    let points = prop::collection::vec([-12.0..12.0, -9.0..9.0], 2..7).prop_map(|points| json!({ "points": points }));
    prop_oneof![3 => grid, 1 => circle, 1 => points]
}

fn scaled(mut group: Value, d: f64) -> Value {
    let points = (0..9).flat_map(|i| [format!("/points/{i}/0"), format!("/points/{i}/1")]);
    for pointer in points.chain(["/a1", "/a2", "/circles/0/radius"].map(String::from)) {
        if let Some(length) = group.pointer_mut(&pointer) {
            *length = json!(number(length) * d);
        }
    }
    group
}

/// With its height, offset and end in diameters.
fn members() -> impl Strategy<Value = Value> {
    let material = prop_oneof![7 => grades(), 3 => select(&["S235", "S355"][..]), 1 => select(&["plywood", "osb"][..])];
    let angle = prop_oneof![select(&[0.0, 90.0, 180.0][..]), -180.0..360.0];
    let sizes = (30.0..70.0, prop_oneof![Just(0.0), -4.0..4.0], prop::option::weighted(0.7, 18.0..35.0));
    (material, angle, sizes, any::<[bool; 3]>()).prop_map(
        |(material, angle, (height, offset, end), [k_h, beyond, screwed])| {
            json!({
                "material": material, "angle": angle, "height": height, "offset": offset, "end": end, "k_h": k_h,
                "free_length": (material.starts_with('S') && k_h).then_some(80), "mirrored": material.starts_with('S') && screwed,
                "density": (material == "plywood").then_some(500), "forces_beyond": beyond,
                "cross_screws": (screwed && k_h).then(|| json!({ "count": 2, "diameter": 8, "f_tens": 20 })),
            })
        },
    )
}

pub fn joints() -> impl Strategy<Value = Value> {
    (plain_joints(), any::<[bool; 4]>(), [-20.0..20.0, -5.0..5.0, -2.0..2.0])
        .prop_map(|(mut joint, [braced, clamped, described, both_faces], beyond)| {
            let clamps = (clamped && described).then(|| json!({ "count": 3, "diameter": 12, "f_u": 400 }));
            merge(&mut joint, json!({ "braced": braced, "clamped": clamped, "clamps": clamps }));
            let members = joint["members"].as_array().unwrap().clone();
            let runs_on = |it: &Value| {
                it["end"].is_null()
                    && it["forces_beyond"] == true
                    && !["plywood", "osb"].contains(&it["material"].as_str().unwrap())
            };
            for load in joint["loads"].as_array_mut().unwrap() {
                for (key, force) in ["n_beyond", "v_beyond", "m_beyond"].into_iter().zip(beyond) {
                    load[key] = members.iter().map(|it| json!(runs_on(it).then_some(force))).collect();
                }
            }
            let length = number(&joint["layers"][0]["thickness"]) + 0.7 * number(&joint["layers"][1]["thickness"]);
            let two_sided = with(joint.clone(), json!({ "both_faces": true, "fastener": { "length": length } }));
            if both_faces && is_valid(&two_sided) { two_sided } else { joint }
        })
        .prop_filter("it must be valid", is_valid)
}

fn plain_joints() -> impl Strategy<Value = Value> {
    let stacks: &[&[usize]] =
        &[&[1, 2], &[2, 1, 2], &[1, 2, 1], &[1, 2, 1, 2], &[1, 2, 1, 2, 1], &[1, 2, 3], &[3, 1, 2, 1, 3]];
    let force = || prop_oneof![1 => Just(0.0), 3 => -40.0..40.0];
    let loads = prop::collection::vec(
        (durations(), [force(), force()], [force(), force()], prop_oneof![Just(0.0), -3.0..3.0]),
        1..4,
    );
    let stack = (select(stacks), prop::array::uniform5(20.0..120.0), prop::bool::weighted(0.7));
    (select(&["ec5", "ec5", "din1052", "simplified"][..]), fasteners(), groups(), [members(), members(), members()], stack, loads)
        .prop_map(|(method, fastener, group, mut members, (order, thicknesses, mirrored), loads)| {
            let (d, count) = (number(&fastener["diameter"]), *order.iter().max().unwrap());
            for size in members.iter_mut().flat_map(|member| member.as_object_mut().unwrap()) {
                if ["height", "offset", "end"].contains(&size.0.as_str()) && !size.1.is_null() {
                    *size.1 = json!(number(size.1) * d);
                }
            }
            let layer = |(i, &member): (usize, &usize)| {
                let t: f64 = thicknesses[if mirrored { i.min(order.len() - 1 - i) } else { i }];
                let is_steel = members[member - 1]["material"].as_str().unwrap().starts_with('S');
                json!({ "member": member, "thickness": if is_steel { t / 8.0 } else { t } })
            };
            let load = |(duration, n, v, m): &(&str, [f64; 2], [f64; 2], f64)| {
                json!({ "duration": duration, "n": n[..count - 1], "v": v[..count - 1], "m": ([*m, -0.4 * m][..count - 1]) })
            };
            json!({
                "type": "connection", "service_class": 2, "method": method, "fastener": fastener, "group": scaled(group, d),
                "layers": order.iter().enumerate().map(layer).collect::<Value>(), "members": members[..count],
                "loads": loads.iter().map(load).collect::<Value>(),
            })
        })
        .prop_filter("it must be valid", is_valid)
}
