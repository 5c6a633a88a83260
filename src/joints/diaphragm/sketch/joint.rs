//! The forces along one joint, or the section through a screwed one.

use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::diaphragm::checks::{EDGES, Floor};
use crate::joints::diaphragm::{Diaphragm, Screwed};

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

/// The joint lies at x = 0, and the top at y = 0. A spline is drawn twice as wide as its fasteners lie apart.
pub fn screwed(floor: &Diaphragm, screwed: &Screwed) -> Sketch {
    let Screwed { fastener, edge, .. } = screwed;
    let (t, length) = (floor.thickness(), fastener.length.unwrap_or(floor.thickness()));
    let size = join!("{} Ø {} × {}", fastener.kind.label(), fastener.diameter, length);
    let mut sketch =
        Sketch::new(join!("{}: {}, s = {}", screwed.form.label(), size, Unit::Length.show(screwed.spacing)));
    let (half, mut top) = (2.0 * edge + t, 0.0);
    for (i, layer) in floor.layup.iter().enumerate() {
        let fill = if i % 2 == 0 { Fill::Timber } else { Fill::OtherTimber };
        sketch.block(at(-half, top - layer), at(half, top), fill).field(&format!("layup.{i}"));
        top -= layer;
    }
    let places = match screwed.spline() {
        Some(board) => {
            sketch.line(&[at(0.0, -t), at(0.0, -board.thickness)], Pen::Heavy);
            sketch
                .block(at(-2.0 * edge, -board.thickness), at(2.0 * edge, 0.0), Fill::Panel)
                .field("screwed.board.thickness");
            vec![-edge, *edge]
        }
        None => {
            sketch.line(&[at(*edge, 0.0), at(*edge, -t / 2.0), at(-edge, -t / 2.0), at(-edge, -t)], Pen::Heavy);
            vec![0.0]
        }
    };
    for x in places {
        sketch
            .bar(at(x, 0.0), at(x, -length), fastener.diameter, Fill::Steel)
            .fields(["screwed.fastener.diameter", "screwed.fastener.length"]);
    }
    let (distance, side) = ([Point::ZERO, at(*edge, 0.0)], [at(half, -t), at(half, 0.0)]);
    sketch.dimension(distance, distance[0], at(0.0, 1.0), 10.0, Unit::Length.figure(*edge)).field("screwed.edge");
    sketch.dimension(side, side[0], at(1.0, 0.0), 10.0, Unit::Length.figure(t));
    sketch
}
