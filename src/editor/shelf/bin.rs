//! Deleted projects. They stay in the storage until the user removes them, or a living project needs their room.

use super::storage::{DELETED, PROJECT, Storage, sibling};
use crate::project::{Project, file};

struct Deleted {
    /// The key that it had as a living project.
    key: String,
    project: Project,
    /// `None` while only this tab holds it.
    seen: Option<String>,
}

#[derive(Default)]
pub struct Bin(Vec<Deleted>);

fn place(key: &str) -> String {
    sibling(key, PROJECT, DELETED)
}

impl super::Shelf {
    /// Moves a stored project into the bin as text, so that nothing is calculated. Returns whether it has left its place.
    #[cfg(all(feature = "page", target_arch = "wasm32"))]
    pub(crate) fn discard_unread(storage: &mut dyn Storage, key: &str) -> bool {
        let Some(text) = storage.get(key) else { return true };
        // In a full storage, it needs the room that it leaves.
        storage.set(key, None);
        let is_moved = storage.set(&sibling(key, PROJECT, DELETED), Some(&text));
        if !is_moved {
            storage.set(key, Some(&text));
        }
        is_moved
    }
}

impl Bin {
    pub fn projects(&self) -> impl Iterator<Item = (&str, &Project)> {
        self.0.iter().map(|it| (it.key.as_str(), &it.project))
    }

    pub fn stores(&self, key: &str) -> bool {
        self.0.iter().any(|it| it.key == key && it.seen.is_some())
    }

    pub fn add(&mut self, key: &str, project: Project) {
        self.0.retain(|it| it.key != key);
        self.0.push(Deleted { key: key.into(), project, seen: None });
    }

    /// For a project that lives on, since another tab changed it before its deletion was stored.
    pub fn drop_unstored(&mut self, key: &str) {
        self.0.retain(|it| it.key != key || it.seen.is_some());
    }

    pub fn remove(&mut self, storage: &mut dyn Storage, key: &str) {
        if self.0.iter().any(|it| it.key == key) && storage.set(&place(key), None) {
            self.0.retain(|it| it.key != key);
        }
    }

    /// Returns whether the storage holds it now.
    pub fn write(&mut self, storage: &mut dyn Storage, key: &str) -> bool {
        let Some(deleted) = self.0.iter_mut().find(|it| it.key == key) else { return false };
        if deleted.seen.is_none() {
            deleted.seen = Some(file::write(&deleted.project)).filter(|text| storage.set(&place(key), Some(text)));
        }
        deleted.seen.is_some()
    }

    /// Follows what other tabs have put in or taken out. Returns whether there was any such thing.
    pub fn read(&mut self, storage: &dyn Storage, keys: &[String]) -> bool {
        let before = self.0.len();
        self.0.retain(|it| it.seen.is_none() || it.seen == storage.get(&place(&it.key)));
        let mut changed = self.0.len() != before;
        for place in keys.iter().filter(|key| key.starts_with(DELETED)) {
            let key = sibling(place, DELETED, PROJECT);
            if !self.0.iter().any(|it| it.key == key)
                && let Some(text) = storage.get(place)
                && let Ok(project) = file::read_stored(text.as_bytes())
            {
                self.0.push(Deleted { key, project, seen: Some(text) });
                changed = true;
            }
        }
        changed
    }

    /// Gives up the room of one project after another, until `write` works for the project under `key`: first
    /// its own, then the oldest. This tab goes on holding them. If all the room is not enough, they are put back.
    pub fn make_room(
        &mut self,
        storage: &mut dyn Storage,
        key: &str,
        mut write: impl FnMut(&mut dyn Storage) -> bool,
    ) -> bool {
        self.0.sort_by_key(|it| (it.key != key, it.key.clone()));
        let mut evicted = Vec::new();
        for deleted in self.0.iter_mut().filter(|it| it.seen.is_some()) {
            if storage.set(&place(&deleted.key), None) {
                deleted.seen = None;
                evicted.push(deleted.key.clone());
                if write(storage) {
                    return true;
                }
            }
        }
        for key in evicted {
            self.write(storage, &key);
        }
        false
    }
}
