//! All that acts on a joint, whatever its kind: combinations, load cases, and where they were imported from.

use super::combining::Derived;
use super::{CaseTable, LoadSource, LoadTable};
use crate::text::Message;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(crate) struct Actions<'a> {
    pub loads: &'a dyn LoadTable,
    pub cases: &'a dyn CaseTable,
    /// Only in a prepared joint, whose cases have given way to their combinations.
    pub derived: Option<&'a Derived>,
}

pub(crate) struct ActionsMut<'a> {
    pub loads: &'a mut dyn LoadTable,
    pub cases: &'a mut dyn Combinable,
    pub source: &'a mut Option<LoadSource>,
}

pub(crate) trait Combinable: CaseTable {
    /// Drops the cases, and keeps what names their combinations.
    fn give_way(&mut self, derived: Arc<Derived>);
}

impl Actions<'_> {
    /// Of an entered or a derived combination.
    pub fn title(self, row: usize) -> Message {
        Derived::title(self.derived, self.loads, row)
    }
}

/// Within `impl Loaded`, for an input with the fields `loads`, `load_cases` and `load_source`.
macro_rules! actions {
    () => {
        fn actions(&self) -> $crate::loads::Actions<'_> {
            $crate::loads::Actions {
                loads: &self.loads,
                cases: &self.load_cases,
                derived: self.load_cases.derived.as_deref(),
            }
        }

        fn actions_mut(&mut self) -> $crate::loads::ActionsMut<'_> {
            $crate::loads::ActionsMut {
                loads: &mut self.loads,
                cases: &mut self.load_cases,
                source: &mut self.load_source,
            }
        }
    };
}
pub(crate) use actions as accessors;
