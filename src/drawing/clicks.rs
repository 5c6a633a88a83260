//! What lies under a click. It is given in pixels from the picture's top left corner.

use super::marks::{Drawn, Mark, Role};
use super::{Layout, Point, Sketch, at};

/// In pixels: how far a click may miss a check's line, and a dimension.
const CHECK_REACH: f64 = 40.0;
const FIELD_REACH: f64 = 5.0;

impl Sketch {
    /// The check that a click opens.
    pub fn check_at(&self, layout: &Layout, x: f64, y: f64) -> Option<&str> {
        let click = layout.corner + at(x, -y);
        let each = self
            .targets
            .iter()
            .map(|(from, to, check)| (distance(click, [*from * layout.scale, *to * layout.scale]), check.as_str()));
        nearest(each, CHECK_REACH)
    }

    /// The fields of the dimension, the words or the fastener under a click, the most telling first.
    pub fn fields_at(&self, layout: &Layout, x: f64, y: f64) -> &[String] {
        let click = layout.corner + at(x, -y);
        let gap = |Drawn { mark, role, .. }: &Drawn| match mark {
            // Lines may run through a figure.
            Mark::Text(text) => Some((text.bounds().nearest_to(click) - click).length() - 1.0),
            // Where a click opens a check, a fastener on that line does not take it.
            Mark::Circle(centre, radius, ..) if self.targets.is_empty() => {
                Some(((*centre - click).length() - radius).max(0.0))
            }
            _ if *role == Role::Body => None,
            _ => mark.segments().map(|line| distance(click, line)).reduce(f64::min),
        };
        let each =
            layout.marks.iter().filter_map(|drawn| Some((gap(drawn)?, &self.items.get(drawn.item?)?.fields[..])));
        nearest(each.filter(|(_, fields)| !fields.is_empty()), FIELD_REACH).unwrap_or_default()
    }
}

fn nearest<T>(each: impl Iterator<Item = (f64, T)>, reach: f64) -> Option<T> {
    each.filter(|it| it.0 < reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
}

fn distance(point: Point, [from, to]: [Point; 2]) -> f64 {
    let along = (point - from).dot((to - from).unit()).max(0.0).min((to - from).length());
    (point - from - (to - from).unit() * along).length()
}
