//! What is refused, the products, and the screws that a user keeps.

use super::*;
use crate::editor::{Memory, tab};
use holzfuge::editor::{KeptScrew, Scope};
use holzfuge::joints::Task;
use holzfuge::project::file;
use holzfuge::text::Lang;

#[test]
fn an_impossible_input_is_refused_by_its_field() {
    let screw = |screw: Value| json!({ "screw": screw });
    let sized = |length: u32| screw(json!({ "length": length, "thread_length": length }));
    for (file, changes, path, words) in [
        ("axial", screw(json!({ "length": 281 })), "screw.length", "leaves the timber"),
        ("axial", sized(40), "screw.length", "does not reach"),
        ("axial", screw(json!({ "core_diameter": 12 })), "screw.core_diameter", "thinner than the thread"),
        ("axial", screw(json!({ "thread_length": 201 })), "screw.thread_length", "longer than the screw"),
        ("axial", screw(json!({ "thread_length": null })), "screw.thread_length", "value is needed"),
        ("axial", screw(json!({ "f_head": null })), "screw.f_head", "holds nothing"),
        ("axial", json!({ "rows": 4, "a2": 60 }), "members.0.width", "outside"),
        ("axial", json!({ "rows": 2 }), "a2", "value is needed"),
        ("axial", json!({ "both_faces": true }), "both_faces", "no such thing"),
        ("inclined", sized(300), "screw.length", "leaves the timber"),
        ("inclined", loads(&[json!({ "n": -5 })]), "loads.0.n", "one way only"),
        ("inclined", loads(&[json!({ "n": 5, "v": 1 })]), "loads.0.v", "no “v”"),
        ("crossed", loads(&[json!({ "n": 1, "v": 5 })]), "loads.0.n", "no “n”"),
        ("crossed", sized(320), "screw.length", "leaves the timber"),
        ("crossed", screw(json!({ "thread_length": 200 })), "screw.thread_length", "fully threaded"),
        ("crossed", screw(json!({ "f_y": null })), "screw.f_y", "in compression"),
        (
            "bearing-screws",
            json!({ "screws": screw(json!({ "thread_length": 300 })) }),
            "screws.screw.thread_length",
            "fully threaded",
        ),
        ("bearing-screws", json!({ "screws": sized(1020) }), "screws.screw.length", "leaves the timber"),
        ("bearing-screws", json!({ "beam": { "grade": "D30" } }), "screws.screw.f_ax_k", "hardwood"),
        ("bearing-screws", json!({ "screws": { "a2": 80 } }), "screws.rows", "outside the beam"),
        ("notch", json!({ "notch": { "height": 585 } }), "notch.height", "less than the beam's"),
        ("notch", json!({ "notch": { "distance": 100 } }), "notch.distance", "within the support"),
        ("notch", json!({ "end_distance": null }), "end_distance", "inner support"),
        (
            "notch-screws",
            json!({ "notch": { "screws": sized(140) } }),
            "notch.screws.screw.length",
            "does not cross the crack",
        ),
        ("hole", json!({ "hole": { "height": 600 } }), "hole.height", "edge of the beam"),
        ("hole", json!({ "hole": { "above": 520 } }), "hole.above", "edge of the beam"),
        ("hole", json!({ "hole": { "length": 200 } }), "hole.length", "as long as it is deep"),
        ("hole-screws", json!({ "screws": sized(460) }), "screws.screw.length", "leaves the timber"),
    ] {
        assert_says(&refusal(&reference(file, changes)), &[&format!("[{path}]"), words]);
    }
    assert_says(
        &refusal(&with_member(reference("axial", json!({})), 1, json!({ "material": "osb" }))),
        &["[members.1.material]"],
    );
}

