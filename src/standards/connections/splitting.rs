//! Splitting under a force across the grain.

use crate::formula::{Clause, Number, Quantity};
use crate::standards::members::timber::DESIGN_VALUE;

pub const EN: Clause = Clause::En1995("8.1.4");
pub const GERMAN: Clause = Clause::GermanAnnex("8.1.4");
/// Above this h_e/h, the German annex asks for no check.
pub const GERMAN_LIMIT: f64 = 0.7;
pub const F_90_RD: &Quantity = quantity!("F_90,Rd", Force, "Querzugtragfähigkeit", "Design splitting capacity");

/// `gamma_m` is that of connections.
pub fn en_capacity<N: Number>([b, h, h_e]: [N; 3], k_mod: N, gamma_m: N) -> N {
    let characteristic = (b * 14.0 * (h_e / (N::of(1.0) - h_e / h)).root())
        .named(quantity!("F_90,Rk", Force, "Charakteristische Querzugtragfähigkeit", "Splitting capacity"), EN);
    (k_mod * characteristic / gamma_m).named(F_90_RD, DESIGN_VALUE)
}

/// `a_r` is the longest row, unless its fasteners lie too far apart to act together. `rows` are the rows' distances from
/// the unloaded edge, the least first.
pub fn german_capacity<N: Number>(h: N, h_e: N, a_r: Option<N>, rows: &[N], t_ef: N, f_t_90_d: N) -> N {
    let k_s = a_r
        .map_or(N::of(1.0), |a_r| N::of(1.0).greater(N::of(0.7) + a_r * 1.4 / h))
        .named(quantity!("k_s", Factor, "Beiwert für Stifte nebeneinander", "Factor for the length of a row"), GERMAN);
    let weights = rows.iter().map(|&h_i| (rows[0] / h_i).squared()).reduce(N::add).unwrap_or(N::of(f64::NAN));
    let k_r = (N::of(rows.len() as f64) / weights)
        .named(quantity!("k_r", Factor, "Beiwert für Reihen übereinander", "Factor for several rows"), GERMAN);
    (k_s * k_r * (N::of(6.5) + h_e.squared() * 18.0 / h.squared()) * (t_ef * h).pow(0.8) * f_t_90_d)
        .named(F_90_RD, GERMAN)
}

/// Within h of the member's end.
pub fn near_an_end<N: Number>(capacity: N) -> N {
    (capacity * 0.5).named(
        quantity!("F_90,e,Rd", Force, "Querzugtragfähigkeit nahe am Ende", "Splitting capacity near the end"),
        GERMAN,
    )
}

/// What a reinforcement across the grain must carry.
pub fn reinforcement_force<N: Number>(cross_force: N, h: N, h_e: N) -> N {
    let alpha =
        (h_e / h).named(quantity!("α", Factor, "Bezogene Anschlusshöhe", "Relative depth of the joint"), GERMAN);
    ((N::of(1.0) - alpha.squared() * 3.0 + alpha.pow(3.0) * 2.0) * cross_force)
        .named(quantity!("F_t,90,d", Force, "Zugkraft in der Verstärkung", "Force in the reinforcement"), GERMAN)
}
