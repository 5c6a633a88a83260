//! Which column fills which force, and in what unit.

use crate::formula::Unit;
use crate::import::cells::naming::quoted;
use crate::import::cells::units::Scale;
use crate::import::cells::words::Meaning;
use crate::import::table::blocks::Block;
use crate::import::{Import, Placement, Role};
use crate::loads::{Component, Slot};
use crate::text::Message;

/// The columns that say whose a row is.
pub const KEYS: [Meaning; 9] = {
    use Meaning::*;
    [Station, Node, Storey, Tag, Rib, Compound, CaseName, Kind, Step]
};

#[derive(Clone, Copy)]
pub struct Link {
    /// The column of the table.
    pub column: usize,
    /// The joint's column that it fills.
    pub target: usize,
    pub scale: Scale,
    /// The part whose member's rows are read.
    pub part: usize,
}

impl Import {
    /// Such a force is not taken for zero where a table lacks it.
    fn stays_unknown(&self, slot: Slot) -> bool {
        self.position.joint.loads().is_some_and(|loads| loads.may_lack(slot))
    }

    /// Checks what holds for whole columns: roles, units, and forces that the table lacks.
    pub(in crate::import) fn links(&self, remarks: &mut Vec<Message>) -> Result<Vec<Link>, Vec<Message>> {
        let (mut links, mut faults, mut unexplained) = (Vec::<Link>::new(), Vec::new(), Vec::new());
        let in_header = |column, reason| self.at(self.table.header.rows.end.saturating_sub(1), column, reason);
        for (column, source) in self.sources.iter().enumerate() {
            let twin = self.source_of(&source.role).filter(|&first| {
                first != column && !matches!(source.role, Role::Unknown | Role::Ignored | Role::Spare | Role::Name)
            });
            match (&source.role, twin) {
                (_, Some(first)) => faults.push(in_header(
                    column,
                    msg!("Sie bedeutet dasselbe wie {}.", "It means the same as {}.", self.column_name(first)),
                )),
                (&Role::Force(target), _) => match self.scale(column, self.columns[target].unit) {
                    Ok(scale) => links.push(Link { column, target, scale, part: 0 }),
                    Err(reason) => faults.push(in_header(column, reason)),
                },
                (Role::Unknown, _) if column < self.table.header.width && self.holds_numbers(column) => {
                    unexplained.push(column)
                }
                _ => {}
            }
            faults.extend(self.check_blocks(column, remarks).err());
            let further = self.further_links().find(|link| link.0 == column).map(|link| link.1);
            let target = if let Role::Force(target) = source.role { Some(target) } else { further };
            remarks.extend(target.filter(|_| source.flipped).map(|target| {
                let title = self.columns[target].title.clone();
                msg!("Vorzeichen umgekehrt: {}, für {}.", "Sign flipped: {}, for {}.", self.column_name(column), title)
            }));
        }
        for (column, target, part) in self.further_links() {
            let title = || self.columns[target].title.clone();
            let is_taken = links.iter().any(|link| link.target == target);
            let twice = || msg!("{} käme aus zwei Stäben.", "{} would come from two members.", title());
            match if is_taken { Err(twice()) } else { self.scale(column, self.columns[target].unit) } {
                Ok(scale) => links.push(Link { column, target, scale, part }),
                Err(reason) => faults.push(in_header(column, reason)),
            }
        }
        let unread = (0..self.sources.len()).filter(|&i| {
            matches!(self.sources[i].role, Role::Unknown | Role::Ignored | Role::Spare)
                && !self.is_bookkeeping(i)
                && links.iter().all(|link| link.column != i)
                && self.sample(i).next().is_some()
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
            .filter(|&(i, _)| self.source_of(&Role::Force(i)).is_none() && links.iter().all(|link| link.target != i))
            .map(|it| it.1)
            .peekable();
        let some_block_lacks_one = links.iter().any(|link| self.blocks_without(link.column).next().is_some());
        // Cells that are pasted beyond the last column must not fall off in silence.
        let spills = self.is_pasted && self.table.header.is_absent() && keeps_rows;
        // Each may be the very force that is missing, under a name that is not known.
        if missing.peek().is_some() || some_block_lacks_one || spills {
            let reason = match self.table.header.is_absent() {
                true => msg!(
                    "Ohne Kopfzeile ist unklar, was die Spalte bedeutet.",
                    "Without a header it is unclear what the column means."
                ),
                false => msg!(
                    "Die Spalte ist unbekannt, und Kräfte fehlen. Ordnen Sie sie zu oder benennen Sie sie um.",
                    "The column is unknown, and forces are missing. Assign it or rename it."
                ),
            };
            faults.extend(unexplained.into_iter().map(|column| in_header(column, reason.clone())));
        }
        let has_members = self.source_of(&Role::Member).is_some();
        for column in missing.filter(|column| !column.hidden && !keeps_rows) {
            let feeds = |&part: &usize| self.bars[part].forces.iter().any(|it| it.1 == column.key);
            let unfed = (1..self.bars.len()).find(feeds).filter(|&part| has_members && self.member_of(part).is_none());
            match (column.optional, unfed) {
                (true, _) if self.stays_unknown(column.slot) => remarks.push(msg!(
                    "Keine Spalte für {}: Der Wert bleibt unbekannt.",
                    "No column for {}: it stays unknown.",
                    column.title.clone()
                )),
                (true, _) => remarks.push(msg!(
                    "Keine Spalte für {}: Der Wert ist 0.",
                    "No column for {}: it is taken as 0.",
                    column.title.clone()
                )),
                (false, Some(part)) => faults.push(msg!(
                    "Die Tabelle hat keine Spalte für {}. Wählen Sie einen Stab für {}.",
                    "The table has no column for {}. Choose a member for {}.",
                    column.title.clone(),
                    self.bars[part].title.clone()
                )),
                (false, None) => faults.push(msg!(
                    "Die Tabelle hat keine Spalte für {} („{}“).",
                    "The table has no column for {} (“{}”).",
                    column.title.clone(),
                    column.key.as_str()
                )),
            }
        }
        let fills_cases = [Role::Name, Role::Duration, Role::KMod, Role::Accidental, Role::Enabled]
            .iter()
            .any(|role| self.source_of(role).is_some());
        if links.is_empty() && faults.is_empty() && !(self.is_pasted && keeps_rows && fills_cases) {
            faults.push(msg!("Keine Spalte ist einer Kraft zugeordnet.", "No column is assigned to a force."));
        }
        if faults.is_empty() { Ok(links) } else { Err(faults) }
    }

    /// Column, target and part of each force that the members of the further parts give.
    pub(in crate::import) fn further_links(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        let link = move |part: usize, component: Component| {
            Some((self.column_with(component)?, self.target_of(self.bars[part].target(component)?.0)?, part))
        };
        self.fed_parts().skip(1).flat_map(move |part| Component::ALL.into_iter().filter_map(move |it| link(part, it)))
    }

    /// The column that gives the first part this force, or else the one whose heading names it.
    fn column_with(&self, component: Component) -> Option<usize> {
        let target = self.bars[0].target(component).and_then(|(key, _)| self.target_of(key));
        let is_named =
            |&column: &usize| self.sources[column].role == Role::Spare && self.component_in(column) == Some(component);
        target.and_then(|target| self.source_of(&Role::Force(target))).or((0..self.sources.len()).find(is_named))
    }

    pub(in crate::import) fn component_in(&self, column: usize) -> Option<Component> {
        let heading = &self.table.header.headings[column];
        heading.meaning.filter(|_| !heading.doubtful)?.component()
    }

    /// A column of an export that holds no force, and that nobody would miss.
    fn is_bookkeeping(&self, column: usize) -> bool {
        (self.table.layout.is_some() || self.has_members && self.describes_rows(column))
            && self.proposed[column].role == Role::Ignored
            && !self.strays.contains(&column)
            && !self.table.header.headings[column].meaning.is_some_and(Meaning::is_force)
    }

    /// A block may lack a column only where a whole table may.
    fn check_blocks(&self, column: usize, remarks: &mut Vec<Message>) -> Result<(), Message> {
        const BLOCKS_LISTED: usize = 10;
        let lines = |block: &Block| self.table.lines(block.lines.clone());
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
                remarks.push(match self.stays_unknown(self.columns[target].slot) {
                    true => msg!("{}: Der Wert bleibt dort unbekannt.", "{}: it stays unknown there.", lack),
                    false => msg!("{}: Der Wert ist dort 0.", "{}: it is taken as 0 there.", lack),
                });
                Ok(())
            }
            Role::Force(_) | Role::Member | Role::Duration => Err(join!("{}.", lack)),
            _ => Ok(()),
        }
    }

