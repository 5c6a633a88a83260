//! Each program's layout: its signs, units, members, stations and kinds of case.

use super::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};

const SAMPLES: [(&str, &str, f64, &str); 13] = [
    ("rfem6.csv", "4", 41.2, "Dlubal"),
    ("rfem6-by-section.csv", "4", 41.2, "Dlubal"),
    ("rfem6-markers.csv", "4", 41.2, "Dlubal"),
    ("rfem6-line-break.csv", "4", 33.0, "Dlubal"),
    ("fem-design.tsv", "B.1.1", 35.5, "FEM-Design"),
    ("saf.csv", "S1", 36.5, "SAF"),
    ("saf.xlsx", "S1", 36.5, "SAF"),
    ("sap2000.csv", "3", 44.5, "SAP2000"),
    ("sap2000.xls", "3", 44.5, "SAP2000"),
    ("sap2000.ods", "3", 44.5, "SAP2000"),
    ("etabs.csv", "21", 29.5, "ETABS"),
    ("staad.tsv", "6", 38.25, "STAAD"),
    ("robot.csv", "2", 46.8, "Robot, in which compression is positive"),
];

#[test]
fn every_sample_gives_its_strut_force_and_names_its_program() {
    for (file, member, strut, program) in SAMPLES {
        let remarks = assert_strut(&format!("--loads {file} --duration short --member {member}"), strut);
        assert_says(&remarks, &[&format!("an export of {program}")]);
    }
    assert_strut("--loads rfem6.csv --duration short", 41.2);
    assert_strut(
        "--loads load-cases.csv --member S1 --action G=permanent --action Snow=snow",
        1.35 * 20.0 + 1.5 * 25.0,
    );
    assert_strut("--loads two-blocks.csv", 52.0);
    assert_says(&check("step.json --loads fem-design.tsv --duration short --member B.1.1").1, &["\"load\": \"K2\""]);
}

#[test]
fn the_samples_that_must_not_load_are_refused() {
    for (arguments, words) in [
        ("rfem6-line-break.csv", &["several members (4, 5)", "--member"][..]),
        ("rfem6.csv --member Total", &["no row for the member “Total”"]),
        ("rfem6.csv --member Extremes", &["no row for the member"]),
        ("etabs.csv --member B2", &["“B2” names several members (21, 35)"]),
        ("robot.csv --member 9", &["tension"]),
        ("robot-tie.csv --member 9", &["in tension", "Robot, in which compression is positive"]),
        ("load-cases.csv --member S1", &["not factored", "G, Snow", "--action", "--factored"]),
        ("load-cases.csv --action G=permanent", &["no design values: Snow."]),
    ] {
        assert_refused(&format!("step.json --duration short --loads {arguments}"), words);
    }
    let splice = "splice.json --duration short --member 4 --loads shear-on-a-splice.csv";
    assert_refused(splice, &["“Vz [kN]”", "no place for 150.00", "--ignore"]);
    let (status, _, remarks) = check(&format!("{splice} --ignore Vz"));
    assert_eq!(status, 0);
    assert_says(&remarks, &["Not taken over", "Vz"]);
}

#[test]
fn the_layouts_are_read_in_either_language_and_with_either_decimal_mark() {
    for (table, member) in [
        ("Member;Node;Location;;;Forces [N];\nNo.;No.;x [m];;N;Vy;Vz\n4;7;0,000;;-12500,0;0,0;1,0", "4"),
        ("\"Member\nNo.\",\"Node\nNo.\",\"Location\nx [m]\",,Forces [kN],,\n,,,,N,Vy,Vz\n4,7,0.000,,-12.500,0,0", "4"),
        ("Stab Nr.;Knoten Nr.;Stelle x [m];N [kN];Vz [kN];Stabkommentar\n4;7;0,000;-12,500;0,000;Strebe", "4"),
        (
            "Stäbe, Schnittgrößen, GZT - Lastkomb.: A\nID;x;N;Ty';Tz'\n[-];[m];[kN];[kN];[kN]\nB.1;0,000;-12,500;0;0",
            "B.1",
        ),
        (
            "Bars, Internal forces, Ultimate - Load comb.: A\nID,x,N,Ty',Tz'\n[-],[m],[kN],[kN],[kN]\nB.1,0,-12.5,0,0",
            "B.1",
        ),
        ("Frame;Station;OutputCase;CaseType;P;V2\nText;mm;Text;Text;N;N\n3;0;A;Combination;-12500;0,5", "3"),
        ("Story,Brace,Output Case,Station,P\n,,,m,kN\nRoof,D1,A,0,-12.5\nFloor,D1,A,0,-99", "Roof/D1"),
        ("Story,Column,UniqueName,Output Case,Station,P\n,,,,m,kN\nRoof,C1,8,A,0,-12.5\nRoof,C2,9,A,0,-99", "C1"),
        ("Stab/Knoten/Lastfall\tFX (daN)\tFZ (daN)\n2/ 3/ 5 (K)\t1250,00>>\t0,0", "2"),
        ("Member/Point (m)/Case,FX (kN),FZ (kN)\n2/ origin (3)/ ULS/7,12.50,0", "2"),
        ("Frame,Station,OutputCase,P\nText,m,Text,N\n3.0,0,A,-12500\n30.0,0,A,-1", "3"),
        ("Member,Result for,Section at [m],N [kN]\n,,m,-\nS1\0,Load combination,0,-12.5", "S1"),
        ("Beam;L/C;Dist m;Fx kN;Fy kN\n6;1 A;0,000;12,5;0\n;;0,000;12,5;0", "6"),
        (
            "Result on;Member;Member Rib;Result for;Load combination;N [kN]\nOn beam;S1;;Load combination;A;-12,5\nOn rib;;R1;Load combination;A;-99",
            "S1",
        ),
        (
            "Member;Element;Storey;Index;Station;Length [m];Case;N\n4;41;Roof;1;0;2,5;A;-12,5\n4;42;Floor;1;0;2,5;A;-99",
            "Roof/4",
        ),
    ] {
        let read = import(&joint("step"), table, &[member]).unwrap_or_else(|faults| panic!("{table}\n{faults}"));
        assert_eq!(column(&read.0, "strut"), json!([12.5]), "{table}");
    }
}

