//! Screws that are square to the joint, inclined, or crossed.

use super::*;

fn crossed(changes: Value) -> Value {
    let approved = reference("crossed", json!({ "screw": { "approval": "ETA-11/0190 of 2018-07-23" } }));
    with(with_member(approved, 1, json!({ "runs_through": true })), changes)
}

/// Two screws of 8 × 240 through a timber of 100 into one of 200, both GL24h and 160 wide.
fn square(changes: Value) -> Value {
    let member = |height: u32| json!({ "material": "GL24h", "width": 160, "height": height, "runs_through": true });
    let screw = json!({ "length": 240, "thread_length": 240, "m_y": 20000, "predrilled": true });
    let joint = json!({ "layout": "axial", "members": [member(100), member(200)], "screw": screw, "a2": 60 });
    with(with(crossed(joint), loads(&[json!({ "n": 5 })])), changes)
}

/// Two timber straps of 60 on a tie of 160, with 2 × 2 screws of 8 × 240 in each face.
fn strapped(changes: Value) -> Value {
    let member = |height: u32| json!({ "material": "GL24h", "width": 140, "height": height, "end": 120 });
    let screw = json!({ "length": 240, "thread_length": 240, "approval": "ETA" });
    let joint = json!({ "members": [member(60), member(160)], "screw": screw, "per_row": 2, "both_faces": true, "friction": 0 });
    with(with(reference("inclined", joint), loads(&[json!({ "n": 20 })])), changes)
}

#[test]
fn each_layout_can_be_green() {
    for joint in [crossed(json!({})), square(json!({})), strapped(json!({}))] {
        assert!(is_green(&verdict(&joint)), "{:?} {}", broken(&joint), unchecked(&joint));
    }
}

#[test]
fn declared_values_are_open_until_the_approval_is_named() {
    let unnamed = crossed(json!({ "screw": { "approval": null } }));
    assert_eq!(open_ids(&verdict(&unnamed)), ["approval"]);
    let plain = reference("axial-en", json!({}));
    assert_eq!(state(&plain, "approval"), "not_applicable");
    assert_eq!(state(&with(plain, json!({ "screw": { "least": { "a2_cg": 3 } } })), "approval"), "open");
}

#[test]
fn without_the_approvals_rules_the_angle_and_the_number_count_as_in_the_standard() {
    let plain = json!({ "screw": { "eta_rules": null } });
    let (sin, cos) = 45_f64.to_radians().sin_cos();
    let one = 11.0 * 8.0 * 140.0 * MEDIUM / (1.2 * cos * cos + sin * sin);
    assert_same(utilisation(&crossed(plain.clone()), "anchorage_1"), 17e3 / (4_f64.powf(0.9) * cos * one));
    let whole = 8_f64.powf(0.9) * 20e3 / 1.3 * (cos + 0.25 * sin);
    assert_same(utilisation(&reference("inclined", plain), "tension"), 55e3 / whole);
}

#[test]
fn a_flat_screw_holds_less_and_each_face_takes_half() {
    let flat = strapped(json!({ "angle": 30, "a1": 100 }));
    // 120 mm lie in the strap, and k_ax = 0.3 + 0.7 · 30/45.
    let one = 11.0 * in_gl24h() * 8.0 * 120.0 * (0.3 + 0.7 * 30.0 / 45.0) * MEDIUM;
    assert_same(utilisation(&flat, "anchorage_1"), 10e3 / (3.6 * one * 30_f64.to_radians().cos()));
    assert_eq!(broken(&with(flat, json!({ "angle": 29 }))), ["angle"]);
}

#[test]
fn the_buckling_load_is_that_of_an_unpublished_sheet() {
    let values = json!({ "family": "glulam", "f_m_k": 24, "f_t_0_k": 19, "f_c_0_k": 24, "f_c_90_k": 2.5, "f_v_k": 3.5, "e_0_05": 9600, "g_05": 540, "rho_k": 420 });
    let support = reference("bearing-screws", json!({ "beam": { "grade": { "values": values } } }));
    assert_near(traced(&support, "bearing", "F_ki,Rk"), 11_734.0, 1.0);
}

