//! What the worker answers is what the page would have found itself, and is never taken for another input.

use crate::support::{CASE_FILES, CONNECTION_FILES, case, case_project, position as position_of, with};
use holzfuge::editor::{Editor, Scope, Shelf};
use holzfuge::jobs::{Answer, Dispatcher, Question, Responder};
use holzfuge::project::{Position, Project};
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use serde_json::{Value, json};
use std::sync::Arc;

#[derive(Default)]
struct Line {
    page: Dispatcher,
    worker: Responder,
    /// The bytes of the latest question.
    sent: usize,
}

impl Line {
    fn ask(&mut self, position: &Arc<Position>, rules: Rules, question: &Question) -> Answer {
        let (base, request) = self.page.request(position, rules, question.clone()).unwrap();
        self.sent = base.as_ref().map_or(0, String::len) + request.len();
        base.into_iter().for_each(|base| self.worker.rebase(&base));
        Dispatcher::read(&self.worker.reply(&request).unwrap()).unwrap()
    }
}

fn long_step(rows: usize) -> Position {
    let loads: Vec<Value> = (0..rows).map(|row| json!({"duration": "permanent", "strut": row % 100})).collect();
    position_of(&case("Double step", json!({"loads": loads})))
}

#[test]
fn every_answer_comes_back_unchanged() {
    let (mut line, locale, opened) = (Line::default(), Lang::De.into(), String::new);
    let projects = CASE_FILES.iter().chain(CONNECTION_FILES).map(|file| case_project(file));
    for project in projects.chain([Project::starter(Lang::De)]) {
        for position in &project.positions {
            let (rules, outcome) = (project.rules(), project.evaluate(position));
            let first = outcome.as_ref().unwrap().checks.first().map(|check| check.id.clone()).unwrap_or_default();
            for question in [
                Question::Outcome,
                Question::Sketches { opened: opened() },
                Question::Working { opened: first, locale },
                Question::Findings { opened: opened(), locale },
                Question::Rows(0..3),
                Question::Derived(locale),
            ] {
                let own = question.answer(position, &rules, &outcome);
                assert!(line.ask(position, rules, &question) == own, "{}: {question:?}", position.name);
            }
        }
    }
}

#[test]
fn a_long_table_goes_over_once_and_then_only_what_has_changed() {
    let (mut line, rules, mut position) = (Line::default(), Rules::default(), long_step(5000));
    line.ask(&Arc::new(position.clone()), rules, &Question::Outcome);
    assert!(line.sent > 100_000);
    for (path, typed) in [("sill.height", "420"), ("loads.2500.strut", "900"), ("loads.2510.enabled", "false")] {
        position.edit(path, typed).unwrap();
        let answer = line.ask(&Arc::new(position.clone()), rules, &Question::Outcome);
        assert_eq!(answer, Answer::Outcome(position.evaluate(&rules)));
        assert!(line.sent < 3000, "{path}: {} bytes", line.sent);
    }
    for row in [4999, 0, 2500] {
        position.joint.loads_mut().unwrap().remove(row);
        let answer = line.ask(&Arc::new(position.clone()), rules, &Question::Outcome);
        assert_eq!(answer, Answer::Outcome(position.evaluate(&rules)));
    }
}

#[test]
fn a_proposal_comes_back_with_the_whole_table() {
    let (position, rules) = (Arc::new(long_step(3000)), Rules::default());
    let Answer::Sizes(offers) = Line::default().ask(&position, rules, &Question::Sizes(1.0)) else { panic!() };
    let sized = offers[0].position.as_ref().unwrap().restore(&position).unwrap();
    assert_eq!(Some(sized), holzfuge::project::sizing::proposals(&position, &rules).remove(0).position);
}

#[test]
fn each_row_has_its_own_utilisation() {
    // Without other forces, every check of a step joint but the strut's stability is linear in the strut force.
    let loads = [100.0, 310.0, 200.0, 50.0]
        .map(|strut| json!({"duration": "permanent", "strut": strut, "enabled": strut != 200.0}));
    let (position, rules) = (position_of(&case("Double step", json!({"loads": loads}))), Rules::default());
    let outcome = position.evaluate(&rules);
    let Answer::Rows(rows) = Question::Rows(0..9).answer(&position, &rules, &outcome) else { panic!() };
    assert_eq!(rows.iter().map(|it| it.0).collect::<Vec<_>>(), [0, 1, 3]);
    let highest = outcome.unwrap().utilisation();
    for ((_, utilisation), strut) in rows.into_iter().zip([100.0, 310.0, 50.0]) {
        assert!((utilisation - highest * strut / 310.0).abs() < 1e-9, "{strut}: {utilisation}");
    }
}

