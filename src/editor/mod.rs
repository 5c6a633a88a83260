//! The state behind the page: projects, what is being typed, undo, and the verdicts.
//!
//! One rule holds throughout: a verdict is given only for exactly what the fields show.

mod commands;
mod conversion;
mod drafts;
mod dragging;
mod earlier;
mod exchange;
mod force_changes;
mod history;
mod import;
mod matching;
mod news;
mod outcomes;
mod projects;
mod shelf;
mod typing;

pub use drafts::Scope;
pub use exchange::Synced;
pub use import::Pending;
pub use news::News;
pub use shelf::{Damaged, Filed, Shelf, Storage, Trouble};

use crate::form::{Form, Problem, TEXT_LIMIT};
use crate::project::{Position, Project};
use crate::text::{Lang, Message};
use drafts::Drafts;
use history::{History, Snapshot, Step};
use std::sync::Arc;

/// What the latest edit did, or left undone, beyond what its field shows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Remark {
    pub text: Message,
    /// Whether [`Editor::take_back`] is on offer.
    pub can_undo: bool,
}

pub struct Editor {
    pub shelf: Shelf,
    /// The open project's place on the shelf, and the state that the fields show.
    key: String,
    project: Project,
    selected: usize,
    drafts: Drafts,
    unfinished: Option<typing::Unfinished>,
    remark: Option<Remark>,
    history: History,
    outcomes: outcomes::Outcomes,
    /// Whether long sweeps are left to a worker.
    has_worker: bool,
    /// What is opened where there is no project.
    example: fn(Lang) -> Project,
    import: Option<import::Pending>,
    news: Vec<News>,
    lang: Lang,
}

impl Editor {
    /// Opens the project under `key`, or else the latest, or else the example.
    pub fn new(shelf: Shelf, key: &str, lang: Lang) -> Self {
        Self::opened(shelf, key, lang, false, Project::example)
    }

    /// As [`Self::new`], but the outcome of a long sweep is [awaited](Self::awaited), and the example is the page's.
    pub fn for_page(shelf: Shelf, key: &str, lang: Lang) -> Self {
        Self::opened(shelf, key, lang, true, Project::starter)
    }

    fn opened(shelf: Shelf, key: &str, lang: Lang, has_worker: bool, example: fn(Lang) -> Project) -> Self {
        let mut editor = Self {
            shelf,
            key: String::new(),
            project: Project::default(),
            selected: 0,
            drafts: Drafts::default(),
            unfinished: None,
            remark: None,
            history: History::default(),
            outcomes: Default::default(),
            has_worker,
            example,
            import: None,
            news: Vec::new(),
            lang,
        };
        editor.open(key);
        editor
    }

    pub fn key(&self) -> &str {
        &self.key
    }

    pub fn project(&self) -> &Project {
        &self.project
    }

    pub fn selected(&self) -> usize {
        self.selected
    }

    pub fn position(&self) -> Option<&Arc<Position>> {
        self.project.positions.get(self.selected)
    }

    pub fn select(&mut self, index: usize) {
        self.leave_field();
        self.selected = index.min(self.project.positions.len().saturating_sub(1));
        (self.import, self.remark) = (None, None);
    }

    pub fn set_lang(&mut self, lang: Lang) {
        self.lang = lang;
    }

    pub fn form(&self, scope: Scope) -> Form<'static> {
        match scope {
            Scope::Project => Form::describe(|form| self.project.without_positions().form(form)),
            Scope::Position(index) => {
                self.project.positions.get(index).map(|position| position.form()).unwrap_or_default()
            }
            Scope::Import => self.import.as_ref().map(import::Pending::form).unwrap_or_default(),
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

    pub fn has_drafts(&self) -> bool {
        !self.drafts.is_empty()
    }

    /// It stands until the next change.
    pub fn remark(&self) -> Option<&Remark> {
        self.remark.as_ref()
    }

    pub fn dismiss_remark(&mut self) {
        self.remark = None;
    }

    /// Undoes the edit that the remark is about.
    pub fn take_back(&mut self) {
        if self.remark.take().is_some_and(|remark| remark.can_undo) {
            self.drop_unfinished();
            self.drafts = Drafts::default();
            self.undo();
        }
    }

    pub fn can_undo(&self) -> bool {
        self.has_drafts() || self.has_unfinished() || !self.history.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.history.future.is_empty()
    }

    /// Refused text is the latest change, so it goes first.
    pub fn undo(&mut self) {
        if self.has_drafts() {
            self.drop_unfinished();
            self.drafts = Drafts::default();
            return;
        }
        self.leave_field();
        if let Some(inverse) = self.history.past.pop().and_then(|step| self.restore(step)) {
            self.history.future.push(inverse);
        }
    }

    pub fn redo(&mut self) {
        self.leave_field();
        if let Some(inverse) = self.history.future.pop().and_then(|step| self.restore(step)) {
            self.history.past.push(inverse);
        }
    }

    fn snapshot(&self, key: &str) -> Snapshot {
        Snapshot { key: key.into(), project: self.shelf.get(key).cloned(), selected: self.selected }
    }

    /// Returns the step that leads back.
    fn restore(&mut self, step: Step) -> Option<Step> {
        let present = self.snapshot(&step.key);
        let Some(snapshot) = step.snapshot(present.project.as_ref()) else {
            self.history.forget(&present.key);
            return None;
        };
        let inverse = Step::new(present, snapshot.project.as_ref());
        self.drafts = Drafts::default();
        self.shelf.put(&snapshot.key, snapshot.project);
        self.open(&snapshot.key);
        self.select(snapshot.selected);
        Some(inverse)
    }

    /// Makes `project` the stored state, as a step to undo.
    fn commit(&mut self, project: Project, run: Option<String>) {
        if !is_same(&project, self.finished_project()) {
            self.history.record_edit(self.snapshot(&self.key), &project, run);
            self.shelf.put(&self.key, Some(project));
            self.remark = None;
        }
        self.show(self.finished_project().clone());
    }

    /// Makes `project` what the fields show and the verdicts are for.
    fn show(&mut self, project: Project) {
        if !is_same(&project, &self.project) {
            self.import = None;
        } else if project.positions.iter().zip(&self.project.positions).all(|(a, b)| Arc::ptr_eq(a, b)) {
            return;
        }
        self.project = project;
        self.calculate();
    }
}

fn is_same(a: &Project, b: &Project) -> bool {
    a.positions.len() == b.positions.len()
        && a.positions.iter().zip(&b.positions).all(|(a, b)| Arc::ptr_eq(a, b) || a == b)
        && a.without_positions() == b.without_positions()
}

fn copy_of(name: &str, lang: Lang) -> String {
    let name: String = name.chars().take(TEXT_LIMIT - 10).collect();
    msg!("{} (Kopie)", "{} (copy)", name).plain(lang)
}
