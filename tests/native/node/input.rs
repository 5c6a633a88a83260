//! What a node refuses, and how its form keeps the forces.

use super::*;

fn truss(member: usize, changes: Value) -> Value {
    with_member(reference("truss", json!({})), member, changes)
}

#[test]
fn impossible_shapes_are_refused_by_name() {
    let outline = |corners: Value| with(splice(json!({ "n": [1] })), json!({ "plates": { "outline": corners } }));
    let refused = [
        (truss(0, json!({ "end": 400 })), &["Tie and Post overlap", "[members.0.distance]"][..]),
        (truss(0, json!({ "angle": 90 })), &["Tie and Post overlap"]),
        (truss(1, json!({ "height": 60 })), &["lies outside Strut", "[members.1.height]"]),
        (truss(0, json!({ "end": 95 })), &["lies outside Tie", "[members.0.end]"]),
        (truss(0, json!({ "end": null, "distance": 290 })), &["lies outside Tie", "[members.0.distance]"]),
        (truss(3, json!({ "through": false })), &["Chord meets no member", "[members.3.end]"]),
        (truss(3, json!({ "end": 100 })), &["[members.3.through]"]),
        (truss(2, json!({ "group": { "a1": 10 } })), &["holes touch", "[members.2.group.a1]"]),
        (truss(2, json!({ "material": "S235" })), &["[members.2.material]"]),
        (outline(json!([[-350, -100], [350, 100], [350, -100], [-350, 100]])), &["crosses itself", "[plates.outline]"]),
        (
            outline(json!([[-350, -100], [300, -100], [300, 100], [-350, 100]])),
            &["(305; −40) of Member 2 lies outside the plate"],
        ),
        (outline(json!([[0, 0], [0, 0], [0, 0]])), &["three different corners"]),
        (outline(json!([])), &["0 points"]),
        (reference("truss", json!({ "width": 12 })), &["The slots take 12 mm", "[width]"]),
        (reference("truss", json!({ "outer_thickness": 40 })), &["[outer_thickness]"]),
        (reference("truss", json!({ "members": [] })), &["1 to 8 members"]),
        (reference("truss", json!({ "plates": { "hole": 11 } })), &["[plates.hole]"]),
        (reference("truss", json!({ "fastener": { "kind": "nail", "diameter": 4 } })), &["dowels or bolts"]),
    ];
    refused.iter().for_each(|(node, words)| assert_says(&refusal(node), words));
}

#[test]
fn impossible_bases_are_refused_by_field() {
    let base = |changes: Value| with(task("pinned_base", &[]), json!({ "base": changes }));
    let refused = [
        (base(json!({ "anchors": [[0, 105], [0, -140]] })), "[base.anchors.1.1]"),
        (base(json!({ "anchors": [[0, 4]] })), "in the plate"),
        (base(json!({ "anchors": [[90, 105], [90, -105]] })), "at one end"),
        (base(json!({ "anchors": [] })), "0 points"),
        (base(json!({ "width": 150 })), "[base.width]"),
        (with_member(base(json!({})), 0, json!({ "angle": 80 })), "[base.contact]"),
        (with_member(base(json!({})), 0, json!({ "distance": 100 })), "reaches below"),
        (
            with(base(json!({})), json!({ "plates": { "outline": [[-99, 5], [99, 5], [99, 300], [-99, 300]] } })),
            "stand on y = 0",
        ),
    ];
    refused.iter().for_each(|(node, words)| assert_says(&refusal(node), &[words]));
}

#[test]
fn a_force_that_is_missing_or_has_no_place_is_refused() {
    let load = |forces: Value| reference("truss", json!({ "loads": [with(json!({ "duration": "short" }), forces)] }));
    assert_says(&refusal(&load(json!({}))), &["are missing"]);
    assert_says(&refusal(&load(json!({ "n": [1, 2, 3, 4] }))), &["has 4 values", "needs 3"]);
    assert_says(&refusal(&load(json!({ "n": [1, 2, 3], "n_beyond": [5, null, null, null] }))), &["member 1"]);
    assert_says(&refusal(&load(json!({ "n": [1, 2, 3], "loads": [1, 2] }))), &["loads"]);
    let single = with_member(
        load(json!({ "n": [1, 2, 3], "v": [0, 0, 1] })),
        2,
        json!({ "group": { "rows": 1, "per_row": 1 } }),
    );
    assert_says(&refusal(&single), &["Post: One fastener cannot carry a moment"]);
}

#[test]
fn the_forces_stay_with_their_members() {
    let added = task("node", &[("members.add", "")]);
    assert_eq!(
        (&added["loads"][0]["n"], &added["members"][0]["angle"]),
        (&json!([0.0, 60.0, -45.0, -10.0]), &json!(270.0))
    );
    assert!(is_valid(&added) && added["loads"][0]["n_beyond"][4] == 180.0);
    assert_eq!(edited(&added, &[("members.2.remove", "")])["loads"][0]["n"], json!([0.0, 60.0, -10.0]));
    // The member that took the balance keeps it as its own force.
    assert_eq!(task("whole_splice", &[("envelope", "true")])["loads"][0]["n"], json!([100.0, 100.0]));
    assert_eq!(task("whole_splice", &[("envelope", "true"), ("envelope", "false")]), task("whole_splice", &[]));
}

#[test]
fn fitting_the_groups_mends_a_node_that_was_refused() {
    let node = edited(&reference("truss", json!({})), &[("members.0.angle", "25"), ("members.3.height", "100")]);
    assert!(!is_valid(&node) && is_valid(&edited(&node, &[("members.fit", "")])));
}

#[test]
fn an_own_outline_starts_as_the_one_that_was_drawn() {
    let (drawn, own) = (task("node", &[]), task("node", &[("plates.outline", "true")]));
    assert_near(utilisation(&own, "cut"), utilisation(&drawn, "cut"), 0.005);
}

#[test]
fn load_cases_combine_with_their_outer_loads() {
    let cases = json!([{ "name": "G", "action": "permanent", "n": [20], "load": [-10, 0] }]);
    let node = with(splice(json!({})), json!({ "loads": [], "load_cases": cases }));
    assert_same(
        utilisation(&node, "member_2.total"),
        utilisation(&splice(json!({ "n": [40.5], "duration": "permanent" })), "member_2.total"),
    );
}