#[test]
fn kips_become_kilonewtons() {
    // 1 kip = 4.448222 kN and 1 kip·ft = 1.355818 kNm (NIST SP 811, appendix B).
    let staad = "Beam\tL/C\tNode\tFx kip\tFy kip\tMz kip-in\n6\t1 A\t3\t1.000\t0\t0\n\t\t5\t-0.500\t0\t0";
    assert_eq!(struts(staad, "6"), json!([4.448222, 2.224111]));
    let sap = "Frame,Station,OutputCase,P,V2,M3\nText,ft,Text,Kip,Kip,Kip-ft\n3,0,A,0,0,1";
    assert_eq!(column(&import(&case("Timber splice", json!({})), sap, &[]).unwrap().0, "m"), json!([[1.355818]]));
}

#[test]
fn end_forces_need_both_ends() {
    let by_node = "Beam\tNode\tL/C\tFx kN\n6\t3\t1 A\t10\n\t\t2 B\t20\n\t5\t1 A\t-9\n\t\t2 B\t-19";
    assert_eq!((struts(by_node, "6:start"), struts(by_node, "6:end")), (json!([10.0, 20.0]), json!([9.0, 19.0])));
    let refusal = |table| import(&joint("step"), table, &[]).unwrap_err();
    assert_says(&refusal("Beam\tL/C\tNode\tFx kN\n6\t1 A\t5\t37"), &["which end", "Export both ends"]);
    assert_says(&refusal("Beam\tL/C\tNode\tFx kN\n6\t1 A\t3\t-37\n\t\t5\t37"), &["Row 2", "Row 3", "tension"]);
}

#[test]
fn extremes_stay_with_their_member_and_totals_with_none() {
    let table = "Stab;Knoten;Stelle;;Kräfte [kN];\nNr.;Nr.;x [m];;N;Vz\n\
        4;7;0,0;;-10;0\n;9;2,0;;-11;0\nExtremwerte;;1,0;N;-9;0\n4;9;2,0;N;-11;0\nGesamt;;;;-9;0\n4;;;;-11;0\n\
        Extremwerte;;0,5;N;-50;0\n5;2;3,0;N;-60;0\nGesamt max/min\n;;;;-9;0\n;;;;-60;0";
    assert_eq!((struts(table, "4"), struts(table, "5")), (json!([10.0, 11.0, 9.0]), json!([50.0, 60.0])));
    let by_section =
        "Section No.;Member No.;Location x [m];N;Vz\n1;4;0;-10;0\n;5;0;-60;0\nExtremes;4;1;-12;0\nTotal;;;-10;0";
    assert_eq!((struts(by_section, "4"), struts(by_section, "5")), (json!([10.0, 12.0]), json!([60.0])));
    assert_eq!((struts(table, "4:start"), struts(table, "4:end")), (json!([10.0]), json!([11.0])));
}

