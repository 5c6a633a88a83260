//! Where the faces lie. The origin is where the strut's upper edge meets the top of the sill,
//! and the strut rises to the right.

use super::{Cut, Shape, StepJoint};
use crate::drawing::{Point, at};
use crate::standards::bearing;
use crate::verdict::within;

#[derive(Clone, Copy, Debug)]
pub struct Face {
    /// On the top of the sill.
    pub top: Point,
    pub foot: Point,
}

impl StepJoint {
    /// NA.160: h/4 up to 50°, h/6 from 60° or with notches on both sides, linear between.
    pub fn depth_limit(&self) -> f64 {
        let steep = if self.sill.notched_both_sides { 1.0 } else { ((self.angle - 50.0) / 10.0).clamp(0.0, 1.0) };
        self.sill.height / 4.0 * (1.0 - steep) + self.sill.height / 6.0 * steep
    }

    /// Where the strut's lower edge meets the top of the sill.
    pub(super) fn throat(&self) -> Point {
        at(self.strut.height / Point::heading(self.angle).y, 0.0)
    }

    /// It bisects the outer angle, and takes up t_v1 of the strut's depth.
    pub(super) fn front_face(&self) -> Option<Face> {
        let depth = self.front()?;
        let set_back = if self.shape == Shape::Breast { (self.strut.height - depth) / 2.0 } else { 0.0 };
        let top = at(set_back / Point::heading(self.angle).y, 0.0);
        Some(Face { top, foot: top + at(depth * (self.angle / 2.0).to_radians().tan(), -depth) })
    }

    /// It is square to the strut, and takes up t_v2 / cos γ of the strut's depth.
    pub(super) fn heel_face(&self) -> Option<Face> {
        let (depth, axis) = (self.heel()?, Point::heading(self.angle));
        let foot = self.throat() - axis * (depth / axis.y);
        Some(Face { top: foot + axis.left() * (depth / axis.x), foot })
    }

    /// The cut in the top of the sill, from left to right.
    pub(super) fn notch(&self) -> Vec<Point> {
        let faces = [self.front_face(), self.heel_face()].into_iter().flatten().flat_map(|face| [face.top, face.foot]);
        faces.chain([self.throat()]).collect()
    }

    /// The end of the strut, from its upper edge to its lower.
    pub(super) fn strut_cut(&self) -> Vec<Point> {
        let (axis, mut cut) = (Point::heading(self.angle), [vec![Point::ZERO], self.notch()].concat());
        if let (Shape::Heel, Some(face)) = (self.shape, self.heel_face()) {
            // Cut clear of the sill, so that only the face bears.
            let gap = (0.03 * self.strut.height).min(face.top.x * axis.x * axis.y);
            (cut[0], cut[1]) = (axis * (gap / axis.y), face.top + axis.left() * (gap / axis.x));
        }
        cut
    }

    /// Where a bolt leaves the strut and the sill. No check depends on it.
    pub(super) fn bolt_axis(&self) -> [Point; 2] {
        let (through, up) = (self.throat() * 0.62, Point::heading(90.0 + self.angle / 2.0));
        [through + up * (0.62 * self.strut.height / up.y), through - up * (self.sill.height / up.y)]
    }

    /// Where the sill ends, or else where it is taken to end at the least.
    pub(super) fn drawn_sill_end(&self) -> f64 {
        let assumed = |face: Option<Face>| face.map_or(f64::INFINITY, |face| face.foot.x + 8.0 * face.foot.y);
        let beside_support =
            self.support_edge().zip(self.support).map_or(f64::INFINITY, |(edge, it)| edge - it.end_distance);
        let least = assumed(self.front_face()).min(assumed(self.heel_face()));
        self.sill_end().unwrap_or(least.min(-0.3 * self.strut.height).min(beside_support))
    }

    /// Where the sill ends, if an end length says so.
    pub(super) fn sill_end(&self) -> Option<f64> {
        let end = |face: Option<Face>, given: Option<f64>| Some(face?.foot.x - given?);
        end(self.front_face(), self.front_end_length).or(end(self.heel_face(), self.heel_end_length))
    }

    /// The middle of the deepest face, where the strut force acts on the sill.
    pub(super) fn step_x(&self) -> f64 {
        self.heel_face().or(self.front_face()).map_or(0.0, |face| face.top.x.midpoint(face.foot.x))
    }

    /// The left edge of a rafter foot's support, or of any other whose place is given.
    pub(super) fn support_edge(&self) -> Option<f64> {
        let support = self.support.filter(|it| self.forces_at == Cut::Support || it.given_offset().is_some())?;
        Some(self.step_x() - support.offset - support.length / 2.0)
    }

    /// 6.1.5(3) and (4). On a discrete support, the strut must keep a clear 2 h.
    pub(super) fn k_c_90(&self) -> f64 {
        let raised = || {
            let support = self.support.filter(|it| it.raise_k_c_90)?;
            let is_clear = within(2.0 * self.sill.height, support.clear_distance()?) || support.continuous;
            is_clear.then_some(bearing::k_c_90(
                self.sill.grade.properties()?.family,
                support.length,
                support.continuous,
            ))
        };
        raised().unwrap_or(1.0)
    }

    /// 6.1.7(3): within the net depth of a support's edge, a load causes no shear.
    pub(super) fn strut_goes_into_support(&self) -> bool {
        let net_depth = self.sill.height - self.deepest() * if self.sill.notched_both_sides { 2.0 } else { 1.0 };
        self.support.and_then(|it| it.clear_distance()).is_some_and(|clear| within(clear, net_depth))
    }

    /// How far the heel's foot lies behind the front's, in a double step.
    pub(super) fn foot_distance(&self) -> Option<f64> {
        Some(self.heel_face()?.foot.x - self.front_face()?.foot.x)
    }
}
