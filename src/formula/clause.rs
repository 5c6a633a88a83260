//! Where a formula comes from.

use crate::text::{Message, Text};

/// A reference in brackets, such as `(6.17)`, is an equation; any other is a clause or table.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Clause {
    En1995(&'static str),
    En1995Fire(&'static str),
    GermanAnnex(&'static str),
    Din1052(&'static str),
    /// A publication that the report lists under this short name.
    Literature(Text),
    /// Equilibrium, geometry or section properties.
    Mechanics,
    /// This program's decision, where the sources are silent.
    Ours,
}

impl Clause {
    pub fn message(self) -> Message {
        match self {
            Self::En1995(at) => join!("EN 1995-1-1 {}", at),
            Self::En1995Fire(at) => join!("EN 1995-1-2 {}", at),
            Self::GermanAnnex(at) => join!("DIN EN 1995-1-1/NA {}", at),
            Self::Din1052(at) => join!("DIN 1052 {}", at),
            Self::Literature(name) => name.into(),
            Self::Mechanics => msg!("Statik, Geometrie", "statics, geometry"),
            Self::Ours => msg!("Festlegung Holzfuge", "Holzfuge's own rule"),
        }
    }

    /// For a narrow column.
    pub(crate) fn brief(self) -> Message {
        match self {
            Self::En1995(at) => join!("EC5 {}", at),
            Self::GermanAnnex(at) => join!("EC5/NA {}", at),
            _ => self.message(),
        }
    }
}
