//! A node in fire: each member as a connection. The steel between them has no rule.

use super::ids::{MemberCheck, NodeCheck, of_member};
use super::member::simplified;
use crate::formula::Number;
use crate::joints::node::input::{Analysis, Node};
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
    let mut scope = Scope::of(&own);
    if node.analysis == Some(Analysis::Simplified) && !own.checks.is_empty() {
        scope
            .entry("fire_analysis", t!("Nebenspannungen im Brand", "secondary stresses in fire"))
            .ruled_out_if(simplified(own.utilisation()) <= 1.0, t!("höchstens 70 % ausgenutzt", "used to at most 70 %"))
            .open_if(true, t!("über 70 % bei vereinfachter Berechnung", "above 70 % under a simplified analysis"));
    }
    let of_truss = scope.reach().scope;
    for (id, check) in ids.into_iter().map(|id| NodeCheck::Member(k, MemberCheck::Fire(id))).zip(own.checks) {
        verdict.checks.push(Check { id: id.key(), title: id.title(node), ..check });
    }
    own.conditions.into_iter().for_each(|it| verdict.require(&of_member(k, &it.id), it.holds, it.text));
    verdict.adopt_notes(own.notes);
    [own.reach.scope, of_truss].concat()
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
