//! Rows that are load cases. They are combined, taken as design values or left out, each on the user's word only.

use super::pairing::Entry;
use crate::form::check_length;
use crate::formula::Unit;
use crate::import::cells::labels::{Kind, is_called};
use crate::import::cells::naming::{distinct, listed, quoted};
use crate::import::cells::numbers::DecimalMark;
use crate::import::columns::links::Link;
use crate::import::{Import, NamedAction, Placement, Role};
use crate::loads::{CASE_LIMIT, CaseTable, FORCE_LIMITS, LoadCase, Treatment};
use crate::standards::actions::Action;
use crate::text::Message;

fn names<'a>(entries: &[Entry<'a>]) -> Vec<&'a str> {
    distinct(entries.iter().map(|entry| &*entry[0].case))
}

impl Import {
    /// The last word counts.
    pub(in crate::import) fn action_of(&self, name: &str) -> Option<&NamedAction> {
        self.actions.iter().rfind(|it| is_called(name, &it.of))
    }

    /// The design combinations, and the load cases.
    pub(in crate::import) fn sort_out<'a>(
        &self,
        entries: Vec<Entry<'a>>,
        remarks: &mut Vec<Message>,
    ) -> Result<[Vec<Entry<'a>>; 2], Message> {
        let (mut cases, design): (Vec<_>, Vec<_>) = entries.into_iter().partition(|it| self.is_load_case(it[0].kind));
        let taken = |kind: Kind| distinct(design.iter().filter(|it| it[0].kind == kind).map(|it| &*it[0].case));
        let (factored, unstated) = (taken(Kind::Case), taken(Kind::Unstated));
        remarks.extend((!factored.is_empty()).then(|| {
            msg!(
                "Lastfälle, die auf Ihr Wort als Bemessungswerte zählen: {}.",
                "Load cases that count as design values on your word: {}.",
                listed(factored)
            )
        }));
        if self.has_members && self.treatment != Some(Treatment::Factored) && !unstated.is_empty() {
            remarks.push(msg!(
                "Der Export sagt nicht, ob das Lastfälle oder Kombinationen sind. Als Bemessungswerte zählen: {}.",
                "The export does not say whether these are load cases or combinations. They count as design values: {}.",
                listed(unstated)
            ));
        }
        if self.treatment == Some(Treatment::Omitted) && !cases.is_empty() {
            remarks.push(msg!("Weggelassene Lastfälle: {}.", "Load cases left out: {}.", listed(names(&cases))));
            cases.clear();
        }
        let lacking: Vec<&str> = names(&cases).into_iter().filter(|name| self.action_of(name).is_none()).collect();
        if !lacking.is_empty() {
            return Err(msg!(
                "Das sind Lastfälle ohne Teilsicherheitsbeiwerte, keine Bemessungswerte: {}. Geben Sie jedem eine Einwirkung, erklären Sie sie zu Bemessungswerten, oder lassen Sie sie weg.",
                "These are load cases that are not factored, and no design values: {}. Give each an action, declare them factored, or leave them out.",
                listed(lacking)
            ));
        }
        if design.is_empty() && self.duration.is_some() {
            remarks.push(msg!(
                "Die Dauer für alle Zeilen gilt nicht für Lastfälle; sie haben die ihrer Einwirkung.",
                "The duration for all rows does not apply to load cases, which have that of their action."
            ));
        }
        match cases.is_empty() && design.is_empty() {
            true => Err(msg!("Die Tabelle hat keine Lastkombination.", "The table has no load combination.")),
            false => Ok([design, cases]),
        }
    }

    pub(in crate::import) fn read_cases(
        &self,
        entries: &[Entry],
        links: &[Link],
        mark: Option<DecimalMark>,
        table: &mut dyn CaseTable,
        remarks: &mut Vec<Message>,
    ) -> Result<(), Message> {
        let (earlier, names) = (table.cases().to_vec(), names(entries));
        if self.placement == Placement::Replace && !earlier.is_empty() {
            let dropped = listed(earlier.iter().map(|case| case.name.as_str()));
            remarks.push(msg!(
                "Die bisherigen Lastfälle entfallen: {}.",
                "The present load cases are dropped: {}.",
                dropped
            ));
            table.clear();
        }
        if names.is_empty() {
            return Ok(());
        }
        if self.placement == Placement::Overwrite {
            return Err(msg!(
                "Lastfälle lassen sich nur ersetzen oder anhängen.",
                "Load cases can only be replaced or appended."
            ));
        }
        if let Some(column) = [Role::KMod, Role::Accidental, Role::Enabled].iter().find_map(|role| self.source_of(role))
        {
            return Err(msg!(
                "Lastfälle haben keinen Platz für {}. Lassen Sie die Spalte ausdrücklich weg.",
                "Load cases have no place for {}. Leave it out expressly.",
                self.column_name(column)
            ));
        }
        if table.cases().len() + names.len() > CASE_LIMIT {
            return Err(msg!("Höchstens {} Lastfälle.", "At most {} load cases.", CASE_LIMIT));
        }
        let forces =
            |entry: &Entry| links.iter().map(|link| self.case_force(entry, link, mark)).collect::<Result<Vec<_>, _>>();
        let of_case =
            |name: &&str| entries.iter().filter(|it| it[0].case == *name).map(|it| Ok((it, forces(it)?))).collect();
        let variants: Vec<Vec<(&Entry, Vec<f64>)>> = names.iter().map(of_case).collect::<Result<_, Message>>()?;
        let worst = worst_station(&variants).ok_or_else(|| {
            msg!(
                "Die Lastfälle haben mehrere Zeilen, und keine Stelle ist in allen die ungünstigste. Wählen Sie das Ende des Stabs, und exportieren Sie keine Umhüllenden.",
                "The load cases have several rows, and no station is the worst in all of them. Choose the member's end, and export no envelopes."
            )
        })?;
        if variants[0].len() > 1 {
            let places = distinct_places(variants[0][worst].0);
            remarks.push(msg!(
                "Die Lastfälle stammen von der Stelle mit den größten Kräften ({}).",
                "The load cases are those of the station with the largest forces ({}).",
                places
            ));
        }
        for (name, rows) in names.iter().zip(&variants) {
            let (entry, forces) = &rows[worst];
            if table.cases().iter().any(|case| case.name == *name) {
                return Err(msg!(
                    "Den Lastfall „{}“ gibt es schon.",
                    "The load case “{}” is there already.",
                    quoted(name)
                ));
            }
            let index = table.cases().len();
            table.push(self.load_case(entry, &earlier)?);
            links
                .iter()
                .zip(forces)
                .filter(|(link, _)| self.gives(entry, link))
                .for_each(|(link, &force)| table.set_force(index, self.columns[link.target].slot, force));
        }
        remarks.push(msg!(
            "Lastfälle, die nach EN 1990 kombiniert werden: {}.",
            "Load cases that are combined to EN 1990: {}.",
            listed(names)
        ));
        Ok(())
    }

    /// A single case may pull on a strut.
    fn case_force(&self, entry: &Entry, link: &Link, mark: Option<DecimalMark>) -> Result<f64, Message> {
        let unit: Unit = self.columns[link.target].unit;
        self.force(entry, link, mark, |value| FORCE_LIMITS.check(Some(value), unit, false))
    }

    /// One that comes again under its name and action keeps its group, duration and ψ₀.
    fn load_case(&self, entry: &Entry, earlier: &[LoadCase]) -> Result<LoadCase, Message> {
        let (name, row) = (&*entry[0].case, entry[0].row);
        check_length(name).map_err(|reason| self.at(row, self.source_of(&Role::Name).unwrap_or(0), reason))?;
        let named = self.action_of(name);
        let action = named.map_or(Action::Permanent, |it| it.action);
        let same = earlier.iter().find(|case| case.name == name && case.action == action);
        let mut case = same.cloned().unwrap_or_else(|| LoadCase::new(name, action));
        case.group = named.and_then(|it| it.group.clone()).unwrap_or(case.group);
        case.duration = self.stated_duration(entry[0])?.or(case.duration);
        Ok(case)
    }
}

