//! Notices a worker that has gone silent. Browsers report neither one that hangs nor one that they have ended.

use leptos::prelude::*;
use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

/// Dropping it ends the watch.
pub struct Watchdog {
    timer: Option<IntervalHandle>,
    silence: Rc<Cell<u32>>,
}

impl Watchdog {
    /// It counts ticks and not the clock, so that a sleeping computer or an open print dialog is no silence.
    pub fn new(seconds: u32, on_silence: impl Fn() + 'static) -> Self {
        let silence = Rc::new(Cell::new(0));
        let ticks = Rc::downgrade(&silence);
        let tick = move || {
            if ticks.upgrade().is_some_and(|ticks| ticks.replace(ticks.get() + 1) + 1 == seconds) {
                on_silence();
            }
        };
        Self { timer: set_interval_with_handle(tick, Duration::from_secs(1)).ok(), silence }
    }

    /// What to call at each sign of life.
    pub fn feeder(&self) -> impl Fn() + Clone + use<> {
        let silence = Rc::downgrade(&self.silence);
        move || silence.upgrade().iter().for_each(|ticks| ticks.set(0))
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        self.timer.iter().for_each(IntervalHandle::clear);
    }
}
