//! The combinations of a position as rows and columns, whatever its kind.

use super::difference::shared_ends;
use super::{Case, Combination, Difference, Forces, Slot};
use crate::form::{Choice, Limits, Problem, check_length};
use crate::formula::Unit;
use crate::standards::duration::Duration;
use crate::text::{Message, Text, excerpt};
use std::any::Any;
use std::ops::Range;
use std::sync::Arc;

pub const COMBINATION_LIMIT: usize = 100_000;
pub const K_MOD_LIMITS: Limits = Limits::new(0.1, 1.1);
pub(crate) const FORCE_LIMITS: Limits = Limits::new(-1e6, 1e6);
/// Stands in an empty cell.
pub(crate) const NOT_GIVEN: Text = t!("offen", "open");
/// More faulty rows than this would only bury the first.
pub const PROBLEMS_LISTED: usize = 20;

pub fn too_many_combinations() -> Message {
    msg!("Höchstens {} Kombinationen je Position.", "At most {} combinations in a position.", COMBINATION_LIMIT)
}

/// Shared, so that an edit elsewhere in the position copies no combination.
pub type Loads<F> = Arc<Vec<Combination<F>>>;

/// The forces of a joint's combinations and of its load cases, to be changed alike.
pub(crate) fn every_row<F: Clone>(tables: [&mut Loads<F>; 2]) -> impl Iterator<Item = &mut F> {
    tables.into_iter().flat_map(|table| Arc::make_mut(table).iter_mut()).map(|row| &mut row.forces)
}

/// A column of forces.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Its path within a combination, such as `strut` or `n.0`.
    pub key: String,
    pub slot: Slot,
    pub title: Message,
    pub unit: Unit,
    /// Why a negative value is refused, if it is.
    pub never_negative: Option<Text>,
    /// It holds zeros only and is left out of tables, but an import can fill it.
    pub hidden: bool,
    /// A file or an imported table may leave it out, and it is then zero.
    pub optional: bool,
}

impl Column {
    pub fn new(key: &str, slot: impl Into<Slot>, title: impl Into<Message>, unit: Unit) -> Self {
        Self {
            key: key.into(),
            slot: slot.into(),
            title: title.into(),
            unit,
            never_negative: None,
            hidden: false,
            optional: false,
        }
    }

    /// For a load case, whose forces are no design values.
    pub(crate) fn characteristic_title(&self) -> Message {
        self.title.clone().with_subscript_replaced("d", "k")
    }

    pub fn check(&self, value: f64) -> Result<(), Message> {
        match self.never_negative {
            Some(reason) if value < 0.0 => Err(reason.into()),
            _ => FORCE_LIMITS.check(Some(value), self.unit, false),
        }
    }
}

/// The place of a cell, as in the path `loads.2.strut`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell<'a> {
    pub row: usize,
    pub key: &'a str,
}

impl<'a> Cell<'a> {
    pub fn parse(path: &'a str) -> Option<Self> {
        Self::in_table("loads", path)
    }

    pub(crate) fn in_table(table: &str, path: &'a str) -> Option<Self> {
        let (row, key) = path.strip_prefix(table)?.strip_prefix('.')?.split_once('.')?;
        Some(Self { row: row.parse().ok()?, key })
    }

    pub fn path(self) -> String {
        format!("loads.{}.{}", self.row, self.key)
    }

    pub(crate) fn place(self, name: Option<Message>, columns: &[Column]) -> Message {
        let row = msg!("Kombination {}", "Combination {}", self.row + 1);
        let row = name.map_or(row.clone(), |name| msg!("{} „{}“", "{} “{}”", row, name));
        match columns.iter().find(|column| column.key == self.key) {
            Some(column) => join!("{}, {}", row, column.title.clone()),
            None if self.key == "k_mod" => join!("{}, k_mod", row),
            None => row,
        }
    }
}

pub trait LoadTable {
    fn rows(&self) -> usize;
    fn case(&self, row: usize) -> Option<&Case>;
    fn case_mut(&mut self, row: usize) -> Option<&mut Case>;
    fn force(&self, row: usize, slot: Slot) -> f64;
    fn set_force(&mut self, row: usize, slot: Slot, value: f64);
    /// Adds a row whose forces are zero, or empty where they can be.
    fn push(&mut self, case: Case);
    fn remove(&mut self, row: usize);
    fn clear(&mut self);

