//! A column base: the end grain, the welds, and the base plate in bending.

use super::anchors::{Footing, Holding};
use super::ids::NodeCheck;
use super::resultant::{Hold, Levers, Piece};
use crate::formula::{Clause, Number, Quantity};
use crate::joints::node::input::{Base, Node, NodeForces};
use crate::joints::node::loads::balance::Balance;
use crate::joints::node::shapes::Shapes;
use crate::mechanics::block::worst;
use crate::mechanics::forces::statics::measured;
use crate::mechanics::geometry::rows::SLACK;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::section::Rectangle;
use crate::standards::steel::{JOINTS, SECTIONS, Steel};
use crate::standards::timber::Strengths;
use crate::verdict::{ETA, Peak, sweep};

pub const THROAT: &Quantity = quantity!("a", Length, "Dicke der Kehlnähte", "Throat of the fillets");
pub const BASE_WIDTH: &Quantity = quantity!("b_F", Length, "Breite", "Width");
pub const BASE_THICKNESS: &Quantity = quantity!("t_F", Length, "Dicke", "Thickness");
pub const CONTACT_LENGTH: &Quantity = quantity!("l_c", Length, "Länge der Kontaktfläche", "Length of the contact");
const CHECKS: [NodeCheck; 3] = [NodeCheck::Contact, NodeCheck::Weld, NodeCheck::BaseBending];

pub struct Standing<'a, N> {
    node: &'a Node,
    base: &'a Base,
    balance: Balance,
    levers: Levers<N>,
    all: Piece,
    /// The plates' foot: its middle, and its length.
    foot: [N; 2],
    pub footing: Footing,
    /// For each anchor: its lever to the nearest plate, and the width that it acts on.
    arms: Vec<[f64; 2]>,
}

impl Base {
    /// Of the end grain, along the depth of the member.
    pub fn bearing_length(&self, height: f64) -> f64 {
        self.contact_length.unwrap_or(self.length).min(height)
    }

    /// Whether each anchor has its like on the other side of the plates.
    pub fn is_symmetric(&self) -> bool {
        self.anchors.iter().all(|a| self.anchors.iter().any(|b| (a[0] - b[0]).hypot(a[1] + b[1]) < 1.0))
    }

    /// Each side reaches as far as the lever, half way to the next anchor, or to the edge.
    fn acting_width(&self, [x, y]: [f64; 2], lever: f64) -> f64 {
        let alike = || self.anchors.iter().filter(|it| it[1] * y >= 0.0).map(|it| it[0] - x);
        let reach = |way: f64| {
            alike()
                .map(|it| way * it / 2.0)
                .filter(|&it| it > SLACK)
                .fold(lever.min(self.length / 2.0 - way * x), f64::min)
        };
        (reach(-1.0) + reach(1.0)) / alike().filter(|it| it.abs() <= 2.0 * SLACK).count() as f64
    }
}

impl Node {
    /// From an anchor to the nearest face of a plate whose foot lies between two x.
    pub(in crate::joints::node) fn lever_of(&self, [x, y]: [f64; 2], [from, to]: [f64; 2]) -> f64 {
        let across = self.plate_planes().into_iter().map(|plane| (y - plane).abs()).fold(f64::INFINITY, f64::min);
        (across - self.plates.thickness / 2.0).max(0.0).hypot((from - x).max(x - to).max(0.0))
    }
}

impl<'a, N: Number> Standing<'a, N> {
    pub fn of(node: &'a Node, shapes: &Shapes) -> Option<Self> {
        let (base, [from, to]) = (node.base.as_ref()?, shapes.plate.foot()?);
        let arm = |&anchor: &[f64; 2]| {
            let lever = node.lever_of(anchor, [from, to]);
            [lever, base.acting_width(anchor, lever)]
        };
        Some(Self {
            node,
            base,
            balance: Balance::of(node),
            levers: Levers::new(node, &shapes.timbers),
            all: Piece { holds: vec![Hold::All; node.members.len()], has_load: true },
            foot: [
                measured(
                    from.midpoint(to),
                    quantity!("x_F", Length, "Mitte des Blechfußes", "Middle of the plate's foot"),
                ),
                measured(to - from, quantity!("l", Length, "Länge des Blechfußes", "Length of the plate's foot")),
            ],
            footing: Footing { places: base.anchors.iter().map(|it| it[0] - from.midpoint(to)).collect() },
            arms: base.anchors.iter().map(arm).collect(),
        })
    }

    /// V, N upwards, and M about the middle of the foot.
    pub fn forces(&self, forces: &NodeForces) -> [N; 3] {
        let [v, n, m] = self.levers.resultant(&self.all, &self.balance.each(forces), forces.load);
        let quantity =
            quantity!("M_F,d", Moment, "Moment um die Mitte des Blechfußes", "Moment about the middle of the foot");
        [
            v,
            n,
            if self.foot[0].value().abs() < SLACK {
                m
            } else {
                (m - n * self.foot[0]).named(quantity, Clause::Mechanics)
            },
        ]
    }

    pub fn holding(&self, [_, n, m]: [N; 3]) -> Holding<N> {
        self.footing.holding(n, m, self.foot[1])
    }

    pub fn tension(&self, holding: &Holding<N>, anchor: usize) -> Option<N> {
        self.footing.tension(holding, anchor, self.foot[1].value())
    }

