//! One combination on the stack: each plane's force, angles, modes and capacity.

use super::modes::{Candidate, R_D};
use super::stack::Stack;
use crate::drawing::Point;
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::fastening::parts::loading::{Loading, angle_to_grain, denoised, largest};
use crate::mechanics::fastening::parts::tags::{Purpose, Tag};
use crate::standards::duration::{Duration, Situation};
use std::cell::OnceCell;

const ALPHA: &Quantity = quantity!("α", Angle, "Kraft-Faser-Winkel", "Angle between force and grain");

pub struct Plane<N> {
    /// In kN.
    pub vector: Point,
    pub force: N,
    pub alpha: [N; 2],
    pub n_ef: N,
    pub r_d: N,
    /// The plane whose modes stand for this one's too; itself, if no other.
    pub source: usize,
    pub modes: Vec<Candidate<N>>,
    /// Every layer's embedment strength in the direction of this plane's force, once it is asked for.
    pub strengths: OnceCell<Vec<N>>,
    /// The direction and the symmetry that the angles and modes hold for.
    basis: (Point, bool),
}

/// The stack under one combination. It is reused for the next, whose forces often point the same way.
pub struct Loaded<N> {
    pub situation: Situation,
    pub symmetric: bool,
    pub layers: Vec<Point>,
    pub planes: Vec<Plane<N>>,
    forces: Vec<N>,
}

impl<N: Number> Loaded<N> {
    pub fn new() -> Self {
        let situation = Situation { duration: Duration::Permanent, k_mod: None, accidental: false };
        Self { situation, symmetric: false, layers: Vec::new(), planes: Vec::new(), forces: Vec::new() }
    }

    pub fn modes(&self, plane: usize) -> &[Candidate<N>] {
        &self.planes[self.planes[plane].source].modes
    }

    /// The inner layers through which the force runs on, each with the cosine of the angle it turns by.
    pub fn passing_through(&self) -> impl Iterator<Item = (usize, f64)> {
        (1..self.planes.len()).filter_map(|i| Some((i, passes_at(self.planes[i - 1].vector, self.planes[i].vector)?)))
    }
}

/// The cosine of the angle between the forces on a layer's two faces, unless the force reverses in it.
#[inline(always)]
pub fn passes_at(before: Point, after: Point) -> Option<f64> {
    let cos = before.dot(after) / (before.dot(before) * after.dot(after)).sqrt();
    if cos > 1e-9 { Some(cos) } else { None }
}

impl<N: Number> Stack<N> {
    pub fn load(&self, loading: &impl Loading, row: usize, loaded: &mut Loaded<N>) {
        self.load_with(loading, row, loaded, true);
    }

    /// Every plane with modes of its own, for tables and drawings.
    pub fn loaded_in_full(&self, loading: &impl Loading, row: usize) -> Loaded<N> {
        let mut loaded = Loaded::new();
        self.load_with(loading, row, &mut loaded, false);
        loaded
    }

    fn load_with(&self, loading: &impl Loading, row: usize, loaded: &mut Loaded<N>, share_twins: bool) {
        loading.resolve(row, &mut loaded.layers);
        loaded.forces.clear();
        loading.plane_forces(row, &loaded.layers, &mut loaded.forces);
        (loaded.situation, loaded.symmetric) = (loading.case(row).situation(), self.frame.is_symmetric(&loaded.layers));
        let largest = largest(&loaded.layers);
        let (mut running, mut turned) = (Point::ZERO, false);
        for plane in 0..self.assembly.planes() {
            running = running + loaded.layers[plane];
            let (vector, force) = (denoised(running, largest), loaded.forces[plane]);
            let direction = if vector == Point::ZERO { vector } else { vector.unit() };
            let same = |(before, symmetric): (Point, bool)| {
                symmetric == loaded.symmetric
                    && before.cross(direction).abs() < 1e-13
                    && (before == Point::ZERO) == (direction == Point::ZERO)
            };
            // Once a plane has turned, a later one that borrows its modes is out of date as well.
            turned = turned || !loaded.planes.get(plane).is_some_and(|old| same(old.basis));
            if turned {
                self.turn_plane(plane, direction, force, loaded, share_twins);
            }
            let r_d = self.plane_capacity(plane, loaded);
            let slot = &mut loaded.planes[plane];
            (slot.vector, slot.force, slot.r_d) = (vector, force, r_d);
            if let Some((slot, earlier)) = loaded.planes[..=plane].split_last_mut()
                && let Some(mirror) = earlier.get(self.assembly.planes() - 1 - plane).filter(|_| loaded.symmetric)
            {
                slot.force = force.same_as(mirror.force);
                slot.n_ef = slot.n_ef.same_as(mirror.n_ef);
                slot.r_d = r_d.same_as(mirror.r_d);
            }
        }
    }

    /// The modes and capacities for a force that has this direction in every plane.
    pub fn along(&self, direction: Point, symmetric: bool, situation: Situation) -> Loaded<N> {
        let mut loaded = Loaded { situation, symmetric, ..Loaded::new() };
        for plane in 0..self.assembly.planes() {
            self.turn_plane(plane, direction, N::of(0.0), &mut loaded, true);
            loaded.planes[plane].r_d = self.plane_capacity(plane, &loaded);
        }
        loaded
    }

    fn plane_capacity(&self, plane: usize, loaded: &Loaded<N>) -> N {
        let tag = Tag(plane, Purpose::Plane { symmetric: loaded.symmetric });
        match loaded.planes[plane].source {
            source if source == plane => self.capacity(tag, loaded.modes(plane), loaded.situation),
            source => N::tagged(tag, || loaded.planes[source].r_d.named(R_D, self.clause())),
        }
    }

    /// Works out all that depends on the direction of a plane's force.
    fn turn_plane(&self, plane: usize, direction: Point, force: N, loaded: &mut Loaded<N>, share_twins: bool) {
        let tag = Tag(plane, Purpose::Plane { symmetric: loaded.symmetric });
        let alpha = self.angles(tag, direction).map(|alpha| alpha.because(force));
        let twin = self.twins[plane].filter(|&(earlier, reversed)| {
            let same = |side: usize| {
                (loaded.planes[earlier].alpha[side ^ usize::from(reversed)].value() - alpha[side].value()).abs() < 1e-11
            };
            share_twins && same(0) && same(1)
        });
        let mut modes = loaded.planes.get_mut(plane).map(|old| std::mem::take(&mut old.modes)).unwrap_or_default();
        if twin.is_none() {
            self.modes(tag, alpha, &mut modes);
        }
        let n_ef = N::tagged(tag, || self.effective_number(plane, alpha));
        let source = twin.map_or(plane, |(earlier, _)| loaded.planes[earlier].source);
        let fresh = Plane {
            vector: direction,
            force,
            alpha,
            n_ef,
            r_d: force,
            source,
            modes,
            strengths: OnceCell::new(),
            basis: (direction, loaded.symmetric),
        };
        match loaded.planes.get_mut(plane) {
            Some(old) => *old = fresh,
            None => loaded.planes.push(fresh),
        }
    }

    pub fn angles(&self, tag: Tag, direction: Point) -> [N; 2] {
        [tag.0, tag.0 + 1].map(|layer| {
            let alpha = N::of(angle_to_grain(direction, self.frame.grains[layer]));
            N::tagged(format_args!("{},{tag}", layer + 1), || alpha.named(ALPHA, Clause::Mechanics))
        })
    }
}