    /// A column whose unit shows that the table is not in kN and kNm throughout.
    fn in_other_unit(&self) -> Option<usize> {
        self.sources.iter().position(|source| match &source.unit {
            Ok(unit) => unit.is_some_and(|scale| scale.kind != Unit::Length && !scale.is_own()),
            Err(unit) => ["ft", "in"].contains(&unit.trim()),
        })
    }

    /// A column without a unit is in the program's own, unless a title row or a column names another.
    pub(in crate::import) fn scale(&self, column: usize, kind: Unit) -> Result<Scale, Message> {
        let titled = &self.table.header.title_units;
        let mut of_kind = titled.iter().filter(|scale| scale.kind == kind);
        match (&self.sources[column].unit, of_kind.next()) {
            (Err(unit), _) => Err(msg!("Die Einheit „{}“ ist unbekannt.", "The unit “{}” is unknown.", quoted(unit))),
            (Ok(Some(scale)), _) if scale.kind == kind => Ok(*scale),
            (Ok(Some(scale)), _) => Err(msg!(
                "Die Einheit {} passt nicht zu einer Größe in {}.",
                "The unit {} does not fit a quantity in {}.",
                scale.name,
                kind.label()
            )),
            (Ok(None), Some(first)) if of_kind.all(|other| other == first) => Ok(*first),
            (Ok(None), None) if titled.iter().all(|scale| scale.is_own() || scale.kind == Unit::Length) => {
                let Some(other) = self.in_other_unit().filter(|_| kind != Unit::Length) else {
                    return Ok(Scale::own(kind));
                };
                Err(msg!(
                    "Die Einheit fehlt, und {} hat eine andere als die übliche. Wählen Sie die Einheit.",
                    "The unit is missing, and {} has another than the usual one. Choose the unit.",
                    self.column_name(other)
                ))
            }
            (Ok(None), _) => Err(msg!(
                "Die Einheit fehlt, und der Titel lässt sie offen. Wählen Sie die Einheit.",
                "The unit is missing, and the title leaves it open. Choose the unit."
            )),
        }
    }

    /// Whether the column says whose a row is, or how it counts.
    pub(in crate::import) fn describes_rows(&self, column: usize) -> bool {
        let is_key = || {
            self.table.header.headings[column].meaning.is_some_and(|it| KEYS.contains(&it))
                || self.told_by_cells(column).is_some()
        };
        match self.sources[column].role {
            Role::Member | Role::Name | Role::Duration | Role::KMod | Role::Accidental | Role::Enabled => true,
            Role::Ignored => self.is_export && is_key(),
            _ => false,
        }
    }
}
