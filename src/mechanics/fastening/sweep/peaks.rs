//! The highest utilisation of each check so far.

use crate::formula::Number;
use crate::mechanics::fastening::capacity::checks::{Id, STRETCH_MARGIN};
use crate::verdict::{Check, Peak};

pub struct Peaks {
    peaks: Vec<(Id, Peak)>,
    /// An inner layer through which force passes unchecked, and the row in which it first does.
    pub unchecked_passing: Option<(usize, usize)>,
    /// The rows whose forces oppose those of the row that governs `reversal`.
    pub opposing: Vec<usize>,
}

impl Peaks {
    pub fn new(planes: usize) -> Self {
        Self {
            peaks: Id::all(planes).map(|id| (id, Peak::NONE)).collect(),
            unchecked_passing: None,
            opposing: Vec::new(),
        }
    }

    pub fn offer(&mut self, id: Id, utilisation: f64, row: usize) {
        let index = self.index(id);
        let peak = &mut self.peaks[index].1;
        peak.offer(utilisation, row);
        // The first of equals governs, in whichever order the rows come.
        if utilisation == peak.utilisation {
            peak.load = peak.load.min(row);
        }
    }

    /// Whether it has been found in this row or an earlier one.
    pub fn knows_unchecked_passing(&self, row: usize) -> bool {
        self.unchecked_passing.is_some_and(|(_, first)| first <= row)
    }

    #[inline(always)]
    fn index(&self, id: Id) -> usize {
        let end = self.peaks.len();
        match id {
            Id::Plane(plane) => plane,
            Id::Total => end - 5,
            Id::Tilting => end - 4,
            Id::PassThrough => end - 3,
            Id::Stretch => end - 2,
            Id::Reversal => end - 1,
        }
    }

    /// Whether a row whose utilisation is at most `bound` cannot govern this check. A NaN can.
    #[inline(always)]
    pub fn covers(&self, id: Id, bound: f64, row: usize) -> bool {
        let peak = self.peaks[self.index(id)].1;
        bound < peak.utilisation || bound == peak.utilisation && peak.load < row
    }

    /// Up to this utilisation, the turning stretch is not listed.
    pub fn stretch_threshold(&self) -> f64 {
        let mut highest = 0.0;
        for (_, peak) in &self.peaks[..self.index(Id::Stretch)] {
            highest = peak.utilisation.greater(highest);
        }
        highest * STRETCH_MARGIN
    }

    /// The highest utilisation of the turning stretch that has been met.
    pub fn stretch(&self) -> f64 {
        self.peaks[self.index(Id::Stretch)].1.utilisation
    }

    pub fn of(&self, id: Id) -> Option<Peak> {
        self.peaks[self.index(id)].1.found()
    }

    pub fn listed(&self) -> impl Iterator<Item = (Id, Peak)> {
        let hidden = |id: Id| id == Id::Stretch && self.stretch() <= self.stretch_threshold();
        self.peaks.iter().filter(move |(id, _)| !hidden(*id)).filter_map(|&(id, peak)| Some((id, peak.found()?)))
    }

    pub fn checks(&self) -> Vec<Check> {
        self.listed().map(|(id, peak)| Check::new(id.key(), id.title(), peak)).collect()
    }
}
