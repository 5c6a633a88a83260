//! What the members ask of any pattern: its spacings, its width, and their ends behind it.

use crate::drawing::Point;
use crate::joints::connection::drawn::reach;
use crate::joints::connection::input::Connection;
use crate::joints::round_up;
use crate::mechanics::forces::exposure::Exposures;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::parts::{Edge, Fastened, Group, Member};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::group::distances::Limits;

/// Spacings and ends are marked out in these steps, in mm.
pub const STEP: f64 = 5.0;
/// Fasteners of a grid that are more places apart than this are not too close.
const NEIGHBOURS: u32 = 5;

/// The least distances under all combinations. They depend neither on the pattern nor on the members' depths.
pub struct Demands {
    pub members: Vec<Limits<f64>>,
    grains: Vec<Point>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Ends {
    Least,
    /// Against block shear, and for a plate's bearing.
    Long,
}

impl Demands {
    pub fn new(joint: &Connection) -> Self {
        let joint = &Fastened { group: Group::grid(2, 2, 100.0, 100.0), ..joint.fastened() };
        let (layout, assembly) = (Arrangement::new(joint), joint.single());
        let exposures = Exposures::new(&Statics::new(joint, &layout), &assembly);
        let plans = layout.members.iter().enumerate();
        Self {
            members: plans
                .map(|(k, plan)| {
                    Limits::new(joint, k, plan, &assembly, &exposures.slants, exposures.members[k].envelope())
                })
                .collect(),
            grains: layout.members.iter().map(|plan| plan.grain).collect(),
        }
    }

    /// Whether two fasteners may lie `step` apart.
    fn admits(&self, joint: &Connection, step: Point) -> bool {
        let d = joint.fastener.diameter;
        let in_member = |(k, member): (usize, &Member)| {
            let [along, across] = [self.grains[k].dot(step), self.grains[k].cross(step)].map(|it| it.abs() + SLACK);
            let [a_1, a_2] = self.members[k].spacings.map(|it| it.1);
            let in_a_row = joint.fastener.closest_in_a_row().filter(|_| member.material.is_timber() && across < d);
            match member.material.is_steel() {
                true => step.length() + SLACK >= if along > across + SLACK { a_1 } else { a_2 },
                false => along >= a_1.max(in_a_row.unwrap_or_default()) || across >= a_2,
            }
        };
        // A panel has no spacings of its own.
        step.length() + SLACK >= 3.0 * d && joint.members.iter().enumerate().all(in_member)
    }

    pub fn keeps_spacings(&self, joint: &Connection, grid: &Group) -> bool {
        let [along, across] = grid.steps();
        let [per_row, rows] = [grid.per_row, grid.rows].map(|count| count.min(NEIGHBOURS) as i32);
        let mut pairs = (0..rows).flat_map(|j| (if j == 0 { 1 } else { 1 - per_row }..per_row).map(move |i| (i, j)));
        pairs.all(|(i, j)| self.admits(joint, along * f64::from(i) + across * f64::from(j)))
    }

    pub fn fits(&self, joint: &Connection, grid: &Group) -> bool {
        self.keeps_spacings(joint, grid) && self.spare(joint, grid).is_some()
    }

    /// How far from the centroid, to both sides of member `k`, a fastener may lie.
    pub fn half_width(&self, joint: &Connection, k: usize) -> f64 {
        let Member { height, offset, .. } = joint.members[k];
        let [right, left] =
            Edge::BOTH.map(|edge| height / 2.0 + edge.sign() * offset - self.members[k].edges[edge as usize].1);
        right.min(left)
    }

    /// By what factors a₁ alone, and a₂ alone, can grow within all members. `None` if the grid is too wide as it is.
    pub fn spare(&self, joint: &Connection, grid: &Group) -> Option<[f64; 2]> {
        let (steps, counts) = (grid.steps(), [grid.per_row, grid.rows]);
        self.grains.iter().enumerate().try_fold([f64::INFINITY; 2], |spare, (k, grain)| {
            let taken = [0, 1].map(|i| grain.cross(steps[i]).abs() * f64::from(counts[i] - 1) / 2.0);
            let free = self.half_width(joint, k) - taken[0] - taken[1];
            let factor = |i: usize| if taken[i] > SLACK { spare[i].min(1.0 + free / taken[i]) } else { spare[i] };
            (free > -SLACK).then(|| [factor(0), factor(1)])
        })
    }

    /// The `end` of member `k` for fasteners at `places`.
    pub fn end(&self, joint: &Connection, k: usize, places: &[Point], ends: Ends) -> f64 {
        let (member, least) = (&joint.members[k], self.members[k].end.1);
        let distance = match (member.material.is_steel(), ends) {
            // At its least end distance a plate would lose most of its bearing resistance.
            (true, Ends::Least) => 2.0 * joint.fastened().hole_in(member),
            (true, Ends::Long) => 3.0 * joint.fastened().hole_in(member),
            (false, Ends::Least) => least,
            (false, Ends::Long) => 1.5 * least,
        };
        round_up(reach(places, -self.grains[k]) + distance, STEP)
    }

    /// The joint with another group, and with ends that suit it.
    pub fn arranged(&self, joint: &Connection, group: Group, ends: Ends) -> Connection {
        let (places, mut new) = (group.places(), Connection { group, ..joint.clone() });
        for (k, member) in joint.members.iter().enumerate() {
            let Some(old) = member.end else { continue };
            let mut end = self.end(joint, k, &places, ends);
            if member.material.panel().is_some() {
                // The edge of a sheet lies where the framing puts it, so it comes no closer.
                let [before, now] = [&joint.group.places(), &places].map(|it| reach(it, -self.grains[k]));
                end = end.max(round_up(old - before + now, 1.0));
            }
            new.set_end(k, Some(end));
        }
        new
    }
}
