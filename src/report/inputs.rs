//! What was entered: fields, materials and combinations.

use super::Html;
use crate::drawing::{Fit, PX_PER_MM};
use crate::form::{Choice, Control, Field, Topic};
use crate::formula::Unit;
use crate::joints::{AnyJoint, Prepared};
use crate::loads::NOT_GIVEN;
use crate::loads::combining::Derived;
use crate::project::{Extent, Position, PrintOptions};
use crate::standards::actions::Action;
use crate::standards::annex::Annex;
use crate::text::{Message, Precision};
use crate::verdict::{Table, Verdict};

/// A longer table is cut down to its governing rows.
const ROWS_PRINTED: usize = 50;

fn entered(field: &Field) -> Option<Message> {
    match &field.control {
        Control::Number { value: Some(value), quantity, .. } => Some(quantity.unit.after((*value).into())),
        Control::Text(text) if !text.trim().is_empty() => Some(text.as_str().into()),
        Control::Flag(on) => Some(if *on { msg!("ja", "yes") } else { msg!("nein", "no") }),
        Control::Choice { key, items } if !key.is_empty() => {
            items.iter().find(|item| item.key == *key).map(|item| item.label.clone())
        }
        _ => None,
    }
}

/// A force as it was entered or combined. One that never ends, as a program may have written it, is rounded.
fn force(value: Option<f64>) -> Message {
    let Some(value) = value else { return NOT_GIVEN.into() };
    let is_exact = ((value * 1e8).round() - value * 1e8).abs() < 0.01;
    if is_exact { Message::number(value, Precision::Padded) } else { Unit::entered(value) }
}

/// The short report leaves out the options that are switched off, and the rare numbers that are zero.
pub fn fields(html: &mut Html, position: &Position, extent: Extent) {
    html.element("h2", t!("Eingaben", "Inputs")).raw("<dl class=\"inputs\">");
    for section in position.form().sections_on(Topic::Inputs) {
        let is_listed = |field: &&Field| match field.control {
            Control::Flag(false) => extent == Extent::Detailed,
            Control::Number { value: Some(0.0), .. } => extent == Extent::Detailed || !section.folded,
            _ => true,
        };
        let mut entries = Vec::new();
        for run in section.fields.chunk_by(|a, b| a.item_of.is_some() && a.item_of == b.item_of) {
            let values: Vec<Message> = run.iter().filter(is_listed).filter_map(entered).collect();
            if !values.is_empty() {
                entries.push((run[0].item_of.map_or(run[0].caption(), Message::from), Message::list(values, "; ")));
            }
        }
        if entries.is_empty() {
            continue;
        }
        html.raw("<div>").element("dt", section.title.clone()).raw(" <dd>");
        for (label, value) in entries {
            html.raw("<span>").element("span", join!("{}: ", label)).element("b", value).raw("</span> ");
        }
        html.raw("</dd></div>");
    }
    html.raw("</dl>");
}

pub fn materials(html: &mut Html, position: &Position) {
    let mut table = Table::new(
        t!("Baustoffe (Werte in N/mm², ρ_k in kg/m³)", "Materials (values in N/mm², ρ_k in kg/m³)"),
        Vec::new(),
    );
    for material in position.joint.materials() {
        let Some(mut properties) = material.grade.properties() else { continue };
        let family = properties.family.label();
        let name = join!("{} {} ({})", family, material.grade.name(), material.grade.source());
        let (mut head, mut cells) = (vec![msg!("Bauteil", "Part"), msg!("Holz", "Timber")], vec![material.part, name]);
        for (_, quantity, _, value) in properties.values() {
            head.push(Message::symbol(quantity.symbol));
            cells.push((*value).into());
        }
        table.head = head;
        table.row(false, cells);
    }
    if !table.rows.is_empty() {
        html.titled_table("h2", &table);
    }
}

fn load_cases(html: &mut Html, position: &Position, annex: Annex) {
    let Some(cases) = position.joint.load_cases().filter(|table| !table.cases().is_empty()) else { return };
    html.element("h2", t!("Lastfälle, charakteristische Werte", "Load cases, characteristic values"));
    for (strip, columns) in position.joint.shown_columns().chunks(5).enumerate() {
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
    let (columns, longest) = (joint.shown_columns(), if rows.len() > 1000 { 200 } else { usize::MAX });
    // A wide table is printed in strips, so that it stays within the margins.
    for (strip, columns) in columns.chunks(6).enumerate() {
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
}
