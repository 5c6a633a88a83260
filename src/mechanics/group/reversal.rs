//! The fasteners and their rows under forces that are raised because they reverse.

use super::singly::Singly;
use crate::formula::Number;
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::reversal::can_alternate;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::opposites::Opposites;
use crate::mechanics::forces::statics::{Statics, higher};
use crate::mechanics::timber::checks::Timber;
use crate::verdict::{Peak, sweep};

/// `None` if nothing takes both signs.
fn opposites(statics: &Statics<f64>) -> Option<Opposites> {
    let (joint, entered) = (statics.joint, statics.joint.members.len() - 1);
    let mut opposites = Opposites::new(entered);
    for (row, load) in
        joint.loads.iter().enumerate().filter(|(_, it)| it.case.enabled && can_alternate(it.case.duration))
    {
        for member in 0..entered {
            let action = statics.action(member, load);
            for (part, value) in action.floor.noticed([action.n, action.v, action.m]).into_iter().enumerate() {
                value.into_iter().for_each(|value| opposites.offer(member, part, value, row));
            }
        }
    }
    (!opposites.is_empty()).then_some(opposites)
}

/// With the rows whose forces oppose those of the one that governs.
pub fn peak(plain: &Statics<f64>, stack: &Stack<f64>) -> Option<(Peak, Vec<usize>)> {
    let (joint, opposites, mut peak) = (plain.joint, opposites(plain)?, Peak::NONE);
    let statics = plain.under_reversal(&opposites);
    for check in stack.survey(&Forces::on_group(&statics)).checks() {
        peak.offer(check.utilisation, check.load?);
    }
    Singly::new(&statics).peak(&stack.rules).into_iter().for_each(|it| peak.offer(it.utilisation, it.load));
    for timber in (0..joint.members.len()).filter_map(|member| Timber::new(&statics, stack, member)) {
        sweep(
            &joint.loads,
            |situation| timber.resistances(stack, situation),
            |row, resistances, _| {
                if statics.is_on(&joint.loads[row]) {
                    peak.offer(timber.row(&statics, resistances, &joint.loads[row]), row);
                }
            },
        );
    }
    let mut opposing: Vec<usize> = statics.opposing_rows(&joint.loads[peak.found()?.load]).collect();
    opposing.sort_unstable();
    opposing.dedup();
    Some((peak, opposing))
}

/// `None` if nothing is raised in this row.
pub fn utilisation<N: Number>(plain: &Statics<f64>, stack: &Stack<N>, row: usize) -> Option<N> {
    let (load, opposites) = (&plain.joint.loads[row], opposites(plain)?);
    let raised = Some(plain.under_reversal(&opposites)).filter(|it| it.is_on(load))?;
    let (statics, group) = (raised.to::<N>(), stack.highest(&Forces::on_group(&raised), row, &mut Loaded::new()));
    let alone = raised.has_moment(load).then(|| Singly::new(&raised).utilisation(&stack.rules, row)).flatten();
    let timbers = (0..plain.joint.members.len()).filter_map(|member| Timber::new(&statics, stack, member));
    let rows = timbers.map(|timber| timber.row(&statics, &timber.resistances(stack, load.case.situation()), load));
    group.into_iter().chain(alone).chain(rows).reduce(higher)
}
