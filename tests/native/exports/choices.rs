//! The user's word on a table: columns, load cases, durations, several files, encodings.

use super::*;
use holzfuge::loads::Treatment;
use holzfuge::standards::actions::Action;

fn rfem(rows: &str) -> Vec<u8> {
    format!("Member;Node;Location;Forces [kN];\nNo.;No.;x [m];N;Vz\n{rows}").into_bytes()
}

#[test]
fn a_force_without_a_place_stops_the_import_above_two_percent() {
    let table = |v: f64| format!("Stab;Lastfall;N [kN];Vz [kN]\n4;A;100;0\n4;B;1;{v}\n5;A;1;900");
    assert_says(&import(&joint("splice"), &table(2.0), &["4"]).unwrap().1, &["Not taken over", "Vz"]);
    assert_says(&import(&joint("splice"), &table(-2.1), &["4"]).unwrap_err(), &["Row 3, column D", "2.10"]);
    for (table, size) in
        [("Name;F;V\nA;10;5", "5.00"), ("Name;F [kN];Querzug [N]\nA;10;5000", "5.00"), ("Name;F;Mz\nA;10;1", "1.00")]
    {
        assert_says(&import(&joint("splice"), table, &[]).expect_err(table), &["no place for", size]);
    }
    let (read, remarks) = import(&joint("step"), "Stab;Lastfall;N;My [kNm]\n4;A;-20;3", &[]).unwrap();
    assert_eq!(column(&read, "m"), json!([0.0]));
    assert_says(&remarks, &["Warning", "3.00", "My"]);
}

#[test]
fn columns_are_assigned_and_ignored_by_heading_or_letter() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("table.csv");
    std::fs::write(&path, "Fall;Druckkr.;Zähler\nA;10;7").unwrap();
    let loads = format!("--duration short --loads {}", path.display());
    assert_refused(&format!("step.json {loads}"), &["“Druckkr.”", "--column"]);
    assert_strut(&format!("{loads} --column druckkr=strut --ignore C"), 10.0);
    assert_strut(&format!("{loads} --column B=strut:kip --ignore Zähler"), 44.482216);
    assert_refused(&format!("step.json {loads} --ignore Vq"), &["No column is called “Vq”", "Fall, Druckkr."]);
    assert_refused(&format!("step.json {loads} --column B=total"), &["No column can become “total”", "strut"]);
    for column in ["V_z", "vz", "M_T", "G"] {
        assert_strut(&format!("--loads rfem6.csv --duration short --ignore {column}"), 41.2);
    }
    let swapped = "splice.json --duration short --loads shear-on-a-splice.csv --column Vz=total";
    assert_says(&check(swapped).2, &["Not taken over: column C “N [kN]”"]);
}

#[test]
fn plain_headings_find_the_columns_of_a_connection() {
    let read = import(&case("Timber splice", json!({})), "Name;N;V;M\nA;30;-2;1,5", &[]).unwrap().0;
    assert_eq!(read["loads"], json!([{ "name": "A", "duration": "short", "n": [30.0], "v": [-2.0], "m": [1.5] }]));
}

#[test]
fn one_file_for_each_load_case_gives_load_cases() {
    let (dead, wind) = (rfem("4;7;0;-20;0\n;9;2;-19;0"), rfem("4;7;0;3;0\n;9;2;3;0"));
    let files = [("LC1_members_internal_forces.csv", &dead[..]), ("LC2_members_internal_forces.csv", &wind[..])];
    let with_end = |member: &'static str| {
        import_files(&joint("step"), &files, |import| {
            import.set_action("LC1", Action::Permanent, None)?;
            import.set_action("lc2", Action::Wind, Some("sides"))?;
            import.pick_member(member)
        })
    };
    let read = with_end("4:end").unwrap().0;
    let cases = read["load_cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["name"], it["action"], it["group"], it["strut"]]));
    assert_eq!(cases.collect::<Value>(), json!([["LC1", "permanent", null, 19.0], ["LC2", "wind", "sides", -3.0]]));
    assert_eq!(read["loads"], json!([]));
    // The start has the most compression and the end the least, so neither stands for the other.
    assert_says(&with_end("4").unwrap_err(), &["Choose the member's end"]);

    let (read, remarks) =
        import_files(&joint("step"), &files[..1], |it| it.set_action("*", Action::Permanent, None)).unwrap();
    assert_eq!(read["load_cases"][0]["strut"], 20.0);
    assert_says(&remarks, &["largest forces (x = 0)"]);
}

#[test]
fn load_cases_are_factored_or_left_out_on_request() {
    assert_says(&assert_strut("--loads load-cases.csv --duration short --factored", 25.0), &["on your word: G, Snow"]);
    let mixed = b"Frame,Station,OutputCase,CaseType,P\n3,0,K1,Combination,-40\n3,0,DEAD,LinStatic,-20";
    let (read, remarks) = import_files(&joint("step"), &[("a.csv", mixed)], |import| {
        import.treat_load_cases(Treatment::Omitted);
        Ok(())
    })
    .unwrap();
    assert_eq!(column(&read, "strut"), json!([40.0]));
    assert_says(&remarks, &["Load cases left out: DEAD"]);
    assert_refused("step.json --loads saf.csv --member S1 --action K1=snow", &["“K1” is a combination"]);
    assert_refused("step.json --loads load-cases.csv --action Sno=snow", &["is called “Sno”", "G, Snow"]);
}

