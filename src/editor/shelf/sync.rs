//! The shelf's exchange with the storage: first what others have changed comes in, then its own changes go out.

use super::entry::{Entry, Version};
use super::storage::{PROJECT, Storage, Trouble};
use super::{Damaged, Shelf, filed, lineage};
use crate::editor::copy_of;
use crate::project::{Project, file};
use crate::text::Lang;

#[derive(Default)]
pub struct Exchange {
    /// The keys of projects that another tab changed or deleted.
    pub adopted: Vec<String>,
    /// Old and new key of projects that became copies.
    pub moved: Vec<(String, String)>,
    /// Whether the storage was emptied, so that this tab's projects are written anew.
    pub cleared: bool,
    /// Whether anything at all came in.
    pub changed: bool,
    pub trouble: Option<Trouble>,
}

impl Shelf {
    /// The project under the key `open` stays on the shelf whatever has become of its entry.
    pub(in crate::editor) fn sync(&mut self, storage: &mut dyn Storage, open: &str, lang: Lang) -> Exchange {
        let mut exchange = Exchange::default();
        for entry in self.entries.iter_mut().filter(|entry| entry.orphan && entry.key != open) {
            entry.orphan = false;
            entry.replace(None);
            exchange.adopted.push(entry.key.clone());
        }
        match storage.keys() {
            Some(keys) => {
                self.read(storage, &keys, open, lang, &mut exchange);
                self.write(storage, &mut exchange);
            }
            None => exchange.trouble = Some(Trouble::Blocked),
        }
        exchange.changed |= !exchange.adopted.is_empty();
        exchange
    }

    fn read(&mut self, storage: &mut dyn Storage, keys: &[String], open: &str, lang: Lang, exchange: &mut Exchange) {
        exchange.changed = self.bin.read(storage, keys);
        // A deletion would have left its project in the bin.
        let is_left = |entry: &Entry| keys.contains(&entry.key) || self.bin.stores(&entry.key);
        let is_cleared = !self.entries.iter().any(is_left);
        for key in keys.iter().filter(|key| key.starts_with(PROJECT)) {
            self.entry(key);
        }
        for index in 0..self.entries.len() {
            let entry = &self.entries[index];
            let stored = storage.get(&entry.key);
            if Version::is(entry.seen.as_ref(), stored.as_deref()) {
                continue;
            }
            self.damaged.retain(|it| it.key != entry.key);
            exchange.changed = true;
            match stored {
                Some(text) => self.adopt(storage, index, text, lang, exchange),
                None => miss(&mut self.entries[index], is_cleared, open, exchange),
            }
        }
    }

    /// Takes over an entry that something else has written. What that would lose goes on as a copy.
    fn adopt(&mut self, storage: &mut dyn Storage, index: usize, text: String, lang: Lang, exchange: &mut Exchange) {
        let entry = &mut self.entries[index];
        let (key, version, theirs) = (entry.key.clone(), Version::new(&text), file::read_stored(text.as_bytes()));
        let is_overwritten = entry.written.as_ref().is_some_and(|own| lineage::ignores(storage, &key, &version, own));
        if is_overwritten {
            lineage::forget(storage, &key, entry.seen.as_ref());
        }
        let is_at_risk = entry.changed || is_overwritten || theirs.is_err();
        let ours = entry.adopt(theirs.clone().ok(), version);
        self.bin.drop_unstored(&key);
        if ours.is_some() && ours.as_ref() == entry.project() {
            return;
        }
        if let Err(reason) = theirs {
            self.damaged.push(Damaged { key: key.clone(), text, reason });
        }
        if let Some(ours) = ours.filter(|_| is_at_risk) {
            let copy = Project { name: copy_of(&ours.name, lang), ..ours };
            let new_key = self.new_key();
            self.put(&new_key, Some(copy));
            exchange.moved.push((key.clone(), new_key));
            exchange.trouble = Some(Trouble::Forked);
        }
        exchange.adopted.push(key);
    }

    fn write(&mut self, storage: &mut dyn Storage, exchange: &mut Exchange) {
        // Other tabs see the bin being tried for room. Were it tried without a change, they would never rest.
        let may_evict = std::mem::take(&mut self.touched);
        // Deletions go first, since they make room.
        for entry in self.entries.iter_mut().filter(|entry| entry.changed && entry.project().is_none()) {
            // Into the bin first if there is room, so that no tab finds the project in neither place.
            let is_binned = self.bin.write(storage, &entry.key);
            if !storage.set(&entry.key, None) {
                exchange.trouble = Some(Trouble::Full);
                continue;
            }
            lineage::forget(storage, &entry.key, None);
            (entry.seen, entry.written, entry.changed) = (None, None, false);
            if !is_binned {
                self.bin.write(storage, &entry.key);
            }
        }
        for entry in self.entries.iter_mut().filter(|entry| entry.changed && entry.project().is_some()) {
            let key = entry.key.clone();
            let mut write = |storage: &mut dyn Storage| store(storage, entry, &self.stamp);
            if write(storage) || may_evict && self.bin.make_room(storage, &key, write) {
                self.bin.remove(storage, &key);
            } else {
                exchange.trouble = Some(Trouble::Full);
            }
        }
        for entry in self.entries.iter_mut().filter(|entry| entry.seen.is_some()) {
            filed::sync(storage, entry);
        }
    }
}

/// Deals with an entry that has vanished from the storage.
fn miss(entry: &mut Entry, is_cleared: bool, open: &str, exchange: &mut Exchange) {
    (entry.seen, entry.written) = (None, None);
    if entry.project().is_none() {
        return;
    }
    if is_cleared || entry.changed {
        entry.changed = true;
        exchange.cleared |= is_cleared;
    } else if entry.key == open {
        entry.orphan = true;
    } else {
        entry.replace(None);
        exchange.adopted.push(entry.key.clone());
    }
}

/// Returns whether the storage now holds the entry's project.
fn store(storage: &mut dyn Storage, entry: &mut Entry, tab: &str) -> bool {
    let Some(version) = entry.version().cloned() else { return false };
    if !Version::is(entry.seen.as_ref(), Some(&version.text)) {
        let id = lineage::id(tab, entry.writes + 1);
        if !lineage::write(storage, &entry.key, entry.seen.as_ref(), &version, &id) {
            return false;
        }
        (entry.written, entry.writes) = (Some(id), entry.writes + 1);
    }
    (entry.seen, entry.changed) = (Some(version), false);
    true
}
