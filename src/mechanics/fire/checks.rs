//! The cold checks on what the fire leaves, and the residual section under the forces in fire.

use super::charring::Burning;
use super::input::ETA_FI;
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::block::worst;
use crate::mechanics::fastening::capacity::checks::Id;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::cut::Cut;
use crate::mechanics::geometry::parts::{Edge, Fastened, Load, Tag};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::group::checks;
use crate::mechanics::ids::{CheckId, Failure};
use crate::mechanics::timber::net::{Net, Rated};
use crate::standards::annex::Rules;
use crate::standards::timber::Strengths;
use crate::text::Message;
use crate::verdict::{Check, Peak, merge};

const SECTION: Clause = Clause::En1995Fire("4.2.2");

/// The id that a check or a condition has in fire.
pub fn in_fire(id: &str) -> String {
    format!("fire.{id}")
}

pub fn title(cold: Message) -> Message {
    msg!("{}, im Brand", "{}, in fire", cold)
}

/// Which check of this joint is made in fire here.
pub fn id_of(joint: &Fastened, check: &Check) -> Option<CheckId> {
    CheckId::all(joint.members.len(), joint.layers.len()).find(|it| in_fire(&it.key()) == check.id)
}

/// One timber's residual section.
struct Residual<'a, N> {
    statics: Statics<'a, N>,
    member: usize,
    net: Net<'a, N>,
    rated: Vec<Rated<N>>,
    share: N,
}

/// What the holes take out of the residual depth.
fn holes_within(cut: &Cut, height: f64) -> Cut {
    Cut { gaps: cut.gaps.iter().copied().filter(|gap| gap.y.abs() < height / 2.0).collect(), ..cut.clone() }
}

impl<'a, N: Number> Residual<'a, N> {
    fn new(
        burning: Burning,
        joint: &'a Fastened,
        layout: &'a Arrangement,
        member: usize,
        rules: &Rules,
    ) -> Option<Self> {
        let (input, plan) = (&joint.members[member], &layout.members[member]);
        let (grade, cut) = (input.material.properties()?, plan.clamp_cut.as_ref().unwrap_or(&plan.cut));
        let net = Net::new(joint, layout, member, &holes_within(cut, input.height), &grade, rules.annex);
        let quantity = quantity!("k_fi", Factor, "Beiwert zum 20-%-Quantil", "Factor for the 20th percentile");
        let k_fi =
            N::of(if burning.is_glulam(member) { 1.15 } else { 1.25 }).named(quantity, Clause::En1995Fire("2.3(3)"));
        Some(Self {
            statics: Statics::new(joint, layout),
            member,
            rated: net.rated(N::tagged("fi", || Strengths::in_fire(&grade, k_fi)), None),
            net,
            share: N::given(burning.fire.share(joint.derived.as_deref()), ETA_FI),
        })
    }

    fn utilisation(&self, load: &Load) -> N {
        let action = self.statics.action(self.member, load);
        let (moment, axial) = self.statics.section_forces(self.member, action, &load.forces);
        let reduced =
            |force: N, quantity: &'static Quantity| (self.share * force).named(quantity, Clause::En1995Fire("(2.8)"));
        let quantities: [&Quantity; 2] = [
            quantity!("N_d,fi", Force, "Normalkraft im Brand", "Axial force in fire"),
            quantity!("N_0,d,fi", Force, "Normalkraft dahinter im Brand", "Axial force beyond, in fire"),
        ];
        let axial = [0, 1].map(|i| axial[i].map(|force| reduced(force, quantities[i])));
        let moment = reduced(moment, quantity!("M_d,fi", Moment, "Moment im Brand", "Moment in fire"));
        self.net.utilisation(&self.rated, action.n, (moment, axial))
    }
}

impl Residual<'_, f64> {
    fn peak(&self) -> Option<Peak> {
        let mut peak = Peak::NONE;
        let enabled = self.statics.joint.loads.iter().enumerate().filter(|(_, load)| load.case.enabled);
        enabled.for_each(|(row, load)| peak.offer(self.utilisation(load), row));
        peak.found()
    }
}

