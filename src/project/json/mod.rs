//! JSON as a tree, read into typed input with messages that name the field.
//!
//! `serde_json::Value` would keep the last of two equal keys in silence, and complain in English only.

mod fault;
mod reader;

use fault::Fault;

use crate::text::Message;
use serde::Serialize;
use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};
use std::borrow::Cow;
use std::io;

/// No object of the format has this many keys, so a longer one is refused for another reason.
const KEYS_COMPARED: usize = 64;

#[derive(Debug)]
pub enum Json<'a> {
    Null,
    Flag(bool),
    Number(f64),
    Text(Cow<'a, str>),
    List(Vec<Self>),
    Object(Vec<(Cow<'a, str>, Self)>),
}

impl<'a> Json<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Message> {
        serde_json::from_str(text).map_err(|error| {
            let (line, column) = (error.line(), error.column());
            match error.to_string().split('`').collect::<Vec<_>>()[..] {
                ["twice", field, ..] => msg!(
                    "Das Feld „{}“ steht doppelt (Zeile {}).",
                    "The field “{}” is given twice (line {}).",
                    field,
                    line
                ),
                _ if error.is_eof() => msg!(
                    "Die Daten brechen in Zeile {} ab: kein vollständiges JSON.",
                    "The data breaks off in line {}: it is not complete JSON.",
                    line
                ),
                _ => msg!(
                    "Kein gültiges JSON: Zeile {}, Spalte {}.",
                    "Not valid JSON: line {}, column {}.",
                    line,
                    column
                ),
            }
        })
    }

    /// Empty if this is no object.
    pub fn fields(&self) -> &[(Cow<'a, str>, Self)] {
        if let Self::Object(fields) = self { fields } else { &[] }
    }

    /// Empty if this is no list.
    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    /// `Null` for a field that is not there.
    pub fn get(&self, key: &str) -> &Self {
        self.fields().iter().find(|field| field.0 == key).map_or(&Self::Null, |field| &field.1)
    }

    /// Splits the fields with these keys off an object.
    pub fn take(&mut self, keys: &[&str]) -> Self {
        let Self::Object(fields) = self else { return Self::Null };
        Self::Object(fields.extract_if(.., |field| keys.contains(&&*field.0)).collect())
    }

    pub fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }
}

/// Without any spacing, and with whole numbers as people write them.
pub fn write(value: &impl Serialize) -> String {
    struct Plain;

    impl serde_json::ser::Formatter for Plain {
        fn write_f64<W: io::Write + ?Sized>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
            writer.write_all(value.to_string().as_bytes())
        }
    }

    let mut bytes = Vec::new();
    // Only a map with keys that are not text could fail, and there is none.
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut bytes, Plain)).ok();
    String::from_utf8(bytes).unwrap_or_default()
}

impl<'de> Deserialize<'de> for Json<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder)
    }
}

struct Builder;

impl<'de> Visitor<'de> for Builder {
    type Value = Json<'de>;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Json<'de>, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json<'de>, E> {
        Ok(Json::Flag(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Json<'de>, E> {
        Ok(Json::Number(value as f64))
    }

    fn visit_u64<E>(self, value: u64) -> Result<Json<'de>, E> {
        Ok(Json::Number(value as f64))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Json<'de>, E> {
        Ok(Json::Number(value))
    }

    fn visit_str<E>(self, value: &str) -> Result<Json<'de>, E> {
        Ok(Json::Text(Cow::Owned(value.into())))
    }

    fn visit_borrowed_str<E>(self, value: &'de str) -> Result<Json<'de>, E> {
        Ok(Json::Text(Cow::Borrowed(value)))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Json<'de>, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = seq.next_element()? {
            items.push(item);
        }
        Ok(Json::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Json<'de>, A::Error> {
        // Most objects of a large file are combinations, with up to six fields.
        let mut fields: Vec<(Cow<str>, Json)> = Vec::with_capacity(6);
        while let Some((key, value)) = map.next_entry::<Json, Json>()? {
            let Json::Text(key) = key else { continue };
            if fields.iter().take(KEYS_COMPARED).any(|field| field.0 == key) {
                return Err(Error::custom(["twice`", &key, "`"].concat()));
            }
            fields.push((key, value));
        }
        Ok(Json::Object(fields))
    }
}
