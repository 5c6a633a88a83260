//! The plan of a floor, and one of its joints.

pub mod joint;
pub mod plan;
