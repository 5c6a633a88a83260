//! Members and one group of fasteners through them, and where everything lies.
//!
//! Each file uses only those declared before it.

pub mod parts;

pub mod pattern;

pub mod rows;

pub mod cut;

pub mod clamps;

pub mod single;

pub mod places;
