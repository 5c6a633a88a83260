//! The shortest pattern that passes. A few more fasteners at a close spacing often halve a joint's length.

use super::patterns::spacings;
use super::room::{Ends, STEP};
use super::search::Search;
use crate::drawing::Point;
use crate::joints::connection::drawn::reach;
use crate::joints::connection::input::Connection;
use crate::joints::fewest;
use crate::mechanics::geometry::parts::Group;

impl Connection {
    /// From the end of the timber that the rows follow to the innermost fastener.
    pub(super) fn length(&self) -> f64 {
        let lead = self.members.iter().min_by_key(|it| (!it.material.is_timber(), it.end.is_none()));
        let (places, grain) = (self.group.places(), Point::heading(lead.map_or(0.0, |it| it.angle)));
        reach(&places, grain) + lead.and_then(|it| it.end).unwrap_or_else(|| reach(&places, -grain))
    }

    /// The shorter goes first; of equals, the one with fewer fasteners. A sheet's edge is as long as it is.
    pub(super) fn bulk(&self) -> (u64, u64) {
        let has_sheet = self.members.iter().any(|it| it.material.panel().is_some());
        (if has_sheet { 0 } else { self.length().round() as u64 }, self.group.count())
    }
}

impl Search<'_> {
    /// `known` passes, and has the fewest fasteners. No grid with more than `most` is tried.
    pub fn shortest(&self, joint: &Connection, known: &Connection, most: u64) -> Connection {
        let mut best = known.clone();
        let counts = known.group.count()..=most;
        for groups in self.demands.grids(joint).flatten().filter(|it| counts.contains(&it[0].count())) {
            let mut across: Vec<f64> = groups.iter().map(|it| spacings(it)[1]).collect();
            across.sort_by(f64::total_cmp);
            across.dedup();
            let [least, widest] = [&groups[0], &groups[groups.len() - 1]].map(|it| spacings(it)[0]);
            for a2 in across {
                let spaced =
                    |i: u32| Group { a1: Some(least + STEP * f64::from(i)), a2: Some(a2), ..groups[0].clone() };
                let is_better = |grid: &Group| {
                    self.demands.fits(joint, grid)
                        && self.demands.arranged(joint, grid.clone(), Ends::Least).bulk() < best.bulk()
                };
                let grids: Vec<Group> =
                    (0..=((widest - least) / STEP) as u32).map(spaced).take_while(is_better).collect();
                best = self.closest_spaced(joint, &grids).filter(|it| it.bulk() < best.bulk()).unwrap_or(best);
            }
        }
        best
    }

    /// Of grids that differ in a rising a₁. A wider spacing helps, so the last tells whether any passes.
    fn closest_spaced(&self, joint: &Connection, grids: &[Group]) -> Option<Connection> {
        self.with_group(joint, grids.last()?)?;
        let first = fewest(grids.len() as u32, &|number| self.with_group(joint, &grids[number as usize - 1]).is_some());
        self.with_group(joint, &grids[first as usize - 1])
    }
}
