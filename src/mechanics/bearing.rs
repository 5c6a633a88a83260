//! A timber that bears on a support across its grain.

use crate::formula::{Number, Quantity};
use crate::standards::bearing::{CLAUSE, effective_length};
use crate::verdict::ETA;

pub const SUPPORT_LENGTH: &Quantity = quantity!("l_A", Length, "Auflagerlänge", "Bearing length");
pub const REACTION: &Quantity = quantity!("R_d", Force, "Auflagerkraft", "Reaction");

#[derive(Clone, Copy)]
pub struct Bearing<N> {
    area: N,
    k_c_90: N,
}

impl<N: Number> Bearing<N> {
    /// `overhang` lies between the support and the timber's end, if there is one.
    pub fn new(width: N, length: N, overhang: Option<N>, k_c_90: f64) -> Self {
        Self::on_area(width * effective_length(length, overhang), k_c_90)
    }

    pub fn on_area(area: N, k_c_90: f64) -> Self {
        Self {
            area: area.named(quantity!("A_ef", Area, "Wirksame Auflagerfläche", "Effective bearing area"), CLAUSE),
            k_c_90: N::of(k_c_90).named(quantity!("k_c,90", Factor, "Querdruckbeiwert", "Bearing factor"), CLAUSE),
        }
    }

    #[inline(always)]
    pub fn utilisation(self, force: N, f_c_90: N) -> N {
        let sigma = (force / self.area)
            .named(quantity!("σ_c,90,d", Stress, "Querdruckspannung", "Stress across the grain"), CLAUSE);
        (sigma / (self.k_c_90 * f_c_90)).named(ETA, CLAUSE)
    }

    /// For screws to add to.
    pub fn capacity(self, f_c_90: N) -> N {
        (self.k_c_90 * self.area * f_c_90)
            .named(quantity!("F_c,90,Rd", Force, "Tragfähigkeit des Holzes", "Capacity of the timber"), CLAUSE)
    }
}
