//! Tables with a member column: known or not, they follow the same rules for signs, ends and load cases.

use super::*;
use holzfuge::editor::{Editor, Scope, Shelf};
use holzfuge::form::Form;

#[test]
fn further_programs_are_recognised() {
    for (arguments, strut, program) in [
        ("scia.csv --member B1", 30.0, "SCIA"),
        ("etabs-design.csv --member 17", 31.5, "ETABS"),
        ("fem-design-ends.tsv --member B.1.1:start --factored", 40.0, "FEM-Design"),
        ("rfem-caption.csv", 30.0, "Dlubal"),
    ] {
        assert_says(
            &assert_strut(&format!("--duration short --loads {arguments}"), strut),
            &[&format!("export of {program}")],
        );
    }
    assert_strut("--duration short --loads scia.csv --member B1:end", 29.5);
    assert_eq!(
        struts("Name;dx [m];Case;N\nB1;0,0;A;-1\nB1;1,5-;A;-2\nB1;1,5+;A;-3\nB1;3,0;A;-4", "B1:start"),
        json!([1.0])
    );
    assert_refused("step.json --duration short --loads etabs-design.csv", &["several members (17, 18)"]);
    for flags in ["", " --column Elem=member --column D=strut"] {
        assert_refused(
            &format!("step.json --duration short --loads midas-tie.csv --member 4{flags}"),
            &["in tension", "midas"],
        );
    }
}

#[test]
fn tension_is_positive_however_the_columns_got_their_roles() {
    let read = |n: i32, roles: [(&str, &str); 2]| {
        let table = format!("Pièce;Cas;Effort\nD4;A;{n}");
        import_files(&joint("step"), &[("a", table.as_bytes())], |it| {
            roles.iter().try_for_each(|(column, role)| it.assign(column, role))
        })
    };
    for roles in [[("A", "member"), ("C", "strut")], [("C", "strut"), ("A", "member")]] {
        assert_says(&read(30, roles).unwrap_err(), &["in tension", "Tension counts as positive in column C"]);
        let saved = read(-30, roles).unwrap().0;
        assert_eq!(column(&saved, "strut"), json!([30.0]));
        let mut next = Import::from_file("Pièce;Cas;Effort\nD4;A;-35".as_bytes(), &position(&saved)).unwrap();
        next.recall();
        assert_eq!(column(&serde_json::to_value(next.read().unwrap().position).unwrap(), "strut"), json!([35.0]));
    }
    assert_says(&import(&joint("step"), "Stab;Name;Strebe\n4;A;30", &[]).unwrap_err(), &["in tension"]);
    assert_eq!(struts("Stab;Name;Strebe\n4;A;-30", "4"), json!([30.0]));
    for own in ["Stab;Name;Strebe;N\n4;A;30;12", "Stab;Name;Strebe\n;A;30"] {
        assert_eq!(column(&import(&joint("step"), own, &[]).unwrap().0, "strut"), json!([30.0]), "{own}");
    }
}

#[test]
fn a_flip_that_the_first_release_needed_is_not_recalled() {
    let table = "Stab;Name;N;V\n4;A;30;5";
    let recalled = |columns: Value| {
        let source = json!({ "header": crc32fast::hash(b"Stab\nName\nN\nV"), "parts": [], "duration": "long", "columns": columns });
        let saved = position(&with(joint("plate"), json!({ "load_source": source })));
        let mut import = Import::from_file(table.as_bytes(), &saved).unwrap();
        import.recall();
        import.duration
    };
    assert_eq!(recalled(json!([])), Some(Duration::Long));
    assert_eq!(recalled(json!([{ "column": 3, "role": "v.0", "flipped": true }])), None);
}

#[test]
fn the_page_asks_for_the_sign_of_an_unknown_program_once() {
    let mut editor = Editor::new(Shelf::load(&mut crate::editor::Memory::default(), "1"), "", Lang::En);
    editor.replace_position(position(&joint("step")));
    let open = |editor: &mut Editor, n: i32| {
        let file = TableFile::read("a.csv", format!("Stab;Name;KLED;N\n4;A;kurz;{n}").as_bytes()).unwrap();
        let mut pending = editor.open_table(Intake::new(vec![file])).unwrap();
        pending.read();
        editor.preview_table(pending).unwrap();
    };
    let finish = |editor: &mut Editor| {
        editor.finish_import();
        column(&serde_json::to_value(editor.position()).unwrap(), "strut")
    };
    open(&mut editor, 30);
    assert_says(&lines(editor.imported().unwrap().as_ref().err().unwrap()), &["whether tension or compression"]);
    editor.type_in(Scope::Import, "import.positive", "tension");
    assert!(!editor.can_finish_import());
    editor.type_in(Scope::Import, "import.positive", "compression");
    assert_eq!(finish(&mut editor), json!([30.0]));
    open(&mut editor, 35);
    assert_eq!(finish(&mut editor), json!([35.0]));
}

