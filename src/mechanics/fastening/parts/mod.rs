//! What is fastened, with what, and under which forces.

pub mod assembly;
pub mod fastener;
pub mod loading;
pub mod sheet;
pub mod tags;
