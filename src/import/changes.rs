//! For the preview: the load cases of an import, and what it does to the forces that govern.

use super::reading::Imported;
use crate::form::Choice;
use crate::loads::{Column, LoadTable};
use crate::project::Position;
use crate::standards::annex::Rules;
use crate::text::{Message, Precision};
use crate::verdict::Table;

/// The combination that has the largest force in the direction `sign`, if any has one.
fn extreme(loads: &dyn LoadTable, column: &Column, sign: f64) -> Option<usize> {
    let size = |row: usize| sign * loads.force(row, column.slot);
    let acting = (0..loads.rows()).filter(|&row| size(row) > 0.0 && loads.case(row).is_some_and(|case| case.enabled));
    acting.reduce(|best, row| if size(row) > size(best) { row } else { best })
}

impl Imported {
    /// `None` where the position has none.
    pub fn load_cases(&self) -> Option<Table> {
        let cases = self.position.joint.load_cases().filter(|it| !it.cases().is_empty())?;
        let columns = self.position.joint.shown_columns();
        let forces = columns.iter().map(|it| join!("{} [{}]", it.characteristic_title(), it.unit.label()));
        let head = [join!("Name"), msg!("Einwirkung", "Action")].into_iter().chain(forces);
        let mut table = Table::new(t!("Lastfälle", "Load cases"), head.collect());
        for (i, case) in cases.cases().iter().enumerate() {
            let forces = columns.iter().map(|it| Message::number(cases.forces().force(i, it.slot), Precision::Padded));
            table.row(false, [case.title(i).into(), case.action.label().into()].into_iter().chain(forces).collect());
        }
        Some(table)
    }

    /// Each force's largest and least design value, where that or its duration differs from `before`.
    pub fn changes(&self, before: &Position, rules: impl Into<Rules>) -> Option<Table> {
        let rules = rules.into();
        let (old, new) = (before.joint.combined(&rules), self.position.joint.combined(&rules));
        let tables = [(&old, old.loads()?), (&new, new.loads()?)];
        let head = [t!("Kraft", "Force"), t!("Bisher", "Before"), t!("Jetzt", "Now")];
        let mut table = Table::with_head(t!("Geänderte maßgebende Kräfte", "Governing forces that change"), &head);
        for column in new.columns() {
            for (sign, word) in [(1.0, "max"), (-1.0, "min")] {
                let found = tables.map(|(joint, loads)| {
                    let row = extreme(loads, &column, sign)?;
                    Some((loads.force(row, column.slot), loads.case(row)?.duration, joint.title(row)))
                });
                let [was, is] = found.each_ref().map(|it| it.as_ref().map(|it| (it.0, it.1)));
                let cells = found.map(|it| match it {
                    Some((force, duration, name)) => {
                        join!("{} ({}; {})", column.unit.show(column.unit.to_base(force)), name, duration.label())
                    }
                    None => Message::from("–"),
                });
                if was != is {
                    table.row(false, [join!("{} {}", word, column.title.clone())].into_iter().chain(cells).collect());
                }
            }
        }
        Some(table).filter(|table| !table.rows.is_empty())
    }
}
