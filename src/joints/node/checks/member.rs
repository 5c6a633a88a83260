//! The checks that a member has as a connection, and those that a truss adds: EN 1995-1-1, 9.2.1.

use super::ids::MemberCheck;
use crate::drawing::Point;
use crate::formula::{Clause, Number, Quantity};
use crate::joints::node::input::{Analysis, Node};
use crate::joints::node::limb::{Limb, PLATES, TIMBER, is_replaced};
use crate::loads::{Case, Combination};
use crate::mechanics::block::worst;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::parts::{Fastened, MemberForces};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::group::assessment::{self, Assessment};
use crate::mechanics::group::checks;
use crate::mechanics::ids::CheckId;
use crate::standards::annex::Rules;
use crate::standards::duration::{Duration, ServiceClass};
use crate::verdict::{Check, Peak, merge};

pub const TRUSS_LENGTH: &Quantity = quantity!("L", Span, "Länge des Fachwerks", "Length of the truss");
/// The least force is tried in so many directions.
const DIRECTIONS: u32 = 24;

/// A utilisation, and the row of its combination if it has one.
pub type Found = (MemberCheck, f64, Option<usize>);

impl Limb {
    /// Its checks, and all else that a connection finds.
    pub fn assess(&self, node: &Node, rules: &Rules) -> Option<(Vec<Found>, Assessment)> {
        let assessment = self.main.modelled(rules, assessment::assess)?;
        let peak = |check: &Check| Peak { utilisation: check.utilisation, load: check.load.unwrap_or_default() };
        let own =
            self.with_variants(assessment.ids.iter().copied().zip(assessment.verdict.checks.iter().map(peak)), rules);
        let mut found =
            Vec::from_iter(own.iter().map(|&(id, it)| (MemberCheck::Own(id), it.utilisation, Some(it.load))));
        let least = self.under_least_force(node).and_then(|joint| highest(all(&joint, rules)?));
        found.extend(least.map(|(_, peak)| (MemberCheck::LeastForce, peak.utilisation, None)));
        let limited = highest(own.into_iter().filter(|it| is_limited(node, it.0)));
        found.extend(limited.map(|(_, peak)| (MemberCheck::Simplified, simplified(peak.utilisation), Some(peak.load))));
        Some((found, assessment))
    }

    fn with_variants(&self, main: impl Iterator<Item = (CheckId, Peak)>, rules: &Rules) -> Vec<(CheckId, Peak)> {
        let mut peaks = Vec::from_iter(main.filter(|it| !is_replaced(it.0)));
        for (joint, member, failures) in self.variants() {
            let found = joint.modelled(rules, |statics, stack| checks::of_member(statics, stack, member));
            let is_for = |it: &(CheckId, Peak)| it.0.failure().is_some_and(|it| failures.contains(&it));
            merge(&mut peaks, found.into_iter().flatten().filter(is_for));
        }
        peaks
    }

    /// The connection in which one of the member's checks is decided, and the check that does it there.
    pub fn behind(&self, node: &Node, rules: &Rules, id: MemberCheck, row: Option<usize>) -> Option<(Fastened, Check)> {
        let check = |id: CheckId, peak| Check::new(id.key(), "", peak);
        let (id, load) = match id {
            MemberCheck::Own(id) => (id, row?),
            MemberCheck::LeastForce => {
                let joint = self.under_least_force(node)?;
                return highest(all(&joint, rules)?).map(|(id, peak)| (joint, check(id, peak)));
            }
            MemberCheck::Simplified => {
                let own = self.with_variants(all(&self.main, rules)?, rules);
                highest(own.into_iter().filter(|it| is_limited(node, it.0))).map(|(id, peak)| (id, peak.load))?
            }
            MemberCheck::Whitmore | MemberCheck::Buckling | MemberCheck::Fire(_) => return None,
        };
        let check = check(id, Peak { utilisation: 0.0, load });
        let is_for = |member: usize, failures: &[_]| failures.iter().any(|&it| id == CheckId::Member(it, member));
        let variants = self.variants().filter(|it| is_for(it.1, it.2)).map(|it| it.0);
        let used = [&self.main]
            .into_iter()
            .chain(variants)
            .filter_map(|joint| Some((joint, utilisation::<f64>(joint, rules, &check)?)));
        let (joint, _) = worst(used)?;
        Some((joint.clone(), check))
    }

    pub fn utilisation<N: Number>(&self, node: &Node, rules: &Rules, id: MemberCheck, row: Option<usize>) -> Option<N> {
        let (joint, check) = self.behind(node, rules, id, row)?;
        let used = utilisation::<N>(&joint, rules, &check)?;
        Some(match id {
            MemberCheck::LeastForce => used.because(least_force(node.truss_length?)),
            MemberCheck::Simplified => simplified(used),
            _ => used,
        })
    }

    /// 9.2.1(8). The force acts alone, at the centroid.
    fn under_least_force(&self, node: &Node) -> Option<Fastened> {
        let force = least_force::<f64>(node.truss_length?) / 1e3;
        let load = |i: u32| {
            let Point { x, y } = Point::heading(360.0 * f64::from(i) / f64::from(DIRECTIONS)) * force;
            let [n, v] = [x, y].map(|it| vec![if it.abs() < 1e-9 { 0.0 } else { it }]);
            Combination {
                case: Case::new("", Duration::Short),
                forces: MemberForces { n, v, ..MemberForces::default() },
            }
        };
        let loads = Vec::from_iter((0..DIRECTIONS).map(load)).into();
        let mut joint =
            Fastened { service_class: ServiceClass(2), forces_at: None, loads, derived: None, ..self.main.clone() };
        joint.members[TIMBER].forces_beyond = false;
        Some(joint)
    }
}

fn all(joint: &Fastened, rules: &Rules) -> Option<impl Iterator<Item = (CheckId, Peak)> + use<>> {
    Some(
        joint
            .modelled(rules, |statics, stack| checks::all(statics, stack).0)?
            .into_iter()
            .filter(|it| !is_replaced(it.0)),
    )
}

fn highest(peaks: impl Iterator<Item = (CheckId, Peak)>) -> Option<(CheckId, Peak)> {
    worst(peaks.map(|it| (it, it.1.utilisation))).map(|it| it.0)
}

fn utilisation<N: Number>(joint: &Fastened, rules: &Rules, check: &Check) -> Option<N> {
    checks::one(&Statics::new(joint, &Arrangement::new(joint)), rules, check)
}

fn least_force<N: Number>(length: f64) -> N {
    let kilonewton = N::given(1.0, quantity!("F_0", Force, "Grundwert der Mindestkraft", "Basic least force"));
    let per_metre =
        N::given(0.1, quantity!("f_L", LineLoad, "Zuschlag je Länge des Fachwerks", "Addition for the truss's length"));
    (kilonewton + per_metre * N::given(length, TRUSS_LENGTH)).named(
        quantity!("F_r,d", Force, "Mindestkraft, in ungünstigster Richtung", "Least force, in its worst direction"),
        Clause::En1995("9.2.1(8)"),
    )
}

/// Timbers and fasteners are, and the plates are not.
fn is_limited(node: &Node, id: CheckId) -> bool {
    node.analysis == Some(Analysis::Simplified) && !matches!(id, CheckId::Member(_, PLATES))
}

pub fn simplified<N: Number>(used: N) -> N {
    let quantity = quantity!("η_70", Utilisation, "Ausnutzung der zulässigen 70 %", "Utilisation of the 70 % allowed");
    (used / 0.7).named(quantity, Clause::En1995("9.2.1(5)"))
}
