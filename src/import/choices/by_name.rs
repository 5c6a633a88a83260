//! The user's word on a table, by name, as the command line gives it.

use crate::form::{Choice, Item, check_length};
use crate::import::cells::labels::{Kind, is_called};
use crate::import::cells::naming::{letters, listed, quoted};
use crate::import::cells::units::{self, SCALES};
use crate::import::cells::words::words;
use crate::import::{Import, NamedAction, Role};
use crate::loads::source::NamedDuration;
use crate::loads::{End, Treatment};
use crate::standards::actions::Action;
use crate::standards::duration::Duration;
use crate::text::Message;

impl Import {
    /// Turns round the sign of the column that fills the force with this key, such as `strut`.
    pub fn flip(&mut self, key: &str) -> Result<(), Message> {
        let target = self.target_of(key);
        let further = self.further_links().find(|link| Some(link.1) == target).map(|link| link.0);
        let column = target
            .and_then(|target| self.source_of(&Role::Force(target)))
            .or(further)
            .ok_or_else(|| msg!("Keine Spalte liefert die Kraft „{}“.", "No column gives the force “{}”.", key))?;
        if further.is_some() && self.sources[column].role != Role::Spare {
            return Err(msg!(
                "{} gilt für mehrere Stäbe. Spiegeln Sie den einen Stab.",
                "The {} serves several members. Mirror the one member.",
                self.column_name(column)
            ));
        }
        self.sources[column].flipped ^= true;
        Ok(())
    }

    /// Picks a member by `[PART=]MEMBER[:start|:end][:mirrored][:from=NODE]`.
    /// Without a part, it feeds the first that has none.
    pub fn pick_member(&mut self, choice: &str) -> Result<(), Message> {
        let is_member = |text: &str| self.survey.members.iter().any(|member| member == text);
        let (key, mut member) = match choice.split_once('=').filter(|it| !is_member(choice) && !it.0.contains(':')) {
            Some((key, member)) => (Some(key), member),
            None => (None, choice),
        };
        let (mut end, mut mirrored, mut start_node) = (None, false, None);
        while let Some((rest, suffix)) = member.rsplit_once(':').filter(|_| !is_member(member)) {
            match End::from_key(suffix) {
                Some(named) => end = Some(named),
                None if suffix == "mirrored" => mirrored = true,
                None if suffix.starts_with("from=") => start_node = suffix.strip_prefix("from=").map(str::to_owned),
                None => break,
            }
            member = rest;
        }
        let is_meant =
            |&part: &usize| self.member_of(part).is_none() && key.is_none_or(|key| self.bars[part].key == key);
        let part = (0..self.bars.len()).find(is_meant).ok_or_else(|| {
            msg!(
                "Für „{}“ ist kein Teil der Verbindung frei. Ihre Teile: {}.",
                "No part of the joint is free for “{}”. Its parts: {}.",
                quoted(choice),
                listed(self.bars.iter().map(|bar| bar.key.as_str()))
            )
        })?;
        self.set_member(part, Some(member.into()));
        let feed = &mut self.feeds[part];
        (feed.end, feed.mirrored, feed.start_node) = (end, mirrored, start_node);
        Ok(())
    }

    /// Accepts that the column with this heading or letter is left out.
    pub fn ignore(&mut self, column: &str) -> Result<(), Message> {
        self.assign(column, "ignored")
    }

    /// Makes the column with this heading or letter a force such as `strut` or `v.0`, or `name`, `duration` or `member`.
    /// A unit may follow the force, as in `strut:kip`.
    pub fn assign(&mut self, column: &str, role: &str) -> Result<(), Message> {
        let (column, roles) = (self.column_called(column)?, self.roles());
        let (key, unit) = role.split_once(':').map_or((role, None), |(key, unit)| (key, Some(unit)));
        let keys = || roles.iter().map(|it| &*it.1.key).filter(|key| !key.is_empty());
        let (role, _) = roles.iter().find(|it| it.1.key == key && !key.is_empty()).ok_or_else(|| {
            let keys = Message::list(keys().map(Message::from).collect(), ", ");
            msg!(
                "Zu „{}“ kann keine Spalte werden. Möglich: {}.",
                "No column can become “{}”. Possible: {}.",
                quoted(key),
                keys
            )
        })?;
        if let Some(unit) = unit {
            let known = Message::list(SCALES.iter().map(|scale| scale.name.into()).collect(), ", ");
            let unknown = msg!(
                "Die Einheit „{}“ ist unbekannt. Möglich: {}.",
                "The unit “{}” is unknown. Possible: {}.",
                quoted(unit),
                known
            );
            self.sources[column].unit = Ok(Some(units::named(unit).ok_or(unknown)?));
        }
        // The column that was proposed for it gives way, but its forces are not dropped in silence.
        let rival =
            self.source_of(role).filter(|&rival| rival != column && self.sources[rival] == self.proposed[rival]);
        match (rival, role) {
            (Some(rival), Role::Force(_)) => self.set_role(rival, Role::Spare),
            (Some(rival), Role::Member | Role::Duration) => self.set_role(rival, Role::Ignored),
            _ => {}
        }
        self.set_role(column, role.clone());
        Ok(())
    }

    /// For the combinations or load cases of this name, in which `*` stands for any text.
    pub fn set_duration(&mut self, name: &str, duration: Duration) -> Result<(), Message> {
        self.check_name(name)?;
        self.durations.push(NamedDuration { of: name.into(), duration });
        Ok(())
    }

