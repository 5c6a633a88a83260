//! Dowel-type fasteners through a stack of layers: their modes, capacities and conditions for given forces.
//!
//! Each file uses only those declared before it.

pub mod tags;

pub mod fastener;

pub mod sheet;

pub mod assembly;

pub mod loading;

mod axial;

pub mod stack;

pub mod modes;

pub mod loaded;

pub mod noise;

mod stretch;

pub mod reversal;

pub mod checks;

mod peaks;

mod screen;

pub mod survey;

pub mod distances;

pub mod conditions;

pub mod notes;

pub mod scope;
