//! The fewest fasteners. How many rows fit depends on the members, so several numbers of rows are offered.

use super::conditions::demands;
use super::pattern_form::MOST_IN_A_LINE;
use super::tables::checks_of;
use super::{DowelJoint, Pattern};
use crate::formula::Unit;
use crate::joints::fasteners::sizes::most_in_a_row;
use crate::joints::{Suggestion, fewest, round_up};
use crate::standards::annex::Rules;
use crate::text::Message;

/// Spacings are widened in these steps, in mm.
const STEP: f64 = 5.0;
const OFFERED: u32 = 4;

pub fn suggestions(joint: &DowelJoint, rules: &Rules, target: f64) -> Vec<Suggestion> {
    // The least spacings along and across that suit every layer.
    let demands = demands(joint);
    let k_ef_from = joint.fastener.closest_in_a_row().unwrap_or(3.0 * joint.fastener.diameter);
    let least =
        [(0, k_ef_from), (1, 1.0)].map(|(i, floor)| demands.iter().map(|it| it.required[i]).fold(floor, f64::max));
    let passes = |rows: u32, per_row: u32| {
        let verdict = checks_of(&arranged(joint, rows, per_row, least), rules);
        rows * per_row > 1 && verdict.is_some_and(|it| it.checks.iter().all(|check| check.utilisation <= target))
    };
    let longest = |rows| most_in_a_row(&joint.fastener, rows);
    let first = fewest(MOST_IN_A_LINE, &|rows| passes(rows, longest(rows))).max(joint.pattern.rows.saturating_sub(2));
    let sized = |rows| arranged(joint, rows, fewest(longest(rows), &|per_row| passes(rows, per_row)), least);
    let mut joints: Vec<DowelJoint> = (first..(first + OFFERED).min(MOST_IN_A_LINE + 1)).map(sized).collect();
    joints.sort_by_key(|it| it.pattern.fasteners());
    // A further row that shortens none is no alternative.
    joints.dedup_by(|more, fewer| more.pattern.per_row == fewer.pattern.per_row);
    joints.iter().map(suggestion).collect()
}

/// Spacings are kept where they are large enough. A layer whose rows ran across the common ones keeps that.
fn arranged(joint: &DowelJoint, rows: u32, per_row: u32, [a1, a2]: [f64; 2]) -> DowelJoint {
    let widened = |old: Option<f64>, least: f64| old.filter(|&it| it >= least - 1e-6).unwrap_or(round_up(least, STEP));
    let changed = |old: Pattern, rows, per_row| Pattern {
        rows,
        per_row,
        a1: Some(widened(old.a1, a1)),
        a2: old.a2.map(|_| widened(old.a2, a2)),
        ..old
    };
    let mut new = DowelJoint { pattern: changed(joint.pattern, rows, per_row), ..joint.clone() };
    for own in new.layers.iter_mut().filter(|layer| layer.is_timber()).filter_map(|layer| layer.pattern.as_mut()) {
        *own = if own.rows == joint.pattern.rows && own.per_row != own.rows {
            changed(*own, rows, per_row)
        } else {
            changed(*own, per_row, rows)
        };
    }
    new
}

fn suggestion(joint: &DowelJoint) -> Suggestion {
    let Pattern { rows, per_row, .. } = joint.pattern;
    let spacings = ["a_1", "a_2"].into_iter().zip(joint.pattern.spacings());
    let spacings = spacings.filter_map(|(symbol, spacing)| {
        Some(join!("{}\u{a0}=\u{a0}{}", Message::symbol(symbol), Unit::Length.show(spacing?)))
    });
    let counts = msg!("Reihen: {}, je Reihe: {}", "rows: {}, in a row: {}", rows as usize, per_row as usize);
    let title = msg!("Verbindungsmittel: {}", "Fasteners: {}", joint.pattern.fasteners() as f64);
    let mut suggestion = Suggestion::new(title, Message::list([counts].into_iter().chain(spacings).collect(), ", "));
    let own = joint
        .layers
        .iter()
        .enumerate()
        .filter(|(_, layer)| layer.is_timber())
        .filter_map(|(i, layer)| Some((format!("layers.{i}.pattern"), layer.pattern?)));
    for (path, pattern) in [("pattern".to_owned(), joint.pattern)].into_iter().chain(own) {
        let [a1, a2, ..] = pattern.spacings();
        for (name, value) in
            [("rows", Some(pattern.rows.into())), ("per_row", Some(pattern.per_row.into())), ("a1", a1), ("a2", a2)]
        {
            value.into_iter().for_each(|value| suggestion.set(&format!("{path}.{name}"), value));
        }
    }
    suggestion
}
