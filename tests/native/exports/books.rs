//! Writes one sheet in each format of workbooks, with the least that a reader accepts.

use super::xlsx::{archive, parts, rows};
use std::io::{Cursor, Write};

#[derive(Clone, Copy, Debug)]
pub enum Format {
    Xlsx,
    Xls,
    Ods,
}

pub const FORMATS: [Format; 3] = [Format::Xlsx, Format::Xls, Format::Ods];

/// Row and column, from 0, of the first and the last cell.
pub type Merged = [(u16, u16); 2];

impl Format {
    /// `table` has semicolons between its cells. What Rust reads as a number becomes one.
    pub fn write(self, table: &str, merged: &[Merged]) -> Vec<u8> {
        match self {
            Self::Xlsx => xlsx(table, merged),
            Self::Xls => xls(table, merged),
            Self::Ods => ods(table, merged),
        }
    }
}

fn xlsx(table: &str, merged: &[Merged]) -> Vec<u8> {
    let name = |(row, column): (u16, u16)| format!("{}{}", char::from(b'A' + column as u8), row + 1);
    let areas: String =
        merged.iter().map(|it| format!("<mergeCell ref=\"{}:{}\"/>", name(it[0]), name(it[1]))).collect();
    let mut parts = parts(&[("A", &rows(table))]);
    if !merged.is_empty() {
        parts[0].1 = parts[0].1.replace("</sheetData>", &format!("</sheetData><mergeCells>{areas}</mergeCells>"));
    }
    archive(&parts)
}

fn ods(table: &str, merged: &[Merged]) -> Vec<u8> {
    let mut content = String::from("<office:spreadsheet><table:table table:name=\"A\">");
    for (row, line) in (0..).zip(table.lines()) {
        content += "<table:table-row>";
        for (column, text) in (0..).zip(line.split(';')) {
            let span = merged.iter().find(|it| it[0] == (row, column)).map_or(String::new(), |[_, last]| {
                let (rows, columns) = (last.0 - row + 1, last.1 - column + 1);
                format!("table:number-rows-spanned=\"{rows}\" table:number-columns-spanned=\"{columns}\"")
            });
            let value = match text.parse::<f64>() {
                Ok(_) => format!("office:value-type=\"float\" office:value=\"{text}\""),
                Err(_) => "office:value-type=\"string\"".into(),
            };
            content += &format!("<table:table-cell {value} {span}><text:p>{text}</text:p></table:table-cell>");
        }
        content += "</table:table-row>";
    }
    let parts = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml", "<manifest:manifest/>".into()),
        ("content.xml", content + "</table:table></office:spreadsheet>"),
    ];
    archive(&parts.map(|(name, content)| (name.into(), content)))
}

/// The records are those of [MS-XLS] 2.4: BOF, BoundSheet8, Number, Label, MergeCells and EOF.
fn xls(table: &str, merged: &[Merged]) -> Vec<u8> {
    let words = |words: &[u16]| words.iter().flat_map(|word| word.to_le_bytes()).collect::<Vec<u8>>();
    let record = |kind: u16, body: &[u8]| [&words(&[kind, body.len() as u16]), body].concat();
    let (begin, end) = (|kind: u16| record(0x0809, &words(&[0x0600, kind, 0, 0, 0, 0, 0, 0])), record(0x000a, &[]));
    let globals = |start: u8| [begin(0x05), record(0x0085, &[start, 0, 0, 0, 0, 0, 1, 0, b'A']), end.clone()].concat();
    let mut stream = [globals(globals(0).len() as u8), begin(0x10)].concat();
    for (row, line) in (0..).zip(table.lines()) {
        for (column, text) in (0..).zip(line.split(';')).filter(|it| !it.1.is_empty()) {
            let (place, units) = (words(&[row, column, 0]), Vec::from_iter(text.encode_utf16()));
            stream.extend(match text.parse::<f64>() {
                Ok(number) => record(0x0203, &[place, number.to_le_bytes().into()].concat()),
                Err(_) => record(0x0204, &[place, words(&[units.len() as u16]), vec![1], words(&units)].concat()),
            });
        }
    }
    stream.extend(merged.iter().flat_map(|[a, b]| record(0x00e5, &words(&[1, a.0, b.0, a.1, b.1]))).chain(end));
    // A shorter stream would go into the compound file's mini stream, which no spreadsheet program does.
    stream.resize(stream.len().max(4096), 0);
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}
