//! A timber member around a group of fasteners.
//!
//! Each file uses only those declared before it.

pub mod clamping;

pub mod net;

pub mod block_shear;

pub mod screw_room;

pub mod splitting;

pub mod checks;
