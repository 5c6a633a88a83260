//! A load table between being read and being applied.

use crate::editor::Editor;
use crate::form::Form;
use crate::import::{Import, Imported, Intake};
use crate::project::Position;
use crate::text::Message;
use crate::verdict::Table;
use std::sync::Arc;

/// The files, their table, and what reading it gives with the present choices.
pub struct Pending {
    position: Arc<Position>,
    /// Pasted cells have none.
    intake: Option<Intake>,
    /// `None` while the files give no table, such as before a sheet is chosen.
    import: Option<Import>,
    result: Result<Imported, Vec<Message>>,
}

impl Pending {
    fn open(&mut self) {
        let Some(intake) = &self.intake else { return };
        match (intake.open(&self.position), self.import.take()) {
            (Ok(mut import), earlier) => {
                import.ask_for_sign();
                import.recall();
                earlier.iter().for_each(|earlier| import.continue_from(earlier));
                self.import = Some(import);
            }
            (Err(fault), _) => self.result = Err(vec![fault]),
        }
    }

    pub fn read(&mut self) {
        if let Some(import) = &self.import {
            self.result = import.read();
        }
    }

    pub fn form(&self) -> Form<'static> {
        Form::describe(|form| {
            self.intake.clone().iter_mut().for_each(|intake| intake.form(form));
            self.import.clone().iter_mut().for_each(|import| import.form(form));
        })
    }

    pub fn edit(&mut self, path: &str, typed: &str) {
        if Form::apply(path, typed, |form| self.intake.iter_mut().for_each(|intake| intake.form(form))).is_ok() {
            self.open();
            self.read();
        } else if Form::apply(path, typed, |form| self.import.iter_mut().for_each(|import| import.form(form))).is_ok() {
            self.read();
        }
    }
}

impl Editor {
    /// The import is dropped as soon as the position that it is for changes.
    pub fn begin_import(&mut self, read: impl FnOnce(&Position) -> Result<Import, Message>) -> Result<(), Message> {
        let position = self.position_to_import_into()?;
        let mut import = read(&position)?;
        import.ask_for_sign();
        self.import = Some(Pending { position, intake: None, result: import.read(), import: Some(import) });
        Ok(())
    }

    /// Opens files with the choices of the position's last import. [`Pending::read`] and `preview_table` follow, as
    /// steps of their own, so that the page can show its progress.
    pub fn open_table(&mut self, mut intake: Intake) -> Result<Pending, Message> {
        let position = self.position_to_import_into()?;
        intake.recall(&position);
        let mut pending = Pending { position, intake: Some(intake), import: None, result: Err(Vec::new()) };
        pending.open();
        let has_remedy = || pending.position.joint.loads().is_some() && !pending.form().sections.is_empty();
        match &pending.result {
            Err(faults) if pending.import.is_none() && !has_remedy() => Err(Message::list(faults.clone(), " ")),
            _ => Ok(pending),
        }
    }

    pub fn preview_table(&mut self, pending: Pending) -> Result<(), Message> {
        if self.position_to_import_into()? != pending.position {
            return Err(msg!(
                "Die Position hat sich beim Lesen geändert. Öffnen Sie die Tabelle noch einmal.",
                "The position has changed during the reading. Open the table again."
            ));
        }
        self.import = Some(pending);
        Ok(())
    }

    fn position_to_import_into(&mut self) -> Result<Arc<Position>, Message> {
        self.leave_field();
        self.position().cloned().ok_or_else(|| msg!("Legen Sie zuerst eine Position an.", "Add a position first."))
    }

    pub fn imported(&self) -> Option<&Result<Imported, Vec<Message>>> {
        self.import.as_ref().map(|pending| &pending.result)
    }

    /// The governing forces that the import would change.
    pub fn import_changes(&self) -> Option<Table> {
        let pending = self.import.as_ref()?;
        pending.result.as_ref().ok()?.changes(&pending.position, self.project.rules())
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
        if let Some(Pending { result: Ok(imported), .. }) = self.import.take_if(|_| is_ready) {
            self.replace_position(imported.position);
        }
    }
}
