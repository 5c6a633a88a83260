//! What is shown of a node besides its checks.
//!
//! Each file uses only those declared before it.

pub mod bodies;

mod marks;

pub mod elevation;

pub mod tables;

pub mod workshop;
