//! What is being entered, on its way into the project.

pub mod drafts;

mod force_changes;

pub mod typing;

mod dragging;

mod fields;