    /// Whether a cell of this column can be empty, which is not the same as zero.
    fn may_lack(&self, _slot: Slot) -> bool {
        false
    }

    /// `None` for an empty cell.
    fn given(&self, row: usize, slot: Slot) -> Option<f64> {
        Some(self.force(row, slot))
    }

    fn set_given(&mut self, row: usize, slot: Slot, value: Option<f64>) {
        self.set_force(row, slot, value.unwrap_or_default());
    }

    /// What sets this table apart from a later one. `None` if that is of another kind.
    fn difference(&self, _later: &dyn LoadTable) -> Option<Difference> {
        None
    }

    /// Becomes the table from which `difference` was taken against `later`.
    fn restore(&mut self, _later: &dyn LoadTable, _difference: &Difference) -> Option<()> {
        None
    }

    /// Takes over the rows of a table of its own kind.
    fn copy_from(&mut self, _other: &dyn LoadTable) -> Option<()> {
        None
    }

    /// Drops all rows but these.
    fn keep(&mut self, _rows: Range<usize>) {}

    /// How many rows at its head, and how many others at its tail, it shares with another table.
    fn shared_ends(&self, _other: &dyn LoadTable) -> [usize; 2] {
        [0, 0]
    }

    /// Gains that many rows from the head and the tail of a table of its own kind.
    fn surround(&mut self, _other: &dyn LoadTable, _ends: [usize; 2]) -> Option<()> {
        None
    }

    /// Lets a table know one of its own kind.
    fn as_any(&self) -> Option<&dyn Any> {
        None
    }
}

impl<F: Forces + Send + Sync + 'static> LoadTable for Loads<F> {
    fn rows(&self) -> usize {
        self.len()
    }

    fn case(&self, row: usize) -> Option<&Case> {
        self.get(row).map(|load| &load.case)
    }

    fn case_mut(&mut self, row: usize) -> Option<&mut Case> {
        Arc::make_mut(self).get_mut(row).map(|load| &mut load.case)
    }

    fn force(&self, row: usize, slot: Slot) -> f64 {
        self.get(row).map_or(0.0, |load| load.forces.get(slot))
    }

    fn set_force(&mut self, row: usize, slot: Slot, value: f64) {
        if let Some(load) = Arc::make_mut(self).get_mut(row) {
            load.forces.set(slot, value);
        }
    }

    fn may_lack(&self, slot: Slot) -> bool {
        F::default().given(slot).is_none()
    }

    fn given(&self, row: usize, slot: Slot) -> Option<f64> {
        self.get(row)?.forces.given(slot)
    }

    fn set_given(&mut self, row: usize, slot: Slot, value: Option<f64>) {
        if let Some(load) = Arc::make_mut(self).get_mut(row) {
            load.forces.set_given(slot, value);
        }
    }

    fn push(&mut self, case: Case) {
        Arc::make_mut(self).push(Combination { case, forces: F::default() });
    }

    fn remove(&mut self, row: usize) {
        if row < self.len() {
            Arc::make_mut(self).remove(row);
        }
    }

    fn clear(&mut self) {
        *self = Arc::default();
    }

    fn difference(&self, later: &dyn LoadTable) -> Option<Difference> {
        Some(Difference::between(self, later.as_any()?.downcast_ref()?))
    }

    fn restore(&mut self, later: &dyn LoadTable, difference: &Difference) -> Option<()> {
        *self = difference.earlier(later.as_any()?.downcast_ref()?)?;
        Some(())
    }

    fn copy_from(&mut self, other: &dyn LoadTable) -> Option<()> {
        self.clone_from(other.as_any()?.downcast_ref()?);
        Some(())
    }

    fn keep(&mut self, rows: Range<usize>) {
        *self = Arc::new(self.get(rows).unwrap_or_default().to_vec());
    }

    fn shared_ends(&self, other: &dyn LoadTable) -> [usize; 2] {
        other.as_any().and_then(<dyn Any>::downcast_ref).map_or([0, 0], |other| shared_ends(self, other))
    }

    fn surround(&mut self, other: &dyn LoadTable, [head, tail]: [usize; 2]) -> Option<()> {
        let other: &Self = other.as_any()?.downcast_ref()?;
        *self = match self.is_empty() && head + tail == other.len() {
            true => other.clone(),
            false => Arc::new([other.get(..head)?, self, other.get(other.len().checked_sub(tail)?..)?].concat()),
        };
        Some(())
    }

    fn as_any(&self) -> Option<&dyn Any> {
        Some(self)
    }
}

