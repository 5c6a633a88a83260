//! A node that passes cold, with the timber and the protection that a fire asks for.

use super::{PLATES, wording};
use crate::joints::Suggestion;
use crate::joints::fasteners::fire::remedies::{self, Growth};
use crate::joints::node::input::Node;
use crate::joints::node::limb::Limb;
use crate::joints::node::shapes::Shapes;
use crate::mechanics::fire::input::Fire;
use crate::standards::annex::Rules;

/// `None` where the fire has no remedy.
pub fn suggestions(entered: &Node, base: &Node, fire: Fire, rules: &Rules, target: f64) -> Option<Vec<Suggestion>> {
    let group = Limb::unloaded(base, &Shapes::of(base)?, 0).main;
    // Longer ends give the plates a longer free length.
    let thicker = PLATES.into_iter().filter(|&it| it > base.plates.thickness).step_by(2).take(2);
    let found = [base.plates.thickness].into_iter().chain(thicker).find_map(|thickness| {
        let mut base = base.clone();
        base.plates.thickness = thickness;
        Some(remedies::all(&group, fire, rules, target, &|growth, fire| protected(&base, growth, fire)))
            .filter(|all| !all.is_empty())
    })?;
    let worded = |it: &remedies::Remedy<Node>| {
        let mut sizes = wording::suggestion(entered, &it.joint);
        sizes.set("width", it.joint.width);
        it.joint.fastener.length.into_iter().for_each(|length| sizes.set("fastener.length", length));
        it.suggestion(sizes)
    };
    Some(found.iter().map(worded).collect())
}

fn protected(base: &Node, growth: Growth, fire: Fire) -> Node {
    let mut node = Node { fire: Some(fire), width: base.width + growth.width, ..base.clone() };
    node.fastener.length.iter_mut().for_each(|length| *length += growth.width);
    for member in &mut node.members {
        member.height += growth.depth;
        member.end.iter_mut().chain(&mut member.end_distance).for_each(|end| *end += growth.end);
    }
    node
}
