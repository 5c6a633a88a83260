//! Passes over the rows of a long table that cannot govern any check.
//!
//! A plane's capacities depend on a row only through k_mod and the direction of its force. They are
//! worked out once for each whole degree and lowered by a margin, which bounds each utilisation from
//! above. A row that comes near any peak is calculated in full, so the screen changes no result.

use super::peaks::Peaks;
use crate::drawing::Point;
use crate::mechanics::fastening::capacity::checks::Id;
use crate::mechanics::fastening::capacity::loaded::passes_at;
use crate::mechanics::fastening::capacity::reversal::{Reversals, raised};
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::capacity::stretch::Line;
use crate::mechanics::fastening::parts::loading::{Loading, denoised, largest};
use crate::mechanics::fastening::parts::tags::{Purpose, Tag};
use crate::standards::duration::Situation;

/// Within half a degree, f_h changes by 0.53 % at the most (k_90 = 1.8), and a capacity by about as much.
const MARGIN: f64 = 0.98;
/// The whole degrees from 0 to 180, and one more place for no force.
const DIRECTIONS: usize = 182;

/// Of one plane, in one direction; each per fastener and for k_mod = 1.
struct Capacities {
    plane: f64,
    tilting: f64,
    passing: f64,
    /// The design value of a turning stretch over its bare one, and each layer's f_h d and t.
    stretch: f64,
    layers: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, Default)]
struct Plane {
    /// In N.
    vector: Point,
    force: f64,
    n_ef: f64,
    k_mod: f64,
    /// Its place in `Screen::capacities`.
    known: usize,
}

pub struct Screen<'a> {
    stack: &'a Stack<f64>,
    reversals: &'a Reversals,
    /// By symmetry, situation, plane and direction: a place in `capacities`.
    places: Vec<Option<usize>>,
    capacities: Vec<Capacities>,
    /// For each duration, the last override and each plane's k_mod.
    k_mods: [(Option<f64>, Vec<f64>); 6],
    forces: Vec<Point>,
    planes: Vec<Plane>,
    line: Line<f64>,
}

impl<'a> Screen<'a> {
    pub fn new(stack: &'a Stack<f64>, reversals: &'a Reversals) -> Self {
        let planes = stack.assembly.planes();
        Self {
            stack,
            reversals,
            places: vec![None; 4 * planes * DIRECTIONS],
            capacities: Vec::new(),
            k_mods: Default::default(),
            forces: Vec::new(),
            planes: vec![Plane::default(); planes],
            line: Line { layers: Vec::new(), shears: vec![0.0; planes + 2], m_y: stack.pin.m_y },
        }
    }

    pub fn rules_out(&mut self, loading: &impl Loading, row: usize, peaks: &Peaks) -> bool {
        let stack = self.stack;
        loading.resolve(row, &mut self.forces);
        let (symmetric, largest) = (stack.frame.is_symmetric(&self.forces), largest(&self.forces));
        let (situation, last) = (loading.case(row).situation(), self.planes.len() - 1);
        let (mut running, mut force, mut reversing, mut capacity) = (Point::ZERO, 0.0, None::<f64>, 0.0);
        for i in 0..self.planes.len() {
            running = running + self.forces[i];
            let plane = Plane {
                force: running.length() * 1e3,
                ..self.plane(i, denoised(running, largest) * 1e3, symmetric, situation)
            };
            self.planes[i] = plane;
            let (known, count) = (&self.capacities[plane.known], plane.n_ef * plane.k_mod);
            let tilts = last > 0 && !symmetric && (i == 0 || i == last);
            let opposing = self.reversals.opposing(i, plane.vector * 1e-3, situation.duration);
            let alternating = opposing.map(|(opposing, _)| raised(plane.force, opposing));
            reversing = alternating.map(|it| it + reversing.unwrap_or_default()).or(reversing);
            let covers = |id, force: f64| stack.pooled || peaks.covers(id, force / (count * known.plane), row);
            if alternating.is_some_and(|force| !covers(Id::Reversal, force))
                || !covers(Id::Plane(i), plane.force)
                || tilts && !peaks.covers(Id::Tilting, plane.force / (count * known.tilting), row)
                || i > 0 && !self.rules_out_passing(i, row, peaks)
            {
                return false;
            }
            (force, capacity) = (force + plane.force, capacity + count * known.plane);
        }
        reversing.filter(|_| stack.pooled).is_none_or(|force| peaks.covers(Id::Reversal, force / capacity, row))
            && peaks.covers(Id::Total, force / capacity, row)
            && self.rules_out_stretch(peaks)
    }

