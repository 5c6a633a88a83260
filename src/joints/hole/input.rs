//! A hole in a beam as it is entered and saved, and where it cracks.

use crate::form::choices;
use crate::joints::is_default;
use crate::joints::screws::beam::Beam;
use crate::loads::{Forces, LoadCases, LoadSource, Loads, Slot};
use crate::mechanics::screw::reinforcement::Reinforcement;
use crate::standards::duration::ServiceClass;
use crate::standards::holes::CRACK_INSET;
use serde::{Deserialize, Serialize};

/// A shear force below this share of what the beam can take is a frame program's noise, and has no sign.
const NOISE: f64 = 0.005;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BeamHole {
    pub(super) service_class: ServiceClass,
    pub(super) beam: Beam,
    pub(super) hole: Hole,
    /// On each side of the hole.
    #[serde(skip_serializing_if = "is_default")]
    pub(super) screws: Option<Reinforcement>,
    #[serde(skip_serializing_if = "is_default")]
    pub(super) load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub(super) load_cases: LoadCases<HoleForces>,
    #[serde(default)]
    pub(super) loads: Loads<HoleForces>,
}

choices! {
    pub enum Shape {
        Round = "round", t!("Rund", "Round");
        Rectangular = "rectangular", t!("Rechteckig", "Rectangular");
    }
}

/// Its distances are clear ones.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Hole {
    pub shape: Shape,
    pub height: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<f64>,
    /// The timber above it, unless it is central.
    #[serde(skip_serializing_if = "is_default")]
    pub above: Option<f64>,
    pub to_end: f64,
    pub to_support: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub to_next: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct HoleForces {
    pub v: f64,
    pub m: f64,
}

impl Forces for HoleForces {
    fn get(&self, slot: Slot) -> f64 {
        [self.v, self.m][slot.field]
    }

    fn set(&mut self, slot: Slot, value: f64) {
        *[&mut self.v, &mut self.m][slot.field] = value;
    }
}

/// The signs that the shear force takes. A positive one cracks the upper right and the lower left corner.
#[derive(Clone, Copy, PartialEq)]
pub enum Sense {
    Positive,
    Negative,
    Both,
}

/// The screws on one side of the hole.
#[derive(Clone, Copy)]
pub struct Flank {
    /// 1 on the right, −1 on the left.
    pub side: f64,
    /// Otherwise they are driven from below.
    pub from_above: bool,
    /// From the heads: the crack that they are there for, and the level of the other corner.
    pub own: f64,
    pub other: f64,
}

impl Hole {
    pub fn length(&self) -> f64 {
        self.length.unwrap_or(self.height)
    }

    pub fn is_round(&self) -> bool {
        self.shape == Shape::Round
    }
}

impl BeamHole {
    /// The timber above the hole, and below it.
    pub(super) fn chords(&self) -> [f64; 2] {
        let rest = self.beam.height - self.hole.height;
        let above = self.hole.above.unwrap_or(rest / 2.0);
        [above, rest - above]
    }

    pub(super) fn sense(&self) -> Sense {
        let f_v_k = self.beam.grade.properties().map_or(0.0, |it| it.f_v_k);
        let noise = NOISE * f_v_k * self.beam.width * self.beam.height / 1.5e3;
        let shear = self.loads.iter().filter(|load| load.case.enabled).map(|load| load.forces.v);
        match shear.fold([false; 2], |[up, down], v| [up || v > noise, down || v < -noise]) {
            [true, true] => Sense::Both,
            [false, true] => Sense::Negative,
            _ => Sense::Positive,
        }
    }

    /// Those at the upper crack and those at the lower. Each enters from the face that is nearer its crack.
    pub(super) fn flanks(&self, sense: Sense) -> [Flank; 2] {
        let (h, [above, below]) = (self.beam.height, self.chords());
        let inset = if self.hole.is_round() { CRACK_INSET * self.hole.height } else { 0.0 };
        let [upper, lower] = [above + inset, h - below - inset];
        let side = if sense == Sense::Negative { -1.0 } else { 1.0 };
        [(side, upper, lower), (-side, lower, upper)].map(|(side, own, other)| match own <= h / 2.0 {
            true => Flank { side, from_above: true, own, other },
            false => Flank { side, from_above: false, own: h - own, other: h - other },
        })
    }

    /// The shortest thread beside a crack that the shear force opens, and that the screws cross.
    pub(super) fn thread(&self, screws: &Reinforcement, sense: Sense) -> f64 {
        let cracks =
            self.flanks(sense).into_iter().flat_map(|it| [Some(it.own), (sense == Sense::Both).then_some(it.other)]);
        cracks.flatten().map(|depth| screws.thread(depth)).filter(|&it| it > 0.0).fold(f64::INFINITY, f64::min)
    }
}
