//! Workbooks as people save them: merged cells, hidden sheets, formulas, errors, sums and jottings.

use super::books::{FORMATS, Merged};
use super::xlsx::{archive, parts, rows};
use super::*;

/// 1 kip = 4.448222 kN (NIST SP 811, appendix B).
const KIP: f64 = 4.448222;
/// One workbook, saved by LibreOffice 7.4 in each format.
const OFFICE: [&str; 3] = ["office.xlsx", "office.xls", "office.ods"];

fn read_sheet(file: &str, sheet: &str) -> Outcome {
    let mut intake = Intake::new(vec![TableFile::read(file, &bytes(file)).unwrap()]);
    intake.sheets = vec![sheet.into()];
    let import = intake.open(&position(&joint("step"))).map_err(|fault| lines(&[fault]))?;
    let read = import.read().map_err(|faults| lines(&faults))?;
    Ok((serde_json::to_value(read.position).unwrap(), lines(&read.remarks)))
}

fn in_each_format(table: &str, merged: &[Merged]) -> Outcome {
    let [first, others @ ..] =
        FORMATS.map(|it| import_files(&joint("step"), &[("a", &it.write(table, merged))], |_| Ok(())));
    others.iter().for_each(|other| assert_eq!(*other, first, "{table}"));
    first
}

#[test]
fn a_merged_unit_reaches_all_its_columns() {
    // 30 kip.
    assert_strut("--loads merged-unit.xlsx", 133.446648);
    let table = "Name;V;Strut\n;[kip]\na;1;1";
    assert_eq!(column(&in_each_format(table, &[[(1, 1), (1, 2)]]).unwrap().0, "strut"), json!([KIP]));
    assert_says(&in_each_format(table, &[]).unwrap_err(), &["column C", "unit is missing"]);
    let beside_group = in_each_format(";Sill [kip];;\nName;N;V;S\na;1;1;1", &[[(0, 1), (0, 2)]]);
    assert_says(&beside_group.unwrap_err(), &["column D", "unit is missing"]);
}

#[test]
fn a_merged_cell_covers_its_rows_but_a_number_only_its_first_column() {
    let read = in_each_format("Name;KLED;Strebe\na;lang;1\nb;;2\nc;kurz;3", &[[(1, 1), (2, 1)]]).unwrap().0;
    assert_eq!(column(&read, "duration"), json!(["long", "long", "short"]));
    assert_says(
        &in_each_format("Name;Strebe;V\na;5;", &[[(1, 1), (1, 2)]]).unwrap_err(),
        &["Row 2, column C", "empty"],
    );
}

#[test]
fn an_offices_workbook_reads_alike_in_every_format() {
    for file in OFFICE {
        let (read, remarks) = read_sheet(file, "Merged").expect(file);
        assert_eq!(column(&read, "duration"), json!(["permanent", "short", "short"]), "{file}");
        for (row, kips) in [10.0, 20.0, 30.0].into_iter().enumerate() {
            assert_near(number(&read["loads"][row]["strut"]), kips * KIP, 2e-5);
        }
        assert_says(&remarks, &["row 8 is the sum", "“1.35” stands beside the header", "hidden or damaged: Old"]);
        assert_says(
            &read_sheet(file, "Errors").unwrap_err(),
            &["Row 3, column C", "#DIV/0!", "Row 4", "#N/A", "Row 5"],
        );
        assert_eq!(column(&read_sheet(file, "Zero").unwrap().0, "strut"), json!([0.0]));
    }
}

#[test]
fn a_hidden_sheet_is_read_only_when_named() {
    assert_refused("step.json --loads hidden-sheet.xlsx", &["“Force in the rafter”", "unknown"]);
    assert_says(&assert_strut("--loads hidden-sheet.xlsx --column C=strut", 500.0), &["Sheet read: Current", "Old"]);
    assert_strut("--loads hidden-sheet.xlsx --sheet Old", 5.0);
    for file in OFFICE {
        assert_refused(&format!("step.json --loads {file}"), &["one or more: Merged, Errors, Zero."]);
        assert_says(&read_sheet(file, "O*").unwrap_err(), &["No sheet is called"]);
        assert_eq!(column(&read_sheet(file, "Old").unwrap().0, "strut"), json!([5.0]));
    }
}

