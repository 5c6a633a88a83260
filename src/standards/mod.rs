//! Materials, annex parameters, and the formulas of the standards by topic.

pub mod actions;
pub mod annex;
pub(crate) mod bearing;
pub(crate) mod block_shear;
pub mod catalogue;
pub mod clt;
pub mod duration;
pub mod embedment;
pub mod fasteners;
pub mod grade;
pub mod johansen;
pub mod layered;
mod properties;
pub mod references;
pub mod section;
pub mod simplified;
pub(crate) mod slip;
pub mod spacing;
pub(crate) mod splitting;
pub mod stability;
pub(crate) mod steel;
pub mod timber;
pub(crate) mod withdrawal;
