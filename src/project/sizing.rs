//! Sizes proposed for a position, each judged like any other input.

use super::help;
use super::{Outcome, Position};
use crate::form::{Form, Limits};
use crate::formula::Unit;
use crate::joints::{Prepared, Suggestion};
use crate::standards::annex::Rules;
use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    pub title: Message,
    pub summary: Message,
    /// The position with this size, if it passes.
    pub position: Option<Position>,
    /// Its utilisation, or what stands in the way.
    pub finding: Message,
}

/// The path of the target utilisation in the project.
pub(crate) const TARGET: &str = "target_utilisation";

pub(super) fn target_form(target: &mut Option<f64>, form: &mut Form) {
    form.section(t!("Bemessung", "Sizing"));
    let quantity = quantity!("η", Factor, "Zielausnutzung", "Target utilisation");
    form.help(help::TARGET_UTILISATION).optional(TARGET, quantity, Limits::new(0.3, 1.0), t!("1"), target);
}

/// `position` must be valid.
pub fn proposals(position: &Position, rules: &Rules) -> Vec<Proposal> {
    proposals_for(position, rules, 1.0)
}

/// Sizes that keep every utilisation within `target`. If there are none, those that merely pass, which then say so.
pub fn proposals_for(position: &Position, rules: &Rules, target: f64) -> Vec<Proposal> {
    position.prepare(rules).map(|prepared| proposals_of(position, &prepared, target)).unwrap_or_default()
}

pub(crate) fn proposals_of(position: &Position, prepared: &Prepared, target: f64) -> Vec<Proposal> {
    let aimed_at = |aim: f64| judged(position, &prepared.rules, prepared.suggestions(aim), target);
    let aimed = aimed_at(target);
    if target < 1.0 && aimed.iter().all(|it| it.position.is_none()) { aimed_at(1.0) } else { aimed }
}

fn judged(position: &Position, rules: &Rules, suggestions: Vec<Suggestion>, target: f64) -> Vec<Proposal> {
    let judged = suggestions.into_iter().map(|suggestion| {
        let mut sized = position.clone();
        let edited = suggestion.edits.iter().try_for_each(|(path, typed)| sized.edit(path, typed));
        let finding = edited.and_then(|()| finding(sized.evaluate(rules), target));
        Proposal {
            title: suggestion.title,
            summary: suggestion.summary,
            position: finding.is_ok().then_some(sized),
            finding: finding.unwrap_or_else(|obstacle| {
                msg!("✗ Keine Größe genügt. Im Weg steht: {}", "✗ No size passes. In the way: {}", obstacle)
            }),
        }
    });
    judged.collect()
}

fn finding(outcome: Outcome, target: f64) -> Result<Message, Message> {
    let verdict = outcome.map_err(|problems| Message::list(problems.iter().map(|it| it.message()).collect(), " "))?;
    if let Some(broken) = verdict.conditions.iter().find(|condition| !condition.holds) {
        return Err(broken.text.clone());
    }
    let highest = verdict.governing().map_or(Message::empty(), |check| {
        join!("{}, η\u{a0}=\u{a0}{}", check.title.clone(), Unit::Utilisation.figure(check.utilisation))
    });
    match (verdict.passed(), verdict.utilisation() <= target) {
        (true, true) => Ok(join!("✓ {}", highest)),
        (true, false) => Ok(msg!(
            "Erfüllt, aber über dem Ziel von {}: {}",
            "Passes, but above the target of {}: {}",
            target,
            highest
        )),
        (false, _) => Err(highest),
    }
}
