//! The files of one import, and the choices that come before any cell is read: encoding and sheets.

use super::help;
use super::memory::remembered;
use crate::form::{Choice, Form, Item};
use crate::formula::Unit;
use crate::import::cells::grid::Grid;
use crate::import::cells::naming::{distinct, listed, quoted};
use crate::import::cells::words::{Meaning, Part, among, words};
use crate::import::cells::{merges, numbers};
use crate::import::table::blocks::{Page, Table};
use crate::import::table::header::Header;
use crate::import::table::margins;
use crate::import::table::recognition::recognise;
use crate::import::workbook::{self, Sheet};
use crate::import::{Import, Origin, check_position};
use crate::project::encoding::{self, Decoder, Encoding};
use crate::project::{Position, file};
use crate::text::Message;
use std::sync::Arc;

#[derive(Clone)]
pub struct TableFile {
    name: String,
    content: Content,
}

#[derive(Clone)]
enum Content {
    Text(Arc<[u8]>),
    /// Each with whether it holds forces.
    Sheets(Arc<[(Sheet, bool)]>),
}

impl TableFile {
    /// A text table, or a workbook where this build has the reader for it. The name may tell the load case.
    pub fn read(name: &str, bytes: &[u8]) -> Result<Self, Message> {
        file::check_size(bytes.len())?;
        if !workbook::is_workbook(bytes) {
            return Ok(Self { name: name.into(), content: Content::Text(bytes.into()) });
        }
        // The page fetches the reader only when it needs it, and hands over the sheets.
        #[cfg(target_arch = "wasm32")]
        let sheets = Err(workbook::Fault::Unreadable);
        #[cfg(not(target_arch = "wasm32"))]
        let sheets = workbook::read(bytes, &|_| ());
        Ok(Self::of_sheets(name, sheets.map_err(workbook::Fault::message)?))
    }

    pub(crate) fn of_sheets(name: &str, sheets: Vec<Sheet>) -> Self {
        let judged = sheets.into_iter().map(|sheet| {
            let has_forces = holds_forces(&sheet);
            (sheet, has_forces)
        });
        Self { name: name.into(), content: Content::Sheets(judged.collect()) }
    }

    fn sheets(&self) -> &[(Sheet, bool)] {
        match &self.content {
            Content::Sheets(sheets) => sheets,
            Content::Text(_) => &[],
        }
    }
}

/// Its first rows, which are enough to know it by.
fn top_of(sheet: &Sheet) -> Option<Grid> {
    let mut filled = sheet.text.match_indices('\n').filter(|(at, _)| !sheet.text[..*at].ends_with('\n'));
    Grid::of_sheet(&sheet.text[..filled.nth(80).map_or(sheet.text.len(), |it| it.0)]).ok()
}

fn holds_forces(sheet: &Sheet) -> bool {
    let Some(mut grid) = top_of(sheet) else { return false };
    margins::clear_header(&mut grid);
    let header = Header::find(&grid);
    // Bending alone is as likely a table of reactions, and an axial force per metre one of plates.
    let is_main = |&column: &usize| {
        let heading = &header.headings[column];
        let is_spread = matches!(heading.unit, Ok(Some(scale)) if scale.kind == Unit::LineLoad);
        heading.part == Some(Part::Strut)
            || heading.meaning == Some(Meaning::Wind)
            || matches!(heading.meaning, Some(Meaning::Axial | Meaning::Force)) && !is_spread
    };
    let has_number =
        |column: usize| (header.rows.end..grid.height()).any(|row| numbers::is_figure(grid.cell(row, column)));
    recognise(&grid).is_some() || header.forces().filter(is_main).any(has_number)
}

/// SAF says on a sheet of its own which combinations are for serviceability.
fn serviceability_in(sheets: &[(Sheet, bool)]) -> Vec<String> {
    let sheet = sheets.iter().find(|it| it.0.name.eq_ignore_ascii_case("StructuralLoadCombination"));
    let Some(grid) = sheet.and_then(|it| merges::grid_of(&it.0).ok()) else { return Vec::new() };
    let column = |title: &str| grid.row(0).position(|cell| cell.eq_ignore_ascii_case(title));
    let Some((name, category)) = column("Name").zip(column("Category")) else { return Vec::new() };
    let is_service = |&row: &usize| {
        let national = column("National standard").map_or("", |column| grid.cell(row, column));
        [grid.cell(row, category), national].into_iter().flat_map(words).any(|word| among(&word, "sls"))
    };
    (1..grid.height()).filter(is_service).map(|row| grid.cell(row, name).into()).collect()
}

