//! Takes grades and sections over from a table's columns.

use crate::formula::Unit;
use crate::import::cells::naming::quoted;
use crate::import::cells::numbers::DecimalMark;
use crate::import::cells::units;
use crate::import::{Import, Role};
use crate::project::Position;
use crate::standards::catalogue::CATALOGUES;
use crate::text::Message;

/// Without a unit, a smaller side could as well be in cm.
const SURELY_MM: f64 = 50.0;

impl Import {
    pub(in crate::import) fn take_over(
        &self,
        rows: &[usize],
        mark: Option<DecimalMark>,
        position: &mut Position,
        remarks: &mut Vec<Message>,
    ) -> Result<(), Message> {
        let takeovers = self.position.joint.takeovers();
        for (column, source) in self.sources.iter().enumerate() {
            let Role::Field(index) = source.role else { continue };
            let takeover = &takeovers[index];
            if !self.take_sections {
                remarks.push(msg!("Nicht übernommen: {}.", "Not taken over: {}.", self.column_name(column)));
                continue;
            }
            let mut cells =
                rows.iter().map(|&row| (row, self.table.grid.cell(row, column))).filter(|(_, cell)| !cell.is_empty());
            let Some((row, cell)) = cells.next() else { continue };
            if let Some((row, other)) = cells.find(|&(_, other)| other != cell) {
                let reason = msg!(
                    "„{}“ weicht von „{}“ ab, aber die Position hat nur einen Wert.",
                    "“{}” differs from “{}”, but the position has one value only.",
                    quoted(other),
                    quoted(cell)
                );
                return Err(self.at(row, column, reason));
            }
            let values = if takeover.key.ends_with("grade") {
                Ok(vec![grade(cell)])
            } else {
                self.lengths(cell, column, takeover.paths.len(), mark)
            };
            let set = |values: Vec<String>| {
                takeover.paths.iter().zip(values).try_for_each(|(path, value)| position.edit(path, &value))
            };
            values.and_then(set).map_err(|reason| self.at(row, column, reason))?;
            remarks.push(msg!("Übernommen: {} = {}.", "Taken over: {} = {}.", takeover.title.clone(), quoted(cell)));
        }
        Ok(())
    }

    /// In mm: one length, or the two of a section such as "Rechteck 16/24 cm".
    fn lengths(
        &self,
        cell: &str,
        column: usize,
        count: usize,
        mark: Option<DecimalMark>,
    ) -> Result<Vec<String>, Message> {
        let bare = cell.trim_end_matches(|c: char| c.is_ascii_alphabetic());
        let own = units::named(&cell[bare.len()..]).filter(|scale| scale.kind == Unit::Length);
        let has_unit = own.is_some() || self.sources[column].unit != Ok(None);
        let exponent = own.map_or_else(
            || if has_unit { self.scale(column, Unit::Length).map(|scale| scale.exponent) } else { Ok(0) },
            |scale| Ok(scale.exponent),
        )?;
        let sides: Vec<&str> = if own.is_some() { bare } else { cell }.split(['/', 'x', 'X', '×', '*']).collect();
        let sides = sides.get(sides.len().wrapping_sub(count)..).ok_or_else(|| {
            msg!("„{}“ ist kein Querschnitt wie 160/240.", "“{}” is not a section such as 160/240.", quoted(cell))
        })?;
        let length =
            |side: &&str| match self.number(side.split_whitespace().last().unwrap_or_default(), exponent, mark)? {
                length if length < SURELY_MM && !has_unit => Err(msg!(
                    "„{}“ kann mm oder cm meinen. Geben Sie die Einheit an.",
                    "“{}” may mean mm or cm. State the unit.",
                    quoted(cell)
                )),
                length => Ok(length.to_string()),
            };
        sides.iter().map(length).collect()
    }
}

/// The catalogue's name within a text such as "Brettschichtholz GL 24h"; else the text, to be refused.
fn grade(cell: &str) -> String {
    let text = cell.to_ascii_lowercase().replace(' ', "");
    let names = CATALOGUES.iter().flat_map(|list| list.grades().map(|grade| grade.0));
    let is_named = |name: &&str| {
        text.split(&name.to_ascii_lowercase()).skip(1).any(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()))
    };
    names.filter(is_named).max_by_key(|name| name.len()).map_or_else(|| quoted(cell), str::to_owned)
}
