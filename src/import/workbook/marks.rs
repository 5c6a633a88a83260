//! What a sheet says beyond the values that calamine gives, in one form for all formats.

use super::sheet::{Area, Fault};
use std::borrow::Cow;
use std::collections::BTreeMap;

/// Of each kind, in one sheet.
const MARK_LIMIT: usize = 1_000_000;

#[derive(Default)]
pub struct Marks {
    pub merged: Vec<Area>,
    /// By row and column: an error, or the sign of a formula without a result, in place of the saved value.
    pub overrides: BTreeMap<(u32, u32), Cow<'static, str>>,
    /// No saved result of a formula can be trusted.
    pub is_stale: bool,
    /// A formula has another result than zero. Only that shows that the workbook has ever been calculated: LibreOffice
    /// keeps the zeros that a library has saved in place of results.
    pub has_result: bool,
    pub fault: Option<Fault>,
}

impl Marks {
    pub fn merge(&mut self, first: (u32, u32), last: (u32, u32)) {
        if self.merged.len() == MARK_LIMIT {
            self.fault = Some(Fault::VastRange);
        } else if first.0 <= last.0 && first.1 <= last.1 && first != last {
            self.merged.push(Area { first, last });
        }
    }

    /// Returns whether there was room.
    pub fn put(&mut self, place: (u32, u32), text: Cow<'static, str>) -> bool {
        if self.overrides.len() == MARK_LIMIT {
            self.fault = Some(Fault::VastRange);
            return false;
        }
        self.overrides.insert(place, text);
        true
    }
}

/// In a form that the reader of tables knows for an error, whatever the program has called it.
pub fn error(shown: &str) -> Cow<'static, str> {
    let code: String = shown.trim().trim_start_matches('#').chars().take(20).collect();
    format!("#{code}{}", if code.ends_with(['!', '?']) || code == "N/A" { "" } else { "!" }).into()
}
