//! What the kinds with dowel-type fasteners enter, refuse and show alike.

pub mod failure;
pub mod fire;
pub mod forces;
pub mod form;
pub mod group;
pub mod help;
pub mod outline;
pub mod refusals;
pub mod section;
pub mod sizes;
pub mod tables;
pub mod workshop;

use crate::mechanics::fastening::parts::assembly::Assembly;
use crate::mechanics::fastening::parts::fastener::Method;
use crate::standards::annex::{Annex, Rules};
use crate::standards::references::{DIN_1052, JOHANSEN, MULTI_SHEAR};
use crate::text::Text;

pub fn references(assembly: &Assembly, rules: &Rules) -> Vec<Text> {
    let annex = if assembly.method == Method::Simplified { Annex::De } else { rules.annex };
    let mut references = Rules { annex, ..*rules }.references();
    references.extend((assembly.method == Method::Din1052).then_some(DIN_1052));
    references.extend((assembly.layers.len() > 2).then_some(MULTI_SHEAR));
    references.extend(assembly.sheet.map(|_| JOHANSEN));
    references
}
