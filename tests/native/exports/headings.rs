//! What a column's name and unit make of it.

use super::*;

/// The utilisation that the command line gives.
#[track_caller]
pub fn governing(arguments: &str) -> f64 {
    let (status, output, remarks) = check(&format!("{arguments} --duration short"));
    assert!(status < 2, "{arguments}: {remarks}");
    number(&serde_json::from_str::<Value>(&output).unwrap()["positions"][0]["utilisation"])
}

#[test]
fn a_length_is_never_a_force() {
    // Model-computed, by a second implementation.
    assert_near(governing("plate.json --loads station-x_m.csv --member 4:end"), 0.28, 0.005);
    let robot = import_files(&joint("plate"), &[("a", &bytes("robot-sections.csv"))], |_| Ok(())).unwrap().0;
    assert_eq!(["n", "v"].map(|key| number(&robot["loads"][0][key][0])), [15.0, -2.0]);
    for title in ["x_m", "x m", "Stelle_m", "L_m", "h_m", "V [cm]", "M (m)", "Vz in mm"] {
        let read = import(&joint("plate"), &format!("Name;{title};N\na;4,5;20"), &[]).expect(title).0;
        assert_eq!(read["loads"], json!([{ "name": "a", "duration": "short", "n": [20.0] }]), "{title}");
    }
    let below = import(&joint("step"), "Name;Strebe;V\n;[kN];[cm]\na;20;7", &[]).unwrap().0;
    assert_eq!(column(&below, "v"), json!([0.0]));
    assert_eq!(column(&import(&joint("step"), "N°;Strebe\n7;20", &[]).unwrap().0, "n"), json!([0.0]));
}

#[test]
fn a_force_under_another_name_is_asked_about() {
    for title in ["H [kN]", "T [kN]", "Last [kN]", "Pos [kNm]", "V_N"] {
        let refusal = import(&joint("step"), &format!("Name;Strebe [kN];{title}\na;20;9"), &[]).expect_err(title);
        assert_says(&refusal, &["column C", "unknown"]);
    }
}

#[test]
fn a_column_without_a_unit_is_asked_about_beside_an_unusual_one() {
    for other in ["V [kip]", "V [N]", "M [kNcm]", "Station [ft]"] {
        let table = format!("Name;Strebe;{other}\na;2;0");
        assert_says(&import(&joint("step"), &table, &[]).expect_err(other), &["column B", "Choose the unit", other]);
        let told = import_files(&joint("step"), &[("a", table.as_bytes())], |it| it.assign("B", "strut:MN"));
        assert_eq!(column(&told.unwrap().0, "strut"), json!([2000.0]));
    }
    let usual = import(&joint("step"), "Name;Strebe;M [kNm];b [cm]\na;2;0;16", &[]).unwrap().0;
    assert_eq!(column(&usual, "strut"), json!([2.0]));
}

#[test]
fn a_row_of_units_does_not_overrule_a_heading() {
    let read = |unit: &str| import(&joint("step"), &format!("Name;Strebe [MN];V [kN]\n;{unit};[kN]\na;2;0"), &[]);
    for unit in ["-", "[-]", "MN"] {
        assert_eq!(column(&read(unit).unwrap().0, "strut"), json!([2000.0]), "{unit}");
    }
    assert_says(&read("[kN]").unwrap_err(), &["column B", "“MN / kN”"]);
}

#[test]
fn the_struts_symbol_is_known_in_each_spelling() {
    for title in ["S", "Sd", "S_d", "SEd", "S,Ed [kN]", "Sd in kN"] {
        let read = import(&joint("step"), &format!("Name;{title}\na;20"), &[]).expect(title).0;
        assert_eq!(column(&read, "strut"), json!([20.0]), "{title}");
    }
}

#[test]
fn all_unknown_columns_are_named_at_once() {
    let refusal = import(&joint("step"), "Name;Druckkr.;Querkr.;Biegung\na;20;1;2", &[]).unwrap_err();
    assert_says(&refusal, &["“Druckkr.”", "“Querkr.”", "“Biegung”"]);
}
