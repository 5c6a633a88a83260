//! A beam that is notched at its support: EN 1995-1-1, 6.5.2.

use crate::formula::{Clause, Number};
use crate::standards::materials::properties::Family;

pub const CLAUSE: Clause = Clause::En1995("6.5.2");
pub const REINFORCED: Clause =
    Clause::Literature(t!("DIN EN 1995-1-1/NA, Verstärkung", "DIN EN 1995-1-1/NA, reinforcement"));

pub fn depth_ratio<N: Number>(h_ef: N, h: N) -> N {
    (h_ef / h).named(quantity!("α", Factor, "Verbleibender Anteil der Höhe", "Share of the depth that remains"), CLAUSE)
}

/// `x` runs from the reaction to the corner, and `slope` is the length of the taper over its rise.
pub fn k_v<N: Number>(family: Family, h: N, alpha: N, x: N, slope: Option<N>) -> N {
    let k_n = quantity!("k_n", Factor, "Beiwert der Holzart", "Factor for the kind of timber");
    let (k_n, one) = (N::given(if family == Family::Glulam { 6.5 } else { 5.0 }, k_n), N::of(1.0));
    let relief = slope.map_or(k_n, |i| k_n * (one + i.pow(1.5) * 1.1 / h.root()));
    let opening = (alpha * (one - alpha)).root() + x * 0.8 / h * (one / alpha - alpha.squared()).root();
    one.lesser(relief / (h.root() * opening))
        .named(quantity!("k_v", Factor, "Abminderung für die Ausklinkung", "Notch factor"), CLAUSE)
}

/// What screws across the grain must carry at the corner.
pub fn reinforcement_force<N: Number>(reaction: N, alpha: N) -> N {
    let cut = N::of(1.0) - alpha;
    (reaction * 1.3 * (cut.squared() * 3.0 - cut.pow(3.0) * 2.0))
        .named(quantity!("F_t,90,d", Force, "Zugkraft in der Verstärkung", "Force in the reinforcement"), REINFORCED)
}
