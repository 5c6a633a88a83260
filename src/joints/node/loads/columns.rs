//! The columns of a node's load table, and how they follow a change of its members.

use super::balance::{Balance, Each};
use crate::formula::Unit;
use crate::joints::fasteners::forces::Change;
use crate::joints::node::input::{LOAD, MEMBER_LIMIT, Node, NodeForces, NodeMember};
use crate::loads::{Column, Forces, Slot, every_row};

impl NodeForces {
    /// Of the first `entered` members.
    pub fn enter(&mut self, each: &Each, entered: usize) {
        self.members.on_group_mut().into_iter().for_each(Vec::clear);
        for (item, forces) in each.iter().enumerate().take(entered) {
            (0..3).for_each(|field| self.set(Slot { field, item, items: entered }, forces[field]));
        }
    }
}

impl Node {
    pub(in crate::joints::node) fn force_columns(&self) -> Vec<Column> {
        let load = [t!("F_x"), t!("F_y")].into_iter().enumerate().map(|(item, title)| Column {
            optional: true,
            ..Column::new(&format!("load.{item}"), Slot { field: LOAD, item, items: 2 }, title, Unit::Force)
        });
        let of_members =
            (self.members.len() <= MEMBER_LIMIT).then(|| self.lists().columns(|k| self.members[k].through));
        of_members.into_iter().flatten().chain(load).collect()
    }

    fn rows_mut(&mut self) -> impl Iterator<Item = &mut NodeForces> {
        every_row([&mut self.loads, &mut self.load_cases.rows])
    }

    /// Makes a change after which the last member may have forces of its own. They are those that it took before.
    pub(in crate::joints::node) fn keeping_the_balance(&mut self, change: impl FnOnce(&mut Self)) {
        let (before, balance) = (self.lists().entered, Balance::of(self));
        change(self);
        let entered = self.lists().entered;
        if entered != before {
            self.rows_mut().for_each(|forces| forces.enter(&balance.each(forces), entered));
        }
    }

    /// It has no force yet.
    pub(in crate::joints::node) fn insert_member(&mut self, k: usize, member: NodeMember) {
        self.rearrange_forces(Change::Insert(k));
        self.members.insert(k, member);
        let entered = self.lists().entered;
        self.rows_mut().for_each(|forces| forces.members.n.resize(entered, 0.0));
    }

    pub(in crate::joints::node) fn remove_member(&mut self, k: usize) {
        self.rearrange_forces(Change::Remove(k));
        self.members.remove(k);
    }

    fn rearrange_forces(&mut self, change: Change) {
        let lists = self.lists();
        self.rows_mut().for_each(|forces| lists.rearrange(&mut forces.members, change));
    }

    pub(in crate::joints::node) fn clear_forces_beyond(&mut self, k: usize) {
        let lists = self.lists();
        self.rows_mut().for_each(|forces| lists.clear_beyond(&mut forces.members, k));
    }
}
