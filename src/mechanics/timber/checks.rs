//! The checks of a timber member, in three stages: geometry, resistances for one duration, one combination.

use super::block_shear::BlockShear;
use super::clamping;
use super::net::{Net, Rated};
use super::splitting::Crack;
use crate::formula::{Clause, Number};
use crate::mechanics::block::{self, Block};
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::assembly::PER_ROW;
use crate::mechanics::forces::loading::is_among;
use crate::mechanics::forces::statics::{Action, Statics, measured};
use crate::mechanics::geometry::parts::{Edge, Fastened, Load};
use crate::mechanics::geometry::places::{Arrangement, Plan};
use crate::mechanics::geometry::rows::FastenerRow;
use crate::mechanics::ids::Failure;
use crate::mechanics::screw::capacity::Factors;
use crate::mechanics::section::{HEIGHT, effective_width};
use crate::standards::annex::Annex;
use crate::standards::block_shear;
use crate::standards::duration::Situation;
use crate::standards::grade::{F_V_K, Properties};
use crate::standards::section::Rectangle;
use crate::standards::splitting::{self, en_capacity, reinforcement_force};
use crate::standards::timber::{Strengths, tension_across};
use crate::verdict::ETA;

pub struct Timber<'a, N> {
    joint: &'a Fastened,
    layout: &'a Arrangement,
    index: usize,
    plan: &'a Plan,
    grade: Properties,
    gross: Rectangle<N>,
    k_cr: N,
    net: Net<'a, N>,
    at_clamps: Option<Net<'a, N>>,
    /// The rows of every reading, each with how many of its fasteners count along the grain.
    rows: Vec<(&'a FastenerRow, N)>,
}

/// What holds the timber together when one edge is loaded.
#[derive(Clone, Copy)]
enum Hold<N> {
    Itself(N),
    Screws { capacity: N, h_e: N },
    NotNeeded,
}

pub struct Resistances<N> {
    strengths: Strengths<N>,
    leaves: Vec<Rated<N>>,
    /// Of one fastener along the grain, over all of the member's planes.
    along: N,
    block: Option<BlockShear<N>>,
    clamping: Option<N>,
    /// By the loaded `Edge`.
    holds: [Hold<N>; 2],
}

impl<'a, N: Number> Timber<'a, N> {
    /// `None` for a member that is no timber.
    pub fn new(statics: &Statics<'a, N>, stack: &Stack<N>, index: usize) -> Option<Self> {
        let (joint, plan, member) = (statics.joint, &statics.layout.members[index], &statics.joint.members[index]);
        let grade = member.material.properties()?;
        let first = joint.layers_of(index).next()?;
        let n_0 = |row: &FastenerRow| {
            let n_0 = match stack.assembly.layers[first].rows.iter().position(|rows| is_among(row, rows)) {
                Some(kind) => stack.strata[first].rows[kind].n_0,
                None => N::tagged("R", || {
                    let count = N::given(row.fasteners.len() as f64, PER_ROW);
                    row.a1.map(|a1| joint.fastener.effective_in_a_row(joint.method, count, a1))
                }),
            };
            n_0.unwrap_or(N::of(1.0))
        };
        let b = effective_width::<N>(joint, statics.layout, index)?;
        let net = |cut| Net::new(joint, statics.layout, index, cut, &grade, stack.rules.annex);
        Some(Self {
            joint,
            layout: statics.layout,
            index,
            plan,
            gross: Rectangle::new(b, N::given(member.height, HEIGHT)),
            k_cr: stack.rules.k_cr(grade.family, N::given(grade.f_v_k, F_V_K)),
            net: net(&plan.cut),
            at_clamps: plan.clamp_cut.as_ref().map(net),
            rows: plan.readings.iter().flatten().map(|row| (row, n_0(row))).collect(),
            grade,
        })
    }

    pub fn resistances(&self, stack: &Stack<N>, situation: Situation) -> Resistances<N> {
        let (joint, rules) = (self.joint, &stack.rules);
        let strengths = N::tagged("H", || Strengths::design(&self.grade, None, rules, joint.service_class, situation));
        let factors = Factors::new(rules, joint.service_class, situation);

        let members = || joint.layers.iter().map(|part| part.member);
        let along = stack.along(self.plan.grain, stack.frame.mirrored && members().eq(members().rev()), situation);
        let capacity =
            joint.planes_of(self.index).map(|plane| along.planes[plane].r_d).reduce(N::add).unwrap_or(N::of(f64::NAN));
        let block = BlockShear::new(joint, self.index, &self.grade, stack, &along, [factors.k_mod, factors.gamma_m]);
        Resistances {
            leaves: self.net.rated(strengths, stack.pooled.then_some(&along)),
            strengths,
            along: capacity.named(
                quantity!(
                    "R_0,d",
                    Force,
                    "Tragfähigkeit eines Stifts längs zur Faser",
                    "Capacity of one fastener along the grain"
                ),
                Clause::En1995("8.1.3"),
            ),
            block,
            clamping: clamping::capacity(joint, self.plan, strengths.c_90, rules, situation),
            holds: Edge::BOTH.map(|edge| self.hold(stack, edge, situation, factors)),
        }
    }

    fn hold(&self, stack: &Stack<N>, loaded: Edge, situation: Situation, factors: Factors<N>) -> Hold<N> {
        let (crack, Rectangle { b, h, .. }) =
            (Crack { joint: self.joint, member: self.index, plan: self.plan, loaded }, self.gross);
        if let Some(capacity) = crack.screw_capacity(self.layout, factors) {
            return Hold::Screws { capacity, h_e: crack.h_e() };
        }
        if stack.rules.annex == Annex::En {
            return Hold::Itself(en_capacity([b, h, crack.h_e()], factors.k_mod, factors.gamma_m));
        }
        let f_t_90_d = tension_across(self.grade.family, factors.k_mod, &stack.rules, situation);
        crack
            .german_capacity(&stack.assembly, self.gross, stack.nominal, f_t_90_d)
            .map_or(Hold::NotNeeded, Hold::Itself)
    }

