//! All checks of a connection: the sweep over its combinations, and the working of one.

use super::reversal;
use super::singly::Singly;
use crate::formula::Number;
use crate::mechanics::fastening::capacity::checks::Id;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::sweep::peaks::Peaks;
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::statics::{Statics, higher};
use crate::mechanics::geometry::parts::Load;
use crate::mechanics::ids::{CheckId, FAILURES, Failure};
use crate::mechanics::plate::checks::{self as plate, Plate};
use crate::mechanics::timber::checks::{self as timber, Timber};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::verdict::{Check, Peak, sweep};

/// A panel has no checks of its own.
pub enum Body<'a, N> {
    Timber(Timber<'a, N>),
    Plate(Plate<'a, N>),
}

enum Resistances<N> {
    Timber(timber::Resistances<N>),
    Plate(plate::Resistances<N>),
}

impl<'a, N: Number> Body<'a, N> {
    pub fn new(statics: &Statics<'a, N>, stack: &Stack<N>, member: usize) -> Option<Self> {
        Timber::new(statics, stack, member).map(Self::Timber).or_else(|| Plate::new(statics, member).map(Self::Plate))
    }

    fn resistances(&self, stack: &Stack<N>, situation: Situation) -> Resistances<N> {
        match self {
            Self::Timber(timber) => Resistances::Timber(timber.resistances(stack, situation)),
            Self::Plate(plate) => Resistances::Plate(plate.resistances(stack, situation)),
        }
    }

    fn check(
        &self,
        statics: &Statics<'a, N>,
        rules: &Rules,
        r: &Resistances<N>,
        load: &Load,
        found: impl FnMut(Failure, N),
    ) {
        match (self, r) {
            (Self::Timber(timber), Resistances::Timber(r)) => timber.check(statics, rules.annex, r, load, found),
            (Self::Plate(plate), Resistances::Plate(r)) => plate.check(statics, r, load, found),
            _ => {}
        }
    }
}

/// Every check, and what the sweep over the stack found besides.
pub fn all(statics: &Statics<f64>, stack: &Stack<f64>) -> (Vec<(CheckId, Peak)>, Peaks) {
    let (joint, singly) = (statics.joint, Singly::new(statics));
    let mut peaks = stack.survey(&Forces::on_group(statics));
    if let Some((peak, opposing)) = reversal::peak(statics, stack) {
        peaks.offer(Id::Reversal, peak.utilisation, peak.load);
        if peaks.of(Id::Reversal) == Some(peak) {
            peaks.opposing = opposing;
        }
    }
    let mut checks = Vec::from_iter(peaks.listed().map(|(id, peak)| (CheckId::Stack(id), peak)));
    checks.extend(singly.peak(&stack.rules).map(|peak| (CheckId::Fastener, peak)));
    checks.extend(singly.shear_peak(&stack.rules).map(|peak| (CheckId::FastenerShear, peak)));
    checks.extend((0..joint.members.len()).flat_map(|member| of_member(statics, stack, member)));
    (checks, peaks)
}

pub fn of_member(statics: &Statics<f64>, stack: &Stack<f64>, member: usize) -> Vec<(CheckId, Peak)> {
    let Some(body) = Body::new(statics, stack, member) else { return Vec::new() };
    let (loads, mut peaks) = (&statics.joint.loads, [Peak::NONE; FAILURES.len()]);
    sweep(
        loads,
        |situation| body.resistances(stack, situation),
        |row, r, _| {
            body.check(statics, &stack.rules, r, &loads[row], |failure, value| {
                peaks[failure as usize].offer(value, row)
            })
        },
    );
    FAILURES.iter().zip(peaks).filter_map(|(it, peak)| Some((CheckId::Member(it.0, member), peak.found()?))).collect()
}

/// One check under its governing combination.
pub fn one<N: Number>(plain: &Statics<f64>, rules: &Rules, check: &Check) -> Option<N> {
    let (joint, row) = (plain.joint, check.load?);
    let (load, stack) = (joint.loads.get(row)?, Stack::<N>::new(joint.assembly(plain.layout), rules)?);
    match CheckId::of(joint, check)? {
        CheckId::Fastener => Singly::new(plain).utilisation(rules, row),
        CheckId::FastenerShear => Singly::new(plain).shear(rules, row),
        CheckId::Stack(Id::Reversal) => {
            let in_planes = stack.utilisation(&Forces::on_group(plain), check);
            reversal::utilisation(plain, &stack, row).into_iter().chain(in_planes).reduce(higher)
        }
        CheckId::Stack(_) => stack.utilisation(&Forces::on_group(plain), check),
        CheckId::Member(wanted, member) => {
            let (statics, mut result) = (Statics::<N>::new(joint, plain.layout), None);
            let body = Body::new(&statics, &stack, member)?;
            body.check(&statics, rules, &body.resistances(&stack, load.case.situation()), load, |failure, value| {
                if failure == wanted {
                    result = Some(result.map_or(value, |known| higher(known, value)));
                }
            });
            result
        }
    }
}
