//! Load tables from spreadsheets and frame programs: one reader for files, pasted cells and the command line.
//!
//! `grid` finds the cells, `header` and `blocks` their meaning, `proposal` and `paste` what each column becomes,
//! and `rows` reads them. Where a guess could change a force, the reader stops and names row and column.

mod blocks;
mod grid;
mod header;
mod links;
mod numbers;
mod paste;
mod preview;
mod proposal;
mod rows;
mod sections;
mod selection;
mod units;
mod words;

pub use numbers::DecimalMark;
pub use paste::is_several_cells;
pub use rows::Imported;

use super::Position;
use crate::form::choices;
use crate::loads::{Cell, Column};
use crate::standards::duration::Duration;
use crate::text::Message;
use blocks::{Block, Table};
use grid::Grid;
use header::Header;
use std::sync::Arc;
use units::Scale;

/// What a column of the table becomes.
#[derive(Clone, Debug, PartialEq)]
enum Role {
    /// Nobody has said yet.
    Unknown,
    Ignored,
    Name,
    Duration,
    KMod,
    Accidental,
    Enabled,
    Member,
    /// By its index in the joint's columns.
    Force(usize),
    /// By its index in the joint's takeovers.
    Field(usize),
}

#[derive(Clone, Debug, PartialEq)]
struct Source {
    role: Role,
    /// `Err` holds a unit as it was written, which is not known.
    unit: Result<Option<Scale>, String>,
    flipped: bool,
}

choices! {
    pub enum Placement {
        Replace = "replace", t!("Alle Kombinationen ersetzen", "Replace all combinations");
        Append = "append", t!("Anhängen", "Append");
        Overwrite = "overwrite", t!("Vorhandene Zeilen überschreiben", "Overwrite existing rows");
    }
}

/// A table on its way into a position, with all that the user can still change about it.
#[derive(Clone)]
pub struct Import {
    position: Position,
    columns: Vec<Column>,
    grid: Arc<Grid>,
    header: Arc<Header>,
    blocks: Arc<[Block]>,
    /// What was passed over before any choice was made.
    remarks: Vec<Message>,
    is_pasted: bool,
    sources: Vec<Source>,
    /// The members that the table lists.
    members: Vec<String>,
    /// The row of the load table at which overwriting starts.
    first_row: usize,
    pub placement: Placement,
    pub member: Option<String>,
    /// For a table that has no such column.
    pub duration: Option<Duration>,
    /// Settles numbers such as 1.234.
    pub decimal_mark: Option<DecimalMark>,
    pub take_sections: bool,
}

/// Enough of a cell to find it by.
fn quoted(cell: &str) -> String {
    cell.chars().take(40).collect()
}

impl Import {
    pub fn from_file(bytes: &[u8], position: &Position) -> Result<Self, Message> {
        super::file::check_size(bytes.len())?;
        if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return Err(msg!(
                "Das ist eine Arbeitsmappe. Speichern Sie das Blatt als CSV oder kopieren Sie die Zellen.",
                "This is a workbook. Save the sheet as CSV, or copy its cells."
            ));
        }
        Self::new(&super::encoding::decode(bytes), position, false)
    }

    /// Cells pasted at `path`. Without a header, they fill the table from that cell on.
    pub fn from_paste(text: &str, position: &Position, path: &str) -> Result<Self, Message> {
        super::file::check_size(text.len())?;
        let cell = Cell::parse(path);
        let mut import = Self::new(text, position, cell.is_some_and(|cell| paste::takes_words(cell.key)))?;
        (import.first_row, import.is_pasted) = (cell.map_or(0, |cell| cell.row), true);
        if import.header.is_absent() {
            import.place_at(cell);
        }
        Ok(import)
    }

    /// With `takes_words`, a single column without numbers has no header.
    fn new(text: &str, position: &Position, takes_words: bool) -> Result<Self, Message> {
        if position.joint.loads().is_none() {
            return Err(msg!(
                "Die Position „{}“ hat keine Lastkombinationen.",
                "The position “{}” has no load combinations.",
                position.title()
            ));
        }
        let grid = Grid::read(text)?;
        let is_words =
            takes_words && grid.width == 1 && !(0..grid.height()).any(|row| numbers::is_number(grid.cell(row, 0)));
        let table = match is_words {
            true => Table { header: Header::absent(&grid), grid, blocks: Vec::new() },
            false => Table::of(grid)?,
        };
        let mut remarks = Vec::new();
        table.check_title(&mut remarks)?;
        let Table { mut grid, header, blocks } = table;
        grid.restore_empty_rows(if header.is_absent() { 0 } else { header.rows.end + 1 });
        let mut import = Self {
            position: position.clone(),
            columns: position.joint.columns(),
            sources: Vec::new(),
            members: Vec::new(),
            grid: grid.into(),
            header: header.into(),
            blocks: blocks.into(),
            remarks,
            is_pasted: false,
            first_row: 0,
            placement: Placement::Replace,
            member: None,
            duration: None,
            decimal_mark: None,
            take_sections: false,
        };
        import.propose();
        Ok(import)
    }

    /// Turns round the sign of the column that fills the force with this key, such as `strut`.
    pub fn flip(&mut self, key: &str) -> Result<(), Message> {
        let column = self
            .columns
            .iter()
            .position(|column| column.key == key)
            .and_then(|force| self.source_of(&Role::Force(force)));
        let column = column
            .ok_or_else(|| msg!("Keine Spalte liefert die Kraft „{}“.", "No column gives the force “{}”.", key))?;
        self.sources[column].flipped ^= true;
        Ok(())
    }

    fn source_of(&self, role: &Role) -> Option<usize> {
        self.sources.iter().position(|source| source.role == *role)
    }

    /// Whether only its place says which combination a row overwrites. No row may then be skipped, not even an empty one.
    fn goes_by_place(&self) -> bool {
        let is_labelled = [Role::Name, Role::Member].iter().any(|role| self.source_of(role).is_some());
        self.placement == Placement::Overwrite && (self.header.is_absent() || !is_labelled)
    }

    /// The blocks whose header lacks this column.
    fn blocks_without(&self, column: usize) -> impl Iterator<Item = &Block> {
        self.blocks.iter().filter(move |block| !block.columns.contains(&column))
    }

    fn block_lacks(&self, row: usize, column: usize) -> bool {
        let block = self.blocks.partition_point(|block| *block.lines.end() < self.grid.line(row));
        self.blocks.get(block).is_some_and(|block| !block.columns.contains(&column))
    }

    /// As a spreadsheet letters it, with its heading.
    fn column_name(&self, column: usize) -> Message {
        let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
        let letters: String =
            (column >= 26).then(|| letter(column / 26 - 1)).into_iter().chain([letter(column)]).collect();
        match self.header.title(column) {
            "" => msg!("Spalte {}", "column {}", letters),
            title => msg!("Spalte {} „{}“", "column {} “{}”", letters, title),
        }
    }

    fn at(&self, row: usize, column: usize, reason: Message) -> Message {
        msg!("Zeile {}, {}: {}", "Row {}, {}: {}", self.grid.line(row), self.column_name(column), reason)
    }
}
