//! The forces of several members, as lists in a load table.

use crate::formula::Unit;
use crate::loads::{Column, Forces, Slot};
use crate::mechanics::geometry::parts::MemberForces;
use crate::text::Message;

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

    pub fn on_group_mut(&mut self) -> [&mut Vec<f64>; 3] {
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

/// How many values the lists of forces have.
#[derive(Clone, Copy)]
pub struct Lists {
    pub members: usize,
    /// The first so many members have forces of their own.
    pub entered: usize,
}

impl Lists {
    fn items_in(self, field: usize) -> usize {
        if field < BEYOND { self.entered } else { self.members }
    }

    /// `goes_on` tells the members with forces beyond the joint.
    pub fn columns(self, goes_on: impl Fn(usize) -> bool) -> Vec<Column> {
        let column = |field: usize, item: usize, title, unit| {
            let key = format!("{}.{item}", NAMES[field]);
            Column {
                optional: true,
                ..Column::new(&key, Slot { field, item, items: self.items_in(field) }, title, unit)
            }
        };
        let entered = (0..self.entered).flat_map(|k| {
            [
                Column { optional: false, ..column(0, k, join!("N_{}", k + 1), Unit::Force) },
                column(1, k, join!("V_{}", k + 1), Unit::Force),
                column(2, k, join!("M_{}", k + 1), Unit::Moment),
            ]
        });
        let beyond = (0..self.members).filter(|&k| goes_on(k)).flat_map(|k| {
            [
                column(3, k, msg!("N_{} dahinter", "N_{} beyond", k + 1), Unit::Force),
                column(4, k, msg!("M_{} dahinter", "M_{} beyond", k + 1), Unit::Moment),
                column(5, k, msg!("V_{} dahinter", "V_{} beyond", k + 1), Unit::Force),
            ]
        });
        entered.chain(beyond).collect()
    }

    /// A force that is missing, or that would be passed over, must not count as zero.
    pub fn incomplete(self, forces: &MemberForces, goes_on: impl Fn(usize) -> bool) -> Option<Message> {
        if self.entered > 0 && forces.on_group().iter().all(|list| list.is_empty()) {
            return Some(msg!("Es fehlen die Kräfte „n“, „v“ oder „m“.", "The forces “n”, “v” or “m” are missing."));
        }
        let lengths = forces.on_group().map(Vec::len).into_iter().chain(forces.beyond().map(Vec::len));
        lengths.enumerate().filter(|&(_, length)| length > 0).find_map(|(field, length)| {
            let is_passed_over = |&k: &usize| {
                forces.beyond_of(k)[field - BEYOND].is_some_and(|it| it != 0.0) && k < self.members && !goes_on(k)
            };
            let (name, passed_over) = (NAMES[field], (0..length).filter(|_| field >= BEYOND).find(is_passed_over));
            match (length == self.items_in(field), passed_over) {
                (false, _) => Some(msg!(
                    "„{}“ hat {} Werte, braucht bei {} Bauteilen aber {}.",
                    "“{}” has {} values, but with {} members it needs {}.",
                    name,
                    length,
                    self.members,
                    self.items_in(field)
                )),
                (true, Some(k)) => Some(msg!(
                    "„{}“ hat einen Wert für Bauteil {}, das nicht mit eigenen Kräften durchläuft.",
                    "“{}” has a value for member {}, which does not run through with forces of its own.",
                    name,
                    k + 1
                )),
                (true, None) => None,
            }
        })
    }

    /// Call it before the members change.
    pub fn rearrange(self, forces: &mut MemberForces, change: Change) {
        for list in forces.on_group_mut().into_iter().filter(|list| !list.is_empty()) {
            change.apply(list, self.members);
            list.truncate(list.len() - (self.members - self.entered));
        }
        let beyond = forces.beyond_mut().into_iter().filter(|list| !list.is_empty());
        beyond.for_each(|list| change.apply(list, self.members));
    }

    pub fn clear_beyond(self, forces: &mut MemberForces, member: usize) {
        (BEYOND..NAMES.len())
            .for_each(|field| forces.set_given(Slot { field, item: member, items: self.members }, None));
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
