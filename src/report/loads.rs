//! The load cases and the combinations, as tables.

use super::Html;
use crate::drawing::{Fit, PX_PER_MM};
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::{AnyJoint, Prepared};
use crate::loads::combining::Derived;
use crate::loads::{Column, LoadTable, NOT_GIVEN};
use crate::project::{Extent, Position, PrintOptions};
use crate::standards::actions::Action;
use crate::standards::annex::Annex;
use crate::text::{Message, Precision};
use crate::verdict::{Table, Verdict};

/// A longer table is cut down to its governing rows.
const ROWS_PRINTED: usize = 50;

/// A force as it was entered or combined. One that never ends, as a program may have written it, is rounded.
fn force(value: Option<f64>) -> Message {
    let Some(value) = value else { return NOT_GIVEN.into() };
    let is_exact = ((value * 1e8).round() - value * 1e8).abs() < 0.01;
    if is_exact { Message::number(value, Precision::Padded) } else { Unit::entered(value) }
}

/// So many columns of forces fit the page.
const STRIP: usize = 6;

/// A table that is too wide for the page loses the columns that hold zeros only. Returns the remark on those too.
fn printed_columns(joint: &AnyJoint, table: &dyn LoadTable, rows: &[usize]) -> (Vec<Column>, Option<Message>) {
    let all = joint.shown_columns();
    let is_wide = all.len() > STRIP;
    let is_idle =
        |it: &Column| is_wide && it.optional && rows.iter().all(|&row| table.given(row, it.slot) == Some(0.0));
    let (idle, kept): (Vec<Column>, _) = all.into_iter().partition(is_idle);
    let titles = Message::list(idle.iter().map(|it| it.title.clone()).collect(), ", ");
    (kept, (!idle.is_empty()).then(|| msg!("Überall null: {}.", "Zero throughout: {}.", titles)))
}

fn load_cases(html: &mut Html, position: &Position, annex: Annex) {
    let Some(cases) = position.joint.load_cases().filter(|table| !table.cases().is_empty()) else { return };
    html.element("h2", t!("Lastfälle, charakteristische Werte", "Load cases, characteristic values"));
    let (columns, zeros) = printed_columns(&position.joint, cases.forces(), &Vec::from_iter(0..cases.cases().len()));
    for (strip, columns) in columns.chunks(STRIP - 1).enumerate() {
        let mut head = vec![join!("Name")];
        head.extend(columns.iter().map(|column| join!("{} [{}]", column.characteristic_title(), column.unit.label())));
        if strip == 0 {
            head.extend([
                msg!("Einwirkung", "Action"),
                msg!("KLED", "Duration"),
                join!("ψ_0"),
                msg!("Gruppe", "Group"),
            ]);
        }
        let mut table = Table::new("", head);
        for (index, case) in cases.cases().iter().enumerate() {
            let mut cells = vec![case.title(index).into()];
            cells.extend(columns.iter().map(|it| force(cases.forces().given(index, it.slot))));
            let psi = if case.action == Action::Permanent { "–".into() } else { case.psi().into() };
            cells.extend([
                case.action.label().into(),
                case.lasts(annex).label().into(),
                psi,
                case.group.as_str().into(),
            ]);
            table.row(false, cells);
        }
        html.table(&table);
    }
    zeros.into_iter().for_each(|zeros| _ = html.element("p class=\"aside\"", zeros));
}

pub fn combinations(
    html: &mut Html,
    position: &Position,
    prepared: &Prepared,
    verdict: &Verdict,
    options: &PrintOptions,
) {
    load_cases(html, position, prepared.rules.annex);
    let Some(loads) = prepared.joint.loads() else { return };
    let governs = |row: usize| verdict.checks.iter().any(|check| check.load == Some(row));
    let all =
        options.all_combinations || loads.rows() <= if options.extent == Extent::Short { 10 } else { ROWS_PRINTED };
    html.element("h2", t!("Lastkombinationen, Bemessungswerte", "Load combinations, design values"));
    if let Some(signs) = position.joint.signs() {
        html.raw("<div class=\"signs\">").element("p", signs.text);
        if let Some(sketch) = signs.sketch {
            html.raw(&sketch.layout(70.0 * PX_PER_MM, 26.0 * PX_PER_MM, Fit::Fill, html.locale, "").svg());
        }
        html.raw("</div>");
    }
    let rows: Vec<usize> = (0..loads.rows()).filter(|&row| all || governs(row)).collect();
    rows_of(html, &prepared.joint, prepared.derived(), &rows);
    if !all {
        let off = (0..loads.rows()).filter(|&row| loads.case(row).is_some_and(|case| !case.enabled)).count();
        let text = msg!(
            "Gedruckt sind nur die maßgebenden von {} Kombinationen; {} sind ausgeschaltet.",
            "Only the governing ones of {} combinations are printed; {} are switched off.",
            loads.rows(),
            off
        );
        html.element("p class=\"aside\"", text);
    }
}

pub fn load_rows(html: &mut Html, position: &Position, rows: &[usize]) {
    rows_of(html, &position.joint, None, rows);
}

fn rows_of(html: &mut Html, joint: &AnyJoint, derived: Option<&Derived>, rows: &[usize]) {
    let Some(loads) = joint.loads() else { return };
    // Thousands of names, each made of hundreds of long ones, would fill the memory.
    let ((columns, zeros), longest) =
        (printed_columns(joint, loads, rows), if rows.len() > 1000 { 200 } else { usize::MAX });
    // A wide table is printed in strips, so that it stays within the margins.
    for (strip, columns) in columns.chunks(STRIP).enumerate() {
        let mut head = vec![msg!("Nr.", "No."), join!("Name")];
        head.extend(columns.iter().map(|column| join!("{} [{}]", column.title.clone(), column.unit.label())));
        if strip == 0 {
            head.extend([msg!("KLED", "Duration"), join!("k_mod")]);
        }
        let mut table = Table::new("", head);
        for &row in rows {
            let Some(case) = loads.case(row) else { continue };
            let mut cells = vec![
                (row + 1).into(),
                derived.and_then(|it| it.name(row, longest)).unwrap_or_else(|| case.name.as_str().into()),
            ];
            cells.extend(columns.iter().map(|column| force(loads.given(row, column.slot))));
            let mut duration = vec![case.duration.label().into()];
            duration.extend(case.accidental.then(|| msg!("außergewöhnlich (γ_M = 1,0)", "accidental (γ_M = 1.0)")));
            duration.extend(case.k_mod.map(|_| msg!("k_mod vorgegeben", "k_mod set by the user")));
            duration.extend((!case.enabled).then(|| msg!("ausgeschaltet", "switched off")));
            let k_mod = joint.k_mod(case.situation()).map_or("–".into(), |k_mod| Unit::Factor.figure(k_mod));
            cells.extend([Message::list(duration, ", "), k_mod]);
            table.row(false, cells);
        }
        html.table(&table);
    }
    zeros.into_iter().for_each(|zeros| _ = html.element("p class=\"aside\"", zeros));
}
