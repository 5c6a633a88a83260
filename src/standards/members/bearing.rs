//! Compression across the grain at a support: EN 1995-1-1, 6.1.5.

use crate::formula::{Clause, Number};
use crate::standards::materials::properties::Family;

pub const CLAUSE: Clause = Clause::En1995("6.1.5");

/// The contact length `l` counts up to 30 mm longer at each side; `a` is what lies between it and the member's end.
pub fn effective_length<N: Number>(l: N, a: Option<N>) -> N {
    (l + a.map_or(N::of(30.0), |a| N::of(30.0).lesser(a)).lesser(l) + N::of(30.0).lesser(l))
        .named(quantity!("l_A,ef", Length, "Wirksame Auflagerlänge", "Effective bearing length"), CLAUSE)
}

/// Where the next load is at least twice the member's depth away.
pub fn k_c_90(family: Family, length: f64, continuous: bool) -> f64 {
    match (family, continuous) {
        (Family::Softwood, false) | (Family::Glulam, true) => 1.5,
        (Family::Softwood, true) => 1.25,
        (Family::Glulam, false) if length <= 400.0 => 1.75,
        _ => 1.0,
    }
}
