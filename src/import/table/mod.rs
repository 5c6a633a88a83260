//! The table among the cells: its header, its blocks, and the program that it comes from.

pub mod blocks;
pub mod header;
pub mod layouts;
pub mod margins;
mod piece;
pub mod recognition;
