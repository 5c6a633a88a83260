//! What the kinds with screws enter, refuse, size and show alike.
//!
//! Each file uses only those declared before it.

mod help;

pub mod form;

pub mod beam;

pub mod sizing;

pub mod sketch;

pub mod workshop;

use crate::standards::annex::Rules;
use crate::standards::references::{EN_1993, SCREW_APPROVALS};
use crate::text::Text;

/// A report keeps those that its rules name.
pub fn references(rules: &Rules) -> Vec<Text> {
    [rules.references(), vec![EN_1993, SCREW_APPROVALS]].concat()
}
