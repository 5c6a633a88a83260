//! How far a long piece of work has come, for whoever waits on this thread.

use crate::text::Message;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

/// A sweep tells of its progress after so many rows.
pub(crate) const ROWS: usize = 2048;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Progress {
    /// How many positions are finished, and how many there are. Zero of zero for work on one.
    pub positions: [usize; 2],
    /// Of the sweep that is running. A position takes several, of which one is by far the longest.
    pub share: f64,
}

type Listener = Box<dyn FnMut(Progress)>;

thread_local! {
    static OBSERVER: RefCell<Option<(Progress, Listener)>> = const { RefCell::new(None) };
}

impl Progress {
    /// From 0 to 1.
    pub fn fraction(self) -> f64 {
        (self.positions[0] as f64 + self.share) / self.positions[1].max(1) as f64
    }

    pub fn words(self) -> Message {
        let ([done, all], percent) = (self.positions, (100.0 * self.share) as usize);
        match all {
            0 | 1 => msg!("{} % des laufenden Durchgangs", "{} % of the present sweep", percent),
            _ => msg!("Position {} von {}", "position {} of {}", done + 1, all),
        }
    }
}

/// `listener` is called often, and must not calculate.
pub fn observed<T>(listener: impl FnMut(Progress) + 'static, work: impl FnOnce() -> T) -> T {
    let outer = OBSERVER.replace(Some((Progress::default(), Box::new(listener))));
    let result = work();
    OBSERVER.set(outer);
    result
}

fn tell(change: impl FnOnce(&mut Progress)) {
    OBSERVER.with_borrow_mut(|observer| {
        if let Some((progress, listener)) = observer {
            change(progress);
            listener(*progress);
        }
    });
}

pub fn at_position(done: usize, all: usize) {
    tell(|progress| *progress = Progress { positions: [done, all], share: 0.0 });
}

pub(crate) fn at_row(done: usize, all: usize) {
    tell(|progress| progress.share = done as f64 / all as f64);
}
