//! Groups, cuts and plates that pass, for the entered diameter and its neighbours: the lightest plate first.

mod groups;

mod wording;

mod fire;

use super::checks::ids::NodeCheck;
use super::input::Node;
use super::shapes::Shapes;
use crate::joints::fasteners::sizes::neighbours;
use crate::joints::{Suggestion, round_up, try_out};
use crate::standards::annex::Rules;
use crate::standards::steel::THICKEST;
use crate::verdict::Verdict;
use groups::Search;

const OFFERED: usize = 3;
/// In mm, as plates are sold.
const PLATES: [f64; 9] = [6.0, 8.0, 10.0, 12.0, 15.0, 20.0, 25.0, 30.0, THICKEST];

pub fn suggestions(node: &Node, rules: &Rules, target: f64) -> Vec<Suggestion> {
    let found = cold(&Node { fire: None, ..node.clone() }, rules, target);
    let in_fire = node.fire.and_then(|fire| fire::suggestions(node, found.first()?, fire, rules, target));
    in_fire.unwrap_or_else(|| found.iter().take(OFFERED).map(|new| wording::suggestion(node, new)).collect())
}

fn cold(node: &Node, rules: &Rules, target: f64) -> Vec<Node> {
    // A hole that was entered belongs to its diameter.
    let others = neighbours(&node.fastener).into_iter().filter(|_| node.plates.hole.is_none());
    let sized = [node.fastener.clone()]
        .into_iter()
        .chain(others)
        .map(|fastener| sized(Node { fastener, ..node.clone() }, rules, target));
    let (passing, closest): (Vec<_>, Vec<_>) = sized.partition(Result::is_ok);
    let mut found = Vec::from_iter(passing.into_iter().flatten());
    found.sort_by(|a, b| {
        (growth(node, a), a.steel_mass())
            .partial_cmp(&(growth(node, b), b.steel_mass()))
            .unwrap_or(std::cmp::Ordering::Equal)
    });
    if found.is_empty() {
        found.extend(closest.into_iter().find_map(Result::err).map(|it| *it));
    }
    found
}

/// How many timbers have had to grow.
fn growth(old: &Node, new: &Node) -> usize {
    old.members.iter().zip(&new.members).filter(|(old, new)| old.height != new.height).count()
}

impl Node {
    /// Of the slotted-in plates, in kg.
    fn steel_mass(&self) -> f64 {
        Shapes::of(self).map_or(f64::INFINITY, |it| {
            it.plate.area() * self.plates.thickness * f64::from(self.plates.count) * 7.85e-6
        })
    }
}

/// Fails with the node that comes closest. Thicker plates leave less timber, so the groups may have to follow them.
fn sized(mut node: Node, rules: &Rules, target: f64) -> Result<Node, Box<Node>> {
    node.plates.outline = None;
    node.members.iter_mut().filter(|member| !member.through).for_each(|member| member.distance = None);
    let mut closest = None;
    for assumed in [node.plates.thickness.min(12.0), 20.0] {
        let mut trial = node.clone();
        trial.plates.thickness = assumed;
        // A timber is cut to those after it, which therefore come first.
        for k in (0..node.members.len()).rev() {
            match (Search { node: &trial, k, rules, target }).member() {
                Some(member) => trial.members[k] = member,
                None => return Err(closest.unwrap_or(Box::new(trial))),
            }
        }
        if let Some(found) =
            PLATES.into_iter().find_map(|thickness| with_plates(trial.clone(), thickness, rules, target))
        {
            return Ok(found);
        }
        closest = Some(Box::new(trial));
    }
    Err(closest.unwrap_or(Box::new(node)))
}

/// With the least fillets and the thinnest base, if it then passes.
fn with_plates(mut node: Node, thickness: f64, rules: &Rules, target: f64) -> Option<Node> {
    node.plates.thickness = thickness;
    let mut verdict = try_out(&node, rules)?;
    if let Some(base) = &mut node.base {
        let excess = |id: NodeCheck| verdict.check(&id.key()).map(|check| check.utilisation / target);
        base.weld = excess(NodeCheck::Weld).map_or(base.weld, |it| round_up(base.weld * it, 1.0).max(3.0));
        let least = excess(NodeCheck::BaseBending).map_or(base.thickness, |it| base.thickness * it.sqrt());
        // A fillet is no thicker than the plate that it joins.
        base.thickness =
            PLATES.into_iter().find(|&it| it >= least.max(thickness)).filter(|_| base.weld <= thickness)?;
        verdict = try_out(&node, rules)?;
    }
    is_within(&verdict, target).then_some(node)
}

fn is_within(verdict: &Verdict, target: f64) -> bool {
    verdict.passed() && verdict.utilisation() <= target
}
