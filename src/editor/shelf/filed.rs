//! When each project was last saved to a file.

use super::Shelf;
use super::entry::{Entry, Mark};
use super::storage::{FILED, PROJECT, Storage, sibling};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filed {
    /// In milliseconds since 1970.
    pub time: u64,
    /// Whether that file holds the project as it is now.
    pub is_current: bool,
}

impl Shelf {
    pub fn filed(&self, key: &str) -> Option<Filed> {
        let entry = self.find(key)?;
        let Mark { time, fingerprint } = entry.filed?;
        Some(Filed { time, is_current: entry.known_fingerprint() == Some(fingerprint) })
    }

    /// Notes that the project, as it is now, was saved to a file.
    pub fn mark_filed(&mut self, key: &str, time: u64) {
        let entry = self.entry(key);
        // The later mark wins, even if the clock was set back in between.
        let time = time.max(entry.filed.map_or(0, |mark| mark.time.saturating_add(1)));
        entry.filed = entry.version().map(|version| Mark { time, fingerprint: version.fingerprint });
    }
}

fn parse(text: &str) -> Option<Mark> {
    let (time, fingerprint) = text.split_once(' ')?;
    Some(Mark { time: time.parse().ok()?, fingerprint: u32::from_str_radix(fingerprint, 16).ok()? })
}

/// Leaves the later of the two marks both here and in the storage.
pub fn sync(storage: &mut dyn Storage, entry: &mut Entry) {
    let key = sibling(&entry.key, PROJECT, FILED);
    let stored = storage.get(&key).as_deref().and_then(parse);
    match entry.filed {
        Some(own) if Some(own) > stored => {
            _ = storage.set(&key, Some(&format!("{} {:08x}", own.time, own.fingerprint)))
        }
        _ => entry.filed = stored,
    }
}

pub fn forget(storage: &mut dyn Storage, key: &str) {
    storage.set(&sibling(key, PROJECT, FILED), None);
}
