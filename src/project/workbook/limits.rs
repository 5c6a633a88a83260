//! Looks through a workbook before calamine does, which reserves whatever room a file claims.

use super::sheet::{CELL_LIMIT, Fault, TEXT_LIMIT, UNPACKED_LIMIT};
use quick_xml::events::{BytesStart, Event};
use std::io::{BufRead, BufReader, Read, Seek};

pub const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub enum Format {
    Xlsx,
    Ods,
    Xls,
}

pub fn unreadable<E>(_: E) -> Fault {
    Fault::Unreadable
}

fn at_most(amount: u64, limit: u64, fault: Fault) -> Result<(), Fault> {
    if amount > limit { Err(fault) } else { Ok(()) }
}

/// The sizes that an archive states may be false, so it is unpacked once without keeping anything.
pub fn check_archive(file: impl Read + Seek) -> Result<Format, Fault> {
    let mut archive = zip::ZipArchive::new(file).map_err(unreadable)?;
    let stated = (0..archive.len()).map(|i| archive.by_index_raw(i).map(|part| part.size()).map_err(unreadable));
    let stated = stated.collect::<Result<Vec<_>, _>>()?;
    at_most(stated.iter().fold(0, |sum, size| size.saturating_add(sum)), UNPACKED_LIMIT, Fault::UnpacksTooLarge)?;
    let format = if archive.index_for_name("content.xml").is_some() { Format::Ods } else { Format::Xlsx };
    for (i, size) in stated.into_iter().enumerate() {
        let part = archive.by_index(i).map_err(unreadable)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase();
        let mut part = BufReader::new(part.take(size + 1));
        match name.as_str() {
            "content.xml" => check_tables(&mut part)?,
            "meta-inf/manifest.xml" => walk(&mut part, |_| Ok(()))?,
            _ if name.ends_with("sharedstrings.xml") => check_strings(&mut part)?,
            _ => {}
        }
        std::io::copy(&mut part, &mut std::io::sink()).map_err(unreadable)?;
        if part.get_ref().limit() == 0 {
            return Err(Fault::Unreadable);
        }
    }
    Ok(format)
}

enum Step<'a> {
    Open(&'a BytesStart<'a>),
    Close(&'a str),
    Text(usize),
}

/// Refuses a document that breaks off.
fn walk(xml: impl BufRead, mut visit: impl FnMut(Step) -> Result<(), Fault>) -> Result<(), Fault> {
    let (mut reader, mut buffer, mut depth) = (quick_xml::Reader::from_reader(xml), Vec::new(), 0_i64);
    reader.config_mut().expand_empty_elements = true;
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Start(tag) => {
                depth += 1;
                visit(Step::Open(&tag))?;
            }
            Event::End(tag) => {
                depth -= 1;
                visit(Step::Close(tag.name().as_ref()))?;
            }
            Event::Text(text) => visit(Step::Text(text.len()))?,
            Event::GeneralRef(_) => visit(Step::Text(1))?,
            Event::Eof => return if depth == 0 { Ok(()) } else { Err(Fault::Unreadable) },
            _ => {}
        }
    }
}

fn count(tag: &BytesStart, attribute: &str) -> Option<u64> {
    Some(tag.try_get_attribute(attribute).ok()??.value.parse().unwrap_or(u64::MAX))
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

fn check_tables(xml: impl BufRead) -> Result<(), Fault> {
    let mut reach = Reach::default();
    walk(xml, |step| {
        match step {
            Step::Open(tag) => reach.open(tag),
            Step::Close(name) => reach.close(name),
            Step::Text(length) => reach.cell_text = reach.cell_text.saturating_add(length as u64),
        }
        at_most(reach.area(), CELL_LIMIT, Fault::VastRange)?;
        at_most(reach.text, TEXT_LIMIT, Fault::UnpacksTooLarge)
    })
}

/// The type and the body of each record of an .xls ([MS-XLS] 2.1.4).
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u64, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (number(stream, 0, 2), number(stream, 2, 2) as usize);
        let (body, rest) = stream.get(4..)?.split_at_checked(length)?;
        stream = rest;
        Some((kind, body))
    })
}

/// Little-endian; zero beyond the end.
fn number(bytes: &[u8], at: usize, length: usize) -> u64 {
    bytes.iter().skip(at).take(length).rev().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

pub fn check_compound_file(file: impl Read + Seek) -> Result<Format, Fault> {
    const BEGIN: u64 = 0x0809;
    const END: u64 = 0x000a;
    const SHEET: u64 = 0x0085;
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
    for (_, sheet) in records(&stream).take_while(|it| it.0 != END).filter(|it| it.0 == SHEET) {
        let (mut depth, mut height, mut width, mut count) = (0, 0, 0, 0);
        for (kind, body) in records(stream.get(number(sheet, 0, 4) as usize..).ok_or(Fault::Unreadable)?) {
            let (rows, columns) = match kind {
                DIMENSIONS if body.len() == 10 => (number(body, 2, 2), number(body, 6, 2)),
                DIMENSIONS if number(body, 0, 4) > number(body, 4, 4) => return Err(Fault::Unreadable),
                DIMENSIONS => (number(body, 4, 4), number(body, 10, 2)),
                SEVERAL_NUMBERS => (number(body, 0, 2) + 1, number(body, 2, 2) + body.len() as u64 / 6),
                _ if CELLS.contains(&kind) => (number(body, 0, 2) + 1, number(body, 2, 2) + 1),
                _ => (0, 0),
            };
            (height, width, count) = (rows.max(height), columns.max(width), count + 1);
            depth += i32::from(kind == BEGIN) - i32::from(kind == END);
            if kind == END && depth <= 0 {
                break;
            }
        }
        cells += (height * width).max(count);
        at_most(cells, CELL_LIMIT, Fault::VastRange)?;
    }
    Ok(Format::Xls)
}
