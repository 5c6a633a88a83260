//! Puts into words what an edit outside the load table did to the table, whatever the kind of joint.

use crate::form::Choice;
use crate::joints::AnyJoint;
use crate::loads::{Cell, Column, LoadTable};
use crate::project::Position;
use crate::standards::annex::Rules;
use crate::text::{Message, Precision};

const ITEMS_LISTED: usize = 8;
/// More combinations than this would hold up the key that has been pressed.
const DERIVED_AT_ONCE: usize = 1000;

struct Table<'a> {
    loads: &'a dyn LoadTable,
    columns: Vec<Column>,
}

impl<'a> Table<'a> {
    fn of(joint: &'a AnyJoint) -> Option<Self> {
        Some(Self { loads: joint.loads()?, columns: joint.shown_columns() })
    }

    /// Without the zeros, for which it makes no difference whether they have a column.
    fn forces(&self, row: usize) -> impl Iterator<Item = (&Column, f64)> {
        self.columns.iter().map(move |column| (column, self.loads.force(row, column.slot))).filter(|it| it.1 != 0.0)
    }

    fn agrees(&self, other: &Self, row: usize) -> bool {
        self.loads.case(row) == other.loads.case(row)
            && self.forces(row).map(|(it, force)| (&it.key, force)).eq(other.forces(row).map(|it| (&it.0.key, it.1)))
    }

    fn describe(&self, row: usize) -> Message {
        let Some(case) = self.loads.case(row) else { return msg!("nicht vorhanden", "not there") };
        let show = |(column, force): (&Column, f64)| {
            join!("{} = {}", column.title.clone(), column.unit.after(Message::number(force, Precision::Exact)))
        };
        let forces = listed(self.forces(row).map(show)).unwrap_or_else(|| msg!("keine Kraft", "no force"));
        join!("{} ({})", forces, case.duration.label())
    }
}

/// `None` if every combination still has the same forces in the same columns.
pub fn describe(before: &Position, after: &Position, rules: &Rules) -> Option<Message> {
    let (before, after) = (&before.joint, &after.joint);
    if before.combinations().max(after.combinations()) <= DERIVED_AT_ONCE {
        return in_rows(&before.combined(rules), &after.combined(rules));
    }
    in_rows(before, after).or_else(|| {
        let [old, new] = [before, after].map(|it| Some(Table { loads: it.load_cases()?.forces(), ..Table::of(it)? }));
        let (old, new) = (old?, new?);
        let is_same = before.cases() == after.cases() && (0..old.loads.rows()).all(|row| old.agrees(&new, row));
        (!is_same).then(|| msg!("Die Lastfälle sind betroffen.", "The load cases are affected."))
    })
}

fn in_rows(before: &AnyJoint, after: &AnyJoint) -> Option<Message> {
    let (old, new) = (Table::of(before)?, Table::of(after)?);
    let (old_rows, new_rows) = (old.loads.rows(), new.loads.rows());
    if old.columns == new.columns
        && old.loads.difference(new.loads).is_some_and(|it| it.rows == 0)
        && old_rows == new_rows
    {
        return None;
    }
    let mut changed = (0..old_rows.max(new_rows)).filter(|&row| !old.agrees(&new, row));
    let row = changed.next()?;
    let mut parts = vec![match old_rows == new_rows {
        true => msg!(
            "Betroffene Kombinationen: {} von {}.",
            "Combinations affected: {} of {}.",
            1 + changed.count(),
            old_rows
        ),
        false => msg!("Kombinationen vorher: {}, jetzt: {}.", "Combinations before: {}, now: {}.", old_rows, new_rows),
    }];
    let is_lost = |column: &&Column| {
        new.columns.iter().all(|it| it.key != column.key)
            && (0..old_rows).any(|row| old.loads.force(row, column.slot) != 0.0)
    };
    let lost = listed(old.columns.iter().filter(is_lost).map(|column| column.title.clone()));
    parts.extend(
        lost.map(|lost| msg!("Entfallene Spalten mit Kräften: {}.", "Dropped columns that held forces: {}.", lost)),
    );
    let place = match before.derived_name(row) {
        Some(name) => msg!("Kombination „{}“", "Combination “{}”", name),
        None => old.loads.place(Cell { row, key: "" }, &[]),
    };
    parts.push(msg!(
        "{} vorher: {}. Jetzt: {}.",
        "{} before: {}. Now: {}.",
        place,
        old.describe(row),
        new.describe(row)
    ));
    Some(Message::list(parts, " "))
}

fn listed(mut items: impl Iterator<Item = Message>) -> Option<Message> {
    let mut shown: Vec<Message> = items.by_ref().take(ITEMS_LISTED).collect();
    shown.extend(items.next().map(|_| join!("…")));
    (!shown.is_empty()).then(|| Message::list(shown, ", "))
}
