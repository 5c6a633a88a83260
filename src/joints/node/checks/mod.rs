//! The verdict on a node, and the working behind it.
//!
//! Each file uses only those declared before it.

pub mod ids;

pub mod member;

pub mod strip;

mod resultant;

mod lines;

pub mod cut;

pub mod anchors;

pub mod base;

mod scope;

pub mod fire;

pub mod verdict;
