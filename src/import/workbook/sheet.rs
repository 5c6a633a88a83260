//! What the workbook reader hands on.

use crate::text::Message;
use serde::{Deserialize, Serialize};

pub const COLUMN_LIMIT: usize = 200;
/// Of all parts of a workbook together, in bytes.
pub const UNPACKED_LIMIT: u64 = 200_000_000;
/// Of all sheets together, with the empty cells between the filled ones.
pub const CELL_LIMIT: u64 = 10_000_000;
/// Of the text in all cells together, in bytes. One stored text can fill many cells.
pub const TEXT_LIMIT: u64 = 60_000_000;
/// Stands for a formula whose result was not saved, or cannot be trusted. It reads as a spreadsheet error.
pub const UNCALCULATED: &str = "#FORMULA?";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sheet {
    pub name: String,
    /// One line for each row, with tabs between the cells. Numbers have a decimal point, and none looks like thousands.
    pub text: String,
    /// Some of the text cells that look like numbers. They alone can tell the decimal mark of their like.
    pub numbers_as_text: Vec<String>,
    /// Why the text breaks off. That matters only if this is the sheet that is wanted.
    pub fault: Option<Fault>,
    #[serde(default)]
    pub(crate) is_hidden: bool,
    /// `text` has the content of merged cells in the first of them.
    #[serde(default)]
    pub(crate) merged: Vec<Area>,
}

/// Row and column, from 0, of the first and the last cell.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Area {
    pub first: (u32, u32),
    pub last: (u32, u32),
}

pub fn unreadable<E>(_: E) -> Fault {
    Fault::Unreadable
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Fault {
    Unreadable,
    Encrypted,
    UnpacksTooLarge,
    VastRange,
}

impl Fault {
    pub fn message(self) -> Message {
        match self {
            Self::Unreadable => msg!(
                "Die Arbeitsmappe ist beschädigt oder keine Datei der Art .xlsx, .xls oder .ods.",
                "The workbook is damaged, or is no .xlsx, .xls or .ods file."
            ),
            Self::Encrypted => msg!(
                "Die Arbeitsmappe ist verschlüsselt. Speichern Sie sie ohne Kennwort.",
                "The workbook is encrypted. Save it without a password."
            ),
            Self::UnpacksTooLarge => msg!(
                "Die Arbeitsmappe ist entpackt größer als die Grenze von {} MB, oder ihr Text als {} MB. Exportieren Sie weniger Stäbe.",
                "The workbook unpacks beyond the limit of {} MB, or its text beyond {} MB. Export fewer members.",
                UNPACKED_LIMIT as f64 / 1e6,
                TEXT_LIMIT as f64 / 1e6
            ),
            Self::VastRange => msg!(
                "Der Zellbereich ist zu groß. Die Grenze sind {} Spalten je Blatt und {} Millionen Zellen je Arbeitsmappe.",
                "The range of cells is too large. The limit is {} columns in a sheet and {} million cells in a workbook.",
                COLUMN_LIMIT,
                CELL_LIMIT as f64 / 1e6
            ),
        }
    }
}
