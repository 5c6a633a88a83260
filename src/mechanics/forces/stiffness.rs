//! The springs by which each member hangs on the group, for the frame model.

use super::statics::Statics;
use crate::formula::{Clause, Number};
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::geometry::parts::{Fastened, Member, Tag};
use crate::standards::grade::Family;
use crate::standards::johansen::times;
use crate::standards::slip::{self, CLAUSE, RHO_M};

pub struct Springs<N> {
    pub member: usize,
    pub k_ser: N,
    pub k_u: N,
    pub k_phi: N,
    pub k_phi_u: N,
}

impl Member {
    /// Given, or that of its class.
    pub fn known_mean_density(&self) -> Option<f64> {
        self.mean_density.or(self.material.rho_mean().filter(|_| self.density.is_none()))
    }

    /// Otherwise it is estimated: from ρ_k by the ratio of the classes, and for a panel without one as 600 kg/m³.
    pub fn rho_m(&self) -> Option<f64> {
        let is_solid = self.material.properties().is_some_and(|grade| grade.family != Family::Glulam);
        let estimate = self.rho_k().map_or(600.0, |rho_k| rho_k * if is_solid { 1.2 } else { 1.1 });
        (!self.material.is_steel()).then(|| self.known_mean_density().unwrap_or(estimate))
    }
}

/// For one fastener in one plane.
pub fn in_plane<N: Number>(joint: &Fastened, stack: &Stack<N>, plane: usize) -> Option<N> {
    let mut members = [plane, plane + 1].map(|layer| joint.layers[layer].index());
    members.sort_unstable();
    let densities = members.map(|k| N::tagged(Tag(k), || Some(N::given(joint.members[k].rho_m()?, RHO_M))));
    N::tagged(format_args!("{}–{}", Tag(members[0]), Tag(members[1])), || {
        slip::k_ser(joint.fastener.kind, joint.fastener.predrilled, stack.pin.d, densities)
    })
}

/// Each member's planes act side by side. Two members have the same springs, which are then given once.
pub fn springs<N: Number>(statics: &Statics<N>, stack: &Stack<N>) -> Vec<Springs<N>> {
    let joint = statics.joint;
    let of_member = |member: usize| {
        // Its planes, by the member on their other side.
        let beside = |other: usize| {
            let between = |&plane: &usize| {
                let sides = [plane, plane + 1].map(|layer| joint.layers[layer].index());
                sides == [member, other] || sides == [other, member]
            };
            let mut planes = (0..joint.layers.len() - 1).filter(between);
            let k = in_plane(joint, stack, planes.next()?)?;
            Some(times((planes.count() + 1) as f64, k))
        };
        let one = (0..joint.members.len()).filter_map(beside).reduce(N::add)?;
        N::tagged(Tag(member), || {
            let one = one.named(
                quantity!("K_ser,i", Stiffness, "Ein Stift, alle Fugen", "One fastener, all planes"),
                Clause::Mechanics,
            );
            let k_ser = (statics.count * one)
                .named(quantity!("K_ser", Stiffness, "Verschiebungsmodul", "Slip modulus"), CLAUSE);
            let k_phi = (one * statics.polar).named(
                quantity!("K_φ,ser", RotationalStiffness, "Drehfedersteifigkeit", "Rotational stiffness"),
                Clause::Mechanics,
            );
            let ultimate = Clause::En1995("2.2.2");
            Some(Springs {
                member,
                k_ser,
                k_phi,
                k_u: slip::ultimate(k_ser).named(
                    quantity!("K_u", Stiffness, "Verschiebungsmodul, Tragfähigkeit", "Slip modulus, ultimate"),
                    ultimate,
                ),
                k_phi_u: slip::ultimate(k_phi).named(
                    quantity!(
                        "K_φ,u",
                        RotationalStiffness,
                        "Drehfeder, Tragfähigkeit",
                        "Rotational stiffness, ultimate"
                    ),
                    ultimate,
                ),
            })
        })
    };
    (0..if joint.members.len() == 2 { 1 } else { joint.members.len() }).filter_map(of_member).collect()
}
