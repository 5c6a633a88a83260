//! A timber that a cross force splits along its farthest row, and the screws that can hold it together.

use super::screw_room;
use crate::formula::{Number, Quantity};
use crate::mechanics::fastening::parts::assembly::Assembly;
use crate::mechanics::forces::statics::measured;
use crate::mechanics::geometry::parts::{CrossScrews, Edge, Fastened};
use crate::mechanics::geometry::places::{Arrangement, Plan};
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::screw::capacity::{Factors, Thread};
pub use crate::mechanics::screw::input::COUNT as SCREW_COUNT;
use crate::standards::fasteners::FastenerKind;
use crate::standards::grade::RHO_K;
use crate::standards::section::Rectangle;
use crate::standards::splitting::{GERMAN, GERMAN_LIMIT, german_capacity, near_an_end};
use crate::standards::withdrawal::{SCREWS, effective_screws};

pub const SCREW_DIAMETER: &Quantity = quantity!("d_S", Length, "Durchmesser", "Diameter");

/// The crack that opens when one edge is loaded.
#[derive(Clone, Copy)]
pub struct Crack<'a> {
    pub joint: &'a Fastened,
    pub member: usize,
    pub plan: &'a Plan,
    pub loaded: Edge,
}

impl Crack<'_> {
    fn height(&self) -> f64 {
        self.joint.members[self.member].height
    }

    /// From the loaded edge to the farthest fastener.
    pub fn depth(&self) -> f64 {
        self.height() - self.plan.edge_distance(self.loaded.opposite())
    }

    pub fn relative_depth(&self) -> f64 {
        self.depth() / self.height()
    }

    pub fn h_e<N: Number>(&self) -> N {
        measured(
            self.depth(),
            quantity!(
                "h_e",
                Length,
                "Vom belasteten Rand zum fernsten Stift",
                "From the loaded edge to the farthest fastener"
            ),
        )
    }

    /// `None` where the German annex asks for no check.
    pub fn german_capacity<N: Number>(
        &self,
        assembly: &Assembly,
        Rectangle { b, h, .. }: Rectangle<N>,
        d: N,
        f_t_90_d: N,
    ) -> Option<N> {
        if self.relative_depth() > GERMAN_LIMIT + 1e-9 {
            return None;
        }
        let (member, unloaded) = (&self.joint.members[self.member], self.loaded.opposite());
        let mut rows: Vec<f64> =
            self.plan.rows.iter().map(|row| member.height / 2.0 - unloaded.sign() * (row.y - member.offset)).collect();
        rows.sort_by(f64::total_cmp);
        let distance =
            quantity!("h", Length, "Abstand der Reihe vom unbelasteten Rand", "From the row to the unloaded edge");
        let rows: Vec<N> =
            rows.into_iter().enumerate().map(|(i, h_i)| N::tagged(i + 1, || measured(h_i, distance))).collect();
        let a_r = (self.plan.widest_step() <= Some(member.height / 2.0 + SLACK))
            .then(|| measured(self.plan.longest_row(), quantity!("a_r", Length, "Längste Reihe", "Longest row")));
        let capacity = german_capacity(h, self.h_e(), a_r, &rows, self.effective_width(assembly, b, d), f_t_90_d);
        let is_near_an_end = self.plan.end_distance.is_some_and(|distance| distance < member.height - SLACK);
        Some(if is_near_an_end { near_an_end(capacity) } else { capacity })
    }

    fn effective_width<N: Number>(&self, assembly: &Assembly, b: N, d: N) -> N {
        let multiple = match assembly.fastener.kind {
            FastenerKind::Nail if assembly.has_steel() => 30.0,
            kind if kind.has_point() => 24.0,
            _ => 12.0,
        };
        let multiple = if assembly.planes() == 1 { multiple / 2.0 } else { multiple };
        let faces = |layer: usize| if assembly.both_faces && layer == 1 { 2.0 } else { 1.0 };
        let penetrated =
            self.joint.layers_of(self.member).map(|layer| assembly.layers[layer].thickness * faces(layer)).sum();
        measured::<N>(
            penetrated,
            quantity!("Σt", Length, "Dicke, die der Stift durchdringt", "Thickness that the fastener runs through"),
        )
        .lesser(b)
        .lesser(d * multiple)
        .named(quantity!("t_ef", Length, "Wirksame Anschlusstiefe", "Effective width"), GERMAN)
    }

    /// The shorter thread on either side of the crack; negative if the screws do not reach it.
    pub fn thread(&self, screws: &CrossScrews) -> f64 {
        let to_crack = if screws.from == self.loaded { self.depth() } else { self.height() - self.depth() };
        to_crack.min(screws.length.unwrap_or(f64::INFINITY).min(self.height()) - to_crack)
    }

    /// Of all screws, by withdrawal and by tension; `None` if there are none across the crack.
    pub fn screw_capacity<N: Number>(&self, layout: &Arrangement, factors: Factors<N>) -> Option<N> {
        let member = &self.joint.members[self.member];
        let screws = member.screws().filter(|screws| self.thread(screws) > 0.0)?;
        let l_ef = measured(
            self.thread(&screws),
            quantity!("l_ef", Length, "Kürzeres Gewinde neben dem Riss", "Shorter thread beside the crack"),
        );
        let (d, rho_k) = (N::given(screws.diameter, SCREW_DIAMETER), N::given(member.rho_k()?, RHO_K));
        let one = factors.anchorage(Thread::default().withdrawal(d, l_ef, rho_k, None));
        let n_ef = effective_screws(N::given(screws.count.into(), SCREW_COUNT));
        let usable =
            quantity!("k_L", Factor, "Anteil nach der schwächsten Lage", "Share by the layer that is held least");
        let share = screw_room::usable(&screw_room::portions(self.joint, layout, self.member, screws));
        let n_ef = share.map_or(n_ef, |share| measured::<N>(share, usable) * n_ef);
        let capacity = n_ef * one.lesser(factors.tension(screws.f_tens));
        Some(
            capacity
                .named(quantity!("F_ax,Rd", Force, "Tragfähigkeit der Schrauben", "Capacity of the screws"), SCREWS),
        )
    }
}
