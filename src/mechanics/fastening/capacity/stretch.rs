//! A stretch of the fastener that turns unbent through three or more layers.
//!
//! The published procedure takes each inner plane as held by the layers behind it. A thin, lightly
//! loaded outer layer holds too little for that. So every stretch between two hinges or free ends
//! is tried: its balance of moments gives A R² + B R = C for the force R in a reference plane.

use super::loaded::Loaded;
use super::modes::TURNING;
use super::stack::{Stack, Stratum};
use crate::drawing::Point;
use crate::formula::{Clause, Number};
use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::fastening::parts::loading::angle_to_grain;
use crate::mechanics::fastening::parts::tags::{Purpose, Roman, Tag};
use crate::standards::duration::Situation;
use crate::standards::johansen::times;
use crate::verdict::ETA;

#[derive(Clone, Copy)]
struct Stretch {
    /// The layers of its two ends, and whether it runs out freely there or ends in a hinge.
    ends: [(usize, bool); 2],
    /// The sense in which it turns, against the force of the reference plane.
    sense: f64,
}

/// Per layer, f_h d and t; per face, the shear as a share of R.
pub struct Line<N> {
    pub layers: Vec<(N, N)>,
    pub shears: Vec<N>,
    pub m_y: N,
}

impl<N: Number> Line<N> {
    #[inline(always)]
    fn layer(&self, i: usize) -> [N; 3] {
        let ((q, t), before, after) = (self.layers[i], self.shears[i], self.shears[i + 1]);
        [(after - before).squared() / (q * 4.0), t * (before + after) / 2.0, q * t.squared() / 4.0]
    }

    /// What a hinge in this layer adds to A.
    #[inline(always)]
    fn hinge(&self, layer: usize, shear: N) -> N {
        shear.squared() / (self.layers[layer].0 * 2.0)
    }

    /// The shear at the inner face of an end's layer. Against the sense of turning, the hinge lies at that face.
    fn shear_at(&self, stretch: Stretch, end: usize) -> Option<N> {
        Some(self.shears[stretch.ends[end].0 + 1 - end])
            .filter(|shear| !stretch.ends[end].1 && shear.value() * stretch.sense > 0.0)
    }

    fn layers_of(stretch: Stretch) -> std::ops::Range<usize> {
        let [(first, first_free), (last, last_free)] = stretch.ends;
        first + usize::from(!first_free)..last + usize::from(last_free)
    }

    /// Adds the hinges to the sums over the layers between them.
    fn coefficients(&self, stretch: Stretch, [mut a, b, mut c]: [N; 3]) -> [N; 3] {
        for (end, (layer, _)) in stretch.ends.into_iter().enumerate().filter(|(_, end)| !end.1) {
            a = self.shear_at(stretch, end).map_or(a, |shear| a + self.hinge(layer, shear));
            c = c + self.m_y;
        }
        [a, if stretch.sense > 0.0 { b } else { -b }, c]
    }
}

fn plus<N: Number>(sum: [N; 3], term: [N; 3]) -> [N; 3] {
    [sum[0] + term[0], sum[1] + term[1], sum[2] + term[2]]
}

fn root<N: Number>([a, b, c]: [N; 3]) -> N {
    c * 2.0 / (b + (b.squared() + a * 4.0 * c).root())
}

impl Line<f64> {
    /// Whether every stretch carries R = 1 even with each term in its worse sense.
    pub fn surely_holds(&self) -> bool {
        // The largest A + B − C among the stretches that reach this face.
        let mut excess = 0.0;
        for i in 0..self.layers.len() {
            if i > 0 && excess + self.hinge(i, self.shears[i]) > self.m_y {
                return false;
            }
            let [a, b, c] = self.layer(i);
            excess = (excess + a + b.abs() - c).greater(self.hinge(i, self.shears[i + 1]) - self.m_y);
        }
        excess <= 0.0
    }

    /// The stretch with the lowest R, if that is below `most`.
    fn weakest(&self, mut most: f64) -> Option<Stretch> {
        let (last, mut found) = (self.layers.len() - 1, None);
        for start in [(0, true)].into_iter().chain((0..last).map(|layer| (layer, false))) {
            let mut sums = if start.1 { self.layer(0) } else { [0.0; 3] };
            for end in (start.0 + 1..=last).map(|layer| (layer, false)).chain([(last, true)]) {
                for sense in [1.0, -1.0].into_iter().filter(|_| end.0 >= start.0 + 2) {
                    let stretch = Stretch { ends: [start, end], sense };
                    let [a, b, c] = self.coefficients(stretch, sums);
                    if (a * most + b) * most <= c {
                        continue;
                    }
                    // A hinge that would lie beyond its layer belongs to a longer stretch.
                    let force = root([a, b, c]);
                    let fits = |i: usize| {
                        self.shear_at(stretch, i).is_none_or(|shear| {
                            shear.abs() * force <= self.layers[stretch.ends[i].0].0 * self.layers[stretch.ends[i].0].1
                        })
                    };
                    if fits(0) && fits(1) {
                        (most, found) = (force, Some(stretch));
                    }
                }
                sums = plus(sums, self.layer(end.0));
            }
        }
        found
    }
}

