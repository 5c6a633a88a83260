//! What each column becomes.

pub mod links;
pub mod paste;
mod proposal;
mod strays;
