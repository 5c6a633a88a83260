//! Keeps the editor in step with the storage, and so with other tabs.

use super::matching;
use crate::editor::{Editor, News, Scope, Storage, Trouble};
use crate::project::{POSITION_LIMIT, Project};

/// An index that no position has, nor has a neighbour of it.
const NO_POSITION: usize = 2 * POSITION_LIMIT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Synced {
    /// Whether anything came in from the storage.
    pub changed: bool,
    pub trouble: Option<Trouble>,
}

impl Editor {
    /// Writes what has changed here, and takes over what other tabs have changed.
    pub fn sync(&mut self, storage: &mut dyn Storage) -> Synced {
        let (open, before) = (self.key.clone(), self.finished_project().clone());
        let exchange = self.shelf.sync(storage, &open, self.lang);
        for (old, new) in &exchange.moved {
            self.history.rekey(old, new);
            if *old == self.key {
                self.key.clone_from(new);
            }
            self.tell(News::Forked(self.shelf.get(new).map(|copy| copy.name.clone()).unwrap_or_default()));
        }
        for key in &exchange.adopted {
            // Undoing past another tab's change would overwrite it.
            self.history.forget(key);
        }
        if exchange.cleared {
            self.tell(News::Cleared);
        }
        if exchange.adopted.contains(&open) {
            self.catch_up(&before);
        }
        Synced { changed: exchange.changed, trouble: exchange.trouble }
    }

    /// Takes the open project anew from the shelf. The same position stays open, wherever it now stands, and
    /// what is being entered stays wherever nothing has changed.
    fn catch_up(&mut self, old: &Project) {
        let (shown, selected) = (self.project.clone(), self.selected);
        // Opening would finish a number that is being typed, and so store it over the other tab's change.
        let (import, unfinished) = (self.import.take(), self.unfinished.take());
        self.open(&self.key.clone());
        let new = self.project.clone();
        let places = matching::follow(&old.positions, &new.positions);
        let unchanged = |index: usize| (*places.get(index)?).filter(|&to| old.positions[index] == new.positions[to]);
        // A copy differs in its name only.
        let renamed = |project: &Project| Project { name: new.name.clone(), ..project.without_positions() };
        let is_same_basis = renamed(old) == new.without_positions();
        self.drafts.renumber(unchanged);
        if !is_same_basis {
            self.drafts.clear(Scope::Project);
        }
        if unfinished.is_some() && is_same_basis && unchanged(selected) == Some(selected) {
            let mut positions = new.positions.clone();
            positions[selected] = shown.positions[selected].clone();
            self.show(Project { positions, ..renamed(&shown) });
            self.unfinished = unfinished;
        } else if unfinished.is_some() {
            self.tell(News::TypingDropped);
        }
        self.import = import.filter(|_| unchanged(selected).is_some());
        self.selected = match places.get(selected) {
            Some(Some(place)) => *place,
            Some(None) => {
                let position = old.positions[selected].clone();
                self.tell(News::PositionDeleted { key: self.key.clone(), index: selected, position });
                NO_POSITION
            }
            None => selected,
        };
    }

    /// The key of the open project, a space, and the index of its open position.
    pub fn bookmark(&self) -> String {
        format!("{} {}", self.key, self.selected)
    }

    /// Opens what a bookmark names, or says that it is gone.
    pub fn return_to(&mut self, bookmark: &str) {
        let Some((key, index)) = bookmark.split_once(' ') else { return };
        if self.shelf.get(key).is_some() {
            self.open(key);
            let index = index.parse().unwrap_or_default();
            self.select(index);
            if index > self.selected {
                self.selected = NO_POSITION;
            }
        } else if self.shelf.damaged.iter().all(|it| it.key != key) {
            let name = self.shelf.deleted().find(|it| it.0 == key).map(|it| it.1.name.clone());
            self.tell(News::ProjectMissing { key: key.into(), name });
        }
    }
}
