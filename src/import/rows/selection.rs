//! Which rows of a table count for each part of the joint.

use super::records::{Record, Records};
use crate::import::cells::labels::{self, Kind};
use crate::import::cells::naming::{distinct, listed, quoted, spreadsheet_error};
use crate::import::cells::numbers::{self, DecimalMark};
use crate::import::cells::units;
use crate::import::cells::words::Meaning;
use crate::import::columns::links::Link;
use crate::import::table::header::is_text;
use crate::import::{Import, Role};
use crate::text::{Message, parse_number};
use std::collections::HashSet;

/// A part of the joint, and the rows of its member.
pub type Chosen<'a> = (usize, Vec<&'a Record<'a>>);

impl Import {
    pub(in crate::import) fn chosen<'a>(
        &self,
        records: &'a Records,
        links: &[Link],
        mark: Option<DecimalMark>,
        remarks: &mut Vec<Message>,
    ) -> Result<Vec<Chosen<'a>>, Message> {
        records.rows.iter().try_for_each(|record| self.check_row(record))?;
        let Records { captions, totals, .. } = *records;
        remarks.extend(
            (captions > 0).then(|| msg!("Übersprungene Zwischentitel: {}.", "Captions skipped: {}.", captions)),
        );
        remarks.extend((totals > 0).then(|| {
            msg!("Übersprungene Zeilen mit den Extremwerten aller Stellen: {}.", "Rows of totals skipped: {}.", totals)
        }));
        remarks.extend(self.state_sums(&records.sums));
        let of_part = |part: usize| {
            let rows = self.rows_of_member(part, &records.rows)?;
            remarks.extend(self.test_slope(part, &rows, links, mark));
            let rows = self.at_chosen_end(part, rows, links, remarks)?;
            Ok((part, self.without_repeats(ultimate(rows, remarks)?)))
        };
        self.fed_parts().map(of_part).collect()
    }

    fn check_row(&self, record: &Record) -> Result<(), Message> {
        let (grid, header, row) = (&self.table.grid, &self.table.header, record.row);
        if let Some(column) =
            grid.row(row).position(|cell| cell.contains('\n') && cell.contains(char::from(grid.delimiter)))
        {
            let reason = msg!("Ein Anführungszeichen wird nicht geschlossen.", "A quote is not closed.");
            return Err(self.at(row, column, reason));
        }
        // It may hide whose row this is, so it counts in the rows of every member.
        let mut errors = grid.row(row).enumerate().filter(|(_, cell)| numbers::is_spreadsheet_error(cell));
        if let Some((column, cell)) = errors.find(|&(column, _)| self.describes_rows(column)) {
            return Err(self.at(row, column, spreadsheet_error(cell)));
        }
        // Most likely an unquoted decimal comma, which would shift every force after it.
        let is_surplus = |&(column, cell): &(usize, &str)| match grid.delimiter {
            _ if cell.is_empty() || self.is_stray(column) => false,
            b',' => true,
            _ => numbers::is_number(cell) && self.sources[column] == self.proposed[column],
        };
        if let Some((column, _)) = grid.row(row).enumerate().skip(header.width).find(is_surplus) {
            let reason =
                msg!("Die Zeile hat mehr Zellen als die Kopfzeile.", "The row has more cells than the header.");
            return Err(self.at(row, column, reason));
        }
        // It would pass for the row of another member, and its units be lost.
        let mut forces = grid.row(row).enumerate().filter(|it| matches!(self.sources[it.0].role, Role::Force(_)));
        let may_be_units =
            row == header.rows.end && !header.is_absent() && is_text(grid, row) && !record.member.is_empty();
        if let Some((column, cell)) =
            forces.find(|it| units::is_of_force(it.1) || may_be_units && it.1.contains(char::is_alphabetic))
        {
            let reason = msg!(
                "„{}“ steht zwischen den Kräften. Eine Einheit gehört in die Kopfzeile.",
                "“{}” stands among the forces. A unit belongs in the header.",
                quoted(cell)
            );
            return Err(self.at(row, column, reason));
        }
        if let Some(column) =
            header.column(Meaning::Compound).filter(|&it| labels::compound(grid.cell(row, it)).is_none())
        {
            let reason = msg!(
                "„{}“ nennt nicht Stab, Knoten und Fall.",
                "“{}” does not name a bar, a node and a case.",
                quoted(grid.cell(row, column))
            );
            return Err(self.at(row, column, reason));
        }
        match self.source_of(&Role::Member).filter(|_| record.member.is_empty() && self.table.layout.is_some()) {
            Some(column) => Err(self.at(row, column, msg!("Der Stab fehlt.", "The member is missing."))),
            None => Ok(()),
        }
    }

    fn rows_of_member<'a>(&self, part: usize, all: &'a [Record<'a>]) -> Result<Vec<&'a Record<'a>>, Message> {
        let members = || listed(self.survey.members.iter().map(String::as_str));
        if all.is_empty() {
            return Err(msg!("Die Tabelle hat keine Lastkombination.", "The table has no load combination."));
        }
        let Some(wanted) = self.member_of(part) else {
            return match self.survey.members.len() {
                0 | 1 => Ok(all.iter().collect()),
                _ => Err(msg!(
                    "Die Tabelle enthält mehrere Stäbe ({}). Wählen Sie einen.",
                    "The table holds several members ({}). Choose one.",
                    members()
                )),
            };
        };
        let by_alias = || distinct(all.iter().filter(|it| it.answers_to(wanted)).map(|it| &*it.member));
        let meant = if all.iter().any(|it| it.member == wanted) { vec![wanted] } else { by_alias() };
        match meant[..] {
            [member] => Ok(all.iter().filter(|it| it.member == member).collect()),
            [] => Err(msg!(
                "Die Tabelle hat keine Zeile für den Stab „{}“. Ihre Stäbe: {}.",
                "The table has no row for the member “{}”. Its members: {}.",
                quoted(wanted),
                if self.survey.members.is_empty() { msg!("keine", "none") } else { members() }
            )),
            _ => Err(msg!(
                "„{}“ heißen mehrere Stäbe ({}). Wählen Sie einen davon.",
                "“{}” names several members ({}). Choose one of them.",
                quoted(wanted),
                listed(meant)
            )),
        }
    }

    /// A frame program lists a station again among the extremes, and where two elements meet.
    fn without_repeats<'a>(&self, mut rows: Vec<&'a Record<'a>>) -> Vec<&'a Record<'a>> {
        if self.table.layout.is_some() {
            let is_read =
                |&column: &usize| !matches!(self.sources[column].role, Role::Ignored | Role::Member | Role::Name);
            let columns: Vec<usize> = (0..self.sources.len()).filter(is_read).collect();
            let mut seen = HashSet::new();
            rows.retain(|&it| {
                let cells: Vec<&str> = columns.iter().map(|&column| self.table.grid.cell(it.row, column)).collect();
                seen.insert((
                    &it.case,
                    it.kind == Kind::Case,
                    if it.station.is_empty() { it.node } else { it.station },
                    cells,
                ))
            });
        }
        rows
    }
}

