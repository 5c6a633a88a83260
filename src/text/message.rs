//! Sentences that are put together first and given a language later.

use super::fixed::Fixed;
use super::{Locale, Precision, Run, Text, escape, format_number, runs};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Message(Box<Part>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Part {
    Pattern(Text, Vec<Message>),
    Symbol(Fixed),
    /// Users' text, in which nothing is markup.
    Literal(String),
    Number(f64, Precision),
    List(Vec<Message>, Fixed),
    /// A message, with one subscript in place of another.
    Resubscripted(Message, [Fixed; 2]),
    /// A message whose first word loses its capital, unless it is a symbol or an abbreviation.
    LowerCase(Message),
}

impl Message {
    fn of(part: Part) -> Self {
        Self(Box::new(part))
    }

    /// Fills the next `{}` of a pattern.
    pub fn with(mut self, arg: Message) -> Self {
        if let Part::Pattern(_, args) = &mut *self.0 {
            args.push(arg);
        }
        self
    }

    pub fn number(value: f64, precision: Precision) -> Self {
        Self::of(Part::Number(value, precision))
    }

    /// A symbol such as `t_v1`.
    pub fn symbol(symbol: &'static str) -> Self {
        Self::of(Part::Symbol(Fixed(symbol)))
    }

    pub fn list(items: Vec<Message>, separator: &'static str) -> Self {
        Self::of(Part::List(items, Fixed(separator)))
    }

    pub(crate) fn with_subscript_replaced(self, old: &'static str, new: &'static str) -> Self {
        Self::of(Part::Resubscripted(self, [old, new].map(Fixed)))
    }

    pub(crate) fn in_lower_case(self) -> Self {
        Self::of(Part::LowerCase(self))
    }

    /// If both are one list in the same words, this one gains the items that it lacks. Returns whether they are.
    pub(crate) fn absorb(&mut self, other: &Self) -> bool {
        match (&mut *self.0, &*other.0) {
            (Part::Pattern(words, own), Part::Pattern(same, theirs)) if words == same && own.len() == 1 => {
                theirs.first().is_some_and(|theirs| own[0].absorb(theirs))
            }
            (Part::List(own, _), Part::List(theirs, _)) => {
                let new = Vec::from_iter(theirs.iter().filter(|it| !own.contains(it)).cloned());
                own.extend(new);
                true
            }
            _ => false,
        }
    }

    pub fn empty() -> Self {
        Self::symbol("")
    }

    pub fn runs(&self, locale: Locale) -> Vec<Run> {
        let mut out = Vec::new();
        self.push_runs(locale, &mut out);
        out
    }

    pub fn plain(&self, locale: impl Into<Locale>) -> String {
        self.written(locale.into(), "_", "", str::to_owned)
    }

    pub fn html(&self, locale: impl Into<Locale>) -> String {
        self.written(locale.into(), "<sub>", "</sub>", escape)
    }

    fn written(&self, locale: Locale, open: &str, close: &str, write: fn(&str) -> String) -> String {
        let mut out = String::new();
        for run in self.runs(locale) {
            let (open, close) = if run.subscript { (open, close) } else { ("", "") };
            out.extend([open, &write(&run.text), close]);
        }
        out
    }

    fn push_runs(&self, locale: Locale, out: &mut Vec<Run>) {
        match &*self.0 {
            Part::Pattern(pattern, args) => {
                for (i, piece) in pattern.get(locale.lang).split("{}").enumerate() {
                    push_marked(piece, out);
                    if let Some(arg) = args.get(i) {
                        arg.push_runs(locale, out);
                    }
                }
            }
            Part::Resubscripted(message, [Fixed(old), Fixed(new)]) => {
                for run in message.runs(locale) {
                    push(if run.subscript && run.text == *old { new } else { &run.text }, run.subscript, out);
                }
            }
            Part::LowerCase(message) => {
                for (i, mut run) in message.runs(locale).into_iter().enumerate() {
                    if i == 0 && run.text.as_bytes().get(1).is_some_and(u8::is_ascii_lowercase) {
                        run.text[..1].make_ascii_lowercase();
                    }
                    push(&run.text, run.subscript, out);
                }
            }
            Part::Symbol(Fixed(symbol)) => push_marked(symbol, out),
            Part::Literal(text) => push(text, false, out),
            Part::Number(value, precision) => push(&format_number(*value, *precision, locale), false, out),
            Part::List(items, Fixed(separator)) => {
                for (i, item) in items.iter().enumerate() {
                    push(if i > 0 { separator } else { "" }, false, out);
                    item.push_runs(locale, out);
                }
            }
        }
    }
}

fn push_marked(text: &str, out: &mut Vec<Run>) {
    for run in runs(text) {
        push(&run.text, run.subscript, out);
    }
}

fn push(text: &str, subscript: bool, out: &mut Vec<Run>) {
    match out.last_mut() {
        // An empty subscript, as in `a_{}`, is filled by the argument that follows it.
        Some(last) if last.subscript == subscript || last.text.is_empty() => last.text.push_str(text),
        _ if text.is_empty() && !subscript => {}
        _ => out.push(Run { text: text.into(), subscript }),
    }
}

impl Default for Message {
    fn default() -> Self {
        Self::empty()
    }
}

impl From<Text> for Message {
    fn from(text: Text) -> Self {
        Self::of(Part::Pattern(text, Vec::new()))
    }
}

impl From<&str> for Message {
    fn from(text: &str) -> Self {
        Self::of(Part::Literal(text.into()))
    }
}

impl From<String> for Message {
    fn from(text: String) -> Self {
        Self::of(Part::Literal(text))
    }
}

impl From<f64> for Message {
    fn from(value: f64) -> Self {
        Self::number(value, Precision::Exact)
    }
}

impl From<usize> for Message {
    fn from(count: usize) -> Self {
        Self::from(count as f64)
    }
}
