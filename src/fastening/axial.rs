//! The axial capacity that the rope effect draws on.

use super::assembly::{Assembly, THICKNESS};
use super::fastener::{F_U, WASHER};
use crate::formula::{Clause, Number};
use crate::standards::fasteners::{F_AX, tensile_capacity, washer_bearing};
use crate::standards::grade::F_C_90_K;

fn thickness<N: Number>(assembly: &Assembly, layer: usize) -> N {
    N::tagged(layer + 1, || N::given(assembly.layers[layer].thickness, THICKNESS))
}

/// Declared, or else a bolt's: the weaker washer, or the shank.
pub fn axial_capacity<N: Number>(assembly: &Assembly, d: N) -> Option<N> {
    if let Some(declared) = assembly.fastener.f_ax_rk {
        return Some(N::given(declared, F_AX));
    }
    let timber = |i: &usize| assembly.layers[*i].material.is_timber();
    let (first, last) = (0, assembly.planes());
    let [head, nut] =
        [(first, (first..=last).find(timber)?), (last, (first..=last).rfind(timber)?)].map(|(end, bearing)| {
            let washer = match assembly.fastener.washer_diameter {
                // A plate acts as a washer of this diameter at the most.
                _ if assembly.layers[end].material.is_steel() => (thickness::<N>(assembly, end) * 12.0).lesser(d * 4.0),
                Some(washer) => N::given(washer, WASHER),
                None => d * 3.0,
            };
            let f_c_90_k = assembly.layers[bearing].material.properties().map_or(f64::NAN, |grade| grade.f_c_90_k);
            let f_c_90_k = N::tagged(bearing + 1, || N::given(f_c_90_k, F_C_90_K));
            N::tagged(end + 1, || washer_bearing(f_c_90_k, washer, d))
        });
    Some(
        head.lesser(nut)
            .lesser(tensile_capacity(N::given(assembly.fastener.f_u?, F_U), d))
            .named(F_AX, Clause::En1995("8.5.2")),
    )
}
