//! Each task opens a joint that passes, and picking another costs no load.

use crate::drawings::assert_legible;
use crate::editor::{Memory, tab};
use crate::support::*;
use holzfuge::drawing::Fit;
use holzfuge::editor::{Editor, Scope};
use holzfuge::form::Choice;
use holzfuge::joints::{Kind, Task};
use holzfuge::project::Position;
use holzfuge::standards::annex::{Annex, Rules};
use holzfuge::text::Lang;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// With what is typed into it.
pub fn task(key: &str, edits: &[(&str, &str)]) -> Value {
    let mut position = Position::of_task(Task::of(key).unwrap(), Lang::En);
    edits.iter().for_each(|(path, typed)| position.edit(path, typed).unwrap());
    serde_json::to_value(&position).unwrap()
}

fn picked(editor: &mut Editor, key: &str) -> Value {
    editor.change_task(Task::of(key).unwrap()).unwrap();
    serde_json::to_value(editor.position().unwrap()).unwrap()
}

#[test]
fn every_task_passes_under_either_annex() {
    for task in Task::all() {
        for annex in [Annex::De, Annex::En] {
            let verdict = Position::of_task(task, Lang::De).evaluate(&Rules { annex, ..Rules::default() }).unwrap();
            assert!(verdict.passed(), "{} under {annex:?}: {}", task.key, verdict.utilisation());
        }
    }
}

#[test]
fn tasks_have_keys_and_names_of_their_own_and_every_kind_has_one() {
    let keys = BTreeSet::from_iter(Task::all().map(|task| task.key));
    let names = BTreeSet::from_iter(Task::all().map(|task| task.name.get(Lang::De)));
    assert_eq!([keys.len(), names.len()], [Task::all().count(); 2]);
    assert!(Kind::ALL.iter().all(|kind| keys.contains(kind.key())));
}

#[test]
fn no_check_of_a_task_speaks_of_a_member_by_its_number() {
    for task in Task::all() {
        let verdict = Position::of_task(task, Lang::De).evaluate(&Rules::default()).unwrap();
        let texts = verdict.checks.iter().map(|it| &it.title).chain(verdict.conditions.iter().map(|it| &it.text));
        for text in texts.map(|text| text.plain(Lang::De).replace('\u{a0}', " ")) {
            assert!(!text.contains("Bauteil 1") && !text.contains("Bauteil 2"), "{text}");
        }
    }
}

#[test]
fn no_label_of_a_task_covers_a_fastener_or_another_label() {
    let rooms = [(320.0, 340.0), (440.0, 300.0), (560.0, 380.0), (900.0, 480.0), (642.0, 416.0)];
    let mut fasteners = 0;
    for (task, lang) in Task::all().flat_map(|task| [(task, Lang::De), (task, Lang::En)]) {
        let position = Position::of_task(task, lang);
        let verdict = position.evaluate(&Rules::default()).unwrap();
        let checks = verdict.checks.iter().take(20).map(Some);
        for sketch in checks.flat_map(|check| position.joint.sketches(&Rules::default(), &verdict, check)) {
            for (width, height) in rooms {
                let layout = sketch.layout(width, height, Fit::Fill, lang.into(), "");
                println!("{}: {}", task.key, sketch.title.plain(lang));
                assert_legible(&layout);
                for [from, to] in layout.fasteners() {
                    fasteners += 1;
                    for (text, low, high) in layout.lettering() {
                        let is_clear = high.x <= from.x || to.x <= low.x || high.y <= from.y || to.y <= low.y;
                        assert!(is_clear, "“{text}” covers a fastener at {width} px");
                    }
                }
            }
        }
    }
    assert!(fasteners > 1000);
}

#[test]
fn an_untouched_example_gives_way_to_a_task_with_its_name_and_loads() {
    let mut editor = tab(&mut Memory::default(), "a");
    let corner = picked(&mut editor, "frame_corner");
    assert_eq!((&corner["name"], &corner["loads"][0]["m"]), (&json!("Frame corner"), &json!([-25.0])));
    assert_eq!(editor.project().positions.len(), 1);
}

#[test]
fn entered_loads_and_names_stay_when_another_task_is_picked() {
    let mut editor = tab(&mut Memory::default(), "a");
    picked(&mut editor, "slotted_splice");
    editor.type_in(Scope::Position(0), "name", "Z 4");
    editor.type_in(Scope::Position(0), "loads.0.n.0", "220");
    let plated = picked(&mut editor, "plated_splice");
    assert_eq!((&plated["name"], &plated["fastener"]["kind"]), (&json!("Z 4"), &json!("bolt")));
    assert_eq!(plated["loads"][0]["n"], json!([220.0]));

    // A step joint has no column for that force.
    assert_eq!(picked(&mut editor, "rafter_foot")["type"], "step_joint");
    assert_eq!(serde_json::to_value(&editor.project().positions[0]).unwrap(), plated);
}

#[test]
fn a_click_on_a_dimension_finds_its_field() {
    let clicks = [
        ("step_joint", "tv1", "front_depth"),
        ("step_joint", "hG", "sill.height"),
        ("slotted_splice", "85", "group.a1"),
    ];
    for (key, label, path) in clicks {
        let (position, verdict) = (position(&task(key, &[])), verdict(&task(key, &[])));
        let sketch = &position.joint.sketches(&Rules::default(), &verdict, None)[0];
        let layout = sketch.layout(700.0, 420.0, Fit::Fill, Lang::En.into(), "");
        let (_, low, high) = layout.lettering().into_iter().find(|it| it.0.contains(label)).unwrap();
        let fields = sketch.fields_at(&layout, (low.x + high.x) / 2.0, -(low.y + high.y) / 2.0);
        assert!(fields.iter().any(|it| it == path), "{label}: {fields:?}");
        assert!(sketch.fields_at(&layout, -50.0, -50.0).is_empty());
    }
}