#[test]
fn a_declared_value_counts_no_density_above_440() {
    let values = json!({ "family": "softwood", "f_m_k": 24, "f_t_0_k": 19, "f_c_0_k": 24, "f_c_90_k": 2.5, "f_v_k": 3.5, "e_0_05": 9600, "g_05": 540, "rho_k": 480 });
    let dense = with_member(square(json!({})), 1, json!({ "material": { "values": values } }));
    assert_same(traced(&dense, "anchorage_2", "k_ρ,2"), (440.0_f64 / 350.0).powf(0.8));
}

#[test]
fn a_shear_force_is_checked_alone_and_with_the_pull() {
    let joint = square(loads(&[json!({ "n": 5, "v": 3 })]));
    // Eq. 8.6 f with d_ef = 5.5 and equal timbers.
    let f_h: f64 = 0.082 * (1.0 - 0.055) * 385.0;
    let lateral = 3e3 / (2.0 * 1.15 * (2.0 * 20_000.0 * f_h * 5.5).sqrt() * MEDIUM);
    assert_same(utilisation(&joint, "lateral"), lateral);
    let pull = 5e3 / (2_f64.powf(0.9) * 11.0 * in_gl24h() * 8.0 * 100.0 * MEDIUM);
    assert_same(utilisation(&joint, "combined"), pull * pull + lateral * lateral);
    assert_says(&refusal(&with(joint, json!({ "screw": { "m_y": null } }))), &["[screw.m_y]"]);
}

#[test]
fn a_shear_force_brings_in_the_distances_of_a_dowel_type_joint() {
    // Undrilled, a loaded end needs 15 d = 120 in place of 5 d.
    let near =
        with_member(square(json!({ "screw": { "predrilled": null } })), 1, json!({ "runs_through": null, "end": 100 }));
    assert!(holds(&near, "end_distance_2"));
    assert!(!holds(&with(near, loads(&[json!({ "n": 5, "v": 1 })])), "end_distance_2"));
}

#[test]
fn a_force_that_alternates_is_raised_by_half_the_opposite_one() {
    let both_ways = crossed(loads(&[json!({ "v": 10 }), json!({ "v": -4 })]));
    assert_same(
        utilisation(&both_ways, "tension") / utilisation(&crossed(loads(&[json!({ "v": 10 })])), "tension"),
        1.2,
    );
}

#[test]
fn a_pull_splits_the_timber_at_the_middle_of_the_thread() {
    // h_e = 140/2.
    let capacity = 14.0 * 160.0 * (70.0_f64 / (1.0 - 70.0 / 200.0)).sqrt() * MEDIUM;
    assert_same(under_en(&square(json!({}))).check("splitting_2").unwrap().utilisation, 5e3 / capacity);
    // t_ef = 12 d.
    let german = (6.5 + 18.0 * 0.35 * 0.35) * (96.0_f64 * 200.0).powf(0.8) * 0.5 * MEDIUM;
    assert_same(utilisation(&square(json!({})), "splitting_2"), 5e3 / german);
    let unknown_end = with_member(square(json!({})), 1, json!({ "runs_through": null }));
    assert_same(utilisation(&unknown_end, "splitting_2"), 2.0 * 5e3 / german);
    assert_eq!(open_ids(&verdict(&unknown_end)), ["distances_2"]);
}

#[test]
fn a_shallow_beam_high_on_a_deep_one_splits_it_under_uplift() {
    let deep = with_member(crossed(json!({})), 1, json!({ "height": 1000 }));
    assert_eq!(state(&deep, "splitting_2"), "not_applicable");
    // h_e = 110 + 70 cos 45°, below 0.2 h.
    let lifted = with(deep, loads(&[json!({ "v": -10 })]));
    assert_same(traced(&lifted, "splitting_2", "h_e"), 110.0 + 70.0 * 45_f64.to_radians().cos());
    assert_eq!(broken(&lifted), ["low_joint_2"]);
}

#[test]
fn compression_is_checked_where_the_parts_cross_and_open_where_they_do_not() {
    let pressed = square(loads(&[json!({ "n": -30 })]));
    assert_eq!(open_ids(&verdict(&pressed)), ["contact"]);
    assert_same(
        utilisation(&with(pressed, json!({ "crossing": true })), "contact"),
        30e3 / (160.0 * 160.0 * 2.5 * MEDIUM),
    );
}

