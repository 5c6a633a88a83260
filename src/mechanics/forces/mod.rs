//! What each member exerts on the group, and on each fastener.
//!
//! Each file uses only those declared before it.

pub mod opposites;

pub mod statics;

pub mod internal;

pub mod symmetry;

pub mod loading;

pub mod exposure;

pub mod stiffness;