impl<N: Number> Stack<N> {
    #[inline(always)]
    pub fn can_stretch(&self) -> bool {
        self.strata.len() > 3 && self.method != Method::Simplified && !self.has_steel && !self.pooled
    }

    /// Each layer's embedment strength in one direction.
    pub fn strengths(&self, tag: Tag, direction: Point) -> Vec<N> {
        let at_angle = |(i, (stratum, grain)): (usize, (&Stratum<N>, &Point))| {
            let alpha = N::of(angle_to_grain(direction, *grain));
            N::tagged(format_args!("{},{tag}", i + 1), || Some(stratum.embedment?.at(alpha)))
        };
        self.strata.iter().zip(&self.frame.grains).enumerate().filter_map(at_angle).collect()
    }

    fn code_factor(&self) -> f64 {
        if self.method == Method::Ec5 { TURNING.factor } else { 1.0 }
    }

    /// From R to a design value, without any rope effect.
    pub fn stretch_factor(&self, plane: usize, situation: Situation) -> f64 {
        self.code_factor() * self.multiplier(plane, situation).value() / self.gamma_m(&TURNING, situation)
    }

    /// The utilisation of the weakest stretch, if it is above `others`, the highest of the other checks.
    pub fn turning_stretch(&self, loaded: &Loaded<N>, others: f64) -> Option<N> {
        let planes = &loaded.planes;
        if !self.can_stretch() {
            return None;
        }
        // Each direction of force is tried once, with the plane that carries the most in it.
        let size = |i: usize| planes[i].force.value();
        let leads = |&i: &usize| {
            let in_line = |j: &usize| {
                planes[i].vector.cross(planes[*j].vector).abs()
                    <= 1e-9 * planes[i].vector.length() * planes[*j].vector.length()
            };
            planes[i].vector != Point::ZERO
                && (0..planes.len()).filter(in_line).all(|j| size(j) < size(i) || size(j) == size(i) && j >= i)
        };
        let each = (0..planes.len()).filter(leads).filter_map(|plane| self.stretch_for(plane, loaded, others));
        Some(
            each.filter(|it| it.value() > others)
                .reduce(|worst, it| if it.value() > worst.value() { it } else { worst })?
                .named(ETA, Clause::Ours),
        )
    }

    fn stretch_for(&self, plane: usize, loaded: &Loaded<N>, others: f64) -> Option<N> {
        let (reference, tag) = (&loaded.planes[plane], Tag(plane, Purpose::Stretch));
        let per_fastener = |i: usize| loaded.planes[i].vector.dot(reference.vector) / loaded.planes[i].n_ef.value();
        let shares = || {
            [0.0]
                .into_iter()
                .chain((0..loaded.planes.len()).map(|i| per_fastener(i) / per_fastener(plane)))
                .chain([0.0])
        };
        let strengths = reference.strengths.get_or_init(|| self.strengths(tag, reference.vector));
        let (d, m_y) = (self.pin.d, self.pin.m_y);
        let layers = || strengths.iter().zip(&self.strata);
        let plain = Line {
            layers: layers().map(|(f, it)| (f.value() * d.value(), it.t.value())).collect(),
            shears: shares().collect(),
            m_y: m_y.value(),
        };
        let per_r = self.stretch_factor(plane, loaded.situation) * reference.n_ef.value();
        let stretch = plain.weakest(reference.force.value() / (per_r * others))?;

        let share = |(face, share): (usize, f64)| match face.checked_sub(1).filter(|&i| i < loaded.planes.len()) {
            Some(i) => N::tagged(Roman(i), || {
                N::given(
                    share,
                    quantity!(
                        "v",
                        Factor,
                        "Fugenkraft je Stift, bezogen auf die Bezugsfuge",
                        "Plane force per fastener, over that of the reference plane"
                    ),
                )
            }),
            None => N::of(0.0),
        };
        let line = Line {
            layers: layers().map(|(&f, it)| (f * d, it.t)).collect(),
            shears: shares().enumerate().map(share).collect(),
            m_y,
        };
        let sums = Line::<N>::layers_of(stretch).map(|i| line.layer(i)).reduce(plus)?;
        let names = [
            quantity!("A", Compliance, "Anteil der Bettung", "Term of the bedding"),
            quantity!("B", Length, "Hebelarm der Fugenkräfte", "Lever of the plane forces"),
            quantity!("C", SmallMoment, "Haltendes Moment", "Restraining moment"),
        ];
        let coefficients = line.coefficients(stretch, sums);
        let named = N::tagged(format_args!("{}–{}", stretch.ends[0].0 + 1, stretch.ends[1].0 + 1), || {
            [0, 1, 2].map(|i| coefficients[i].named(names[i], Clause::Ours))
        });
        let mode = self.candidate(&TURNING, [plane, plane + 1], times(self.code_factor(), root(named)), &Roman(plane));
        Some(reference.force / (reference.n_ef * self.capacity(tag, &[mode], loaded.situation)))
    }
}
