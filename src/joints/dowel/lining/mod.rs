//! An interlayer or a reinforcement in the shear planes.

pub mod findings;
pub mod form;
pub mod input;
pub mod validity;
