//! Nodes that cannot be built or calculated.

use super::checks::anchors::PIVOT;
use super::input::{Base, Node};
use super::limb::Limb;
use super::shapes::Shapes;
use super::shapes::timbers::{self, ground, span};
use crate::drawing::Point;
use crate::form::Form;
use crate::formula::Unit;
use crate::joints::fasteners::refusals::{self, fastener_name};
use crate::loads::{Cell, LoadTable, PROBLEMS_LISTED};
use crate::mechanics::fastening::parts::assembly::THICKNESSES;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::SLACK;
use crate::text::Message;

/// In mm: no group lies farther from the node point.
pub const FARTHEST: f64 = 10_000.0;

/// Each stage takes the ones before it for granted.
pub fn refuse_impossible(node: &Node, form: &mut Form) {
    parts(node, form);
    let Some(shapes) = form.problems.is_empty().then(|| shapes(node, form)).flatten() else { return };
    for stage in [overlaps, holes_in_timber, plate, base, combinations] {
        if form.problems.is_empty() {
            stage(node, &shapes, form);
        }
    }
}

fn field(k: usize, name: &str) -> String {
    format!("members.{k}.{name}")
}

fn place(point: Point) -> Message {
    join!("({}; {})", Unit::Length.figure(point.x), Unit::Length.figure(point.y))
}

fn parts(node: &Node, form: &mut Form) {
    if node.fastener.kind.has_point() {
        let reason =
            msg!("Durch Schlitzbleche gehen Stabdübel oder Bolzen.", "Slotted-in plates take dowels or bolts.");
        return form.refuse("fastener.kind", reason);
    }
    if node.hole() < node.fastener.diameter {
        form.refuse("plates.hole", refusals::narrow_hole());
    }
    let [outer, inner] = node.thicknesses();
    let is_other = node.outer_thickness.is_some_and(|it| (it - outer).abs() > SLACK);
    if is_other || !THICKNESSES.admits(outer) || !THICKNESSES.admits(inner) {
        let reason = msg!(
            "Die Schlitze brauchen {} von b = {}. Daneben bleibt diese Holzdicke nicht.",
            "The slots take {} of b = {}. That does not leave such a thickness of timber.",
            Unit::Length.show(node.width - node.net_width()),
            Unit::Length.show(node.width)
        );
        form.refuse(if node.outer_thickness.is_some() { "outer_thickness" } else { "width" }, reason);
    }
    for (k, member) in node.members.iter().enumerate() {
        if member.through && member.end.is_some() {
            form.refuse(
                &field(k, "through"),
                msg!("Ein durchlaufendes Bauteil hat kein „end“.", "A member that runs through has no “end”."),
            );
        }
        if let Some((name, reason)) = refusals::touching(&member.group, node.hole().max(node.fastener.hole_in_timber()))
        {
            form.refuse(&field(k, &name), reason);
        }
    }
}

fn shapes(node: &Node, form: &mut Form) -> Option<Shapes> {
    let placed = timbers::place(node).inspect_err(|&k| {
        let reason = msg!(
            "{} stößt an kein Bauteil, das nach ihm steht. Geben Sie sein Ende an, oder lassen Sie es durchlaufen.",
            "{} meets no member that is listed after it. Give its end, or let it run through.",
            node.label(k)
        );
        form.refuse(&field(k, "end"), reason);
    });
    if let Some(k) = placed.ok()?.iter().position(|it| !(-FARTHEST..=FARTHEST).contains(&it.distance)) {
        let reason = msg!(
            "{} überlappt ein anderes Bauteil auf über 10 m.",
            "{} overlaps another member for more than 10 m.",
            node.label(k)
        );
        form.refuse(&field(k, "angle"), reason);
        return None;
    }
    Shapes::of(node)
}