impl Record<'_> {
    /// A script or a spreadsheet may have made 4.0 of the number 4.
    pub fn answers_to(&self, member: &str) -> bool {
        let is_number = |number: u32| parse_number(&self.member) == Some(number.into());
        self.member == member || self.alias == member || member.parse().is_ok_and(is_number)
    }

    /// Where along its member it lies, in signs that need no translation.
    pub fn place(&self) -> String {
        match (self.station, self.node) {
            ("", "") => String::new(),
            ("", node) => format!("#{}", quoted(node)),
            (station, _) => format!("x = {}", quoted(station)),
        }
    }
}

/// Without mode shapes and serviceability combinations.
fn ultimate<'a>(mut rows: Vec<&'a Record<'a>>, remarks: &mut Vec<Message>) -> Result<Vec<&'a Record<'a>>, Message> {
    let kinds = [
        (Kind::Mode, t!("Eigenformen", "mode shapes")),
        (Kind::Serviceability, t!("Kombinationen der Gebrauchstauglichkeit", "serviceability combinations")),
    ];
    for (kind, what) in kinds {
        let of_kind = || rows.iter().filter(|it| it.kind == kind).map(|it| &*it.case);
        let (count, names) = (of_kind().count(), listed(distinct(of_kind())));
        if count == rows.len() {
            return Err(msg!(
                "Zum Nachweis fehlen Kombinationen der Tragfähigkeit. Die Tabelle hat {} ({}).",
                "Combinations for the ultimate limit state are missing. The table has {} ({}).",
                what,
                names
            ));
        }
        remarks.extend(
            (count > 0)
                .then(|| msg!("Weggelassene Zeilen: {}, {} ({}).", "Rows left out: {}, {} ({}).", count, what, names)),
        );
        rows.retain(|it| it.kind != kind);
    }
    Ok(rows)
}
