//! The commands that change positions. Each is one step to undo.

mod commands;

mod conversion;

mod tasks;

pub mod screws;

pub mod import;
