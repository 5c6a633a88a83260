//! What a field reads, and when the project takes it.

use crate::editor::{Memory, tab};
use crate::support::*;
use holzfuge::editor::{Editor, Scope};
use holzfuge::form::Limits;
use holzfuge::formula::Unit;
use holzfuge::project::file;
use holzfuge::text::Lang;
use serde_json::{Value, json};

pub const FIRST: Scope = Scope::Position(0);
const STRUT: &str = "loads.0.strut";

pub fn editor_with(input: &Value) -> Editor {
    let mut editor = tab(&mut Memory::default(), "a");
    editor.add_project(project(input));
    editor
}

pub fn shown(editor: &Editor) -> Value {
    serde_json::to_value(editor.position().unwrap()).unwrap()
}

/// A step joint that fails under 900 kN, and its storage.
struct Page(Editor, Memory);

impl Page {
    fn new() -> Self {
        let input = case("Heel step", json!({ "loads": [{ "duration": "short", "strut": 900, "k_mod": 0.5 }] }));
        let mut page = Self(editor_with(&input), Memory::default());
        page.0.sync(&mut page.1);
        page
    }

    /// The first combination, as a reload finds it.
    fn stored(&mut self) -> Value {
        self.0.sync(&mut self.1);
        let text = &self.1.entries[self.0.key()];
        assert_eq!(*text, file::write(self.0.finished_project()));
        serde_json::from_str::<Value>(text).unwrap()["positions"][0]["loads"][0].clone()
    }

    /// Each of the texts as one keystroke, none of which may reach the storage.
    fn keys<'a>(&mut self, path: &str, texts: impl IntoIterator<Item = &'a str>) {
        let before = self.stored();
        for text in texts {
            self.0.key_in(FIRST, path, text);
            assert_eq!(self.stored(), before, "after {text}");
        }
    }

    fn write(&mut self, text: &str) {
        self.keys(STRUT, (1..=text.len()).map(|end| &text[..end]));
    }

    fn passes(&self) -> Option<bool> {
        self.0.outcome(0).as_ref().as_ref().ok().map(|verdict| verdict.passed())
    }

    fn fault(&self, path: &str) -> String {
        self.0.fault(FIRST, path).unwrap_or_default().plain(Lang::En)
    }
}

fn read(typed: &str) -> Option<f64> {
    Limits::new(f64::MIN, f64::MAX).read(typed, Unit::Force, false).ok()?
}

#[test]
fn a_field_reads_thousands_and_arithmetic() {
    for (typed, value) in [
        ("1.200,5", 1200.5),
        ("1,200.5", 1200.5),
        ("−1'200.5", -1200.5),
        ("1\u{202f}200,5", 1200.5),
        ("1.200.000", 1_200_000.0),
        ("1,35*14", 18.9),
        ("= 1.35 × (12 + 2)", 18.9),
        ("1,35*10+1,5*4", 19.5),
        ("10-4-3", 3.0),
        ("100/4/5", 5.0),
        ("2*-3", -6.0),
        ("-(2+3)", -5.0),
        ("1e-3*2e3", 2.0),
        ("0,3-0,1-0,2", 0.0),
        ("10/3", 3.333_333_333),
    ] {
        assert_eq!(read(typed), Some(value), "{typed}");
    }
    let deep = "(".repeat(100_000);
    for typed in [
        "1.20,5",
        "1,2,3",
        "1.200,5.1",
        "100 200",
        "1,35*",
        "*2",
        "(2",
        "2)",
        "2(3)",
        "--2",
        "1/0",
        "1/(1/0)",
        "1e308*10",
        "e",
        "=",
        &deep,
    ] {
        assert_eq!(read(typed), None, "{typed}");
    }
}

#[test]
fn a_field_reads_back_any_number_and_no_text_makes_it_panic() {
    for_all(2000, (-1e9..1e9_f64, "[-+*/()0-9eE.,' −×\u{a0}ü]{0,12}"), |(value, text)| {
        assert_eq!(read(&value.to_string().replace('.', ",")), Some(value));
        assert!(read(&text).is_none_or(f64::is_finite));
    });
}

#[test]
fn a_number_is_stored_only_once_it_is_finished() {
    let mut page = Page::new();
    page.write("1.200,5");
    page.0.leave_field();
    assert_eq!(page.stored()["strut"], 1200.5);
    page.0.undo();
    assert_eq!(page.stored()["strut"], 900);
}

#[test]
fn the_verdict_follows_each_keystroke() {
    let mut page = Page::new();
    for (text, passes) in [("1", Some(true)), ("1*", None), ("1*800", Some(false))] {
        page.keys(STRUT, [text]);
        assert_eq!(page.passes(), passes, "{text}");
    }
}

#[test]
fn text_that_ends_up_erased_or_refused_falls_back_to_the_value_from_before() {
    for texts in [&["90", "9", ""][..], &["1", "12", "12x"], &["1", "1,3", "1,3*"], &["1", "12", "12,"]] {
        for end in [Editor::leave_field, Editor::interrupt_typing] {
            let mut page = Page::new();
            page.keys(STRUT, texts.iter().copied());
            end(&mut page.0);
            assert_eq!((page.stored()["strut"].clone(), page.passes()), (json!(900), None), "{texts:?}");
            assert_eq!(shown(&page.0)["loads"][0]["strut"], 900.0);
            assert_eq!(page.0.draft(FIRST, STRUT), texts.last().copied());
        }
    }
}

