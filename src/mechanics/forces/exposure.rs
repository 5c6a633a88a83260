//! Which of a member's ends and edges are loaded, and how, over all combinations.

use super::loading::Forces;
use super::statics::Statics;
use crate::mechanics::fastening::capacity::reversal::can_alternate;
use crate::mechanics::fastening::distances::{Slant, slants};
use crate::mechanics::fastening::parts::assembly::Assembly;
use crate::mechanics::fastening::parts::loading::TOLERANCE;
use crate::mechanics::geometry::parts::{Edge, Load};

/// The directions in which a fastener presses.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Pressing {
    /// Towards the end, and away from it.
    pub loaded_end: Option<Slant>,
    pub unloaded_end: Option<Slant>,
    /// By `Edge`.
    pub loaded_edges: [Option<Slant>; 2],
}

#[derive(Clone, Default)]
pub struct Exposure {
    /// Under the combinations without a moment, which load all fasteners alike.
    all: Pressing,
    /// Under those with one, for each fastener. Empty if there are none.
    each: Vec<Pressing>,
    /// By `Edge`: the member can split towards it, at all and for longer than a short while.
    pub crossed: [bool; 2],
    pub lastingly_loaded: [bool; 2],
    pub pulled: bool,
    pub compressed: bool,
}

pub struct Exposures {
    pub members: Vec<Exposure>,
    /// For each layer.
    pub slants: Vec<Slant>,
}

impl Exposures {
    pub fn new(statics: &Statics<f64>, assembly: &Assembly) -> Self {
        let mut members = vec![Exposure::default(); statics.joint.members.len()];
        for load in statics.joint.loads.iter().filter(|load| load.case.enabled) {
            members.iter_mut().enumerate().for_each(|(member, exposure)| exposure.add(statics, member, load));
        }
        // A spacing lies between two fasteners, whose forces under a moment have any direction.
        let slants = match members.iter().any(Exposure::turns) {
            true => vec![Slant::ANY; assembly.layers.len()],
            false => slants(assembly, &Forces::on_group(statics)),
        };
        Self { members, slants }
    }
}

impl Exposure {
    fn add(&mut self, statics: &Statics<f64>, member: usize, load: &Load) {
        let (action, count) = (statics.action(member, load), statics.layout.places.len());
        if action.turns() {
            self.each.resize(count, Pressing::default());
            for (fastener, pressing) in self.each.iter_mut().enumerate() {
                pressing.add(statics.on_fastener(member, action, fastener), action.floor.force / count as f64);
            }
        } else {
            self.all.add([action.n, action.v], action.floor.force);
        }
        for edge in Edge::BOTH.into_iter().filter(|&edge| action.loads(edge)) {
            self.crossed[edge as usize] = true;
            self.lastingly_loaded[edge as usize] |= can_alternate(load.case.duration);
        }
        self.pulled |= action.pulls();
        let (_, axial) = statics.section_forces(member, action, &load.forces);
        self.compressed |= axial.into_iter().flatten().any(|n| n < -action.floor.force);
    }

    pub fn turns(&self) -> bool {
        !self.each.is_empty()
    }

    pub fn of_fastener(&self, fastener: usize) -> Pressing {
        self.each.get(fastener).map_or(self.all, |own| own.joined(self.all))
    }

    /// What holds for any fastener of any pattern.
    pub fn envelope(&self) -> Pressing {
        let any = Some(Slant::ANY);
        if self.turns() { Pressing { loaded_end: any, unloaded_end: any, loaded_edges: [any; 2] } } else { self.all }
    }
}

impl Pressing {
    /// The force is what the member exerts on the fastener, which presses back. A part up to `floor` is noise.
    fn add(&mut self, [along, across]: [f64; 2], floor: f64) {
        let slant = Slant::of(along, across, floor);
        if slant == Slant::NONE {
            return;
        }
        // A force square to the grain loads the end.
        let is_towards_the_end = along > floor || slant.sin > 0.0 && along >= -TOLERANCE * across.abs();
        widen(if is_towards_the_end { &mut self.loaded_end } else { &mut self.unloaded_end }, Some(slant));
        for edge in Edge::BOTH.into_iter().filter(|edge| across * edge.sign() < -floor) {
            widen(&mut self.loaded_edges[edge as usize], Some(slant));
        }
    }

    fn joined(mut self, other: Self) -> Self {
        widen(&mut self.loaded_end, other.loaded_end);
        widen(&mut self.unloaded_end, other.unloaded_end);
        self.loaded_edges.iter_mut().zip(other.loaded_edges).for_each(|(own, other)| widen(own, other));
        self
    }
}

fn widen(known: &mut Option<Slant>, slant: Option<Slant>) {
    slant.into_iter().for_each(|slant| known.get_or_insert(slant).widen(slant));
}
