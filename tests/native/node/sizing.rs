//! Proposals for a node.

use super::*;
use holzfuge::project::sizing::{Proposal, proposals, proposals_for};
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;

fn offered(node: &Value) -> Vec<Proposal> {
    proposals(&position(node), &Rules::default())
}

fn first(node: &Value) -> Value {
    let proposal = offered(node).remove(0);
    serde_json::to_value(proposal.position.unwrap_or_else(|| panic!("{}", proposal.finding.plain(Lang::En)))).unwrap()
}

#[test]
fn each_task_is_sized_for_twice_its_forces() {
    let edits: [(_, &[_]); 5] = [
        (
            "node",
            &[
                ("loads.0.n.0", "120"),
                ("loads.0.n.1", "-90"),
                ("members.0.angle", "35"),
                ("members.0.height", "240"),
                ("members.3.height", "320"),
            ],
        ),
        (
            "ridge",
            &[("loads.0.n.0", "-64"), ("loads.0.v.0", "10"), ("members.0.angle", "215"), ("members.1.angle", "325")],
        ),
        ("whole_splice", &[("loads.0.n.0", "200")]),
        ("pinned_base", &[("loads.0.n.0", "-260"), ("loads.1.v.0", "8")]),
        ("fixed_base", &[("loads.0.m.0", "-30")]),
    ];
    for (key, edits) in edits {
        let node = task(key, edits);
        assert!(!verdict(&node).passed(), "{key}");
        let sized = verdict(&first(&node));
        assert!(sized.passed() && sized.utilisation() > 0.6, "{key}: {}", sized.utilisation());
    }
}

#[test]
fn no_row_can_be_shorter_no_group_nearer_and_no_plate_thinner() {
    let sized = first(&task("node", &[("loads.0.n.0", "75"), ("plates.hole", "13")]));
    let fails = |node: Value| !position(&node).evaluate(&Rules::default()).is_ok_and(|it| it.passed());
    let per_row = number(&sized["members"][0]["group"]["per_row"]);
    assert!(fails(with_member(sized.clone(), 0, json!({ "group": { "per_row": per_row as u32 - 1 } }))));
    for k in 0..3 {
        let nearer = super::geometry::centroid(&sized, k).length() - 5.0;
        let node = with_member(sized.clone(), k, json!({ "distance": nearer }));
        assert!(fails(node.clone()) || verdict(&node).reach.scope.iter().any(|it| it.id.ends_with("taper")), "{k}");
    }
    let t = number(&sized["plates"]["thickness"]);
    assert!(t == 6.0 || fails(with(sized, json!({ "plates": { "thickness": t - 2.0 } }))));
}

#[test]
fn the_lightest_plate_comes_first_and_a_target_is_kept() {
    let mass = |it: &Proposal| it.title.plain(Lang::En).rsplit(' ').nth(1).unwrap().parse::<f64>().unwrap();
    let all = offered(&task("node", &[]));
    assert!(all.len() == 3 && all.is_sorted_by_key(mass));
    for proposal in proposals_for(&position(&task("node", &[])), &Rules::default(), 0.7) {
        assert!(proposal.position.unwrap().evaluate(&Rules::default()).unwrap().utilisation() <= 0.7);
    }
}

#[test]
fn a_timber_that_is_too_small_grows_and_a_hopeless_one_is_named() {
    let summary = offered(&task("node", &[("loads.0.n.0", "190"), ("loads.0.n.1", "-170")]))[0].summary.plain(Lang::En);
    assert_says(&summary, &["in place of 160"]);
    let hopeless = offered(&task("node", &[("loads.0.n_beyond.3", "9000")])).remove(0);
    assert!(hopeless.position.is_none());
    assert_says(&hopeless.finding.plain(Lang::En), &["Chord: net section"]);
}

#[test]
fn what_is_found_for_a_random_node_passes() {
    let found = std::cell::Cell::new(0);
    for_all(25, random::nodes(), |node| {
        let all = offered(&node);
        assert!(all.len() == 1 || all.iter().all(|it| it.position.is_some()), "{:?}", all[0].finding.plain(Lang::En));
        found.set(found.get() + usize::from(all[0].position.is_some()));
    });
    assert!(found.get() >= 20, "{}", found.get());
}
