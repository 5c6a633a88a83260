//! A node that passes cold, with the timber and the protection that a fire asks for.

use super::{PLATES, sized, with_plates, wording};
use crate::joints::Suggestion;
use crate::joints::fasteners::fire::remedies::{self, Growth, Remedy};
use crate::joints::node::input::Node;
use crate::joints::node::limb::Limb;
use crate::joints::node::shapes::Shapes;
use crate::mechanics::fire::input::Fire;
use crate::standards::annex::Rules;

/// Longer ends move the groups outwards, where their levers and the plate's free length are longer. The cold node may
/// need a reserve for that: a share of the target, and a factor on the plate's thickness.
const RESERVES: [(f64, f64); 5] = [(1.0, 1.0), (1.0, 1.5), (0.75, 1.5), (0.5, 1.5), (0.5, 2.5)];

/// `first` is the best cold node. `None` where the fire has no remedy.
pub fn suggestions(entered: &Node, first: &Node, fire: Fire, rules: &Rules, target: f64) -> Option<Vec<Suggestion>> {
    let mut found: Vec<Remedy<Node>> = Vec::new();
    let thinnest = |node: &Node, least: f64| {
        PLATES.into_iter().filter(|&it| it >= least).find_map(|it| with_plates(node.clone(), it, rules, target))
    };
    for (share, factor) in RESERVES {
        let Ok(base) = sized(first.clone(), rules, share * target) else { break };
        let Some(base) = thinnest(&base, factor * base.plates.thickness) else { continue };
        let group = Limb::unloaded(&base, &Shapes::of(&base)?, 0).main;
        let mut more = remedies::all(&group, fire, rules, target, &|growth, fire| protected(&base, growth, fire));
        more.retain(|it| found.iter().all(|known| known.is_covered() != it.is_covered()));
        found.extend(more);
        if found.iter().any(|it| it.is_covered() == fire.cover.is_some()) {
            break;
        }
    }
    for remedy in &mut found {
        if let Some(lighter) = thinnest(&remedy.joint, 0.0) {
            remedy.joint = lighter;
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
