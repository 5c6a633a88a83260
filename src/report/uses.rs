//! The other uses of a formula, as rows of a table.

use super::Html;
use crate::formula::{Step, Unit, Value};
use crate::text::{Locale, Message, escape};

/// A table with more values in a row would not fit the margins.
pub const COLUMN_LIMIT: usize = 8;

/// Uses that read the same, figure for figure.
pub struct AlikeUses<'a> {
    pub step: &'a Step,
    /// As HTML.
    pub names: Vec<String>,
}

/// Merges the rows that read the same. The first stays first.
pub fn merged<'a>(rows: impl Iterator<Item = AlikeUses<'a>>, locale: Locale) -> Vec<AlikeUses<'a>> {
    let mut merged: Vec<(Vec<String>, AlikeUses)> = Vec::new();
    for row in rows {
        let values = row.step.values().into_iter();
        let reading: Vec<String> = values.map(|it| it.figure().plain(locale)).collect();
        match merged.iter_mut().find(|it| it.0 == reading) {
            Some((_, known)) if row.names.iter().all(|name| known.names.contains(name)) => {}
            Some((_, known)) => known.names.extend(row.names),
            None => merged.push((reading, row)),
        }
    }
    merged.into_iter().map(|it| it.1).collect()
}

/// The operands, by their place, in which any row differs from the printed formula.
pub fn columns(lead: &Step, rows: &[AlikeUses], locale: Locale) -> Vec<usize> {
    let figures = |step: &Step| step.operands().iter().map(|it| it.figure().plain(locale)).collect::<Vec<_>>();
    let (lead, rows): (_, Vec<_>) = (figures(lead), rows.iter().map(|row| figures(row.step)).collect());
    (0..lead.len()).filter(|&i| rows.iter().any(|row| row[i] != lead[i])).collect()
}

/// A long, narrow table is set in several parts side by side.
pub fn tables(html: &mut Html, lead: &Step, rows: &[AlikeUses], columns: &[usize]) {
    let parts = (10 / (columns.len() + 3)).min(rows.len().div_ceil(2)).max(1);
    let operands = lead.operands();
    html.raw("<div class=\"uses\">");
    for part in rows.chunks(rows.len().div_ceil(parts).max(1)) {
        html.raw("<table><thead><tr>").element("th", t!("Ebenso", "Likewise"));
        for &column in columns {
            let quantity = operands[column].quantity;
            let title = with_unit(Message::symbol(quantity.symbol), quantity.unit);
            let is_replaced = part.iter().any(|row| row.step.operands()[column].quantity.symbol != quantity.symbol);
            html.element("th", if is_replaced { msg!("für {}", "for {}", title) } else { title });
        }
        html.element("th", with_unit(msg!("Ergebnis", "Result"), lead.result.quantity.unit));
        html.raw("</tr></thead><tbody>");
        for row in part {
            html.raw("<tr><th scope=\"row\">").raw(&row.names.join("; ")).raw("</th>");
            let own = row.step.operands();
            for &column in columns {
                html.raw("<td>").raw(&origin(own[column], operands[column], &row.step.result));
                html.text(own[column].figure()).raw("</td>");
            }
            html.element("td", row.step.result.figure()).raw("</tr>");
        }
        html.raw("</tbody></table>");
    }
    html.raw("</div>");
}

pub fn with_unit(name: Message, unit: Unit) -> Message {
    if unit.label().is_empty() { name } else { join!("{}\u{a0}[{}]", name, unit.label()) }
}

/// The operand's symbol, unless its column and its row say which one it is.
fn origin(operand: &Value, head: &Value, result: &Value) -> String {
    let is_implied = |part: &str| part.is_empty() || result.tag().split(',').any(|own| own == part);
    match operand.quantity.symbol == head.quantity.symbol {
        true if operand.tag().split(',').all(is_implied) => String::new(),
        true => format!("<small>({})</small> ", escape(operand.tag())),
        false => format!("<small>{}:</small> ", symbol(operand)),
    }
}

/// As HTML.
pub fn symbol(value: &Value) -> String {
    match value.symbol.split_once('_') {
        Some((base, index)) => format!("{}<sub>{}</sub>", escape(base), escape(index)),
        None => escape(&value.symbol),
    }
}
