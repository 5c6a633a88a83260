//! How each timber ends, and where its fasteners lie.

use super::contour::hull;
use crate::drawing::plane::{Axes, HalfPlane};
use crate::drawing::{Point, Sketch, at};
use crate::joints::node::input::{GAP, Node, NodeMember};
use crate::joints::round_up;
use crate::mechanics::geometry::rows::SLACK;

/// In mm: a timber is taken to go on this far, and is marked out in these steps.
const ENDLESS: f64 = 1e5;
pub const STEP: f64 = 5.0;
/// In mm: parts that reach into each other by less only touch.
const TOUCH: f64 = 0.01;
/// The sine of the flattest cut.
const FLATTEST: f64 = 0.03;

#[derive(Clone)]
pub struct Placed {
    /// From the centroid of its fasteners, with x along the timber and away from the node.
    pub axes: Axes,
    pub distance: f64,
    pub height: f64,
    /// In its own coordinates, as the places are. None if it runs through.
    pub cuts: Vec<HalfPlane>,
    pub places: Vec<Point>,
    /// Of the fasteners, in the node's coordinates.
    pub hull: Vec<Point>,
}

/// What lies below the top of a base.
pub fn ground() -> HalfPlane {
    HalfPlane::through(Point::ZERO, at(0.0, 1.0))
}

fn clipped(corners: Vec<Point>, cuts: impl IntoIterator<Item = HalfPlane>) -> Vec<Point> {
    cuts.into_iter().fold(corners, |corners, cut| cut.clip(&corners))
}

/// The least and the greatest of some values.
pub fn span(values: impl IntoIterator<Item = f64>) -> [f64; 2] {
    values.into_iter().fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], it| [low.min(it), high.max(it)])
}

impl Placed {
    /// In its own coordinates, between two x.
    pub fn body(&self, [back, front]: [f64; 2]) -> Vec<Point> {
        let half = self.height / 2.0;
        clipped(Sketch::corners(at(back, -half), at(front, half)).into(), self.cuts.iter().copied())
    }

    /// Its edges and its cuts, in the node's coordinates.
    pub fn faces(&self) -> Vec<HalfPlane> {
        let edges = [-1.0, 1.0].map(|side| HalfPlane { normal: at(0.0, side), reach: self.height / 2.0 });
        let in_node = |own: &HalfPlane| {
            HalfPlane::through(self.axes.in_whole(own.normal * own.reach), self.axes.turned(own.normal))
        };
        edges.iter().chain(&self.cuts).map(in_node).collect()
    }

    /// What it has within `gap` of the body that `faces` bound, in its own coordinates.
    fn within(&self, faces: &[HalfPlane], gap: f64) -> Vec<Point> {
        clipped(self.body([-ENDLESS, ENDLESS]), faces.iter().map(|&face| self.axes.cut_in_part(face).grown(gap)))
    }

    pub fn is_clear_of(&self, faces: &[HalfPlane], gap: f64) -> bool {
        self.within(faces, gap - TOUCH).is_empty()
    }

    /// From and to which x a polygon of the node lies within its depth.
    pub fn covered_by(&self, corners: &[Point]) -> [f64; 2] {
        let edges = [-1.0, 1.0].map(|side| HalfPlane { normal: at(0.0, side), reach: self.height / 2.0 });
        span(clipped(corners.iter().map(|&it| self.axes.in_part(it)).collect(), edges).iter().map(|it| it.x))
    }

    /// The x of its tip, and from which on it has its whole depth. `None` if it runs through.
    pub fn taper(&self) -> Option<[f64; 2]> {
        let whole =
            self.cuts.iter().flat_map(|cut| [-0.5, 0.5].map(|side| cut.x_at(side * self.height))).reduce(f64::max)?;
        Some([span(self.body([-ENDLESS, ENDLESS]).iter().map(|it| it.x))[0], whole])
    }

    /// The x of its end, at this y.
    pub fn end_at(&self, y: f64) -> Option<f64> {
        self.cuts.iter().map(|cut| cut.x_at(y)).reduce(f64::max)
    }

    /// With its centroid abreast of the node point, and no end yet.
    fn uncut(member: &NodeMember) -> Self {
        let along = Point::heading(member.angle);
        let axes = Axes { origin: along.left() * member.offset, along };
        Self {
            axes,
            distance: 0.0,
            height: member.height,
            cuts: Vec::new(),
            places: member.group.places(),
            hull: Vec::new(),
        }
    }

    /// The fasteners move along the timber, and its end stays.
    fn moved(mut self, distance: f64) -> Self {
        let step = Axes { origin: at(distance, 0.0), along: at(1.0, 0.0) };
        self.cuts.iter_mut().for_each(|cut| *cut = step.cut_in_part(*cut));
        (self.axes.origin, self.distance) = (self.axes.in_whole(step.origin), distance);
        self.hull = hull(&self.places).into_iter().map(|it| self.axes.in_whole(it)).collect();
        self
    }

