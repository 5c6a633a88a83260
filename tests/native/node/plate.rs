//! The plate as a whole: Whitmore's section, buckling, and the cuts.

use super::geometry::{holes, outline};
use super::members::all_forces;
use super::*;
use holzfuge::drawing::{Point, at};
use proptest::prelude::*;

/// 0.9 f_u/γ_M2 of S235.
const TEARS: f64 = 0.9 * 360.0 / 1.25;

fn in_plate(forces: Value, height: f64) -> Value {
    with(splice(forces), rectangle(700.0, height))
}

#[test]
fn whitmores_width_spreads_at_30_degrees_as_far_as_the_outline() {
    // g = 80 and l = 210.
    let (wide, narrow) = (in_plate(json!({ "n": [100] }), 400.0), in_plate(json!({ "n": [100] }), 200.0));
    assert_near(traced(&wide, "member_1.whitmore", "b_w"), 322.5, 0.05);
    assert_near(utilisation(&wide, "member_1.whitmore"), 100e3 / (10.0 * (322.487 - 39.0) * TEARS), 1e-6);
    assert_same(utilisation(&narrow, "member_2.whitmore"), 100e3 / (10.0 * (200.0 - 39.0) * TEARS));
}

#[test]
fn a_moment_and_a_shear_force_act_on_whitmores_net_section() {
    // The section is 95 mm from the node point.
    let (area, inertia) =
        (10.0 * (200.0 - 39.0), 10.0 * (200_f64.powi(3) / 12.0 - 3.0 * 13_f64.powi(3) / 12.0 - 13.0 * 2.0 * 1600.0));
    let (sigma, tau): (f64, f64) = (50e3 / area + (2e6 + 8e3 * 95.0) * 100.0 / inertia, 1.5 * 8e3 / area);
    let node = in_plate(json!({ "n": [50], "v": [-8], "m": [2] }), 200.0);
    assert_same(utilisation(&node, "member_1.whitmore"), sigma.hypot(3_f64.sqrt() * tau) / 235.0);
}

/// χ of curve c for a flat bar of S235.
fn reduction(length: f64, t: f64) -> f64 {
    let slenderness = length / (t / 12_f64.sqrt()) / (std::f64::consts::PI * (210_000.0_f64 / 235.0).sqrt());
    let phi = 0.5 * (1.0 + 0.49 * (slenderness - 0.2) + slenderness.powi(2));
    1.0 / (phi + (phi.powi(2) - slenderness.powi(2)).sqrt())
}

#[test]
fn the_strut_buckles_over_the_mean_of_its_three_rays() {
    // The middle ray meets the other group after 190 mm. The outer ones pass it, and reach the far end after 445 mm.
    let (node, length) = (in_plate(json!({ "n": [-100] }), 200.0), 1.2 * (190.0 + 2.0 * 445.0) / 3.0);
    assert_near(traced(&node, "member_1.buckling", "L_cr"), length, 1e-6);
    assert_same(utilisation(&node, "member_1.buckling"), 100e3 / 2000.0 / (reduction(length, 10.0) * 235.0 / 1.1));
    assert_eq!(state(&in_plate(json!({ "n": [100] }), 200.0), "member_1.buckling"), "not_applicable");
}

#[test]
fn two_plates_share_the_force_and_each_buckles_alone() {
    let node = with(in_plate(json!({ "n": [-100] }), 200.0), json!({ "plates": { "count": 2, "thickness": 6 } }));
    assert_same(utilisation(&node, "member_1.buckling"), 50e3 / 1200.0 / (reduction(432.0, 6.0) * 235.0 / 1.1));
}

#[test]
fn a_cut_finds_the_neck_of_a_plate() {
    let outline = json!([
        [-350, -100],
        [-60, -100],
        [0, -20],
        [60, -100],
        [350, -100],
        [350, 100],
        [60, 100],
        [0, 20],
        [-60, 100],
        [-350, 100]
    ]);
    let node = with(splice(json!({ "n": [100] })), json!({ "plates": { "outline": outline } }));
    // On a slanting cut of a plain bar, σ and τ = 1.5 V/A give √(cos⁴ + 6.75 sin² cos²), which is at most 1.41.
    let square = 100e3 / (10.0 * 40.0) / 235.0;
    assert!((square..1.41 * square).contains(&utilisation(&node, "cut")));
    assert!(!verdict(&node).passed() && utilisation(&node, "member_1.whitmore") < 0.3);
}

#[test]
fn the_worst_cut_of_a_plain_strap_is_as_slanting_as_its_groups_allow() {
    // One that is 100 mm wide, and long enough for any slant. The worst is at cos² = 6.75/11.5.
    let far =
        |k: usize| with(splice(json!({}))["members"][k].clone(), json!({ "distance": 500, "group": { "rows": 1 } }));
    let node =
        with(with(splice(json!({ "n": [50] })), rectangle(1400.0, 100.0)), json!({ "members": [far(0), far(1)] }));
    let share: f64 = 6.75 / 11.5;
    assert_near(utilisation(&node, "cut"), 50.0 / 235.0 * (share * share + 6.75 * share * (1.0 - share)).sqrt(), 0.01);
}

