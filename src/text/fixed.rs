//! The program's own words, as they come back from its worker.
//!
//! Each is kept once and for good. There are no more of them than the program has.

use serde::{Deserialize, Deserializer, Serialize};
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Fixed(pub &'static str);

impl<'de> Deserialize<'de> for Fixed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        static KNOWN: Mutex<BTreeSet<&String>> = Mutex::new(BTreeSet::new());
        String::deserialize(deserializer).map(|text| Self(keep(&KNOWN, text).as_str()))
    }
}

pub fn pair(both: [Fixed; 2]) -> &'static [&'static str; 2] {
    static KNOWN: Mutex<BTreeSet<&[&str; 2]>> = Mutex::new(BTreeSet::new());
    keep(&KNOWN, both.map(|it| it.0))
}

fn keep<T: Ord>(known: &Mutex<BTreeSet<&'static T>>, value: T) -> &'static T {
    let mut known = known.lock().unwrap_or_else(PoisonError::into_inner);
    known.get(&value).copied().unwrap_or_else(|| {
        let kept = Box::leak(Box::new(value));
        known.insert(kept);
        kept
    })
}
