//! The Max and Min rows of an envelope. Each force has its extreme in another combination, so any may meet any other.

use super::records::Record;
use crate::form::Choice;
use crate::import::cells::naming::{distinct, letters, listed, quoted};
use crate::import::cells::numbers::DecimalMark;
use crate::import::cells::units;
use crate::import::cells::words::{Heading, Meaning, among, words};
use crate::import::columns::links::Link;
use crate::import::table::layouts;
use crate::import::{Import, Placement, Role};
use crate::loads::{COMBINATION_LIMIT, too_many_combinations};
use crate::standards::duration::Duration;
use crate::text::Message;
use std::collections::{HashMap, HashSet};

#[derive(Clone, Copy, PartialEq)]
enum Bound {
    Max,
    Min,
    /// midas's "all": the larger size of the two, without its sign.
    Size,
}

fn bound(word: &str) -> Option<Bound> {
    let word = word.trim_end_matches('.');
    let lists = [(Bound::Max, ["max", "maximum"]), (Bound::Min, ["min", "minimum"])];
    lists.iter().find(|it| it.1.iter().any(|known| known.eq_ignore_ascii_case(word))).map(|it| it.0)
}

fn names_force(text: &str) -> bool {
    let heading = Heading::read(text);
    let is_internal = |it: Meaning| it.component().is_some() || it == Meaning::OtherForce;
    heading.is_known() && heading.meaning.is_some_and(is_internal) || layouts::is_force(&words(text).concat())
}

/// The envelope's own name in one such as "ENV(max)", "Comb1 Min" or Robot's "ULS+".
fn in_name(name: &str) -> Option<(&str, Bound)> {
    if let Some(base) = name.strip_suffix(['+', '-']).filter(|it| among(&it.to_ascii_lowercase(), "uls gzt acc")) {
        return Some((base, if name.ends_with('+') { Bound::Max } else { Bound::Min }));
    }
    let (base, last) = name.trim_end_matches(')').rsplit_once([' ', '(', '_', '-', '/'])?;
    let bound = if name.ends_with("(all)") { Bound::Size } else { bound(last)? };
    (!names_force(base)).then_some((base.trim_end(), bound))
}

impl Import {
    /// The name of the envelope that a row is a bound of. "Max N" is none: its forces act together.
    fn envelope_of(&self, record: &Record) -> Option<(String, Bound)> {
        let cells = || self.table.grid.row(record.row).zip(&self.sources).filter(|it| it.1.role != Role::Member);
        let (name, bound) = match cells().find_map(|it| bound(it.0)) {
            Some(found) => (Vec::from_iter(record.case.split(' ').filter(|it| bound(it).is_none())).join(" "), found),
            None => in_name(&record.case).filter(|_| self.has_members).map(|(name, bound)| (name.into(), bound))?,
        };
        let mut unread =
            cells().filter(|it| matches!(it.1.role, Role::Ignored | Role::Unknown) && it.0 != record.alias);
        (!self.is_load_case(record.kind) && !unread.any(|it| names_force(it.0))).then_some((name, bound))
    }

    /// A part's rows, and behind them the other pairings of each envelope's extremes. `None` if it has no envelope.
    pub(in crate::import) fn with_pairings<'a>(
        &self,
        (part, rows): (usize, &[&Record<'a>]),
        links: &[Link],
        mark: Option<DecimalMark>,
        remarks: &mut Vec<Message>,
    ) -> Result<Option<Vec<Record<'a>>>, Message> {
        let (mut groups, mut places) = (Vec::<(String, Vec<(usize, Bound)>)>::new(), HashMap::new());
        for (index, record) in rows.iter().enumerate() {
            let Some((name, bound)) = self.envelope_of(record) else { continue };
            let flags = [Role::Accidental, Role::Enabled]
                .map(|role| Some(self.table.grid.cell(record.row, self.source_of(&role)?)));
            let place = *places.entry((name.to_lowercase(), record.place(), flags)).or_insert(groups.len());
            groups.extend((place == groups.len()).then(|| (name, Vec::new())));
            groups[place].1.push((index, bound));
        }
        if groups.is_empty() {
            return Ok(None);
        }
        let links: Vec<&Link> = links.iter().filter(|link| link.part == part).collect();
        let mut all: Vec<Option<Record>> = rows.iter().map(|&record| Some(record.clone())).collect();
        let (mut paired, mut sizes, mut halves) = (Vec::new(), Vec::new(), Vec::new());
        for (name, group) in &groups {
            let has = |bound: Bound| group.iter().any(|it| it.1 == bound);
            let is_whole = has(Bound::Max) && has(Bound::Min);
            for &(index, bound) in group {
                let record = rows[index];
                all[index] = match bound {
                    Bound::Size if is_whole => None,
                    Bound::Size => return Err(lacks_signs(&record.case)),
                    _ => Some(Record { envelope: is_whole.then(|| name.clone()), ..record.clone() }),
                };
                sizes.extend((bound == Bound::Size).then_some(&*record.case));
            }
            if is_whole {
                let bounds: Vec<Record> = group.iter().filter_map(|it| all[it.0].clone()).collect();
                let more = self.pairings(&bounds, &links, mark, COMBINATION_LIMIT.saturating_sub(all.len()))?;
                paired.extend((!more.is_empty() || self.fed_parts().count() > 1).then_some(name.as_str()));
                all.extend(more.into_iter().map(Some));
            } else if links.len() > 1 {
                halves.extend(group.iter().map(|it| &*rows[it.0].case));
            }
        }
        if all.len() > rows.len() && self.placement == Placement::Overwrite {
            return Err(msg!(
                "Max und Min einer Umhüllenden ergeben weitere Zeilen. Sie lassen sich nur ersetzen oder anhängen.",
                "Max and Min of an envelope give further rows. They can only replace or be appended."
            ));
        }
        remarks.extend((!sizes.is_empty()).then(|| {
            msg!(
                "Weggelassen, da ohne Vorzeichen: {}.",
                "Left out, having no signs: {}.",
                listed(distinct(sizes.into_iter()))
            )
        }));
        remarks.extend((!paired.is_empty()).then(|| msg!(
            "Die Kräfte in den Zeilen Max und Min einer Umhüllenden wirken nicht zusammen ({}). Jede Paarung ihrer Extremwerte wird nachgewiesen; die einzelnen Kombinationen können günstiger sein.",
            "The forces in the Max and Min rows of an envelope do not act together ({}). Every pairing of their extremes is checked; the single combinations may be more favourable.",
            listed(distinct(paired.into_iter().map(|name| if name.is_empty() { "Max, Min" } else { name })))
        )));
        remarks.extend((!halves.is_empty()).then(|| msg!(
            "Achtung, Max oder Min steht ohne das Gegenstück da ({}). Ist das eine Umhüllende, exportieren Sie beide, denn ihre Kräfte wirken nicht zusammen.",
            "Warning, a Max or Min lacks its counterpart ({}). If that is an envelope, export both, since its forces do not act together.",
            listed(distinct(halves.into_iter()))
        )));
        Ok(Some(all.into_iter().flatten().collect()))
    }

