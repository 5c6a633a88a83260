//! Interlayers and reinforcement, against the plastic limit load.

use crate::dowel_joint::{capacity, dowel, splice};
use crate::limit_analysis::{Range, Stretch, f_h, limit_load};
use crate::reports::{report, words};
use crate::support::*;
use holzfuge::text::Lang;
use proptest::prelude::*;
use serde_json::{Value, json};

#[derive(Clone, Debug)]
struct Specimen {
    d: f64,
    m_y: f64,
    /// Thickness and density of the first and the second member.
    members: [(f64, f64); 2],
    double: bool,
    s: f64,
    f_s: f64,
}

fn specimens() -> impl Strategy<Value = Specimen> {
    let member = || (0.8..10.0, 290.0..700.0);
    let strength = prop_oneof![1 => Just(0.0), 6 => 5.0..80.0, 2 => 80.0..400.0];
    (6.0..24.0, 300.0..900.0, [member(), member()], any::<bool>(), prop_oneof![3 => 0.05..1.5, 1 => 1.5..7.0], strength)
        .prop_map(|(d, f_u, members, double, s, f_s): (f64, f64, [(f64, f64); 2], _, f64, _)| Specimen {
            d,
            m_y: 0.3 * f_u * d.powf(2.6),
            members: members.map(|(t, density)| (t * d, density)),
            double,
            s: s * d,
            f_s,
        })
}

const FORMS: [&str; 5] = ["plain", "loose", "first", "second", "reinforced"];

impl Specimen {
    fn order(&self) -> &[usize] {
        if self.double { &[0, 1, 0] } else { &[0, 1] }
    }

    fn input(&self, form: &str) -> Value {
        let layers: Vec<_> = self.order().iter().map(|&i| ("C24", self.members[i].0)).collect();
        let mut input = splice("din1052", json!({ "kind": "dowel", "diameter": self.d, "m_y": self.m_y }), &layers);
        for (layer, &i) in self.order().iter().enumerate() {
            input["layers"][layer]["density"] = json!(self.members[i].1);
        }
        match form {
            "plain" => input,
            "reinforced" => {
                with(input, json!({ "reinforcement": { "kind": "panel", "thickness": self.s, "f_h": self.f_s } }))
            }
            _ => with(input, json!({ "interlayer": { "thickness": self.s, "f_h": self.f_s, "fixed_to": form } })),
        }
    }

    /// For one plane. A loose layer is a body of its own, without any force.
    fn limit_load(&self, form: &str) -> f64 {
        let mut forces = if self.double { vec![1.0, -2.0, 1.0] } else { vec![1.0, -1.0] };
        let mut stretches = Vec::new();
        for (body, &i) in self.order().iter().enumerate() {
            let sheet = |body| Stretch { thickness: self.s, f_h: self.f_s, body };
            match form {
                _ if body == 0 => {}
                "loose" => {
                    stretches.push(sheet(forces.len()));
                    forces.push(0.0);
                }
                "first" => stretches.push(sheet(if i == 0 { body } else { body - 1 })),
                "second" => stretches.push(sheet(1)),
                "reinforced" => stretches.extend([sheet(body - 1), sheet(body)]),
                _ => {}
            }
            stretches.push(Stretch { thickness: self.members[i].0, f_h: f_h(self.members[i].1, self.d), body });
        }
        limit_load(&stretches, &forces, self.d, self.m_y)
    }
}

pub fn joints() -> impl Strategy<Value = Value> {
    let method = prop::sample::select(&["din1052", "ec5"][..]);
    (specimens(), 1..FORMS.len(), method)
        .prop_map(|(specimen, form, method)| with(specimen.input(FORMS[form]), json!({ "method": method })))
        .prop_filter("it must be valid", is_valid)
}

fn agrees_with_the_limit_load(form: &'static str) {
    let range = Range::default();
    for_all(500, specimens().prop_filter("it must be valid", |it| is_valid(&it.input(form))), |specimen| {
        let ratio = capacity(&specimen.input(form)) / specimen.limit_load(form);
        assert_near(ratio, 1.0, 0.01);
        range.add(ratio);
    });
    assert_eq!(range.report(form), 500);
}

#[test]
fn plain_joints_agree_with_the_limit_load() {
    agrees_with_the_limit_load("plain");
}

