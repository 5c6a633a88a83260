//! The browser: its storage, files and workers.
//!
//! Each file uses only those declared before it.

pub mod browser;

pub mod watchdog;

pub mod worker;

pub mod workbook;

pub mod rescue;

pub mod halts;
