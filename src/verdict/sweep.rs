//! Finds the governing combination of each check.

use crate::loads::Combination;
use crate::progress;
use crate::standards::duration::Situation;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    pub utilisation: f64,
    pub load: usize,
}

impl Peak {
    /// Before any combination has been offered.
    pub const NONE: Self = Self { utilisation: f64::NEG_INFINITY, load: 0 };

    /// The first of equals governs. A NaN stays, so that it is noticed.
    #[inline(always)]
    pub fn offer(&mut self, utilisation: f64, load: usize) {
        if utilisation > self.utilisation || utilisation.is_nan() {
            *self = Self { utilisation, load };
        }
    }

    pub fn found(self) -> Option<Self> {
        (self != Self::NONE).then_some(self)
    }
}

/// Keeps the higher peak of each check, in the order in which the checks first come.
pub(crate) fn merge<Id: PartialEq>(peaks: &mut Vec<(Id, Peak)>, more: impl IntoIterator<Item = (Id, Peak)>) {
    for (id, peak) in more {
        match peaks.iter_mut().find(|known| known.0 == id) {
            Some(known) => known.1.offer(peak.utilisation, peak.load),
            None => peaks.push((id, peak)),
        }
    }
}

/// Visits each combination that is switched on, with its row and the resistances for its situation.
/// Those are worked out once for each duration, and again only where a row overrides k_mod.
#[inline(always)]
pub fn sweep<F, R>(
    loads: &[Combination<F>],
    resistances: impl Fn(Situation) -> R,
    mut visit: impl FnMut(usize, &R, &F),
) {
    let mut known: [Option<(Option<f64>, R)>; 12] = Default::default();
    for (chunk, first) in loads.chunks(progress::ROWS).zip((0..).step_by(progress::ROWS)) {
        progress::at_row(first, loads.len());
        for (row, load) in (first..).zip(chunk).filter(|(_, load)| load.case.enabled) {
            let situation = load.case.situation();
            let slot = &mut known[situation.duration as usize * 2 + usize::from(situation.accidental)];
            let resistance = match slot {
                Some((k_mod, resistance)) if *k_mod == situation.k_mod => resistance,
                _ => &mut slot.insert((situation.k_mod, resistances(situation))).1,
            };
            visit(row, resistance, &load.forces);
        }
    }
}
