//! A member as it is cut and drilled, and what must be bought.

pub mod pieces;

pub mod list;
pub mod view;
