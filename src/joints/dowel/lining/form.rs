//! The fields of an interlayer or a reinforcement.

use super::input::{Fixing, Interlayer, Reinforcement, ReinforcementKind};
use crate::form::{Choice, Form, Item, Limits};
use crate::joints::dowel::DowelJoint;
use crate::joints::dowel::help;
use crate::joints::fasteners;
use crate::mechanics::fastening::parts::sheet::THICKNESS;
use crate::standards::embedment::Panel;
use crate::standards::grade::{DENSITY, RHO_K};

pub fn walk(joint: &mut DowelJoint, form: &mut Form) {
    form.section(t!("Schicht in der Scherfuge", "Layer in the shear plane"));
    let (had_interlayer, had_reinforcement) = (joint.interlayer.is_some(), joint.reinforcement.is_some());
    let sheathing = || Interlayer {
        thickness: 15.0,
        f_h: None,
        material: Some(Panel::Osb),
        density: None,
        fixed_to: Fixing::Loose,
    };
    let label = t!("Zwischenschicht", "Interlayer");
    form.help(help::INTERLAYER).toggle("interlayer", label, &mut joint.interlayer, sheathing);
    let plywood = || Reinforcement {
        kind: ReinforcementKind::Panel,
        thickness: 6.0,
        f_h: None,
        material: Some(Panel::Plywood),
        density: Some(600.0),
    };
    let label = t!("Verstärkung beider Hölzer", "Reinforcement on both members");
    form.help(help::REINFORCEMENT).toggle("reinforcement", label, &mut joint.reinforcement, plywood);
    // Switching one on switches the other off.
    match (had_interlayer, had_reinforcement, joint.interlayer.and(joint.reinforcement)) {
        (true, false, Some(_)) => joint.interlayer = None,
        (false, true, Some(_)) => joint.reinforcement = None,
        _ => {}
    }
    if let Some(Interlayer { thickness, f_h, material, density, fixed_to }) = &mut joint.interlayer {
        form.within("interlayer", |form| {
            form.help(help::FIXED_TO).choice("fixed_to", t!("Befestigung", "Fixing"), fixed_to);
            strength(form.help(help::INTERLAYER), true, thickness, f_h, material, density);
            form.hint(t!("Ein Luftspalt hat die eigene Festigkeit 0.", "An air gap has a declared strength of 0."));
        });
    }
    if let Some(Reinforcement { kind, thickness, f_h, material, density }) = &mut joint.reinforcement {
        form.within("reinforcement", |form| {
            if form.help(help::REINFORCEMENT).choice("kind", t!("Art", "Kind"), kind) {
                // A strength belongs to the product that it was declared for.
                (*material, *f_h) = (None, None);
            }
            strength(
                form.help(help::REINFORCEMENT),
                *kind == ReinforcementKind::Panel,
                thickness,
                f_h,
                material,
                density,
            );
        });
    }
}

fn strength(
    form: &mut Form,
    may_be_panel: bool,
    thickness: &mut f64,
    f_h: &mut Option<f64>,
    material: &mut Option<Panel>,
    density: &mut Option<f64>,
) {
    form.number("thickness", THICKNESS, Limits::new(0.0, 200.0), thickness);
    let panels = Item::all::<Panel>().filter(|_| may_be_panel);
    let items = [Item::new("declared", t!("Eigener Wert", "Declared value"))].into_iter().chain(panels).collect();
    if let Some(picked) = form.help(help::EMBEDMENT).pick(
        "material",
        t!("Festigkeit aus", "Strength from"),
        material.map_or("declared", Panel::key),
        items,
    ) {
        *material = Panel::from_key(&picked);
        *f_h = f_h.filter(|_| material.is_none());
    }
    match material {
        None => form.help(help::EMBEDMENT).required(
            "f_h",
            quantity!("f_h,k", Stress, "Lochleibung", "Embedment"),
            Limits::new(0.0, 2000.0),
            f_h,
        ),
        Some(Panel::Plywood) => form.help(fasteners::help::DENSITY).required("density", RHO_K, DENSITY, density),
        Some(_) => {}
    }
}
