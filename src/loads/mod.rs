//! Load cases and combinations, and the table in which every kind of joint keeps them.

pub(crate) mod case_form;
mod cases;
mod combination;
pub(crate) mod combining;
mod difference;
mod sieve;
mod table;

pub use cases::{CaseTable, LoadCase, LoadCases};
pub use combination::{Case, Combination, Forces, Slot};
pub use difference::Difference;
pub(crate) use table::FORCE_LIMITS;
pub(crate) use table::every_row;
pub use table::{
    COMBINATION_LIMIT, Cell, Column, K_MOD_LIMITS, LoadTable, Loads, PROBLEMS_LISTED, too_many_combinations,
};
