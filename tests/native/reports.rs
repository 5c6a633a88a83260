//! The report as a document.

use crate::support::*;
use crate::tasks::task;
use holzfuge::joints::{Kind, Task};
use holzfuge::project::{Extent, Position, Project, ReportLanguage, link};
use holzfuge::report::Printing;
use holzfuge::standards::annex::Rules;
use holzfuge::text::Lang;
use serde_json::json;

pub fn report(project: &Project, lang: Lang) -> String {
    let outcomes: Vec<_> = project.positions.iter().map(|position| project.evaluate(position)).enumerate().collect();
    Printing { project, lang, date: (2030, 1, 31), address: "https://example.org/" }.report(&outcomes)
}

pub fn words(html: &str) -> String {
    roxmltree::Document::parse(html)
        .unwrap()
        .descendants()
        .filter(|node| node.is_text())
        .filter_map(|node| node.text())
        .collect()
}

#[test]
fn every_report_is_well_formed_and_free_of_nan() {
    for_all(120, any_position(), |input| {
        for lang in [Lang::De, Lang::En] {
            let text = words(&report(&project(&input), lang));
            let text = text.split("https://").next().unwrap();
            assert!(!text.contains("NaN") && !text.contains("{}") && !text.contains('_'), "{text}");
        }
    });
}

#[test]
fn the_parts_come_in_order_with_the_summary_first() {
    let text = words(&report(&project(&case("Double step", json!({}))), Lang::En));
    let parts = [
        "Summary",
        "Inputs",
        "Materials",
        "Load combinations",
        "Scale 1:",
        "Working",
        "70.55",
        "Symbols",
        "Does not apply",
        "NA:2013-08, German",
        "responsible",
    ];
    let places: Vec<usize> = parts.iter().map(|part| text.find(part).unwrap_or_else(|| panic!("no {part}"))).collect();
    assert!(places.is_sorted(), "{places:?}");
}

#[test]
fn users_text_stays_text() {
    let name = "<img src=x onerror=alert(1)> a_b {} & \"";
    let values = json!({ "family": "softwood", "f_m_k": 24, "f_t_0_k": 14, "f_c_0_k": 21, "f_c_90_k": 2, "f_v_k": 4, "e_0_05": 7400, "g_05": 460, "rho_k": 350 });
    let changes = json!({ "name": name, "securing": name, "sill": { "grade": { "name": name, "values": values } }, "loads": [{ "name": name, "duration": "short", "strut": 1 }] });
    let html =
        report(&Project { name: name.into(), author: name.into(), ..project(&case("Heel step", changes)) }, Lang::En);
    assert!(!html.contains("<img"));
    assert!(words(&html).matches(name).count() >= 8);
}

#[test]
fn faulty_input_prints_its_fault_and_no_result() {
    let text = words(&report(&project(&case("Heel step", json!({ "angle": 0 }))), Lang::En));
    assert_says(&text, &["No result", "between 5° and 85°"]);
    assert!(!text.contains('✓') && !text.contains('η'));
}

#[test]
fn the_link_in_a_report_reopens_the_calculation() {
    let project = project(&case("Double step", json!({})));
    let html = report(&project, Lang::En);
    let href = html.split("href=\"https://example.org/").nth(1).unwrap().split('"').next().unwrap();
    assert_eq!(link::read(href).unwrap(), project);
    assert!(html.contains("class=\"qr\""));
}

#[test]
fn the_options_choose_language_extent_and_drawing() {
    let mut project = project(&case("Double step", json!({})));
    let detailed = report(&project, Lang::En);
    (project.report.language, project.report.extent, project.report.drawing) =
        (ReportLanguage::De, Extent::Short, false);
    let short = report(&project, Lang::En);
    assert_says(&words(&short), &["Nachweis nicht erfüllt · η = 1,95", "31.01.2030"]);
    assert_eq!(
        [&detailed, &short].map(|html| (html.matches("<h3>").count(), html.contains("<figure>"))),
        [(8, true), (1, false)]
    );
}

/// For each check, the markup of each formula in symbols, without the subscripts that tell one use from another.
fn formulas_with_a_root(html: &str) -> Vec<Vec<String>> {
    let document = roxmltree::Document::parse(html).unwrap();
    let outline = |side: roxmltree::Node| {
        let parts = side.descendants().filter(|node| node.is_element() && !node.has_tag_name("mtext"));
        parts.map(|node| format!("{}{} ", node.tag_name().name(), node.text().unwrap_or_default())).collect()
    };
    let of_check = |working: roxmltree::Node| {
        let equations = working.descendants().filter(|node| node.attribute("class") == Some("equation"));
        let sides = equations.filter_map(|equation| equation.children().find(|node| node.has_tag_name("span")));
        sides.map(outline).filter(|outline: &String| outline.contains("msqrt")).collect()
    };
    document.descendants().filter(|node| node.attribute("class") == Some("working")).map(of_check).collect()
}

