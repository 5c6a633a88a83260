//! A line of help for each field, with the clause that it goes back to.

/// The ends of the paths that a line is for, where `#` stands for any number; its source; its German and English text.
macro_rules! lines {
    ($($($path:literal)|+, $clause:expr, $de:literal, $en:literal;)*) => {
        pub const LINES: &[super::Line] =
            &[$(super::Line { paths: &[$($path),+], clause: $clause, text: t!($de, $en) }),*];
    };
}

mod clt;
mod common;
mod connection;
mod dowel;
mod fasteners;
mod import;
mod step;

use crate::formula::Clause;
use crate::joints::Kind;
use crate::text::{Message, Text};

struct Line {
    paths: &'static [&'static str],
    /// `None` where no rule bears on the field.
    clause: Option<Clause>,
    text: Text,
}

const fn en(at: &'static str) -> Option<Clause> {
    Some(Clause::En1995(at))
}

const fn annex(at: &'static str) -> Option<Clause> {
    Some(Clause::GermanAnnex(at))
}

const fn source(name: Text) -> Option<Clause> {
    Some(Clause::Literature(name))
}

const OURS: Option<Clause> = Some(Clause::Ours);
const STATICS: Option<Clause> = Some(Clause::Mechanics);

/// For the field at `path` in a position of this kind, or else in the project or an import.
pub fn find(kind: Option<Kind>, path: &str) -> Option<Message> {
    let own: &[&[Line]] = match kind {
        Some(Kind::Step) => &[step::LINES],
        Some(Kind::Connection) => &[connection::LINES, fasteners::LINES],
        Some(Kind::Dowel) => &[dowel::LINES, fasteners::LINES],
        Some(Kind::Diaphragm | Kind::Fire) => &[clt::LINES],
        None => &[import::LINES],
    };
    // The end with the most parts and the fewest stars is the most particular; of equals, the kind's own.
    let weight = |end: &&str| 2 * end.split('.').count() - end.matches('*').count();
    let fit = |line: &Line| line.paths.iter().filter(|end| ends_with(path, end)).map(weight).max();
    let lines = [common::LINES].into_iter().chain(own.iter().rev().copied()).flatten();
    let (_, line) = lines.filter_map(|line| Some((fit(line)?, line))).max_by_key(|(length, _)| *length)?;
    Some(line.clause.map_or(line.text.into(), |clause| join!("{} · {}", line.text, clause.message())))
}

/// `*` stands for any one part.
fn ends_with(path: &str, end: &str) -> bool {
    let mut parts = path.rsplit('.');
    let fits = |part: &str, wanted| part == wanted || wanted == "*" || wanted == "#" && part.parse::<usize>().is_ok();
    end.rsplit('.').all(|wanted| parts.next().is_some_and(|part| fits(part, wanted)))
}
