//! Where the timbers, their fasteners and the plates lie.
//!
//! Each file uses only those declared before it.

pub mod contour;

pub mod timbers;

use super::input::{Node, points};
use crate::drawing::plane::HalfPlane;
use crate::drawing::{Point, at};
use contour::Contour;
use timbers::Placed;

/// In mm: a ray meets what it passes this closely.
pub const NEAR: f64 = 0.01;

pub struct Shapes {
    pub timbers: Vec<Placed>,
    pub plate: Contour,
}

impl Shapes {
    /// `None` if a member has no end.
    pub fn of(node: &Node) -> Option<Self> {
        let timbers = timbers::place(node).ok()?;
        let plate = node.plates.outline.as_deref().map_or_else(
            || {
                let holes = Vec::from_iter(timbers.iter().flat_map(|timber| timber.hull.clone()));
                let around = Contour::around(&holes, node.margin(), node.members[0].angle);
                node.base.as_ref().map_or_else(|| around.clone(), |base| around.standing_on(base.length))
            },
            |outline| Contour::new(points(outline)),
        );
        Some(Self { timbers, plate })
    }

    /// From a place in member `k`'s coordinates, towards the node: how far it is to the next group, to a base or to the
    /// outline, and whether the plate is held there.
    pub fn ray(&self, node: &Node, k: usize, from: Point) -> (f64, bool) {
        let axes = self.timbers[k].axes;
        let ahead = [(at(1.0, 0.0), from.x), (at(0.0, 1.0), from.y + NEAR), (at(0.0, -1.0), NEAR - from.y)];
        let others = self.timbers.iter().enumerate().filter(|&(j, _)| j != k).flat_map(|(_, other)| {
            let hull = Vec::from_iter(other.hull.iter().map(|&it| axes.in_part(it)));
            ahead.iter().fold(hull, |hull, &(normal, reach)| HalfPlane { normal, reach }.clip(&hull))
        });
        let to_outline = self.plate.reach(axes.in_whole(from), -axes.along);
        let length = others.map(|it| from.x - it.x).fold(to_outline, f64::min);
        (length, length < to_outline || node.base.is_some() && axes.in_whole(from - at(length, 0.0)).y < NEAR)
    }
}
