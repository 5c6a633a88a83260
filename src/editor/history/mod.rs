//! Going back and forth between the states of a project.

mod earlier;

pub mod steps;

pub mod undo;
