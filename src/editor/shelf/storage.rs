//! What the shelf needs of a storage, and the keys that it uses there.

pub const PROJECT: &str = "holzfuge.project.";
/// As long as [`PROJECT`], so that a deleted project fits into the room that it leaves.
pub const DELETED: &str = "holzfuge.deleted.";
pub const FILED: &str = "holzfuge.filed.";
pub const WRITE: &str = "holzfuge.write.";

pub trait Storage {
    /// `None` if the storage is blocked.
    fn keys(&self) -> Option<Vec<String>>;
    fn get(&self, key: &str) -> Option<String>;
    /// `None` removes the entry. Returns whether it worked.
    fn set(&mut self, key: &str, text: Option<&str>) -> bool;

    /// Whether `get` may lag behind what others have written, as it does between the tabs of a browser.
    /// Each write then leaves a note by which an overwritten change is noticed.
    fn lags(&self) -> bool {
        false
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trouble {
    Blocked,
    Full,
    /// Another tab changed the same project, so this tab's version became a copy.
    Forked,
}

/// The key of another kind that belongs to the same project.
pub fn sibling(key: &str, from: &str, to: &str) -> String {
    [to, key.strip_prefix(from).unwrap_or(key)].concat()
}

/// Settings and the notes of writes are left out: two tabs that answered each other's would never rest.
/// The keys of other programs count, since their removal makes room.
pub fn is_followed(key: &str) -> bool {
    !key.starts_with("holzfuge.") || [PROJECT, DELETED, FILED].iter().any(|kind| key.starts_with(kind))
}
