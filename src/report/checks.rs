//! One line for each check: action, resistance, utilisation, clause.

use super::Html;
use crate::formula::{Comparison, Side, Unit, Working};
use crate::joints::Prepared;
use crate::text::Message;
use crate::verdict::{Table, Verdict};

/// `workings` has one for each check. A combination is given by its number, or by its name if it governs them all.
pub fn write(html: &mut Html, prepared: &Prepared, verdict: &Verdict, workings: &[Working]) {
    let Some(governing) = verdict.governing() else { return };
    let is_one_load = verdict.checks.iter().all(|check| check.load.is_none() || check.load == governing.load);
    let mut head = vec![t!("Nr.", "No."), t!("Nachweis", "Check")];
    head.extend((!is_one_load).then_some(t!("Komb.", "Comb.")));
    head.extend([t!("Einwirkung", "Action"), t!("Widerstand", "Resistance"), t!("η"), t!("Regel", "Clause")]);
    let mut table = Table::with_head("", &head);
    for (i, (check, working)) in verdict.checks.iter().zip(workings).enumerate() {
        let mut cells = vec![(i + 1).into(), check.title.clone()];
        cells.extend((!is_one_load).then(|| check.load.map_or("–".into(), |row| (row + 1).into())));
        let mut pairs = working.comparisons();
        if pairs.iter().any(|pair| pair.action.value != 0.0) {
            pairs.retain(|pair| pair.action.value != 0.0);
        }
        cells.extend([
            sides(&pairs, |pair| &pair.action),
            sides(&pairs, |pair| &pair.resistance),
            join!("{}\u{a0}{}", Unit::Utilisation.figure(check.utilisation), if check.passed() { "✓" } else { "✗" }),
            working.steps.last().map(|step| step.clause.brief()).unwrap_or_default(),
        ]);
        table.row(check == governing, cells);
    }
    html.raw("<div class=\"checks\">").table(&table);
    html.raw("</div>");
    if let Some(load) = prepared.load_of(governing) {
        html.element("p class=\"aside\"", msg!("Maßgebende Kombination: {}", "Governing combination: {}", load));
    }
}

/// Neighbours share their unit.
fn sides(pairs: &[Comparison], side: fn(&Comparison) -> &Side) -> Message {
    let run = |run: &[Comparison]| {
        let each = run.iter().map(side).map(|Side { name, value }| {
            let figure = run[0].unit.figure(*value);
            name.clone().map_or(figure.clone(), |name| join!("{}\u{a0}=\u{a0}{}", name, figure))
        });
        run[0].unit.after(Message::list(each.collect(), "; "))
    };
    Message::list(pairs.chunk_by(|a, b| a.unit == b.unit).map(run).collect(), "; ")
}

/// Under a verdict's headings, the conditions that hold share one line for each, and do not repeat its name.
pub fn conditions(html: &mut Html, verdict: &Verdict) {
    let headings = &verdict.reach.headings;
    let alone = verdict.conditions.iter().filter(|it| !it.holds || headings.is_empty());
    html.conditions(&Verdict { conditions: alone.cloned().collect(), ..Verdict::default() });
    for heading in headings {
        let name = heading.title.html(html.locale);
        let texts = verdict
            .conditions
            .iter()
            .filter(|it| it.holds && heading.ids.contains(&it.id))
            .map(|it| it.text.html(html.locale));
        let shortened = |text: String| {
            text.strip_prefix(&name).map_or(&*text, |it| it.trim_start_matches([':', ',', ' '])).to_owned()
        };
        let texts = Vec::from_iter(texts.map(shortened));
        if !texts.is_empty() {
            html.raw("<p class=\"held\">")
                .element("b", msg!("{}, eingehalten ✓", "{}, these hold ✓", heading.title.clone()));
            html.raw(" ").raw(&texts.join(" · ")).raw("</p>");
        }
    }
}
