//! A node as it is entered and saved.

use crate::drawing::{Point, at};
use crate::form::{choices, is_default};
use crate::joints::fasteners::forces::NAMES;
use crate::loads::{Derived, Forces, LoadCases, LoadSource, Loads, Slot};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::mechanics::fire::input::Fire;
use crate::mechanics::geometry::parts::{Clamps, Group, MemberForces, Part};
use crate::standards::duration::ServiceClass;
use crate::standards::grade::Grade;
use crate::standards::steel;
use crate::text::{Message, excerpt};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

pub const MEMBER_LIMIT: usize = 8;
pub const CLEARANCE: f64 = 2.0;
pub const GAP: f64 = 10.0;

/// Timbers in one plane, each with its own fasteners, on slotted-in plates.
///
/// x runs to the right and y upwards, from the node point. Angles and moments count anticlockwise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Node {
    pub(crate) service_class: ServiceClass,
    pub(crate) method: Method,
    pub(crate) fastener: Fastener,
    /// Of all timbers.
    pub(crate) width: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) outer_thickness: Option<f64>,
    pub(crate) plates: Plates,
    pub(crate) members: Vec<NodeMember>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) clamped: bool,
    /// In each member that ends.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) clamps: Option<Clamps>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) braced: bool,
    /// In m.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) truss_length: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) analysis: Option<Analysis>,
    /// The members' forces do not act together, so the last has its own too.
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) envelope: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) base: Option<Base>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) fire: Option<Fire>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub(crate) load_cases: LoadCases<NodeForces>,
    #[serde(default)]
    pub(crate) loads: Loads<NodeForces>,
}