#[test]
fn a_product_fills_its_values_and_leaves_the_approval_and_a_partial_thread_to_the_user() {
    let approved = reference("crossed", json!({ "screw": { "approval": "Z-9.1-614" } }));
    let full = &edited(&approved, &[("screw.product", "Rothoblaas VGZ 9")])["screw"];
    for (field, value) in [("core_diameter", 5.9), ("f_ax_k", 11.7), ("f_tens", 25.4), ("length", 280.0)] {
        assert_eq!(full[field], value);
    }
    assert_eq!((&full["eta_rules"], &full["approval"], &full["least"]), (&json!(true), &Value::Null, &Value::Null));
    let partial = edited(&reference("axial", json!({})), &[("screw.product", "Rothoblaas TBS 8")]);
    assert_says(&refusal(&partial), &["[screw.thread_length]"]);
}

#[test]
fn an_approval_holds_for_the_values_that_were_compared_with_it() {
    let approved = crate::tasks::task("inclined_screws", &[("screw.approval", "ETA-11/0030")]);
    let after = |product: &str| edited(&approved, &[("screw.product", product)])["screw"]["approval"].clone();
    assert_eq!([after("Rothoblaas VGS 9"), after("Rothoblaas VGS 11")], [json!("ETA-11/0030"), Value::Null]);
}

#[test]
fn a_full_thread_grows_with_its_screw_and_a_partial_one_does_not() {
    let thread =
        |file: &str| number(&edited(&reference(file, json!({})), &[("screw.length", "260")])["screw"]["thread_length"]);
    assert_eq!([thread("axial-en"), thread("axial")], [250.0, 160.0]);
}

#[test]
fn a_kept_screw_serves_another_project_whose_file_is_complete_without_it() {
    let (mut storage, first) = (Memory::default(), Scope::Position(0));
    let mut editor = tab(&mut storage, "a");
    editor.change_task(Task::of("notched_beam").unwrap()).unwrap();
    for (field, typed) in [("name", "Own VG"), ("f_ax_k", "10,5"), ("approval", "ETA-00/0000")] {
        editor.type_in(first, &format!("notch.screws.screw.{field}"), typed);
    }
    editor.keep_screw(0, &mut storage).unwrap();
    editor.type_in(first, "notch.screws.screw.f_tens", "x");
    assert!(editor.keep_screw(0, &mut storage).is_err());
    storage.entries.insert("holzfuge.screw.damaged".into(), "{".into());

    let (mut other, kept) = (tab(&mut Memory::default(), "b"), KeptScrew::all(&storage));
    assert_eq!(kept.len(), 1);
    assert_says(&kept[0].title.plain(Lang::En), &["Own VG Ø 9 × 280 (ETA-00/0000)"]);
    other.change_task(Task::of("beam_hole").unwrap()).unwrap();
    other.take_screw(0, &kept[0]);
    kept[0].forget(&mut storage);
    assert_eq!(Vec::from_iter(storage.entries.keys().filter(|it| it.contains("screw"))), ["holzfuge.screw.damaged"]);
    let saved: Value = serde_json::from_str(&file::write(other.project())).unwrap();
    let screw = &saved["positions"][0]["screws"]["screw"];
    assert_eq!((&screw["f_ax_k"], &screw["approval"]), (&json!(10.5), &json!("ETA-00/0000")));
}

#[test]
fn the_workshop_sheet_lists_the_screws_and_gives_their_entry_points_and_angle() {
    let workshop = position(&reference("crossed", json!({}))).workshop().unwrap();
    let list: String = workshop.list.iter().map(|it| it.plain(Lang::En) + "\n").collect();
    assert_says(&list, &["Secondary beam 120 × 220, C24", "4 × screw Ø 8 × 280, fully threaded"]);
    // 1.5 d.
    assert_says(&workshop.remarks.iter().map(|it| it.plain(Lang::En)).collect::<String>(), &["pass each other 12"]);
    // At 45°, a screw through mid-depth enters h/2 = 110 from the joint; in the main beam that is 160 − 110 from its back.
    for (layout, entry) in workshop.layouts(Lang::En.into()).iter().zip(["110", "50"]) {
        let figures = Vec::from_iter(layout.lettering().into_iter().map(|it| it.0));
        assert!(figures.contains(&entry.into()) && figures.contains(&"45°".into()), "{figures:?}");
    }
}