/// Several files are read as the blocks of one table.
#[derive(Clone)]
#[non_exhaustive]
pub struct Intake {
    files: Vec<TableFile>,
    pub(crate) decoder: Decoder,
    /// For text without a byte-order mark. Without it: UTF-8, UTF-16, or else Windows-1252.
    pub encoding: Option<Encoding>,
    /// The sheets to read. Without any, the only one that holds forces.
    pub sheets: Vec<String>,
}

impl Intake {
    pub fn new(files: Vec<TableFile>) -> Self {
        Self { files, decoder: encoding::decode_as, encoding: None, sheets: Vec::new() }
    }

    /// Takes the encoding and the sheets of the position's last import, as far as these files have them.
    pub fn recall(&mut self, position: &Position) {
        let Some(source) = remembered(position) else { return };
        let is_there = |name: &String| self.files.iter().flat_map(TableFile::sheets).any(|it| it.0.name == *name);
        if self.sheets.is_empty() && source.sheets.iter().all(is_there) {
            self.sheets = source.sheets;
        }
        self.encoding = self.encoding.or(Encoding::from_key(&source.encoding).filter(|_| self.has_code_page()));
    }

    fn has_code_page(&self) -> bool {
        self.files.iter().any(|file| matches!(&file.content, Content::Text(bytes) if encoding::is_code_page(bytes)))
    }

    pub fn open(&self, position: &Position) -> Result<Import, Message> {
        check_position(position)?;
        let is_there = |name: &&String| self.files.iter().flat_map(TableFile::sheets).any(|it| is_called(&it.0, name));
        if let Some(name) = self.sheets.iter().find(|name| !is_there(name)) {
            let names = self.files.iter().flat_map(TableFile::sheets).map(|it| it.0.name.as_str());
            return Err(msg!(
                "Kein Blatt heißt „{}“. Die Blätter: {}.",
                "No sheet is called “{}”. The sheets: {}.",
                quoted(name),
                listed(names)
            ));
        }
        let encoding = self.encoding.map_or("", Encoding::key).into();
        let (mut pages, mut origin) =
            (Vec::new(), Origin { encoding, sheets: self.sheets.clone(), ..Origin::default() });
        let mut marks = Vec::new();
        for file in &self.files {
            let named =
                |reason| if self.files.len() > 1 { join!("{}: {}", quoted(&file.name), reason) } else { reason };
            let page = |sheet: &str, grid| Page { file: file.name.clone(), sheet: sheet.into(), grid };
            if let Content::Text(bytes) = &file.content {
                let (text, doubt) = encoding::decode_table(bytes, self.encoding, self.decoder);
                origin.remarks.extend(doubt.map(named));
                pages.push(page("", Grid::read(&text).map_err(named)?));
                continue;
            }
            let sheets = self.sheets_to_read(file).map_err(named)?;
            origin.remarks.push(named(msg!(
                "Gelesenes Blatt: {}.",
                "Sheet read: {}.",
                listed(sheets.iter().map(|it| it.name.as_str()))
            )));
            origin.remarks.extend(passed_over(file, &sheets).map(named));
            origin.serviceability.extend(serviceability_in(file.sheets()));
            for sheet in sheets {
                let in_sheet = |reason| named(msg!("Blatt „{}“: {}", "Sheet “{}”: {}", quoted(&sheet.name), reason));
                let grid = sheet.fault.map_or_else(|| merges::grid_of(sheet), |fault| Err(fault.message()));
                pages.push(page(&sheet.name, grid.map_err(in_sheet)?));
                marks.extend(sheet.numbers_as_text.iter().filter_map(|cell| numbers::evidence(cell)));
                origin.sheet_mark = Some(marks.first().copied().filter(|first| marks.iter().all(|it| it == first)));
            }
        }
        // One file's text cells must not settle the numbers of another.
        if pages.iter().any(|page| page.sheet.is_empty()) {
            origin.sheet_mark = origin.sheet_mark.map(|_| None);
        }
        Ok(Import::new(Table::of(pages)?, position, origin))
    }