    /// Those of the last import, before others are given.
    pub fn forget_durations(&mut self) {
        (self.duration, self.durations) = (None, Vec::new());
    }

    /// Makes load cases of the rows of this name. Where the table does not say what its rows are, all become load cases.
    pub fn set_action(&mut self, name: &str, action: Action, group: Option<&str>) -> Result<(), Message> {
        self.check_name(name)?;
        group.map_or(Ok(()), check_length)?;
        let kinds = || self.survey.cases.iter().filter(|it| is_called(&it.0, name)).map(|it| it.1);
        if kinds().all(|kind| kind == Kind::Combination) {
            return Err(msg!(
                "„{}“ ist laut Tabelle eine Kombination.",
                "The table says that “{}” is a combination.",
                quoted(name)
            ));
        }
        self.treatment = Some(Treatment::Combined);
        self.actions.push(NamedAction { of: name.into(), action, group: group.map(str::to_owned) });
        Ok(())
    }

    pub fn treat_load_cases(&mut self, treatment: Treatment) {
        self.treatment = Some(treatment);
    }

    /// Takes what the members of a node leave out of balance as an outer load on it.
    pub fn take_residual(&mut self) {
        self.takes_residual = true;
    }

    /// A mistyped name must not leave its rows to another rule.
    fn check_name(&self, name: &str) -> Result<(), Message> {
        let names = || self.survey.cases.iter().map(|it| it.0.as_str());
        match names().any(|known| is_called(known, name)) {
            true => check_length(name),
            false => Err(msg!(
                "Kein Lastfall und keine Kombination heißt „{}“. Die Tabelle hat: {}.",
                "No load case or combination is called “{}”. The table has: {}.",
                quoted(name),
                listed(names())
            )),
        }
    }

    /// By its whole heading, by that without its unit or its group's title, or else by its letter.
    fn column_called(&self, name: &str) -> Result<usize, Message> {
        let header = &self.table.header;
        let key = |text: &str| words(&units::split(text).0).concat();
        let own = |column: usize| {
            let (title, wanted) = (header.title(column), key(name));
            !wanted.is_empty()
                && (key(title) == wanted || title.rsplit_once(']').is_some_and(|(_, own)| key(own) == wanted))
        };
        let ways: [&dyn Fn(usize) -> bool; 3] =
            [&|column| header.title(column) == name, &own, &|column| letters(column).eq_ignore_ascii_case(name)];
        let mut found = ways.iter().map(|is| (0..self.sources.len()).filter(|&column| is(column)).collect::<Vec<_>>());
        match found.find(|columns| !columns.is_empty()).as_deref() {
            Some(&[column]) => Ok(column),
            Some(_) => Err(msg!(
                "Mehrere Spalten heißen „{}“. Nennen Sie den Buchstaben.",
                "Several columns are called “{}”. Give the letter.",
                quoted(name)
            )),
            None => Err(msg!(
                "Keine Spalte heißt „{}“. Die Tabelle hat: {}.",
                "No column is called “{}”. The table has: {}.",
                quoted(name),
                listed(header.titles.iter().map(String::as_str).filter(|title| !title.is_empty()))
            )),
        }
    }

    pub(super) fn set_role(&mut self, column: usize, role: Role) {
        let (axial, is_key) = (self.assumed_sign(), |role: &Role| matches!(role, Role::Member | Role::Name));
        let (proposed, before) = (&self.proposed[column], self.sources[column].role.clone());
        self.sources[column].flipped =
            if role == proposed.role { proposed.flipped } else { self.usual_flip(column, &role) };
        self.sources[column].role = role.clone();
        if before != role && [&before, &role].contains(&&Role::Member) {
            (0..self.bars.len()).for_each(|part| self.set_member(part, None));
        }
        if is_key(&before) || is_key(&role) {
            self.follow_member_column();
            self.take_survey();
        }
        self.is_sign_told &= self.assumed_sign() == axial;
    }

    /// Every role with its key and its name.
    pub(super) fn roles(&self) -> Vec<(Role, Item)> {
        let fixed = [
            (Role::Unknown, "", t!("Unbekannt", "Unknown")),
            (Role::Ignored, "ignored", t!("Nicht übernehmen", "Leave out")),
            (Role::Spare, "spare", t!("Kraft ohne Platz", "Force without a place")),
            (Role::Name, "name", t!("Name")),
            (Role::Duration, "duration", t!("KLED", "Duration")),
            (Role::KMod, "k_mod", t!("k_mod")),
            (Role::Accidental, "accidental", t!("Außergewöhnlich", "Accidental")),
            (Role::Enabled, "enabled", t!("Eingeschaltet", "Switched on")),
            (Role::Member, "member", t!("Stab", "Member")),
        ];
        let forces = self
            .columns
            .iter()
            .enumerate()
            .map(|(i, column)| (Role::Force(i), Item::new(column.key.clone(), column.title.clone())));
        let fields = self
            .position
            .joint
            .takeovers()
            .into_iter()
            .enumerate()
            .map(|(i, it)| (Role::Field(i), Item::new(it.key, it.title)));
        fixed.into_iter().map(|(role, key, label)| (role, Item::new(key, label))).chain(forces).chain(fields).collect()
    }
}
