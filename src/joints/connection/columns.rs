//! The forces of a connection in its load table.

use super::input::Connection;
use crate::drawing::Point;
use crate::joints::fasteners::forces::{BEYOND, Change, Lists, NAMES};
use crate::loads::{Bar, Column, Component, every_row};
use crate::mechanics::geometry::parts::MemberForces;

impl Connection {
    pub(super) fn lists(&self) -> Lists {
        Lists { members: self.members.len(), entered: self.members.len().saturating_sub(1) }
    }

    pub(super) fn force_columns(&self) -> Vec<Column> {
        self.lists().columns(|k| self.members[k].has_forces_beyond())
    }

    /// N, V and M of the last member, at the point of the entered forces.
    pub(super) fn balance(&self, forces: &MemberForces) -> [f64; 3] {
        let Some((last, entered)) = self.members.split_last() else { return [0.0; 3] };
        entered.iter().enumerate().fold([0.0; 3], |sum, (k, member)| {
            let [n, v, m] = forces.on_group().map(|list| list.get(k).copied().unwrap_or_default());
            let grain = Point::heading(member.angle - last.angle);
            let force = grain * n + grain.left() * v;
            // Rounding noise would have a sign.
            let [n, v] = [force.x, force.y].map(|it| (it * 1e9).round() / 1e9);
            [sum[0] - n, sum[1] - v, sum[2] - m]
        })
    }

    pub(super) fn member_bars(&self) -> Vec<Bar> {
        let members = || self.members.iter().enumerate();
        let entered = members().take(self.lists().entered).map(|(k, member)| Bar {
            caveat: member.end.is_none().then(|| {
                msg!(
                    "Das Bauteil läuft durch. Die Kräfte des Stabs zählen, als gäbe er sie ganz an die Stifte ab.",
                    "This member runs through. The forces count as if the bar handed all of them to the fasteners."
                )
            }),
            ..Bar::acting(k, member.title(k), member.angle)
        });
        let beyond = members().filter(|(_, member)| member.has_forces_beyond()).map(|(k, member)| {
            let [n, m, v] = [0, 1, 2].map(|field| format!("{}.{k}", NAMES[BEYOND + field]));
            let title = msg!("{}, dahinter", "{}, beyond", member.title(k));
            let forces =
                [(Component::Axial, n.as_str()), (Component::Shear, v.as_str()), (Component::Moment, m.as_str())];
            Bar { is_lenient: true, ..Bar::new(&format!("{}-beyond", k + 1), title, &forces) }
        });
        entered.chain(beyond).collect()
    }

    /// Call it before `members` changes.
    pub(super) fn rearrange_forces(&mut self, change: Change) {
        let lists = self.lists();
        every_row([&mut self.loads, &mut self.load_cases.rows]).for_each(|forces| lists.rearrange(forces, change));
    }

    pub(super) fn clear_forces_beyond(&mut self, member: usize) {
        let lists = self.lists();
        every_row([&mut self.loads, &mut self.load_cases.rows]).for_each(|forces| lists.clear_beyond(forces, member));
    }
}
