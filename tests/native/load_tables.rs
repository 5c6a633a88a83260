//! Load tables as people save them, and the results as CSV.

use crate::command_line::run;
use crate::support::*;
use holzfuge::form::{Choice, Form};
use holzfuge::project::import::Import;
use holzfuge::project::{Position, results};
use holzfuge::standards::duration::Duration;
use holzfuge::text::{Lang, Message};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::{Value, json};

pub fn step() -> Position {
    position(&case("Double step", json!({})))
}

pub fn lines(messages: &[Message]) -> String {
    messages.iter().map(|message| message.plain(Lang::En) + "\n").collect()
}

/// The position as saved, after these choices in the preview; or what was said against the table.
pub fn finish(import: Result<Import, Message>, choices: &[(&str, &str)]) -> Result<Value, String> {
    let mut import = import.map_err(|reason| reason.plain(Lang::En))?;
    for (path, picked) in choices {
        Form::apply(&format!("import.{path}"), picked, |form| import.form(form)).unwrap();
    }
    import.read().map(|imported| serde_json::to_value(imported.position).unwrap()).map_err(|faults| lines(&faults))
}

fn read(table: &str, choices: &[(&str, &str)]) -> Result<Value, String> {
    finish(Import::from_file(table.as_bytes(), &step()), choices)
}

/// Strut, n, m and v of each combination.
pub fn forces(position: &Value) -> Vec<[f64; 4]> {
    position["loads"]
        .as_array()
        .unwrap()
        .iter()
        .map(|load| ["strut", "n", "m", "v"].map(|key| number(&load[key])))
        .collect()
}

