//! The resistance of timbers and plates.

pub(crate) mod bearing;
pub mod clt;
pub mod holes;
pub mod notches;
pub mod section;
pub mod stability;
pub(crate) mod steel;
pub mod timber;
