//! Sizes proposed for a position, each judged like any other input.

use super::Position;
use super::help;
use crate::drawing::Sketch;
use crate::form::{Form, Limits};
use crate::formula::Unit;
use crate::joints::{Prepared, Suggestion};
use crate::standards::annex::Rules;
use crate::text::Message;
use crate::verdict::Verdict;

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
    let all = position.prepare(rules).map(|prepared| proposals_of(position, &prepared, target)).unwrap_or_default();
    all.into_iter().map(|(proposal, _)| proposal).collect()
}

/// Each with a small picture and the utilisation, if it passes.
pub(crate) type Compared = (Proposal, Option<(Sketch, f64)>);

pub(crate) fn proposals_of(position: &Position, prepared: &Prepared, target: f64) -> Vec<Compared> {
    let aimed_at = |aim: f64| {
        Vec::from_iter(prepared.suggestions(aim).into_iter().map(|it| judged(position, &prepared.rules, it, target)))
    };
    let aimed = aimed_at(target);
    if target < 1.0 && aimed.iter().all(|it| it.0.position.is_none()) { aimed_at(1.0) } else { aimed }
}

fn judged(position: &Position, rules: &Rules, suggestion: Suggestion, target: f64) -> Compared {
    let (mut sized, mut glance) = (position.clone(), None);
    let edited = suggestion.edits.iter().try_for_each(|(path, typed)| sized.edit(path, typed));
    let finding = edited.and_then(|()| {
        let (prepared, outcome) = sized.evaluated(rules);
        let verdict = outcome.map_err(|all| Message::list(all.iter().map(|it| it.message()).collect(), " "))?;
        let finding = finding(&verdict, target)?;
        let sketch = prepared.and_then(|it| it.sketches(&verdict, None).into_iter().next());
        glance = sketch.map(|sketch| (sketch.bare(), verdict.utilisation()));
        Ok(finding)
    });
    let proposal = Proposal {
        title: suggestion.title,
        summary: suggestion.summary,
        position: finding.is_ok().then_some(sized),
        finding: finding.unwrap_or_else(|obstacle| {
            msg!("✗ Keine Größe genügt. Im Weg steht: {}", "✗ No size passes. In the way: {}", obstacle)
        }),
    };
    (proposal, glance)
}

fn finding(verdict: &Verdict, target: f64) -> Result<Message, Message> {
    if let Some(broken) = verdict.broken().next() {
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
