//! Columns that people jot down beside a table.

use crate::import::cells::words::{Heading, Meaning};
use crate::import::{Import, Role};

impl Import {
    /// The columns that are no part of the table. Each lies outside its known columns, and has two of these three
    /// marks: no heading, an empty column before it, and few cells.
    pub(super) fn find_strays(&self) -> Vec<usize> {
        let (grid, header) = (&self.table.grid, &self.table.header);
        let is_named = |heading: &Heading| heading.is_known() || heading.has_force_unit();
        let (Some(first), Some(last)) =
            (header.headings.iter().position(is_named), header.headings.iter().rposition(is_named))
        else {
            return Vec::new();
        };
        let is_gap = |column: usize| header.title(column).is_empty() && self.sample(column).next().is_none();
        let (left, right) = ((0..first).rfind(|&it| is_gap(it)), (last + 1..self.sources.len()).find(|&it| is_gap(it)));
        let rows = || (header.rows.end..grid.height()).filter(|&row| grid.row(row).len() > 0);
        let is_stray = |&column: &usize| {
            let is_free = match self.sources[column].role {
                Role::Duration => header.column(Meaning::Duration).is_some(),
                ref role => *role == Role::Unknown,
            };
            let is_apart = left.is_some_and(|gap| column < gap) || right.is_some_and(|gap| column > gap);
            // In a text, a cell next to the last may have been pushed there by a delimiter too many.
            if !is_free || !is_apart && self.origin.sheet_mark.is_none() {
                return false;
            }
            let (filled, is_unnamed) =
                (rows().filter(|&row| !grid.cell(row, column).is_empty()).count(), header.title(column).is_empty());
            let is_sparse = 2 * filled <= rows().count() || is_unnamed && filled == 1;
            let holds_names = self.sources[column].role == Role::Unknown && !self.holds_numbers(column);
            if is_sparse { is_unnamed || is_apart } else { is_unnamed && is_apart && !holds_names }
        };
        (0..first).chain(last + 1..self.sources.len()).filter(is_stray).collect()
    }

    pub(in crate::import) fn is_stray(&self, column: usize) -> bool {
        self.strays.contains(&column) && self.sources[column].role == Role::Ignored
    }
}
