//! A kind's checks, written once for both number types: swept for the governing combinations, or traced for one.

use super::{Check, Peak, sweep};
use crate::formula::{Traced, Working, trace};
use crate::loads::Combination;
use crate::standards::duration::Situation;
use crate::text::Text;

/// All that no combination changes.
pub(crate) trait Checks<N> {
    type Forces;
    type Resistances;

    fn resistances(&self, situation: Situation) -> Self::Resistances;

    /// Hands each utilisation that applies to `found`, with its place in the kind's list of checks.
    fn check(&self, resistances: &Self::Resistances, forces: &Self::Forces, found: impl FnMut(usize, N));

    /// Each check of `list` that applies, under its governing combination.
    fn governing<const COUNT: usize>(
        &self,
        loads: &[Combination<Self::Forces>],
        list: &[(&str, Text); COUNT],
    ) -> Vec<Check>
    where
        N: Into<f64>,
    {
        let mut peaks = [Peak::NONE; COUNT];
        sweep(
            loads,
            |situation| self.resistances(situation),
            |row, resistances, forces| self.check(resistances, forces, |i, value| peaks[i].offer(value.into(), row)),
        );
        list.iter().zip(peaks).filter_map(|(&(id, title), peak)| Some(Check::new(id, title, peak.found()?))).collect()
    }
}

/// The working of one check of `list`, under its governing combination.
pub(crate) fn traced<M: Checks<Traced>>(
    model: impl FnOnce() -> Option<M>,
    loads: &[Combination<M::Forces>],
    list: &[(&str, Text)],
    check: &Check,
) -> Working {
    trace(|| {
        let mut results = Vec::new();
        if let Some((model, load)) = model().zip(check.load.and_then(|row| loads.get(row))) {
            model.check(&model.resistances(load.case.situation()), &load.forces, |i, value| {
                results.extend((list[i].0 == check.id).then_some(value));
            });
        }
        results
    })
}
