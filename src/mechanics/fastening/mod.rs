//! Dowel-type fasteners through a stack of layers: their modes, capacities and conditions for given forces.
//!
//! Each file uses only those declared before it.

pub mod parts;

pub mod capacity;

pub mod sweep;

pub mod distances;

pub mod conditions;

pub mod notes;

pub mod scope;
