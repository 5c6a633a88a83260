//! Looks through a workbook before calamine does, which reserves whatever room a file claims.
//! The same pass gathers the marks of its sheets.

use super::biff::{self, number};
use super::marks::Marks;
use super::sheet::{CELL_LIMIT, Fault, TEXT_LIMIT, UNPACKED_LIMIT, unreadable};
use super::xml::{Step, count, walk};
use super::{ods, xls, xlsx};
use quick_xml::events::BytesStart;
use std::collections::HashSet;
use std::io::{BufRead, BufReader, Read, Seek};

pub const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub enum Format {
    Xlsx,
    Ods,
    Xls,
}

fn at_most(amount: u64, limit: u64, fault: Fault) -> Result<(), Fault> {
    if amount > limit { Err(fault) } else { Ok(()) }
}

/// The sizes that an archive states may be false, so it is unpacked once without keeping anything.
pub fn check_archive(file: impl Read + Seek) -> Result<(Format, Vec<Marks>), Fault> {
    let mut archive = zip::ZipArchive::new(file).map_err(unreadable)?;
    let stated = (0..archive.len()).map(|i| archive.by_index_raw(i).map(|part| part.size()).map_err(unreadable));
    let stated = stated.collect::<Result<Vec<_>, _>>()?;
    at_most(stated.iter().fold(0, |sum, size| size.saturating_add(sum)), UNPACKED_LIMIT, Fault::UnpacksTooLarge)?;
    let format = if archive.index_for_name("content.xml").is_some() { Format::Ods } else { Format::Xlsx };
    let (mut tables, mut marked) = (ods::Tables::default(), HashSet::new());
    for (i, size) in stated.into_iter().enumerate() {
        let part = archive.by_index(i).map_err(unreadable)?;
        let name = xlsx::part_name(part.name_raw());
        let mut part = BufReader::new(part.take(size + 1));
        match name.as_str() {
            "content.xml" => check_tables(&mut part, &mut tables)?,
            "meta-inf/manifest.xml" => walk(&mut part, |_| Ok(()))?,
            _ if name.ends_with("sharedstrings.xml") => check_strings(&mut part)?,
            _ => {}
        }
        if xlsx::may_have_marks(&mut part)? {
            marked.insert(name);
        }
        if part.get_ref().limit() == 0 {
            return Err(Fault::Unreadable);
        }
    }
    Ok(match format {
        Format::Ods => (format, tables.finish()),
        _ => (format, xlsx::marks(&mut archive, &marked)?),
    })
}

fn check_strings(xml: impl BufRead) -> Result<(), Fault> {
    walk(xml, |step| match step {
        Step::Open(tag) if tag.local_name().as_ref() == "sst" => {
            at_most(count(tag, "uniqueCount").unwrap_or(0), CELL_LIMIT, Fault::VastRange)
        }
        _ => Ok(()),
    })
}

/// How far the filled cells of an .ods reach, once its repeated rows and cells are spelt out.
#[derive(Default)]
struct Reach {
    /// In the sheets before this one.
    cells: u64,
    text: u64,
    row: u64,
    column: u64,
    rows_repeated: u64,
    columns_repeated: u64,
    is_filled: bool,
    cell_text: u64,
    height: u64,
    width: u64,
}

impl Reach {
    fn open(&mut self, tag: &BytesStart) {
        match tag.name().as_ref() {
            "table:table" => *self = Self { cells: self.area(), text: self.text, ..Self::default() },
            "table:table-row" => {
                (self.column, self.rows_repeated) = (0, count(tag, "table:number-rows-repeated").unwrap_or(1))
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.columns_repeated = count(tag, "table:number-columns-repeated").unwrap_or(1);
                let is_content = |key: &str| key.starts_with("office:") || key == "table:formula";
                self.is_filled = tag.attributes().flatten().any(|it| is_content(it.key.as_ref()));
                self.cell_text = tag
                    .attributes()
                    .flatten()
                    .filter(|it| is_content(it.key.as_ref()))
                    .map(|it| it.value.len() as u64)
                    .sum();
            }
            "text:s" => self.cell_text = self.cell_text.saturating_add(count(tag, "text:c").unwrap_or(1)),
            _ => {}
        }
    }

    fn close(&mut self, name: &str) {
        match name {
            "table:table-row" => self.row = self.row.saturating_add(self.rows_repeated),
            "table:table-cell" | "table:covered-table-cell" => {
                self.column = self.column.saturating_add(self.columns_repeated);
                if self.is_filled {
                    self.height = self.row.saturating_add(self.rows_repeated.max(1));
                    self.width = self.width.max(self.column);
                    let copies = self.columns_repeated.max(1).saturating_mul(self.rows_repeated.max(1));
                    self.text = self.text.saturating_add(self.cell_text.saturating_mul(copies));
                }
            }
            _ => {}
        }
    }

    fn area(&self) -> u64 {
        self.cells.saturating_add(self.height.saturating_mul(self.width))
    }
}

fn check_tables(xml: impl BufRead, tables: &mut ods::Tables) -> Result<(), Fault> {
    let mut reach = Reach::default();
    walk(xml, |step| {
        tables.visit(&step, [reach.row, reach.column], [reach.rows_repeated, reach.columns_repeated]);
        match step {
            Step::Open(tag) => reach.open(tag),
            Step::Close(name) => reach.close(name),
            Step::Text(text) => reach.cell_text = reach.cell_text.saturating_add(text.len() as u64),
        }
        at_most(reach.area(), CELL_LIMIT, Fault::VastRange)?;
        at_most(reach.text, TEXT_LIMIT, Fault::UnpacksTooLarge)
    })
}

pub fn check_compound_file(file: impl Read + Seek) -> Result<(Format, Vec<Marks>), Fault> {
    const DIMENSIONS: u64 = 0x0200;
    const SEVERAL_NUMBERS: u64 = 0x00bd;
    const CELLS: [u64; 7] = [0x0006, 0x00d6, 0x00fd, 0x0203, 0x0204, 0x0205, 0x027e];
    let mut file = cfb::CompoundFile::open(file).map_err(unreadable)?;
    if file.exists("EncryptedPackage") {
        return Err(Fault::Encrypted);
    }
    let (name, mut stream) = (if file.exists("Workbook") { "Workbook" } else { "Book" }, Vec::new());
    file.open_stream(name).and_then(|it| it.take(UNPACKED_LIMIT).read_to_end(&mut stream)).map_err(unreadable)?;
    let mut cells = 0;
    for sheet in biff::sheets(&stream) {
        let (mut height, mut width, mut count) = (0, 0, 0);
        for (kind, body) in biff::of_sheet(sheet.ok_or(Fault::Unreadable)?) {
            let (rows, columns) = match kind {
                DIMENSIONS if body.len() == 10 => (number(body, 2, 2), number(body, 6, 2)),
                DIMENSIONS if number(body, 0, 4) > number(body, 4, 4) => return Err(Fault::Unreadable),
                DIMENSIONS => (number(body, 4, 4), number(body, 10, 2)),
                SEVERAL_NUMBERS => (number(body, 0, 2) + 1, number(body, 2, 2) + body.len() as u64 / 6),
                _ if CELLS.contains(&kind) => (number(body, 0, 2) + 1, number(body, 2, 2) + 1),
                _ => (0, 0),
            };
            (height, width, count) = (rows.max(height), columns.max(width), count + 1);
        }
        cells += (height * width).max(count);
        at_most(cells, CELL_LIMIT, Fault::VastRange)?;
    }
    Ok((Format::Xls, xls::marks(&stream)))
}
