//! The failure modes of one fastener in one shear plane, without any code factor or rope effect.

use crate::formula::{Clause, Number, Quantity};

/// A member as the fastener feels it: embedment strength and thickness.
#[derive(Clone, Copy)]
pub struct Bed<N> {
    pub f: N,
    pub t: N,
}

/// Diameter and yield moment.
#[derive(Clone, Copy)]
pub struct Pin<N> {
    pub d: N,
    pub m_y: N,
}

/// How the fastener moves. The number is the member, 0 or 1, that is crushed or in which it turns unbent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mechanism {
    Crushing(usize),
    Rotation,
    OneHinge(usize),
    TwoHinges,
}

impl Mechanism {
    pub fn hinges(self) -> usize {
        match self {
            Self::Crushing(_) | Self::Rotation => 0,
            Self::OneHinge(_) => 1,
            Self::TwoHinges => 2,
        }
    }

    pub fn quantity(self) -> &'static Quantity {
        match self {
            Self::Crushing(_) => quantity!("F_v,Rk", Force, "Versagen: Lochleibung", "Mode: embedment"),
            Self::Rotation => quantity!("F_v,Rk", Force, "Versagen: Stift dreht sich", "Mode: fastener turns"),
            Self::OneHinge(_) => quantity!("F_v,Rk", Force, "Versagen: ein Fließgelenk", "Mode: one hinge"),
            Self::TwoHinges => quantity!("F_v,Rk", Force, "Versagen: zwei Fließgelenke", "Mode: two hinges"),
        }
    }
}

/// A mode as the standards list it.
#[derive(Debug, PartialEq)]
pub struct Mode {
    pub letter: &'static str,
    pub mechanism: Mechanism,
    /// What EN 1995 multiplies it by.
    pub factor: f64,
    pub en: &'static str,
    pub din: &'static str,
}

const fn mode(letter: &'static str, mechanism: Mechanism, factor: f64, en: &'static str, din: &'static str) -> Mode {
    Mode { letter, mechanism, factor, en, din }
}

use Mechanism::{Crushing, OneHinge, Rotation, TwoHinges};

pub static SINGLE: [Mode; 6] = [
    mode("a", Crushing(0), 1.0, "(8.6)", "(G.1)"),
    mode("b", Crushing(1), 1.0, "(8.6)", "(G.2)"),
    mode("c", Rotation, 1.0, "(8.6)", "(G.3)"),
    mode("d", OneHinge(0), 1.05, "(8.6)", "(G.4)"),
    mode("e", OneHinge(1), 1.05, "(8.6)", "(G.5)"),
    mode("f", TwoHinges, 1.15, "(8.6)", "(G.6)"),
];

/// Member 0 is the side member.
pub static DOUBLE: [Mode; 4] = [
    mode("g", Crushing(0), 1.0, "(8.7)", "(G.7)"),
    mode("h", Crushing(1), 1.0, "(8.7)", "(G.8)"),
    mode("j", OneHinge(0), 1.05, "(8.7)", "(G.9)"),
    mode("k", TwoHinges, 1.15, "(8.7)", "(G.10)"),
];

const fn plate(letter: &'static str, mechanism: Mechanism, factor: f64) -> Mode {
    mode(letter, mechanism, factor, "8.2.3", "G")
}

// Beside steel, member 0 is the timber.
static THIN_OUTER: [Mode; 2] = [plate("a", Rotation, 1.0), plate("b", OneHinge(1), 1.15)];
static THICK_OUTER: [Mode; 3] =
    [plate("c", Crushing(0), 1.0), plate("d", OneHinge(0), 1.0), plate("e", TwoHinges, 1.15)];
static CENTRAL_PLATE: [Mode; 3] =
    [plate("f", Crushing(0), 1.0), plate("g", OneHinge(0), 1.0), plate("h", TwoHinges, 1.15)];
static THIN_INNER: [Mode; 2] = [plate("j", Crushing(0), 1.0), plate("k", OneHinge(1), 1.15)];
static THICK_INNER: [Mode; 2] = [plate("l", Crushing(0), 1.0), plate("m", TwoHinges, 1.15)];

