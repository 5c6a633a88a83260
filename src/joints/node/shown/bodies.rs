//! The timbers, the plate, the fasteners and the base, as seen along the fasteners.

use crate::drawing::plane::sides;
use crate::drawing::{Fill, Pen, Point, Sketch, at};
use crate::joints::fasteners::outline::Outline;
use crate::joints::node::input::Node;
use crate::joints::node::shapes::Shapes;
use crate::joints::node::shapes::timbers::{Placed, span};

/// How much of each timber is drawn, in its own coordinates: somewhat more than the plate and the others cover.
pub fn outlines(node: &Node, shapes: &Shapes) -> Vec<Outline> {
    let deepest = span(node.members.iter().map(|it| it.height))[1];
    let free = (0.16 * shapes.plate.area().sqrt()).max(0.3 * deepest);
    let outline = |(k, timber): (usize, &Placed)| {
        let clamps = node.clamp_places(shapes, k).into_iter().map(|it| timber.axes.in_part(it).x);
        let [back, front] = span(timber.covered_by(&shapes.plate.corners).into_iter().chain(clamps));
        // A chord reaches under all that stands on it.
        let tips = shapes.timbers.iter().flat_map(|other| {
            let corners = other.taper().map(|[tip, whole]| other.body([tip - 1.0, whole + 1.0]));
            corners.into_iter().flatten().map(|it| timber.axes.in_part(other.axes.in_whole(it)).x)
        });
        let [back, front] = if timber.cuts.is_empty() { span(tips.chain([back, front])) } else { [back, front] };
        Outline {
            grain: at(1.0, 0.0),
            back: timber.taper().map_or(back - free, |it| it[0]),
            front: timber.taper().map_or(front, |it| front.max(it[1])) + free,
            edges: [-timber.height / 2.0, timber.height / 2.0],
            ends: !timber.cuts.is_empty(),
            free,
        }
    };
    shapes.timbers.iter().enumerate().map(outline).collect()
}

/// The plate lies in the slots, and is dashed where the timbers hide it.
pub fn parts(sketch: &mut Sketch, node: &Node, shapes: &Shapes, outlines: &[Outline]) {
    let plate = ["plates.thickness", "plates.margin", "plates.count"];
    sketch.body(&shapes.plate.corners, Fill::Steel).fields(plate);
    for (k, (timber, outline)) in shapes.timbers.iter().zip(outlines).enumerate() {
        let fields = |names: [&str; 2]| names.map(|name| format!("members.{k}.{name}"));
        let body = timber.body([outline.back - if outline.ends { 1.0 } else { 0.0 }, outline.front]);
        sketch.in_axes(timber.axes, |sketch| {
            sketch.area(&body, if outline.ends { Fill::Timber } else { Fill::OtherTimber });
            for side in sides(&body) {
                let is_at = |x: f64| side.iter().all(|it| (it.x - x).abs() < 1e-6);
                let is_broken = is_at(outline.front) || !outline.ends && is_at(outline.back);
                sketch
                    .line(&side, if is_broken { Pen::Axis } else { Pen::Outline })
                    .fields(fields(["material", "name"]));
            }
            let from = if outline.ends { -timber.distance } else { outline.back };
            sketch.line(&[at(from, 0.0), at(outline.front, 0.0)], Pen::Axis).fields(fields(["angle", "offset"]));
        });
    }
    sketch.line(&[&shapes.plate.corners[..], &shapes.plate.corners[..1]].concat(), Pen::Hidden).fields(plate);
    let Some(base) = &node.base else { return };
    let half = base.length / 2.0;
    sketch.block(at(-half, -base.thickness), at(half, 0.0), Fill::Steel).fields(["base.weld", "base.width"]);
    for (i, &[x, _]) in base.anchors.iter().enumerate() {
        let ends = [at(x, 0.1 * half), at(x, -base.thickness - 0.3 * half)];
        sketch.line(&ends, Pen::Heavy).fields([0, 1].map(|axis| format!("base.anchors.{i}.{axis}")));
    }
    // A bearing plate of its own is not described, and only its place is shown.
    let timber = &shapes.timbers[0];
    if let Some(x) = timber.end_at(0.0).filter(|_| base.contact) {
        let ends = [-0.5, 0.5].map(|side| timber.axes.in_whole(at(x, side * base.bearing_length(timber.height))));
        sketch.line(&ends, Pen::Heavy).fields(["base.contact", "base.contact_length"]);
    }
}

pub fn fasteners(sketch: &mut Sketch, node: &Node, shapes: &Shapes) {
    let mut dot = |place: Point, diameter: f64, fill: Fill, field: &str| {
        sketch.dot(place, diameter / 2.0, fill, Pen::Outline).field(field)
    };
    for (k, timber) in shapes.timbers.iter().enumerate() {
        timber
            .places
            .iter()
            .for_each(|&it| dot(timber.axes.in_whole(it), node.fastener.diameter, Fill::Steel, "fastener.diameter"));
        for (place, clamps) in node.clamp_places(shapes, k).into_iter().filter_map(|it| Some((it, node.clamps?))) {
            dot(place, clamps.washer(), Fill::Paper, "clamps.washer_diameter");
            dot(place, clamps.diameter, Fill::Steel, "clamps.diameter");
        }
    }
}
