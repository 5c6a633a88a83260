//! The methods side by side, the planes, their modes, and the least spacings.

use super::conditions::demands;
use super::forces::LayerForces;
use super::input::DowelJoint;
use super::validation;
use crate::form::Form;
use crate::formula::Unit;
use crate::joints::Loaded as _;
use crate::joints::fasteners;
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::standards::annex::Rules;
use crate::standards::spacing::SPACINGS;
use crate::text::Message;
use crate::verdict::{Check, Printed, Table, Verdict};

/// The checks of another input, or `None` where that is not valid.
pub fn checks_of(joint: &DowelJoint, rules: &Rules) -> Option<Verdict> {
    let form = Form::describe(|form| validation::refuse_impossible(joint, form));
    let stack = Stack::new(joint.assembly(), rules).filter(|_| form.problems.is_empty())?;
    Some(Verdict { checks: stack.survey(&LayerForces::new(joint)).checks(), ..Verdict::default() })
}

pub fn methods(joint: &DowelJoint, rules: &Rules, verdict: &Verdict) -> Table {
    fasteners::tables::methods(joint.method, verdict, |method| {
        checks_of(&DowelJoint { method, ..joint.clone() }, rules)
    })
}

pub fn planes_and_modes(
    joint: &DowelJoint,
    stack: &Stack<f64>,
    loaded: &Loaded<f64>,
    check: &Check,
    row: usize,
) -> [Table; 2] {
    let mut tables = fasteners::tables::planes_and_modes(stack, loaded, check, joint.actions().title(row));
    if let Some(layer) = joint.balancing() {
        let (grain, force) = (crate::drawing::Point::heading(joint.layers[layer].angle), loaded.layers[layer] * 1e3);
        tables[0].remarks.push(msg!(
            "Lage {} gleicht aus mit N = {} und V = {}.",
            "Layer {} takes the balance with N = {} and V = {}.",
            layer + 1,
            Unit::Force.show(grain.dot(force)),
            Unit::Force.show(grain.cross(force))
        ));
    }
    tables
}

pub fn spacings(joint: &DowelJoint) -> Option<Table> {
    let head =
        [msg!("Lage", "Layer")].into_iter().chain(SPACINGS.map(|(_, quantity)| Message::symbol(quantity.symbol)));
    let mut table = Table::new(t!("Mindestabstände in mm", "Minimum spacings in mm"), head.collect());
    table.printed = Printed::Always;
    let mut groups: Vec<(Vec<Message>, [f64; 6])> = Vec::new();
    for demand in demands(joint) {
        let required = demand.required.map(|length| (length * 10.0 - 1e-4).ceil() / 10.0);
        match groups.iter_mut().find(|group| group.1 == required) {
            Some(group) => group.0.push((demand.layer + 1).into()),
            None => groups.push((vec![(demand.layer + 1).into()], required)),
        }
    }
    for (layers, required) in groups {
        table.row(
            false,
            [Message::list(layers, "; ")]
                .into_iter()
                .chain(required.map(|it| if it > 0.0 { it.into() } else { "–".into() }))
                .collect(),
        );
    }
    table.remarks.push(msg!(
        "a_1 längs und a_2 quer zur Faser; a_3 zum Hirnholz, a_4 zum Rand; t beansprucht, c unbeansprucht.",
        "a_1 along and a_2 across the grain; a_3 to the end, a_4 to the edge; t loaded, c unloaded."
    ));
    (!table.rows.is_empty()).then_some(table)
}
