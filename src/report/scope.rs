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
                let parts = entries.chunk_by(|a, b| a.member == b.member).map(of_member).collect();
                self.raw(&format!("<tr class=\"{key}\">")).element("th scope=\"row\"", label);
                self.element("td", join!("{}.", Message::list(parts, ". "))).raw("</tr>");
            }
        }
        self.raw("</tbody></table>");
    }
}

/// Neighbours that do not apply for one reason share it.
fn of_member(entries: &[&Entry]) -> Message {
    let is_alike = |a: &&Entry, b: &&Entry| matches!(a.state, State::NotApplicable(_)) && a.state == b.state;
    let words = entries.chunk_by(is_alike).map(|alike| {
        let titles = Message::list(alike.iter().map(|it| it.title.into()).collect(), ", ");
        alike[0].reason().map_or(titles.clone(), |reason| join!("{} ({})", titles, reason))
    });
    let words = Message::list(words.collect(), "; ");
    let numbered = entries[0].member.map(|k| msg!("Bauteil {}", "Member {}", k + 1));
    entries[0].part.clone().or(numbered).map_or(words.clone(), |part| join!("{}: {}", part, words))
}
