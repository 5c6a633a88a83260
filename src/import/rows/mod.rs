//! Which rows count, and what they give.

mod cases;
mod ends;
mod envelopes;
pub mod pairing;
pub mod records;
mod sections;
mod selection;
mod signs;
mod slope;
mod spare;
mod stations;
mod summaries;
mod values;
