//! What the fields show, and what is wrong with it.

use crate::editor::Pending;
use crate::editor::{Editor, Scope};
use crate::form::{Form, Problem};
use crate::text::Message;

impl Editor {
    pub fn form(&self, scope: Scope) -> Form<'static> {
        match scope {
            Scope::Project => Form::describe(|form| self.project.without_positions().form(form)),
            Scope::Position(index) => self
                .project
                .positions
                .get(index)
                .map(|position| position.form_under(self.project.annex))
                .unwrap_or_default(),
            Scope::Import => self.import.as_ref().map(Pending::form).unwrap_or_default(),
        }
    }

    /// The refused or held text that a field still shows.
    pub fn draft(&self, scope: Scope, path: &str) -> Option<&str> {
        let held = self.held().filter(|held| (held.0, held.1) == (scope, path)).map(|held| held.2);
        held.or_else(|| self.drafts.get(scope, path).map(|(typed, _)| typed))
    }

    /// What is wrong with a field, be it its typed text or its stored value.
    pub fn fault(&self, scope: Scope, path: &str) -> Option<Message> {
        let among = |problems: &[Problem]| problems.iter().find(|it| it.path == path).map(|it| it.reason.clone());
        self.drafts.get(scope, path).map(|(_, reason)| reason.clone()).or_else(|| match scope {
            Scope::Project => among(&self.outcomes.problems),
            Scope::Import => None,
            Scope::Position(index) => among(self.outcomes.of(index)?.as_ref().as_ref().err()?),
        })
    }

    /// Whether any field has a [draft](Self::draft) or a [fault](Self::fault).
    #[cfg_attr(not(all(feature = "page", target_arch = "wasm32")), expect(dead_code))]
    pub(crate) fn has_marked_fields(&self) -> bool {
        let is_refused = |index| self.outcomes.of(index).is_some_and(|it| it.is_err());
        self.has_drafts()
            || self.held().is_some()
            || !self.outcomes.problems.is_empty()
            || (0..self.project.positions.len()).any(is_refused)
    }

    pub fn has_drafts(&self) -> bool {
        !self.drafts.is_empty()
    }
}
