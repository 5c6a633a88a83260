//! How messages name cells, columns and lists of them.

use crate::import::workbook::UNCALCULATED;
use crate::text::Message;
use std::collections::HashSet;

/// Enough of a cell to find it by.
pub fn quoted(cell: &str) -> String {
    cell.chars().take(40).collect()
}

/// The first few, and a sign that there are more.
pub fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> Message {
    let mut names = names.into_iter();
    let mut shown: Vec<Message> = names.by_ref().take(12).map(|name| quoted(name).into()).collect();
    shown.extend(names.next().map(|_| join!("…")));
    Message::list(shown, ", ")
}

/// As a spreadsheet letters a column.
pub fn letters(column: usize) -> String {
    let letter = |index: usize| char::from(b'A' + (index % 26) as u8);
    (column >= 26).then(|| letter(column / 26 - 1)).into_iter().chain([letter(column)]).collect()
}

/// In the order of their first appearance.
pub fn distinct<'a>(names: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    let mut seen = HashSet::new();
    names.filter(|name| seen.insert(*name)).collect()
}

pub fn spreadsheet_error(cell: &str) -> Message {
    match cell {
        UNCALCULATED => msg!(
            "Die Formel hat kein verlässliches Ergebnis. Öffnen Sie die Datei in einer Tabellenkalkulation, berechnen Sie alles neu (Excel: Strg+Alt+F9, LibreOffice: Strg+Umschalt+F9) und speichern Sie sie, oder ersetzen Sie die Formel durch ihren Wert.",
            "The formula has no trustworthy result. Open the file in a spreadsheet program, recalculate it (Excel: Ctrl+Alt+F9, LibreOffice: Ctrl+Shift+F9) and save it, or replace the formula by its value."
        ),
        _ => msg!("„{}“ ist ein Fehler der Tabellenkalkulation.", "“{}” is a spreadsheet error.", quoted(cell)),
    }
}
