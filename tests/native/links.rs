//! The checksum of a link.

use crate::support::*;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use holzfuge::project::{Project, file, link};
use holzfuge::text::Lang;
use miniz_oxide::inflate::decompress_to_vec;

const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

fn bytes_of(fragment: &str) -> Vec<u8> {
    URL_SAFE_NO_PAD.decode(fragment.strip_prefix("#v1=").unwrap()).unwrap()
}

/// Bit by bit, with the polynomial of RFC 1952.
fn crc32(bytes: &[u8]) -> u32 {
    let shift = |crc: u32, _| (crc >> 1) ^ if crc & 1 == 1 { 0xedb8_8320 } else { 0 };
    !bytes.iter().fold(!0, |crc, &byte| (0..8).fold(crc ^ u32::from(byte), shift))
}

/// One character replaced, added or left out, or two swapped, anywhere after the `#`.
fn typos(link: &str) -> impl Iterator<Item = String> {
    let at = move |i: usize| {
        let (head, own, tail) = (&link[..i], &link[i..=i], &link[i + 1..]);
        let swapped = tail.get(..1).map(|next| format!("{head}{next}{own}{}", &tail[1..]));
        let with = move |c| [format!("{head}{c}{tail}"), format!("{head}{own}{c}{tail}")];
        ALPHABET.chars().flat_map(with).chain([format!("{head}{tail}")]).chain(swapped)
    };
    (1..link.len()).flat_map(at).filter(move |typo| typo != link)
}

#[test]
fn a_link_is_a_deflate_stream_and_its_crc_32() {
    let project = case_project("step-joints");
    let bytes = bytes_of(&link::write(&project));
    let (stream, sum) = bytes.split_last_chunk().unwrap();
    assert_eq!(u32::from_le_bytes(*sum), crc32(stream));
    // An inflater that knows nothing of the checksum gives the same text.
    for bytes in [stream, &bytes] {
        assert_eq!(decompress_to_vec(bytes).unwrap(), file::write(&project).as_bytes());
    }
}

#[test]
fn no_typo_in_a_link_opens_another_project() {
    let projects =
        [Project::example(Lang::En), case_project("dowel-joints").only(0), case_project("diaphragm-and-fire").only(0)];
    for project in projects {
        let link = link::write(&project);
        assert!(typos(&link).count() > 127 * (link.len() - 1));
        for typo in typos(&link) {
            assert!(link::is_link(&typo) && link::read(&typo).is_err(), "{typo}");
        }
    }
}

#[test]
fn a_link_that_is_cut_short_opens_only_if_nothing_but_its_checksum_is_missing() {
    // The three lengths of the name end the stream at different places within a base64 group.
    for name in ["a", "ab", "abc"] {
        let project = Project { name: name.into(), ..Project::example(Lang::En) };
        let link = link::write(&project);
        for cut in (0..link.len()).map(|length| &link[..length]) {
            if let Ok(opened) = link::read(cut) {
                assert_eq!((opened, bytes_of(cut).len() + 4), (project.clone(), bytes_of(&link).len()));
            }
        }
    }
}

#[test]
fn a_link_without_a_checksum_opens_however_it_was_deflated() {
    let project = case_project("step-joints");
    for level in 0..=10 {
        let stream = miniz_oxide::deflate::compress_to_vec(file::write(&project).as_bytes(), level);
        assert_eq!(link::read(&format!("#v1={}", URL_SAFE_NO_PAD.encode(stream))).unwrap(), project);
    }
}
