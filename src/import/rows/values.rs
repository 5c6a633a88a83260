//! The forces, durations and flags that a row gives its combination.

use super::cases::distinct_places;
use super::pairing::Entry;
use super::records::Record;
use crate::form::{Choice, check_length};
use crate::formula::Unit;
use crate::import::cells::labels::is_called;
use crate::import::cells::naming::{quoted, spreadsheet_error};
use crate::import::cells::numbers::{self, DecimalMark};
use crate::import::cells::words;
use crate::import::cells::words::Meaning;
use crate::import::columns::links::Link;
use crate::import::{Import, Placement, Role};
use crate::loads::{COMBINATION_LIMIT, Case, K_MOD_LIMITS, LoadTable, PROBLEMS_LISTED, too_many_combinations};
use crate::standards::duration::Duration;
use crate::text::{Message, parse_number};
use std::collections::HashMap;
use std::ops::Range;

/// In kN. What rounds to 0.00 is a solver's noise, and no tension.
const NOISE: f64 = 0.005;

impl Import {
    /// The last word counts.
    pub(in crate::import) fn duration_of(&self, name: &str) -> Option<Duration> {
        self.durations.iter().rfind(|it| is_called(name, &it.of)).map(|it| it.duration)
    }

    /// The one given for its name, or else in its row.
    pub(super) fn stated_duration(&self, record: &Record) -> Result<Option<Duration>, Message> {
        match (self.duration_of(&record.case), self.source_of(&Role::Duration)) {
            (None, Some(column)) => {
                let text = self.table.grid.cell(record.row, column);
                words::duration(text).map(Some).ok_or_else(|| self.at(record.row, column, unknown_duration(text)))
            }
            (named, _) => Ok(named),
        }
    }

    /// Each with its station, where an export has several for one case.
    fn names(&self, entries: &[Entry]) -> Vec<String> {
        let name = |entry: &Entry| {
            if let Some(envelope) = entry[0].envelope.as_ref().filter(|_| !entry[0].pairing.is_empty()) {
                return format!("{envelope} {}", entry[0].pairing).trim_start().to_owned();
            }
            let cells = self.table.grid.row(entry[0].row).zip(&self.sources);
            let cells = cells.filter(|(cell, source)| source.role == Role::Name && !cell.is_empty());
            let name = cells.map(|(cell, _)| cell).collect::<Vec<_>>().join(" ");
            let is_named = self.table.layout.is_none() || name.contains(&*entry[0].case);
            if is_named { name } else { [&name, " ", &entry[0].case].concat().trim_start().into() }.replace('\n', " ")
        };
        let names: Vec<String> = entries.iter().map(name).collect();
        if self.table.layout.is_none() || self.placement == Placement::Overwrite {
            return names;
        }
        let mut counts: HashMap<&str, usize> = HashMap::new();
        names.iter().for_each(|name| *counts.entry(name).or_default() += 1);
        let placed = |(name, entry): (&String, &Entry)| match distinct_places(entry) {
            place if counts[name.as_str()] > 1 && !place.is_empty() => format!("{name} ({place})").trim_start().into(),
            _ => name.clone(),
        };
        names.iter().zip(entries).map(placed).collect()
    }

