//! The cuts and the outline, against a calculation that knows only the input and the printed tables.

use super::*;
use crate::workshop::{Drawing, drawing};
use holzfuge::drawing::Point;
use holzfuge::standards::annex::Rules;
use proptest::prelude::*;

pub fn centroid(node: &Value, k: usize) -> Point {
    let (member, verdict) = (&node["members"][k], verdict(node));
    let table = position(node).joint.tables(&Rules::default(), &verdict, None).remove(0);
    let printed = || table.rows[k].cells[2].plain(holzfuge::text::Lang::En).replace('−', "-").parse::<f64>().unwrap();
    let distance = match (member["distance"].as_f64(), member["end"].as_f64()) {
        (Some(given), _) => given,
        // A square end lies on a step of 5 mm.
        (_, Some(end)) => ((printed() - end) / 5.0).round() * 5.0 + end,
        _ => printed(),
    };
    let grain = Point::heading(number(&member["angle"]));
    grain * distance + grain.left() * member["offset"].as_f64().unwrap_or_default()
}

pub fn holes(node: &Value, k: usize) -> Vec<Point> {
    let (group, grain, middle) =
        (&node["members"][k]["group"], Point::heading(number(&node["members"][k]["angle"])), centroid(node, k));
    let steps = |count: &str, spacing: &str| {
        let (count, spacing) = (number(&group[count]), number(&group[spacing]));
        (0..count as u32).map(move |i| (f64::from(i) - (count - 1.0) / 2.0) * spacing)
    };
    steps("rows", "a2")
        .flat_map(|y| steps("per_row", "a1").map(move |s| middle + grain * s + grain.left() * y))
        .collect()
}

fn all_holes(node: &Value) -> Vec<Point> {
    (0..node["members"].as_array().unwrap().len()).flat_map(|k| holes(node, k)).collect()
}

/// The one closed contour of the DXF, and the holes within it, moved to where the node has its holes.
fn plate(node: &Value) -> (Vec<Point>, Vec<Point>) {
    let (Drawing { contours, circles, .. }, expected) = (drawing(node), all_holes(node));
    let drilled = Vec::from_iter(circles.iter().filter(|it| contains(&contours[0], it.0)).map(|it| it.0));
    let mean = |points: &[Point]| points.iter().fold(Point::ZERO, |sum, &it| sum + it) * (1.0 / points.len() as f64);
    let shift = mean(&expected) - mean(&drilled);
    (contours[0].iter().map(|&it| it + shift).collect(), drilled.iter().map(|&it| it + shift).collect())
}

pub fn outline(node: &Value) -> Vec<Point> {
    plate(node).0
}

