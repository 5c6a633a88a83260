//! Keeps the editor in step with the storage, and so with other tabs.

use super::drafts::Drafts;
use super::{Editor, Storage, Trouble};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Synced {
    /// Whether anything came in from the storage.
    pub changed: bool,
    pub trouble: Option<Trouble>,
}

impl Editor {
    /// Writes what has changed here, and takes over what other tabs have changed.
    pub fn sync(&mut self, storage: &mut dyn Storage) -> Synced {
        let exchange = self.shelf.sync(storage, self.lang);
        for (old, new) in &exchange.moved {
            self.history.rekey(old, new);
            if *old == self.key {
                self.key.clone_from(new);
            }
        }
        for key in &exchange.adopted {
            // Undoing past another tab's change would overwrite it.
            self.history.forget(key);
            if *key == self.key {
                self.drafts = Drafts::default();
            }
        }
        if !exchange.moved.is_empty() || exchange.adopted.contains(&self.key) {
            self.open(&self.key.clone());
        }
        Synced { changed: !exchange.adopted.is_empty(), trouble: exchange.trouble }
    }
}
