//! The floor as a beam on two walls, under one combination.

use super::{Diaphragm, Wind};
use crate::formula::{Clause, Number, Quantity};

pub const WALL: &Quantity = quantity!("x_W", Length, "Wand", "Wall");
pub const PLACE: &Quantity = quantity!("x_P", Length, "Einzellast", "Point load");
pub const X: &Quantity = quantity!("x", Length, "Abstand vom linken Rand", "Distance from the left edge");
const REACTION: &Quantity = quantity!("A_d", Force, "Auflagerkraft", "Reaction");
/// In mm: a force this near to a cut lies in it.
const NEAR: f64 = 1e-6;

/// A force and its place.
#[derive(Clone, Copy)]
pub struct Acting<N> {
    pub x: N,
    pub force: N,
}

pub struct Beam<N> {
    pub w: N,
    pub span: N,
    pub points: Vec<Acting<N>>,
    pub walls: [Acting<N>; 2],
    /// The walls stand at the ends, and `w` acts alone.
    is_simple: bool,
}

impl<N: Number> Beam<N> {
    /// All loads reverse together, and are taken in the direction in which `w` is positive.
    pub fn new(input: &Diaphragm, wind: &Wind) -> Self {
        let w = N::given(wind.w.abs(), quantity!("w_d", LineLoad, "Windlast", "Wind load"));
        let span = N::given(input.length(), quantity!("l_x", Length, "Länge der Scheibe", "Length of the floor"));
        let point = |(i, (&x, p)): (usize, (&f64, f64))| {
            let p = if wind.w < 0.0 { -p } else { p };
            let quantity = quantity!("P_d", Force, "Einzellast", "Point load");
            (p != 0.0).then(|| N::tagged(i + 1, || Acting { x: N::given(x, PLACE), force: N::given(p, quantity) }))
        };
        let points = Vec::from_iter(input.places.iter().zip(wind.p.0).enumerate().filter_map(point));
        let is_simple = input.supports.is_none() && points.is_empty();
        let places = [0, 1].map(|i| N::tagged(i + 1, || N::given(input.walls()[i], WALL)));
        let wall = |i: usize| {
            let (x, other) = (places[i], places[1 - i]);
            let about_other =
                || points.iter().fold(w * span * (span / 2.0 - other), |sum, it| sum + it.force * (it.x - other));
            let force = if is_simple { w * span / 2.0 } else { about_other() / (x - other) };
            Acting { x, force: N::tagged(i + 1, || force.named(REACTION, Clause::Mechanics)) }
        };
        Self { w, span, walls: [0, 1].map(wall), points, is_simple }
    }

    /// Adds `term` of each wall left of `limit` to `start`, and takes off that of each point load.
    fn left_of(&self, limit: f64, start: N, term: impl Fn(&Acting<N>) -> N) -> N {
        let is_left = |it: &&Acting<N>| it.x.value() < limit;
        let held = self.walls.iter().filter(is_left).map(&term).reduce(N::add).map_or(-start, |held| held - start);
        self.points.iter().filter(is_left).fold(held, |sum, it| sum - term(it))
    }

    pub fn moment_at(&self, x: N) -> N {
        match self.is_simple {
            true => self.w * x / 2.0 * (self.span - x),
            false => self.left_of(x.value() - NEAR, self.w * x.squared() / 2.0, |it| it.force * (x - it.x)),
        }
    }

    /// Just left of `x`, and just right of it.
    pub fn shears_at(&self, x: N) -> [N; 2] {
        [-NEAR, NEAR].map(|off| match self.is_simple {
            true => self.w * (self.span / 2.0 - x),
            false => self.left_of(x.value() + off, self.w * x, |it| it.force),
        })
    }

    /// At a wall or a point load, the larger.
    pub fn shear_at(&self, x: N) -> N {
        let [left, right] = self.shears_at(x);
        if right.value().abs() > left.value().abs() { right } else { left }
    }

    /// The ends and the forces, from the left. V is straight between them.
    pub fn stations(&self) -> Vec<f64> {
        let forces = self.walls.iter().chain(&self.points).map(|it| it.x.value());
        let mut all = Vec::from_iter(forces.chain([0.0, self.span.value()]));
        all.sort_by(f64::total_cmp);
        all.dedup();
        all
    }
}

impl Beam<f64> {
    fn largest(places: impl Iterator<Item = f64>, value: impl Fn(f64) -> f64) -> f64 {
        places
            .reduce(|most, x| if value(x).abs() > value(most).abs() * (1.0 + 1e-12) { x } else { most })
            .unwrap_or_default()
    }

    pub fn place_of_largest_shear(&self) -> f64 {
        Self::largest(self.stations().into_iter(), |x| self.shear_at(x))
    }

    /// At a force, or where V passes through zero.
    pub fn place_of_largest_moment(&self) -> f64 {
        let stations = self.stations();
        let zero = |part: &[f64]| {
            Some(part[0] + self.shears_at(part[0])[1] / self.w).filter(|x| (part[0]..part[1]).contains(x))
        };
        Self::largest(stations.windows(2).filter_map(zero).chain(stations.iter().copied()), |x| self.moment_at(x))
    }
}
