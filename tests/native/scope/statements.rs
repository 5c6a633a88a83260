//! Entries that are verified elsewhere, and forces that are left from a template.

use crate::connection::{edited, template};
use crate::reports::{report, words};
use crate::support::*;
use holzfuge::form::Choice;
use holzfuge::joints::Kind;
use holzfuge::project::{Position, Project, file, link};
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use serde_json::json;

#[test]
fn a_position_is_green_once_each_open_entry_is_sent_elsewhere() {
    let floor = case("Floor", json!({}));
    assert_eq!(open_ids(&verdict(&floor)), ["distances", "walls"]);
    let sent = edited(&floor, &[("elsewhere.walls", "Pos. W 2"), ("elsewhere.distances", " ")]);
    assert_eq!(open_ids(&verdict(&sent)), ["distances"]);
    let sent = edited(&sent, &[("elsewhere.distances", "<b>ETA</b>")]);
    assert!(is_green(&verdict(&sent)));
    let html = report(&project(&sent), Lang::En);
    assert_says(&words(&html), &["Elsewhere", "the connection to the walls (Pos. W 2)", "(<b>ETA</b>)"]);
    assert!(html.contains("verdict passed") && !html.contains("<b>ETA"));
    assert_eq!(file::read(file::write(&project(&sent)).as_bytes()).unwrap(), project(&sent));
    assert!(link::write(&project(&sent)) != link::write(&project(&floor)));
    assert_eq!(open_ids(&verdict(&edited(&sent, &[("elsewhere.walls", "")]))), ["walls"]);
}

#[test]
fn a_failed_check_cannot_be_sent_elsewhere() {
    let failing = case(
        "Double step",
        json!({ "elsewhere": { "face": "Pos. 9", "sill_bending": "Pos. 9", "sill_shear": "Pos. 9" } }),
    );
    assert!(!verdict(&failing).passed());
    assert_eq!(state(&failing, "sill_bending"), "checked");
}

#[test]
fn what_was_said_about_other_members_does_not_carry_over() {
    let sent = template("sheathing", &[("elsewhere.panel_1", "Pos. 4")]);
    assert!(is_green(&verdict(&sent)));
    for edit in [("template", "sheathing"), ("members.add", "")] {
        assert!(edited(&sent, &[edit]).get("elsewhere").is_none());
    }
}

#[test]
fn a_place_that_is_too_long_or_no_text_is_refused_by_name() {
    assert_says(
        &refusal(&case("Floor", json!({ "elsewhere": { "walls": "x".repeat(501) } }))),
        &["elsewhere.walls", "500"],
    );
    assert_says(&refusal(&case("Floor", json!({ "elsewhere": { "walls": 2 } }))), &["elsewhere.walls"]);
}

#[test]
fn a_templates_force_beside_the_users_own_is_open_until_it_is_edited_or_confirmed() {
    let own = template("diagonal", &[("loads.0.n.0", "20")]);
    assert_says(
        &unchecked(&own),
        &["forces left from the template (N_2 beyond = 60 kN, M_2 beyond = 0 kNm, V_2 beyond = 0 kN)"],
    );
    assert!(!verdict(&edited(&own, &[("elsewhere.template_forces", "Pos. 1")])).is_complete());
    assert!(is_green(&verdict(&edited(&own, &[("template_forces", "")]))));
    let typed = [("loads.0.n_beyond.1", "60"), ("loads.0.m_beyond.1", "0.5"), ("loads.0.v_beyond.1", "0")];
    assert_eq!([2, 3].map(|count| verdict(&edited(&own, &typed[..count])).is_complete()), [false, true]);
    // It is followed when its member gets another number.
    assert_says(
        &unchecked(&edited(&own, &[("members.add", ""), ("members.1.height", "300")])),
        &["N_3 beyond = 60 kN"],
    );
}

#[test]
fn an_example_stands_on_its_own_forces_until_one_is_entered() {
    let examples = Kind::ALL.iter().map(|&kind| Position::example(kind, Lang::En));
    for mut example in examples.chain([(*Project::starter(Lang::En).positions[0]).clone()]) {
        let is_open = |it: &Position| open_ids(&it.evaluate(&Rules::default()).unwrap()).contains(&"template_forces");
        assert!(!is_open(&example));
        let Some(column) = example.joint.columns().into_iter().next() else { continue };
        let row = example.joint.load_cases().unwrap().cases().len();
        example.edit("load_cases.add", "").unwrap();
        example.edit(&format!("load_cases.{row}.{}", column.key), "1.5").unwrap();
        assert!(is_open(&example), "{}", example.name);
    }
}
