//! Reads the cells of a workbook with calamine.

use super::limits::{self, COMPOUND_FILE, Format};
use super::marks::Marks;
use super::sheet::{CELL_LIMIT, COLUMN_LIMIT, Fault, Sheet, TEXT_LIMIT, UNCALCULATED, unreadable};
use calamine::{Data, Ods, OdsError, Reader, SheetType, SheetVisible, Xls, XlsError, Xlsx, XlsxError};
use std::borrow::Cow;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::io::{Cursor, Read, Seek, SeekFrom};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Every worksheet, in the workbook's order. `progress` is told the part that is done, from 0 to 1.
pub fn read(bytes: &[u8], progress: &dyn Fn(f64)) -> Result<Vec<Sheet>, Fault> {
    let (consumed, told) = (Cell::new(0), Cell::new(0));
    let count = |more: usize| {
        consumed.set(consumed.get() + more);
        // The file is gone through twice, and the check is the quicker pass.
        let passes = consumed.get() as f64 / bytes.len() as f64;
        let percent = (100.0 * (0.2 * passes).max(0.8 * passes - 0.6)).min(100.0) as u32;
        if told.replace(percent) != percent {
            progress(f64::from(percent) / 100.0);
        }
    };
    let file = || Counted { file: Cursor::new(bytes), count: &count };
    let (format, marks) = match bytes.starts_with(COMPOUND_FILE) {
        true => limits::check_compound_file(file())?,
        false => limits::check_archive(file())?,
    };
    let sheets = || match format {
        Format::Xlsx => streamed(Xlsx::new(file()).map_err(unreadable)?, marks),
        Format::Xls => whole(Xls::new(file()).map_err(|it| locked_or_broken(matches!(it, XlsError::Password)))?, marks),
        Format::Ods => whole(Ods::new(file()).map_err(|it| locked_or_broken(matches!(it, OdsError::Password)))?, marks),
    };
    // calamine indexes into damaged records.
    catch_unwind(AssertUnwindSafe(sheets)).map_err(unreadable)?
}

fn locked_or_broken(is_locked: bool) -> Fault {
    if is_locked { Fault::Encrypted } else { Fault::Unreadable }
}

struct Counted<'a> {
    file: Cursor<&'a [u8]>,
    count: &'a dyn Fn(usize),
}

impl Read for Counted<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.file.read(buffer).inspect(|&length| (self.count)(length))
    }
}

impl Seek for Counted<'_> {
    fn seek(&mut self, to: SeekFrom) -> std::io::Result<u64> {
        self.file.seek(to)
    }
}

/// Each still without its text. `marks` has one entry for every sheet, charts included.
fn worksheets<F: Read + Seek>(book: &impl Reader<F>, marks: Vec<Marks>) -> Result<Vec<(Sheet, Marks)>, Fault> {
    if marks.len() != book.sheets_metadata().len() {
        return Err(Fault::Unreadable);
    }
    let sheets = book.sheets_metadata().iter().zip(marks).filter(|it| it.0.typ == SheetType::WorkSheet);
    let empty = |(sheet, mut marks): (&calamine::Sheet, Marks)| {
        let (is_hidden, merged) = (sheet.visible != SheetVisible::Visible, std::mem::take(&mut marks.merged));
        (Sheet { name: sheet.name.clone(), fault: marks.fault, is_hidden, merged, ..Sheet::default() }, marks)
    };
    Ok(sheets.map(empty).collect())
}

/// Cell by cell, so that no room is taken for the empty ones.
fn streamed<F: Read + Seek>(mut book: Xlsx<F>, marks: Vec<Marks>) -> Result<Vec<Sheet>, Fault> {
    let mut writer = Writer::default();
    for (sheet, marks) in worksheets(&book, marks)? {
        let cells = book.worksheet_cells_reader(&sheet.name);
        let is_stale = marks.is_stale;
        writer.begin(sheet, marks);
        let Ok(mut cells) = cells else {
            writer.break_off();
            continue;
        };
        loop {
            match cells.next_cell_with_formula_metadata() {
                Ok(Some(cell)) => {
                    let data = Data::from(cell.value);
                    let is_open = cell.formula.is_some() && (is_stale || data == Data::Empty);
                    writer.cell(cell.pos, &if is_open { Data::String(UNCALCULATED.into()) } else { data })?;
                }
                Ok(None) => break,
                // calamine knows only the classic errors. The marks have the others.
                Err(XlsxError::CellError(_)) if !writer.overrides.is_empty() => {}
                Err(_) => {
                    writer.break_off();
                    break;
                }
            }
        }
        writer.overrides_up_to(END)?;
    }
    Ok(writer.sheets)
}

