//! Net section, shear, splitting and block shear of timber.

use super::*;

#[test]
fn holes_count_together_within_the_least_spacing() {
    let h_net = |shift: f64| {
        let mut joint = splice(json!({}));
        joint["group"] = json!({ "points": [[0, -18], [shift, 18]] });
        traced(&joint, "net_1", "h_net")
    };
    assert_eq!([h_net(0.0), h_net(59.0), h_net(60.0)], [84.0, 84.0, 96.0]);
    let of = |fastener: Value| traced(&splice(json!({ "fastener": fastener })), "net_1", "h_net");
    assert_same(of(json!({ "kind": "bolt" })), 108.0 - 26.0);
    assert_same(of(json!({ "kind": "nail", "diameter": 6 })), 108.0);
    assert_same(of(json!({ "kind": "nail", "diameter": 6, "predrilled": true })), 96.0);
}

#[test]
fn the_german_annex_weakens_outer_layers_in_tension() {
    let plain = under_en(&splice(json!({}))).check("net_2").unwrap().utilisation;
    assert_same(utilisation(&splice(json!({})), "net_2"), plain / 0.4);
    let clamped = splice(json!({ "clamped": true }));
    assert_same(utilisation(&clamped, "net_2"), plain * 1.5);
    assert!(under_en(&clamped).notes.iter().any(|note| note.text.plain(Lang::En).contains("has no rule for that")));
}

#[test]
fn an_offset_bends_the_net_section() {
    let joint = with_member(splice(json!({})), 0, json!({ "height": 160, "offset": 10, "k_h": false }));
    let inertia = 48.0 * (160_f64.powi(3) / 12.0 - 2.0 * 144.0 - 12.0 * (28.0 * 28.0 + 8.0 * 8.0));
    let expected = 30e3 / (48.0 * 136.0) / 14.5 + 30e3 * 10.0 * 80.0 / inertia / 24.0;
    assert_same(utilisation(&joint, "net_1"), expected * 1.3 / 0.9);
}

#[test]
fn a_member_that_runs_through_needs_its_own_forces() {
    assert_says(&unchecked(&angled(json!({}))), &["member 2 (it runs through, and its own forces are not given)"]);
    let given = |n: f64| {
        let loads =
            json!([{ "duration": "short", "n": [0], "n_beyond": [0, n], "v_beyond": [0, 0], "m_beyond": [0, -2] }]);
        with_member(angled(json!({ "loads": loads })), 1, json!({ "forces_beyond": true }))
    };
    assert!(verdict(&given(100.0)).is_complete());
    let y = 32.0 * 70_f64.to_radians().sin();
    let bending = 2e6 * 90.0 / (160.0 * (180_f64.powi(3) / 12.0 - 2.0 * (144.0 + 12.0 * y * y))) / (24.0 * 0.9 / 1.3);
    assert_same(utilisation(&given(100.0), "net_2"), 100e3 / (160.0 * 156.0) / (14.5 * 0.9 / 1.3) + bending);
    assert_same(
        utilisation(&given(-100.0), "net_2"),
        (100e3 / (160.0 * 156.0) / (21.0 * 0.9 / 1.3_f64)).powi(2) + bending,
    );
}

#[test]
fn the_shear_share_eases_shear_but_not_the_german_splitting_rule() {
    let (whole, half) = (angled(json!({})), with_member(angled(json!({})), 1, json!({ "shear_share": 0.5 })));
    assert_same(utilisation(&half, "shear_2"), utilisation(&whole, "shear_2") / 2.0);
    assert_same(utilisation(&half, "splitting_2"), utilisation(&whole, "splitting_2"));
    let [whole, half] = [whole, half].map(|joint| under_en(&joint).check("splitting_2").unwrap().utilisation);
    assert_same(half, whole / 2.0);
}

/// Two dowels side by side, `h_e` above the lower edge of a beam that runs through.
fn hung(h: f64, h_e: f64, a1: f64, duration: &str, force: f64) -> Value {
    let mut joint = angled(json!({ "loads": [{ "duration": duration, "n": [force] }] }));
    joint["group"] = json!({ "rows": 1, "per_row": 2, "a1": a1 });
    let joint = with_member(joint, 0, json!({ "angle": 270, "height": 600 }));
    with_member(joint, 1, json!({ "height": h, "offset": h / 2.0 - h_e }))
}

