//! Text and picks on their way from a field into the project.
//!
//! A number that is being typed is only tried out. The verdict follows each keystroke, but the shelf, and so the
//! storage, keeps the value from before until the number is finished.

use super::force_changes;
use crate::editor::{Editor, Remark, Scope};
use crate::form::{Choice, Control, Form, Limits, Problem};
use crate::loads::{Cell, FORCE_LIMITS, K_MOD_LIMITS};
use crate::project::{Address, Project, Statements};
use crate::text::{Lang, Message};
use std::sync::Arc;

/// A field that shows something which the stored project does not have yet.
pub struct Unfinished {
    scope: Scope,
    path: String,
    text: String,
    /// A list that is browsed by keyboard. Otherwise it is a number that is tried out.
    is_list: bool,
    /// Not yet tried out, since that copies a long table.
    is_held: bool,
}

/// A table with more rows takes a noticeable time to copy.
const LONG_TABLE: usize = 5000;

/// How a field takes its input.
#[derive(Clone, Copy, PartialEq)]
enum Takes {
    Number(Limits),
    Text,
    Click,
}

impl Editor {
    /// Takes the whole text of a field. If it is refused, the field keeps it and the project its last good value.
    pub fn type_in(&mut self, scope: Scope, path: &str, typed: &str) {
        self.try_out(scope, path, typed, self.thousands());
        self.finish_number();
    }

    /// Takes the text of a field after a keystroke. A number is not stored until it is finished.
    pub fn key_in(&mut self, scope: Scope, path: &str, typed: &str) {
        let rows = self.position().and_then(|it| it.joint.loads()).map_or(0, |loads| loads.rows());
        if !self.has_worker || rows <= LONG_TABLE || Cell::parse(path).is_none() {
            return self.try_out(scope, path, typed, self.thousands());
        }
        self.turn_to(scope, path);
        self.unfinished =
            Some(Unfinished { scope, path: path.into(), text: typed.into(), is_list: false, is_held: true });
    }

    /// The place and the text of a keystroke in a long table that waits for [`Self::release_held`].
    pub fn held(&self) -> Option<(Scope, &str, &str)> {
        self.unfinished.as_ref().filter(|it| it.is_held).map(|it| (it.scope, it.path.as_str(), it.text.as_str()))
    }

    /// For a pause in typing.
    pub fn release_held(&mut self) {
        if let Some(Unfinished { scope, path, text, .. }) = self.unfinished.take_if(|it| it.is_held) {
            self.try_out(scope, &path, &text, self.thousands());
        }
    }

    /// As [`Self::key_in`], for text from another program, whose decimal mark need not be the page's.
    pub fn paste_in(&mut self, scope: Scope, path: &str, text: &str) {
        self.try_out(scope, path, text, &[',', '.']);
    }

    /// A list shows `key`, which has not been picked. There is no verdict until it is, or the list goes back.
    pub fn browse(&mut self, scope: Scope, path: &str, key: &str) {
        self.revert_field(scope, path);
        let form = self.form(scope);
        if self.chosen(scope, path, &form).is_some_and(|chosen| chosen != key) {
            let reason = msg!(
                "Noch nicht übernommen. Eingabetaste oder Tab übernimmt die Auswahl, Esc verwirft sie.",
                "Not applied yet. Enter or Tab applies this choice, Esc drops it."
            );
            self.drafts.set(scope, key, Problem { path: path.into(), place: self.place(scope, path, &form), reason });
            self.unfinished =
                Some(Unfinished { scope, path: path.into(), text: key.into(), is_list: true, is_held: false });
        }
    }

