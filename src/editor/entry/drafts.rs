//! Text that a field refused and still shows.

use crate::form::{Form, Problem};
use crate::loads::{Cell, Column};
use crate::text::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scope {
    Project,
    Position(usize),
    /// The preview of a load table.
    Import,
}

struct Draft {
    scope: Scope,
    typed: String,
    problem: Problem,
}

#[derive(Default)]
pub struct Drafts(Vec<Draft>);

impl Drafts {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn get(&self, scope: Scope, path: &str) -> Option<(&str, &Message)> {
        let draft = self.0.iter().find(|draft| draft.scope == scope && draft.problem.path == path)?;
        Some((&draft.typed, &draft.problem.reason))
    }

    /// Those that withdraw the verdict of this position.
    pub fn problems(&self, index: usize) -> impl Iterator<Item = Problem> {
        let affects = move |draft: &&Draft| draft.scope == Scope::Project || draft.scope == Scope::Position(index);
        self.0.iter().filter(affects).map(|draft| draft.problem.clone())
    }

    pub fn set(&mut self, scope: Scope, typed: &str, problem: Problem) {
        self.remove(scope, &problem.path);
        self.0.push(Draft { scope, typed: typed.into(), problem });
    }

    pub fn remove(&mut self, scope: Scope, path: &str) {
        self.0.retain(|draft| draft.scope != scope || draft.problem.path != path);
    }

    pub fn clear(&mut self, scope: Scope) {
        self.0.retain(|draft| draft.scope != scope);
    }

    /// After an edit of `edited`: drops the drafts whose field is gone or has been given a new value.
    pub fn keep_where_unchanged(
        &mut self,
        scope: Scope,
        edited: &str,
        before: &Form,
        after: &Form,
        columns: &[Column],
    ) {
        self.0.retain(|draft| {
            let path = draft.problem.path.as_str();
            match (Cell::parse(path), before.field(path).zip(after.field(path))) {
                _ if draft.scope != scope => true,
                (Some(cell), _) => ["name", "k_mod"].contains(&cell.key) || columns.iter().any(|it| it.key == cell.key),
                (None, Some((old, new))) => {
                    old.control == new.control && new.shortcut.as_ref().is_none_or(|it| it.0 != edited)
                }
                (None, None) => false,
            }
        });
    }

    pub fn remove_row(&mut self, scope: Scope, removed: usize) {
        self.0.retain_mut(|draft| {
            let Some(cell) = Cell::parse(&draft.problem.path).filter(|_| draft.scope == scope) else { return true };
            let keep = cell.row != removed;
            if cell.row > removed {
                draft.problem.path = Cell { row: cell.row - 1, ..cell }.path();
            }
            keep
        });
    }

    /// Follows the positions to their new places; `None` for one that is gone.
    pub fn renumber(&mut self, new_index: impl Fn(usize) -> Option<usize>) {
        self.0.retain_mut(|draft| match draft.scope {
            Scope::Position(old) => new_index(old).map(|new| draft.scope = Scope::Position(new)).is_some(),
            _ => true,
        });
    }
}
