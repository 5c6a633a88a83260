//! Sheets, the numbers in them, and workbooks that claim too much.

use super::xlsx::{archive, parts, rows};
use super::*;
use holzfuge::editor::{Editor, Scope, Shelf};

fn workbook(sheets: &[(&str, &str)]) -> Vec<u8> {
    let cells: Vec<String> = sheets.iter().map(|sheet| rows(sheet.1)).collect();
    archive(&parts(&sheets.iter().zip(&cells).map(|(sheet, cells)| (sheet.0, cells.as_str())).collect::<Vec<_>>()))
}

fn read(workbook: &[u8]) -> Result<Value, String> {
    import_files(&joint("step"), &[("a.xlsx", workbook)], |_| Ok(())).map(|it| column(&it.0, "strut"))
}

#[test]
fn a_sheet_is_chosen_unless_only_one_holds_forces() {
    let (notes, reactions) = (("Notes", "Hall;7"), ("Reactions", "Joint;FX;FZ;MY\n1;2;3;4"));
    assert_eq!(read(&workbook(&[notes, reactions, ("Loads", "Name;Strebe\nA;5")])), Ok(json!([5.0])));
    assert_says(&read(&workbook(&[notes, reactions])).unwrap_err(), &["No sheet seems", "Notes, Reactions"]);

    let sheet = |n: i32| format!("Member No.;Location x [m];N;Vz\n4;0;{n};0");
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("model.xlsx");
    std::fs::write(&path, workbook(&[notes, ("CO1 - Members", &sheet(-20)), ("CO2 - Members", &sheet(-30))])).unwrap();
    let loads = format!("--duration short --loads {}", path.display());
    assert_refused(&format!("step.json {loads}"), &["CO1 - Members, CO2 - Members", "--sheet"]);
    assert_refused(&format!("step.json {loads} --sheet CO3"), &["No sheet is called “CO3”", "Notes"]);
    assert_strut(&format!("{loads} --sheet CO1*"), 20.0);
    assert_strut(&format!("{loads} --sheet CO*"), 30.0);
}

#[test]
fn a_number_in_a_cell_is_never_in_doubt_but_a_text_may_be() {
    let struts = |table: &str| read(&workbook(&[("A", table)]));
    assert_eq!(struts("Name;Strebe\nA;1.234\nB;0.30000000000000004\nC;2,5"), Ok(json!([1.234, 0.3, 2.5])));
    assert_eq!(struts("Name;Strebe\nA;1.5\nB;'1.234\nC;2,5"), Ok(json!([1.5, 1234.0, 2.5])));
    assert_says(&struts("Name;Strebe\nA;1.5\nB;1,234").unwrap_err(), &["Row 3, column B", "ambiguous"]);
    let error = rows("Name;Strebe") + "<row r=\"9\"><c r=\"B9\" t=\"e\"><v>#REF!</v></c></row>";
    assert_says(&read(&archive(&parts(&[("A", &error)]))).unwrap_err(), &["Row 9, column B", "spreadsheet error"]);
}

#[test]
fn saf_says_on_another_sheet_what_is_for_serviceability() {
    let results = "Member;Result for;Load combination;N [kN]\nS1;Load combination;C1;-20\nS1;Load combination;C2;-90";
    let kinds = "Name;Category\nC1;ULS (Ultimate Limit State)\nC2;SLS (Serviceability Limit State)";
    let saf = workbook(&[("StructuralLoadCombination", kinds), ("ResultInternalForce1D", results)]);
    assert_eq!(read(&saf), Ok(json!([20.0])));
}

fn ods(rows: &str) -> Vec<u8> {
    let parts = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet".into()),
        ("META-INF/manifest.xml", "<manifest:manifest/>".into()),
        ("content.xml", format!("<office:spreadsheet><table:table table:name=\"A\">{rows}")),
    ];
    archive(&parts.map(|(name, content)| (name.into(), content)))
}