#[test]
fn splitting_is_measured_from_the_loaded_edge() {
    let capacity = |h_e: f64| 0.9 / 1.3 * 14.0 * 160.0 * (h_e / (1.0 - h_e / 400.0)).sqrt();
    let splitting =
        |force| under_en(&hung(400.0, 100.0, 60.0, "short", force)).check("splitting_2").unwrap().utilisation;
    assert_same(splitting(10.0), 10e3 / capacity(100.0));
    assert_same(splitting(-10.0), 10e3 / capacity(300.0));
}

#[test]
fn the_german_splitting_rule_has_its_limits() {
    let has_check = |h_e: f64| verdict(&hung(400.0, h_e, 60.0, "short", 5.0)).check("splitting_2").is_some();
    assert!(has_check(280.0) && !has_check(281.0));
    assert!(
        holds(&hung(400.0, 70.0, 60.0, "short", 5.0), "low_joint_2")
            && !holds(&hung(400.0, 70.0, 60.0, "medium", 5.0), "low_joint_2")
    );
    assert!(
        holds(&hung(200.0, 100.0, 200.0, "short", 15.0), "row_length_2")
            && !holds(&hung(200.0, 100.0, 201.0, "short", 15.0), "row_length_2")
    );
    // Neighbours more than h/2 apart do not act together, and k_s is 1.
    let capacity = (6.5 + 18.0 * 0.25) * (144.0_f64 * 200.0).powf(0.8) * 0.4 * 0.9 / 1.3;
    let used = |a_r: f64| utilisation(&hung(200.0, 100.0, a_r, "short", 15.0), "splitting_2");
    assert_same(used(100.0), 15e3 / ((0.7 + 1.4 * 100.0 / 200.0) * capacity));
    assert_same(used(101.0), 15e3 / capacity);
}

#[test]
fn screws_across_the_grain_replace_the_splitting_check() {
    let screwed = |screws: Value| {
        let screws = with(json!({ "count": 4, "diameter": 8, "f_tens": 20 }), screws);
        with_member(hung(400.0, 100.0, 60.0, "short", 20.0), 1, json!({ "cross_screws": screws }))
    };
    let force = 20e3 * (1.0 - 3.0 * 0.0625 + 2.0 * 0.015625);
    let pulled =
        |l: f64| 4_f64.powf(0.9) * 0.9 / 1.3 * 0.52 * 8_f64.powf(-0.5) * l.powf(-0.1) * 350_f64.powf(0.8) * 8.0 * l;
    assert!(verdict(&screwed(json!({}))).check("splitting_2").is_none());
    assert_same(utilisation(&screwed(json!({})), "cross_screws_2"), force / pulled(100.0));
    assert_same(utilisation(&screwed(json!({ "length": 160 })), "cross_screws_2"), force / pulled(60.0));
    assert_same(utilisation(&screwed(json!({ "f_tens": 5 })), "cross_screws_2"), force / (4_f64.powf(0.9) * 5e3 / 1.3));
    let too_short = screwed(json!({ "length": 160, "from": "left" }));
    assert!(!holds(&too_short, "screw_thread_2") && verdict(&too_short).check("splitting_2").is_some());
}

#[test]
fn a_plug_reaches_as_deep_as_the_governing_mode() {
    // One row, so that the shear term governs: L_net,v = 2 · (115 + 30 − 1.5 · 12), L_net,t = 0.
    let block = |plate: f64, timber: f64| {
        let joint = plated(json!({ "group": { "rows": 1 }, "layers": layers(&[(2, plate), (1, timber)]) }));
        traced(&joint, "block_1", "F_bs,Rk") / (0.7 * 3.5 * 254.0)
    };
    let m: f64 = 0.3 * 360.0 * 12_f64.powf(2.6) / (0.082 * 0.88 * 385.0 * 12.0);
    assert_same(block(4.0, 30.0), 0.4 * 30.0);
    assert_same(block(4.0, 200.0), 1.4 * m.sqrt());
    assert_same(block(12.0, 40.0), 40.0 * ((2.0 + m / 1600.0).sqrt() - 1.0));
    assert_same(block(12.0, 200.0), 2.0 * m.sqrt());
    assert_same(block(9.0, 200.0), 1.4 * m.sqrt());
    assert_same(block(12.0, 15.0), 15.0);
}

