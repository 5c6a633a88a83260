//! Withdrawal of smooth nails and of screws.

use crate::formula::{Clause, Number, Quantity};

pub const NAILS: Clause = Clause::En1995("8.3.2");
pub const SCREWS: Clause = Clause::En1995("8.7.2");
/// The outer diameters for which the rule for screws holds.
pub const SCREW_DIAMETERS: std::ops::RangeInclusive<f64> = 6.0..=12.0;
const F_AX_K: &Quantity = quantity!("f_ax,k", Stress, "Ausziehfestigkeit", "Withdrawal strength");

pub fn nail_strength<N: Number>(rho_k: N) -> N {
    (rho_k.squared() * 20e-6).named(F_AX_K, NAILS)
}

pub fn head_strength<N: Number>(rho_k: N) -> N {
    (rho_k.squared() * 70e-6)
        .named(quantity!("f_head,k", Stress, "Kopfdurchziehfestigkeit", "Head pull-through strength"), NAILS)
}

/// What is left of a smooth nail's withdrawal below a penetration of 12 d; `None` from there on.
pub fn shallow_nail<N: Number>(t_pen: N, d: N) -> Option<N> {
    let factor = t_pen / (d * 4.0) - 2.0;
    (factor.value() < 1.0).then(|| if factor.value() < 0.0 { factor.greater(N::of(0.0)) } else { factor })
}

/// Of one screw at right angles to the grain, with the threaded length `l_ef`.
pub fn screw<N: Number>(d: N, l_ef: N, rho_k: N) -> N {
    let f_ax = (d.pow(-0.5) * 0.52 * l_ef.pow(-0.1) * rho_k.pow(0.8)).named(F_AX_K, SCREWS);
    (f_ax * d * l_ef * (d / 8.0).lesser(N::of(1.0)))
        .named(quantity!("F_ax,g,Rk", Force, "Ausziehwiderstand des Gewindes", "Withdrawal of the thread"), SCREWS)
}

pub fn effective_screws<N: Number>(n: N) -> N {
    n.pow(0.9).named(quantity!("n_ef", Count, "Wirksame Anzahl", "Effective number"), SCREWS)
}
