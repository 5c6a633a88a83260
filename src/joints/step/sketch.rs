//! The elevation of a step joint, and the sketch of its signs.

use super::checks::eccentricity;
use super::geometry::Face;
use super::{Cut, Shape, StepJoint};
use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::text::Message;

const LEFT: Point = at(-1.0, 0.0);
const DOWN: Point = at(0.0, -1.0);

fn measure(symbol: &'static str, length: f64) -> Message {
    join!("{} = {}", Message::symbol(symbol), Unit::Length.figure(length))
}

/// The points that several parts of the drawing share.
struct Frame<'a> {
    joint: &'a StepJoint,
    axis: Point,
    front: Option<Face>,
    heel: Option<Face>,
    left: f64,
    right: f64,
    /// The far corners of the strut, on its upper and lower edge.
    far: [Point; 2],
    /// Where the bolt leaves the strut and the sill.
    bolt: [Point; 2],
    /// Its left edge and its length.
    support: Option<(f64, f64)>,
}

pub fn elevation(joint: &StepJoint, force: Option<f64>) -> Sketch {
    let frame = Frame::new(joint);
    let mut sketch = Sketch::new(t!("Ansicht, Maße in mm", "Elevation, dimensions in mm"));
    frame.sill(&mut sketch);
    frame.support(&mut sketch);
    frame.strut(&mut sketch, force);
    frame.bolt(&mut sketch);
    frame.notches(&mut sketch);
    sketch
}

impl<'a> Frame<'a> {
    fn new(joint: &'a StepJoint) -> Self {
        let (axis, throat, h_strut) = (Point::heading(joint.angle), joint.throat(), joint.strut.height);
        let (front, heel) = (joint.front_face(), joint.heel_face());
        let (left, bolt) = (joint.drawn_sill_end(), joint.bolt_axis());
        let support = joint.support.map(|it| (joint.support_edge().unwrap_or(left + it.end_distance), it.length));
        let reach =
            (throat.dot(axis) + (1.1 * h_strut).max(0.8 * joint.sill.height)).max(bolt[0].dot(axis) + 0.5 * h_strut);
        let far = [axis * reach, axis * reach - axis.left() * h_strut];
        let right = (throat.x + 1.1 * joint.sill.height).max(far[1].x).max(bolt[1].x + 0.3 * joint.sill.height);
        let right = support.map_or(right, |(edge, length)| right.max(edge + length + 0.3 * joint.sill.height));
        Self { joint, axis, front, heel, left, right, far, bolt, support }
    }

    fn sill(&self, sketch: &mut Sketch) {
        let (height, cut) = (self.joint.sill.height, self.joint.notch());
        let mut top = vec![at(self.left.min(cut[0].x), 0.0)];
        top.extend(&cut);
        top.push(at(self.right, 0.0));
        let mut bottom = vec![at(self.right, -height)];
        if self.joint.sill.notched_both_sides {
            bottom.extend(cut.iter().rev().map(|point| at(point.x, -height - point.y)));
        }
        bottom.extend([at(self.left, -height), top[0]]);
        sketch.area(&[&top[..], &bottom].concat(), Fill::Timber).line(&[bottom, top].concat(), Pen::Outline);
        let edge = [at(self.right, 0.0), at(self.right, -height)];
        sketch.line(&edge, Pen::Axis).line(&[at(self.left, -height / 2.0), at(self.right, -height / 2.0)], Pen::Axis);
        sketch.dimension(edge, edge[0], -LEFT, 14.0, measure("h_G", height)).field("sill.height");
        let name = join!("{}, {}", self.joint.sill.grade.name(), measure("b_G", self.joint.sill.width));
        sketch.label(edge[1], at(64.0, -20.0), Align::Right, Pen::Outline, name).field("sill.width");
    }

    /// The lowest level drawn, below which the dimensions begin.
    fn ground(&self) -> f64 {
        -self.joint.sill.height * if self.support.is_some() { 1.25 } else { 1.0 }
    }

