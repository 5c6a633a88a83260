//! A line of help for a field, with the clause that it goes back to.

use crate::formula::Clause;
use crate::text::{Message, Text};

/// For each constant: its name, its clause in brackets if a rule bears on the field, its German and its English text.
macro_rules! help_lines {
    ($($name:ident $([$clause:expr])?: $de:literal, $en:literal;)*) => {
        $(pub(crate) const $name: &$crate::form::Help =
            &$crate::form::Help { text: t!($de, $en), clause: $crate::form::help_lines!(@clause $($clause)?) };)*
    };
    (@clause) => { None };
    (@clause $clause:expr) => { Some($clause) };
}
pub(crate) use help_lines;

pub(crate) struct Help {
    pub text: Text,
    pub clause: Option<Clause>,
}

impl Help {
    pub fn message(&self) -> Message {
        self.clause.map_or(self.text.into(), |clause| join!("{} · {}", self.text, clause.message()))
    }
}

help_lines! {
    TEMPLATE:
        "Ersetzt alle Eingaben dieser Position durch ein Beispiel. „Rückgängig“ holt sie zurück.",
        "Replaces all inputs of this position by an example. Undo brings them back.";
}
