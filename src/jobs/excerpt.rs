//! A position on its way to or from the worker, without the combinations that the other side has already.

use crate::project::{Position, file};
use serde::{Deserialize, Serialize};

/// Beyond so many changed rows, it pays to send the whole table once more.
const ROW_LIMIT: usize = 2000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    position: String,
    /// How many rows at the head and at the tail are those of the base.
    ends: [usize; 2],
}

impl Excerpt {
    /// `None` if it would be long, or would not give the very same position back.
    pub(super) fn of(position: &Position, base: &Position) -> Option<Self> {
        let (mut short, mut ends) = (position.clone(), [0, 0]);
        if let Some(loads) = short.joint.loads_mut() {
            ends = base.joint.loads().map_or(ends, |base| loads.shared_ends(base));
            loads.keep(Some(ends[0]..loads.rows() - ends[1]).filter(|rows| rows.len() <= ROW_LIMIT)?);
        }
        let text = file::write_alone(&short);
        (file::read_alone(&text)? == short).then_some(Self { position: text, ends })
    }

    /// `base` must be the one that it was taken against.
    pub fn restore(&self, base: &Position) -> Option<Position> {
        let mut position = file::read_alone(&self.position)?;
        if self.ends != [0, 0] {
            position.joint.loads_mut()?.surround(base.joint.loads()?, self.ends)?;
        }
        Some(position)
    }
}
