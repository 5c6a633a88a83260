//! Load combinations, and the table in which every kind of joint keeps them.

mod combination;
mod difference;
mod table;

pub use combination::{Case, Combination, Forces, Slot};
pub use difference::Difference;
pub(crate) use table::FORCE_LIMITS;
pub use table::{
    COMBINATION_LIMIT, Cell, Column, K_MOD_LIMITS, LoadTable, Loads, PROBLEMS_LISTED, too_many_combinations,
};
