//! The fields of the members, and of their order along the fastener.

use super::{help, sizes};
use crate::form::{Form, Item, Limits, Look, Upheaval};
use crate::joints::connection::input::Connection;
use crate::joints::fasteners;
use crate::joints::fasteners::forces::Change;
use crate::mechanics::fastening::parts::assembly::{HOLE, HOLES, LAYER_LIMIT};
use crate::mechanics::fastening::parts::fastener::{F_TENS, Fastener};
use crate::mechanics::geometry::parts::{CrossScrews, Edge, MEMBER_LIMIT, Member, Part};
use crate::mechanics::plate::buckling::FREE_LENGTH;
use crate::mechanics::timber::splitting::{SCREW_COUNT, SCREW_DIAMETER};
use crate::standards::embedment::Panel;
use crate::standards::grade::{DENSITY, RHO_K};
use crate::standards::help::K_H;
use crate::standards::slip::RHO_M;
use crate::standards::steel::{self, F_U_PLATE, F_Y};
use crate::standards::withdrawal::SCREW_DIAMETERS;
use crate::text::Message;

pub fn walk(joint: &mut Connection, form: &mut Form) {
    let (count, mut removed) = (joint.members.len(), None);
    for k in 0..count.min(MEMBER_LIMIT) {
        form.part(heading(joint, k));
        let had_forces_beyond = joint.members[k].has_forces_beyond();
        form.within(&format!("members.{k}"), |form| {
            form.help(help::NAME).look(Look::Implied).text(
                "name",
                t!("Bezeichnung", "Name"),
                &mut joint.members[k].name,
            );
            material(&mut joint.members[k], form);
        });
        sizes::section(joint, k, form);
        form.within(&format!("members.{k}"), |form| {
            sizes::place(joint, k, form);
            demanded(&mut joint.members[k], &joint.fastener, form);
            let member = &mut joint.members[k];
            if count > 2 && form.tool("remove", "×", msg!("{} entfernen", "Remove {}", member.mention(k))) {
                removed = Some(k);
            }
            form.folded_unless(has_details(member), msg!("{}: weitere Angaben", "{}: more", member.label(k)));
            details(member, &joint.fastener, form);
        });
        if had_forces_beyond != joint.members[k].has_forces_beyond() {
            joint.clear_forces_beyond(k);
        }
    }
    if let Some(member) = removed {
        remove(joint, member);
        form.upheaval = Some(Upheaval::Renumbering);
    }
}

/// With its name, or else with what tells it from the others in the drawing.
fn heading(joint: &Connection, k: usize) -> Message {
    let (member, parts) = (&joint.members[k], joint.parts_of(k).count());
    let is_outer =
        [joint.layers.first(), joint.layers.last()].iter().flatten().filter(|it| it.index() == k).count() == parts;
    let role = match (member.material.is_timber(), parts > 1) {
        (false, true) if member.material.is_steel() => t!("Bleche", "plates"),
        (false, false) if member.material.is_steel() => t!("Blech", "plate"),
        (false, _) => t!("Holzwerkstoff", "panel"),
        _ if member.end.is_none() => t!("durchlaufendes Holz", "timber that runs through"),
        (true, true) if is_outer && joint.plated().is_none() => t!("Seitenhölzer", "side timbers"),
        _ => t!("endendes Holz", "timber that ends"),
    };
    member.given_name().map_or_else(|| join!("{} ({})", member.label(k), role), |name| join!("{}: {}", k + 1, name))
}

fn material(member: &mut Member, form: &mut Form) {
    let steels = steel::GRADES.map(|(name, ..)| Item { group: Some(t!("Stahl", "Steel")), ..Item::new(name, name) });
    let before = member.material.name().to_owned();
    member.material.form(
        form.help(fasteners::help::MATERIAL),
        "material",
        t!("Baustoff", "Material"),
        Item::all::<Panel>().chain(steels).collect(),
    );
    if member.material.name() != before {
        // These belong to the material that they were entered for.
        (member.density, member.mean_density, member.f_y, member.f_u) = (None, None, None, None);
    }
}

