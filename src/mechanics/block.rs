//! Blocks of neighbouring rows, which can tear out towards a member's end.

use super::fastening::parts::assembly::HOLE;
use super::fastening::parts::loading::TOLERANCE;
use super::forces::statics::{Action, Statics, measured};
use super::geometry::parts::Edge;
use super::geometry::places::Plan;
use super::geometry::rows::FastenerRow;
use crate::formula::{Clause, Number};

#[derive(Clone, Copy)]
pub struct Block<'a> {
    plan: &'a Plan,
    /// From the right to the left.
    pub rows: &'a [FastenerRow],
}

/// Never below zero, which holes that overlap as seen along a line would give.
pub fn net_length<N: Number>(gross: N, holes: N, d_0: N) -> N {
    let net = gross - holes * d_0;
    if net.value() < 0.0 { net.greater(N::of(0.0)) } else { net }
}

impl<'a> Block<'a> {
    pub fn whole(plan: &'a Plan) -> Self {
        Self { plan, rows: &plan.rows }
    }

    /// Of all rows together, the rows that pull, and each cluster: those whose sum is more than noise towards the end.
    pub fn pulled<N: Number>(statics: &Statics<'a, N>, member: usize, action: Action<N>) -> impl Iterator<Item = Self> {
        let plan = &statics.layout.members[member];
        let each = move |row: &FastenerRow| statics.row_force(action, row) / row.fasteners.len() as f64;
        let pulling = action.turns().then(|| {
            let least = TOLERANCE * plan.rows.iter().map(each).fold(0.0, f64::max);
            let pulls = |row: &FastenerRow| each(row) > least;
            Some(plan.rows.iter().position(pulls)?..plan.rows.iter().rposition(pulls)? + 1)
        });
        let ranges = std::iter::once(0..plan.rows.len()).chain(pulling.flatten()).chain(plan.clusters.iter().cloned());
        ranges.map(move |range| Self { plan, rows: &plan.rows[range] }).filter(move |block| {
            let sum: f64 = block.rows.iter().map(|row| statics.row_force(action, row)).sum();
            sum > action.floor.force * block.count() / statics.count.value()
        })
    }

    pub fn is_whole(&self) -> bool {
        self.rows.len() == self.plan.rows.len()
    }

    /// Whether no other row lies between it and that edge.
    pub fn lies_at(&self, edge: Edge) -> bool {
        std::ptr::eq(self.outer_row(edge), Self::whole(self.plan).outer_row(edge))
    }

    fn count(&self) -> f64 {
        self.rows.iter().map(|row| row.fasteners.len() as f64).sum()
    }

    pub fn outer_row(&self, edge: Edge) -> &'a FastenerRow {
        &self.rows[if edge == Edge::Right { 0 } else { self.rows.len() - 1 }]
    }

    /// The sum of its fasteners' forces along the member.
    pub fn force<N: Number>(&self, statics: &Statics<N>, action: Action<N>) -> N {
        if self.is_whole() {
            return action.n;
        }
        let count: N = measured(self.count(), quantity!("n_b", Count, "Stifte im Block", "Fasteners in the block"));
        let mut force = count * action.n / statics.count;
        if statics.is_turned(action) {
            let sum = self.rows.iter().map(|row| row.y * row.fasteners.len() as f64).sum();
            let sum: N = measured(sum, quantity!("Σy", Length, "Summe ihrer Lagen quer", "Sum of their places across"));
            force = force - action.m * sum / statics.polar;
        }
        force.named(quantity!("N_b,d", Force, "Kraft am Block", "Force on the block"), Clause::Mechanics)
    }

    /// Across the member, between its outer rows.
    pub fn net_width<N: Number>(&self) -> N {
        let width = self.outer_row(Edge::Left).y - self.outer_row(Edge::Right).y;
        let width =
            measured(width, quantity!("l_t", Length, "Abstand der äußeren Reihen", "Distance between the outer rows"));
        let rows: N = measured(self.rows.len() as f64, quantity!("n_r", Count, "Reihen im Block", "Rows in the block"));
        net_length(width, rows - 1.0, N::given(self.plan.hole, HOLE))
    }

    /// Along one outer row, from the end to its innermost fastener.
    pub fn net_side<N: Number>(&self, end: f64, edge: Edge) -> N {
        let (row, d_0) = (self.outer_row(edge), N::tagged("", || N::given(self.plan.hole, HOLE)));
        let side = if edge == Edge::Left { "l" } else { "r" };
        N::tagged(format_args!("{side}{}", if self.is_whole() { "" } else { ",b" }), || {
            let length = quantity!(
                "l_v",
                Length,
                "Vom Ende zum innersten Stift der Reihe",
                "From the end to the row's innermost fastener"
            );
            let count = quantity!("n_v", Count, "Stifte in der äußeren Reihe", "Fasteners in the outer row");
            net_length(measured(end + row.span[1], length), measured::<N>(row.fasteners.len() as f64, count) - 0.5, d_0)
        })
    }

    pub fn net_sides<N: Number>(&self, end: f64) -> N {
        self.net_side::<N>(end, Edge::Right) + self.net_side::<N>(end, Edge::Left)
    }
}

/// The first with the highest utilisation.
pub fn worst<T, N: Number>(each: impl Iterator<Item = (T, N)>) -> Option<(T, N)> {
    each.reduce(|worst, it| if it.1.value() > worst.1.value() || it.1.value().is_nan() { it } else { worst })
}
