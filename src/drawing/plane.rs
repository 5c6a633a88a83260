//! Straight cuts, and a part's own coordinates.

use super::point::{Point, at};

/// What one straight cut leaves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct HalfPlane {
    /// A unit vector that points out of it.
    pub normal: Point,
    /// How far it reaches that way.
    pub reach: f64,
}

impl HalfPlane {
    pub fn through(point: Point, normal: Point) -> Self {
        Self { normal, reach: point.dot(normal) }
    }

    /// Negative outside.
    pub fn depth(self, point: Point) -> f64 {
        self.reach - point.dot(self.normal)
    }

    pub fn grown(self, by: f64) -> Self {
        Self { reach: self.reach + by, ..self }
    }

    pub fn other_side(self) -> Self {
        Self { normal: -self.normal, reach: -self.reach }
    }

    /// The x at which its border has this y.
    pub fn x_at(self, y: f64) -> f64 {
        (self.reach - self.normal.y * y) / self.normal.x
    }

    /// What it holds of a polygon.
    pub fn clip(self, corners: &[Point]) -> Vec<Point> {
        let mut kept = Vec::new();
        for [a, b] in sides(corners) {
            let (from, to) = (self.depth(a), self.depth(b));
            kept.extend((from >= 0.0).then_some(a));
            kept.extend((from * to < 0.0).then(|| a.towards(b, from / (from - to))));
        }
        kept
    }
}

/// Each corner of a polygon with the next.
pub(crate) fn sides(corners: &[Point]) -> impl Iterator<Item = [Point; 2]> + Clone {
    (0..corners.len()).map(|i| [corners[i], corners[(i + 1) % corners.len()]])
}

/// The coordinates of a part within a whole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Axes {
    pub origin: Point,
    /// The part's x axis, as a unit vector.
    pub along: Point,
}

impl Axes {
    pub fn turned(self, own: Point) -> Point {
        self.along * own.x + self.along.left() * own.y
    }

    pub fn in_whole(self, own: Point) -> Point {
        self.origin + self.turned(own)
    }

    pub fn in_part(self, point: Point) -> Point {
        self.turned_back(point - self.origin)
    }

    pub fn turned_back(self, direction: Point) -> Point {
        at(self.along.dot(direction), self.along.cross(direction))
    }

    pub fn cut_in_part(self, cut: HalfPlane) -> HalfPlane {
        HalfPlane { normal: self.turned_back(cut.normal), reach: cut.depth(self.origin) }
    }
}
