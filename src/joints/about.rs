//! What is known of a kind before there is any input.

use super::{AnyJoint, Kind, Signs};
use crate::drawing::Sketch;
use crate::form::Choice;
use crate::text::{Lang, Text};

/// Each input type has one, as `ABOUT`.
pub(crate) struct About {
    pub name: Text,
    pub purpose: Text,
    pub picture: fn(&mut Sketch),
    /// One of them has the kind's own key, and is its example.
    pub tasks: &'static [Task],
    /// How its forces are meant, for the guide.
    #[cfg_attr(not(all(feature = "page", target_arch = "wasm32")), expect(dead_code))]
    pub signs: fn() -> Option<Signs>,
}

/// A job as engineers name it, and a joint that does it and passes.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Task {
    /// As `data-task`.
    pub key: &'static str,
    pub name: Text,
    pub(crate) joint: fn(Lang) -> AnyJoint,
    pub(crate) picture: fn(&mut Sketch),
}

impl Task {
    pub fn all() -> impl Iterator<Item = Self> {
        Kind::ALL.iter().flat_map(|kind| kind.about().tasks).copied()
    }

    pub fn of(key: &str) -> Option<Self> {
        Self::all().find(|task| task.key == key)
    }

    pub fn picture(self) -> Sketch {
        let mut sketch = Sketch::diagram(self.name);
        (self.picture)(&mut sketch);
        sketch
    }
}