    fn sheets_to_read<'a>(&self, file: &'a TableFile) -> Result<Vec<&'a Sheet>, Message> {
        let those = |is: &dyn Fn(&(Sheet, bool)) -> bool| {
            file.sheets().iter().filter(|it| is(it)).map(|it| &it.0).collect::<Vec<_>>()
        };
        let chosen = those(&|it| self.sheets.iter().any(|name| is_called(&it.0, name)));
        let is_filled = |sheet: &Sheet| !sheet.text.is_empty() || sheet.fault.is_some();
        let (with_forces, filled) =
            (those(&|it| it.1 && !it.0.is_hidden), those(&|it| is_filled(&it.0) && !it.0.is_hidden));
        let hidden = those(&|it| is_filled(&it.0) && it.0.is_hidden);
        let names = |sheets: &[&Sheet]| listed(sheets.iter().map(|it| it.name.as_str()));
        match (with_forces.len(), filled.len()) {
            _ if !chosen.is_empty() => Ok(chosen),
            (1, _) => Ok(with_forces),
            (0, 1) => Ok(filled),
            (0, 0) if !hidden.is_empty() => Err(msg!(
                "Ein ausgeblendetes Blatt wird nur gelesen, wenn Sie es wählen: {}.",
                "A hidden sheet is read only if you choose it: {}.",
                names(&hidden)
            )),
            (0, 0) => Err(msg!("Die Arbeitsmappe ist leer.", "The workbook is empty.")),
            (0, _) => Err(msg!(
                "Kein Blatt scheint Kräfte zu enthalten. Wählen Sie eines: {}.",
                "No sheet seems to hold forces. Choose one: {}.",
                names(&filled)
            )),
            _ => Err(msg!(
                "Mehrere Blätter enthalten Kräfte. Wählen Sie eines oder mehrere: {}.",
                "Several sheets hold forces. Choose one or more: {}.",
                names(&with_forces)
            )),
        }
    }

    pub(crate) fn form(&mut self, form: &mut Form) {
        const SHEETS_LISTED: usize = 200;
        let names = listed(self.files.iter().map(|file| file.name.as_str()));
        let files = self.files.clone();
        let sheets: Vec<_> = files.iter().flat_map(TableFile::sheets).filter(|it| !it.0.text.is_empty()).collect();
        let is_plain = |file: &TableFile| !matches!(&file.content, Content::Text(bytes) if !bytes.is_ascii());
        if !files.iter().all(is_plain) {
            form.section(names);
            let items =
                [Item::new("", t!("Aus der Datei", "From the file"))].into_iter().chain(Item::all::<Encoding>());
            if let Some(key) = form.help(help::ENCODING).pick(
                "import.encoding",
                t!("Zeichenkodierung", "Encoding"),
                self.encoding.map_or("", Encoding::key),
                items.collect(),
            ) {
                self.encoding = Encoding::from_key(&key);
            }
        }
        let names = distinct(sheets.iter().map(|it| it.0.name.as_str()));
        let is_hidden = |name: &str| sheets.iter().any(|it| it.0.name == name && it.0.is_hidden);
        if names.len() < 2 && !names.iter().any(|name| is_hidden(name)) {
            return;
        }
        let read: Result<Vec<_>, _> =
            files.iter().filter(|it| !it.sheets().is_empty()).map(|it| self.sheets_to_read(it)).collect();
        let title = t!("Blätter", "Sheets");
        if read.is_ok() && self.sheets.is_empty() {
            form.folded_section(title)
        } else {
            form.section(title)
        }
        let mut chosen: Vec<String> =
            read.map_or_else(|_| self.sheets.clone(), |it| it.concat().iter().map(|it| it.name.clone()).collect());
        for (i, &name) in names.iter().enumerate().take(SHEETS_LISTED) {
            let was = chosen.iter().any(|it| it == name);
            let mut is = was;
            let label = if is_hidden(name) {
                msg!("{} (ausgeblendet)", "{} (hidden)", quoted(name))
            } else {
                quoted(name).into()
            };
            form.help(help::SHEETS).named_flag(&format!("import.sheets.{i}"), label, &mut is);
            if is != was {
                chosen.retain(|it| it != name);
                chosen.extend(is.then(|| name.to_owned()));
                self.sheets.clone_from(&chosen);
            }
        }
    }
}

/// A hidden sheet answers to no pattern.
fn is_called(sheet: &Sheet, name: &str) -> bool {
    crate::import::cells::labels::is_called(&sheet.name, name) && !(sheet.is_hidden && name.contains('*'))
}

/// Names the sheets that are not read, although they may hold forces that the user cannot see there.
fn passed_over(file: &TableFile, read: &[&Sheet]) -> Option<Message> {
    let is_in_doubt = |it: &&(Sheet, bool)| it.0.is_hidden && it.1 || it.0.fault == Some(workbook::Fault::Unreadable);
    let names = file.sheets().iter().filter(is_in_doubt).map(|it| it.0.name.as_str());
    let names: Vec<&str> = names.filter(|name| read.iter().all(|sheet| sheet.name != *name)).collect();
    (!names.is_empty()).then(|| {
        msg!(
            "Nicht gelesen, da ausgeblendet oder beschädigt: {}.",
            "Not read, being hidden or damaged: {}.",
            listed(names)
        )
    })
}

impl Import {
    pub fn from_file(bytes: &[u8], position: &Position) -> Result<Self, Message> {
        Intake::new(vec![TableFile::read("", bytes)?]).open(position)
    }
}
