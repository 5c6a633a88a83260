//! What one screw can carry along its axis.

use super::input::{CORE, DIAMETER, F_AX_K, F_HEAD, F_TENS, F_Y, HEAD, Screw};
use crate::formula::{Clause, Number, Quantity};
use crate::standards::annex::{Annex, GAMMA_M, Rules};
use crate::standards::duration::{K_MOD, ServiceClass, Situation};
use crate::standards::steel::{gamma_m1, gamma_m2};
use crate::standards::timber::DESIGN_VALUE;
use crate::standards::withdrawal::{self, APPROVALS, SCREWS, angle_factor, density_factor, thread_strength};

pub const L_EF: &Quantity = quantity!("l_ef", Length, "Gewindelänge, die zählt", "Thread that counts");

/// A value of the screw keeps its symbol, whichever timber is being calculated.
fn own<N: Number>(value: f64, quantity: &'static Quantity) -> N {
    N::tagged("", || N::given(value, quantity))
}

/// The rules for a thread. By default those of eq. 8.38.
#[derive(Clone, Copy, Default)]
pub struct Thread {
    f_ax_k: Option<f64>,
    eta_rules: bool,
}

impl Thread {
    /// The characteristic value over `l_ef`. Without `alpha`, the screw is square to the grain.
    pub fn withdrawal<N: Number>(self, d: N, l_ef: N, rho_k: N, alpha: Option<N>) -> N {
        let square = match self.f_ax_k {
            Some(declared) => own::<N>(declared, F_AX_K) * density_factor(rho_k) * d * l_ef,
            None => thread_strength(d, l_ef, rho_k) * d * l_ef * (d / 8.0).lesser(N::of(1.0)),
        };
        alpha
            .map_or(square, |alpha| square * angle_factor(alpha, self.eta_rules))
            .named(quantity!("F_ax,g,Rk", Force, "Ausziehwiderstand des Gewindes", "Withdrawal of the thread"), SCREWS)
    }
}

/// The characteristic value of a head, from its declared strength (8.40b).
pub fn pull_through<N: Number>(f_head: f64, d_h: N, rho_k: N) -> N {
    let quantity = quantity!("F_head,Rk", Force, "Durchziehwiderstand des Kopfes", "Pull-through of the head");
    (own::<N>(f_head, F_HEAD) * density_factor(rho_k) * d_h.squared()).named(quantity, SCREWS)
}

/// Characteristic values.
impl Screw {
    pub fn withdrawal<N: Number>(&self, thread: f64, rho_k: N, alpha: Option<N>) -> N {
        let (d, l_ef) = (own(self.diameter, DIAMETER), N::of(thread).named(L_EF, Clause::Mechanics));
        Thread { f_ax_k: self.f_ax_k, eta_rules: self.eta_rules }.withdrawal(d, l_ef, rho_k, alpha)
    }

    /// `None` without a declared value.
    pub fn pull_through<N: Number>(&self, rho_k: N) -> Option<N> {
        Some(pull_through(self.f_head?, own(self.head_diameter?, HEAD), rho_k))
    }

    /// `None` without a yield strength.
    pub fn buckling<N: Number>(&self, rho_k: N, alpha: Option<N>) -> Option<N> {
        let diameters = [own(self.diameter, DIAMETER), own(self.core_diameter, CORE)];
        Some(withdrawal::buckling(diameters, own(self.f_y?, F_Y), rho_k, alpha.unwrap_or(N::of(90.0))))
    }
}

/// From characteristic to design values, in one situation.
#[derive(Clone, Copy)]
pub struct Factors<N> {
    pub k_mod: N,
    /// That of connections.
    pub gamma_m: N,
    fracture: N,
    stability: N,
}

impl<N: Number> Factors<N> {
    pub fn new(rules: &Rules, class: ServiceClass, situation: Situation) -> Self {
        let gamma_m = N::tagged("V", || N::given(situation.gamma_m(rules.gamma_m_connection()), GAMMA_M));
        let is_as_timber = rules.annex == Annex::De && !situation.accidental;
        Self {
            k_mod: N::given(situation.k_mod(class), K_MOD),
            gamma_m,
            fracture: if is_as_timber { gamma_m } else { gamma_m2(rules, situation) },
            stability: gamma_m1(rules, situation),
        }
    }

    /// Of a thread or a head in timber.
    pub fn anchorage(self, characteristic: N) -> N {
        (self.k_mod * characteristic / self.gamma_m)
            .named(quantity!("F_a,Rd", Force, "Verankerung einer Schraube", "Anchorage of one screw"), DESIGN_VALUE)
    }

    /// `f_tens` is in kN.
    pub fn tension(self, f_tens: f64) -> N {
        (own::<N>(f_tens, F_TENS) / self.fracture).named(
            quantity!("F_t,Rd", Force, "Zugtragfähigkeit einer Schraube", "Tensile capacity of one screw"),
            SCREWS,
        )
    }

    pub fn buckling(self, characteristic: N) -> N {
        (characteristic / self.stability)
            .named(quantity!("F_ki,Rd", Force, "Knicklast einer Schraube", "Buckling load of one screw"), APPROVALS)
    }
}
