//! The straight cuts that are tried through the plates.

use super::resultant::{Hold, Piece};
use crate::drawing::{Point, at};
use crate::joints::node::input::Node;
use crate::joints::node::shapes::contour::Chord;
use crate::joints::node::shapes::timbers::{Placed, span};
use crate::joints::node::shapes::{NEAR, Shapes};
use crate::mechanics::geometry::cut::{Cut, Gap};

/// In degrees, between the directions that are tried besides those of the members and of the groups' tangents.
const FAN: f64 = 2.5;
/// The room between two groups is cut into so many steps.
const STEPS: u32 = 4;
/// In mm: a cut through the centres of holes lies this far off them, so that each is on one side.
const OFF: f64 = 1e-4;
/// A group is cut at no more of its columns of fasteners.
const COLUMNS: usize = 20;

pub struct PlateCut {
    pub ends: [Point; 2],
    pub holes: Cut,
}

/// Each piece that a cut can part from the rest, with all cuts that do so.
pub type Partings = Vec<(Piece, Vec<PlateCut>)>;

struct Finder<'a> {
    shapes: &'a Shapes,
    /// The hull of each group. The last takes the balance, and is a base's foot if there is one.
    groups: Vec<Vec<Point>>,
    /// Each with its diameter.
    holes: Vec<(Point, f64)>,
    hole: f64,
    inner_corners: Vec<Point>,
    found: Partings,
}

/// `clamps` are the places of the clamping bolts.
pub fn partings(node: &Node, shapes: &Shapes, clamps: &[Point]) -> Partings {
    let foot = node.base.as_ref().and(shapes.plate.foot());
    let foot = foot.map(|[from, to]| vec![at(from + 0.1, 10.0 * OFF), at(to - 0.1, 10.0 * OFF)]);
    let fasteners =
        shapes.timbers.iter().flat_map(|it| it.places.iter().map(|&place| (it.axes.in_whole(place), node.hole())));
    let mut finder = Finder {
        shapes,
        groups: shapes.timbers.iter().map(|it| it.hull.clone()).chain(foot).collect(),
        holes: fasteners.chain(clamps.iter().filter_map(|&place| Some((place, node.clamps?.hole())))).collect(),
        hole: node.hole(),
        inner_corners: shapes.plate.inner_corners(),
        found: Vec::new(),
    };
    let first = if node.base.is_some() { 0.0 } else { node.members[0].angle };
    let fan = (0..(180.0 / FAN) as u32).map(|i| Point::heading(first + FAN * f64::from(i)));
    let own = shapes.timbers.iter().flat_map(|it| [it.axes.along, it.axes.along.left()]);
    let normals = Vec::from_iter(fan.chain(own).chain(finder.tangents()));
    normals.iter().for_each(|&normal| finder.between_groups(normal));
    for timber in &shapes.timbers {
        finder.through_holes(timber);
        finder.beside_holes(timber, &normals);
    }
    finder.found
}

