//! Embedment strength of timber and wood panels.

use super::properties::Family;
use crate::form::choices;
use crate::formula::{Clause, Number, Quantity};

choices! {
    pub enum Panel {
        Plywood = "plywood", t!("Sperrholz", "Plywood");
        Osb = "osb", t!("OSB/3, OSB/4");
        Particleboard = "particleboard", t!("Spanplatte P5", "Particleboard P5");
    }
}

pub const F_H: &Quantity = quantity!("f_h,k", Stress, "Lochleibungsfestigkeit", "Embedment strength");

/// Which family of rules a fastener follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Driving {
    Nail,
    PredrilledNail,
    Bolt,
}

/// The strength along the grain, and how it falls across it where it does.
#[derive(Clone, Copy)]
pub struct Embedment<N> {
    along: N,
    k_90: Option<N>,
}

impl<N: Number> Embedment<N> {
    /// The same in every direction.
    fn uniform(f_h: N) -> Self {
        Self { along: f_h, k_90: None }
    }

    pub fn timber(family: Family, rho_k: N, d: N, driving: Driving) -> Self {
        let drilled = (N::of(1.0) - d * 0.01) * 0.082 * rho_k;
        match driving {
            Driving::Nail => Self::uniform((rho_k * 0.082 * d.pow(-0.3)).named(F_H, Clause::En1995("8.3.1.1"))),
            Driving::PredrilledNail => Self::uniform(drilled.named(F_H, Clause::En1995("8.3.1.1"))),
            Driving::Bolt => {
                let (clause, k_90) =
                    (Clause::En1995("8.5.1.1"), N::of(if family == Family::Hardwood { 0.9 } else { 1.35 }) + d * 0.015);
                Self {
                    along: drilled.named(
                        quantity!("f_h,0,k", Stress, "Lochleibungsfestigkeit längs", "Embedment strength along"),
                        clause,
                    ),
                    k_90: Some(
                        k_90.named(
                            quantity!("k_90", Factor, "Beiwert quer zur Faser", "Factor across the grain"),
                            clause,
                        ),
                    ),
                }
            }
        }
    }

    /// `None` for plywood without a density, which the others do not need.
    pub fn panel(panel: Panel, rho_k: Option<N>, t: N, d: N, driving: Driving) -> Option<Self> {
        let f_h = match (panel, driving) {
            (Panel::Plywood, Driving::Bolt) => (N::of(1.0) - d * 0.01) * 0.11 * rho_k?,
            (Panel::Plywood, _) => rho_k? * 0.11 * d.pow(-0.3),
            (_, Driving::Bolt) => d.pow(-0.6) * 50.0 * t.pow(0.2),
            _ => d.pow(-0.7) * 65.0 * t.pow(0.1),
        };
        Some(Self::uniform(
            f_h.named(F_H, Clause::En1995(if driving == Driving::Bolt { "8.5.1.2" } else { "8.3.1.3" })),
        ))
    }

    /// `alpha` is the angle between force and grain.
    pub fn at(&self, alpha: N) -> N {
        match self.k_90 {
            Some(k_90) => (self.along / (k_90 * alpha.sine().squared() + alpha.cosine().squared()))
                .named(F_H, Clause::En1995("8.5.1.1")),
            None => self.along,
        }
    }
}
