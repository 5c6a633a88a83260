//! A steel plate around a group of fasteners.
//!
//! Each file uses only those declared before it.

pub mod buckling;

pub mod checks;
