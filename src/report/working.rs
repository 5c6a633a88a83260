//! The working of a check: meaning, symbol, formula, numbers put in, result, unit, clause.

use super::Html;
use super::derivation::{Derivation, Section, Subject, Use};
use super::legend::Legend;
use super::summary::mark;
use super::uses::{self, AlikeUses, COLUMN_LIMIT, symbol};
use crate::formula::{Equation, Expr, Step, Value, Working};
use crate::project::Position;
use crate::text::{Message, Precision, Text};
use crate::verdict::Check;

pub const UNITS: Text = t!(
    "Zahlen sind in N und mm eingesetzt; gerechnet wird ungerundet. Jede Formel steht einmal. Die Tabelle darunter nennt für ihre weiteren Anwendungen die Werte, die abweichen.",
    "Values enter the formulas in N and mm; the calculation is not rounded. Each formula stands once. For its other uses, the table below it gives the values that differ."
);

/// Writes workings one at a time, as the page shows them, and remembers their symbols.
#[derive(Default)]
pub struct Steps {
    legend: Legend,
}

impl Steps {
    pub fn write(&mut self, html: &mut Html, working: &Working, check: Option<&Check>) {
        let mut derivation = Derivation::new(false);
        derivation.add(Message::empty(), working, check.map(|it| Subject { number: 1, check: it.clone(), load: None }));
        derivation.sections.iter().for_each(|section| write(html, &derivation, section));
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

pub fn write(html: &mut Html, derivation: &Derivation, section: &Section) {
    // On a narrow screen it scrolls sideways, so the keyboard must reach it.
    html.raw("<div class=\"working\" tabindex=\"0\">");
    for uses in &section.formulas {
        let locale = html.locale;
        let name = |it: &Use| {
            let check = it.check.filter(|_| derivation.is_ambiguous(&it.step)).map(|it| join!("[{}]", it));
            let clause = (it.step.clause != uses[0].step.clause && !it.is_twin()).then(|| it.step.clause.message());
            let marks = check.into_iter().chain(clause).map(|it| format!(" <small>{}</small>", it.html(locale)));
            symbol(&it.step.result) + &marks.collect::<String>()
        };
        let rows = uses.iter().map(|it| AlikeUses { step: &it.step, names: vec![name(it)], outcome: String::new() });
        html.raw("<div class=\"step\">");
        match &uses[0].step.formula {
            _ if uses[0].is_twin() => twins(html, rows),
            Expr::Constant(_) => constants(html, &uses::merged(rows, html.locale)),
            _ => formula(html, &uses::merged(rows, html.locale), true),
        }
        html.raw("</div>");
    }
    let locale = html.locale;
    let rows = section.conclusions.iter().map(|(subject, step)| {
        let is_apart = subject.load != section.conclusions[0].0.load;
        let name = if is_apart { heading(subject) } else { numbered(subject) };
        AlikeUses { step, names: vec![name.html(locale)], outcome: outcome(&subject.check).html(locale) }
    });
    if !section.conclusions.is_empty() {
        formula(html.raw("<div class=\"step result\">"), &uses::merged(rows, locale), !section.is_sequel);
        html.raw("</div>");
    }
    html.raw("</div>");
}

fn numbered(subject: &Subject) -> Message {
    join!("[{}]\u{a0}{}", subject.number, subject.check.title.clone())
}

pub fn heading(subject: &Subject) -> Message {
    match &subject.load {
        Some(load) => msg!("{} – Kombination „{}“", "{} – combination “{}”", numbered(subject), load.clone()),
        None => numbered(subject),
    }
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
fn formula(html: &mut Html, rows: &[AlikeUses], with_symbols: bool) {
    let Some((lead, others)) = rows.split_first() else { return };
    about(html, lead.step);
    equation(html.raw("<div class=\"lines\">"), lead, with_symbols, &lead.names[1..]);
    let columns = uses::columns(lead.step, others, html.locale);
    if columns.len() > COLUMN_LIMIT {
        others.iter().for_each(|row| equation(html, row, false, &row.names));
    } else if !others.is_empty() {
        uses::tables(html, lead.step, others, &columns);
    }
    html.raw("</div>");
}

fn equation(html: &mut Html, row: &AlikeUses, with_symbols: bool, likewise: &[String]) {
    let math = |content: &str| format!("<math displaystyle=\"true\">{content}</math>");
    let equals = "<mo form=\"infix\">=</mo>";
    let Equation { symbol, formula, numbers, result } = row.step.equation(html.locale);
    let formula = if with_symbols || numbers.is_empty() { formula } else { Vec::new() };
    html.raw("<div class=\"equation\">").raw(&math(&symbol));
    for side in [formula, numbers, vec![result]].iter().filter(|side| !side.is_empty()) {
        html.raw("<span>");
        for (i, piece) in side.iter().enumerate() {
            html.raw(&math(&[if i == 0 { equals } else { "" }, piece].concat()));
        }
        html.raw("</span>");
    }
    if !row.outcome.is_empty() {
        html.raw("<b>").raw(&row.outcome).raw("</b>");
    }
    if !likewise.is_empty() {
        html.raw("<span class=\"likewise\">").text(t!("ebenso ", "likewise ")).raw(&likewise.join("; ")).raw("</span>");
    }
    html.raw("</div>");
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
    for (names, value) in chains {
        html.raw("<span>").raw(&names).text(join!(" = {}", value.quantity.unit.after(value.figure()))).raw("</span> ");
    }
    html.raw("</div>");
}
