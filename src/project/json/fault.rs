//! What is wrong with a field of a file, in both languages.

use crate::text::{Message, Text, excerpt};
use std::fmt;

#[derive(Debug)]
pub struct Fault(Box<(String, Cause)>);

#[derive(Debug)]
enum Cause {
    Unknown,
    Missing,
    NoSuchChoice(String, &'static [&'static str]),
    Expected(Text),
}

impl Fault {
    fn new(path: &str, cause: Cause) -> Self {
        Self(Box::new((excerpt(path), cause)))
    }

    pub(super) fn expected(what: Text) -> Self {
        Self::new("", Cause::Expected(what))
    }

    /// The same fault, seen from the object or list that holds `step`.
    pub(super) fn within(mut self, step: &str) -> Self {
        let path = &mut self.0.0;
        *path = [step, if path.is_empty() { "" } else { "." }, path].concat();
        self
    }
}

impl From<Fault> for Message {
    fn from(fault: Fault) -> Self {
        match *fault.0 {
            (path, Cause::Unknown) => msg!("Das Feld „{}“ ist unbekannt.", "The field “{}” is unknown.", path),
            (path, Cause::Missing) => msg!("Das Feld „{}“ fehlt.", "The field “{}” is missing.", path),
            (path, Cause::NoSuchChoice(given, known)) => {
                msg!(
                    "Feld „{}“: „{}“ ist unbekannt. Möglich: {}.",
                    "Field “{}”: “{}” is unknown. Possible: {}.",
                    path,
                    given,
                    known.join(", ")
                )
            }
            (path, Cause::Expected(what)) if path.is_empty() => msg!("Erwartet wird {}.", "Expected is {}.", what),
            (path, Cause::Expected(what)) => {
                msg!("Feld „{}“: Erwartet wird {}.", "Field “{}”: expected is {}.", path, what)
            }
        }
    }
}

pub(super) const TEXT: Text = t!("ein Text in Anführungszeichen", "a text in quotes");

impl serde::de::Error for Fault {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self::expected(t!("ein anderer Wert", "another value"))
    }

    /// Only a name, or what has one, is read without its form being checked first.
    fn invalid_type(_: serde::de::Unexpected, _: &dyn serde::de::Expected) -> Self {
        Self::expected(TEXT)
    }

    fn unknown_variant(given: &str, known: &'static [&'static str]) -> Self {
        Self::new("", Cause::NoSuchChoice(excerpt(given), known))
    }

    fn unknown_field(field: &str, _: &'static [&'static str]) -> Self {
        Self::new(field, Cause::Unknown)
    }

    fn missing_field(field: &'static str) -> Self {
        Self::new(field, Cause::Missing)
    }
}

impl std::error::Error for Fault {}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0.0)
    }
}
