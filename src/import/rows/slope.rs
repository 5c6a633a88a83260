//! Tests the assumed signs of V and M against the table itself: V must be the slope of M.

use super::records::Record;
use crate::import::Import;
use crate::import::cells::numbers::{self, DecimalMark};
use crate::import::columns::links::Link;
use crate::loads::{Component, End};
use crate::text::Message;
use std::collections::HashMap;

impl Import {
    /// `rows` are all those of the part's member. A warning only, since a moment load may have the same effect.
    pub(super) fn test_slope(
        &self,
        part: usize,
        rows: &[&Record],
        links: &[Link],
        mark: Option<DecimalMark>,
    ) -> Option<Message> {
        let (shear, moment) =
            (self.converted(links, part, Component::Shear)?, self.converted(links, part, Component::Moment)?);
        let point = |record: &Record| {
            let value = |link: &Link, component: Component| {
                let number = numbers::likeliest(self.table.grid.cell(record.row, link.column), mark)?;
                Some(number * self.program_sign(component) * self.column_sign(link, record))
            };
            let x = record.distance(mark).or(record.end.map(|end| f64::from(u8::from(end == End::End))))?;
            Some([x, value(shear, Component::Shear)?, value(moment, Component::Moment)?])
        };
        let mut cases: HashMap<&str, Vec<[f64; 3]>> = HashMap::new();
        rows.iter().for_each(|record| cases.entry(&record.case).or_default().extend(point(record)));
        let (mut agree, mut differ) = (false, false);
        for points in cases.values_mut() {
            points.sort_by(|a, b| a[0].total_cmp(&b[0]));
            points.dedup();
            // With several rows at one station, there is no telling which belong together.
            if points.windows(2).all(|pair| pair[0][0] < pair[1][0]) {
                for pair in points.windows(2).filter(|pair| pair[0][1] * pair[1][1] > 0.0) {
                    let product = pair[0][1] * (pair[1][2] - pair[0][2]);
                    (agree, differ) = (agree || product > 0.0, differ || product < 0.0);
                }
            }
        }
        (differ && !agree).then(|| msg!(
            "Achtung, {} und {} passen nicht zur angenommenen Vorzeichenregel: Die Querkraft ist nicht die Steigung des Moments. Kehren Sie das Vorzeichen einer der beiden um.",
            "Warning, {} and {} do not fit the assumed sign rule: the shear force is not the slope of the moment. Flip the sign of one of them.",
            self.column_name(shear.column),
            self.column_name(moment.column)
        ))
    }
}
