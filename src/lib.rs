//! Timber connections to Eurocode 5.
//!
//! Each module imports only from those above it. All but `ui` are free of the browser.

#[macro_use]
pub mod text;

#[macro_use]
pub mod formula;

pub mod progress;

pub mod form;

pub mod standards;

pub mod loads;

pub mod verdict;

pub mod drawing;

mod mechanics;

pub mod joints;

#[doc(hidden)]
pub mod help;

pub mod project;

pub mod import;

pub mod report;

#[doc(hidden)]
pub mod jobs;

pub mod editor;

#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub mod ui;

/// The program version, as printed on every page of a report.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
