//! The equilibrium of a node. All of this takes any input.

use crate::drawing::{Point, at};
use crate::joints::fasteners::forces::Lists;
use crate::joints::node::input::{MEMBER_LIMIT, Node, NodeForces};

/// N, V and M of each member, in kN and kNm.
pub type Each = [[f64; 3]; MEMBER_LIMIT];

pub struct Balance {
    grains: Vec<Point>,
    entered: usize,
}

impl Node {
    pub(in crate::joints::node) fn lists(&self) -> Lists {
        let (members, last_is_entered) = (self.members.len(), self.base.is_some() || self.envelope);
        Lists { members, entered: members.saturating_sub(usize::from(!last_is_entered)) }
    }

    /// Whether the forces of one combination occur at the same time.
    pub(in crate::joints::node) fn forces_act_together(&self) -> bool {
        !self.envelope || self.base.is_some() && self.members.len() == 1
    }
}

impl Balance {
    pub fn of(node: &Node) -> Self {
        let grains = node.members.iter().take(MEMBER_LIMIT).map(|member| Point::heading(member.angle)).collect();
        Self { grains, entered: node.lists().entered.min(MEMBER_LIMIT) }
    }

    /// With those of the member that takes the balance.
    pub fn each(&self, forces: &NodeForces) -> Each {
        let mut each = Each::default();
        for (k, own) in each.iter_mut().enumerate().take(self.entered) {
            *own = forces.members.on_group().map(|list| list.get(k).copied().unwrap_or_default());
        }
        if let Some(grain) = self.grains.get(self.entered) {
            let (force, moment) = self.residual(&each, forces.load);
            each[self.entered] = [grain.dot(force), grain.cross(force), moment].map(|it| clean(-it));
        }
        each
    }

    /// The sum of all forces on the plates, and of their moments.
    pub fn residual(&self, each: &Each, [x, y]: [f64; 2]) -> (Point, f64) {
        let members = self.grains.iter().zip(each);
        members.fold((at(x, y), 0.0), |sum, (&grain, &[n, v, m])| (sum.0 + grain * n + grain.left() * v, sum.1 + m))
    }
}

/// Without the last binary digits, which would have a sign.
pub fn clean(force: f64) -> f64 {
    (force * 1e10).round() / 1e10 + 0.0
}
