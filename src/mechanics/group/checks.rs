//! All checks of a connection: the sweep over its combinations, and the working of one.

use super::reversal;
use super::singly::Singly;
use crate::formula::Number;
use crate::mechanics::fastening::checks::Id;
use crate::mechanics::fastening::stack::Stack;
use crate::mechanics::fastening::survey::Peaks;
use crate::mechanics::fastening::tags::Roman;
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::statics::{Statics, higher};
use crate::mechanics::geometry::parts::Load;
use crate::mechanics::ids::{FAILURES, FASTENER, FASTENER_SHEAR, Failure};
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
pub fn all(statics: &Statics<f64>, stack: &Stack<f64>) -> (Vec<Check>, Peaks) {
    let (joint, singly) = (statics.joint, Singly::new(statics));
    let mut peaks = stack.survey(&Forces::on_group(statics));
    if let Some((peak, opposing)) = reversal::peak(statics, stack) {
        peaks.offer(Id::Reversal, peak.utilisation, peak.load);
        if peaks.of(Id::Reversal) == Some(peak) {
            peaks.opposing = opposing;
        }
    }
    let mut checks = peaks.checks();
    for (plane, parts) in joint.layers.windows(2).enumerate() {
        let (id, [a, b]) = (Id::Plane(plane).key(), [0, 1].map(|i| parts[i].index() + 1));
        if let Some(check) = checks.iter_mut().find(|check| check.id == id) {
            check.title =
                msg!("Scherfuge {} (Bauteile {} und {})", "Shear plane {} (members {} and {})", Roman(plane), a, b);
        }
    }
    let alone = t!("Einzelner Stift unter Kraft und Moment", "One fastener under force and moment");
    checks.extend(singly.peak(&stack.rules).map(|peak| Check::new(FASTENER, alone, peak)));
    let sheared = t!("Abscheren des Stifts", "Shear of the fastener");
    checks.extend(singly.shear_peak(stack.rules.annex).map(|peak| Check::new(FASTENER_SHEAR, sheared, peak)));
    for member in 0..joint.members.len() {
        let Some(body) = Body::new(statics, stack, member) else { continue };
        let mut peaks = [Peak::NONE; FAILURES.len()];
        sweep(
            &joint.loads,
            |situation| body.resistances(stack, situation),
            |row, r, _| {
                body.check(statics, &stack.rules, r, &joint.loads[row], |failure, value| {
                    peaks[failure as usize].offer(value, row)
                })
            },
        );
        let check = |((failure, ..), peak): ((Failure, _, _), Peak)| {
            Some(Check::new(failure.id(member), failure.title(joint, member), peak.found()?))
        };
        checks.extend(FAILURES.into_iter().zip(peaks).filter_map(check));
    }
    (checks, peaks)
}

/// One check under its governing combination.
pub fn one<N: Number>(plain: &Statics<f64>, rules: &Rules, check: &Check) -> Option<N> {
    let (joint, row) = (plain.joint, check.load?);
    let (load, stack) = (joint.loads.get(row)?, Stack::<N>::new(joint.assembly(plain.layout), rules)?);
    match (check.id.as_str(), Failure::of(&check.id)) {
        (FASTENER, _) => Singly::new(plain).utilisation(rules, row),
        (FASTENER_SHEAR, _) => Singly::new(plain).shear(rules.annex, row),
        (id, None) if id == Id::Reversal.key() => {
            let in_planes = stack.utilisation(&Forces::on_group(plain), check);
            reversal::utilisation(plain, &stack, row).into_iter().chain(in_planes).reduce(higher)
        }
        (_, None) => stack.utilisation(&Forces::on_group(plain), check),
        (_, Some((wanted, member))) => {
            let (statics, mut result) = (Statics::<N>::new(joint, plain.layout), None);
            let body = Body::new(&statics, &stack, Some(member).filter(|&it| it < joint.members.len())?)?;
            body.check(&statics, rules, &body.resistances(&stack, load.case.situation()), load, |failure, value| {
                if failure == wanted {
                    result = Some(result.map_or(value, |known| higher(known, value)));
                }
            });
            result
        }
    }
}
