//! Rectangular sections and their stress checks.

use super::timber::Strengths;
use crate::formula::{Clause, Number, Quantity};

#[derive(Clone, Copy)]
pub struct Rectangle<N> {
    pub b: N,
    pub h: N,
    pub area: N,
    pub modulus: N,
}

impl<N: Number> Rectangle<N> {
    pub fn new(b: N, h: N) -> Self {
        Self {
            b,
            h,
            area: (b * h).named(quantity!("A", Area, "Querschnittsfläche", "Area of the section"), Clause::Mechanics),
            modulus: (b * h.squared() / 6.0)
                .named(quantity!("W", SectionModulus, "Widerstandsmoment", "Section modulus"), Clause::Mechanics),
        }
    }

    #[inline(always)]
    pub fn compression(&self, force: N) -> N {
        (force / self.area)
            .named(quantity!("σ_c,0,d", Stress, "Druckspannung", "Compressive stress"), Clause::Mechanics)
    }

    #[inline(always)]
    pub fn tension(&self, force: N) -> N {
        (force / self.area).named(quantity!("σ_t,0,d", Stress, "Zugspannung", "Tensile stress"), Clause::Mechanics)
    }

    #[inline(always)]
    pub fn bending(&self, moment: N) -> N {
        (moment / self.modulus).named(quantity!("σ_m,d", Stress, "Biegespannung", "Bending stress"), Clause::Mechanics)
    }

    #[inline(always)]
    pub fn shear(&self, force: N, k_cr: N) -> N {
        (force * 1.5 / (k_cr * self.area))
            .named(quantity!("τ_d", Stress, "Schubspannung", "Shear stress"), Clause::En1995("6.1.7"))
    }
}

#[inline(always)]
pub fn bending_with_tension<N: Number>(sigma_t: N, sigma_m: N, f: &Strengths<N>, quantity: &'static Quantity) -> N {
    (sigma_t / f.t_0 + sigma_m / f.m).named(quantity, Clause::En1995("(6.17)"))
}

#[inline(always)]
pub fn bending_with_compression<N: Number>(sigma_c: N, sigma_m: N, f: &Strengths<N>, quantity: &'static Quantity) -> N {
    ((sigma_c / f.c_0).squared() + sigma_m / f.m).named(quantity, Clause::En1995("(6.19)"))
}

/// Eq. 6.17 to 6.20 from their three ratios, with k_m = 0.7 on whichever axis gives more.
#[inline(always)]
pub(crate) fn biaxial<N: Number>(axial: N, strong: N, weak: N) -> N {
    match strong.value() {
        0.0 => axial + weak,
        _ => axial + (strong + weak * 0.7).greater(strong * 0.7 + weak),
    }
}
