//! One export feeds all members of a node.

use super::*;
use crate::tasks::task;

/// Bars 1 and 2 are the chord, left and right of the node. The tie, the strut and the post start or end there.
/// The chord sags by 2 kNm at the node, and has shear forces of 1 and −1 kN beside it.
const TRUSS: &str = "Member No.;Location x [m];Load combination;N [kN];Vz [kN];My [kNm]
1;0.0;CO1;184.85;1;0
1;2.0;CO1;184.85;1;2
2;0.0;CO1;100;-1;2
2;2.0;CO1;100;-1;0
3;0.0;CO1;70;0;0
3;2.8;CO1;70.5;0;0
4;0.0;CO1;-49;0;0
4;2.8;CO1;-50;0;0
5;0.0;CO1;-16.14;0;0
5;2.0;CO1;-16;0;0
";
const MEMBERS: [&str; 5] = ["3:start", "4:end", "5:start", "2:start", "1:end"];

fn read(table: &str, members: &[&str], takes_residual: bool) -> Outcome {
    import_files(&task("node", &[]), &[("export.csv", table.as_bytes())], |import| {
        if takes_residual {
            import.take_residual();
        }
        members.iter().try_for_each(|id| import.pick_member(id))
    })
}

#[test]
fn all_members_are_fed_and_the_chord_keeps_its_far_bar() {
    let (node, remarks) = read(TRUSS, &MEMBERS, false).unwrap();
    let load = &node["loads"][0];
    assert_eq!(
        (&load["n"], &load["n_beyond"][3], &load["load"]),
        (&json!([70.0, -50.0, -16.14]), &json!(184.85), &Value::Null)
    );
    assert_eq!(["m_beyond", "v_beyond"].map(|it| number(&load[it][3]).abs()), [2.0, 1.0]);
    assert_says(&remarks, &["The node is in balance"]);
    assert!(verdict(&node).is_complete());
}

#[test]
fn a_residual_is_refused_until_it_is_taken_as_a_load() {
    let loaded = TRUSS.replace("-16.14", "-6.14");
    assert_says(&read(&loaded, &MEMBERS, false).unwrap_err(), &["out of balance", "“CO1”", "ΣF_y = 10.00 kN", "12 %"]);
    let (node, _) = read(&loaded, &MEMBERS, true).unwrap();
    assert_near(number(&node["loads"][0]["load"][1]), -10.0, 0.01);
    // The chord then has what its two bars give: 100 − 184.85 kN along it.
    assert_near(traced(&node, "member_4.total", "N_d,B1"), -84_850.0, 1.0);
}

#[test]
fn a_wrong_end_or_a_mirrored_bar_shows_in_the_balance() {
    assert_says(
        &read(TRUSS, &["3:start", "4:end", "5:start", "2:start", "1:end:mirrored"], true).unwrap_err(),
        &["ΣM = 4.00 kNm"],
    );
    assert_says(
        &read(TRUSS, &["3:start", "4:end", "5:start", "1:end", "2:start"], false).unwrap_err(),
        &["out of balance"],
    );
}

#[test]
fn a_member_that_is_left_out_is_not_taken_for_zero() {
    assert_says(&read(TRUSS, &MEMBERS[..2], false).unwrap_err(), &["Choose a member for Post"]);
    let (node, remarks) = read(TRUSS, &MEMBERS[..3], false).unwrap();
    assert_says(&remarks, &["the equilibrium is not tested"]);
    assert_eq!(open_ids(&verdict(&node)), ["member_4.net_1"]);
}

#[test]
fn under_envelopes_each_member_takes_its_own_pairings() {
    let rows = (1..=5).flat_map(|bar| {
        [("Max", 10 * bar, 1), ("Min", -bar, -2)].map(|(bound, n, v)| format!("{bar};0.0;ENV {bound};{n};{v};0\n"))
    });
    let table: String = [TRUSS.lines().next().unwrap().to_owned() + "\n"].into_iter().chain(rows).collect();
    let (node, remarks) = read(&table, &["3", "4", "5", "2", "1"], false).unwrap();
    // The chord's two bars have four pairings each, and the others go beside those.
    let loads = node["loads"].as_array().unwrap();
    let pairings = std::collections::BTreeSet::from_iter(
        loads.iter().map(|it| (number(&it["n"][0]) as i32, number(&it["v"][0]).abs() as i32)),
    );
    assert_eq!((loads.len(), Vec::from_iter(pairings)), (16, vec![(-3, 1), (-3, 2), (30, 1), (30, 2)]));
    assert!(loads.iter().any(|it| it["n"][3] == -2.0 - 10.0) && loads.iter().any(|it| it["n"][3] == 20.0 + 1.0));
    assert_eq!(open_ids(&verdict(&node)), ["cut"]);
    assert_says(&remarks, &["cuts through the plate stay open"]);
    // The next export has combinations again.
    assert_eq!(import(&node, TRUSS, &MEMBERS).unwrap().0["envelope"], Value::Null);
}

#[test]
fn load_cases_are_held_in_balance_too() {
    let cases = TRUSS.replace("Load combination", "Load case").replace("CO1", "G").replace("-16.14", "-6.14");
    let outcome = import_files(&task("node", &[]), &[("export.csv", cases.as_bytes())], |import| {
        import.set_action("G", holzfuge::standards::actions::Action::Permanent, None)?;
        MEMBERS.iter().try_for_each(|id| import.pick_member(id))
    });
    assert_says(&outcome.unwrap_err(), &["out of balance", "“G”"]);
}
