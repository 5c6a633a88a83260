//! How the screws across the grain are shared among a timber's layers, and whether they fit: EN 1995-1-1, table 8.6.

use crate::mechanics::geometry::parts::{CrossScrews, Fastened};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::screw::input::Distance;

/// In screw diameters.
const ALONG: f64 = Distance::Along.standard();
const ACROSS: f64 = Distance::Across.standard();
const TO_THE_END: f64 = Distance::End.standard();
const TO_A_FACE: f64 = Distance::Edge.standard();
/// From the outermost fastener to a screw.
pub const BESIDE: f64 = 4.0;

/// The screws of one layer.
#[derive(Clone, Copy)]
pub struct Portion {
    pub count: u32,
    /// How many of them must stand side by side.
    pub abreast: u32,
    pub thickness: f64,
    /// Of the member's force.
    share: f64,
}

impl Portion {
    /// The thickness that it needs.
    pub fn required(self, d: f64) -> f64 {
        (2.0 * TO_A_FACE + ACROSS * f64::from(self.abreast.max(1) - 1)) * d
    }
}

/// Each further screw goes to the layer that has the fewest for its share.
pub fn portions(joint: &Fastened, layout: &Arrangement, member: usize, screws: CrossScrews) -> Vec<Portion> {
    let empty = |layer: usize| Portion {
        count: 0,
        abreast: 0,
        thickness: joint.layers[layer].thickness,
        share: layout.shares[layer],
    };
    let (mut portions, stations): (Vec<Portion>, _) =
        (joint.layers_of(member).map(empty).collect(), stations(layout, member, screws.diameter));
    for _ in 0..screws.count {
        if let Some(least) = portions.iter_mut().min_by(|a, b| held(a).total_cmp(&held(b))) {
            least.count += 1;
            least.abreast = least.count.div_ceil(stations);
        }
    }
    portions
}

/// How many screws the member would need to be held throughout as well as this layer is.
fn held(portion: &Portion) -> f64 {
    f64::from(portion.count) / portion.share
}

/// The share of the screws that counts, by the layer that is held least. `None` if all count, or a layer has none.
pub fn usable(portions: &[Portion]) -> Option<f64> {
    let count: u32 = portions.iter().map(|it| it.count).sum();
    portions
        .iter()
        .map(held)
        .reduce(f64::min)
        .map(|least| least / f64::from(count))
        .filter(|&it| it > 0.0 && it < 1.0 - 1e-9)
}

/// The places along the member: either side of the fasteners, and between them where there is room.
fn stations(layout: &Arrangement, member: usize, d: f64) -> u32 {
    let plan = &layout.members[member];
    let mut along: Vec<f64> = plan.places.iter().map(|place| place.x).collect();
    along.sort_by(f64::total_cmp);
    let between = along.windows(2).filter(|pair| pair[1] - pair[0] >= ALONG * d - SLACK).count();
    let has_room_behind = plan.end_distance.is_none_or(|distance| distance >= (TO_THE_END + BESIDE) * d - SLACK);
    1 + u32::from(has_room_behind) + between as u32
}
