//! What a value means, and how it is shown.

use crate::text::{Message, Precision, Text};

#[derive(Debug, PartialEq)]
pub struct Quantity {
    pub symbol: &'static str,
    pub unit: Unit,
    pub meaning: Text,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Factor,
    Count,
    Utilisation,
    Angle,
    Length,
    Span,
    Area,
    SpanSquared,
    SectionModulus,
    Inertia,
    Force,
    SmallForce,
    LineLoad,
    Moment,
    SmallMoment,
    Stress,
    Density,
    Minutes,
    CharRate,
    Compliance,
    Stiffness,
    RotationalStiffness,
}

impl Unit {
    /// Its label, the power of ten by which it exceeds N and mm, and the digits worth showing.
    fn facts(self) -> (&'static str, i32, Precision) {
        use Precision::{Chosen, Decimals, Ratio, Trimmed};
        match self {
            Self::Factor => ("", 0, Decimals(3)),
            Self::Count => ("", 0, Trimmed(3)),
            Self::Utilisation => ("", 0, Ratio),
            Self::Angle => ("°", 0, Trimmed(2)),
            Self::Length => ("mm", 0, Trimmed(1)),
            Self::Span => ("m", 3, Decimals(3)),
            Self::Area => ("mm²", 0, Trimmed(1)),
            Self::SpanSquared => ("m²", 6, Decimals(2)),
            Self::SectionModulus => ("cm³", 3, Decimals(0)),
            Self::Inertia => ("cm⁴", 4, Decimals(0)),
            Self::Force => ("kN", 3, Chosen),
            Self::SmallForce => ("N", 0, Decimals(1)),
            Self::LineLoad => ("kN/m", 0, Chosen),
            Self::Moment => ("kNm", 6, Chosen),
            Self::SmallMoment => ("Nmm", 0, Decimals(0)),
            Self::Stress => ("N/mm²", 0, Decimals(2)),
            Self::Density => ("kg/m³", 0, Decimals(0)),
            Self::Minutes => ("min", 0, Trimmed(1)),
            Self::Compliance => ("mm/N", 0, Decimals(7)),
            Self::Stiffness => ("N/mm", 0, Decimals(0)),
            Self::RotationalStiffness => ("kNm/rad", 6, Decimals(0)),
            Self::CharRate => ("mm/min", 0, Decimals(2)),
        }
    }

    pub fn label(self) -> &'static str {
        self.facts().0
    }

    pub fn exponent(self) -> i32 {
        self.facts().1
    }

    pub fn precision(self) -> Precision {
        self.facts().2
    }

    /// From this unit to N and mm.
    #[inline(always)]
    pub fn to_base(self, value: f64) -> f64 {
        value * [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6][self.exponent() as usize]
    }

    /// The bare number in this unit, for a value in N and mm.
    pub fn figure(self, value: f64) -> Message {
        Message::number(value / self.to_base(1.0), self.precision())
    }

    /// A force or moment of the load table, as it goes into a formula: to three decimals, which keeps all that people type.
    pub(crate) fn entered(value: f64) -> Message {
        let steps = if value.abs() < 0.1 { 1e4 } else { 1e3 };
        Message::number((value * steps).round() / steps, Precision::Padded)
    }

    /// Number and unit, for a value in N and mm.
    pub fn show(self, value: f64) -> Message {
        self.after(self.figure(value))
    }

    /// Puts the unit after a number that is in this unit already.
    pub fn after(self, number: Message) -> Message {
        match self.label() {
            "" | "°" => join!("{}{}", number, self.label()),
            label => join!("{}\u{a0}{}", number, label),
        }
    }
}
