//! The fasteners as each member sees them.

use super::cut::Cut;
use super::parts::{Edge, Fastened, Member};
use super::rows::{FastenerRow, SLACK, clusters, gathered, rows};
use crate::drawing::{Point, at};
use crate::mechanics::fastening::capacity::noise;
use crate::standards::embedment::Driving;
use std::ops::Range;

pub struct Arrangement {
    /// From the centroid.
    pub places: Vec<Point>,
    pub clamps: Vec<Point>,
    /// I_p = Σ r²
    pub polar: f64,
    /// The moment that puts a force of 1 on the farthest fastener; for a single one, its diameter.
    pub lever: f64,
    pub members: Vec<Plan>,
    /// For each layer, the part of its member's force that it takes.
    pub shares: Vec<f64>,
}

/// One member.
pub struct Plan {
    pub grain: Point,
    /// With x along the member and y at +90° to it, from the centroid.
    pub places: Vec<Point>,
    pub rows: Vec<FastenerRow>,
    /// The ways of reading rows for n_ef. The first leaves the fewest fasteners that count.
    pub readings: Vec<Vec<FastenerRow>>,
    /// Runs of `rows` that can tear out on their own.
    pub clusters: Vec<Range<usize>>,
    pub hole: f64,
    pub cut: Cut,
    /// The clamps that lie within the member, in its coordinates.
    pub clamps: Vec<Point>,
    /// Through those, where the member has its force and they take more than the fasteners do.
    pub clamp_cut: Option<Cut>,
    /// The fasteners nearest to the end, and farthest from it.
    pub outermost: usize,
    pub innermost: usize,
    /// By `Edge`: the nearest fastener, and its distance.
    edges: [(usize, f64); 2],
    pub end_distance: Option<f64>,
    /// For each cut across the member between two fasteners: the count towards the end, and the sum of their x.
    pub sides: Vec<(usize, f64)>,
    /// Up to this force on one fastener, for k_mod = 1, a force is noise.
    pub floor: f64,
}

impl Arrangement {
    pub fn new(joint: &Fastened) -> Self {
        let places = joint.group.places();
        let planes = |layer: usize| if joint.is_outer(layer) { 1.0 } else { 2.0 };
        let share =
            |layer: usize| planes(layer) / joint.layers_of(joint.layers[layer].index()).map(planes).sum::<f64>();
        let floors = noise::floors(&joint.single());
        let plan = |k: usize| {
            let floor = joint.planes_of(k).map(|plane| floors[plane]).sum();
            Plan { floor, ..Plan::new(joint, &joint.members[k], &places) }
        };
        let polar: f64 = places.iter().map(|place| place.dot(*place)).sum();
        let farthest = places.iter().map(|place| place.length()).fold(0.0, f64::max);
        let mut members: Vec<Plan> = (0..joint.members.len()).map(plan).collect();
        let spacing = joint.clamped_member().and_then(|k| members[k].clamp_lever());
        let clamps = joint.clamp_places(&places, spacing.unwrap_or(5.0 * joint.fastener.diameter));
        members.iter_mut().zip(&joint.members).for_each(|(plan, member)| plan.add_clamps(joint, member, &clamps));
        Self {
            clamps,
            polar,
            lever: if places.len() > 1 { polar / farthest } else { joint.fastener.diameter },
            members,
            shares: (0..joint.layers.len()).map(share).collect(),
            places,
        }
    }
}

impl Plan {
    fn new(joint: &Fastened, member: &Member, places: &[Point]) -> Self {
        let (grain, d, hole) = (Point::heading(member.angle), joint.fastener.diameter, joint.hole_in(member));
        let places: Vec<Point> = places.iter().map(|&place| at(grain.dot(place), grain.cross(place))).collect();
        let farthest = |direction: Point| {
            let reach = |i: &usize| places[*i].dot(direction);
            (0..places.len()).max_by(|a, b| reach(a).total_cmp(&reach(b))).unwrap_or_default()
        };
        let edges = Edge::BOTH.map(|edge| {
            let nearest = farthest(at(0.0, edge.sign()));
            (nearest, member.height / 2.0 - edge.sign() * (places[nearest].y - member.offset))
        });
        let (outermost, rows) = (farthest(at(-1.0, 0.0)), rows(&places, d));
        Self {
            grain,
            readings: readings(joint, member, &places, &rows),
            clusters: clusters(&rows),
            rows,
            hole,
            cut: weakest_cut(joint, member, &places, hole),
            outermost,
            innermost: farthest(at(1.0, 0.0)),
            edges,
            end_distance: places.iter().filter_map(|&place| member.end_distance(place)).reduce(f64::min),
            sides: sides(&places),
            floor: 0.0,
            clamps: Vec::new(),
            clamp_cut: None,
            places,
        }
    }

