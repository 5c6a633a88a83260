//! Turns the selected dowel-type joint into a connection, as one step to undo.

use crate::editor::{Editor, Remark};
use crate::form::Choice;
use crate::joints::conversion::to_connection;
use crate::joints::{AnyJoint, Kind};
use crate::project::{Position, Statements};
use crate::text::Message;

impl Editor {
    /// The remark then says what was assumed, or why nothing was done.
    pub fn convert_position(&mut self) {
        self.leave_field();
        let Some(position) = self.position().cloned() else { return };
        let AnyJoint::Dowel(joint) = &position.joint else { return };
        let converted = match self.has_drafts() || !position.problems().is_empty() {
            true => Err(msg!("Berichtigen Sie zuerst die Eingabe.", "Correct the input first.")),
            false => to_connection(joint),
        };
        self.remark = Some(match converted {
            Ok(converted) => {
                let mut new = Position { joint: converted.joint.into(), ..Position::clone(&position) };
                // The entries of the two kinds differ.
                new.statements.elsewhere.clear();
                if !position.statements.has_own_forces(&position.joint) {
                    new.statements = Statements::of_template(&new.joint);
                }
                if !new.has_own_name() {
                    new.name = Kind::Connection.label().get(self.lang).into();
                }
                self.replace_position(new);
                Remark { text: Message::list(converted.remarks, " "), can_undo: true }
            }
            Err(reason) => Remark { text: msg!("Nicht umgewandelt. {}", "Not converted. {}", reason), can_undo: false },
        });
    }
}
