//! An office's logo: a small PNG or JPEG, which can hold no script and name no address.

use crate::text::Message;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::Serialize;
use std::sync::Arc;

/// How the data URL starts, and how the picture in it does.
const FORMATS: [(&str, &[u8]); 2] =
    [("data:image/png;base64,", b"\x89PNG\r\n\x1a\n"), ("data:image/jpeg;base64,", b"\xff\xd8\xff")];

/// A data URL. It is shared, since each step of undo holds the project's own fields.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Logo(Arc<str>);

impl Logo {
    /// In bytes. The browser's storage is small, and each position of a report repeats the logo.
    pub const LIMIT: usize = 100_000;

    pub fn from_url(url: &str) -> Result<Self, Message> {
        let picture = FORMATS.iter().find_map(|(prefix, signature)| {
            STANDARD.decode(url.strip_prefix(prefix)?).ok().filter(|bytes| bytes.starts_with(signature))
        });
        match picture.map(|bytes| bytes.len()) {
            Some(..=Self::LIMIT) => Ok(Self(url.into())),
            Some(_) => {
                Err(msg!("Das Logo ist größer als {} kB.", "The logo is larger than {} kB.", Self::LIMIT / 1000))
            }
            None => Err(msg!(
                "Das Logo muss ein PNG- oder JPEG-Bild sein, als Daten-URL in Base64.",
                "The logo must be a PNG or JPEG picture, as a data URL in base64."
            )),
        }
    }

    /// It has no character that HTML would need escaped.
    pub fn url(&self) -> &str {
        &self.0
    }
}