fn fixture(name: &str) -> String {
    format!("{}/tests/fixtures/tables/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn every_sample_table_gives_the_result_of_the_project_file() {
    let project = case_path("step-joints");
    for name in ["clean.csv", "german-excel.csv", "two-header-rows.txt"] {
        assert_eq!(
            run(&["check", &project, "--json", "--loads", &fixture(name)]),
            run(&["check", &project, "--json"]),
            "{name}"
        );
    }
}

#[test]
fn the_command_line_takes_a_position_a_member_and_a_duration() {
    let (project, export) = (case_path("step-joints"), fixture("frame-export.csv"));
    let with = |more: &[&str]| run(&[&["check", &project, "--json", "--loads", &export], more].concat());
    let (status, output, remarks) = with(&["--position", "Heel step", "--member", "7", "--duration", "short"]);
    // Twice the 23.75 kN of the reference case.
    assert_near(
        number(&serde_json::from_str::<Value>(&output).unwrap()["positions"][1]["checks"][0]["utilisation"]),
        2.0 * 0.45983,
        1e-4,
    );
    assert_eq!(status, 1);
    assert_says(&remarks, &["Sign flipped", "No column for V_d"]);
    for (more, words) in [
        (&["--duration", "short"][..], "several members (3, 7)"),
        (&["--member", "7"], "load duration"),
        (&["--position", "Nope"], "“Nope”"),
    ] {
        let (status, _, errors) = with(more);
        assert_eq!(status, 2);
        assert_says(&errors, &[words]);
    }
}

#[derive(Clone, Debug)]
struct Style {
    delimiter: char,
    line_end: &'static str,
    encoding: u8,
    marks: (char, &'static str),
    order: Vec<usize>,
    units: (usize, usize),
    header: u8,
    flags: [bool; 10],
}

fn styles() -> impl Strategy<Value = Style> {
    let marks = select(&[('.', ""), ('.', ","), (',', ""), (',', "."), (',', " "), ('.', "\u{a0}"), ('.', "'")][..]);
    let order = Just((0..6).collect::<Vec<usize>>()).prop_shuffle();
    (
        select(&[',', ';', '\t'][..]),
        select(&["\n", "\r\n", "\r"][..]),
        0..5_u8,
        marks,
        order,
        (0..3_usize, 0..3_usize),
        0..3_u8,
        any::<[bool; 10]>(),
    )
        .prop_map(|(delimiter, line_end, encoding, marks, order, units, header, flags)| Style {
            delimiter,
            line_end,
            encoding,
            marks,
            order,
            units,
            header,
            flags,
        })
}

/// Forces in hundredths of kN and kNm.
type Row = (String, Duration, [i64; 4]);

impl Style {
    fn number(&self, hundredths: i64, exponent: i32) -> String {
        let minus = if self.flags[0] && self.encoding != 4 { "−" } else { "-" };
        let (sign, value) =
            (if hundredths < 0 { minus } else { "" }, hundredths.abs() as f64 * 10_f64.powi(-2 - exponent));
        if self.flags[1] {
            return format!("{sign}{value:.8E}").replace('.', &self.marks.0.to_string());
        }
        let digits = format!("{value:.*}", if exponent > 0 { 5 } else { 2 });
        let (whole, fraction) = digits.split_once('.').unwrap();
        let groups: Vec<&str> =
            whole.as_bytes().rchunks(3).rev().map(|group| std::str::from_utf8(group).unwrap()).collect();
        format!("{sign}{}{}{fraction}", groups.join(self.marks.1), self.marks.0)
    }

    fn write(&self, rows: &[Row]) -> Vec<u8> {
        let [_, _, german, upper, quoted, padded, titled, gaps, declared, indented] = self.flags;
        let (lang, force, moment) = (
            if german { Lang::De } else { Lang::En },
            [("kN", 0), ("N", -3), ("MN", 3)][self.units.0],
            [("kNm", 0), ("kNcm", -2), ("Nmm", -6)][self.units.1],
        );
        let (strut, sill, duration) =
            if german { ("Strebe", "Schwelle", "KLED") } else { ("Strut", "Sill", "Load duration") };
        let heads = [
            ("", "Name", ""),
            ("", duration, ""),
            (strut, "Nd", force.0),
            (sill, "N", force.0),
            (sill, "My", moment.0),
            (sill, "Vz,Ed", force.0),
        ];
        let heads: Vec<_> = self.order.iter().map(|&i| heads[i]).collect();
        let unit = |unit: &str| if unit.is_empty() { String::new() } else { format!("[{unit}]") };
        let mut table: Vec<Vec<String>> = match self.header {
            0 => vec![heads.iter().map(|it| format!("{} {} {}", it.0, it.1, unit(it.2))).collect()],
            1 => vec![
                heads.iter().map(|it| format!("{} {}", it.0, it.1)).collect(),
                heads.iter().map(|it| unit(it.2)).collect(),
            ],
            _ => vec![
                heads
                    .iter()
                    .enumerate()
                    .map(|(i, it)| if i > 0 && heads[i - 1].0 == it.0 { "" } else { it.0 }.to_owned())
                    .collect(),
                heads.iter().map(|it| format!("{} {}", it.1, unit(it.2))).collect(),
            ],
        };
        for (name, duration, forces) in rows {
            let numbers =
                forces.iter().zip([force, force, moment, force]).map(|(&value, unit)| self.number(value, unit.1));
            let cells: Vec<String> =
                [name.clone(), duration.label().get(lang).into()].into_iter().chain(numbers).collect();
            table.push(
                self.order
                    .iter()
                    .map(|&i| if upper && i == 1 { cells[i].to_uppercase() } else { cells[i].clone() })
                    .collect(),
            );
            table.extend(gaps.then(|| vec![String::new(); 3]));
        }
        table.splice(
            0..0,
            titled
                .then(|| [vec!["Halle Süd".to_owned()], vec!["Pos.".into(), "130".into()], vec![]])
                .into_iter()
                .flatten(),
        );
        let cell = |text: &String| {
            let text = if quoted || text.contains([self.delimiter, '"']) {
                format!("\"{}\"", text.replace('"', "\"\""))
            } else {
                text.clone()
            };
            if padded { format!("  {text} ") } else { text }
        };
        let delimiter = self.delimiter.to_string();
        let rows = table.iter().map(|row| {
            if indented { &*delimiter } else { "" }.to_owned()
                + &row.iter().map(cell).collect::<Vec<_>>().join(&delimiter)
        });
        let text = declared
            .then(|| format!("sep={delimiter}"))
            .into_iter()
            .chain(rows)
            .collect::<Vec<_>>()
            .join(self.line_end);
        match self.encoding {
            0 => text.into_bytes(),
            1 => format!("\u{feff}{text}").into_bytes(),
            2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
            3 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => text.chars().map(|c| c as u8).collect(),
        }
    }
}

fn rows() -> impl Strategy<Value = Vec<Row>> {
    let signed = || -500_000..500_000_i64;
    prop::collection::vec(
        (
            "LF [0-9a-zäß+;,\" ]{0,8}[0-9]",
            select(Duration::ALL),
            (0..500_000_i64, signed(), signed(), signed()).prop_map(Into::into),
        ),
        1..6,
    )
}

#[test]
fn a_table_written_in_any_supported_form_reads_back_the_same() {
    for_all(1500, (styles(), rows()), |(style, rows)| {
        let bytes = style.write(&rows);
        let read = finish(Import::from_file(&bytes, &step()), &[])
            .unwrap_or_else(|faults| panic!("{faults}{}", String::from_utf8_lossy(&bytes)));
        let load = |(name, duration, forces): &Row| {
            let [strut, n, m, v] = forces.map(|hundredths| hundredths as f64 / 100.0);
            json!({ "name": name, "duration": duration.key(), "strut": strut, "n": n, "m": m, "v": v })
        };
        assert_eq!(read["loads"], rows.iter().map(load).collect::<Value>());
    });
}

#[test]
fn no_bytes_make_the_table_reader_panic() {
    let spoilt =
        (styles(), rows(), prop::collection::vec(any::<(Index, u8)>(), 1..6)).prop_map(|(style, rows, hits)| {
            let mut bytes = style.write(&rows);
            hits.iter().for_each(|(place, byte)| {
                *place.get_mut(&mut bytes) =
                    if *byte < 200 { b"\";,\t\n[](#-/ 0eN"[usize::from(*byte) % 15] } else { *byte }
            });
            bytes
        });
    let positions = [step(), position(&case("Double shear", json!({}))), position(&case("Floor", json!({})))];
    for_all(
        2000,
        (
            prop_oneof![1 => any::<Vec<u8>>(), 1 => any::<String>().prop_map(String::into_bytes), 4 => spoilt],
            0..3_usize,
        ),
        |(bytes, kind)| {
            let pasted = Import::from_paste(&String::from_utf8_lossy(&bytes), &positions[kind], "loads.1.n");
            for mut import in [Import::from_file(&bytes, &positions[kind]), pasted].into_iter().flatten() {
                import.take_sections = true;
                assert!(!Form::describe(|form| import.form(form)).sections.is_empty());
                assert!(import.read().map_or_else(|faults| !faults.is_empty(), |imported| !imported.rows.is_empty()));
            }
        },
    );
}

#[test]
fn nothing_is_guessed_where_it_matters() {
    for (table, words) in [
        ("name;duration;strut [cwt]\nA;short;3", &["Row 1, column C", "“cwt” is unknown"][..]),
        ("name;duration;strut;M [kN]\nA;short;3;1", &["column D", "does not fit"]),
        ("name;duration;strut cwt\nA;short;3", &["column C", "unknown"]),
        ("name;duration;strut\n\nA;brief;3", &["Row 3, column B", "“brief” is unknown"]),
        ("name;duration;strut\nA;;3", &["Row 2, column B", "missing"]),
        ("name;strut\nA;3", &["no column for the load duration"]),
        ("name;duration;strut\nA;short;#WERT!", &["Row 2, column C", "spreadsheet error"]),
        ("name;duration;strut;v\nA;short;3;1\nB;short;3;", &["Row 3, column D", "empty"]),
        ("name;duration;strut\nA;short;3\nB", &["Row 3", "empty"]),
        ("name;duration;strut\nA;short;1.234", &["Row 2, column C", "“1.234” is ambiguous"]),
        ("name,duration,strut\nA,short,\"1,234\"", &["ambiguous"]),
        ("name;duration;strut;n;v\nA;short;1.234;0,5;0.5", &["ambiguous"]),
        ("name;duration;strut\nA;short;10 20", &["not a number"]),
        ("name;duration;strut\nA;short;-300", &["Row 2, column C", "tension"]),
        ("name,duration,strut,v\nA,short,300,5,90", &["Row 2", "more cells than the header"]),
        ("duration;strut;name\nshort;1;\"A\nshort;900;B", &["quote is not closed"]),
        ("name;duration;strut;Querkr.\nA;short;3;90", &["column D", "unknown"]),
        ("name;duration;strut;Vy;Mz\nA;short;3;90;1", &["column D", "unknown"]),
        ("name;duration;strut;N;N\nA;short;3;1;2", &["column E", "same as column D"]),
        ("name;duration;n;m;v\nA;short;3;1;2", &["no column for Strut"]),
        ("Forces in N\nname;duration;strut;m\nA;short;3;1", &["column D", "unit is missing"]),
        ("A;short;300;10;20;90", &["Without a header"]),
        ("name,duration,strut,n,m,v\n", &["no load combination"]),
        (" \n;;\n", &["empty"]),
        ("PK\u{3}\u{4}", &["workbook"]),
    ] {
        assert_says(&read(table, &[]).expect_err(table), words);
    }
}

#[test]
fn a_doubtful_number_is_settled_by_the_table_or_by_the_user() {
    let strut = |table: &str, choices| forces(&read(table, choices).unwrap())[0][0];
    assert_eq!(strut("name;duration;strut;v\nA;short;1.234;0,5", &[]), 1234.0);
    assert_eq!(strut("name;duration;strut;v\nA;short;1.234;0.500", &[]), 1.234);
    assert_eq!(strut("name,duration,strut\nA,short,1.234", &[]), 1.234);
    assert_eq!(strut("name;duration;strut\nA;short;1.234", &[("decimal_mark", "comma")]), 1234.0);
    assert_eq!(strut("Kräfte in N\nname;duration;strut\nA;short;2500", &[]), 2.5);
    assert_eq!(strut("name;duration;strut [cwt]\nA;short;3", &[("2.unit", "MN")]), 3000.0);
}

#[test]
fn the_source_programs_own_table_is_read() {
    let table = "\tName\tStrebe\tSchwelle\t\t\tLasteinwirkungs-dauer\tkmod\n\t\tNd\tNd\tMd\tVd\n1\tLF 1\t300.00\t10.00\t20.00\t90.00\tlang\t0.700\n2\tLF 2\t1\t2\t3\t4\tkurz\t0.750";
    let read = read(table, &[]).unwrap();
    assert_eq!(forces(&read), [[300.0, 10.0, 20.0, 90.0], [1.0, 2.0, 3.0, 4.0]]);
    assert_eq!([&read["loads"][0]["k_mod"], &read["loads"][1]["k_mod"]], [&Value::Null, &json!(0.75)]);
}

#[test]
fn a_frame_export_gives_the_strut_and_then_the_sill() {
    let export = std::fs::read(fixture("frame-export.csv")).unwrap();
    let strut = finish(
        Import::from_file(&export, &step()),
        &[("member", "7"), ("duration", "medium"), ("take_sections", "true")],
    )
    .unwrap();
    assert_eq!(forces(&strut), [[12.25, 0.0, 0.0, 0.0], [47.5, 0.0, 0.0, 0.0]]);
    assert_eq!(strut["loads"][1]["name"], "Min N LK2");
    assert_eq!(
        [&strut["strut"]["grade"], &strut["strut"]["width"], &strut["strut"]["height"]],
        [&json!("GL24h"), &json!(160.0), &json!(360.0)]
    );

    let as_sill = [
        ("member", "3"),
        ("placement", "overwrite"),
        ("4.role", "n"),
        ("6.role", "v"),
        ("8.role", "m"),
        ("8.flipped", "true"),
    ];
    let both = finish(Import::from_file(&export, &position(&strut)), &as_sill).unwrap();
    assert_eq!(forces(&both), [[12.25, 1040.5, -2.5, 6.0], [47.5, 8.0, 1.25, 21.0]]);
    assert_says(&finish(Import::from_file(&export, &step()), &as_sill).unwrap_err(), &["has another name"]);
}

#[test]
fn a_second_header_with_one_more_column_costs_no_row() {
    let table = std::fs::read(fixture("two-blocks.csv")).unwrap();
    let imported = Import::from_file(&table, &step()).unwrap().read().unwrap();
    assert_says(&lines(&imported.remarks), &["above row 2–3 lacks column D “V [kN]”: it is taken as 0"]);
    assert_eq!(
        forces(&serde_json::to_value(imported.position).unwrap()),
        [[21.0, 0.0, 0.0, 0.0], [64.5, 0.0, 0.0, 0.0], [33.0, 0.0, 0.0, 7.5]]
    );
}

#[test]
fn each_block_is_read_by_its_own_header() {
    let both = [[60.0, 0.0, 0.0, 9.0], [30.0, 0.0, 0.0, 0.0]];
    for table in [
        "name;duration;strut;v\nA;short;60;9\nname;duration;strut\nB;long;30",
        "name;duration;strut;v\nA;short;60;9\n\nQuerkraft;Strebe;KLED;Name\n0;30;lang;B",
        "Hall\nPos.;7;;;of 9\n\nduration;strut;v\nshort;60;9\n\nname;duration;strut;v;m\nB;long;30;0;0",
    ] {
        assert_eq!(forces(&read(table, &[]).unwrap()), both, "{table}");
    }
    assert_eq!(forces(&read("strut\n60\nstrut;v\n30;5", &[("duration", "short")]).unwrap())[0][0], 60.0);
    let long = format!("duration;strut\n{}duration;strut;v\nlong;30;5", "short;60\n".repeat(70));
    assert_eq!(forces(&read(&long, &[]).unwrap()).len(), 71);
}

#[test]
fn blocks_that_cannot_be_joined_are_refused() {
    for (table, words) in [
        ("duration;strut [kN]\nshort;60\nduration;strut [N]\nlong;30", &["“strut [N]”", "same as"][..]),
        ("duration;n\nshort;60\nduration;strut;n\nlong;30;1", &["above row 2 lacks", "“strut”"]),
        ("strut;v\n60;1\nduration;strut;v\nlong;30;1", &["above row 2 lacks", "“duration”"]),
        ("member;duration;n\n4;short;-60\nduration;n\nlong;-30", &["above row 4 lacks", "“member”"]),
        ("duration;strut;Querkr.\nshort;60;9\nduration;strut;n;m;v\nlong;30;0;0;1", &["“Querkr.”", "unknown"]),
        ("duration;strut\nshort;60;9\nduration;strut;v\nlong;30;1", &["Row 2", "more cells than the header"]),
        ("A;short;60\nname;duration;strut\nB;long;30", &["Row 1 looks like a combination", "(row 2)"]),
    ] {
        assert_says(&read(table, &[]).expect_err(table), words);
    }
}

#[test]
fn a_summary_row_is_skipped_only_if_it_adds_nothing() {
    let table = |max: u32| format!("name;duration;strut;v\nA;short;3;9\nB;long;5;1\nMax;;{max};9\nMin;;3;1");
    assert_eq!(forces(&read(&table(5), &[]).unwrap()).len(), 2);
    assert_says(&read(&table(6), &[]).unwrap_err(), &["Row 4", "duration is missing"]);
}

#[test]
fn pasted_cells_need_no_header() {
    let paste = |text: &str, path: &str| forces(&finish(Import::from_paste(text, &step(), path), &[]).unwrap());
    assert_eq!(
        paste("A\t1,5\t2\t3\t4\tkurz\r\nB\t5\t6\t7\t8\tlang\r\n", "loads.0.name"),
        [[1.5, 2.0, 3.0, 4.0], [5.0, 6.0, 7.0, 8.0]]
    );
    assert_eq!(paste("1\t2\t3\t4\t5\tkurz\t0,9", "loads.0.name"), [[2.0, 3.0, 4.0, 5.0]]);
    assert_eq!(
        paste("1,5\n2,5", "loads.1.m"),
        [[300.0, 10.0, 20.0, 90.0], [310.0, 23.0, 1.5, 70.0], [340.0, 40.0, 2.5, 80.0]]
    );
}

#[test]
fn every_kind_with_combinations_reads_a_table() {
    let loads = |name: &str, table: &str| {
        finish(Import::from_file(table.as_bytes(), &position(&case(name, json!({})))), &[])
            .map(|it| it["loads"][0].clone())
    };
    assert_eq!(loads("Floor", "Lastfall;Dauer;wd [N/m]\nWind;KURZ;4900").unwrap()["w"], 4.9);
    assert_eq!(loads("Double shear", "name,duration,N1,N_2,n.2\nA,short,1,2,3").unwrap()["n"], json!([1.0, 2.0, 3.0]));
    let grouped = loads("Nail", ";;Lage 1;;Lage 2;\nName;KLED;N;V;N;V\nA;kurz;1;0;2;5").unwrap();
    assert_eq!([&grouped["n"], &grouped["v"]], [&json!([1.0, 2.0]), &json!([0.0, 5.0])]);
    assert_says(&loads("Double shear", "name,duration,N1,N2\nA,short,1,2").unwrap_err(), &["no column for N_3"]);
    assert_says(&loads("REI 60", "w\n1").unwrap_err(), &["has no load combinations"]);
}

#[test]
fn too_many_rows_are_refused_by_name() {
    assert_says(
        &read(&format!("duration;strut\n{}", "short;1\n".repeat(100_001)), &[]).unwrap_err(),
        &["100000 combinations"],
    );
    assert_says(
        &read(&format!("name;duration;strut\n{};short;1", "x".repeat(501)), &[]).unwrap_err(),
        &["Row 2, column A", "500 characters"],
    );
    assert_says(&read(&" ".repeat(20_000_001), &[]).unwrap_err(), &["20 MB"]);
}

#[test]
fn in_the_exported_results_a_formula_stays_text() {
    let input = case(
        "Heel step",
        json!({ "name": "=1+1", "loads": [{ "name": " @x;\"y\"", "duration": "short", "strut": 23.75 }] }),
    );
    let csv = results::csv([(&position(&input), &verdict(&input))], Lang::De);
    assert!(
        csv.lines()
            .nth(1)
            .unwrap()
            .starts_with("\"'=1+1\";\"face\";\"Druck in der Versatzfläche\";\"' @x;\"\"y\"\"\";0,4598"),
        "{csv}"
    );
    assert!(csv.ends_with(";;ja\r\n"));
}