pub fn distinct_places(entry: &Entry) -> String {
    entry.iter().map(|record| record.place()).filter(|it| !it.is_empty()).collect::<Vec<_>>().join("; ")
}

/// A load case has one row only. Of several stations one can stand for all if it is the worst in every combination:
/// each force is the same everywhere, or else has one sign in all cases and is largest there.
fn worst_station(cases: &[Vec<(&Entry, Vec<f64>)>]) -> Option<usize> {
    let first = &cases[0];
    let places = |rows: &[(&Entry, Vec<f64>)]| rows.iter().map(|it| distinct_places(it.0)).collect::<Vec<_>>();
    if cases.iter().all(|rows| rows.len() == 1) {
        return Some(0);
    }
    if cases.iter().any(|rows| places(rows) != places(first)) {
        return None;
    }
    let mut candidates: Vec<usize> = (0..first.len()).collect();
    for force in 0..first[0].1.len() {
        let values = || cases.iter().flatten().map(|it| it.1[force]);
        let varies = cases.iter().any(|rows| rows.iter().any(|it| it.1[force] != rows[0].1[force]));
        if varies && values().any(|it| it > 0.0) && values().any(|it| it < 0.0) {
            return None;
        }
        for rows in cases {
            let largest = rows.iter().map(|it| it.1[force].abs()).fold(0.0, f64::max);
            candidates.retain(|&station| rows[station].1[force].abs() == largest);
        }
    }
    candidates.first().copied()
}
