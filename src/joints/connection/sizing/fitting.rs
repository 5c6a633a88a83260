//! Makes the grid follow the members and the members follow the grid, so that nobody needs trigonometry.

use super::patterns::{alignments, spacings};
use super::room::{Demands, Ends, STEP};
use crate::drawing::Point;
use crate::joints::connection::drawn::reach;
use crate::joints::connection::input::Connection;
use crate::joints::{DEPTH_STEP, Loaded, round_down, round_up};
use crate::mechanics::fastening::parts::assembly::LAYER_LIMIT;
use crate::mechanics::geometry::parts::{Edge, FASTENER_LIMIT, Group, MEMBER_LIMIT};
use crate::standards::annex::Rules;

impl Connection {
    /// Whether the least distances can be told. The fasteners may well lie outside the members.
    pub(in crate::joints::connection) fn can_be_fitted(&self) -> bool {
        let members = self.members.len();
        (2..=MEMBER_LIMIT).contains(&members)
            && self.layers.len() <= LAYER_LIMIT
            && self.layers.iter().all(|part| part.index() < members)
            && (0..members).all(|k| self.parts_of(k).next().is_some())
            && self.fastener.kind.diameters().admits(self.fastener.diameter)
            && (1..=FASTENER_LIMIT as u64).contains(&self.group.count())
    }

    /// With the combinations of the load cases, whose directions are the same under either annex.
    fn demands(&self) -> Demands {
        let mut combined = self.clone();
        <dyn Loaded>::combine(&mut combined, self, &Rules::default());
        Demands::new(&combined)
    }

    /// The grid keeps its counts and follows the grains; then the ends follow the grid.
    pub(in crate::joints::connection) fn fit_grid(&mut self) {
        let (demands, mut grid) = (self.demands(), self.aligned());
        let tight =
            demands.tightest_fitting(self, &grid).or_else(|| demands.tight(self, &grid, STEP).into_iter().next());
        if let Some(tight) = tight {
            // Each spacing stays as near to the entered one as the rules and the members allow.
            let mut fitted = tight.clone();
            for (axis, entered) in spacings(&grid).into_iter().enumerate() {
                let (least, spare) = (spacings(&fitted)[axis], demands.spare(self, &fitted));
                let widest = spare.map_or(least, |it| round_down(least * it[axis], STEP));
                *[&mut fitted.a1, &mut fitted.a2][axis] = Some(entered.min(widest).max(least));
            }
            if !demands.fits(self, &grid) {
                grid = if demands.keeps_spacings(self, &fitted) { fitted } else { tight };
            }
        }
        *self = demands.arranged(self, grid, Ends::Least);
    }

    /// A grid that already follows two of the members keeps to those.
    fn aligned(&self) -> Group {
        let (grid, all) = (&self.group, alignments(&self.members));
        let follows = |direction: f64, angle: f64| Point::heading(direction - angle).y.abs() < 1e-6;
        let directions = |it: &Group| [it.angle, it.angle + it.skew.unwrap_or(90.0)];
        let [rows, columns] = directions(grid);
        let is_same =
            |[a, b]: [f64; 2]| follows(rows, a) && follows(columns, b) || follows(rows, b) && follows(columns, a);
        let crosses = self.members.iter().any(|it| !follows(all[0].angle, it.angle));
        match all.iter().any(|it| is_same(directions(it))) && (crosses || follows(rows, all[0].angle)) {
            true => grid.clone(),
            false => Group { angle: all[0].angle, skew: all[0].skew, ..grid.clone() },
        }
    }

    pub(in crate::joints::connection) fn shorten_end(&mut self, member: usize) {
        self.set_end(member, Some(self.demands().end(self, member, &self.group.places(), Ends::Least)));
    }

    /// Aligns the grid, and gives every member the least depth and end that hold it.
    /// `known` has a member's distance by its symbol, where that is given.
    pub(in crate::joints) fn assume_sizes(&mut self, known: impl Fn(usize, &str) -> Option<f64>) {
        let (demands, aligned) = (self.demands(), &alignments(&self.members)[0]);
        self.group = Group { angle: aligned.angle, skew: aligned.skew, ..self.group.clone() };
        if self.group.a2.is_none() && self.group.rows > 1 {
            let least = demands.tight(self, &self.group, STEP).first().and_then(|it| it.a2).unwrap_or(STEP);
            let mut wider = (0..40).map(|i| least + STEP * f64::from(i));
            let keeps = |a2: &f64| demands.keeps_spacings(self, &Group { a2: Some(*a2), ..self.group.clone() });
            self.group.a2 = wider.find(keeps).or(Some(least));
        }
        let places = self.group.places();
        for (k, limits) in demands.members.iter().enumerate() {
            let (grain, least_end) =
                (Point::heading(self.members[k].angle), demands.end(self, k, &places, Ends::Least));
            let (member, half) = (&mut self.members[k], reach(&places, grain.left()));
            let tenths = |length: f64| (length * 10.0 - 1e-6).ceil() / 10.0;
            member.end = Some(known(k, limits.end.0).map_or(least_end, |it| tenths(reach(&places, -grain) + it)));
            let [right, left] = limits.edges.map(|(symbol, least)| known(k, symbol).unwrap_or(least));
            if Edge::BOTH.iter().any(|&edge| known(k, limits.edges[edge as usize].0).is_some()) {
                member.offset = (left - right) / 2.0;
                member.height = tenths(2.0 * half + left + right).max(10.0);
            } else {
                member.height = round_up(2.0 * (half + left.max(right)), DEPTH_STEP);
            }
            member.assumed = true;
        }
    }
}
