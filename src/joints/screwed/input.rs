//! A screwed joint as it is entered and saved.

use crate::form::choices;
use crate::joints::{is_default, one};
use crate::loads::{Forces, LoadCases, LoadSource, Loads, Slot};
use crate::mechanics::screw::input::Screw;
use crate::standards::duration::ServiceClass;
use crate::standards::grade::{Grade, Properties};
use crate::standards::steel;
use crate::text::{Message, Text, excerpt};
use serde::{Deserialize, Serialize};

choices! {
    pub enum Screwing {
        Axial = "axial", t!("Rechtwinklig", "Square");
        Inclined = "inclined", t!("Geneigt", "Inclined");
        Crossed = "crossed", t!("Gekreuzt", "Crossed");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ScrewJoint {
    pub(super) service_class: ServiceClass,
    pub(super) layout: Screwing,
    pub(super) screw: Screw,
    /// The part under the heads, and the timber that holds the points. Or the secondary and the main beam.
    pub(super) members: [Member; 2],
    /// Side by side. Crossed screws count in pairs, and with `both_faces` one face counts.
    pub(super) rows: u32,
    #[serde(default = "one")]
    pub(super) per_row: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) a1: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) a2: Option<f64>,
    /// Between screw and joint face; 45° if not given.
    #[serde(skip_serializing_if = "is_default")]
    pub(super) angle: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) friction: f64,
    /// The first member lies square across the second.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) crossing: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) both_faces: bool,
    /// Something else takes the couple of a one-sided joint.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(super) braced: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub(super) load_cases: LoadCases<ScrewForces>,
    #[serde(default)]
    pub(super) loads: Loads<ScrewForces>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Member {
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    pub material: Grade,
    pub width: f64,
    /// Square to the joint face, unless the screws are crossed.
    pub height: f64,
    /// From the point at which the nearest screw enters it.
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub runs_through: bool,
    /// `None` where its species is not known.
    #[serde(skip_serializing_if = "is_default")]
    pub splits_easily: Option<bool>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ScrewForces {
    #[serde(skip_serializing_if = "is_default")]
    pub n: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub v: f64,
}

impl Forces for ScrewForces {
    fn get(&self, slot: Slot) -> f64 {
        [self.n, self.v][slot.field]
    }

    fn set(&mut self, slot: Slot, value: f64) {
        *[&mut self.n, &mut self.v][slot.field] = value;
    }
}

impl Member {
    pub fn new(name: &str, material: &str, [width, height]: [f64; 2], end: Option<f64>) -> Self {
        let (name, material) = (name.into(), Grade::named(material));
        Self { name, material, width, height, end, runs_through: end.is_none(), splits_easily: None }
    }

    pub fn timber(&self) -> Option<Properties> {
        self.material.properties()
    }

    /// f_y and f_u of a plate.
    pub fn steel(&self) -> Option<[f64; 2]> {
        let grade = steel::GRADES.iter().find(|grade| self.material.is_steel() && grade.0 == self.material.name())?;
        Some([grade.1, grade.2])
    }
}

impl ScrewJoint {
    /// The members' parts in the joint.
    fn roles(&self) -> [Text; 2] {
        match self.layout {
            Screwing::Axial => [t!("Teil unter den Köpfen", "Part under the heads"), t!("Träger", "Beam")],
            Screwing::Inclined => [t!("Lasche", "Strap"), t!("Zugstab", "Tie")],
            Screwing::Crossed => [t!("Nebenträger", "Secondary beam"), t!("Hauptträger", "Main beam")],
        }
    }

    /// The one that it was given, or else its role.
    pub(super) fn name_of(&self, k: usize) -> Message {
        match self.members[k].name.trim() {
            "" => self.roles()[k].into(),
            name => excerpt(name).into(),
        }
    }

    pub(super) fn timbers(&self) -> Vec<Properties> {
        self.members.iter().filter_map(Member::timber).collect()
    }

    pub(super) fn has_plate(&self) -> bool {
        self.members[0].material.is_steel()
    }
}
