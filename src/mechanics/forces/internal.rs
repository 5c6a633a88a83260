//! The forces within a member, at the joint.

use super::statics::{Action, Statics, measured};
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::geometry::parts::MemberForces;

const V_Z: &Quantity = quantity!("V_z,d", Force, "Größte Querkraft", "Largest shear force");

/// A cut across a member.
#[derive(Clone, Copy)]
pub struct Sheared {
    /// One of `Plan::sides`; `None` for a cut clear of the group.
    pub side: Option<(usize, f64)>,
    /// The part of the cross force that leaves towards the back. None can, where the member ends.
    share: f64,
}

impl<N: Number> Statics<'_, N> {
    pub fn most_sheared(&self, member: usize, Action { v, m, .. }: Action<N>) -> Sheared {
        let input = &self.joint.members[member];
        let (one_side, v, m) = (input.shear_share.filter(|_| input.end.is_none()).unwrap_or(1.0), v.value(), m.value());
        let size = |cut: &Sheared| {
            let (count, sum) = cut.side.unwrap_or_default();
            let turning = cut.side.map_or(0.0, |_| m * sum / self.layout.polar);
            (v * count as f64 / self.count.value() + turning - cut.share * v).abs()
        };
        let shares = [1.0 - one_side, one_side].into_iter().take(if input.end.is_none() { 2 } else { 1 });
        let sides = self.layout.members[member].sides.iter().filter(|_| m != 0.0);
        let within = sides.flat_map(|&side| shares.clone().map(move |share| Sheared { side: Some(side), share }));
        within.fold(
            Sheared { side: None, share: one_side },
            |worst, it| if size(&it) > size(&worst) { it } else { worst },
        )
    }

    /// V_z from the running sums of the fasteners' cross forces; `None` if those are noise.
    pub fn shear_force(&self, member: usize, action: Action<N>) -> Option<N> {
        if !action.crosses() && !action.turns() {
            return None;
        }
        let (Action { v, m, .. }, Sheared { side, share }) = (action, self.most_sheared(member, action));
        let quantity =
            quantity!("k_V", Factor, "Anteil der Querkraft zu einer Seite", "Share of the cross force to one side");
        let leaving = if share == 1.0 { v } else { N::given(share, quantity) * v };
        let force = side.map_or(leaving, |(count, sum)| {
            let count: N =
                measured(count as f64, quantity!("n_z", Count, "Stifte vor dem Schnitt", "Fasteners before the cut"));
            let sum: N = measured(sum, quantity!("Σs", Length, "Summe ihrer Lagen längs", "Sum of their places along"));
            let running = count * v / self.count + m * sum / self.polar;
            if share == 0.0 { running } else { running - leaving }
        });
        (force.value() != 0.0).then(|| force.magnitude().named(V_Z, Clause::Mechanics))
    }

    /// With the shear force that the member has of its own; `None` if there is none at all.
    pub fn whole_shear(&self, member: usize, v_z: Option<N>, forces: &MemberForces) -> Option<N> {
        let [.., beyond] = forces.beyond_of(member);
        let Some(own) = beyond.filter(|&it| it != 0.0 && self.joint.members[member].has_forces_beyond()) else {
            return v_z;
        };
        let own =
            N::given(own, quantity!("V_0,d", Force, "Querkraft hinter dem Knoten", "Shear force beyond the joint"));
        let sum = v_z.map_or(own.magnitude(), |v_z| v_z + own.magnitude());
        Some(sum.named(quantity!("V_s,d", Force, "Querkraft im Schnitt", "Shear force in the section"), Clause::Ours))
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
