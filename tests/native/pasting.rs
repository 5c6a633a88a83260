//! Pasted cells land where the focus is, and none of them moves up or to the left.

use crate::load_tables::{finish, forces, lines, step};
use crate::support::*;
use holzfuge::project::import::{Import, is_several_cells};
use serde_json::{Value, json};

fn paste(text: &str, path: &str) -> Result<Value, String> {
    finish(Import::from_paste(text, &step(), path), &[])
}

fn column(position: &Value, key: &str) -> Value {
    position["loads"].as_array().unwrap().iter().map(|load| load[key].clone()).collect()
}

#[test]
fn a_column_pasted_beside_the_forces_changes_no_force() {
    let before = serde_json::to_value(step()).unwrap();
    for (text, key, expected) in [
        ("0.55\n0.75\n0.85", "k_mod", json!([0.55, 0.75, 0.85])),
        ("0,55\r\n\r\n0,85\r\n", "k_mod", json!([0.55, null, 0.85])),
        ("kurz\nlang\nmittel", "duration", json!(["short", "long", "medium"])),
        ("kurz\t0,55\nlang\t0,75\nmittel\t0,85", "duration", json!(["short", "long", "medium"])),
        ("1\n0\n1", "accidental", json!([true, null, true])),
        ("ja\nnein\nja", "enabled", json!([null, false, null])),
        ("101\n102\n103", "name", json!(["101", "102", "103"])),
        ("Wind\nSchnee\nName", "name", json!(["Wind", "Schnee", "Name"])),
    ] {
        let after = paste(text, &format!("loads.0.{key}")).unwrap();
        assert_eq!((column(&after, key), forces(&after)), (expected, forces(&before)), "{text}");
    }
    let after = paste("0.6\n0.8\n0.9", "loads.0.k_mod").unwrap();
    let read = position(&after);
    let k_mod = |row| read.joint.k_mod(read.joint.loads().unwrap().case(row).unwrap().situation());
    assert_eq!(([0, 1, 2].map(k_mod), forces(&after)), ([0.6, 0.8, 0.9].map(Some), forces(&before)));
}

#[test]
fn what_does_not_fit_its_place_is_refused() {
    for (text, path, words) in [
        ("20\n\n45", "loads.0.strut", &["Row 2, column A", "empty"][..]),
        ("\n45", "loads.0.strut", &["Row 1, column A", "empty"]),
        ("20\t1\r\n\t\r\n45\t2\r\n", "loads.0.strut", &["Row 2", "empty"]),
        ("20\n# none\n45", "loads.0.strut", &["Row 2", "not a number"]),
        ("10\t\t30", "loads.0.strut", &["column B", "empty"]),
        ("\t45", "loads.0.n", &["column A", "empty"]),
        ("\t45", "loads.0.v", &["Without a header"]),
        ("\t\t45", "loads.1.name", &["column B", "empty"]),
        ("300\t10\t20\t90", "loads.0.name", &["Without a header"]),
        ("20\n45", "loads.0.k_mod", &["Row 1", "between 0.1 and 1.1"]),
        ("0.6\nnone\n0.9", "loads.0.k_mod", &["Row 2", "not a number"]),
        ("0.6\t0\t45", "loads.0.k_mod", &["column C", "Without a header"]),
        ("0.6\n0.8", "loads.2.k_mod", &["Row 2", "Forces are missing"]),
        ("20\n45", "loads.0.duration", &["“20” is unknown"]),
        ("20\n45", "loads.0.accidental", &["neither yes nor no"]),
    ] {
        assert!(is_several_cells(text));
        assert_says(&paste(text, path).expect_err(text), words);
    }
    assert!(!is_several_cells("45\r\n"));
}

#[test]
fn a_blank_under_a_header_moves_nothing_up_either() {
    let overwriting =
        finish(Import::from_paste("Strut\n20\n\n45", &step(), "loads.0.strut"), &[("placement", "overwrite")]);
    assert_says(&overwriting.unwrap_err(), &["Row 3", "empty"]);
}

#[test]
fn a_k_mod_behind_the_duration_is_no_force() {
    let after = paste("A\t300\tkurz\t0,75", "loads.0.name").unwrap();
    assert_eq!((forces(&after), column(&after, "k_mod")), (vec![[300.0, 0.0, 0.0, 0.0]], json!([0.75])));
}

#[test]
fn the_preview_says_what_a_paste_drops() {
    let own = position(&paste("0.55\n0.75", "loads.0.k_mod").unwrap());
    let remarks = |text, path| lines(&Import::from_paste(text, &own, path).unwrap().read().unwrap().remarks);
    assert_says(&remarks("A\t1\t2\t3\t4\tkurz", "loads.0.name"), &["All present combinations are dropped: 3"]);
    assert_says(&remarks("\n0.85", "loads.0.k_mod"), &["Rows that lose their own k_mod: 1"]);
}
