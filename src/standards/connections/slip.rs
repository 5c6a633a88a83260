//! The slip modulus of one fastener in one shear plane: EN 1995-1-1, 7.1.

use super::fasteners::FastenerKind;
use crate::formula::{Clause, Number, Quantity};

pub const CLAUSE: Clause = Clause::En1995("7.1");
pub const RHO_M: &Quantity = quantity!("ρ_m", Density, "Mittlere Rohdichte", "Mean density");

/// `densities` are those of the plane's two members; `None` for steel, beside which the modulus is doubled.
pub fn k_ser<N: Number>(kind: FastenerKind, predrilled: bool, d: N, densities: [Option<N>; 2]) -> Option<N> {
    let both = densities[0].zip(densities[1]);
    let rho_m = both.map(|(a, b)| (a * b).root().named(RHO_M, CLAUSE)).or(densities[0]).or(densities[1])?;
    let k = match kind {
        FastenerKind::Staple => rho_m.pow(1.5) * d.pow(0.8) / 80.0,
        FastenerKind::Nail if !predrilled => rho_m.pow(1.5) * d.pow(0.8) / 30.0,
        _ => rho_m.pow(1.5) * d / 23.0,
    };
    let quantity =
        quantity!("K_ser,1", Stiffness, "Verschiebungsmodul je Fuge und Stift", "Slip modulus per plane and fastener");
    Some(if both.is_some() { k } else { k * 2.0 }.named(quantity, CLAUSE))
}

/// For the ultimate limit state.
pub fn ultimate<N: Number>(k_ser: N) -> N {
    N::of(2.0) / 3.0 * k_ser
}
