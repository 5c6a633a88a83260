//! A project in the fragment of a link, which no server sees.
//!
//! Its bytes are a raw deflate stream and then that stream's CRC-32. An inflater stops at the end of
//! the stream, so a reader that knows nothing of the checksum opens the link all the same.

use super::Project;
use super::file::{self, SIZE_LIMIT};
use crate::text::Message;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

const PREFIX: &str = "#v1=";
/// Mail programs and chat tools cut or refuse longer links.
pub const SAFE_LENGTH: usize = 8000;
/// No anchor of a page is this long, and no project is shorter.
const SHORTEST: usize = 40;

/// The fragment, with its `#`. The logo stays behind: it alone would make a link too long to send.
pub fn write(project: &Project) -> String {
    let mut bytes = compress_to_vec(file::write(&Project { logo: None, ..project.clone() }).as_bytes(), 6);
    bytes.extend(checksum(&bytes));
    PREFIX.to_owned() + &URL_SAFE_NO_PAD.encode(bytes)
}

/// The address for a link that is printed from the page at `address`. Chromium takes one that differs from the
/// page only by its fragment for a jump within the PDF, and drops it. So the query differs too.
pub fn address_on_paper(address: &str) -> String {
    match address.strip_suffix("report").and_then(|rest| rest.strip_suffix(['?', '&'])) {
        Some(plain) => plain.into(),
        None => format!("{address}{}report", if address.contains('?') { '&' } else { '?' }),
    }
}

fn checksum(stream: &[u8]) -> [u8; 4] {
    crc32fast::hash(stream).to_le_bytes()
}

/// For bytes that inflate: whether they end in their checksum, or else have nothing after the stream.
fn is_intact(bytes: &[u8]) -> bool {
    let is_summed = bytes.split_last_chunk().is_some_and(|(stream, sum)| *sum == checksum(stream));
    let needs_last_byte = |(_, rest)| decompress_to_vec_with_limit(rest, SIZE_LIMIT + 1).is_err();
    is_summed || bytes.split_last().is_some_and(needs_last_byte)
}

/// Whether a fragment is meant as a project, of whatever version, even with a typo at its start.
pub fn is_link(fragment: &str) -> bool {
    fragment.len() >= SHORTEST
        || fragment.strip_prefix("#v").is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

pub fn read(fragment: &str) -> Result<Project, Message> {
    let broken = || {
        msg!(
            "Der Link ist beschädigt oder unvollständig. Vielleicht wurde er beim Versenden gekürzt oder falsch abgetippt.",
            "The link is damaged or incomplete. It may have been cut short when it was sent, or mistyped."
        )
    };
    let Some(payload) = fragment.strip_prefix(PREFIX) else {
        return Err(match fragment.split_once('=') {
            Some((version, _)) if is_link(version) && version.len() < 8 => msg!(
                "Der Link hat das Format {}, das neuer ist als dieses Programm. Laden Sie die neueste Version.",
                "The link has the format {}, which is newer than this program. Load the latest version.",
                &version[1..]
            ),
            _ => broken(),
        });
    };
    file::check_size(payload.len())?;
    let deflated = URL_SAFE_NO_PAD.decode(payload.trim().trim_end_matches('=')).map_err(|_| broken())?;
    let json = decompress_to_vec_with_limit(&deflated, SIZE_LIMIT + 1)
        .map_err(|error| if error.status == TINFLStatus::HasMoreOutput { file::too_large() } else { broken() })?;
    if !is_intact(&deflated) {
        return Err(broken());
    }
    file::read(&json)
}
