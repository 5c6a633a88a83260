//! The cells of a text table, whatever separates them.

use super::{numbers, words};
use crate::loads::COMBINATION_LIMIT;
use crate::text::Message;
use csv_core::{ReadFieldResult, ReaderBuilder};
use std::collections::HashSet;

pub use crate::import::workbook::COLUMN_LIMIT;

pub fn too_many_columns() -> Message {
    msg!("Höchstens {} Spalten.", "At most {} columns.", COLUMN_LIMIT)
}

/// Trimmed cells in one string, which keeps a large table small. Empty rows are left out.
#[derive(Default)]
pub struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<usize>,
    /// The line of each row in the file, and its first cell.
    rows: Vec<(usize, usize)>,
    /// Rows that have empty ones before them, and how many.
    gaps: Vec<(usize, usize)>,
    /// Line and column of each cell that follows upon cells merged along their row.
    pub after_spans: HashSet<(usize, usize)>,
    pub width: usize,
    pub delimiter: u8,
}

impl Grid {
    pub fn read(text: &str) -> Result<Self, Message> {
        let text = text
            .trim_start_matches('\u{feff}')
            .trim_end_matches(['\0', '\u{1a}'])
            .replace("\r\n", "\n")
            .replace('\r', "\n");
        let (first, rest) = text.split_once('\n').unwrap_or((&text, ""));
        let grid = match first
            .trim_matches([' ', '"'])
            .to_ascii_lowercase()
            .strip_prefix("sep=")
            .and_then(|it| it.bytes().next())
        {
            Some(delimiter) if delimiter.is_ascii() => Self::split(rest, delimiter, 2, usize::MAX),
            _ => Self::split(&text, delimiter(&text), 1, usize::MAX),
        };
        grid.checked()
    }

    /// From the text of a [`Sheet`](crate::import::workbook::Sheet).
    pub fn of_sheet(text: &str) -> Result<Self, Message> {
        Self::split(text, b'\t', 1, usize::MAX).checked()
    }

    fn checked(self) -> Result<Self, Message> {
        match (self.rows.len(), self.width) {
            (0, _) => Err(msg!("Die Tabelle ist leer.", "The table is empty.")),
            (_, ..=COLUMN_LIMIT) => Ok(self),
            _ => Err(too_many_columns()),
        }
    }

    fn split(text: &str, delimiter: u8, mut line: usize, most_rows: usize) -> Self {
        let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
        let mut grid = Self { delimiter, ..Self::default() };
        let (mut input, mut cell, mut buffer) = (text.as_bytes(), Vec::new(), [0; 256]);
        let (mut row, mut filled, mut next_line) = (None, 0, line);
        while grid.rows.len() < most_rows {
            if cell.is_empty() {
                // A quote counts only at the very start of a cell, so padding must go first.
                let skipped = input
                    .iter()
                    .take_while(|&&byte| byte == b' ' && delimiter != b' ' || byte == b'\n' && row.is_none())
                    .count();
                line += input[..skipped].iter().filter(|&&byte| byte == b'\n').count();
                input = &input[skipped..];
            }
            let (start_line, first) = *row.get_or_insert((line, grid.ends.len()));
            let (result, read, written) = reader.read_field(input, &mut buffer);
            line += input[..read].iter().filter(|&&byte| byte == b'\n').count();
            input = &input[read..];
            cell.extend_from_slice(&buffer[..written]);
            let record_end = match result {
                ReadFieldResult::Field { record_end } => record_end,
                ReadFieldResult::End => break,
                _ => continue,
            };
            let content = String::from_utf8_lossy(&cell);
            let content =
                content.trim_matches(|c: char| c.is_whitespace() || ['\0', '\u{200b}', '\u{feff}'].contains(&c));
            grid.text.push_str(content);
            grid.ends.push(grid.text.len());
            if !content.is_empty() {
                filled = grid.ends.len() - first;
            }
            cell.clear();
            if record_end {
                grid.ends.truncate(first + filled);
                if filled > 0 {
                    grid.gaps.extend((start_line > next_line).then(|| (grid.rows.len(), start_line - next_line)));
                    grid.rows.push((start_line, first));
                    next_line = line;
                }
                (grid.width, row, filled) = (grid.width.max(filled), None, 0);
            }
        }
        grid
    }

    /// Without rows yet, for those of the others.
    pub fn like<'a>(others: impl Iterator<Item = &'a Self>) -> Self {
        let delimiter = others.map(|it| it.delimiter).reduce(|a, b| if a == b { a } else { b'\t' });
        Self { delimiter: delimiter.unwrap_or(b'\t'), ..Self::default() }
    }

    /// Without its rows, for the same rows with other cells.
    pub fn blank(&self) -> Self {
        Self { gaps: self.gaps.clone(), delimiter: self.delimiter, ..Self::default() }
    }

    pub fn push_row<'a>(&mut self, line: usize, cells: impl Iterator<Item = &'a str>) {
        let (first, mut filled) = (self.ends.len(), 0);
        for (i, cell) in cells.enumerate() {
            self.text.push_str(cell);
            self.ends.push(self.text.len());
            filled = if cell.is_empty() { filled } else { i + 1 };
        }
        self.ends.truncate(first + filled);
        self.rows.push((line, first));
        self.width = self.width.max(filled);
    }

    /// Puts back the empty rows that stood before each row from `first` on. More than a table can have are of no use.
    pub fn restore_empty_rows(&mut self, first: usize) {
        let (mut rows, mut room) = (Vec::new(), COMBINATION_LIMIT);
        let mut gaps = std::mem::take(&mut self.gaps).into_iter().filter(|gap| gap.0 >= first).peekable();
        for (row, &(line, cell)) in self.rows.iter().enumerate() {
            let count = gaps.next_if(|gap| gap.0 == row).map_or(0, |gap| gap.1.min(room));
            rows.extend((line - count..=line).map(|line| (line, cell)));
            room -= count;
        }
        self.rows = rows;
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows.get(row).map_or(0, |row| row.0)
    }

    /// Up to the last cell that is not empty.
    pub fn row(&self, row: usize) -> impl ExactSizeIterator<Item = &str> + Clone {
        let first = |row: usize| self.rows.get(row).map_or(self.ends.len(), |row| row.1);
        (first(row)..first(row + 1))
            .map(|cell| &self.text[cell.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[cell]])
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.row(row).nth(column).unwrap_or_default()
    }
}

/// The one that cuts the first rows into the most numbers and known words. A comma is also a
/// decimal mark, so it loses where it leaves tabs or semicolons inside the cells, and in a tie.
fn delimiter(text: &str) -> u8 {
    let start = &text[..(0..=text.len().min(20_000)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)];
    let score = |delimiter: u8| {
        let grid = Grid::split(start, delimiter, 1, 80);
        let cells = (0..grid.height()).flat_map(|row| grid.row(row)).filter(|cell| !cell.is_empty());
        let is_known = |cell: &str| {
            numbers::is_number(cell)
                || words::duration(cell).is_some()
                || cell.matches(',').count() < 3 && words::Heading::read(cell).is_known()
        };
        let points = cells
            .clone()
            .map(|cell| if cell.contains(['\t', ';']) { -1.0 } else { f64::from(u8::from(is_known(cell))) });
        points.sum::<f64>() / cells.count().max(1) as f64
    };
    let scored = [b'\t', b';', b','].map(|delimiter| (score(delimiter), delimiter));
    scored.into_iter().reduce(|best, it| if it.0 > best.0 { it } else { best }).map_or(b'\t', |best| best.1)
}
