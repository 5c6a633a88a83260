//! An element joint in fire as it is entered and saved. Depths are measured from the fire side.

use crate::form::choices;
use crate::joints::{is_default, yes};
use crate::standards::clt::{GLULAM_RATE, SOLID_RATE};
use serde::{Deserialize, Serialize};

choices! {
    pub enum Detail {
        Rebate = "rebate", t!("1 Stufenfalz", "1 Rebate");
        Tongue = "tongue", t!("2 Nut-Feder, Fremdfeder", "2 Tongue or spline");
        CoverBoards = "cover_boards", t!("3 Deckbretter beidseitig", "3 Cover boards on both sides");
        Butt = "butt", t!("4 Stumpf, beidseitig bekleidet", "4 Butt joint, covered on both sides");
        Wide = "wide", t!("5 Breite Fuge mit Deckbrett", "5 Wide joint with cover board");
    }
}

choices! {
    #[derive(Default)]
    pub enum Charring {
        #[default]
        Constant = "constant", t!("Konstant", "Constant");
        FallOffFloor = "fall_off_floor", t!("Lagen fallen ab: Decke", "Layers fall off: floor");
        FallOffWall = "fall_off_wall", t!("Lagen fallen ab: Wand", "Layers fall off: wall");
    }
}

choices! {
    #[derive(Default)]
    pub enum Wood {
        #[default]
        Softwood = "softwood", t!("Nadelholz, BSP", "Softwood, CLT");
        Glulam = "glulam", t!("Brettschichtholz", "Glulam");
        Hardwood = "hardwood", t!("Laubholz ab 450 kg/m³, keine Buche", "Hardwood from 450 kg/m³, not beech");
        Beech = "beech", t!("Buche, leichtes Laubholz", "Beech, light hardwood");
    }
}

choices! {
    #[derive(Default)]
    #[non_exhaustive]
    pub enum BoardMaterial {
        #[default]
        Solid = "solid", t!("Massivholz", "Solid wood");
        Panel = "panel", t!("Holzwerkstoff", "Wood panel");
        Plywood = "plywood", t!("Sperrholz", "Plywood");
    }
}

choices! {
    #[derive(Default)]
    pub enum FarSide {
        #[default]
        Cladding = "cladding", t!("Bekleidung oder Bodenaufbau", "Cladding or floor build-up");
        AirSeal = "air_seal", t!("Luftdichtung in der Fuge", "Air seal within the joint");
        Open = "open", t!("Offen", "Open");
    }
}

choices! {
    #[derive(Default)]
    pub enum Sealant {
        #[default]
        None = "none", t!("Keiner", "None");
        Elastic = "elastic", t!("Dauerelastisch", "Elastic");
        Fire = "fire", t!("Brandschutzmasse", "Fire sealant");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct FireJoint {
    pub detail: Detail,
    pub minutes: f64,
    pub gap: f64,
    /// Behind the rebate or tongue, where it is wider.
    #[serde(skip_serializing_if = "is_default")]
    pub gap_behind: Option<f64>,
    pub layup: Vec<f64>,
    /// To the rebate, tongue or far board.
    #[serde(skip_serializing_if = "is_default")]
    pub cover: Option<f64>,
    /// The thickness of the tongue or spline.
    #[serde(skip_serializing_if = "is_default")]
    pub tongue: Option<f64>,
    /// The thickness of a wide joint's cover board.
    #[serde(skip_serializing_if = "is_default")]
    pub board: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub board_material: BoardMaterial,
    #[serde(default)]
    pub charring: Charring,
    #[serde(default, skip_serializing_if = "is_default")]
    pub wood: Wood,
    #[serde(skip_serializing_if = "is_default")]
    pub beta_n: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub beta_0: Option<f64>,
    #[serde(default = "yes")]
    pub zero_strength_layer: bool,
    #[serde(default)]
    pub far_side: FarSide,
    #[serde(skip_serializing_if = "is_default")]
    pub air_seal_depth: Option<f64>,
    /// Only a butt joint needs it.
    #[serde(default = "yes")]
    pub fire_side_cladding: bool,
    /// Fillers run through every layer of the cladding.
    #[serde(default = "yes")]
    pub filled_through: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub sealant: Sealant,
    #[serde(skip_serializing_if = "is_default")]
    pub sealant_depth: Option<f64>,
}

impl Detail {
    /// In mm.
    pub fn widest_gap(self) -> f64 {
        match self {
            Self::Butt => 5.0,
            Self::Wide => 20.0,
            _ => 2.0,
        }
    }

    /// A rebate, tongue or board within the element closes the joint.
    pub fn has_cover(self) -> bool {
        !matches!(self, Self::Butt | Self::Wide)
    }

    pub fn may_widen_behind(self) -> bool {
        matches!(self, Self::Rebate | Self::Tongue)
    }
}

impl Wood {
    /// β_n and β_0 in mm/min: EN 1995-1-2, Table 3.1.
    pub fn rates(self) -> (f64, f64) {
        match self {
            Self::Softwood | Self::Beech => (SOLID_RATE, 0.65),
            Self::Glulam => (GLULAM_RATE, 0.65),
            Self::Hardwood => (0.55, 0.5),
        }
    }
}

impl FireJoint {
    /// The published example, with the zero-strength layer counted.
    pub fn example() -> Self {
        Self {
            detail: Detail::Tongue,
            minutes: 60.0,
            gap: 2.0,
            gap_behind: None,
            layup: vec![40.0, 20.0, 20.0, 20.0, 40.0],
            cover: Some(80.0),
            tongue: None,
            board: None,
            board_material: BoardMaterial::Solid,
            charring: Charring::Constant,
            wood: Wood::Softwood,
            beta_n: None,
            beta_0: None,
            zero_strength_layer: true,
            far_side: FarSide::Cladding,
            air_seal_depth: None,
            fire_side_cladding: true,
            filled_through: true,
            sealant: Sealant::None,
            sealant_depth: None,
        }
    }

    /// Zero for a detail that has none.
    pub(super) fn tongue_thickness(&self) -> f64 {
        if self.detail == Detail::Tongue { self.tongue.unwrap_or(18.0) } else { 0.0 }
    }

    /// β_0 of the cover board in mm/min: EN 1995-1-2, Table 3.1.
    pub(super) fn board_rate(&self) -> f64 {
        self.beta_0.unwrap_or(match self.board_material {
            BoardMaterial::Solid => self.wood.rates().1,
            BoardMaterial::Panel => 0.9,
            BoardMaterial::Plywood => 1.0,
        })
    }

    pub fn thickness(&self) -> f64 {
        self.layup.iter().sum()
    }

    /// Whether it is clad on the fire side and on the far side. A wide joint has its board instead.
    pub fn claddings(&self) -> [bool; 2] {
        [
            self.detail == Detail::Butt && self.fire_side_cladding,
            self.detail != Detail::Wide && self.far_side == FarSide::Cladding,
        ]
    }

    pub fn air_seal(&self) -> Option<f64> {
        self.air_seal_depth.filter(|_| self.detail.has_cover() && self.far_side == FarSide::AirSeal)
    }

    pub fn sealed_at(&self) -> Option<f64> {
        self.sealant_depth.filter(|_| self.sealant != Sealant::None)
    }
}
