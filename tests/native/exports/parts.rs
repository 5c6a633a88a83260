//! Several members for one joint, their signs, and the choice that is kept for the next export.

use super::*;
use holzfuge::project::file;
use holzfuge::standards::actions::Action;
use holzfuge::standards::annex::Annex;

const TRUSS: &str = "Member No.;Node No.;Location x [m];N;Vz;My;Loading\n\
    1;1;0;-30;0;0;CO1\n1;2;3;-29;0;0;CO1\n2;1;0;23;4;-1;CO1\n2;3;5;23;-6;0;CO1\n\
    2;1;0;38;7;-2;CO2\n2;3;5;38;-9;0;CO2\n1;1;0;-50;0;0;CO2\n1;2;3;-49;0;0;CO2";

fn on_the_right() -> Value {
    with(joint("step"), json!({ "forces_at": "right" }))
}

#[test]
fn strut_and_sill_come_from_one_table_case_by_case() {
    let read = import(&on_the_right(), TRUSS, &["1:start", "sill=2:start"]).unwrap().0;
    assert_eq!(column(&read, "name"), json!(["CO1", "CO2"]));
    assert_eq!(crate::load_tables::forces(&read), [[30.0, 23.0, -1.0, 4.0], [50.0, 38.0, -2.0, 7.0]]);

    let read = import(&on_the_right(), TRUSS, &["1", "2"]).unwrap().0;
    assert_eq!(column(&read, "strut"), json!([30.0, 30.0, 29.0, 29.0, 50.0, 50.0, 49.0, 49.0]));
    assert_eq!(read["loads"][1]["name"], "CO1 (x = 0; x = 5)");

    let lacking = TRUSS.replace("38;7;-2;CO2", "38;7;-2;CO3");
    assert_says(
        &import(&on_the_right(), &lacking, &["1:start", "2:start"]).unwrap_err(),
        &["“2” has no row for “CO2”"],
    );
    assert_says(&import(&on_the_right(), TRUSS, &["tie=2"]).unwrap_err(), &["Its parts: strut, sill"]);
    let robot =
        import(&on_the_right(), std::str::from_utf8(&bytes("robot.csv")).unwrap(), &["2:start", "9"]).unwrap().0;
    assert_eq!([&robot["loads"][0]["strut"], &robot["loads"][0]["n"]], [46.8, 75.0]);
}

/// A cantilever of 2 m, with 5 kN down and 8 kN of tension at its tip. It pulls the joint down and turns it towards itself.
#[test]
fn a_cantilever_acts_on_its_connection_alike_in_every_program() {
    let outwards = [
        "Member No.;Location x [m];N;Vz;My\n1;0;8;5;-10\n1;2;8;5;0",
        "Frame,Station,OutputCase,P,V2,M3\n1,0,A,8,-5,-10\n1,2,A,8,-5,0",
        "Bar/Node/Case;FX (kN);FZ (kN);MY (kNm)\n1/ 1/ 1 (C);-8;5;-10\n1/ 2/ 1 (C);-8;5;0",
        "Beam;L/C;Node;Fx kN;Fy kN;Mz kNm\n1;1;1;-8;5;10\n;;2;8;-5;0",
    ];
    let inwards = [
        "Member No.;Location x [m];N;Vz;My\n1;0;8;-5;0\n1;2;8;-5;-10",
        "Beam;L/C;Node;Fx kN;Fy kN;Mz kNm\n1;1;2;-8;-5;0\n;;1;8;5;-10",
    ];
    let forces = |angle: u32, table: &str, member: &str| {
        let mut joint = case("Timber splice", json!({}));
        (joint["members"][0]["angle"], joint["members"][1]["angle"]) = (angle.into(), (180 - angle).into());
        let read = import(&joint, table, &[member]).unwrap().0;
        ["n", "v", "m"].map(|key| number(&read["loads"][0][key][0]))
    };
    for (tables, member) in [(&outwards[..], "1:start"), (&inwards, "1:end")] {
        for table in tables {
            assert_eq!(forces(0, table, member), [8.0, -5.0, -10.0], "{table}");
            assert_eq!(forces(180, table, member), [8.0, 5.0, 10.0], "{table}");
        }
    }
    assert_eq!(forces(0, outwards[0], "1:start:mirrored"), [8.0, 5.0, 10.0]);
}

#[test]
fn each_member_of_a_connection_needs_its_own_bar() {
    let mut node = case("Timber splice", json!({}));
    let third = json!({ "material": "C24", "angle": 90, "height": 200, "end": 144 });
    node["members"].as_array_mut().unwrap().insert(1, third);
    node["layers"] = crate::connection::layers(&[(3, 36.0), (1, 48.0), (2, 36.0)]);
    node["loads"] = json!([]);
    assert_says(&import(&node, TRUSS, &["1:start"]).unwrap_err(), &["Choose a member for Member 2"]);
    let read = import(&node, TRUSS, &["2=1:start", "1=2:start"]).unwrap().0;
    assert_eq!(column(&read, "n"), json!([[23.0, -30.0], [38.0, -50.0]]));
    assert_eq!(column(&read, "v"), json!([[-4.0, 0.0], [-7.0, 0.0]]));
    let twisted = TRUSS.replace("Vz", "Vy");
    assert_says(&import(&node, &twisted, &["1", "2"]).unwrap_err(), &["“Vy”", "no place for 9.00"]);
}

fn again(saved: &Value, table: &str) -> Import {
    let mut import = Import::from_file(table.as_bytes(), &position(saved)).unwrap();
    import.recall();
    import
}

#[test]
fn the_next_export_is_taken_as_the_last_one_and_its_changes_are_listed() {
    let saved = import(&on_the_right(), TRUSS, &["1:start", "sill=2:start"]).unwrap().0;
    let reopened = file::read(file::write(&project(&saved)).as_bytes()).unwrap();
    assert_eq!(*reopened.positions[0], position(&saved));

    let next = again(&saved, &TRUSS.replace("-50", "-55")).read().unwrap();
    assert_says(&lines(&next.remarks), &["those of the last import"]);
    let changes = next.changes(&position(&saved), Annex::De).unwrap();
    assert_eq!(changes.rows.len(), 1);
    assert_says(&lines(&changes.rows[0].cells), &["max Strut", "50.00", "55.00", "CO2"]);
    assert!(again(&saved, TRUSS).read().unwrap().changes(&position(&saved), Annex::De).is_none());

    let other = again(&saved, &TRUSS.replace("Loading", "Load case")).read();
    assert_says(&lines(&other.err().unwrap()), &["several members"]);
}

#[test]
fn load_cases_come_again_with_what_the_position_says_of_them() {
    let table = String::from_utf8(bytes("load-cases.csv")).unwrap();
    let mut saved =
        import_files(&joint("step"), &[("a", table.as_bytes())], |it| it.set_action("*", Action::Permanent, None))
            .unwrap()
            .0;
    merge(&mut saved["load_cases"][1], json!({ "action": "snow", "group": "roof", "psi_0": 0.7 }));
    let next = serde_json::to_value(again(&saved, &table.replace("-25", "-26")).read().unwrap().position).unwrap();
    assert_eq!(next["load_cases"][1], with(saved["load_cases"][1].clone(), json!({ "strut": 26.0 })));
    let with_wind = again(&saved, &format!("{table}S1,Load case,Wind,-1,0")).read();
    assert_says(&lines(&with_wind.err().unwrap()), &["no design values: Wind."]);
}