    /// Each force at its largest or its least, in all the ways that no row of `bounds` has already.
    fn pairings<'a>(
        &self,
        bounds: &[Record<'a>],
        links: &[&Link],
        mark: Option<DecimalMark>,
        room: usize,
    ) -> Result<Vec<Record<'a>>, Message> {
        let mut varying = Vec::new();
        for link in links {
            // A cell that is no number is refused with its own row.
            let value =
                |it: &Record| self.number(self.table.grid.cell(it.row, link.column), 0, mark).unwrap_or_default();
            let values: Vec<f64> = bounds.iter().map(value).collect();
            let extreme = |sign: f64| {
                (0..values.len()).fold(0, |best, it| if sign * values[it] > sign * values[best] { it } else { best })
            };
            let ends = [extreme(1.0), extreme(-1.0)];
            varying.extend((ends[0] != ends[1]).then_some((link, values, ends)));
        }
        let count = 1_usize
            .checked_shl(varying.len() as u32)
            .filter(|&count| count <= room + 2)
            .ok_or_else(too_many_combinations)?;
        // A way has one bit for each force, which is set for its least value.
        let way_of = |row: usize| {
            let bit =
                |(_, values, ends): &(_, Vec<f64>, [usize; 2])| ends.iter().position(|&end| values[end] == values[row]);
            varying.iter().enumerate().map(|(i, it)| Some(bit(it)? << i)).sum::<Option<usize>>()
        };
        let present: HashSet<usize> = (0..bounds.len()).filter_map(way_of).collect();
        // A combination has the duration of its shortest load.
        let brevity = |it: &&Record| {
            self.stated_duration(it).ok().flatten().and_then(|own| Duration::ALL.iter().position(|it| *it == own))
        };
        let model = bounds.iter().rev().max_by_key(brevity).unwrap_or(&bounds[0]);
        let pairing = |way: usize| {
            let picks = || varying.iter().enumerate().map(move |(i, it)| (it, way >> i & 1));
            let name = |link: &Link, pick: usize| format!("{} {}", ["max", "min"][pick], self.symbol_of(link.column));
            (!present.contains(&way)).then(|| Record {
                borrowed: picks().map(|((link, _, ends), pick)| (link.column, bounds[ends[pick]].row)).collect(),
                pairing: Vec::from_iter(picks().map(|((link, ..), pick)| name(link, pick))).join(", "),
                ..model.clone()
            })
        };
        Ok((0..count).filter_map(pairing).collect())
    }

    /// A column's heading, without its unit and the title of its group.
    fn symbol_of(&self, column: usize) -> String {
        let title = self.table.header.title(column);
        let own = title.split_once("] ").map_or(title, |it| it.1);
        Some(units::split(own).0.trim().to_owned()).filter(|it| !it.is_empty()).unwrap_or_else(|| letters(column))
    }
}

fn lacks_signs(name: &str) -> Message {
    msg!(
        "„{}“ hat nur die Beträge einer Umhüllenden. Exportieren Sie ihr Maximum und ihr Minimum.",
        "“{}” has only the sizes of an envelope. Export its maximum and its minimum.",
        quoted(name)
    )
}
