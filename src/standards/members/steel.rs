//! Steel plates and fasteners in shear, after EN 1993-1-1 and EN 1993-1-8.

use crate::formula::{Clause, Number, Quantity};
use crate::standards::basis::annex::{Annex, Rules};
use crate::standards::basis::duration::Situation;
pub(crate) use crate::standards::materials::catalogue::STEELS as GRADES;

pub const SECTIONS: Clause = Clause::Literature(t!("EN 1993-1-1"));
pub const JOINTS: Clause = Clause::Literature(t!("EN 1993-1-8"));
pub const THICKEST: f64 = 40.0;
pub const E_1: &Quantity = quantity!("e_1", Length, "Abstand zum Ende", "End distance");
pub const E_2: &Quantity = quantity!("e_2", Length, "Abstand zum Rand", "Edge distance");
pub const P_1: &Quantity = quantity!("p_1", Length, "Lochabstand längs", "Pitch along");
pub const P_2: &Quantity = quantity!("p_2", Length, "Lochabstand quer", "Pitch across");
/// In hole diameters.
pub const LEAST_DISTANCES: [(f64, &Quantity); 4] = [(1.2, E_1), (1.2, E_2), (2.2, P_1), (2.4, P_2)];
pub const F_Y: &Quantity = quantity!("f_y", Stress, "Streckgrenze", "Yield strength");
pub const F_U_PLATE: &Quantity = quantity!("f_u", Stress, "Zugfestigkeit", "Ultimate strength");

pub fn elastic_modulus<N: Number>() -> N {
    N::tagged("", || N::given(210_000.0, quantity!("E", Stress, "Elastizitätsmodul", "Elastic modulus")))
}

/// χ for a relative slenderness.
pub fn curve_c<N: Number>(slenderness: N) -> N {
    let lambda =
        slenderness.named(quantity!("λ_rel", Factor, "Bezogener Schlankheitsgrad", "Relative slenderness"), SECTIONS);
    let phi = ((N::of(1.0) + (lambda - 0.2) * 0.49 + lambda.squared()) * 0.5)
        .named(quantity!("Φ", Factor, "Hilfswert der Knicklinie c", "Term of buckling curve c"), SECTIONS);
    (N::of(1.0) / (phi + (phi.squared() - lambda.squared()).root()))
        .lesser(N::of(1.0))
        .named(quantity!("χ", Factor, "Abminderung für Knicken", "Reduction for buckling"), SECTIONS)
}

pub fn gamma_m1<N: Number>(rules: &Rules, situation: Situation) -> N {
    N::given(
        situation.gamma_m(rules.overrides.gamma_m1.unwrap_or(if rules.annex == Annex::De { 1.1 } else { 1.0 })),
        quantity!("γ_M1", Factor, "Teilsicherheitsbeiwert bei Stabilität", "Partial factor for stability"),
    )
}

/// Unlike timber, steel keeps a factor against fracture in an accidental situation.
pub fn gamma_m2<N: Number>(rules: &Rules, situation: Situation) -> N {
    N::given(
        rules.overrides.gamma_m2.unwrap_or(if rules.annex == Annex::De && situation.accidental { 1.15 } else { 1.25 }),
        quantity!("γ_M2", Factor, "Teilsicherheitsbeiwert bei Bruch", "Partial factor for fracture"),
    )
}

/// The distances of a plate's holes in one direction; `None` where there is no such edge or neighbour.
#[derive(Clone, Copy)]
pub struct Pitch<N> {
    pub e: Option<N>,
    pub p: Option<N>,
}

#[derive(Clone, Copy)]
pub struct Steel<N> {
    f_y: N,
    f_u: N,
    gamma_m0: N,
    gamma_m1: N,
    gamma_m2: N,
}

impl<N: Number> Steel<N> {
    pub fn new([f_y, f_u]: [f64; 2], rules: &Rules, situation: Situation) -> Self {
        let gamma_m0 = quantity!("γ_M0", Factor, "Teilsicherheitsbeiwert bei Fließen", "Partial factor for yielding");
        Self {
            f_y: N::given(f_y, F_Y),
            f_u: N::given(f_u, F_U_PLATE),
            gamma_m0: N::given(situation.gamma_m(rules.overrides.gamma_m0.unwrap_or(1.0)), gamma_m0),
            gamma_m1: gamma_m1(rules, situation),
            gamma_m2: gamma_m2(rules, situation),
        }
    }

    pub fn axial_resistance(&self, area: N, net_area: N) -> N {
        (area * self.f_y / self.gamma_m0)
            .lesser(net_area * 0.9 * self.f_u / self.gamma_m2)
            .named(quantity!("N_Rd", Force, "Tragfähigkeit bei Normalkraft", "Axial resistance"), SECTIONS)
    }

    /// The equivalent stress over the yield strength.
    #[inline(always)]
    pub fn yielding(&self, sigma: N, tau: N) -> N {
        equivalent(sigma, tau) / self.yield_strength()
    }

    #[inline(always)]
    pub(crate) fn yield_strength(&self) -> N {
        self.f_y / self.gamma_m0
    }

    /// The equivalent stress on a net section, over the stress at which that tears.
    #[inline(always)]
    pub(crate) fn tearing(&self, sigma: N, tau: N) -> N {
        let strength = quantity!("σ_u,Rd", Stress, "Grenzspannung im Nettoquerschnitt", "Limit on the net section");
        equivalent(sigma, tau) / (self.f_u * 0.9 / self.gamma_m2).named(strength, SECTIONS)
    }

