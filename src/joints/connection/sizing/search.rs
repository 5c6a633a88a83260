//! The fewest fasteners that pass, and how far the members must grow where none do.

use super::patterns::Series;
use super::room::{Demands, Ends};
use crate::joints::connection::input::Connection;
use crate::joints::{fewest, grown, is_possible, least_growth};
use crate::mechanics::geometry::parts::{Group, Part};
use crate::mechanics::group::assessment::{Assessment, assess};
use crate::mechanics::ids::{FAILURES, Failure};
use crate::standards::annex::Rules;
use std::cell::RefCell;

const PLATES: [f64; 15] = [1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0, 35.0, 40.0];
/// A thicker plate would take too much of a nail's length.
const THICKEST_NAILED: f64 = 6.0;
/// The search ends after so many series in a row that bring the members no nearer to passing.
const PATIENCE: usize = 5;

struct Trial {
    joint: Connection,
    found: Assessment,
}

impl Trial {
    /// The conditions that another pattern or depth could mend.
    fn broken(&self) -> usize {
        self.found.verdict.broken().count() - self.found.broken_by_fastener
    }

    /// The highest utilisation among the checks of some sort; `None` stands for those of the fasteners.
    fn highest(&self, among: impl Fn(Option<Failure>) -> bool) -> f64 {
        let checks = self.found.ids.iter().zip(&self.found.verdict.checks).filter(|(id, _)| among(id.failure()));
        checks.map(|(_, check)| check.utilisation).fold(0.0, f64::max)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Size {
    Depth(usize),
    Thickness(usize),
}

pub struct Search<'a> {
    pub demands: &'a Demands,
    rules: &'a Rules,
    target: f64,
    /// Of all that were tried, the one that comes nearest to passing.
    closest: RefCell<Option<((usize, f64), Connection)>>,
}

impl<'a> Search<'a> {
    pub fn new(demands: &'a Demands, rules: &'a Rules, target: f64) -> Self {
        Self { demands, rules, target, closest: RefCell::default() }
    }

    pub fn closest(self) -> Option<Connection> {
        self.closest.into_inner().map(|it| it.1)
    }

    pub fn passes(&self, joint: &Connection) -> bool {
        self.judge(joint.clone()).is_some_and(|trial| self.accepts(&trial))
    }

    fn accepts(&self, trial: &Trial) -> bool {
        trial.broken() == 0 && trial.found.verdict.checks.iter().all(|check| check.utilisation <= self.target)
    }

    fn judge(&self, joint: Connection) -> Option<Trial> {
        let found = is_possible(&joint).then(|| joint.fastened().modelled(self.rules, assess))??;
        let trial = Trial { found, joint };
        let (miss, mut closest) = ((trial.broken(), trial.found.verdict.utilisation()), self.closest.borrow_mut());
        if closest.as_ref().is_none_or(|it| miss < it.0) {
            *closest = Some((miss, trial.joint.clone()));
        }
        Some(trial)
    }

    /// With longer ends if nothing else is in the way.
    fn try_group(&self, joint: &Connection, group: &Group) -> Option<Trial> {
        let with = |ends| self.judge(self.demands.arranged(joint, group.clone(), ends));
        let at_the_end =
            |it| matches!(it, Some(Failure::Block | Failure::PlateBlock | Failure::PlateEdge | Failure::PlateBearing));
        let trial = with(Ends::Least)?;
        match trial.highest(at_the_end) > self.target && trial.highest(|it| !at_the_end(it)) <= self.target {
            true => with(Ends::Long),
            false => Some(trial),
        }
    }

    pub fn with_group(&self, joint: &Connection, group: &Group) -> Option<Connection> {
        self.try_group(joint, group).filter(|trial| self.accepts(trial)).map(|trial| trial.joint)
    }

    /// Whether the fastener suits the holes and the layers, whatever its pattern.
    pub fn suits(&self, sized: &Connection) -> bool {
        self.judge(sized.clone()).is_some_and(|trial| trial.found.broken_by_fastener == 0)
    }

