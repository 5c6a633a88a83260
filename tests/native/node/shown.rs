//! The elevation and the workshop sheet of a node.

use super::*;
use crate::drawings::assert_legible;
use crate::workshop::drawing;
use holzfuge::drawing::Fit;
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;

fn lettering(node: &Value, id: &str, width: f64) -> String {
    let verdict = verdict(node);
    let sketch = &position(node).joint.sketches(&Rules::default(), &verdict, verdict.check(id))[0];
    let layout = sketch.layout(width, 340.0, Fit::Fill, Lang::En.into(), "");
    assert_legible(&layout);
    assert_eq!(layout.left_out(), 0, "{id} at {width} px");
    layout.lettering().into_iter().map(|it| it.0 + "|").collect()
}

#[test]
fn five_members_stay_readable_under_every_check() {
    let node = task("node", &[("members.add", ""), ("members.0.name", "Hanger"), ("loads.0.n.0", "8")]);
    for (check, width) in verdict(&node).checks.iter().flat_map(|check| [345.0, 560.0].map(|width| (check, width))) {
        assert_says(
            &lettering(&node, &check.id, width),
            &["Hanger|", "Tie|", "Strut|", "Post|", "Chord|", "3 × 60|", "2 × 50|"],
        );
    }
}

#[test]
fn the_fasteners_stay_in_the_drawing_under_every_check() {
    let node = task("node", &[("fire.class", "R30")]);
    let verdict = verdict(&node);
    let drawn = |check| {
        let sketch = &position(&node).joint.sketches(&Rules::default(), &verdict, check)[0];
        sketch.layout(560.0, 340.0, Fit::Fill, Lang::En.into(), "").fasteners().len()
    };
    assert!(drawn(None) > 0);
    for check in &verdict.checks {
        assert_eq!(drawn(Some(check)), drawn(None), "{}", check.id);
    }
}

#[test]
fn the_open_check_shows_its_failure() {
    let node = with(splice(json!({ "n": [100] })), rectangle(700.0, 200.0));
    for (id, mark) in [
        ("member_1.whitmore", "bw = 200|"),
        ("member_2.block_1", "tears out|"),
        ("member_1.net_1", "hnet = 204|"),
        ("cut", "|lS = "),
    ] {
        assert_says(&lettering(&node, id, 560.0), &[mark]);
    }
}

#[test]
fn the_workshop_sheet_has_every_part() {
    let list = |key: &str| {
        Vec::from_iter(position(&task(key, &[])).workshop().unwrap().list.iter().map(|it| it.plain(Lang::En)))
            .join("\n")
    };
    assert_says(
        &list("node"),
        &[
            "1 timber 160 × 160, GL24h, 1 slot, 8 holes Ø 12, cut at 45° / 45° (Tie)",
            "30 holes Ø 13",
            "30 dowels Ø 12 × 160",
        ],
    );
    assert_says(&list("fixed_base"), &["1 plate 15 × 527.5 × 440", "1 base plate 30 × 200 × 440, S235, fillets a = 5"]);
    assert_eq!(["node", "fixed_base"].map(|key| drawing(&task(key, &[])).contours.len()), [1, 2]);
    assert_eq!(drawing(&task("node", &[])).circles.len(), 2 * 30);
}
