//! Holes in glulam beams, after the German annex.

use crate::formula::{Clause, Number};

pub const CLAUSE: Clause = Clause::Literature(t!("DIN EN 1995-1-1/NA, Durchbrüche", "DIN EN 1995-1-1/NA, holes"));
/// Of a round hole's diameter: how far within its top and its bottom a crack starts.
pub const CRACK_INSET: f64 = 0.15;

#[derive(Clone, Copy)]
pub struct Opening<N> {
    /// Of the beam.
    pub h: N,
    pub h_d: N,
    pub is_round: bool,
}

impl<N: Number> Opening<N> {
    /// From the nearer face to a crack. `thinner` is the timber above or below.
    pub fn h_r(self, thinner: N) -> N {
        if self.is_round { thinner + self.h_d * CRACK_INSET } else { thinner }
            .named(quantity!("h_r", Length, "Vom Rand zum Riss", "From the face to the crack"), CLAUSE)
    }

    /// The part of the shear force that pulls across the grain.
    pub fn shear_part(self) -> N {
        let (h, h_d) = (self.h, if self.is_round { self.h_d * 0.7 } else { self.h_d });
        (h_d / (h * 4.0) * (N::of(3.0) - (h_d / h).squared()))
            .named(quantity!("k_V", Factor, "Querzug je Querkraft", "Tension across for each unit of shear"), CLAUSE)
    }

    /// Of the timber beside the hole.
    pub fn capacity(self, b: N, f_t_90_d: N) -> N {
        let l_t = if self.is_round { self.h_d * 0.35 + self.h * 0.5 } else { (self.h_d + self.h) / 2.0 }
            .named(quantity!("l_t,90", Length, "Verteilungslänge", "Length that the tension spreads over"), CLAUSE);
        let k_t = N::of(1.0)
            .lesser((N::of(450.0) / self.h).root())
            .named(quantity!("k_t,90", Factor, "Höhenbeiwert für Querzug", "Depth factor for tension across"), CLAUSE);
        (l_t * 0.5 * b * k_t * f_t_90_d)
            .named(quantity!("F_t,90,Rd", Force, "Querzugtragfähigkeit", "Capacity in tension across"), CLAUSE)
    }

    /// At the corners of a rectangular hole of the length `a` that has screws.
    pub fn shear_peak(self, a: N) -> N {
        ((N::of(1.0) + a / self.h) * 1.84 * (self.h_d / self.h).pow(0.2))
            .named(quantity!("κ", Factor, "Schubspitze in den Ecken", "Peak of the shear at the corners"), CLAUSE)
    }
}

#[inline(always)]
pub fn tension_from_moment<N: Number>(moment: N, h_r: N) -> N {
    (moment * 0.008 / h_r)
        .named(quantity!("F_t,M,d", Force, "Querzug aus dem Moment", "Tension across from the moment"), CLAUSE)
}
