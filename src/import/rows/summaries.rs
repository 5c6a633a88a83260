//! Rows that only sum up the others, and are no combinations.

use super::records::Record;
use crate::import::cells::numbers::{self, DecimalMark};
use crate::import::cells::words::{self, among};
use crate::import::columns::links::Link;
use crate::import::table::layouts::CaseIn;
use crate::import::{Import, Role};
use crate::text::Message;

/// Of the sum of the sizes: what the rounding of the cells may amount to.
const ROUNDING: f64 = 0.005;

fn says_sum(cell: &str) -> bool {
    let word = || cell.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let is_word = || {
        among(
            &word().to_ascii_lowercase(),
            "sum sums summe summen total totals subtotal zwischensumme gesamt gesamtsumme",
        )
    };
    cell.starts_with(['Σ', '∑']) || cell.starts_with(['S', 's', 'T', 't', 'G', 'g', 'Z', 'z']) && is_word()
}

/// Of one column: the sum of its numbers, and that of their sizes.
#[derive(Clone, Copy, Default)]
struct Tally(f64, f64);

impl Import {
    /// The rows without a duration, called a sum or nothing at all, whose forces are the sums of all rows above or of
    /// those since the last such row.
    pub(super) fn rows_of_sums(&self, mark: Option<DecimalMark>) -> Vec<usize> {
        let (grid, duration) = (&self.table.grid, self.source_of(&Role::Duration));
        let has_own_totals = self.table.layout.is_some_and(|it| it.case_in == CaseIn::FileName);
        if has_own_totals || self.table.header.is_absent() || self.goes_by_place() {
            return Vec::new();
        }
        let columns = || 0..self.sources.len();
        let keys: Vec<usize> = columns().filter(|&column| self.describes_rows(column)).collect();
        let has_names = duration.or(self.source_of(&Role::Name)).is_some();
        // How many rows it must add up.
        let claim = |row: usize| {
            let is_unnamed = || has_names && keys.iter().all(|&column| grid.cell(row, column).is_empty());
            let least = if grid.row(row).any(says_sum) { Some(1) } else { is_unnamed().then_some(2) };
            least.filter(|_| duration.is_none_or(|column| words::duration(grid.cell(row, column)).is_none()))
        };
        if !self.data_rows().any(|row| claim(row).is_some()) {
            return Vec::new();
        }
        let forces: Vec<usize> = columns().filter(|&it| matches!(self.sources[it].role, Role::Force(_))).collect();
        let fresh = (0, vec![Tally::default(); forces.len()]);
        let (mut sums, mut runs) = (Vec::new(), [fresh.clone(), fresh.clone()]);
        for row in self.data_rows() {
            let values: Vec<_> =
                forces.iter().map(|&column| numbers::likeliest(grid.cell(row, column), mark)).collect();
            let adds_up = |(count, tallies): &(usize, Vec<Tally>)| {
                let mut stated = values.iter().zip(tallies).filter_map(|(value, tally)| Some(((*value)?, tally)));
                claim(row).is_some_and(|least| *count >= least)
                    && stated.clone().next().is_some()
                    && stated.all(|(value, Tally(sum, sizes))| (value - sum).abs() <= ROUNDING * sizes)
            };
            if runs.iter().any(adds_up) {
                sums.push(row);
                runs[1] = fresh.clone();
                continue;
            }
            for (count, tallies) in &mut runs {
                *count += 1;
                for (tally, value) in tallies.iter_mut().zip(&values) {
                    *tally = value.map_or(*tally, |value| Tally(tally.0 + value, tally.1 + value.abs()));
                }
            }
        }
        sums
    }

    pub(super) fn state_sums(&self, rows: &[usize]) -> Option<Message> {
        const ROWS_LISTED: usize = 10;
        let mut lines: Vec<Message> = rows.iter().take(ROWS_LISTED).map(|&row| self.table.line_of(row)).collect();
        lines.extend((rows.len() > ROWS_LISTED).then(|| join!("…")));
        (!rows.is_empty()).then(|| msg!(
            "Achtung, Zeile {} ist die Summe der Zeilen darüber und ist übersprungen. Wirken diese zusammen, geben Sie ihr den Namen einer Kombination.",
            "Warning, row {} is the sum of the rows above and is skipped. If those act together, give it the name of a combination.",
            Message::list(lines, ", ")
        ))
    }

    /// A row "Max" or "Min" without a duration, which merely repeats each column's extreme, is no combination.
    pub(in crate::import) fn drop_summaries(
        &self,
        records: &mut Vec<&Record>,
        links: &[Link],
        mark: Option<DecimalMark>,
        remarks: &mut Vec<Message>,
    ) {
        let Some(duration) = self.source_of(&Role::Duration) else { return };
        let rows: Vec<usize> = records.iter().map(|record| record.row).collect();
        let label = |row: usize| {
            self.table
                .grid
                .row(row)
                .find_map(words::extreme)
                .filter(|&(_, alone)| alone && self.table.grid.cell(row, duration).is_empty())
        };
        let labelled: Vec<(usize, bool)> =
            rows.iter().rev().take(4).filter_map(|&row| Some((row, label(row)?.0))).collect();
        for &(summary, is_max) in &labelled {
            let repeats = |&Link { column, .. }: &Link| {
                let value = |row: usize| self.number(self.table.grid.cell(row, column), 0, mark).ok();
                let others =
                    rows.iter().filter(|row| labelled.iter().all(|it| it.0 != **row)).filter_map(|&row| value(row));
                others
                    .reduce(if is_max { f64::max } else { f64::min })
                    .is_some_and(|extreme| Some(extreme) == value(summary))
            };
            if links.iter().all(repeats) {
                records.retain(|record| record.row != summary);
                remarks.push(msg!(
                    "Zeile {} wiederholt nur die Extremwerte und ist übersprungen.",
                    "Row {} only repeats the extremes and is skipped.",
                    self.table.line_of(summary)
                ));
            }
        }
    }
}