#[test]
fn a_formula_without_a_trustworthy_result_is_refused_by_its_cell() {
    for (file, place) in [
        ("formula-zero.xlsx", "Row 2, column C"),
        ("formula-row.xlsx", "Row 3"),
        ("formula-row.xls", "Row 3, column C"),
        ("formula-row.ods", "Row 3, column C"),
        // formula-zero.xlsx, opened and saved in LibreOffice without a recalculation.
        ("formula-kept.xlsx", "Row 2, column C"),
        ("formula-kept.xls", "Row 2, column C"),
        ("formula-kept.ods", "Row 2, column C"),
    ] {
        assert_refused(&format!("step.json --loads {file}"), &[place, "no trustworthy result", "spreadsheet program"]);
    }
}

#[test]
fn an_error_stops_the_import_only_where_it_is_read() {
    assert_refused("step.json --loads error-cell.ods", &["Row 3, column C", "“#DIV/0!” is a spreadsheet error"]);
    assert_strut("--loads spill.xlsx", 60.0);
    let with_error = |table: &str, cell: &str| {
        let sheet = rows(table) + &format!("<row r=\"3\"><c r=\"{cell}\" t=\"e\"><v>#SPILL!</v></c></row>");
        import_files(&joint("step"), &[("a", &archive(&parts(&[("A", &sheet)])))], |_| Ok(()))
    };
    assert_says(&with_error("Name;Strebe\na;5", "B3").unwrap_err(), &["Row 3, column B", "#SPILL!"]);
    assert_says(&with_error("Stab;N\n4;-5", "A3").unwrap_err(), &["#SPILL!"]);
    assert_eq!(column(&with_error("Name;Strebe\na;5", "E3").unwrap().0, "strut"), json!([5.0]));
}

#[test]
fn a_stray_number_beside_the_table_stops_nothing() {
    // 12 t weigh 12 · 9.80665 kN.
    assert_strut("--loads units-row.csv --duration short --member 5", 117.6798);
    for table in [
        "Name;KLED;Strebe\na;kurz;10;;1.35\nb;kurz;20",
        "Name;KLED;Strebe\na;kurz;10;1.35\nb;kurz;20",
        "Name;KLED;Strebe;;1.35\na;kurz;10\nb;kurz;20\n;;;;7",
        "Frame;OutputCase;P\n5;a;-10;;1.35\n5;b;-20",
        "Stab;Name;N\n5;a;-10\n5;b;-20;1.35",
        "Name;KLED;Strebe;;Faktor\na;kurz;10;;1.35\nb;kurz;20",
        "1.35;;Name;KLED;Strebe [kN]\n;;a;kurz;10\n1.5;;b;kurz;20",
        "Name;KLED;Strebe\n;;[N];;1.35\na;kurz;10000;;lang\nb;kurz;20000",
    ] {
        let read = in_each_format(table, &[]).unwrap_or_else(|faults| panic!("{table}\n{faults}"));
        assert_eq!(column(&read.0, "strut"), json!([10.0, 20.0]), "{table}");
    }
    // A whole column next to the forces may be one of them.
    assert_says(&in_each_format("Name;Strebe\na;10;1\nb;20;2", &[]).unwrap_err(), &["Row 2, column C"]);
    assert_says(&import(&joint("step"), "Stab;Name;N\nNr;Art;to\n4;a;-10", &["4"]).unwrap_err(), &["Row 2", "“to”"]);
    let late = "Frame;OutputCase;P\n5;A;-1\nText;Text;Tonf\n5;B;-12";
    assert_says(&import(&joint("step"), late, &["5"]).unwrap_err(), &["Row 3", "“Tonf” stands among the forces"]);
}

#[test]
fn a_row_of_sums_is_no_combination() {
    for table in [
        "Name;KLED;Strebe\na;kurz;10\nb;lang;20\nSumme;;30",
        "Name;Strebe;V\na;10;1\nb;20;2\nTotal:;30;",
        "Name;Strebe\na;10\nb;20\n;30",
        "Name;Strebe\na;10\nSubtotal;10\nb;20\nSubtotal;20\nΣ;30",
        "Stab;Name;N\n4;a;-10\n4;b;-20\nSum;;-30",
    ] {
        let (read, remarks) = in_each_format(table, &[]).unwrap_or_else(|faults| panic!("{table}\n{faults}"));
        assert_eq!(column(&read, "strut"), json!([10.0, 20.0]), "{table}");
        assert_says(&remarks, &["is the sum of the rows above"]);
    }
    for table in [
        "Name;Strebe\na;10\nb;20\na+b;30",
        "Name;Strebe\na;10\nb;20\nTotal;43.5",
        "Name;KLED;Strebe\na;lang;10\nb;kurz;20\nSumme;kurz;30",
    ] {
        assert_eq!(in_each_format(table, &[]).unwrap().0["loads"].as_array().unwrap().len(), 3, "{table}");
    }
}