    /// For each mm of a fillet with the throat `a`, in any direction: EN 1993-1-8, 4.5.3.3.
    pub(crate) fn fillet(&self, a: N) -> N {
        let beta = GRADES.iter().zip([0.8, 0.85, 0.9]).find(|it| self.f_y.value() <= it.0.1).map_or(1.0, |it| it.1);
        let beta =
            N::given(beta, quantity!("β_w", Factor, "Korrelationsbeiwert der Naht", "Correlation factor of the weld"));
        (a * self.f_u / (N::of(3.0).root() * beta * self.gamma_m2))
            .named(quantity!("F_w,Rd", LineLoad, "Tragfähigkeit einer Kehlnaht", "Resistance of one fillet"), JOINTS)
    }

    /// The stress at which a flat bar of thickness `t` buckles, by curve c.
    pub fn buckling_strength(&self, length: N, t: N) -> N {
        let chi = curve_c(length * N::of(12.0).root() / t / N::pi() * (self.f_y / elastic_modulus::<N>()).root());
        (chi * self.f_y / self.gamma_m1)
            .named(quantity!("σ_b,Rd", Stress, "Knickspannung", "Buckling strength"), SECTIONS)
    }

    /// For a force in the direction of `along`. It is not positive where holes lie far too close.
    /// `is_single_lap`: there is one plane, and one fastener in each row.
    pub fn bearing(&self, along: Pitch<N>, across: Pitch<N>, [d_0, d, t]: [N; 3], f_ub: N, is_single_lap: bool) -> N {
        let least = |terms: [Option<N>; 3], most: f64| terms.into_iter().flatten().fold(N::of(most), N::lesser);
        let alpha_b =
            [along.e.map(|e| e / (d_0 * 3.0)), along.p.map(|p| p / (d_0 * 3.0) - 0.25), Some(f_ub / self.f_u)];
        let alpha_b = least(alpha_b, 1.0)
            .named(quantity!("α_b", Factor, "Beiwert in Kraftrichtung", "Factor along the force"), JOINTS);
        let k_1 = [across.e.map(|e| e * 2.8 / d_0 - 1.7), across.p.map(|p| p * 1.4 / d_0 - 1.7), None];
        let k_1 = least(k_1, 2.5)
            .named(quantity!("k_1", Factor, "Beiwert quer zur Kraft", "Factor across the force"), JOINTS);
        let mut factor = if is_single_lap { (k_1 * alpha_b).lesser(N::of(1.5)) } else { k_1 * alpha_b };
        if d_0.value() - d.value() > normal_clearance(d.value()) + 1e-9 {
            factor = N::given(
                0.8,
                quantity!("k_0", Factor, "Abminderung für übergroße Löcher", "Factor for oversize holes"),
            ) * factor;
        }
        (factor * self.f_u * d * t / self.gamma_m2)
            .named(quantity!("F_b,Rd", Force, "Lochleibungstragfähigkeit", "Bearing resistance"), JOINTS)
    }

    pub fn block_tearing(&self, a_nt: N, a_nv: N, eccentric: bool) -> N {
        let a_nt = a_nt.named(quantity!("A_nt", Area, "Nettofläche unter Zug", "Net area in tension"), JOINTS);
        let a_nv = a_nv.named(quantity!("A_nv", Area, "Nettofläche unter Schub", "Net area in shear"), JOINTS);
        let f_u = if eccentric { self.f_u * 0.5 } else { self.f_u };
        (f_u * a_nt / self.gamma_m2 + self.f_y * a_nv / (N::of(3.0).root() * self.gamma_m0))
            .named(quantity!("V_eff,Rd", Force, "Tragfähigkeit bei Blockversagen", "Block tearing resistance"), JOINTS)
    }
}

#[inline(always)]
fn equivalent<N: Number>(sigma: N, tau: N) -> N {
    (sigma.squared() + tau.squared() * 3.0)
        .root()
        .named(quantity!("σ_v,d", Stress, "Vergleichsspannung", "Equivalent stress"), SECTIONS)
}

fn normal_clearance(d: f64) -> f64 {
    match d {
        ..=14.0 => 1.0,
        ..=24.0 => 2.0,
        _ => 3.0,
    }
}

/// Of one fastener in one plane.
pub fn shear_resistance<N: Number>(alpha_v: f64, f_ub: N, area: N, gamma_m2: N) -> N {
    let alpha_v = N::given(alpha_v, quantity!("α_v", Factor, "Beiwert für Abscheren", "Shear factor"));
    (alpha_v * f_ub * area / gamma_m2)
        .named(quantity!("F_s,Rd", Force, "Abschertragfähigkeit", "Shear resistance"), JOINTS)
}

/// β_Lf, where a row is longer than 15 d: its end fasteners take more than their share.
pub fn long_joint<N: Number>(length: f64, d: N) -> Option<N> {
    (length > 15.0 * d.value()).then(|| {
        let length = N::of(length).named(quantity!("L_j", Length, "Längste Reihe", "Longest row"), Clause::Mechanics);
        (N::of(1.0) - (length - d * 15.0) / (d * 200.0))
            .greater(N::of(0.75))
            .named(quantity!("β_Lf", Factor, "Abminderung für lange Anschlüsse", "Factor for a long joint"), JOINTS)
    })
}
