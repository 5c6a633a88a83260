//! How a project's report is printed.

use super::help;
use crate::form::{Form, Limits, choices, is_default};
use crate::text::Lang;
use serde::{Deserialize, Serialize};

choices! {
    pub enum Extent {
        Detailed = "detailed", t!("Ausführlich", "Detailed");
        Short = "short", t!("Kurz", "Short");
    }
}

choices! {
    pub enum Scale {
        Common = "common", t!("Üblicher Maßstab", "Common scale");
        Fitted = "fitted", t!("In die Fläche eingepasst", "Fitted to the size");
    }
}

choices! {
    pub enum ReportLanguage {
        AsPage = "as_page", t!("Wie die Seite", "As the page");
        De = "de", t!("Deutsch");
        En = "en", t!("English");
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PrintOptions {
    pub language: ReportLanguage,
    pub extent: Extent,
    pub drawing: bool,
    pub scale: Scale,
    /// The most room that a drawing takes on paper, in mm.
    pub width: f64,
    pub height: f64,
    /// Also where the table is so long that only the governing rows would be printed.
    pub all_combinations: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub compare_methods: bool,
    /// Each position that has a workshop sheet is followed by it.
    #[serde(skip_serializing_if = "is_default")]
    pub workshop: bool,
    /// The number of the first page, where the report is part of a larger calculation.
    #[serde(skip_serializing_if = "is_one")]
    pub first_page: u32,
}

fn is_one(page: &u32) -> bool {
    *page == 1
}

/// What a file means where it is silent. A new project starts with the short report.
impl Default for PrintOptions {
    fn default() -> Self {
        Self {
            language: ReportLanguage::AsPage,
            extent: Extent::Detailed,
            drawing: true,
            scale: Scale::Common,
            width: 170.0,
            height: 140.0,
            all_combinations: false,
            compare_methods: false,
            workshop: false,
            first_page: 1,
        }
    }
}

impl PrintOptions {
    pub fn lang(&self, page: Lang) -> Lang {
        match self.language {
            ReportLanguage::AsPage => page,
            ReportLanguage::De => Lang::De,
            ReportLanguage::En => Lang::En,
        }
    }

    pub fn form(&mut self, form: &mut Form) {
        form.help(help::LANGUAGE).choice("language", t!("Sprache", "Language"), &mut self.language);
        form.help(help::EXTENT).choice("extent", t!("Umfang", "Extent"), &mut self.extent);
        let first_page = quantity!("", Count, "Erste Seitenzahl", "First page number");
        form.help(help::FIRST_PAGE).count("first_page", first_page, 1, 99_999, &mut self.first_page);
        let label = t!("Verfahren vergleichen", "Compare the methods");
        form.help(help::COMPARE_METHODS).flag("compare_methods", label, &mut self.compare_methods);
        let label = t!("Auch lange Lasttabellen ganz", "Long load tables in full");
        form.help(help::ALL_COMBINATIONS).flag("all_combinations", label, &mut self.all_combinations);
        form.help(help::WORKSHOP).flag("workshop", t!("Mit Werkstattblatt", "With workshop sheet"), &mut self.workshop);
        form.help(help::DRAWING).flag("drawing", t!("Mit Zeichnung", "With drawing"), &mut self.drawing);
        if self.drawing {
            form.help(help::SCALE).choice("scale", t!("Maßstab", "Scale"), &mut self.scale);
            let quantity = quantity!("", Length, "Größte Breite", "Greatest width");
            form.help(help::DRAWING_SIZE).number("width", quantity, Limits::new(90.0, 170.0), &mut self.width);
            let quantity = quantity!("", Length, "Größte Höhe", "Greatest height");
            form.help(help::DRAWING_SIZE).number("height", quantity, Limits::new(60.0, 220.0), &mut self.height);
        }
    }
}
