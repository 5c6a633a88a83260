//! Fields, figures and the other parts that every page is made of.
//!
//! Each file uses only those declared before it.

pub mod widgets;

pub mod text_box;

pub mod select;

pub mod pictures;

pub mod handles;

pub mod zoom;

pub mod canvas;

pub mod progress;

pub mod chart;

pub mod fields;
