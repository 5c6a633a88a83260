//! A fastener and the method that it is checked by, as they are entered and saved.

use crate::form::{choices, is_default};
use crate::formula::{Clause, Number, Quantity};
pub use crate::mechanics::screw::input::{CORE, DIAMETER, F_HEAD, F_TENS, HEAD, THREAD};
use crate::standards::embedment::Driving;
use crate::standards::fasteners::{FastenerKind, Shank, bolts_in_a_row, nails_in_a_row};
use crate::standards::spacing::{SPACINGS, SpacingRule};
use crate::standards::withdrawal::SCREW_DIAMETERS;
use serde::{Deserialize, Serialize};

pub const F_U: &Quantity = quantity!("f_u,k", Stress, "Zugfestigkeit", "Tensile strength");
pub const WASHER: &Quantity = quantity!("d_w", Length, "Scheibe", "Washer");

choices! {
    pub enum Method {
        Din1052 = "din1052", t!("DIN 1052, Anhang G", "DIN 1052, Annex G");
        Ec5 = "ec5", t!("EN 1995-1-1");
        Simplified = "simplified", t!("Vereinfacht (NA)", "Simplified (German NA)");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fastener {
    pub kind: FastenerKind,
    pub diameter: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub f_u: Option<f64>,
    /// Of a screw or threaded rod.
    #[serde(skip_serializing_if = "is_default")]
    pub core_diameter: Option<f64>,
    /// A declared yield moment, in Nmm.
    #[serde(skip_serializing_if = "is_default")]
    pub m_y: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub shank: Shank,
    #[serde(default, skip_serializing_if = "is_default")]
    pub predrilled: bool,
    /// A screw that its approval lets one drive without predrilling.
    #[serde(default, skip_serializing_if = "is_default")]
    pub self_drilling: bool,
    /// A staple's crown lies at 30° or less to the grain.
    #[serde(default, skip_serializing_if = "is_default")]
    pub flat_crown: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub rope_effect: bool,
    /// A declared axial capacity, in kN.
    #[serde(skip_serializing_if = "is_default")]
    pub f_ax_rk: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub washer_diameter: Option<f64>,
    /// This and the following fields are for a `connection` only.
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub head_diameter: Option<f64>,
    /// Of a screw that is not threaded throughout.
    #[serde(skip_serializing_if = "is_default")]
    pub thread_length: Option<f64>,
    /// A screw's declared pull-through strength in this timber, in N/mm².
    #[serde(skip_serializing_if = "is_default")]
    pub f_head: Option<f64>,
    /// A screw's declared tensile capacity, in kN.
    #[serde(skip_serializing_if = "is_default")]
    pub f_tens: Option<f64>,
    /// A bolt's thread lies outside the shear planes.
    #[serde(default, skip_serializing_if = "is_default")]
    pub thread_clear: bool,
}

impl Fastener {
    pub fn new(kind: FastenerKind, diameter: f64, f_u: f64) -> Self {
        Self {
            kind,
            diameter,
            f_u: Some(f_u),
            core_diameter: None,
            m_y: None,
            shank: Shank::Round,
            predrilled: false,
            self_drilling: false,
            flat_crown: false,
            rope_effect: false,
            f_ax_rk: None,
            washer_diameter: None,
            length: None,
            head_diameter: None,
            thread_length: None,
            f_head: None,
            f_tens: None,
            thread_clear: false,
        }
    }

    pub fn driving(&self) -> Driving {
        // A screw follows the nail rules up to an effective diameter of 6 mm.
        let thin_screw = self.core_diameter.is_some_and(|core| 1.1 * core <= 6.0);
        match self.kind {
            FastenerKind::Screw if !thin_screw => Driving::Bolt,
            kind if kind.has_point() && self.predrilled => Driving::PredrilledNail,
            kind if kind.has_point() => Driving::Nail,
            _ => Driving::Bolt,
        }
    }

    pub fn spacing_rule(&self, rho_k: f64) -> SpacingRule {
        match (self.kind, self.driving()) {
            (FastenerKind::Staple, _) => SpacingRule::Staple { flat_crown: self.flat_crown },
            (FastenerKind::Dowel | FastenerKind::FittedBolt, _) => SpacingRule::Dowel,
            _ if self.drills_itself() => SpacingRule::Nail { rho_k },
            (_, Driving::Bolt) => SpacingRule::Bolt,
            (_, Driving::PredrilledNail) => SpacingRule::PredrilledNail,
            (_, Driving::Nail) => SpacingRule::Nail { rho_k },
        }
    }

    pub(crate) fn is_undrilled(&self) -> bool {
        self.kind.has_point() && !self.predrilled
    }

    pub(crate) fn drills_itself(&self) -> bool {
        self.kind == FastenerKind::Screw && self.self_drilling && !self.predrilled
    }

    /// How many of a row of `n` count along the grain.
    pub(crate) fn effective_in_a_row<N: Number>(&self, method: Method, n: N, a1: f64) -> N {
        let (a1, d) = (N::given(a1, SPACINGS[0].1), N::tagged("", || N::given(self.diameter, DIAMETER)));
        match (self.driving(), method) {
            (Driving::Bolt, Method::Din1052) => bolts_in_a_row(n, a1, d, 10.0, Clause::Din1052("")),
            (Driving::Bolt, _) => bolts_in_a_row(n, a1, d, 13.0, Clause::En1995("8.5.1.1")),
            _ => nails_in_a_row(n, a1, d),
        }
    }

    /// The least a₁ for which the nail rules give an effective number.
    pub(crate) fn closest_in_a_row(&self) -> Option<f64> {
        match self.driving() {
            Driving::Nail => Some(7.0 * self.diameter),
            Driving::PredrilledNail => Some(4.0 * self.diameter),
            Driving::Bolt => None,
        }
    }

    /// Whether EN 1995 gives its withdrawal from its penetration.
    pub(crate) fn has_withdrawal_rule(&self) -> bool {
        match self.kind {
            FastenerKind::Nail => self.shank != Shank::Profiled,
            FastenerKind::Screw => SCREW_DIAMETERS.contains(&self.diameter),
            _ => false,
        }
    }

    /// What it takes out of a timber's section; 5.2(3) lets thin driven fasteners take nothing.
    pub(crate) fn hole_in_timber(&self) -> f64 {
        match self.kind {
            FastenerKind::Bolt | FastenerKind::ThreadedRod => self.diameter + 1.0,
            _ if self.is_undrilled() && self.diameter <= 6.0 => 0.0,
            _ => self.diameter,
        }
    }

    pub fn has_rope(&self) -> bool {
        self.rope_effect && self.kind != FastenerKind::Dowel
    }
}
