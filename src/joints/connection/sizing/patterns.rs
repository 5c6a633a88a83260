//! The grids and circles that fit into the members.

use super::room::{Demands, STEP};
use crate::drawing::Point;
use crate::joints::connection::input::Connection;
use crate::joints::fasteners::sizes::most_in_a_row;
use crate::joints::{round_down, round_up};
use crate::mechanics::geometry::parts::{Circle, FASTENER_LIMIT, Group, Member};
use crate::mechanics::geometry::pattern::Shape;

const ROW_COUNTS: [u32; 14] = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30];
/// In diameters. From this spacing on, every fastener of a row counts as fully as it can.
const FULL_SPACING: f64 = 14.0;
/// Along the edge of a sheet, in mm: EN 1995-1-1, 10.8.
const WIDEST_ALONG_A_SHEET: f64 = 150.0;

/// Patterns of one sort with ever more fasteners. Each count comes with several spacings, the tightest first.
pub type Series = Vec<Vec<Group>>;

/// Empty grids whose rows follow a timber's grain, and whose columns follow a member that crosses it.
pub fn alignments(members: &[Member]) -> Vec<Group> {
    let lead = members.iter().min_by_key(|it| (!it.material.is_timber(), it.end.is_none()));
    let angle = lead.map_or(0.0, |it| it.angle);
    let mut skews: Vec<f64> = Vec::new();
    for skew in members.iter().map(|it| ((it.angle - angle).rem_euclid(180.0) * 1e6).round() / 1e6) {
        if (10.0..=170.0).contains(&skew) && !skews.contains(&skew) && skews.len() < 3 {
            skews.push(skew);
        }
    }
    if skews.is_empty() {
        skews.push(90.0);
    }
    skews.into_iter().map(|skew| Group { angle, skew: (skew != 90.0).then_some(skew), ..Group::default() }).collect()
}

fn spaced(grid: &Group, a1: f64, a2: f64) -> Group {
    Group { a1: Some(a1), a2: Some(a2), ..grid.clone() }
}

pub fn spacings(grid: &Group) -> [f64; 2] {
    [grid.a1, grid.a2].map(Option::unwrap_or_default)
}

/// A few usual lengths from `least` to `most`.
fn ladder(least: f64, most: f64, rungs: u32) -> Vec<f64> {
    let between = (1..=rungs).map(|i| least + (most - least) * f64::from(i) / f64::from(rungs));
    let rounded = between.map(|it| round_down(it, if it < 100.0 { STEP } else { 2.0 * STEP }));
    let mut lengths: Vec<f64> = [least].into_iter().chain(rounded.filter(|&it| it > least)).collect();
    lengths.dedup();
    lengths
}

impl Demands {
    /// The grid with spacings that just keep the rules, in steps of `step`; the most compact first.
    pub fn tight(&self, joint: &Connection, grid: &Group, step: f64) -> Vec<Group> {
        let d = joint.fastener.diameter;
        let lengths = move || (1..=(60.0 * d / step) as u32).map(move |i| f64::from(i) * step);
        let row = Group { rows: 1, per_row: 2, ..grid.clone() };
        let a1s = lengths().filter(|&a1| self.keeps_spacings(joint, &spaced(&row, a1, a1)));
        // In a skewed grid, a longer step along the rows can let them lie closer.
        let choices = if grid.skew.is_some() && grid.rows > 1 && grid.per_row > 1 { 6 } else { 1 };
        let two_rows = Group { rows: grid.rows.max(2), ..grid.clone() };
        let with_a2 = |a1| lengths().find(|&a2| self.keeps_spacings(joint, &spaced(&two_rows, a1, a2)));
        let mut grids: Vec<_> = a1s.take(choices).filter_map(|a1| Some(spaced(grid, a1, with_a2(a1)?))).collect();
        let area = |grid: &Group| spacings(grid).iter().product::<f64>();
        grids.sort_by(|a, b| area(a).total_cmp(&area(b)));
        grids
    }

    /// In whole millimetres only where the usual steps do not fit.
    pub fn tightest_fitting(&self, joint: &Connection, grid: &Group) -> Option<Group> {
        [STEP, 1.0]
            .into_iter()
            .flat_map(|step| self.tight(joint, grid, step))
            .find(|it| self.spare(joint, it).is_some())
    }

