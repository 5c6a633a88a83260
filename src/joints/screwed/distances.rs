//! The least distances of the screws in each member.

use super::exposure::Exposure;
use super::geometry::PASSING;
use super::input::{ScrewJoint, Screwing};
use crate::mechanics::fastening::distances::Slant;
use crate::mechanics::screw::findings::Margin;
use crate::mechanics::screw::input::Distance;
use crate::standards::steel::LEAST_DISTANCES;
use crate::verdict::Verdict;

/// What a member asks of the inputs themselves, so that the screws' slope is in it.
pub struct Demand {
    /// a₁ and a₂.
    pub spacings: [f64; 2],
    pub end: f64,
    pub edge: f64,
}

impl ScrewJoint {
    /// Of the force that shears the screws, in each member.
    pub(super) fn slants(&self) -> [Slant; 2] {
        [0, 1].map(|k| if self.is_turned(k) { Slant { cos: 0.0, sin: 1.0 } } else { Slant { cos: 1.0, sin: 0.0 } })
    }

    pub(super) fn demand(&self, k: usize, exposure: Exposure) -> Demand {
        let (screw, slope, is_steel) = (&self.screw, self.slope(), self.members[k].material.is_steel());
        let [mut along, mut across, mut end, mut edge] = match is_steel {
            true => [2, 3, 0, 1].map(|i| LEAST_DISTANCES[i].0 * self.hole()),
            false => [Distance::Along, Distance::Across, Distance::End, Distance::Edge].map(|it| screw.least(it)),
        };
        let lateral =
            exposure.shears(self).then(|| self.assembly().least_distances::<f64>(k, self.slants()[k])).flatten();
        // Nobody says on which side the end lies, so it counts as loaded.
        if let Some([a1, a2, a3_t, a3_c, a4_t, a4_c]) = lateral {
            [along, across, end, edge] =
                [along.max(a1), across.max(a2), end.max(a3_t).max(a3_c), edge.max(a4_t).max(a4_c)];
        }
        if self.layout == Screwing::Inclined {
            along /= slope.y;
            // The screws lean towards the first member's end, and away from the second's.
            end = match (k, is_steel) {
                (0, true) => end + self.face() * slope.x,
                (0, false) => end + (self.face() - self.to_centre(0)) * slope.x,
                _ => (end - self.to_centre(1) * slope.x).max(edge),
            };
        }
        let mut spacings = if self.is_turned(k) { [across, along] } else { [along, across] };
        if self.layout == Screwing::Crossed {
            spacings[1] += PASSING * screw.diameter;
        } else if k == 0 {
            spacings = spacings.map(|it| it.max(screw.head_diameter.unwrap_or_default()));
        } else {
            spacings[1] = spacings[1].max(2.0 * self.stagger());
        }
        Demand { spacings, end, edge }
    }
}

pub fn add(joint: &ScrewJoint, exposure: Exposure, verdict: &mut Verdict) {
    for k in 0..2 {
        let (member, demand) = (&joint.members[k], joint.demand(k, exposure));
        let mut require = |name: &str, margins: &[Margin]| {
            let (id, subject) = (format!("{name}_{}", k + 1), joint.name_of(k));
            match member.material.is_steel() || exposure.shears(joint) {
                true => verdict.require_margins(&id, subject, margins),
                false => joint.screw.require_distances(verdict, &id, subject, margins),
            }
        };
        let spacings = [t!("a_1"), t!("a_2")].into_iter().zip(joint.spacings()).zip(demand.spacings);
        require(
            "spacing",
            &Vec::from_iter(spacings.filter_map(|((name, given), least)| Some(Margin::new(name, given?, least)))),
        );
        let end = match joint.layout == Screwing::Crossed && k == 0 {
            true => {
                Some(Margin::new(t!("Ende a_1,CG", "end a_1,CG"), joint.to_centre(0) * joint.slope().y, demand.end))
            }
            false => member.end.map(|end| Margin::new(t!("Ende a_3", "end a_3"), end, demand.end)),
        };
        require("end_distance", end.as_slice());
        let edge =
            if member.material.is_steel() { t!("Rand e_2", "edge e_2") } else { t!("Rand a_2,CG", "edge a_2,CG") };
        require("edge_distance", &[Margin::new(edge, joint.edge_distance(k), demand.edge)]);
        if joint.thread_counts(k) {
            let name = t!("Dicke längs der Schraube t", "thickness along the screw t");
            require("thickness", &[Margin::new(name, joint.thickness(k), joint.screw.least(Distance::Thickness))]);
        }
    }
}
