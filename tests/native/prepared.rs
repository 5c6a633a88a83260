//! A position is validated and combined once, and only what a check depends on is calculated again.

use crate::editor::Memory;
use crate::support::*;
use holzfuge::editor::{Editor, Scope, Shelf};
use holzfuge::progress::{self, Progress};
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

const VARIABLE: [&str; 3] = ["snow", "wind", "imposed_a"];

fn step(cases: impl IntoIterator<Item = Value>) -> Value {
    case("Heel step", json!({ "loads": null, "load_cases": Vec::from_iter(cases) }))
}

/// One permanent case, and the others free to combine.
fn with_cases(count: usize) -> Value {
    let action = |i: usize| if i == 0 { "permanent" } else { VARIABLE[i % 3] };
    step((0..count).map(|i| json!({ "name": format!("L{i}"), "action": action(i), "strut": 1 + i })))
}

fn page() -> Editor {
    Editor::for_page(Shelf::load(&mut Memory::default(), "tab"), "", Lang::En)
}

fn work_off(editor: &mut Editor) {
    while let Some((input, rules)) = editor.awaited() {
        editor.deliver(&input, rules, input.evaluate(&rules));
    }
}

#[test]
fn a_joint_is_assessed_with_its_load_cases_however_it_is_reached() {
    let (position, rules) =
        (position(&step([json!({ "name": "g", "action": "permanent", "strut": 10 })])), Rules::default());
    let twin = case("Heel step", json!({ "loads": [{ "duration": "permanent", "strut": 13.5 }] }));
    for verdict in [position.joint.assess(&rules), (*position.joint).assess(&rules)] {
        assert_same(verdict.check("face").unwrap().utilisation, utilisation(&twin, "face"));
    }
}

#[test]
fn an_edit_that_no_check_depends_on_calculates_nothing() {
    let mut editor = page();
    editor.replace_position(position(&with_cases(14)));
    assert!(editor.is_pending(0));
    work_off(&mut editor);
    let (before, old) = (editor.outcome(0), editor.position().cloned());
    assert!(before.is_ok(), "{before:?}");
    for (scope, path) in [
        (Scope::Position(0), "name"),
        (Scope::Position(0), "number"),
        (Scope::Position(0), "text"),
        (Scope::Project, "project.author"),
    ] {
        editor.type_in(scope, path, "North");
        assert_eq!(editor.position().map(|it| &it.joint), old.as_ref().map(|it| &it.joint));
        assert!(Arc::ptr_eq(&before, &editor.outcome(0)), "{path}");
    }
    editor.type_in(Scope::Position(0), "sill.height", "420");
    assert!(editor.is_pending(0));
}

#[test]
fn many_short_positions_are_left_to_the_worker() {
    let (mut editor, mut many) = (page(), project(&with_cases(8)));
    many.positions = vec![many.positions[0].clone(); 1000];
    editor.visit(many);
    let pending = |editor: &Editor| (0..1000).filter(|&i| editor.is_pending(i)).count();
    assert!(!editor.is_pending(0) && pending(&editor) > 900);
    work_off(&mut editor);
    assert!(pending(&editor) == 0 && editor.outcome(999) == editor.outcome(0));
}

/// The names of all combinations would take 5 GB.
#[test]
fn two_hundred_cases_with_long_names_give_what_their_worst_four_give() {
    let name = |i: usize| format!("{i}{}", "x".repeat(490));
    let permanent = (0..131).map(|i| json!({ "name": name(i), "action": "permanent", "strut": 0.1 }));
    let variable = (0..69).map(|i| {
        let action = VARIABLE[i / 23];
        json!({ "name": name(131 + i), "action": action, "group": action, "strut": 1 + i % 23 })
    });
    let worst = VARIABLE.map(|action| json!({ "name": action, "action": action, "strut": 23 }));
    let twin = step([json!({ "name": "g", "action": "permanent", "strut": 13.1 })].into_iter().chain(worst));
    assert_same(utilisation(&step(permanent.chain(variable)), "face"), utilisation(&twin, "face"));
}

#[test]
fn a_long_sweep_tells_how_far_it_has_come() {
    let loads = vec![json!({ "duration": "short", "strut": 10 }); 20_000];
    let (input, told) = (case("Heel step", json!({ "loads": loads })), Rc::new(RefCell::new(Vec::new())));
    let listener = told.clone();
    progress::observed(move |it: Progress| listener.borrow_mut().push(it.fraction()), || verdict(&input));
    let told = told.take();
    assert!(told.iter().all(|it| (0.0..=1.0).contains(it)));
    assert!([0.1..0.4, 0.4..0.7, 0.7..1.0].iter().all(|range| told.iter().any(|it| range.contains(it))), "{told:?}");
}
