//! An earlier state of a project, kept as its difference from the state that followed.
//!
//! It holds no table that the later state has too: a shared one would become a copy with the next edit of a cell.

use crate::loads::Difference;
use crate::project::{Position, Project};
use std::collections::HashMap;
use std::sync::Arc;

pub struct Earlier {
    basis: Project,
    positions: Vec<Kept>,
    /// Roughly what its combinations take up.
    pub bytes: usize,
}

enum Kept {
    /// The later position with this index.
    Same(usize),
    /// Without its combinations, which follow from those of the later position in its place.
    Changed(Box<(Position, Difference)>),
    Whole(Arc<Position>),
}

impl Earlier {
    pub fn of(project: &Project, later: &[Arc<Position>]) -> Self {
        let places: HashMap<_, _> = later.iter().enumerate().map(|(i, it)| (Arc::as_ptr(it), i)).collect();
        let mut bytes = 0;
        let keep = |(index, position): (usize, &Arc<Position>)| {
            if let Some(&place) = places.get(&Arc::as_ptr(position)) {
                return Kept::Same(place);
            }
            let Some(loads) = position.joint.loads() else { return Kept::Whole(position.clone()) };
            let difference = later.get(index).and_then(|later| loads.difference(later.joint.loads()?));
            bytes += difference.as_ref().map_or(loads.rows(), |it| it.rows) * bytes_in_a_row(position);
            let Some(difference) = difference else { return Kept::Whole(position.clone()) };
            let mut bare = Position::clone(position);
            bare.joint.loads_mut().into_iter().for_each(|loads| loads.clear());
            Kept::Changed(Box::new((bare, difference)))
        };
        let positions = project.positions.iter().enumerate().map(keep).collect();
        Self { basis: project.without_positions(), positions, bytes }
    }

    /// `None` if `later` cannot be what this was taken against.
    pub fn restore(&self, later: &[Arc<Position>]) -> Option<Project> {
        let restore = |(index, kept): (usize, &Kept)| match kept {
            Kept::Same(place) => later.get(*place).cloned(),
            Kept::Whole(position) => Some(position.clone()),
            Kept::Changed(changed) => {
                let (mut position, later) = (changed.0.clone(), later.get(index)?.joint.loads()?);
                position.joint.loads_mut()?.restore(later, &changed.1)?;
                Some(Arc::new(position))
            }
        };
        let positions = self.positions.iter().enumerate().map(restore).collect::<Option<_>>()?;
        Some(Project { positions, ..self.basis.clone() })
    }
}

fn bytes_in_a_row(position: &Position) -> usize {
    const BESIDE_FORCES: usize = 150;
    BESIDE_FORCES + size_of::<f64>() * position.joint.columns().len()
}
