//! The checks of a floor, as types. A seam is a joint between two panels; seam 0 is joint 2.

use super::Diaphragm;
use crate::text::Message;
use crate::verdict::Check;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FloorCheck {
    Seam(usize, Strain),
    PanelShear,
    /// Listed only where it exceeds their shear.
    PanelBending,
    Wall(usize),
    Chord,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strain {
    Tension,
    Shear,
    Combined,
}

pub const STRAINS: [Strain; 3] = [Strain::Tension, Strain::Shear, Strain::Combined];
pub const OF_THE_WHOLE: [FloorCheck; 5] =
    [FloorCheck::PanelShear, FloorCheck::PanelBending, FloorCheck::Wall(0), FloorCheck::Wall(1), FloorCheck::Chord];

/// The conditions of the connector's approval.
pub const APPROVAL: [&str; 3] = ["least_spacing", "least_edge", "least_thickness"];

/// The condition that a seam has a connector in tension.
pub fn held(seam: usize) -> String {
    format!("joint_{}_held", seam + 2)
}

impl FloorCheck {
    pub fn in_seam(seam: usize) -> [Self; 3] {
        STRAINS.map(|strain| Self::Seam(seam, strain))
    }

    pub fn of(floor: &Diaphragm, check: &Check) -> Option<Self> {
        (0..floor.seams()).flat_map(Self::in_seam).chain(OF_THE_WHOLE).find(|it| it.key() == check.id)
    }

    pub fn seam(self) -> Option<usize> {
        if let Self::Seam(seam, _) = self { Some(seam) } else { None }
    }

    pub fn key(self) -> String {
        match self {
            Self::Seam(seam, strain) => {
                format!("joint_{}_{}", seam + 2, ["tension", "shear", "combined"][strain as usize])
            }
            Self::PanelShear => "panel_shear".into(),
            Self::PanelBending => "panel_bending".into(),
            Self::Wall(wall) => format!("wall_{}", wall + 1),
            Self::Chord => "chord".into(),
        }
    }

    pub fn title(self) -> Message {
        let strains = [t!("Zug", "tension"), t!("Abscheren", "shear"), t!("Zug und Abscheren", "tension and shear")];
        match self {
            Self::Seam(seam, strain) => msg!("Fuge {}: {}", "Joint {}: {}", seam + 2, strains[strain as usize]),
            Self::PanelShear => msg!("Schub in den Platten", "Shear in the panels"),
            Self::PanelBending => msg!("Biegung in den Platten", "Bending in the panels"),
            Self::Wall(wall) => msg!("Anschluss an Wand {}", "Connection to wall {}", wall + 1),
            Self::Chord => msg!("Gurtstoß", "Splice of the chords"),
        }
    }
}
