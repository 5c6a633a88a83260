//! A floor diaphragm as it is entered and saved.

use crate::form::{NameOr, choices};
use crate::joints::is_default;
use crate::loads::{Case, Combination, Forces, LoadCases, LoadSource, Loads, Slot};
use crate::mechanics::fastening::parts::fastener::Fastener;
use crate::standards::duration::{Duration, ServiceClass};
use crate::standards::fasteners::FastenerKind;
use crate::standards::grade::Grade;
use serde::{Deserialize, Deserializer, Serialize};

choices! {
    pub enum Product {
        XFixC = "x_fix_c", t!("X-fix C");
        XFixCs = "x_fix_cs", t!("X-fix Cs");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Diaphragm {
    pub service_class: ServiceClass,
    /// Their widths along the span.
    pub panels: Vec<f64>,
    pub depth: f64,
    /// The second, fourth and so on cross the joints.
    pub layup: Vec<f64>,
    pub grade: Grade,
    /// Of no account in a `screwed` floor, as `connectors` and `pivot` are.
    #[serde(default = "Connector::missing", skip_serializing_if = "Connector::is_missing")]
    pub connector: Connector,
    /// Their distances from edge A.
    #[serde(default)]
    pub connectors: Vec<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub pivot: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub least: Option<Least>,
    /// The places of the two walls, from the left edge. Without them, they stand at the ends.
    #[serde(skip_serializing_if = "is_default")]
    pub supports: Option<[f64; 2]>,
    /// Of the point loads, from the left edge.
    #[serde(default, skip_serializing_if = "is_default")]
    pub places: Vec<f64>,
    /// A design value in kN for each wall. In a file, one number stands for both.
    #[serde(default, deserialize_with = "one_or_two", skip_serializing_if = "is_default")]
    pub wall_resistance: Option<[f64; 2]>,
    #[serde(skip_serializing_if = "is_default")]
    pub board_width: Option<f64>,
    /// A declared shear strength on the gross section.
    #[serde(skip_serializing_if = "is_default")]
    pub f_v_plane: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub screwed: Option<Screwed>,
    #[serde(skip_serializing_if = "is_default")]
    pub chords: Option<Chords>,
    #[serde(skip_serializing_if = "is_default")]
    pub load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub load_cases: LoadCases<Wind>,
    #[serde(default)]
    pub loads: Loads<Wind>,
}

/// What the connector's approval asks for, in mm.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Least {
    pub(crate) spacing: Option<f64>,
    pub(crate) edge: Option<f64>,
    pub(crate) thickness: Option<f64>,
}

/// Joints that take shear only.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Screwed {
    pub(crate) form: Lap,
    pub(crate) fastener: Fastener,
    /// On each side of a spline.
    pub(crate) spacing: f64,
    /// From the joint.
    pub(crate) edge: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) board: Option<Board>,
}

