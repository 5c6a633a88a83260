//! The calculation document, in German or English, as HTML.

mod basis;
mod html;
mod inputs;
mod summary;
mod working;

pub use html::Html;
pub use inputs::load_rows;
pub use summary::{problems, status, verdict_words};
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) use summary::{tone, unchecked_words};
pub use working::{Steps, UNITS};

use crate::VERSION;
use crate::drawing::{Fit, PX_PER_MM, Sketch};
use crate::form::Choice;
use crate::project::{Extent, Outcome, Position, Project, Scale};
use crate::text::{Lang, Message, Precision};
use crate::verdict::Verdict;

/// What a report needs to know besides the project.
pub struct Printing<'a> {
    pub project: &'a Project,
    /// The page's language; the project may ask for another.
    pub lang: Lang,
    /// Year, month, day.
    pub date: (u32, u32, u32),
    /// The page's address without a fragment, for the link back.
    pub address: &'a str,
}

impl Printing<'_> {
    /// The report of the given positions, each by its index and with its outcome.
    pub fn report(&self, positions: &[(usize, Outcome)]) -> String {
        let project = self.project;
        let lang = project.report.lang(self.lang);
        let mut html = Html::new(project.locale(lang));
        html.raw(&format!("<div class=\"report\" lang=\"{}\">", lang.tag()));
        if positions.len() != 1 {
            self.sheet(&mut html, msg!("Übersicht", "Overview"), &mut |html| {
                summary::overview(html, project, positions)
            });
        }
        for (index, outcome) in positions {
            let Some(position) = project.positions.get(*index) else { continue };
            self.sheet(&mut html, position.title(), &mut |html| self.position(html, *index, position, outcome));
        }
        html.raw("</div>");
        html.finish()
    }

    /// The head of a table is the one thing that every browser repeats on each page.
    fn sheet(&self, html: &mut Html, position: Message, body: &mut dyn FnMut(&mut Html)) {
        let (year, month, day) = self.date;
        let date = match html.locale.lang {
            Lang::De => format!("{day:02}.{month:02}.{year}"),
            Lang::En => format!("{year}-{month:02}-{day:02}"),
        };
        let or_dash = |text: &str| Message::from(if text.trim().is_empty() { "–" } else { text });
        html.raw("<table class=\"sheet\" role=\"presentation\"><thead><tr><td><div class=\"head\">");
        for (label, value) in [
            (t!("Projekt", "Project"), or_dash(&self.project.name)),
            (t!("Position"), position),
            (t!("Aufsteller", "Author"), or_dash(&self.project.author)),
            (t!("Datum", "Date"), date.into()),
            (t!("Programm", "Program"), join!("Holzfuge {}", VERSION)),
        ] {
            html.raw("<div>").element("small", label).element("span", value).raw("</div>");
        }
        html.raw("</div></td></tr></thead><tbody><tr><td>");
        body(html);
        html.raw("</td></tr></tbody></table>");
    }

    fn position(&self, html: &mut Html, index: usize, position: &Position, outcome: &Outcome) {
        let kind = position.joint.kind().label();
        html.element("h1", position.title());
        html.element(
            "p class=\"kind\"",
            msg!("{} nach Eurocode 5 · Anhang: {}", "{} to Eurocode 5 · Annex: {}", kind, self.project.annex.label()),
        );
        html.element("h2", t!("Ergebnis", "Summary"));
        summary::summary(html, position, outcome);
        // With faulty input, the last good values would pass for what was entered.
        let Ok(verdict) = outcome else { return };
        let (rules, options) = (self.project.rules(), &self.project.report);
        inputs::fields(html, position);
        inputs::materials(html, position);
        if options.drawing {
            for sketch in position.joint.sketches(&rules, verdict, verdict.governing()) {
                self.figure(html, &sketch);
            }
        }
        inputs::combinations(html, position, verdict, rules.annex, options);
        for table in position.joint.tables(&rules, verdict, verdict.governing()) {
            html.titled_table("h2", &table);
        }
        self.workings(html, position, verdict);
        basis::notes(html, verdict);
        basis::references(html, position, &rules);
        basis::way_back(html, self.address, &self.project.only(index));
    }

    fn figure(&self, html: &mut Html, sketch: &Sketch) {
        let options = &self.project.report;
        let fit = if options.scale == Scale::Common { Fit::CommonScale } else { Fit::Fill };
        let height = if sketch.to_scale { options.height } else { options.height.min(60.0) };
        let layout = sketch.layout(options.width * PX_PER_MM, height * PX_PER_MM, fit, html.locale, "");
        let ratio = Message::number(layout.ratio(), Precision::Trimmed(1));
        let caption = match sketch.to_scale {
            true => msg!("{} · Maßstab 1:{}", "{} · Scale 1:{}", sketch.title.clone(), ratio),
            false => sketch.title.clone(),
        };
        html.raw("<figure>").raw(&layout.svg()).element("figcaption", caption).raw("</figure>");
    }

    fn workings(&self, html: &mut Html, position: &Position, verdict: &Verdict) {
        let checks = match self.project.report.extent {
            Extent::Detailed => position.joint.worked(verdict),
            Extent::Short => verdict.governing().into_iter().collect(),
        };
        html.element("h2", t!("Nachweise", "Working")).element("p class=\"aside\"", working::UNITS);
        let mut steps = Steps::default();
        if let Some((title, working)) = position.joint.groundwork() {
            steps.write(html.element("h3", title), &working, None);
        }
        for check in checks {
            html.element("h3", working::heading(position, check));
            steps.write(html, &position.joint.working(&self.project.rules(), check), Some(check));
        }
        html.element("h2", t!("Formelzeichen der Eingangswerte", "Symbols of the given values"));
        steps.legend(html, position);
    }
}
