//! The least spacings, end and edge distances of EN 1995-1-1.

use super::grade::Grade;
use crate::formula::Quantity;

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
        let by_size = |thin: f64, thick: f64| if d < 5.0 { thin } else { thick };
        let (loaded_end, loaded_edge) = ((80.0 / d).max(7.0), (2.0 + 2.0 * s).max(3.0));
        let multiples = match self {
            Self::Dowel => {
                let beyond_30_degrees = if s > 0.5 + 1e-9 { loaded_end * s } else { 0.0 };
                [3.0 + 2.0 * c, 3.0, loaded_end, (40.0 / d).max(3.5).max(beyond_30_degrees), loaded_edge, 3.0]
            }
            Self::Bolt => [4.0 + c, 4.0, loaded_end, (1.0 + 6.0 * s).max(4.0), loaded_edge, 3.0],
            Self::Nail { rho_k: ..=420.0 } => {
                [5.0 + by_size(5.0, 7.0) * c, 5.0, 10.0 + 5.0 * c, 10.0, 5.0 + by_size(2.0, 5.0) * s, 5.0]
            }
            Self::Nail { .. } => [7.0 + 8.0 * c, 7.0, 15.0 + 5.0 * c, 15.0, 7.0 + by_size(2.0, 5.0) * s, 7.0],
            Self::PredrilledNail => [4.0 + c, 3.0 + s, 7.0 + 5.0 * c, 7.0, 3.0 + by_size(2.0, 4.0) * s, 3.0],
            Self::Staple { flat_crown } => {
                [if flat_crown { 15.0 } else { 10.0 } + 5.0 * c, 15.0, 15.0 + 5.0 * c, 15.0, 15.0 + 5.0 * s, 10.0]
            }
        };
        multiples.map(|multiple| multiple * d)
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
pub(crate) fn nails_in_a_panel(d: f64, c: f64, s: f64) -> [f64; 6] {
    [0.0, 0.0, 3.0 + 4.0 * c, 3.0, 3.0 + 4.0 * s, 3.0].map(|multiple| multiple * d)
}
