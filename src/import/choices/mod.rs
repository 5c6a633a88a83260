//! What the user says about a table: in the preview, on the command line, or at the last import.

mod by_name;
mod help;
pub mod intake;
mod memory;
mod preview;
