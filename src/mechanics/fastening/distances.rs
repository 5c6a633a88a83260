//! The least spacings, end and edge distances of each layer.

use super::capacity::noise;
use super::parts::assembly::Assembly;
use super::parts::fastener::DIAMETER;
use super::parts::loading::{Frame, Loading};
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

    /// No force.
    pub const NONE: Self = Self { cos: 0.0, sin: 0.0 };

    /// Of one force. A part up to `floor` is noise.
    #[inline(always)]
    pub fn of(along: f64, across: f64, floor: f64) -> Self {
        let size = (along * along + across * across).sqrt();
        let share = |part: f64| if part.abs() > floor { part.abs() / size } else { 0.0 };
        Self { cos: share(along), sin: share(across) }
    }

    #[inline(always)]
    pub fn widen(&mut self, other: Self) {
        (self.cos, self.sin) = (self.cos.max(other.cos), self.sin.max(other.sin));
    }

    pub fn is_beyond_30_degrees(self) -> bool {
        self.sin > 0.5 + 1e-9
    }
}

/// For each layer, over all combinations. A layer's forces are those in its planes, and their resultant.
pub fn slants(assembly: &Assembly, loading: &impl Loading) -> Vec<Slant> {
    let (frame, floors, mut forces) = (Frame::new(assembly), noise::floors(assembly), Vec::new());
    let mut slants = vec![Slant::NONE; assembly.layers.len()];
    for row in (0..loading.rows()).filter(|&row| loading.is_on(row)) {
        loading.resolve(row, &mut forces);
        // The forces are in kN, and on the whole group.
        let scale = 1e-3 * f64::from(assembly.fasteners) * loading.case(row).situation().k_mod(assembly.service_class);
        let mut before = (Point::ZERO, 0.0);
        for (layer, &force) in forces.iter().enumerate() {
            // What is left behind the last layer is the residual, not a force.
            let after = floors.get(layer).map_or((Point::ZERO, 0.0), |floor| (before.0 + force, floor * scale));
            for (force, floor) in [before, after, (force, before.1 + after.1)] {
                let grain = frame.grains[layer];
                slants[layer].widen(Slant::of(grain.dot(force), grain.cross(force), floor));
            }
            before = after;
        }
    }
    slants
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
