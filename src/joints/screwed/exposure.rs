//! Which ways the forces act, over all combinations. Those below 1 % of the screws' capacity switch no rule.

use super::input::{ScrewJoint, Screwing};
use crate::mechanics::fastening::capacity::reversal::can_alternate;
use crate::mechanics::fastening::parts::assembly::{Assembly, Ply, Rows};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::mechanics::fastening::parts::loading::TOLERANCE;
use crate::standards::fasteners::FastenerKind;

#[derive(Clone, Copy, Default)]
pub struct Exposure {
    /// Each for the positive and the negative sign.
    pub n: [bool; 2],
    pub v: [bool; 2],
    /// In kN, the largest that lasts for the medium term or longer.
    pub lasting_n: f64,
    pub lasting_v: [f64; 2],
}

impl Exposure {
    pub fn of(joint: &ScrewJoint) -> Self {
        let weakest = [0, 1].into_iter().filter_map(|k| joint.plain_holds(k).into_iter().flatten().reduce(f64::max));
        let one = weakest.fold(1e3 * joint.screw.f_tens, f64::min) / 1.3e3;
        let (unit, mut exposure) = (TOLERANCE * f64::from(joint.count()) * one, Self::default());
        for load in joint.loads.iter().filter(|load| load.case.enabled) {
            let (floor, lasts) =
                (unit * load.case.situation().k_mod(joint.service_class), can_alternate(load.case.duration));
            for (i, sign) in [1.0, -1.0].into_iter().enumerate() {
                let (n, v) = (sign * load.forces.n, sign * load.forces.v);
                exposure.n[i] |= n > floor;
                exposure.v[i] |= v > floor;
                if lasts && v > floor {
                    exposure.lasting_v[i] = exposure.lasting_v[i].max(v);
                }
            }
            if lasts && load.forces.n > floor {
                exposure.lasting_n = exposure.lasting_n.max(load.forces.n);
            }
        }
        exposure
    }

    /// Whether a force acts across the screws' axes.
    pub fn shears(self, joint: &ScrewJoint) -> bool {
        joint.layout == Screwing::Axial && self.v.contains(&true)
    }

    /// Whether the second member is loaded across its grain, by the loaded edge as [`ScrewJoint::crack`] takes it.
    pub fn cracks(self, joint: &ScrewJoint) -> [bool; 2] {
        match joint.layout {
            Screwing::Axial => [self.n[0], false],
            Screwing::Inclined => [false; 2],
            Screwing::Crossed => self.v,
        }
    }
}

impl ScrewJoint {
    /// The screw as a dowel-type fastener, without a rope effect.
    pub(super) fn fastener(&self) -> Fastener {
        let screw = &self.screw;
        Fastener {
            f_u: None,
            core_diameter: Some(screw.core_diameter),
            m_y: screw.m_y,
            predrilled: screw.predrilled,
            self_drilling: screw.drills_itself() == Some(true),
            ..Fastener::new(FastenerKind::Screw, screw.diameter, 0.0)
        }
    }

    /// The joint in single shear. The second member's grain lies at 0°.
    pub(super) fn assembly(&self) -> Assembly {
        let ply = |k: usize| {
            let (member, [a1, a2]) = (&self.members[k], self.spacings());
            let (count, per_row, a1) =
                if self.is_turned(k) { (self.per_row, self.rows, a2) } else { (self.rows, self.per_row, a1) };
            let rows = Rows { count, per_row, a1, tag: (k + 1).to_string() };
            Ply {
                name: self.name_of(k),
                material: member.material.clone(),
                thickness: if k == 0 { member.height } else { self.penetration() },
                depth: Some(member.height),
                edge: Some(self.edge_distance(k)),
                splits_easily: member.splits_easily,
                hole: member.steel().map(|_| self.hole()),
                angle: if self.is_turned(k) { 90.0 } else { 0.0 },
                rho_k: member.timber().map(|it| it.rho_k),
                rows: Vec::from_iter((member.timber().is_some() && per_row > 1).then_some(rows)),
            }
        };
        Assembly {
            service_class: self.service_class,
            method: Method::Ec5,
            fastener: self.fastener(),
            fasteners: self.count(),
            layers: vec![ply(0), ply(1)],
            sheet: None,
            two_members: true,
            both_faces: false,
            german_share: None,
        }
    }

    /// In a plate.
    pub(super) fn hole(&self) -> f64 {
        self.screw.diameter + 1.0
    }
}
