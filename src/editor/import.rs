//! A load table between being read and being applied.

use super::Editor;
use crate::form::Form;
use crate::project::Position;
use crate::project::import::{Import, Imported};
use crate::text::Message;

/// The table, and what reading it gives with the present choices.
pub struct Pending(Import, Result<Imported, Vec<Message>>);

impl Pending {
    fn new(import: Import) -> Self {
        let result = import.read();
        Self(import, result)
    }

    pub fn form(&self) -> Form<'static> {
        Form::describe(|form| self.0.clone().form(form))
    }

    pub fn edit(&mut self, path: &str, typed: &str) {
        if Form::apply(path, typed, |form| self.0.form(form)).is_ok() {
            self.1 = self.0.read();
        }
    }
}

impl Editor {
    /// The import is dropped as soon as the position that it is for changes.
    pub fn begin_import(&mut self, read: impl FnOnce(&Position) -> Result<Import, Message>) -> Result<(), Message> {
        self.leave_field();
        let position =
            self.position().ok_or_else(|| msg!("Legen Sie zuerst eine Position an.", "Add a position first."))?;
        self.import = Some(Pending::new(read(position)?));
        Ok(())
    }

    pub fn imported(&self) -> Option<&Result<Imported, Vec<Message>>> {
        self.import.as_ref().map(|pending| &pending.1)
    }

    /// Not while the table is refused, or a list of the preview shows another choice than was read with.
    pub fn can_finish_import(&self) -> bool {
        self.imported().is_some_and(Result::is_ok) && !self.has_unfinished()
    }

    pub fn cancel_import(&mut self) {
        self.leave_field();
        self.import = None;
    }

    pub fn finish_import(&mut self) {
        let is_ready = self.can_finish_import();
        if let Some(Pending(_, Ok(imported))) = self.import.take_if(|_| is_ready) {
            self.replace_position(imported.position);
        }
    }
}
