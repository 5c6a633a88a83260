//! Column bases.

use super::*;
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;

/// GL24h of 160/360 on a plate of 15 mm and a base of 440 × 200 × 30, with anchors at (±170; ±60) and fillets of 5 mm.
fn fixed(n: f64, v: f64, m: f64) -> Value {
    with(task("fixed_base", &[]), json!({ "loads": [{ "duration": "short", "n": [n], "v": [v], "m": [m] }] }))
}

/// GL24h of 160/200 on a plate of 10 mm, standing on a base of 200 × 260 × 30.
fn pinned(n: f64, v: f64) -> Value {
    with(task("pinned_base", &[]), json!({ "loads": [{ "duration": "medium", "n": [n], "v": [v] }] }))
}

/// An anchor's tension at each x, the shear and the compression, in kN.
fn on_the_foundation(node: &Value) -> Vec<f64> {
    let table = position(node).joint.tables(&Rules::default(), &verdict(node), None).pop().unwrap();
    table.rows.iter().map(|row| row.cells[1].plain(Lang::En).parse().unwrap()).collect()
}

#[test]
fn two_fillets_share_the_forces() {
    let (across, along): (f64, f64) = ((40e3 / 440.0 + 6.0 * 15e6 / 440.0 / 440.0) / 2.0, 5e3 / 440.0 / 2.0);
    let capacity = |f_u: f64, beta: f64| 5.0 * f_u / (3_f64.sqrt() * beta * 1.25);
    assert_same(utilisation(&fixed(-40.0, 5.0, 15.0), "weld"), across.hypot(along) / capacity(360.0, 0.8));
    let two = with(fixed(-40.0, 5.0, 15.0), json!({ "plates": { "count": 2, "material": "S355" } }));
    assert_same(utilisation(&two, "weld"), across.hypot(along) / 2.0 / capacity(490.0, 0.9));
    assert_eq!(broken(&with(fixed(-4.0, 0.0, 0.0), json!({ "base": { "weld": 2 } }))), ["weld_size"]);
}

#[test]
fn the_anchors_hold_the_moment_about_the_pressed_zone() {
    // Its middle is 3/8 · 440 = 165 mm from the axis, so two anchors have a lever of 335 mm.
    let pull = (15e3 - 40.0 * 165.0) / 335.0;
    let expected = [0.0, pull / 2.0, 5.0, pull + 40.0];
    on_the_foundation(&fixed(-40.0, 5.0, 15.0))
        .into_iter()
        .zip(expected)
        .for_each(|(found, it)| assert_near(found, it, 0.005));
    // Lifted off, all four pull.
    assert_eq!(on_the_foundation(&fixed(40.0, 0.0, -3.4)), [15.0, 5.0, 0.0, 0.0]);
}

#[test]
fn the_base_bends_under_the_pressure_or_under_an_anchor() {
    let pressed = |force: f64, length: f64| 3.0 * force / (200.0 * length) * 92.5 * 92.5 / 900.0 / 235.0;
    assert_same(utilisation(&fixed(-100.0, 0.0, 0.0), "base_bending"), pressed(100e3, 440.0));
    assert_same(utilisation(&fixed(-100.0, 0.0, 10.0), "base_bending"), pressed(100e3, 440.0 - 200.0));
    assert_same(utilisation(&fixed(-40.0, 0.0, 15.0), "base_bending"), pressed(40e3 + 8.4e6 / 335.0, 110.0));
    // The lever is 52.5 mm, and the edge is 50 mm from the anchor.
    assert_same(utilisation(&fixed(40.0, 0.0, 0.0), "base_bending"), 6.0 * 10e3 * 52.5 / (102.5 * 900.0) / 235.0);
}

#[test]
fn the_plate_of_a_base_buckles_as_a_cantilever_and_is_cut_at_its_weld() {
    // The lowest fasteners are 50 + 265 − 180 mm above the base.
    assert_near(traced(&fixed(-100.0, 0.0, 0.0), "member_1.buckling", "L_2"), 135.0, 1e-6);
    assert_eq!(traced(&fixed(-100.0, 0.0, 0.0), "member_1.buckling", "β"), 2.0);
    let outline = json!([[-60, 0], [60, 0], [170, 60], [170, 530], [-170, 530], [-170, 60]]);
    let waisted = with(
        fixed(0.0, 0.0, 5.0),
        json!({ "plates": { "outline": outline }, "base": { "anchors": [[0, -60], [0, 60]] } }),
    );
    assert_near(utilisation(&waisted, "cut"), 5e6 / (15.0 * 120.0 * 120.0 / 6.0) / 235.0, 0.01);
}

#[test]
fn by_contact_the_fasteners_are_spared_the_compression_and_nothing_else_is() {
    let (node, without) = (pinned(-110.0, 0.0), edited(&pinned(-110.0, 0.0), &[("base.contact", "false")]));
    assert_same(utilisation(&node, "contact"), 110e3 / (148.0 * 200.0) / (0.8 * 24.0 / 1.3));
    assert_eq!(utilisation(&node, "member_1.total"), 0.0);
    for id in ["member_1.net_1", "weld", "base_bending"] {
        assert_same(utilisation(&node, id), utilisation(&without, id));
    }
    assert!(utilisation(&node, "member_1.whitmore") > 0.2 && utilisation(&pinned(20.0, 0.0), "member_1.total") > 0.3);
}

#[test]
fn what_a_base_leaves_open() {
    let raised = with_member(pinned(-50.0, 0.0), 0, json!({ "distance": 200 }));
    assert_eq!(open_ids(&verdict(&raised)), ["bearing_plate", "anchors"]);
    let one_sided = with(pinned(5.0, 0.0), json!({ "base": { "anchors": [[0, 105]] } }));
    assert_eq!(open_ids(&verdict(&one_sided)), ["base_bending", "anchors"]);
    assert!(is_green(&verdict(&with(pinned(-50.0, 0.0), json!({ "elsewhere": { "anchors": "Pos. F 2" } })))));
}

#[test]
fn a_plate_buckles_under_the_moment_below_a_section_that_has_none() {
    // One row of dowels, 600 mm above the base, takes V alone. Half way down, M = 4 kN · 0.3 m.
    let group = json!({ "rows": 4, "per_row": 1, "a1": 90, "a2": 85 });
    let column =
        with(fixed(0.0, 0.0, 0.0)["members"][0].clone(), json!({ "group": group, "end": 100, "distance": 600 }));
    let node = with(fixed(0.0, 4.0, 2.4), json!({ "members": [column] }));
    assert_same(traced(&node, "member_1.buckling", "M_m,d"), 1.2e6);
}
