//! Project files and links.

use crate::editor::{Memory, tab};
use crate::support::*;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use holzfuge::project::{file, link};
use holzfuge::text::Lang;
use proptest::prelude::*;
use serde_json::{Value, json};

fn complaint(text: &str) -> String {
    file::read(text.as_bytes()).unwrap_err().plain(Lang::En)
}

fn link_to(bytes: &[u8]) -> String {
    format!("#v1={}", URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec(bytes, 1)))
}

#[test]
fn file_and_link_round_trip() {
    for_all(300, (any_position(), any::<String>()), |(mut input, name)| {
        input["name"] = json!(format!("{{\"name\":{name}"));
        let project = project(&input);
        assert_eq!(file::read(file::write_lines(&project).as_bytes()).unwrap(), project);
        assert_eq!(link::read(&link::write(&project)).unwrap(), project);
    });
}

#[test]
fn a_file_opens_in_any_encoding_that_windows_saves() {
    let text = file_of(&case("Heel step", json!({ "name": "Kehlbalken Süd" })));
    let utf16 =
        |to_bytes: fn(u16) -> [u8; 2], bom: &str| format!("{bom}{text}").encode_utf16().flat_map(to_bytes).collect();
    let latin: Vec<u8> = text.chars().map(|c| c as u8).collect();
    let mut stray = text.replace("Test", "~").into_bytes();
    stray.iter_mut().filter(|byte| **byte == b'~').for_each(|byte| *byte = 0xff);
    for bytes in [
        stray,
        format!("\u{feff}{text}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        latin,
    ] {
        assert_eq!(file::read(&bytes).unwrap().positions[0].name, "Kehlbalken Süd");
    }
}

#[test]
fn a_broken_file_is_refused_with_its_cause() {
    assert_says(&complaint(" "), &["empty"]);
    assert_says(&complaint("{\n\"format\": 1,"), &["breaks off in line 2"]);
    assert_says(&complaint("a;b"), &["Not valid JSON: line 1"]);
    assert_says(&complaint("[]"), &["not a Holzfuge project"]);
    assert_says(&complaint(r#"{"format":2,"future":true}"#), &["format 2 is newer"]);
    assert_says(&complaint(r#"{"format":1}"#), &["“positions” is missing"]);
    assert_says(&complaint(r#"{"format":1,"positions":[],"colour":1}"#), &["“colour” is unknown"]);
    assert_says(&complaint(r#"{"format":1,"positions":[],"annex":"fr"}"#), &["annex", "“fr”", "de, en"]);
    assert_says(&complaint(r#"{"format":1,"annex":"de","annex":"en"}"#), &["“annex” is given twice"]);
}

#[test]
fn a_wrong_field_is_named_with_its_position() {
    for (changes, words) in [
        (json!({ "sill": { "hight": 1 } }), "“sill.hight” is unknown"),
        (json!({ "sill": { "height": null } }), "“sill.height” is missing"),
        (json!({ "angle": "35" }), "“angle”: expected is a number"),
        (json!({ "type": "glued" }), "“glued” is unknown"),
        (json!({ "loads": [{ "duration": "short", "strut": 1, "vz": 9 }] }), "“loads.0.vz” is unknown"),
        (json!({ "loads": [{ "duration": "short" }] }), "“loads.0.strut” is missing"),
        (json!({ "loads": [{ "strut": 1 }] }), "“loads.0.duration” is missing"),
        (json!({ "loads": [{ "duration": "brief", "strut": 1 }] }), "“loads.0.duration”: “brief” is unknown"),
    ] {
        assert_says(&refusal(&case("Heel step", changes)), &["Position 1 “Heel step”", words]);
    }
}

#[test]
fn the_limits_are_refused_by_name() {
    let many = |count: usize| vec![json!({}); count];
    assert_says(&complaint(&" ".repeat(20_000_001)), &["20 MB"]);
    assert_says(&complaint(&json!({ "format": 1, "positions": many(1001) }).to_string()), &["1000 positions"]);
    assert_says(&refusal(&case("Heel step", json!({ "loads": many(100_001) }))), &["100000 combinations"]);
    assert_says(&link::read(&link_to(&vec![b' '; 21_000_000])).unwrap_err().plain(Lang::En), &["20 MB"]);
}

fn named_combination(length: usize, enabled: bool) -> Value {
    let load = json!({ "name": "ü".repeat(length), "duration": "short", "strut": 1, "enabled": enabled });
    case("Heel step", json!({ "loads": [{ "duration": "short", "strut": 1 }, load] }))
}

fn stack_of(layers: usize) -> Value {
    let layer = json!({ "material": "C24", "thickness": 40, "angle": 0 });
    case(
        "Double shear",
        json!({ "layers": vec![layer; layers], "loads": [{ "duration": "short", "n": vec![0; layers] }] }),
    )
}

#[test]
fn long_texts_and_lists_are_refused_at_the_door() {
    let long = "x".repeat(100_000);
    for (input, words) in [
        (named_combination(100_000, true), ["“loads.1.name”", "500 characters"]),
        (named_combination(501, false), ["“loads.1.name”", "500 characters"]),
        (case("Heel step", json!({ "name": long })), ["“name”", "500 characters"]),
        (case("Heel step", json!({ "securing": long, "bolt": { "diameter": 12 } })), ["“securing”", "500 characters"]),
        (case("Heel step", json!({ "sill": { "grade": long } })), ["“sill.grade”", "500 characters"]),
        (stack_of(1000), ["“layers”", "32 layers; this one has 1000"]),
        (case("Nail", json!({ "loads": [{ "duration": "short", "n": vec![0; 33] }] })), ["“loads.0.n”", "32 values"]),
        (case("REI 60", json!({ "layup": vec![20; 33] })), ["“layup”", "32 layers"]),
        (case("Floor", json!({ "layup": vec![20; 33] })), ["“layup”", "32 layers"]),
        (case("Floor", json!({ "panels": vec![2500; 201] })), ["“panels”", "200 panels"]),
        (case("Floor", json!({ "connectors": vec![1; 1001] })), ["“connectors”", "1000 connectors"]),
    ] {
        let text = file_of(&input);
        assert_says(&complaint(&text), &words);
        assert!(complaint(&text).len() < 300);
        assert_says(&link::read(&link_to(text.as_bytes())).unwrap_err().plain(Lang::En), &words);
    }
    assert_says(&complaint(&json!({ "format": 1, "author": long, "positions": [] }).to_string()), &["“author”", "500"]);
    assert!(is_valid(&named_combination(500, true)));
    assert!(file::read(file_of(&stack_of(32)).as_bytes()).is_ok());
}

#[test]
fn what_was_stored_beyond_the_limits_opens_and_names_its_field() {
    for (input, path) in [
        (named_combination(100_000, true), "loads.1.name"),
        (named_combination(501, false), "loads.1.name"),
        (stack_of(1000), "layers"),
    ] {
        let mut storage = Memory::default();
        storage.entries.insert("holzfuge.project.1".into(), file_of(&input));
        let editor = tab(&mut storage, "a");
        let problems = (*editor.outcome(0)).clone().unwrap_err();
        assert_eq!((editor.key(), problems[0].path.as_str()), ("holzfuge.project.1", path));
        assert!(problems[0].message().plain(Lang::En).chars().count() < 200);
    }
}

#[test]
fn a_broken_link_is_refused_with_its_cause() {
    let whole = link::write(&case_project("step-joints"));
    for (fragment, words) in [
        (&whole[..whole.len() / 2], "cut short"),
        ("#v1=", "damaged"),
        ("#v1=%%%", "damaged"),
        ("#v2=abc", "format v2"),
    ] {
        assert_says(&link::read(fragment).unwrap_err().plain(Lang::En), &[words]);
    }
}

#[test]
fn no_bytes_make_the_file_or_link_reader_panic() {
    let spoilt =
        (any_position(), prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..4)).prop_map(|(input, hits)| {
            let mut bytes = file_of(&input).into_bytes();
            for (place, byte) in hits {
                *place.get_mut(&mut bytes) =
                    if byte < 128 { b"0123456789-e,[]{}"[usize::from(byte) % 17] } else { byte };
            }
            bytes
        });
    for_all(1500, prop_oneof![any::<Vec<u8>>(), spoilt], |bytes| {
        let read = file::read(&bytes);
        assert_eq!(link::read(&link_to(&bytes)), read);
        assert!(link::read(&format!("#v1={}", String::from_utf8_lossy(&bytes))).is_err());
        for project in read.iter() {
            assert!(project.evaluate(&project.positions[0]).map_or(true, |verdict| verdict.utilisation().is_finite()));
        }
    });
}
