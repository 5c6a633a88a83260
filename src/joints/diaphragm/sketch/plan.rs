//! The floor plan with its walls, loads and chords, and its V and M diagrams. Edge A lies at the bottom.

use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::diaphragm::checks::{EDGES, Floor};
use crate::joints::diaphragm::ids::{FloorCheck, held};
use crate::text::Message;
use crate::verdict::Verdict;

/// With more connectors than this in the floor, only those of the chosen joint are drawn.
const DOTS_DRAWN: usize = 600;

pub fn draw(floor: &Floor<f64>, verdict: &Verdict, chosen: Option<usize>) -> Sketch {
    let (input, span, depth) = (floor.input, floor.beam.span, floor.input.depth);
    let title = t!("Grundriss mit der größten Ausnutzung jeder Fuge", "Plan with each joint's highest utilisation");
    let mut sketch = Sketch::new(title).thinned_out();
    let edges: Vec<f64> = (0..=input.panels.len()).map(|i| input.panels[..i].iter().sum()).collect();
    for (i, panel) in edges.windows(2).enumerate() {
        let fill = if i % 2 == 0 { Fill::Timber } else { Fill::OtherTimber };
        sketch.block(at(panel[0], 0.0), at(panel[1], depth), fill).field(&format!("panels.{i}"));
    }
    walls(&mut sketch, floor);
    for seam in chosen.into_iter().chain((0..input.seams()).filter(|&seam| Some(seam) != chosen)) {
        joint(&mut sketch, floor, verdict, seam, edges[seam + 1], chosen == Some(seam));
    }
    loads(&mut sketch, floor);
    chords(&mut sketch, floor);
    for (edge, y, shift) in [(EDGES[0], 0.0, 6.0), (EDGES[1], depth, -6.0)] {
        sketch.label(at(0.0, y), at(-9.0, shift), Align::Right, Pen::Thin, edge);
    }
    let side = [at(span, 0.0), at(span, depth)];
    sketch.dimension(side, side[0], at(1.0, 0.0), 12.0, Unit::Length.figure(depth)).field("depth");
    for (i, panel) in edges.windows(2).enumerate() {
        let middle = at((panel[0] + panel[1]) / 2.0, depth);
        sketch
            .label(
                middle,
                at(0.0, if input.chords.is_some() { -18.0 } else { -10.0 }),
                Align::Centre,
                Pen::Outline,
                Unit::Length.figure(input.panels[i]),
            )
            .field(&format!("panels.{i}"));
    }
    diagrams(&mut sketch, floor);
    sketch
}

fn joint(sketch: &mut Sketch, floor: &Floor<f64>, verdict: &Verdict, seam: usize, x: f64, is_chosen: bool) {
    let (input, [foot, head]) = (floor.input, [0.0, floor.input.depth].map(|y| at(x, y)));
    let checks = FloorCheck::in_seam(seam).into_iter().filter_map(|id| verdict.check(&id.key()));
    let Some(worst) = checks.max_by(|a, b| a.utilisation.total_cmp(&b.utilisation)) else { return };
    let (pen, text) = match (verdict.broken().any(|it| it.id == held(seam)), worst.passed()) {
        (true, _) => (Pen::Bad, join!("✗")),
        (_, true) => (Pen::Good, Unit::Utilisation.figure(worst.utilisation)),
        (_, false) => (Pen::Bad, join!("{}✗", Unit::Utilisation.figure(worst.utilisation))),
    };
    if is_chosen {
        sketch.line(&[foot, head], Pen::Heavy);
    }
    sketch.label(foot, at(0.0, -25.0), Align::Centre, pen, text).label(
        foot,
        at(0.0, -10.0),
        Align::Centre,
        Pen::Thin,
        seam + 2,
    );
    sketch.target(foot, head, &worst.id);
    if input.screwed.is_none() && (is_chosen || input.seams() * input.connectors.len() <= DOTS_DRAWN) {
        for (i, &y) in input.connectors.iter().enumerate() {
            sketch.dot(at(x, y), 45.0, Fill::Paper, Pen::Outline).field(&format!("connectors.{i}"));
        }
    }
}

/// Each with its reaction.
fn walls(sketch: &mut Sketch, floor: &Floor<f64>) {
    let (depth, thickness) = (floor.input.depth, floor.beam.span.max(floor.input.depth) / 90.0);
    for (i, wall) in floor.beam.walls.iter().enumerate() {
        let fields = ["supports", "wall_resistance"].map(|name| format!("{name}.{i}"));
        sketch.bar(at(wall.x, 0.0), at(wall.x, depth), thickness, Fill::Steel).fields(fields.clone());
        let (side, align) = if wall.x < floor.beam.span / 2.0 { (7.0, Align::Left) } else { (-7.0, Align::Right) };
        let (middle, name) = (at(wall.x, depth / 2.0), msg!("Wand {}", "wall {}", i + 1));
        sketch.label(middle, at(side, 7.0), align, Pen::Outline, name).fields(fields.clone());
        sketch.label(middle, at(side, -7.0), align, Pen::Force, Unit::Force.show(wall.force)).fields(fields);
    }
}

