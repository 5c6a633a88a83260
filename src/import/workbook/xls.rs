//! The merged cells of an .xls, and its formulas without a trustworthy result.

use super::biff::{self, number};
use super::marks::Marks;
use super::sheet::UNCALCULATED;

const FORMULA: u64 = 0x0006;
const CALCULATION_MODE: u64 = 0x000d;
const UNCALCULATED_SHEET: u64 = 0x005e;
const CALCULATES_ON_SAVE: u64 = 0x005f;
const MERGED_CELLS: u64 = 0x00e5;

/// What a library that calculates nothing writes for a result: an empty text, or zero.
fn is_placeholder(formula: &[u8]) -> bool {
    const EMPTY_TEXT: u64 = 0xffff_0000_0000_0003;
    [EMPTY_TEXT, 0].contains(&number(formula, 6, 8))
}

/// For each sheet.
pub fn marks(stream: &[u8]) -> Vec<Marks> {
    let sheets = || biff::sheets(stream).map(|sheet| move || biff::of_sheet(sheet.unwrap_or_default()));
    // One true result shows that a spreadsheet program has been at work, whose zeros are results too.
    let is_calculated = sheets().flat_map(|records| records()).any(|it| it.0 == FORMULA && !is_placeholder(it.1));
    let mut all = Vec::new();
    for records in sheets() {
        let is_off = |kind: u64| records().any(|it| it.0 == kind && number(it.1, 0, 2) == 0);
        let is_stale = !is_calculated
            || records().any(|it| it.0 == UNCALCULATED_SHEET)
            || is_off(CALCULATION_MODE) && is_off(CALCULATES_ON_SAVE);
        let (mut marks, word) = (Marks::default(), |body: &[u8], at: usize| number(body, at, 2) as u32);
        for (kind, body) in records() {
            match kind {
                FORMULA if is_stale => _ = marks.put((word(body, 0), word(body, 2)), UNCALCULATED.into()),
                MERGED_CELLS => body.get(2..).unwrap_or_default().chunks_exact(8).for_each(|area| {
                    marks.merge((word(area, 0), word(area, 4)), (word(area, 2), word(area, 6)));
                }),
                _ => {}
            }
        }
        all.push(marks);
    }
    all
}
