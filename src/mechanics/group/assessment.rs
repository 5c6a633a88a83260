//! From a group's description to its verdict, and to the working behind that.

use super::findings::Findings;
use super::{checks, distances};
use crate::formula::{Traced, Working, trace};
use crate::mechanics::fastening::{self, capacity::stack::Stack};
use crate::mechanics::forces::{exposure::Exposures, loading::Forces, statics::Statics, stiffness};
use crate::mechanics::geometry::{parts::Fastened, places::Arrangement};
use crate::mechanics::ids::CheckId;
use crate::standards::annex::Rules;
use crate::verdict::{Check, Scope, Verdict};

impl Fastened {
    /// Calls `read` with all that no combination changes. `None` if the input is not valid.
    pub fn modelled<T>(&self, rules: &Rules, read: impl FnOnce(&Statics<f64>, &Stack<f64>) -> T) -> Option<T> {
        let layout = Arrangement::new(self);
        Some(read(&Statics::new(self, &layout), &Stack::new(self.assembly(&layout), rules)?))
    }

    pub fn working(&self, rules: &Rules, check: &Check) -> Working {
        let layout = Arrangement::new(self);
        trace(|| checks::one::<Traced>(&Statics::new(self, &layout), rules, check).into_iter().collect())
    }
}

pub struct Assessment {
    pub verdict: Verdict,
    /// One for each of its checks.
    pub ids: Vec<CheckId>,
    /// How many of its conditions are broken by the fastener itself, whatever the pattern and the members' depths.
    pub broken_by_fastener: usize,
    pub exposures: Exposures,
    /// For each member, the force on the whole group that is noise, for k_mod = 1.
    pub floors: Vec<f64>,
}

pub fn assess(statics: &Statics<f64>, stack: &Stack<f64>) -> Assessment {
    let joint = statics.joint;
    let ((checks, peaks), exposures) = (checks::all(statics, stack), Exposures::new(statics, &stack.assembly));
    let ids = checks.iter().map(|it| it.0).collect();
    let checks = checks.into_iter().map(|(id, peak)| Check::new(id.key(), id.title(joint), peak)).collect();
    let (layout, mut verdict) = (statics.layout, Verdict { checks, ..Verdict::default() });
    distances::add(joint, &distances::all(joint, layout, &stack.assembly, &exposures), &mut verdict);
    fastening::conditions::add(&stack.assembly, &exposures.slants, &mut verdict);
    let slanted_end =
        joint.members.iter().zip(&exposures.members).zip(&layout.members).any(|((member, exposure), plan)| {
            member.end.is_some()
                && !member.material.is_steel()
                && exposure.of_fastener(plan.outermost).unloaded_end.is_some_and(|it| it.is_beyond_30_degrees())
        });
    fastening::notes::add(stack, &Forces::on_group(statics), &peaks, slanted_end, &mut verdict);
    let findings = Findings { joint, layout, statics, stack, exposures: &exposures };
    findings.conditions(&mut verdict);
    findings.notes(&mut verdict);
    let mut scope = Scope::of(&verdict);
    fastening::scope::add(stack, &Forces::on_group(statics), &peaks, &mut scope);
    findings.scope(&mut scope);
    verdict.reach = scope.reach();
    let mut own = Verdict::default();
    fastening::conditions::of_the_fastener(&stack.assembly, &mut own);
    findings.fit_of_the_fastener(&mut own);
    let floors = layout.members.iter().map(|plan| plan.floor * statics.count).collect();
    Assessment { verdict, ids, floors, broken_by_fastener: own.broken().count(), exposures }
}

/// The least distances and the stiffness.
pub fn groundwork(statics: &Statics<f64>, plain: &Stack<f64>) -> Working {
    let (joint, exposures) = (statics.joint, Exposures::new(statics, &plain.assembly));
    trace(|| {
        let mut results = distances::limits::<Traced>(joint, statics.layout, &plain.assembly, &exposures);
        let stack = Stack::<Traced>::new(joint.single(), &plain.rules);
        let springs = stack.iter().flat_map(|stack| stiffness::springs(&Statics::new(joint, statics.layout), stack));
        results.extend(springs.flat_map(|it| [it.k_ser, it.k_u, it.k_phi, it.k_phi_u]));
        results
    })
}