    /// f_c,0,d only where the end grain bears.
    fn strengths(&self, rules: &Rules, situation: Situation) -> (Steel<N>, Option<N>) {
        let grade = self.node.members[0].material.properties().filter(|_| self.base.contact);
        let timber = grade.map(|grade| Strengths::design(&grade, None, rules, self.node.service_class, situation).c_0);
        (self.node.steel(rules, situation), timber)
    }

    fn check(&self, id: NodeCheck, (steel, f_c_0): &(Steel<N>, Option<N>), forces: &NodeForces) -> Option<N> {
        match id {
            NodeCheck::Contact => self.contact((*f_c_0)?, *forces.members.n.first()?),
            _ if !self.node.forces_act_together() => None,
            NodeCheck::Weld => Some(self.weld(steel, self.forces(forces))),
            _ => self.bending(steel, &self.holding(self.forces(forces))),
        }
    }

    fn contact(&self, f_c_0: N, n: f64) -> Option<N> {
        let force = N::given(-n, quantity!("N_c,d", Force, "Druckkraft der Stütze", "Compression in the column"));
        let width =
            measured(self.node.net_width(), quantity!("b_net", Length, "Breite ohne Schlitze", "Width less the slots"));
        let length = N::given(self.base.bearing_length(self.node.members[0].height), CONTACT_LENGTH);
        (n < 0.0)
            .then(|| (Rectangle::new(width, length).compression(force) / f_c_0).named(ETA, Clause::En1995("6.1.4")))
    }

    fn weld(&self, steel: &Steel<N>, [v, n, m]: [N; 3]) -> N {
        let (l, fillets) = (self.foot[1], self.node.plate_count::<N>() * 2.0);
        let across = ((n.magnitude() / l + m.magnitude() * 6.0 / l.squared()) / fillets).named(
            quantity!("f_n,d", LineLoad, "Kraft quer zu einer Naht", "Force across one fillet"),
            Clause::Mechanics,
        );
        let along = (v.magnitude() / (l * fillets))
            .named(quantity!("f_v,d", LineLoad, "Kraft längs einer Naht", "Force along one fillet"), Clause::Mechanics);
        let resultant = (across.squared() + along.squared())
            .root()
            .named(quantity!("F_w,d", LineLoad, "Resultierende", "Resultant"), Clause::Mechanics);
        (resultant / steel.fillet(N::given(self.base.weld, THROAT))).named(ETA, JOINTS)
    }

    /// As a cantilever from the outer plate, under the pressure or under an anchor.
    fn bending(&self, steel: &Steel<N>, holding: &Holding<N>) -> Option<N> {
        let t = N::given(self.base.thickness, BASE_THICKNESS);
        let of_anchor = |(anchor, &[lever, width]): (usize, &[f64; 2])| {
            let lever: N =
                measured(lever, quantity!("c_A", Length, "Vom Blech zum Anker", "From the plate to the anchor"));
            let width: N = N::of(width).named(
                quantity!("b_A", Length, "Wirksame Breite am Anker", "Width that the anchor acts on"),
                Clause::Ours,
            );
            Some(((), self.tension(holding, anchor)? * 6.0 * lever / (width * t.squared())))
        };
        let pulled = worst(self.arms.iter().enumerate().filter_map(of_anchor)).map(|(_, stress)| {
            stress.named(
                quantity!("σ_A,d", Stress, "Biegespannung aus dem Anker", "Bending stress from the anchor"),
                Clause::Mechanics,
            )
        });
        let pressed = holding.pressed.map(|[force, length]| {
            let pressure = (force / (N::given(self.base.width, BASE_WIDTH) * length))
                .named(quantity!("p_d", Stress, "Pressung unter der Platte", "Pressure under the plate"), Clause::Ours);
            let arm: N = measured(
                self.overhang(),
                quantity!("c", Length, "Kragarm der Fußplatte", "Cantilever of the base plate"),
            );
            (pressure * 3.0 * arm.squared() / t.squared()).named(
                quantity!("σ_p,d", Stress, "Biegespannung aus der Pressung", "Bending stress from the pressure"),
                Clause::Mechanics,
            )
        });
        Some((pulled.into_iter().chain(pressed).reduce(N::greater)? / steel.yield_strength()).named(ETA, SECTIONS))
    }

    /// Beyond the outer plates, or half the span between two.
    fn overhang(&self) -> f64 {
        let (planes, t) = (self.node.plate_planes(), self.node.plates.thickness);
        planes
            .windows(2)
            .map(|it| (it[1] - it[0] - t) / 2.0)
            .fold(self.base.width / 2.0 + planes[0] - t / 2.0, f64::max)
    }

    pub fn utilisation(&self, rules: &Rules, id: NodeCheck, row: usize) -> Option<N> {
        let load = self.node.loads.get(row)?;
        self.check(id, &self.strengths(rules, load.case.situation()), &load.forces)
    }
}

impl Standing<'_, f64> {
    pub fn peaks(&self, rules: &Rules) -> Vec<(NodeCheck, Peak)> {
        let mut peaks = [Peak::NONE; CHECKS.len()];
        sweep(
            &self.node.loads,
            |situation| self.strengths(rules, situation),
            |row, strengths, forces| {
                for (id, peak) in CHECKS.into_iter().zip(&mut peaks) {
                    self.check(id, strengths, forces).into_iter().for_each(|used| peak.offer(used, row));
                }
            },
        );
        CHECKS.into_iter().zip(peaks).filter_map(|(id, peak)| Some((id, peak.found()?))).collect()
    }
}
