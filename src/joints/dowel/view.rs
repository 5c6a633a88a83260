//! The members seen along the fasteners, with their forces, their angles and the pattern.

use super::DowelJoint;
use super::conditions::demands;
use super::forces::LayerForces;
use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::fasteners::section::fill;
use crate::mechanics::fastening::parts::loading::Loading;
use crate::text::Message;

/// With more fasteners than this, only the outermost are drawn.
const DOTS_DRAWN: u64 = 400;

pub fn draw(joint: &DowelJoint, row: usize) -> Sketch {
    let mut sketch = Sketch::new(t!(
        "Ansicht; fehlende Abstände mit ihrem Mindestwert",
        "View; distances not given are drawn at their minimum"
    ))
    .thinned_out();
    let (frame, mut forces) = (LayerForces::new(joint), Vec::new());
    frame.resolve(row, &mut forces);
    let grid = Grid::new(joint, &frame);

    // Layers that leave in one direction lie behind each other, and are drawn as one member.
    let same = |a: usize, b: usize| (frame.grains[a] - frame.grains[b]).length() < 1e-6;
    let firsts: Vec<usize> = (0..joint.layers.len()).filter(|&i| !(0..i).any(|earlier| same(earlier, i))).collect();
    let reach = firsts.iter().map(|&i| grid.extent(frame.grains[i].left()) + grid.edge).fold(0.0, f64::max) * 1.5;
    let outlines = firsts.iter().map(|&i| {
        let grain = frame.grains[i];
        let (back, front) = (
            grain * -(grid.extent(grain) + grid.end),
            grain * (grid.extent(grain) + (1.7 * grid.end).max(1.2 * reach)),
        );
        let half = grain.left() * (grid.extent(grain.left()) + grid.edge);
        [front + half, back + half, back - half, front - half]
    });
    let outlines: Vec<[Point; 4]> = outlines.collect();
    for (order, (&i, outline)) in firsts.iter().zip(&outlines).enumerate().rev() {
        sketch
            .area(outline, fill(&joint.layers[i].material, order))
            .line(outline, Pen::Outline)
            .field(&format!("layers.{i}.angle"));
    }
    for outline in &outlines[1..] {
        sketch.line(outline, Pen::Hidden);
    }
    for (&i, outline) in firsts.iter().zip(&outlines) {
        let members: Vec<usize> = (0..joint.layers.len()).filter(|&other| same(i, other)).collect();
        let end = outline[0].towards(outline[3], 0.5);
        sketch.line(&[outline[0], outline[3]], Pen::Axis).line(&[Point::ZERO, end], Pen::Axis);
        member(&mut sketch, joint, &members, end, members.iter().fold(Point::ZERO, |sum, &layer| sum + forces[layer]));
    }
    grid.draw(&mut sketch, joint);
    sketch
}

/// The lettering at a member's far end: its force, its layers and its direction.
fn member(sketch: &mut Sketch, joint: &DowelJoint, layers: &[usize], end: Point, force: Point) {
    let grain = end.unit();
    let (n, v) = (grain.dot(force) * 1e3, grain.cross(force) * 1e3);
    let (near, far) = (grain * 3.0, grain * 30.0);
    if n.abs() >= 0.5 {
        sketch.arrow(end, if n > 0.0 { near } else { far }, if n > 0.0 { far } else { near }, Message::empty());
    }
    let mut numbers: Vec<Message> = layers.iter().map(|layer| (layer + 1).into()).collect();
    if numbers.len() > 3 {
        numbers.splice(2..numbers.len() - 1, ["…".into()]);
    }
    let mut lines = vec![
        (Pen::Outline, msg!("Lage {}", "Layer {}", Message::list(numbers, ", "))),
        (Pen::Outline, join!("θ = {}", Unit::Angle.show(joint.layers[layers[0]].angle))),
        (Pen::Force, join!("N = {}", Unit::Force.show(n))),
    ];
    if v.abs() >= 0.5 {
        sketch.arrow(end, grain * 8.0, grain * 8.0 + grain.left() * (26.0 * v.signum()), Message::empty());
        lines.push((Pen::Force, join!("V = {}", Unit::Force.show(v))));
    }
    let align = match grain.x {
        ..-0.3 => Align::Right,
        ..0.3 => Align::Centre,
        _ => Align::Left,
    };
    let spread = 7.5 * (lines.len() - 1) as f64;
    let top = grain * 34.0 + at(0.0, spread + (spread + 7.0) * grain.y);
    for (i, (pen, text)) in lines.into_iter().enumerate() {
        sketch.label(end, top - at(0.0, 15.0 * i as f64), align, pen, text).field(&if i == 1 {
            format!("layers.{}.angle", layers[0])
        } else {
            String::new()
        });
    }
}

/// The fasteners, in rows along the grain of the first timber layer that has the common pattern.
struct Grid {
    along: Point,
    /// Between fasteners in a row, and between rows.
    steps: [f64; 2],
    counts: [u32; 2],
    end: f64,
    edge: f64,
}

impl Grid {
    fn new(joint: &DowelJoint, frame: &LayerForces) -> Self {
        let (demands, d) = (demands(joint), joint.fastener.diameter);
        let timbers = || (0..joint.layers.len()).filter(|&i| joint.layers[i].is_timber());
        let leading = timbers().find(|&i| joint.layers[i].pattern.is_none()).or(timbers().next()).unwrap_or(0);
        let pattern = joint.pattern_of(&joint.layers[leading]);
        let size = |i: usize| {
            pattern.spacings()[i].unwrap_or_else(|| demands.iter().map(|it| it.required[i]).fold(3.0 * d, f64::max))
        };
        Self {
            along: frame.grains[leading],
            steps: [size(0), size(1)],
            counts: [pattern.per_row, pattern.rows],
            end: size(2),
            edge: size(4),
        }
    }

    fn half_size(&self) -> [Point; 2] {
        let half = |i: usize| self.steps[i] * f64::from(self.counts[i] - 1) / 2.0;
        [self.along * half(0), self.along.left() * half(1)]
    }

    /// How far the fasteners reach from their centre in a direction.
    fn extent(&self, direction: Point) -> f64 {
        self.half_size().iter().map(|half| half.dot(direction).abs()).sum()
    }

    fn draw(&self, sketch: &mut Sketch, joint: &DowelJoint) {
        let ([per_row, rows], [length, width]) = (self.counts, self.half_size());
        let place = |i: u32, row: u32| {
            self.along * (self.steps[0] * f64::from(i)) + self.along.left() * (self.steps[1] * f64::from(row))
                - length
                - width
        };
        for (i, row) in (0..rows).flat_map(|row| (0..per_row).map(move |i| (i, row))) {
            if joint.pattern.fasteners() <= DOTS_DRAWN || i == 0 || row == 0 || i + 1 == per_row || row + 1 == rows {
                sketch
                    .dot(place(i, row), joint.fastener.diameter / 2.0, Fill::Steel, Pen::Outline)
                    .field("fastener.diameter");
            }
        }
        let spacings = [
            (place(1, 0), -self.along.left(), self.edge, "a_1", "pattern.a1"),
            (place(0, 1), -self.along, self.end, "a_2", "pattern.a2"),
        ];
        for (i, (next, side, margin, symbol, field)) in
            spacings.into_iter().enumerate().filter(|(i, _)| self.counts[*i] > 1)
        {
            let text = join!("{} = {}", Message::symbol(symbol), Unit::Length.figure(self.steps[i]));
            sketch.dimension([place(0, 0), next], next + side * margin, side, 10.0, text).field(field);
        }
    }
}