#[test]
fn what_no_rule_covers_stays_open() {
    let open = |joint: Value| open_ids(&verdict(&joint)).join(" ");
    assert_eq!(open(crossed(json!({ "braced": null }))), "torsion_2");
    assert_eq!(open(crossed(json!({ "screw": { "length": 260, "thread_length": 260 } }))), "sunk_heads");
    assert_eq!(open(crossed(json!({ "screw": { "length": 120, "thread_length": 120 } }))), "sunk_heads splitting_1");
    assert_eq!(open(strapped(json!({ "screw": { "length": 200, "thread_length": 200 } }))), "splitting_2");
    assert_eq!(open(square(json!({ "rows": 1 }))), "single_screw");
    assert_eq!(open(square(with(json!({ "crossing": true }), loads(&[json!({ "n": 2, "v": 1 })])))), "splitting_1");
    assert_eq!(open(square(json!({ "screw": { "thread_length": 190 } }))), "splitting_1");
    assert_eq!(
        open(with_member(
            square(json!({ "screw": { "length": 160, "thread_length": 160 } })),
            0,
            json!({ "material": "S235", "height": 10 })
        )),
        "block heads plate_1"
    );
    assert_eq!(open(with_member(strapped(json!({})), 1, json!({ "end": null, "runs_through": true }))), "net_2");
}

#[test]
fn a_one_sided_strap_bends_unless_it_is_braced() {
    let free = strapped(json!({ "both_faces": null, "braced": null }));
    // σ_m = N (t/2)/(A t/6) = 3 σ_t, on (140 − 2 · 8) × 60.
    let sigma = 20e3 / (124.0 * 60.0);
    assert_same(utilisation(&free, "net_1"), sigma / (19.2 * MEDIUM) + 3.0 * sigma / (24.0 * MEDIUM));
    assert_same(utilisation(&with(free, json!({ "braced": true })), "net_1"), sigma / (2.0 / 3.0 * 19.2 * MEDIUM));
}

#[test]
fn a_plate_is_checked_in_its_section_its_holes_and_as_a_block() {
    let plate = with_member(reference("inclined", json!({})), 0, json!({ "end": 40 }));
    assert_same(utilisation(&plate, "plate_section_1"), 55e3 / (0.9 * 102.0 * 10.0 * 360.0 / 1.25));
    // e_1 = 30 at the underside: α_b = 1, k_1 = 2.5.
    assert_same(utilisation(&plate, "plate_bearing_1"), 55e3 / (8.0 * 2.5 * 360.0 * 8.0 * 10.0 / 1.25));
    let block = 360.0 * 41.0 * 10.0 / 1.25 + 235.0 * 2.0 * (270.0 - 3.5 * 9.0) * 10.0 / 3_f64.sqrt();
    assert_same(utilisation(&plate, "plate_block_1"), 55e3 / block);
}

#[test]
fn distances_count_from_the_middle_of_the_thread_and_square_to_the_screws() {
    // 5 d/sin 45° = 56.6
    assert!(holds(&strapped(json!({ "a1": 57 })), "spacing_1") && !holds(&strapped(json!({ "a1": 56 })), "spacing_1"));
    // 5 d, and 30 by which the thread's middle lies nearer the strap's end.
    let ending = |end: f64| holds(&with_member(strapped(json!({})), 0, json!({ "end": end })), "end_distance_1");
    assert!(ending(70.0) && !ending(69.0));
    // 5 d + 1.5 d
    assert!(holds(&crossed(json!({ "a2": 52 })), "spacing_2") && !holds(&crossed(json!({ "a2": 51 })), "spacing_2"));
    let standard = verdict(&crossed(json!({ "screw": { "least": null } })));
    let end = standard.conditions.iter().find(|it| it.id == "end_distance_1").unwrap();
    assert_says(&end.text.plain(holzfuge::text::Lang::En), &["49.4 mm < 80 mm", "“Least distances”"]);
}

#[test]
fn a_screw_above_6_mm_needs_a_word_on_predrilling() {
    let plain = |screw: Value| reference("axial-en", json!({ "screw": screw }));
    assert_eq!(state(&plain(json!({})), "predrilling"), "open");
    assert!(!holds(&plain(json!({ "self_drilling": false })), "predrilling"));
    assert!(holds(&plain(json!({ "predrilled": true })), "predrilling"));
    assert!(!holds(&plain(json!({ "core_diameter": 8 })), "screw_range"));
}
