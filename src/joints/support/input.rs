//! A beam's support as it is entered and saved.

use crate::form::choices;
use crate::joints::screws::beam::Beam;
use crate::joints::{is_default, yes};
use crate::loads::{Forces, LoadCases, LoadSource, Loads, Slot};
use crate::mechanics::screw::findings::{ONLY, Role};
use crate::mechanics::screw::input::Screw;
use crate::mechanics::screw::reinforcement::Reinforcement;
use crate::standards::duration::ServiceClass;
use serde::{Deserialize, Serialize};

pub const BEARING: Role = Role { title: t!("Auflagerschrauben", "Bearing screws"), ..ONLY };
pub const NOTCH: Role = Role {
    title: t!("Schrauben an der Ausklinkung", "Screws at the notch"),
    ids: ["notch_screw_range", "notch_predrilling", "notch_approval"],
    entries: [
        t!("Geltungsbereich und Vorbohren an der Ausklinkung", "range and predrilling at the notch"),
        t!(
            "Übereinstimmung der Schrauben an der Ausklinkung mit der Zulassung",
            "the screws at the notch agree with the approval"
        ),
    ],
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BeamSupport {
    pub(super) service_class: ServiceClass,
    pub(super) beam: Beam,
    /// Of the support, as is `width`.
    pub(super) length: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) width: Option<f64>,
    /// From the support's edge to the beam's end. Without it, this is an inner support.
    #[serde(skip_serializing_if = "is_default")]
    pub(super) end_distance: Option<f64>,
    /// A point load may stand within 2 h.
    #[serde(default = "yes")]
    pub(super) load_nearby: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) screws: Option<BearingScrews>,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) notch: Option<Notch>,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub(super) load_cases: LoadCases<SupportForces>,
    #[serde(default)]
    pub(super) loads: Loads<SupportForces>,
}

/// Centred on the support, with their heads flush.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BearingScrews {
    pub rows: u32,
    #[serde(default = "crate::joints::one")]
    pub per_row: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub a1: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a2: Option<f64>,
    pub screw: Screw,
}

choices! {
    #[derive(Default)]
    pub enum Side {
        #[default]
        Supported = "supported", t!("Am Auflager", "At the support");
        Opposite = "opposite", t!("Gegenüber", "Opposite");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Notch {
    /// What remains of the beam's.
    pub height: f64,
    /// From the reaction to the corner.
    pub distance: f64,
    /// The length of its taper over its rise.
    #[serde(default, skip_serializing_if = "is_default")]
    pub slope: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub side: Side,
    #[serde(skip_serializing_if = "is_default")]
    pub screws: Option<Reinforcement>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SupportForces {
    pub r: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub v: Option<f64>,
}

impl Forces for SupportForces {
    fn get(&self, slot: Slot) -> f64 {
        self.given(slot).unwrap_or_default()
    }

    fn set(&mut self, slot: Slot, value: f64) {
        self.set_given(slot, Some(value));
    }

    fn given(&self, slot: Slot) -> Option<f64> {
        [Some(self.r), self.v][slot.field]
    }

    fn set_given(&mut self, slot: Slot, value: Option<f64>) {
        if slot.field == 0 { self.r = value.unwrap_or_default() } else { self.v = value }
    }
}

impl BearingScrews {
    pub fn count(&self) -> u32 {
        self.rows * self.per_row
    }

    /// From the first screw to the last: along the beam, and across it.
    pub fn spread(&self) -> [f64; 2] {
        [(self.per_row, self.a1), (self.rows, self.a2)]
            .map(|(count, spacing)| f64::from(count - 1) * spacing.unwrap_or_default())
    }
}

impl Notch {
    /// Whether screws can hold its corner.
    pub fn is_square(&self) -> bool {
        self.slope == 0.0 && self.side == Side::Supported
    }
}

impl BeamSupport {
    pub(super) fn contact_width(&self) -> f64 {
        self.width.map_or(self.beam.width, |width| width.min(self.beam.width))
    }

    /// Over the support.
    pub(super) fn depth(&self) -> f64 {
        self.notch.as_ref().map_or(self.beam.height, |notch| notch.height)
    }

    /// What the notch takes away.
    pub(super) fn cut(&self) -> f64 {
        self.beam.height - self.depth()
    }

    pub(super) fn notch_screws(&self) -> Option<&Reinforcement> {
        self.notch.as_ref()?.screws.as_ref()
    }

    /// From the beam's end to the reaction.
    pub(super) fn overhang(&self) -> Option<f64> {
        Some(self.end_distance? + self.length / 2.0)
    }

    /// From the beam's end to the nearest bearing screw.
    pub(super) fn screws_to_end(&self, screws: &BearingScrews) -> Option<f64> {
        Some(self.overhang()? - screws.spread()[0] / 2.0)
    }
}
