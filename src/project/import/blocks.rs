//! A table of several blocks, each under a header of its own, as one grid under one header.

use super::grid::{COLUMN_LIMIT, Grid, too_many_columns};
use super::header::{Header, is_text};
use super::{numbers, words};
use crate::text::Message;
use std::ops::{Range, RangeInclusive};

pub struct Table {
    pub grid: Grid,
    pub header: Header,
    /// None, unless their headers differ.
    pub blocks: Vec<Block>,
}

pub struct Block {
    pub lines: RangeInclusive<usize>,
    /// Where each of its own columns stands in the joined grid.
    pub columns: Vec<usize>,
}

impl Table {
    pub fn of(grid: Grid) -> Result<Self, Message> {
        let main = Header::find(&grid);
        let headers = if main.is_absent() { Vec::new() } else { header_rows(&grid, &main) };
        let repeats = |row: usize| main.rows.clone().any(|own| grid.row(own).eq(grid.row(row)));
        match headers.iter().all(|rows| rows.start >= main.rows.start && rows.clone().all(repeats)) {
            true => Ok(Self { grid, header: main, blocks: Vec::new() }),
            false => join(&grid, &headers),
        }
    }

    /// All that stands above the header is taken for a title. A combination among it must not get lost.
    pub fn check_title(&self, remarks: &mut Vec<Message>) -> Result<(), Message> {
        let Self { grid, header, .. } = self;
        for row in 0..header.rows.start {
            let numbers = grid.row(row).filter(|cell| numbers::is_number(cell)).count();
            let under_forces = header.forces().filter(|&column| numbers::is_number(grid.cell(row, column))).count();
            let has_duration = grid.row(row).any(|cell| words::duration(cell).is_some());
            if numbers > 0 && has_duration || under_forces > 1 || under_forces == 1 && grid.width == 1 {
                return Err(msg!(
                    "Zeile {} sieht aus wie eine Kombination, steht aber über der Kopfzeile (Zeile {}). Setzen Sie die Kopfzeile darüber, oder löschen Sie die Zeile.",
                    "Row {} looks like a combination, but stands above the header (row {}). Put the header above it, or delete the row.",
                    grid.line(row),
                    grid.line(header.rows.start)
                ));
            }
            if under_forces > 0 && grid.row(row).len() == header.width {
                remarks.push(msg!(
                    "Zeile {} steht über der Kopfzeile und ist als Titel übersprungen.",
                    "Row {} stands above the header and is skipped as a title.",
                    grid.line(row)
                ));
            }
        }
        Ok(())
    }
}

/// The rows of `main`, and of every other header that names a force and has a number below it.
fn header_rows(grid: &Grid, main: &Header) -> Vec<Range<usize>> {
    let texts: Vec<usize> = (0..grid.height()).filter(|&row| is_text(grid, row)).collect();
    let header = |run: Range<usize>| {
        if run.contains(&main.rows.start) {
            return Some(main.rows.clone());
        }
        // A caption such as "Wind" stands alone above a longer row.
        let fits = |row: usize| grid.row(row).filter(|it| !it.is_empty()).count() > 1 || grid.row(run.end).len() == 1;
        let header = run.clone().any(fits).then(|| Header::among(grid, run.clone()))?;
        let has_force = header.forces().any(|column| numbers::is_number(grid.cell(run.end, column)));
        has_force.then_some(header.rows)
    };
    texts.chunk_by(|a, b| a + 1 == *b).filter_map(|run| header(run[0]..run[0] + run.len())).collect()
}

fn join(grid: &Grid, headers: &[Range<usize>]) -> Result<Table, Message> {
    let mut header = Header::of(grid, headers[0].clone(), 0);
    (header.headings, header.titles) = (Vec::new(), Vec::new());
    let mut placed = Vec::new();
    for (i, rows) in headers.iter().enumerate() {
        let own = Header::of(grid, rows.clone(), rows.start);
        let columns = header.take_in(&own).ok_or_else(too_many_columns)?;
        placed.push((rows.end..headers.get(i + 1).map_or(grid.height(), |next| next.start), columns));
    }
    header.width = header.headings.len();
    let mut joined = Grid::like(grid);
    (0..header.rows.end).for_each(|row| joined.push_row(grid.line(row), grid.row(row)));
    for (rows, columns) in &placed {
        for row in rows.clone() {
            let mut cells = vec![""; header.width];
            columns.iter().zip(grid.row(row)).for_each(|(&column, cell)| cells[column] = cell);
            // What lies beyond its own header stays beyond the joined one.
            joined.push_row(grid.line(row), cells.into_iter().chain(grid.row(row).skip(columns.len())));
        }
    }
    if joined.width > COLUMN_LIMIT {
        return Err(too_many_columns());
    }
    joined.width = joined.width.max(header.width);
    header.pad_to(joined.width);
    let blocks = placed.into_iter().filter(|(rows, _)| !rows.is_empty());
    let blocks =
        blocks.map(|(rows, columns)| Block { lines: grid.line(rows.start)..=grid.line(rows.end - 1), columns });
    Ok(Table { blocks: blocks.collect(), grid: joined, header })
}
