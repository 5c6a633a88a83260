//! Opening, adding, copying and removing whole projects.

use super::drafts::Drafts;
use super::history::Snapshot;
use super::{Editor, copy_of};
use crate::project::Project;

impl Editor {
    pub fn open(&mut self, key: &str) {
        let key = match self.shelf.get(key) {
            Some(_) => key.to_owned(),
            None => self.shelf.latest().unwrap_or_else(|| self.shelf.lend(Project::example(self.lang))),
        };
        if key != self.key {
            (self.selected, self.drafts) = (0, Drafts::default());
        }
        self.project = self.shelf.get(&key).cloned().unwrap_or_default();
        self.key = key;
        self.select(self.selected);
        self.calculate();
    }

    /// Opens a project beside the others. It is stored once it is changed.
    pub fn visit(&mut self, project: Project) {
        let key = self.shelf.lend(project);
        self.open(&key);
    }

    /// Opens a project beside the others, and stores it.
    pub fn add_project(&mut self, project: Project) {
        self.visit(project.clone());
        self.history.record(Snapshot { key: self.key.clone(), project: None, selected: 0 }, None);
        self.shelf.put(&self.key, Some(project));
    }

    pub fn duplicate_project(&mut self) {
        self.add_project(Project { name: copy_of(&self.project.name, self.lang), ..self.project.clone() });
    }

    pub fn remove_project(&mut self) {
        self.history.record(self.snapshot(&self.key), None);
        self.shelf.put(&self.key, None);
        self.open("");
    }
}
