//! What a stack carries under one combination.

mod axial;
pub mod checks;
pub mod loaded;
pub mod modes;
pub mod noise;
pub mod reversal;
pub mod stack;
pub mod stretch;