fn overlaps(node: &Node, shapes: &Shapes, form: &mut Form) {
    for (k, timber) in shapes.timbers.iter().enumerate() {
        let member = &node.members[k];
        let path = field(k, if member.end.and(member.distance).is_some() { "distance" } else { "angle" });
        if let Some(other) = (k + 1..node.members.len()).find(|&j| !timber.is_clear_of(&shapes.timbers[j].faces(), 0.0))
        {
            form.refuse(
                &path,
                msg!("{} und {} überlappen sich.", "{} and {} overlap.", node.label(k), node.label(other)),
            );
        } else if node.base.is_some() && !timber.is_clear_of(&[ground()], 0.0) {
            form.refuse(
                &path,
                msg!("{} reicht unter die Fußplatte.", "{} reaches below the top of the base.", node.label(k)),
            );
        }
    }
}

fn holes_in_timber(node: &Node, shapes: &Shapes, form: &mut Form) {
    let radius = node.fastener.hole_in_timber() / 2.0 + SLACK;
    for (k, (timber, member)) in shapes.timbers.iter().zip(&node.members).enumerate() {
        let beside =
            timber.places.iter().position(|it| it.y.abs() >= member.height / 2.0 - radius).map(|i| ("height", i));
        let end = if member.end.is_some() {
            "end"
        } else if member.distance.is_some() {
            "distance"
        } else {
            "end_distance"
        };
        let behind = timber.places.iter().position(|&it| timber.cuts.iter().any(|cut| cut.depth(it) <= radius));
        if let Some((name, i)) = beside.or(behind.map(|i| (end, i))) {
            let reason = msg!(
                "Verbindungsmittel {} liegt außerhalb von {}. „Stiftbilder einpassen“ schafft Abhilfe.",
                "Fastener {} lies outside {}. “Fit the groups” mends that.",
                fastener_name(&member.group, i),
                node.label(k)
            );
            form.refuse(&field(k, name), reason);
        }
    }
}

fn plate(node: &Node, shapes: &Shapes, form: &mut Form) {
    let (contour, path) =
        (&shapes.plate, if node.plates.outline.is_some() { "plates.outline" } else { "plates.margin" });
    if contour.corners.len() < 3 {
        return form.refuse(
            path,
            msg!("Der Umriss braucht drei verschiedene Ecken.", "The outline needs three different corners."),
        );
    }
    if let Some([a, b]) = contour.crossing() {
        let reason = msg!(
            "Der Umriss kreuzt sich selbst, an den Seiten bei {} und {}.",
            "The outline crosses itself, on the sides at {} and {}.",
            place(a),
            place(b)
        );
        return form.refuse(path, reason);
    }
    for (k, timber) in shapes.timbers.iter().enumerate() {
        let mut places = timber.places.iter().map(|&it| timber.axes.in_whole(it));
        if let Some(outside) = places.find(|&it| contour.clearance(it) <= node.hole() / 2.0 + SLACK) {
            let reason = msg!(
                "Das Loch {} von {} liegt außerhalb des Blechs.",
                "The hole {} of {} lies outside the plate.",
                place(outside),
                node.label(k)
            );
            return form.refuse(path, reason);
        }
    }
    refusals::in_the_stack(&Limb::unloaded(node, shapes, 0).main, form);
}

fn base(node: &Node, shapes: &Shapes, form: &mut Form) {
    let Some(base) = &node.base else { return };
    let is_above = shapes.plate.corners.iter().all(|it| it.y > -SLACK);
    let Some(foot) = shapes.plate.foot().filter(|_| is_above) else {
        let reason = msg!(
            "Der Umriss muss mit einer Seite auf y = 0 stehen, und darf nicht tiefer reichen.",
            "The outline must stand on y = 0 with one side, and reach no lower."
        );
        return form.refuse("plates.outline", reason);
    };
    if foot[0].abs().max(foot[1].abs()) > base.length / 2.0 + SLACK {
        form.refuse(
            "base.length",
            msg!("Das Blech steht über die Fußplatte hinaus.", "The plate stands out beyond the base."),
        );
    }
    if base.width < node.plates.thickness - 2.0 * node.plate_planes()[0] + 2.0 * base.weld {
        form.refuse(
            "base.width",
            msg!("Die Fußplatte ist schmaler als ihre Bleche.", "The base is narrower than its plates."),
        );
    }
    contact(node, base, shapes, form);
    anchors(node, base, foot, form);
}

