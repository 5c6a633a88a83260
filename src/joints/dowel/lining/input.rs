//! An interlayer or a reinforcement in the shear planes, as it is entered and saved.

use crate::form::{choices, is_default};
use crate::standards::embedment::Panel;
use serde::{Deserialize, Serialize};

choices! {
    #[derive(Default)]
    pub enum Fixing {
        #[default]
        Loose = "loose", t!("Lose", "Loose");
        First = "first", t!("An Lage 1 (außen)", "To layer 1 (outer)");
        Second = "second", t!("An Lage 2", "To layer 2");
    }
}

choices! {
    pub enum ReinforcementKind {
        Panel = "panel", t!("Holzwerkstoff", "Glued wood panel");
        NailPlate = "nail_plate", t!("Nagelplatte", "Nail plate");
        FibreComposite = "fibre_composite", t!("Faserverbund", "Fibre composite");
    }
}

/// Its strength is either declared as `f_h`, or follows from `material` by the panel rules.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Interlayer {
    pub thickness: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub f_h: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub material: Option<Panel>,
    #[serde(skip_serializing_if = "is_default")]
    pub density: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub fixed_to: Fixing,
}

/// On both members, each `thickness` thick. Its strength is given as for an [`Interlayer`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reinforcement {
    pub kind: ReinforcementKind,
    pub thickness: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub f_h: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub material: Option<Panel>,
    #[serde(skip_serializing_if = "is_default")]
    pub density: Option<f64>,
}
