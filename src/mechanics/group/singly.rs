//! Each fastener on its own: in the timber under a moment, and in shear where it passes through steel.

use crate::drawing::Point;
use crate::formula::{Clause, Number};
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::fastener::{CORE, DIAMETER, F_U};
use crate::mechanics::fastening::parts::loading::{Loading, in_planes};
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::parts::Fastened;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::fasteners::{FastenerKind, circle_area, stress_area};
use crate::standards::steel::{JOINTS, gamma_m2, long_joint, shear_resistance};
use crate::verdict::{ETA, Peak};

pub struct Singly<'a> {
    statics: &'a Statics<'a, f64>,
    pub forces: Forces<'a>,
    corners: Vec<usize>,
    /// In any plate.
    longest_row: f64,
}

impl<'a> Singly<'a> {
    pub fn new(statics: &'a Statics<'a, f64>) -> Self {
        let plates = statics.joint.members.iter().zip(&statics.layout.members).filter(|(it, _)| it.material.is_steel());
        let longest_row = plates.map(|(_, plan)| plan.longest_row()).fold(0.0, f64::max);
        Self { statics, longest_row, forces: Forces::on_each(statics), corners: statics.layout.members[0].corners() }
    }

    /// `None` if no combination has a moment.
    pub fn peak(&self, rules: &Rules) -> Option<Peak> {
        let joint = self.statics.joint;
        joint.loads.iter().find(|load| load.case.enabled && self.statics.has_moment(load))?;
        let mut peak = Peak::NONE;
        for check in Stack::<f64>::new(joint.under_moment(), rules)?.survey(&self.forces).checks() {
            peak.offer(check.utilisation, self.forces.combination_of(check.load?));
        }
        peak.found()
    }

    /// The fastener that is used most in one combination. The one with the largest force need not be it.
    pub fn governing(&self, rules: &Rules, combination: usize) -> Option<usize> {
        let (stack, mut loaded, mut peak) =
            (Stack::<f64>::new(self.statics.joint.under_moment(), rules)?, Loaded::new(), Peak::NONE);
        for fastener in 0..self.statics.layout.places.len() {
            peak.offer(stack.highest(&self.forces, self.forces.row_of(combination, fastener), &mut loaded)?, fastener);
        }
        Some(peak.load)
    }

    pub fn utilisation<N: Number>(&self, rules: &Rules, combination: usize) -> Option<N> {
        let row = self.forces.row_of(combination, self.governing(rules, combination)?);
        Stack::<N>::new(self.statics.joint.under_moment(), rules)?.highest(&self.forces, row, &mut Loaded::new())
    }

    /// The fastener and the plane beside steel with the largest force, and that force in kN.
    pub fn most_sheared(&self, combination: usize, layers: &mut Vec<Point>) -> Option<(usize, usize, f64)> {
        let joint = self.statics.joint;
        // A moment that is noise still counts in each fastener's force.
        let turns = (0..joint.members.len()).any(|k| self.statics.action(k, &joint.loads[combination]).m != 0.0);
        let mut worst: Option<(usize, usize, f64)> = None;
        for &fastener in self.corners.iter().take(if turns { usize::MAX } else { 1 }) {
            self.forces.resolve(self.forces.row_of(combination, fastener), layers);
            for (plane, force) in in_planes(layers).enumerate() {
                if worst.is_none_or(|it| force.length() > it.2 * (1.0 + 1e-12))
                    && (joint.is_steel(plane) || joint.is_steel(plane + 1))
                {
                    worst = Some((fastener, plane, force.length()));
                }
            }
        }
        worst
    }

    /// `None` without steel.
    pub fn shear_peak(&self, rules: &Rules) -> Option<Peak> {
        let (joint, mut layers, mut peak) = (self.statics.joint, Vec::new(), Peak::NONE);
        for (row, load) in joint.loads.iter().enumerate().filter(|(_, load)| load.case.enabled) {
            let (.., force) = self.most_sheared(row, &mut layers)?;
            peak.offer(force * 1e3 / self.shear_capacity::<f64>(rules, load.case.situation())?, row);
        }
        peak.found()
    }

    pub fn shear<N: Number>(&self, rules: &Rules, combination: usize) -> Option<N> {
        let (joint, mut layers, mut forces) = (self.statics.joint, Vec::new(), Vec::<N>::new());
        let (fastener, plane, _) = self.most_sheared(combination, &mut layers)?;
        self.forces.plane_forces(self.forces.row_of(combination, fastener), &layers, &mut forces);
        Some(
            (forces[plane] / self.shear_capacity::<N>(rules, joint.loads[combination].case.situation())?)
                .named(ETA, JOINTS),
        )
    }

    fn shear_capacity<N: Number>(&self, rules: &Rules, situation: Situation) -> Option<N> {
        let joint = self.statics.joint;
        let (fastener, d) = (&joint.fastener, N::given(joint.fastener.diameter, DIAMETER));
        let (area, alpha_v) = match (fastener.kind, shears_in_thread(joint)) {
            (FastenerKind::Screw, _) => (circle_area(N::given(fastener.core_diameter?, CORE)), 0.6),
            // f_u does not tell class 4.6 from 4.8, or 5.6 from 5.8, so only 8.8 is sure of the higher factor.
            (_, true) => (stress_area(d), if fastener.f_u == Some(800.0) { 0.6 } else { 0.5 }),
            (_, false) => (circle_area(d), 0.6),
        };
        let area = area.named(
            quantity!("A_s", Area, "Querschnitt in der Scherfuge", "Section in the shear plane"),
            Clause::Mechanics,
        );
        let resistance = shear_resistance(alpha_v, N::given(fastener.f_u?, F_U), area, gamma_m2(rules, situation));
        Some(long_joint(self.longest_row, d).map_or(resistance, |factor| factor * resistance))
    }
}

/// Whether a thread can lie in a shear plane.
pub fn shears_in_thread(joint: &Fastened) -> bool {
    joint.fastener.kind == FastenerKind::ThreadedRod
        || joint.fastener.kind == FastenerKind::Bolt && !joint.fastener.thread_clear
}