fn sides(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

/// By the angle that the outline sweeps about the point.
fn contains(corners: &[Point], point: Point) -> bool {
    sides(corners).map(|(a, b)| (a - point).cross(b - point).atan2((a - point).dot(b - point))).sum::<f64>().abs() > 3.0
}

/// How far one gets from a point of a convex plate, by bisection.
pub fn reach(corners: &[Point], from: Point, way: Point) -> f64 {
    bisect(5000.0, |length| contains(corners, from + way * length))
}

fn bisect(most: f64, holds: impl Fn(f64) -> bool) -> f64 {
    (0..50).fold([0.0, most], |[low, high]: [f64; 2], _| {
        if holds(low.midpoint(high)) { [low.midpoint(high), high] } else { [low, low.midpoint(high)] }
    })[0]
}

/// The side view of a timber in the DXF, in the node's coordinates, and open at its far end.
fn timber(node: &Value, k: usize) -> Vec<Point> {
    let (members, Drawing { open, circles, .. }) = (node["members"].as_array().unwrap(), drawing(node));
    let before: usize = (0..k).map(|j| holes(node, j).len()).sum();
    let own = &circles[before..before + holes(node, k).len()];
    let middle = own.iter().fold(Point::ZERO, |sum, it| sum + it.0) * (1.0 / own.len() as f64);
    let (grain, origin) = (Point::heading(number(&members[k]["angle"])), centroid(node, k));
    let contour = open.iter().find(|it| contains(it, middle)).unwrap();
    contour.iter().map(|&it| origin + grain * (it - middle).x + grain.left() * (it - middle).y).collect()
}

/// From the centroid back to the end, in the row where that is shortest.
pub fn shortest_end(node: &Value, k: usize) -> f64 {
    node["members"][k]["end"].as_f64().unwrap_or_else(|| {
        let (grain, body, middle) =
            (Point::heading(number(&node["members"][k]["angle"])), timber(node, k), centroid(node, k));
        holes(node, k)
            .into_iter()
            .map(|hole| reach(&body, hole, -grain) - (hole - middle).dot(grain))
            .fold(f64::MAX, f64::min)
    })
}

fn to_side(point: Point, (a, b): (Point, Point)) -> f64 {
    (a.towards(b, ((point - a).dot(b - a) / (b - a).dot(b - a)).clamp(0.0, 1.0)) - point).length()
}

#[test]
fn the_plate_is_convex_and_keeps_its_margin_round_every_hole() {
    for_all(40, prop_oneof![random::trusses(), random::fans()].prop_filter("valid", is_valid), |node| {
        let ((corners, drilled), holes, margin) =
            (plate(&node), all_holes(&node), 2.5 * (number(&node["fastener"]["diameter"]) + 1.0));
        assert_eq!(drilled.len(), holes.len());
        assert!(holes.iter().all(|&hole| drilled.iter().any(|&it| (it - hole).length() < 1e-4)));
        for (a, b) in sides(&corners).filter(|(a, b)| (*b - *a).length() > 5.0) {
            let depth = |point: &Point| (b - a).unit().cross(*point - a);
            assert!(corners.iter().all(|it| depth(it) > -1e-3));
            assert_near(holes.iter().map(depth).fold(f64::MAX, f64::min), margin, 1e-3);
        }
    });
}

#[test]
fn each_timber_keeps_its_gap_to_the_others_and_no_more_to_the_nearest() {
    for_all(40, random::trusses().prop_filter("valid", is_valid), |node| {
        let last = node["members"].as_array().unwrap().len() - 1;
        let (grain, half) =
            (Point::heading(number(&node["members"][last]["angle"])), number(&node["members"][last]["height"]) / 2.0);
        let chord = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
            .map(|(s, y)| centroid(&node, last) + grain * (3000.0 * s) + grain.left() * (half * y));
        let bodies = Vec::from_iter((0..last).map(|k| timber(&node, k)).chain([chord.to_vec()]));
        for (k, own) in bodies[..last].iter().enumerate() {
            let from = |a: &[Point], b: &[Point]| {
                a.iter().flat_map(|&it| sides(b).map(move |side| to_side(it, side))).fold(f64::MAX, f64::min)
            };
            let gaps = bodies[k + 1..].iter().map(|other| {
                assert!(!own.iter().any(|&it| contains(other, it)) && !other.iter().any(|&it| contains(own, it)));
                from(own, other).min(from(other, own))
            });
            assert_near(gaps.fold(f64::MAX, f64::min), 10.0, 0.02);
        }
    });
}

/// A tie on a chord of 240 mm, with two rows at 50 mm, whose nearest fastener is `end` from the cut along the grain.
fn diagonal(angle: f64, end: f64) -> Value {
    let (sin, cos) = angle.to_radians().sin_cos();
    let (truss, distance) = (reference("truss", json!({})), (120.0 + 10.0 + 25.0 * cos.abs()) / sin + end + 90.0);
    let tie = with(truss["members"][0].clone(), json!({ "angle": angle, "distance": distance, "end": null }));
    with(truss.clone(), json!({ "members": [tie, truss["members"][3]], "loads": [{ "duration": "short", "n": [20] }] }))
}

#[test]
fn an_end_distance_runs_to_the_real_cut_and_holds_at_exactly_its_minimum() {
    for angle in [30.0, 37.3, 45.0, 60.0, 90.0, 111.1, 150.0] {
        assert!(holds(&diagonal(angle, 84.0), "member_1.end_distance_1"), "{angle}");
        assert!(!holds(&diagonal(angle, 83.9), "member_1.end_distance_1"), "{angle}");
    }
}

#[test]
fn square_to_a_flat_cut_the_fasteners_keep_their_edge_distance() {
    // 3 d = 36 mm square to the cut is 36/sin 20° = 105.3 mm along the grain.
    assert_eq!([105.2, 105.3].map(|end| holds(&diagonal(20.0, end), "member_1.end_distance_1")), [false, true]);
}

#[test]
fn fasteners_within_the_taper_leave_its_section_open_unless_it_is_spared() {
    // At 20° the whole depth begins (80 − 25)/tan 20° = 151 mm from the end of the shorter row.
    let crossed = |node: Value| with(node, json!({ "loads": [{ "duration": "short", "n": [20], "v": [1] }] }));
    assert!(verdict(&crossed(diagonal(20.0, 152.0))).reach.scope.iter().all(|it| it.id != "member_1.taper"));
    assert_eq!(
        [state(&diagonal(20.0, 110.0), "member_1.taper"), state(&crossed(diagonal(20.0, 110.0)), "member_1.taper")],
        ["not_applicable", "open"]
    );
    // In a deep timber, all fasteners lie where half the depth is missing.
    assert_eq!(state(&with_member(diagonal(20.0, 110.0), 0, json!({ "height": 400 })), "member_1.taper"), "open");
}

#[test]
fn a_group_without_a_distance_follows_its_cut() {
    let following = |angle: f64| with_member(diagonal(angle, 84.0), 0, json!({ "distance": null }));
    // (120 + 10)/sin 45° + 25 + 84 + 90 = 382.8, and (120 + 10) + 84 + 90 = 304, each to the next 5 mm.
    assert_eq!([45.0, 90.0].map(|angle| centroid(&following(angle), 0).length().round()), [385.0, 305.0]);
    for_all(40, 12.0..168.0, |angle| {
        assert_eq!(broken(&following(angle)).iter().find(|it| it.starts_with("member_1")), None)
    });
}

#[test]
fn a_hole_keeps_its_distance_from_a_skew_side_of_the_plate() {
    // The corner hole is at (305; 40). A side at 45° passes it at 12.7 mm, but at 18 mm along and across.
    let outline = json!([[-340, -80], [340, -80], [340, 23], [283, 80], [-340, 80]]);
    assert_eq!(
        broken(&with(splice(json!({ "n": [20] })), json!({ "plates": { "outline": outline } }))),
        ["member_2.outline_2"]
    );
}
