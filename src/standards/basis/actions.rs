//! Actions, and the factors by which EN 1990 combines them.

use super::annex::{Annex, Overrides};
use super::duration::Duration;
use crate::form::choices;
use crate::text::Text;
use serde::{Deserialize, Serialize};

/// Where permanent loads are unfavourable, and where they are favourable.
pub const GAMMA_G: [f64; 2] = [1.35, 1.0];
/// Where they hold a member down against the variable loads: EN 1995-1-1, 2.4.4.
pub(crate) const GAMMA_G_STABILISING: f64 = 0.9;
pub const GAMMA_Q: f64 = 1.5;

/// The factors of unfavourable loads, with the user's overrides.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LoadFactors {
    pub gamma_g: f64,
    pub gamma_q: f64,
    pub xi: Option<f64>,
    pub permanent_alone: bool,
}

impl Default for LoadFactors {
    fn default() -> Self {
        Self::of(&Overrides::default())
    }
}

impl LoadFactors {
    pub fn of(overrides: &Overrides) -> Self {
        Self {
            gamma_g: overrides.gamma_g.unwrap_or(GAMMA_G[0]),
            gamma_q: overrides.gamma_q.unwrap_or(GAMMA_Q),
            xi: overrides.xi,
            permanent_alone: overrides.permanent_alone,
        }
    }

    pub fn equation(self) -> Text {
        if self.xi.is_some() { t!("Gl. 6.10a und 6.10b", "eq. 6.10a and 6.10b") } else { t!("Gl. 6.10", "eq. 6.10") }
    }
}

choices! {
    #[non_exhaustive]
    pub enum Action {
        Permanent = "permanent", t!("Ständig", "Permanent");
        ImposedA = "imposed_a", t!("Nutzlast A: Wohnen", "Imposed A: homes");
        ImposedB = "imposed_b", t!("Nutzlast B: Büros", "Imposed B: offices");
        ImposedC = "imposed_c", t!("Nutzlast C: Versammlung", "Imposed C: assembly");
        ImposedD = "imposed_d", t!("Nutzlast D: Verkauf", "Imposed D: shops");
        ImposedE = "imposed_e", t!("Nutzlast E: Lager", "Imposed E: storage");
        ImposedH = "imposed_h", t!("Nutzlast H: Dächer", "Imposed H: roofs");
        Snow = "snow", t!("Schnee", "Snow");
        SnowHigh = "snow_high", t!("Schnee über 1000 m", "Snow above 1000 m");
        Wind = "wind", t!("Wind");
    }
}

impl Action {
    /// The imposed loads of floors are one action, whatever their categories: EN 1991-1-1, 3.3.1.
    pub(crate) fn leader(self) -> Self {
        match self {
            Self::ImposedB | Self::ImposedC | Self::ImposedD | Self::ImposedE => Self::ImposedA,
            other => other,
        }
    }

    pub(crate) fn psi_0(self) -> f64 {
        match self {
            Self::Permanent | Self::ImposedE => 1.0,
            Self::ImposedH => 0.0,
            Self::Snow => 0.5,
            Self::Wind => 0.6,
            _ => 0.7,
        }
    }

    pub(crate) fn duration(self, annex: Annex) -> Duration {
        match (self, annex) {
            (Self::Permanent, _) => Duration::Permanent,
            (Self::ImposedE, _) => Duration::Long,
            (Self::ImposedH, _) | (Self::ImposedC | Self::Snow, Annex::De) | (Self::Wind, Annex::En) => Duration::Short,
            (Self::Wind, Annex::De) => Duration::ShortInstantaneous,
            _ => Duration::Medium,
        }
    }
}
