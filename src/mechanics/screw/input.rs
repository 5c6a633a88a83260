//! A screw as it is entered and saved.

use crate::form::is_default;
use crate::formula::{Quantity, Unit};
use crate::text::{Message, excerpt};
use serde::{Deserialize, Serialize};

pub const DIAMETER: &Quantity = quantity!("d", Length, "Durchmesser", "Diameter");
pub const CORE: &Quantity = quantity!("d_i", Length, "Kerndurchmesser", "Core diameter");
pub const HEAD: &Quantity = quantity!("d_h", Length, "Kopfdurchmesser", "Head diameter");
pub const LENGTH: &Quantity = quantity!("L", Length, "Länge", "Length");
pub const THREAD: &Quantity = quantity!("l_g", Length, "Gewindelänge", "Thread length");
pub const F_AX_K: &Quantity = quantity!("f_ax,k", Stress, "Ausziehparameter", "Withdrawal");
pub const F_HEAD: &Quantity = quantity!("f_head,k", Stress, "Kopfdurchziehen", "Pull-through");
pub const F_TENS: &Quantity = quantity!("f_tens,k", Force, "Zugtragfähigkeit", "Tensile capacity");
pub const F_Y: &Quantity = quantity!("f_y,k", Stress, "Streckgrenze", "Yield strength");
pub const COUNT: &Quantity = quantity!("n_S", Count, "Anzahl der Schrauben", "Number of screws");

/// In diameters: the longest plain shank of a screw that counts as fully threaded.
const SHORT_SHANK: f64 = 2.5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Screw {
    /// Its maker and its type.
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    pub diameter: f64,
    pub core_diameter: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub head_diameter: Option<f64>,
    pub length: f64,
    /// From the tip. It is lacking only until the user has given that of a product.
    #[serde(skip_serializing_if = "is_default")]
    pub thread_length: Option<f64>,
    /// In kN.
    pub f_tens: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub f_y: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub m_y: Option<f64>,
    /// Declared for 350 kg/m³, as is `f_head`.
    #[serde(skip_serializing_if = "is_default")]
    pub f_ax_k: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub f_head: Option<f64>,
    /// Its approval has k_ax, and the milder n_ef for inclined and crossed screws.
    #[serde(default, skip_serializing_if = "is_default")]
    pub eta_rules: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub least: Least,
    /// Its number and date, once somebody has compared the values with it.
    #[serde(default, skip_serializing_if = "is_default")]
    pub approval: String,
    #[serde(default, skip_serializing_if = "is_default")]
    pub predrilled: bool,
    /// `None` where nobody has said.
    #[serde(skip_serializing_if = "is_default")]
    pub self_drilling: Option<bool>,
}

/// In diameters, in place of those of EN 1995-1-1, table 8.6.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Least {
    #[serde(skip_serializing_if = "is_default")]
    pub a1: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a2: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a1_cg: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a2_cg: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub thickness: Option<f64>,
}

/// Ends and edges count from the middle of the thread in a timber.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distance {
    Along,
    Across,
    End,
    Edge,
    Thickness,
}

impl Distance {
    pub const ALL: [Self; 5] = [Self::Along, Self::Across, Self::End, Self::Edge, Self::Thickness];

    /// In diameters, by table 8.6 and 8.7.2(2).
    pub const fn standard(self) -> f64 {
        [7.0, 5.0, 10.0, 4.0, 12.0][self as usize]
    }
}

impl Least {
    pub fn of(&mut self, distance: Distance) -> &mut Option<f64> {
        match distance {
            Distance::Along => &mut self.a1,
            Distance::Across => &mut self.a2,
            Distance::End => &mut self.a1_cg,
            Distance::Edge => &mut self.a2_cg,
            Distance::Thickness => &mut self.thickness,
        }
    }
}

impl Screw {
    pub fn thread(&self) -> f64 {
        self.thread_length.unwrap_or_default()
    }

    /// The plain part under the head.
    pub fn shank(&self) -> f64 {
        self.length - self.thread()
    }

    pub fn is_fully_threaded(&self) -> bool {
        self.shank() <= SHORT_SHANK * self.diameter + 1e-9
    }

    /// A full thread grows with the screw.
    pub fn set_length(&mut self, length: f64) {
        if self.is_fully_threaded() {
            self.thread_length = Some(((length - self.shank().max(0.0)) * 1e6).round() / 1e6);
        }
        self.length = length;
    }

    /// In mm.
    pub fn least(&self, distance: Distance) -> f64 {
        let mut least = self.least;
        least.of(distance).unwrap_or(distance.standard()) * self.diameter
    }

    /// Whether a value of its own is milder than EN 1995 might be.
    pub fn needs_approval(&self) -> bool {
        let is_closer = |it: &Distance| self.least(*it) < it.standard() * self.diameter;
        self.f_ax_k.or(self.f_head).is_some() || self.eta_rules || Distance::ALL.iter().any(is_closer)
    }

    /// A screw that has declared values is taken for self-drilling, unless the user says that it is not.
    pub fn drills_itself(&self) -> Option<bool> {
        self.self_drilling.or((self.f_ax_k.is_some() || self.eta_rules).then_some(true))
    }

    /// What it takes out of a timber's section: 5.2(3).
    pub fn hole(&self) -> f64 {
        if self.diameter <= 6.0 && !self.predrilled { 0.0 } else { self.diameter }
    }

    /// As in "Ø 8 × 280".
    pub fn size(&self) -> Message {
        join!("Ø\u{a0}{}\u{a0}×\u{a0}{}", self.diameter, Unit::Length.figure(self.length))
    }

    pub fn title(&self) -> Message {
        match self.name.trim() {
            "" => self.size(),
            name => join!("{} {}", excerpt(name), self.size()),
        }
    }
}
