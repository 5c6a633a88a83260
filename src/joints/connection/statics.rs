//! What each member exerts on the group, and on each fastener.

use super::input::{Connection, Edge, Load, MemberForces, Tag};
use super::layout::{Layout, Plan};
use super::rows::Row;
use crate::drawing::Point;
use crate::fastening::assembly::DIRECTION;
use crate::fastening::stack::FASTENERS;
use crate::formula::{Clause, Number, Quantity};

const N_D: &Quantity = quantity!("N_d", Force, "Kraft des Bauteils in seiner Richtung", "Force of the member along it");
const V_D: &Quantity = quantity!("V_d", Force, "Kraft des Bauteils quer zu ihm", "Force of the member across it");
const M_D: &Quantity = quantity!("M_d", Moment, "Moment um den Schwerpunkt", "Moment about the centroid");
/// A sum below this share of its terms is left by rounding.
const ROUNDING: f64 = 1e-9;

/// At the centroid, in the member's own directions.
#[derive(Clone, Copy)]
pub struct Action<N> {
    pub n: N,
    pub v: N,
    pub m: N,
    pub floor: Floor,
}

/// Up to these sizes, a force or a moment on the group is noise.
#[derive(Clone, Copy, Default)]
pub struct Floor {
    pub force: f64,
    pub moment: f64,
}

/// A length that follows from the coordinates.
pub fn measured<N: Number>(length: f64, quantity: &'static Quantity) -> N {
    N::of(length).named(quantity, Clause::Mechanics)
}

pub struct Statics<'a, N> {
    pub joint: &'a Connection,
    pub layout: &'a Layout,
    pub count: N,
    pub polar: N,
    /// For each member, the sine and cosine of its direction, and of that as seen from the last member.
    pub headings: Vec<[N; 2]>,
    from_last: Vec<[N; 2]>,
}

impl<'a, N: Number> Statics<'a, N> {
    pub fn new(joint: &'a Connection, layout: &'a Layout) -> Self {
        let angle = |k: usize| N::tagged(Tag(k), || N::given(joint.members[k].angle, DIRECTION));
        let angles: Vec<N> = (0..joint.members.len()).map(angle).collect();
        let last = angles[angles.len() - 1];
        let polar =
            quantity!("I_p", Area, "Polares Moment der Gruppe, Σ(s² + y²)", "Polar moment of the group, Σ(s² + y²)");
        Self {
            joint,
            layout,
            count: N::given(layout.places.len() as f64, FASTENERS),
            polar: measured(layout.polar, polar),
            headings: angles.iter().map(|angle| [angle.sine(), angle.cosine()]).collect(),
            from_last: angles.iter().map(|&angle| [(angle - last).sine(), (angle - last).cosine()]).collect(),
        }
    }

    pub fn action(&self, member: usize, load: &Load) -> Action<N> {
        let is_entered = member + 1 < self.joint.members.len();
        let [n, v, m] = if is_entered { self.entered(member, &load.forces) } else { self.balance(&load.forces) };
        let each = self.layout.members[member].floor * load.case.situation().k_mod(self.joint.service_class);
        Action { n, v, m, floor: Floor { force: each * self.count.value(), moment: each * self.layout.lever } }
    }

    /// One that is more than noise.
    pub fn has_moment(&self, load: &Load) -> bool {
        (0..self.joint.members.len() - 1).any(|member| self.action(member, load).turns())
    }

