//! Undo keeps differences. They must cost what the edit changed, and give back exactly what was there.

use crate::support::*;
use crate::typing::{FIRST, editor_with};
use holzfuge::editor::{Editor, Scope};
use holzfuge::joints::AnyJoint;
use holzfuge::joints::dowel::DowelForces;
use holzfuge::loads::Combination;
use holzfuge::project::file;
use proptest::prelude::*;
use serde_json::{Value, json};
use std::sync::{Arc, Weak};

/// One row is switched on, which keeps the sweep short.
fn stack(rows: usize) -> Value {
    let layers: Value =
        (0..32).map(|i| json!({ "material": "C24", "thickness": 40, "angle": 180 * (i % 2) })).collect();
    let load = |row: usize| json!({ "duration": "short", "n": vec![row % 7; 32], "enabled": row == 0 });
    case("Five planes", json!({ "layers": layers, "loads": (0..rows).map(load).collect::<Value>() }))
}

fn table(editor: &Editor) -> Weak<Vec<Combination<DowelForces>>> {
    let AnyJoint::Dowel(joint) = &editor.project().positions[0].joint else { panic!("no dowel-type joint") };
    Arc::downgrade(&joint.loads)
}

#[test]
fn no_edit_of_a_row_keeps_a_copy_of_the_table_alive() {
    let mut editor = editor_with(&stack(2000));
    editor.duplicate_position().unwrap();
    editor.type_in(Scope::Position(1), "loads.0.name", "its own table");
    editor.select(0);
    let (before, mut tables) = (editor.project().positions[0].name.clone(), Vec::new());
    let text = file::write(editor.project());
    for edit in 0..130 {
        tables.push(table(&editor));
        match edit % 10 {
            3 => editor.add_combination().unwrap(),
            6 => editor.remove_combination(edit),
            _ => editor.key_in(FIRST, &format!("loads.{}.n.{}", 1 + 13 * edit, edit % 32), "99"),
        }
        editor.leave_field();
        // Steps that share the table of the moment must let go of it too.
        if edit % 5 == 0 {
            editor.type_in(FIRST, "name", &format!("{before} {edit}"));
            editor.type_in(Scope::Position(1), "fastener.diameter", &(10 + edit % 2).to_string());
        }
        assert!(tables.iter().all(|table| table.strong_count() == 0), "after edit {edit}");
    }
    for _ in 0..130 + 2 * 26 {
        tables.push(table(&editor));
        editor.undo();
    }
    assert!(file::write(editor.project()) == text);
    assert!(tables.iter().all(|it| it.strong_count() == 0 || it.ptr_eq(&table(&editor))));
}

#[test]
fn undo_and_redo_give_back_every_state_to_the_byte() {
    let edits: [fn(&mut Editor, usize); 12] = [
        |it, i| it.type_in(here(it), &format!("loads.{}.n.{}", i % 5, i % 3), &i.to_string()),
        |it, i| ["a", "ab", &i.to_string()].iter().for_each(|name| it.type_in(here(it), "loads.1.name", name)),
        |it, i| it.type_in(here(it), "transverse", &(i % 2 == 0).to_string()),
        |it, i| it.type_in(here(it), "entry", ["layers", "splice", "balance"][i % 3]),
        |it, _| it.type_in(here(it), "layers.1.up", ""),
        |it, _| it.type_in(here(it), "template", "splice"),
        |it, _| it.add_combination().unwrap(),
        |it, i| it.remove_combination(i % 5),
        |it, _| it.duplicate_position().unwrap(),
        |it, _| it.move_position(-1),
        |it, _| it.remove_position(),
        |it, i| it.select(i % 3),
    ];
    fn here(editor: &Editor) -> Scope {
        Scope::Position(editor.selected())
    }
    let loads: Value = (0..5).map(|i| json!({ "duration": "short", "n": [i / 2, i, 3] })).collect();
    for_all(150, prop::collection::vec((0..edits.len(), 0..100_usize), 1..25), |steps| {
        let mut editor = editor_with(&case("Double shear", json!({ "loads": loads })));
        let mut states = vec![file::write(editor.project())];
        for (edit, choice) in steps {
            edits[edit](&mut editor, choice);
            editor.leave_field();
            // Refused text is a step of its own, and not the subject here.
            if editor.has_drafts() {
                editor.undo();
            }
            states.push(file::write(editor.project()));
        }
        states.dedup();
        for expected in states.iter().rev().skip(1) {
            editor.undo();
            assert_eq!(file::write(editor.project()), *expected);
        }
        for expected in &states[1..] {
            editor.redo();
            assert_eq!(file::write(editor.project()), *expected);
        }
    });
}
