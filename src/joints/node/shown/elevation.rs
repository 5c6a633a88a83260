//! The whole node to scale, with each group's dimensions and the check that is opened.

use super::bodies;
use super::marks::Marks;
use crate::drawing::{Fill, Handle, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::fasteners::failure::too_small;
use crate::joints::fasteners::outline::{Outline, measure, short_name};
use crate::joints::node::checks::ids::{MemberCheck, NodeCheck};
use crate::joints::node::input::{Base, Node};
use crate::joints::node::limb::{Limb, TIMBER};
use crate::joints::node::loads::balance::Balance;
use crate::joints::node::shapes::Shapes;
use crate::joints::node::shapes::timbers::{Placed, span};
use crate::mechanics::fire::charring::Burning;
use crate::mechanics::fire::input::Fire;
use crate::mechanics::forces::exposure::Exposures;
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::group::distances;
use crate::standards::annex::Rules;
use crate::text::Message;
use crate::verdict::{Check, Verdict};

pub fn sketches(node: &Node, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Option<Vec<Sketch>> {
    let (shapes, row) = (Shapes::of(node)?, chosen.and_then(|check| check.load).filter(|&row| row < node.loads.len()));
    let burns = node.fire.is_some_and(|fire| Burning::new(&Limb::unloaded(node, &shapes, 0).main, &fire).is_ok());
    let (outlines, mut sketch) =
        (bodies::outlines(node, &shapes), Sketch::new(title(node, burns, chosen, row)).with_turned_figures());
    bodies::parts(&mut sketch, node, &shapes, &outlines);
    let charred = node.fire.as_ref().and_then(|fire| charring(&mut sketch, node, &shapes, &outlines, fire, chosen));
    let fasteners = |sketch: &mut Sketch| bodies::fasteners(sketch, node, &shapes);
    let section = match chosen {
        Some(check) => Marks { node, shapes: &shapes, outlines: &outlines, rules, check }.draw(&mut sketch, fasteners),
        None => {
            fasteners(&mut sketch);
            None
        }
    };
    let each = row.map(|row| Balance::of(node).each(&node.loads[row].forces)).unwrap_or_default();
    for (k, (timber, outline)) in shapes.timbers.iter().zip(&outlines).enumerate() {
        sketch.in_axes(timber.axes, |sketch| {
            dimensions(sketch, node, k, timber, outline, free_side(&shapes, k));
            caption(sketch, node, k, outline, each[k]);
            if verdict.broken().next().is_some() {
                faults(sketch, node, &shapes, k, rules);
            }
        });
    }
    node.base.iter().for_each(|base| base_dimensions(&mut sketch, base));
    node_point(&mut sketch, node, row);
    Some([sketch].into_iter().chain(section.or(charred)).collect())
}

/// Draws each timber's char line. Returns the section of the one whose check in fire is open.
fn charring(
    sketch: &mut Sketch,
    node: &Node,
    shapes: &Shapes,
    outlines: &[Outline],
    fire: &Fire,
    chosen: Option<&Check>,
) -> Option<Sketch> {
    let (opened, mut section) = (chosen.and_then(|check| NodeCheck::of(node, check)), None);
    for (k, (timber, outline)) in shapes.timbers.iter().zip(outlines).enumerate() {
        let joint = Limb::unloaded(node, shapes, k).main;
        let burning = Burning::new(&joint, fire).ok()?;
        sketch.in_axes(timber.axes, |sketch| burning.char_line(sketch, TIMBER, outline));
        if matches!(opened, Some(NodeCheck::Member(member, MemberCheck::Fire(_))) if member == k) {
            section = Some(burning.section());
        }
    }
    section
}

fn title(node: &Node, burns: bool, chosen: Option<&Check>, row: Option<usize>) -> Message {
    let plain = match burns {
        true => msg!("Ansicht, Maße in mm, Abbrandgrenze rot", "Elevation, dimensions in mm, char line in red"),
        false => msg!("Ansicht, Maße in mm", "Elevation, dimensions in mm"),
    };
    let with_forces = row.map_or(plain.clone(), |row| {
        msg!("{}; Kräfte im Knotenpunkt für „{}“", "{}; forces at the node point for “{}”", plain, node.title(row))
    });
    chosen.map_or(with_forces.clone(), |check| join!("{} · {}", with_forces, check.title.clone()))
}

/// The sign of the edge beside which the nearest other member is farthest away.
fn free_side(shapes: &Shapes, k: usize) -> f64 {
    let own = shapes.timbers[k].axes;
    let others = shapes.timbers.iter().enumerate().filter(|&(j, _)| j != k);
    let ways =
        others.flat_map(|(_, it)| [it.axes.along].into_iter().chain(it.cuts.is_empty().then_some(-it.axes.along)));
    let angles = Vec::from_iter(ways.map(|way| own.turned_back(way).degrees()));
    let wedge = |side: f64| angles.iter().map(|it| (side * it).rem_euclid(360.0)).fold(360.0, f64::min);
    match (wedge(1.0) - wedge(-1.0), shapes.timbers[k].cuts.is_empty()) {
        (_, true) if angles.iter().any(|it| (1.0..179.0).contains(it)) => -1.0,
        (more, _) if more.abs() > 1.0 => more.signum(),
        _ => -own.along.left().dot(at(0.01, 1.0)).signum(),
    }
}

/// Beside the timber, from its end over the fasteners. At its far end, across the rows.
fn dimensions(sketch: &mut Sketch, node: &Node, k: usize, timber: &Placed, outline: &Outline, side: f64) {
    let (group, path) = (&node.members[k].group, |name: &str| format!("members.{k}.{name}"));
    let [[near, far], [low, high]] =
        [span(timber.places.iter().map(|it| it.x)), span(timber.places.iter().map(|it| it.y))];
    let is_plain = group.shape() == Shape::Grid && group.angle == 0.0 && group.skew.is_none();
    let chain = |count: u32, length: f64| match count.saturating_sub(1) {
        links @ 2.. if is_plain => join!("{} × {}", links as usize, Unit::Length.figure(length / f64::from(links))),
        _ => Unit::Length.figure(length),
    };
    let (beside, y) = (at(0.0, side * timber.height / 2.0), if side > 0.0 { high } else { low });
    if far - near > 0.05 {
        let ends = [at(near, y), at(far, y)];
        sketch
            .dimension(ends, beside, at(0.0, side), 8.0, chain(group.per_row, far - near))
            .fields(["group.a1", "group.per_row"].map(path));
    }
    if high - low > 0.05 {
        let (ends, through) = ([at(far, low), at(far, high)], at(outline.front, 0.0));
        sketch
            .dimension(ends, through, at(1.0, 0.0), 8.0, chain(group.rows, high - low))
            .fields(["group.a2", "group.rows"].map(path));
    }
    let behind = |place: &Point| Some([*place, at(timber.end_at(place.y)?, place.y)]);
    if let Some(ends) =
        timber.places.iter().filter_map(behind).min_by(|a, b| (a[0].x - a[1].x).total_cmp(&(b[0].x - b[1].x)))
    {
        let figure = Unit::Length.figure(ends[0].x - ends[1].x);
        sketch
            .dimension(ends, ends[0], at(0.0, -ends[0].y.signum()), 0.0, figure)
            .fields(["end_distance", "end"].map(path));
    }
    let (node_point, distance) = (at(-timber.distance, 0.0), measure("s", timber.distance));
    sketch.dimension([node_point, Point::ZERO], Point::ZERO, at(0.0, side), 0.0, distance).only_for(&path("distance"));
    let edges = outline.across(outline.front);
    sketch.dimension(edges, edges[0], at(-1.0, 0.0), 10.0, measure("h", timber.height)).only_for(&path("height"));
    let angle = node.members[k].angle % 360.0;
    sketch.angle(node_point, -angle, 0.0, 26.0, join!("θ = {}", Unit::Angle.show(angle))).only_for(&path("angle"));
}

/// Beyond the timber's far end: what it is, and what it exerts on the plates.
fn caption(sketch: &mut Sketch, node: &Node, k: usize, outline: &Outline, [n, v, m]: [f64; 3]) {
    let member = &node.members[k];
    let name = if member.name.trim().is_empty() { node.label(k) } else { short_name(&member.name).into() };
    let mut lines = vec![
        (Pen::Outline, name),
        (Pen::Outline, join!("{}/{}, {}", node.width, member.height, Unit::Angle.show(member.angle))),
    ];
    let forces = [("N", n, Unit::Force), ("V", v, Unit::Force), ("M", m, Unit::Moment)]
        .into_iter()
        .filter(|it| it.1.abs() >= 0.005);
    lines.extend(
        forces.map(|(symbol, value, unit)| (Pen::Force, join!("{} = {}", symbol, unit.show(unit.to_base(value))))),
    );
    let (x, way) = if outline.ends { (outline.front + outline.free / 2.0, 1.0) } else { (outline.back, -1.0) };
    sketch
        .note(at(x, 0.0), at(way, 0.0), lines)
        .fields(["height", "angle", "name"].map(|name| format!("members.{k}.{name}")));
}

/// Finding the least distances takes a sweep over all combinations.
fn faults(sketch: &mut Sketch, node: &Node, shapes: &Shapes, k: usize, rules: &Rules) {
    let joint = Limb::of(node, shapes, k).main;
    let all = joint.modelled(rules, |statics, stack| {
        distances::all(&joint, statics.layout, &stack.assembly, &Exposures::new(statics, &stack.assembly))
    });
    too_small(sketch, &Vec::from_iter(all.into_iter().flatten().filter(|distance| !distance.holds())), |_| k);
}

fn base_dimensions(sketch: &mut Sketch, base: &Base) {
    let (half, bottom) = (base.length / 2.0, -base.thickness);
    let text = join!("{} × {} × {}", base.length, base.width, base.thickness);
    let through = at(0.0, bottom - 0.3 * half);
    sketch.dimension([at(-half, bottom), at(half, bottom)], through, at(0.0, -1.0), 8.0, text).fields([
        "base.length",
        "base.width",
        "base.thickness",
    ]);
}

/// With the outer load on it. The corners of the user's own outline can be dragged.
fn node_point(sketch: &mut Sketch, node: &Node, row: Option<usize>) {
    sketch.dot(Point::ZERO, 0.0, Fill::Paper, Pen::Force);
    if let Some(load) =
        row.map(|row| node.loads[row].forces.load).map(|[x, y]| at(x, y)).filter(|it| it.length() >= 0.005)
    {
        sketch.arrow(
            Point::ZERO,
            load.unit() * -40.0,
            load.unit() * -4.0,
            join!("F = {}", Unit::Force.show(load.length() * 1e3)),
        );
    }
    let handle = |(i, &[x, y]): (usize, &[f64; 2])| Handle {
        name: msg!("Ecke {} ({}; {})", "Corner {} ({}; {})", i + 1, x, y),
        path: format!("plates.outline.{i}"),
        value: at(x, y),
    };
    sketch.set_handles(node.plates.outline.iter().flatten().enumerate().map(handle).collect(), Point::ZERO);
}
