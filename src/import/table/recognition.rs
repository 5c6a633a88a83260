//! Recognises a frame program's export by its header, and cuts it into its blocks.

use super::header::{Header, ROWS_SEARCHED, is_text, is_unit_row, units_named};
use super::layouts::{CaseIn, ExportLayout, LAYOUTS};
use super::piece::Piece;
use crate::formula::Unit;
use crate::import::cells::grid::Grid;
use crate::import::cells::labels::Label;
use crate::import::cells::numbers::is_figure;
use crate::import::cells::units;
use crate::import::cells::words::{Heading, Meaning, Part, among, words};
use crate::text::Message;
use std::ops::Range;
use std::rc::Rc;

/// The first layout whose header stands near the top, and that header.
pub fn recognise(grid: &Grid) -> Option<(&'static ExportLayout, Header)> {
    (0..grid.height().min(ROWS_SEARCHED)).find_map(|row| {
        let keys = [keys(grid, row)?, keys(grid, row + 1).unwrap_or_default()];
        LAYOUTS.iter().find_map(|layout| Some((layout, layout.header_at(grid, row, &keys)?)))
    })
}

fn key(heading: &str) -> String {
    words(&units::split(heading).0.chars().take(80).collect::<String>()).concat()
}

/// The cells as the layouts spell them, if the row can be part of a header.
fn keys(grid: &Grid, row: usize) -> Option<Vec<String>> {
    (grid.row(row).len() > 1 && is_text(grid, row)).then(|| grid.row(row).map(key).collect())
}

impl ExportLayout {
    /// What each column means, if the two rows are a header of this layout. The upper may be empty.
    fn meanings(&self, upper: &[String], lower: &[String]) -> Option<Vec<Option<Meaning>>> {
        let listed = |key: &str| self.columns.iter().find(|it| among(key, it.1)).map(|it| it.0);
        let is_axial = |key: &String| self.columns.iter().any(|it| it.0 == Meaning::Axial && among(key, it.1));
        if !lower.iter().chain(upper).any(is_axial) {
            return None;
        }
        let meaning = |column: usize| {
            let [above, own] = [upper, lower].map(|row| row.get(column).map_or("", String::as_str));
            listed(&[above, own].concat()).or_else(|| listed(own))
        };
        let meanings: Vec<_> = (0..upper.len().max(lower.len())).map(meaning).collect();
        let has = |one_of: &[Meaning]| meanings.iter().flatten().any(|meaning| one_of.contains(meaning));
        (has(&[Meaning::Axial]) && self.marks.iter().all(|one_of| has(one_of))).then_some(meanings)
    }

    /// `first` and `second` are the keys of `row` and of the next.
    fn header_at(&self, grid: &Grid, row: usize, [first, second]: &[Vec<String>; 2]) -> Option<Header> {
        let two_rows = || {
            // Above a header that is whole by itself, a row is a title unless it gives units.
            let gives_units = grid.row(row).any(|cell| cell.ends_with(']'));
            self.meanings(first, second).filter(|_| gives_units || self.meanings(&[], second).is_none())
        };
        let (end, mut meanings) = match self.meanings(&[], first) {
            Some(meanings) => (row + 1, meanings),
            None => (row + 2, two_rows()?),
        };
        meanings.resize(grid.width, None);
        let has_units = grid.row(end).len() > 1 && is_text(grid, end) && is_unit_row(grid, end);
        let mut header = Header::of(grid, row..end + usize::from(has_units), row);
        // Whoever writes of a strut or a sill has made a table of their own.
        if header.titles.iter().any(|title| among(&key(title), "strut strebe"))
            || header.headings.iter().any(|it| it.part == Some(Part::Sill) && it.is_known())
        {
            return None;
        }
        let groups: Vec<_> = grid.row(row).map(units::split).filter(|_| end > row + 1).collect();
        for (column, (heading, meaning)) in header.headings.iter_mut().zip(meanings).enumerate() {
            let is_unnamed = header.titles[column].is_empty();
            *heading = explained(heading, meaning, is_unnamed);
            if !has_units && units::split(grid.cell(end - 1, column)).1 == Ok(None) {
                take_group_unit(heading, &groups);
            } else if heading.meaning.is_some_and(Meaning::is_force) {
                *heading = heading.clone().reconciled();
            }
        }
        Some(header)
    }

