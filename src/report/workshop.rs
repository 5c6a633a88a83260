//! The workshop sheet: on paper, and as a file.

use super::Html;
use super::figures::figure;
use super::sheet::PageFrame;
use super::summary::verdict_words;
use crate::VERSION;
use crate::form::choices;
use crate::project::{Position, Project};
use crate::text::{Lang, Message};
use crate::verdict::Verdict;

choices! {
    #[non_exhaustive]
    pub enum DrawingFormat {
        Dxf = "dxf", t!("DXF");
        Svg = "svg", t!("SVG");
    }
}

/// On pages of its own, which can go to the workshop alone. Nothing for a kind that has no sheet.
pub fn write(html: &mut Html, sheet: &PageFrame, position: &Position, verdict: &Verdict) {
    let Some(workshop) = position.workshop() else { return };
    sheet.write(html, position.heading(), |html| {
        html.element("h1", msg!("Werkstattblatt: {}", "Workshop sheet: {}", position.heading()));
        let words = verdict_words(&Ok(verdict.clone()));
        html.element("p class=\"kind\"", msg!("Maße in mm · {}", "Dimensions in mm · {}", words));
        for (title, lines) in workshop.texts() {
            html.element("h2", title).list("ul", lines);
        }
        for (part, layout) in workshop.parts.iter().zip(workshop.layouts(html.locale)) {
            figure(html.raw("<div class=\"figures\">"), part, &layout);
            html.raw("</div>");
        }
    });
}

/// The sheet of a position that has this verdict, or why it has none. It says whether the joint passes.
pub fn workshop_file(
    project: &Project,
    position: &Position,
    verdict: &Verdict,
    format: DrawingFormat,
    lang: Lang,
) -> Result<String, Message> {
    let workshop = position.workshop().ok_or_else(|| {
        msg!(
            "„{}“ hat kein Werkstattblatt. Für Stiftverbindungen, Deckenscheiben und Elementfugen gibt es keines.",
            "“{}” has no workshop sheet. Dowel-type joints, floors and element joints have none.",
            position.title()
        )
    })?;
    let owner = (!project.name.trim().is_empty()).then(|| project.name.as_str().into());
    let heading = [
        Message::list(owner.into_iter().chain([position.heading()]).collect(), " · "),
        msg!(
            "Werkstattblatt · Holzfuge {} · {}",
            "Workshop sheet · Holzfuge {} · {}",
            VERSION,
            verdict_words(&Ok(verdict.clone()))
        ),
    ];
    let sheet = workshop.sheet(&heading, project.locale(lang));
    Ok(match format {
        DrawingFormat::Dxf => sheet.dxf(),
        DrawingFormat::Svg => sheet.svg(),
    })
}
