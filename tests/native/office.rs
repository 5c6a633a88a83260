//! What an office adds to a project: its name and logo, numbers, a date and free text.

use crate::reports::{report, words};
use crate::support::*;
use holzfuge::project::{Extent, Project, file, link};
use holzfuge::text::Lang;
use serde_json::{Value, json};

/// The signature of a PNG, and nothing after it but zeros.
fn logo(bytes: usize) -> String {
    format!("data:image/png;base64,iVBORw0KGgoA{}", "AAAA".repeat(bytes / 3 - 3))
}

fn read(fields: Value) -> Result<Project, String> {
    let first = case("Heel step", json!({ "number": "D 3.1", "text": "See <sheet> 12.\nSecond line." }));
    let file = with(json!({ "format": 1, "positions": [first, case("Front step", json!({}))] }), fields);
    file::read(file.to_string().as_bytes()).map_err(|reason| reason.plain(Lang::En))
}

fn office() -> Project {
    let fields = json!({ "office": "A & B", "number": "24-117", "date": "May 2031", "logo": logo(99_000), "report": { "first_page": 47 } });
    read(fields).unwrap()
}

#[test]
fn each_sheet_bears_the_offices_fields() {
    let html = report(&office(), Lang::En);
    let text = words(&html);
    assert_eq!(["A & B", "24-117", "May 2031", "2030-01-31"].map(|it| text.matches(it).count()), [3, 3, 3, 0]);
    assert_eq!(html.matches("<img").count(), 3);
    assert_says(
        &html,
        &["<h1>D 3.1 Heel step</h1>", "<h1>Front step</h1>", ">D 3.1</td>", ">2</td>", "data-first-page=\"47\""],
    );
    assert_says(&text, &["See <sheet> 12.\nSecond line."]);
}

#[test]
fn a_file_keeps_them_and_a_link_keeps_all_but_the_logo() {
    let project = office();
    assert_eq!(file::read(file::write_lines(&project).as_bytes()).unwrap(), project);
    assert_eq!(link::read(&link::write(&project)).unwrap(), Project { logo: None, ..project });
}

#[test]
fn a_logo_is_a_small_png_or_jpeg_and_nothing_else() {
    assert!(read(json!({ "logo": "data:image/jpeg;base64,/9j/4AAQ" })).is_ok());
    assert_says(&read(json!({ "logo": logo(100_005) })).unwrap_err(), &["“logo”", "larger than 100 kB"]);
    for other in [
        json!("https://example.org/logo.png"),
        json!("data:image/svg+xml;base64,PHN2Zy8+"),
        json!("data:image/png;base64,PHN2Zy8+"),
        json!(logo(30) + "\" onerror=\""),
        json!(7),
    ] {
        assert_says(&read(json!({ "logo": other })).unwrap_err(), &["“logo”", "PNG or JPEG"]);
    }
}

#[test]
fn a_first_page_below_one_is_refused() {
    let project = read(json!({ "report": { "first_page": 0 } })).unwrap();
    assert_says(&project.problems()[0].message().plain(Lang::En), &["First page number", "between 1 and 99999"]);
}

#[test]
fn a_new_project_is_short_and_an_old_file_stays_detailed() {
    let saved = file::write(&Project::example(Lang::En));
    assert_eq!(file::read(saved.as_bytes()).unwrap().report.extent, Extent::Short);
    for fields in [json!({}), json!({ "report": { "language": "de" } })] {
        assert_eq!(read(fields).unwrap().report.extent, Extent::Detailed);
    }
    assert!(!saved.contains("first_page") && !saved.contains("number"), "a field that is not used is not written");
}

#[test]
fn the_link_on_paper_differs_from_the_page_by_more_than_its_fragment() {
    let pairs =
        [("https://a.example/h/", "https://a.example/h/?report"), ("file:///h.html?x=1", "file:///h.html?x=1&report")];
    for (plain, marked) in pairs {
        assert_eq!([link::address_on_paper(plain), link::address_on_paper(marked)], [marked, plain]);
    }
}
