//! The holes that count in one cut across a member.

use super::rows::SLACK;
use crate::drawing::Point;

/// What one hole, or several that overlap as seen along the member, take out of a cut.
#[derive(Clone, Copy, Debug)]
pub struct Gap {
    /// From the member's axis.
    pub y: f64,
    pub width: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Cut {
    /// Where it lies along the member.
    pub s: f64,
    /// The diameter of its holes.
    pub hole: f64,
    pub gaps: Vec<Gap>,
    /// Σ s²/4p of a cut that runs in a zigzag.
    pub regained: f64,
}

/// A chain of holes from the right edge on.
#[derive(Clone, Copy)]
struct Tear {
    last: usize,
    before: Option<usize>,
    lost: f64,
    /// Σ y² and Σ s of its holes.
    squares: f64,
    along: f64,
}

impl Cut {
    /// The cut that loses most, where holes less than `window` apart along the member count together.
    pub fn weakest(places: &[Point], hole: f64, window: f64, axis: f64) -> Self {
        let mut by_y = places.to_vec();
        by_y.sort_by(|a, b| a.y.total_cmp(&b.y));
        let mut starts: Vec<f64> = places.iter().map(|place| place.x).collect();
        starts.sort_by(f64::total_cmp);
        starts.dedup_by(|a, b| *a - *b < SLACK);
        let from = |start: f64| {
            let (mut gaps, mut end): (Vec<Gap>, _) = (Vec::new(), start);
            for place in by_y.iter().filter(|place| (-SLACK..window - SLACK).contains(&(place.x - start))) {
                let (low, high) = (place.y - axis - hole / 2.0, place.y - axis + hole / 2.0);
                let joined = gaps.pop_if(|last| last.y + last.width / 2.0 > low + SLACK);
                let low = joined.map_or(low, |last| last.y - last.width / 2.0);
                gaps.push(Gap { y: low.midpoint(high), width: high - low });
                end = end.max(place.x);
            }
            gaps.retain(|gap| gap.width > 0.0);
            Self { s: start.midpoint(end), hole, gaps, regained: 0.0 }
        };
        // Of cuts that lose the same, the one that is weaker in bending, and then the innermost.
        let is_weaker = |a: &Self, b: &Self| match a.lost() - b.lost() {
            more if more.abs() > SLACK => more > 0.0,
            _ => a.lost_inertia() > b.lost_inertia() * (1.0 - 1e-9),
        };
        starts
            .into_iter()
            .map(from)
            .reduce(|worst, it| if is_weaker(&it, &worst) { it } else { worst })
            .unwrap_or_default()
    }

    /// In steel, the tear can run slantwise from hole to hole: EN 1993-1-1, 6.2.2.2.
    pub fn zigzag(places: &[Point], hole: f64, axis: f64) -> Self {
        let mut by_y = places.to_vec();
        by_y.sort_by(|a, b| a.y.total_cmp(&b.y));
        let regained = |from: Point, to: Point| (to.x - from.x).powi(2) / (4.0 * (to.y - from.y));
        // Of tears that lose the same, the one that is weaker in bending, and then the innermost.
        let is_weaker = |a: &Tear, b: &Tear| match (a.lost - b.lost, a.squares - b.squares) {
            (more, _) if more.abs() > SLACK => more > 0.0,
            (_, more) if more.abs() > SLACK => more > 0.0,
            _ => a.along > b.along,
        };
        let weakest = |a: Tear, b: Tear| if is_weaker(&b, &a) { b } else { a };
        // For each hole, the weakest tear that ends in it.
        let mut tears: Vec<Tear> = Vec::new();
        for (last, &place) in by_y.iter().enumerate() {
            let alone = Tear { last, before: None, lost: hole, squares: (place.y - axis).powi(2), along: place.x };
            let earlier = tears.iter().filter(|it| place.y - by_y[it.last].y > SLACK);
            let longer = earlier.map(|it| Tear {
                before: Some(it.last),
                lost: it.lost + hole - regained(by_y[it.last], place),
                squares: it.squares + alone.squares,
                along: it.along + place.x,
                last,
            });
            tears.push(longer.fold(alone, weakest));
        }
        let Some(tear) = tears.iter().copied().reduce(weakest) else { return Self::default() };
        let holes = std::iter::successors(Some(tear.last), |&it| tears[it].before);
        let mut gaps: Vec<Gap> = holes.map(|it| Gap { y: by_y[it].y - axis, width: hole }).collect();
        gaps.reverse();
        let count = gaps.len() as f64;
        Self { s: tear.along / count, hole, gaps, regained: count * hole - tear.lost }
    }

    pub fn lost(&self) -> f64 {
        self.gaps.iter().map(|gap| gap.width).sum::<f64>() - self.regained
    }

    pub fn lost_inertia(&self) -> f64 {
        self.gaps.iter().map(|gap| gap.width * (gap.width.powi(2) / 12.0 + gap.y.powi(2))).sum()
    }
}