    /// The blocks of one file or sheet. A block of another kind of table is passed over.
    pub fn pieces<'a>(
        &self,
        grid: &'a Grid,
        first: Header,
        names: [&str; 2],
        remarks: &mut Vec<Message>,
    ) -> Vec<Piece<'a>> {
        let coded =
            names.iter().find_map(|name| Label::in_file_name(name)).filter(|_| self.case_in == CaseIn::FileName);
        let stem = names[1].rsplit_once('.').map_or(names[1], |it| it.0);
        let unnamed = coded.unwrap_or_else(|| Label { name: stem.into(), ..Label::default() });
        let forces: Vec<usize> = first.forces().collect();
        let others: Vec<usize> =
            (0..grid.height()).filter(|&row| !forces.iter().any(|&column| is_figure(grid.cell(row, column)))).collect();
        let (mut header, mut pieces) = (Rc::new(first), Vec::<Piece>::new());
        let (mut label, mut is_open, mut foreign) = (unnamed, false, 0_usize);
        for run in others.chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..run[0] + run.len()) {
            let found = run.clone().find_map(|row| self.next_header(grid, row, &header));
            let titles = run.start..found.as_ref().map_or(run.end, |it| it.0.start);
            let titled = self.label_among(grid, titles.clone(), found.is_some());
            let is_foreign = found.is_none() && run.clone().skip(1).any(|row| is_foreign_units(grid, row));
            let start = match (&found, &titled) {
                (Some((rows, _)), _) => rows.end,
                (None, Some((row, _))) if is_open && !is_foreign => row + 1,
                _ if is_foreign => run.end,
                _ => continue,
            };
            // Rows of the block before that lack their forces stay in it, to be refused.
            let end = run.clone().find(|&row| row >= titles.end || is_text(grid, row)).unwrap_or(run.end);
            if let Some(last) = pieces.last_mut().filter(|_| is_open) {
                last.rows.end = end.min(titled.as_ref().map_or(end, |it| it.0));
            }
            (is_open, foreign) = (!is_foreign, foreign + usize::from(is_foreign));
            label = titled.map_or(label, |it| it.1);
            if let Some((_, own)) = found {
                header = own;
                let units: Vec<_> = titles.flat_map(|row| grid.row(row)).flat_map(units_named).collect();
                if !units.is_empty() {
                    Rc::make_mut(&mut header).title_units = units;
                }
            }
            pieces.extend(
                is_open
                    .then(|| Piece { label: label.clone(), ..Piece::new(grid, header.clone(), start..grid.height()) }),
            );
        }
        remarks.extend(
            (foreign > 0).then(|| {
                msg!("Übersprungene Tabellen anderer Art: {}.", "Tables of another kind skipped: {}.", foreign)
            }),
        );
        pieces
    }

    /// A header that starts at `row`, and its rows. Most repeat the one before.
    fn next_header(&self, grid: &Grid, row: usize, before: &Rc<Header>) -> Option<(Range<usize>, Rc<Header>)> {
        let rows = row..row + before.rows.len();
        let repeats = before.rows.clone().zip(rows.clone()).all(|(a, b)| grid.row(a).eq(grid.row(b)));
        match repeats && !(is_text(grid, rows.end) && is_foreign_units(grid, rows.end)) {
            true => Some((rows, before.clone())),
            false => {
                let header = self.header_at(grid, row, &[keys(grid, row)?, keys(grid, row + 1).unwrap_or_default()])?;
                Some((header.rows.clone(), header.into()))
            }
        }
    }

    /// The last title that names a case, with its row.
    fn label_among(&self, grid: &Grid, rows: Range<usize>, above_header: bool) -> Option<(usize, Label)> {
        let separator = if grid.delimiter == b',' { ", " } else { " " };
        let title = |row: usize| grid.row(row).filter(|cell| !cell.is_empty()).collect::<Vec<_>>().join(separator);
        let mut titles = rows.filter(|&row| self.case_in != CaseIn::Nothing && is_text(grid, row)).rev();
        let stated = titles.clone().find_map(|row| Some((row, Label::in_title(&title(row))?)));
        let whole = |row: usize| (row, Label { name: title(row), ..Label::default() });
        stated.or_else(|| titles.next().filter(|_| above_header && self.case_in == CaseIn::Title).map(whole))
    }
}

fn is_foreign_units(grid: &Grid, row: usize) -> bool {
    let units = grid.row(row).filter(|cell| cell.starts_with('[') || *cell == "Text" || units::named(cell).is_some());
    units.count() > 1 && is_text(grid, row) && is_unit_row(grid, row)
}

/// The layout's word counts. Of the other columns, only those are read that people add, and those that hold forces.
fn explained(general: &Heading, listed: Option<Meaning>, is_unnamed: bool) -> Heading {
    use Meaning::{Accidental, Duration, Enabled, Grade, Height, Irrelevant, KMod, Name, OtherForce, Section, Width};
    let is_length = matches!(general.unit, Ok(Some(scale)) if scale.kind == Unit::Length);
    let added = |meaning: &Meaning| {
        [Name, Duration, KMod, Accidental, Enabled, Grade, Section].contains(meaning)
            || is_length && [Width, Height].contains(meaning)
    };
    let meaning = match listed.or(general.meaning.filter(|it| !general.doubtful && added(it))) {
        None if is_unnamed => None,
        None if general.has_force_unit() => Some(OtherForce),
        meaning => meaning.or(Some(Irrelevant)),
    };
    let has_axis = listed.is_some_and(Meaning::is_force);
    Heading { part: None, meaning, doubtful: false, has_axis, unit: general.unit.clone() }
}

/// "Forces [kN]" may stand over the first of its columns or over the middle one.
fn take_group_unit(heading: &mut Heading, groups: &[(String, Result<Option<units::Scale>, String>)]) {
    let list = match heading.meaning {
        Some(Meaning::Axial | Meaning::Shear) => "forces force krafte kraft",
        Some(Meaning::Moment) => "moments moment momente",
        _ => return,
    };
    if let Some((_, unit)) = groups.iter().find(|(name, _)| words(name).iter().any(|word| among(word, list))) {
        heading.unit = unit.clone();
    }
}
