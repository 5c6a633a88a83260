//! The joint to scale: its elevation, with the check that is opened, and the section along one fastener.

mod dimensions;

mod elevation;

use crate::drawing::Sketch;
use crate::joints::fasteners::failure::Opened;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fire::charring::Burning;
use crate::mechanics::fire::input::Fire;
use crate::mechanics::forces::statics::Statics;
use crate::verdict::{Check, Verdict};

/// Unless a cold check is open, the section is that in fire.
pub fn all(
    statics: &Statics<f64>,
    stack: &Stack<f64>,
    fire: Option<&Fire>,
    verdict: &Verdict,
    chosen: Option<&Check>,
) -> Vec<Sketch> {
    let opened = chosen.and_then(|check| Opened::new(statics, stack, check));
    let burning = fire.and_then(|fire| Burning::new(statics.joint, fire).ok());
    let elevation = elevation::draw(statics, stack, burning, verdict, opened.as_ref());
    [elevation]
        .into_iter()
        .chain(opened.map(|opened| opened.section()).or_else(|| burning.map(Burning::section)))
        .collect()
}
