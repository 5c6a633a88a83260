//! The joint to scale: its elevation, with the check that is opened, and the section along one fastener.

mod dimensions;

mod elevation;

use crate::drawing::Sketch;
use crate::joints::fasteners::failure::Opened;
use crate::mechanics::fastening::capacity::stack::Stack;

use crate::mechanics::forces::statics::Statics;

use crate::verdict::{Check, Verdict};

pub fn all(statics: &Statics<f64>, stack: &Stack<f64>, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
    let opened = chosen.and_then(|check| Opened::new(statics, stack, check));
    let elevation = elevation::draw(statics, stack, verdict, opened.as_ref());
    [elevation].into_iter().chain(opened.map(|opened| opened.section())).collect()
}
