//! The parts of a joint: members, their layers, and the fasteners through them.

use crate::drawing::{Point, plane::HalfPlane};
use crate::form::{Choice, choices, is_default};
use crate::loads::{Combination, Derived, Loads};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::standards::duration::ServiceClass;
use crate::standards::grade::Grade;
use crate::standards::steel;
use crate::text::{Message, excerpt};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub const FASTENER_LIMIT: usize = 500;
pub const MEMBER_LIMIT: usize = 16;

/// One group of fasteners with the members that it joins. A kind builds one for each group that it has.
///
/// x runs to the right and y upwards, from the centroid of the fasteners. Angles and moments count anticlockwise.
#[derive(Clone, Debug)]
pub struct Fastened {
    pub service_class: ServiceClass,
    pub method: Method,
    pub fastener: Fastener,
    pub group: Group,
    pub members: Vec<Member>,
    /// In their order along the fastener.
    pub layers: Vec<Part>,
    /// Bolts hold the outer timbers against curving.
    pub clamped: bool,
    /// The bolts that do so, or that hold outer plates on dowels. With them, the joint is `clamped`.
    pub clamps: Option<Clamps>,
    /// Something else keeps the joint from turning or swaying out of its plane.
    pub braced: bool,
    /// Nails, screws or staples are driven from both faces of three layers, each in single shear.
    pub both_faces: bool,
    /// By how much a slot is wider than its plate.
    pub slot_clearance: f64,
    /// The point that the forces are given at, if not the centroid.
    pub forces_at: Option<[f64; 2]>,
    pub loads: Loads<MemberForces>,
    /// Names the combinations, if they come from load cases.
    pub derived: Option<Arc<Derived>>,
}

/// A grid, circles or points: only the fields of one of them are given.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Group {
    #[serde(skip_serializing_if = "is_default")]
    pub rows: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub per_row: u32,
    /// Along the rows.
    #[serde(skip_serializing_if = "is_default")]
    pub a1: Option<f64>,
    /// Square to the rows.
    #[serde(skip_serializing_if = "is_default")]
    pub a2: Option<f64>,
    /// Of the rows.
    #[serde(skip_serializing_if = "is_default")]
    pub angle: f64,
    /// From the rows to the columns; 90° if not given.
    #[serde(skip_serializing_if = "is_default")]
    pub skew: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub circles: Option<Vec<Circle>>,
    #[serde(skip_serializing_if = "is_default")]
    pub points: Option<Vec<[f64; 2]>>,
}

/// Its first fastener lies at 0°.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Circle {
    pub radius: f64,
    pub count: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Member {
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    /// A timber grade, a panel or a steel grade.
    pub material: Grade,
    /// The direction in which it leaves the joint, which is also its grain.
    pub angle: f64,
    pub height: f64,
    /// Of its axis, at +90° to `angle`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub offset: f64,
    /// From the centroid back to its square end. Without it, the member runs through.
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<f64>,
    /// Its end was given as a distance from the fasteners, and so moves when the form changes the pattern.
    #[serde(default, skip_serializing_if = "is_default")]
    pub end_follows: bool,
    /// Its depth and its end are the program's guess, which the user has yet to confirm.
    #[serde(default, skip_serializing_if = "is_default")]
    pub assumed: bool,
    /// Of a member that runs through: the part of the cross force that goes to one side.
    #[serde(skip_serializing_if = "is_default")]
    pub shear_share: Option<f64>,
    /// Of a member that runs through: the combinations give its own N, V and M beyond the joint.
    #[serde(default, skip_serializing_if = "is_default")]
    pub forces_beyond: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub k_h: bool,
    /// `None` where its species is not known.
    #[serde(skip_serializing_if = "is_default")]
    pub splits_easily: Option<bool>,
    #[serde(skip_serializing_if = "is_default")]
    pub density: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub mean_density: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub cross_screws: Option<CrossScrews>,
    #[serde(skip_serializing_if = "is_default")]
    pub hole: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub f_y: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub f_u: Option<f64>,
    /// Of a plate: from its innermost fastener to where it is held.
    #[serde(skip_serializing_if = "is_default")]
    pub free_length: Option<f64>,
    /// From end to end. That of a timber only goes into the parts list.
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<f64>,
    /// Of a plate that ends: its other half has the same holes.
    #[serde(default, skip_serializing_if = "is_default")]
    pub mirrored: bool,
    /// In place of `name`, where the program has the words for it.
    #[serde(skip)]
    pub called: Option<Message>,
    /// Where it does not end square, in its own coordinates. `end` is then the shortest behind any fastener.
    #[serde(skip)]
    pub cuts: Vec<HalfPlane>,
}

