//! Strength classes and their characteristic values.

pub mod catalogue;
pub mod embedment;
pub mod grade;
pub(super) mod properties;
