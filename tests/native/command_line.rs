//! The command line, run as a program.

use crate::support::*;
use serde_json::{Value, json};
use std::io::Write;
use std::process::Command;

/// Exit status, standard output and standard error.
pub fn run(args: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_holzfuge")).args(args).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn check(text: &str) -> (i32, String, String) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(text.as_bytes()).unwrap();
    run(&["check", file.path().to_str().unwrap()])
}

#[test]
fn json_gives_each_check_with_its_governing_combination() {
    let (status, output, _) = run(&["check", &case_path("step-joints"), "--json"]);
    let output: Value = serde_json::from_str(&output).unwrap();
    let (double, heel) = (&output["positions"][0], &output["positions"][1]);
    assert_eq!(
        (status, &double["name"], &double["passed"], &heel["passed"]),
        (1, &json!("Double step"), &json!(false), &json!(true))
    );
    assert_near(double["utilisation"].as_f64().unwrap(), 1.95469, 1e-5);
    assert_eq!((&double["checks"][0]["id"], &double["checks"][0]["load"]), (&json!("face"), &json!("LF 1 + 2 + 3")));
}

#[test]
fn a_passing_project_exits_with_0() {
    let (status, output, errors) = check(&file_of(&case("Heel step", json!({ "name": "A\u{1b}[2J\nB" }))));
    assert_eq!((status, errors.as_str()), (0, ""));
    assert_says(
        &output,
        &["A [2J B: (✓) Passes in part", "η = 0.74", "0.46  face", "(no support is given) [bearing]", "Not covered"],
    );
}

#[test]
fn bad_input_exits_with_2_and_prints_no_verdict() {
    for (text, words) in [
        (file_of(&case("Heel step", json!({ "sill": { "height": -1 } }))), "sill.height"),
        (r#"{"format":1,"positions":[]}"#.into(), "no position"),
        (r#"{"format":1,"overrides":{"k_cr":7},"positions":[]}"#.into(), "overrides.k_cr"),
        ("{".into(), "JSON"),
    ] {
        let (status, output, errors) = check(&text);
        assert_eq!((status, output.as_str()), (2, ""));
        assert_says(&errors, &[words]);
    }
    let (status, _, errors) = run(&["check", "no-such-file.json"]);
    assert_eq!(status, 2);
    assert_says(&errors, &["no-such-file.json"]);
}

#[test]
fn a_report_is_one_file_with_the_pages_own_text() {
    let (status, file, _) = run(&["report", &case_path("step-joints"), "--address", "https://example.org/"]);
    let mut project = case_project("step-joints");
    assert_eq!(status, 1);
    assert!(file.starts_with("<!doctype html>") && file.contains("data:font/woff2") && !file.contains("url(\"fonts"));

    project.date = "May 2031".into();
    let mut dated = tempfile::NamedTempFile::new().unwrap();
    dated.write_all(holzfuge::project::file::write(&project).as_bytes()).unwrap();
    let (_, file, _) = run(&["report", dated.path().to_str().unwrap(), "--address", "https://example.org/"]);
    assert!(file.contains(&crate::reports::report(&project, holzfuge::text::Lang::En)));
}

#[test]
fn a_report_can_be_of_one_position_and_refuses_what_check_refuses() {
    let path = case_path("step-joints");
    let (status, file, _) = run(&["report", &path, "--position", "Heel step", "--lang", "de"]);
    assert_eq!((status, file.matches("<h1>").count(), file.contains("href=")), (0, 1, false));
    assert_says(&file, &["Heel step", "Nachweis"]);
    for args in [["--position", "Nowhere"], ["--address", "javascript:alert(1)"]] {
        let (status, file, errors) = run(&["report", &path, args[0], args[1]]);
        assert_eq!((status, file.as_str()), (2, ""));
        assert_says(&errors, &[args[1]]);
    }
}
