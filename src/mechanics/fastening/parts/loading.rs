//! The forces on a stack, whichever kind of joint they come from.

use super::assembly::Assembly;
use crate::drawing::Point;
use crate::formula::{Number, Quantity};
use crate::loads::Case;
use crate::text::Message;

/// What may be out of balance or out of symmetry, as a share of the largest force or thickness.
pub const TOLERANCE: f64 = 0.01;
pub const PLANE_FORCE: &Quantity = quantity!("F_d", Force, "Kraft in der Scherfuge", "Force in the plane");
pub const PLANE_X: &Quantity = quantity!("F_x", Force, "Fugenkraft in x", "Plane force in x");
pub const PLANE_Y: &Quantity = quantity!("F_y", Force, "Fugenkraft in y", "Plane force in y");

pub trait Loading {
    fn rows(&self) -> usize;

    fn case(&self, row: usize) -> &Case;

    fn title(&self, row: usize) -> Message;

    /// Whether the row is to be checked.
    fn is_on(&self, row: usize) -> bool {
        self.case(row).enabled
    }

    /// Whether the stack is to look for rows that reverse each other.
    fn can_reverse(&self) -> bool {
        true
    }

    /// Fills `layers` with each layer's force as a vector, in kN.
    fn resolve(&self, row: usize, layers: &mut Vec<Point>);

    /// Adds the size of each plane's force to `out`, as lines of the working. `layers` are those of `resolve`.
    fn plane_forces<N: Number>(&self, row: usize, layers: &[Point], out: &mut Vec<N>);
}

/// The directions of the layers, worked out once for all combinations.
pub struct Frame {
    pub grains: Vec<Point>,
    pub mirrored: bool,
}

impl Frame {
    pub fn new(assembly: &Assembly) -> Self {
        let grains: Vec<Point> = assembly.layers.iter().map(|layer| Point::heading(layer.angle)).collect();
        let layers = || assembly.layers.iter().zip(&grains);
        let mirrored = assembly.planes().is_multiple_of(2)
            && layers().zip(layers().rev()).all(|((a, along_a), (b, along_b))| {
                let same_grain = !a.material.is_timber() || along_a.cross(*along_b).abs() <= TOLERANCE;
                let same_thickness = (a.thickness - b.thickness).abs() <= TOLERANCE * a.thickness.max(b.thickness);
                a.material == b.material && (a.rho_k, a.hole) == (b.rho_k, b.hole) && same_grain && same_thickness
            });
        Self { grains, mirrored }
    }

    pub fn is_symmetric(&self, forces: &[Point]) -> bool {
        let slack = TOLERANCE * largest(forces);
        self.mirrored && forces.iter().zip(forces.iter().rev()).all(|(&a, &b)| (a - b).length() <= slack)
    }
}

/// The force in each plane, from those on the layers.
pub fn in_planes(layers: &[Point]) -> impl Iterator<Item = Point> {
    layers[..layers.len().saturating_sub(1)].iter().scan(Point::ZERO, move |running, &force| {
        *running = *running + force;
        Some(*running)
    })
}

pub fn largest(forces: &[Point]) -> f64 {
    let mut largest = 0.0;
    for force in forces {
        largest = force.dot(*force).greater(largest);
    }
    largest.sqrt()
}

/// What gives a plane's force its direction. Noise has one, which would switch rules; no force has none.
#[inline(always)]
pub fn denoised(force: Point, largest: f64) -> Point {
    if force.length() <= TOLERANCE * largest { Point::ZERO } else { force }
}

/// The angle between a force and a grain, from 0° to 90°; 90° for no force.
pub fn angle_to_grain(force: Point, grain: Point) -> f64 {
    if force == Point::ZERO { 90.0 } else { grain.cross(force).abs().atan2(grain.dot(force).abs()).to_degrees() }
}
