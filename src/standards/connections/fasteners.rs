//! Dowel-type fasteners: yield moment, rope effect, effective number.

use crate::form::{Limits, choices};
use crate::formula::{Clause, Number, Quantity};

choices! {
    pub enum FastenerKind {
        Dowel = "dowel", t!("Stabdübel", "Dowel");
        FittedBolt = "fitted_bolt", t!("Passbolzen", "Fitted bolt");
        Bolt = "bolt", t!("Bolzen", "Bolt");
        ThreadedRod = "threaded_rod", t!("Gewindestange", "Threaded rod");
        Nail = "nail", t!("Nagel", "Nail");
        Screw = "screw", t!("Schraube", "Screw");
        Staple = "staple", t!("Klammer", "Staple");
    }
}

choices! {
    #[derive(Default)]
    pub enum Shank {
        #[default]
        Round = "round", t!("Glatt, rund", "Smooth, round");
        Square = "square", t!("Glatt, eckig", "Smooth, square");
        Profiled = "profiled", t!("Profiliert", "Profiled");
    }
}

pub const M_Y: &Quantity = quantity!("M_y,Rk", SmallMoment, "Fließmoment", "Yield moment");
pub const F_AX: &Quantity = quantity!("F_ax,Rk", Force, "Ausziehwiderstand", "Axial capacity");
pub const N_0: &Quantity =
    quantity!("n_0", Count, "Wirksame Anzahl längs zur Faser", "Effective number along the grain");

impl FastenerKind {
    pub fn diameters(self) -> Limits {
        match self {
            Self::Nail => Limits::new(1.0, 8.0),
            Self::Screw => Limits::new(2.4, 24.0),
            Self::Staple => Limits::new(1.0, 3.0),
            _ => Limits::new(6.0, 30.0),
        }
    }

    pub fn has_washers(self) -> bool {
        matches!(self, Self::FittedBolt | Self::Bolt | Self::ThreadedRod)
    }

    /// It is driven in from one side, and its point ends within the last layer.
    pub fn has_point(self) -> bool {
        matches!(self, Self::Nail | Self::Screw | Self::Staple)
    }

    /// The most that the rope effect may add, as a share of the mode's own value.
    pub fn rope_cap(self, shank: Shank) -> f64 {
        match (self, shank) {
            (Self::Dowel, _) => 0.0,
            (Self::Nail, Shank::Round) | (Self::Staple, _) => 0.15,
            (Self::Nail, Shank::Profiled) => 0.5,
            (Self::Screw, _) => 1.0,
            _ => 0.25,
        }
    }

    /// The least penetration of the point, in diameters.
    pub fn penetration(self, shank: Shank) -> Option<f64> {
        match (self, shank) {
            (Self::Nail, Shank::Profiled) | (Self::Screw, _) => Some(6.0),
            (Self::Nail, _) => Some(8.0),
            (Self::Staple, _) => Some(14.0),
            _ => None,
        }
    }

    /// Of one leg, for a staple. `d` is the diameter that counts in bending.
    pub fn yield_moment<N: Number>(self, shank: Shank, f_u: N, d: N) -> N {
        match (self, shank) {
            (Self::Staple, _) => (d.pow(3.0) * 150.0).named(M_Y, Clause::En1995("8.4 (A2)")),
            (Self::Nail, Shank::Square) => (f_u * 0.45 * d.pow(2.6)).named(M_Y, Clause::En1995("(8.14)")),
            _ => (f_u * 0.3 * d.pow(2.6))
                .named(M_Y, Clause::En1995(if self == Self::Nail { "(8.14)" } else { "(8.30)" })),
        }
    }
}

/// What a washer can press into the timber. This takes the characteristic strength, never the design one.
pub fn washer_bearing<N: Number>(f_c_90_k: N, outer: N, d: N) -> N {
    under_washer(f_c_90_k, outer, d).named(
        quantity!("F_w,Rk", Force, "Tragfähigkeit unter der Scheibe", "Bearing under the washer"),
        Clause::En1995("8.5.2"),
    )
}

/// With the timber's characteristic or design strength across the grain.
pub(crate) fn under_washer<N: Number>(f_c_90: N, outer: N, d: N) -> N {
    let ring = outer.squared() - (d + 1.0).squared();
    let ring = if ring.value() < 0.0 { ring.greater(N::of(0.0)) } else { ring };
    f_c_90 * 3.0 * (N::pi() / 4.0) * ring
}

/// On the stress area.
pub fn tensile_capacity<N: Number>(f_u: N, d: N) -> N {
    (f_u * stress_area(d))
        .named(quantity!("F_t,Rk", Force, "Zugtragfähigkeit", "Tensile capacity"), Clause::En1995("8.5.2"))
}

pub(crate) fn circle_area<N: Number>(d: N) -> N {
    N::pi() / 4.0 * d.squared()
}

/// Of a metric coarse thread; between sizes, with the pitch of the next larger.
pub(crate) fn stress_area<N: Number>(d: N) -> N {
    const PITCHES: [(f64, f64); 7] =
        [(6.0, 1.0), (8.0, 1.25), (10.0, 1.5), (12.0, 1.75), (16.0, 2.0), (22.0, 2.5), (27.0, 3.0)];
    let pitch = PITCHES.iter().find(|(size, _)| d.value() <= *size).map_or(3.5, |(_, pitch)| *pitch);
    let pitch = N::given(pitch, quantity!("P", Length, "Gewindesteigung", "Pitch of the thread"));
    circle_area(d - pitch * 0.9382)
}

/// For bolts and dowels. `reference` is 13 in EN 1995 and 10 in DIN 1052.
pub fn bolts_in_a_row<N: Number>(n: N, a1: N, d: N, reference: f64, clause: Clause) -> N {
    n.lesser(n.pow(0.9) * (a1 / (d * reference)).pow(0.25)).named(N_0, clause)
}

/// k_ef runs linearly through 0.5, 0.7, 0.85 and 1 at 4, 7, 10 and 14 diameters.
pub fn nails_in_a_row<N: Number>(n: N, a1: N, d: N) -> N {
    let ratio = a1 / d;
    let between = |from: f64, to: f64, low: f64, rise: f64| N::of(low) + (ratio - from) / (to - from) * rise;
    let k_ef = match ratio.value() {
        ..7.0 => between(4.0, 7.0, 0.5, 0.2),
        ..10.0 => between(7.0, 10.0, 0.7, 0.15),
        _ => between(10.0, 14.0, 0.85, 0.15).lesser(N::of(1.0)),
    };
    let clause = Clause::En1995("8.3.1.1");
    n.raised_to(
        k_ef.named(
            quantity!("k_ef", Factor, "Exponent der wirksamen Anzahl", "Exponent of the effective number"),
            clause,
        ),
    )
    .named(N_0, clause)
}

/// The least thickness of timber that is not predrilled: eq. 8.18. Eq. 8.19 asks twice that.
pub(crate) fn least_thickness(d: f64, rho_k: f64) -> f64 {
    (7.0 * d).max((13.0 * d - 30.0) * rho_k / 400.0)
}
