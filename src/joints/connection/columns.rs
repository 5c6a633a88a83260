//! The forces of a connection in its load table.

use super::input::Connection;
use crate::drawing::Point;
use crate::formula::Unit;
use crate::loads::{Bar, Column, Component, Forces, Slot, every_row};
use crate::mechanics::geometry::parts::MemberForces;

/// As in the file, in the order of `Slot::field`.
pub const NAMES: [&str; 6] = ["n", "v", "m", "n_beyond", "m_beyond", "v_beyond"];
/// The first field of the forces beyond the joint.
pub const BEYOND: usize = 3;

impl MemberForces {
    pub fn on_group(&self) -> [&Vec<f64>; 3] {
        [&self.n, &self.v, &self.m]
    }

    pub fn beyond(&self) -> [&Vec<Option<f64>>; 3] {
        [&self.n_beyond, &self.m_beyond, &self.v_beyond]
    }

    fn on_group_mut(&mut self) -> [&mut Vec<f64>; 3] {
        [&mut self.n, &mut self.v, &mut self.m]
    }

    fn beyond_mut(&mut self) -> [&mut Vec<Option<f64>>; 3] {
        [&mut self.n_beyond, &mut self.m_beyond, &mut self.v_beyond]
    }

    /// N, M and V of one member beyond the joint.
    pub fn beyond_of(&self, member: usize) -> [Option<f64>; 3] {
        self.beyond().map(|list| list.get(member).copied().flatten())
    }
}

impl Forces for MemberForces {
    fn get(&self, slot: Slot) -> f64 {
        self.given(slot).unwrap_or_default()
    }

    fn set(&mut self, slot: Slot, value: f64) {
        self.set_given(slot, Some(value));
    }

    fn given(&self, slot: Slot) -> Option<f64> {
        match slot.field.checked_sub(BEYOND) {
            Some(field) => self.beyond_of(slot.item)[field],
            None => Some(self.on_group()[slot.field].get(slot.item).copied().unwrap_or_default()),
        }
    }

    fn set_given(&mut self, slot: Slot, value: Option<f64>) {
        if let Some(field) = slot.field.checked_sub(BEYOND) {
            let list = &mut *self.beyond_mut()[field];
            list.resize(slot.items, None);
            list[slot.item] = value;
            if list.iter().all(Option::is_none) {
                list.clear();
            }
            return;
        }
        let (list, value) = (&mut *self.on_group_mut()[slot.field], value.unwrap_or_default());
        // `n` is always written, so that a combination without any force can be told from one that lacks them.
        if !list.is_empty() || value != 0.0 || slot.field == 0 {
            list.resize(slot.items, 0.0);
            list[slot.item] = value;
        }
    }
}

impl Connection {
    /// How many values the list of this field has.
    pub(super) fn items_in(&self, field: usize) -> usize {
        if field < BEYOND { self.members.len().saturating_sub(1) } else { self.members.len() }
    }

    pub(super) fn force_columns(&self) -> Vec<Column> {
        let column = |field: usize, item: usize, title, unit| {
            let key = format!("{}.{item}", NAMES[field]);
            Column {
                optional: true,
                ..Column::new(&key, Slot { field, item, items: self.items_in(field) }, title, unit)
            }
        };
        let entered = (0..self.items_in(0)).flat_map(|k| {
            [
                Column { optional: false, ..column(0, k, join!("N_{}", k + 1), Unit::Force) },
                column(1, k, join!("V_{}", k + 1), Unit::Force),
                column(2, k, join!("M_{}", k + 1), Unit::Moment),
            ]
        });
        let beyond = (0..self.members.len()).filter(|&k| self.members[k].has_forces_beyond()).flat_map(|k| {
            [
                column(3, k, msg!("N_{} dahinter", "N_{} beyond", k + 1), Unit::Force),
                column(4, k, msg!("M_{} dahinter", "M_{} beyond", k + 1), Unit::Moment),
                column(5, k, msg!("V_{} dahinter", "V_{} beyond", k + 1), Unit::Force),
            ]
        });
        entered.chain(beyond).collect()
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
        let entered = members().take(self.items_in(0)).map(|(k, member)| Bar {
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
        let members = self.members.len();
        for forces in every_row([&mut self.loads, &mut self.load_cases.rows]) {
            for list in forces.on_group_mut().into_iter().filter(|list| !list.is_empty()) {
                change.apply(list, members);
                list.pop();
            }
            forces
                .beyond_mut()
                .into_iter()
                .filter(|list| !list.is_empty())
                .for_each(|list| change.apply(list, members));
        }
    }

    pub(super) fn clear_forces_beyond(&mut self, member: usize) {
        let items = self.members.len();
        for forces in every_row([&mut self.loads, &mut self.load_cases.rows]) {
            (BEYOND..NAMES.len()).for_each(|field| forces.set_given(Slot { field, item: member, items }, None));
        }
    }
}

/// To the list of members.
#[derive(Clone, Copy)]
pub enum Change {
    Insert(usize),
    Remove(usize),
}

impl Change {
    fn apply<T: Clone + Default>(self, list: &mut Vec<T>, members: usize) {
        list.resize(members, T::default());
        match self {
            Self::Insert(member) => list.insert(member, T::default()),
            Self::Remove(member) => _ = list.remove(member),
        }
    }
}