#[test]
fn block_shear_needs_steel_an_end_and_tension() {
    let has_block = |joint: Value| verdict(&joint).check("block_1").is_some();
    assert!(has_block(plated(json!({}))));
    assert!(!has_block(splice(json!({}))) && !has_block(plated(load(-50.0, 0.0, 0.0))));
    assert!(!has_block(with_member(plated(json!({})), 0, json!({ "end": null }))));
}

#[test]
fn each_layer_needs_screws_of_its_own_at_their_distances() {
    let screwed = |count: u32, diameter: f64| {
        let screws = json!({ "cross_screws": { "count": count, "diameter": diameter, "f_tens": 20 } });
        with_member(hung(400.0, 100.0, 60.0, "short", 20.0), 1, screws)
    };
    // The chord has two layers of 80 mm. One screw of 10 mm has its 4 d to each face; two side by side need 13 d.
    let fits = |count, diameter| holds(&screwed(count, diameter), "screw_distances_2");
    assert_eq!(
        [fits(1, 8.0), fits(4, 10.0), fits(5, 10.0), fits(2, 12.0), fits(8, 6.0)],
        [false, true, false, false, true]
    );
    // Of three screws, the layer with one must take half the force.
    let ratio = utilisation(&screwed(3, 8.0), "cross_screws_2") / utilisation(&screwed(2, 8.0), "cross_screws_2");
    assert_same(ratio, 2_f64.powf(0.9) / (3_f64.powf(0.9) * 2.0 / 3.0));
}

#[test]
fn a_force_beyond_the_joint_that_nobody_gave_is_not_zero() {
    let chord = template("diagonal", &[]);
    assert!(is_green(&verdict(&chord)));
    let emptied = edited(&chord, &[("loads.0.v_beyond.1", "")]);
    assert_says(&unchecked(&emptied), &["member 2 (“g + s” lacks its own V beyond the joint)"]);
    assert!(is_green(&verdict(&edited(&emptied, &[("loads.0.v_beyond.1", "0"), ("template_forces", "")]))));
    // A load case that lacks it leaves every combination open that it is in.
    let with_case = edited(&chord, &[("load_cases.add", ""), ("load_cases.0.n.0", "3"), ("template_forces", "")]);
    assert_says(&unchecked(&with_case), &["“1.35 g” lacks its own N, M, V"]);
}

#[test]
fn a_stack_that_is_not_symmetric_is_open_unless_it_is_braced() {
    let stack = |parts: &[(u32, f64)], v: f64| splice(with(load(10.0, v, 0.0), json!({ "layers": layers(parts) })));
    let (lap, lopsided) = ([(1, 48.0), (2, 48.0)], [(2, 36.0), (1, 48.0), (2, 60.0)]);
    let states = [stack(&lap, 0.0), stack(&lap, 0.01), stack(&lap, 2.0), stack(&lopsided, 0.0)];
    assert_eq!(states.each_ref().map(|it| state(it, "eccentricity")), ["checked", "checked", "open", "open"]);
    assert!(
        states.iter().all(|it| state(&with(it.clone(), json!({ "braced": true })), "eccentricity") == "not_applicable")
    );
    // Two members of the same thickness on either side, with unlike forces.
    let mut three = splice(json!({ "layers": layers(&[(1, 40.0), (3, 60.0), (2, 40.0)]) }));
    three["members"] = json!([three["members"][0], three["members"][0], three["members"][1]]);
    let under = |n: [f64; 2]| {
        state(&with(three.clone(), json!({ "loads": [{ "duration": "short", "n": n }] })), "eccentricity")
    };
    assert_eq!([under([8.0, 8.0]), under([8.0, 2.0])], ["not_applicable", "open"]);
}
