//! Load tables from spreadsheets and frame programs: one reader for files, pasted cells and the command line.
//!
//! Each module imports only from those above it. Where a guess could change a force, the reader stops and names row and
//! column.

pub mod workbook;

mod cells;

mod table;

mod columns;

mod rows;

mod choices;

mod reading;

mod changes;

pub use cells::numbers::DecimalMark;
pub use choices::intake::{Intake, TableFile};
pub use columns::paste::is_several_cells;
pub use reading::Imported;

use crate::form::choices;
use crate::loads::source::{Feed, NamedDuration};
use crate::loads::{Bar, Cell, Column, Treatment};
use crate::project::{Position, file};
use crate::standards::actions::Action;
use crate::standards::duration::Duration;
use crate::text::Message;
use cells::grid::Grid;
use cells::naming::letters;
use cells::numbers;
use cells::units::Scale;
use columns::paste;
use rows::records::Survey;
use std::sync::Arc;
use table::blocks::{Block, Page, Table};
use table::header::Header;

/// What a column of the table becomes.
#[derive(Clone, Debug, PartialEq)]
enum Role {
    /// Nobody has said yet.
    Unknown,
    Ignored,
    /// A force that the first part of the joint has no place for, and that nobody has agreed to leave out.
    Spare,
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

#[derive(Clone, Debug)]
struct NamedAction {
    /// As in a `NamedDuration`.
    of: String,
    action: Action,
    group: Option<String>,
}

/// How the cells were got out of their files.
#[derive(Clone, Default)]
struct Origin {
    sheets: Vec<String>,
    encoding: String,
    /// For a workbook: what its text cells say about the decimal mark. Its numbers say nothing.
    sheet_mark: Option<Option<DecimalMark>>,
    /// The combinations that another sheet lists as for serviceability.
    serviceability: Vec<String>,
    remarks: Vec<Message>,
}

/// A table on its way into a position, with all that the user can still change about it.
#[derive(Clone)]
pub struct Import {
    position: Position,
    columns: Vec<Column>,
    bars: Vec<Bar>,
    table: Arc<Table>,
    is_pasted: bool,
    /// It holds the forces of a frame model's members.
    is_export: bool,
    /// An export that has a column for them. It is read by the same rules whether or not its program is known.
    has_members: bool,
    sources: Vec<Source>,
    /// The sources before the user changed any.
    proposed: Vec<Source>,
    /// The columns beside the table.
    strays: Vec<usize>,
    survey: Arc<Survey>,
    /// One for each bar. The member of the first is `member`.
    feeds: Vec<Feed>,
    durations: Vec<NamedDuration>,
    treatment: Option<Treatment>,
    actions: Vec<NamedAction>,
    /// The choices are those of the position's last import.
    is_recalled: bool,
    /// The sign of an unknown program's N is asked for and not assumed.
    asks_sign: bool,
    is_sign_told: bool,
    /// What the members of a node leave out of balance is an outer load.
    takes_residual: bool,
    origin: Origin,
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

fn check_position(position: &Position) -> Result<(), Message> {
    let none = || {
        msg!(
            "Die Position „{}“ hat keine Lastkombinationen.",
            "The position “{}” has no load combinations.",
            position.title()
        )
    };
    position.joint.loads().map(|_| ()).ok_or_else(none)
}

impl Import {
    /// Cells pasted at `path`. Without a header, they fill the table from that cell on.
    pub fn from_paste(text: &str, position: &Position, path: &str) -> Result<Self, Message> {
        file::check_size(text.len())?;
        check_position(position)?;
        let (cell, grid) = (Cell::parse(path), Grid::read(text)?);
        // Where words belong, a single column without numbers has no header.
        let is_words = cell.is_some_and(|cell| paste::takes_words(cell.key))
            && grid.width == 1
            && !(0..grid.height()).any(|row| numbers::is_number(grid.cell(row, 0)));
        let table = match is_words {
            true => Table { header: Header::absent(&grid), grid, ..Table::default() },
            false => Table::of(vec![Page { file: String::new(), sheet: String::new(), grid }])?,
        };
        let mut import = Self::new(table, position, Origin::default());
        (import.first_row, import.is_pasted) = (cell.map_or(0, |cell| cell.row), true);
        if import.table.header.is_absent() {
            import.place_at(cell);
        }
        Ok(import)
    }

    fn new(mut table: Table, position: &Position, origin: Origin) -> Self {
        table.grid.restore_empty_rows(if table.header.is_absent() { 0 } else { table.header.rows.end + 1 });
        let to_settle = position.joint.design().loaded().map(|it| it.columns_to_settle());
        let mut bars = position.joint.bars();
        bars.extend(bars.is_empty().then(|| Bar::new("", t!("Stab", "Member"), &[])));
        let mut import = Self {
            position: position.clone(),
            columns: [position.joint.columns(), to_settle.unwrap_or_default()].concat(),
            feeds: bars.iter().map(|bar| Feed { part: bar.key.clone(), ..Feed::default() }).collect(),
            bars,
            table: table.into(),
            is_pasted: false,
            is_export: false,
            has_members: false,
            sources: Vec::new(),
            proposed: Vec::new(),
            strays: Vec::new(),
            survey: Arc::default(),
            durations: Vec::new(),
            treatment: None,
            actions: Vec::new(),
            is_recalled: false,
            asks_sign: false,
            is_sign_told: false,
            takes_residual: false,
            origin,
            first_row: 0,
            placement: Placement::Replace,
            member: None,
            duration: None,
            decimal_mark: None,
            take_sections: false,
        };
        import.propose(None);
        import.take_survey();
        import
    }

    /// The member that has been picked for a part.
    fn member_of(&self, part: usize) -> Option<&str> {
        if part == 0 { self.member.as_deref() } else { self.feeds[part].member.as_deref() }
    }

    fn set_member(&mut self, part: usize, member: Option<String>) {
        self.feeds[part].start_node = None;
        *(if part == 0 { &mut self.member } else { &mut self.feeds[part].member }) = member;
    }

    /// The parts that the table feeds. The first needs no member where the table has only one.
    fn fed_parts(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.bars.len()).filter(|&part| part == 0 || self.member_of(part).is_some())
    }

    fn target_of(&self, key: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.key == key)
    }

    fn source_of(&self, role: &Role) -> Option<usize> {
        self.sources.iter().position(|source| source.role == *role)
    }

    /// Whether only its place says which combination a row overwrites. No row may then be skipped, not even an empty one.
    fn goes_by_place(&self) -> bool {
        let is_labelled = [Role::Name, Role::Member].iter().any(|role| self.source_of(role).is_some());
        self.placement == Placement::Overwrite && (self.table.header.is_absent() || !is_labelled)
    }

    /// The blocks whose header lacks this column.
    fn blocks_without(&self, column: usize) -> impl Iterator<Item = &Block> {
        self.table.blocks.iter().filter(move |block| !block.columns.contains(&column))
    }

    fn block_lacks(&self, row: usize, column: usize) -> bool {
        self.table.block_of(row).is_some_and(|block| !block.columns.contains(&column))
    }

    /// As a spreadsheet letters it, with its heading.
    fn column_name(&self, column: usize) -> Message {
        let letters = letters(column);
        match self.table.header.title(column) {
            "" => msg!("Spalte {}", "column {}", letters),
            title => msg!("Spalte {} „{}“", "column {} “{}”", letters, title),
        }
    }

    fn at(&self, row: usize, column: usize, reason: Message) -> Message {
        msg!("Zeile {}, {}: {}", "Row {}, {}: {}", self.table.line_of(row), self.column_name(column), reason)
    }
}