    /// Wider spacings raise n_ef and the lever, and help against splitting and block shear.
    fn widened(&self, joint: &Connection, tight: &Group) -> Vec<Group> {
        let full = round_up(FULL_SPACING * joint.fastener.diameter, 2.0 * STEP);
        let deepest = joint.members.iter().map(|it| it.height).fold(full, f64::max);
        let choices = |grid: &Group, axis: usize, rungs| {
            let (least, spare) = (spacings(grid)[axis], self.spare(joint, grid).map_or(1.0, |it| it[axis]));
            match [grid.per_row, grid.rows][axis] {
                1 => vec![least],
                _ => ladder(least, if spare.is_finite() { deepest.min(least * spare) } else { full }, rungs),
            }
        };
        let a1s = match sheet_length(joint, tight) {
            Some(length) => {
                let a1 = round_down(length / f64::from(tight.per_row), STEP);
                Vec::from_iter((a1 <= WIDEST_ALONG_A_SHEET).then_some(a1))
            }
            None => choices(tight, 0, 3),
        };
        let grids = a1s.into_iter().flat_map(|a1| {
            let a2s = choices(&spaced(tight, a1, spacings(tight)[1]), 1, 2);
            a2s.into_iter().map(move |a2| spaced(tight, a1, a2))
        });
        grids.filter(|it| self.fits(joint, it)).collect()
    }

    /// One series for each alignment and each number of rows.
    pub fn grids<'a>(&'a self, joint: &'a Connection) -> impl Iterator<Item = Series> + 'a {
        let series = move |aligned: &Group, rows: u32| {
            let usual = sheet_length(joint, aligned).map_or(most_in_a_row(&joint.fastener, rows), |_| u32::MAX);
            let counts = if rows == 1 { 2 } else { 1 }..=usual.min(FASTENER_LIMIT as u32 / rows);
            let tight =
                counts.map_while(|per_row| self.tightest_fitting(joint, &Group { rows, per_row, ..aligned.clone() }));
            tight.map(|it| self.widened(joint, &it)).filter(|it| !it.is_empty()).collect::<Series>()
        };
        let alignments = alignments(&joint.members);
        ROW_COUNTS.into_iter().flat_map(move |rows| alignments.iter().map(|it| series(it, rows)).collect::<Vec<_>>())
    }

    /// One circle as large as the members allow, and that with a second inside it. Only for a joint that has circles.
    pub fn circles(&self, joint: &Connection) -> Vec<Series> {
        let widths = (0..joint.members.len()).map(|k| self.half_width(joint, k));
        let outer = round_down(widths.fold(f64::INFINITY, f64::min), STEP);
        let apart = |mix: fn(f64, f64) -> f64| {
            let each = self.members.iter().map(|it| mix(it.spacings[0].1, it.spacings[1].1));
            each.fold(3.0 * joint.fastener.diameter, f64::max)
        };
        let inner = outer - round_up(apart(f64::hypot), STEP);
        let series = |radii: &[f64]| {
            let most = (std::f64::consts::TAU * outer / apart(f64::max)) as u32;
            let group = |count: u32| {
                let circle =
                    |&radius: &f64| Circle { radius, count: (f64::from(count / 2) * radius / outer) as u32 * 2 };
                Group { circles: Some(radii.iter().map(circle).collect()), ..Group::default() }
            };
            let is_whole = |it: &Group| it.circles.iter().flatten().all(|circle| circle.count >= 4);
            let groups = (4..=most.min(FASTENER_LIMIT as u32 / 2)).step_by(2).map(group).filter(is_whole);
            groups.map(|it| vec![it]).collect::<Series>()
        };
        if joint.group.shape() == Shape::Circles { vec![series(&[outer]), series(&[outer, inner])] } else { Vec::new() }
    }
}

/// The length of the edge that a sheathing is fastened along, if the rows run along one.
fn sheet_length(joint: &Connection, grid: &Group) -> Option<f64> {
    let sheet = joint.members.iter().find(|it| it.material.panel().is_some()).filter(|_| joint.members.len() == 2)?;
    let on_a_rib = joint.members.iter().any(|it| it.material.is_timber() && it.end.is_none());
    (on_a_rib && Point::heading(sheet.angle - grid.angle).x.abs() < 1e-6).then_some(sheet.height)
}
