//! The elevation of a screwed joint, and the section beside it. The origin lies where the first screw passes the joint face.

use super::geometry::PASSING;
use super::input::{ScrewForces, ScrewJoint, Screwing};
use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::screws::sketch::{RIGHT, Shown, TITLE, UP, centred, force};
use crate::text::{Message, excerpt};

impl ScrewJoint {
    /// Head and tip of each screw that the elevation shows, with its shift across the joint.
    pub(super) fn axes(&self) -> Vec<([Point; 2], f64)> {
        let (Point { x: cos, y: sin }, face, penetration) = (self.slope(), self.face(), self.penetration());
        let through = |place: Point, heading: Point| [place - heading * face, place + heading * penetration];
        if self.layout == Screwing::Crossed {
            let shift = PASSING * self.screw.diameter / 2.0;
            return vec![(through(Point::ZERO, at(sin, -cos)), -shift), (through(Point::ZERO, at(-sin, -cos)), shift)];
        }
        let places = (0..self.per_row).map(|i| f64::from(i) * self.spacings()[0].unwrap_or_default());
        let upper = places.clone().map(|x| (through(at(x, 0.0), at(-cos, -sin)), -self.stagger() / 2.0));
        let lower = places.map(|x| (through(at(x, -self.members[1].height), at(-cos, sin)), self.stagger() / 2.0));
        upper.chain(lower.filter(|_| self.both_faces)).collect()
    }

    /// Of the rows or the pairs, from the middle.
    pub(super) fn across(&self) -> Vec<f64> {
        centred(self.rows, self.spacings()[1].unwrap_or_default())
    }

    /// The corners of a member in the elevation, and whether it ends on the left and on the right.
    /// The first member ends on the left and the second on the right. A far end is broken off.
    pub(super) fn body(&self, k: usize) -> ([Point; 2], [bool; 2]) {
        let ([first, second], length) = (&self.members, self.spread()[0]);
        if self.layout == Screwing::Crossed {
            let (top, reach) = (first.height / 2.0, self.face() * self.slope().y + 0.5 * first.height);
            return match k {
                0 => ([at(0.0, -top), at(reach, top)], [true, false]),
                _ => ([at(-second.width, top - second.height), at(0.0, top)], [true; 2]),
            };
        }
        let (lean, margin) = (self.slope().x, (0.4 * second.height).max(60.0));
        let near = |end: Option<f64>| end.filter(|&end| end <= 3.0 * second.height.max(self.screw.length));
        let (head, tip) = (self.face() * lean, -self.penetration() * lean);
        let (left, right) = (near(first.end).map(|end| head - end), near(second.end).map(|end| length + end));
        let (left, half) = (left.filter(|_| !self.crossing), first.width / 2.0);
        let [low, high] = if self.crossing {
            [length / 2.0 - half, length / 2.0 + half]
        } else {
            [tip.min(left.unwrap_or(0.0)), length + head]
        };
        match k {
            0 if self.crossing => ([at(low, 0.0), at(high, first.height)], [true; 2]),
            0 => (
                [at(left.unwrap_or(low - margin), 0.0), at(high.max(right.unwrap_or(0.0)) + margin, first.height)],
                [left.is_some(), false],
            ),
            _ => {
                ([at(low - margin, -second.height), at(right.unwrap_or(high + margin), 0.0)], [false, right.is_some()])
            }
        }
    }

    pub(super) fn fill(&self, k: usize) -> Fill {
        match k {
            0 if self.has_plate() => Fill::Steel,
            0 => Fill::OtherTimber,
            _ => Fill::Timber,
        }
    }

    /// The stretches of thread that count.
    fn counted(&self) -> Vec<[f64; 2]> {
        match self.layout {
            Screwing::Crossed => vec![[self.screw.shank(), self.screw.length - self.screw.shank()]],
            _ => (0..2).filter(|&k| self.thread_counts(k)).map(|k| self.stretch(k)).collect(),
        }
    }

    /// The level of the first member on the far face, for one on the near face.
    fn mirrored(&self, point: Point) -> Point {
        at(point.x, -self.members[1].height - point.y)
    }
}

pub fn views(joint: &ScrewJoint, forces: Option<ScrewForces>) -> Sketch {
    let mut sketch = Sketch::new(TITLE).with_turned_figures();
    elevation(joint, &mut sketch);
    let ([head, tip], _) = joint.axes()[0];
    Shown { screw: &joint.screw, path: "", counted: &[] }.name(&mut sketch, joint.total(), tip, -UP);
    if joint.layout != Screwing::Axial {
        let face = if joint.layout == Screwing::Crossed { 90.0 } else { 0.0 };
        sketch.angle(Point::ZERO, face, head.degrees(), 26.0, Unit::Angle.show(joint.beta())).field("angle");
    }
    dimensions(joint, &mut sketch);
    arrows(joint, forces, &mut sketch);
    section(joint, &mut sketch);
    sketch
}

pub fn elevation(joint: &ScrewJoint, sketch: &mut Sketch) {
    for k in [1, 0] {
        let ([low, high], ends) = joint.body(k);
        sketch.timber(low, high, ends, joint.fill(k));
        if k == 0 && joint.both_faces {
            sketch.timber(joint.mirrored(low), joint.mirrored(high), ends, joint.fill(k));
        }
    }
    let shown = Shown { screw: &joint.screw, path: "", counted: &joint.counted() };
    joint.axes().into_iter().for_each(|([head, tip], _)| shown.draw(sketch, head, tip));
}