choices! {
    /// As seen from the joint, looking along the member.
    #[derive(Default)]
    pub enum Edge {
        #[default]
        Right = "right", t!("rechter Rand (−90°)", "right edge (−90°)");
        Left = "left", t!("linker Rand (+90°)", "left edge (+90°)");
    }
}

/// Full-thread screws across the grain, beside the fasteners.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct CrossScrews {
    pub count: u32,
    pub diameter: f64,
    /// The declared tensile capacity of one, in kN.
    pub f_tens: f64,
    /// The member's whole depth, if not given.
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<f64>,
    /// The edge that they are driven from.
    #[serde(default, skip_serializing_if = "is_default")]
    pub from: Edge,
}

/// Bolts that carry no shear, and hold the outer layers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Clamps {
    pub count: u32,
    pub diameter: f64,
    pub f_u: f64,
    /// 3 d if not given.
    #[serde(skip_serializing_if = "is_default")]
    pub washer_diameter: Option<f64>,
}

/// One layer of the stack.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Part {
    /// Counted from 1.
    pub member: u32,
    pub thickness: f64,
}

/// What each member but the last exerts on the group. An empty list stands for zeros.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct MemberForces {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub n: Vec<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub v: Vec<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub m: Vec<f64>,
    /// These three have a place for every member. What is missing from them is not known.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub n_beyond: Vec<Option<f64>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub m_beyond: Vec<Option<f64>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub v_beyond: Vec<Option<f64>>,
}

pub type Load = Combination<MemberForces>;

impl Edge {
    pub const BOTH: [Self; 2] = [Self::Right, Self::Left];

    /// Of its coordinate across the member.
    pub fn sign(self) -> f64 {
        if self == Self::Left { 1.0 } else { -1.0 }
    }

    pub fn opposite(self) -> Self {
        if self == Self::Left { Self::Right } else { Self::Left }
    }
}

impl Member {
    pub fn new(material: &str, angle: f64, height: f64, end: Option<f64>) -> Self {
        Self {
            name: String::new(),
            material: Grade::named(material),
            angle,
            height,
            offset: 0.0,
            end,
            end_follows: false,
            assumed: false,
            shear_share: None,
            forces_beyond: false,
            k_h: false,
            splits_easily: None,
            density: None,
            mean_density: None,
            cross_screws: None,
            hole: None,
            f_y: None,
            f_u: None,
            free_length: None,
            length: None,
            mirrored: false,
            called: None,
            cuts: Vec::new(),
        }
    }

    pub fn material_name(&self) -> Message {
        self.material.panel().map_or(self.material.name().into(), |panel| panel.label().into())
    }

    pub fn given_name(&self) -> Option<Message> {
        let typed = || Some(self.name.trim()).filter(|name| !name.is_empty()).map(|name| excerpt(name).into());
        self.called.clone().or_else(typed)
    }

    /// Its name, or else its number.
    pub fn label(&self, index: usize) -> Message {
        self.given_name().unwrap_or_else(|| msg!("Bauteil {}", "Member {}", index + 1))
    }