    /// Returns the rows of `loads` that were read.
    pub(in crate::import) fn read_combinations(
        &self,
        entries: &[Entry],
        links: &[Link],
        mark: Option<DecimalMark>,
        loads: &mut dyn LoadTable,
        remarks: &mut Vec<Message>,
    ) -> Result<Range<usize>, Vec<Message>> {
        let start = match self.placement {
            Placement::Replace => 0,
            Placement::Append => loads.rows(),
            Placement::Overwrite => self.first_row.min(loads.rows()),
        };
        if start + entries.len() > COMBINATION_LIMIT {
            return Err(vec![too_many_combinations()]);
        }
        if self.placement == Placement::Replace {
            // Whoever opens a file means to replace the table; whoever pastes may not.
            if self.is_pasted && loads.rows() > 0 {
                remarks.push(msg!(
                    "Alle bisherigen Kombinationen entfallen: {}.",
                    "All present combinations are dropped: {}.",
                    loads.rows()
                ));
            }
            loads.clear();
        }
        let (mut faults, mut own_k_mod, mut lost_k_mod) = (Vec::new(), 0, 0);
        for ((target, entry), name) in (start..).zip(entries).zip(self.names(entries)) {
            let old = loads.case(target).cloned();
            let is_new = old.is_none();
            let case = self.case(entry[0], name, target, old.as_ref(), links).unwrap_or_else(|fault| {
                faults.push(fault);
                Case::new("", Duration::Permanent)
            });
            own_k_mod += usize::from(case.k_mod.is_some());
            lost_k_mod += usize::from(case.k_mod.is_none() && old.is_some_and(|old| old.k_mod.is_some()));
            match loads.case_mut(target) {
                Some(slot) => *slot = case,
                None => loads.push(case),
            }
            for link in links.iter().filter(|link| !is_new || self.gives(entry, link)) {
                let column = &self.columns[link.target];
                match self.force(entry, link, mark, |value| column.check(value)) {
                    Ok(value) => loads.set_force(target, column.slot, value),
                    // An envelope's cell is read once for each pairing.
                    Err(fault) if faults.contains(&fault) => {}
                    Err(fault) => faults.push(fault),
                }
            }
            if faults.len() >= PROBLEMS_LISTED {
                break;
            }
        }
        if own_k_mod > 0 {
            remarks.push(msg!("Zeilen mit eigenem k_mod: {}.", "Rows with their own k_mod: {}.", own_k_mod));
        }
        if lost_k_mod > 0 {
            remarks.push(msg!(
                "Zeilen, deren eigenes k_mod entfällt: {}.",
                "Rows that lose their own k_mod: {}.",
                lost_k_mod
            ));
        }
        if faults.is_empty() { Ok(start..start + entries.len()) } else { Err(faults) }
    }

    /// What the table's own numbers say, if they agree. With commas between the cells, a point is the mark.
    pub(in crate::import) fn evident_mark(&self) -> Option<DecimalMark> {
        if let Some(mark) = self.origin.sheet_mark {
            return mark;
        }
        let is_measured = |&(column, _): &(usize, &str)| match self.sources[column].role {
            Role::Force(_) | Role::Spare | Role::KMod => true,
            Role::Ignored | Role::Unknown => {
                let heading = &self.table.header.headings[column];
                matches!(self.sources[column].unit, Ok(Some(_)))
                    || heading.has_axis
                    || heading.meaning == Some(Meaning::Station) && self.table.layout.is_some()
            }
            _ => false,
        };
        let cells = || {
            self.data_rows()
                .flat_map(|row| self.table.grid.row(row).enumerate().filter(is_measured))
                .map(|(_, cell)| cell)
        };
        let mut marks = cells().filter_map(numbers::evidence);
        match marks.next() {
            Some(first) => marks.all(|mark| mark == first).then_some(first),
            None => (self.table.grid.delimiter == b',' && !cells().any(|cell| cell.contains(',')))
                .then_some(DecimalMark::Point),
        }
    }

    pub(in crate::import) fn number(
        &self,
        cell: &str,
        exponent: i32,
        mark: Option<DecimalMark>,
    ) -> Result<f64, Message> {
        match (numbers::readings(cell, exponent), mark) {
            ([Some(a), Some(b)], None) if a != b => Err(msg!(
                "„{}“ kann Tausender oder Nachkommastellen meinen, und nichts in der Tabelle entscheidet das. Wählen Sie das Dezimalzeichen.",
                "“{}” is ambiguous: it may mean thousands or decimals, and nothing in the table settles that. Choose the decimal mark.",
                cell
            )),
            ([Some(value), _], Some(DecimalMark::Comma)) | ([_, Some(value)], _) | ([Some(value), _], _) => Ok(value),
            _ if cell.is_empty() => Err(msg!(
                "Die Zelle ist leer. Tragen Sie 0 ein, wenn das gemeint ist.",
                "The cell is empty. Enter 0 if that is meant."
            )),
            _ if numbers::is_spreadsheet_error(cell) => Err(spreadsheet_error(cell)),
            _ => Err(msg!("„{}“ ist keine Zahl.", "“{}” is not a number.", quoted(cell))),
        }
    }

