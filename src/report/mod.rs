//! The calculation document, in German or English, as HTML.

mod basis;
mod calculation;
mod checks;
mod derivation;
mod figures;
mod html;
mod inputs;
mod legend;
mod loads;
mod scope;
mod sheet;
mod summary;
mod uses;
mod working;
mod workshop;

pub use html::Html;
pub use loads::load_rows;
pub use summary::{problems, status, verdict_words};
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) use summary::{tone, unchecked_words};
pub use working::{Steps, UNITS};
pub use workshop::{DrawingFormat, workshop_file};

use crate::form::Choice;
use crate::progress;
use crate::project::{Outcome, Position, Project};
use crate::text::Lang;
use basis::Basis;
use calculation::Calculation;
use sheet::PageFrame;

/// What a report needs to know besides the project.
pub struct Printing<'a> {
    pub project: &'a Project,
    /// The page's language; the project may ask for another.
    pub lang: Lang,
    /// Year, month and day of printing; the project may state another date.
    pub date: (u32, u32, u32),
    /// The page's address without a fragment, for the link back. If it is empty, there is no link.
    pub address: &'a str,
}

impl Printing<'_> {
    /// The report of the given positions, each by its index and with its outcome.
    pub fn report(&self, positions: &[(usize, Outcome)]) -> String {
        let project = self.project;
        let lang = project.report.lang(self.lang);
        let (locale, sheet) = (project.locale(lang), PageFrame { project, today: self.date });
        let (is_alone, mut basis) = (positions.len() == 1, Basis::default());
        let sheets = Html::of(locale, |html| {
            for (done, (index, outcome)) in positions.iter().enumerate() {
                progress::at_position(done, positions.len());
                let Some(position) = project.positions.get(*index) else { continue };
                sheet.write(html, position.heading(), |html| {
                    self.opening(html, position, outcome);
                    // With faulty input, the last good values would pass for what was entered.
                    let Ok(verdict) = outcome else { return };
                    let Ok(prepared) = &position.prepare(&project.rules()) else { return };
                    Calculation { position, verdict, prepared, options: &project.report }.write(html, &mut basis);
                    basis::ending(html, verdict, is_alone.then_some(&basis), self.address, &project.only(*index));
                });
                if let (Ok(verdict), true) = (outcome, project.report.workshop) {
                    workshop::write(html, &sheet, position, verdict);
                }
            }
        });
        Html::of(locale, |html| {
            let (extent, first_page) = (project.report.extent.key(), project.report.first_page);
            html.raw(&format!(
                "<div class=\"report {extent}\" lang=\"{}\" data-first-page=\"{first_page}\">",
                lang.tag()
            ));
            if !is_alone {
                sheet.write(html, msg!("Übersicht", "Overview"), |html| {
                    summary::overview(html, project, positions);
                    basis.write(html);
                });
            }
            html.raw(&sheets).raw("</div>");
        })
    }

    fn opening(&self, html: &mut Html, position: &Position, outcome: &Outcome) {
        let (kind, annex) = (position.joint.kind().label(), self.project.annex.label());
        html.element("h1", position.heading());
        html.element(
            "p class=\"kind\"",
            msg!("{} nach Eurocode 5 · Anhang: {}", "{} to Eurocode 5 · Annex: {}", kind, annex),
        );
        if !position.text.trim().is_empty() {
            html.element("p class=\"free-text\"", position.text.as_str());
        }
        summary::headline(html.element("h2", t!("Ergebnis", "Summary")), outcome);
    }
}
