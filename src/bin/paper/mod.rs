//! The report as one HTML file, which needs no other.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use holzfuge::project::Project;
use holzfuge::text::{Lang, Message};

const STYLE: &str = include_str!("../../../style/document.css");
const FONT_PATH: &str = "fonts/math-5f70a782.woff2";
const FONT: &[u8] = include_bytes!("../../../style/fonts/math-5f70a782.woff2");

/// What the page's own style sheet adds to the report's.
const FRAME: &str = "* { box-sizing: border-box; } body { margin: 0; background: #fff; } sub { font-size: 0.75em; }
@media screen { #paper { width: 170mm; margin: 10mm auto; } }";

pub fn file(project: &Project, lang: Lang, report: &str) -> String {
    let style = STYLE.replace(FONT_PATH, &format!("data:font/woff2;base64,{}", STANDARD.encode(FONT)));
    let title = Message::from(project.name.as_str()).html(lang);
    let (tag, first_page) = (project.report.lang(lang).tag(), project.report.first_page);
    format!(
        r#"<!doctype html>
<html lang="{tag}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
:root {{ --first-page: {first_page}; }}
{FRAME}
{style}</style>
</head>
<body><div id="paper">{report}</div></body>
</html>
"#
    )
}
