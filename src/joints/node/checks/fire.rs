//! A node in fire: each member as a connection. The steel between them has no rule.

use super::ids::{MemberCheck, NodeCheck, of_member};
use crate::formula::Number;
use crate::joints::node::input::Node;
use crate::joints::node::limb::Limb;
use crate::mechanics::fire::assessment::{self, LIES_BARE, STEEL};
use crate::mechanics::fire::charring::Burning;
use crate::mechanics::ids::{CheckId, Failure};
use crate::standards::annex::Rules;
use crate::verdict::{Check, Entry, Scope, Verdict};

/// Adds one member's checks, conditions and notes, and returns its entries, as those of a connection.
pub fn assess(node: &Node, limb: &Limb, k: usize, rules: &Rules, verdict: &mut Verdict) -> Vec<Entry> {
    let Some(fire) = &node.fire else { return Vec::new() };
    let (own, ids) = assessment::assess(&limb.main, limb.whole(), fire, rules);
    for (id, check) in ids.into_iter().map(|id| NodeCheck::Member(k, MemberCheck::Fire(id))).zip(own.checks) {
        verdict.checks.push(Check { id: id.key(), title: id.title(node), ..check });
    }
    own.conditions.into_iter().for_each(|it| verdict.require(&of_member(k, &it.id), it.holds, it.text));
    verdict.adopt_notes(own.notes);
    own.reach.scope
}

/// Those of the node as a whole.
pub fn entries(node: &Node, verdict: &Verdict) -> Vec<Entry> {
    let mut scope = Scope::of(verdict);
    scope.entry("fire_plate", STEEL).open_if(true, LIES_BARE);
    if node.has_contact() {
        scope.entry("fire_contact", t!("Hirnholzpressung im Brand", "compression on the end grain in fire"));
    }
    scope.reach().scope
}

pub fn utilisation<N: Number>(node: &Node, limb: &Limb, rules: &Rules, id: CheckId, row: usize) -> Option<N> {
    let joint = if id.failure() == Some(Failure::Net) { limb.whole() } else { &limb.main };
    Burning::new(joint, node.fire.as_ref()?).ok()?.utilisation(rules, id, row)
}