#[test]
fn replacing_the_loads_replaces_the_load_cases_and_says_so() {
    let with_cases =
        with(joint("step"), json!({ "load_cases": [{ "name": "g", "action": "permanent", "strut": 99 }] }));
    let (read, remarks) = import(&with_cases, "Name;Strebe\nA;5", &[]).unwrap();
    assert_eq!(read["load_cases"], Value::Null);
    assert_says(&remarks, &["load cases are dropped: g"]);
}

#[test]
fn durations_go_by_name() {
    let table = b"Beam\tL/C\tDist m\tFx kN\n6\t1 G\t0\t1\n6\t2 G+S\t0\t2\n6\t3 G+S+W\t0\t3";
    let with = |names: &[(&str, Duration)]| {
        import_files(&joint("step"), &[("a.tsv", table)], |import| {
            import.duration = None;
            names.iter().try_for_each(|(name, duration)| import.set_duration(name, *duration))
        })
    };
    let names = [("g", Duration::Permanent), ("*+S*", Duration::Medium), ("3", Duration::Instantaneous)];
    assert_eq!(column(&with(&names).unwrap().0, "duration"), json!(["permanent", "medium", "instantaneous"]));
    assert_says(&with(&names[..1]).unwrap_err(), &["missing for: 2 G+S, 3 G+S+W"]);
    let fem = "--loads fem-design.tsv --member B.1.1 --duration short";
    // k_mod is 0.6 for a permanent load and 0.9 for a short one.
    assert_strut(&format!("{fem} --duration K1=permanent"), 27.4 * 0.9 / 0.6);
    assert_refused(&format!("step.json {fem} --duration K3=permanent"), &["is called “K3”"]);
}

#[test]
fn several_files_are_one_table_whose_faults_name_their_file() {
    let both = |second: &[u8]| {
        import_files(&joint("step"), &[("CO1.csv", &rfem("4;7;0;-20;0")), ("Halle LK 2.csv", second)], |_| Ok(()))
    };
    let read = both(&rfem("4;7;0;-30;0")).unwrap().0;
    assert_eq!((column(&read, "name"), column(&read, "strut")), (json!(["CO1", "LK2"]), json!([20.0, 30.0])));
    assert_says(&both(&rfem("4;7;0;x;0")).unwrap_err(), &["Row 3 of “Halle LK 2.csv”, column D"]);
    assert_says(&both(&rfem(";7;0;-30;0")).unwrap_err(), &["member is missing"]);
    assert_says(&both(&bytes("robot.csv")).unwrap_err(), &["Halle LK 2.csv", "same program"]);
    let own = |second: &[u8]| import_files(&joint("step"), &[("a", b"Name;Strebe\nA;5"), ("b", second)], |_| Ok(()));
    assert_eq!(column(&own(b"strut,name\n7.5,B").unwrap().0, "strut"), json!([5.0, 7.5]));
    assert_says(&own(b"Forces in N\nName;Strebe\nB;5000").unwrap_err(), &["different units"]);
    assert_strut("--loads rfem6-markers.csv --loads rfem6.csv --duration short", 41.2);
}

#[test]
fn a_doubtful_encoding_is_remarked_on_and_can_be_chosen() {
    let directory = tempfile::tempdir().unwrap();
    let run = |name: &[u8], flags: &str| {
        let path = directory.path().join("table.csv");
        std::fs::write(&path, [b"Name;Strebe\n", name, b";5"].concat()).unwrap();
        check(&format!("step.json --duration short --loads {}{flags}", path.display()))
    };
    for (name, encoding, meant) in
        [(&b"\xd1\xed\xe5\xe3"[..], "windows-1251", "Снег"), (b"\x8cnieg \xb3", "Windows-1250", "Śnieg ł")]
    {
        assert_says(&run(name, "").2, &["encoding is doubtful", "Windows-1252", "--encoding"]);
        let (_, output, remarks) = run(name, &format!(" --encoding {encoding}"));
        assert_says(&output, &[meant]);
        assert!(!remarks.contains("doubtful"));
    }
    assert!(!run(b"B\xf6e", "").2.contains("doubtful"));
    assert_says(&run(b"B\xf6e", " --encoding utf-8").2, &["doubtful"]);
}

#[test]
fn what_a_load_case_has_no_place_for_is_not_dropped_in_silence() {
    let as_cases =
        |table: &[u8]| import_files(&joint("step"), &[("a", table)], |it| it.set_action("g", Action::Permanent, None));
    assert_says(&as_cases(b"Name;Strebe;k_mod\ng;5;0,5").unwrap_err(), &["no place for column C"]);
    assert_says(&as_cases(b"Name;Strebe\ng;5").unwrap().1, &["does not apply to load cases"]);
}