/// Two timber members, in the form of EN 1995-1-1 eq. 8.6 and 8.7.
#[derive(Clone, Copy)]
pub struct Pair<N> {
    pub pin: Pin<N>,
    pub beds: [Bed<N>; 2],
    pub beta: N,
    /// Member 1 is a middle member, and shares its thickness with another plane.
    pub double: bool,
}

impl<N: Number> Pair<N> {
    pub fn new(pin: Pin<N>, beds: [Bed<N>; 2], double: bool) -> Self {
        let beta = (beds[1].f / beds[0].f).named(
            quantity!("β", Factor, "Verhältnis der Festigkeiten", "Ratio of the strengths"),
            Clause::En1995("8.2.2"),
        );
        Self { pin, beds, beta, double }
    }

    /// `factor` stands first in the printed formula.
    pub fn capacity(&self, mechanism: Mechanism, factor: f64) -> N {
        let Self { pin: Pin { d, m_y }, beds: [Bed { f: f1, t: t1 }, Bed { f: f2, t: t2 }], beta, .. } = *self;
        let (one, two) = (N::of(1.0), N::of(2.0));
        match mechanism {
            Crushing(0) => f1 * t1 * d,
            Crushing(_) => times(if self.double { 0.5 } else { 1.0 }, f2) * t2 * d,
            Rotation => {
                let ratio = t2 / t1;
                let root =
                    (beta + beta.squared() * 2.0 * (one + ratio + ratio.squared()) + beta.pow(3.0) * ratio.squared())
                        .root();
                f1 * t1 * d / (one + beta) * (root - beta * (one + ratio))
            }
            OneHinge(0) => {
                let root =
                    (beta * 2.0 * (one + beta) + beta * 4.0 * (two + beta) * m_y / (f1 * d * t1.squared())).root();
                times(factor, f1 * t1 * d / (two + beta)) * (root - beta)
            }
            OneHinge(_) => {
                let root = (beta.squared() * 2.0 * (one + beta)
                    + beta * 4.0 * (one + beta * 2.0) * m_y / (f1 * d * t2.squared()))
                .root();
                times(factor, f1 * t2 * d / (one + beta * 2.0)) * (root - beta)
            }
            TwoHinges => times(factor, (beta * 2.0 / (one + beta)).root()) * (m_y * 2.0 * f1 * d).root(),
        }
    }
}

/// Leaves a factor of 1 out of the printed formula.
pub fn times<N: Number>(factor: f64, value: N) -> N {
    if factor == 1.0 { value } else { value * factor }
}

/// Timber beside a steel plate.
#[derive(Clone, Copy)]
pub struct Plated<N> {
    pub pin: Pin<N>,
    pub timber: Bed<N>,
    pub inner_timber: bool,
    pub inner_plate: bool,
    /// A thick plate clamps the fastener.
    pub thick: bool,
}

impl<N: Number> Plated<N> {
    pub fn modes(&self) -> &'static [Mode] {
        match (self.inner_timber, self.thick) {
            (true, true) => &THICK_INNER,
            (true, false) => &THIN_INNER,
            (false, true) if self.inner_plate => &CENTRAL_PLATE,
            (false, true) => &THICK_OUTER,
            (false, false) => &THIN_OUTER,
        }
    }

    /// With a factor, in the rounded form of EN 1995.
    pub fn capacity(&self, mechanism: Mechanism, en_factor: Option<f64>) -> N {
        let (Pin { d, m_y }, Bed { f, t }) = (self.pin, self.timber);
        let factor = en_factor.unwrap_or(1.0);
        match mechanism {
            Crushing(_) => times(if self.inner_timber { 0.5 } else { 1.0 }, f) * t * d,
            Rotation if en_factor.is_some() => f * 0.4 * t * d,
            Rotation => (N::of(2.0).root() - 1.0) * f * t * d,
            OneHinge(0) => f * t * d * ((N::of(2.0) + m_y * 4.0 / (f * d * t.squared())).root() - 1.0),
            OneHinge(_) => times(factor, (m_y * 2.0 * f * d).root()),
            TwoHinges => (m_y * f * d).root() * (2.0 * factor),
        }
    }
}
