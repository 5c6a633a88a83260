//! Text as Windows and spreadsheets save it: UTF-8, UTF-16, or else a code page.
//!
//! The page asks the browser for any code page but Windows-1252: the tables of encoding_rs would add 140 kB to it.

use crate::form::{Choice, choices};
use crate::text::Message;
use std::borrow::Cow;
use std::str::Utf8Chunk;

choices! {
    /// Under its label in the WHATWG Encoding Standard.
    #[non_exhaustive]
    pub enum Encoding {
        Utf8 = "utf-8", t!("UTF-8");
        Western = "windows-1252", t!("Westeuropäisch (Windows-1252)", "Western European (Windows-1252)");
        Central = "windows-1250", t!("Mitteleuropäisch (Windows-1250)", "Central European (Windows-1250)");
        Latin2 = "iso-8859-2", t!("Mitteleuropäisch (ISO 8859-2)", "Central European (ISO 8859-2)");
        Cyrillic = "windows-1251", t!("Kyrillisch (Windows-1251)", "Cyrillic (Windows-1251)");
        Koi8 = "koi8-r", t!("Kyrillisch (KOI8-R)", "Cyrillic (KOI8-R)");
        Greek = "windows-1253", t!("Griechisch (Windows-1253)", "Greek (Windows-1253)");
        Turkish = "windows-1254", t!("Türkisch (Windows-1254)", "Turkish (Windows-1254)");
        Hebrew = "windows-1255", t!("Hebräisch (Windows-1255)", "Hebrew (Windows-1255)");
        Arabic = "windows-1256", t!("Arabisch (Windows-1256)", "Arabic (Windows-1256)");
        Baltic = "windows-1257", t!("Baltisch (Windows-1257)", "Baltic (Windows-1257)");
        Macintosh = "macintosh", t!("Mac Roman");
        Japanese = "shift_jis", t!("Japanisch (Shift JIS)", "Japanese (Shift JIS)");
        Simplified = "gbk", t!("Chinesisch (GBK)", "Chinese (GBK)");
        Traditional = "big5", t!("Chinesisch (Big5)", "Chinese (Big5)");
        Korean = "euc-kr", t!("Koreanisch (EUC-KR)", "Korean (EUC-KR)");
    }
}

pub(crate) type Decoder = fn(&[u8], Encoding) -> Option<String>;

#[cfg(not(target_arch = "wasm32"))]
pub(crate) fn decode_as(bytes: &[u8], encoding: Encoding) -> Option<String> {
    Some(encoding_rs::Encoding::for_label(encoding.key().as_bytes())?.decode(bytes).0.into_owned())
}

#[cfg(target_arch = "wasm32")]
pub(crate) fn decode_as(_: &[u8], _: Encoding) -> Option<String> {
    None
}

fn has_mark(bytes: &[u8]) -> bool {
    matches!(bytes, [0xef, 0xbb, 0xbf, ..] | [0xff, 0xfe, ..] | [0xfe, 0xff, ..])
}

/// Whether nothing in the bytes says which letters they stand for.
pub(crate) fn is_code_page(bytes: &[u8]) -> bool {
    !has_mark(bytes) && !bytes.iter().take(400).any(|&byte| byte == 0) && is_windows_1252(bytes)
}

/// The text of a table, and a remark where its names may be garbled. A byte-order mark overrules `chosen`.
pub(crate) fn decode_table(
    bytes: &[u8],
    chosen: Option<Encoding>,
    decoder: Decoder,
) -> (Cow<'_, str>, Option<Message>) {
    const GERMAN_AND_ENGLISH: &str = "äöüÄÖÜß°²§€–—„“”‘’·×µ±…\u{a0}";
    let chosen = chosen.filter(|_| !has_mark(bytes)).and_then(|it| Some((it, decoder(bytes, it)?)));
    let is_guess = chosen.is_none() && is_code_page(bytes);
    let name = chosen.as_ref().map_or(if is_guess { Encoding::Western } else { Encoding::Utf8 }, |it| it.0).label();
    let text = chosen.map_or_else(|| decode(bytes), |it| it.1.into());
    let is_odd = |c: char| c == '\u{fffd}' || is_guess && !c.is_ascii() && !GERMAN_AND_ENGLISH.contains(c);
    let doubt = text.split(['\n', '\r', '\t', ';', ',']).find(|cell| cell.contains(is_odd)).map(|cell| {
        msg!(
            "Die Zeichenkodierung ist zweifelhaft. Gelesen als {} steht dort „{}“. Wenn das falsch ist, wählen Sie eine andere.",
            "The encoding is doubtful. Read as {}, the table says “{}”. If that is wrong, choose another.",
            name,
            cell.trim().chars().take(40).collect::<String>()
        )
    });
    (text, doubt)
}

pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        Cow::Owned(String::from_utf16_lossy(&bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>()))
    };
    // Without a byte-order mark, UTF-16 shows by the zero in every other byte of Latin letters.
    let start = &bytes[..bytes.len().min(400)];
    let mostly_zero =
        |offset: usize| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count() > start.len() / 4;
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => String::from_utf8_lossy(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if mostly_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(0) => utf16(bytes, u16::from_be_bytes),
        _ if is_windows_1252(bytes) => yore::code_pages::CP1252.decode(bytes),
        _ => String::from_utf8_lossy(bytes),
    }
}

/// A stray byte does not turn a text with proper UTF-8 letters into another code page.
fn is_windows_1252(bytes: &[u8]) -> bool {
    let count = |chunk: Utf8Chunk| (chunk.valid().chars().filter(|c| !c.is_ascii()).count(), chunk.invalid().len());
    let (proper, stray) = bytes.utf8_chunks().map(count).fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1));
    stray > proper
}