    /// As when a field loses the focus: a number is finished, and a browsed list goes back and says so.
    pub fn leave_field(&mut self) {
        if let Some(Unfinished { scope, path, .. }) = self.unfinished.take_if(|it| it.is_list)
            && self.drafts.get(scope, &path).is_some()
        {
            self.drafts.remove(scope, &path);
            let text = msg!(
                "{}: Die Auswahl ist nicht übernommen. Bestätigen Sie eine Auswahl per Tastatur mit der Eingabetaste.",
                "{}: the choice was not applied. Confirm a choice made by keyboard with Enter.",
                self.place(scope, &path, &self.form(scope)).unwrap_or_default()
            );
            self.remark = Some(Remark { text, can_undo: false });
        }
        self.finish_number();
        self.history.end_run();
    }

    /// As when the user leaves the page with the caret still in a field. A number counts as the field shows it.
    /// A field that has just been emptied does not: it was most likely to be filled again.
    pub fn interrupt_typing(&mut self) {
        if self.unfinished.as_ref().is_some_and(|it| !it.is_list && !it.text.trim().is_empty()) {
            self.leave_field();
        }
    }

    /// Gives a field the stored value again.
    pub fn revert_field(&mut self, scope: Scope, path: &str) {
        self.turn_to(scope, path);
        self.drop_unfinished();
        self.drafts.remove(scope, path);
    }

    pub(in crate::editor) fn drop_unfinished(&mut self) {
        if let Some(Unfinished { scope, path, .. }) = self.unfinished.take() {
            self.drafts.remove(scope, &path);
            self.show(self.finished_project().clone());
        }
    }

    /// Whether a number is being typed, or a list browsed.
    pub fn has_unfinished(&self) -> bool {
        self.unfinished.is_some()
    }

    /// The project without the number that is being typed: what storage, files and links hold.
    pub fn finished_project(&self) -> &Project {
        self.shelf.get(&self.key).unwrap_or(&self.project)
    }

