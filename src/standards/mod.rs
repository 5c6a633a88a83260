//! Materials, annex parameters, and the formulas of the standards by topic.

pub mod annex;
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
pub mod spacing;
pub mod stability;
pub mod timber;
