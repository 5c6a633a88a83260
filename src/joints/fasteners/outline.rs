//! How much of each member is drawn: enough to come out from behind the others.

use crate::drawing::{Point, at};
use crate::formula::Unit;
use crate::mechanics::geometry::parts::{Edge, Fastened};
use crate::mechanics::geometry::places::Arrangement;
use crate::text::Message;

/// In the member's coordinates, from the centroid.
#[derive(Clone, Copy)]
pub struct Outline {
    pub grain: Point,
    /// Its end, or where the drawing breaks it off.
    pub back: f64,
    pub front: f64,
    /// By `Edge`.
    pub edges: [f64; 2],
    pub ends: bool,
    /// The length that shows clear of the other members.
    pub free: f64,
}

pub fn measure(symbol: &'static str, length: f64) -> Message {
    join!("{} = {}", Message::symbol(symbol), Unit::Length.figure(length))
}

/// As much of a member's name as a drawing has room for.
pub fn short_name(name: &str) -> String {
    const SHOWN: usize = 16;
    name.trim()
        .char_indices()
        .nth(SHOWN)
        .map_or_else(|| name.trim().into(), |(end, _)| format!("{}…", &name.trim()[..end]))
}

pub fn is_parallel(a: Point, b: Point) -> bool {
    a.cross(b).abs() < 1e-6
}

pub fn all(joint: &Fastened, layout: &Arrangement) -> Vec<Outline> {
    let reach = |direction: Point| {
        layout.places.iter().chain(&layout.clamps).map(|place| place.dot(direction)).fold(0.0, f64::max)
    };
    let deepest = joint.members.iter().map(|member| member.height).fold(0.0, f64::max);
    // Members that cross at a flat angle would hide each other for metres.
    let longest = layout.places.iter().map(|place| place.length()).fold(0.0, f64::max) + 1.2 * deepest;
    let drafts = joint.members.iter().zip(&layout.members).map(|(member, plan)| Outline {
        grain: plan.grain,
        back: -member.end.unwrap_or(longest),
        front: longest,
        edges: Edge::BOTH.map(|edge| member.offset + edge.sign() * member.height / 2.0),
        ends: member.end.is_some(),
        free: 0.0,
    });
    let drafts: Vec<Outline> = drafts.collect();
    let covered = |own: &Outline, direction: Point| {
        let by = |other: &Outline| match is_parallel(other.grain, direction) {
            true => (other.ends && other.grain.dot(direction) < 0.0).then_some(-other.back),
            false => other.reach(own.grain.left(), own.edges, direction).map(|it| it.min(longest)),
        };
        drafts.iter().filter_map(by).fold(reach(direction) + 2.0 * joint.fastener.diameter, f64::max)
    };
    let core = drafts.iter().map(|it| covered(it, it.grain) + covered(it, -it.grain)).fold(deepest, f64::max);
    // Room for an arrow, but less of it on a slender stud, which would only make the drawing small.
    let shallowest = joint.members.iter().map(|member| member.height).fold(deepest, f64::min);
    let free = (2.5 * shallowest).max(0.14 * core).min(0.21 * core);
    // Members that lie behind each other break off together.
    let length = |direction: Point| {
        let alike = drafts.iter().filter(|it| is_parallel(it.grain, direction));
        alike.map(|it| covered(it, direction)).fold(0.0, f64::max) + free
    };
    let drawn = |it: &Outline| Outline {
        back: if it.ends { it.back } else { -length(-it.grain) },
        front: length(it.grain),
        free,
        ..*it
    };
    drafts.iter().map(drawn).collect()
}

impl Outline {
    /// From the member's coordinates to the joint's.
    pub fn at(&self, s: f64, y: f64) -> Point {
        self.grain * s + self.grain.left() * y
    }

    pub fn edge(&self, edge: Edge) -> f64 {
        self.edges[edge as usize]
    }

    pub fn axis(&self) -> f64 {
        self.edges[0].midpoint(self.edges[1])
    }

    pub fn height(&self) -> f64 {
        self.edges[1] - self.edges[0]
    }

    pub fn across(&self, s: f64) -> [Point; 2] {
        self.edges.map(|y| self.at(s, y))
    }

    /// A rectangle between two corners in the member's coordinates, beginning and ending at `to`'s s.
    pub fn rectangle(&self, from: Point, to: Point) -> [Point; 4] {
        [self.at(to.x, from.y), self.at(from.x, from.y), self.at(from.x, to.y), self.at(to.x, to.y)]
    }

    /// From the front along the right edge, and back along the left.
    pub fn corners(&self) -> [Point; 4] {
        self.rectangle(at(self.back, self.edges[0]), at(self.front, self.edges[1]))
    }

    /// How far it extends `towards` one direction, within the strip that lies between `span` along another.
    pub fn reach(&self, along: Point, [low, high]: [f64; 2], towards: Point) -> Option<f64> {
        let corners = self.corners();
        let inside = corners.into_iter().filter(|corner| (low - 1e-6..=high + 1e-6).contains(&corner.dot(along)));
        let crossings = (0..4).flat_map(|i| [low, high].map(|limit| (corners[i], corners[(i + 1) % 4], limit)));
        let crossings = crossings.filter_map(|(a, b, limit)| {
            let share = (limit - a.dot(along)) / (b - a).dot(along);
            (0.0..=1.0).contains(&share).then(|| a.towards(b, share))
        });
        inside.chain(crossings).map(|point| point.dot(towards)).reduce(f64::max)
    }
}
