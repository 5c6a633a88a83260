//! The verdict in words, and the tables that sum it up.

use super::Html;
use crate::form::{Choice, Problem};
use crate::formula::Unit;
use crate::project::{Outcome, Project};
use crate::text::Message;
use crate::verdict::{Table, Verdict};

/// As `data-verdict`.
pub fn status(outcome: &Outcome) -> &'static str {
    match outcome {
        Ok(verdict) if verdict.passed() => "passed",
        Ok(_) => "failed",
        Err(_) => "invalid",
    }
}

/// As a class name. An incomplete pass is never plain green.
pub(crate) fn tone(outcome: &Outcome) -> &'static str {
    match outcome {
        Ok(verdict) if verdict.passed() && !verdict.is_complete() => "partial",
        _ => status(outcome),
    }
}

/// What stands next to the verdict of an incomplete position.
pub(crate) fn unchecked_words(outcome: &Outcome) -> Message {
    match outcome {
        Ok(verdict) if !verdict.is_complete() => {
            msg!("Nicht nachgewiesen: {}.", "Not checked: {}.", Message::list(verdict.reach.unchecked.clone(), "; "))
        }
        _ => Message::empty(),
    }
}

pub fn verdict_words(outcome: &Outcome) -> Message {
    let Ok(verdict) = outcome else { return msg!("! Kein Ergebnis: Eingabe prüfen", "! No result: check the input") };
    let highest = verdict
        .governing()
        .map_or(Message::empty(), |check| join!(" · η = {}", Unit::Utilisation.figure(check.utilisation)));
    match (verdict.passed(), verdict.utilisation() <= 1.0) {
        (true, _) => match verdict.reach.headline {
            Some(headline) => join!("(✓) {}{}", headline, highest),
            None => msg!("✓ Nachweis erfüllt{}", "✓ Passes{}", highest),
        },
        (false, false) => msg!("✗ Nachweis nicht erfüllt{}", "✗ Fails{}", highest),
        (false, true) => msg!("✗ Nicht erfüllt: Bedingung verletzt{}", "✗ Fails: a condition is broken{}", highest),
    }
}

pub fn problems(html: &mut Html, problems: &[Problem]) {
    html.list("ul class=\"problems\"", &problems.iter().map(Problem::message).collect::<Vec<_>>());
}

pub fn mark(passed: bool) -> Message {
    if passed { msg!("✓ erfüllt", "✓ passes") } else { msg!("✗ nicht erfüllt", "✗ fails") }
}

impl Html {
    pub fn conditions(&mut self, verdict: &Verdict) {
        self.raw("<ul class=\"conditions\">");
        for condition in &verdict.conditions {
            self.raw(&format!("<li data-condition=\"{}\" data-holds=\"{}\">", condition.id, condition.holds));
            let state =
                if condition.holds { t!("✓ eingehalten", "✓ holds") } else { t!("✗ verletzt", "✗ broken") };
            self.element("span", condition.text.clone()).element("b", state).raw("</li>");
        }
        self.raw("</ul>");
    }
}

pub fn headline(html: &mut Html, outcome: &Outcome) {
    html.raw(&format!("<div class=\"verdict {}\">", tone(outcome)))
        .element("strong", verdict_words(outcome))
        .element("small", unchecked_words(outcome))
        .element("small class=\"limits\"", outcome.as_ref().ok().and_then(|it| it.reach.limits()).unwrap_or_default())
        .raw("</div>");
    outcome.as_ref().err().into_iter().for_each(|faults| problems(html, faults));
}

pub fn overview(html: &mut Html, project: &Project, positions: &[(usize, Outcome)]) {
    let head = [t!("Nr.", "No."), t!("Position"), t!("Art", "Kind"), t!("Ergebnis", "Result")];
    let mut table = Table::with_head(t!("Übersicht der Positionen", "Overview of the positions"), &head);
    for (index, outcome) in positions {
        let Some(position) = project.positions.get(*index) else { continue };
        let cells = vec![
            position.number_at(*index),
            position.title(),
            position.joint.kind().label().into(),
            verdict_words(outcome),
        ];
        table.row(tone(outcome) != "passed", cells);
    }
    html.titled_table("h1", &table);
}
