//! The fields of the members.

use super::help;
use crate::form::{Form, Limits, Look, Upheaval};
use crate::joints::fasteners::{self, group, group::ANGLES, group::COORDINATES};
use crate::joints::node::input::{MEMBER_LIMIT, Node, NodeMember};
use crate::joints::node::shapes::timbers;
use crate::mechanics::fastening::parts::assembly::DIRECTION;
use crate::mechanics::forces::internal::OFFSET;
use crate::mechanics::geometry::parts::{FASTENER_LIMIT, Group};
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::section::HEIGHT;

const LENGTHS: Limits = Limits::new(1.0, 10_000.0);

impl Node {
    /// Whether its shapes can be worked out, however faulty they may be.
    pub(super) fn is_of_a_size(&self) -> bool {
        (1..=MEMBER_LIMIT).contains(&self.members.len())
            && self.members.iter().all(|it| (1..=FASTENER_LIMIT as u64).contains(&it.group.count()))
    }
}

pub fn walk(node: &mut Node, form: &mut Form) {
    let placed = node.is_of_a_size().then(|| timbers::place(node).ok()).flatten();
    let (count, d, mut removed) = (node.members.len(), node.fastener.diameter, None);
    for k in 0..count.min(MEMBER_LIMIT) {
        let (label, a_3, ran_through) = (node.label(k), node.loaded_distances()[0], node.members[k].through);
        let distance = placed.as_ref().map(|placed| placed[k].distance).filter(|&it| COORDINATES.admits(it));
        let member = &mut node.members[k];
        form.part(if member.name.trim().is_empty() { label.clone() } else { join!("{}: {}", k + 1, label.clone()) });
        form.within(&format!("members.{k}"), |form| {
            timber(member, form);
            form.within("group", |form| group::grid(&mut member.group, form));
            place(member, [distance, Some(a_3)], form);
            if count > 1 && form.tool("remove", "×", msg!("{} entfernen", "Remove {}", label.clone())) {
                removed = Some(k);
            }
            form.folded_unless(has_details(member), msg!("{}: weitere Angaben", "{}: more", label));
            details(member, d, form);
        });
        if ran_through && !node.members[k].through {
            node.clear_forces_beyond(k);
        }
    }
    if let Some(k) = removed {
        node.remove_member(k);
        form.upheaval = Some(Upheaval::Renumbering);
    }
    list(node, form);
}

fn timber(member: &mut NodeMember, form: &mut Form) {
    form.help(help::NAME).look(Look::Implied).text("name", t!("Bezeichnung", "Name"), &mut member.name);
    member.material.form(form.help(fasteners::help::MATERIAL), "material", t!("Baustoff", "Material"), Vec::new());
    form.help(help::HEIGHT).number("height", HEIGHT, Limits::new(10.0, 10_000.0), &mut member.height);
    form.help(help::ANGLE).number("angle", DIRECTION, ANGLES, &mut member.angle);
    let ran_through = member.through;
    form.help(help::THROUGH).flag("through", t!("Läuft durch", "Runs through"), &mut member.through);
    if member.through != ran_through {
        (member.end, member.distance) = (None, None);
    }
    if member.through {
        fasteners::form::shear_share(&mut member.shear_share, form);
    }
}

/// `usual` is what applies without a distance, and without an end distance.
fn place(member: &mut NodeMember, usual: [Option<f64>; 2], form: &mut Form) {
    let quantity = quantity!("s", Length, "Gruppe vom Knoten", "Group from the node");
    let blank = if member.through { t!("mittig", "centred") } else { t!("folgt", "follows") };
    form.help(help::DISTANCE).usually(usual[0]).optional(
        "distance",
        quantity,
        COORDINATES,
        blank,
        &mut member.distance,
    );
    if member.through {
        return;
    }
    let quantity = quantity!("l_e", Length, "Gerades Ende", "Square end");
    form.help(help::END).optional("end", quantity, LENGTHS, t!("angeschnitten", "cut to fit"), &mut member.end);
    if member.end.or(member.distance).is_none() {
        let quantity = quantity!("a_3", Length, "Endabstand", "End distance");
        let (form, blank) = (form.help(help::END_DISTANCE).usually(usual[1]), t!("üblich", "usual"));
        form.optional("end_distance", quantity, LENGTHS, blank, &mut member.end_distance);
    }
}

