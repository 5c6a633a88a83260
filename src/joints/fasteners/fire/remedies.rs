//! What it takes for a joint that passes cold to pass in fire: more timber, plugs, strips or a cover.

use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::{Design, Suggestion, round_up, shrunk, try_out};
use crate::mechanics::fire::charring::Burning;
use crate::mechanics::fire::input::{Cover, CoverMaterial, Fire};
use crate::mechanics::geometry::parts::Fastened;
use crate::standards::annex::Rules;
use crate::text::Message;

/// In mm, as boards are sold.
const GYPSUM: [f64; 5] = [12.5, 15.0, 18.0, 20.0, 25.0];
/// In mm: what one step adds to the width, to the depth, and to each end.
const STEPS: [f64; 3] = [20.0, 20.0, 10.0];

/// What the timbers gain, in mm.
#[derive(Clone, Copy)]
pub struct Growth {
    pub width: f64,
    pub depth: f64,
    pub end: f64,
}

pub struct Remedy<J> {
    pub joint: J,
    fire: Fire,
    growth: Growth,
}

/// One with bare timber, and one with a cover. `group` is one of the joint's groups, and `protected` the joint with
/// so much more timber in such a fire.
pub fn all<J: Design>(
    group: &Fastened,
    fire: Fire,
    rules: &Rules,
    target: f64,
    protected: &dyn Fn(Growth, Fire) -> J,
) -> Vec<Remedy<J>> {
    let remedy = |fire: Fire| {
        let plugs = Burning::new(group, &fire).ok()?.plug_length().is_some();
        let with = |strips: bool, steps: &[u32]| {
            let [width, depth, end] = [0, 1, 2].map(|i| STEPS[i] * f64::from(steps[i]));
            let (growth, fire) = (Growth { width, depth, end }, Fire { plugs, strips, ..fire });
            Remedy { joint: protected(growth, fire), fire, growth }
        };
        let passes =
            |it: Remedy<J>| try_out(&it.joint, rules).is_some_and(|it| it.passed() && it.utilisation() <= target);
        let strips = fire.strips || group.is_steel(1);
        let steps = least_steps(&|steps| passes(with(strips, steps)))?;
        Some(with(strips && (fire.strips || !passes(with(false, &steps))), &steps))
    };
    let bare = Some(fire).filter(|it| it.cover.is_none());
    bare.into_iter().chain(covered(group, fire)).filter_map(remedy).collect()
}

/// More is not always better, since a longer end gives a shear force a longer lever. So all sizes grow by the least
/// that is enough, and then each shrinks again.
fn least_steps(is_enough: &dyn Fn(&[u32]) -> bool) -> Option<Vec<u32>> {
    let enough = [0, 1, 2, 3, 4, 5, 6, 8, 12].map(|n| [n, n, 2 * n]).into_iter().find(|steps| is_enough(steps))?;
    Some(shrunk(enough.into(), is_enough))
}

/// With the thinnest cover that counts: wood over outer plates, and else the entered sort or gypsum.
fn covered(group: &Fastened, fire: Fire) -> Option<Fire> {
    let usual = Cover { material: CoverMaterial::GypsumF, thickness: 0.0, density: None };
    let entered = fire.cover.unwrap_or(usual);
    let material = if group.is_steel(0) { CoverMaterial::Wood } else { entered.material };
    let sold = match material {
        CoverMaterial::Wood => (3..=20).map(|it| 5.0 * f64::from(it)).collect(),
        _ => GYPSUM.to_vec(),
    };
    let thicknesses = fire.cover.map(|it| it.thickness).into_iter().chain(sold);
    let mut fires = thicknesses.map(|thickness| Fire { cover: Some(Cover { material, thickness, ..entered }), ..fire });
    fires.find(|fire| {
        let (Ok(burning), Some(cover)) = (Burning::new(group, fire), fire.cover) else { return false };
        burning.over_steel().map_or(burning.is_covered(), |least| cover.thickness >= round_up(least, 0.5))
    })
}

impl<J> Remedy<J> {
    pub fn is_covered(&self) -> bool {
        self.fire.cover.is_some()
    }

    /// Adds the protection to `sizes`, which has the edits that lead to the joint's sizes.
    pub fn suggestion(&self, mut sizes: Suggestion) -> Suggestion {
        let Self { fire, growth, .. } = self;
        let flags = [("fire.plugs", fire.plugs), ("fire.cover", fire.cover.is_some())].into_iter();
        let flags = flags.chain(fire.strips.then_some(("fire.strips", true)));
        sizes.edits.extend(flags.map(|(path, is_set)| (path.into(), is_set.to_string())));
        let more = [
            (growth.width, t!("breiter", "wider")),
            (growth.depth, t!("höher", "deeper")),
            (growth.end, t!("länger", "longer")),
        ];
        let more = Vec::from_iter(
            more.into_iter().filter(|it| it.0 > 0.0).map(|it| join!("{} {}", Unit::Length.show(it.0), it.1)),
        );
        let timber = (!more.is_empty()).then(|| msg!("Holz {}", "timber {}", Message::list(more, ", ")));
        let cover = fire.cover.map(|cover| {
            sizes.edits.push(("fire.cover.material".into(), cover.material.key().into()));
            sizes.set("fire.cover.thickness", cover.thickness);
            join!("{}, {}", cover.material.label(), Unit::Length.show(cover.thickness))
        });
        let glued = [(fire.plugs, t!("Stopfen", "plugs")), (fire.strips, t!("Leisten", "strips"))];
        let means = Vec::from_iter(cover.into_iter().chain(timber).chain(crate::verdict::applying(&glued)));
        if !means.is_empty() {
            let title = match fire.cover {
                Some(_) => msg!("R{} mit Bekleidung", "R{} with a cover", fire.minutes),
                None => msg!("R{} ohne Bekleidung", "R{} without a cover", fire.minutes),
            };
            let former = std::mem::replace(&mut sizes.title, title);
            let means = msg!("Für den Brand: {}", "For the fire: {}", Message::list(means, "; "));
            sizes.summary = Message::list(vec![means, former, sizes.summary], "\n");
        }
        sizes
    }
}
