//! The drawing: what it dimensions, what it marks, and what an opened check shows.

use super::*;
use crate::drawings::{assert_legible, layouts};
use crate::typing::editor_with;
use holzfuge::drawing::{Fit, Layout, Sketch, at};
use holzfuge::editor::Editor;

fn sketches(joint: &Value, check: &str) -> Vec<Sketch> {
    let verdict = verdict(joint);
    position(joint).joint.sketches(&Rules::default(), &verdict, Some(verdict.check(check).unwrap()))
}

fn laid_out(sketch: &Sketch, focus: &str) -> Layout {
    sketch.layout(560.0, 340.0, Fit::Fill, Lang::En.into(), focus)
}

fn words(sketch: &Sketch, focus: &str) -> String {
    laid_out(sketch, focus).lettering().into_iter().fold("|".into(), |all, it| all + &it.0 + "|")
}

fn shown(joint: &Value, check: &str) -> String {
    words(&sketches(joint, check)[0], "")
}

fn free_points() -> Value {
    let mut joint = splice(json!({}));
    joint["group"] = json!({ "points": [[-40, -20], [40, -20], [-40, 20], [40, 20]] });
    joint
}

#[test]
fn every_distance_is_dimensioned() {
    // Ends: 115 − 30 and 50 − 30. Edges: (240 − 120)/2 and (160 − 120)/2.
    let [elevation, section] = &sketches(&plated(json!({})), "total")[..] else { panic!("two drawings") };
    assert_says(
        &words(elevation, ""),
        &["|85|", "|20|", "|60|", "|3 × 40|", "|240|", "|160|", "|1: GL24h|", "|2: S235|"],
    );
    assert_says(&words(section, ""), &["|59|", "|6|", "|66|"]);
    // Across the chord the rows lie 64 sin 70° apart, and along it 50/sin 70°.
    assert_says(&shown(&angled(json!({})), "total"), &["|70°|", "|64|", "|50|", "|45|", "|60.1|", "|59.9|", "|53.2|"]);
}

#[test]
fn the_section_has_the_whole_timber_and_the_penetration_of_a_nail() {
    let nail = json!({ "kind": "nail", "diameter": 4, "f_u": 600, "length": 90 });
    let joint = splice(json!({ "fastener": nail, "layers": layers(&[(1, 36.0), (2, 120.0)]) }));
    assert_says(&words(&sketches(&joint, "total")[1], ""), &["|36|", "|120|", "|54|"]);
}

#[test]
fn a_field_lights_up_its_dimension_and_the_picture_holds_still() {
    let sketch = &sketches(&angled(json!({})), "total")[0];
    let plain = laid_out(sketch, "");
    let of_members =
        (0..2).flat_map(|k| ["height", "angle", "offset", "material"].map(|it| format!("members.{k}.{it}")));
    let others = ["members.0.end", "group.a1", "group.a2", "group.angle", "group.skew", "fastener.diameter"];
    for field in of_members.chain(others.map(String::from)) {
        let lit = laid_out(sketch, &field);
        assert!(lit.svg().contains("#0A5FD1") && !plain.svg().contains("#0A5FD1"), "{field}");
        assert!(plain.lettering().iter().all(|words| lit.lettering().contains(words)), "{field}");
        assert_legible(&lit);
    }
    assert_says(&words(sketch, "members.0.end"), &["|le = 127|"]);
}

#[test]
fn a_distance_that_is_too_small_is_marked_until_the_input_is_faulty() {
    assert!(!shown(&plated(json!({})), "total").contains('✗'));
    // Dowels need 5 d along the grain, and 7 d to a loaded end.
    let close = with_member(plated(json!({ "group": { "a1": 50 } })), 0, json!({ "end": 100 }));
    let sketch = &sketches(&close, "total")[0];
    assert_says(&words(sketch, ""), &["✗ 1: a1 = 50 mm < 60 mm|", "✗ 1: a3,t = 75 mm < 84 mm|"]);
    assert!(!words(&sketch.without_results(), "").contains('✗'));
}

