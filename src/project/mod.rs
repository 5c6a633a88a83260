//! A project, and the ways in which it is saved, shared and read.

mod address;
pub(crate) mod encoding;
pub mod file;
mod help;
mod json;
mod limits;
pub mod link;
mod logo;
mod position;
mod print_options;
pub mod results;
pub mod sizing;
mod statements;
pub mod study;
mod tasks;
pub mod verification;

// Programs know these two by their paths in here.
#[doc(hidden)]
pub use crate::import::{self, workbook};

pub(crate) use address::Address;
pub use encoding::Encoding;
pub use logo::Logo;
pub use position::{Outcome, Position};
pub use print_options::{Extent, PrintOptions, ReportLanguage, Scale};
pub use statements::Statements;
#[cfg(all(feature = "page", target_arch = "wasm32"))]
pub(crate) use statements::{ELSEWHERE, TEMPLATE_FORCES};

use crate::form::{Form, Problem};
use crate::joints::{Kind, Task, is_default};
use crate::standards::annex::{Annex, Overrides, Rules};
use crate::text::{Lang, Locale, Message};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub const POSITION_LIMIT: usize = 1000;

/// Cheap to clone: positions are shared until they are changed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Project {
    pub name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub author: String,
    #[serde(skip_serializing_if = "is_default")]
    pub office: String,
    #[serde(skip_serializing_if = "is_default")]
    pub number: String,
    /// Printed as it was typed. Without one, a report bears the day of printing.
    #[serde(skip_serializing_if = "is_default")]
    pub date: String,
    /// Read in [`file`], since it is longer than any text may be.
    #[serde(skip_deserializing, skip_serializing_if = "is_default")]
    pub logo: Option<Logo>,
    pub annex: Annex,
    #[serde(skip_serializing_if = "is_default")]
    pub overrides: Overrides,
    pub decimals: u32,
    /// What proposed sizes aim at; 1 if not given. It has no bearing on any verdict.
    #[serde(skip_serializing_if = "is_default")]
    pub target_utilisation: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub report: PrintOptions,
    /// Read one by one in [`file`], so that a message can name the position. They are written last.
    #[serde(skip_deserializing)]
    pub positions: Vec<Arc<Position>>,
}

impl Default for Project {
    fn default() -> Self {
        Self {
            name: String::new(),
            author: String::new(),
            office: String::new(),
            number: String::new(),
            date: String::new(),
            logo: None,
            annex: Annex::default(),
            overrides: Overrides::default(),
            decimals: 2,
            target_utilisation: None,
            report: PrintOptions::default(),
            positions: Vec::new(),
        }
    }
}

impl Project {
    /// A step joint under design loads, with the short report that a new project starts with.
    pub fn example(lang: Lang) -> Self {
        let positions = vec![Arc::new(Position::example(Kind::Step, lang))];
        let report = PrintOptions { extent: Extent::Short, ..PrintOptions::default() };
        Self { name: t!("Beispielprojekt", "Example project").get(lang).into(), report, positions, ..Self::default() }
    }

    /// What the page opens on: the first task, a rafter foot under load cases.
    pub fn starter(lang: Lang) -> Self {
        let first = Task::all().take(1).map(|task| Arc::new(Position::of_task(task, lang)));
        Self { positions: first.collect(), ..Self::example(lang) }
    }

    pub fn rules(&self) -> Rules {
        Rules { annex: self.annex, overrides: self.overrides }
    }

    pub fn locale(&self, lang: Lang) -> Locale {
        Locale { lang, decimals: self.decimals.min(4) as u8 }
    }

    pub fn without_positions(&self) -> Self {
        Self {
            name: self.name.clone(),
            author: self.author.clone(),
            office: self.office.clone(),
            number: self.number.clone(),
            date: self.date.clone(),
            logo: self.logo.clone(),
            positions: Vec::new(),
            ..*self
        }
    }

    /// The same project with one position only.
    pub fn only(&self, index: usize) -> Self {
        Self { positions: self.positions.get(index).cloned().into_iter().collect(), ..self.without_positions() }
    }

    /// The one position of this name, or else the first.
    pub fn index_of(&self, name: Option<&str>) -> Result<usize, Message> {
        let mut found = (0..self.positions.len()).filter(|&i| name.is_none_or(|name| self.positions[i].name == name));
        match (found.next(), found.next(), name) {
            (Some(_), Some(_), Some(name)) => {
                Err(msg!("Mehrere Positionen heißen „{}“.", "Several positions are named “{}”.", name))
            }
            (Some(index), ..) => Ok(index),
            (None, _, Some(name)) => Err(msg!("Keine Position heißt „{}“.", "No position is named “{}”.", name)),
            (None, _, None) => Err(file::no_positions()),
        }
    }

    pub fn form(&mut self, form: &mut Form) {
        form.section(t!("Projekt", "Project"));
        form.within("project", |form| {
            form.help(help::PROJECT_NAME).text("name", t!("Titel", "Title"), &mut self.name);
            form.help(help::PROJECT_NUMBER).text("number", t!("Projektnummer", "Project number"), &mut self.number);
            form.help(help::OFFICE).text("office", t!("Büro", "Office"), &mut self.office);
            form.help(help::AUTHOR).text("author", t!("Aufsteller", "Author"), &mut self.author);
            let label = t!("Datum (leer: Tag des Drucks)", "Date (empty: day of printing)");
            form.help(help::DATE).text("date", label, &mut self.date);
        });
        form.help(help::ANNEX).choice("annex", t!("Nationaler Anhang", "National annex"), &mut self.annex);
        let decimals = quantity!("", Count, "Nachkommastellen", "Decimals");
        form.help(help::DECIMALS).count("decimals", decimals, 0, 4, &mut self.decimals);
        sizing::target_form(&mut self.target_utilisation, form);
        form.folded_unless(
            self.overrides != Overrides::default(),
            t!("Abweichende Beiwerte", "Factors of other annexes"),
        );
        form.within("overrides", |form| self.overrides.form(form));
        form.folded_section(t!("Ausdruck", "Printout"));
        form.within("report", |form| self.report.form(form));
    }

    /// Faults of the project's own fields. Any of them withdraws the verdict of every position.
    pub fn problems(&self) -> Vec<Problem> {
        Form::describe(|form| self.without_positions().form(form)).problems
    }

    pub fn evaluate(&self, position: &Position) -> Outcome {
        match self.problems() {
            problems if problems.is_empty() => position.evaluate(&self.rules()),
            problems => Err(problems),
        }
    }
}
