//! The floor plan with its V and M diagrams, and the forces along one joint.

use super::checks::{EDGES, Floor, id, seam_of};
use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::text::Message;
use crate::verdict::Verdict;

/// With more connectors than this in the floor, only those of the chosen joint are drawn.
const DOTS_DRAWN: usize = 600;

/// Edge A lies at the bottom.
pub fn plan(floor: &Floor<f64>, verdict: &Verdict, chosen: usize) -> Sketch {
    let (input, span, depth) = (floor.input, floor.span, floor.input.depth);
    let mut sketch = Sketch::new(t!(
        "Grundriss mit der größten Ausnutzung jeder Fuge",
        "Plan with each joint's highest utilisation"
    ))
    .thinned_out();
    let edges: Vec<f64> = (0..=input.panels.len()).map(|i| input.panels[..i].iter().sum()).collect();
    for (i, panel) in edges.windows(2).enumerate() {
        let fill = if i % 2 == 0 { Fill::Timber } else { Fill::OtherTimber };
        sketch.block(at(panel[0], 0.0), at(panel[1], depth), fill).field(&format!("panels.{i}"));
    }
    let seams = edges.len() - 2;
    for seam in [chosen].into_iter().chain((0..seams).filter(|&seam| seam != chosen)) {
        let [foot, head] = [0.0, depth].map(|y| at(edges[seam + 1], y));
        let checks = verdict.checks.iter().filter(|check| seam_of(&check.id) == Some(seam));
        let Some(worst) = checks.max_by(|a, b| a.utilisation.total_cmp(&b.utilisation)) else { continue };
        let (pen, text) = match (verdict.check(&id(seam, 0)), worst.passed()) {
            (None, _) => (Pen::Bad, join!("✗")),
            (_, true) => (Pen::Good, Unit::Utilisation.figure(worst.utilisation)),
            (_, false) => (Pen::Bad, join!("{}✗", Unit::Utilisation.figure(worst.utilisation))),
        };
        if seam == chosen {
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
        if seam == chosen || seams * input.connectors.len() <= DOTS_DRAWN {
            for (i, &y) in input.connectors.iter().enumerate() {
                sketch.dot(at(foot.x, y), 45.0, Fill::Paper, Pen::Outline).field(&format!("connectors.{i}"));
            }
        }
    }
    for x in [0.0, span] {
        sketch.line(&[at(x, 0.0), at(x, depth)], Pen::Heavy).arrow(
            at(x, 0.0),
            at(0.0, -28.0),
            at(0.0, -2.0),
            Message::empty(),
        );
    }
    for step in 0..=12 {
        sketch.arrow(at(span * f64::from(step) / 12.0, depth), at(0.0, 18.0), at(0.0, 2.0), Message::empty());
    }
    let load = join!("w_d = ±{} kN/m, l_x = {}", Unit::entered(floor.w), Unit::Length.show(span));
    sketch.label(at(span / 2.0, depth), at(0.0, 28.0), Align::Centre, Pen::Force, load);
    for (edge, y, shift) in [(EDGES[0], 0.0, 6.0), (EDGES[1], depth, -6.0)] {
        sketch.label(at(0.0, y), at(-7.0, shift), Align::Right, Pen::Thin, edge);
    }
    let side = [at(span, 0.0), at(span, depth)];
    sketch.dimension(side, side[0], at(1.0, 0.0), 12.0, Unit::Length.figure(depth)).field("depth");
    for (i, panel) in edges.windows(2).enumerate() {
        let middle = at((panel[0] + panel[1]) / 2.0, depth);
        sketch
            .label(middle, at(0.0, -10.0), Align::Centre, Pen::Outline, Unit::Length.figure(input.panels[i]))
            .field(&format!("panels.{i}"));
    }
    diagrams(&mut sketch, floor);
    sketch
}

/// Under the plan, each to the same height whatever its size.
fn diagrams(sketch: &mut Sketch, floor: &Floor<f64>) {
    let span = floor.span;
    let unit = span.max(2.0 * floor.input.depth) / 22.0;
    let (shear, moment) = (floor.shear_at(0.0), floor.moment_at(span / 2.0));
    let curves: [(f64, &dyn Fn(f64) -> f64, _); 2] = [
        (-4.8 * unit, &|x| floor.shear_at(x) / shear.max(f64::MIN_POSITIVE), "V"),
        (-6.4 * unit, &|x| -1.5 * floor.moment_at(x) / moment.max(f64::MIN_POSITIVE), "M"),
    ];
    for (base, ordinate, name) in curves {
        let curve = (0..=32).map(|step| span * f64::from(step) / 32.0).map(|x| at(x, base + unit * ordinate(x)));
        let outline: Vec<Point> = [at(0.0, base)].into_iter().chain(curve).chain([at(span, base)]).collect();
        sketch.body(&outline, Fill::Zone).label(at(0.0, base), at(-7.0, 0.0), Align::Right, Pen::Outline, name);
    }
    sketch.label(
        at(span, -4.8 * unit),
        at(0.0, 9.0),
        Align::Right,
        Pen::Outline,
        join!("±{}", Unit::Force.show(shear)),
    );
    sketch.label(at(span / 2.0, -7.9 * unit), at(0.0, -9.0), Align::Centre, Pen::Outline, Unit::Moment.show(moment));
}

/// Along the joint, with edge A at the left.
pub fn forces(floor: &Floor<f64>, chosen: usize) -> Sketch {
    let (input, seam) = (floor.input, floor.seam(chosen));
    let title = msg!(
        "Fuge {}: Zugkräfte in kN; Scherkraft je Verbinder {}",
        "Joint {}: tension in kN; shear in each connector {}",
        chosen + 2,
        Unit::Force.show(seam.f_v)
    );
    let mut sketch = Sketch::diagram(title).thinned_out();
    let along = |y: f64| 100.0 * y / input.depth;
    let edge = seam.tension.map_or(0, |tension| tension.edge);
    let from_edge = |distance: f64| {
        if edge == 0 { along(distance.min(input.depth)) } else { 100.0 - along(distance.min(input.depth)) }
    };
    sketch.body(&[at(from_edge(0.0), 0.0), at(from_edge(0.0), -5.0), at(from_edge(seam.y_d), 0.0)], Fill::Zone);
    sketch.line(&[Point::ZERO, at(100.0, 0.0)], Pen::Heavy);
    let pivot = at(from_edge(seam.pivot), 0.0);
    sketch.line(&[pivot + at(0.0, 3.0), pivot - at(0.0, 5.0)], Pen::Hidden).field("pivot");
    let text = msg!(
        "Drehpunkt {}, Druckzone {}",
        "pivot {}, compression zone {}",
        Unit::Length.figure(seam.pivot),
        Unit::Length.show(seam.y_d)
    );
    sketch
        .label(
            at(from_edge(0.0), -5.0),
            at(0.0, -10.0),
            if edge == 0 { Align::Left } else { Align::Right },
            Pen::Outline,
            text,
        )
        .field("pivot");
    sketch.label(Point::ZERO, at(-6.0, 0.0), Align::Right, Pen::Thin, EDGES[0]).label(
        at(100.0, 0.0),
        at(6.0, 0.0),
        Align::Left,
        Pen::Thin,
        EDGES[1],
    );
    let largest = seam.tension.map_or(0.0, |tension| tension.force).max(f64::MIN_POSITIVE);
    let pulled = input.connectors.iter().copied().zip(seam.connector_forces(input)).filter(|it| it.1 > 0.0);
    // The largest first, so that it keeps its lettering.
    let (first, rest): (Vec<_>, Vec<_>) = pulled.partition(|it| it.1 >= 0.999 * largest);
    for (y, force) in first.into_iter().chain(rest) {
        let top = at(along(y), 14.0 * force / largest);
        sketch.line(&[at(top.x, 0.0), top], Pen::Force).label(
            top,
            at(0.0, 9.0),
            Align::Centre,
            Pen::Force,
            Unit::Force.figure(force),
        );
    }
    for (i, &y) in input.connectors.iter().enumerate() {
        sketch.dot(at(along(y), 0.0), 0.7, Fill::Paper, Pen::Outline).field(&format!("connectors.{i}"));
    }
    sketch
}