#[test]
fn an_opened_check_shows_itself() {
    let (plated, angled) = (plated(json!({})), angled(json!({})));
    assert_says(&shown(&plated, "total"), &["|17.50 kN each|"]);
    assert_says(&shown(&plated, "net_1"), &["|hnet = 192|"]);
    assert_says(&shown(&plated, "plate_section_2"), &["|hnet = 108|"]);
    assert_says(&shown(&plated, "block_1"), &["|tears out|"]);
    assert_says(&shown(&plated, "plate_block_2"), &["|tears out|"]);
    // h_e = 180/2 + 32 sin 70°, and V = 20 sin 70°.
    assert_says(&shown(&angled, "splitting_2"), &["|crack|", "|he = 120.1|"]);
    assert_says(&shown(&angled, "shear_2"), &["|Vd = 18.79 kN|"]);
    // With I_p = 42,000 mm², the fastener at (−90; −40) has 6.667 + 3.543 kN along and 0.25 + 7.971 kN across.
    assert_says(&shown(&case("Bolts under N, V and M", json!({})), "fastener"), &["|fastener 1: 13.11 kN|"]);
}

#[test]
fn the_governing_row_and_the_crack_change_sides_with_the_forces() {
    let height_of = |joint: &Value, check, text: &str| {
        let lettering = laid_out(&sketches(joint, check)[0], "").lettering();
        lettering.into_iter().find(|it| it.0 == text).unwrap().1.y
    };
    let turned = |m| case("Bolts under N, V and M", load(40.0, 0.0, m));
    // An anticlockwise moment adds to the tension in the lower row.
    assert!(
        height_of(&turned(3.0), "row_1", "governing row") < height_of(&turned(-3.0), "row_1", "governing row") - 30.0
    );
    // A tie that pulls up loads the chord's upper edge, and splits it along the lower row.
    let pulled = |n| angled(load(n, 0.0, 0.0));
    assert!(
        height_of(&pulled(20.0), "splitting_2", "crack") < height_of(&pulled(-20.0), "splitting_2", "crack") - 15.0
    );
}

#[test]
fn any_connection_is_drawn_legibly_with_any_check() {
    for_all(40, random::joints(), |joint| {
        layouts(&joint, 340.0, Fit::Fill).iter().for_each(assert_legible);
        for check in verdict(&joint).checks {
            let layout = laid_out(&sketches(&joint, &check.id)[0], "");
            assert!(layout.height.is_finite() && layout.scale > 0.01, "{}", check.id);
            assert_legible(&layout);
        }
    });
}

fn elevation(editor: &Editor) -> Sketch {
    sketches(&serde_json::to_value(editor.position().unwrap()).unwrap(), "total").remove(0)
}

#[test]
fn a_drag_is_one_step_to_undo_and_stops_at_the_edge() {
    assert!(sketches(&splice(json!({})), "total")[0].handles().is_empty());
    let mut editor = editor_with(&free_points());
    let handle = elevation(&editor).handles()[3].clone();
    let place = |editor: &Editor| elevation(editor).handles()[3].value;
    assert!(editor.drag(&handle, at(45.0, 20.0)) && editor.drag(&handle, at(52.0, 25.5)));
    assert!(!editor.drag(&handle, at(52.0, 300.0)) && !editor.drag(&handle, at(40.0, -20.0)));
    editor.leave_field();
    assert!(editor.drag(&handle, at(60.0, 20.0)));
    editor.undo();
    assert_eq!(place(&editor), at(52.0, 25.5));
    editor.undo();
    assert_eq!(place(&editor), at(40.0, 20.0));
}

#[test]
fn a_dragged_fastener_follows_the_pointer_and_the_others_stay() {
    let mut editor = editor_with(&free_points());
    let (before, layout) = (elevation(&editor), laid_out(&elevation(&editor), ""));
    let pixels = at(30.0, 10.0) * layout.scale;
    assert!(editor.drag(&before.handles()[3], layout.dragged(&before.handles()[3], pixels)));
    let after = elevation(&editor);
    assert_eq!(after.handles()[3].value, at(70.0, 10.0));
    let held = after.layout_as(&layout, Lang::En.into(), "");
    for (i, moved) in [(0, at(0.0, 0.0)), (3, pixels)] {
        assert_same((held.place_of(&after.handles()[i]) - layout.place_of(&before.handles()[i]) - moved).length(), 0.0);
    }
}