    /// The first that passes. Otherwise `least` falls to the lowest utilisation of each way to fail.
    fn first_among(
        &self,
        joint: &Connection,
        groups: &[Group],
        least: &mut [f64; FAILURES.len()],
    ) -> Option<Connection> {
        for trial in groups.iter().filter_map(|group| self.try_group(joint, group)) {
            if self.accepts(&trial) {
                return Some(trial.joint);
            }
            for (least, (failure, ..)) in least.iter_mut().zip(FAILURES) {
                *least = least.min(trial.highest(|it| it == Some(failure)));
            }
        }
        None
    }

    /// If none passes: the utilisation that some member stays above, or infinity if the fasteners are too few.
    fn fewest_in(&self, joint: &Connection, series: &[Vec<Group>]) -> Result<Connection, f64> {
        // The widest spacing suits the fasteners best, so it tells how many they must be at least.
        let carries = |number: u32| {
            let widest = series.get(number as usize - 1).and_then(|groups| self.try_group(joint, groups.last()?));
            widest.is_some_and(|it| it.highest(|it| matches!(it, None | Some(Failure::Row))) <= self.target)
        };
        let enough = &series[fewest(series.len() as u32 + 1, &carries) as usize - 1..];
        let ([shortest, longer @ ..], mut least) = (enough, [f64::INFINITY; FAILURES.len()]) else {
            return Err(f64::INFINITY);
        };
        if let Some(found) = self.first_among(joint, shortest, &mut least) {
            return Ok(found);
        }
        // A check that fails with the shortest rows and with the longest fails with those between.
        let longest = longer.last().and_then(|groups| self.first_among(joint, groups, &mut least));
        let floor = least.into_iter().fold(0.0, f64::max);
        if longest.is_none() && floor > self.target {
            return Err(floor);
        }
        longer.iter().find_map(|groups| self.first_among(joint, groups, &mut least)).ok_or(floor)
    }

    /// The fewest of each series that has any, but none with over half as many again as an earlier one.
    pub fn passing<'b>(&'b self, joint: &'b Connection) -> impl Iterator<Item = Connection> + 'b {
        let all = self.demands.circles(joint).into_iter().chain(self.demands.grids(joint));
        let (mut most, mut lowest, mut in_vain) = (u64::MAX, f64::INFINITY, 0);
        let each = all.filter(|series| !series.is_empty()).map_while(move |series: Series| {
            let found = self.fewest_in(joint, &series[..series.partition_point(|it| it[0].count() <= most)]);
            match &found {
                Ok(sized) => (most, in_vain) = (most.min(sized.group.count() * 3 / 2), 0),
                Err(floor) if *floor < 0.98 * lowest => (lowest, in_vain) = (*floor, 0),
                Err(floor) => in_vain += usize::from(floor.is_finite() || most < u64::MAX),
            }
            (in_vain < PATIENCE).then_some(found.ok())
        });
        each.flatten()
    }

    /// All sizes grow until a pattern passes. Then each shrinks as far as it can, the timbers first.
    pub fn grown(&self, joint: &Connection) -> Option<Connection> {
        let members = || 0..joint.members.len();
        let plates = || members().filter(|&k| joint.members[k].material.is_steel());
        let others = members().filter(|&k| !joint.members[k].material.is_steel());
        let sizes: Vec<Size> = others.chain(plates()).map(Size::Depth).chain(plates().map(Size::Thickness)).collect();
        let with = |steps: &[u32]| {
            let mut grown = joint.clone();
            sizes.iter().zip(steps).filter(|it| *it.1 > 0).for_each(|(&size, &steps)| grow(&mut grown, size, steps));
            grown
        };
        Some(with(&least_growth(sizes.len(), &|steps| self.passing(&with(steps)).next().is_some())?))
    }
}

fn grow(joint: &mut Connection, size: Size, steps: u32) {
    match size {
        Size::Depth(k) => joint.members[k].height = grown(joint.members[k].height, steps),
        Size::Thickness(k) => {
            let thickest = if joint.fastener.kind.has_point() { THICKEST_NAILED } else { f64::INFINITY };
            let thicken = |part: &mut Part| {
                let thicker = PLATES.into_iter().filter(|&it| it > part.thickness && it <= thickest);
                part.thickness = thicker.take(steps as usize).last().unwrap_or(part.thickness);
            };
            // A plate for which its timber is too narrow stays as it is.
            joint.within_its_width(|it| it.layers.iter_mut().filter(|part| part.index() == k).for_each(thicken)).ok();
        }
    }
}
