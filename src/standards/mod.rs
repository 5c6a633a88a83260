//! Materials, annex parameters, and the formulas of the standards by topic.
//!
//! Each folder imports only from those above it. From outside, a topic is named without its folder.

pub(crate) mod help;

mod materials;

mod basis;

mod members;

mod connections;

pub use basis::{actions, annex, duration, references};
pub(crate) use connections::{block_shear, slip, splitting, withdrawal};
pub use connections::{fasteners, johansen, layered, simplified, spacing};
pub use materials::{catalogue, embedment, grade};
pub(crate) use members::{bearing, holes, notches, steel};
pub use members::{clt, section, stability, timber};