#[test]
fn a_notch_on_one_side_bends_what_is_left() {
    // 90 mm are left, whose middle is 55 mm off the force. A slanting cut from the notch can be worse still.
    let outline = json!([[-350, -100], [350, -100], [350, 100], [5, 100], [0, -10], [-5, 100], [-350, 100]]);
    let node = with(splice(json!({ "n": [30] })), json!({ "plates": { "outline": outline } }));
    let square = (30e3 / 900.0 + 30e3 * 55.0 / (10.0 * 8100.0 / 6.0)) / 235.0;
    assert!((square * 0.9999..square * 1.05).contains(&utilisation(&node, "cut")));
}

/// A plate of 700 × 200 whose right half has this upper edge, from the right, and its mirror image as the lower one.
fn shaped(edge: &[[i32; 2]], n: f64) -> Value {
    let lower = edge.iter().rev().map(|&[x, y]| [x, -y]);
    let outline = Vec::from_iter([[-350, 100], [-350, -100]].into_iter().chain(lower).chain(edge.iter().copied()));
    with(splice(json!({ "n": [n] })), json!({ "plates": { "outline": outline, "thickness": 5 } }))
}

#[test]
fn a_plate_that_narrows_along_a_group_is_cut_at_each_column() {
    // At the second column, 116 mm less three holes carry three quarters of the force.
    let node = shaped(&[[350, 58], [150, 58], [110, 100]], 140.0);
    assert!(utilisation(&node, "cut") >= 0.9999 * 105e3 / (5.0 * (116.0 - 39.0) * TEARS));
    assert!(utilisation(&node, "member_2.whitmore") < 0.7 && !verdict(&node).passed());
}

#[test]
fn notches_between_two_columns_are_cut_through() {
    // They leave 20 mm for three quarters of the force, and keep their distances from the holes.
    let node = shaped(&[[350, 100], [135, 100], [130, 10], [125, 100]], 40.0);
    assert!(utilisation(&node, "cut") >= 0.999 * 30e3 / (5.0 * 20.0 * 235.0));
    assert_eq!(broken(&node), [""; 0]);
}

#[test]
fn each_arm_of_a_plate_is_cut_on_its_own() {
    // A U of three members. A level line through both arms must not count them as one section.
    let member = |angle: i32, offset: i32, distance: i32| {
        let group = json!({ "rows": 2, "per_row": 2, "a1": 60, "a2": 40 });
        json!({ "material": "GL24h", "angle": angle, "offset": offset, "height": 120, "distance": distance, "end": 120, "group": group })
    };
    let outline = json!([
        [-250, -350],
        [250, -350],
        [250, 500],
        [150, 500],
        [150, 300],
        [190, 250],
        [150, 200],
        [150, 100],
        [-150, 100],
        [-150, 500],
        [-250, 500]
    ]);
    let changes = json!({
        "members": [member(90, -200, 400), member(90, 200, 400), member(270, 0, 250)], "plates": { "outline": outline },
        "loads": [{ "duration": "short", "n": [20, 20], "m": [4, -4] }],
    });
    // The right arm is 60 mm wide at its notch, and 20 mm off the force there.
    let square = (20e3 / 600.0 + 20e3 * 20.0 / (10.0 * 3600.0 / 6.0)) / 235.0;
    assert!(utilisation(&reference("ridge", changes), "cut") >= square * 0.9999);
}

/// Lines every half degree and 2 mm, each with the fasteners' groups wholly on one side or the other.
fn by_trying_all(node: &Value) -> f64 {
    let (members, corners, load) = (node["members"].as_array().unwrap(), outline(node), &node["loads"][0]);
    let (groups, forces) = (Vec::from_iter((0..members.len()).map(|k| holes(node, k))), all_forces(node, load));
    let (t, radius) = (
        number(&node["plates"]["count"]) * number(&node["plates"]["thickness"]),
        (number(&node["fastener"]["diameter"]) + 1.0) / 2.0,
    );
    let mut worst = 0.0_f64;
    for (normal, offset) in (0..360)
        .flat_map(|i| (-400..400).map(move |j| (Point::heading(0.5 * f64::from(i) + 0.1), 2.0 * f64::from(j) + 0.3)))
    {
        let beyond = |group: &Vec<Point>| group.iter().filter(|it| it.dot(normal) > offset).count();
        if groups.iter().any(|it| beyond(it) % it.len() != 0)
            || groups.iter().all(|it| (beyond(it) == 0) == (beyond(&groups[0]) == 0))
        {
            continue;
        }
        let crossings = corners.iter().zip(corners.iter().cycle().skip(1)).filter_map(|(a, b)| {
            let share = (offset - a.dot(normal)) / (*b - *a).dot(normal);
            (0.0..1.0).contains(&share).then(|| a.towards(*b, share))
        });
        let [from, to] = Vec::from_iter(crossings)[..] else { continue };
        let (middle, length, mut force, mut moment) = (from.towards(to, 0.5), (to - from).length(), Point::ZERO, 0.0);
        for k in (0..members.len()).filter(|&k| beyond(&groups[k]) > 0) {
            let grain = Point::heading(number(&members[k]["angle"]));
            (force, moment) =
                (force + (grain * forces[k][0] + grain.left() * forces[k][1]) * 1e3, moment + forces[k][2] * 1e6);
        }
        let (n, v, m) = (force.dot(normal).abs(), force.cross(normal).abs(), (moment - middle.cross(force)).abs());
        let stress = |depth: f64, inertia: f64| {
            (n / depth + m * length / 2.0 / inertia).hypot(3_f64.sqrt() * 1.5 * v / depth) / t
        };
        let lost = groups
            .iter()
            .flatten()
            .map(|&it| at((it - middle).dot(normal), (it - middle).cross(normal)))
            .filter(|it| it.x.abs() < radius);
        let lost = lost.map(|it| (2.0 * (radius.powi(2) - it.x.powi(2)).sqrt(), it.y));
        let net = lost.fold((length, length.powi(3) / 12.0), |(depth, inertia), (d, y)| {
            (depth - d, inertia - d.powi(3) / 12.0 - d * y * y)
        });
        worst = worst.max(stress(length, length.powi(3) / 12.0) / 235.0).max(stress(net.0, net.1) / TEARS);
    }
    worst
}

