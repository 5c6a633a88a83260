//! The resistance of dowel-type fasteners, and of the timber around them.

pub(crate) mod block_shear;
pub mod fasteners;
pub mod johansen;
pub mod layered;
pub mod simplified;
pub(crate) mod slip;
pub mod spacing;
pub(crate) mod splitting;
pub(crate) mod withdrawal;
