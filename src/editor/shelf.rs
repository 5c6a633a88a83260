//! All projects of this browser, and their exchange with its storage.
//!
//! Each project is one entry, in the format of the project file. An entry is overwritten only
//! if it still holds the text that this tab last saw in it.

use super::copy_of;
use crate::project::{Project, file};
use crate::text::{Lang, Message};

const PREFIX: &str = "holzfuge.project.";

pub trait Storage {
    /// `None` if the storage is blocked.
    fn keys(&self) -> Option<Vec<String>>;
    fn get(&self, key: &str) -> Option<String>;
    /// `None` removes the entry. Returns whether it worked.
    fn set(&mut self, key: &str, text: Option<&str>) -> bool;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Blocked,
    Full,
    /// Another tab changed the same project, so this tab's version became a copy.
    Forked,
}

/// An entry that cannot be read. It stays in the storage as it is.
#[derive(Clone, Debug, PartialEq)]
pub struct Damaged {
    pub key: String,
    pub text: String,
    pub reason: Message,
}

struct Entry {
    key: String,
    /// `None` once it is deleted.
    project: Option<Project>,
    seen: Option<String>,
    changed: bool,
}

#[derive(Default)]
pub struct Exchange {
    /// The keys of projects that another tab changed or deleted.
    pub adopted: Vec<String>,
    /// Old and new key of projects that became copies.
    pub moved: Vec<(String, String)>,
    pub trouble: Option<Trouble>,
}

pub struct Shelf {
    entries: Vec<Entry>,
    pub damaged: Vec<Damaged>,
    /// Sets this tab's keys apart from those of all others, and sorts by age.
    stamp: String,
    issued: usize,
}

impl Shelf {
    pub fn load(storage: &mut dyn Storage, stamp: &str) -> Self {
        let mut shelf = Self { entries: Vec::new(), damaged: Vec::new(), stamp: stamp.into(), issued: 0 };
        shelf.sync(storage, Lang::default());
        shelf
    }

    pub fn projects(&self) -> impl Iterator<Item = (&str, &Project)> {
        self.entries.iter().filter_map(|entry| Some((entry.key.as_str(), entry.project.as_ref()?)))
    }

    pub fn get(&self, key: &str) -> Option<&Project> {
        self.projects().find(|entry| entry.0 == key).map(|entry| entry.1)
    }

    pub fn latest(&self) -> Option<String> {
        self.projects().map(|(key, _)| key).max().map(str::to_owned)
    }

    pub fn is_stored(&self, key: &str) -> bool {
        self.entries.iter().any(|entry| entry.key == key && entry.seen.is_some())
    }

    pub fn has_unsaved(&self) -> bool {
        self.entries.iter().any(|entry| entry.changed)
    }

    /// Holds a project under a new key without storing it.
    pub(super) fn lend(&mut self, project: Project) -> String {
        self.issued += 1;
        let key = format!("{PREFIX}{}-{:04}", self.stamp, self.issued);
        self.entries.push(Entry { key: key.clone(), project: Some(project), seen: None, changed: false });
        key
    }

    pub(super) fn put(&mut self, key: &str, project: Option<Project>) {
        let entry = self.entry(key);
        (entry.project, entry.changed) = (project, true);
    }

    /// Removes a damaged entry from the storage, at the user's wish.
    pub fn discard(&mut self, storage: &mut dyn Storage, key: &str) {
        if self.damaged.iter().any(|it| it.key == key && storage.get(key).as_ref() == Some(&it.text))
            && storage.set(key, None)
        {
            self.damaged.retain(|it| it.key != key);
        }
    }

    pub(super) fn sync(&mut self, storage: &mut dyn Storage, lang: Lang) -> Exchange {
        let Some(mut keys) = storage.keys() else {
            return Exchange { trouble: Some(Trouble::Blocked), ..Exchange::default() };
        };
        let mut exchange = Exchange::default();
        keys.retain(|key| key.starts_with(PREFIX));
        for key in &keys {
            self.entry(key);
        }
        for i in 0..self.entries.len() {
            let stored = storage.get(&self.entries[i].key);
            if stored != self.entries[i].seen {
                self.adopt(i, stored, lang, &mut exchange);
            }
        }
        // Deletions go first, since they make room.
        for deleted in [true, false] {
            for entry in self.entries.iter_mut().filter(|entry| entry.changed && entry.project.is_none() == deleted) {
                let text = entry.project.as_ref().map(file::write);
                if storage.set(&entry.key, text.as_deref()) {
                    (entry.seen, entry.changed) = (text, false);
                } else {
                    exchange.trouble = Some(Trouble::Full);
                }
            }
        }
        exchange
    }

    /// Takes over an entry that something else has written.
    fn adopt(&mut self, index: usize, stored: Option<String>, lang: Lang, exchange: &mut Exchange) {
        let entry = &mut self.entries[index];
        let (key, changed) = (entry.key.clone(), std::mem::take(&mut entry.changed));
        let theirs = stored.as_ref().map(|text| file::read_stored(text.as_bytes()));
        let ours = std::mem::replace(&mut entry.project, theirs.clone().and_then(Result::ok));
        entry.seen.clone_from(&stored);
        self.damaged.retain(|it| it.key != key);
        let is_damaged = matches!(theirs, Some(Err(_)));
        if let (Some(text), Some(Err(reason))) = (stored, theirs) {
            self.damaged.push(Damaged { key: key.clone(), text, reason });
        }
        if let Some(ours) = ours.filter(|_| changed || is_damaged) {
            let copy = Project { name: copy_of(&ours.name, lang), ..ours };
            let new_key = self.lend(copy.clone());
            self.put(&new_key, Some(copy));
            exchange.moved.push((key.clone(), new_key));
            exchange.trouble = Some(Trouble::Forked);
        }
        exchange.adopted.push(key);
    }

    fn entry(&mut self, key: &str) -> &mut Entry {
        let index = self.entries.iter().position(|entry| entry.key == key).unwrap_or_else(|| {
            let place = self.entries.iter().take_while(|entry| entry.key.as_str() < key).count();
            self.entries.insert(place, Entry { key: key.into(), project: None, seen: None, changed: false });
            place
        });
        &mut self.entries[index]
    }
}
