//! The stack editor: the layers' fields, and adding, removing, reordering and mirroring them.

use super::help;
use super::input::{DowelJoint, Entry, Layer, Pattern};
use super::pattern_form;
use crate::form::{Form, Item, Limits};
use crate::joints::fasteners;
use crate::loads::every_row;
use crate::mechanics::fastening::parts::assembly::{DIRECTION, HOLE, HOLES, LAYER_LIMIT, THICKNESS, THICKNESSES};
use crate::mechanics::fastening::parts::fastener::Fastener;
use crate::standards::embedment::Panel;
use crate::standards::grade::{DENSITY, Grade, RHO_K};

pub fn walk(joint: &mut DowelJoint, form: &mut Form) {
    let count = joint.layers.len();
    let (mut swapped, mut removed) = (None, None);
    for (i, layer) in joint.layers.iter_mut().enumerate().take(LAYER_LIMIT) {
        form.part(msg!("Lage {}", "Layer {}", i + 1));
        form.within(&format!("layers.{i}"), |form| {
            fields(layer, &joint.fastener, joint.pattern, form);
            if i > 0 && form.tool("up", "↑", msg!("Lage {} nach oben", "Move layer {} up", i + 1)) {
                swapped = Some(i - 1);
            }
            if i + 1 < count && form.tool("down", "↓", msg!("Lage {} nach unten", "Move layer {} down", i + 1)) {
                swapped = Some(i);
            }
            if count > 2 && form.tool("remove", "×", msg!("Lage {} entfernen", "Remove layer {}", i + 1)) {
                removed = Some(i);
            }
        });
    }
    swapped.into_iter().for_each(|first| swap(joint, first));
    removed.into_iter().for_each(|layer| remove(joint, layer));

    form.section(t!("Paket und Kräfte", "Stack and forces"));
    if !(2..=LAYER_LIMIT).contains(&count) {
        form.refuse("layers", fasteners::refusals::layer_count(count));
    }
    if count < LAYER_LIMIT && form.button("layers.add", t!("Lage hinzufügen", "Add layer")) {
        add(joint);
    }
    if (2..=LAYER_LIMIT.div_ceil(2)).contains(&count)
        && form.button("layers.mirror", t!("An der letzten Lage spiegeln", "Mirror about the last layer"))
    {
        mirror(joint);
    }
    entry(joint, form);
}

fn fields(layer: &mut Layer, fastener: &Fastener, common: Pattern, form: &mut Form) {
    let panels = Item::all::<Panel>();
    let before = layer.material.clone();
    layer.material.form(
        form.help(fasteners::help::MATERIAL),
        "material",
        t!("Baustoff", "Material"),
        panels.chain([Item::new(Grade::STEEL, t!("Stahl", "Steel"))]).collect(),
    );
    if layer.material.name() != before.name() {
        // A density belongs to the material that it was entered for.
        layer.density = None;
    }
    form.help(help::THICKNESS).number("thickness", THICKNESS, THICKNESSES, &mut layer.thickness);
    form.help(help::ANGLE).number("angle", DIRECTION, Limits::new(-720.0, 720.0), &mut layer.angle);
    if layer.panel() == Some(Panel::Plywood) {
        form.help(fasteners::help::DENSITY).required("density", RHO_K, DENSITY, &mut layer.density);
    }
    if layer.is_steel() {
        form.help(fasteners::help::HOLE).optional("hole", HOLE, HOLES, t!("< 1,1 d", "< 1.1 d"), &mut layer.hole);
    }
    if layer.is_timber() {
        let blank = t!("der Klasse", "of the class");
        let usual = layer.material.properties().map(|it| it.rho_k);
        form.help(fasteners::help::DENSITY).usually(usual).optional(
            "density",
            RHO_K,
            DENSITY,
            blank,
            &mut layer.density,
        );
        fasteners::form::splits_easily(fastener, &mut layer.splits_easily, form);
        let label = t!("Eigene Anordnung", "Own pattern");
        form.help(help::OWN_PATTERN).toggle("pattern", label, &mut layer.pattern, || common);
        if let Some(own) = &mut layer.pattern {
            form.within("pattern", |form| pattern_form::walk(own, fastener.driving(), form));
        }
    }
}

fn entry(joint: &mut DowelJoint, form: &mut Form) {
    let (mut entry, mut layer, count) = (joint.entry, joint.balance_layer, joint.layers.len() as u32);
    if form.help(help::ENTRY).choice("entry", t!("Kräfte eingeben", "Enter forces"), &mut entry) && count >= 2 {
        layer = if entry == Entry::Balance { count / 2 + 1 } else { 0 };
        joint.enter_as(entry, layer);
    }
    if joint.entry == Entry::Balance {
        let quantity = quantity!("", Count, "Ausgleichende Lage", "Balancing layer");
        form.help(help::BALANCE_LAYER).count("balance_layer", quantity, 1, count, &mut layer);
        if layer != joint.balance_layer {
            joint.enter_as(entry, layer);
        }
    }
    if joint.entry != Entry::Splice {
        let (before, mut transverse) = (joint.has_transverse_forces(), joint.has_transverse_forces());
        let label = t!("Mit Querkräften V", "With transverse forces V");
        form.help(help::TRANSVERSE).flag("transverse", label, &mut transverse);
        if transverse != before {
            for forces in every_row([&mut joint.loads, &mut joint.load_cases.rows]) {
                forces.v = vec![0.0; if transverse { joint.layers.len() } else { 0 }];
            }
        }
    }
}

/// It repeats the layer before the last, as most stacks alternate, and has no force yet.
fn add(joint: &mut DowelJoint) {
    joint.rearrange_forces(|forces| forces.push(0.0));
    joint.layers.push(joint.layers.iter().nth_back(1).cloned().unwrap_or(Layer::new("C24", 60.0, 0.0)));
}

fn remove(joint: &mut DowelJoint, layer: usize) {
    joint.rearrange_forces(|forces| _ = forces.remove(layer));
    joint.layers.remove(layer);
    if joint.balance_layer as usize > layer + 1 || joint.balance_layer as usize > joint.layers.len() {
        joint.balance_layer -= 1;
    }
}

fn swap(joint: &mut DowelJoint, first: usize) {
    joint.rearrange_forces(|forces| forces.swap(first, first + 1));
    joint.layers.swap(first, first + 1);
    match joint.balancing() {
        Some(layer) if layer == first => joint.balance_layer += 1,
        Some(layer) if layer == first + 1 => joint.balance_layer -= 1,
        _ => {}
    }
}

/// The last layer becomes the middle one and takes twice its force, so that the balance holds.
fn mirror(joint: &mut DowelJoint) {
    let entry = joint.entry;
    if entry == Entry::Balance {
        joint.enter_as(entry, joint.layers.len() as u32);
    }
    joint.rearrange_forces(|forces| {
        let middle = forces.len() - 1;
        forces[middle] *= 2.0;
        reflect(forces);
    });
    reflect(&mut joint.layers);
}

fn reflect<T: Clone>(list: &mut Vec<T>) {
    list.extend(list.clone().into_iter().rev().skip(1));
}
