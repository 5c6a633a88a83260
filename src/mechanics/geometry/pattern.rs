//! Where the fasteners of a grid, of circles or of a list lie.

use super::parts::Group;
use crate::drawing::{Point, at};
use crate::form::choices;

choices! {
    pub enum Shape {
        Grid = "grid", t!("Raster", "Grid");
        Circles = "circles", t!("Kreise", "Circles");
        Points = "points", t!("Freie Punkte", "Free points");
    }
}

impl Group {
    pub fn grid(rows: u32, per_row: u32, a1: f64, a2: f64) -> Self {
        Self { rows, per_row, a1: Some(a1), a2: Some(a2), ..Self::default() }
    }

    pub fn shape(&self) -> Shape {
        match (&self.points, &self.circles) {
            (Some(_), _) => Shape::Points,
            (_, Some(_)) => Shape::Circles,
            _ => Shape::Grid,
        }
    }

    /// Whether it has fields of more than one shape.
    pub fn is_mixed(&self) -> bool {
        let has_grid = Self { circles: None, points: None, ..*self } != Self::default();
        usize::from(has_grid) + usize::from(self.circles.is_some()) + usize::from(self.points.is_some()) > 1
    }

    pub fn count(&self) -> u64 {
        match self.shape() {
            Shape::Points => self.points.iter().flatten().count() as u64,
            Shape::Circles => self.circles.iter().flatten().map(|circle| u64::from(circle.count)).sum(),
            Shape::Grid => u64::from(self.rows) * u64::from(self.per_row),
        }
    }

    /// On how many circles about the centroid the fasteners are evenly spaced, however they were entered.
    /// Zero for any other pattern.
    pub fn rings(&self) -> usize {
        /// Fewer fasteners at one distance from the centroid occur in any grid.
        const FEWEST: usize = 5;
        let mut places = if self.shape() == Shape::Grid { return 0 } else { self.places() };
        places.sort_by(|a, b| a.length().total_cmp(&b.length()));
        let rings: Vec<&[Point]> = places.chunk_by(|a, b| b.length() - a.length() < 1.0).collect();
        let is_even = |ring: &&[Point]| {
            let step = 360.0 / ring.len() as f64;
            ring.iter().map(|it| (it.degrees() - ring[0].degrees()) / step).all(|it| (it - it.round()).abs() < 0.05)
        };
        if rings.iter().all(is_even) && rings.iter().any(|ring| ring.len() >= FEWEST) { rings.len() } else { 0 }
    }

    pub fn has_several_circles(&self) -> bool {
        self.circles.as_ref().map_or_else(|| self.rings(), Vec::len) > 1
    }

    /// In a grid: from a fastener to the next in its row, and to the next in its column.
    pub fn steps(&self) -> [Point; 2] {
        let skew = self.skew.unwrap_or(90.0);
        [
            Point::heading(self.angle) * self.a1.unwrap_or_default(),
            Point::heading(self.angle + skew) * (self.a2.unwrap_or_default() / Point::heading(skew).y),
        ]
    }

    /// As they are entered; a grid row by row.
    pub fn entered_places(&self) -> Vec<Point> {
        match self.shape() {
            Shape::Points => self.points.iter().flatten().map(|&[x, y]| at(x, y)).collect(),
            Shape::Circles => {
                let each = self.circles.iter().flatten().flat_map(|circle| {
                    let step = 360.0 / f64::from(circle.count);
                    (0..circle.count).map(move |i| Point::heading(step * f64::from(i)) * circle.radius)
                });
                each.collect()
            }
            Shape::Grid => {
                let [along, across] = self.steps();
                let place = move |row: u32, i: u32| along * f64::from(i) + across * f64::from(row);
                (0..self.rows).flat_map(|row| (0..self.per_row).map(move |i| place(row, i))).collect()
            }
        }
    }

    /// In the coordinates of `entered_places`.
    pub fn centroid(&self) -> Point {
        let places = self.entered_places();
        places.iter().fold(Point::ZERO, |sum, &place| sum + place) * (1.0 / places.len().max(1) as f64)
    }

    /// From the centroid.
    pub fn places(&self) -> Vec<Point> {
        let centroid = self.centroid();
        self.entered_places().into_iter().map(|place| place - centroid).collect()
    }
}
