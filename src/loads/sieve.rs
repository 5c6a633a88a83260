//! Reads an object whose fields are partly the forces of one kind of joint.
//!
//! By hand, because `#[serde(flatten)]` would let a misspelt force pass as zero.

use serde::de::{DeserializeSeed, IntoDeserializer, MapAccess, Visitor, value::MapAccessDeserializer};
use serde::{Deserialize, Deserializer};
use std::marker::PhantomData;

/// The fields that are no forces.
pub trait Head {
    fn blank() -> Self;
    /// Reads the value if the key is one of its own.
    fn take<'de, A: MapAccess<'de>>(&mut self, key: &str, map: &mut A) -> Result<bool, A::Error>;
}

pub fn read<'de, H: Head, F: Deserialize<'de>, D: Deserializer<'de>>(deserializer: D) -> Result<(H, F), D::Error> {
    deserializer.deserialize_map(Fields(PhantomData))
}

struct Fields<H, F>(PhantomData<(H, F)>);

impl<'de, H: Head, F: Deserialize<'de>> Visitor<'de> for Fields<H, F> {
    type Value = (H, F);

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        let mut sieve = Sieve { map, head: H::blank() };
        let forces = F::deserialize(MapAccessDeserializer::new(&mut sieve))?;
        Ok((sieve.head, forces))
    }
}

/// Keeps the head's fields and lets the others through.
struct Sieve<A, H> {
    map: A,
    head: H,
}

impl<'de, A: MapAccess<'de>, H: Head> MapAccess<'de> for Sieve<A, H> {
    type Error = A::Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>, A::Error> {
        while let Some(key) = self.map.next_key::<String>()? {
            if !self.head.take(&key, &mut self.map)? {
                return seed.deserialize(key.as_str().into_deserializer()).map(Some);
            }
        }
        Ok(None)
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value, A::Error> {
        self.map.next_value_seed(seed)
    }
}
