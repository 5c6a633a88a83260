//! The utilisation under each single combination.

use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::Prepared;
use crate::loads::combining::Derived;
use crate::standards::actions::LoadFactors;
use crate::text::Message;
use crate::verdict::{Table, Verdict};

/// Of the derived combinations; those that govern a check are listed besides.
const ROWS_LISTED: usize = 24;

/// For those of the rows that are switched on. `verdict` is that of the whole position.
pub fn utilisations(prepared: &Prepared, verdict: &Verdict, rows: impl Iterator<Item = usize>) -> Vec<(usize, f64)> {
    let alone = |row: usize| {
        // A check that takes two rows, as for forces that reverse, counts for the one that it names.
        let (named, own) = (verdict.checks.iter().filter(|check| check.load == Some(row)), prepared.checks_under(row)?);
        let all = named.chain(own.iter().filter(|check| check.load.is_some())).map(|check| check.utilisation);
        Some((row, all.fold(0.0, f64::max)))
    };
    rows.filter_map(alone).collect()
}

pub fn derived(prepared: &Prepared, verdict: &Verdict) -> Table {
    let (rows, columns) = (prepared.derived().map(Derived::rows).unwrap_or_default(), prepared.joint.shown_columns());
    let mut head = vec![msg!("Kombination", "Combination")];
    head.extend(columns.iter().map(|column| join!("{} [{}]", column.title.clone(), column.unit.label())));
    head.extend([msg!("KLED", "Duration"), join!("η")]);
    let equation = LoadFactors::of(&prepared.rules.overrides).equation();
    let title = msg!("{} Kombinationen nach EN 1990, {}", "{} combinations to EN 1990, {}", rows.len(), equation);
    let mut table = Table::new(title, head);
    let Some(loads) = prepared.joint.loads() else { return table };
    let governs = |row: usize| verdict.checks.iter().any(|check| check.load == Some(row));
    let listed = rows.clone().filter(|&row| row < rows.start + ROWS_LISTED || governs(row));
    for (row, utilisation) in utilisations(prepared, verdict, listed) {
        let mut cells = vec![prepared.joint.title(row)];
        cells.extend(
            columns.iter().map(|column| column.unit.figure(column.unit.to_base(loads.force(row, column.slot)))),
        );
        cells.push(loads.case(row).map_or(Message::empty(), |case| case.duration.label().into()));
        let mark = if utilisation <= 1.0 { "✓" } else { "✗" };
        cells.push(join!("{}\u{a0}{}", Unit::Utilisation.figure(utilisation), mark));
        table.row(verdict.governing().is_some_and(|check| check.load == Some(row)), cells);
    }
    if rows.len() > ROWS_LISTED {
        table.remarks.push(msg!(
            "Aufgeführt sind die ersten {} und die maßgebenden; nachgewiesen sind alle.",
            "The first {} and the governing ones are listed; all are checked.",
            ROWS_LISTED
        ));
    }
    table
}
