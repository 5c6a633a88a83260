//! One group in the standard fire, by the simplified rules of EN 1995-1-2, section 6.
//!
//! Each file uses only those declared before it.

pub mod input;

pub mod charring;

pub mod checks;

mod conditions;

pub mod assessment;
