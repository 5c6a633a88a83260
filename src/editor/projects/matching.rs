//! Finds the positions of a project again after another tab has changed it. They have no ids to go by.

use crate::project::Position;
use std::sync::Arc;

/// For each old position its index among the new ones, or `None` if it is gone.
pub fn follow(old: &[Arc<Position>], new: &[Arc<Position>]) -> Vec<Option<usize>> {
    let (mut places, mut taken) = (vec![None; old.len()], vec![false; new.len()]);
    let same_kind = |i: usize, j: usize| old[i].joint.kind() == new[j].joint.kind();
    // From the surest sign to the weakest: unchanged, edited, renamed.
    let signs: [&dyn Fn(usize, usize) -> bool; 4] = [
        &|i, j| i == j && old[i] == new[j],
        &|i, j| old[i] == new[j],
        &|i, j| old[i].name == new[j].name && same_kind(i, j),
        &|i, j| old[i].joint == new[j].joint,
    ];
    for is_same in signs {
        for (i, place) in places.iter_mut().enumerate().filter(|(_, place)| place.is_none()) {
            *place = (0..new.len()).filter(|&j| !taken[j] && is_same(i, j)).min_by_key(|j| j.abs_diff(i));
            place.iter().for_each(|&j| taken[j] = true);
        }
    }
    places
}