choices! {
    pub enum Lap {
        Spline = "spline", t!("Eingelassenes Deckbrett", "Spline in the top");
        HalfLap = "half_lap", t!("Stufenfalz", "Half lap");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Board {
    pub material: Grade,
    pub thickness: f64,
    /// Of plywood.
    #[serde(skip_serializing_if = "is_default")]
    pub density: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Chords {
    pub(crate) lever: f64,
    /// The design value of the weakest splice, in kN.
    pub(crate) resistance: Option<f64>,
}

fn one_or_two<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<[f64; 2]>, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Given {
        One(f64),
        Two([f64; 2]),
    }
    Ok(Option::deserialize(deserializer)?.map(|given| match given {
        Given::One(both) => [both; 2],
        Given::Two(each) => each,
    }))
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Connector {
    Product(Product),
    Own(OwnConnector),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnConnector {
    #[serde(default)]
    pub name: String,
    pub r_t_k: f64,
    pub r_v_k: f64,
}

impl<'de> Deserialize<'de> for Connector {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(match NameOr::deserialize(deserializer)? {
            NameOr::Name(product) => Self::Product(product),
            NameOr::Values(own) => Self::Own(own),
        })
    }
}

impl Connector {
    /// A file that names none. It carries nothing, and is refused unless the floor is screwed.
    fn missing() -> Self {
        Self::Own(OwnConnector { name: String::new(), r_t_k: 0.0, r_v_k: 0.0 })
    }

    pub(super) fn is_missing(&self) -> bool {
        *self == Self::missing()
    }

    /// R_t,k and R_v,k in kN.
    pub fn resistances(&self) -> [f64; 2] {
        match self {
            Self::Product(Product::XFixC) => [28.0; 2],
            Self::Product(Product::XFixCs) => [14.0; 2],
            Self::Own(own) => [own.r_t_k, own.r_v_k],
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wind {
    pub w: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub p: PointLoads,
}

pub const POINT_LIMIT: usize = 12;

/// In kN, one for each of the floor's `places`. What a file leaves out is zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Vec<f64>", into = "Vec<f64>")]
#[non_exhaustive]
pub struct PointLoads(pub(crate) [f64; POINT_LIMIT]);

impl TryFrom<Vec<f64>> for PointLoads {
    type Error = String;

    fn try_from(forces: Vec<f64>) -> Result<Self, String> {
        let mut all = [0.0; POINT_LIMIT];
        all.get_mut(..forces.len()).ok_or(format!("at most {POINT_LIMIT} point loads"))?.copy_from_slice(&forces);
        Ok(Self(all))
    }
}

impl From<PointLoads> for Vec<f64> {
    fn from(PointLoads(all): PointLoads) -> Self {
        all[..all.iter().rposition(|&force| force != 0.0).map_or(0, |last| last + 1)].into()
    }
}

/// The `Slot::field` of the point loads.
const POINTS: usize = 1;

pub fn point_slot(item: usize) -> Slot {
    Slot { field: POINTS, item, items: POINT_LIMIT }
}

impl Forces for Wind {
    fn get(&self, slot: Slot) -> f64 {
        if slot.field == POINTS { self.p.0[slot.item] } else { self.w }
    }

    fn set(&mut self, slot: Slot, value: f64) {
        *if slot.field == POINTS { &mut self.p.0[slot.item] } else { &mut self.w } = value;
    }
}

impl Diaphragm {
    /// The published example.
    pub fn example() -> Self {
        Self {
            service_class: ServiceClass(1),
            panels: vec![2500.0; 6],
            depth: 6000.0,
            layup: vec![40.0, 20.0, 20.0, 20.0, 40.0],
            grade: Grade::named("C24"),
            connector: Connector::Product(Product::XFixC),
            connectors: evenly(6, 6000.0),
            pivot: Some(500.0),
            least: None,
            supports: None,
            places: Vec::new(),
            wall_resistance: None,
            board_width: None,
            f_v_plane: None,
            screwed: None,
            chords: None,
            load_source: None,
            load_cases: LoadCases::default(),
            loads: vec![Combination {
                case: Case::new("Wind", Duration::Short),
                forces: Wind { w: 4.9, ..Wind::default() },
            }]
            .into(),
        }
    }

    pub(super) fn length(&self) -> f64 {
        self.panels.iter().sum()
    }

    pub(super) fn thickness(&self) -> f64 {
        self.layup.iter().sum()
    }

    pub(super) fn walls(&self) -> [f64; 2] {
        self.supports.unwrap_or([0.0, self.length()])
    }

    pub(super) fn seams(&self) -> usize {
        self.panels.len().saturating_sub(1)
    }
}

impl Screwed {
    pub(super) fn usual() -> Self {
        let screw = Fastener::new(FastenerKind::Screw, 8.0, 800.0);
        Self {
            form: Lap::Spline,
            fastener: Fastener { core_diameter: Some(5.4), length: Some(100.0), self_drilling: true, ..screw },
            spacing: 150.0,
            edge: 50.0,
            board: Some(Board::usual()),
        }
    }

    pub(super) fn spline(&self) -> Option<&Board> {
        self.board.as_ref().filter(|_| self.form == Lap::Spline)
    }
}

impl Board {
    pub fn usual() -> Self {
        Self { material: Grade::named("C24"), thickness: 27.0, density: None }
    }
}

/// Each in the middle of an equal share of the depth, to a tenth of a millimetre.
pub fn evenly(count: u32, depth: f64) -> Vec<f64> {
    (0..count).map(|i| ((f64::from(i) + 0.5) * depth / f64::from(count) * 10.0).round() / 10.0).collect()
}