impl Burning<'_> {
    /// `whole` is the joint under all of its timbers' forces, where some bypass the fasteners. Fails with the first timber
    /// of which too little is left to calculate.
    pub fn peaks(self, whole: Self, rules: &Rules) -> Result<Vec<(CheckId, Peak)>, usize> {
        let left = Vec::from_iter(self.fire.exposures().iter().map(|it| [self.shrunk(it, 1.0), whole.residual(it)]));
        if let Some(k) = self.timbers().find(|&k| left.iter().any(|it| is_gone(it, k))) {
            return Err(k);
        }
        let mut peaks = Vec::new();
        for [shrunk, residual] in &left {
            merge(&mut peaks, of_fasteners(shrunk, rules).ok_or(self.facing())?);
            let layout = Arrangement::new(residual);
            for k in self.timbers() {
                let section = Residual::<f64>::new(whole, residual, &layout, k, rules).ok_or(k)?;
                merge(&mut peaks, section.peak().map(|peak| (CheckId::Member(Failure::Net, k), peak)));
            }
        }
        Ok(peaks)
    }

    /// One check under one combination, with the worse of the edges.
    pub fn utilisation<N: Number>(self, rules: &Rules, id: CheckId, row: usize) -> Option<N> {
        let each = self
            .fire
            .exposures()
            .iter()
            .filter_map(|&edges| Some((edges, self.exposed::<f64>(edges, rules, id, row)?)));
        self.exposed(worst(each)?.0, rules, id, row)
    }

    fn exposed<N: Number>(self, edges: &[Edge], rules: &Rules, id: CheckId, row: usize) -> Option<N> {
        let member = if let CheckId::Member(_, k) = id { Some(k) } else { None };
        if id.failure() == Some(Failure::Net) {
            let joint = self.residual(edges);
            let lost = self.losses::<N>(member, edges, &joint, |k| self.depths(k)[1]);
            let layout = Arrangement::new(&joint);
            let used = Residual::<N>::new(self, &joint, &layout, member?, rules)?.utilisation(joint.loads.get(row)?);
            return Some(lost.into_iter().fold(used, N::because));
        }
        let joint = self.shrunk(edges, 1.0);
        let member = member.filter(|_| id.failure() != Some(Failure::Row));
        let lost = self.losses::<N>(member, edges, &joint, |k| self.a_fi(k));
        let check = Check::new(id.key(), "", Peak { utilisation: 0.0, load: row });
        let used: N = checks::one(&Statics::new(&joint, &Arrangement::new(&joint)), rules, &check)?;
        Some(lost.into_iter().fold(used, N::because))
    }

    /// How the sizes of `left` follow from the cold ones, as lines of the working.
    fn losses<N: Number>(
        self,
        member: Option<usize>,
        edges: &[Edge],
        left: &Fastened,
        lost: impl Fn(usize) -> N,
    ) -> Vec<N> {
        let less = |k: usize, sides: usize, size: f64, [cold, hot]: [&'static Quantity; 2]| {
            let lost = if sides == 1 { lost(k) } else { lost(k) * sides as f64 };
            N::tagged(Tag(k), || (N::given(size, cold) - lost).named(hot, SECTION))
        };
        let layer = usize::from(self.joint.is_steel(0));
        let (cold, mut lines) = (self.joint.layers[layer].thickness, vec![lost(self.facing())]);
        let thicknesses = [
            quantity!("t_20", Length, "Dicke vor dem Brand", "Thickness before the fire"),
            quantity!("t_r", Length, "Dicke, die im Brand zählt", "Thickness that counts in fire"),
        ];
        lines.extend((left.layers[layer].thickness < cold).then(|| less(self.facing(), layer + 1, cold, thicknesses)));
        let depths = [
            quantity!("h_20", Length, "Höhe vor dem Brand", "Depth before the fire"),
            quantity!("h_r", Length, "Höhe, die im Brand zählt", "Depth that counts in fire"),
        ];
        lines.extend(
            member.filter(|_| !edges.is_empty()).map(|k| less(k, edges.len(), self.joint.members[k].height, depths)),
        );
        lines
    }
}

/// `None` if what is left cannot be calculated.
fn of_fasteners(shrunk: &Fastened, rules: &Rules) -> Option<Vec<(CheckId, Peak)>> {
    use Failure::*;
    let mut all = shrunk.modelled(rules, |statics, stack| checks::all(statics, stack).0)?;
    // The two planes are alike, so that `total` stands for them.
    let has_total = all.iter().any(|it| it.0 == CheckId::Stack(Id::Total));
    all.retain(|it| match it.0 {
        CheckId::Stack(Id::Plane(_)) => !has_total,
        CheckId::Stack(_) | CheckId::Fastener | CheckId::Member(Row | Block | Shear | Splitting, _) => true,
        _ => false,
    });
    Some(all)
}

fn is_gone([shrunk, residual]: &[Fastened; 2], k: usize) -> bool {
    let is_thin = |joint: &Fastened| {
        joint.members[k].height <= SLACK || joint.layers_of(k).any(|it| joint.layers[it].thickness <= SLACK)
    };
    is_thin(shrunk) || is_thin(residual) || has_bare_fastener(shrunk, k) || !has_section(residual, k)
}

fn has_bare_fastener(joint: &Fastened, member: usize) -> bool {
    let layout = Arrangement::new(joint);
    let plan = &layout.members[member];
    let to_the_end = joint.members[member].end.map(|end| end + plan.places[plan.outermost].x);
    let least = plan.end_distance.into_iter().chain(to_the_end).fold(plan.least_edge_distance(), f64::min);
    least <= joint.fastener.diameter / 2.0 + SLACK
}

fn has_section(joint: &Fastened, member: usize) -> bool {
    let (layout, height) = (Arrangement::new(joint), joint.members[member].height);
    let plan = &layout.members[member];
    let cut = holes_within(plan.clamp_cut.as_ref().unwrap_or(&plan.cut), height);
    cut.lost() < height - SLACK && cut.lost_inertia() < height.powi(3) / 12.0
}
