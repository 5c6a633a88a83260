//! Load cases and combinations, and the table in which every kind of joint keeps them.

mod actions;
mod bar;
pub(crate) mod case_form;
mod cases;
mod combination;
pub(crate) mod combining;
mod difference;
mod permanent;
mod sieve;
pub(crate) mod source;
mod table;

pub(crate) use actions::{Actions, ActionsMut, accessors};
pub use bar::Bar;
pub(crate) use bar::Component;
pub(crate) use cases::CASE_LIMIT;
pub use cases::{CaseTable, LoadCase, LoadCases};
pub use combination::{Case, Combination, Forces, Slot};
pub(crate) use combining::Derived;
pub use difference::Difference;
pub use source::{End, LoadSource, Treatment};
pub use table::{
    COMBINATION_LIMIT, Cell, Column, K_MOD_LIMITS, LoadTable, Loads, PROBLEMS_LISTED, too_many_combinations,
};
pub(crate) use table::{FORCE_LIMITS, NOT_GIVEN, every_row};
