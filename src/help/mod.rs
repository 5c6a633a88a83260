//! A line of help for each field.
use crate::joints::Kind;
use crate::text::Message;
pub fn find(_: Option<Kind>, _: &str) -> Option<Message> {
    None
}
