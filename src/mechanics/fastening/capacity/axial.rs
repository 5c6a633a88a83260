//! The axial capacity that the rope effect draws on.

use crate::formula::{Clause, Number};
use crate::mechanics::fastening::parts::assembly::{Assembly, THICKNESS};
use crate::mechanics::fastening::parts::fastener::{CORE, F_TENS, F_U, HEAD, THREAD, WASHER};
use crate::mechanics::screw::capacity::{Thread, pull_through};
use crate::standards::fasteners::{F_AX, FastenerKind, circle_area, tensile_capacity, washer_bearing};
use crate::standards::grade::{F_C_90_K, RHO_K};
use crate::standards::withdrawal::{DECLARED_DENSITY, NAILS, SCREWS, head_strength, nail_strength, shallow_nail};

fn thickness<N: Number>(assembly: &Assembly, layer: usize) -> N {
    N::tagged(layer + 1, || N::given(assembly.layers[layer].thickness, THICKNESS))
}

fn density<N: Number>(assembly: &Assembly, layer: usize) -> Option<N> {
    N::tagged(layer + 1, || Some(N::given(assembly.layers[layer].rho_k?, RHO_K)))
}

/// `d` is the outer diameter.
pub fn axial_capacity<N: Number>(assembly: &Assembly, d: N) -> Option<N> {
    match (assembly.fastener.f_ax_rk, assembly.fastener.kind) {
        (Some(declared), _) => Some(N::given(declared, F_AX)),
        (None, kind) if kind.has_washers() => of_a_bolt(assembly, d),
        _ if !assembly.fastener.has_withdrawal_rule() => None,
        (None, FastenerKind::Screw) => of_a_screw(assembly, d),
        _ => of_a_nail(assembly, d),
    }
}

/// The layer under the head, unless it is steel, and the head's diameter.
fn head<N: Number>(assembly: &Assembly, d: N) -> Option<(usize, N)> {
    let layer = assembly.head_layer();
    let diameter = assembly.fastener.head_diameter.map_or(d * 2.0, |head| N::given(head, HEAD));
    (!assembly.layers[layer].material.is_steel()).then_some((layer, diameter))
}

/// The point is drawn out, or the head is pulled through.
fn of_a_nail<N: Number>(assembly: &Assembly, d: N) -> Option<N> {
    let point = assembly.point_layer();
    let (t_pen, rho_k) = (thickness::<N>(assembly, point), density(assembly, point)?);
    let mut capacity = N::tagged(point + 1, || nail_strength::<N>(rho_k)) * d * t_pen;
    if let Some((layer, d_h)) = head(assembly, d) {
        let (t, rho_k) = (thickness::<N>(assembly, layer), density::<N>(assembly, layer)?);
        capacity = capacity
            .lesser(N::tagged(layer + 1, || nail_strength(rho_k) * d * t + head_strength(rho_k) * d_h.squared()));
    }
    Some(shallow_nail(t_pen, d).map_or(capacity, |factor| capacity * factor).named(F_AX, NAILS))
}

/// The thread is drawn out, the head is pulled through, or the core tears.
fn of_a_screw<N: Number>(assembly: &Assembly, d: N) -> Option<N> {
    let (fastener, point) = (&assembly.fastener, assembly.point_layer());
    let t_pen = thickness::<N>(assembly, point);
    let l_ef = fastener.thread_length.map_or(t_pen, |thread| t_pen.lesser(N::given(thread, THREAD)));
    let mut capacity = Thread::default().withdrawal(d, l_ef, density(assembly, point)?, None);
    if let Some((layer, d_h)) = head(assembly, d) {
        let rho_k = density::<N>(assembly, layer)?;
        capacity = capacity.lesser(match fastener.f_head {
            // A saved value may hold the gain of a denser timber already.
            Some(declared) => pull_through(declared, d_h, rho_k.lesser(N::of(DECLARED_DENSITY))),
            None => head_strength(rho_k) * d_h.squared(),
        });
    }
    let tension = match fastener.f_tens {
        Some(declared) => N::given(declared, F_TENS),
        None => N::given(fastener.f_u?, F_U) * circle_area(N::given(fastener.core_diameter?, CORE)),
    };
    Some(capacity.lesser(tension).named(F_AX, SCREWS))
}

/// The weaker washer, or the shank.
fn of_a_bolt<N: Number>(assembly: &Assembly, d: N) -> Option<N> {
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
