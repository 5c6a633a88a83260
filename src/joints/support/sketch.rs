//! The elevation of a beam's support, and the section beside it. The origin lies on top of the beam, over the reaction.

use super::input::{BeamSupport, Side};
use crate::drawing::{Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::screws::sketch::{PLAIN_TITLE, RIGHT, Shown, TITLE, UP, centred, force};
use crate::mechanics::screw::reinforcement::SPACING;

impl BeamSupport {
    /// Where the drawing begins and ends. A long overhang is broken off.
    pub(super) fn extent(&self) -> [f64; 2] {
        let (h, half) = (self.beam.height, self.length / 2.0);
        let foot = self.notch.as_ref().map_or(half, |it| half.max(it.distance + it.slope * self.cut()));
        [-self.overhang().filter(|_| self.shows_its_end()).unwrap_or(half + 0.5 * h), foot + (0.5 * h).max(100.0)]
    }

    pub(super) fn shows_its_end(&self) -> bool {
        self.end_distance.is_some_and(|it| it <= 2.0 * self.beam.height)
    }

    /// From the top right corner round to the bottom right one.
    pub(super) fn outline(&self) -> Vec<Point> {
        let ([left, right], h) = (self.extent(), self.beam.height);
        let plain = |y: f64| vec![at(left, y), at(right, y)];
        let notched = |x: f64, slope: f64, [inner, outer]: [f64; 2]| {
            vec![at(left, inner), at(x, inner), at(x + slope * self.cut(), outer), at(right, outer)]
        };
        let (top, bottom) = match &self.notch {
            None => (plain(0.0), plain(-h)),
            Some(it) if it.side == Side::Supported => (plain(0.0), notched(it.distance, it.slope, [-it.height, -h])),
            Some(it) => (notched(it.distance, it.slope, [-self.cut(), 0.0]), plain(-h)),
        };
        top.into_iter().rev().chain(bottom).collect()
    }

    /// The level that it rests at.
    pub(super) fn seat(&self) -> f64 {
        -self.notch.as_ref().filter(|it| it.side == Side::Supported).map_or(self.beam.height, |it| it.height)
    }

    /// Of the screws at the notch: their heads, and which way they point.
    pub(super) fn notch_screws_at(&self) -> Option<(Point, Point)> {
        let (notch, screws) = (self.notch.as_ref()?, self.notch_screws()?);
        let x = notch.distance + notch.slope * self.cut() + SPACING * screws.screw.diameter;
        Some(if notch.side == Side::Supported { (at(x, -self.beam.height), UP) } else { (at(x, 0.0), -UP) })
    }

    fn pad(&self) -> f64 {
        0.1 * self.beam.height
    }

    /// The lowest level drawn.
    fn ground(&self) -> f64 {
        (self.seat() - self.pad()).min(-self.beam.height)
    }
}

pub fn views(joint: &BeamSupport, reaction: Option<f64>) -> Sketch {
    let has_screws = joint.screws.is_some() || joint.notch_screws().is_some();
    let mut sketch = Sketch::new(if has_screws { TITLE } else { PLAIN_TITLE }).with_turned_figures();
    elevation(joint, &mut sketch);
    dimensions(joint, &mut sketch);
    let (foot, [far, near]) = (at(0.0, joint.ground()), [at(0.0, -78.0), at(0.0, -48.0)]);
    let (tail, tip) = if reaction.is_some_and(|it| it < 0.0) { (near, far) } else { (far, near) };
    sketch.arrow(foot, tail, tip, force("R_d", reaction, Unit::Force));
    section(joint, &mut sketch);
    sketch
}

pub fn elevation(joint: &BeamSupport, sketch: &mut Sketch) {
    let (outline, seat, half) = (joint.outline(), joint.seat(), joint.length / 2.0);
    sketch.area(&outline, Fill::Timber);
    let (top, bottom) = outline.split_at(outline.iter().position(|it| it.x == joint.extent()[0]).map_or(0, |i| i + 1));
    let end = if joint.shows_its_end() { Pen::Outline } else { Pen::Axis };
    sketch.line(top, Pen::Outline).line(bottom, Pen::Outline).line(&[top[top.len() - 1], bottom[0]], end);
    sketch.line(&[top[0], bottom[bottom.len() - 1]], Pen::Axis);
    sketch.block(at(-half, seat - joint.pad()), at(half, seat), Fill::Steel).field("length");
    if let Some(notch) = &joint.notch {
        let corner = at(notch.distance, if notch.side == Side::Supported { seat } else { -joint.cut() });
        sketch.line(&[corner, at(joint.extent()[1], corner.y)], Pen::Hidden).field("notch.height");
    }
    let along = joint.screws.as_ref().map_or(Vec::new(), |it| centred(it.per_row, it.a1.unwrap_or_default()));
    screws(joint, sketch, &along, &Vec::from_iter(joint.notch_screws_at().map(|it| it.0.x)), true);
}

/// `pushed` and `pulled` are the places of the bearing screws and of those at the notch.
fn screws(joint: &BeamSupport, sketch: &mut Sketch, pushed: &[f64], pulled: &[f64], is_named: bool) {
    if let Some(screws) = &joint.screws {
        let screw = &screws.screw;
        let shown = Shown { screw, path: "screws.", counted: &[[screw.shank(), screw.length]] };
        pushed.iter().for_each(|&x| shown.draw(sketch, at(x, joint.seat()), at(x, joint.seat() + screw.length)));
        if is_named {
            shown.name(sketch, screws.count(), at(0.0, joint.seat() + screw.length), UP);
        }
    }
    if let Some((screws, (head, heading))) = joint.notch_screws().zip(joint.notch_screws_at()) {
        let (screw, crack, thread) = (&screws.screw, joint.cut(), screws.thread(joint.cut()));
        let shown = Shown { screw, path: "notch.screws.", counted: &[[crack - thread, crack + thread]] };
        pulled.iter().for_each(|&x| shown.draw(sketch, at(x, head.y), at(x, head.y) + heading * screw.length));
        if is_named {
            shown.name(sketch, screws.count, head + heading * screw.length, heading + RIGHT);
        }
    }
}

fn dimensions(joint: &BeamSupport, sketch: &mut Sketch) {
    let ([left, _], seat, half, ground) = (joint.extent(), joint.seat(), joint.length / 2.0, at(0.0, joint.ground()));
    sketch.measure([at(-half, seat), at(half, seat)], ground, -UP, 12.0, "length");
    if joint.shows_its_end() {
        sketch.measure([at(left, seat), at(-half, seat)], ground, -UP, 12.0, "end_distance");
    }
    if let Some(screws) = &joint.screws {
        let places =
            Vec::from_iter(centred(screws.per_row, screws.a1.unwrap_or_default()).into_iter().map(|x| at(x, seat)));
        sketch.measure_row(&places, ground, -UP, 30.0, "screws.a1");
    }
    if let Some(notch) = &joint.notch {
        let corner = at(notch.distance, if notch.side == Side::Supported { seat } else { -joint.cut() });
        sketch.measure([at(left, seat), at(left, seat + notch.height)], at(left, 0.0), -RIGHT, 12.0, "notch.height");
        sketch.line(&[at(0.0, seat), at(0.0, 0.0)], Pen::Axis);
        sketch.measure([Point::ZERO, corner], Point::ZERO, UP, 12.0, "notch.distance");
    }
}

fn section(joint: &BeamSupport, sketch: &mut Sketch) {
    let ([left, right], b, h) = (joint.extent(), joint.beam.width, joint.beam.height);
    let (support, seat) = (joint.width.unwrap_or(b), joint.seat());
    let middle = right + 0.12 * (right - left) + b.max(support) / 2.0;
    let [low, high] = [at(middle - b / 2.0, -h), at(middle + b / 2.0, 0.0)];
    sketch.block(low, high, Fill::Timber);
    let pad = Sketch::corners(at(middle - support / 2.0, seat - joint.pad()), at(middle + support / 2.0, seat));
    sketch.body(&pad, Fill::Steel).field("width");
    let shifted = |places: Vec<f64>| Vec::from_iter(places.into_iter().map(|it| it + middle));
    let pushed = shifted(joint.screws.as_ref().map_or(Vec::new(), |it| centred(it.rows, it.a2.unwrap_or_default())));
    screws(joint, sketch, &pushed, &shifted(joint.notch_screws().map_or(Vec::new(), |it| it.places(b))), false);
    let places = Vec::from_iter(pushed.into_iter().map(|x| at(x, seat)));
    sketch.measure_row(&places, at(0.0, joint.ground()), -UP, 12.0, "screws.a2");
    sketch.measure([at(low.x, 0.0), high], high, UP, 12.0, "beam.width");
    sketch.measure([at(high.x, -h), high], at(pad[2].x.max(high.x), 0.0), RIGHT, 12.0, "beam.height");
    sketch.grade(at(middle, 0.0), joint.beam.grade.name(), "beam.grade");
}