#[test]
fn leaving_the_page_keeps_a_whole_number_but_not_an_emptied_field() {
    let mut page = Page::new();
    page.write("1200");
    page.0.interrupt_typing();
    assert_eq!(page.stored()["strut"], 1200);
    page.keys("loads.0.k_mod", ["0.", "0", ""]);
    page.0.interrupt_typing();
    assert_eq!(page.stored()["k_mod"], 0.5);
    page.0.leave_field();
    assert_eq!(page.stored()["k_mod"], Value::Null);
}

#[test]
fn escape_and_undo_take_back_what_is_being_typed() {
    for back in [|editor: &mut Editor| editor.revert_field(FIRST, STRUT), Editor::undo] {
        let mut page = Page::new();
        page.write("12");
        back(&mut page.0);
        assert_eq!((page.stored()["strut"].clone(), page.passes()), (json!(900), Some(false)));
    }
}

#[test]
fn another_command_finishes_the_number_as_a_step_of_its_own() {
    let mut page = Page::new();
    page.write("12");
    page.0.add_combination().unwrap();
    page.0.undo();
    assert_eq!((page.stored()["strut"].clone(), shown(&page.0)["loads"].as_array().unwrap().len()), (json!(12), 1));
}

#[test]
fn keystrokes_on_the_way_leave_no_trace() {
    let mut editor = editor_with(&case("Floor", json!({ "connectors": [100, 150, 900] })));
    ["", "4", "", "3"].iter().for_each(|text| editor.key_in(FIRST, "connector_count", text));
    editor.leave_field();
    assert_eq!(shown(&editor)["connectors"], json!([100.0, 150.0, 900.0]));
}

#[test]
fn a_mark_that_may_set_off_thousands_is_not_guessed() {
    type Enter = fn(&mut Editor, Scope, &str, &str);
    let (typed, pasted): (Enter, Enter) = (Editor::key_in, Editor::paste_in);
    for (lang, enter, text, value) in [
        (Lang::En, pasted, "1,250", None),
        (Lang::En, pasted, "1.250", None),
        (Lang::De, pasted, "1,250", None),
        (Lang::En, typed, "1,250", None),
        (Lang::En, typed, "1.5*1,250", None),
        (Lang::De, typed, "1.250", None),
        (Lang::En, typed, "1.250", Some(1.25)),
        (Lang::De, typed, "1,250", Some(1.25)),
        (Lang::En, pasted, "1,2500", Some(1.25)),
        (Lang::En, pasted, "0,250", Some(0.25)),
        (Lang::En, pasted, "1,250.0", Some(1250.0)),
    ] {
        let mut page = Page::new();
        page.0.set_lang(lang);
        enter(&mut page.0, FIRST, STRUT, text);
        page.0.leave_field();
        assert_eq!(number(&page.stored()["strut"]), value.unwrap_or(900.0), "{text}");
        assert_eq!(page.fault(STRUT).contains("ambiguous"), value.is_none(), "{text}");
    }
    // No k_mod is 1100.
    let mut page = Page::new();
    page.0.paste_in(FIRST, "loads.0.k_mod", "1,100");
    page.0.leave_field();
    assert_eq!(page.stored()["k_mod"], 1.1);
}

#[test]
fn a_browsed_list_changes_nothing_and_withdraws_the_verdict() {
    for (path, key, own) in [("loads.0.duration", "long", "short"), ("shape", "double", "heel")] {
        let mut page = Page::new();
        let before = shown(&page.0);
        page.0.browse(FIRST, path, key);
        assert_eq!((page.0.draft(FIRST, path), page.passes(), shown(&page.0)), (Some(key), None, before.clone()));
        assert_says(&page.fault(path), &["Enter or Tab applies"]);
        page.0.browse(FIRST, path, own);
        assert_eq!((page.0.draft(FIRST, path), page.passes()), (None, Some(false)));

        page.0.browse(FIRST, path, key);
        page.0.leave_field();
        assert_eq!((page.0.draft(FIRST, path), page.passes(), shown(&page.0)), (None, Some(false), before.clone()));
        assert_says(&page.0.remark().unwrap().text.plain(Lang::En), &["was not applied"]);

        page.0.browse(FIRST, path, key);
        page.0.type_in(FIRST, path, key);
        assert!(page.0.draft(FIRST, path).is_none() && shown(&page.0) != before);
    }
}

#[test]
fn an_import_waits_for_a_browsed_list() {
    let mut page = Page::new();
    page.0.begin_import(|it| holzfuge::project::import::Import::from_file(b"duration;strut\nshort;1", it)).unwrap();
    page.0.browse(Scope::Import, "import.1.unit", "MN");
    page.0.finish_import();
    assert_eq!(page.stored()["strut"], 900);
    page.0.type_in(Scope::Import, "import.1.unit", "MN");
    page.0.finish_import();
    assert_eq!(page.stored()["strut"], 1000);
}
