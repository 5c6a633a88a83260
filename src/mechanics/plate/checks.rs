//! The checks of a steel member.

use super::buckling;
use crate::drawing::hull::Hull;
use crate::formula::{Clause, Number};
use crate::mechanics::block::{self, Block, net_length};
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::assembly::HOLE;
use crate::mechanics::fastening::parts::fastener::F_U;
use crate::mechanics::forces::statics::{Action, Statics, higher, measured};
use crate::mechanics::geometry::parts::{Edge, Load, Member};
use crate::mechanics::geometry::places::Plan;
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::ids::Failure;
use crate::mechanics::section::{NetDepth, most_stressed, part_of, share, thickness};
use crate::standards::duration::Situation;
use crate::standards::section::Rectangle;
use crate::standards::steel::{E_1, E_2, JOINTS, P_1, P_2, Pitch, SECTIONS, Steel};
use crate::verdict::ETA;

/// Two fasteners, and how far apart they are.
pub type Pair = (usize, usize, f64);

impl Plan {
    /// The closest two fasteners that lie more along the member than across it, and the closest that lie more across.
    pub fn pitches(&self) -> [Option<Pair>; 2] {
        let mut closest: [Option<Pair>; 2] = [None; 2];
        for (a, b) in (0..self.places.len()).flat_map(|a| (0..a).map(move |b| (b, a))) {
            let step = self.places[b] - self.places[a];
            let lies = [step.x.abs() > step.y.abs() - SLACK, step.y.abs() > step.x.abs() - SLACK];
            for (closest, _) in closest.iter_mut().zip(lies).filter(|(_, lies)| *lies) {
                *closest = closest.filter(|it| it.2 < step.length() + SLACK).or(Some((a, b, step.length())));
            }
        }
        closest
    }

    /// The fasteners among which any force that is linear in the coordinates is largest.
    pub fn corners(&self) -> Vec<usize> {
        Hull::of(&self.places.iter().copied().zip(0..).collect::<Vec<_>>()).corners()
    }
}

/// Its layer with the most force for its thickness stands for all.
pub struct Plate<'a, N> {
    index: usize,
    member: &'a Member,
    plan: &'a Plan,
    strengths: [f64; 2],
    share: Option<N>,
    net: Rectangle<N>,
    at_clamps: Option<Rectangle<N>>,
    /// Along the member and across it.
    pitches: [Pitch<N>; 2],
    corners: Vec<usize>,
    f_ub: N,
    /// Its gross section and its length as a strut.
    strut: (Rectangle<N>, Option<N>),
}

/// What tears out: a block towards the end, a corner towards an edge, or both.
pub struct Tear<'a> {
    pub block: Option<Block<'a>>,
    pub corner: Option<Edge>,
}

pub struct Resistances<N> {
    steel: Steel<N>,
    buckling: Option<N>,
    /// Along the member and across it; `None` where the holes break the least distances so far that the rule has no value.
    bearing: Option<[N; 2]>,
    /// Towards each `Edge`.
    cross_block: Option<[N; 2]>,
}

impl<'a, N: Number> Plate<'a, N> {
    /// `None` for a member that is no steel.
    pub fn new(statics: &Statics<'a, N>, index: usize) -> Option<Self> {
        let (joint, layout) = (statics.joint, statics.layout);
        let (member, plan) = (&joint.members[index], &layout.members[index]);
        let strengths = member.steel()?;
        let layer = most_stressed(joint, layout, index)?;
        let [p_1, p_2] = plan.pitches();
        let along = Pitch { e: plan.end_distance.map(|e| measured(e, E_1)), p: p_1.map(|p| measured(p.2, P_1)) };
        let across = Pitch { e: Some(measured(plan.least_edge_distance(), E_2)), p: p_2.map(|p| measured(p.2, P_2)) };
        Some(Self {
            index,
            member,
            plan,
            strengths,
            share: N::tagged(layer + 1, || share(layout.shares[layer])),
            net: NetDepth::new(member.height, &plan.cut).of(thickness(joint, layer)),
            at_clamps: plan.clamp_cut.as_ref().map(|cut| NetDepth::new(member.height, cut).of(thickness(joint, layer))),
            pitches: [along, across],
            corners: plan.corners(),
            strut: (
                N::tagged("w", || {
                    Rectangle::new(thickness(joint, layer), N::tagged("", || buckling::width(joint, layout, index)))
                }),
                buckling::length(joint, layout, index),
            ),
            f_ub: N::given(joint.fastener.f_u?, F_U),
        })
    }

    pub fn resistances(&self, stack: &Stack<N>, situation: Situation) -> Resistances<N> {
        let (steel, t) = (Steel::new(self.strengths, &stack.rules, situation), self.net.b);
        let (d_0, [along, across]) = (N::given(self.plan.hole, HOLE), self.pitches);
        let bearing = [("s", along, across), ("y", across, along)].map(|(tag, along, across)| {
            N::tagged(tag, || {
                steel.bearing(
                    along,
                    across,
                    [d_0, stack.nominal, t],
                    self.f_ub,
                    stack.assembly.is_single_shear() && along.p.is_none(),
                )
            })
        });
        let cross_block = self.member.end.map(|end| Edge::BOTH.map(|edge| self.cross_block(&steel, end, edge, d_0)));
        Resistances {
            buckling: self.strut.1.map(|length| steel.buckling_strength(length, t)),
            bearing: bearing.iter().all(|it| it.value() > 0.0).then_some(bearing),
            steel,
            cross_block,
        }
    }