    /// One straight cut for each body that it would run into: along that face which leaves it longest.
    fn cut_to(&mut self, bodies: &[(Vec<HalfPlane>, f64)]) {
        let cut_for = |(faces, gap): &(Vec<HalfPlane>, f64)| {
            let facing = faces.iter().map(|&face| self.axes.cut_in_part(face)).filter(|face| face.normal.x > FLATTEST);
            facing.map(|face| face.grown(*gap).other_side()).min_by(|a, b| a.x_at(0.0).total_cmp(&b.x_at(0.0)))
        };
        let (met, cuts): (Vec<_>, Vec<HalfPlane>) =
            bodies.iter().filter_map(|body| Some((body, cut_for(body)?))).unzip();
        self.cuts = cuts;
        let mut i = 0;
        while i < self.cuts.len() {
            let cut = self.cuts.remove(i);
            if !met.iter().all(|(faces, gap)| self.is_clear_of(faces, *gap)) {
                self.cuts.insert(i, cut);
                i += 1;
            }
        }
    }

    /// The least distance at which the fasteners keep `a_3` and `a_4` from the cuts, and lie where the depth is whole.
    fn nearest_group(&self, [a_3, a_4]: [f64; 2]) -> f64 {
        let whole = self.taper().map_or(f64::NEG_INFINITY, |it| it[1]);
        let of_cut = |cut: &HalfPlane, place: &Point| {
            let along = if cut.normal.y.abs() > SLACK { a_3.max(a_4 / -cut.normal.x) } else { a_3 };
            (cut.x_at(place.y) + along).max(whole) - place.x
        };
        round_up(
            span(self.cuts.iter().flat_map(|cut| self.places.iter().map(move |place| of_cut(cut, place))))[1],
            STEP,
        )
    }
}

impl Node {
    /// The least distance to an end and to an edge under a force in any direction.
    pub(in crate::joints::node) fn loaded_distances(&self) -> [f64; 2] {
        [2, 4].map(|i| self.least_distances()[i])
    }

    fn least_distances(&self) -> [f64; 6] {
        self.fastener.spacing_rule(0.0).required(self.fastener.diameter, 1.0, 1.0)
    }

    /// Where a square end lies if it shares the room with each other one.
    fn mitre(&self, k: usize) -> f64 {
        let own = &self.members[k];
        let against = |other: &NodeMember| {
            let (between, gap) = (Point::heading(other.angle - own.angle), own.gap.unwrap_or(GAP));
            ((own.height.max(other.height) / 2.0 + gap) * between.y.abs() - gap * between.x)
                / (1.0 - between.x).max(SLACK)
        };
        let others =
            self.members.iter().enumerate().filter(|&(j, it)| j != k && it.end.is_some() && it.distance.is_none());
        others.map(|it| against(it.1)).fold(0.0, f64::max)
    }
}

/// Fails with a member that has nothing to be cut to.
pub fn place(node: &Node) -> Result<Vec<Placed>, usize> {
    let running =
        |member: &NodeMember| member.through.then(|| Placed::uncut(member).moved(member.distance.unwrap_or_default()));
    let mut placed: Vec<Option<Placed>> = node.members.iter().map(running).collect();
    for (k, member) in node.members.iter().enumerate().rev().filter(|(_, member)| !member.through) {
        let (mut timber, gap) = (Placed::uncut(member), member.gap.unwrap_or(GAP));
        let base = node.base.as_ref().map(|base| (vec![ground()], if base.contact { 0.0 } else { gap }));
        let others = placed.iter().skip(if member.end.is_some() { 0 } else { k }).flatten();
        let bodies = Vec::from_iter(others.map(|other| (other.faces(), gap)).chain(base));
        let distance = match member.end {
            Some(end) => {
                let clear = || {
                    let met = bodies.iter().flat_map(|(faces, gap)| timber.within(faces, *gap)).map(|it| it.x);
                    round_up(met.fold(node.mitre(k), f64::max) - TOUCH, STEP) + end
                };
                let distance = member.distance.unwrap_or_else(clear);
                timber.cuts.push(HalfPlane::through(at(distance - end, 0.0), at(-1.0, 0.0)));
                distance
            }
            None => {
                timber.cut_to(&bodies);
                let least = member.end_distance.map_or(node.loaded_distances(), |a_3| [a_3, node.least_distances()[5]]);
                member.distance.unwrap_or_else(|| timber.nearest_group(least))
            }
        };
        if timber.cuts.is_empty() {
            return Err(k);
        }
        placed[k] = Some(timber.moved(distance));
    }
    Ok(placed.into_iter().flatten().collect())
}
