//! One member with the plates, as a connection: the timber is its member 1, and the plates are its member 2.
//!
//! It lies in the member's own coordinates, so the timber leaves at 0°.

use super::input::Node;
use super::loads::balance::Balance;
use super::shapes::Shapes;
use super::shapes::timbers::{Placed, span};
use crate::drawing::{Point, at};
use crate::loads::{Combination, Loads};
use crate::mechanics::geometry::parts::{Fastened, Member, MemberForces};
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::ids::{CheckId, Failure};

pub const TIMBER: usize = 0;
pub const PLATES: usize = 1;

pub struct Limb {
    /// Under what its fasteners carry.
    pub main: Fastened,
    /// Where compression passes by contact: under that too.
    whole: Option<Fastened>,
    /// Where the plate can also tear out towards the node: with its end on that side.
    reversed: Option<Fastened>,
}

/// What the plate has around one group.
#[derive(Clone, Copy)]
pub struct Margins {
    /// How far it reaches from the fasteners at least: away from the node, towards it, to the right and to the left.
    pub reach: [f64; 4],
    /// Towards the node, another group or a base holds it.
    pub is_held: bool,
}

impl Margins {
    pub fn of(node: &Node, shapes: &Shapes, k: usize) -> Self {
        let timber = &shapes.timbers[k];
        let reach = [at(1.0, 0.0), at(-1.0, 0.0), at(0.0, -1.0), at(0.0, 1.0)].map(|own| {
            let reach = |place: &Point| shapes.plate.reach(timber.axes.in_whole(*place), timber.axes.turned(own));
            span(timber.places.iter().map(reach))[0]
        });
        Self { reach, is_held: shapes.ray(node, k, Point::ZERO).1 }
    }
}

impl Node {
    /// One member's part of each combination.
    pub(super) fn loads_of(&self, k: usize) -> Loads<MemberForces> {
        let balance = Balance::of(self);
        let own = self.loads.iter().map(|load| {
            let [n, v, m] = balance.each(&load.forces)[k].map(|it| vec![it]);
            let [n_beyond, m_beyond, v_beyond] =
                load.forces.members.beyond_of(k).map(|it| Vec::from_iter(it.map(Some)));
            Combination { case: load.case.clone(), forces: MemberForces { n, v, m, n_beyond, m_beyond, v_beyond } }
        });
        Vec::from_iter(own).into()
    }

    fn timber(&self, k: usize, placed: &Placed) -> Member {
        let member = &self.members[k];
        let is_square = placed.cuts.len() == 1 && placed.cuts[0].normal.y.abs() < SLACK;
        let shortest = placed.places.iter().filter_map(|place| placed.end_at(place.y)).reduce(f64::max);
        Member {
            called: Some(self.label(k)),
            material: member.material.clone(),
            cuts: if is_square { Vec::new() } else { placed.cuts.clone() },
            shear_share: member.shear_share,
            forces_beyond: member.through,
            length: member.length,
            ..Member::new("", 0.0, member.height, member.end.or(shortest.map(|x| -x)))
        }
    }

    /// The rectangle that keeps those margins. `way` is 1 for its end away from the node, and −1 for towards it.
    fn plate(&self, k: usize, placed: &Placed, margins: Margins, way: f64) -> Member {
        let [front, back, right, left] = margins.reach;
        let end = span(placed.places.iter().map(|it| way * it.x))[1] + if way > 0.0 { front } else { back };
        let [low, high] = span(placed.places.iter().map(|it| it.y));
        let middle = Some((low - right).midpoint(high + left)).filter(|it| it.abs() > SLACK).unwrap_or_default();
        Member {
            called: Some(msg!("{}, Blech", "{}, plate", self.label(k))),
            offset: -way * middle,
            hole: self.plates.hole,
            ..Member::new(&self.plates.material, 90.0 + 90.0 * way, high - low + right + left, Some(end))
        }
    }
}

impl Limb {
    pub fn of(node: &Node, shapes: &Shapes, k: usize) -> Self {
        Self::new(node, k, &shapes.timbers[k], Margins::of(node, shapes, k), node.loads_of(k))
    }

    /// For its shape alone.
    pub fn unloaded(node: &Node, shapes: &Shapes, k: usize) -> Self {
        Self::new(node, k, &shapes.timbers[k], Margins::of(node, shapes, k), Loads::default())
    }

    pub fn new(node: &Node, k: usize, placed: &Placed, margins: Margins, loads: Loads<MemberForces>) -> Self {
        let member = &node.members[k];
        let whole = Fastened {
            service_class: node.service_class,
            method: node.method,
            fastener: node.fastener.clone(),
            group: member.group.clone(),
            members: vec![node.timber(k, placed), node.plate(k, placed, margins, 1.0)],
            layers: node.layers(),
            clamped: node.clamped,
            clamps: node.clamps.filter(|_| !member.through),
            braced: node.braced,
            both_faces: false,
            slot_clearance: node.plates.slot() - node.plates.thickness,
            forces_at: Some([-placed.distance, -member.offset]).filter(|&it| it != [0.0; 2]),
            loads,
            derived: node.load_cases.derived.clone(),
        };
        let (main, whole) = if node.has_contact() { (without_compression(&whole), Some(whole)) } else { (whole, None) };
        let tears_back =
            member.through || !margins.is_held || node.base.is_none() && margins.reach[1] < margins.reach[0] - SLACK;
        let reversed = tears_back.then(|| Fastened {
            members: vec![main.members[TIMBER].clone(), node.plate(k, placed, margins, -1.0)],
            ..main.clone()
        });
        Self { main, whole, reversed }
    }

    /// Under all that the member exerts on the plates.
    pub fn whole(&self) -> &Fastened {
        self.whole.as_ref().unwrap_or(&self.main)
    }

    /// The further ways to look at it, each with the member and the failures that it is for.
    pub fn variants(&self) -> impl Iterator<Item = (&Fastened, usize, &'static [Failure])> {
        let whole = self.whole.iter().map(|it| (it, TIMBER, &[Failure::Net, Failure::ClampSection][..]));
        let torn = &[Failure::PlateBearing, Failure::PlateBlock, Failure::PlateEdge][..];
        whole.chain(self.reversed.iter().map(move |it| (it, PLATES, torn)))
    }
}

/// The checks of the plate as a whole take the place of these.
pub fn is_replaced(id: CheckId) -> bool {
    matches!(id, CheckId::Member(Failure::PlateSection | Failure::PlateBuckling | Failure::ClampSection, PLATES))
}

/// The end grain takes the compression on the member's axis, so its moment about the node point goes with it.
fn without_compression(joint: &Fastened) -> Fastened {
    let offset = joint.forces_at.map_or(0.0, |it| -it[1]) / 1e3;
    let mut loads = Vec::clone(&joint.loads);
    for MemberForces { n, m, .. } in loads.iter_mut().map(|load| &mut load.forces).filter(|it| it.n[0] < 0.0) {
        (m[0], n[0]) = (m[0] + n[0] * offset, 0.0);
    }
    Fastened { loads: loads.into(), ..joint.clone() }
}
