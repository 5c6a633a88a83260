//! The fire that a joint must stand, and its protection, as they are entered and saved.

use crate::form::{choices, is_default};
use crate::formula::Quantity;
use crate::loads::Derived;
use crate::mechanics::geometry::parts::Edge;
use crate::standards::actions::Action;
use serde::{Deserialize, Serialize};

pub const LONGEST: f64 = 60.0;
pub const COVER_DENSITY: f64 = 350.0;
pub const ETA_FI: &Quantity = quantity!("η_fi", Factor, "Anteil der Kräfte im Brand", "Share of the forces in fire");
pub const COVER: &Quantity = quantity!("h_p", Length, "Dicke der Bekleidung", "Thickness of the cover");
pub const DENSITY: &Quantity = quantity!("ρ_p", Density, "Rohdichte der Bekleidung", "Density of the cover");

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Fire {
    pub minutes: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub eta_fi: Option<f64>,
    /// Glued in over the ends of the fasteners.
    #[serde(default, skip_serializing_if = "is_default")]
    pub plugs: bool,
    /// Glued in over the edges of a slotted-in plate.
    #[serde(default, skip_serializing_if = "is_default")]
    pub strips: bool,
    #[serde(default = "both")]
    pub exposed_edges: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub cover: Option<Cover>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Cover {
    pub material: CoverMaterial,
    pub thickness: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub density: Option<f64>,
}

choices! {
    pub enum CoverMaterial {
        Wood = "wood", t!("Holz oder Holzwerkstoff", "Wood or a wood panel");
        GypsumA = "gypsum_a", t!("Gipsplatte Typ A", "Gypsum board, type A");
        GypsumF = "gypsum_f", t!("Gipsplatte Typ F", "Gypsum board, type F");
    }
}

fn both() -> u32 {
    2
}

impl Fire {
    pub fn new(minutes: f64) -> Self {
        Self { minutes, eta_fi: None, plugs: false, strips: false, exposed_edges: both(), cover: None }
    }

    /// 2.4.2(3).
    pub fn share(&self, cases: Option<&Derived>) -> f64 {
        self.eta_fi.unwrap_or(if cases.is_some_and(|it| it.has(Action::ImposedE)) { 0.7 } else { 0.6 })
    }

    /// The edges that burn together. The input does not say which a single one is, so each is tried.
    pub fn exposures(&self) -> &'static [&'static [Edge]] {
        match self.exposed_edges {
            0 => &[&[]],
            1 => &[&[Edge::Right], &[Edge::Left]],
            _ => &[&Edge::BOTH],
        }
    }

    pub fn is_beyond_r30(&self) -> bool {
        self.minutes > 30.0
    }

    /// In mm, over a slotted-in plate's edges: 6.2.1.3(2).
    pub fn strip_depth(&self) -> f64 {
        if self.is_beyond_r30() { 30.0 } else { 10.0 }
    }
}
