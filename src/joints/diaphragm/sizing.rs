//! The fewest connectors, at a spacing that can be marked out.

use super::checks::KINDS;
use super::form::CONNECTOR_LIMIT;
use super::input::{Diaphragm, evenly};
use crate::formula::Unit;
use crate::joints::{Suggestion, fewest, round_down, try_out};
use crate::standards::annex::Rules;
use crate::verdict::Verdict;

/// In mm. The spacing takes the coarsest step that costs it no more than a tenth.
const STEPS: [f64; 4] = [50.0, 10.0, 5.0, 1.0];

pub fn suggestion(floor: &Diaphragm, rules: &Rules, target: f64) -> Suggestion {
    // No number of connectors mends the pivot's own condition.
    let is_enough = |verdict: Verdict| {
        verdict.checks.len() == KINDS.len() * (floor.panels.len() - 1) && verdict.utilisation() <= target
    };
    let passes = |count: u32| {
        let spaced = Diaphragm { connectors: places(count, floor.depth), ..floor.clone() };
        count > 1 && try_out(&spaced, rules).is_some_and(is_enough)
    };
    let count = fewest(CONNECTOR_LIMIT, &passes);
    let places = places(count, floor.depth);
    let summary = msg!(
        "im Abstand {}, der erste {} vom Rand A",
        "{} apart, the first {} from edge A",
        Unit::Length.show(places[1] - places[0]),
        Unit::Length.show(places[0])
    );
    let title = msg!("Verbinder je Fuge: {}", "Connectors in a joint: {}", count as usize);
    let mut suggestion = Suggestion::new(title, summary);
    suggestion.set("connector_count", count.into());
    for (i, place) in places.into_iter().enumerate() {
        suggestion.set(&format!("connectors.{i}"), place);
    }
    suggestion
}

/// About the middle of the floor, as near to an even share of its depth as a usual spacing comes.
fn places(count: u32, depth: f64) -> Vec<f64> {
    let share = depth / f64::from(count);
    let Some(step) = STEPS.into_iter().find(|&step| round_down(share, step) >= 0.9 * share) else {
        return evenly(count, depth);
    };
    let spacing = round_down(share, step);
    let first = round_down((depth - spacing * f64::from(count - 1)) / 2.0, step.min(5.0));
    (0..count).map(|i| first + spacing * f64::from(i)).collect()
}