#[test]
fn no_check_prints_a_formula_twice() {
    for name in ["Four planes", "Five planes", "Force passes through a layer", "Double step"] {
        let checks = formulas_with_a_root(&report(&project(&case(name, json!({}))), Lang::En));
        assert!(checks.concat().len() >= 3, "{name}");
        for formulas in checks {
            assert!((0..formulas.len()).all(|i| !formulas[..i].contains(&formulas[i])), "{name}: {formulas:?}");
        }
    }
}

#[test]
fn the_detailed_report_names_every_value_of_every_working_with_its_figure() {
    for_all(60, any_position(), |input| {
        let (position, verdict) = (position(&input), verdict(&input));
        let html = report(&project(&input), Lang::En);
        let text = words(&html).split_once("Working").unwrap().1.to_owned();
        for check in position.joint.worked(&verdict) {
            for step in position.joint.working(&Rules::default(), check).steps {
                assert_says(&text, &[&step.result.symbol.replace('_', ""), &step.result.figure().plain(Lang::En)]);
            }
        }
    });
}

#[test]
fn the_governing_check_comes_first_and_takes_nothing_from_another() {
    let input = case("Five planes", json!({}));
    let html = report(&project(&input), Lang::En);
    let sections: Vec<&str> = html.split("<h3>").skip(1).collect();
    assert_says(
        sections[0].split("</h3>").next().unwrap(),
        &[&verdict(&input).governing().unwrap().title.html(Lang::En)],
    );
    assert!(!sections[0].contains("From ["));
    assert!(sections[1..].iter().any(|section| section.contains("From [")));
}

/// The cells of the table of checks, row by row.
fn check_lines(project: &Project) -> Vec<Vec<String>> {
    let html = report(project, Lang::En);
    let document = roxmltree::Document::parse(&html).unwrap();
    let table = document.descendants().find(|node| node.attribute("class") == Some("checks")).unwrap();
    let text =
        |cell: roxmltree::Node| cell.descendants().filter(|it| it.is_text()).filter_map(|it| it.text()).collect();
    let rows = table.descendants().filter(|node| node.has_tag_name("tr")).skip(1);
    rows.map(|row| row.children().map(text).collect()).collect()
}

#[test]
fn every_check_has_a_line_with_action_resistance_utilisation_and_clause() {
    for_all(120, any_position(), |input| {
        let (mut project, verdict) = (project(&input), verdict(&input));
        project.report.extent = Extent::Short;
        let lines = if verdict.checks.is_empty() { Vec::new() } else { check_lines(&project) };
        assert_eq!(lines.len(), verdict.checks.len());
        for (line, check) in lines.iter().zip(&verdict.checks).filter(|(_, check)| check.utilisation > 0.0) {
            assert!(line.iter().all(|cell| !cell.is_empty()), "{}: {line:?}", check.id);
        }
    });
}

#[test]
fn a_single_quotient_on_a_checks_line_is_its_utilisation() {
    for_all(120, any_position(), |input| {
        let position = position(&input);
        for check in &verdict(&input).checks {
            if let [only] = &position.joint.working(&Rules::default(), check).comparisons()[..] {
                let quotient = (only.action.value / only.resistance.value).abs();
                assert!((quotient - check.utilisation).abs() <= 1e-6 * quotient, "{}: {quotient}", check.id);
            }
        }
    });
}

#[test]
fn the_inputs_state_what_is_there_and_deny_nothing() {
    for task in Task::all() {
        let project = Project { positions: vec![Position::of_task(task, Lang::De).into()], ..Project::default() };
        let text = words(&report(&project, Lang::De));
        let inputs = text.split_once("Eingaben").unwrap().1.split_once("Maßstab").unwrap().0;
        assert!(!inputs.contains(" nein") && !inputs.contains(": ja"), "{inputs}");
    }
}

#[test]
fn the_edges_of_opposed_members_stand_under_their_own_names() {
    // The timber's axis lies 20 mm above the three rows of dowels, and the plate's 10 mm below.
    let mut splice = case_json("nodes/splice-r30")["positions"][0].clone();
    (splice["members"][0]["offset"], splice["members"][1]["offset"]) = (json!(20), json!(10));
    let text = words(&report(&project(&splice), Lang::En).replace("</td>", " </td>"));
    assert_says(&text, &["Lower edge [mm]Upper edge [mm]", " 136 82 122 ", " 30 42 22 "]);
}

