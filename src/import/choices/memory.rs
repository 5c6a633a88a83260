//! The choices made for an export stay with the position, and are offered for the next one with the same headings.

use crate::form::check_length;
use crate::import::cells::labels::is_called;
use crate::import::cells::units;
use crate::import::{Import, NamedAction, Placement};
use crate::loads::LoadSource;
use crate::loads::source::{Assignment, Feed};
use crate::project::Position;

pub(super) fn remembered(position: &Position) -> Option<LoadSource> {
    position.clone().joint.load_source()?.take()
}

impl Import {
    fn checksum_of_headings(&self) -> u32 {
        crc32fast::hash(self.table.header.titles.join("\n").as_bytes())
    }

    /// Version 0.1.0 left the signs of an unknown program as they were. A column that was assigned or flipped then
    /// would now be read with the wrong sign, so the choices for such tables are told apart from those.
    fn checksum(&self) -> u32 {
        self.checksum_of_headings() ^ u32::from(self.table.layout.is_none())
    }

    pub(in crate::import) fn choices(&self) -> LoadSource {
        let roles = self.roles();
        let assignment = |column: usize| {
            let source = &self.sources[column];
            Assignment {
                column: column as u32,
                role: roles.iter().find(|it| it.0 == source.role).map(|it| it.1.key.to_string()).unwrap_or_default(),
                flipped: source.flipped,
                unit: source
                    .unit
                    .clone()
                    .ok()
                    .flatten()
                    .filter(|_| source.unit != self.proposed[column].unit)
                    .map_or("", |it| it.name)
                    .into(),
            }
        };
        // The only member of this export may be one of many in the next.
        let member = |part: usize| {
            self.member_of(part).or(self
                .survey
                .members
                .first()
                .map(String::as_str)
                .filter(|_| self.survey.members.len() == 1))
        };
        let feed = |part: usize| Feed { member: member(part).map(str::to_owned), ..self.feeds[part].clone() };
        LoadSource {
            header: self.checksum(),
            parts: self.fed_parts().map(feed).collect(),
            columns: (0..self.sources.len()).filter(|&i| self.sources[i] != self.proposed[i]).map(assignment).collect(),
            duration: self.duration,
            durations: self.durations.clone(),
            load_cases: self.treatment,
            sheets: self.origin.sheets.clone(),
            encoding: self.origin.encoding.clone(),
        }
    }

    /// Only an import that replaces the loads says where all of them come from.
    pub(in crate::import) fn remember(&self, position: &mut Position) {
        if let Some(slot) = position.joint.load_source().filter(|_| self.placement == Placement::Replace) {
            // With too long a name, the file would not open again.
            let fits = |source: &LoadSource| {
                let members = source.parts.iter().flat_map(|it| it.member.iter().chain(&it.start_node));
                members
                    .chain(&source.sheets)
                    .chain(source.durations.iter().map(|it| &it.of))
                    .all(|it| check_length(it).is_ok())
            };
            *slot = (self.is_export && !self.is_pasted).then(|| self.choices()).filter(fits);
        }
    }

    /// Takes the choices of the position's last import, if that was of a table with these headings.
    pub fn recall(&mut self) {
        let fits = |it: &LoadSource| {
            it.header == self.checksum() || it.columns.is_empty() && it.header == self.checksum_of_headings()
        };
        if let Some(source) = remembered(&self.position).filter(fits) {
            self.take_choices(&source);
            // The position's own cases have the latest word on their actions.
            let cases = self.position.joint.cases().iter();
            self.actions =
                cases.map(|it| NamedAction { of: it.name.clone(), action: it.action, group: None }).collect();
            (self.is_recalled, self.is_sign_told) = (true, true);
        }
    }

    /// Carries on with what was chosen for the same files as they were read before.
    pub(crate) fn continue_from(&mut self, earlier: &Self) {
        (self.placement, self.duration) = (earlier.placement, earlier.duration);
        (self.decimal_mark, self.take_sections) = (earlier.decimal_mark, earlier.take_sections);
        if earlier.checksum() == self.checksum() {
            self.take_choices(&earlier.choices());
            (self.actions, self.is_recalled) = (earlier.actions.clone(), earlier.is_recalled);
            (self.is_sign_told, self.takes_residual) = (earlier.is_sign_told, earlier.takes_residual);
        }
    }

    fn take_choices(&mut self, source: &LoadSource) {
        let roles = self.roles();
        // The member column changes what is proposed for the others.
        let (members, others): (Vec<_>, Vec<_>) = source.columns.iter().partition(|it| it.role == "member");
        for Assignment { column, role, flipped, unit } in members.into_iter().chain(others) {
            let column = *column as usize;
            if let Some((role, _)) = roles.iter().find(|it| it.1.key == *role).filter(|_| column < self.sources.len()) {
                self.set_role(column, role.clone());
                self.sources[column].flipped = *flipped;
                if let Some(scale) = units::named(unit) {
                    self.sources[column].unit = Ok(Some(scale));
                }
            }
        }
        for feed in &source.parts {
            if let Some(part) = self.bars.iter().position(|bar| bar.key == feed.part) {
                self.set_member(part, feed.member.clone());
                self.feeds[part] = feed.clone();
            }
        }
        self.durations.clone_from(&source.durations);
        self.durations.retain(|it| self.survey.cases.iter().any(|case| is_called(&case.0, &it.of)));
        (self.duration, self.treatment) = (source.duration, source.load_cases);
    }
}
