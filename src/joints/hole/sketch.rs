//! The elevation of a hole in a beam, and the section beside it. The origin lies on top of the beam, over the hole's middle.

use super::input::{BeamHole, Flank, HoleForces, Sense};
use crate::drawing::{Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::screws::sketch::{PLAIN_TITLE, RIGHT, Shown, TITLE, UP, force};
use crate::mechanics::screw::input::Screw;
use crate::mechanics::screw::reinforcement::SPACING;

/// In mm.
pub const CORNER_RADIUS: f64 = 15.0;

impl BeamHole {
    /// From the hole's middle to where the drawing is broken off.
    pub(super) fn reach(&self) -> f64 {
        self.hole.length() / 2.0 + (0.4 * self.beam.height).max(100.0)
    }

    /// Closed.
    pub(super) fn contour(&self) -> Vec<Point> {
        let half = at(self.hole.length(), self.hole.height) * 0.5;
        let radius = if self.hole.is_round() { half.y } else { CORNER_RADIUS.min(half.x).min(half.y) };
        let quarter = |(i, [x, y]): (u32, [f64; 2])| {
            let centre = at(x * (half.x - radius), y * (half.y - radius) - self.chords()[0] - half.y);
            (0..=12).map(move |step| centre + Point::heading(90.0 * f64::from(i) + 7.5 * f64::from(step)) * radius)
        };
        let mut points =
            Vec::from_iter((0..).zip([[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]]).flat_map(quarter));
        points.push(points[0]);
        points
    }

    /// Head and tip.
    pub(super) fn screw_at(&self, flank: Flank, screw: &Screw) -> [Point; 2] {
        let x = flank.side * (self.hole.length() / 2.0 + SPACING * screw.diameter);
        let (head, heading) = if flank.from_above { (at(x, 0.0), -UP) } else { (at(x, -self.beam.height), UP) };
        [head, head + heading * screw.length]
    }
}

pub fn views(joint: &BeamHole, forces: Option<HoleForces>) -> Sketch {
    let mut sketch = Sketch::new(if joint.screws.is_some() { TITLE } else { PLAIN_TITLE }).with_turned_figures();
    elevation(joint, &mut sketch);
    let (hole, h, reach, [above, below]) = (&joint.hole, joint.beam.height, joint.reach(), joint.chords());
    let levels = [0.0, -above, below - h, -h].map(|y| at(0.0, y));
    for (pair, path) in levels.windows(2).zip(["hole.above", "hole.height", "hole.above"]) {
        sketch.measure([pair[0], pair[1]], at(-reach, 0.0), -RIGHT, 12.0, path);
    }
    let sides = [-0.5, 0.5].map(|share| at(share * hole.length(), -above - hole.height / 2.0));
    sketch.measure(sides, Point::ZERO, UP, 12.0, if hole.is_round() { "hole.height" } else { "hole.length" });
    let words = [force("V_d", forces.map(|it| it.v), Unit::Force), force("M_d", forces.map(|it| it.m), Unit::Moment)];
    sketch.note(at(0.0, -h), -UP, words.map(|text| (Pen::Force, text)).into());
    section(joint, &mut sketch);
    sketch
}

pub fn elevation(joint: &BeamHole, sketch: &mut Sketch) {
    let (h, reach, sense, contour) = (joint.beam.height, joint.reach(), joint.sense(), joint.contour());
    sketch.timber(at(-reach, -h), at(reach, 0.0), [false; 2], Fill::Timber);
    sketch.area(&contour, Fill::Paper).line(&contour, Pen::Outline).field("hole.height");
    let start = joint.hole.length() * if joint.hole.is_round() { 0.357 } else { 0.5 };
    for flank in joint.flanks(sense) {
        for depth in [Some(flank.own), (sense == Sense::Both).then_some(flank.other)].into_iter().flatten() {
            let y = if flank.from_above { -depth } else { depth - h };
            sketch.line(&[at(flank.side * start, y), at(flank.side * 0.9 * reach, y)], Pen::Hidden);
        }
        screws(joint, flank, sense, None, sketch);
    }
}

/// In the section, they stand at `across`.
fn screws(joint: &BeamHole, flank: Flank, sense: Sense, across: Option<f64>, sketch: &mut Sketch) {
    let Some(screws) = &joint.screws else { return };
    let (screw, thread) = (&screws.screw, joint.thread(screws, sense));
    let shown = Shown { screw, path: "screws.", counted: &[[flank.own - thread, flank.own + thread]] };
    let [head, tip] = joint.screw_at(flank, screw);
    match across {
        None => shown.draw(sketch, head, tip),
        Some(middle) => screws
            .places(joint.beam.width)
            .into_iter()
            .for_each(|x| shown.draw(sketch, at(middle + x, head.y), at(middle + x, tip.y))),
    }
    if across.is_none() && flank.side > 0.0 {
        shown.name(sketch, 2 * screws.count, head, (head - tip).unit() + RIGHT);
    }
}

fn section(joint: &BeamHole, sketch: &mut Sketch) {
    let (b, h, [above, below], sense) = (joint.beam.width, joint.beam.height, joint.chords(), joint.sense());
    let [low, high] = [at(1.3 * joint.reach(), -h), at(1.3 * joint.reach() + b, 0.0)];
    sketch.block(low, high, Fill::Timber);
    for y in [-above, below - h] {
        sketch.line(&[at(low.x, y), at(high.x, y)], Pen::Hidden);
    }
    screws(joint, joint.flanks(sense)[0], sense, Some(low.x + b / 2.0), sketch);
    sketch.measure([at(low.x, 0.0), high], high, UP, 12.0, "beam.width");
    sketch.measure([at(high.x, -h), high], high, RIGHT, 12.0, "beam.height");
    sketch.grade(at(low.x + b / 2.0, 0.0), joint.beam.grade.name(), "beam.grade");
}
