//! Whose row each row is: its member, its place along that member, and its case.

use super::ends::Start;
use crate::import::cells::labels::{self, Kind};
use crate::import::cells::numbers::{self, DecimalMark};
use crate::import::cells::words::{self, Meaning, among};
use crate::import::columns::links::KEYS;
use crate::import::table::layouts::{self, CaseIn};
use crate::import::{Import, Role};
use crate::loads::End;
use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

#[derive(Clone, Debug, Default)]
pub struct Record<'a> {
    pub row: usize,
    pub member: Cow<'a, str>,
    /// Another name of the member, which other members may have too.
    pub alias: &'a str,
    pub station: &'a str,
    pub node: &'a str,
    /// `None` between the ends, and where the table does not tell.
    pub end: Option<End>,
    /// The table tells where along its member the row lies.
    pub is_placed: bool,
    pub start: Start<'a>,
    /// It is from STAAD's summary, which has the far end's signs turned already.
    pub is_summary: bool,
    /// Rows of several members belong together if this is the same.
    pub case: Cow<'a, str>,
    pub kind: Kind,
    /// The name of the envelope that it is a bound of. That stands for its case when members meet.
    pub envelope: Option<String>,
    /// For a pairing of an envelope's extremes: the row that each of these columns is read in, and those in words.
    pub borrowed: Vec<(usize, usize)>,
    pub pairing: String,
}

#[derive(Default)]
pub struct Records<'a> {
    pub rows: Vec<Record<'a>>,
    pub captions: usize,
    pub totals: usize,
    /// The rows that add up those above.
    pub sums: Vec<usize>,
}

/// What there is to choose from, in the order of the table.
#[derive(Default)]
pub struct Survey {
    pub members: Vec<String>,
    pub cases: Vec<(String, Kind)>,
    /// Of each member whose ends only its nodes tell.
    pub nodes: HashMap<String, [String; 2]>,
    pub is_summary: bool,
}

/// The columns that say whose a row is.
struct Keys {
    member: Option<usize>,
    names: Vec<usize>,
    by_meaning: [Option<usize>; 9],
    /// Those of `names` whose heading says that they are combinations.
    combinations: Vec<usize>,
    has_durations: bool,
}

/// What a word in the member column of an export stands for.
#[derive(Clone, Copy, PartialEq)]
enum Summary {
    /// Rows with the forces that act together at one station.
    Extremes,
    /// Each column's extreme, from wherever it occurs.
    Total,
}

fn summary(cell: &str) -> Option<Summary> {
    let words = cell.starts_with(char::is_alphabetic).then(|| words::words(cell))?;
    let lists = [(Summary::Extremes, "extremes extreme extrema extremwerte"), (Summary::Total, "total gesamt summe")];
    lists.iter().find(|it| words.first().is_some_and(|word| among(word, it.1))).map(|it| it.0)
}

/// As "Max Fx" is.
fn is_extreme_of_force(cell: &str) -> bool {
    cell.starts_with(['M', 'm'])
        && words::extreme(cell).is_some()
        && layouts::is_force(&words::words(cell)[1..].concat())
}

impl Import {
    /// All rows below the header but its repeats, comments, and those that are empty within the table.
    pub(super) fn data_rows(&self) -> impl Iterator<Item = usize> {
        let (grid, header, by_place) = (&self.table.grid, &self.table.header, self.goes_by_place());
        let is_comment = |row: usize| {
            grid.row(row).len() == 1
                && grid.cell(row, 0).starts_with('#')
                && !numbers::is_spreadsheet_error(grid.cell(row, 0))
        };
        let is_filled = |row: usize| grid.row(row).enumerate().any(|(i, cell)| !cell.is_empty() && !self.is_stray(i));
        (header.rows.end..grid.height()).filter(move |&row| {
            (by_place || is_filled(row) && !is_comment(row))
                && !header.rows.clone().any(|head| grid.row(head).eq(grid.row(row)))
        })
    }

    pub(in crate::import) fn take_survey(&mut self) {
        let (mut survey, mut members, mut cases) = (Survey::default(), HashSet::new(), HashSet::new());
        let records = self.records(None);
        for record in &records.rows {
            if !record.member.is_empty() && members.insert(&record.member) {
                survey.members.push(record.member.to_string());
                survey.nodes.extend(record.start.nodes().map(|it| (record.member.to_string(), it.map(str::to_owned))));
            }
            if !matches!(record.kind, Kind::Serviceability | Kind::Mode) && cases.insert(&record.case) {
                survey.cases.push((record.case.to_string(), record.kind));
            }
        }
        survey.is_summary = records.rows.iter().all(|record| record.is_summary);
        self.survey = survey.into();
    }

