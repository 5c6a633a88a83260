//! The fewest connectors or screws, at a spacing that can be marked out.

use super::form::CONNECTOR_LIMIT;
use super::ids::{FloorCheck, Strain};
use super::input::{Diaphragm, Screwed, evenly};
use super::screwed::LEAST;
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::{Design, Suggestion, fewest, round_down, round_up, try_out};
use crate::standards::annex::Rules;
use crate::standards::fasteners::FastenerKind;
use crate::verdict::Verdict;

/// In mm. The spacing takes the coarsest step that costs it no more than a tenth.
const STEPS: [f64; 4] = [50.0, 10.0, 5.0, 1.0];

/// In mm: EN 1995-1-1, 10.8.1, for screws along the edge of a sheet, and for nails.
const WIDEST: [f64; 2] = [200.0, 150.0];

pub fn suggestion(floor: &Diaphragm, rules: &Rules, target: f64) -> Suggestion {
    match &floor.screwed {
        Some(it) => screwed(floor, it, rules, target),
        None => connectors(floor, rules, target),
    }
}

/// The utilisation grows in step with the spacing.
fn screwed(floor: &Diaphragm, screwed: &Screwed, rules: &Rules, target: f64) -> Suggestion {
    let (verdict, fastener) = (floor.assess(rules), &screwed.fastener);
    let seams = (0..floor.seams()).filter_map(|seam| verdict.check(&FloorCheck::Seam(seam, Strain::Shear).key()));
    let enough = screwed.spacing * target / seams.map(|check| check.utilisation).fold(f64::MIN_POSITIVE, f64::max);
    let widest = enough.min(WIDEST[usize::from(fastener.kind != FastenerKind::Screw)]);
    let [closest, edge, _] = LEAST.map(|it| round_up(it * fastener.diameter, 5.0));
    let spacing = round_down(widest, if widest < 100.0 { 5.0 } else { 10.0 }).max(closest);
    let title = msg!(
        "{} Ø {} alle {}",
        "{} Ø {} every {}",
        fastener.kind.label(),
        fastener.diameter,
        Unit::Length.show(spacing)
    );
    let count = ((floor.depth - 2.0 * LEAST[2] * fastener.diameter) / spacing).ceil().max(1.0) as usize + 1;
    let rows = if screwed.spline().is_some() { 2 } else { 1 };
    let mut suggestion = Suggestion::new(title, msg!("{} je Fuge", "{} in each joint", rows * count));
    suggestion.set("screwed.spacing", spacing);
    suggestion.set("screwed.edge", screwed.edge.max(edge));
    suggestion
}

fn connectors(floor: &Diaphragm, rules: &Rules, target: f64) -> Suggestion {
    // No number of connectors mends the pivot's own condition, or a check of the whole.
    let is_enough = |verdict: Verdict| {
        let mut ids = (0..floor.seams()).flat_map(FloorCheck::in_seam);
        ids.all(|id| verdict.check(&id.key()).is_some_and(|check| check.utilisation <= target))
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
