//! Numbers as people read and type them.

use super::{Lang, Locale};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Precision {
    /// Every digit that a user may have entered.
    Exact,
    /// The chosen decimals, and more where the value has them: an entered force is never rounded.
    Padded,
    /// So many decimals, and more where three significant digits need them.
    Decimals(u8),
    /// As `Decimals`, without trailing zeros.
    Trimmed(u8),
    /// As `Decimals`, with the number that the user chose. A few N are left over from rounded input, and get no more.
    Chosen,
    /// A utilisation: the chosen decimals but at least two, and never 1.00 when it fails.
    Ratio,
}

/// What is smaller than this is rounding noise in every unit that is shown.
const NOISE: f64 = 1e-9;

pub fn format_number(value: f64, precision: Precision, locale: Locale) -> String {
    if !value.is_finite() {
        return "–".into();
    }
    let size = if value.abs() < NOISE { 0.0 } else { value.abs() };
    let chosen = usize::from(locale.decimals.min(9));
    let fixed = |size: f64, decimals: usize| format!("{size:.decimals$}");
    let trimmed = |decimals: usize| fixed(size, decimals.max(1)).trim_end_matches('0').trim_end_matches('.').to_owned();
    let significant = |decimals: usize| {
        let needed = if size > 0.0 { 2.0 - size.log10().floor() } else { 0.0 };
        decimals.max(needed.clamp(0.0, 6.0) as usize)
    };
    let digits = match precision {
        Precision::Exact => trimmed(9),
        Precision::Padded => fixed(size, trimmed(9).split('.').nth(1).map_or(0, str::len).max(chosen)),
        Precision::Decimals(decimals) => fixed(size, significant(decimals.into())),
        Precision::Trimmed(decimals) => trimmed(significant(decimals.into())),
        Precision::Chosen if size < 0.005 => fixed(size, chosen),
        Precision::Chosen if size < 0.01 => fixed(size, chosen.max(3)),
        Precision::Chosen => fixed(size, significant(chosen)),
        Precision::Ratio => {
            let decimals = chosen.max(2);
            let least_failing = 1.0 + 0.1_f64.powi(decimals as i32);
            fixed(if size > 1.0 { size.max(least_failing) } else { size }, decimals)
        }
    };
    let sign = if value < 0.0 && digits.contains(|c| ('1'..='9').contains(&c)) { "−" } else { "" };
    let point = if locale.lang == Lang::De { "," } else { "." };
    format!("{sign}{}", digits.replace('.', point))
}

/// Reads a plain number, with a comma or a point before its decimals. Fields read more: see `arithmetic`.
pub fn parse_number(typed: &str) -> Option<f64> {
    let typed = typed.trim().replace(['−', '–'], "-");
    let body = typed.strip_prefix(['-', '+']).unwrap_or(&typed);
    let (mantissa, exponent) = body.split_once(['e', 'E']).unwrap_or((body, "0"));
    let (whole, fraction) = mantissa.split_once([',', '.']).unwrap_or((mantissa, ""));
    decimal(typed.starts_with('-'), whole, fraction, exponent.parse().ok()?)
}

/// The digits of a whole number whose thousands, if they are set off at all, are set off properly by `separators`.
pub(crate) fn ungrouped(whole: &str, separators: &[char]) -> Option<String> {
    let mut groups = whole.split(separators);
    let first = groups.next()?;
    let is_proper = first.len() == whole.len()
        || (1..=3).contains(&first.len()) && !first.starts_with('0') && groups.all(|group| group.len() == 3);
    let digits = whole.replace(separators, "");
    (is_proper && digits.bytes().all(|byte| byte.is_ascii_digit())).then_some(digits)
}

/// The finite number with these digits before and after its decimal mark, times 10^`exponent`.
pub fn decimal(negative: bool, whole: &str, fraction: &str, exponent: i32) -> Option<f64> {
    let digits = [whole, fraction].concat();
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    // Through the parser that reads project files, so that both give the same number to the last bit.
    let value: f64 = serde_json::from_str(&format!("0.{digits}e{}", i64::from(exponent) + whole.len() as i64)).ok()?;
    Some(if negative { 0.0 - value } else { value })
}