    fn keys(&self) -> Keys {
        let header = &self.table.header;
        let names: Vec<usize> = (0..self.sources.len()).filter(|&i| self.sources[i].role == Role::Name).collect();
        // "Max N" tells the rows of one case apart.
        let is_case = |&i: &usize| matches!(header.headings[i].meaning, Some(Meaning::Name | Meaning::CaseName));
        let names: Vec<usize> = match self.table.layout.is_some() || names.iter().any(is_case) {
            true => names.into_iter().filter(is_case).collect(),
            false => names,
        };
        let told: Vec<_> = (0..self.sources.len()).map(|column| self.told_by_cells(column)).collect();
        Keys {
            member: self.source_of(&Role::Member),
            by_meaning: KEYS.map(|meaning| header.column(meaning).or(told.iter().position(|it| *it == Some(meaning)))),
            combinations: names.iter().copied().filter(|&it| labels::heads_combinations(header.title(it))).collect(),
            names,
            has_durations: self.source_of(&Role::Duration).is_some(),
        }
    }

    /// A member's number holds until the next one.
    pub(in crate::import) fn records(&self, mark: Option<DecimalMark>) -> Records<'_> {
        let (grid, keys, by_place) = (&self.table.grid, self.keys(), self.goes_by_place());
        let is_coded = self.table.layout.is_some_and(|layout| layout.case_in == CaseIn::FileName);
        let member_cell = |row: usize| keys.member.map_or("", |column| grid.cell(row, column));
        let is_idle: Vec<bool> = (0..self.sources.len())
            .map(|it| self.sources[it].role == Role::Ignored && !self.describes_rows(it))
            .collect();
        // The column of a row's only cell. A caption in the member column may have its number beside it.
        let lone = |row: usize| {
            let filled = || grid.row(row).enumerate().filter(|it| !it.1.is_empty()).map(|it| it.0);
            let is_only = |column: &usize| filled().all(|it| it == *column || is_idle[it]);
            let member = keys.member.filter(|_| !member_cell(row).is_empty()).filter(is_only);
            let column = member.or_else(|| filled().next().filter(|_| filled().nth(1).is_none()));
            column.filter(|&it| is_idle[it] || !numbers::is_spreadsheet_error(grid.cell(row, it)))
        };
        let named: HashSet<&str> = self.data_rows().filter(|&row| lone(row).is_none()).map(member_cell).collect();
        let (mut records, mut before, mut in_total) = (Records::default(), Record::default(), false);
        let sums = self.rows_of_sums(mark);
        for row in self.data_rows().filter(|row| sums.binary_search(row).is_err()) {
            if self.table.block_of(row).is_some_and(|block| *block.lines.start() == grid.line(row))
                && self.table.layout.is_some()
            {
                (before, in_total) = (Record::default(), false);
            }
            let (mut own, lone) = (member_cell(row), lone(row));
            let (is_alone, last) = (lone.is_some(), lone.unwrap_or_default());
            // In a table by section, the word stands in the sections' column.
            match is_coded.then(|| summary(own).or_else(|| summary(grid.cell(row, 0)))).flatten() {
                Some(Summary::Extremes) if !own.is_empty() && summary(own).is_none() => in_total = false,
                Some(Summary::Total) => (own, in_total) = ("", true),
                Some(Summary::Extremes) => (own, in_total) = (self.owner_of_extremes(row, &keys), false),
                None => {}
            }
            let is_member = !own.is_empty() && (named.contains(own) || numbers::is_number(own));
            // Alone in a column that is read, a text is a combination that lacks its forces.
            let is_read = matches!(self.sources[last].role, Role::Name | Role::Duration | Role::Force(_));
            if is_alone && !by_place && !is_member && !is_read && !numbers::is_number(grid.cell(row, last)) {
                records.captions += 1;
                continue;
            }
            let record = self.record(row, own, &keys, &before);
            in_total &= own.is_empty() || record.station.is_empty();
            if in_total {
                records.totals += 1;
                continue;
            }
            before = record.clone();
            records.rows.extend((!is_alone || own.is_empty()).then_some(record));
        }
        self.settle_kinds(&mut records.rows);
        self.find_ends(&mut records.rows, mark);
        Records { sums, ..records }
    }

    /// "Extremes" stands above its member's number: in the next row, which has the other extreme of the same force.
    fn owner_of_extremes(&self, row: usize, keys: &Keys) -> &str {
        let (grid, header) = (&self.table.grid, &self.table.header);
        let criterion = (0..header.headings.len()).find(|&column| header.title(column).is_empty());
        let is_pair =
            criterion.is_some_and(|it| !grid.cell(row, it).is_empty() && grid.cell(row, it) == grid.cell(row + 1, it));
        keys.member
            .map(|column| grid.cell(row + 1, column))
            .filter(|next| is_pair && summary(next).is_none())
            .unwrap_or_default()
    }

    fn record<'a>(&'a self, row: usize, own: &'a str, keys: &Keys, before: &Record<'a>) -> Record<'a> {
        let (grid, layout) = (&self.table.grid, self.table.layout);
        let cell = |column: Option<usize>| column.map_or("", |column| grid.cell(row, column));
        let [station, node, storey, tag, rib, compound, case_name, kind, step] = keys.by_meaning.map(cell);
        let mut names = keys.names.iter().map(|&column| grid.cell(row, column)).filter(|cell| !cell.is_empty());
        let first = Cow::Borrowed(names.next().unwrap_or_default());
        let case = names.fold(first, |all, name| format!("{all} {name}").into());
        let mut record = Record { row, member: own.into(), alias: tag, station, node, case, ..Record::default() };
        if let Some((member, node, case, kind)) = labels::compound(compound) {
            return Record { member: member.into(), node, case: case.into(), kind, ..record };
        }
        if !rib.is_empty() {
            record.member = rib.into();
        } else if own.is_empty() {
            (record.member, record.alias) = (before.member.clone(), before.alias);
        } else if !storey.is_empty()
            && (layout.is_none() || own == tag && self.table.header.column(Meaning::Member).is_none())
        {
            (record.member, record.alias) = (format!("{storey}/{own}").into(), own);
        }
        if !self.has_members {
            return record;
        }
        let mut others = grid.row(row).enumerate().filter(|it| !keys.names.contains(&it.0));
        record.is_summary = layout.is_some_and(|it| it.has_end_forces) && others.any(|it| is_extreme_of_force(it.1));
        let carries_case = layout.map_or(own.is_empty() && !keys.has_durations, |it| it.has_end_forces);
        if carries_case && record.case.is_empty() && record.member == before.member {
            record.case = before.case.clone();
        }
        if own.is_empty() && station.is_empty() && node.is_empty() {
            (record.station, record.node) = (before.station, before.node);
        }
        let label = self.table.block_of(row).map(|block| &block.label);
        record.kind = match label.map(|label| label.kind).filter(|&kind| kind != Kind::Unstated) {
            Some(kind) => kind,
            None if step.eq_ignore_ascii_case("mode") => Kind::Mode,
            None if !kind.is_empty() => Kind::stated(kind),
            None if !case_name.is_empty() && record.case == case_name => Kind::Case,
            None if keys.combinations.iter().any(|&column| !grid.cell(row, column).is_empty()) => Kind::Combination,
            None if record.case == before.case && before.kind != Kind::Mode => before.kind,
            // Whoever gives each row a duration may well name a combination after its leading action.
            None if keys.has_durations => Kind::by_code(&record.case),
            None => Kind::by_code(&record.case).or_else(|| Kind::by_action(&record.case)),
        };
        if let Some(label) = label.filter(|_| record.case.is_empty()) {
            record.case = label.name.as_str().into();
        }
        record
    }

    fn settle_kinds(&self, records: &mut [Record]) {
        if !self.has_members {
            return;
        }
        let ultimate: HashSet<String> =
            records.iter().filter(|it| it.kind == Kind::Case).map(|it| it.case.to_string()).collect();
        let listed: HashSet<&str> = self.origin.serviceability.iter().map(String::as_str).collect();
        for run in records.chunk_by_mut(|a, b| (a.kind, &a.case) == (b.kind, &b.case)) {
            let record = &run[0];
            let kind = match record.kind {
                Kind::ServiceCase if ultimate.contains(&*record.case) => Kind::Serviceability,
                Kind::ServiceCase => Kind::Case,
                Kind::Combination if listed.contains(&*record.case) => Kind::Serviceability,
                kind => kind.named(&record.case),
            };
            run.iter_mut().for_each(|record| record.kind = kind);
        }
    }
}