fn whole<F: Read + Seek>(mut book: impl Reader<F>, marks: Vec<Marks>) -> Result<Vec<Sheet>, Fault> {
    let mut writer = Writer::default();
    for (sheet, marks) in worksheets(&book, marks)? {
        let range = book.worksheet_range(&sheet.name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        writer.begin(sheet, marks);
        range
            .used_cells()
            .try_for_each(|(row, column, data)| writer.cell((top + row as u32, left + column as u32), data))?;
        writer.overrides_up_to(END)?;
    }
    Ok(writer.sheets)
}

const END: (u32, u32) = (u32::MAX, u32::MAX);

#[derive(Default)]
struct Writer {
    sheets: Vec<Sheet>,
    /// Row and column of the last cell written.
    place: Option<(u32, u32)>,
    /// Those of the present sheet that are still to come.
    overrides: BTreeMap<(u32, u32), Cow<'static, str>>,
    cells: u64,
    text: u64,
}

impl Writer {
    fn begin(&mut self, sheet: Sheet, marks: Marks) {
        self.sheets.push(sheet);
        (self.place, self.overrides) = (None, marks.overrides);
    }

    fn break_off(&mut self) {
        self.sheets.last_mut().into_iter().for_each(|sheet| sheet.fault = Some(Fault::Unreadable));
    }

    fn cell(&mut self, place: (u32, u32), data: &Data) -> Result<(), Fault> {
        let is_overridden = self.overrides.contains_key(&place);
        self.overrides_up_to(place)?;
        if is_overridden { Ok(()) } else { self.write(place, data) }
    }

    fn overrides_up_to(&mut self, place: (u32, u32)) -> Result<(), Fault> {
        while let Some(next) = self.overrides.first_entry().filter(|next| *next.key() <= place) {
            let (place, text) = next.remove_entry();
            self.write(place, &Data::String(text.into()))?;
        }
        Ok(())
    }

    fn write(&mut self, (row, column): (u32, u32), data: &Data) -> Result<(), Fault> {
        const SAMPLES: usize = 1000;
        let (text, Some(sheet)) = (text_of(data), self.sheets.last_mut()) else { return Ok(()) };
        if !text.is_empty() && column as usize >= COLUMN_LIMIT {
            sheet.fault = Some(Fault::VastRange);
        } else if !text.is_empty() && self.place >= Some((row, column)) {
            sheet.fault = Some(Fault::Unreadable);
        } else if !text.is_empty() {
            let (last_row, last_column) = self.place.replace((row, column)).unwrap_or_default();
            let (lines, tabs) = (row - last_row, if row == last_row { column - last_column } else { column });
            self.cells += u64::from(lines) + u64::from(tabs);
            if self.cells > CELL_LIMIT {
                return Err(Fault::VastRange);
            }
            sheet
                .text
                .extend(std::iter::repeat_n('\n', lines as usize).chain(std::iter::repeat_n('\t', tabs as usize)));
            sheet.text.push_str(&text);
            let is_numeral = text.contains([',', '.']) && !text.contains(char::is_alphabetic);
            if matches!(data, Data::String(_)) && is_numeral && sheet.numbers_as_text.len() < SAMPLES {
                sheet.numbers_as_text.push(text.clone());
            }
        }
        self.text += text.len() as u64;
        if self.text > TEXT_LIMIT { Err(Fault::UnpacksTooLarge) } else { Ok(()) }
    }
}

fn text_of(data: &Data) -> String {
    match data {
        Data::Float(value) => {
            // To the fifteen digits that a spreadsheet shows.
            let text = format!("{value:.14e}").parse().unwrap_or(*value).to_string();
            let looks_grouped = text.split_once('.').is_some_and(|(whole, rest)| rest.len() == 3 && whole != "0");
            if looks_grouped { text + "0" } else { text }
        }
        Data::String(text) => match text.trim().replace(['\t', '\r', '\n'], " ") {
            text if text.contains('"') => format!("\"{}\"", text.replace('"', "\"\"")),
            text => text,
        },
        // A force that a spreadsheet has turned into a date must not be read as the number of that day.
        Data::DateTime(moment) => {
            let (year, month, day, ..) = moment.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02}")
        }
        other => other.to_string(),
    }
}