    /// The net width between the outer rows, and that of the two strips outside them. The lower tears.
    pub fn torn_widths(&self, block: Block) -> [N; 2] {
        let strip = |edge: Edge| self.strip(block, edge);
        let d_0 = N::given(self.plan.hole, HOLE);
        [block.net_width::<N>(), net_length(strip(Edge::Right) + strip(Edge::Left), N::of(1.0), d_0)]
    }

    fn strip(&self, block: Block, edge: Edge) -> N {
        let width = self.member.height / 2.0 - edge.sign() * (block.outer_row(edge).y - self.member.offset);
        let quantity = quantity!("e", Length, "Streifen neben der äußeren Reihe", "Strip beside the outer row");
        N::tagged(if edge == Edge::Left { "l" } else { "r" }, || measured(width, quantity))
    }

    /// Rows at an edge can take that edge with them, and then shear along one side only: EN 1993-1-8, 3.10.2.
    /// A whole group on the plate's axis cannot tear to one side.
    pub fn governing_edge(
        &self,
        statics: &Statics<'a, N>,
        r: &Resistances<N>,
        action: Action<N>,
    ) -> Option<((Block<'a>, Edge), N)> {
        let (end, t) = (self.member.end?, self.net.b);
        let blocks =
            Block::pulled(statics, self.index, action).filter(|it| !it.is_whole() || self.member.offset != 0.0);
        let tears = blocks.flat_map(|block| {
            Edge::BOTH.into_iter().filter(move |&edge| block.lies_at(edge)).map(move |edge| (block, edge))
        });
        block::worst(tears.map(|(block, edge)| {
            let width = block.net_width::<N>()
                + net_length(self.strip(block, edge), N::of(0.5), N::given(self.plan.hole, HOLE));
            let side = block.net_side::<N>(end, edge.opposite());
            let capacity = r.steel.block_tearing(width * t, side * t, self.is_eccentric(action));
            ((block, edge), part_of(self.share, block.force(statics, action)) / capacity)
        }))
    }

    fn is_eccentric(&self, action: Action<N>) -> bool {
        action.turns() || action.crosses() || self.member.offset != 0.0
    }

    /// A corner tears out: in shear from the loaded edge to the farthest row, in tension along that row to the end.
    fn cross_block(&self, steel: &Steel<N>, end: f64, loaded: Edge, d_0: N) -> N {
        let whole = Block::whole(self.plan);
        let farthest = whole.outer_row(loaded.opposite());
        let depth = self.member.height / 2.0 - loaded.sign() * (farthest.y - self.member.offset);
        let depth = measured(
            depth,
            quantity!(
                "h_e",
                Length,
                "Vom belasteten Rand zur fernsten Reihe",
                "From the loaded edge to the farthest row"
            ),
        );
        let rows: N =
            measured(self.plan.rows.len() as f64, quantity!("n_r,y", Count, "Anzahl der Reihen", "Number of rows"));
        let (tension, shear) = (whole.net_side::<N>(end, loaded.opposite()), net_length(depth, rows - 0.5, d_0));
        N::tagged("y", || steel.block_tearing(tension * self.net.b, shear * self.net.b, true))
    }

    /// N and V of the whole group tear together. A part of the rows tears on its own: the corner's capacity
    /// already allows for the moment that pulls on them.
    pub fn governing_tear(
        &self,
        statics: &Statics<'a, N>,
        r: &Resistances<N>,
        action: Action<N>,
    ) -> Option<(Tear<'a>, N)> {
        let (end, t, corner) = (self.member.end?, self.net.b, action.pressed_edge());
        let is_eccentric = self.is_eccentric(action);
        let along = |block: Block| {
            let ([inner, outer], sides) = (self.torn_widths(block), block.net_sides::<N>(end));
            let capacity = N::tagged("s", || r.steel.block_tearing(inner.lesser(outer) * t, sides * t, is_eccentric));
            part_of(self.share, block.force(statics, action)) / capacity
        };
        let across =
            r.cross_block.zip(corner).map(|(it, edge)| part_of(self.share, action.v.magnitude()) / it[edge as usize]);
        let blocks =
            Block::pulled(statics, self.index, action).map(|block| match across.filter(|_| block.is_whole()) {
                Some(across) => (
                    Tear { block: Some(block), corner },
                    (along(block).squared() + across.squared()).root().named(ETA, Clause::Ours),
                ),
                None => (Tear { block: Some(block), corner: None }, along(block).named(ETA, JOINTS)),
            });
        block::worst(blocks.chain(across.map(|it| (Tear { block: None, corner }, it.named(ETA, JOINTS)))))
    }

    pub fn check(&self, statics: &Statics<'a, N>, r: &Resistances<N>, load: &Load, mut found: impl FnMut(Failure, N)) {
        let action = statics.action(self.index, load);
        found(Failure::PlateSection, self.section(&self.net, statics, r, action, load).named(ETA, SECTIONS));
        if let Some(net) = &self.at_clamps {
            found(Failure::ClampSection, self.section(net, statics, r, action, load).named(ETA, SECTIONS));
        }
        if let Some(bearing) = r.bearing {
            found(Failure::PlateBearing, self.bearing(statics, bearing, action).1.named(ETA, JOINTS));
        }
        if let Some((stress, strength)) = self.compression(statics, action, load).zip(r.buckling) {
            found(Failure::PlateBuckling, (stress / strength).named(ETA, SECTIONS));
        }
        if let Some((_, used)) = self.governing_tear(statics, r, action) {
            found(Failure::PlateBlock, used);
        }
        if let Some((_, used)) = self.governing_edge(statics, r, action) {
            found(Failure::PlateEdge, used.named(ETA, JOINTS));
        }
    }

    /// The largest compressive stress on the gross section; `None` if there is none but from noise.
    pub fn compression(&self, statics: &Statics<N>, action: Action<N>, load: &Load) -> Option<N> {
        let (gross, (moment, axial)) = (&self.strut.0, statics.section_forces(self.index, action, &load.forces));
        let n = axial.into_iter().flatten().reduce(|least, it| if it.value() < least.value() { it } else { least })?;
        let stress = if moment.value() == 0.0 { -n / gross.area } else { moment / gross.modulus - n / gross.area };
        let is_bent = self.is_eccentric(action) || self.member.has_forces_beyond();
        let pushes = if is_bent { stress.value() * gross.area.value() } else { -n.value() };
        (pushes > action.floor.force).then(|| part_of(self.share, stress).named(buckling::STRESS, Clause::Mechanics))
    }

    fn section(
        &self,
        net: &Rectangle<N>,
        statics: &Statics<N>,
        r: &Resistances<N>,
        action: Action<N>,
        load: &Load,
    ) -> N {
        let (moment, axial) = statics.section_forces(self.index, action, &load.forces);
        let n =
            part_of(self.share, axial.into_iter().flatten().map(N::magnitude).reduce(N::greater).unwrap_or(action.n));
        let v_z = statics.whole_shear(self.index, statics.shear_force(self.index, action), &load.forces);
        let is_bent = moment.value() != 0.0 || v_z.is_some();
        let bending = is_bent.then(|| (part_of(self.share, moment), v_z.map(|v_z| part_of(self.share, v_z))));
        net_section(&r.steel, net, n, bending)
    }

    /// The fastener that presses hardest for what the plate bears in its direction, and its utilisation.
    fn bearing(&self, statics: &Statics<N>, capacity: [N; 2], action: Action<N>) -> (usize, N) {
        let used = |fastener: usize| {
            let forces = statics.on_fastener(self.index, action, fastener);
            let ratio = |i: usize| part_of(self.share, forces[i].magnitude()) / capacity[i];
            match (forces[0].value() == 0.0, forces[1].value() == 0.0) {
                (_, true) => (fastener, ratio(0)),
                (true, _) => (fastener, ratio(1)),
                _ => (fastener, (ratio(0).squared() + ratio(1).squared()).root()),
            }
        };
        let candidates = self.corners.iter().take(if action.m.value() == 0.0 { 1 } else { usize::MAX });
        let worst =
            candidates.map(|&it| used(it)).reduce(|a, b| if higher(a.1, b.1).value() == a.1.value() { a } else { b });
        worst.unwrap_or((0, N::of(f64::NAN)))
    }

    /// The fastener that governs `plate_bearing`.
    pub fn governing_fastener(&self, statics: &Statics<N>, r: &Resistances<N>, load: &Load) -> Option<usize> {
        Some(self.bearing(statics, r.bearing?, statics.action(self.index, load)).0)
    }
}

/// σ at the edge and τ in the middle, for the sizes of N, M and V.
#[inline(always)]
pub fn elastic_stresses<N: Number>(section: &Rectangle<N>, n: N, m: N, v: Option<N>) -> [N; 2] {
    let sigma = quantity!("σ_d", Stress, "Normalspannung am Rand", "Normal stress at the edge");
    let tau = quantity!("τ_d", Stress, "Schubspannung", "Shear stress");
    [
        (n / section.area + m / section.modulus).named(sigma, Clause::Mechanics),
        v.map_or(N::of(0.0), |v| (v * 1.5 / section.area).named(tau, Clause::Mechanics)),
    ]
}

/// `bending` has M and V, unless the force is axial only.
pub fn net_section<N: Number>(steel: &Steel<N>, net: &Rectangle<N>, n: N, bending: Option<(N, Option<N>)>) -> N {
    let in_tension = n / steel.axial_resistance(net.b * net.h, net.area);
    bending.map_or(in_tension, |(m, v)| {
        let [sigma, tau] = elastic_stresses(net, n, m, v);
        in_tension.greater(steel.yielding(sigma, tau))
    })
}
