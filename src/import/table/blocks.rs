//! The blocks of one or several files, each under a header of its own, as one grid under one header.

use super::header::{Header, is_text};
use super::layouts::ExportLayout;
use super::margins;
use super::piece::Piece;
use super::recognition::recognise;
use crate::import::cells::grid::{COLUMN_LIMIT, Grid, too_many_columns};
use crate::import::cells::labels::Label;
use crate::import::cells::naming::quoted;
use crate::import::cells::{numbers, words};
use crate::import::workbook::UNCALCULATED;
use crate::text::Message;
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

/// The cells of a file, or of a sheet in it.
pub struct Page {
    pub file: String,
    pub sheet: String,
    pub grid: Grid,
}

#[derive(Default)]
pub struct Table {
    pub grid: Grid,
    pub header: Header,
    /// None for one table of the user's own under one header.
    pub blocks: Vec<Block>,
    pub layout: Option<&'static ExportLayout>,
    /// Where there are several pages: the name of each, and what has been added to its line numbers.
    pub pages: Vec<(String, usize)>,
    /// What was passed over.
    pub remarks: Vec<Message>,
}

pub struct Block {
    pub lines: RangeInclusive<usize>,
    /// Where each of its own columns stands in the joined grid.
    pub columns: Vec<usize>,
    pub label: Label,
}

impl Page {
    fn name(&self) -> String {
        if self.sheet.is_empty() { self.file.clone() } else { format!("{}, {}", self.file, self.sheet) }
    }

    fn pieces(&self, remarks: &mut Vec<Message>) -> Result<(Option<&'static ExportLayout>, Vec<Piece<'_>>), Message> {
        let grid = &self.grid;
        if let Some((layout, header)) = recognise(grid) {
            check_title(grid, &header, remarks)?;
            return Ok((Some(layout), layout.pieces(grid, header, [&self.sheet, &self.file], remarks)));
        }
        let main = Header::find(grid);
        let headers = if main.is_absent() { Vec::new() } else { header_rows(grid, &main) };
        let repeats = |row: usize| main.rows.clone().any(|own| grid.row(own).eq(grid.row(row)));
        let pieces = if headers.iter().all(|rows| rows.start >= main.rows.start && rows.clone().all(repeats)) {
            let rows = main.rows.end..grid.height();
            vec![Piece::new(grid, main.into(), rows)]
        } else {
            let piece = |(i, rows): (usize, &Range<usize>)| {
                let header = Header::of(grid, rows.clone(), if i == 0 { 0 } else { rows.start });
                Piece::new(grid, header.into(), rows.end..headers.get(i + 1).map_or(grid.height(), |next| next.start))
            };
            headers.iter().enumerate().map(piece).collect()
        };
        check_title(grid, &pieces[0].header, remarks)?;
        Ok((None, pieces))
    }
}

impl Table {
    pub fn of(mut pages: Vec<Page>) -> Result<Self, Message> {
        let (mut table, mut pieces, mut offset) = (Self::default(), Vec::<Piece>::new(), 0);
        let cleared: Vec<_> = pages.iter_mut().map(|page| margins::clear_header(&mut page.grid)).collect();
        for (page, mut remarks) in pages.iter().zip(cleared) {
            let named = |reason| if pages.len() > 1 { join!("{}: {}", quoted(&page.name()), reason) } else { reason };
            let (layout, own) = page.pieces(&mut remarks).map_err(named)?;
            let is_headless = own.first().is_none_or(|piece| piece.header.is_absent());
            if pages.len() > 1 && (is_headless || !pieces.is_empty() && layout != table.layout) {
                return Err(named(msg!(
                    "Mehrere Tabellen brauchen je eine Kopfzeile und müssen aus demselben Programm stammen.",
                    "Several tables each need a header, and must come from the same program."
                )));
            }
            table.layout = layout;
            table.remarks.extend(remarks.into_iter().map(named));
            table.pages.extend((pages.len() > 1).then(|| (page.name(), offset)));
            pieces.extend(own.into_iter().map(|piece| Piece { offset, ..piece }));
            offset += page.grid.line(page.grid.height() - 1);
        }
        if let ([piece], None) = (&pieces[..], table.layout) {
            table.header = Header::clone(&piece.header);
            table.grid = pages.swap_remove(0).grid;
        } else {
            table.join(&pieces)?;
        }
        Ok(table)
    }

