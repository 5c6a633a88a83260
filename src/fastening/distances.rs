//! The least spacings, end and edge distances of each layer.

use super::assembly::Assembly;
use super::fastener::DIAMETER;
use super::loading::{Frame, Loading, denoised, largest};
use crate::drawing::Point;
use crate::formula::{Clause, Number};
use crate::standards::johansen::times;
use crate::standards::spacing::{SpacingRule, nail_spacing_factor, nails_in_a_panel};

/// The largest |cos α| and |sin α| that a layer meets. Each spacing rule grows with one of the two.
#[derive(Clone, Copy, PartialEq)]
pub struct Slant {
    pub cos: f64,
    pub sin: f64,
}

impl Slant {
    /// Forces in every direction.
    pub const ANY: Self = Self { cos: 1.0, sin: 1.0 };

    pub fn is_beyond_30_degrees(self) -> bool {
        self.sin > 0.5 + 1e-9
    }
}

/// For each layer, over all combinations. A layer's forces are those in its planes, and their resultant.
pub fn slants(assembly: &Assembly, loading: &impl Loading) -> Vec<Slant> {
    let (frame, mut forces) = (Frame::new(assembly), Vec::new());
    let mut squares = vec![(0.0_f64, 0.0_f64); assembly.layers.len()];
    for row in (0..loading.rows()).filter(|&row| loading.is_on(row)) {
        loading.resolve(row, &mut forces);
        let (largest, mut before) = (largest(&forces), Point::ZERO);
        for layer in 0..forces.len() {
            // What is left behind the last layer is the residual, not a force.
            let after = if layer == assembly.planes() { Point::ZERO } else { before + forces[layer] };
            let (squares, grain) = (&mut squares[layer], frame.grains[layer]);
            widen(squares, grain, denoised(before, largest));
            widen(squares, grain, denoised(after, largest));
            widen(squares, grain, denoised(forces[layer], largest));
            before = after;
        }
    }
    let slant =
        |(cos, sin): (f64, f64)| Slant { cos: cos.sqrt(), sin: if cos + sin == 0.0 { 1.0 } else { sin.sqrt() } };
    squares.into_iter().map(slant).collect()
}

/// Raises cos² α and sin² α to those of this force, if there is one.
#[inline(always)]
fn widen((cos, sin): &mut (f64, f64), grain: Point, force: Point) {
    let (size, along, across) = (force.dot(force), grain.dot(force), grain.cross(force));
    if along * along > *cos * size {
        *cos = along * along / size;
    }
    if across * across > *sin * size {
        *sin = across * across / size;
    }
}

impl Assembly {
    /// d, |cos α| and |sin α|.
    pub fn spacing_terms<N: Number>(&self, Slant { cos, sin }: Slant) -> [N; 3] {
        // Near 0° and 90°, the last binary digit of a cosine or a sine is worth a millionth of a degree.
        let settled = |degrees: f64| [0.0, 90.0].into_iter().find(|it| (degrees - it).abs() < 1e-5).unwrap_or(degrees);
        let angle = |degrees: f64, quantity| N::of(settled(degrees)).named(quantity, Clause::Mechanics);
        let least = angle(
            cos.min(1.0).acos().to_degrees(),
            quantity!("α_min", Angle, "Kleinster Kraft-Faser-Winkel", "Smallest angle to the grain"),
        );
        let most = angle(
            sin.min(1.0).asin().to_degrees(),
            quantity!("α_max", Angle, "Größter Kraft-Faser-Winkel", "Largest angle to the grain"),
        );
        [N::tagged("", || N::given(self.fastener.diameter, DIAMETER)), least.cosine(), most.sine()]
    }

    /// In the order of `SPACINGS`; `None` for a layer that EN 1995 has no distances for.
    pub fn least_distances<N: Number>(&self, layer: usize, slant: Slant) -> Option<[N; 6]> {
        let (ply, [d, cos, sin]) = (&self.layers[layer], self.spacing_terms(slant));
        let rule = self.fastener.spacing_rule(ply.rho_k.unwrap_or_default());
        let is_nailed = matches!(rule, SpacingRule::Nail { .. } | SpacingRule::PredrilledNail);
        if ply.material.panel().is_some() && is_nailed {
            return Some(nails_in_a_panel(d, cos, sin));
        }
        let mut least = ply.material.is_timber().then(|| rule.least(d, cos, sin))?;
        if is_nailed {
            let neighbours = [layer.wrapping_sub(1), layer + 1].into_iter().filter_map(|i| self.layers.get(i));
            let factor = neighbours.map(|it| nail_spacing_factor(&it.material)).fold(0.0, f64::max);
            least[..2].iter_mut().for_each(|spacing| *spacing = times(factor, *spacing));
        }
        Some(least)
    }
}