    /// N, V and M.
    fn entered(&self, member: usize, forces: &MemberForces) -> [N; 3] {
        let item = |list: &[f64]| list.get(member).copied().unwrap_or_default();
        let (n, v) = N::tagged(Tag(member), || (N::given(item(&forces.n), N_D), N::given(item(&forces.v), V_D)));
        let Some([x, y]) = self.joint.forces_at else {
            return [n, v, N::tagged(Tag(member), || N::given(item(&forces.m), M_D))];
        };
        let x = N::given(x, quantity!("x_P", Length, "Angriffspunkt der Kräfte", "Point of the given forces"));
        let y = N::given(y, quantity!("y_P", Length, "Angriffspunkt der Kräfte", "Point of the given forces"));
        let [sin, cos] = self.headings[member];
        N::tagged(Tag(member), || {
            let given = N::given(
                item(&forces.m),
                quantity!("M_P,d", Moment, "Moment im Angriffspunkt", "Moment at that point"),
            );
            let moved = given + x * (n * sin + v * cos) - y * (n * cos - v * sin);
            let scale = (x.value().abs() + y.value().abs()) * (n.value().abs() + v.value().abs());
            [n, v, rounded_off(moved, scale).named(M_D, Clause::Mechanics)]
        })
    }

    fn balance(&self, forces: &MemberForces) -> [N; 3] {
        let last = self.joint.members.len() - 1;
        let (mut force, mut moment, mut sums) = (0.0, 0.0, None);
        for (member, &[sin, cos]) in self.from_last[..last].iter().enumerate() {
            let [n, v, m] = self.entered(member, forces);
            (force, moment) = (force + n.value().abs() + v.value().abs(), moment + m.value().abs());
            let terms = [n * cos - v * sin, n * sin + v * cos, m];
            sums = Some(sums.map_or(terms, |sums: [N; 3]| [0, 1, 2].map(|i| sums[i] + terms[i])));
        }
        let [n, v, m] = sums.unwrap_or([N::of(f64::NAN); 3]);
        let named = |sum: N, scale, quantity| rounded_off(-sum, scale).named(quantity, Clause::Mechanics);
        N::tagged(Tag(last), || [named(n, force, N_D), named(v, force, V_D), named(m, moment, M_D)])
    }

    /// Whether the fasteners' forces differ. A single fastener can have no moment but noise.
    pub fn is_turned(&self, action: Action<N>) -> bool {
        action.m.value() != 0.0 && self.layout.places.len() > 1
    }

    /// The sum of a row's forces along the member. It only chooses a row, and is no line of the working.
    pub fn row_force(&self, action: Action<N>, row: &Row) -> f64 {
        let turning = if self.is_turned(action) { action.m.value() / self.layout.polar } else { 0.0 };
        (action.n.value() / self.count.value() - turning * row.y) * row.fasteners.len() as f64
    }

    /// One fastener's part of a member's action, along the member and across it.
    pub fn on_fastener(&self, member: usize, action: Action<N>, fastener: usize) -> [N; 2] {
        let Point { x: s, y } = self.layout.members[member].places[fastener];
        N::tagged(Tag(member), || {
            let (mut along, mut across) = (action.n / self.count, action.v / self.count);
            if self.is_turned(action) {
                let s: N =
                    measured(s, quantity!("s_i", Length, "Lage des Stifts längs", "Place of the fastener along"));
                let y: N =
                    measured(y, quantity!("y_i", Length, "Lage des Stifts quer", "Place of the fastener across"));
                (along, across) = (along - action.m * y / self.polar, across + action.m * s / self.polar);
            }
            [
                along.named(
                    quantity!("N_i,d", Force, "Kraft am Stift längs", "Force on the fastener along"),
                    Clause::Mechanics,
                ),
                across.named(
                    quantity!("V_i,d", Force, "Kraft am Stift quer", "Force on the fastener across"),
                    Clause::Mechanics,
                ),
            ]
        })
    }

    /// The one of `Plan::sides` with the largest shear force; `None` if that is the whole group.
    pub fn most_sheared_side(&self, member: usize, Action { v, m, .. }: Action<N>) -> Option<(usize, f64)> {
        let (plan, count): (&Plan, _) = (&self.layout.members[member], self.layout.places.len());
        let size = |&(fasteners, sum): &(usize, f64)| {
            (v.value() * fasteners as f64 / count as f64 + m.value() * sum / self.layout.polar).abs()
        };
        let side = match m.value() == 0.0 {
            true => None,
            false => plan.sides.iter().reduce(|worst, it| if size(it) > size(worst) { it } else { worst }),
        };
        side.copied().filter(|side| side.0 < count)
    }