#[test]
fn mode_shapes_and_serviceability_are_left_out_and_counted() {
    let sap = "Frame,Station,OutputCase,CaseType,StepType,P\n3,0,ULS1,Combination,,-20\n3,0,SLS1,Combination,,-90\n\
        3,0,MODAL,LinModal,Mode,-900\n3,2,MODAL,LinModal,Mode,700";
    let (read, remarks) = import(&joint("step"), sap, &[]).unwrap();
    assert_eq!(column(&read, "strut"), json!([20.0]));
    assert_says(&remarks, &["2, mode shapes (MODAL)", "1, serviceability combinations (SLS1)"]);

    let block = |title: &str, n: i32| {
        format!("Bars, Internal forces, {title}\nID\tx\tN\tTz'\n[-]\t[m]\t[kN]\t[kN]\nB.1\t0\t{n}\t0\n\n")
    };
    let other =
        "Bars, Displacements, Ultimate - Load comb.: A\nID\tx\tex\tez\n[-]\t[m]\t[mm]\t[mm]\nB.1\t0\t-77\t0\n\n";
    let service = block("Quasi-permanent - Load comb.: B", -90);
    let table =
        [block("Ultimate - Load comb.: A", -20), other.into(), service.clone(), block("Ultimate - Load comb.: C", -30)];
    let (read, remarks) = import(&joint("step"), &table.concat(), &[]).unwrap();
    assert_eq!((column(&read, "name"), column(&read, "strut")), (json!(["A", "C"]), json!([20.0, 30.0])));
    assert_says(&remarks, &["another kind skipped: 1", "serviceability combinations (B)"]);
    assert_says(&import(&joint("step"), &service, &[]).unwrap_err(), &["ultimate limit state are missing"]);
}

#[test]
fn whatever_an_export_calls_a_load_case_is_refused_without_the_users_word() {
    for (name, table) in [
        ("a.csv", "Frame,Station,OutputCase,CaseType,P\n3,0,K1,Combination,-40\n3,0,DEAD,LinStatic,-20"),
        ("a.csv", "Bar/Node/Case;FX (kN)\n2/ 3/ 1;20"),
        ("a.csv", "Bars, Internal forces, Quasi-permanent - Load case: G\nID\tx\tN\tTz'\nB.1\t0\t-20\t0"),
        ("a.csv", "Member,Load case,Load combination,Section at [m],N [kN]\nS1,G,,0,-20"),
        ("a.csv", "Stab Nr.;Stelle x [m];N;Vz;Zugehörige Belastung\n4;0;-20;0;LF2"),
        ("a.csv", "Stab;Lastfall;N\n4;LF1;-20"),
        ("a.csv", "Stab;Lastfall;N\n4;Eigengewicht;-20"),
        ("a.csv", "Member;Case;Sort;N\n4;G;Load case;-20"),
        ("a.csv", "Beam;L/C;Dist m;Fx kN\n4;1 DEAD LOAD;0;20"),
        ("LC1_static_analysis_members_internal_forces.csv", "Member No.;Location x [m];N;Vz\n4;0;-20;0"),
    ] {
        let files = [(name, table.as_bytes())];
        assert_says(&import_files(&joint("step"), &files, |_| Ok(())).expect_err(table), &["not factored"]);
    }
    assert_eq!(column(&import(&joint("step"), "Lastfall;Strebe\nLF1;20", &[]).unwrap().0, "strut"), json!([20.0]));
}

#[test]
fn a_force_that_rounds_to_zero_is_no_tension() {
    let table = |n: &str| format!("Frame,Station,OutputCase,P\n3,0,A,{n}\n3,0,B,-5");
    assert_eq!(struts(&table("4.9E-3"), "3"), json!([0.0, 5.0]));
    assert_says(&import(&joint("step"), &table("0.006"), &[]).unwrap_err(), &["tension"]);
}

#[test]
fn no_spoilt_export_makes_the_reader_panic() {
    let joints = [joint("step"), joint("splice"), case("Timber splice", json!({})), case("Floor", json!({}))];
    let hits = prop::collection::vec(any::<(Index, u8)>(), 1..5);
    for_all(1500, (select(&SAMPLES[..]), hits, select(joints.to_vec())), |((file, member, ..), hits, joint)| {
        let (mut spoilt, is_text) = (bytes(file), file.ends_with("sv"));
        for (place, byte) in hits {
            *place.get_mut(&mut spoilt) = if is_text { b"\";,\t\n[](:-/ 0eN"[usize::from(byte) % 15] } else { byte };
        }
        let said = import_files(&joint, &[(file, &spoilt)], |import| {
            assert!(!holzfuge::form::Form::describe(|form| import.form(form)).sections.is_empty());
            import.pick_member(member)
        });
        assert!(said.map_or_else(|faults| !faults.is_empty(), |(read, _)| read["loads"][0].is_object()));
    });
}

#[test]
fn a_table_of_ones_own_that_resembles_an_export_keeps_its_names_and_signs() {
    let read =
        import(&joint("step"), "Stab;Knoten;Stelle x [m];Kombination;KLED;N\n4;1;0;g+s;lang;-20", &[]).unwrap().0;
    assert_eq!([&read["loads"][0]["name"], &read["loads"][0]["duration"]], ["g+s", "long"]);
    let read = import(&joint("splice"), "Member;Load;Node;Axial\n4;A;1;20\n4;A;2;20", &[]).unwrap().0;
    assert_eq!(column(&read, "total"), json!([20.0, 20.0]));
}
