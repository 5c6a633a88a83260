//! Why an input cannot be calculated.

use crate::text::Message;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    /// The field's path, or empty if no one field is at fault.
    pub path: String,
    /// The field or row in words.
    pub place: Option<Message>,
    pub reason: Message,
}

impl Problem {
    pub fn general(reason: Message) -> Self {
        Self { path: String::new(), place: None, reason }
    }

    pub fn message(&self) -> Message {
        match &self.place {
            Some(place) => join!("{}: {}", place.clone(), self.reason.clone()),
            None => self.reason.clone(),
        }
    }
}
