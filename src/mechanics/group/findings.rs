//! What the sweep over a connection has found besides its checks.

use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::forces::exposure::Exposures;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::parts::{Edge, Fastened};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::plate::checks::Plate;
use crate::mechanics::timber::net::one_sided_factor;
use crate::mechanics::timber::splitting::Crack;
use crate::standards::annex::Annex;

pub struct Findings<'a> {
    pub joint: &'a Fastened,
    pub layout: &'a Arrangement,
    pub statics: &'a Statics<'a, f64>,
    pub stack: &'a Stack<f64>,
    pub exposures: &'a Exposures,
}

impl Findings<'_> {
    /// One for each edge that any combination loads.
    pub fn cracks(&self, member: usize) -> impl Iterator<Item = Crack<'_>> {
        let loaded = Edge::BOTH.into_iter().filter(move |&edge| self.exposures.members[member].crossed[edge as usize]);
        loaded.map(move |loaded| Crack { joint: self.joint, member, plan: &self.layout.members[member], loaded })
    }

    /// An outer layer in tension is loaded on one face, and curves.
    pub fn curves(&self, member: usize) -> bool {
        self.exposures.members[member].pulled
            && self.joint.layers_of(member).any(|layer| one_sided_factor(self.joint, layer, Annex::De).is_some())
    }

    /// Anywhere in a plate's section.
    pub fn has_compression(&self, member: usize) -> bool {
        let mut loads = self.joint.loads.iter().filter(|load| load.case.enabled);
        Plate::new(self.statics, member).is_some_and(|plate| {
            loads.any(|load| plate.compression(self.statics, self.statics.action(member, load), load).is_some())
        })
    }

    /// The least h_e/h.
    pub fn lowest_crack(&self, member: usize) -> Option<f64> {
        self.cracks(member).map(|crack| crack.relative_depth()).reduce(f64::min)
    }
}
