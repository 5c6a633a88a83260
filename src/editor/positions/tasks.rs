//! Picking a task for the selected position.

use crate::editor::{Editor, Remark};
use crate::joints::Task;
use crate::project::Position;
use crate::text::Message;

impl Editor {
    /// The user's loads stay. Where the task's joint cannot take them, it becomes a position of its own.
    pub fn change_task(&mut self, task: Task) -> Result<(), Message> {
        self.leave_field();
        let Some(old) = self.position().cloned() else { return self.add_position(Position::of_task(task, self.lang)) };
        let text = match old.changed_to(task, self.lang) {
            Some(new) => {
                self.replace_position(new);
                old.statements.has_own_forces(&old.joint).then(|| {
                    msg!(
                        "Ihre Lasten sind geblieben. Prüfen Sie, ob ihre Richtungen zu „{}“ passen.",
                        "Your loads have stayed. Check that their directions suit “{}”.",
                        task.name
                    )
                })
            }
            None => {
                self.add_position(Position::of_task(task, self.lang))?;
                Some(msg!(
                    "„{}“ hat andere Kräfte und ist deshalb eine neue Position. „{}“ behält Ihre Lasten.",
                    "“{}” has other forces, and is therefore a new position. “{}” keeps your loads.",
                    task.name,
                    old.title()
                ))
            }
        };
        self.remark = text.map(|text| Remark { text, can_undo: true });
        Ok(())
    }
}
