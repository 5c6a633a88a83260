//! Whether the layers and their forces mirror each other about the middle of the stack.

use super::statics::Statics;
use crate::drawing::at;
use crate::mechanics::fastening::parts::loading::TOLERANCE;
use crate::mechanics::geometry::parts::{Fastened, Load};

impl Fastened {
    /// Each layer of the first half, with its counterpart.
    fn opposite_layers(&self) -> impl Iterator<Item = [usize; 2]> + Clone {
        (0..self.layers.len() / 2).map(|layer| [layer, self.layers.len() - 1 - layer])
    }

    pub fn has_symmetric_thicknesses(&self) -> bool {
        self.opposite_layers().all(|pair| {
            let [a, b] = pair.map(|layer| self.layers[layer].thickness);
            (a - b).abs() <= TOLERANCE * a.max(b)
        })
    }
}

impl Statics<'_, f64> {
    /// Otherwise the layers' forces form a couple out of the joint's plane.
    pub fn is_symmetric(&self) -> bool {
        let (joint, layout) = (self.joint, self.layout);
        let is_alike = |pair: [usize; 2], load: &Load| {
            let [a, b] = pair.map(|layer| {
                let member = joint.layers[layer].index();
                let (action, share) = (self.action(member, load), layout.shares[layer]);
                (layout.members[member].in_joint(at(action.n, action.v)) * share, action.m * share, action.floor)
            });
            (a.0 - b.0).length() <= a.2.force.min(b.2.force) && (a.1 - b.1).abs() <= a.2.moment.min(b.2.moment)
        };
        let mut of_two_members =
            joint.opposite_layers().filter(|&[a, b]| joint.layers[a].member != joint.layers[b].member);
        joint.has_symmetric_thicknesses()
            && of_two_members
                .all(|pair| joint.loads.iter().filter(|load| load.case.enabled).all(|load| is_alike(pair, load)))
    }
}
