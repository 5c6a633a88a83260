//! The forces of a node: in its load table, in balance, and from a frame program.
//!
//! Each file uses only those declared before it.

pub mod balance;

mod columns;

mod settling;
