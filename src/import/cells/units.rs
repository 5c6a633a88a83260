//! The units that a table's header may name.

use crate::formula::Unit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub name: &'static str,
    /// The unit that the program keeps this kind of value in.
    pub kind: Unit,
    /// The power of ten that leads there.
    pub exponent: i32,
    /// What is left to multiply by, for a unit that is not decimal.
    pub factor: f64,
}

const fn scale(name: &'static str, kind: Unit, exponent: i32) -> Scale {
    Scale { name, kind, exponent, factor: 1.0 }
}

const fn odd(name: &'static str, kind: Unit, factor: f64) -> Scale {
    Scale { name, kind, exponent: 0, factor }
}

/// In kN and m, by their definitions.
const TONNE: f64 = 9.80665;
const KIP: f64 = 0.45359237 * TONNE;
const FOOT: f64 = 0.3048;
const INCH: f64 = 0.0254;

pub static SCALES: [Scale; 31] = [
    scale("kN", Unit::Force, 0),
    scale("N", Unit::Force, -3),
    scale("daN", Unit::Force, -2),
    scale("MN", Unit::Force, 3),
    odd("kip", Unit::Force, KIP),
    odd("lb", Unit::Force, KIP / 1e3),
    odd("tonf", Unit::Force, TONNE),
    odd("kgf", Unit::Force, TONNE / 1e3),
    scale("kNm", Unit::Moment, 0),
    scale("kNcm", Unit::Moment, -2),
    scale("kNmm", Unit::Moment, -3),
    scale("Nm", Unit::Moment, -3),
    scale("Ncm", Unit::Moment, -5),
    scale("Nmm", Unit::Moment, -6),
    scale("daNm", Unit::Moment, -2),
    scale("MNm", Unit::Moment, 3),
    odd("kip-ft", Unit::Moment, KIP * FOOT),
    odd("kip-in", Unit::Moment, KIP * INCH),
    odd("lb-ft", Unit::Moment, KIP * FOOT / 1e3),
    odd("lb-in", Unit::Moment, KIP * INCH / 1e3),
    odd("tonf-m", Unit::Moment, TONNE),
    odd("kgf-m", Unit::Moment, TONNE / 1e3),
    scale("kN/m", Unit::LineLoad, 0),
    scale("N/mm", Unit::LineLoad, 0),
    scale("N/m", Unit::LineLoad, -3),
    scale("kN/cm", Unit::LineLoad, 2),
    scale("MN/m", Unit::LineLoad, 3),
    odd("kip/ft", Unit::LineLoad, KIP / FOOT),
    scale("mm", Unit::Length, 0),
    scale("cm", Unit::Length, 1),
    scale("m", Unit::Length, 3),
];

impl Scale {
    /// The unit that the program itself uses.
    pub const fn own(kind: Unit) -> Self {
        scale("", kind, 0)
    }

    pub fn is_own(&self) -> bool {
        (self.exponent, self.factor) == (0, 1.0)
    }

    /// For a number that has been read with `exponent`. To the millinewton, since entered forces are printed in full.
    pub fn finish(&self, value: f64) -> f64 {
        if self.factor == 1.0 { value } else { (value * self.factor * 1e6).round() / 1e6 }
    }
}

pub fn named(text: &str) -> Option<Scale> {
    let text = Some(text.trim()).filter(|text| text.len() < 16 && !text.contains(|c: char| c.is_ascii_digit()))?;
    let text = text.to_ascii_lowercase().replace("kips", "kip").replace("lbf", "lb").replace("lbs", "lb");
    let letters = || text.chars().filter(|c| ![' ', '·', '*', '⋅', '.', '-'].contains(c));
    let is_meant =
        |scale: &Scale| scale.name.chars().filter(|&c| c != '-').map(|c| c.to_ascii_lowercase()).eq(letters());
    SCALES.iter().copied().find(is_meant)
}

/// Whether a cell is the unit of a force, a moment or a line load, and nothing else. A bare N is a symbol.
pub fn is_of_force(cell: &str) -> bool {
    cell.len() > 1 && named(cell.trim_matches(['[', ']', '(', ')'])).is_some_and(|scale| scale.kind != Unit::Length)
}

/// Splits a heading into its words and its unit: `N [kN]`, `N (kN)`, `N in kN`, `N / kN` or `N_kN`.
/// `Err` holds a unit that is not known.
pub fn split(heading: &str) -> (String, Result<Option<Scale>, String>) {
    let bracketed = heading
        .rfind(['[', '('])
        .and_then(|open| Some((&heading[..open], heading[open + 1..].split_once([']', ')'])?)));
    if let Some((before, (unit, after))) = bracketed {
        let is_blank = unit.trim_matches([' ', '-', '–']).is_empty();
        return (
            format!("{before} {after}"),
            if is_blank { Ok(None) } else { named(unit).map(Some).ok_or_else(|| unit.into()) },
        );
    }
    for (at, sign) in heading.match_indices([' ', '_', '/', '\n', ',']) {
        let (words, unit) = (heading[..at].trim_end(), &heading[at + sign.len()..]);
        let announced = words.strip_suffix(" in").or(words.strip_suffix('/')).or((sign == "/").then_some(words));
        // A lone N or m is a symbol, unless something announces it as a unit.
        match named(unit) {
            Some(scale) if announced.is_some() || scale.name.len() > 1 => {
                return (announced.unwrap_or(words).into(), Ok(Some(scale)));
            }
            _ => {}
        }
    }
    (heading.into(), Ok(None))
}