    fn add_clamps(&mut self, joint: &Fastened, member: &Member, places: &[Point]) {
        let Some(hole) = joint.clamps.map(|clamps| clamps.hole()) else { return };
        let own = places.iter().map(|&place| at(self.grain.dot(place), self.grain.cross(place)));
        let is_within =
            |it: &Point| (it.y - member.offset).abs() < member.height / 2.0 && member.end.is_none_or(|end| it.x > -end);
        self.clamps = own.filter(is_within).collect();
        let is_stressed = |it: &Point| member.end.is_none() || it.x > self.places[self.outermost].x;
        let stressed: Vec<Point> = self.clamps.iter().copied().filter(is_stressed).collect();
        self.clamp_cut =
            Some(weakest_cut(joint, member, &stressed, hole)).filter(|cut| cut.lost() > self.cut.lost() + SLACK);
    }

    /// The least spacing along a row. Without any, the outer layer bears on its end.
    pub fn clamp_lever(&self) -> Option<f64> {
        self.rows.iter().filter_map(|row| row.a1).reduce(f64::min).or(self.end_distance)
    }

    /// From the member's coordinates to the joint's.
    pub fn in_joint(&self, place: Point) -> Point {
        self.grain * place.x + self.grain.left() * place.y
    }

    pub fn nearest_to(&self, edge: Edge) -> usize {
        self.edges[edge as usize].0
    }

    pub fn edge_distance(&self, edge: Edge) -> f64 {
        self.edges[edge as usize].1
    }

    pub fn least_edge_distance(&self) -> f64 {
        self.edges[0].1.min(self.edges[1].1)
    }

    /// Between neighbours in any row.
    pub fn widest_step(&self) -> Option<f64> {
        let pairs = self.rows.iter().flat_map(|row| row.fasteners.windows(2));
        pairs.map(|pair| self.places[pair[1]].x - self.places[pair[0]].x).reduce(f64::max)
    }

    pub fn longest_row(&self) -> f64 {
        self.rows.iter().map(|row| row.span[1] - row.span[0]).fold(0.0, f64::max)
    }
}

fn weakest_cut(joint: &Fastened, member: &Member, places: &[Point], hole: f64) -> Cut {
    if member.material.is_steel() {
        return Cut::zigzag(places, hole, member.offset);
    }
    // 5.2(4): holes within half the least spacing of a cut count in it.
    let rule = joint.fastener.spacing_rule(member.rho_k().unwrap_or_default());
    Cut::weakest(places, hole, rule.required(joint.fastener.diameter, 1.0, 0.0)[0], member.offset)
}

fn readings(joint: &Fastened, member: &Member, places: &[Point], rows: &[FastenerRow]) -> Vec<Vec<FastenerRow>> {
    let (fastener, mut readings) = (&joint.fastener, vec![rows.to_vec()]);
    if fastener.driving() != Driving::Bolt || !member.material.is_timber() || joint.group.rings() > 0 {
        return readings;
    }
    let a_2 = fastener.spacing_rule(member.rho_k().unwrap_or_default()).required(fastener.diameter, 1.0, 0.0)[1];
    let is_new =
        |other: &Vec<FastenerRow>| other.iter().any(|row| rows.iter().all(|known| known.fasteners != row.fasteners));
    readings.extend(
        Edge::BOTH.map(|edge| gathered(places, fastener.diameter, a_2, edge.sign())).into_iter().filter(is_new),
    );
    let effective = |row: &FastenerRow| {
        let count = row.fasteners.len() as f64;
        row.a1.map_or(count, |a1| fastener.effective_in_a_row(joint.method, count, a1))
    };
    let total = |rows: &Vec<FastenerRow>| rows.iter().map(effective).sum::<f64>();
    readings.sort_by(|a, b| total(a).total_cmp(&total(b)));
    readings
}

/// From the end inwards.
fn sides(places: &[Point]) -> Vec<(usize, f64)> {
    let mut along: Vec<f64> = places.iter().map(|place| place.x).collect();
    along.sort_by(f64::total_cmp);
    let (mut sides, mut sum) = (Vec::new(), 0.0);
    for (i, pair) in along.windows(2).enumerate() {
        sum += pair[0];
        sides.extend((pair[1] - pair[0] > SLACK).then_some((i + 1, sum)));
    }
    sides
}
