//! The outline of a plate, and the straight lines through it.

use crate::drawing::plane::{HalfPlane, sides};
use crate::drawing::{Point, at};
use crate::mechanics::geometry::rows::SLACK;
use geo::{Area, Contains, ConvexHull, Distance, Euclidean, Intersects, Line, LineString, Polygon};

/// In degrees: a corner that turns less is none.
const STRAIGHT: f64 = 1e-4;

#[derive(Clone)]
pub struct Contour {
    /// Anticlockwise.
    pub corners: Vec<Point>,
    polygon: Polygon,
}

/// The stretch of a line that runs through the plate from edge to edge.
#[derive(Clone, Copy)]
pub struct Chord {
    /// Along the line.
    pub span: [f64; 2],
    /// The sides of the outline that it starts and ends on.
    sides: [usize; 2],
}

fn ring(corners: &[Point]) -> LineString {
    corners.iter().map(|it| (it.x, it.y)).collect()
}

/// By how much the way from `a` to `c` turns to the left at `b`.
fn turn(a: Point, b: Point, c: Point) -> f64 {
    at((b - a).dot(c - b), (b - a).cross(c - b)).degrees()
}

/// Each corner, between the one before it and the next.
fn bends(corners: &[Point]) -> impl Iterator<Item = [Point; 3]> {
    (0..corners.len()).map(|i| [corners.len() - 1, 0, 1].map(|step| corners[(i + step) % corners.len()]))
}

/// Anticlockwise. It has two corners for points in a line, and one for a single point.
pub fn hull(points: &[Point]) -> Vec<Point> {
    let mut corners = Vec::from_iter(ring(points).convex_hull().exterior().coords().map(|it| at(it.x, it.y)));
    corners.dedup_by(|a, b| (*a - *b).length() < SLACK);
    if corners.len() > 1 {
        corners.pop();
    }
    let is_corner = |&[a, b, c]: &[Point; 3]| corners.len() < 3 || turn(a, b, c).abs() > STRAIGHT;
    bends(&corners).filter(is_corner).map(|it| it[1]).collect()
}

impl Contour {
    /// Its corners may run either way round, and may repeat the first at the end.
    pub fn new(mut corners: Vec<Point>) -> Self {
        corners.dedup();
        if corners.len() > 1 && corners.first() == corners.last() {
            corners.pop();
        }
        let polygon = Polygon::new(ring(&corners), Vec::new());
        if polygon.signed_area() < 0.0 {
            corners.reverse();
        }
        Self { corners, polygon }
    }

    /// `margin` outside the hull of some points. A sharp corner is cut off, and a single point gets a square at `angle`.
    pub fn around(points: &[Point], margin: f64, angle: f64) -> Self {
        let (hull, mut corners) = (hull(points), Vec::new());
        for [a, b, c] in bends(&hull) {
            let (first, turn) =
                if hull.len() == 1 { (angle, 360.0) } else { ((b - a).degrees() - 90.0, turn(a, b, c).abs()) };
            let count = (turn / 90.0 - 1e-6).ceil().max(1.0);
            let (step, reach) = (turn / count, margin / Point::heading(turn / count / 2.0).x);
            corners.extend((0..count as u32).map(|i| b + Point::heading(first + step * (f64::from(i) + 0.5)) * reach));
        }
        Self::new(self::hull(&corners))
    }

    /// Run down to the whole length of a base.
    pub fn standing_on(&self, length: f64) -> Self {
        let above = HalfPlane::through(Point::ZERO, at(0.0, -1.0)).clip(&self.corners);
        let above = above.into_iter().map(|it| at(it.x, if it.y < SLACK { 0.0 } else { it.y }));
        Self::new(hull(&Vec::from_iter(above.chain([at(-length / 2.0, 0.0), at(length / 2.0, 0.0)]))))
    }

    /// The x from which and to which it stands on y = 0, if it does so in one piece.
    pub fn foot(&self) -> Option<[f64; 2]> {
        let level = sides(&self.corners).filter(|side| side.iter().all(|it| it.y.abs() < SLACK));
        let span =
            level.clone().map(|[a, b]| [a.x.min(b.x), a.x.max(b.x)]).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])?;
        (level.map(|[a, b]| (b.x - a.x).abs()).sum::<f64>() > span[1] - span[0] - SLACK).then_some(span)
    }

    /// Two sides that cross or touch, each by its first corner.
    pub fn crossing(&self) -> Option<[Point; 2]> {
        let (lines, count): (Vec<Line>, _) =
            (ring(&[&self.corners[..], &self.corners[..1]].concat()).lines().collect(), self.corners.len());
        let mut apart =
            (0..count).flat_map(|b| (usize::from(b + 1 == count)..b.saturating_sub(1)).map(move |a| [a, b]));
        let crossed = apart.find(|&[a, b]| lines[a].intersects(&lines[b])).map(|pair| pair.map(|i| self.corners[i]));
        crossed.or_else(|| {
            bends(&self.corners).find(|&[a, b, c]| turn(a, b, c).abs() > 180.0 - STRAIGHT).map(|[a, b, _]| [a, b])
        })
    }

    pub fn area(&self) -> f64 {
        self.polygon.unsigned_area()
    }

    pub fn contains(&self, point: Point) -> bool {
        self.polygon.contains(&geo::Point::new(point.x, point.y))
    }

    /// The shortest distance to the outline; negative outside.
    pub fn clearance(&self, point: Point) -> f64 {
        let distance = Euclidean.distance(&geo::Point::new(point.x, point.y), self.polygon.exterior());
        if self.contains(point) { distance } else { -distance }
    }

    pub fn inner_corners(&self) -> Vec<Point> {
        bends(&self.corners).filter(|&[a, b, c]| turn(a, b, c) < -STRAIGHT).map(|it| it[1]).collect()
    }

    /// Of the line through `origin` in the direction `along`.
    pub fn chords(&self, origin: Point, along: Point) -> Vec<Chord> {
        let crossing = |(side, [a, b]): (usize, [Point; 2])| {
            let [from, to] = [a, b].map(|it| along.cross(it - origin));
            ((from > 0.0) != (to > 0.0)).then(|| (along.dot(a.towards(b, from / (from - to)) - origin), side))
        };
        let mut crossings = Vec::from_iter(sides(&self.corners).enumerate().filter_map(crossing));
        crossings.sort_by(|a, b| a.0.total_cmp(&b.0));
        crossings.chunks_exact(2).map(|it| Chord { span: [it[0].0, it[1].0], sides: [it[0].1, it[1].1] }).collect()
    }

    /// The one that `origin` lies on.
    pub fn chord_at(&self, origin: Point, along: Point) -> Option<Chord> {
        self.chords(origin, along).into_iter().find(|chord| chord.span[0] <= 0.0 && 0.0 <= chord.span[1])
    }

    /// How far the plate reaches from a point within it.
    pub fn reach(&self, from: Point, direction: Point) -> f64 {
        self.chord_at(from, direction).map_or(0.0, |chord| chord.span[1])
    }

    /// The piece that a chord cuts off to its right. `ends` are those of the chord.
    pub fn piece(&self, chord: Chord, ends: [Point; 2]) -> Self {
        let ([first, last], count) = (chord.sides, self.corners.len());
        let between = (1..=(last + count - first) % count).map(|i| self.corners[(first + i) % count]);
        Self::new([ends[0]].into_iter().chain(between).chain([ends[1]]).collect())
    }
}
