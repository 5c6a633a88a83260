//! All projects of this browser, whether they are stored or not.
//!
//! Each stored project is one entry, in the format of the project file. An entry is overwritten only
//! if it still holds the text that this tab last saw in it.

mod bin;
mod entry;
mod filed;
mod lineage;
mod storage;
mod sync;

pub use filed::Filed;
pub use storage::{Storage, Trouble};

use crate::project::Project;
use crate::text::{Lang, Message};
use bin::Bin;
use entry::Entry;
use std::sync::Arc;
use storage::PROJECT;

/// An entry that cannot be read. It stays in the storage as it is.
#[derive(Clone, Debug, PartialEq)]
pub struct Damaged {
    pub key: String,
    pub text: String,
    pub reason: Message,
}

pub struct Shelf {
    entries: Vec<Entry>,
    pub damaged: Vec<Damaged>,
    bin: Bin,
    /// Sets this tab's keys apart from those of all others, and sorts by age.
    stamp: String,
    issued: usize,
    /// Whether anything was changed here since the last exchange with the storage.
    touched: bool,
}

impl Shelf {
    pub fn load(storage: &mut dyn Storage, stamp: &str) -> Self {
        let mut shelf = Self {
            entries: Vec::new(),
            damaged: Vec::new(),
            bin: Bin::default(),
            stamp: stamp.into(),
            issued: 0,
            touched: false,
        };
        shelf.sync(storage, "", Lang::default());
        shelf
    }

    /// Whether a change to this key of the storage is a reason to exchange with it.
    pub fn follows(key: &str) -> bool {
        storage::is_followed(key)
    }

    pub fn projects(&self) -> impl Iterator<Item = (&str, &Project)> {
        self.entries.iter().filter_map(Entry::listed)
    }

    pub fn get(&self, key: &str) -> Option<&Project> {
        self.find(key)?.project()
    }

    /// The text of a project's file.
    pub fn text(&self, key: &str) -> Option<Arc<str>> {
        Some(self.find(key)?.version()?.text.clone())
    }

    pub fn latest(&self) -> Option<String> {
        self.projects().map(|(key, _)| key).max().map(str::to_owned)
    }

    pub fn is_stored(&self, key: &str) -> bool {
        self.find(key).is_some_and(|entry| entry.seen.is_some())
    }

    /// Whether it was deleted in another tab, and is held only because it is open in this one.
    pub fn is_orphan(&self, key: &str) -> bool {
        self.find(key).is_some_and(|entry| entry.orphan)
    }

    pub fn has_unsaved(&self) -> bool {
        self.entries.iter().any(|entry| entry.changed || entry.orphan && !self.bin.stores(&entry.key))
    }

    /// Whether this tab has changed or added any project.
    pub fn has_own_work(&self) -> bool {
        self.entries.iter().any(|entry| entry.changed || entry.writes > 0)
    }

    /// The projects with changes that the storage does not hold.
    pub fn unstored(&self) -> impl Iterator<Item = (&str, &Project)> {
        self.entries.iter().filter(|entry| entry.changed).filter_map(Entry::listed)
    }

    /// The deleted projects that can be brought back, by the keys that they had.
    pub fn deleted(&self) -> impl Iterator<Item = (&str, &Project)> {
        self.bin.projects().filter(|(key, _)| self.get(key).is_none())
    }

    pub(super) fn purge(&mut self, storage: &mut dyn Storage, key: &str) {
        self.bin.remove(storage, key);
        filed::forget(storage, key);
    }

    /// Removes a damaged entry from the storage, at the user's wish.
    pub fn discard(&mut self, storage: &mut dyn Storage, key: &str) {
        if self.damaged.iter().any(|it| it.key == key && storage.get(key).as_ref() == Some(&it.text))
            && storage.set(key, None)
        {
            self.damaged.retain(|it| it.key != key);
            self.entry(key).seen = None;
        }
    }

    pub(super) fn new_key(&mut self) -> String {
        self.issued += 1;
        format!("{PROJECT}{}-{:04}", self.stamp, self.issued)
    }

    /// Holds a project under a new key without storing it.
    pub(super) fn lend(&mut self, project: Project) -> String {
        let key = self.new_key();
        self.entries.push(Entry::new(&key, Some(project)));
        key
    }

    /// The key under which this very project is lent and still unchanged.
    pub(super) fn lent(&self, project: &Project) -> Option<String> {
        let is_lent = |entry: &&Entry| entry.seen.is_none() && !entry.changed && !entry.orphan;
        Some(self.entries.iter().filter(is_lent).find(|entry| entry.project() == Some(project))?.key.clone())
    }

    /// `None` deletes the project, which puts it into the bin.
    pub(super) fn put(&mut self, key: &str, project: Option<Project>) {
        let (entry, is_deleted) = (self.entry(key), project.is_none());
        let is_own_work = entry.changed || entry.orphan || entry.seen.is_some();
        let old = entry.replace(project);
        (entry.changed, entry.orphan) = (true, false);
        if let Some(old) = old.filter(|_| is_deleted && is_own_work) {
            self.bin.add(key, old);
        }
        self.touched = true;
    }

    fn find(&self, key: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.key == key)
    }

    fn entry(&mut self, key: &str) -> &mut Entry {
        let index = self.entries.iter().position(|entry| entry.key == key).unwrap_or_else(|| {
            let place = self.entries.iter().take_while(|entry| entry.key.as_str() < key).count();
            self.entries.insert(place, Entry::new(key, None));
            place
        });
        &mut self.entries[index]
    }
}