/// What only some members have, but those cannot do without.
fn demanded(member: &mut Member, fastener: &Fastener, form: &mut Form) {
    if member.assumed {
        form.hint(t!(
            "Höhe und Ende sind angenommen. Geben Sie die wirklichen Maße ein und bestätigen Sie sie.",
            "The depth and the end are assumed. Enter the real sizes, and confirm them."
        ));
        member.assumed = !form.button("confirm", t!("Maße bestätigen", "Confirm the sizes"));
    }
    if member.material.panel().is_some() {
        form.hint(t!(
            "Die Höhe einer Beplankung ist die Länge ihres befestigten Rands.",
            "The depth of a sheathing is the length of its fastened edge."
        ));
    }
    if member.material.panel() == Some(Panel::Plywood) {
        form.help(fasteners::help::DENSITY).required("density", RHO_K, DENSITY, &mut member.density);
    }
    if member.end.is_none() && member.material.panel().is_none() {
        fasteners::form::shear_share(&mut member.shear_share, form);
        let label = t!("Eigene N, V und M hinter dem Knoten", "Own N, V and M beyond the joint");
        form.help(help::FORCES_BEYOND).flag("forces_beyond", label, &mut member.forces_beyond);
    }
    if member.material.is_steel() {
        let blank = if member.mirrored && member.end.is_some() {
            t!("aus dem Stoß", "of the splice")
        } else {
            t!("offen", "open")
        };
        let limits = Limits::new(1.0, 50_000.0);
        form.help(help::FREE_LENGTH).optional("free_length", FREE_LENGTH, limits, blank, &mut member.free_length);
    }
    length(member, form);
    if member.material.is_timber() {
        fasteners::form::species(&mut member.splits_easily, fastener, form);
    }
}

fn length(member: &mut Member, form: &mut Form) {
    let (quantity, limits) = (quantity!("L", Length, "Länge", "Length"), Limits::new(10.0, 50_000.0));
    if !member.material.is_steel() {
        let blank = t!("für die Werkstatt", "for the workshop");
        form.help(help::TIMBER_LENGTH).optional("length", quantity, limits, blank, &mut member.length);
    } else if member.end.is_some() {
        let blank = if member.mirrored { t!("ohne Stoßfuge", "with no gap") } else { t!("offen", "open") };
        form.help(help::LENGTH).optional("length", quantity, limits, blank, &mut member.length);
        let label = t!("Stoßlasche, beide Hälften gleich", "Splice plate, both halves alike");
        form.help(help::LENGTH).flag("mirrored", label, &mut member.mirrored);
    }
}

fn has_details(member: &Member) -> bool {
    let numbers = [member.hole, member.f_y, member.f_u, member.density, member.mean_density];
    numbers.iter().any(Option::is_some) || member.k_h || member.cross_screws.is_some()
}

fn details(member: &mut Member, fastener: &Fastener, form: &mut Form) {
    let of_grade = t!("der Klasse", "of the class");
    if let Some([f_y, f_u]) = member.steel() {
        let (strengths, hole) = (Limits::new(100.0, 2000.0), fastener.diameter + 1.0);
        form.help(fasteners::help::HOLE).usually(hole).optional("hole", HOLE, HOLES, t!("d + 1"), &mut member.hole);
        form.help(help::STEEL_STRENGTH).usually(f_y).optional("f_y", F_Y, strengths, of_grade, &mut member.f_y);
        form.help(help::STEEL_STRENGTH).usually(f_u).optional("f_u", F_U_PLATE, strengths, of_grade, &mut member.f_u);
        return;
    }
    let is_timber = member.material.is_timber();
    if is_timber || member.material.panel() != Some(Panel::Plywood) && fastener.has_rope() {
        form.help(fasteners::help::DENSITY).usually(member.rho_k()).optional(
            "density",
            RHO_K,
            DENSITY,
            if is_timber { of_grade } else { t!("–") },
            &mut member.density,
        );
    }
    form.help(help::MEAN_DENSITY).optional(
        "mean_density",
        RHO_M,
        DENSITY,
        if is_timber { of_grade } else { t!("geschätzt", "estimated") },
        &mut member.mean_density,
    );
    if !is_timber {
        return;
    }
    let label = t!("f_t,0 und f_m mit k_h erhöhen", "Raise f_t,0 and f_m by k_h");
    form.help(K_H).flag("k_h", label, &mut member.k_h);
    let fresh = || CrossScrews { count: 2, diameter: 8.0, f_tens: 20.0, length: None, from: Edge::Right };
    let label = t!("Vollgewindeschrauben quer zur Faser", "Full-thread screws across the grain");
    form.help(help::CROSS_SCREWS).toggle("cross_screws", label, &mut member.cross_screws, fresh);
    let Some(screws) = &mut member.cross_screws else { return };
    form.within("cross_screws", |form| {
        form.help(help::CROSS_SCREWS).count("count", SCREW_COUNT, 1, 50, &mut screws.count);
        let limits = Limits::new(*SCREW_DIAMETERS.start(), *SCREW_DIAMETERS.end());
        form.help(help::CROSS_SCREWS).number("diameter", SCREW_DIAMETER, limits, &mut screws.diameter);
        form.help(fasteners::help::F_TENS).number("f_tens", F_TENS, Limits::new(0.1, 1000.0), &mut screws.f_tens);
        let length = quantity!("l_S", Length, "Länge", "Length");
        let blank = t!("ganze Höhe", "whole depth");
        form.help(help::SCREW_LENGTH).optional("length", length, fasteners::form::LENGTHS, blank, &mut screws.length);
        if screws.length.is_some() {
            form.help(help::SCREW_LENGTH).choice("from", t!("Eingedreht von", "Driven from"), &mut screws.from);
        }
    });
}

