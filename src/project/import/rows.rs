//! Reads the rows of a table into a position.

use super::links::Link;
use super::numbers::{self, DecimalMark};
use super::{Import, Placement, Role, quoted, words};
use crate::form::{Choice, check_length};
use crate::formula::Unit;
use crate::loads::{COMBINATION_LIMIT, Case, K_MOD_LIMITS, PROBLEMS_LISTED, too_many_combinations};
use crate::project::Position;
use crate::standards::duration::Duration;
use crate::text::{Message, parse_number};
use std::ops::Range;

pub struct Imported {
    pub position: Position,
    /// The rows of its load table that were read.
    pub rows: Range<usize>,
    /// All that was left out, filled in or turned round.
    pub remarks: Vec<Message>,
}

impl Import {
    /// The position with the table's combinations, or all that stands in the way.
    pub fn read(&self) -> Result<Imported, Vec<Message>> {
        let mut remarks = self.remarks.clone();
        let links = self.links(&mut remarks)?;
        let mut rows = self.chosen_rows(&mut remarks).map_err(|fault| vec![fault])?;
        let mark = self.decimal_mark.or_else(|| self.evident_mark());
        self.drop_summaries(&mut rows, &links, mark, &mut remarks);

        let mut position = self.position.clone();
        let Some(loads) = position.joint.loads_mut() else { return Err(Vec::new()) };
        let start = match self.placement {
            Placement::Replace => 0,
            Placement::Append => loads.rows(),
            Placement::Overwrite => self.first_row.min(loads.rows()),
        };
        if start + rows.len() > COMBINATION_LIMIT {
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
        for (target, &row) in (start..).zip(&rows) {
            let old = loads.case(target).cloned();
            let case = self.case(row, target, old.as_ref(), &links).unwrap_or_else(|fault| {
                faults.push(fault);
                Case::new("", Duration::Permanent)
            });
            own_k_mod += usize::from(case.k_mod.is_some());
            lost_k_mod += usize::from(case.k_mod.is_none() && old.is_some_and(|old| old.k_mod.is_some()));
            match loads.case_mut(target) {
                Some(slot) => *slot = case,
                None => loads.push(case),
            }
            for &link in &links {
                match self.force(row, link, mark) {
                    Ok(value) => loads.set_force(target, self.columns[link.1].slot, value),
                    Err(reason) => faults.push(self.at(row, link.0, reason)),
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
        faults.extend(self.take_over(&rows, mark, &mut position, &mut remarks).err());
        if faults.is_empty() {
            Ok(Imported { position, rows: start..start + rows.len(), remarks })
        } else {
            Err(faults)
        }
    }

    /// What the table's own numbers say, if they agree. With commas between the cells, a point is the mark.
    fn evident_mark(&self) -> Option<DecimalMark> {
        let is_measured = |&(column, _): &(usize, &str)| match self.sources[column].role {
            Role::Force(_) | Role::KMod => true,
            Role::Ignored | Role::Unknown => {
                matches!(self.sources[column].unit, Ok(Some(_))) || self.header.headings[column].has_axis
            }
            _ => false,
        };
        let cells = || {
            self.data_rows().flat_map(|row| self.grid.row(row).enumerate().filter(is_measured)).map(|(_, cell)| cell)
        };
        let mut marks = cells().filter_map(numbers::evidence);
        match marks.next() {
            Some(first) => marks.all(|mark| mark == first).then_some(first),
            None => {
                (self.grid.delimiter == b',' && !cells().any(|cell| cell.contains(','))).then_some(DecimalMark::Point)
            }
        }
    }

    pub(super) fn number(&self, cell: &str, exponent: i32, mark: Option<DecimalMark>) -> Result<f64, Message> {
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
            _ if numbers::is_spreadsheet_error(cell) => {
                Err(msg!("„{}“ ist ein Fehler der Tabellenkalkulation.", "“{}” is a spreadsheet error.", quoted(cell)))
            }
            _ => Err(msg!("„{}“ ist keine Zahl.", "“{}” is not a number.", quoted(cell))),
        }
    }

    fn force(&self, row: usize, (column, target, exponent): Link, mark: Option<DecimalMark>) -> Result<f64, Message> {
        if self.block_lacks(row, column) {
            return Ok(0.0);
        }
        let value = self.number(self.grid.cell(row, column), exponent, mark)?;
        let value = if self.sources[column].flipped { 0.0 - value } else { value };
        self.columns[target].check(value).map(|()| value)
    }

    /// `old` is the combination that this row overwrites.
    fn case(&self, row: usize, target: usize, old: Option<&Case>, links: &[Link]) -> Result<Case, Message> {
        let cell = |role: Role| self.source_of(&role).map(|column| (column, self.grid.cell(row, column)));
        let names = self
            .grid
            .row(row)
            .zip(&self.sources)
            .filter(|(cell, source)| source.role == Role::Name && !cell.is_empty());
        let name = names.map(|(cell, _)| cell).collect::<Vec<_>>().join(" ").replace('\n', " ");
        let name_column = self.source_of(&Role::Name).unwrap_or(0);
        let is_partial =
            self.columns.iter().enumerate().any(|(i, column)| !column.optional && links.iter().all(|link| link.1 != i));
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
        let duration = match cell(Role::Duration) {
            Some((column, text)) => {
                words::duration(text).ok_or_else(|| self.at(row, column, unknown_duration(text)))?
            }
            None => self
                .duration
                .or(old.map(|old| old.duration))
                .ok_or_else(|| self.at(row, name_column, unknown_duration("")))?,
        };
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
        let is_in_place = self.is_pasted && self.header.is_absent();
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
