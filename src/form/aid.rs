//! What a form keeps beside its fields and sections, since programs build those from their parts.

use super::{Form, Help, Section};
use crate::text::Message;

#[derive(Clone, Copy, Default)]
pub(crate) struct Aid {
    pub help: Option<&'static Help>,
    pub look: Look,
    /// What applies while the field is empty.
    pub usual: Option<f64>,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Look {
    #[default]
    Plain,
    /// A list that does something, and holds no value.
    Menu,
    /// A choice whose items need no label in a sentence.
    SelfEvident,
    /// Other fields tell all that it does, so the report leaves it out.
    Implied,
}

/// What a run of sections is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Topic {
    /// A position's name, number and text.
    Naming,
    #[default]
    Inputs,
    LoadCases,
    /// What only the workshop sheet needs.
    Workshop,
}

#[derive(Clone, Default)]
pub(crate) struct SectionAid {
    pub topic: Topic,
    /// It describes one of several like parts, which the report sets out in one table.
    pub is_part: bool,
    /// It is folded, but holds something other than the defaults.
    #[cfg_attr(not(all(feature = "page", target_arch = "wasm32")), expect(dead_code))]
    pub is_in_use: bool,
}

/// Each of the first three is about the next field: `form.help(help::ANGLE).number(…)`.
impl Form<'_> {
    pub(crate) fn help(&mut self, help: &'static Help) -> &mut Self {
        self.next_aid.help = Some(help);
        self
    }

    pub(crate) fn look(&mut self, look: Look) -> &mut Self {
        self.next_aid.look = look;
        self
    }

    pub(crate) fn usually(&mut self, value: impl Into<Option<f64>>) -> &mut Self {
        self.next_aid.usual = value.into();
        self
    }

    pub(crate) fn aid(&self, path: &str) -> Aid {
        self.aids.get(path).copied().unwrap_or_default()
    }

    #[doc(hidden)]
    pub fn help_for(&self, path: &str) -> Option<Message> {
        self.aid(path).help.map(Help::message)
    }

    pub fn section(&mut self, title: impl Into<Message>) {
        self.open_section(title.into(), false, SectionAid::default());
    }

    /// A section that few need; the page shows it closed.
    pub fn folded_section(&mut self, title: impl Into<Message>) {
        self.folded_unless(false, title);
    }

    /// What bears on the verdict is not hidden: the page opens a fold that is in use.
    pub(crate) fn folded_unless(&mut self, is_in_use: bool, title: impl Into<Message>) {
        self.open_section(title.into(), true, SectionAid { is_in_use, ..SectionAid::default() });
    }

    pub(crate) fn part(&mut self, title: impl Into<Message>) {
        self.open_section(title.into(), false, SectionAid { is_part: true, ..SectionAid::default() });
    }

    fn open_section(&mut self, title: Message, folded: bool, aid: SectionAid) {
        self.sections.push(Section { title, folded, fields: Vec::new() });
        self.section_aids.push(SectionAid { topic: self.topic, ..aid });
    }

    pub(crate) fn aided_sections(&self) -> impl Iterator<Item = (&Section, &SectionAid)> {
        self.sections.iter().zip(&self.section_aids)
    }

    #[cfg(all(feature = "page", target_arch = "wasm32"))]
    pub(crate) fn sections_on(&self, topic: Topic) -> impl Iterator<Item = &Section> {
        self.aided_sections().filter(move |(_, aid)| aid.topic == topic).map(|(section, _)| section)
    }
}
