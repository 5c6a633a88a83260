//! Hands a JSON tree to serde. A list cannot pass for an object.

use super::fault::TEXT;
use super::{Fault, Json};
use serde::de::{DeserializeSeed, Deserializer, IntoDeserializer, MapAccess, SeqAccess, Visitor};
use std::borrow::Cow;

impl Json<'_> {
    fn as_text(&self) -> Result<&str, Fault> {
        self.text().ok_or_else(|| Fault::expected(TEXT))
    }

    fn as_object(&self) -> Result<Fields<'_>, Fault> {
        match self {
            Self::Object(fields) => Ok(Fields { rest: fields.iter(), current: None }),
            _ => Err(Fault::expected(t!("ein Objekt in { }", "an object in { }"))),
        }
    }
}

impl<'de> Deserializer<'de> for &Json<'_> {
    type Error = Fault;

    /// For a field that is a name or an object.
    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        match (self, self.as_object()) {
            (_, Ok(fields)) => visitor.visit_map(fields),
            (Json::Number(number), _) => visitor.visit_f64(*number),
            (Json::List(_), _) => self.deserialize_seq(visitor),
            _ => visitor.visit_str(self.as_text()?),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        let Json::Flag(flag) = self else { return Err(Fault::expected(t!("true oder false", "true or false"))) };
        visitor.visit_bool(*flag)
    }

    fn deserialize_u32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        let whole = self.number().filter(|&number| f64::from(number as u32) == number);
        visitor.visit_u32(whole.ok_or_else(|| Fault::expected(t!("eine ganze Zahl ab 0", "a whole number from 0")))? as u32)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_f64(
            self.number()
                .ok_or_else(|| Fault::expected(t!("eine Zahl, ohne Anführungszeichen", "a number, without quotes")))?,
        )
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_str(self.as_text()?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        if matches!(self, Json::Null) { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        let Json::List(items) = self else { return Err(Fault::expected(t!("eine Liste in [ ]", "a list in [ ]"))) };
        visitor.visit_seq(Items(items.iter().enumerate()))
    }

    /// The only tuples are points. serde itself would pass over a third number.
    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Fault> {
        match self.items().len() == length {
            true => self.deserialize_seq(visitor),
            false => Err(Fault::expected(t!("ein Punkt [x, y]", "a point [x, y]"))),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_map(self.as_object()?)
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_map(self.as_object()?)
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value, Fault> {
        visitor.visit_enum(self.as_text()?.into_deserializer())
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u64 f32 char str bytes byte_buf unit unit_struct newtype_struct tuple_struct identifier ignored_any
    }
}

struct Items<'a>(std::iter::Enumerate<std::slice::Iter<'a, Json<'a>>>);

impl<'de> SeqAccess<'de> for Items<'_> {
    type Error = Fault;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Fault> {
        self.0.next().map(|(i, item)| seed.deserialize(item).map_err(|fault| fault.within(&i.to_string()))).transpose()
    }
}

struct Fields<'a> {
    rest: std::slice::Iter<'a, (Cow<'a, str>, Json<'a>)>,
    current: Option<&'a (Cow<'a, str>, Json<'a>)>,
}

impl<'de> MapAccess<'de> for Fields<'_> {
    type Error = Fault;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, Fault> {
        self.current = self.rest.next();
        self.current.map(|(key, _)| seed.deserialize((**key).into_deserializer())).transpose()
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, Fault> {
        let (key, value) = self.current.map_or(("", &Json::Null), |(key, value)| (&**key, value));
        seed.deserialize(value).map_err(|fault| fault.within(key))
    }
}
