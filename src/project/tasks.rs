//! A position that starts from a task, or changes to another and keeps what the user has entered.

use super::{Position, Statements};
use crate::form::Choice;
use crate::joints::{Kind, Task};
use crate::text::Lang;

impl Position {
    pub fn of_task(task: Task, lang: Lang) -> Self {
        Self { name: task.name.get(lang).into(), ..Self::from_template((task.joint)(lang), lang) }
    }

    /// Whether its name says more than a task's or a kind's does.
    pub(crate) fn has_own_name(&self) -> bool {
        let stock = Task::all().map(|task| task.name).chain(Kind::ALL.iter().map(|kind| kind.label()));
        !self.name.trim().is_empty() && stock.flat_map(|name| name.0).all(|name| *name != self.name.trim())
    }

    /// The task's joint under this position's texts and loads. `None` if some load would find no column there.
    pub(crate) fn changed_to(&self, task: Task, lang: Lang) -> Option<Self> {
        let fresh = Self::of_task(task, lang);
        let name = if self.has_own_name() { self.name.clone() } else { fresh.name };
        let mut new = Self { name, joint: fresh.joint, statements: fresh.statements, ..self.clone() };
        if self.statements.has_own_forces(&self.joint) {
            new.joint.take_loads_of(&self.joint)?;
            new.statements = Statements::default().with_forces_of(&self.statements);
        }
        Some(new)
    }
}
