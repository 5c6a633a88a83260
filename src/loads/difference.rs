//! What it takes to get an earlier table back from a later one.

use super::{Combination, Forces, Loads};
use std::any::Any;
use std::ops::Range;
use std::sync::Arc;

/// The rows in which two tables of one kind differ. Its size is that of the edit, not that of the table.
pub struct Difference {
    splices: Box<dyn Any + Send + Sync>,
    pub(crate) rows: usize,
}

/// Rows of the later table, and those that stood in their place.
type Splice<F> = (Range<usize>, Vec<Combination<F>>);

impl Difference {
    pub(super) fn between<F: Forces + Send + Sync + 'static>(earlier: &Loads<F>, later: &Loads<F>) -> Self {
        let splices = match (Arc::ptr_eq(earlier, later), earlier.len() == later.len()) {
            (true, _) => Vec::new(),
            (false, true) => changed_runs(earlier, later),
            (false, false) => vec![changed_middle(earlier, later)],
        };
        Self { rows: splices.iter().map(|(_, rows)| rows.len()).sum(), splices: Box::new(splices) }
    }

    /// `None` if `later` cannot be the table that this was taken against.
    pub(super) fn earlier<F: Forces + 'static>(&self, later: &Loads<F>) -> Option<Loads<F>> {
        let splices: &Vec<Splice<F>> = self.splices.downcast_ref()?;
        if splices.is_empty() {
            return Some(later.clone());
        }
        let (mut rows, mut next) = (Vec::with_capacity(later.len()), 0);
        for (place, earlier) in splices {
            rows.extend_from_slice(later.get(next..place.start)?);
            rows.extend_from_slice(earlier);
            next = place.end;
        }
        rows.extend_from_slice(later.get(next..)?);
        Some(rows.into())
    }
}

fn changed_runs<F: Forces>(earlier: &[Combination<F>], later: &[Combination<F>]) -> Vec<Splice<F>> {
    let changed: Vec<usize> = (0..earlier.len()).filter(|&row| earlier[row] != later[row]).collect();
    let runs = changed.chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..run[0] + run.len());
    runs.map(|run| (run.clone(), earlier[run].to_vec())).collect()
}

fn changed_middle<F: Forces>(earlier: &Loads<F>, later: &Loads<F>) -> Splice<F> {
    let [head, tail] = shared_ends(earlier, later);
    (head..later.len() - tail, earlier[head..earlier.len() - tail].to_vec())
}

pub(super) fn shared_ends<F: Forces>(one: &Loads<F>, other: &Loads<F>) -> [usize; 2] {
    if Arc::ptr_eq(one, other) {
        return [one.len(), 0];
    }
    let head = one.iter().zip(other.iter()).take_while(|(a, b)| a == b).count();
    [head, one[head..].iter().rev().zip(other[head..].iter().rev()).take_while(|(a, b)| a == b).count()]
}
