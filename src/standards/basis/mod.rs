//! The basis of design: sources, annexes, actions and their duration.

pub mod actions;
pub mod annex;
pub mod duration;
pub mod references;