    fn rules_out_passing(&self, layer: usize, row: usize, peaks: &Peaks) -> bool {
        let (before, after) = (&self.planes[layer - 1], &self.planes[layer]);
        let Some(cos) = passes_at(before.vector, after.vector) else { return true };
        if !self.stack.covers_passing(layer) {
            return peaks.knows_unchecked_passing(row);
        }
        let bound = |it: &Plane| it.force * cos / (it.n_ef * it.k_mod * self.capacities[it.known].passing);
        peaks.covers(Id::PassThrough, bound(before), row) && peaks.covers(Id::PassThrough, bound(after), row)
    }

    fn rules_out_stretch(&mut self, peaks: &Peaks) -> bool {
        if !self.stack.can_stretch() {
            return true;
        }
        let highest = peaks.stretch_threshold().max(peaks.stretch());
        for reference in &self.planes {
            if reference.vector == Point::ZERO {
                continue;
            }
            let known = &self.capacities[reference.known];
            let scale = 1.0 / (reference.force * reference.k_mod * known.stretch * highest);
            for i in 0..self.planes.len() {
                self.line.shears[i + 1] = self.planes[i].vector.dot(reference.vector) * scale / self.planes[i].n_ef;
            }
            self.line.layers.clone_from(&known.layers);
            if !self.line.surely_holds() {
                return false;
            }
        }
        true
    }

    fn plane(&mut self, i: usize, vector: Point, symmetric: bool, situation: Situation) -> Plane {
        let (stack, force) = (self.stack, vector.length());
        let (set, k_mods) = &mut self.k_mods[situation.duration as usize];
        if k_mods.is_empty() || *set != situation.k_mod {
            (*set, *k_mods) = (situation.k_mod, (0..self.planes.len()).map(|i| stack.k_mod(i, situation)).collect());
        }
        let k_mod = k_mods[i];
        let (direction, alpha) = if force == 0.0 {
            (DIRECTIONS - 1, [90.0; 2])
        } else {
            let (degrees, layers) = (within_half_a_turn(vector.degrees()), &stack.assembly.layers);
            let to_grain = |layer: usize| 90.0 - (within_half_a_turn(degrees - layers[layer].angle) - 90.0).abs();
            ((degrees + 0.5) as usize, [to_grain(i), to_grain(i + 1)])
        };
        let variant = 2 * usize::from(symmetric) + usize::from(situation.accidental);
        let place = &mut self.places[(variant * self.planes.len() + i) * DIRECTIONS + direction];
        let known = *place.get_or_insert(self.capacities.len());
        if known == self.capacities.len() {
            let direction = if force == 0.0 { Point::ZERO } else { Point::heading(direction as f64) };
            self.capacities.push(Capacities::new(stack, i, direction, symmetric, situation));
        }
        Plane { vector, force, n_ef: stack.effective_number(i, alpha), k_mod, known }
    }
}

#[inline(always)]
fn within_half_a_turn(degrees: f64) -> f64 {
    degrees - 180.0 * (degrees / 180.0).floor()
}

impl Capacities {
    fn new(stack: &Stack<f64>, plane: usize, direction: Point, symmetric: bool, situation: Situation) -> Self {
        let (scale, mut modes) = (MARGIN / stack.k_mod(plane, situation), Vec::new());
        let mut capacity = |purpose| {
            let tag = Tag(plane, purpose);
            stack.modes(tag, stack.angles(tag, direction), &mut modes);
            stack.capacity(tag, &modes, situation) * scale
        };
        let is_outer = plane == 0 || plane + 1 == stack.assembly.planes();
        let strengths = stack.strengths(Tag(plane, Purpose::Stretch), direction);
        Self {
            plane: capacity(Purpose::Plane { symmetric }),
            passing: capacity(Purpose::PassThrough),
            tilting: if is_outer && !symmetric { stack.tilting_value(plane, situation) * scale } else { f64::NAN },
            stretch: stack.stretch_factor(plane, situation) * scale,
            layers: strengths.iter().zip(&stack.strata).map(|(f, it)| (f * stack.pin.d, it.t)).collect(),
        }
    }
}