fn dimensions(joint: &ScrewJoint, sketch: &mut Sketch) {
    let [([first_low, first_high], first_ends), ([low, high], ends)] = [0, 1].map(|k| joint.body(k));
    let left = at(low.x.min(first_low.x), 0.0);
    sketch.measure([low, at(low.x, high.y)], left, -RIGHT, 12.0, "members.1.height");
    if joint.layout == Screwing::Crossed {
        return sketch.measure([low, at(high.x, low.y)], at(0.0, low.y.min(first_low.y)), -UP, 12.0, "members.1.width");
    }
    sketch.measure([first_low, at(first_low.x, first_high.y)], left, -RIGHT, 12.0, "members.0.height");
    let heads = Vec::from_iter(joint.axes().iter().take(joint.per_row as usize).map(|it| it.0[0]));
    sketch.measure_row(&heads, first_high, UP, 12.0, "a1");
    if joint.crossing {
        sketch.measure([at(first_low.x, first_high.y), first_high], first_high, UP, 30.0, "members.0.width");
    } else if first_ends[0] {
        sketch.measure([at(first_low.x, first_high.y), heads[0]], first_high, UP, 12.0, "members.0.end");
    }
    if ends[1] {
        let bottom = if joint.both_faces { joint.mirrored(first_high) } else { low };
        sketch.measure([at(joint.spread()[0], 0.0), at(high.x, low.y)], bottom, -UP, 12.0, "members.1.end");
    }
}

fn arrows(joint: &ScrewJoint, forces: Option<ScrewForces>, sketch: &mut Sketch) {
    let ([_, high], [n, v]) = (joint.body(0).0, [forces.map(|it| it.n), forces.map(|it| it.v)]);
    let mut arrow = |place: Point, [near, far]: [Point; 2], is_outward: bool, text: Message| {
        let (tail, tip) = if is_outward { (near, far) } else { (far, near) };
        sketch.arrow(place, tail, tip, text);
    };
    let ([pull, shear], is_negative) =
        ([force("N_d", n, Unit::Force), force("V_d", v, Unit::Force)], |it: Option<f64>| {
            it < Some(0.0) && it.is_some()
        });
    match joint.layout {
        Screwing::Crossed => arrow(at(0.75 * high.x, high.y), [UP * 4.0, UP * 36.0], is_negative(v), shear),
        Screwing::Inclined => arrow(high, [at(-40.0, 40.0), at(0.0, 40.0)], true, pull),
        Screwing::Axial => {
            arrow(at(joint.spread()[0] / 2.0, high.y), [UP * 50.0, UP * 80.0], !is_negative(n), pull);
            if v.is_some_and(|it| it != 0.0) {
                arrow(at(high.x, high.y / 2.0), [RIGHT * 4.0, RIGHT * 30.0], !is_negative(v), shear);
            }
        }
    }
}

/// Through the second member, or through the secondary beam.
fn section(joint: &ScrewJoint, sketch: &mut Sketch) {
    let ([first, second], bodies) = (&joint.members, [0, 1].map(|k| joint.body(k).0));
    let (is_crossed, left, right) =
        (joint.layout == Screwing::Crossed, bodies[0][0].x.min(bodies[1][0].x), bodies[0][1].x.max(bodies[1][1].x));
    let cut = usize::from(!is_crossed);
    let long = joint.members[cut].width + (0.5 * second.height).min(160.0);
    let widths = [if joint.crossing { long } else { first.width }, if is_crossed { long } else { second.width }];
    let middle = right + 0.12 * (right - left) + widths[0].max(widths[1]) / 2.0;
    let corners =
        |k: usize| [at(middle - widths[k] / 2.0, bodies[k][0].y), at(middle + widths[k] / 2.0, bodies[k][1].y)];
    for k in [1, 0] {
        let ([low, high], ends) = (corners(k), [!joint.is_turned(k); 2]);
        sketch.timber(low, high, ends, joint.fill(k));
        if k == 0 && joint.both_faces {
            sketch.timber(joint.mirrored(low), joint.mirrored(high), ends, joint.fill(k));
        }
    }
    let shown = Shown { screw: &joint.screw, path: "", counted: &joint.counted() };
    for ([head, tip], shift) in joint.axes().into_iter().step_by(joint.per_row as usize) {
        joint
            .across()
            .into_iter()
            .for_each(|x| shown.draw(sketch, at(middle + x + shift, head.y), at(middle + x + shift, tip.y)));
    }
    let ([first_low, top], [low, high]) = (corners(0), corners(1));
    let bottom = at(middle, if joint.both_faces { joint.mirrored(top).y } else { low.y.min(first_low.y) });
    sketch.measure_row(&Vec::from_iter(joint.across().into_iter().map(|x| at(middle + x, top.y))), top, UP, 12.0, "a2");
    if !joint.crossing {
        sketch.measure(
            [at(first_low.x, top.y), top],
            top,
            UP,
            if joint.rows > 1 { 30.0 } else { 12.0 },
            "members.0.width",
        );
    }
    match is_crossed {
        true => sketch.measure([at(top.x, first_low.y), top], high, RIGHT, 12.0, "members.0.height"),
        false => sketch.measure([low, at(high.x, low.y)], bottom, -UP, 12.0, "members.1.width"),
    }
    for (k, drop) in [(0, 38.0), (1, 53.0)] {
        let name = join!("{}: {}", k + 1, excerpt(joint.members[k].material.name()));
        sketch.label(bottom, at(0.0, -drop), Align::Centre, Pen::Outline, name).field(&format!("members.{k}.material"));
    }
}