#[test]
fn loose_interlayers_agree_with_the_limit_load() {
    agrees_with_the_limit_load("loose");
}

#[test]
fn interlayers_fixed_to_the_first_member_agree_with_the_limit_load() {
    agrees_with_the_limit_load("first");
}

#[test]
fn interlayers_fixed_to_the_second_member_agree_with_the_limit_load() {
    agrees_with_the_limit_load("second");
}

#[test]
fn reinforced_joints_agree_with_the_limit_load() {
    agrees_with_the_limit_load("reinforced");
}

#[test]
fn a_layer_of_zero_thickness_gives_the_bare_johansen_values() {
    for_all(100, specimens(), |specimen| {
        let bare = specimen.input("plain");
        for (form, letter) in FORMS[1..]
            .iter()
            .flat_map(|form| if specimen.double { "ghjk" } else { "abcdef" }.chars().map(move |letter| (form, letter)))
        {
            let (layered, symbol) = (
                with(Specimen { s: 0.0, ..specimen.clone() }.input(form), json!({ "method": "ec5" })),
                format!("F_v,Rk,{letter},I"),
            );
            assert_same(traced(&layered, "plane_1", &symbol), traced(&bare, "plane_1", &symbol));
        }
    });
}

/// Without a hinge in the layer, the closed form would give 1.27 kN here.
#[test]
fn a_hinge_forms_within_a_thick_loose_interlayer() {
    let nail = json!({ "kind": "nail", "diameter": 3.1, "m_y": 3410 });
    let joint =
        with(splice("din1052", nail, &[("C24", 60.0); 2]), json!({ "interlayer": { "thickness": 50, "f_h": 43 } }));
    let timber = 28.7 * 3.1_f64.powf(-0.3);
    assert_same(capacity(&joint), (4.0 * 3410.0 * 3.1 * timber * 43.0 / (timber + 43.0)).sqrt());
}

#[test]
fn a_panel_layer_takes_its_strength_from_the_panel_rules() {
    let with_layer =
        |layer: Value| traced(&with(splice("ec5", dowel(), &[("C24", 80.0); 2]), layer), "plane_1", "f_h,k,S");
    assert_same(
        with_layer(json!({ "interlayer": { "thickness": 15, "material": "osb" } })),
        50.0 * 12_f64.powf(-0.6) * 15_f64.powf(0.2),
    );
    assert_same(
        with_layer(
            json!({ "reinforcement": { "kind": "panel", "thickness": 6, "material": "plywood", "density": 600 } }),
        ),
        0.11 * 0.88 * 600.0,
    );
}

#[test]
fn the_report_compares_states_validity_and_bond_and_names_its_origin() {
    let printed = words(&report(&project(&case("Glued plywood", json!({}))), Lang::En));
    // The bond: 50 · 6 · 12 N.
    assert_says(
        &printed,
        &["without the layer", "2 m ≥ z", "the bond of each layer", "3.60 kN", "derived from Johansen's theory"],
    );
}

#[test]
fn outside_its_validity_there_is_a_message_and_no_number() {
    let reinforced = |changes: Value| case("Glued plywood", changes);
    let layer = json!({ "interlayer": { "thickness": 15, "f_h": 20 } });
    for (input, words) in [
        (reinforced(json!({ "reinforcement": { "thickness": 20 } })), "2 m ≥ z is broken"),
        (
            with(
                splice("ec5", dowel(), &[("C24", 8.0); 2]),
                json!({ "reinforcement": { "kind": "nail_plate", "thickness": 4, "f_h": 300 } }),
            ),
            "mode c would need a negative length",
        ),
        (reinforced(json!({ "reinforcement": { "kind": "fibre_composite", "f_h": null } })), "[reinforcement.f_h]"),
        (reinforced(json!({ "reinforcement": { "material": "osb" } })), "not both"),
        (reinforced(json!({ "method": "simplified" })), "not in the simplified method"),
        (reinforced(json!({ "loads": [{ "duration": "short", "n": [1, 6, 5] }] })), "symmetric double shear"),
        (reinforced(layer.clone()), "together are not covered"),
        (case("Four planes", layer.clone()), "single or symmetric double shear"),
        (with(splice("ec5", dowel(), &[("steel", 8.0), ("C24", 80.0)]), layer), "timber to timber"),
    ] {
        assert_says(&refusal(&input), &[words]);
    }
}
