//! One fastener through the layers of a connection.

use super::parts::{Fastened, Part};
use crate::mechanics::fastening::parts::assembly::{Assembly, Ply};
use crate::standards::grade::Grade;

impl Fastened {
    /// One fastener through the layers. They must name members that exist.
    pub fn single(&self) -> Assembly {
        let ply = |layer: usize| {
            let (part, member) = (self.layers[layer], &self.members[self.layers[layer].index()]);
            Ply {
                name: member.mention(part.index()),
                material: member.material.clone(),
                thickness: part.thickness,
                depth: Some(part.thickness),
                edge: None,
                splits_easily: member.splits_easily,
                hole: member.material.is_steel().then(|| self.hole_in(member)),
                angle: member.angle,
                rho_k: member.rho_k(),
                rows: Vec::new(),
            }
        };
        let mut assembly = Assembly {
            service_class: self.service_class,
            method: self.method,
            fastener: self.fastener.clone(),
            fasteners: 1,
            layers: (0..self.layers.len()).map(ply).collect(),
            sheet: None,
            two_members: self.members.len() == 2,
            both_faces: self.both_faces && self.suits_both_faces(),
            german_share: None,
        };
        if let (true, [outer, middle, _], Some(length)) =
            (assembly.both_faces, &mut assembly.layers[..], self.fastener.length)
        {
            middle.thickness = length - outer.thickness;
            return assembly;
        }
        // A point stops short within its layer; a dowel lies in the middle.
        let (missing, point, last) = (self.missing_length(), assembly.point_layer(), assembly.planes());
        let ends = if self.fastener.kind.has_point() { [point; 2] } else { [0, last] };
        ends.into_iter().for_each(|layer| assembly.layers[layer].thickness -= missing / 2.0);
        assembly
    }

    /// Takes any input.
    pub fn suits_both_faces(&self) -> bool {
        self.fastener.kind.has_point() && self.layers.len() == 3
    }

    /// By how much the fastener is shorter than the stack.
    pub fn missing_length(&self) -> f64 {
        self.fastener.length.map_or(0.0, |length| (self.thickness() - length).max(0.0))
    }

    /// The plates that lie between two layers of one timber. Takes any input.
    pub fn slots(&self) -> usize {
        let material = |part: Part| self.members.get(part.index()).map(|member| &member.material);
        let is_slot = |it: &&[Part]| {
            it[0].member == it[2].member
                && material(it[0]).is_some_and(Grade::is_timber)
                && material(it[1]).is_some_and(Grade::is_steel)
        };
        self.layers.windows(3).filter(is_slot).count()
    }

    /// Of the whole stack.
    pub fn thickness(&self) -> f64 {
        self.layers.iter().map(|part| part.thickness).sum::<f64>() + self.slots() as f64 * self.slot_clearance
    }
}
