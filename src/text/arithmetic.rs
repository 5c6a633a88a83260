//! What a number field reads: a number, with or without thousands separators, or a short calculation.

use super::number::{decimal, parse_number, ungrouped};

/// Deeper brackets are refused, so that no text can exhaust the stack.
const DEEPEST: usize = 20;
/// Not the plain space, which is what a browser makes of the line break between two pasted cells.
const GAPS: [char; 5] = ['\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// The finite value of a text such as `1.200,5` or `1,35*(14+2)`.
///
/// A single comma or point is a decimal mark, unless it is among `thousands` and could be one, as in `1,250`.
pub(crate) fn evaluate(typed: &str, thousands: &[char]) -> Option<f64> {
    let text = typed.replace(['−', '–'], "-").replace(['×', '·', '⋅'], "*");
    let mut reader = Reader { rest: &text, thousands, calculated: false };
    // Out of habit from spreadsheets.
    reader.eat('=');
    let value = reader.sum(0).filter(|_| reader.rest.trim().is_empty())?;
    // To the decimals that a field shows, so that 1,35*14 is the very 18,9 that one would type.
    if reader.calculated { parse_number(&format!("{value:.9}")) } else { Some(value) }
}

struct Reader<'a> {
    rest: &'a str,
    thousands: &'a [char],
    calculated: bool,
}

impl Reader<'_> {
    fn eat(&mut self, sign: char) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn operator(&mut self, signs: [char; 2]) -> Option<char> {
        let sign = signs.into_iter().find(|&sign| self.eat(sign))?;
        self.calculated = true;
        Some(sign)
    }

    fn sum(&mut self, depth: usize) -> Option<f64> {
        let mut value = self.product(depth)?;
        while let Some(sign) = self.operator(['+', '-']) {
            let term = self.product(depth)?;
            value = finite(if sign == '+' { value + term } else { value - term })?;
        }
        Some(value)
    }

    fn product(&mut self, depth: usize) -> Option<f64> {
        let mut value = self.factor(depth)?;
        while let Some(sign) = self.operator(['*', '/']) {
            let factor = self.factor(depth)?;
            value = finite(if sign == '*' { value * factor } else { value / factor })?;
        }
        Some(value)
    }

    fn factor(&mut self, depth: usize) -> Option<f64> {
        let negative = !self.eat('+') && self.eat('-');
        let value = match depth < DEEPEST && self.eat('(') {
            true => self.sum(depth + 1).filter(|_| self.eat(')'))?,
            false => self.number()?,
        };
        Some(if negative { 0.0 - value } else { value })
    }

    fn number(&mut self) -> Option<f64> {
        let text = self.rest.trim_start();
        let belongs = |&(at, c): &(usize, char)| match c {
            '0'..='9' | ',' | '.' | 'e' | 'E' => true,
            '+' | '-' => text[..at].ends_with(['e', 'E']),
            _ => GAPS.contains(&c),
        };
        let end = text.char_indices().find(|it| !belongs(it)).map_or(text.len(), |it| it.0);
        let number = text[..end].trim_end();
        self.rest = &text[end..];
        ungrouped(number, self.thousands)
            .and_then(|digits| decimal(false, &digits, "", 0))
            .or_else(|| parse_number(number))
            .or_else(|| grouped(number, ',', '.'))
            .or_else(|| grouped(number, '.', ','))
    }
}

fn grouped(number: &str, mark: char, thousands: char) -> Option<f64> {
    let (whole, fraction) = number.split_once(mark).unwrap_or((number, ""));
    let digits = ungrouped(whole, &[thousands]).or_else(|| ungrouped(whole, &GAPS))?;
    decimal(false, &digits, fraction, 0)
}

fn finite(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}
