//! Stacks and forces that cannot be calculated.

use super::forces::{LayerForces, sum};
use super::input::{DowelForces, DowelJoint, Entry};
use super::lining::validity;
use crate::drawing::Point;
use crate::form::Form;
use crate::formula::Unit;
use crate::joints::Loaded as _;
use crate::joints::fasteners::refusals::{self, not_simplified, unsuited_panel};
use crate::loads::{Cell, LoadTable, PROBLEMS_LISTED};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::mechanics::fastening::parts::loading::{Frame, Loading, TOLERANCE, largest};
use crate::text::Message;

pub fn refuse_impossible(joint: &DowelJoint, form: &mut Form) {
    layers(joint, form);
    refusals::fastener(&joint.assembly(), form);
    lengths(&joint.fastener, form);
    validity::refuse_uncovered(joint, form);
    if form.problems.is_empty() {
        combinations(joint, form);
    }
    if form.problems.is_empty() {
        validity::refuse_beyond_validity(joint, form);
    }
}

fn layers(joint: &DowelJoint, form: &mut Form) {
    let grains = LayerForces::new(joint).grains;
    for (i, layer) in joint.layers.iter().enumerate() {
        let mut refuse = |field: &str, reason| form.refuse(&format!("layers.{i}.{field}"), reason);
        if i > 0 && layer.is_steel() && joint.layers[i - 1].is_steel() {
            refuse("material", refusals::steel_on_steel(i));
        }
        if layer.panel().is_some_and(|panel| !panel.suits(joint.service_class)) {
            refuse("material", unsuited_panel());
        }
        if layer.is_steel() && layer.hole.is_some_and(|hole| hole < joint.fastener.diameter) {
            refuse("hole", refusals::narrow_hole());
        }
        let (own, all) = (joint.pattern_of(layer).fasteners(), joint.pattern.fasteners());
        if own != all {
            refuse(
                "pattern.rows",
                msg!(
                    "Diese Anordnung hat {} Stifte, die Verbindung aber {}.",
                    "This pattern has {} fasteners, but the joint has {}.",
                    own as f64,
                    all as f64
                ),
            );
        }
        if joint.entry == Entry::Splice && i > 0 && (grains[i] + grains[i - 1]).length() > 1e-6 {
            refuse(
                "angle",
                msg!(
                    "In einem Stoß verlassen benachbarte Lagen den Knoten in entgegengesetzter Richtung.",
                    "In a splice, neighbouring layers leave the joint in opposite directions."
                ),
            );
        }
    }
}

/// These would be passed over, since the layers' thicknesses stand for the fastener's length.
fn lengths(fastener: &Fastener, form: &mut Form) {
    let fields = [
        ("length", fastener.length),
        ("head_diameter", fastener.head_diameter),
        ("thread_length", fastener.thread_length),
    ];
    for (name, _) in fields.into_iter().filter(|(_, value)| value.is_some()) {
        let reason = msg!("„{}“ gilt nur im Typ „connection“.", "“{}” goes with the type “connection” only.", name);
        form.refuse(&format!("fastener.{name}"), reason);
    }
}

fn combinations(joint: &DowelJoint, form: &mut Form) {
    let (frame, loading, mut forces) = (Frame::new(&joint.assembly()), LayerForces::new(joint), Vec::new());
    let (table, columns): (&dyn LoadTable, _) = (&joint.loads, super::forces::columns(joint));
    let key = columns.first().map_or("n", |column| &column.key);
    for (row, load) in joint.loads.iter().enumerate().filter(|(_, load)| load.case.enabled) {
        loading.resolve(row, &mut forces);
        if let Some(reason) = incomplete(joint, &load.forces).or_else(|| unbalanced(&forces)) {
            form.problems.push(table.problem(Cell { row, key }, &[], reason));
        } else if joint.method == Method::Simplified && joint.planes() > 1 && !frame.is_symmetric(&forces) {
            return form.refuse("method", not_simplified(joint.actions().title(row)));
        }
        if form.problems.len() >= PROBLEMS_LISTED {
            return;
        }
    }
}

/// A force that is missing, or that this way of entering would pass over, must not count as zero.
fn incomplete(joint: &DowelJoint, forces: &DowelForces) -> Option<Message> {
    let layers = joint.layers.len();
    let counted = |name: &str, list: &[f64]| {
        msg!(
            "„{}“ hat {} Werte, das Paket aber {} Lagen.",
            "“{}” has {} values, but the stack has {} layers.",
            name,
            list.len(),
            layers
        )
    };
    match (joint.entry == Entry::Splice, forces.total) {
        (true, Some(_)) if forces.n.is_empty() && forces.v.is_empty() => None,
        (true, _) => Some(msg!(
            "Ein Stoß braucht „total“ und weder „n“ noch „v“.",
            "A splice needs “total”, and neither “n” nor “v”."
        )),
        (false, Some(_)) => {
            Some(msg!("„total“ gilt nur mit „entry“: „splice“.", "“total” goes with “entry”: “splice” only."))
        }
        _ if forces.n.len() != layers => Some(counted("n", &forces.n)),
        _ if ![0, layers].contains(&forces.v.len()) => Some(counted("v", &forces.v)),
        _ => None,
    }
}

fn unbalanced(forces: &[Point]) -> Option<Message> {
    let residual = sum(forces);
    (residual.length() > TOLERANCE * largest(forces)).then(|| {
        msg!(
            "Die Kräfte sind nicht im Gleichgewicht: Es bleiben {} in Richtung {}. Zulässig ist 1 % der größten Kraft.",
            "The forces are out of balance: a residual of {} remains, in the direction {}. 1 % of the largest force is permitted.",
            Unit::Force.show(Unit::Force.to_base(residual.length())),
            Unit::Angle.show((residual.degrees() * 10.0).round().rem_euclid(3600.0) / 10.0)
        )
    })
}
