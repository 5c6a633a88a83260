//! A node that passes cold, with the timber and the protection that a fire asks for.

use super::{sized, wording};
use crate::joints::Suggestion;
use crate::joints::fasteners::fire::remedies::{self, Growth, Remedy};
use crate::joints::node::input::Node;
use crate::joints::node::limb::Limb;
use crate::joints::node::shapes::Shapes;
use crate::mechanics::fire::input::Fire;
use crate::standards::annex::Rules;

/// Longer ends move the groups outwards, where their levers are longer. The cold node may need a reserve for that.
const RESERVES: [f64; 3] = [1.0, 0.75, 0.5];

/// `first` is the best cold node. `None` where the fire has no remedy.
pub fn suggestions(entered: &Node, first: &Node, fire: Fire, rules: &Rules, target: f64) -> Option<Vec<Suggestion>> {
    let mut found: Vec<Remedy<Node>> = Vec::new();
    for reserve in RESERVES {
        let Ok(base) = sized(first.clone(), rules, reserve * target) else { break };
        let group = Limb::unloaded(&base, &Shapes::of(&base)?, 0).main;
        let mut more = remedies::all(&group, fire, rules, target, &|growth, fire| protected(&base, growth, fire));
        more.retain(|it| found.iter().all(|known| known.is_covered() != it.is_covered()));
        found.extend(more);
        if found.iter().any(|it| it.is_covered() == fire.cover.is_some()) {
            break;
        }
    }
    found.sort_by_key(Remedy::is_covered);
    let worded = |it: &Remedy<Node>| {
        let mut sizes = wording::suggestion(entered, &it.joint);
        sizes.set("width", it.joint.width);
        it.joint.fastener.length.into_iter().for_each(|length| sizes.set("fastener.length", length));
        it.suggestion(sizes)
    };
    Some(Vec::from_iter(found.iter().map(worded))).filter(|all| !all.is_empty())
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
