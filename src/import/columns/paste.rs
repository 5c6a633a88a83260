//! Where pasted cells without a header go: into the load table's columns, from the cell with the focus on.

use crate::import::cells::words;
use crate::import::{Import, Placement, Role};
use crate::loads::Cell;

/// The load table's columns to the right of the forces.
const AFTER_FORCES: [(&str, Role); 3] =
    [("duration", Role::Duration), ("k_mod", Role::KMod), ("accidental", Role::Accidental)];

/// Whether a pasted text is more than one cell, blank ones before it included.
pub fn is_several_cells(text: &str) -> bool {
    text.trim_end().contains(['\t', '\n', '\r'])
}

/// Whether the cells of this column hold words, so that pasted words need not be a header.
pub(in crate::import) fn takes_words(key: &str) -> bool {
    ["enabled", "name", "duration", "accidental"].contains(&key)
}

impl Import {
    /// `cell` is `None` where no cell has the focus.
    pub(in crate::import) fn place_at(&mut self, cell: Option<Cell>) {
        let key = cell.map_or("", |cell| cell.key);
        match AFTER_FORCES.iter().position(|it| it.0 == key) {
            Some(first) => {
                let mut roles = AFTER_FORCES[first..].iter().map(|it| it.1.clone());
                self.sources.iter_mut().for_each(|source| source.role = roles.next().unwrap_or(Role::Unknown));
            }
            None => self.place_forces(key),
        }
        let has = |role| self.source_of(&role).is_some();
        let has_force = self.sources.iter().any(|source| matches!(source.role, Role::Force(_)));
        let is_whole_table = self.first_row == 0 && has_force && (has(Role::Duration) || has(Role::Name));
        self.placement = if is_whole_table { Placement::Replace } else { Placement::Overwrite };
    }

    fn place_forces(&mut self, key: &str) {
        let focus = self.columns.iter().position(|column| column.key == key);
        let targets: Vec<usize> =
            (focus.unwrap_or(0)..self.columns.len()).filter(|&i| !self.columns[i].hidden).collect();
        let is_alone = self.sources.len() == 1;
        let has_flags = key == "enabled" && (is_alone || self.sample(0).all(|cell| words::yes_or_no(cell).is_some()));
        if has_flags {
            self.sources[0].role = Role::Enabled;
        } else if is_alone && !key.is_empty() {
            self.sources[0].role = focus.map_or(Role::Name, Role::Force);
        }
        self.place_after_duration(targets.len());
        let (mut numeric, duration) = (self.unplaced_numbers(), self.source_of(&Role::Duration));
        let name_column = usize::from(has_flags);
        if focus.is_none() && numeric.first() == Some(&name_column) {
            if numeric.len() == targets.len() + 1 {
                self.sources[numeric.remove(0)].role =
                    if self.source_of(&Role::Name).is_some() { Role::Ignored } else { Role::Name };
            } else if !key.is_empty() && (numeric.len() != targets.len() || duration.is_none()) {
                // At the name, a number may be a name or the first force. The user must say which.
                return;
            }
        }
        let (Some(&first), Some(&last)) = (numeric.first(), numeric.last()) else { return };
        let is_complete = numeric.len() == targets.len();
        let name = self.source_of(&Role::Name).filter(|&name| name < first);
        let start = match (name, focus) {
            (Some(name), _) if focus.is_none() || is_complete || duration.is_some() => name + 1,
            (_, Some(_)) => 0,
            _ if key.is_empty() => first,
            _ => name_column + 1,
        };
        // A blank or spoilt column stands for a force too, so that those behind it keep their places.
        let has_mere_spacers = is_complete && (focus.is_none() || name.is_some());
        let places =
            if has_mere_spacers { numeric } else { (start..=last).filter(|&it| Some(it) != duration).collect() };
        if places.len() <= targets.len() {
            for (column, target) in places.into_iter().zip(targets) {
                self.sources[column].role = Role::Force(target);
            }
        }
    }

    /// Forces before the duration are in the load table's own order, and so is what follows it.
    fn place_after_duration(&mut self, forces: usize) {
        let (Some(duration), numeric) = (self.source_of(&Role::Duration), self.unplaced_numbers()) else { return };
        if numeric.first().is_some_and(|&first| first < duration) {
            for (source, (_, role)) in self.sources[duration..].iter_mut().zip(AFTER_FORCES) {
                if matches!(source.role, Role::Unknown | Role::Ignored) {
                    source.role = role;
                }
            }
        } else if let Some(&last) = numeric.last().filter(|_| numeric.len() > forces) {
            self.sources[last].role = Role::KMod;
        }
    }

    fn unplaced_numbers(&self) -> Vec<usize> {
        (0..self.sources.len()).filter(|&i| self.sources[i].role == Role::Unknown && self.holds_numbers(i)).collect()
    }
}
