//! The verdict on one group with all its members.
//!
//! Each file uses only those declared before it.

pub mod singly;

pub mod reversal;

pub mod checks;

pub mod distances;

pub mod overlap;

pub mod findings;

pub mod conditions;

pub mod notes;

pub mod scope;

pub mod assessment;
