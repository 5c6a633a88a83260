//! Flexural and lateral torsional buckling of a rectangular member.

use super::section::Rectangle;
use crate::formula::{Clause, Number};
use crate::standards::basis::annex::Annex;
use crate::standards::materials::grade::{E_0_05, F_C_0_K, F_M_K, Family, G_05, Properties};

/// The buckling factor; `side` is the side of the section in the plane of buckling.
pub fn k_c<N: Number>(grade: &Properties, length: N, side: N, axis: &str) -> N {
    let stiffness = (N::given(grade.f_c_0_k, F_C_0_K) / N::given(grade.e_0_05, E_0_05)).root();
    let beta_c = if grade.family == Family::Glulam { 0.1 } else { 0.2 };
    let beta_c = N::given(beta_c, quantity!("β_c", Factor, "Imperfektionsbeiwert", "Straightness factor"));
    N::tagged(axis, || {
        let lambda = (length * N::of(12.0).root() / side)
            .named(quantity!("λ", Factor, "Schlankheitsgrad", "Slenderness"), Clause::Mechanics);
        let relative = (lambda / N::pi() * stiffness).named(
            quantity!("λ_rel", Factor, "Bezogener Schlankheitsgrad", "Relative slenderness"),
            Clause::En1995("6.3.2"),
        );
        let k = ((N::of(1.0) + beta_c * (relative - 0.3) + relative.squared()) * 0.5).named(
            quantity!("k", Factor, "Hilfswert zum Knickbeiwert", "Term of the buckling factor"),
            Clause::En1995(if axis == "z" { "(6.28)" } else { "(6.27)" }),
        );
        (N::of(1.0) / (k + (k.squared() - relative.squared()).root())).lesser(N::of(1.0)).named(
            quantity!("k_c", Factor, "Knickbeiwert", "Buckling factor"),
            Clause::En1995(if axis == "z" { "(6.26)" } else { "(6.25)" }),
        )
    })
}

/// The relative slenderness for lateral torsional buckling.
pub fn lambda_rel_m<N: Number>(grade: &Properties, section: &Rectangle<N>, length: N, annex: Annex) -> N {
    let Rectangle { b, h, modulus, .. } = *section;
    let (long, short) = if h.value() >= b.value() { (h, b) } else { (b, h) };
    let i_z = (h * b.pow(3.0) / 12.0)
        .named(quantity!("I_z", Inertia, "Flächenmoment um z", "Second moment about z"), Clause::Mechanics);
    let i_tor = (long * short.pow(3.0) / 3.0 * (N::of(1.0) - short * 0.63 / long))
        .named(quantity!("I_tor", Inertia, "Torsionsflächenmoment", "Torsion constant"), Clause::Mechanics);
    let e = N::given(grade.e_0_05, E_0_05);
    // The German annex raises the product of the two moduli for glulam.
    let e = if annex == Annex::De && grade.family == Family::Glulam { e * 1.4 } else { e };
    let critical = (N::pi() * (e * i_z * N::given(grade.g_05, G_05) * i_tor).root() / (length * modulus)).named(
        quantity!("σ_m,crit", Stress, "Kritische Biegespannung", "Critical bending stress"),
        Clause::En1995("(6.31)"),
    );
    (N::given(grade.f_m_k, F_M_K) / critical).root().named(
        quantity!("λ_rel,m", Factor, "Bezogene Kippschlankheit", "Relative slenderness, bending"),
        Clause::En1995("6.3.3"),
    )
}

pub fn k_crit<N: Number>(lambda: N) -> N {
    let k_crit = match lambda.value() {
        ..=0.75 => N::of(1.0).because(lambda),
        ..=1.4 => N::of(1.56) - lambda * 0.75,
        _ => N::of(1.0) / lambda.squared(),
    };
    k_crit.named(
        quantity!(
            "k_crit",
            Factor,
            "Kippbeiwert (1 bis λ_rel,m = 0,75)",
            "Lateral buckling factor (1 up to λ_rel,m = 0.75)"
        ),
        Clause::En1995("(6.34)"),
    )
}
