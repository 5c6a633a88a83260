//! Smooth nails and screws under a force along their axis.

use crate::formula::{Clause, Number, Quantity};
use crate::standards::members::steel::{curve_c, elastic_modulus};

pub const NAILS: Clause = Clause::En1995("8.3.2");
pub const SCREWS: Clause = Clause::En1995("8.7.2");
/// What the makers' approvals have in common. None of them was read at first hand.
pub const APPROVALS: Clause = Clause::Literature(t!("Schraubenzulassungen", "screw approvals"));
/// The ratios of core to outer diameter for which the rule for screws holds.
pub const SCREW_CORES: std::ops::RangeInclusive<f64> = 0.6..=0.75;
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

/// Of a screw's thread of the length `l_ef`, where no value is declared.
pub fn thread_strength<N: Number>(d: N, l_ef: N, rho_k: N) -> N {
    (d.pow(-0.5) * 0.52 * l_ef.pow(-0.1) * rho_k.pow(0.8)).named(F_AX_K, SCREWS)
}

/// In kg/m³: what a screw's strengths are declared for.
pub(crate) const DECLARED_DENSITY: f64 = 350.0;

/// On a declared strength. The approvals count no density above 440.
pub fn density_factor<N: Number>(rho_k: N) -> N {
    let counted = if rho_k.value() > 440.0 { rho_k.lesser(N::of(440.0)) } else { rho_k };
    (counted / DECLARED_DENSITY)
        .pow(0.8)
        .named(quantity!("k_ρ", Factor, "Beiwert für die Rohdichte", "Density factor"), SCREWS)
}

/// For the angle `alpha` between screw and grain.
pub fn angle_factor<N: Number>(alpha: N, by_approval: bool) -> N {
    let quantity = quantity!("k_ax", Factor, "Beiwert für den Winkel zur Faser", "Factor for the angle to the grain");
    match by_approval {
        true => N::of(1.0).lesser(N::of(0.3) + alpha * 0.7 / 45.0).named(quantity, APPROVALS),
        false => (N::of(1.0) / (alpha.cosine().squared() * 1.2 + alpha.sine().squared())).named(quantity, SCREWS),
    }
}

const N_EF: &Quantity = quantity!("n_ef", Count, "Wirksame Anzahl", "Effective number");

pub fn effective_screws<N: Number>(n: N) -> N {
    n.pow(0.9).named(N_EF, SCREWS)
}

/// In pairs, of crossed screws that count one by one.
pub fn effective_pairs<N: Number>(pairs: N) -> N {
    ((pairs * 2.0).pow(0.9) / 2.0).named(N_EF, SCREWS)
}

/// Of inclined screws or crossed pairs.
pub fn effective_by_approval<N: Number>(n: N) -> N {
    n.pow(0.9).greater(n * 0.9).named(N_EF, APPROVALS)
}

/// Of a screw's core, which the timber beds elastically.
pub fn buckling<N: Number>([d, core]: [N; 2], f_y: N, rho_k: N, alpha: N) -> N {
    let plastic = (f_y * N::pi() * core.squared() / 4.0).named(
        quantity!("N_pl,k", Force, "Plastische Tragfähigkeit des Kerns", "Plastic capacity of the core"),
        APPROVALS,
    );
    let bedding = ((N::of(0.19) + d * 0.012) * rho_k * (N::of(90.0) + alpha) / 180.0)
        .named(quantity!("c_h", Stress, "Bettung der Schraube", "Bedding of the screw"), APPROVALS);
    let critical = (bedding * elastic_modulus::<N>() * N::pi() * core.pow(4.0) / 64.0)
        .root()
        .named(quantity!("N_ki,k", Force, "Ideelle Knicklast", "Elastic buckling load"), APPROVALS);
    (curve_c((plastic / critical).root()) * plastic)
        .named(quantity!("F_ki,Rk", Force, "Knickwiderstand", "Buckling capacity"), APPROVALS)
}
