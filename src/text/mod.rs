//! Words and numbers in German and English.

/// A fixed [`Text`]: German first, then English.
macro_rules! t {
    ($de:literal, $en:literal $(,)?) => {
        $crate::text::Text(&[$de, $en])
    };
    ($both:literal) => {
        $crate::text::Text(&[$both, $both])
    };
}

/// A [`Message`]: German, English, then one argument for each `{}`.
macro_rules! msg {
    ($de:literal, $en:literal $(, $arg:expr)* $(,)?) => {
        $crate::text::Message::from(t!($de, $en))$(.with($crate::text::Message::from($arg)))*
    };
}

/// A [`Message`] whose pattern is the same in both languages.
macro_rules! join {
    ($both:literal $(, $arg:expr)* $(,)?) => {
        msg!($both, $both $(, $arg)*)
    };
}

mod arithmetic;
mod fixed;
mod markup;
mod message;
mod number;

pub(crate) use arithmetic::evaluate;
pub use markup::{Run, escape, is_word_part, runs};
pub use message::Message;
pub(crate) use number::ungrouped;
pub use number::{Precision, decimal, format_number, parse_number};

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Lang {
    De,
    #[default]
    En,
}

impl Lang {
    /// The language for a tag such as `de-AT` or `de_DE.UTF-8`.
    pub fn from_tag(tag: &str) -> Self {
        if tag.to_ascii_lowercase().starts_with("de") { Self::De } else { Self::En }
    }

    pub fn tag(self) -> &'static str {
        t!("de", "en").get(self)
    }
}

/// All that decides how a message reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Locale {
    pub lang: Lang,
    /// Decimals of forces, moments and utilisations.
    pub decimals: u8,
}

impl Default for Locale {
    fn default() -> Self {
        Lang::default().into()
    }
}

impl From<Lang> for Locale {
    fn from(lang: Lang) -> Self {
        Self { lang, decimals: 2 }
    }
}

/// Our own words. An underscore in them starts a subscript, as in `f_c,0,d`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Text(pub &'static [&'static str; 2]);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Deserialize::deserialize(deserializer).map(|both| Self(fixed::pair(both)))
    }
}

impl Text {
    pub fn get(self, lang: Lang) -> &'static str {
        self.0[lang as usize]
    }
}

/// In characters: enough of a user's text to know it by in a message.
pub(crate) const EXCERPT: usize = 80;

pub(crate) fn excerpt(text: &str) -> String {
    text.char_indices().nth(EXCERPT).map_or_else(|| text.into(), |(end, _)| [&text[..end], "…"].concat())
}