    fn support(&self, sketch: &mut Sketch) {
        let (Some((edge, length)), joint) = (self.support, self.joint) else { return };
        let [from, to] = [edge, edge + length].map(|x| at(x, self.ground()));
        sketch.block(from, at(to.x, -joint.sill.height), Fill::Zone).field("support.length");
        sketch.dimension([from, to], from, DOWN, 12.0, measure("l_A", length)).field("support.length");
        let (middle, step) = (from.towards(to, 0.5), at(joint.step_x(), -joint.deepest() / 2.0));
        sketch.line(&[middle, at(middle.x, -0.5 * joint.sill.height)], Pen::Axis);
        if let Some(support) = joint.support.filter(|it| it.offset != 0.0) {
            let (level, text) = (at(middle.x, -0.62 * joint.sill.height), measure("e_A", support.offset));
            sketch.dimension([level, step], level, DOWN, 0.0, text).field("support.offset");
        }
        if edge - self.left > 0.5 {
            let end = at(self.left, from.y);
            sketch.dimension([end, from], from, DOWN, 12.0, Message::empty()).field("support.end_distance");
            let overhang = edge - self.left;
            let text = match joint.support.is_some_and(|it| overhang > it.end_distance + 0.5) {
                true => join!("{} > a", Unit::Length.figure(overhang)),
                false => measure("a", overhang),
            };
            sketch.label(end, at(-8.0, -12.0), Align::Right, Pen::Outline, text).field("support.end_distance");
        }
    }

    fn strut(&self, sketch: &mut Sketch, force: Option<f64>) {
        let (joint, axis, [upper, lower]) = (self.joint, self.axis, self.far);
        let outline = [vec![upper], joint.strut_cut(), vec![lower]].concat();
        sketch.area(&outline, Fill::OtherTimber).line(&outline, Pen::Outline).line(&self.far, Pen::Axis);
        let middle = upper.towards(lower, 0.5);
        sketch.line(&[joint.throat() * 0.5, middle], Pen::Axis);

        let e = eccentricity(joint.shape, joint.strut.height, joint.deepest(), joint.angle);
        let acting = middle + axis.left() * if joint.shape == Shape::Front { e } else { -e };
        if let (true, Some(face)) = (e > 0.0, self.front.or(self.heel)) {
            sketch.line(&[face.top.towards(face.foot, 0.5), acting], Pen::Hidden);
            sketch.dimension([middle, acting], middle, axis, -10.0, Message::empty());
            sketch.label(upper, axis * -10.0 + at(-9.0, 7.0), Align::Right, Pen::Outline, measure("e", e));
        }
        let text = force.map_or(join!("S_d"), |force| join!("S_d = {} kN", Unit::entered(force)));
        sketch.arrow(acting, axis * 58.0, axis * 3.0, text);
        sketch.dimension(self.far, upper, axis, 14.0, Message::empty()).field("strut.height");
        let across = measure("h_D", joint.strut.height);
        sketch.label(lower, axis * 14.0 + at(10.0, -3.0), Align::Left, Pen::Outline, across).field("strut.height");
        let name = join!("{}, {}", joint.strut_grade().name(), measure("b_D", joint.strut.width));
        sketch.label(upper, at(-9.0, 22.0), Align::Right, Pen::Outline, name).field("strut.width");
        let angle = join!("γ = {}", Unit::Angle.show(joint.angle));
        if joint.angle >= 30.0 {
            sketch.angle(joint.throat(), 0.0, joint.angle, 30.0, angle).field("angle");
        } else {
            // The wedge is too narrow for its lettering.
            sketch.angle(joint.throat(), 0.0, joint.angle, 30.0, Message::empty()).field("angle");
            sketch.label(joint.throat(), at(16.0, -10.0), Align::Centre, Pen::Thin, angle).field("angle");
        }
    }

