//! The state behind the page: projects, what is being typed, undo, and the verdicts.
//!
//! One rule holds throughout: a verdict is given only for exactly what the fields show.
//! This file has the state and the one way to change it. Each module adds the methods of one job.

mod entry;
mod history;
mod outcomes;
mod positions;
mod projects;
mod shelf;

pub use entry::drafts::Scope;
pub use history::undo::Remark;
pub use positions::import::Pending;
pub use positions::screws::KeptScrew;
pub use projects::exchange::Synced;
pub use projects::news::News;
pub use shelf::{Damaged, Filed, Shelf, Storage, Trouble};

use crate::form::TEXT_LIMIT;
use crate::project::{Position, Project};
use crate::text::Lang;
use entry::drafts::Drafts;
use entry::typing::Unfinished;
use history::steps::History;
use std::sync::Arc;

pub struct Editor {
    pub shelf: Shelf,
    /// The open project's place on the shelf, and the state that the fields show.
    key: String,
    project: Project,
    selected: usize,
    drafts: Drafts,
    unfinished: Option<Unfinished>,
    remark: Option<Remark>,
    history: History,
    outcomes: outcomes::Outcomes,
    /// Whether long sweeps are left to a worker.
    has_worker: bool,
    /// What is opened where there is no project.
    example: fn(Lang) -> Project,
    import: Option<Pending>,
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