#[test]
fn the_highest_row_is_the_verdict() {
    for project in CASE_FILES.iter().chain(CONNECTION_FILES).map(|file| case_project(file)) {
        for position in project.positions.iter().filter(|it| it.joint.loads().is_some()) {
            let outcome = project.evaluate(position);
            let Answer::Rows(rows) = Question::Rows(0..99).answer(position, &project.rules(), &outcome) else {
                panic!()
            };
            let highest = rows.iter().map(|it| it.1).fold(0.0, f64::max);
            assert_eq!(highest, outcome.unwrap().utilisation(), "{}", position.name);
        }
    }
}

#[test]
fn an_awaited_verdict_is_withheld_and_a_late_one_dropped() {
    let mut editor = Editor::for_page(Shelf::load(&mut crate::editor::Memory::default(), "tab"), "", Lang::En);
    assert!(editor.outcome(0).is_ok() && editor.awaited().is_none());
    editor.replace_position(long_step(30_000));
    let (early, rules) = editor.awaited().unwrap();
    editor.type_in(Scope::Position(0), "sill.height", "420");
    editor.deliver(&early, rules, early.evaluate(&rules));
    assert!(editor.is_pending(0) && editor.outcome(0).is_err());

    let (input, rules) = editor.awaited().unwrap();
    editor.type_in(Scope::Project, "annex", "en");
    editor.deliver(&input, rules, input.evaluate(&rules));
    assert!(editor.is_pending(0));

    let expected = editor.project().evaluate(&input);
    assert_eq!(*editor.outcome_now(0), expected);
    editor.deliver(&input, editor.project().rules(), expected.clone());
    assert!(!editor.is_pending(0) && editor.awaited().is_none());
    assert_eq!(*editor.outcome(0), expected);
}

#[test]
fn a_plate_with_many_corners_is_left_to_the_worker_under_a_single_combination() {
    let is_left = |teeth: i32| {
        let edge = (0..=teeth).map(|i| [-500 + 1000 * i / teeth, 150 + 20 * (i % 2)]);
        let outline = Vec::from_iter(edge.chain([[500, -150], [-500, -150]]));
        let node = with(crate::tasks::task("whole_splice", &[]), json!({ "plates": { "outline": outline } }));
        let mut editor = Editor::for_page(Shelf::load(&mut crate::editor::Memory::default(), "tab"), "", Lang::En);
        editor.replace_position(position_of(&node));
        editor.is_pending(0)
    };
    assert_eq!([2, 80].map(is_left), [false, true]);
}

#[test]
fn a_keystroke_in_a_long_table_is_held_without_a_verdict_and_never_lost() {
    let (scope, cell) = (Scope::Position(0), "loads.1.strut");
    let mut editor = Editor::for_page(Shelf::load(&mut crate::editor::Memory::default(), "tab"), "", Lang::En);
    editor.replace_position(long_step(6000));
    let stored = |editor: &Editor| editor.finished_project().positions[0].joint.loads().unwrap().force(1, 0.into());
    for typed in ["9", "90", "900"] {
        editor.key_in(scope, cell, typed);
        assert!(editor.is_pending(0) && editor.outcome(0).is_err() && editor.outcome_now(0).is_err());
        assert_eq!((editor.draft(scope, cell), stored(&editor)), (Some(typed), 1.0));
    }
    editor.release_held();
    assert_eq!(editor.outcome(0).as_ref().as_ref().unwrap().governing().unwrap().load, Some(1));
    assert_eq!(stored(&editor), 1.0);

    editor.key_in(scope, cell, "905");
    editor.key_in(scope, "loads.2.strut", "x");
    assert_eq!(stored(&editor), 905.0);
    editor.leave_field();
    assert!(!editor.is_pending(0) && editor.fault(scope, "loads.2.strut").is_some());

    editor.key_in(scope, cell, "7");
    editor.revert_field(scope, cell);
    assert_eq!((editor.draft(scope, cell), stored(&editor)), (None, 905.0));
}