    /// The record that a link reads, and the row of its cell.
    fn origin_of<'a>(&self, entry: &Entry<'a>, link: &Link) -> (&'a Record<'a>, usize) {
        let record = entry[self.fed_parts().take_while(|&part| part < link.part).count()];
        (record, record.borrowed.iter().find(|it| it.0 == link.column).map_or(record.row, |it| it.1))
    }

    /// A force that a block lacks is left unset, as one that the whole table lacks is.
    pub(super) fn gives(&self, entry: &Entry, link: &Link) -> bool {
        !self.block_lacks(self.origin_of(entry, link).1, link.column)
    }

    pub(in crate::import) fn force(
        &self,
        entry: &Entry,
        link: &Link,
        mark: Option<DecimalMark>,
        check: impl Fn(f64) -> Result<(), Message>,
    ) -> Result<f64, Message> {
        let (record, row) = self.origin_of(entry, link);
        if self.block_lacks(row, link.column) {
            return Ok(0.0);
        }
        let refused = |reason| self.at(row, link.column, reason);
        let number = self.number(self.table.grid.cell(row, link.column), link.scale.exponent, mark).map_err(refused)?;
        let value = link.scale.finish(number) * self.sign(link, record) + 0.0;
        let is_noise = self.columns[link.target].never_negative.is_some() && -NOISE < value && value < 0.0;
        if is_noise { Ok(0.0) } else { check(value).map(|()| value).map_err(refused) }
    }

    /// `old` is the combination that this row overwrites.
    fn case(
        &self,
        record: &Record,
        name: String,
        target: usize,
        old: Option<&Case>,
        links: &[Link],
    ) -> Result<Case, Message> {
        let row = record.row;
        let cell = |role: Role| self.source_of(&role).map(|column| (column, self.table.grid.cell(row, column)));
        let name_column = self.source_of(&Role::Name).unwrap_or(0);
        let is_partial = self
            .columns
            .iter()
            .enumerate()
            .any(|(i, column)| !column.optional && links.iter().all(|link| link.target != i));
        let refusal = match old {
            _ if check_length(&name).is_err() => check_length(&name).err(),
            None if is_partial => {
                Some(msg!("Für eine neue Kombination fehlen Kräfte.", "Forces are missing for a new combination."))
            }
            Some(old) if is_partial && !links.is_empty() && !name.is_empty() && name != old.name => Some(msg!(
                "Die Zeile soll „{}“ ergänzen, heißt aber anders.",
                "The row is to complete “{}”, but has another name.",
                old.name.as_str()
            )),
            _ => None,
        };
        if let Some(reason) = refusal {
            return Err(self.at(row, name_column, reason));
        }
        let duration = self.stated_duration(record)?.or(self.duration).or(old.map(|old| old.duration));
        let duration = duration.ok_or_else(|| self.at(row, name_column, unknown_duration("")))?;
        let mut case = old.cloned().unwrap_or_else(|| Case::new((target + 1).to_string(), duration));
        if case.duration != duration {
            (case.duration, case.k_mod) = (duration, None);
        }
        if !name.is_empty() {
            case.name = name;
        }
        for (role, flag) in [(Role::Accidental, &mut case.accidental), (Role::Enabled, &mut case.enabled)] {
            if let Some((column, text)) = cell(role).filter(|(_, text)| !text.is_empty()) {
                *flag = words::yes_or_no(text).ok_or_else(|| {
                    self.at(
                        row,
                        column,
                        msg!("„{}“ ist weder ja noch nein.", "“{}” is neither yes nor no.", quoted(text)),
                    )
                })?;
            }
        }
        // Pasted over the table's own cells, a blank does what erasing the cell would.
        let is_in_place = self.is_pasted && self.table.header.is_absent();
        if let Some((column, text)) = cell(Role::KMod).filter(|(_, text)| is_in_place || !text.is_empty()) {
            let k_mod = k_mod(text).map_err(|reason| self.at(row, column, reason))?;
            // The usual value is no override: it must follow a later change of the service class.
            case.k_mod = None;
            case.k_mod = k_mod.filter(|&k_mod| self.position.joint.k_mod(case.situation()) != Some(k_mod));
        }
        Ok(case)
    }
}

/// A plain number only: in a table, `9/10` is more likely a date than a calculation.
fn k_mod(cell: &str) -> Result<Option<f64>, Message> {
    let not_a_number = || msg!("„{}“ ist keine Zahl.", "“{}” is not a number.", quoted(cell));
    let value = (!cell.is_empty()).then(|| parse_number(cell).ok_or_else(not_a_number)).transpose()?;
    K_MOD_LIMITS.check(value, Unit::Factor, true).map(|()| value)
}

fn unknown_duration(text: &str) -> Message {
    let known = Message::list(Duration::ALL.iter().map(|duration| duration.label().into()).collect(), ", ");
    match text {
        "" => {
            msg!("Die Lasteinwirkungsdauer fehlt. Möglich: {}.", "The load duration is missing. Possible: {}.", known)
        }
        _ => msg!(
            "Die Lasteinwirkungsdauer „{}“ ist unbekannt. Möglich: {}.",
            "The load duration “{}” is unknown. Possible: {}.",
            quoted(text),
            known
        ),
    }
}
