//! The sum of the forces on one piece of the plates.

use crate::drawing::Point;
use crate::formula::{Clause, Number};
use crate::joints::node::input::Node;
use crate::joints::node::loads::balance::Each;
use crate::joints::node::shapes::timbers::Placed;
use crate::mechanics::fastening::parts::assembly::DIRECTION;
use crate::mechanics::forces::statics::measured;

/// What acts on a piece.
#[derive(Clone, PartialEq)]
pub struct Piece {
    /// For each member.
    pub holds: Vec<Hold>,
    pub has_load: bool,
}

/// How much of a member's fasteners lies in a piece.
#[derive(Clone, Copy, PartialEq)]
pub enum Hold {
    Nothing,
    All,
    /// Their number, and the sums of their places and of their squared distances, from the centroid.
    Some {
        count: f64,
        sum: Point,
        squares: f64,
    },
}

impl Hold {
    /// `is_within` takes a place in the node's coordinates.
    pub fn of(timber: &Placed, is_within: impl Fn(Point) -> bool) -> Self {
        let within = Vec::from_iter(timber.places.iter().copied().filter(|&it| is_within(timber.axes.in_whole(it))));
        let polar = |places: &[Point]| places.iter().map(|it| it.dot(*it)).sum::<f64>();
        match within.len() {
            0 => Self::Nothing,
            count if count == timber.places.len() => Self::All,
            count => Self::Some {
                count: count as f64,
                sum: within.iter().fold(Point::ZERO, |sum, &it| sum + it),
                squares: polar(&within),
            },
        }
    }
}

/// F_x and F_y, and M about the node point.
pub type Resultant<N> = [N; 3];

/// The directions and places of the members.
pub struct Levers<N> {
    /// For each: the sine and the cosine of its direction, and the place of its centroid along and across it.
    members: Vec<[N; 4]>,
    /// For each: its number of fasteners, and their I_p.
    groups: Vec<[N; 2]>,
}

impl<N: Number> Levers<N> {
    pub fn new(node: &Node, timbers: &[Placed]) -> Self {
        let of = |k: usize| {
            let (angle, places) = (N::given(node.members[k].angle, DIRECTION), &timbers[k].places);
            let distance = measured(
                timbers[k].distance,
                quantity!("s", Length, "Abstand der Gruppe vom Knotenpunkt", "From the node point to the group"),
            );
            let offset =
                N::given(node.members[k].offset, quantity!("e", Length, "Versatz der Achse", "Offset of the axis"));
            let count =
                measured(places.len() as f64, quantity!("n", Count, "Stifte der Gruppe", "Fasteners of the group"));
            let polar = measured(
                places.iter().map(|it| it.dot(*it)).sum(),
                quantity!("I_p", Area, "Ihr polares Moment", "Their polar moment"),
            );
            ([angle.sine(), angle.cosine(), distance, offset], [count, polar])
        };
        let (members, groups) = (0..timbers.len()).map(|k| N::tagged(k + 1, || of(k))).unzip();
        Self { members, groups }
    }

    pub fn resultant(&self, piece: &Piece, each: &Each, load: [f64; 2]) -> Resultant<N> {
        let mut sums: [Option<N>; 3] = [None; 3];
        let mut add = |i: usize, term: N| {
            if term.value() != 0.0 {
                sums[i] = Some(sums[i].map_or(term, |sum| sum + term));
            }
        };
        for (k, &hold) in piece.holds.iter().enumerate().filter(|(_, hold)| **hold != Hold::Nothing) {
            let ([n, v, m], [sin, cos, ..]) = (N::tagged(k + 1, || self.held(k, hold, each[k])), self.members[k]);
            [(0, n * cos), (0, -(v * sin)), (1, n * sin), (1, v * cos), (2, m)]
                .into_iter()
                .for_each(|(i, term)| add(i, term));
        }
        if piece.has_load {
            add(0, N::given(load[0], quantity!("F_x", Force, "Äußere Last in x", "Outer load in x")));
            add(1, N::given(load[1], quantity!("F_y", Force, "Äußere Last in y", "Outer load in y")));
        }
        let quantities = [
            quantity!("ΣF_x", Force, "Kräfte auf einer Seite, in x", "Forces on one side, in x"),
            quantity!("ΣF_y", Force, "Kräfte auf einer Seite, in y", "Forces on one side, in y"),
            quantity!("ΣM", Moment, "Ihr Moment um den Knotenpunkt", "Their moment about the node point"),
        ];
        [0, 1, 2].map(|i| sums[i].unwrap_or(N::of(0.0)).named(quantities[i], Clause::Mechanics))
    }

    /// N, V and M at the node point. A part of the fasteners has its elastic share.
    fn held(&self, k: usize, hold: Hold, [n, v, m]: [f64; 3]) -> [N; 3] {
        let n = N::given(
            n,
            quantity!("N_d", Force, "Kraft des Bauteils in seiner Richtung", "Force of the member along it"),
        );
        let v = N::given(v, quantity!("V_d", Force, "Kraft des Bauteils quer zu ihm", "Force of the member across it"));
        let m = N::given(m, quantity!("M_P,d", Moment, "Moment im Knotenpunkt", "Moment at the node point"));
        let Hold::Some { count, sum, squares } = hold else { return [n, v, m] };
        let ([.., distance, offset], [all, polar]) = (self.members[k], self.groups[k]);
        let count: N = measured(count, quantity!("n_a", Count, "Stifte auf dieser Seite", "Fasteners on this side"));
        let s: N = measured(sum.x, quantity!("Σs", Length, "Summe ihrer Lagen längs", "Sum of their places along"));
        let y: N = measured(sum.y, quantity!("Σy", Length, "Summe ihrer Lagen quer", "Sum of their places across"));
        let squares: N =
            measured(squares, quantity!("Σr²", Area, "Summe ihrer Abstandsquadrate", "Sum of their squared distances"));
        let named = |value: N, quantity| value.named(quantity, Clause::Mechanics);
        let central = named(
            m - v * distance + n * offset,
            quantity!("M_d", Moment, "Moment um den Schwerpunkt", "Moment about the centroid"),
        );
        let along = named(
            count * n / all - central * y / polar,
            quantity!("N_a,d", Force, "Ihre Kraft längs", "Their force along"),
        );
        let across = named(
            count * v / all + central * s / polar,
            quantity!("V_a,d", Force, "Ihre Kraft quer", "Their force across"),
        );
        let moment = (v * s - n * y) / all + central * squares / polar + across * distance - along * offset;
        [
            along,
            across,
            named(
                moment,
                quantity!("M_a,d", Moment, "Ihr Moment um den Knotenpunkt", "Their moment about the node point"),
            ),
        ]
    }
}
