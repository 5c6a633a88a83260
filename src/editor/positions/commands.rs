//! Adding, copying, moving and removing combinations and positions.

use crate::editor::{Editor, Scope, copy_of};
use crate::loads::{COMBINATION_LIMIT, Case, too_many_combinations};
use crate::project::{Logo, POSITION_LIMIT, Position, Project, file};
use crate::standards::duration::Duration;
use crate::text::Message;
use std::sync::Arc;

impl Editor {
    /// Puts another input in place of the selected position's, as one step to undo.
    pub fn replace_position(&mut self, position: Position) {
        self.leave_field();
        self.drafts.clear(Scope::Position(self.selected));
        self.change_position(|old| *old = position);
    }

    fn change_position(&mut self, change: impl FnOnce(&mut Position)) {
        let mut project = self.project.clone();
        if let Some(position) = project.positions.get_mut(self.selected) {
            change(Arc::make_mut(position));
            self.commit(project, None);
        }
    }

    /// The other positions whose layup the selected one can take over.
    pub fn layup_sources(&self) -> Vec<usize> {
        let wanted = self.position().is_some_and(|position| position.joint.clone().wanted_layup().is_some());
        let positions = self.project.positions.iter().enumerate();
        positions.filter(|(_, position)| wanted && position.joint.offered_layup().is_some()).map(|(i, _)| i).collect()
    }

    pub fn take_layup(&mut self, source: usize) {
        let (offered, mut position) =
            (self.project.positions.get(source).cloned(), self.position().map(|it| (**it).clone()));
        let offered = offered.as_ref().and_then(|source| source.joint.offered_layup());
        if let (Some(offered), Some(wanted)) = (offered, position.as_mut().and_then(|it| it.joint.wanted_layup())) {
            *wanted = offered.into();
            position.into_iter().for_each(|position| self.replace_position(position));
        }
    }

    /// The new row starts as a copy of the last one's forces, which are in balance where that matters.
    pub fn add_combination(&mut self) -> Result<(), Message> {
        self.leave_field();
        if self.position().and_then(|it| it.joint.loads()).is_some_and(|loads| loads.rows() >= COMBINATION_LIMIT) {
            return Err(too_many_combinations());
        }
        self.change_position(|position| {
            let columns = position.joint.columns();
            let Some(loads) = position.joint.loads_mut() else { return };
            let (row, last) = (loads.rows(), loads.rows().saturating_sub(1));
            loads.push(Case::new(
                (row + 1).to_string(),
                loads.case(last).map_or(Duration::Permanent, |case| case.duration),
            ));
            for column in columns {
                loads.set_given(row, column.slot, loads.given(last, column.slot));
            }
        });
        Ok(())
    }

    pub fn remove_combination(&mut self, row: usize) {
        self.leave_field();
        self.drafts.remove_row(Scope::Position(self.selected), row);
        self.change_position(|position| position.joint.loads_mut().into_iter().for_each(|loads| loads.remove(row)));
    }

    /// Adds a position after the selected one, and selects it.
    pub fn add_position(&mut self, position: Position) -> Result<(), Message> {
        self.leave_field();
        if self.project.positions.len() >= POSITION_LIMIT {
            return Err(file::too_many_positions());
        }
        let mut project = self.project.clone();
        let index = project.positions.len().min(self.selected + 1);
        project.positions.insert(index, Arc::new(position));
        self.drafts.renumber(|old| Some(if old >= index { old + 1 } else { old }));
        self.commit(project, None);
        self.select(index);
        Ok(())
    }

    pub fn duplicate_position(&mut self) -> Result<(), Message> {
        let Some(position) = self.position() else { return Ok(()) };
        let name = copy_of(&position.name, self.lang);
        self.add_position(Position { name, number: String::new(), ..Position::clone(position) })
    }

    pub fn set_logo(&mut self, logo: Option<Logo>) {
        self.leave_field();
        self.commit(Project { logo, ..self.project.clone() }, None);
    }

    pub fn remove_position(&mut self) {
        self.leave_field();
        let (mut project, index) = (self.project.clone(), self.selected);
        if index < project.positions.len() {
            project.positions.remove(index);
            self.drafts.renumber(|old| (old != index).then(|| if old > index { old - 1 } else { old }));
            self.commit(project, None);
            self.select(index);
        }
    }

    pub fn move_position(&mut self, by: isize) {
        self.leave_field();
        let (mut project, from) = (self.project.clone(), self.selected);
        if let Some(to) = from.checked_add_signed(by).filter(|&to| to < project.positions.len()) {
            project.positions.swap(from, to);
            self.drafts.renumber(|old| {
                Some(if old == from {
                    to
                } else if old == to {
                    from
                } else {
                    old
                })
            });
            self.commit(project, None);
            self.select(to);
        }
    }
}
