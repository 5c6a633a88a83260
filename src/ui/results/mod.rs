//! The verdict on the open position, and all that goes with it.
//!
//! Each file uses only those declared before it.

pub mod sizing;

pub mod bars;

pub mod scope;

pub mod workshop;

pub mod panel;
