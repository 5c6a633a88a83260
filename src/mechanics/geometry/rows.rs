//! The rows that fasteners form along a member.
//!
//! A place has x along the member (s in the formulas) and y across it.

use crate::drawing::Point;
use std::ops::Range;

/// Coordinates that differ by less than this, in mm, are the same.
pub const SLACK: f64 = 1e-6;

#[derive(Clone, Debug)]
pub struct FastenerRow {
    /// From the member's end inwards.
    pub fasteners: Vec<usize>,
    /// The mean of their y.
    pub y: f64,
    /// Where the first and the last lie along the member.
    pub span: [f64; 2],
    /// The least spacing; `None` for a single fastener.
    pub a1: Option<f64>,
}

/// From the right edge to the left.
pub fn rows(places: &[Point], d: f64) -> Vec<FastenerRow> {
    let mut order: Vec<usize> = (0..places.len()).collect();
    order.sort_by(|&a, &b| places[a].y.total_cmp(&places[b].y));
    let mut rows = Vec::new();
    divide(&order, places, d - SLACK, &mut rows);
    rows
}

/// Fasteners whose y differ by less than d are a row, and so is a slightly slanted line in which each
/// keeps that to the next. Any other set is cut at its widest gap.
fn divide(by_y: &[usize], places: &[Point], d: f64, rows: &mut Vec<FastenerRow>) {
    let mut along = by_y.to_vec();
    along.sort_by(|&a, &b| places[a].x.total_cmp(&places[b].x));
    let steps = || along.windows(2).map(|pair| places[pair[1]] - places[pair[0]]);
    let (Some(&first), Some(&last)) = (along.first(), along.last()) else { return };
    if steps().all(|step| step.y.abs() < d) {
        let y = along.iter().map(|&i| places[i].y).sum::<f64>() / along.len() as f64;
        let a1 = steps().map(|step| step.x).reduce(f64::min);
        return rows.push(FastenerRow { y, span: [places[first].x, places[last].x], a1, fasteners: along });
    }
    let y = |i: usize| places[by_y[i]].y;
    let gap = |i: usize| y(i) - y(i - 1);
    let widest = (1..by_y.len()).map(gap).fold(0.0, f64::max);
    // Of equal gaps, those nearest to the middle, so that a mirrored joint has the same rows.
    let off_centre = |i: usize| (y(i) + y(i - 1) - y(0) - y(by_y.len() - 1)).abs();
    let candidates = || (1..by_y.len()).filter(|&i| gap(i) > widest - SLACK);
    let nearest = candidates().map(off_centre).fold(f64::INFINITY, f64::min);
    let mut start = 0;
    for cut in candidates().filter(|&i| off_centre(i) < nearest + SLACK).chain([by_y.len()]) {
        divide(&by_y[start..cut], places, d, rows);
        start = cut;
    }
}

impl FastenerRow {
    /// Its a₁ counts as at least `d`.
    fn gathered(fasteners: &[usize], places: &[Point], d: f64) -> Self {
        let mut along = fasteners.to_vec();
        along.sort_by(|&a, &b| places[a].x.total_cmp(&places[b].x));
        Self {
            y: along.iter().map(|&i| places[i].y).sum::<f64>() / along.len() as f64,
            span: [along[0], along[along.len() - 1]].map(|i| places[i].x),
            a1: along.windows(2).map(|pair| (places[pair[1]].x - places[pair[0]].x).max(d)).reduce(f64::min),
            fasteners: along,
        }
    }
}

/// Staggering frees only nails from n_ef (8.3.1.1(8)). For all else, what lies within the least `a_2` is one row.
/// `side` is the sign of the edge from which the rows are gathered.
pub fn gathered(places: &[Point], d: f64, a_2: f64, side: f64) -> Vec<FastenerRow> {
    let mut order: Vec<usize> = (0..places.len()).collect();
    order.sort_by(|&a, &b| (side * places[b].y).total_cmp(&(side * places[a].y)));
    let (mut rows, mut rest) = (Vec::new(), &order[..]);
    while let Some(&first) = rest.first() {
        // As for the spacings, a hundredth of a millimetre is no fault.
        let (row, others) =
            rest.split_at(rest.partition_point(|&i| (places[i].y - places[first].y).abs() < a_2 - 0.01));
        rows.push(FastenerRow::gathered(row, places, d));
        rest = others;
    }
    rows
}

/// The runs of two or more rows that are set off by more than twice their own widest gap, but not all rows together.
pub fn clusters(rows: &[FastenerRow]) -> Vec<Range<usize>> {
    let gap_before = |i: usize| if i == 0 || i == rows.len() { f64::INFINITY } else { rows[i].y - rows[i - 1].y };
    let mut clusters = Vec::new();
    for start in 0..rows.len() {
        let mut widest = 0.0_f64;
        for end in start + 2..=rows.len() {
            widest = widest.max(gap_before(end - 1));
            if gap_before(start).min(gap_before(end)) > 2.0 * widest + SLACK && end - start < rows.len() {
                clusters.push(start..end);
            }
        }
    }
    clusters
}
