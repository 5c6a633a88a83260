//! The joint to scale: its elevation, with the check that is opened, and the section along one fastener.

mod dimensions;

mod failure;

mod elevation;

use crate::drawing::Sketch;
use crate::joints::fasteners::section;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::group::singly::Singly;
use crate::mechanics::ids::CheckId;
use crate::verdict::{Check, Verdict};
use failure::Opened;

pub fn all(statics: &Statics<f64>, stack: &Stack<f64>, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
    let opened = chosen.and_then(|check| Opened::new(statics, stack, check));
    let elevation = elevation::draw(statics, stack, verdict, opened.as_ref());
    [elevation].into_iter().chain(opened.map(|opened| cut(&opened))).collect()
}

/// Under a moment it runs through the governing fastener, unless the check is one of the whole group.
fn cut(Opened { statics, stack, id, row, .. }: &Opened) -> Sketch {
    let (joint, singly) = (statics.joint, Singly::new(statics));
    let members: Vec<usize> = joint.layers.iter().map(|part| part.index()).collect();
    let is_alone = statics.has_moment(&joint.loads[*row]) && !matches!(id, CheckId::Stack(_));
    let alone = is_alone.then(|| singly.governing(&stack.rules, *row).zip(Stack::new(joint.single(), &stack.rules)));
    let (stack, loaded) = match &alone {
        Some(Some((fastener, one))) => (one, one.loaded_in_full(&singly.forces, singly.forces.row_of(*row, *fastener))),
        _ => (*stack, stack.loaded_in_full(&Forces::on_group(statics), *row)),
    };
    section::draw_members(stack, &loaded, &members)
}
