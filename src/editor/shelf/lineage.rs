//! Notices a write that another tab overwrote without having seen it.
//!
//! A browser hands each tab its own copy of the storage, which lags by some milliseconds. Two tabs can so
//! both find an entry unchanged and both write it. The later text wins, and looks to the loser like a
//! change made on top of its own. Each write therefore leaves a note that lists the writes it builds on.
//! A note has a key of its own and is written once, so notes cannot overwrite each other.

use super::entry::Version;
use super::storage::{PROJECT, Storage, WRITE, sibling};

/// A note lists the latest write of this many tabs. Forgetting one costs a needless copy at worst.
const TABS_KEPT: usize = 20;

/// The keys of the notes on one version of a project, or else on all.
fn notes(storage: &dyn Storage, key: &str, version: Option<&Version>) -> Vec<String> {
    let fingerprint = version.map(|it| format!("{:08x}.", it.fingerprint)).unwrap_or_default();
    let start = format!("{}.{fingerprint}", sibling(key, PROJECT, WRITE));
    storage.keys().into_iter().flatten().filter(|key| key.starts_with(&start)).collect()
}

fn writes(storage: &dyn Storage, notes: &[String]) -> Vec<String> {
    let texts = notes.iter().filter_map(|key| storage.get(key));
    texts.flat_map(|text| text.split(' ').map(str::to_owned).collect::<Vec<_>>()).collect()
}

fn remove(storage: &mut dyn Storage, notes: &[String]) {
    for note in notes {
        storage.set(note, None);
    }
}

/// Whether `theirs` was written in ignorance of the write `own`. A text without a note tells nothing.
pub fn ignores(storage: &dyn Storage, key: &str, theirs: &Version, own: &str) -> bool {
    let known = writes(storage, &notes(storage, key, Some(theirs)));
    !known.is_empty() && known.iter().all(|id| id != own)
}

/// Removes the notes on one version of a project, or else on all.
pub fn forget(storage: &mut dyn Storage, key: &str, version: Option<&Version>) {
    let outdated = notes(storage, key, version);
    remove(storage, &outdated);
}

/// The `number`th write of a tab to a project.
pub fn id(tab: &str, number: usize) -> String {
    format!("{tab}+{number}")
}

/// Writes `new` over `old`, and returns whether it worked.
pub fn write(storage: &mut dyn Storage, key: &str, old: Option<&Version>, new: &Version, id: &str) -> bool {
    if !storage.lags() {
        return storage.set(key, Some(&new.text));
    }
    let parents = old.map(|old| notes(storage, key, Some(old))).unwrap_or_default();
    let mut known = writes(storage, &parents);
    known.retain(|other| other.split('+').next() != id.split('+').next());
    known.insert(0, id.into());
    known.truncate(TABS_KEPT);
    // The note goes first, so that no tab sees the text without it.
    let note = format!("{}.{:08x}.{id}", sibling(key, PROJECT, WRITE), new.fingerprint);
    storage.set(&note, Some(&known.join(" ")));
    // Where only one of the two has room, it is the project.
    let worked = storage.set(key, Some(&new.text)) || storage.set(&note, None) && storage.set(key, Some(&new.text));
    if worked {
        remove(storage, &parents);
    }
    worked
}
