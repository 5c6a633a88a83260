//! What every joint returns: checks, conditions, scope and notes.

mod checks;
mod scope;
mod sweep;
mod table;

pub(crate) use checks::{Checks, traced};
pub(crate) use scope::Scope;
pub use scope::{Entry, State};
pub(crate) use sweep::merge;
pub use sweep::{Peak, sweep};
pub use table::{Printed, Row, Table};

use crate::form::choices;
use crate::formula::{Quantity, Unit};
use crate::standards::actions::LoadFactors;
use crate::text::{Message, Text};
use serde::{Deserialize, Serialize};

pub const ETA: &Quantity = quantity!("η", Utilisation, "Ausnutzung", "Utilisation");

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub id: String,
    pub title: Message,
    pub utilisation: f64,
    /// The row of the governing combination, where the joint has combinations.
    pub load: Option<usize>,
}

impl Check {
    pub fn new(id: impl Into<String>, title: impl Into<Message>, peak: Peak) -> Self {
        Self { id: id.into(), title: title.into(), utilisation: peak.utilisation, load: Some(peak.load) }
    }

    /// Decided on the unrounded value. A NaN does not pass.
    pub fn passed(&self) -> bool {
        self.utilisation <= 1.0
    }
}

/// It holds or does not, and fails the position without entering its utilisation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Condition {
    pub id: String,
    pub text: Message,
    pub holds: bool,
}

choices! {
    pub enum NoteKind {
        Warning = "warning", t!("Achtung", "Warning");
        Recommendation = "recommendation", t!("Empfehlung", "Recommendation");
        Assumption = "assumption", t!("Annahme", "Assumption");
        Ours = "ours", t!("Festlegung dieses Programms", "This program's own rule");
        Recalled = "recalled", t!("Nicht mit dem Normtext verglichen", "Not compared with the standard's text");
        NotChecked = "not_checked", t!("Nicht nachgewiesen", "Not checked");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Note {
    pub kind: NoteKind,
    pub text: Message,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub checks: Vec<Check>,
    pub conditions: Vec<Condition>,
    pub notes: Vec<Note>,
    pub reach: Reach,
}

/// How far a verdict reaches.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reach {
    /// Stands in place of a plain "passes".
    pub headline: Option<Text>,
    /// The open entries of `scope`, in words.
    pub unchecked: Vec<Message>,
    pub scope: Vec<Entry>,
    /// What lies outside the scope of any position of this kind.
    pub not_covered: Option<Text>,
    /// Of a joint with many checks: which of them belong together. Empty for any other.
    #[serde(default)]
    pub(crate) headings: Vec<Heading>,
    /// Those that its derived combinations are numbered and named by.
    #[serde(default)]
    pub(crate) load_factors: LoadFactors,
}

/// The checks and conditions of one member, by their ids.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Heading {
    pub title: Message,
    pub ids: Vec<String>,
    /// They are so many that the page shows only the worst, and those that fail.
    pub folds: bool,
}

impl Verdict {
    /// Whether the ways to fail are listed, and none is open.
    pub fn is_complete(&self) -> bool {
        !self.reach.scope.is_empty() && !self.reach.scope.iter().any(Entry::is_open)
    }

    pub fn passed(&self) -> bool {
        self.checks.iter().all(Check::passed) && self.broken().next().is_none()
    }

    pub(crate) fn broken(&self) -> impl Iterator<Item = &Condition> {
        self.conditions.iter().filter(|condition| !condition.holds)
    }

    /// The check with the highest utilisation; the first of equals.
    pub fn governing(&self) -> Option<&Check> {
        self.checks.iter().reduce(|worst, check| if check.utilisation > worst.utilisation { check } else { worst })
    }

    /// Zero for a joint that has conditions only.
    pub fn utilisation(&self) -> f64 {
        self.governing().map_or(0.0, |check| check.utilisation)
    }

    pub fn check(&self, id: &str) -> Option<&Check> {
        self.checks.iter().find(|check| check.id == id)
    }

    pub fn require(&mut self, id: &str, holds: bool, text: Message) {
        self.conditions.push(Condition { id: id.into(), text, holds });
    }

    /// Notes stand in the order of their kinds.
    pub fn note(&mut self, kind: NoteKind, text: impl Into<Message>) {
        let place = self.notes.partition_point(|note| note.kind as u8 <= kind as u8);
        self.notes.insert(place, Note { kind, text: text.into() });
    }

    /// Takes over the notes of a part. What is said already is not repeated, and two lists of one kind become one.
    pub(crate) fn adopt_notes(&mut self, notes: Vec<Note>) {
        for Note { kind, text } in notes {
            let mut alike = self.notes.iter_mut().filter(|known| known.kind == kind);
            if !alike.any(|known| known.text == text || known.text.absorb(&text)) {
                self.note(kind, text);
            }
        }
    }

    /// One note that lists those of the items that apply, if any does.
    pub fn note_each(&mut self, kind: NoteKind, items: &[(bool, Text)]) {
        let items = applying(items);
        if !items.is_empty() {
            self.note(kind, join!("{}.", Message::list(items, "; ")));
        }
    }
}

/// Those of the items whose flag is set.
pub(crate) fn applying(items: &[(bool, Text)]) -> Vec<Message> {
    items.iter().filter(|item| item.0).map(|item| item.1.into()).collect()
}

/// `actual ≤ limit`, where a limit such as h/6 or 7 d may be off by its last binary digit.
pub fn within(actual: f64, limit: f64) -> bool {
    actual <= limit + limit.abs() * 1e-12
}

/// An upper limit in mm, rounded down, so that a length above it never reads as equal to it.
pub fn shown_below(limit: f64) -> Message {
    Unit::Length.after(((limit * 100.0 + 1e-6).floor() / 100.0).into())
}

/// A lower limit in mm, rounded up.
pub fn shown_above(limit: f64) -> Message {
    Unit::Length.after(((limit * 10.0 - 1e-4).ceil() / 10.0).into())
}
