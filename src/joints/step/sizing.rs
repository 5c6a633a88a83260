//! The shallowest notches and shortest end lengths for each of the four shapes, in sizes that a carpenter would cut.

use super::conditions::{RECOMMENDED_END, refuse_impossible};
use super::form::recommended_front;
use super::geometry::Face;
use super::{Shape, StepJoint};
use crate::form::{Choice, Form};
use crate::formula::{Number, Unit};
use crate::joints::{Suggestion, grown, least_growth, round_down, round_up};
use crate::standards::annex::Rules;
use crate::text::{Message, Text};
use std::collections::BTreeSet;

/// In mm. A shallower notch is lost in the tolerances of cutting and shrinkage.
const LEAST_DEPTH: f64 = 20.0;
const DEPTH_STEP: f64 = 5.0;
const LENGTH_STEP: f64 = 10.0;

type Side = fn(&mut StepJoint) -> &mut f64;

/// The sides of the members that can grow, in the order in which they are spared.
const SIDES: [(&str, &str, Text, Side); 4] = [
    ("strut.width", "b_D", STRUT, |it| &mut it.strut.width),
    ("sill.width", "b_G", SILL, |it| &mut it.sill.width),
    ("strut.height", "h_D", STRUT, |it| &mut it.strut.height),
    ("sill.height", "h_G", SILL, |it| &mut it.sill.height),
];
const STRUT: Text = t!("Strebe", "strut");
const SILL: Text = t!("Schwelle", "sill");

pub fn suggestions(joint: &StepJoint, rules: &Rules, target: f64) -> Vec<Suggestion> {
    let fails = |joint: &StepJoint| miss(joint, rules, target).overall > 1.0;
    let sized = |&shape: &Shape| {
        // In whole millimetres only where no usual depth passes at all.
        let usual = shallowest(joint, shape, DEPTH_STEP, rules, target);
        let fine = fails(&usual).then(|| shallowest(joint, shape, 1.0, rules, target));
        fine.filter(|it| !fails(it)).unwrap_or(usual)
    };
    let all: Vec<StepJoint> = Shape::ALL.iter().map(sized).collect();
    let must_grow = all.iter().all(fails);
    let each = all.into_iter().map(|closest| match must_grow.then(|| enlarged(&closest, rules, target)).flatten() {
        Some(larger) => with_growth(closest, larger, rules, target),
        None => suggestion(closest, rules, target),
    });
    each.collect()
}

/// With the smallest members in which a notch of its shape passes.
fn enlarged(joint: &StepJoint, rules: &Rules, target: f64) -> Option<StepJoint> {
    let with = |steps: &[u32], joint: &StepJoint| {
        let mut larger = joint.clone();
        for (&(.., side), &steps) in SIDES.iter().zip(steps) {
            let side = side(&mut larger);
            *side = grown(*side, steps);
        }
        shallowest(&larger, joint.shape, DEPTH_STEP, rules, target)
    };
    // The search sees only the combinations that govern some check now.
    let rows = BTreeSet::from_iter(joint.all_peaks(rules).into_iter().flatten().map(|peak| peak.load));
    let loads = Vec::from_iter(rows.into_iter().map(|row| joint.loads[row].clone()));
    let few = if loads.is_empty() { joint.clone() } else { StepJoint { loads: loads.into(), ..joint.clone() } };
    let steps = least_growth(SIDES.len(), &|steps| !miss(&with(steps, &few), rules, target).above_target)?;
    Some(with(&steps, joint))
}

fn with_growth(mut old: StepJoint, mut new: StepJoint, rules: &Rules, target: f64) -> Suggestion {
    let (mut suggestion, mut members, mut lines) = (suggestion(new.clone(), rules, target), Vec::new(), Vec::new());
    for (path, symbol, member, side) in SIDES.into_iter().rev() {
        let (from, to) = (*side(&mut old), *side(&mut new));
        if to != from {
            suggestion.set(path, to);
            members.extend((!members.contains(&member)).then_some(member));
            lines.push(msg!(
                "{}\u{a0}=\u{a0}{} statt {}",
                "{}\u{a0}=\u{a0}{} in place of {}",
                Message::symbol(symbol),
                Unit::Length.show(to),
                from
            ));
        }
    }
    let demand = match members[..] {
        [] => return suggestion,
        [member] => msg!("Die {} muss größer werden:", "The {} must grow:", member),
        _ => msg!("Schwelle und Strebe müssen größer werden:", "The sill and the strut must grow:"),
    };
    let summary = join!("{} {}\n{}", demand, Message::list(lines, ", "), suggestion.summary);
    Suggestion { summary, ..suggestion }
}

