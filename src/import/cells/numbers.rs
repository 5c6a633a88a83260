//! Numbers as spreadsheets write them.

use crate::form::choices;
use crate::text::{decimal, ungrouped};

choices! {
    pub enum DecimalMark {
        Comma = "comma", t!("Komma: 1.234,5", "Comma: 1.234,5");
        Point = "point", t!("Punkt: 1,234.5", "Point: 1,234.5");
    }
}

impl DecimalMark {
    /// The decimal mark, and the thousands separators that go with it.
    fn signs(self) -> (char, [char; 7]) {
        let (point, thousands) = if self == Self::Comma { (',', '.') } else { ('.', ',') };
        (point, [thousands, ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'])
    }
}

/// The value of `cell` times 10^`exponent`, if it is a well-formed number with that decimal mark.
pub fn read(cell: &str, mark: DecimalMark, exponent: i32) -> Option<f64> {
    // A leading apostrophe is how a spreadsheet marks text.
    let cell = cell.trim_start_matches('\'');
    // Robot marks the extremes of an envelope.
    let cell = cell.strip_suffix(">>").or(cell.strip_suffix("<<")).unwrap_or(cell);
    let unsigned = cell.strip_prefix(['-', '−', '–', '‐', '‑']).or_else(|| cell.strip_suffix('-'));
    let body = unsigned.or_else(|| cell.strip_prefix('+')).unwrap_or(cell).trim_start();
    let (mantissa, power) = match body.split_once(['e', 'E']) {
        Some((mantissa, power)) => (mantissa, power.replace('−', "-").parse::<i16>().ok()?),
        None => (body, 0),
    };
    let (point, thousands) = mark.signs();
    let (whole, fraction) = mantissa.split_once(point).unwrap_or((mantissa, ""));
    let digits = ungrouped(whole, &thousands)?;
    // Nobody groups thousands before an exponent.
    if digits.len() < whole.len() && mantissa.len() < body.len() {
        return None;
    }
    // Scaled as text, so that 2000 kNcm is exactly the 20 kNm that one would type.
    decimal(unsigned.is_some(), &digits, fraction, i32::from(power) + exponent)
}

/// Its value with a decimal comma and with a decimal point.
pub fn readings(cell: &str, exponent: i32) -> [Option<f64>; 2] {
    let with_point = read(cell, DecimalMark::Point, exponent);
    [if cell.contains([',', '.']) { read(cell, DecimalMark::Comma, exponent) } else { with_point }, with_point]
}

/// Where a doubt about the decimal mark changes no force.
pub fn likeliest(cell: &str, mark: Option<DecimalMark>) -> Option<f64> {
    let [comma, point] = readings(cell, 0);
    if mark == Some(DecimalMark::Comma) { comma.or(point) } else { point.or(comma) }
}

pub fn is_number(cell: &str) -> bool {
    readings(cell, 0) != [None; 2]
}

/// A number, or what a spreadsheet shows in place of one.
pub fn is_figure(cell: &str) -> bool {
    is_number(cell) || is_spreadsheet_error(cell)
}

/// The one decimal mark with which `cell` is a number, if there is just one.
pub fn evidence(cell: &str) -> Option<DecimalMark> {
    match cell.contains([',', '.']).then(|| readings(cell, 0))? {
        [Some(_), None] => Some(DecimalMark::Comma),
        [None, Some(_)] => Some(DecimalMark::Point),
        _ => None,
    }
}

/// Such as #REF! or #WERT!, the hashes of a narrow column, or LibreOffice's Err:502.
pub fn is_spreadsheet_error(cell: &str) -> bool {
    let coded = cell.strip_prefix('#').is_some_and(|code| {
        code.ends_with(['!', '?']) || ["N/A", "NV", "GETTING_DATA"].contains(&code) || code.starts_with('#')
    });
    coded || ["Err:", "Fehler:"].iter().any(|prefix| cell.starts_with(prefix))
}
