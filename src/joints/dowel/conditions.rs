//! The given distances against the least ones.

use super::forces::LayerForces;
use super::input::DowelJoint;
use crate::formula::{Number, Unit};
use crate::mechanics::fastening::distances::{Slant, slants};
use crate::standards::spacing::SPACINGS;
use crate::text::Message;
use crate::verdict::{Verdict, shown_above, within};

/// What the spacing rules ask of one layer, over all combinations.
pub struct Demand {
    pub layer: usize,
    pub required: [f64; 6],
}

pub fn demands(joint: &DowelJoint) -> Vec<Demand> {
    demands_at(joint, &slants(&joint.assembly(), &LayerForces::new(joint)))
}

fn demands_at(joint: &DowelJoint, slants: &[Slant]) -> Vec<Demand> {
    let assembly = joint.assembly();
    let demand = |(layer, &slant)| Some(Demand { layer, required: assembly.least_distances(layer, slant)? });
    slants.iter().enumerate().filter_map(demand).collect()
}

/// The least values, as lines of the working. Of layers that have the same ones, the first stands for all.
pub fn limits<N: Number>(joint: &DowelJoint) -> Vec<N> {
    let (assembly, clause) = (joint.assembly(), joint.fastener.spacing_rule(0.0).clause());
    let (mut limits, mut known) = (Vec::new(), Vec::new());
    for (layer, slant) in slants(&assembly, &LayerForces::new(joint)).into_iter().enumerate() {
        let Some(least) = N::tagged(layer + 1, || assembly.least_distances::<N>(layer, slant)) else { continue };
        let values = least.map(|it| shown_above(it.value()));
        if !known.contains(&values) {
            known.push(values);
            let ruled = least.into_iter().zip(SPACINGS).filter(|(least, _)| least.value() > 0.0);
            N::tagged(format_args!("{},min", layer + 1), || {
                limits.extend(ruled.map(|(least, (_, quantity))| least.named(quantity, clause)));
            });
        }
    }
    limits
}

/// Returns the symbols of the distances that are not given.
pub fn add(joint: &DowelJoint, slants: &[Slant], verdict: &mut Verdict) -> Vec<Message> {
    let demands = demands_at(joint, slants);
    let mut open = Vec::new();
    for (i, (name, quantity)) in SPACINGS.into_iter().enumerate() {
        let ruled = || demands.iter().filter(|demand| demand.required[i] > 0.0);
        let patterns = || ruled().map(|demand| (demand, joint.pattern_of(&joint.layers[demand.layer])));
        let given =
            patterns().filter_map(|(demand, pattern)| Some((demand.layer, pattern.spacings()[i]?, demand.required[i])));
        if let Some((layer, actual, required)) =
            given.reduce(|worst, it| if it.1 / it.2 < worst.1 / worst.2 { it } else { worst })
        {
            let text = msg!(
                "{} = {}, erforderlich {} (Lage {})",
                "{} = {}, required {} (layer {})",
                Message::symbol(quantity.symbol),
                Unit::Length.after(actual.into()),
                shown_above(required),
                layer + 1
            );
            verdict.require(&format!("spacing_{name}"), within(required * (1.0 - 1e-6), actual), text);
        }
        if patterns().any(|(_, pattern)| pattern.exists(i) && pattern.spacings()[i].is_none()) {
            open.push(Message::symbol(quantity.symbol));
        }
    }
    open
}
