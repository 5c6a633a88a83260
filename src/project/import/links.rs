//! Which column fills which force, and in what unit.

use super::blocks::Block;
use super::{Import, Placement, Role, quoted};
use crate::formula::Unit;
use crate::text::Message;

/// A column of the table, the joint's column that it fills, and the power of ten between their units.
pub type Link = (usize, usize, i32);

impl Import {
    /// Checks what holds for whole columns: roles, units, and forces that the table lacks.
    pub(super) fn links(&self, remarks: &mut Vec<Message>) -> Result<Vec<Link>, Vec<Message>> {
        let (mut links, mut faults, mut unexplained) = (Vec::<Link>::new(), Vec::new(), None);
        let in_header = |column, reason| self.at(self.header.rows.end.saturating_sub(1), column, reason);
        for (column, source) in self.sources.iter().enumerate() {
            let twin = self
                .source_of(&source.role)
                .filter(|&first| first != column && !matches!(source.role, Role::Unknown | Role::Ignored | Role::Name));
            match (&source.role, twin) {
                (_, Some(first)) => faults.push(in_header(
                    column,
                    msg!("Sie bedeutet dasselbe wie {}.", "It means the same as {}.", self.column_name(first)),
                )),
                (&Role::Force(target), _) => match self.exponent(column, self.columns[target].unit) {
                    Ok(exponent) => links.push((column, target, exponent)),
                    Err(reason) => faults.push(in_header(column, reason)),
                },
                (Role::Unknown, _) if column < self.header.width && self.holds_numbers(column) => {
                    unexplained = unexplained.or(Some(column))
                }
                _ => {}
            }
            faults.extend(self.check_blocks(column, remarks).err());
            if source.flipped && matches!(source.role, Role::Force(_)) {
                remarks.push(msg!("Vorzeichen umgekehrt: {}.", "Sign flipped: {}.", self.column_name(column)));
            }
        }
        let unread = (0..self.sources.len()).filter(|&i| {
            matches!(self.sources[i].role, Role::Unknown | Role::Ignored) && self.sample(i).next().is_some()
        });
        let unread: Vec<Message> = unread.map(|column| self.column_name(column)).collect();
        remarks.extend(
            (!unread.is_empty())
                .then(|| msg!("Nicht übernommen: {}.", "Not taken over: {}.", Message::list(unread, ", "))),
        );

        let keeps_rows = self.placement == Placement::Overwrite;
        let mut missing = self
            .columns
            .iter()
            .enumerate()
            .filter(|&(i, _)| self.source_of(&Role::Force(i)).is_none())
            .map(|it| it.1)
            .peekable();
        let some_block_lacks_one = links.iter().any(|link| self.blocks_without(link.0).next().is_some());
        // Cells that are pasted beyond the last column must not fall off in silence.
        let spills = self.is_pasted && self.header.is_absent() && keeps_rows;
        match unexplained.filter(|_| missing.peek().is_some() || some_block_lacks_one || spills) {
            // It may be the very force that is missing, under a name that is not known.
            Some(column) if self.header.is_absent() => faults.push(self.at(
                0,
                column,
                msg!(
                    "Ohne Kopfzeile ist unklar, was die Spalte bedeutet.",
                    "Without a header it is unclear what the column means."
                ),
            )),
            Some(column) => faults.push(in_header(
                column,
                msg!(
                    "Die Spalte ist unbekannt, und Kräfte fehlen. Ordnen Sie sie zu oder benennen Sie sie um.",
                    "The column is unknown, and forces are missing. Assign it or rename it."
                ),
            )),
            None => {}
        }
        for column in missing.filter(|column| !column.hidden && !keeps_rows) {
            match column.optional {
                true => remarks.push(msg!(
                    "Keine Spalte für {}: Der Wert ist 0.",
                    "No column for {}: it is taken as 0.",
                    column.title.clone()
                )),
                false => faults.push(msg!(
                    "Die Tabelle hat keine Spalte für {} („{}“).",
                    "The table has no column for {} (“{}”).",
                    column.title.clone(),
                    column.key.as_str()
                )),
            }
        }
        if self.source_of(&Role::Duration).is_none() && self.duration.is_none() && !keeps_rows {
            faults.push(msg!(
                "Die Tabelle hat keine Spalte für die Lasteinwirkungsdauer. Wählen Sie eine Dauer.",
                "The table has no column for the load duration. Choose a duration."
            ));
        }
        let fills_cases = [Role::Name, Role::Duration, Role::KMod, Role::Accidental, Role::Enabled]
            .iter()
            .any(|role| self.source_of(role).is_some());
        if links.is_empty() && faults.is_empty() && !(self.is_pasted && keeps_rows && fills_cases) {
            faults.push(msg!("Keine Spalte ist einer Kraft zugeordnet.", "No column is assigned to a force."));
        }
        if faults.is_empty() { Ok(links) } else { Err(faults) }
    }

    /// A block may lack a column only where a whole table may.
    fn check_blocks(&self, column: usize, remarks: &mut Vec<Message>) -> Result<(), Message> {
        const BLOCKS_LISTED: usize = 10;
        let lines = |block: &Block| match (*block.lines.start(), *block.lines.end()) {
            (first, last) if first == last => first.into(),
            (first, last) => join!("{}–{}", first, last),
        };
        let mut lacking = self.blocks_without(column).map(lines);
        let mut listed: Vec<Message> = lacking.by_ref().take(BLOCKS_LISTED).collect();
        if listed.is_empty() {
            return Ok(());
        }
        listed.extend(lacking.next().map(|_| join!("…")));
        let lack = msg!(
            "Der Kopfzeile über Zeile {} fehlt {}",
            "The header above row {} lacks {}",
            Message::list(listed, ", "),
            self.column_name(column)
        );
        match self.sources[column].role {
            Role::Force(target) if self.columns[target].optional => {
                remarks.push(msg!("{}: Der Wert ist dort 0.", "{}: it is taken as 0 there.", lack));
                Ok(())
            }
            Role::Force(_) | Role::Member | Role::Duration => Err(join!("{}.", lack)),
            _ => Ok(()),
        }
    }

    /// A column without a unit is in the program's own, unless a title row names another.
    pub(super) fn exponent(&self, column: usize, kind: Unit) -> Result<i32, Message> {
        let titled = &self.header.title_units;
        let mut of_kind = titled.iter().filter(|scale| scale.kind == kind);
        match (&self.sources[column].unit, of_kind.next()) {
            (Err(unit), _) => Err(msg!("Die Einheit „{}“ ist unbekannt.", "The unit “{}” is unknown.", quoted(unit))),
            (Ok(Some(scale)), _) if scale.kind == kind => Ok(scale.exponent),
            (Ok(Some(scale)), _) => Err(msg!(
                "Die Einheit {} passt nicht zu einer Größe in {}.",
                "The unit {} does not fit a quantity in {}.",
                scale.name,
                kind.label()
            )),
            (Ok(None), Some(first)) if of_kind.all(|other| other == first) => Ok(first.exponent),
            (Ok(None), None) if titled.iter().all(|scale| scale.exponent == 0 || scale.kind == Unit::Length) => Ok(0),
            (Ok(None), _) => Err(msg!(
                "Die Einheit fehlt, und der Titel lässt sie offen.",
                "The unit is missing, and the title leaves it open."
            )),
        }
    }
}
