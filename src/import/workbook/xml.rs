//! A walk through an XML part that keeps nothing of it.

use super::sheet::{Fault, unreadable};
use quick_xml::events::{BytesStart, Event};
use std::io::BufRead;

pub enum Step<'a> {
    Open(&'a BytesStart<'a>),
    Close(&'a str),
    Text(&'a str),
}

/// Refuses a document that breaks off.
pub fn walk(xml: impl BufRead, mut visit: impl FnMut(Step) -> Result<(), Fault>) -> Result<(), Fault> {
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
            Event::Text(text) => visit(Step::Text(text.as_ref()))?,
            Event::GeneralRef(_) => visit(Step::Text("&"))?,
            Event::Eof => return if depth == 0 { Ok(()) } else { Err(Fault::Unreadable) },
            _ => {}
        }
    }
}

/// As it is written, with its entities.
pub fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.value.into_owned())
}

pub fn count(tag: &BytesStart, attribute: &str) -> Option<u64> {
    Some(tag.try_get_attribute(attribute).ok()??.value.parse().unwrap_or(u64::MAX))
}