#[test]
fn load_cases_need_actions_or_the_users_word() {
    for (file, member, largest) in [("cases-without-station.csv", "4", 40.0), ("fem-design-ends.tsv", "B.1.1", 40.0)] {
        let loads = format!("--duration short --loads {file} --member {member}");
        assert_refused(&format!("step.json {loads}"), &["not factored", "--action"]);
        assert_strut(&format!("{loads} --factored"), largest);
    }
    assert_strut(
        "--loads cases-without-station.csv --action LF1*=permanent --action LF2*=snow",
        1.35 * 30.0 + 1.5 * 40.0,
    );
    assert_says(
        &import(&joint("step"), "Stab;Name;N\n4;A;-20", &[]).unwrap().1,
        &["does not say whether these are load cases"],
    );
    assert_eq!(struts("Member;Combination;N\n4;LC1;-20\n4;Snow;-30", "4"), json!([20.0, 30.0]));
}

#[test]
fn only_what_is_for_serviceability_and_nothing_else_is_left_out() {
    assert_strut("--duration short --loads accidental.csv --member B1", 70.0);
    let table = |name: &str| format!("Member;Combination;N\n4;A;-20\n4;{name};-70");
    for name in
        ["G + frequent crane", "Accidental (SLS factors)", "Brand, quasi-ständig", "1.35 G + 1.5 characteristic snow"]
    {
        assert_eq!(struts(&table(name), "4"), json!([20.0, 70.0]), "{name}");
    }
    for name in ["SLS-Char (auto)/1", "Frequent 2", "LK7 quasi-ständig"] {
        assert_eq!(struts(&table(name), "4"), json!([20.0]), "{name}");
    }
}

#[test]
fn staads_summary_has_the_far_ends_signs_turned_already() {
    assert_refused("step.json --duration short --loads staad-summary.tsv --member 6", &["Row 3", "in tension"]);
    let summary = String::from_utf8(bytes("staad-summary.tsv")).unwrap();
    let (read, remarks) = import(&joint("splice"), &summary, &["6"]).unwrap();
    assert_eq!(column(&read, "total"), json!([-30.0, 18.0]));
    assert_says(&remarks, &["a summary has only"]);
    let unlabelled = summary.replace("Max Fx", "").replace("Min Fx", "");
    assert_says(&import(&joint("splice"), &unlabelled, &["6:from=3"]).unwrap_err(), &["Export both ends"]);
}

#[test]
fn the_start_is_asked_for_where_the_rows_are_sorted() {
    let sorted = "--duration short --loads staad-sorted.tsv --member 6";
    assert_refused(&format!("step.json {sorted}"), &["Which node is the start", "(8, 3)", ":from=NODE"]);
    assert_refused(&format!("step.json {sorted}:from=3"), &["in tension"]);
    assert_refused(&format!("step.json {sorted}:from=4"), &["“4” is no end node"]);
    assert_strut(&format!("{sorted}:from=8"), 30.0);
    assert_says(&assert_strut("--duration short --loads staad.tsv", 38.25), &["node 3 is listed first"]);
    assert_refused("step.json --duration short --loads scia.csv --member B1:from=3", &["start node applies only"]);

    let picked = import_files(&joint("step"), &[("a", &bytes("staad-sorted.tsv"))], |import| {
        Form::apply("import.start_node", "8", |form| import.form(form))
    });
    assert_eq!(picked.unwrap().0["load_source"]["parts"][0]["start_node"], "8");

    // Robot's N is the same at either end, so only a chosen end needs the start.
    let robot = "Bar/Node/Case;FX\n2/ 4/ 5 (C);40\n2/ 3/ 5 (C);39\n2/ 4/ 6 (C);20\n2/ 3/ 6 (C);19";
    assert_eq!(
        (struts(robot, "2"), struts(robot, "2:start:from=3")),
        (json!([40.0, 39.0, 20.0, 19.0]), json!([39.0, 19.0]))
    );
    assert_says(&import(&joint("step"), robot, &["2:start"]).unwrap_err(), &["Which node is the start"]);
}

#[test]
fn a_chosen_end_is_never_dropped_without_a_word() {
    for table in [
        "Stab;Ort;Name;N\n4;Ende;A;-2\n4;Anfang;A;-1",
        "Member;Position;Name;N\n4;j;A;-2\n4;i;A;-1",
        "Member;dx;Name;N\n4;3;A;-2\n4;0;A;-1",
    ] {
        assert_eq!((struts(table, "4:start"), struts(table, "4:end")), (json!([1.0]), json!([2.0])), "{table}");
    }
    let (read, remarks) = import(&joint("step"), "Stab;Name;N\n4;A;-1\n4;A;-2", &["4:start"]).unwrap();
    assert_eq!(column(&read, "strut"), json!([1.0, 2.0]));
    assert_says(&remarks, &["does not say where along the member", "start of the member"]);
}

#[test]
fn a_shear_force_that_is_not_the_moments_slope_is_warned_of() {
    let remarks =
        |v: i32| import(&joint("plate"), &format!("Stab;x;N;V;M\n1;0;8;{v};-10\n1;2;8;{v};0"), &["1:start"]).unwrap().1;
    assert_says(&remarks(-5), &["not the slope of the moment"]);
    assert!(!remarks(5).contains("slope"));
}
