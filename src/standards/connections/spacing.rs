//! The least spacings, end and edge distances of EN 1995-1-1.

use super::johansen::times;
use crate::formula::{Clause, Number, Quantity};
use crate::standards::materials::grade::Grade;

/// In the order of every array of spacings: name in the file, and meaning.
pub const SPACINGS: [(&str, &Quantity); 6] = [
    ("a1", quantity!("a_1", Length, "Abstand längs", "Spacing along")),
    ("a2", quantity!("a_2", Length, "Abstand quer", "Spacing across")),
    ("a3_t", quantity!("a_3,t", Length, "Beanspr. Ende", "Loaded end")),
    ("a3_c", quantity!("a_3,c", Length, "Unbeanspr. Ende", "Unloaded end")),
    ("a4_t", quantity!("a_4,t", Length, "Beanspr. Rand", "Loaded edge")),
    ("a4_c", quantity!("a_4,c", Length, "Unbeanspr. Rand", "Unloaded edge")),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SpacingRule {
    Dowel,
    Bolt,
    Nail { rho_k: f64 },
    PredrilledNail,
    Staple { flat_crown: bool },
}

impl SpacingRule {
    /// In mm; `c` and `s` are |cos α| and |sin α| of the angle between force and grain.
    pub fn required(self, d: f64, c: f64, s: f64) -> [f64; 6] {
        self.least(d, c, s)
    }

    pub(crate) fn least<N: Number>(self, d: N, c: N, s: N) -> [N; 6] {
        let by_size = |thin: f64, thick: f64| if d.value() < 5.0 { thin } else { thick };
        let linear = |base: f64, rise: f64, of: N| (N::of(base) + times(rise, of)) * d;
        let (loaded_end, loaded_edge) = ((d * 7.0).greater(N::of(80.0)), linear(2.0, 2.0, s).greater(d * 3.0));
        match self {
            Self::Dowel => {
                let unloaded_end = (d * 3.5).greater(N::of(40.0));
                let unloaded_end =
                    if s.value() > 0.5 + 1e-9 { unloaded_end.greater(loaded_end * s) } else { unloaded_end };
                [linear(3.0, 2.0, c), d * 3.0, loaded_end, unloaded_end, loaded_edge, d * 3.0]
            }
            Self::Bolt => {
                [linear(4.0, 1.0, c), d * 4.0, loaded_end, linear(1.0, 6.0, s).greater(d * 4.0), loaded_edge, d * 3.0]
            }
            Self::Nail { rho_k: ..=420.0 } => [
                linear(5.0, by_size(5.0, 7.0), c),
                d * 5.0,
                linear(10.0, 5.0, c),
                d * 10.0,
                linear(5.0, by_size(2.0, 5.0), s),
                d * 5.0,
            ],
            Self::Nail { .. } => [
                linear(7.0, 8.0, c),
                d * 7.0,
                linear(15.0, 5.0, c),
                d * 15.0,
                linear(7.0, by_size(2.0, 5.0), s),
                d * 7.0,
            ],
            Self::PredrilledNail => [
                linear(4.0, 1.0, c),
                linear(3.0, 1.0, s),
                linear(7.0, 5.0, c),
                d * 7.0,
                linear(3.0, by_size(2.0, 4.0), s),
                d * 3.0,
            ],
            Self::Staple { flat_crown } => {
                let a_1 = linear(if flat_crown { 15.0 } else { 10.0 }, 5.0, c);
                [a_1, d * 15.0, linear(15.0, 5.0, c), d * 15.0, linear(15.0, 5.0, s), d * 10.0]
            }
        }
    }

    pub(crate) fn clause(self) -> Clause {
        Clause::En1995(match self {
            Self::Dowel => "8.6",
            Self::Bolt => "8.5.1.1",
            Self::Nail { .. } | Self::PredrilledNail => "8.3.1",
            Self::Staple { .. } => "8.4",
        })
    }
}

/// On a₁ and a₂ of nails, by what lies next to the timber: 8.3.1.4 and 8.3.1.3.
pub(crate) fn nail_spacing_factor(neighbour: &Grade) -> f64 {
    match (neighbour.is_steel(), neighbour.panel()) {
        (true, _) => 0.7,
        (_, Some(_)) => 0.85,
        _ => 1.0,
    }
}

/// In plywood itself, 8.3.1.3 limits ends and edges only. Its angle lies between the force and the end or edge.
pub(crate) fn nails_in_a_panel<N: Number>(d: N, c: N, s: N) -> [N; 6] {
    let loaded = |sine: N| (N::of(3.0) + sine * 4.0) * d;
    [N::of(0.0), N::of(0.0), loaded(c), d * 3.0, loaded(s), d * 3.0]
}
