//! Finds the header among title rows, and joins its rows into one heading for each column.

use crate::import::cells::grid::{COLUMN_LIMIT, Grid};
use crate::import::cells::numbers::{is_number, is_spreadsheet_error};
use crate::import::cells::units::{self, Scale};
use crate::import::cells::words::{self, Heading, Meaning};
use std::ops::Range;

/// A header further down than this is not looked for.
pub const ROWS_SEARCHED: usize = 60;

#[derive(Clone, Default)]
pub struct Header {
    pub rows: Range<usize>,
    pub headings: Vec<Heading>,
    pub titles: Vec<String>,
    /// How many columns it reaches over.
    pub width: usize,
    /// Units that the title rows name, as in "Forces in N".
    pub title_units: Vec<Scale>,
}

pub fn is_text(grid: &Grid, row: usize) -> bool {
    !grid.row(row).any(|cell| is_number(cell) || is_spreadsheet_error(cell))
        && !grid.row(row).any(|cell| words::duration(cell).is_some())
}

impl Header {
    pub fn find(grid: &Grid) -> Self {
        Self::among(grid, 0..grid.height().min(ROWS_SEARCHED))
    }

    pub fn absent(grid: &Grid) -> Self {
        Self::of(grid, 0..0, 0)
    }

    pub fn among(grid: &Grid, searched: Range<usize>) -> Self {
        let (is_text, top) = (|row: usize| is_text(grid, row), searched.start);
        let known = |row: usize| grid.row(row).filter(|cell| Heading::read(cell).is_known()).count();
        let best = searched.clone().filter(|&row| is_text(row) && known(row) > 0).rev().max_by_key(|&row| known(row));
        // Words that are not known still make a header, for the user to explain.
        let Some(best) = best.or(searched.take_while(|&row| is_text(row)).last()) else {
            return Self::absent(grid);
        };
        let continues = |row: usize| {
            is_text(row)
                && (is_unit_row(grid, row) || 2 * known(row) >= grid.row(row).filter(|it| !it.is_empty()).count())
        };
        let end = (best + 1..grid.height()).take(2).take_while(|&row| continues(row)).last().unwrap_or(best) + 1;
        // A row with its only text in the first cell is a title, and one with a colon is a remark.
        let is_group = |row: usize| {
            grid.row(row).len() > 1
                && is_text(row)
                && !grid.row(row).any(|cell| cell.ends_with(':'))
                && grid.line(row) + 1 == grid.line(row + 1)
        };
        let has_two = end - best > 1 && !is_unit_row(grid, best + 1);
        Self::of(grid, best - usize::from(!has_two && best > top && is_group(best - 1))..end, top)
    }

    /// Its title starts at the row `top`.
    pub fn of(grid: &Grid, rows: Range<usize>, top: usize) -> Self {
        let unit_row = rows.clone().skip(1).find(|&row| is_unit_row(grid, row));
        let mut naming = rows.clone().filter(|&row| Some(row) != unit_row).rev();
        let (lower, upper) = (naming.next(), naming.next());
        let cell = |row: Option<usize>, column: usize| row.map_or("", |row| grid.cell(row, column));
        let (mut headings, mut titles, mut group) = (Vec::new(), Vec::new(), "");
        for column in 0..grid.width {
            let (above, own, unit) = (cell(upper, column), cell(lower, column), cell(unit_row, column));
            // A group title spans the empty cells to its right, or those that it is merged with.
            let is_over = upper.is_some_and(|row| grid.after_spans.contains(&(grid.line(row), column)));
            group = if above.is_empty() && !is_over { group } else { above };
            let mut heading = joined(Heading::read(own), own.is_empty(), Heading::read(group), !above.is_empty());
            let below = units::split(&format!("[{}]", unit.trim_matches(['[', ']', '(', ')']))).1;
            if below != Ok(None) {
                heading.unit = match (units::split(own).1, below) {
                    (Ok(Some(first)), Ok(Some(second))) if first != second => {
                        Err(format!("{} / {}", first.name, second.name))
                    }
                    (_, below) => below,
                };
                heading = heading.reconciled();
            }
            headings.push(heading);
            titles.push(
                [above, own, unit]
                    .iter()
                    .flat_map(|text| text.split_whitespace())
                    .collect::<Vec<_>>()
                    .join(" ")
                    .chars()
                    .take(60)
                    .collect(),
            );
        }
        let title_units = (top..rows.start).flat_map(|row| grid.row(row)).flat_map(units_named).collect();
        let width = rows.clone().map(|row| grid.row(row).len()).max().unwrap_or(usize::MAX);
        Self { rows, headings, titles, width, title_units }
    }

