//! A step joint as it is entered and saved.

use super::support::Support;
use crate::form::choices;
use crate::joints::{is_default, yes};
use crate::loads::{Case, Combination, Forces, LoadCase, LoadCases, LoadSource, Loads, Slot, every_row};
use crate::standards::actions::Action;
use crate::standards::duration::{Duration, ServiceClass};
use crate::standards::grade::Grade;
use serde::{Deserialize, Serialize};

choices! {
    pub enum Shape {
        Front = "front", t!("Stirnversatz", "Front step");
        Breast = "breast", t!("Brustversatz", "Breast step");
        Heel = "heel", t!("Fersenversatz", "Heel step");
        Double = "double", t!("Doppelter Versatz", "Double step");
    }
}

choices! {
    #[derive(Default)]
    pub enum OtherEnd {
        #[default]
        SameSide = "same_side", t!("Versatz, gleiche Seite", "Step on the same side");
        Centric = "centric", t!("Mittig angeschlossen", "Centric");
        OppositeSide = "opposite_side", t!("Versatz, Gegenseite", "Step on the opposite side");
    }
}

choices! {
    #[derive(Default)]
    pub enum Cut {
        #[default]
        Left = "left", t!("links (Vorholzseite)", "left (end-length side)");
        Right = "right", t!("rechts (Feldseite)", "right (span side)");
        Support = "support", t!("aus dem Auflager (Sparrenfuß)", "from the support (rafter foot)");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StepJoint {
    pub service_class: ServiceClass,
    pub shape: Shape,
    pub angle: f64,
    pub sill: Sill,
    pub strut: Strut,
    #[serde(skip_serializing_if = "is_default")]
    pub front_depth: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub heel_depth: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub front_end_length: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub heel_end_length: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub bolt: Option<Bolt>,
    /// How the parts are held in place where there is no bolt.
    #[serde(default, skip_serializing_if = "is_default")]
    pub securing: String,
    #[serde(skip_serializing_if = "is_default")]
    pub support: Option<Support>,
    #[serde(default)]
    pub forces_at: Cut,
    #[serde(default = "yes")]
    pub net_axis_shift: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub checks: Selection,
    #[serde(skip_serializing_if = "is_default")]
    pub load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub load_cases: LoadCases<StepForces>,
    #[serde(default)]
    pub loads: Loads<StepForces>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Sill {
    pub grade: Grade,
    pub width: f64,
    pub height: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub k_h: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub notched_both_sides: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Strut {
    pub grade: Grade,
    #[serde(default, skip_serializing_if = "is_default")]
    pub grade_as_sill: bool,
    pub width: f64,
    pub height: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub k_h: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub length_z: Option<f64>,
    #[serde(default)]
    pub other_end: OtherEnd,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Bolt {
    pub diameter: f64,
    #[serde(default)]
    pub deduct_hole: bool,
}

/// The checks that can be switched off.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Selection {
    pub sill_bending: bool,
    pub sill_shear: bool,
    pub strut: bool,
}

impl Default for Selection {
    fn default() -> Self {
        Self { sill_bending: true, sill_shear: true, strut: true }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct StepForces {
    pub strut: f64,
    #[serde(default)]
    pub n: f64,
    #[serde(default)]
    pub m: f64,
    #[serde(default)]
    pub v: f64,
    /// The support's reaction; zero stands for S sin γ.
    #[serde(default, skip_serializing_if = "is_default")]
    pub r: f64,
}

impl Forces for StepForces {
    fn get(&self, slot: Slot) -> f64 {
        [self.strut, self.n, self.m, self.v, self.r][slot.field]
    }

    fn set(&mut self, slot: Slot, value: f64) {
        *[&mut self.strut, &mut self.n, &mut self.m, &mut self.v, &mut self.r][slot.field] = value;
    }
}

impl StepJoint {
    pub fn example() -> Self {
        let load = |name: &str, duration, strut, v| Combination {
            case: Case::new(name, duration),
            forces: StepForces { strut, v, ..StepForces::default() },
        };
        Self {
            service_class: ServiceClass(1),
            shape: Shape::Front,
            angle: 40.0,
            sill: Sill {
                grade: Grade::named("C24"),
                width: 160.0,
                height: 240.0,
                k_h: false,
                notched_both_sides: false,
            },
            strut: Strut {
                grade: Grade::named("C24"),
                grade_as_sill: false,
                width: 160.0,
                height: 160.0,
                k_h: false,
                length: Some(2500.0),
                length_z: None,
                other_end: OtherEnd::SameSide,
            },
            front_depth: Some(40.0),
            heel_depth: None,
            front_end_length: Some(300.0),
            heel_end_length: None,
            bolt: Some(Bolt { diameter: 12.0, deduct_hole: true }),
            securing: String::new(),
            support: None,
            forces_at: Cut::Left,
            net_axis_shift: true,
            checks: Selection::default(),
            load_source: None,
            load_cases: LoadCases::default(),
            loads: vec![
                load("g", Duration::Permanent, 28.0, 12.0),
                load("g + s", Duration::Short, 52.0, 20.0),
                load("g + s + w", Duration::ShortInstantaneous, 56.0, 21.0),
            ]
            .into(),
        }
    }

    /// A rafter foot under dead load, snow and wind.
    pub(crate) fn rafter_foot() -> Self {
        let cases = [("g", Action::Permanent, 14.0), ("s", Action::Snow, 11.0), ("w", Action::Wind, 4.0)];
        Self {
            support: Some(Support { end_distance: 30.0, offset: 100.0, ..Support::new(160.0) }),
            forces_at: Cut::Support,
            load_cases: cases
                .into_iter()
                .map(|(name, action, strut)| {
                    (LoadCase::new(name, action), StepForces { strut, ..StepForces::default() })
                })
                .collect(),
            loads: Loads::default(),
            ..Self::example()
        }
    }

    /// Whether R is entered, in place of S · sin γ.
    pub(super) fn has_own_reaction(&self) -> bool {
        let mut rows = self.loads.iter().chain(self.load_cases.rows.iter());
        self.support.is_some_and(|support| support.own_force || rows.any(|row| row.forces.r != 0.0))
    }

    pub(super) fn change_forces(&mut self, change: impl Fn(&mut StepForces)) {
        every_row([&mut self.loads, &mut self.load_cases.rows]).for_each(change);
    }

    pub fn strut_grade(&self) -> &Grade {
        if self.strut.grade_as_sill { &self.sill.grade } else { &self.strut.grade }
    }

    /// t_v1, if the shape has a front notch.
    pub fn front(&self) -> Option<f64> {
        self.front_depth.filter(|_| self.shape != Shape::Heel)
    }

    /// t_v2, if the shape has a heel notch.
    pub fn heel(&self) -> Option<f64> {
        self.heel_depth.filter(|_| matches!(self.shape, Shape::Heel | Shape::Double))
    }

    pub fn deepest(&self) -> f64 {
        self.heel().or(self.front()).unwrap_or_default()
    }
}
