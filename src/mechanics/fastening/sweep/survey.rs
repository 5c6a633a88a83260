//! The sweep over all combinations on a stack, and the working of the one that governs.

use super::peaks::Peaks;
use super::screen::Screen;
use crate::formula::Number;
use crate::mechanics::fastening::capacity::checks::Id;
use crate::mechanics::fastening::capacity::loaded::{Loaded, Plane};
use crate::mechanics::fastening::capacity::reversal::Reversals;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::loading::{Loading, TOLERANCE};
use crate::progress;
use crate::verdict::Check;

/// A shorter table is calculated in full, row by row.
const SCREENED_FROM: usize = 100;
/// So many rows, spread over the table, are calculated first. Then a rising table is screened too.
const SAMPLES: usize = 50;

impl Stack<f64> {
    pub fn survey(&self, loading: &impl Loading) -> Peaks {
        let (mut peaks, mut loaded, rows) = (Peaks::new(self.assembly.planes()), Loaded::new(), loading.rows());
        let reversals = Reversals::among(loading, self.assembly.planes());
        let mut calculate = |row: usize, peaks: &mut Peaks| {
            self.load(loading, row, &mut loaded);
            self.check(&loaded, &reversals, |id, utilisation| peaks.offer(id, utilisation, row));
            if !peaks.knows_unchecked_passing(row) {
                let unchecked = loaded.passing_through().find(|&(layer, cos)| {
                    let [before, after] = [layer - 1, layer].map(|plane| loaded.planes[plane].force);
                    !self.covers_passing(layer) && before.min(after) * cos > TOLERANCE * before.max(after)
                });
                peaks.unchecked_passing = unchecked.map(|(layer, _)| (layer, row)).or(peaks.unchecked_passing);
            }
        };
        let screened = rows >= SCREENED_FROM;
        for row in (0..rows).step_by(if screened { rows / SAMPLES } else { 1 }).filter(|&row| loading.is_on(row)) {
            calculate(row, &mut peaks);
        }
        if screened {
            let mut screen = Screen::new(self, &reversals);
            for row in 0..rows {
                if row % progress::ROWS == 0 {
                    progress::at_row(row, rows);
                }
                if loading.is_on(row) && !screen.rules_out(loading, row, &peaks) {
                    calculate(row, &mut peaks);
                }
            }
        }
        if let Some(peak) = peaks.of(Id::Reversal) {
            self.load(loading, peak.load, &mut loaded);
            let opposing =
                |(i, plane): (usize, &Plane<f64>)| reversals.opposing(i, plane.vector, loaded.situation.duration);
            peaks.opposing = loaded.planes.iter().enumerate().filter_map(opposing).map(|(_, row)| row).collect();
            peaks.opposing.sort_unstable();
            peaks.opposing.dedup();
        }
        peaks
    }
}

impl<N: Number> Stack<N> {
    /// The utilisation of one of the survey's checks, under its governing combination.
    pub fn utilisation(&self, loading: &impl Loading, check: &Check) -> Option<N> {
        let (mut loaded, mut result) = (Loaded::new(), None);
        self.load(loading, check.load.filter(|&row| row < loading.rows())?, &mut loaded);
        let is_reversal = check.id == Id::Reversal.key();
        let reversals =
            if is_reversal { Reversals::among(loading, self.assembly.planes()) } else { Reversals::default() };
        self.check(&loaded, &reversals, |id, value| result = result.or((id.key() == check.id).then_some(value)));
        result
    }

    /// The highest utilisation of any check under this one row.
    pub fn highest(&self, loading: &impl Loading, row: usize, loaded: &mut Loaded<N>) -> Option<N> {
        let mut highest: Option<N> = None;
        self.load(loading, row, loaded);
        self.check(loaded, &Reversals::default(), |_, value| {
            highest = highest.filter(|it| it.value() >= value.value() || it.value().is_nan()).or(Some(value));
        });
        highest
    }
}