    /// The same, within a sentence.
    pub fn mention(&self, index: usize) -> Message {
        self.given_name().map_or_else(|| msg!("Bauteil {}", "member {}", index + 1), |it| msg!("„{}“", "“{}”", it))
    }

    /// Its name, or else its number and its material.
    pub fn title(&self, index: usize) -> Message {
        self.given_name().unwrap_or_else(|| join!("{}, {}", self.label(index), self.material_name()))
    }

    pub fn rho_k(&self) -> Option<f64> {
        self.density.filter(|_| !self.material.is_steel()).or_else(|| Some(self.material.properties()?.rho_k))
    }

    /// f_y and f_u of a plate.
    pub fn steel(&self) -> Option<[f64; 2]> {
        let grade = steel::GRADES.iter().find(|grade| self.material.is_steel() && grade.0 == self.material.name())?;
        Some([self.f_y.unwrap_or(grade.1), self.f_u.unwrap_or(grade.2)])
    }

    /// Along the grain, from a place in its own coordinates. `None` if it runs through.
    pub fn end_distance(&self, place: Point) -> Option<f64> {
        let to_cuts = self.cuts.iter().map(|cut| place.x - cut.x_at(place.y));
        to_cuts.reduce(f64::min).or(self.end.map(|end| end + place.x))
    }

    pub fn has_forces_beyond(&self) -> bool {
        self.end.is_none() && self.forces_beyond && self.material.panel().is_none()
    }

    pub fn screws(&self) -> Option<CrossScrews> {
        self.cross_screws.filter(|_| self.material.is_timber())
    }
}

impl Part {
    /// Of its member, from 0.
    pub fn index(self) -> usize {
        (self.member as usize).wrapping_sub(1)
    }
}

impl Fastened {
    pub fn title(&self, row: usize) -> Message {
        Derived::title(self.derived.as_deref(), &self.loads, row)
    }

    /// The places in the stack of a member's layers.
    pub fn layers_of(&self, member: usize) -> impl Iterator<Item = usize> + Clone {
        (0..self.layers.len()).filter(move |&layer| self.layers[layer].index() == member)
    }

    /// The shear planes on the faces of a member's layers.
    pub fn planes_of(&self, member: usize) -> impl Iterator<Item = usize> + Clone {
        self.layers_of(member).flat_map(|layer| self.planes_beside(layer))
    }

    pub fn planes_beside(&self, layer: usize) -> impl Iterator<Item = usize> + Clone {
        [layer.wrapping_sub(1), layer].into_iter().filter(|&plane| plane < self.layers.len() - 1)
    }

    pub fn is_outer(&self, layer: usize) -> bool {
        layer == 0 || layer + 1 == self.layers.len()
    }

    pub fn hole_in(&self, member: &Member) -> f64 {
        match member.material.is_steel() {
            true => member.hole.unwrap_or(self.fastener.diameter + 1.0),
            false => self.fastener.hole_in_timber(),
        }
    }

    /// A panel on the face of one other member.
    pub fn is_sheathing(&self) -> bool {
        self.layers.len() == 2 && self.members.iter().any(|member| member.material.panel().is_some())
    }

    /// Two layers, whose forces form a couple that only they can take.
    pub fn is_free_lap(&self) -> bool {
        self.layers.len() == 2 && !self.braced && !self.is_sheathing()
    }

    pub fn is_steel(&self, layer: usize) -> bool {
        self.members[self.layers[layer].index()].material.is_steel()
    }

    /// Of a member that is no steel itself.
    pub fn is_beside_steel(&self, member: usize) -> bool {
        self.planes_of(member).any(|plane| self.is_steel(plane) || self.is_steel(plane + 1))
    }

    pub fn has_steel(&self) -> bool {
        self.members.iter().any(|member| member.material.is_steel())
    }
}

/// The subscript of a member's symbols.
#[derive(Clone, Copy)]
pub struct Tag(pub usize);

impl std::fmt::Display for Tag {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "B{}", self.0 + 1)
    }
}
