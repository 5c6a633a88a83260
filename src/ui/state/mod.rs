//! What all components share, and how it is kept and passed on.
//!
//! Each file uses only those declared before it.

pub mod notice;

pub mod app;

pub mod answers;

pub mod persistence;

pub mod sharing;

pub mod letterhead;
