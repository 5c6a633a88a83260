//! What undo and redo go back and forth between.

use super::earlier::Earlier;
use crate::project::{Position, Project};
use std::sync::Arc;

const STEPS_KEPT: usize = 200;
/// An edit of a whole table, such as moving a layer, keeps all of its rows. A browser ends the page at 4 GB.
const BYTES_KEPT: usize = 300_000_000;

pub struct Snapshot {
    pub key: String,
    /// `None` where the project did not exist.
    pub project: Option<Project>,
    pub selected: usize,
}

/// A snapshot that needs the project as it was right after. Whoever changes a project's positions
/// without recording a step must therefore call [`History::forget`].
pub struct Step {
    pub key: String,
    project: Option<Earlier>,
    selected: usize,
}

fn positions(project: Option<&Project>) -> &[Arc<Position>] {
    project.map_or(&[], |project| &project.positions)
}

impl Step {
    pub fn new(before: Snapshot, after: Option<&Project>) -> Self {
        let project = before.project.map(|project| Earlier::of(&project, positions(after)));
        Self { key: before.key, project, selected: before.selected }
    }

    pub fn snapshot(self, after: Option<&Project>) -> Option<Snapshot> {
        let project = match self.project {
            Some(earlier) => Some(earlier.restore(positions(after))?),
            None => None,
        };
        Some(Snapshot { key: self.key, project, selected: self.selected })
    }

    fn bytes(&self) -> usize {
        self.project.as_ref().map_or(0, |project| project.bytes)
    }
}

#[derive(Default)]
pub struct History {
    pub past: Vec<Step>,
    pub future: Vec<Step>,
    /// The field that the latest step is still being typed into.
    run: Option<String>,
}

impl History {
    /// For a project that is added or removed as a whole.
    pub fn record(&mut self, before: Snapshot, run: Option<String>) {
        self.push(Step::new(before, None), run);
    }

    pub fn record_edit(&mut self, before: Snapshot, after: &Project, run: Option<String>) {
        let continued = self.past.pop_if(|step| run.is_some() && run == self.run && step.key == before.key);
        let before = continued.and_then(|step| step.snapshot(before.project.as_ref())).unwrap_or(before);
        // Typing that has come back to where it began leaves nothing to undo.
        if before.project.as_ref().is_some_and(|before| crate::editor::is_same(before, after)) {
            return self.end_run();
        }
        self.push(Step::new(before, Some(after)), run);
    }

    fn push(&mut self, step: Step, run: Option<String>) {
        self.future.clear();
        let mut bytes = step.bytes();
        let fits = |older: &&Step| {
            bytes += older.bytes();
            bytes <= BYTES_KEPT
        };
        let kept = self.past.iter().rev().take(STEPS_KEPT - 1).take_while(fits).count();
        self.past.drain(..self.past.len() - kept);
        self.past.push(step);
        self.run = run;
    }

    pub fn end_run(&mut self) {
        self.run = None;
    }

    pub fn forget(&mut self, key: &str) {
        self.past.retain(|step| step.key != key);
        self.future.retain(|step| step.key != key);
        self.end_run();
    }

    pub fn rekey(&mut self, old: &str, new: &str) {
        for step in self.past.iter_mut().chain(&mut self.future).filter(|step| step.key == old) {
            step.key = new.into();
        }
    }
}
