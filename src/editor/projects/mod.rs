//! Whole projects, in this tab and in others.

mod opening;

pub mod news;

mod matching;

pub mod exchange;
