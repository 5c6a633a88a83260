//! The merged cells of an .xlsx, its errors, and whether it is marked to be recalculated.

use super::marks::{self, Marks};
use super::sheet::{Fault, unreadable};
use super::xml::{Step, attribute, walk};
use quick_xml::events::BytesStart;
use std::collections::{HashMap, HashSet};
use std::io::{BufRead, BufReader, Read, Seek};
use zip::ZipArchive;

/// Reads a part to its end. Most sheets have no merged cells, errors or formulas, and need not be parsed for them.
pub fn may_have_marks(mut part: impl Read) -> Result<bool, Fault> {
    const MERGED: &[u8] = b"mergeCell";
    let (mut chunk, mut is_found) = (Vec::new(), false);
    while part.by_ref().take(1 << 16).read_to_end(&mut chunk).map_err(unreadable)? > 0 {
        let starts = |(at, &byte): (usize, &u8)| match byte {
            b'm' => chunk[at..].starts_with(MERGED),
            b'f' => matches!(chunk[at.saturating_sub(1)..], [b'<' | b':', b'f', b'>' | b' ', ..]),
            _ => byte == b'#',
        };
        is_found = is_found || chunk.iter().enumerate().any(starts);
        chunk.drain(..chunk.len().saturating_sub(MERGED.len()));
    }
    Ok(is_found)
}

/// For each sheet. `marked` names, in lower case, the parts that may have any.
pub fn marks(archive: &mut ZipArchive<impl Read + Seek>, marked: &HashSet<String>) -> Result<Vec<Marks>, Fault> {
    let mut package = Package::of(archive)?;
    let main = package.relations("")?.into_values().find(|it| it.0.ends_with("/officeDocument"));
    let main = main.map_or("xl/workbook.xml".into(), |it| it.1);
    let (relations, mut sheets, mut is_stale) = (package.relations(&main)?, Vec::new(), false);
    package.tags(&main, |tag| match tag.local_name().as_ref() {
        "sheet" => {
            let id = tag.attributes().flatten().find(|it| it.key.local_name().as_ref() == "id");
            sheets.push(id.and_then(|id| relations.get(&*id.value)).map(|it| it.1.as_str()));
        }
        "calcPr" => is_stale = asks_for_calculation(tag),
        _ => {}
    })?;
    let mut seen = HashSet::new();
    let of_sheet = |name: Option<&str>| {
        let mut marks = Marks::default();
        let scanned = match name {
            Some(name) if !seen.insert(name.to_owned()) => Err(Fault::Unreadable),
            Some(name) if marked.contains(name) => package.part(name).and_then(|xml| scan(xml, &mut marks)),
            Some(name) if package.places.contains_key(name) => Ok(()),
            _ => Err(Fault::Unreadable),
        };
        Marks { fault: scanned.err().or(marks.fault), ..marks }
    };
    let mut all: Vec<Marks> = sheets.into_iter().map(of_sheet).collect();
    let is_stale = is_stale || !all.iter().any(|marks| marks.has_result);
    all.iter_mut().for_each(|marks| marks.is_stale = is_stale);
    Ok(all)
}

/// A library that calculates nothing sets the first of these, and saves 0 for each result.
fn asks_for_calculation(settings: &BytesStart) -> bool {
    let is = |name: &str, values: &[&str]| attribute(settings, name).is_some_and(|it| values.contains(&it.as_str()));
    is("fullCalcOnLoad", &["1", "true"])
        || is("calcCompleted", &["0", "false"])
        || is("calcMode", &["manual"]) && is("calcOnSave", &["0", "false"])
}

fn scan(xml: impl BufRead, marks: &mut Marks) -> Result<(), Fault> {
    let (mut error, mut is_value, mut is_formula) = (None, false, false);
    walk(xml, |step| {
        match step {
            Step::Open(tag) => match tag.local_name().as_ref() {
                "c" => {
                    let is_error = attribute(tag, "t").is_some_and(|it| it == "e");
                    error = is_error.then(|| attribute(tag, "r").and_then(|it| place(&it))).flatten();
                    is_formula = false;
                }
                "f" => is_formula = true,
                "v" => is_value = true,
                "mergeCell" => {
                    let area = attribute(tag, "ref").unwrap_or_default();
                    let (first, last) = area.split_once(':').unwrap_or((&area, &area));
                    let (first, last) = place(first).zip(place(last)).ok_or(Fault::Unreadable)?;
                    marks.merge(first, last);
                }
                _ => {}
            },
            Step::Text(text) if is_value => {
                marks.has_result |= is_formula && text.trim().parse() != Ok(0.0);
                error.into_iter().for_each(|place| _ = marks.put(place, marks::error(text)));
            }
            Step::Text(_) => {}
            Step::Close(_) => is_value = false,
        }
        Ok(())
    })
}

/// Row and column, from 0, of a cell such as C2.
fn place(name: &str) -> Option<(u32, u32)> {
    let name = name.replace('$', "").to_ascii_uppercase();
    let (letters, digits) =
        name.split_at(name.find(|c: char| !c.is_ascii_uppercase()).filter(|at| (1..=3).contains(at))?);
    let column = letters.bytes().fold(0, |column, letter| 26 * column + u32::from(letter - b'A') + 1);
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column - 1))
}

/// The parts by their names in lower case.
struct Package<'a, F> {
    archive: &'a mut ZipArchive<F>,
    places: HashMap<String, usize>,
}

impl<'a, F: Read + Seek> Package<'a, F> {
    fn of(archive: &'a mut ZipArchive<F>) -> Result<Self, Fault> {
        let count = archive.len();
        let named = |i: usize| Ok((part_name(archive.by_index_raw(i).map_err(unreadable)?.name_raw()), i));
        let places = (0..count).map(named).collect::<Result<_, Fault>>()?;
        Ok(Self { archive, places })
    }

    fn part(&mut self, name: &str) -> Result<impl BufRead, Fault> {
        let place = *self.places.get(name).ok_or(Fault::Unreadable)?;
        self.archive.by_index(place).map(BufReader::new).map_err(unreadable)
    }

    fn tags(&mut self, name: &str, mut visit: impl FnMut(&BytesStart)) -> Result<(), Fault> {
        walk(self.part(name)?, |step| {
            if let Step::Open(tag) = step {
                visit(tag);
            }
            Ok(())
        })
    }

    /// By their ids: the type and the part of all that a part, or with "" the package, refers to.
    fn relations(&mut self, name: &str) -> Result<HashMap<String, (String, String)>, Fault> {
        let (folder, file) = name.split_at(name.rfind('/').map_or(0, |slash| slash + 1));
        let (list, mut relations) = (format!("{folder}_rels/{file}.rels"), HashMap::new());
        if self.places.contains_key(&list) {
            self.tags(&list, |tag| {
                let [id, kind, target] = ["Id", "Type", "Target"].map(|name| attribute(tag, name).unwrap_or_default());
                let target = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), str::to_owned);
                relations.insert(id, (kind, part_name(target.as_bytes())));
            })?;
        }
        Ok(relations)
    }
}

/// Some programs write the names with backslashes, or in another letter case than they refer to them.
pub fn part_name(written: &[u8]) -> String {
    String::from_utf8_lossy(written).to_ascii_lowercase().replace('\\', "/")
}
