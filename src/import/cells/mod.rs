//! Cells as text: their numbers, units and words.

pub mod grid;
pub mod labels;
pub mod merges;
pub mod naming;
pub mod numbers;
pub mod units;
pub mod words;
