//! One screw that is pulled or pushed along its axis, whatever it is driven into.
//!
//! Each file uses only those declared before it.

pub mod input;

pub mod products;

pub mod capacity;

pub mod findings;

pub mod reinforcement;
