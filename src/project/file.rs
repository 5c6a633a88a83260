//! The project file: JSON with a format number.

use super::encoding::decode;
use super::json::{self, Json};
use super::{Logo, POSITION_LIMIT, Position, Project, Statements, limits};
use crate::joints::Kind;
use crate::loads::{COMBINATION_LIMIT, too_many_combinations};
use crate::text::{Message, excerpt};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::Arc;

pub const FORMAT: u32 = 1;
/// For a file, a table or an inflated link.
pub const SIZE_LIMIT: usize = 20_000_000;

#[derive(Serialize)]
struct Stamped<'a> {
    format: u32,
    #[serde(flatten)]
    project: &'a Project,
}

/// Without any spacing, for links and local storage.
pub fn write(project: &Project) -> String {
    json::write(&Stamped { format: FORMAT, project })
}

/// Where each position stands in a text.
pub(crate) type Places = Vec<(Arc<Position>, Range<usize>)>;

/// As [`write`], but a position that has not changed since an earlier text is copied from there.
pub(crate) fn rewrite(project: &Project, earlier: &str, places: &Places) -> (String, Places) {
    const END: &str = "]}";
    let mut text = write(&project.without_positions());
    text.truncate(text.len() - END.len());
    let mut written = Places::new();
    for position in &project.positions {
        if !written.is_empty() {
            text.push(',');
        }
        let start = text.len();
        match places.iter().find(|it| Arc::ptr_eq(&it.0, position)) {
            Some((_, place)) => text.push_str(&earlier[place.clone()]),
            None => text.push_str(&write_alone(position)),
        }
        written.push((position.clone(), start..text.len()));
    }
    (text + END, written)
}

/// For a file that people may read and compare: one line for each position and each combination.
pub fn write_lines(project: &Project) -> String {
    // Within a JSON string a quote is escaped, so these patterns match structure only.
    write(project).replace("{\"name\":", "\n{\"name\":") + "\n"
}

pub fn check_size(bytes: usize) -> Result<(), Message> {
    match bytes {
        ..=SIZE_LIMIT => Ok(()),
        _ => Err(too_large()),
    }
}

pub fn too_large() -> Message {
    msg!("Die Daten sind größer als die Grenze von 20 MB.", "The data is larger than the limit of 20 MB.")
}

/// Where the data comes from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Outside,
    Storage,
}

pub fn read(bytes: &[u8]) -> Result<Project, Message> {
    read_from(bytes, Origin::Outside)
}

/// Version 0.1.0 stored texts and lists of any length. They open, with a problem that names the field.
pub(crate) fn read_stored(bytes: &[u8]) -> Result<Project, Message> {
    read_from(bytes, Origin::Storage)
}

fn read_from(bytes: &[u8], origin: Origin) -> Result<Project, Message> {
    check_size(bytes.len())?;
    let text = decode(bytes);
    if text.trim().is_empty() {
        return Err(msg!("Die Datei ist leer.", "The file is empty."));
    }
    let mut fields = Json::parse(&text)?;
    let mut own = fields.take(&["format", "logo", "positions"]);
    if matches!(own.get("format"), Json::Null) {
        return Err(msg!(
            "Das ist kein Holzfuge-Projekt: Das Feld „format“ fehlt.",
            "This is not a Holzfuge project: the field “format” is missing."
        ));
    }
    match own.get("format").number() {
        Some(format) if format == f64::from(FORMAT) => {}
        Some(format) if format > f64::from(FORMAT) => {
            return Err(msg!(
                "Das Format {} ist neuer als dieses Programm, das Format {} liest. Laden Sie die neueste Version.",
                "The format {} is newer than this program, which reads format {}. Load the latest version.",
                format,
                f64::from(FORMAT)
            ));
        }
        _ => return Err(msg!("Das Feld „format“ muss die Zahl 1 sein.", "The field “format” must be the number 1.")),
    }
    if origin == Origin::Outside {
        limits::check_fields(&fields)?;
    }
    let logo = match own.get("logo") {
        Json::Null => None,
        logo => Some(Logo::from_url(logo.text().unwrap_or_default()).map_err(|it| limits::in_field("logo", it))?),
    };
    let project = Project { logo, ..Project::deserialize(&fields)? };
    let Json::Object(mut listed) = own.take(&["positions"]) else { return Err(no_positions()) };
    let Some((_, Json::List(positions))) = listed.pop() else {
        return Err(msg!("Die Liste „positions“ fehlt.", "The list “positions” is missing."));
    };
    if positions.len() > POSITION_LIMIT {
        return Err(too_many_positions());
    }
    let positions = positions.into_iter().enumerate().map(|(i, position)| {
        let name = position.get("name").text().unwrap_or_default().to_owned();
        read_position(position, origin).map(Arc::new).map_err(|reason| in_position(i, &name, reason))
    });
    Ok(Project { positions: positions.collect::<Result<_, _>>()?, ..project })
}

pub fn too_many_positions() -> Message {
    msg!("Höchstens {} Positionen je Projekt.", "At most {} positions in a project.", POSITION_LIMIT)
}

pub fn no_positions() -> Message {
    msg!(
        "Das Projekt hat keine Position: Die Liste „positions“ ist leer.",
        "The project has no position: the list “positions” is empty."
    )
}

pub fn in_position(index: usize, name: &str, reason: Message) -> Message {
    msg!("Position {} „{}“: {}", "Position {} “{}”: {}", index + 1, excerpt(name), reason)
}

/// One position, for the program's own worker.
pub(crate) fn write_alone(position: &Position) -> String {
    json::write(position)
}

pub(crate) fn read_alone(text: &str) -> Option<Position> {
    read_position(Json::parse(text).ok()?, Origin::Storage).ok()
}

fn read_position(mut fields: Json, origin: Origin) -> Result<Position, Message> {
    #[derive(Deserialize)]
    #[serde(deny_unknown_fields)]
    struct Head {
        #[serde(default)]
        name: String,
        #[serde(default)]
        number: String,
        #[serde(default)]
        text: String,
        r#type: Kind,
    }

    if fields.get("loads").items().len() > COMBINATION_LIMIT {
        return Err(too_many_combinations());
    }
    if origin == Origin::Outside {
        limits::check_fields(&fields)?;
    }
    let head = Head::deserialize(&fields.take(&["name", "number", "text", "type"]))?;
    let statements = Statements::deserialize(&fields.take(&["elsewhere", "lengths", "template_forces"]))?;
    let joint = head.r#type.read(&fields)?;
    let position = Position { name: head.name, number: head.number, text: head.text, statements, joint };
    if origin == Origin::Outside {
        limits::check_lists(&position)?;
    }
    Ok(position)
}
