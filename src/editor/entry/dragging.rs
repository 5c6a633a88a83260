//! Moving a point of a drawing, which sets its two fields at once.

use crate::drawing::{Handle, Point};
use crate::editor::Editor;
use std::sync::Arc;

impl Editor {
    /// Moves a handle of the selected position's drawing, and returns whether it went there. It does not where
    /// the joint could not be built. All moves up to the next [`Self::leave_field`] are one step to undo.
    pub fn drag(&mut self, handle: &Handle, to: Point) -> bool {
        if self.has_unfinished() {
            self.leave_field();
        }
        let mut project = self.project.clone();
        let Some(position) = project.positions.get_mut(self.selected).map(Arc::make_mut) else { return false };
        let mut set =
            |axis, value: f64| position.edit(&format!("{}.{axis}", handle.path), &format!("{value:.6}")).is_ok();
        let is_possible = set(0, to.x) && set(1, to.y) && position.problems().is_empty();
        if is_possible {
            self.commit(project, Some(handle.path.clone()));
        }
        is_possible
    }
}