fn contact(node: &Node, base: &Base, shapes: &Shapes, form: &mut Form) {
    let (member, timber) = (&node.members[0], &shapes.timbers[0]);
    if !base.contact {
        return;
    }
    if node.members.len() > 1 || (timber.axes.along.y - 1.0).abs() > 1e-12 {
        let reason = msg!(
            "Kontakt gibt es nur für ein einzelnes Bauteil unter 90°.",
            "Contact is for a single member at 90° only."
        );
        return form.refuse("base.contact", reason);
    }
    let stands_on_it = timber.end_at(0.0).is_some_and(|x| x + timber.distance < 0.01);
    if stands_on_it
        && (base.width < node.width
            || base.bearing_length(member.height) + 2.0 * member.offset.abs() > base.length + SLACK)
    {
        let reason = msg!(
            "Die Kontaktfläche steht über die Fußplatte hinaus.",
            "The area of contact stands out beyond the base."
        );
        form.refuse(if base.width < node.width { "base.width" } else { "base.contact_length" }, reason);
    }
}

fn anchors(node: &Node, base: &Base, foot: [f64; 2], form: &mut Form) {
    for (i, &[x, y]) in base.anchors.iter().enumerate() {
        let (axis, reason) = match () {
            () if x.abs() >= base.length / 2.0 => {
                (0, msg!("Anker {} liegt außerhalb der Fußplatte.", "Anchor {} lies outside the base.", i + 1))
            }
            () if y.abs() >= base.width / 2.0 => {
                (1, msg!("Anker {} liegt außerhalb der Fußplatte.", "Anchor {} lies outside the base.", i + 1))
            }
            () if node.lever_of([x, y], foot) <= 1.5 * base.weld => (
                1,
                msg!(
                    "Anker {} liegt im Blech oder in seiner Naht.",
                    "Anchor {} lies in the plate or its fillet.",
                    i + 1
                ),
            ),
            () if base.anchors[..i].contains(&[x, y]) => {
                (0, msg!("Anker {} liegt auf einem anderen.", "Anchor {} lies on another.", i + 1))
            }
            () => continue,
        };
        form.refuse(&format!("base.anchors.{i}.{axis}"), reason);
    }
    let ([low, high], reach) =
        (span(base.anchors.iter().map(|it| it[0] - foot[0].midpoint(foot[1]))), PIVOT * (foot[1] - foot[0]));
    if low >= reach - 1.0 || high <= 1.0 - reach {
        let reason = msg!(
            "Alle Anker liegen an einem Ende des Blechs. So halten sie kein Moment, das über dieses Ende kippt.",
            "All anchors lie at one end of the plate. They cannot hold a moment that tips over that end."
        );
        form.refuse("base.anchors.0.0", reason);
    }
}

fn combinations(node: &Node, shapes: &Shapes, form: &mut Form) {
    let (table, columns, lists): (&dyn LoadTable, _, _) = (&node.loads, node.force_columns(), node.lists());
    let enabled = || node.loads.iter().enumerate().filter(|(_, load)| load.case.enabled);
    let incomplete = enabled().filter_map(|(row, load)| {
        let reason = lists.incomplete(&load.forces.members, |k| node.members[k].through)?;
        Some(table.problem(Cell { row, key: "n.0" }, &[], reason))
    });
    form.problems.extend(incomplete.take(PROBLEMS_LISTED));
    for k in (0..node.members.len()).filter(|&k| node.members[k].group.count() == 1) {
        let joint = Limb::of(node, shapes, k).main;
        let layout = Arrangement::new(&joint);
        let statics = Statics::<f64>::new(&joint, &layout);
        if let Some((row, _)) = enabled().find(|&(row, _)| statics.has_moment(&joint.loads[row])) {
            let reason = join!("{}: {}", node.label(k), refusals::lone_moment());
            form.problems.push(table.problem(Cell { row, key: &format!("m.{k}") }, &columns, reason));
        }
    }
}