    /// The mark that sets off thousands in the page's language.
    fn thousands(&self) -> &'static [char] {
        if self.lang == Lang::De { &['.'] } else { &[','] }
    }

    fn turn_to(&mut self, scope: Scope, path: &str) {
        if self.unfinished.as_ref().is_some_and(|it| it.scope != scope || it.path != path) {
            self.leave_field();
        }
    }

    fn try_out(&mut self, scope: Scope, path: &str, typed: &str, thousands: &[char]) {
        self.turn_to(scope, path);
        self.unfinished = None;
        if scope == Scope::Import {
            self.drafts.remove(scope, path);
            return self.import.iter_mut().for_each(|pending| pending.edit(path, typed));
        }
        let before = self.form(scope);
        let takes = takes(path, &before);
        // From the stored state, so that nothing remains of the keystrokes on the way.
        let mut project = self.finished_project().clone();
        let clear = if let Takes::Number(limits) = takes { limits.check_marks(typed, thousands) } else { Ok(()) };
        let result = match scope {
            Scope::Position(index) => match project.positions.get_mut(index) {
                Some(position) => clear.and_then(|()| Arc::make_mut(position).edit_in(Some(self.lang), path, typed)),
                None => return,
            },
            _ => clear.and_then(|()| Form::apply(path, typed, |form| project.form(form))),
        };
        if let Err(reason) = result {
            self.refuse(scope, path, typed, reason);
        } else {
            self.drafts.remove(scope, path);
            match takes {
                Takes::Number(_) => self.show_unstored(project),
                // Keystrokes in one field are one step to undo; each press of a button is its own.
                _ => self.commit_field(project, scope, path, takes == Takes::Text),
            }
            let after = self.form(scope);
            let columns = self.position().map(|position| position.joint.shown_columns()).unwrap_or_default();
            self.drafts.keep_where_unchanged(scope, path, &before, &after, &columns);
        }
        if matches!(takes, Takes::Number(_)) {
            self.unfinished =
                Some(Unfinished { scope, path: path.into(), text: typed.into(), is_list: false, is_held: false });
        }
    }

    fn show_unstored(&mut self, project: Project) {
        // A link becomes a stored project with the first keystroke, or a reload would open the link again.
        if !self.shelf.is_stored(&self.key) && !crate::editor::is_same(&project, self.finished_project()) {
            self.shelf.put(&self.key, Some(self.finished_project().clone()));
        }
        self.show(project);
    }

    /// Stores the number that is being typed.
    pub fn finish_number(&mut self) {
        self.release_held();
        let Some(Unfinished { scope, path, text, .. }) = self.unfinished.take_if(|it| !it.is_list) else { return };
        // On the way to 12,5 the verdict may be that of 12, but `12,` is no number to keep.
        if text.trim_end().ends_with([',', '.']) && self.drafts.get(scope, &path).is_none() {
            let reason =
                msg!("„{}“ bricht vor den Nachkommastellen ab.", "“{}” breaks off before its decimals.", text.trim());
            return self.refuse(scope, &path, &text, reason);
        }
        self.commit_field(self.project.clone(), scope, &path, true);
    }

    /// The field keeps the text, and the project falls back to the value from before the typing began.
    fn refuse(&mut self, scope: Scope, path: &str, text: &str, reason: Message) {
        self.show(self.finished_project().clone());
        let place = self.place(scope, path, &self.form(scope));
        self.drafts.set(scope, text, Problem { path: path.into(), place, reason });
    }

    /// Commits the edit of a field, and tells what it did to the forces.
    fn commit_field(&mut self, project: Project, scope: Scope, path: &str, is_run: bool) {
        let remark = match (scope, Address::of(path)) {
            (Scope::Position(index), Address::Field) => self.force_remark(&project, index, path),
            _ => None,
        };
        self.commit(project, is_run.then(|| path.into()));
        if remark.is_some() {
            self.remark = remark;
            self.history.end_run();
        }
    }

    fn force_remark(&self, project: &Project, index: usize, path: &str) -> Option<Remark> {
        let before = self.finished_project().positions.get(index)?;
        let changes = force_changes::describe(before, project.positions.get(index)?, &project.rules())?;
        let cause = before.form().field(path).map_or_else(|| path.into(), |field| field.label.clone());
        let text = msg!("„{}“ hat die Kräfte geändert. {}", "“{}” has changed the forces. {}", cause, changes);
        Some(Remark { text, can_undo: true })
    }

    /// The key that a list stands at in the project.
    fn chosen(&self, scope: Scope, path: &str, form: &Form) -> Option<String> {
        match (scope, Cell::parse(path), form.field(path).map(|field| &field.control)) {
            (Scope::Position(index), Some(Cell { row, key: "duration" }), _) => {
                Some(self.project.positions.get(index)?.joint.loads()?.case(row)?.duration.key().into())
            }
            (_, _, Some(Control::Choice { key, .. })) => Some(key.clone()),
            _ => None,
        }
    }

    fn place(&self, scope: Scope, path: &str, form: &Form) -> Option<Message> {
        match (scope, Address::of(path)) {
            (Scope::Position(index), Address::Combination(cell)) => {
                let joint = &self.project.positions.get(index)?.joint;
                Some(joint.loads()?.place(cell, &joint.columns()))
            }
            (_, Address::Elsewhere(_)) => Some(Statements::label()),
            _ => form.place_of(path),
        }
    }
}

fn takes(path: &str, form: &Form) -> Takes {
    match (Address::of(path), form.field(path).map(|field| &field.control)) {
        (Address::Combination(cell), _) => match cell.key {
            "duration" | "accidental" | "enabled" => Takes::Click,
            "name" => Takes::Text,
            "k_mod" => Takes::Number(K_MOD_LIMITS),
            _ => Takes::Number(FORCE_LIMITS),
        },
        (Address::Elsewhere(_), _) | (_, Some(Control::Text(_))) => Takes::Text,
        (_, Some(Control::Number { limits, .. })) => Takes::Number(*limits),
        _ => Takes::Click,
    }
}
