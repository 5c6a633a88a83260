//! A dowel-type joint as the mechanics see it.

use super::forces::LayerForces;
use super::input::{DowelJoint, Layer};
use super::lining::input::{Interlayer, Reinforcement};
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::assembly::{Assembly, Ply, Rows};
use crate::mechanics::fastening::parts::sheet::Inlay;
use crate::standards::annex::Rules;
use crate::standards::embedment::Driving;
use crate::standards::layered::Attachment;
use crate::verdict::Check;

impl DowelJoint {
    pub(super) fn sheet(&self) -> Option<Inlay> {
        let interlayer = self.interlayer.map(|Interlayer { thickness, f_h, material, density, fixed_to }| {
            let attachment = [Attachment::Loose, Attachment::Fixed(0), Attachment::Fixed(1)][fixed_to as usize];
            Inlay { name: "interlayer", attachment, thickness, f_h, material, density }
        });
        interlayer.or(self.reinforcement.map(|Reinforcement { thickness, f_h, material, density, .. }| Inlay {
            name: "reinforcement",
            attachment: Attachment::Reinforcement,
            thickness,
            f_h,
            material,
            density,
        }))
    }

    pub(crate) fn assembly(&self) -> Assembly {
        let mut assembly = Assembly {
            service_class: self.service_class,
            method: self.method,
            fastener: self.fastener.clone(),
            fasteners: self.pattern.rows.saturating_mul(self.pattern.per_row),
            layers: self.layers.iter().enumerate().map(|(i, layer)| self.ply(i, layer)).collect(),
            sheet: self.sheet(),
            two_members: false,
            both_faces: false,
            german_share: None,
        };
        if self.fastener.kind.has_point() && !self.layers.is_empty() {
            // What is entered for that layer is the penetration.
            let point = assembly.point_layer();
            assembly.layers[point].depth = None;
        }
        assembly
    }

    fn ply(&self, index: usize, layer: &Layer) -> Ply {
        let pattern = self.pattern_of(layer);
        let tag = if layer.pattern.is_some() { (index + 1).to_string() } else { String::new() };
        let staggered = pattern.staggered && self.fastener.driving() != Driving::Bolt;
        let rows = Rows { count: pattern.rows, per_row: pattern.per_row, a1: pattern.a1, tag };
        Ply {
            name: msg!("Lage {}", "layer {}", index + 1),
            material: layer.material.clone(),
            thickness: layer.thickness,
            depth: Some(layer.thickness),
            edge: [pattern.a4_t, pattern.a4_c].into_iter().flatten().reduce(f64::min),
            splits_easily: layer.splits_easily.then_some(true),
            hole: layer.hole.filter(|_| layer.is_steel()),
            angle: layer.angle,
            rho_k: layer.rho_k(),
            rows: Vec::from_iter((layer.is_timber() && pattern.per_row > 1 && !staggered).then_some(rows)),
        }
    }

    /// Calls `read` with the stack under the combination that governs `check`.
    pub(super) fn under<T>(
        &self,
        rules: &Rules,
        check: Option<&Check>,
        read: impl FnOnce(&Stack<f64>, &Loaded<f64>, usize) -> T,
    ) -> Option<T> {
        let (stack, row) = (Stack::new(self.assembly(), rules)?, check?.load.filter(|&row| row < self.loads.len())?);
        Some(read(&stack, &stack.loaded_in_full(&LayerForces::new(self), row), row))
    }
}
