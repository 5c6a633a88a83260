//! An edit outside the load table that changes a force says so, and can be taken back.

use crate::support::*;
use crate::typing::{FIRST, editor_with, shown};
use holzfuge::text::Lang;
use serde_json::{Value, json};

fn stack(loads: &[Value]) -> Value {
    let loads: Vec<_> = loads.iter().map(|it| with(json!({ "duration": "short" }), it.clone())).collect();
    case("Double shear", json!({ "loads": loads }))
}

fn with_shear() -> Value {
    stack(&[json!({ "n": [15, 30, 15] }), json!({ "name": "w", "n": [5, 10, 5], "v": [4, 8, 4] })])
}

#[test]
fn an_edit_that_drops_or_changes_forces_says_which_and_is_taken_back() {
    let unequal = stack(&[json!({ "n": [25, 30, 5] })]);
    for (input, path, typed, words) in [
        (with_shear(), "entry", "splice", &["“Enter forces”", "2 of 2", "V_1", "V_3"][..]),
        (unequal.clone(), "entry", "splice", &["N_1 = 25 kN, N_2 = 30 kN, N_3 = 5 kN", "F_d = 30 kN"]),
        (with_shear(), "transverse", "false", &["1 of 2", "held forces: V_1, V_2, V_3", "“w”", "V_2 = 8 kN"]),
        (unequal.clone(), "layers.2.remove", "", &["“Remove layer 3”", "held forces: N_3"]),
        (unequal, "layers.1.up", "", &["Now: N_1 = 30 kN, N_2 = 25 kN"]),
        (with_shear(), "layers.mirror", "", &["N_3 = 15 kN", "N_3 = 30 kN"]),
        (with_shear(), "template", "splice", &["Combinations before: 2, now: 1"]),
    ] {
        let mut editor = editor_with(&input);
        let before = shown(&editor);
        editor.type_in(FIRST, path, typed);
        assert_says(&editor.remark().expect(path).text.plain(Lang::En), words);
        editor.type_in(FIRST, "fastener.diameter", "x");
        editor.take_back();
        assert_eq!((shown(&editor), editor.remark()), (before, None));
    }
}

#[test]
fn a_typed_number_that_moves_forces_says_so_too() {
    let mut editor = editor_with(&with(with_shear(), json!({ "entry": "balance", "balance_layer": 2 })));
    editor.key_in(FIRST, "balance_layer", "1");
    editor.leave_field();
    assert_says(&editor.remark().unwrap().text.plain(Lang::En), &["“Balancing layer”", "held forces: N_1, V_1"]);
}

#[test]
fn an_edit_that_leaves_the_forces_alone_says_nothing() {
    let mut editor = editor_with(&stack(&[json!({ "n": [15, 30, 15] })]));
    for (path, typed) in [
        ("transverse", "true"),
        ("transverse", "false"),
        ("layers.add", ""),
        ("layers.3.remove", ""),
        ("layers.0.thickness", "70"),
        ("loads.0.n.0", "16"),
    ] {
        editor.type_in(FIRST, path, typed);
        assert_eq!((editor.remark(), editor.draft(FIRST, path)), (None, None), "{path}");
    }
}

#[test]
fn the_offer_to_take_it_back_ends_with_the_next_change() {
    let mut editor = editor_with(&with_shear());
    editor.type_in(FIRST, "transverse", "false");
    editor.type_in(FIRST, "layers.0.thickness", "70");
    editor.take_back();
    assert_eq!(shown(&editor)["layers"][0]["thickness"], 70.0);
}
