//! Forces that alternate between combinations of medium or longer duration: EN 1995-1-1, 8.1.5.

use super::loaded::Loaded;
use crate::drawing::Point;
use crate::drawing::hull::Hull;
use crate::formula::{Clause, Number, Unit};
use crate::mechanics::fastening::parts::loading::{Loading, TOLERANCE, denoised, in_planes, largest};
use crate::mechanics::fastening::parts::tags::Roman;
use crate::standards::duration::Duration;
use crate::verdict::ETA;

pub const CLAUSE: Clause = Clause::En1995("8.1.5");

pub fn can_alternate(duration: Duration) -> bool {
    matches!(duration, Duration::Permanent | Duration::Long | Duration::Medium)
}

/// For each plane, its forces in all combinations that can alternate.
#[derive(Default)]
pub struct Reversals(Vec<Hull>);

impl Reversals {
    pub fn among(loading: &impl Loading, planes: usize) -> Self {
        if !loading.can_reverse() {
            return Self::default();
        }
        let (mut forces, mut layers) = (vec![Vec::new(); planes], Vec::new());
        for row in (0..loading.rows()).filter(|&row| loading.is_on(row) && can_alternate(loading.case(row).duration)) {
            loading.resolve(row, &mut layers);
            let largest = largest(&layers);
            forces
                .iter_mut()
                .zip(in_planes(&layers))
                .for_each(|(forces, force)| forces.push((denoised(force, largest), row)));
        }
        Self(forces.iter().map(|forces| Hull::of(forces)).collect())
    }

    /// The largest component against `force` among the other combinations, in N, and the row that has it.
    pub fn opposing(&self, plane: usize, force: Point, duration: Duration) -> Option<(f64, usize)> {
        let hull = self.0.get(plane).filter(|_| force != Point::ZERO && can_alternate(duration))?;
        let against = -force.unit();
        let (other, row) = hull.farthest(against)?;
        (other.dot(against) > TOLERANCE * other.length().max(force.length()))
            .then(|| (Unit::Force.to_base(other.dot(against)), row))
    }

    pub fn utilisation<N: Number>(&self, loaded: &Loaded<N>, pooled: bool) -> Option<N> {
        let each = loaded.planes.iter().enumerate().filter_map(|(i, plane)| {
            let (opposing, _) = self.opposing(i, plane.vector, loaded.situation.duration)?;
            let raised = N::tagged(Roman(i), || {
                let opposing = N::of(opposing).named(
                    quantity!(
                        "F_g,d",
                        Force,
                        "Gegenkraft aus einer anderen Kombination",
                        "Opposing force of another combination"
                    ),
                    Clause::Mechanics,
                );
                raised(plane.force, opposing)
                    .named(quantity!("F_w,d", Force, "Kraft bei Wechsellast", "Force under reversal"), CLAUSE)
            });
            Some((raised, plane.n_ef * plane.r_d))
        });
        let ratio = |(force, capacity): (N, N)| force / capacity;
        let highest = match pooled {
            true => each.reduce(|sum, it| (sum.0 + it.0, sum.1 + it.1)).map(ratio),
            false => each.map(ratio).reduce(N::greater),
        };
        Some(highest?.named(ETA, CLAUSE))
    }
}

#[inline(always)]
pub fn raised<N: Number>(force: N, opposing: N) -> N {
    force + opposing * 0.5
}