#[test]
fn only_the_standards_whose_rules_were_used_are_listed() {
    let listed = |key: &str| {
        let text = words(&report(&project(&task(key, &[])), Lang::En));
        text.split_once("Standards and literature").unwrap().1.to_owned()
    };
    assert_says(&listed("slotted_splice"), &["EN 1995-1-1", "EN 1993-1-8", "Verification"]);
    assert!(!listed("timber_splice").contains("EN 1993"), "{}", listed("timber_splice"));
}

#[test]
fn a_german_report_names_its_combinations_with_a_comma() {
    let project = project(&task("rafter_foot", &[]));
    assert_says(&words(&report(&project, Lang::De)), &["1,35 g + 1,5 s"]);
    assert_says(&words(&report(&project, Lang::En)), &["1.35 g + 1.5 s"]);
}

fn truss_node() -> Project {
    Project { positions: vec![Position::example(Kind::Dowel, Lang::En).into()], ..Project::default() }
}

#[test]
fn mirrored_planes_are_not_repeated() {
    let html = report(&truss_node(), Lang::En);
    assert!(html.contains(">II</td>") && !html.contains(">III</td>") && !html.contains(">IV</td>"));
    let text = words(&html);
    assert_says(&text, &["The other planes mirror these", "Fd,IV = Fd,I = 9.00 kN", "Fv,Rd,III = Fv,Rd,II"]);
    assert!(!text.contains("Fx,III") && !text.contains("α4"));
}

#[test]
fn the_least_spacings_are_derived() {
    // EN 1995-1-1, table 8.5, for d = 12 along the grain.
    assert_says(&words(&report(&truss_node(), Lang::En)), &["=(3+2·cos0°)·12=60mm", "=max{7·12;80}=84mm"]);
}

#[test]
fn no_figure_has_digits_that_mean_nothing() {
    let loads = json!([{ "duration": "short", "strut": 25.455_844_123, "v": 0.003_56, "n": 1.125 }]);
    let text = words(&report(&project(&case("Heel step", json!({ "loads": loads }))), Lang::De));
    assert_says(&text, &["25,456·10", "1,125"]);
    assert!(!text.contains("25,4558"));
    // 2 · 9 · √2 = 25.4558: what the rounded force leaves over is no shear force worth three digits.
    let mut node = truss_node();
    std::sync::Arc::make_mut(&mut node.positions[0]).edit("loads.0.n.0", "-9.005").unwrap();
    assert_says(&words(&report(&node, Lang::De)), &["V = 0,00 kN"]);
}

#[test]
fn the_methods_are_compared_on_request_only() {
    let mut project = truss_node();
    assert!(!report(&project, Lang::En).contains("side by side"));
    (project.report.compare_methods, project.report.extent) = (true, Extent::Short);
    assert!(report(&project, Lang::En).contains("The methods side by side"));
}

#[test]
fn symbols_standards_and_closing_words_stand_once_in_a_project() {
    let project = case_project("step-joints");
    let text = words(&report(&project, Lang::En));
    let once = ["Symbols", "Subscripts:", "Standards and literature", "German National Annex", "responsible"];
    assert_eq!(once.map(|part| text.matches(part).count()), [1; 5]);
    assert_eq!(text.matches("This link reopens").count(), project.positions.len());
}

#[test]
fn the_short_report_derives_the_mode_that_governs_and_gives_the_others_figures() {
    let mut project = project(&case("Double shear", json!({ "method": "ec5" })));
    let detailed = words(&report(&project, Lang::En));
    project.report.extent = Extent::Short;
    let short = words(&report(&project, Lang::En));
    let derived =
        |text: &str| ["g", "h", "j", "k"].iter().filter(|it| text.contains(&format!("Fv,Rk,{it},I="))).count();
    assert_eq!([derived(&detailed), derived(&short)], [4, 1]);
    assert_says(&short, &["min{Fv,Rk,g,I;Fv,Rk,h,I;Fv,Rk,j,I;Fv,Rk,k,I}"]);
}

#[test]
fn a_step_joint_cites_the_program_description_only_for_the_forces_at_the_other_cut() {
    let position = position(&case("Double step", json!({})));
    for check in &position.evaluate(&Rules::default()).unwrap().checks {
        for step in position.joint.working(&Rules::default(), check).steps {
            let is_cut_force = ["N_d", "V_d", "M_d"].contains(&step.result.quantity.symbol);
            assert_eq!(step.clause.message().plain(Lang::En).contains("pcae"), is_cut_force, "{}", step.result.symbol);
        }
    }
}
