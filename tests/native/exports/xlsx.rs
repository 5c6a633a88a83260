//! Writes the least .xlsx that a reader accepts. The benchmark uses it too.

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

pub fn archive(parts: &[(String, String)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        zip.start_file(name.as_str(), SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The rows of a text with semicolons between its cells. What Rust reads as a number becomes one, unless it starts with `'`.
pub fn rows(table: &str) -> String {
    let cell = |text: &str| match text.parse::<f64>() {
        Ok(_) => format!("<c><v>{text}</v></c>"),
        Err(_) => format!("<c t=\"inlineStr\"><is><t>{}</t></is></c>", text.trim_start_matches('\'')),
    };
    table.lines().map(|line| format!("<row>{}</row>", line.split(';').map(cell).collect::<String>())).collect()
}

/// Of sheets with these names and rows.
pub fn parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let relation = |id: usize, kind: &str, target: &str| {
        format!("<Relationship Id=\"r{id}\" Type=\"{OFFICE}/{kind}\" Target=\"{target}\"/>")
    };
    let (mut parts, mut listed, mut relations) = (Vec::new(), String::new(), String::new());
    for (i, (name, rows)) in sheets.iter().enumerate() {
        parts.push((format!("xl/worksheets/{i}.xml"), format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")));
        listed += &format!("<sheet name=\"{name}\" sheetId=\"{}\" r:id=\"r{i}\"/>", i + 1);
        relations += &relation(i, "worksheet", &format!("worksheets/{i}.xml"));
    }
    parts.extend([
        (
            "_rels/.rels".into(),
            format!("<Relationships>{}</Relationships>", relation(0, "officeDocument", "xl/workbook.xml")),
        ),
        ("xl/workbook.xml".into(), format!("<workbook xmlns:r=\"{OFFICE}\"><sheets>{listed}</sheets></workbook>")),
        ("xl/_rels/workbook.xml.rels".into(), format!("<Relationships>{relations}</Relationships>")),
    ]);
    parts
}
