//! The state behind the page: projects, what is being typed, undo, and the verdicts.
//!
//! One rule holds throughout: a verdict is given only for exactly what the fields show.

mod commands;
mod drafts;
mod exchange;
mod history;
mod import;
mod projects;
mod shelf;

pub use drafts::Scope;
pub use exchange::Synced;
pub use shelf::{Damaged, Shelf, Storage, Trouble};

use crate::form::{Field, Form, Problem, TEXT_LIMIT};
use crate::loads::Cell;
use crate::project::{Outcome, Position, Project};
use crate::text::{Lang, Message};
use drafts::Drafts;
use history::{History, Snapshot};
use std::sync::Arc;

pub struct Editor {
    pub shelf: Shelf,
    /// The open project's place on the shelf, and its present state.
    key: String,
    project: Project,
    selected: usize,
    drafts: Drafts,
    history: History,
    /// For each position, the outcome and the very input it was calculated from.
    outcomes: Vec<(Arc<Position>, Arc<Outcome>)>,
    /// The project's own fields as they were for those outcomes.
    basis: Project,
    basis_problems: Vec<Problem>,
    import: Option<import::Pending>,
    lang: Lang,
}

impl Editor {
    /// Opens the project under `key`, or else the latest, or else the example.
    pub fn new(shelf: Shelf, key: &str, lang: Lang) -> Self {
        let mut editor = Self {
            shelf,
            key: String::new(),
            project: Project::default(),
            selected: 0,
            drafts: Drafts::default(),
            history: History::default(),
            outcomes: Vec::new(),
            basis: Project::default(),
            basis_problems: Vec::new(),
            import: None,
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
        self.selected = index.min(self.project.positions.len().saturating_sub(1));
        self.history.end_run();
        self.import = None;
    }

    pub fn set_lang(&mut self, lang: Lang) {
        self.lang = lang;
    }

    /// No verdict while a field of the position or of its project holds text that was refused.
    pub fn outcome(&self, index: usize) -> Arc<Outcome> {
        let mut problems: Vec<Problem> = self.drafts.problems(index).collect();
        match self.outcomes.get(index) {
            Some((_, outcome)) if problems.is_empty() => return outcome.clone(),
            Some((_, outcome)) => {
                let others = outcome.as_ref().as_ref().err().into_iter().flatten();
                let others: Vec<_> =
                    others.filter(|other| problems.iter().all(|it| it.path != other.path)).cloned().collect();
                problems.extend(others);
            }
            None => {}
        }
        Arc::new(Err(problems))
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

    /// The refused text that a field still shows.
    pub fn draft(&self, scope: Scope, path: &str) -> Option<&str> {
        self.drafts.get(scope, path).map(|(typed, _)| typed)
    }

    /// What is wrong with a field, be it its typed text or its stored value.
    pub fn fault(&self, scope: Scope, path: &str) -> Option<Message> {
        let among = |problems: &[Problem]| problems.iter().find(|it| it.path == path).map(|it| it.reason.clone());
        self.drafts.get(scope, path).map(|(_, reason)| reason.clone()).or_else(|| match scope {
            Scope::Project => among(&self.basis_problems),
            Scope::Import => None,
            Scope::Position(index) => among(self.outcomes.get(index)?.1.as_ref().as_ref().err()?),
        })
    }

    pub fn has_drafts(&self) -> bool {
        !self.drafts.is_empty()
    }

    /// Takes the text of a field. If it is refused, the field keeps it and the project its last good value.
    pub fn type_in(&mut self, scope: Scope, path: &str, typed: &str) {
        let mut project = self.project.clone();
        let before = self.form(scope);
        let result = match scope {
            Scope::Import => return self.import.iter_mut().for_each(|pending| pending.edit(path, typed)),
            Scope::Project => Form::apply(path, typed, |form| project.form(form)),
            Scope::Position(index) => match project.positions.get_mut(index) {
                Some(position) => Arc::make_mut(position).edit(path, typed),
                None => return,
            },
        };
        match result {
            Ok(()) => {
                self.drafts.remove(scope, path);
                // Keystrokes in one field are one step to undo; each press of a button is its own.
                let is_typed = match Cell::parse(path) {
                    Some(cell) => !["duration", "accidental", "enabled"].contains(&cell.key),
                    None => before.field(path).is_some_and(Field::is_typed),
                };
                self.commit(project, is_typed.then(|| path.into()));
                let after = self.form(scope);
                let columns = self.position().map(|position| position.joint.shown_columns()).unwrap_or_default();
                self.drafts.keep_where_unchanged(scope, path, &before, &after, &columns);
            }
            Err(reason) => {
                let place = self.place(scope, path, &before);
                self.drafts.set(scope, typed, Problem { path: path.into(), place, reason });
            }
        }
    }

    /// Ends a run of keystrokes, as when a field loses the focus.
    pub fn leave_field(&mut self) {
        self.history.end_run();
    }

    fn place(&self, scope: Scope, path: &str, form: &Form) -> Option<Message> {
        match (scope, Cell::parse(path)) {
            (Scope::Position(index), Some(cell)) => {
                let joint = &self.project.positions.get(index)?.joint;
                Some(joint.loads()?.place(cell, &joint.columns()))
            }
            _ => form.place_of(path),
        }
    }

    pub fn can_undo(&self) -> bool {
        self.has_drafts() || !self.history.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.history.future.is_empty()
    }

    /// Refused text is the latest change, so it goes first.
    pub fn undo(&mut self) {
        if self.has_drafts() {
            self.drafts = Drafts::default();
        } else if let Some(snapshot) = self.history.past.pop() {
            let inverse = self.restore(snapshot);
            self.history.future.push(inverse);
        }
    }

    pub fn redo(&mut self) {
        if let Some(snapshot) = self.history.future.pop() {
            let inverse = self.restore(snapshot);
            self.history.past.push(inverse);
        }
    }

    fn snapshot(&self, key: &str) -> Snapshot {
        Snapshot { key: key.into(), project: self.shelf.get(key).cloned(), selected: self.selected }
    }

    fn restore(&mut self, snapshot: Snapshot) -> Snapshot {
        let inverse = self.snapshot(&snapshot.key);
        self.drafts = Drafts::default();
        self.shelf.put(&snapshot.key, snapshot.project);
        self.open(&snapshot.key);
        self.select(snapshot.selected);
        inverse
    }

    fn commit(&mut self, project: Project, run: Option<String>) {
        let same = |(a, b): (&Arc<Position>, &Arc<Position>)| Arc::ptr_eq(a, b) || a == b;
        let unchanged = project.positions.len() == self.project.positions.len()
            && project.positions.iter().zip(&self.project.positions).all(same)
            && project.without_positions() == self.basis;
        if !unchanged {
            self.history.record(self.snapshot(&self.key), run);
            self.shelf.put(&self.key, Some(project.clone()));
            (self.project, self.import) = (project, None);
            self.calculate();
        }
    }

    /// A position that is shared with `outcomes` cannot have changed, so its outcome still holds.
    fn calculate(&mut self) {
        let basis = self.project.without_positions();
        let mut known = std::mem::take(&mut self.outcomes);
        let problems = basis.problems();
        if basis.rules() != self.basis.rules() || problems != self.basis_problems {
            known.clear();
        }
        for (i, position) in self.project.positions.iter().enumerate() {
            let nearby = known.iter().skip(i.saturating_sub(1)).take(3).find(|(input, _)| Arc::ptr_eq(input, position));
            let outcome = nearby.map_or_else(|| Arc::new(basis.evaluate(position)), |(_, outcome)| outcome.clone());
            self.outcomes.push((position.clone(), outcome));
        }
        (self.basis, self.basis_problems) = (basis, problems);
    }
}

fn copy_of(name: &str, lang: Lang) -> String {
    let name: String = name.chars().take(TEXT_LIMIT - 10).collect();
    msg!("{} (Kopie)", "{} (copy)", name).plain(lang)
}
