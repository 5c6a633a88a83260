//! The working of a check: meaning, symbol, formula, numbers put in, result, unit, clause.

use super::Html;
use super::derivation::{Derivation, Origin, Section, is_twin};
use super::legend::Legend;
use super::summary::mark;
use super::uses::{self, AlikeUses, COLUMN_LIMIT, symbol};
use crate::formula::{Equation, Expr, Step, Value, Working};
use crate::project::Position;
use crate::text::{Message, Precision, Text};
use crate::verdict::Check;

pub const UNITS: Text = t!(
    "Zahlen sind in N und mm eingesetzt; gerechnet wird ungerundet. Braucht ein Nachweis eine Formel mehrmals, nennt die Tabelle darunter die Werte, die abweichen.",
    "Values enter the formulas in N and mm; the calculation is not rounded. Where a check needs a formula several times, the table below it gives the values that differ."
);

/// Writes workings one at a time, as the page shows them, and remembers their symbols.
#[derive(Default)]
pub struct Steps {
    legend: Legend,
}

impl Steps {
    pub fn write(&mut self, html: &mut Html, working: &Working, check: Option<&Check>) {
        let mut derivation = Derivation::new(false);
        derivation.add(Message::empty(), working, check.map(|it| (1, it)));
        derivation.sections.iter().for_each(|section| write(html, section));
        self.legend.add(None, &derivation);
    }

    /// Explains each given value. The computed ones are explained on their own lines.
    pub fn legend(&self, html: &mut Html, position: &Position) {
        if let Some(subscripts) = position.joint.subscripts() {
            html.element("p class=\"aside\"", subscripts);
        }
        self.legend.write(html);
    }
}

pub fn write(html: &mut Html, section: &Section) {
    let locale = html.locale;
    // On a narrow screen it scrolls sideways, so the keyboard must reach it.
    html.raw("<div class=\"working\" tabindex=\"0\">");
    taken(html, &section.taken);
    for uses in &section.formulas {
        let name = |it: &Step| match it.clause != uses[0].clause && !is_twin(it) {
            true => format!("{} <small>{}</small>", symbol(&it.result), it.clause.message().html(locale)),
            false => symbol(&it.result),
        };
        let rows = uses.iter().map(|step| AlikeUses { step, names: vec![name(step)] });
        html.raw("<div class=\"step\">");
        match &uses[0].formula {
            _ if is_twin(&uses[0]) => twins(html, rows),
            Expr::Constant(_) => constants(html, &uses::merged(rows, locale)),
            _ => formula(html, &uses::merged(rows, locale)),
        }
        html.raw("</div>");
    }
    if let Some((check, step)) = &section.conclusion {
        about(html.raw("<div class=\"step result\">"), step);
        let outcome = format!("<b>{}</b>", outcome(check).html(locale));
        equation(html.raw("<div class=\"lines\">"), step, true, &outcome);
        html.raw("</div></div>");
    }
    html.raw("</div>");
}

fn taken(html: &mut Html, taken: &[(Origin, Vec<Value>)]) {
    if taken.is_empty() {
        return;
    }
    html.raw("<div class=\"step taken\"><div class=\"chains\">");
    for (origin, values) in taken {
        let place = origin.map_or(msg!("Von oben:", "From above:"), |it| msg!("Aus [{}]:", "From [{}]:", it));
        html.element("i", place).raw(" ");
        values.iter().for_each(|value| chain(html, &symbol(value), value));
    }
    html.raw("</div></div>");
}

fn outcome(check: &Check) -> Message {
    // Rounded up where it fails, so that it never reads as 100 %.
    let percent = if check.passed() { check.utilisation * 100.0 } else { (check.utilisation * 100.0).max(100.01) };
    let relation = if check.passed() { "≤" } else { ">" };
    join!("{} 1 ({}\u{a0}%) {}", relation, Message::number(percent, Precision::Decimals(2)), mark(check.passed()))
}

fn about(html: &mut Html, step: &Step) {
    html.raw("<div class=\"about\">").element("span", step.result.quantity.meaning).raw(" ");
    html.element("cite", step.clause.message()).raw("</div>");
}

/// The first row in full, and the others below it.
fn formula(html: &mut Html, rows: &[AlikeUses]) {
    let Some((lead, others)) = rows.split_first() else { return };
    let word = msg!("ebenso", "likewise").html(html.locale);
    let likewise = |names: &[String]| match names {
        [] => String::new(),
        _ => format!("<span class=\"likewise\">{word} {}</span>", names.join("; ")),
    };
    about(html, lead.step);
    equation(html.raw("<div class=\"lines\">"), lead.step, true, &likewise(&lead.names[1..]));
    let columns = uses::columns(lead.step, others, html.locale);
    if columns.len() > COLUMN_LIMIT {
        others.iter().for_each(|row| equation(html, row.step, false, &likewise(&row.names)));
    } else if !others.is_empty() {
        uses::tables(html, lead.step, others, &columns);
    }
    html.raw("</div>");
}

/// `after` is HTML.
fn equation(html: &mut Html, step: &Step, with_symbols: bool, after: &str) {
    let math = |content: &str| format!("<math displaystyle=\"true\">{content}</math>");
    let equals = "<mo form=\"infix\">=</mo>";
    let Equation { symbol, formula, numbers, result } = step.equation(html.locale);
    let formula = if with_symbols || numbers.is_empty() { formula } else { Vec::new() };
    html.raw("<div class=\"equation\">").raw(&math(&symbol));
    for side in [formula, numbers, vec![result]].iter().filter(|side| !side.is_empty()) {
        html.raw("<span>");
        for (i, piece) in side.iter().enumerate() {
            html.raw(&math(&[if i == 0 { equals } else { "" }, piece].concat()));
        }
        html.raw("</span>");
    }
    html.raw(after).raw("</div>");
}

/// Values that are read off the geometry or a table.
fn constants(html: &mut Html, rows: &[AlikeUses]) {
    about(html, rows[0].step);
    chains(html, rows.iter().map(|row| (row.names.join(" = "), &row.step.result)));
}

fn twins<'a>(html: &mut Html, rows: impl Iterator<Item = AlikeUses<'a>>) {
    html.raw("<div class=\"about\">").element("span", t!("Gleiche Werte", "Equal values")).raw("</div>");
    let chain = |row: AlikeUses<'a>| {
        let names = row.names.into_iter().chain(row.step.operands().into_iter().map(symbol));
        (names.collect::<Vec<_>>().join(" = "), &row.step.result)
    };
    chains(html, rows.map(chain));
}

/// Each is some symbols, as HTML, and the value that they have.
fn chains<'a>(html: &mut Html, chains: impl Iterator<Item = (String, &'a Value)>) {
    html.raw("<div class=\"chains\">");
    chains.for_each(|(names, value)| chain(html, &names, value));
    html.raw("</div>");
}

fn chain(html: &mut Html, names: &str, value: &Value) {
    html.raw("<span>").raw(names).text(join!(" = {}", value.quantity.unit.after(value.figure()))).raw("</span> ");
}
