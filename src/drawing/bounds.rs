//! Upright rectangles.

use super::point::{Point, at};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    pub low: Point,
    pub high: Point,
}

impl Bounds {
    pub fn around(centre: Point, half: Point) -> Self {
        Self { low: centre - half, high: centre + half }
    }

    pub fn of(points: &[Point]) -> Option<Self> {
        points.iter().map(|&point| Self { low: point, high: point }).reduce(Self::with)
    }

    pub fn with(self, other: Self) -> Self {
        Self {
            low: at(self.low.x.min(other.low.x), self.low.y.min(other.low.y)),
            high: at(self.high.x.max(other.high.x), self.high.y.max(other.high.y)),
        }
    }

    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn centre(self) -> Point {
        self.low.towards(self.high, 0.5)
    }

    pub fn fits(self, room: Point) -> bool {
        self.size().x <= room.x && self.size().y <= room.y
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.low.x < other.high.x && other.low.x < self.high.x && self.low.y < other.high.y && other.low.y < self.high.y
    }

    pub fn is_crossed_by(self, [a, b]: [Point; 2]) -> bool {
        let (half, normal) = (self.size() * 0.5, (b - a).left());
        self.overlaps(Self { low: a, high: a }.with(Self { low: b, high: b }))
            && (self.centre() - a).dot(normal).abs() <= half.x * normal.x.abs() + half.y * normal.y.abs()
    }

    pub fn nearest_to(self, point: Point) -> Point {
        at(point.x.max(self.low.x).min(self.high.x), point.y.max(self.low.y).min(self.high.y))
    }
}