    fn join(&mut self, pieces: &[Piece]) -> Result<(), Message> {
        let Some(first) = pieces.first() else { return Err(msg!("Die Tabelle ist leer.", "The table is empty.")) };
        let mut header = Header { headings: Vec::new(), titles: Vec::new(), ..Header::clone(&first.header) };
        let mut places: Vec<Vec<usize>> = Vec::new();
        for (i, piece) in pieces.iter().enumerate() {
            let before = i.checked_sub(1).map(|i| (&pieces[i], places[i].clone()));
            let is_new_page = before.as_ref().is_some_and(|it| it.0.offset != piece.offset);
            let units = &piece.header.title_units;
            if *units != header.title_units && (is_new_page || !units.is_empty()) {
                return Err(msg!(
                    "Die Titel der Tabellen nennen verschiedene Einheiten.",
                    "The titles of the tables name different units."
                ));
            }
            places.push(match before.filter(|it| Rc::ptr_eq(&it.0.header, &piece.header)) {
                Some((_, columns)) => columns,
                None => header.take_in(&piece.header).ok_or_else(too_many_columns)?,
            });
        }
        header.width = header.headings.len();
        let mut joined = Grid::like(pieces.iter().map(|piece| piece.grid));
        (0..header.rows.end).for_each(|row| joined.push_row(first.grid.line(row), first.grid.row(row)));
        for (Piece { grid, header: own, rows, label, offset }, columns) in pieces.iter().zip(places) {
            for row in rows.clone().filter(|&row| !own.rows.clone().any(|head| grid.row(head).eq(grid.row(row)))) {
                let mut cells = vec![""; header.width];
                columns.iter().zip(grid.row(row)).for_each(|(&column, cell)| cells[column] = cell);
                // What lies beyond its own header stays beyond the joined one.
                joined.push_row(offset + grid.line(row), cells.into_iter().chain(grid.row(row).skip(columns.len())));
            }
            if !rows.is_empty() {
                let lines = offset + grid.line(rows.start)..=offset + grid.line(rows.end - 1);
                self.blocks.push(Block { lines, columns, label: label.clone() });
            }
        }
        if joined.width > COLUMN_LIMIT {
            return Err(too_many_columns());
        }
        joined.width = joined.width.max(header.width);
        header.pad_to(joined.width);
        (self.grid, self.header) = (joined, header);
        Ok(())
    }

    pub fn block_of(&self, row: usize) -> Option<&Block> {
        self.blocks.get(self.blocks.partition_point(|block| *block.lines.end() < self.grid.line(row)))
    }

    /// Lines of the joined grid, as their own page counts them.
    pub fn lines(&self, lines: RangeInclusive<usize>) -> Message {
        let page = self.pages.iter().rfind(|page| page.1 < *lines.start());
        let [first, last] = [lines.start(), lines.end()].map(|line| line - page.map_or(0, |page| page.1));
        let numbers = if first == last { first.into() } else { join!("{}–{}", first, last) };
        match page {
            Some((name, _)) => msg!("{} von „{}“", "{} of “{}”", numbers, quoted(name)),
            None => numbers,
        }
    }

    pub fn line_of(&self, row: usize) -> Message {
        self.lines(self.grid.line(row)..=self.grid.line(row))
    }
}

/// All that stands above the header is taken for a title. A combination among it must not get lost.
fn check_title(grid: &Grid, header: &Header, remarks: &mut Vec<Message>) -> Result<(), Message> {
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
        if grid.row(row).any(|cell| cell == UNCALCULATED) {
            remarks.push(msg!(
                "Zeile {} über der Kopfzeile hat eine Formel ohne Ergebnis. Nennt sie Einheiten, so sind diese nicht gelesen.",
                "Row {} above the header has a formula without a result. If it names units, those are not read.",
                grid.line(row)
            ));
        } else if under_forces > 0 && grid.row(row).len() == header.width {
            remarks.push(msg!(
                "Zeile {} steht über der Kopfzeile und ist als Titel übersprungen.",
                "Row {} stands above the header and is skipped as a title.",
                grid.line(row)
            ));
        }
    }
    Ok(())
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
