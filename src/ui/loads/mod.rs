//! Combinations and load cases, and their import.
//!
//! Each file uses only those declared before it.

pub mod headings;

pub mod table;

pub mod cases;

pub mod opening;

pub mod import;

pub mod card;