impl Finder<'_> {
    /// The normals of the two lines that touch a pair of groups and run between them.
    fn tangents(&self) -> Vec<Point> {
        let farthest = |hull: &[Point], way: Point| {
            hull.iter().copied().max_by(|a, b| a.dot(way).total_cmp(&b.dot(way))).unwrap_or_default()
        };
        let middle = |hull: &[Point]| hull.iter().fold(Point::ZERO, |sum, &it| sum + it) * (1.0 / hull.len() as f64);
        let tangent = |a: &[Point], b: &[Point], side: f64| {
            let start = (middle(b) - middle(a)).unit().left() * side;
            (0..8).fold(start, |normal, _| (farthest(b, -normal) - farthest(a, normal)).unit().left() * side)
        };
        let pairs = (0..self.groups.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        pairs.flat_map(|(a, b)| [-1.0, 1.0].map(|side| tangent(&self.groups[a], &self.groups[b], side))).collect()
    }

    fn between_groups(&mut self, normal: Point) {
        let spans = Vec::from_iter(self.groups.iter().map(|hull| span(hull.iter().map(|it| it.dot(normal)))));
        let corners = self.inner_corners.iter().map(|it| [it.dot(normal); 2]);
        let mut stations =
            Vec::from_iter(spans.iter().copied().chain(corners).flat_map(|[low, high]| [low - OFF, high + OFF]));
        stations.sort_by(f64::total_cmp);
        let rooms = stations.windows(2).filter(|it| it[1] - it[0] > 1.0);
        let steps = rooms.flat_map(|it| (1..STEPS).map(|i| it[0] + (it[1] - it[0]) * f64::from(i) / f64::from(STEPS)));
        for offset in stations.iter().copied().chain(steps) {
            // In a convex plate, a line is one chord, which parts the groups or does not.
            let parts = spans.iter().all(|&it| !straddles(it, offset))
                && spans.iter().any(|it| it[1] < offset + 3.0 * OFF)
                && spans.iter().any(|it| it[0] > offset - 3.0 * OFF);
            if parts || !self.inner_corners.is_empty() {
                for chord in self.shapes.plate.chords(normal * offset, normal.left()) {
                    self.try_between(normal, offset, chord);
                }
            }
        }
    }

    fn try_between(&mut self, normal: Point, offset: f64, chord: Chord) {
        let (origin, along) = (normal * offset, normal.left());
        let is_beyond = self.side_test(origin, normal, chord);
        let side_of = |hull: &Vec<Point>| {
            let height = |it: &Point| it.dot(normal) - offset;
            let [low, high] =
                [-1.0, 1.0].map(|way| hull.iter().max_by(|a, b| (way * height(a)).total_cmp(&(way * height(b)))));
            let (low, high) = low.zip(high)?;
            let crossing = low.towards(*high, height(low) / (height(low) - height(high))).dot(along);
            let is_split =
                straddles([height(low), height(high)], 0.0) && chord.span[0] < crossing && crossing < chord.span[1];
            (!is_split).then(|| is_beyond(if height(high) > -height(low) { *high } else { *low }))
        };
        let Some(sides) = self.groups.iter().map(side_of).collect::<Option<Vec<bool>>>() else { return };
        let free = !sides[sides.len() - 1];
        if sides.contains(&free) {
            let holds = sides
                .iter()
                .take(self.shapes.timbers.len())
                .map(|&side| if side == free { Hold::All } else { Hold::Nothing });
            let piece = Piece { holds: holds.collect(), has_load: self.load_side(offset, &is_beyond) == Some(free) };
            self.add(piece, origin, along, chord);
        }
    }

    /// Square to a member, through each column of its fasteners. The plate may narrow faster than its force falls.
    fn through_holes(&mut self, timber: &Placed) {
        let mut columns = timber.places.clone();
        columns.sort_by(|a, b| a.x.total_cmp(&b.x));
        columns.dedup_by(|a, b| a.x - b.x < OFF);
        let (every, normal) = (columns.len().div_ceil(COLUMNS), timber.axes.along);
        for origin in columns.into_iter().step_by(every).map(|place| timber.axes.in_whole(place - at(OFF, 0.0))) {
            if let Some(chord) = self.shapes.plate.chord_at(origin, normal.left()) {
                self.try_through(origin, normal, chord);
            }
        }
    }

    /// From each inner corner that lies abreast of a group, through that group.
    fn beside_holes(&mut self, timber: &Placed, normals: &[Point]) {
        let [first, last] = span(timber.places.iter().map(|it| it.x));
        let mut corners = self.inner_corners.clone();
        corners.retain(|&it| (first..=last).contains(&timber.axes.in_part(it).x));
        for (corner, &normal) in corners.into_iter().flat_map(|it| normals.iter().map(move |normal| (it, normal))) {
            let hull = span(timber.hull.iter().map(|it| it.dot(normal)));
            let origins = [-OFF, OFF].map(|off| corner + normal * off);
            for origin in origins.into_iter().filter(|it| straddles(hull, it.dot(normal))) {
                let mut chords = self.shapes.plate.chords(origin, normal.left());
                chords.retain(|chord| chord.span.iter().any(|end| end.abs() < NEAR));
                chords.into_iter().for_each(|chord| self.try_through(origin, normal, chord));
            }
        }
    }

    /// A cut that may part a group's fasteners.
    fn try_through(&mut self, origin: Point, normal: Point, chord: Chord) {
        let is_beyond = self.side_test(origin, normal, chord);
        let foot =
            Vec::from_iter(self.groups.iter().skip(self.shapes.timbers.len()).flatten().map(|&it| is_beyond(it)));
        let free = !foot.contains(&true);
        // How a base spreads its force along the foot is not known.
        if !foot.contains(&free) {
            let holds = self.shapes.timbers.iter().map(|it| Hold::of(it, |place| is_beyond(place) == free)).collect();
            let has_load = self.load_side(origin.dot(normal), &is_beyond) == Some(free);
            self.add(Piece { holds, has_load }, origin, normal.left(), chord);
        }
    }

    /// Tells whether a point of the plate lies in the piece that `normal` points into.
    fn side_test(&self, origin: Point, normal: Point, chord: Chord) -> impl Fn(Point) -> bool + use<> {
        let ends = chord.span.map(|it| origin + normal.left() * it);
        let piece = (!self.inner_corners.is_empty()).then(|| self.shapes.plate.piece(chord, ends));
        move |point| piece.as_ref().map_or((point - origin).dot(normal) > 0.0, |piece| piece.contains(point))
    }

    /// Whether the outer load lies beyond a line. `None` if it lies on it, or on a base.
    fn load_side(&self, offset: f64, is_beyond: &impl Fn(Point) -> bool) -> Option<bool> {
        let is_inside = self.inner_corners.is_empty() || self.shapes.plate.contains(Point::ZERO);
        (offset.abs() > 3.0 * OFF && self.groups.len() == self.shapes.timbers.len())
            .then(|| if is_inside { is_beyond(Point::ZERO) } else { offset < 0.0 })
    }

    fn add(&mut self, piece: Piece, origin: Point, along: Point, chord: Chord) {
        let ends = chord.span.map(|it| origin + along * it);
        let (middle, half) = (ends[0].towards(ends[1], 0.5), (chord.span[1] - chord.span[0]) / 2.0);
        let gap = |&(place, diameter): &(Point, f64)| {
            let (off, y) = (along.cross(place - middle), along.dot(place - middle));
            (off.abs() < diameter / 2.0 && y.abs() < half)
                .then(|| Gap { y, width: (diameter.powi(2) - 4.0 * off.powi(2)).sqrt() })
        };
        let cut = PlateCut {
            ends,
            holes: Cut { hole: self.hole, gaps: self.holes.iter().filter_map(gap).collect(), ..Cut::default() },
        };
        match self.found.iter_mut().find(|known| known.0 == piece) {
            Some((_, cuts)) => cuts.push(cut),
            None => self.found.push((piece, vec![cut])),
        }
    }
}

fn straddles([low, high]: [f64; 2], offset: f64) -> bool {
    low + 3.0 * OFF < offset && offset < high - 3.0 * OFF
}
