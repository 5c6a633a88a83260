//! What each member exerts on the group, and on each fastener.

use super::opposites::Opposites;
use crate::drawing::Point;
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::fastening::capacity::reversal::{self, can_alternate};
use crate::mechanics::fastening::capacity::stack::FASTENERS;
use crate::mechanics::fastening::parts::assembly::DIRECTION;
use crate::mechanics::geometry::parts::{Edge, Fastened, Load, MemberForces, Tag};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::FastenerRow;

const N_D: &Quantity = quantity!("N_d", Force, "Kraft des Bauteils in seiner Richtung", "Force of the member along it");
const V_D: &Quantity = quantity!("V_d", Force, "Kraft des Bauteils quer zu ihm", "Force of the member across it");
const M_D: &Quantity = quantity!("M_d", Moment, "Moment um den Schwerpunkt", "Moment about the centroid");
/// For N, V and M: the largest of the other sign, and the raised value.
const REVERSED: [[&Quantity; 2]; 3] = [
    [
        quantity!("N_g,d", Force, "Größte Gegenkraft längs", "Largest opposite force along"),
        quantity!("N_w,d", Force, "Kraft längs bei Wechsellast", "Force along, under reversal"),
    ],
    [
        quantity!("V_g,d", Force, "Größte Gegenkraft quer", "Largest opposite force across"),
        quantity!("V_w,d", Force, "Kraft quer bei Wechsellast", "Force across, under reversal"),
    ],
    [
        quantity!("M_g,d", Moment, "Größtes Gegenmoment", "Largest opposite moment"),
        quantity!("M_w,d", Moment, "Moment bei Wechsellast", "Moment under reversal"),
    ],
];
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
    pub joint: &'a Fastened,
    pub layout: &'a Arrangement,
    pub count: N,
    pub polar: N,
    /// For each member, the sine and cosine of its direction, and of that as seen from the last member.
    pub headings: Vec<[N; 2]>,
    from_last: Vec<[N; 2]>,
    /// With these, every force that reverses is raised.
    opposites: Option<&'a Opposites>,
}

impl<'a, N: Number> Statics<'a, N> {
    pub fn new(joint: &'a Fastened, layout: &'a Arrangement) -> Self {
        let angle = |k: usize| N::tagged(Tag(k), || N::given(joint.members[k].angle, DIRECTION));
        let angles: Vec<N> = (0..joint.members.len()).map(angle).collect();
        let last = angles[angles.len() - 1];
        let polar =
            quantity!("I_p", Area, "Polares Moment der Gruppe, Σ(s² + y²)", "Polar moment of the group, Σ(s² + y²)");
        Self {
            joint,
            layout,
            opposites: None,
            count: N::given(layout.places.len() as f64, FASTENERS),
            polar: measured(layout.polar, polar),
            headings: angles.iter().map(|angle| [angle.sine(), angle.cosine()]).collect(),
            from_last: angles.iter().map(|&angle| [(angle - last).sine(), (angle - last).cosine()]).collect(),
        }
    }

    /// The same, in another kind of number.
    pub fn to<M: Number>(&self) -> Statics<'a, M> {
        Statics { opposites: self.opposites, ..Statics::new(self.joint, self.layout) }
    }

    pub fn under_reversal(&self, opposites: &'a Opposites) -> Self {
        Self { opposites: Some(opposites), ..self.to() }
    }

    pub fn is_under_reversal(&self) -> bool {
        self.opposites.is_some()
    }

    /// Under reversal, only a combination counts that has something raised.
    pub fn is_on(&self, load: &Load) -> bool {
        load.case.enabled && self.opposites.is_none_or(|_| self.opposing_rows(load).next().is_some())
    }

    /// The rows whose forces raise those of this combination.
    pub fn opposing_rows(&self, load: &Load) -> impl Iterator<Item = usize> {
        let of_member = |member| self.opposing(member, load, self.entered(member, &load.forces));
        (0..self.joint.members.len() - 1).flat_map(of_member).flatten().map(|it| it.1)
    }

    pub fn action(&self, member: usize, load: &Load) -> Action<N> {
        let is_entered = member + 1 < self.joint.members.len();
        let [n, v, m] = if is_entered { self.raised(member, load) } else { self.balance(load) };
        Action { n, v, m, floor: self.floor(member, load) }
    }

    fn floor(&self, member: usize, load: &Load) -> Floor {
        let each = self.layout.members[member].floor * load.case.situation().k_mod(self.joint.service_class);
        Floor { force: each * self.count.value(), moment: each * self.layout.lever }
    }

    fn opposing(&self, member: usize, load: &Load, parts: [N; 3]) -> [Option<(f64, usize)>; 3] {
        let Some(opposites) = self.opposites.filter(|_| can_alternate(load.case.duration)) else { return [None; 3] };
        let values = self.floor(member, load).noticed(parts.map(N::value));
        [0, 1, 2].map(|part| opposites.against(member, part, values[part]?))
    }

    fn raised(&self, member: usize, load: &Load) -> [N; 3] {
        let parts = self.entered(member, &load.forces);
        let opposing = self.opposing(member, load, parts);
        [0, 1, 2].map(|i| {
            let Some((size, _)) = opposing[i] else { return parts[i] };
            N::tagged(Tag(member), || {
                let size = reversal::raised(parts[i].magnitude(), measured(size, REVERSED[i][0]));
                if parts[i].value() < 0.0 { -size } else { size }.named(REVERSED[i][1], reversal::CLAUSE)
            })
        })
    }

    /// One that is more than noise. The balance of several may be so, although none of them is.
    pub fn has_moment(&self, load: &Load) -> bool {
        (0..self.joint.members.len()).any(|member| self.action(member, load).turns())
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

    fn balance(&self, load: &Load) -> [N; 3] {
        let last = self.joint.members.len() - 1;
        let (mut force, mut moment, mut sums) = (0.0, 0.0, None);
        for (member, &[sin, cos]) in self.from_last[..last].iter().enumerate() {
            let [n, v, m] = self.raised(member, load);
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
    pub fn row_force(&self, action: Action<N>, row: &FastenerRow) -> f64 {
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
}

impl Floor {
    /// Those of N, V and M that are more than noise.
    pub fn noticed(self, [n, v, m]: [f64; 3]) -> [Option<f64>; 3] {
        [(n, self.force), (v, self.force), (m, self.moment)]
            .map(|(value, floor)| (value.abs() > floor).then_some(value))
    }
}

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

/// As `greater`, but the working shows only the one that governs.
pub fn higher<N: Number>(a: N, b: N) -> N {
    if b.value() > a.value() || b.value().is_nan() { b } else { a }
}
