//! A plate as a strut: how wide it is, and over what length it buckles.

use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::forces::statics::measured;
use crate::mechanics::geometry::parts::{Edge, Fastened};
use crate::mechanics::geometry::places::Arrangement;
use crate::standards::steel::{JOINTS, LEAST_DISTANCES};

pub const FREE_LENGTH: &Quantity = quantity!("l_f", Length, "Freie Länge", "Free length");

pub const STRESS: &Quantity = quantity!("σ_c,d", Stress, "Größte Druckspannung", "Largest compressive stress");
pub const SWAY: &Quantity = quantity!("β", Factor, "Knicklängenbeiwert", "Factor on the length");
pub const LENGTH: &Quantity = quantity!("L_cr", Length, "Knicklänge", "Buckling length");
pub const WHITMORE: Clause = Clause::Literature(t!("Whitmore"));

impl Fastened {
    /// Of a plate that ends: as given, or up to the mirror image of its end about the middle of a splice.
    pub fn plate_length(&self, layout: &Arrangement, k: usize) -> Option<f64> {
        let (plate, end) = (&self.members[k], self.members[k].end?);
        plate.length.or(self.butt(layout, k).filter(|_| plate.mirrored).map(|butt| 2.0 * (end + butt)))
    }

    /// From the centroid to where a member comes out of those that end on it in line.
    pub fn butt(&self, layout: &Arrangement, k: usize) -> Option<f64> {
        let grain = layout.members[k].grain;
        let others = self.members.iter().zip(&layout.members);
        let in_line = others.filter(|(_, other)| other.grain.cross(grain).abs() < 1e-6 && other.grain.dot(grain) < 0.0);
        in_line.filter_map(|(other, _)| other.end).reduce(f64::max)
    }

    /// From a plate's innermost fastener to where it is held, which for a splice plate is the other half's.
    pub fn free_length(&self, layout: &Arrangement, k: usize) -> Option<f64> {
        let (plate, plan) = (&self.members[k], &layout.members[k]);
        let mirrored = || {
            Some(
                self.plate_length(layout, k).filter(|_| plate.mirrored)?
                    - 2.0 * (plate.end? + plan.places[plan.innermost].x),
            )
        };
        plate.free_length.or_else(mirrored).filter(|&it| it > 0.0)
    }
}

/// `None` for an inner plate whose free length is not known.
pub fn length<N: Number>(joint: &Fastened, layout: &Arrangement, k: usize) -> Option<N> {
    let plan = &layout.members[k];
    let sway = N::given(if joint.braced { 1.2 } else { 2.0 }, SWAY);
    let beyond = joint.free_length(layout, k).map(|free| sway * measured::<N>(free, FREE_LENGTH));
    let pitch = plan.widest_step().filter(|_| joint.layers_of(k).any(|layer| joint.is_outer(layer)));
    let between = pitch.map(|it| {
        measured::<N>(it, quantity!("p_1,max", Length, "Größter Lochabstand längs", "Largest pitch along")) * 0.6
    });
    let length = beyond.into_iter().chain(between).reduce(N::greater)?;
    Some(length.named(LENGTH, JOINTS))
}

/// Whitmore's: the force spreads at 30° from the outermost fasteners, as far as the plate reaches.
pub fn width<N: Number>(joint: &Fastened, layout: &Arrangement, k: usize) -> N {
    let (plate, plan) = (&joint.members[k], &layout.members[k]);
    let spread = (plan.places[plan.innermost].x - plan.places[plan.outermost].x) * 30_f64.to_radians().tan();
    let beyond_reach: f64 = Edge::BOTH.map(|edge| (plan.edge_distance(edge) - spread).max(0.0)).iter().sum();
    // A single hole would leave no width at all. It has that of the narrowest plate that may hold it.
    let least = (2.0 * LEAST_DISTANCES[1].0 * plan.hole).min(plate.height);
    let width = if plate.end.is_some() { (plate.height - beyond_reach).max(least) } else { plate.height };
    let quantity = quantity!(
        "b_w",
        Length,
        "Mitwirkende Breite, g + 2 l tan 30° im Blech",
        "Effective width, g + 2 l tan 30° within the plate"
    );
    N::of(width).named(quantity, WHITMORE)
}