impl dyn LoadTable + '_ {
    pub fn title(&self, row: usize) -> String {
        self.case(row).map(|case| case.title(row)).unwrap_or_default()
    }

    /// How a message names a row, or a cell in it.
    pub fn place(&self, cell: Cell, columns: &[Column]) -> Message {
        let name = self.case(cell.row).map(|case| case.name.trim()).filter(|name| !name.is_empty());
        cell.place(name.map(|name| excerpt(name).into()), columns)
    }

    pub fn problem(&self, cell: Cell, columns: &[Column], reason: Message) -> Problem {
        Problem { path: cell.path(), place: Some(self.place(cell, columns)), reason }
    }

    /// Sets a cell from typed text, or leaves it as it is and says why.
    pub fn edit(&mut self, cell: Cell, typed: &str, columns: &[Column]) -> Result<(), Message> {
        let unknown = || msg!("Die Zelle „{}“ gibt es nicht.", "There is no cell “{}”.", cell.path());
        if let Some(column) = columns.iter().find(|column| column.key == cell.key && cell.row < self.rows()) {
            let value = FORCE_LIMITS.read(typed, column.unit, self.may_lack(column.slot))?;
            column.check(value.unwrap_or_default())?;
            self.set_given(cell.row, column.slot, value);
            return Ok(());
        }
        let case = self.case_mut(cell.row).ok_or_else(unknown)?;
        match cell.key {
            "name" => check_length(typed).map(|()| typed.clone_into(&mut case.name))?,
            "duration" => case.duration = Duration::from_key(typed).ok_or_else(unknown)?,
            "k_mod" => case.k_mod = K_MOD_LIMITS.read(typed, Unit::Factor, true)?,
            "accidental" => case.accidental = typed == "true",
            "enabled" => case.enabled = typed == "true",
            _ => return Err(unknown()),
        }
        Ok(())
    }

    /// The forces of one row that its columns refuse.
    pub(crate) fn force_problems<'a>(&'a self, row: usize, columns: &'a [Column]) -> impl Iterator<Item = Problem> {
        columns.iter().filter_map(move |column| {
            let reason = column.check(self.force(row, column.slot)).err()?;
            Some(self.problem(Cell { row, key: &column.key }, columns, reason))
        })
    }

    /// Of a row that is switched off, only the name is looked at: a file with too long a name would not open again.
    pub fn problems(&self, columns: &[Column]) -> Vec<Problem> {
        self.problems_beside(false, columns)
    }

    /// `has_cases`: further combinations follow from load cases.
    pub(crate) fn problems_beside(&self, has_cases: bool, columns: &[Column]) -> Vec<Problem> {
        let whole = |reason| vec![Problem { path: "loads".into(), place: None, reason }];
        if self.rows() > COMBINATION_LIMIT {
            return whole(too_many_combinations());
        }
        let (mut problems, mut any) = (Vec::new(), has_cases);
        for row in 0..self.rows() {
            let Some(case) = self.case(row) else { continue };
            any |= case.enabled;
            let mut refuse = |key, reason| problems.push(self.problem(Cell { row, key }, columns, reason));
            if let Err(reason) = check_length(&case.name) {
                refuse("name", reason);
            }
            if case.enabled {
                if let Err(reason) = K_MOD_LIMITS.check(case.k_mod, Unit::Factor, true) {
                    refuse("k_mod", reason);
                }
                problems.extend(self.force_problems(row, columns));
            }
            if problems.len() >= PROBLEMS_LISTED {
                return problems;
            }
        }
        if !any {
            return whole(msg!(
                "Es gibt keine eingeschaltete Lastkombination. Fügen Sie eine hinzu oder schalten Sie eine ein.",
                "No load combination is switched on. Add one, or switch one on."
            ));
        }
        problems
    }
}
