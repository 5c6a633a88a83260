//! Workbooks (.xlsx, .xls, .ods) as sheets of text, for the reader of load tables.
//!
//! On the page only the worker `holzfuge-workbook` calls [`read`], so that calamine stays out of the page itself.

mod biff;
mod limits;
mod marks;
mod ods;
mod reader;
mod sheet;
mod xls;
mod xlsx;
mod xml;

pub use reader::read;
pub(crate) use sheet::{Area, TEXT_LIMIT, UNCALCULATED};
pub use sheet::{COLUMN_LIMIT, Fault, Sheet};

/// A zip archive, or the compound file of an old or an encrypted workbook.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(limits::COMPOUND_FILE)
}
