//! The fields of a pattern of rows.

use super::help;
use super::input::Pattern;
use crate::form::{Form, Limits};
use crate::joints::fasteners;
use crate::mechanics::fastening::parts::assembly::{PER_ROW, ROWS};
use crate::standards::embedment::Driving;
use crate::standards::spacing::SPACINGS;

pub const MOST_IN_A_LINE: u32 = 200;

pub fn walk(pattern: &mut Pattern, driving: Driving, form: &mut Form) {
    form.help(help::ROWS).count("rows", ROWS, 1, MOST_IN_A_LINE, &mut pattern.rows);
    form.help(help::ROWS).count("per_row", PER_ROW, 1, MOST_IN_A_LINE, &mut pattern.per_row);
    let (before, distances) = (*pattern, Limits::new(1.0, 10_000.0));
    let Pattern { a1, a2, a3_t, a3_c, a4_t, a4_c, .. } = pattern;
    for (i, ((name, quantity), value)) in SPACINGS.into_iter().zip([a1, a2, a3_t, a3_c, a4_t, a4_c]).enumerate() {
        let help =
            [help::A1, help::A2, help::END_DISTANCE, help::END_DISTANCE, help::EDGE_DISTANCE, help::EDGE_DISTANCE][i];
        match (before.exists(i), i) {
            (false, _) => {}
            // The effective number depends on it.
            (true, 0) => form.help(help).required(name, quantity, distances, value),
            (true, _) => form.help(help).optional(name, quantity, distances, t!("≥ Mindestwert", "≥ minimum"), value),
        }
    }
    if driving != Driving::Bolt && before.exists(0) {
        let label = t!("Um mindestens d versetzt", "Staggered by at least d");
        form.help(fasteners::help::STAGGERED).flag("staggered", label, &mut pattern.staggered);
    }
}