fn has_details(member: &NodeMember) -> bool {
    let Group { angle, skew, .. } = member.group;
    member.offset != 0.0 || member.gap.or(skew).is_some() || angle != 0.0 || member.group.shape() != Shape::Grid
}

fn details(member: &mut NodeMember, d: f64, form: &mut Form) {
    form.help(help::OFFSET).number("offset", OFFSET, COORDINATES, &mut member.offset);
    if !member.through {
        let quantity = quantity!("", Length, "Fuge", "Gap");
        form.help(help::GAP).optional("gap", quantity, Limits::new(0.0, 1000.0), t!("10"), &mut member.gap);
    }
    let (quantity, blank) = (quantity!("L", Length, "Länge", "Length"), t!("für die Werkstatt", "for the workshop"));
    form.help(help::LENGTH).optional("length", quantity, Limits::new(10.0, 50_000.0), blank, &mut member.length);
    form.within("group", |form| {
        let look = if member.group.shape() == Shape::Grid { Look::Implied } else { Look::SelfEvident };
        group::shape(&mut member.group, d, look, form);
        group::details(&mut member.group, d, form);
    });
}

fn list(node: &mut Node, form: &mut Form) {
    let count = node.members.len();
    form.section(t!("Bauteile", "Members"));
    if count < MEMBER_LIMIT && form.button("members.add", t!("Bauteil hinzufügen", "Add member")) {
        add(node);
        form.upheaval = Some(Upheaval::Renumbering);
    }
    if form.button("members.fit", t!("Stiftbilder einpassen", "Fit the groups")) {
        fit(node);
    }
    form.hint(t!(
        "Jedes Holz wird an die angeschnitten, die nach ihm stehen. Ein Gurt gehört deshalb ans Ende.",
        "Each timber is cut to those that are listed after it, so a chord comes last."
    ));
    let reason = msg!(
        "Ein Knoten hat 1 bis {} Bauteile, dieser hat {}.",
        "A node has 1 to {} members; this one has {}.",
        MEMBER_LIMIT,
        count
    );
    match count {
        0 => form.refuse("members", reason),
        1..=MEMBER_LIMIT => {}
        _ => form.refuse_overlong("members", reason),
    }
}

/// It comes first, and so is cut to all others. It points into the widest free wedge.
fn add(node: &mut Node) {
    let ways = node.members.iter().flat_map(|it| [it.angle].into_iter().chain(it.through.then_some(it.angle + 180.0)));
    let ground = node.base.iter().flat_map(|_| (0..=12).map(|i| 180.0 + 15.0 * f64::from(i)));
    let mut taken = Vec::from_iter(ways.chain(ground).map(|it| it.rem_euclid(360.0)));
    taken.sort_by(f64::total_cmp);
    taken.extend(taken.first().map(|first| first + 360.0));
    let widest = taken.windows(2).rev().max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
    let angle = widest.map_or(90.0, |it| it[0].midpoint(it[1]).round() % 360.0);
    let d = node.fastener.diameter;
    let mut member =
        NodeMember::new("GL24h", angle, (12.0 * d).ceil(), Group::grid(2, 2, (5.0 * d).ceil(), (4.0 * d).ceil()));
    if let Some(other) = node.members.first() {
        member.material = other.material.clone();
    }
    node.insert_member(0, member);
}

/// Each grid loses the rows that its timber has no room for, and follows its cut again. So does the plate.
fn fit(node: &mut Node) {
    let [a_3, a_4] = node.loaded_distances();
    for member in &mut node.members {
        if let Some(a2) = member.group.a2.filter(|&it| it > 0.0 && member.group.shape() == Shape::Grid) {
            member.group.rows = member.group.rows.min(((member.height - 2.0 * a_4) / a2) as u32 + 1);
        }
        if !member.through {
            let places = (member.group.count() <= FASTENER_LIMIT as u64).then(|| member.group.places());
            let least = (places.iter().flatten().map(|it| -it.x).fold(0.0, f64::max) + a_3).ceil();
            (member.distance, member.end_distance, member.end) = (None, None, member.end.map(|end| end.max(least)));
        }
    }
    node.plates.outline = None;
}
