//! Design strengths of timber.

use crate::formula::{Clause, Number, Quantity};
use crate::standards::basis::annex::{Annex, GAMMA_M, Rules};
use crate::standards::basis::duration::{K_MOD, ServiceClass, Situation};
use crate::standards::materials::grade::{F_C_0_K, F_C_90_K, F_M_K, F_T_0_K, F_V_K, Family, Properties};

pub const DESIGN_VALUE: Clause = Clause::En1995("2.4.1");
const F_M_D: &Quantity = quantity!("f_m,d", Stress, "Bemessungsfestigkeit Biegung", "Design bending strength");
const F_T_0_D: &Quantity = quantity!("f_t,0,d", Stress, "Bemessungsfestigkeit Zug", "Design tensile strength");
const F_C_0_D: &Quantity = quantity!("f_c,0,d", Stress, "Bemessungsfestigkeit Druck", "Design compressive strength");
const F_C_90_D: &Quantity =
    quantity!("f_c,90,d", Stress, "Bemessungsfestigkeit Querdruck", "Design strength across the grain");
const F_V_D: &Quantity = quantity!("f_v,d", Stress, "Bemessungsfestigkeit Schub", "Design shear strength");

#[derive(Clone, Copy)]
pub struct Strengths<N> {
    pub m: N,
    pub t_0: N,
    pub c_0: N,
    pub c_90: N,
    pub v: N,
}

impl<N: Number> Strengths<N> {
    /// `k_h` raises the bending strength only.
    pub fn design(
        grade: &Properties,
        k_h: Option<N>,
        rules: &Rules,
        class: ServiceClass,
        situation: Situation,
    ) -> Self {
        let k_mod = N::tagged("", || N::given(situation.k_mod(class), K_MOD));
        let gamma_m = N::given(situation.gamma_m(rules.gamma_m(grade.family)), GAMMA_M);
        let design = |value, characteristic| k_mod * N::given(value, characteristic) / gamma_m;
        let named = |value, characteristic, quantity: &'static Quantity| {
            design(value, characteristic).named(quantity, DESIGN_VALUE)
        };
        let m = design(grade.f_m_k, F_M_K);
        Self {
            m: k_h.map_or(m, |k_h| k_h * m).named(F_M_D, DESIGN_VALUE),
            t_0: named(grade.f_t_0_k, F_T_0_K, F_T_0_D),
            c_0: named(grade.f_c_0_k, F_C_0_K, F_C_0_D),
            c_90: named(grade.f_c_90_k, F_C_90_K, F_C_90_D),
            v: named(grade.f_v_k, F_V_K, F_V_D),
        }
    }

    /// With k_mod and γ_M of 1: EN 1995-1-2, 2.3 and 4.2.2(5).
    pub(crate) fn in_fire(grade: &Properties, k_fi: N) -> Self {
        let raised = |value, characteristic, quantity| {
            (k_fi * N::tagged("H", || N::given(value, characteristic))).named(quantity, Clause::En1995Fire("(2.1)"))
        };
        Self {
            m: raised(grade.f_m_k, F_M_K, F_M_D),
            t_0: raised(grade.f_t_0_k, F_T_0_K, F_T_0_D),
            c_0: raised(grade.f_c_0_k, F_C_0_K, F_C_0_D),
            c_90: raised(grade.f_c_90_k, F_C_90_K, F_C_90_D),
            v: raised(grade.f_v_k, F_V_K, F_V_D),
        }
    }

    /// Compressive strength at the angle `alpha` to the grain, in a step joint.
    pub fn c_alpha(&self, alpha: N, annex: Annex, quantity: &'static Quantity) -> N {
        let (sin, cos) = (alpha.sine(), alpha.cosine());
        match annex {
            Annex::De => {
                let across = self.c_0 / (self.c_90 * 2.0) * sin.squared();
                let shear = self.c_0 / (self.v * 2.0) * sin * cos;
                (self.c_0 / (across.squared() + shear.squared() + cos.pow(4.0)).root())
                    .named(quantity, Clause::GermanAnnex("(NA.163)"))
            }
            // k_c,90 = 1
            Annex::En => (self.c_0 / (self.c_0 / self.c_90 * sin.squared() + cos.squared()))
                .named(quantity, Clause::En1995("(6.16)")),
        }
    }
}

/// The design tensile strength across the grain.
pub(crate) fn tension_across<N: Number>(family: Family, k_mod: N, rules: &Rules, situation: Situation) -> N {
    let f_t_90_k =
        N::given(family.f_t_90_k(), quantity!("f_t,90,k", Stress, "Zugfestigkeit quer", "Tensile strength across"));
    let gamma_m = N::tagged("H", || N::given(situation.gamma_m(rules.gamma_m(family)), GAMMA_M));
    (k_mod * f_t_90_k / gamma_m).named(
        quantity!("f_t,90,d", Stress, "Bemessungsfestigkeit Querzug", "Design tensile strength across"),
        DESIGN_VALUE,
    )
}

/// The depth factor, where it is above 1.
pub fn k_h<N: Number>(grade: &Properties, depth: N) -> Option<N> {
    let (reference, exponent, cap, clause) = match grade.family {
        Family::Glulam => (600.0, 0.1, 1.1, "3.3(3)"),
        _ if grade.rho_k <= 700.0 => (150.0, 0.2, 1.3, "3.2(3)"),
        _ => return None,
    };
    (depth.value() < reference).then(|| {
        let k_h = (N::of(reference) / depth).pow(exponent).lesser(N::of(cap));
        k_h.named(quantity!("k_h", Factor, "Höhenbeiwert", "Depth factor"), Clause::En1995(clause))
    })
}