pub fn order(joint: &mut Connection, form: &mut Form) {
    form.folded_section(t!("Weitere Bauteile, Reihenfolge am Stift", "More members, order along the fastener"));
    let (layers, members) = (joint.layers.len(), joint.members.len());
    let items: Vec<Item> = joint
        .members
        .iter()
        .take(MEMBER_LIMIT)
        .enumerate()
        .map(|(k, it)| Item::new((k + 1).to_string(), it.title(k)))
        .collect();
    for (i, part) in joint.layers.iter_mut().enumerate().take(LAYER_LIMIT) {
        let (path, label) = (format!("layers.{i}.member"), msg!("An {}. Stelle", "In place {}", i + 1));
        if let Some(picked) = form.help(help::MEMBER).look(Look::Implied).named_pick(
            &path,
            label,
            &part.member.to_string(),
            items.clone(),
        ) {
            part.member = picked.parse().unwrap_or(part.member);
        }
    }
    if !(2..=LAYER_LIMIT).contains(&layers) {
        form.refuse("layers", fasteners::refusals::layer_count(layers));
    }
    if !(2..=MEMBER_LIMIT).contains(&members) {
        let reason = msg!(
            "Ein Anschluss hat 2 bis {} Bauteile, dieser hat {}.",
            "A connection has 2 to {} members; this one has {}.",
            MEMBER_LIMIT,
            members
        );
        return if members < 2 { form.refuse("members", reason) } else { form.refuse_overlong("members", reason) };
    }
    if layers < LAYER_LIMIT && form.button("layers.add", t!("Teil anfügen", "Add a part")) {
        joint.layers.push(joint.layers.iter().nth_back(1).copied().unwrap_or(Part { member: 1, thickness: 60.0 }));
    }
    if layers > 2 && form.button("layers.remove", t!("Letztes Teil entfernen", "Remove the last part")) {
        joint.layers.pop();
    }
    if members < MEMBER_LIMIT
        && layers < LAYER_LIMIT
        && form.button("members.add", t!("Bauteil hinzufügen", "Add member"))
    {
        add(joint);
        form.upheaval = Some(Upheaval::Renumbering);
    }
}

/// It comes before the last member, which goes on taking the balance, and has no force yet.
fn add(joint: &mut Connection) {
    let (index, last) = (joint.members.len() - 1, joint.members.len() as u32);
    joint.rearrange_forces(Change::Insert(index));
    let (height, end) = (joint.members[0].height, joint.members.iter().find_map(|member| member.end));
    joint.members.insert(index, Member::new("C24", 90.0, height, end));
    joint.layers.iter_mut().filter(|part| part.member == last).for_each(|part| part.member += 1);
    joint.layers.push(Part { member: last, thickness: 60.0 });
}

fn remove(joint: &mut Connection, member: usize) {
    joint.rearrange_forces(Change::Remove(member));
    joint.members.remove(member);
    joint.layers.retain(|part| part.index() != member);
    joint.layers.iter_mut().filter(|part| part.member as usize > member + 1).for_each(|part| part.member -= 1);
}
