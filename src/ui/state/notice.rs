//! The latest thing that the page has to say.

use crate::editor::Editor;
use crate::project::Project;
use crate::text::Message;

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Refused(Message),
    Link {
        url: String,
        text: Message,
        source: Box<Source>,
        offer_project: bool,
    },
    /// Something that the project file would solve.
    OfferFile(Message),
}

/// What a link was made from. Its banner goes as soon as the page shows anything else.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    pub project: Project,
    pub whole: bool,
    pub has_drafts: bool,
}

impl Source {
    pub fn of(editor: &Editor, whole: bool) -> Self {
        Self { project: editor.shared(whole), whole, has_drafts: editor.has_drafts() }
    }
}
