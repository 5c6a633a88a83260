//! Undo, redo, and the remark that offers to take an edit back.

use super::steps::{Snapshot, Step};
use crate::editor::Editor;
use crate::editor::entry::drafts::Drafts;
use crate::text::Message;

/// What the latest edit did, or left undone, beyond what its field shows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Remark {
    pub text: Message,
    /// Whether [`Editor::take_back`] is on offer.
    pub can_undo: bool,
}

impl Editor {
    /// It stands until the next change.
    pub fn remark(&self) -> Option<&Remark> {
        self.remark.as_ref()
    }

    pub fn dismiss_remark(&mut self) {
        self.remark = None;
    }

    /// Undoes the edit that the remark is about.
    pub fn take_back(&mut self) {
        if self.remark.take().is_some_and(|remark| remark.can_undo) {
            self.drop_unfinished();
            self.drafts = Drafts::default();
            self.undo();
        }
    }

    pub fn can_undo(&self) -> bool {
        self.has_drafts() || self.has_unfinished() || !self.history.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.history.future.is_empty()
    }

    /// Refused text is the latest change, so it goes first.
    pub fn undo(&mut self) {
        if self.has_drafts() {
            self.drop_unfinished();
            self.drafts = Drafts::default();
            return;
        }
        self.leave_field();
        if let Some(inverse) = self.history.past.pop().and_then(|step| self.restore(step)) {
            self.history.future.push(inverse);
        }
    }

    pub fn redo(&mut self) {
        self.leave_field();
        if let Some(inverse) = self.history.future.pop().and_then(|step| self.restore(step)) {
            self.history.past.push(inverse);
        }
    }

    pub(in crate::editor) fn snapshot(&self, key: &str) -> Snapshot {
        Snapshot { key: key.into(), project: self.shelf.get(key).cloned(), selected: self.selected }
    }

    /// Returns the step that leads back.
    fn restore(&mut self, step: Step) -> Option<Step> {
        let present = self.snapshot(&step.key);
        let Some(snapshot) = step.snapshot(present.project.as_ref()) else {
            self.history.forget(&present.key);
            return None;
        };
        let inverse = Step::new(present, snapshot.project.as_ref());
        self.drafts = Drafts::default();
        self.shelf.put(&snapshot.key, snapshot.project);
        self.open(&snapshot.key);
        self.select(snapshot.selected);
        Some(inverse)
    }
}
