//! Proposed patterns fit, pass and are compact; where none does, the member that must grow is named.

use super::*;
use holzfuge::joints::connection::Connection;
use holzfuge::project::sizing::{self, Proposal};

fn proposals(joint: &Value) -> Vec<Proposal> {
    sizing::proposals(&position(joint), &Rules::default())
}

#[track_caller]
fn sized(proposal: &Proposal) -> Value {
    serde_json::to_value(proposal.position.as_ref().unwrap_or_else(|| panic!("{}", words(proposal)))).unwrap()
}

fn words(proposal: &Proposal) -> String {
    [&proposal.title, &proposal.summary, &proposal.finding].map(|it| it.plain(Lang::En)).join(" | ")
}

fn count(joint: &Value) -> f64 {
    match joint["group"]["circles"].as_array() {
        Some(circles) => circles.iter().map(|it| number(&it["count"])).sum(),
        None => number(&joint["group"]["rows"]) * number(&joint["group"]["per_row"]),
    }
}

fn fewest(all: &[Proposal]) -> f64 {
    all.iter().map(|it| count(&sized(it))).fold(f64::INFINITY, f64::min)
}

/// From the end of the first member to its innermost fastener, in a grid along it.
fn length(joint: &Value) -> f64 {
    let group = &joint["group"];
    number(&joint["members"][0]["end"]) + (number(&group["per_row"]) - 1.0) * group["a1"].as_f64().unwrap_or(0.0) / 2.0
}

fn passes(joint: &Value) -> bool {
    is_valid(joint) && verdict(joint).passed()
}

#[test]
fn every_template_gets_patterns_that_pass_in_its_members() {
    for (key, ..) in Connection::templates() {
        let (joint, all) = (template(key, &[]), proposals(&template(key, &[])));
        assert!(fewest(&all) <= 1.5 * count(&joint), "{key}");
        for proposal in &all {
            let sized = sized(proposal);
            assert!(passes(&sized));
            assert_eq!((&sized["layers"], &sized["loads"]), (&joint["layers"], &joint["loads"]));
            assert!([0, 1].iter().all(|&k| sized["members"][k]["height"] == joint["members"][k]["height"]));
        }
    }
}

#[test]
fn no_shorter_grid_passes_with_as_few_fasteners() {
    for (key, force) in [("splice", "58"), ("slotted_plates", "150"), ("outer_plates", "130")] {
        let joint = template(key, &[("loads.0.n.0", force)]);
        let first = sized(&proposals(&joint)[0]);
        let counts = (1..=4).flat_map(|rows| (1..=6).map(move |per_row| (rows, per_row)));
        for (rows, per_row) in counts.filter(|it| f64::from(it.0 * it.1) <= count(&first)) {
            for (a1, a2) in [60, 80, 110, 140, 170].into_iter().flat_map(|a1| [40, 50, 65, 80, 110].map(|a2| (a1, a2)))
            {
                let mut other =
                    with(joint.clone(), json!({ "group": { "rows": rows, "per_row": per_row, "a1": a1, "a2": a2 } }));
                for member in other["members"].as_array_mut().unwrap() {
                    member["end"] = json!(a1 * (per_row - 1) / 2 + 115);
                }
                assert!(length(&other) >= length(&first) || !passes(&other), "{key}: {} passes", other["group"]);
            }
        }
    }
}

#[test]
fn the_most_compact_proposal_comes_first_and_other_diameters_are_tried() {
    let all = proposals(&crate::tasks::task("slotted_splice", &[("loads.0.n.0", "220")]));
    let joints: Vec<Value> = all.iter().map(sized).collect();
    assert!(joints.iter().map(length).is_sorted(), "{:?}", all.iter().map(words).collect::<Vec<_>>());
    // 4 × 5 dowels at 85 mm, with an end distance of 7 d.
    assert!(length(&joints[0]) <= 4.0 * 85.0 + 85.0, "{}", words(&all[0]));
    assert!(joints.iter().any(|it| it["fastener"]["diameter"] != 12.0));
    assert_says(&words(&all[0]), &["× Ø", "Plate", "long"]);
}

#[test]
fn where_no_pattern_fits_the_member_that_must_grow_is_named() {
    let thin = [("layers.0.thickness", "1"), ("layers.2.thickness", "1")];
    let proposal = &proposals(&template("outer_plates", &thin))[0];
    assert_says(&words(proposal), &["Member 2 must grow", "in place of 1"]);
    assert_eq!(sized(proposal)["members"][0]["height"], 200.0);

    // C24, short: f_t,0,d = 0.9 · 14.5/1.3 = 10.04, so 100 × (h − 2 · 13) carries 150 kN from h = 175 on.
    let weak = template("splice", &[("loads.0.n.0", "150"), ("members.1.height", "400")]);
    let proposal = &proposals(&weak)[0];
    assert_says(&words(proposal), &["Member 1 must grow", "in place of 160"]);
    assert!(number(&sized(proposal)["members"][0]["height"]) >= 180.0);
}

#[test]
fn clamping_is_offered_where_it_spares_the_timber_from_growing() {
    // An outer layer has 55 kN. With 0.4 · 0.9 · 19.2/1.3 = 5.32 N/mm², 44 mm of it need a net depth of 235 mm.
    let all = proposals(&template("slotted_plates", &[("loads.0.n.0", "220")]));
    assert_eq!((&sized(&all[0])["clamped"], &sized(&all[0])["members"][0]["height"]), (&json!(true), &json!(240.0)));
    assert_says(&words(&all[2]), &["Member 1 must grow"]);
}

#[test]
fn what_no_size_mends_is_named() {
    let short = &proposals(&template("sheathing", &[("fastener.length", "30")]))[0];
    assert_says(&words(short), &["No size passes", "Penetration"]);
    let crushing = &proposals(&template("splice", &[("loads.0.n.0", "9000")]))[0];
    assert_says(&words(crushing), &["No size passes"]);
}

#[test]
fn a_combination_that_has_no_extreme_force_still_governs() {
    // 50 kN for good are worse than 60 kN for a short while or 55 kN in the medium term: k_mod is 0.6, 0.9 and 0.8.
    let row = |duration, n: f64| json!({ "duration": duration, "n": [n] });
    let filler = (0..3000).map(|i| row("short", 1.0 + f64::from(i) / 100.0));
    let decisive = [row("short", 60.0), row("permanent", 50.0), row("medium", 55.0)];
    let of = |loads: Value| sized(&proposals(&with(template("splice", &[]), json!({ "loads": loads })))[0]);
    assert_eq!(of(filler.chain(decisive).collect())["group"], of(json!([row("permanent", 50.0)]))["group"]);
}

#[test]
fn forces_at_a_point_keep_their_distance_from_the_timbers_end() {
    let joint = with(template("slotted_plates", &[]), with(load(60.0, 8.0, 0.0), json!({ "forces_at": [-190, 0] })));
    for sized in proposals(&joint).iter().map(sized) {
        assert_same(number(&sized["forces_at"][0]) + number(&sized["members"][0]["end"]), -5.0);
    }
}

#[test]
fn any_connection_gets_an_answer_and_one_that_passes_never_has_to_grow() {
    let found = std::cell::Cell::new(0);
    for_all(20, random::joints(), |joint| {
        let first = &proposals(&joint)[0];
        found.set(found.get() + usize::from(first.position.is_some()));
        assert!(!passes(&joint) || first.position.is_some() && !words(first).contains("grow"), "{}", words(first));
    });
    assert!(found.get() >= 8, "{}", found.get());
}
