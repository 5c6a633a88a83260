//! The exports of frame programs. All numbers are invented, and each expected force is read off its table.

mod books;
mod choices;
mod envelopes;
mod headings;
mod layouts;
mod members;
mod nodes;
mod parts;
mod round_trip;
mod screws;
mod sheets;
mod workbooks;
mod xlsx;

use crate::command_line::run;
use crate::load_tables::lines;
use crate::support::*;
use holzfuge::project::Position;
use holzfuge::project::import::{Import, Intake, TableFile};
use holzfuge::standards::duration::Duration;
use holzfuge::text::{Lang, Message};
use serde_json::{Value, json};

/// A sample of a layout, or a table that is easily misread.
pub fn fixture(name: &str) -> String {
    let [sample, tricky] =
        ["exports", "misread"].map(|it| format!("{}/tests/fixtures/{it}/{name}", env!("CARGO_MANIFEST_DIR")));
    if std::path::Path::new(&tricky).is_file() { tricky } else { sample }
}

pub fn bytes(name: &str) -> Vec<u8> {
    std::fs::read(fixture(name)).unwrap()
}

/// The position of a project among the fixtures.
pub fn joint(name: &str) -> Value {
    serde_json::from_slice::<Value>(&bytes(&format!("{name}.json"))).unwrap()["positions"][0].take()
}

/// The position as saved with the remarks, or else the refusals.
pub type Outcome = Result<(Value, String), String>;

pub fn import_files(
    joint: &Value,
    files: &[(&str, &[u8])],
    choose: impl FnOnce(&mut Import) -> Result<(), Message>,
) -> Outcome {
    let open = |position: Position| {
        let files = files.iter().map(|(name, bytes)| TableFile::read(name, bytes)).collect::<Result<_, _>>()?;
        let mut import = Intake::new(files).open(&position)?;
        import.duration = Some(Duration::Short);
        choose(&mut import).map(|()| import)
    };
    let import = open(position(joint)).map_err(|fault| fault.plain(Lang::En))?;
    let imported = import.read().map_err(|faults| lines(&faults))?;
    Ok((serde_json::to_value(imported.position).unwrap(), lines(&imported.remarks)))
}

pub fn import(joint: &Value, table: &str, members: &[&str]) -> Outcome {
    import_files(joint, &[("export.csv", table.as_bytes())], |it| members.iter().try_for_each(|id| it.pick_member(id)))
}

/// One field of each combination.
pub fn column(position: &Value, key: &str) -> Value {
    position["loads"].as_array().unwrap().iter().map(|load| load[key].clone()).collect()
}

#[track_caller]
pub fn struts(table: &str, member: &str) -> Value {
    column(&import(&joint("step"), table, &[member]).unwrap().0, "strut")
}

/// Exit status, standard output and standard error. Words that end as a file does stand for a fixture.
pub fn check(arguments: &str) -> (i32, String, String) {
    let is_file = |word: &str| !word.contains('/') && std::path::Path::new(&fixture(word)).is_file();
    let words: Vec<String> = arguments.split(' ').map(|it| if is_file(it) { fixture(it) } else { it.into() }).collect();
    run(&["check", "--json"].into_iter().chain(words.iter().map(String::as_str)).collect::<Vec<_>>())
}

/// The run on `step.json` gives the utilisation of that joint under a short-term `strut`. Returns its remarks.
#[track_caller]
pub fn assert_strut(arguments: &str, strut: f64) -> String {
    let (status, output, remarks) = check(&format!("step.json {arguments}"));
    assert!(status < 2, "{arguments}: {remarks}");
    let face = &serde_json::from_str::<Value>(&output).unwrap()["positions"][0]["checks"][0];
    let typed = with(joint("step"), json!({ "loads": [{ "duration": "short", "strut": strut }] }));
    assert_same(number(&face["utilisation"]), utilisation(&typed, "face"));
    remarks
}

#[track_caller]
pub fn assert_refused(arguments: &str, words: &[&str]) {
    let (status, output, errors) = check(arguments);
    assert_eq!((status, output.as_str()), (2, ""), "{arguments}: {errors}");
    assert_says(&errors, words);
}
