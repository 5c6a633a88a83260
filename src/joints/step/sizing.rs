//! The shallowest notches and shortest end lengths for each of the four shapes, in whole millimetres.

use super::conditions::{RECOMMENDED_END, refuse_impossible};
use super::form::recommended_front;
use super::{Shape, StepJoint};
use crate::form::{Choice, Form};
use crate::formula::{Number, Unit};
use crate::joints::Suggestion;
use crate::standards::annex::Rules;
use crate::text::Message;

pub fn suggestions(joint: &StepJoint, rules: &Rules) -> Vec<Suggestion> {
    Shape::ALL.iter().map(|&shape| suggestion(shallowest(joint, shape, rules), rules)).collect()
}

/// The highest utilisation, with end lengths of eight depths; infinite if it cannot be built.
fn worst(joint: &StepJoint, rules: &Rules) -> f64 {
    match Form::describe(|form| refuse_impossible(joint, form)).problems.is_empty() {
        true => joint.all_peaks(rules).into_iter().flatten().map(|peak| peak.utilisation).fold(0.0, Number::greater),
        false => f64::INFINITY,
    }
}

/// A deeper notch helps the face and harms the sill, so every depth up to the limit is tried.
fn shallowest(joint: &StepJoint, shape: Shape, rules: &Rules) -> StepJoint {
    let notched = |front: f64, heel: f64| StepJoint {
        shape,
        front_depth: Some(front),
        heel_depth: Some(heel),
        front_end_length: None,
        heel_end_length: None,
        ..joint.clone()
    };
    let deepest_front =
        |heel: f64| recommended_front(heel).min(joint.strut.height - heel / joint.angle.cosine()).floor().max(1.0);
    let at_depth = |depth: f64| notched(if shape == Shape::Double { deepest_front(depth) } else { depth }, depth);
    let least = if shape == Shape::Double { 11 } else { 1 };
    let (mut best, mut lowest) = (f64::from(least), f64::INFINITY);
    for depth in (least..=(joint.depth_limit() + 1e-9) as u32).map(f64::from) {
        let utilisation = worst(&at_depth(depth), rules);
        if utilisation < lowest {
            (best, lowest) = (depth, utilisation);
        }
        if utilisation <= 1.0 {
            let mut fronts = (1..deepest_front(depth) as u32).map(|front| notched(front.into(), depth));
            return fronts
                .find(|it| shape == Shape::Double && worst(it, rules) <= 1.0)
                .unwrap_or_else(|| at_depth(depth));
        }
    }
    at_depth(best)
}

fn suggestion(joint: StepJoint, rules: &Rules) -> Suggestion {
    let peaks = joint.all_peaks(rules);
    let required = |depth: Option<f64>, check: usize| {
        Some((peaks[check]?.utilisation.min(1.0) * 8.0 * depth?).max(RECOMMENDED_END).ceil())
    };
    let (mut front_end, mut heel_end) = (required(joint.front(), 1), required(joint.heel(), 2));
    // Both run to the same end of the sill.
    if let (Some(front), Some(heel), Some(distance)) = (&mut front_end, &mut heel_end, joint.foot_distance()) {
        *front = front.max((*heel - distance).ceil());
        *heel = heel.max((*front + distance).floor());
    }
    let sizes = [
        ("t_v1", "front_depth", joint.front()),
        ("t_v2", "heel_depth", joint.heel()),
        ("l_v1", "front_end_length", front_end),
        ("l_v2", "heel_end_length", heel_end),
    ];
    let sizes = || sizes.into_iter().filter_map(|(symbol, path, size)| Some((symbol, path, size?)));
    let summary =
        sizes().map(|(symbol, _, size)| join!("{}\u{a0}=\u{a0}{}", Message::symbol(symbol), Unit::Length.show(size)));
    let mut suggestion = Suggestion::new(joint.shape.label(), Message::list(summary.collect(), ", "));
    suggestion.edits.push(("shape".into(), joint.shape.key().into()));
    sizes().for_each(|(_, path, size)| suggestion.set(path, size));
    suggestion
}
