//! Which of a member's ends and edges are loaded, and how, over all combinations.

use super::assembly::Forces;
use super::input::Edge;
use super::statics::{Action, Statics};
use crate::fastening::assembly::Assembly;
use crate::fastening::distances::{Slant, slants};
use crate::fastening::reversal::can_alternate;

#[derive(Clone, Default)]
pub struct Exposure {
    /// The forces that press towards the end, and those that press away from it.
    pub loaded_end: Option<Slant>,
    pub unloaded_end: Option<Slant>,
    /// By `Edge`.
    pub loaded_edges: [Option<Slant>; 2],
    /// By `Edge`: the member can split towards it.
    pub crossed: [bool; 2],
    /// By `Edge`: it is loaded for longer than a short while.
    pub lastingly_loaded: [bool; 2],
    /// The largest tension, in N.
    pub tension: f64,
    pub compressed: bool,
    pub turns: bool,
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
            for (member, exposure) in members.iter_mut().enumerate() {
                let action = statics.action(member, &load.forces);
                exposure.add(action, can_alternate(load.case.duration));
                let (_, axial) = statics.section_forces(member, action, &load.forces);
                exposure.compressed |= axial.into_iter().flatten().any(|n| n < 0.0);
            }
        }
        // Under a moment, the fasteners press in every direction.
        let slants = match members.iter().any(|it| it.turns) {
            true => vec![Slant::ANY; assembly.layers.len()],
            false => slants(assembly, &Forces::on_group(statics)),
        };
        Self { members, slants }
    }
}

impl Exposure {
    fn add(&mut self, action: Action<f64>, lasting: bool) {
        let (Action { n, v, m }, size) = (action, action.n.hypot(action.v));
        if size == 0.0 && m == 0.0 {
            return;
        }
        let slant = if m == 0.0 { Slant { cos: n.abs() / size, sin: v.abs() / size } } else { Slant::ANY };
        let widen = |known: &mut Option<Slant>| {
            *known = Some(known.map_or(slant, |it| Slant { cos: it.cos.max(slant.cos), sin: it.sin.max(slant.sin) }));
        };
        widen(if n >= 0.0 || m != 0.0 { &mut self.loaded_end } else { &mut self.unloaded_end });
        for edge in Edge::BOTH.into_iter().filter(|&edge| action.loads(edge)) {
            widen(&mut self.loaded_edges[edge as usize]);
            self.crossed[edge as usize] = true;
            self.lastingly_loaded[edge as usize] |= lasting;
        }
        self.tension = self.tension.max(n);
        self.turns |= m != 0.0;
    }
}