#[test]
fn no_cut_between_the_groups_is_worse_than_the_one_that_is_found() {
    let (nodes, close) =
        (prop_oneof![random::trusses(), random::fans()].prop_filter("valid", is_valid), std::cell::Cell::new(0));
    for_all(40, nodes, |node| {
        let node = with(
            node.clone(),
            json!({ "plates": { "material": "S235" }, "loads": [with(node["loads"][0].clone(), json!({ "load": null }))] }),
        );
        let (found, tried) = (utilisation(&node, "cut"), by_trying_all(&node));
        assert!(found >= 0.99 * tried, "{found} and {tried}");
        // It is higher where a cut through a group's holes governs.
        close.set(close.get() + usize::from(found <= 1.05 * tried));
    });
    assert!(close.get() >= 25, "{}", close.get());
}

#[test]
fn a_cut_through_a_chords_group_takes_the_fasteners_on_its_side() {
    // The chord alone, turned by the outer load on a lever of 100 mm. The cuts run through its columns, square to it.
    let chord = json!({ "material": "GL24h", "angle": 0, "height": 300, "through": true, "distance": 0, "offset": 100, "group": { "rows": 2, "per_row": 2, "a1": 100, "a2": 100 } });
    let node = reference("ridge", json!({ "members": [chord], "loads": [{ "duration": "short", "load": [20, 0] }] }));
    // Right of x = 50, two fasteners have −10 kN along, and of M = −2 kNm each has 5 kN across and 5 kN along.
    let (depth, inertia) = (165.0 - 26.0, 165_f64.powi(3) / 12.0 - 2.0 * (13_f64.powi(3) / 12.0 + 13.0 * 2500.0));
    let (sigma, tau): (f64, f64) = (10e3 / depth + 0.5e6 * 82.5 / inertia, 1.5 * 10e3 / depth);
    assert_near(utilisation(&node, "cut"), sigma.hypot(3_f64.sqrt() * tau) / 10.0 / TEARS, 1e-5);
}

#[test]
fn under_envelopes_each_member_has_its_own_forces_and_the_cuts_are_open() {
    let node = with(splice(json!({ "n": [80, -40] })), json!({ "envelope": true }));
    assert_same(utilisation(&node, "member_2.total"), utilisation(&node, "member_1.total") / 2.0);
    assert_eq!((open_ids(&verdict(&node)), verdict(&node).check("cut")), (vec!["cut"], None));
}

#[test]
fn a_waist_buckles_with_its_own_width() {
    let waist = [[-350, -100], [-75, -100], [-75, -25], [75, -25], [75, -100], [350, -100]];
    let outline = Vec::from_iter(waist.into_iter().chain(waist.into_iter().rev().map(|[x, y]| [x, -y])));
    let node = with(splice(json!({ "n": [-45] })), json!({ "plates": { "outline": outline, "thickness": 6 } }));
    assert_same(utilisation(&node, "member_1.buckling"), 45e3 / 300.0 / (reduction(1.2 * 190.0, 6.0) * 235.0 / 1.1));
    assert!(utilisation(&node, "cut") < 1.0 && !verdict(&node).passed());
}

#[test]
fn a_chord_that_ends_and_is_pushed_tears_the_plate_towards_its_own_end() {
    // The eaves of a truss. No group lies behind the chord's, so its fasteners press towards a free edge.
    let truss = reference("truss", json!({}));
    let chord = with(truss["members"][3].clone(), json!({ "through": false, "end": 300 }));
    let rafter = with(truss["members"][0].clone(), json!({ "end": null, "distance": null }));
    let node = with(
        truss,
        json!({ "members": [rafter, chord], "loads": [{ "duration": "short", "n": [40], "load": [0, -28.284] }] }),
    );
    assert_eq!(state(&node, "member_2.plate_block_2"), "checked");
}
