//! One project on the shelf, and what the storage holds of it.

use crate::project::{Project, file};
use std::sync::{Arc, OnceLock};

/// A project as text.
#[derive(Clone, Default)]
pub struct Version {
    pub text: Arc<str>,
    pub fingerprint: u32,
    /// Empty for a text that was not written here.
    places: Arc<file::Places>,
}

impl Version {
    pub fn new(text: &str) -> Self {
        Self { text: text.into(), fingerprint: crc32fast::hash(text.as_bytes()), places: Arc::default() }
    }

    /// Only the positions that differ from this version's are written anew.
    fn followed_by(&self, project: &Project) -> Self {
        let (text, places) = file::rewrite(project, &self.text, &self.places);
        Self { places: places.into(), ..Self::new(&text) }
    }

    pub fn is(version: Option<&Self>, text: Option<&str>) -> bool {
        version.map(|it| &*it.text) == text
    }
}

/// When a project was saved to a file, and which version of it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mark {
    pub time: u64,
    pub fingerprint: u32,
}

#[derive(Default)]
pub struct Entry {
    pub key: String,
    /// `None` once it is deleted.
    project: Option<Project>,
    /// Of `project`. Writing it takes long for a large one, so that waits until it is needed.
    version: OnceLock<Version>,
    /// The last that was made before it.
    earlier: Version,
    /// What the storage held when this tab last looked.
    pub seen: Option<Version>,
    /// The id of the write that made `seen`, if that was this tab's.
    pub written: Option<String>,
    /// How often this tab has written it.
    pub writes: usize,
    pub changed: bool,
    pub orphan: bool,
    pub filed: Option<Mark>,
}

impl Entry {
    pub fn new(key: &str, project: Option<Project>) -> Self {
        Self { key: key.into(), project, ..Self::default() }
    }

    pub fn project(&self) -> Option<&Project> {
        self.project.as_ref()
    }

    pub fn listed(&self) -> Option<(&str, &Project)> {
        Some((&self.key, self.project()?))
    }

    pub fn replace(&mut self, project: Option<Project>) -> Option<Project> {
        if let Some(version) = self.version.take() {
            self.earlier = version;
        }
        std::mem::replace(&mut self.project, project)
    }

    /// Takes over what the storage holds, and returns what was here before.
    pub fn adopt(&mut self, project: Option<Project>, seen: Version) -> Option<Project> {
        (self.version, self.seen) = (seen.clone().into(), Some(seen));
        (self.written, self.changed, self.orphan) = (None, false, false);
        std::mem::replace(&mut self.project, project)
    }

    pub fn version(&self) -> Option<&Version> {
        let project = self.project()?;
        Some(self.version.get_or_init(|| self.earlier.followed_by(project)))
    }

    /// `None` between a change and the next write.
    pub fn known_fingerprint(&self) -> Option<u32> {
        Some(self.version.get()?.fingerprint)
    }
}
