//! The ways to fail and their states, as a short table.

use super::Html;
use crate::text::{Message, Text};
use crate::verdict::{Entry, State, Verdict};

const STATES: [(&str, Text); 4] = [
    ("open", t!("Offen", "Open")),
    ("elsewhere", t!("Anderswo", "Elsewhere")),
    ("checked", t!("Nachgewiesen", "Checked")),
    ("not_applicable", t!("Entfällt", "Does not apply")),
];

impl Html {
    /// One row for each state that occurs.
    pub(crate) fn scope(&mut self, verdict: &Verdict) {
        self.raw("<table class=\"scope\"><tbody>");
        for (key, label) in STATES {
            let entries: Vec<&Entry> = verdict.reach.scope.iter().filter(|it| it.state.key() == key).collect();
            if !entries.is_empty() {
                let parts = by_member(entries, verdict);
                self.raw(&format!("<tr class=\"{key}\">")).element("th scope=\"row\"", label);
                self.element("td", join!("{}.", Message::list(parts, ". "))).raw("</tr>");
            }
        }
        self.raw("</tbody></table>");
    }
}

/// Under headings, what holds for each member is said once.
fn by_member(mut entries: Vec<&Entry>, verdict: &Verdict) -> Vec<Message> {
    let members = verdict.reach.scope.iter().filter_map(|it| it.member).max().map_or(0, |last| last + 1);
    let is_alike =
        |a: &Entry, b: &Entry| a.member.and(b.member).is_some() && (a.title, a.reason()) == (b.title, b.reason());
    let is_common = |entry: &&Entry| members > 1 && entries.iter().filter(|it| is_alike(entry, it)).count() == members;
    let common = Vec::from_iter(
        entries
            .iter()
            .copied()
            .filter(|it| !verdict.reach.headings.is_empty() && it.member == Some(0))
            .filter(is_common),
    );
    entries.retain(|entry| !common.iter().any(|it| is_alike(entry, it)));
    let named = |entries: &[&Entry]| {
        let numbered = entries[0].member.map(|k| msg!("Bauteil {}", "Member {}", k + 1));
        entries[0].part.clone().or(numbered).map_or(words(entries), |part| join!("{}: {}", part, words(entries)))
    };
    let mut parts = Vec::from_iter(entries.chunk_by(|a, b| a.member == b.member).map(named));
    if !common.is_empty() {
        let place = usize::from(entries.first().is_some_and(|it| it.member.is_none()));
        parts.insert(place, msg!("Jedes Bauteil: {}", "Each member: {}", words(&common)));
    }
    parts
}

/// Neighbours that do not apply for one reason share it.
fn words(entries: &[&Entry]) -> Message {
    let is_alike = |a: &&Entry, b: &&Entry| matches!(a.state, State::NotApplicable(_)) && a.state == b.state;
    let words = entries.chunk_by(is_alike).map(|alike| {
        let titles = Message::list(alike.iter().map(|it| it.title.into()).collect(), ", ");
        alike[0].reason().map_or(titles.clone(), |reason| join!("{} ({})", titles, reason))
    });
    Message::list(words.collect(), "; ")
}