fn loads(sketch: &mut Sketch, floor: &Floor<f64>) {
    let (beam, depth) = (&floor.beam, floor.input.depth);
    for step in (0..=12).filter(|_| beam.w > 0.0) {
        sketch.arrow(at(beam.span * f64::from(step) / 12.0, depth), at(0.0, 18.0), at(0.0, 2.0), Message::empty());
    }
    for point in &beam.points {
        let (foot, [tail, tip]) = (at(point.x, depth), if point.force > 0.0 { [36.0, 2.0] } else { [2.0, 36.0] });
        sketch.arrow(foot, at(0.0, tail), at(0.0, tip), Message::empty());
        sketch.label(foot, at(0.0, 44.0), Align::Centre, Pen::Force, Unit::Force.show(point.force.abs()));
    }
    let load = join!("w_d = ±{} kN/m, l_x = {}", Unit::entered(beam.w), Unit::Length.show(beam.span));
    sketch.label(
        at(beam.span / 2.0, depth),
        at(0.0, if beam.points.is_empty() { 28.0 } else { 60.0 }),
        Align::Centre,
        Pen::Force,
        load,
    );
}

fn chords(sketch: &mut Sketch, floor: &Floor<f64>) {
    let Some(chords) = floor.input.chords else { return };
    let (span, fields) = (floor.beam.span, ["chords.lever", "chords.resistance"]);
    let [low, high] = [-1.0, 1.0].map(|side| (floor.input.depth + side * chords.lever) / 2.0);
    for y in [low, high] {
        sketch.line(&[at(0.0, y), at(span, y)], Pen::Heavy).fields(fields);
    }
    let text = msg!("Gurte, z = {}", "chords, z = {}", Unit::Length.figure(chords.lever));
    sketch.label(at(span / 2.0, low), at(0.0, 10.0), Align::Centre, Pen::Outline, text).fields(fields);
}

/// Under the plan, each to the same height whatever its size, and with its largest value.
fn diagrams(sketch: &mut Sketch, floor: &Floor<f64>) {
    let (beam, stations) = (&floor.beam, floor.beam.stations());
    let (span, unit) = (beam.span, beam.span.max(2.0 * floor.input.depth) / 22.0);
    let [x_v, x_m] = [beam.place_of_largest_shear(), beam.place_of_largest_moment()];
    let (shear, moment) = (beam.shear_at(x_v), beam.moment_at(x_m));
    let steps = |part: &[f64]| {
        let (from, length) = (part[0], part[1] - part[0]);
        (0..=24).map(move |step| from + length * f64::from(step) / 24.0)
    };
    let shears =
        stations.iter().flat_map(|&x| beam.shears_at(x).map(|it| at(x, it / shear.abs().max(f64::MIN_POSITIVE))));
    let moments = stations
        .windows(2)
        .flat_map(steps)
        .map(|x| at(x, -1.5 * beam.moment_at(x) / moment.abs().max(f64::MIN_POSITIVE)));
    let (shears, moments): (Vec<Point>, Vec<Point>) = (shears.collect(), moments.collect());
    let hogging = moments.iter().map(|it| it.y).fold(0.0, f64::max);
    let curves = [
        (-4.8, shears, "V", at(x_v, shear.signum()), join!("±{}", Unit::Force.show(shear.abs()))),
        (-6.4 - 1.7 * hogging, moments, "M", at(x_m, -1.5 * moment.signum()), Unit::Moment.show(moment.abs())),
    ];
    for (base, curve, name, peak, figure) in curves {
        let placed = |it: Point| at(it.x, unit * (base + it.y));
        let outline = Vec::from_iter([Point::ZERO].into_iter().chain(curve).chain([at(span, 0.0)]).map(placed));
        sketch.body(&outline, Fill::Zone).label(placed(Point::ZERO), at(-7.0, 0.0), Align::Right, Pen::Outline, name);
        let align = match peak.x / span {
            ..0.1 => Align::Left,
            0.9.. => Align::Right,
            _ => Align::Centre,
        };
        // The shear's figure stands across the axis from its peak, where there is room.
        let (place, way) = if name == "V" { (at(peak.x, 0.0), -peak.y) } else { (peak, peak.y.signum()) };
        sketch.label(placed(place), at(0.0, 9.0 * way), align, Pen::Outline, figure);
    }
}
