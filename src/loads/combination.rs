//! One load combination: what all kinds share, and the forces of one kind.

use super::sieve::{self, Head};
use crate::standards::duration::{Duration, Situation};
use serde::de::{Error, MapAccess};
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Case {
    pub name: String,
    pub duration: Duration,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub k_mod: Option<f64>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub accidental: bool,
    #[serde(skip_serializing_if = "Clone::clone")]
    pub enabled: bool,
}

impl Case {
    pub fn new(name: impl Into<String>, duration: Duration) -> Self {
        Self { name: name.into(), duration, k_mod: None, accidental: false, enabled: true }
    }

    #[inline(always)]
    pub fn situation(&self) -> Situation {
        Situation { duration: self.duration, k_mod: self.k_mod, accidental: self.accidental }
    }

    /// Its name, or else the number of its row.
    pub fn title(&self, row: usize) -> String {
        if self.name.trim().is_empty() { (row + 1).to_string() } else { self.name.clone() }
    }
}

/// The forces of one kind of joint, in the slots that its columns name.
pub trait Forces: Clone + Default + PartialEq {
    fn get(&self, slot: Slot) -> f64;
    fn set(&mut self, slot: Slot, value: f64);

    /// `None` for a force that nobody has given, and that is not taken for zero.
    fn given(&self, slot: Slot) -> Option<f64> {
        Some(self.get(slot))
    }

    fn set_given(&mut self, slot: Slot, value: Option<f64>) {
        self.set(slot, value.unwrap_or_default());
    }
}

/// Which force of a combination a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub field: usize,
    /// Where the field is a list: the item, and how many there are.
    pub item: usize,
    pub items: usize,
}

impl From<usize> for Slot {
    fn from(field: usize) -> Self {
        Self { field, item: 0, items: 1 }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Combination<F> {
    #[serde(flatten)]
    pub case: Case,
    #[serde(flatten)]
    pub forces: F,
}

impl<'de, F: Deserialize<'de>> Deserialize<'de> for Combination<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (Given { case, duration }, forces) = sieve::read(deserializer)?;
        let duration = duration.ok_or_else(|| Error::missing_field("duration"))?;
        Ok(Self { case: Case { duration, ..case }, forces })
    }
}

struct Given {
    case: Case,
    duration: Option<Duration>,
}

impl Head for Given {
    fn blank() -> Self {
        Self { case: Case::new("", Duration::Permanent), duration: None }
    }

    fn take<'de, A: MapAccess<'de>>(&mut self, key: &str, map: &mut A) -> Result<bool, A::Error> {
        match key {
            "name" => self.case.name = map.next_value()?,
            "duration" => self.duration = Some(map.next_value()?),
            "k_mod" => self.case.k_mod = map.next_value()?,
            "accidental" => self.case.accidental = map.next_value()?,
            "enabled" => self.case.enabled = map.next_value()?,
            _ => return Ok(false),
        }
        Ok(true)
    }
}