    /// Adds those columns of another block's header that are new, and says where each of its columns stands.
    /// `None` if that makes too many.
    pub fn take_in(&mut self, other: &Self) -> Option<Vec<usize>> {
        let mut places = Vec::new();
        for (heading, title) in other.headings.iter().zip(&other.titles).take(other.width) {
            let means_the_same = |own: &Heading| {
                (own.part, own.meaning, &own.unit, own.doubtful)
                    == (heading.part, heading.meaning, &heading.unit, heading.doubtful)
            };
            let mut free =
                (0..self.headings.len()).filter(|i| !places.contains(i) && means_the_same(&self.headings[*i]));
            let twin = free.clone().find(|&i| self.titles[i] == *title).or(free.next().filter(|_| heading.is_known()));
            places.push(twin.unwrap_or(self.headings.len()));
            if twin.is_none() {
                self.headings.push(heading.clone());
                self.titles.push(title.clone());
            }
        }
        (self.headings.len() <= COLUMN_LIMIT).then_some(places)
    }

    /// Gives the columns beyond its reach a blank heading.
    pub fn pad_to(&mut self, columns: usize) {
        self.headings.resize(columns, Heading::read(""));
    }

    /// The columns that it says hold forces.
    pub fn forces(&self) -> impl Iterator<Item = usize> {
        (0..self.headings.len().min(self.width)).filter(|&i| self.headings[i].is_force())
    }

    /// The first column that surely has this meaning.
    pub fn column(&self, meaning: Meaning) -> Option<usize> {
        self.headings.iter().position(|it| it.meaning == Some(meaning) && !it.doubtful)
    }

    pub fn is_absent(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn title(&self, column: usize) -> &str {
        self.titles.get(column).map_or("", String::as_str)
    }
}

/// `directly` says that the group title stands right above, and does not merely span this far.
fn joined(own: Heading, is_blank: bool, group: Heading, directly: bool) -> Heading {
    if directly && (is_blank || own.meaning == Some(Meaning::Number) && group.is_known()) {
        return group;
    }
    let is_measured = !is_blank && !matches!(own.meaning, Some(Meaning::Name | Meaning::Duration | Meaning::KMod));
    Heading {
        part: own.part.or(group.part.filter(|_| is_measured && !group.doubtful)),
        meaning: own.meaning.or(group.meaning.filter(|_| directly)),
        unit: if own.unit == Ok(None) && is_measured { group.unit } else { own.unit },
        ..own
    }
}

/// A row of N alone is taken for symbols.
pub fn is_unit_row(grid: &Grid, row: usize) -> bool {
    let mut cells = grid.row(row).filter(|cell| !["", "-", "–"].contains(cell));
    let is_unit = |cell: &str| cell.starts_with(['[', '(']) || units::named(cell).is_some();
    let is_surely_unit = |cell: &str| cell == "Text" || cell.len() > 1 && is_unit(cell);
    (cells.clone().all(|cell| cell == "m") || cells.clone().any(is_surely_unit))
        && cells.all(|cell| is_unit(cell) || !Heading::read(cell).is_known())
}

pub fn units_named(title: &str) -> Vec<Scale> {
    let words: Vec<&str> = title.split([' ', ',', ';', ':', '[', ']', '(', ')']).take(100).collect();
    let announced = |i: usize| {
        words[i].len() > 1
            || title.contains("[N]")
            || i > 0
                && ["in", "Einheit", "Einheiten", "units", "Units"]
                    .contains(&words[i - 1 - usize::from(i > 1 && words[i - 1].is_empty())])
    };
    (0..words.len())
        .filter(|&i| announced(i))
        .filter_map(|i| units::SCALES.iter().copied().find(|scale| scale.name == words[i]))
        .collect()
}
