//! The merged cells of an .ods, its errors, and its formulas without a result.

use super::marks::{self, Marks};
use super::sheet::UNCALCULATED;
use super::xml::{Step, attribute, count};
use quick_xml::events::BytesStart;
use std::borrow::Cow;

#[derive(Default)]
pub struct Tables {
    pub sheets: Vec<Marks>,
    /// The open cell, if it has a formula or is an error.
    cell: Option<Calculated>,
    is_in_comment: bool,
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

impl Tables {
    /// `place` is the row and column of the present cell, and `repeats` says how often both are repeated.
    pub fn visit(&mut self, step: &Step, place: [u64; 2], repeats: [u64; 2]) {
        let narrow = |number: u64| u32::try_from(number).unwrap_or(u32::MAX);
        let [row, column] = place.map(narrow);
        let last = |first: u32, count: u64| first.saturating_add(narrow(count).saturating_sub(1));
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
                if let Some(text) = self.cell.take().and_then(Calculated::replacement) {
                    let in_row = |row: u32| (column..=last(column, repeats[1])).map(move |column| (row, column));
                    (row..=last(row, repeats[0])).flat_map(in_row).all(|place| sheet.put(place, text.clone()));
                }
            }
            _ => {}
        }
    }
}
