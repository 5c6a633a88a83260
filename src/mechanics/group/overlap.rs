//! Points that are driven from both faces, and meet in the middle layer: EN 1995-1-1, 8.3.1.1(7).

use crate::drawing::at;
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::geometry::places::Plan;
use crate::mechanics::geometry::rows::SLACK;

#[derive(Clone, Copy, PartialEq)]
pub enum Overlap {
    None,
    /// More than 4 d of the middle layer lie beyond each point.
    Allowed,
    /// The second face's pattern lies further along the grain, by half a₁.
    Shifted(f64),
}

impl Overlap {
    /// `None` unless the joint is driven from both faces. `plan` is that of the middle member.
    pub fn of(joint: &Fastened, plan: &Plan) -> Option<Self> {
        let penetration = joint.fastener.length.filter(|_| joint.both_faces)? - joint.layers[0].thickness;
        let rest = joint.layers[1].thickness - penetration;
        Some(match rest {
            _ if rest >= penetration - SLACK => Self::None,
            _ if rest > 4.0 * joint.fastener.diameter + SLACK => Self::Allowed,
            _ => Self::Shifted(plan.rows.iter().filter_map(|row| row.a1).reduce(f64::min).unwrap_or_default() / 2.0),
        })
    }
}

/// Whether each fastener of one face keeps a₁ or a₂ to each of the other.
pub fn keeps_spacings(plan: &Plan, shift: f64, [a_1, a_2]: [f64; 2]) -> bool {
    let steps = plan.places.iter().flat_map(|&a| plan.places.iter().map(move |&b| b + at(shift, 0.0) - a));
    shift > 0.0 && steps.into_iter().all(|step| step.x.abs() >= a_1 - 0.01 || step.y.abs() >= a_2 - 0.01)
}
