//! What a form consists of.

use crate::formula::{Quantity, Unit};
use crate::text::{Message, Text, evaluate, excerpt};
use std::borrow::Cow;
use std::ops::RangeInclusive;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    pub title: Message,
    pub folded: bool,
    pub fields: Vec<Field>,
}

impl Section {
    /// How a message names one of its fields.
    pub fn place_of(&self, field: &Field) -> Message {
        join!("{}, {}", self.title.clone(), field.caption())
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Field {
    /// As in the project file, such as `sill.height` or `layers.0.thickness`.
    pub path: String,
    pub label: Message,
    pub control: Control,
    /// The path and label of a small button in the field, such as "max".
    pub shortcut: Option<(String, Text)>,
    /// The name of the list of numbers that this field belongs to.
    pub item_of: Option<Text>,
}

impl Field {
    pub fn is_typed(&self) -> bool {
        matches!(self.control, Control::Number { .. } | Control::Text(_))
    }

    /// The label, with the symbol where there is one.
    pub fn caption(&self) -> Message {
        match self.control {
            Control::Number { quantity, .. } if !quantity.symbol.is_empty() && self.item_of.is_none() => {
                join!("{} {}", self.label.clone(), Message::symbol(quantity.symbol))
            }
            _ => self.label.clone(),
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Control {
    Number {
        value: Option<f64>,
        quantity: &'static Quantity,
        limits: Limits,
        blank: Option<Text>,
    },
    Text(String),
    Flag(bool),
    Choice {
        key: String,
        items: Vec<Item>,
    },
    Button,
    /// A small button at the head of its section, with this sign on it.
    Tool(&'static str),
    #[default]
    Hint,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub key: Cow<'static, str>,
    pub label: Message,
    pub group: Option<Text>,
}

impl Item {
    pub fn new(key: impl Into<Cow<'static, str>>, label: impl Into<Message>) -> Self {
        Self { key: key.into(), label: label.into(), group: None }
    }

    pub fn all<C: Choice>() -> impl Iterator<Item = Self> {
        C::ALL.iter().map(|choice| Self::new(choice.key(), choice.label()))
    }
}

pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn key(self) -> &'static str;
    fn label(self) -> Text;

    fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.key() == key)
    }
}

/// The range of a number, ends included, in the unit of its field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Limits {
    pub least: f64,
    pub most: f64,
    pub whole: bool,
}

impl Limits {
    pub const fn new(least: f64, most: f64) -> Self {
        Self { least, most, whole: false }
    }

    pub const fn whole(least: u32, most: u32) -> Self {
        Self { least: least as f64, most: most as f64, whole: true }
    }

    pub fn admits(self, value: f64) -> bool {
        (self.least..=self.most).contains(&value) && !(self.whole && value.fract() != 0.0)
    }

    pub fn check(self, value: Option<f64>, unit: Unit, optional: bool) -> Result<(), Message> {
        match value {
            None if optional => Ok(()),
            None => Err(msg!("Der Wert fehlt.", "A value is needed.")),
            Some(value) if self.admits(value) => Ok(()),
            Some(value) if self.whole && value.fract() != 0.0 => {
                Err(msg!("Nur ganze Zahlen sind möglich.", "It must be a whole number."))
            }
            Some(_) => Err(msg!(
                "Der Wert muss zwischen {} und {} liegen.",
                "The value must lie between {} and {}.",
                unit.after(self.least.into()),
                unit.after(self.most.into()),
            )),
        }
    }

    /// Reads a number or a calculation. A single comma or point is a decimal mark.
    pub fn read(self, typed: &str, unit: Unit, optional: bool) -> Result<Option<f64>, Message> {
        let not_a_number = || msg!("„{}“ ist keine Zahl.", "“{}” is not a number.", excerpt(typed.trim()));
        let value = match typed.trim() {
            "" => None,
            _ => Some(evaluate(typed, &[]).ok_or_else(not_a_number)?),
        };
        self.check(value, unit, optional).map(|()| value)
    }

    /// Refuses a text such as `1,250` if its mark is among `thousands`, and the number is in range when read so.
    pub(crate) fn check_marks(self, typed: &str, thousands: &[char]) -> Result<(), Message> {
        match (evaluate(typed, &[]), evaluate(typed, thousands)) {
            (Some(decimal), Some(grouped)) if decimal != grouped && self.admits(grouped) => Err(msg!(
                "„{}“ ist mehrdeutig: {} oder {}? Schreiben Sie Tausender ohne Trennzeichen, oder hängen Sie an Nachkommastellen eine 0 an.",
                "“{}” is ambiguous: {} or {}? Write thousands without a separator, or add a 0 to decimals.",
                excerpt(typed.trim()),
                grouped,
                decimal
            )),
            _ => Ok(()),
        }
    }
}

/// A list of numbers, such as the widths of panels.
pub struct List {
    pub name: &'static str,
    pub item: &'static Quantity,
    pub limits: Limits,
    pub count: RangeInclusive<usize>,
    pub too_few: Text,
    pub too_many: Text,
    pub add: Text,
}