#[test]
fn a_workbook_that_claims_too_much_is_refused() {
    let table = rows("Name;Strebe\nA;5");
    let with_cell =
        |place: &str| archive(&parts(&[("A", &format!("{table}<row><c r=\"{place}\"><v>1</v></c></row>"))]));
    let with_part =
        |name: &str, content: String| archive(&[parts(&[("A", &table)]), vec![(name.into(), content)]].concat());
    let repeated = "<table:table-row table:number-rows-repeated=\"6000\"><table:table-cell office:value-type=\"float\" \
        office:value=\"1\" table:number-columns-repeated=\"16000\"/></table:table-row></table:table></office:spreadsheet>";
    let mut xls = bytes("sap2000.xls");
    let dimensions = xls.windows(4).position(|it| it == [0, 2, 14, 0]).unwrap();
    xls[dimensions + 8..dimensions + 12].fill(0xff);
    for (workbook, words) in [
        (with_cell("XFD1048576"), "range of cells is too large"),
        (with_cell("A900000000"), "range of cells is too large"),
        (with_part("xl/sharedStrings.xml", "<sst uniqueCount=\"90000000000\"/>".into()), "range of cells is too large"),
        (with_part("xl/padding.bin", " ".repeat(200_000_001)), "limit of 200 MB"),
        (ods(repeated), "range of cells is too large"),
        (xls, "range of cells is too large"),
        (ods("<table:table-row/>"), "damaged"),
        (bytes("saf.xlsx")[..3000].to_vec(), "damaged"),
        (bytes("sap2000.xls")[..3000].to_vec(), "damaged"),
    ] {
        assert_says(&read(&workbook).unwrap_err(), &[words]);
    }
}

#[test]
fn an_archive_that_understates_its_size_is_not_unpacked_further() {
    let mut zip = archive(&[parts(&[("A", &rows("Strebe\n5"))]), vec![("z".into(), " ".repeat(1_000_000))]].concat());
    let entry = zip.windows(4).rposition(|it| it == b"PK\x01\x02").unwrap();
    assert_eq!(read(&zip), Ok(json!([5.0])));
    zip[entry + 24..entry + 28].copy_from_slice(&100_u32.to_le_bytes());
    assert_says(&read(&zip).unwrap_err(), &["damaged"]);
}

#[test]
fn sheets_are_ticked_in_the_preview_and_remembered_for_the_page_and_the_command_line() {
    let book = |n: i32| {
        let sheet = |n: i32| format!("Member No.;Location x [m];N;Vz\n4;0;{n};0\n5;0;-99;0");
        workbook(&[("CO1", &sheet(-20)), ("CO2", &sheet(n)), ("CO3", &sheet(-80))])
    };
    let mut editor = Editor::new(Shelf::load(&mut crate::editor::Memory::default(), "1"), "", Lang::En);
    editor.replace_position(position(&joint("step")));
    let open = |editor: &mut Editor, n: i32| {
        let mut pending = editor.open_table(Intake::new(vec![TableFile::read("a.xlsx", &book(n)).unwrap()])).unwrap();
        pending.read();
        editor.preview_table(pending).unwrap();
    };
    let finish = |editor: &mut Editor| {
        editor.finish_import();
        column(&serde_json::to_value(editor.position()).unwrap(), "strut")
    };
    open(&mut editor, -30);
    assert!(!editor.can_finish_import());
    for (path, picked) in [("sheets.0", "true"), ("member", "4"), ("duration", "short"), ("sheets.1", "true")] {
        editor.type_in(Scope::Import, &format!("import.{path}"), picked);
    }
    assert_eq!(finish(&mut editor), json!([20.0, 30.0]));
    open(&mut editor, -35);
    assert_eq!(finish(&mut editor), json!([20.0, 35.0]));

    let directory = tempfile::tempdir().unwrap();
    let [saved, next] = ["project.json", "next.xlsx"].map(|name| directory.path().join(name));
    std::fs::write(&saved, holzfuge::project::file::write(editor.project())).unwrap();
    std::fs::write(&next, book(-10)).unwrap();
    let (_, output, remarks) = check(&format!("{} --loads {}", saved.display(), next.display()));
    assert_says(&(output + &remarks), &["\"load\": \"CO1\"", "last import", "Sheet read: CO1, CO2."]);
}
