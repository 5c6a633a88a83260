//! The forces of a connection in its load table.

use super::input::{Connection, MemberForces};
use crate::drawing::Point;
use crate::formula::Unit;
use crate::loads::{Bar, Column, Component, Forces, Slot, every_row};

impl MemberForces {
    /// Each with its name in the file, in the order of `Slot::field`.
    pub fn lists(&self) -> [(&'static str, &Vec<f64>); 5] {
        [("n", &self.n), ("v", &self.v), ("m", &self.m), ("n_beyond", &self.n_beyond), ("m_beyond", &self.m_beyond)]
    }

    fn lists_mut(&mut self) -> [&mut Vec<f64>; 5] {
        [&mut self.n, &mut self.v, &mut self.m, &mut self.n_beyond, &mut self.m_beyond]
    }
}

impl Forces for MemberForces {
    fn get(&self, slot: Slot) -> f64 {
        self.lists()[slot.field].1.get(slot.item).copied().unwrap_or_default()
    }

    fn set(&mut self, slot: Slot, value: f64) {
        let list = &mut *self.lists_mut()[slot.field];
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
        if field < 3 { self.members.len().saturating_sub(1) } else { self.members.len() }
    }

    pub(super) fn force_columns(&self) -> Vec<Column> {
        let column = |field: usize, item: usize, title, unit| {
            let key = format!("{}.{item}", MemberForces::default().lists()[field].0);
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
            ]
        });
        entered.chain(beyond).collect()
    }

    /// N, V and M of the last member, at the point of the entered forces.
    pub(super) fn balance(&self, forces: &MemberForces) -> [f64; 3] {
        let Some((last, entered)) = self.members.split_last() else { return [0.0; 3] };
        entered.iter().enumerate().fold([0.0; 3], |sum, (k, member)| {
            let [n, v, m] = [&forces.n, &forces.v, &forces.m].map(|list| list.get(k).copied().unwrap_or_default());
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
            let (n, m) = (format!("n_beyond.{k}"), format!("m_beyond.{k}"));
            let title = msg!("{}, dahinter", "{}, beyond", member.title(k));
            let forces = [(Component::Axial, n.as_str()), (Component::Moment, m.as_str())];
            Bar { is_lenient: true, ..Bar::new(&format!("{}-beyond", k + 1), title, &forces) }
        });
        entered.chain(beyond).collect()
    }

    /// Applies a change to each list of forces, taken with one value for every member. Call it before `members` changes.
    pub(super) fn rearrange_forces(&mut self, change: impl Fn(&mut Vec<f64>)) {
        let members = self.members.len();
        for forces in every_row([&mut self.loads, &mut self.load_cases.rows]) {
            for (field, list) in forces.lists_mut().into_iter().enumerate().filter(|(_, list)| !list.is_empty()) {
                list.resize(members, 0.0);
                change(list);
                if field < 3 {
                    list.pop();
                }
            }
        }
    }

    pub(super) fn clear_forces_beyond(&mut self, member: usize) {
        for forces in every_row([&mut self.loads, &mut self.load_cases.rows]) {
            for list in [&mut forces.n_beyond, &mut forces.m_beyond] {
                list.get_mut(member).into_iter().for_each(|value| *value = 0.0);
                if list.iter().all(|&value| value == 0.0) {
                    list.clear();
                }
            }
        }
    }
}