/// How far a joint is from what is wanted; the earlier field weighs more. End lengths are eight depths.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Miss {
    /// The highest utilisation, but at least 1. Infinite if it cannot be built.
    overall: f64,
    above_target: bool,
    /// That of the face and the end lengths, but at least the target. These can meet it though the members do not.
    of_notches: f64,
}

fn miss(joint: &StepJoint, rules: &Rules, target: f64) -> Miss {
    if !Form::describe(|form| refuse_impossible(joint, form)).problems.is_empty() {
        return Miss { overall: f64::INFINITY, above_target: true, of_notches: f64::INFINITY };
    }
    let peaks = joint.all_peaks(rules).map(|peak| peak.map_or(0.0, |it| it.utilisation));
    let highest = |among: &[f64]| among.iter().copied().fold(target, Number::greater);
    Miss {
        overall: highest(&peaks).greater(1.0),
        above_target: highest(&peaks) > target,
        of_notches: highest(&peaks[..3]),
    }
}

/// A deeper notch helps the face and harms the sill, so every depth up to the limit is tried.
fn shallowest(joint: &StepJoint, shape: Shape, step: f64, rules: &Rules, target: f64) -> StepJoint {
    let notched = |front: f64, heel: f64| StepJoint {
        shape,
        front_depth: Some(front),
        heel_depth: Some(heel),
        front_end_length: None,
        heel_end_length: None,
        ..joint.clone()
    };
    // A sill too low for the least depth gets the deepest that it permits.
    let deepest = round_down(joint.depth_limit(), step).max(1.0);
    let depths = |least: f64, most: f64| {
        (0..).map(move |i| least.min(most) + step * f64::from(i)).take_while(move |&depth| depth <= most)
    };
    let at_depth = |depth: f64| {
        let front = round_down(recommended_front(depth).min(joint.strut.height - depth / joint.angle.cosine()), step);
        let fronts =
            if shape == Shape::Double { depths(LEAST_DEPTH, front.max(LEAST_DEPTH)) } else { depths(depth, depth) };
        fronts.map(move |front| notched(front, depth))
    };
    let least = if shape == Shape::Double { LEAST_DEPTH + 10.0 } else { LEAST_DEPTH };
    // The first of the best. Nothing beats one that meets the target, so the search ends there.
    let best = |joints: &mut dyn Iterator<Item = StepJoint>| {
        let mut best: Option<(Miss, StepJoint)> = None;
        for joint in joints {
            let miss = miss(&joint, rules, target);
            if best.as_ref().is_none_or(|it| miss < it.0) {
                best = Some((miss, joint));
            }
            if !miss.above_target {
                break;
            }
        }
        best.map(|it| it.1)
    };
    let deepest = if shape == Shape::Double { deepest.max(least) } else { deepest };
    let fullest = best(&mut depths(least, deepest).filter_map(|depth| at_depth(depth).last()));
    fullest.and_then(|it| best(&mut at_depth(it.heel_depth?))).unwrap_or_else(|| notched(LEAST_DEPTH, least))
}

fn suggestion(joint: StepJoint, rules: &Rules, target: f64) -> Suggestion {
    let peaks = joint.all_peaks(rules);
    // The sill must also reach over its support.
    let end_by = joint.support_edge().zip(joint.support).map(|(edge, support)| edge - support.end_distance);
    let required = |face: Option<Face>, check: usize| {
        let foot = face?.foot;
        let in_shear = (peaks[check]?.utilisation / target).min(1.0) * 8.0 * -foot.y;
        Some(round_up(in_shear.max(RECOMMENDED_END).max(end_by.map_or(0.0, |end| foot.x - end)), LENGTH_STEP))
    };
    let (mut front_end, mut heel_end) = (required(joint.front_face(), 1), required(joint.heel_face(), 2));
    // Both run to the same end of the sill. The front's is marked out, and the heel's follows from it.
    if let (Some(front), Some(heel), Some(distance)) = (&mut front_end, &mut heel_end, joint.foot_distance()) {
        *front = front.max(round_up(*heel - distance, LENGTH_STEP));
        *heel = round_down(*front + distance, DEPTH_STEP);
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
