//! The frame of the pages: the head that each of them bears.

use super::Html;
use crate::VERSION;
use crate::project::Project;
use crate::text::{Lang, Message};

pub struct PageFrame<'a> {
    pub project: &'a Project,
    /// Year, month and day of printing.
    pub today: (u32, u32, u32),
}

impl PageFrame<'_> {
    /// Starts a new page. The head of a table is the one thing that every browser repeats on each page.
    pub fn write(&self, html: &mut Html, position: Message, body: impl FnOnce(&mut Html)) {
        let project = self.project;
        let filled = |text: &str| (!text.trim().is_empty()).then(|| Message::from(text));
        let or_dash = |text| filled(text).or(Some("–".into()));
        html.raw("<table class=\"sheet\" role=\"presentation\"><thead><tr><td><div class=\"head\">");
        if let Some(logo) = &project.logo {
            html.raw(&format!("<img alt=\"Logo\" src=\"{}\"/>", logo.url()));
        }
        html.raw("<div class=\"entries\">");
        for (label, value) in [
            (t!("Büro", "Office"), filled(&project.office)),
            (t!("Projekt-Nr.", "Project no."), filled(&project.number)),
            (t!("Projekt", "Project"), or_dash(&project.name)),
            (t!("Position"), Some(position)),
            (t!("Aufsteller", "Author"), or_dash(&project.author)),
            (t!("Datum", "Date"), filled(&project.date).or(Some(self.day(html.locale.lang).into()))),
            (t!("Programm", "Program"), Some(join!("Holzfuge {}", VERSION))),
        ] {
            let Some(value) = value else { continue };
            html.raw("<div>").element("small", label).element("span", value).raw("</div>");
        }
        html.raw("</div></div></td></tr></thead><tbody><tr><td>");
        body(html);
        html.raw("</td></tr></tbody></table>");
    }

    fn day(&self, lang: Lang) -> String {
        let (year, month, day) = self.today;
        match lang {
            Lang::De => format!("{day:02}.{month:02}.{year}"),
            Lang::En => format!("{year}-{month:02}-{day:02}"),
        }
    }
}