choices! {
    pub enum Analysis {
        Frame = "frame", t!("Stabwerk nach 5.4.2", "Frame analysis to 5.4.2");
        Simplified = "simplified", t!("Vereinfacht, Gelenkfachwerk", "Simplified, with hinges");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Plates {
    pub count: u32,
    pub thickness: f64,
    pub material: String,
    #[serde(skip_serializing_if = "is_default")]
    pub hole: Option<f64>,
    /// By how much a slot is wider than its plate.
    #[serde(skip_serializing_if = "is_default")]
    pub clearance: Option<f64>,
    /// Without it, the outline lies `margin` outside the hull of the holes' centres.
    #[serde(skip_serializing_if = "is_default")]
    pub outline: Option<Vec<[f64; 2]>>,
    #[serde(skip_serializing_if = "is_default")]
    pub margin: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct NodeMember {
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    pub material: Grade,
    pub height: f64,
    /// The direction in which it leaves the node.
    pub angle: f64,
    /// Of its axis from the node point, at +90° to `angle`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub offset: f64,
    /// With x along the member. Its centroid lies on the axis.
    pub group: Group,
    /// Along the member, from the node point to that centroid. Without it, as near as the member's end allows.
    #[serde(skip_serializing_if = "is_default")]
    pub distance: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub through: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub shear_share: Option<f64>,
    /// From the centroid back to its square end. Without it, it is cut to the members after it.
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<f64>,
    /// From the fasteners to such a cut, where `distance` is left to follow.
    #[serde(skip_serializing_if = "is_default")]
    pub end_distance: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub gap: Option<f64>,
    /// For the parts list.
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<f64>,
}

/// A level plate whose top is the node point. It is centred on that point, and on the timbers' width.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Base {
    pub length: f64,
    pub width: f64,
    pub thickness: f64,
    /// The throat of the fillets.
    pub weld: f64,
    /// Along the base and across it.
    pub anchors: Vec<[f64; 2]>,
    /// Compression passes through the end grain.
    #[serde(default, skip_serializing_if = "is_default")]
    pub contact: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub contact_length: Option<f64>,
}

/// What the members exert on the plates at the node point.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(from = "StoredForces", into = "StoredForces")]
pub struct NodeForces {
    pub members: MemberForces,
    /// An outer force in x and y.
    pub load: [f64; 2],
    /// What an import has read and not yet settled, by field and member.
    pub unsettled: BTreeMap<(usize, usize), f64>,
}

/// The `Slot::field` of the outer force. Those after it are unsettled.
pub const LOAD: usize = NAMES.len();

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct StoredForces {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    n: Vec<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    v: Vec<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    m: Vec<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    n_beyond: Vec<Option<f64>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    m_beyond: Vec<Option<f64>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    v_beyond: Vec<Option<f64>>,
    #[serde(skip_serializing_if = "is_default")]
    load: [f64; 2],
}

impl From<StoredForces> for NodeForces {
    fn from(StoredForces { n, v, m, n_beyond, m_beyond, v_beyond, load }: StoredForces) -> Self {
        Self { members: MemberForces { n, v, m, n_beyond, m_beyond, v_beyond }, load, unsettled: BTreeMap::new() }
    }
}

impl From<NodeForces> for StoredForces {
    fn from(forces: NodeForces) -> Self {
        let MemberForces { n, v, m, n_beyond, m_beyond, v_beyond } = forces.members;
        Self { n, v, m, n_beyond, m_beyond, v_beyond, load: forces.load }
    }
}

impl Forces for NodeForces {
    fn get(&self, slot: Slot) -> f64 {
        self.given(slot).unwrap_or_default()
    }

    fn set(&mut self, slot: Slot, value: f64) {
        self.set_given(slot, Some(value));
    }

    fn given(&self, slot: Slot) -> Option<f64> {
        match slot.field {
            ..LOAD => self.members.given(slot),
            LOAD => Some(self.load[slot.item]),
            field => self.unsettled.get(&(field, slot.item)).copied(),
        }
    }

    fn set_given(&mut self, slot: Slot, value: Option<f64>) {
        match slot.field {
            ..LOAD => self.members.set_given(slot, value),
            LOAD => self.load[slot.item] = value.unwrap_or_default(),
            field => self.unsettled.extend(value.map(|value| ((field, slot.item), value))),
        }
    }
}

pub fn points(pairs: &[[f64; 2]]) -> Vec<Point> {
    pairs.iter().map(|&[x, y]| at(x, y)).collect()
}

impl NodeMember {
    /// It is cut to the members after it, and its group follows that cut.
    pub fn new(material: &str, angle: f64, height: f64, group: Group) -> Self {
        Self {
            name: String::new(),
            material: Grade::named(material),
            height,
            angle,
            offset: 0.0,
            group,
            distance: None,
            through: false,
            shear_share: None,
            end: None,
            end_distance: None,
            gap: None,
            length: None,
        }
    }
}

impl Plates {
    /// f_y and f_u.
    pub fn strengths(&self) -> Option<[f64; 2]> {
        steel::GRADES.iter().find(|grade| grade.0 == self.material).map(|grade| [grade.1, grade.2])
    }

    pub fn slot(&self) -> f64 {
        self.thickness + self.clearance.unwrap_or(CLEARANCE)
    }
}

impl Node {
    /// A member's name, or else its number.
    pub(super) fn label(&self, k: usize) -> Message {
        match self.members[k].name.trim() {
            "" => msg!("Bauteil {}", "Member {}", k + 1),
            name => excerpt(name).into(),
        }
    }

    /// Of a combination.
    pub(super) fn title(&self, row: usize) -> Message {
        Derived::title(self.load_cases.derived.as_deref(), &self.loads, row)
    }

    pub(super) fn hole(&self) -> f64 {
        self.plates.hole.unwrap_or(self.fastener.diameter + 1.0)
    }

    pub(super) fn margin(&self) -> f64 {
        self.plates.margin.unwrap_or(2.5 * self.hole())
    }

    pub(super) fn has_contact(&self) -> bool {
        self.base.as_ref().is_some_and(|base| base.contact)
    }

    /// The width less the slots.
    pub(super) fn net_width(&self) -> f64 {
        self.width - f64::from(self.plates.count) * self.plates.slot()
    }

    /// Of an outer layer of timber, and of one between two plates.
    pub(super) fn thicknesses(&self) -> [f64; 2] {
        let count = f64::from(self.plates.count);
        match self.outer_thickness.filter(|_| self.plates.count > 1) {
            Some(outer) => [outer, (self.net_width() - 2.0 * outer) / (count - 1.0)],
            None => [self.net_width() / (2.0 * count), self.net_width() / count],
        }
    }

    /// With the timber as member 1 and the plates as member 2.
    pub(super) fn layers(&self) -> Vec<Part> {
        let [outer, inner] = self.thicknesses().map(|thickness| Part { member: 1, thickness });
        let plate = Part { member: 2, thickness: self.plates.thickness };
        [vec![outer], [plate, inner].repeat(self.plates.count as usize - 1), vec![plate, outer]].concat()
    }

    /// The middle of each plate, from the middle of the width.
    pub(super) fn plate_planes(&self) -> Vec<f64> {
        let (pitch, last) = (self.thicknesses()[1] + self.plates.slot(), f64::from(self.plates.count - 1));
        (0..self.plates.count).map(|i| (f64::from(i) - last / 2.0) * pitch).collect()
    }
}