    /// V_z, the largest running sum of the fasteners' cross forces; `None` if there is none.
    pub fn shear_force(&self, member: usize, action: Action<N>) -> Option<N> {
        let Action { v, m, .. } = action;
        if !action.crosses() && !action.turns() {
            return None;
        }
        let force = match self.most_sheared_side(member, action) {
            None => v.magnitude(),
            Some((fasteners, sum)) => {
                let fasteners: N = measured(
                    fasteners as f64,
                    quantity!("n_z", Count, "Stifte vor dem Schnitt", "Fasteners before the cut"),
                );
                let sum: N =
                    measured(sum, quantity!("Σs", Length, "Summe ihrer Lagen längs", "Sum of their places along"));
                (fasteners * v / self.count + m * sum / self.polar).magnitude()
            }
        };
        let member = &self.joint.members[member];
        let share =
            quantity!("k_V", Factor, "Anteil der Querkraft zu einer Seite", "Share of the cross force to one side");
        let force = member.shear_share.filter(|_| member.end.is_none()).map_or(force, |it| N::given(it, share) * force);
        (force.value() != 0.0).then(|| {
            force.named(quantity!("V_z,d", Force, "Größte Querkraft", "Largest shear force"), Clause::Mechanics)
        })
    }

    /// The size of the moment at the innermost fastener, and each axial force that it can meet.
    pub fn section_forces(&self, member: usize, action: Action<N>, forces: &MemberForces) -> (N, [Option<N>; 2]) {
        let (input, plan) = (&self.joint.members[member], &self.layout.members[member]);
        let mut moment = action.m;
        if action.v.value() != 0.0 {
            let s_max = quantity!("s_max", Length, "Lage des innersten Stifts", "Place of the innermost fastener");
            moment = moment - action.v * measured::<N>(plan.places[plan.innermost].x, s_max);
        }
        if input.offset != 0.0 {
            moment = moment + action.n * N::given(input.offset, OFFSET);
        }
        let at_section = quantity!("M_s,d", Moment, "Moment im Schnitt", "Moment in the section");
        if !input.has_forces_beyond() {
            return (moment.magnitude().named(at_section, Clause::Mechanics), [Some(action.n), None]);
        }
        let [n, m, _] = forces.beyond_of(member).map(Option::unwrap_or_default);
        let n = N::given(n, quantity!("N_0,d", Force, "Normalkraft hinter dem Knoten", "Axial force beyond the joint"));
        let m = N::given(m, quantity!("M_0,d", Moment, "Moment hinter dem Knoten", "Moment beyond the joint"));
        let before = (n + action.n).named(
            quantity!("N_s,d", Force, "Normalkraft vor dem Knoten", "Axial force before the joint"),
            Clause::Mechanics,
        );
        ((moment.magnitude() + m.magnitude()).named(at_section, Clause::Ours), [Some(before), Some(n)])
    }
}

pub const OFFSET: &Quantity = quantity!("e", Length, "Versatz der Achse", "Offset of the axis");

/// These look past noise.
impl<N: Number> Action<N> {
    pub fn pulls(&self) -> bool {
        self.n.value() > self.floor.force
    }

    pub fn crosses(&self) -> bool {
        self.v.value().abs() > self.floor.force
    }

    pub fn turns(&self) -> bool {
        self.m.value().abs() > self.floor.moment
    }

    /// The edge that the member's cross force points away from.
    pub fn pressed_edge(&self) -> Option<Edge> {
        Edge::BOTH.into_iter().find(|edge| self.crosses() && self.v.value() * edge.sign() < 0.0)
    }

    /// Under a moment, the member can split towards both edges.
    pub fn loads(&self, edge: Edge) -> bool {
        self.turns() || self.pressed_edge() == Some(edge)
    }
}

/// It would be printed.
fn rounded_off<N: Number>(value: N, scale: f64) -> N {
    if value.value().abs() <= ROUNDING * scale { N::of(0.0) } else { value }
}
