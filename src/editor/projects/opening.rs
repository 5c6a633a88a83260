//! Opening, adding, copying and removing whole projects.

use crate::editor::entry::drafts::Drafts;
use crate::editor::{Editor, Storage, copy_of};
use crate::project::Project;
use crate::text::Message;

impl Editor {
    pub fn open(&mut self, key: &str) {
        self.leave_field();
        let key = match self.shelf.get(key) {
            Some(_) => key.to_owned(),
            None => self.shelf.latest().unwrap_or_else(|| self.shelf.lend((self.example)(self.lang))),
        };
        if key != self.key {
            (self.selected, self.drafts) = (0, Drafts::default());
        }
        self.project = self.shelf.get(&key).cloned().unwrap_or_default();
        self.key = key;
        self.select(self.selected);
        self.calculate();
    }

    /// Opens a project beside the others, once however often it is visited. It is stored once it is changed.
    pub fn visit(&mut self, project: Project) {
        self.leave_field();
        let key = self.shelf.lent(&project).unwrap_or_else(|| self.shelf.lend(project));
        self.open(&key);
        self.drafts = Drafts::default();
        self.select(0);
    }

    /// Opens a project beside the others, and stores it.
    pub fn add_project(&mut self, project: Project) {
        let key = self.shelf.new_key();
        self.store_and_open(&key, project);
    }

    /// Opens the project of this key, and takes back its deletion if there was one.
    pub fn restore_project(&mut self, key: &str) -> Result<(), Message> {
        self.leave_field();
        let deleted = self.shelf.deleted().find(|it| it.0 == key).map(|it| it.1.clone());
        match (self.shelf.get(key).cloned(), deleted) {
            (Some(held), _) if self.shelf.is_orphan(key) => self.shelf.put(key, Some(held)),
            (Some(_), _) => self.open(key),
            (None, Some(deleted)) => self.store_and_open(key, deleted),
            (None, None) => {
                return Err(msg!("Das Projekt wurde endgültig entfernt.", "The project has been removed for good."));
            }
        }
        Ok(())
    }

    /// Removes a deleted project for good.
    pub fn purge_project(&mut self, storage: &mut dyn Storage, key: &str) {
        if self.shelf.get(key).is_none() {
            self.shelf.purge(storage, key);
            self.history.forget(key);
        }
    }

    fn store_and_open(&mut self, key: &str, project: Project) {
        self.leave_field();
        self.history.record(self.snapshot(key), None);
        self.shelf.put(key, Some(project));
        self.open(key);
    }

    /// What a link made now is to hold: the whole project or its open position, as the fields show it.
    pub fn shared(&self, whole: bool) -> Project {
        if whole { self.project.clone() } else { self.project.only(self.selected) }
    }

    pub fn duplicate_project(&mut self) {
        self.leave_field();
        self.add_project(Project { name: copy_of(&self.project.name, self.lang), ..self.project.clone() });
    }

    /// The project goes into the bin.
    pub fn remove_project(&mut self) {
        self.leave_field();
        self.history.record(self.snapshot(&self.key), None);
        self.shelf.put(&self.key, None);
        self.open("");
    }
}
