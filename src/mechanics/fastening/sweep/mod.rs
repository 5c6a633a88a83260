//! The governing combination of each check of a stack.

pub mod peaks;
mod screen;
mod survey;