    fn bolt(&self, sketch: &mut Sketch) {
        let Some(bolt) = self.joint.bolt else { return };
        let (d, [head, nut]) = (bolt.diameter, self.bolt);
        let up = (head - nut).unit();
        for side in [up.left() * (d / 2.0), up.left() * (-d / 2.0)] {
            sketch.line(&[head + side, nut + side], Pen::Hidden).field("bolt.diameter");
        }
        for (end, outward) in [(head, up), (nut, -up)] {
            sketch.bar(end, end + outward * (0.3 * d), 3.5 * d, Fill::Steel);
            sketch
                .bar(end + outward * (0.3 * d), end + outward * (1.1 * d), 1.6 * d, Fill::Steel)
                .field("bolt.diameter");
        }
        sketch
            .label(head + up * (1.1 * d), at(-12.0, 4.0), Align::Right, Pen::Outline, measure("d", d))
            .field("bolt.diameter");
    }

    fn notches(&self, sketch: &mut Sketch) {
        let joint = self.joint;
        let (below, first) = (at(self.left, self.ground()), if self.support.is_some() { 40.0 } else { 16.0 });
        let notches = [
            (self.front, joint.front_end_length, ["t_v1", "l_v1", "front_depth", "front_end_length"]),
            (self.heel, joint.heel_end_length, ["t_v2", "l_v2", "heel_depth", "heel_end_length"]),
        ];
        let present = notches.into_iter().filter_map(|(face, given, names)| Some((face?, given, names)));
        for (i, (face, given, [t, l, depth_field, length_field])) in present.enumerate() {
            let (depth, level) = (-face.foot.y, i as f64);
            let end = at(self.left, face.foot.y);
            sketch.line(&[face.top, face.foot], Pen::Heavy).field(depth_field);
            sketch.line(&[end, face.foot], Pen::Hidden).field(length_field);
            sketch
                .dimension([at(self.left, 0.0), end], end, LEFT, 12.0 + 12.0 * level, Message::empty())
                .field(depth_field);
            let shift =
                if self.front.and(self.heel).is_some() { at(-31.0, 3.0 - 17.0 * level) } else { at(-19.0, 0.0) };
            let beside = at(self.left, -self.front.map_or(depth, |front| -front.foot.y) / 2.0);
            sketch.label(beside, shift, Align::Right, Pen::Outline, measure(t, depth)).field(depth_field);
            let text =
                match (given, joint.front().and(joint.front_end_length).or(joint.heel().and(joint.heel_end_length))) {
                    (Some(given), _) => measure(l, given),
                    (None, Some(_)) => measure(l, face.foot.x - self.left),
                    (None, None) => join!("{} ≥ {}", Message::symbol(l), Unit::Length.figure(8.0 * depth)),
                };
            sketch.dimension([below, face.foot], below, DOWN, first + 24.0 * level, text).field(length_field);
        }
    }
}

/// Positive forces on the piece of the sill under the strut; those at the chosen cut are drawn.
pub fn signs(cut: Cut) -> Sketch {
    let mut sketch = Sketch::diagram(t!("Positive Schnittgrößen", "Positive forces"));
    let axis = Point::heading(40.0);
    sketch.body(
        &[at(-25.0, 0.0), axis * 70.0 + at(-25.0, 0.0), axis * 40.0 + at(15.0, 0.0), at(15.0, 0.0)],
        Fill::OtherTimber,
    );
    sketch.block(at(-70.0, -30.0), at(70.0, 0.0), Fill::Timber);
    sketch.arrow(axis * 55.0 + at(-5.0, 0.0), axis * 26.0, axis * 2.0, t!("S"));
    let (side, other) = if cut == Cut::Left { (-1.0, t!("rechts", "right")) } else { (1.0, t!("links", "left")) };
    let (place, out) = (at(70.0 * side, -15.0), at(side, 0.0));
    sketch.line(&[at(70.0 * side, 0.0), at(70.0 * side, -30.0)], Pen::Heavy);
    sketch.arrow(place, out * 32.0, out * 60.0, t!("N"));
    sketch.arrow(place, at(7.0 * side, 14.0 * side), at(7.0 * side, -20.0 * side), t!("V"));
    let (from, to) = if cut == Cut::Left { (225.0, 145.0) } else { (-45.0, 35.0) };
    sketch.moment(place, from, to, 26.0, join!("M"));
    sketch.label(
        -place + at(0.0, -30.0),
        -out * 4.0,
        if cut == Cut::Left { Align::Left } else { Align::Right },
        Pen::Thin,
        other,
    );
    sketch
}