    /// Hands each utilisation that applies to `found`; that of splitting once for each loaded edge.
    pub fn check(
        &self,
        statics: &Statics<'a, N>,
        annex: Annex,
        r: &Resistances<N>,
        load: &Load,
        mut found: impl FnMut(Failure, N),
    ) {
        let action = statics.action(self.index, load);
        found(Failure::Row, self.row(statics, r, load));
        let section = statics.section_forces(self.index, action, &load.forces);
        found(Failure::Net, self.net.utilisation(&r.leaves, action.n, section));
        if let Some(net) = &self.at_clamps {
            found(Failure::ClampSection, net.utilisation(&r.leaves, action.n, section));
        }
        if let Some(capacity) = r.clamping.filter(|_| action.pulls())
            && let Some(force) = self.net.clamping_force(&r.leaves, self.plan, action.n)
        {
            found(Failure::Clamp, (force / capacity).named(ETA, clamping::CLAUSE));
        }
        if let Some((_, used)) = self.governing_block(statics, r, action) {
            found(Failure::Block, used.named(ETA, block_shear::CLAUSE));
        }
        let v_z = statics.shear_force(self.index, action);
        if let Some(v) = statics.whole_shear(self.index, v_z, &load.forces) {
            found(Failure::Shear, (self.gross.shear(v, self.k_cr) / r.strengths.v).named(ETA, Clause::En1995("6.1.7")));
        }
        let Some(v_z) = v_z else { return };
        for edge in Edge::BOTH {
            self.cracking(annex, r, action, v_z, edge).into_iter().for_each(|(failure, used)| found(failure, used));
        }
    }

    pub fn governing_block(
        &self,
        statics: &Statics<'a, N>,
        r: &Resistances<N>,
        action: Action<N>,
    ) -> Option<(Block<'a>, N)> {
        let shear = r.block.as_ref()?;
        let blocks = Block::pulled(statics, self.index, action);
        block::worst(blocks.map(|block| (block, block.force(statics, action) / shear.capacity(block))))
    }

    /// `None` if the edge is not loaded, or needs no check.
    fn cracking(
        &self,
        annex: Annex,
        r: &Resistances<N>,
        action: Action<N>,
        v_z: N,
        edge: Edge,
    ) -> Option<(Failure, N)> {
        let whole = action.v.magnitude().greater(v_z);
        match (action.loads(edge).then_some(r.holds[edge as usize])?, annex) {
            (Hold::Itself(capacity), Annex::En) => {
                Some((Failure::Splitting, (v_z / capacity).named(ETA, splitting::EN)))
            }
            (Hold::Itself(capacity), Annex::De) => {
                Some((Failure::Splitting, (whole / capacity).named(ETA, splitting::GERMAN)))
            }
            (Hold::Screws { capacity, h_e }, _) => {
                let force = reinforcement_force(whole, self.gross.h, h_e);
                Some((Failure::CrossScrews, (force / capacity).named(ETA, splitting::GERMAN)))
            }
            (Hold::NotNeeded, _) => None,
        }
    }

    /// The crack that governs `splitting` or `cross_screws`.
    pub fn governing_crack(
        &self,
        statics: &Statics<N>,
        annex: Annex,
        r: &Resistances<N>,
        action: Action<N>,
        failure: Failure,
    ) -> Option<Crack<'a>> {
        let v_z = statics.shear_force(self.index, action)?;
        let used = |edge| {
            self.cracking(annex, r, action, v_z, edge).filter(|it| it.0 == failure).map(|it| (edge, it.1.value()))
        };
        let (loaded, _) = Edge::BOTH.into_iter().filter_map(used).reduce(|a, b| if b.1 > a.1 { b } else { a })?;
        Some(Crack { joint: self.joint, member: self.index, plan: self.plan, loaded })
    }

    /// The row that is used most along the grain, and how many of its fasteners count.
    pub fn governing_row(&self, statics: &Statics<N>, action: Action<N>) -> (&'a FastenerRow, N) {
        let used = |&(row, n_0): &(&FastenerRow, N)| statics.row_force(action, row).abs() / n_0.value();
        let rows = self.rows.iter().copied();
        rows.fold(self.rows[0], |worst, it| if used(&it) > used(&worst) * (1.0 + 1e-12) { it } else { worst })
    }

    pub fn row(&self, statics: &Statics<N>, r: &Resistances<N>, load: &Load) -> N {
        let action = statics.action(self.index, load);
        let (row, n_0) = self.governing_row(statics, action);
        let count: N = measured(
            row.fasteners.len() as f64,
            quantity!("n_R", Count, "Stifte in der maßgebenden Reihe", "Fasteners in the governing row"),
        );
        let mut each = action.n / statics.count;
        if statics.is_turned(action) {
            each = each
                - action.m * measured::<N>(row.y, quantity!("y_R", Length, "Lage der Reihe", "Place of the row"))
                    / statics.polar;
        }
        let force = (count * each.magnitude()).named(
            quantity!("F_0,d", Force, "Kraft der Reihe längs zur Faser", "Force of the row along the grain"),
            Clause::Mechanics,
        );
        (force / (n_0 * r.along)).named(ETA, Clause::En1995("8.1.2"))
    }
}
