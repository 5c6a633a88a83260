//! The smallest grid that holds one member, as near to the node as its end allows.

use crate::drawing::plane::HalfPlane;
use crate::joints::fasteners::sizes::most_in_a_row;
use crate::joints::node::input::{Node, NodeMember};
use crate::joints::node::limb::{Limb, Margins, PLATES, TIMBER};
use crate::joints::node::shapes::timbers::{self, STEP};
use crate::joints::{fewest, grown, round_down, round_up};
use crate::loads::Loads;
use crate::mechanics::fastening::distances::Slant;
use crate::mechanics::forces::exposure::{Exposures, Pressing};
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::parts::{Group, MemberForces};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::group::distances::Limits;
use crate::standards::annex::Rules;
use std::collections::BTreeSet;

const MOST_ROWS: u32 = 8;
const MOST_GROWTH: u32 = 8;
const ROUNDS: usize = 8;

/// The least a₁ and a₂, and the least distances to the end and to the edges.
#[derive(Clone, Copy)]
struct Room {
    spacings: [f64; 2],
    end: f64,
    edge: f64,
}

pub struct Search<'a> {
    pub node: &'a Node,
    pub k: usize,
    pub rules: &'a Rules,
    pub target: f64,
}

impl Search<'_> {
    /// The search sees a few combinations only. What it finds is checked under all, and any that fails joins the few.
    pub fn member(&self) -> Option<NodeMember> {
        let all = self.node.loads_of(self.k);
        let (mut rows, mut is_any_way) = (self.extreme_rows(&all), false);
        // The least force of a truss is as much work as two dozen combinations, and seldom governs.
        let mut plain = Node { truss_length: None, ..self.node.clone() };
        for _ in 0..ROUNDS {
            let few: Loads<MemberForces> = Vec::from_iter(rows.iter().map(|&row| all[row].clone())).into();
            let found = Search { node: &plain, ..*self }.under(self.room(&all, is_any_way)?, &few)?;
            let (failing, holds) = self.faults(&found, &all)?;
            if failing.is_empty() && holds {
                return Some(found);
            }
            if failing.contains(&None) {
                plain.truss_length = self.node.truss_length;
            }
            rows.extend(failing.into_iter().flatten());
            is_any_way |= !holds;
        }
        None
    }

    /// The rows with the largest and the least of each force, for their k_mod.
    fn extreme_rows(&self, loads: &Loads<MemberForces>) -> BTreeSet<usize> {
        let extreme = |part: usize, sign: f64| {
            let size = |&row: &usize| {
                sign * loads[row].forces.on_group()[part][0]
                    / loads[row].case.situation().k_mod(self.node.service_class)
            };
            (0..loads.len()).filter(|&row| loads[row].case.enabled).min_by(|a, b| size(b).total_cmp(&size(a)))
        };
        (0..3).flat_map(|part| [extreme(part, 1.0), extreme(part, -1.0)]).flatten().collect()
    }

    fn limb(&self, member: &NodeMember, loads: &Loads<MemberForces>) -> Option<(Node, Limb)> {
        let mut node = self.node.clone();
        node.members[self.k] = member.clone();
        let placed = timbers::place(&node).ok()?;
        let limb = Limb::new(
            &node,
            self.k,
            &placed[self.k],
            Margins { reach: [node.margin(); 4], is_held: true },
            loads.clone(),
        );
        Some((node, limb))
    }

    /// The rows of the checks above the target, and whether all conditions hold.
    fn faults(&self, member: &NodeMember, loads: &Loads<MemberForces>) -> Option<(Vec<Option<usize>>, bool)> {
        let (node, limb) = self.limb(member, loads)?;
        let (found, own) = limb.assess(&node, self.rules)?;
        let failing = found.into_iter().filter(|it| it.1 > self.target || it.1.is_nan()).map(|it| it.2);
        Some((failing.collect(), own.verdict.broken().next().is_none()))
    }

    /// Under the forces' own directions, or under any.
    fn room(&self, loads: &Loads<MemberForces>, is_any_way: bool) -> Option<Room> {
        let member = &self.node.members[self.k];
        let d = self.node.fastener.diameter;
        let joint =
            self.limb(&NodeMember { group: Group::grid(2, 2, 5.0 * d, 3.0 * d), ..member.clone() }, loads)?.1.main;
        let (layout, assembly) = (Arrangement::new(&joint), joint.single());
        let exposures = Exposures::new(&Statics::new(&joint, &layout), &assembly);
        let any = Some(Slant::ANY);
        let (slants, pressing) = match is_any_way {
            true => (
                vec![Slant::ANY; joint.layers.len()],
                Pressing { loaded_end: any, unloaded_end: any, loaded_edges: [any; 2] },
            ),
            false => (exposures.slants, exposures.members[TIMBER].envelope()),
        };
        let [timber, plate] =
            [TIMBER, PLATES].map(|k| Limits::<f64>::new(&joint, k, &layout.members[k], &assembly, &slants, pressing));
        let to_cut = |cut: &HalfPlane| timber.edges[usize::from(cut.normal.y > 0.0)].1 / -cut.normal.x;
        Some(Room {
            spacings: [0, 1].map(|i| round_up(timber.spacings[i].1.max(plate.spacings[i].1), STEP)),
            end: joint.members[TIMBER].cuts.iter().map(to_cut).fold(timber.end.1, f64::max),
            edge: timber.edges[0].1.max(timber.edges[1].1),
        })
    }

    /// Longer spacings and ends come before a deeper timber.
    fn under(&self, room: Room, loads: &Loads<MemberForces>) -> Option<NodeMember> {
        let long =
            Room { spacings: [round_up(1.5 * room.spacings[0], STEP), room.spacings[1]], end: 1.5 * room.end, ..room };
        let heights = (0..=MOST_GROWTH).map(|steps| grown(self.node.members[self.k].height, steps));
        heights
            .flat_map(|height| [(height, room), (height, long)])
            .find_map(|(height, room)| self.smallest(height, room, loads))
    }

    fn smallest(&self, height: f64, room: Room, loads: &Loads<MemberForces>) -> Option<NodeMember> {
        let passes = |member: &NodeMember| {
            self.faults(member, loads).is_some_and(|(failing, holds)| failing.is_empty() && holds)
        };
        // A column more lengthens the plate, which counts as much as one and a half fasteners.
        let cost = |rows: u32, per_row: u32| per_row * (2 * rows + 3);
        let (free, mut best) = (height - 2.0 * room.edge, None::<(u32, NodeMember)>);
        let most_rows = if free < -1e-9 { 0 } else { ((free / room.spacings[1] + 1e-9) as u32 + 1).min(MOST_ROWS) };
        for rows in (1..=most_rows).rev().filter(|&rows| rows > 1 || most_rows == 1) {
            let widest = if rows > 1 { round_down(free / f64::from(rows - 1), STEP) } else { room.spacings[1] };
            let with =
                |per_row: u32, a2: f64| self.with_grid(height, Group::grid(rows, per_row, room.spacings[0], a2), room);
            let cheaper = best.as_ref().map_or(u32::MAX, |it| it.0 / cost(rows, 1));
            let most = most_in_a_row(&self.node.fastener, rows).min(cheaper);
            if most >= 2 && passes(&with(most, widest)) {
                let per_row = 1 + fewest(most - 1, &|more| passes(&with(more + 1, widest)));
                let tight = Some(with(per_row, room.spacings[1])).filter(passes);
                best = Some((cost(rows, per_row), tight.unwrap_or_else(|| with(per_row, widest))));
            }
        }
        best.map(|it| it.1)
    }

    fn with_grid(&self, height: f64, group: Group, room: Room) -> NodeMember {
        let old = &self.node.members[self.k];
        let (behind, end) = (f64::from(group.per_row - 1) * room.spacings[0] / 2.0, round_up(room.end, 1.0));
        NodeMember {
            height,
            group,
            end: old.end.map(|_| round_up(behind + end, STEP)),
            end_distance: (old.end.is_none() && !old.through).then_some(end),
            ..old.clone()
        }
    }
}
