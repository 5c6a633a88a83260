//! The merged cells of an .ods, its errors, and its formulas without a result.

use super::marks::{self, Marks};
use super::sheet::{Area, UNCALCULATED};
use super::xml::{Step, attribute, count};
use quick_xml::events::BytesStart;
use std::borrow::Cow;

#[derive(Default)]
pub struct Tables {
    sheets: Vec<Marks>,
    /// The open cell, if it has a formula or is an error.
    cell: Option<Calculated>,
    is_in_comment: bool,
    /// The formulas that show zero, each with its sheet.
    zeros: Vec<(usize, Area)>,
}

struct Calculated {
    is_error: bool,
    /// Other than zero, which is also what stands for none.
    has_value: bool,
    /// The start of the text that was on show.
    shown: Option<String>,
}

impl Calculated {
    fn of(tag: &BytesStart) -> Option<Self> {
        let is_error = attribute(tag, "calcext:value-type").is_some_and(|it| it == "error");
        (is_error || attribute(tag, "table:formula").is_some()).then(|| {
            let has_value = attribute(tag, "office:value").is_some_and(|it| it.parse() != Ok(0.0))
                || ["string", "boolean", "date", "time"]
                    .iter()
                    .any(|it| attribute(tag, &format!("office:{it}-value")).is_some());
            Self { is_error, has_value, shown: None }
        })
    }

    /// Some programs save an error as the number 0, and only its text tells.
    fn replacement(self) -> Option<Cow<'static, str>> {
        let looks_wrong = |text: &str| ["#", "Err:", "Fehler:"].iter().any(|start| text.starts_with(start));
        match self.shown {
            Some(text) if self.is_error || !self.has_value && looks_wrong(&text) => Some(marks::error(&text)),
            None if self.is_error || !self.has_value => Some(UNCALCULATED.into()),
            _ => None,
        }
    }
}

/// Returns whether there was room.
fn fill(sheet: &mut Marks, first: (u32, u32), last: (u32, u32), text: &str) -> bool {
    let in_row = |row: u32| (first.1..=last.1).map(move |column| (row, column));
    (first.0..=last.0).flat_map(in_row).all(|place| sheet.put(place, text.to_owned().into()))
}

impl Tables {
    pub fn finish(mut self) -> Vec<Marks> {
        if !self.sheets.iter().any(|sheet| sheet.has_result) {
            self.zeros.iter().for_each(|&(sheet, Area { first, last })| {
                _ = fill(&mut self.sheets[sheet], first, last, UNCALCULATED)
            });
        }
        self.sheets
    }

    /// `place` is the row and column of the present cell, and `repeats` says how often both are repeated.
    pub fn visit(&mut self, step: &Step, place: [u64; 2], repeats: [u64; 2]) {
        let narrow = |number: u64| u32::try_from(number).unwrap_or(u32::MAX);
        let [row, column] = place.map(narrow);
        let last = |first: u32, count: u64| first.saturating_add(narrow(count).saturating_sub(1));
        let index = self.sheets.len().saturating_sub(1);
        match (step, self.sheets.last_mut()) {
            (Step::Open(tag), sheet) => match (tag.name().as_ref(), sheet) {
                ("table:table", _) if attribute(tag, "table:name").is_some() => self.sheets.push(Marks::default()),
                ("table:table-cell" | "table:covered-table-cell", Some(sheet)) => {
                    let span = |name: &str| count(tag, name).unwrap_or(1);
                    let (rows, columns) = (span("table:number-rows-spanned"), span("table:number-columns-spanned"));
                    sheet.merge((row, column), (last(row, rows), last(column, columns)));
                    self.cell = Calculated::of(tag);
                }
                ("office:annotation", _) => self.is_in_comment = true,
                ("text:p", _) if !self.is_in_comment => {
                    self.cell.iter_mut().for_each(|it| _ = it.shown.get_or_insert_default())
                }
                _ => {}
            },
            (Step::Text(text), _) if !self.is_in_comment => {
                let shown = self.cell.as_mut().and_then(|it| it.shown.as_mut()).filter(|it| it.is_empty());
                shown.into_iter().for_each(|shown| shown.extend(text.trim().chars().take(40)));
            }
            (Step::Close("office:annotation"), _) => self.is_in_comment = false,
            (Step::Close("table:table-cell" | "table:covered-table-cell"), Some(sheet)) => {
                let Some(cell) = self.cell.take() else { return };
                let (first, end) = ((row, column), (last(row, repeats[0]), last(column, repeats[1])));
                let is_zero = !cell.has_value && cell.shown.as_ref().is_some_and(|it| it.contains('0'));
                sheet.has_result |= !is_zero && cell.shown.is_some() || cell.has_value;
                match cell.replacement() {
                    Some(text) => _ = fill(sheet, first, end, &text),
                    None => self.zeros.extend(is_zero.then_some((index, Area { first, last: end }))),
                }
            }
            _ => {}
        }
    }
}
