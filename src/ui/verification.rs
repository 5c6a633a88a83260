//! The page that recomputes every published example in the user's own browser.

use super::app::{App, Page};
use super::widgets::{button, document_part, group, main, whenever, words};
use crate::project::verification::{Example, Figure, UNCONFIRMED, examples};
use crate::report::Html;
use crate::text::{Message, Precision};
use crate::verdict::Table;
use leptos::prelude::*;

pub fn page(app: App) -> AnyView {
    whenever(move || app.lang.get(), move |lang| results(app, examples(lang)))
}

fn results(app: App, examples: Vec<Example>) -> AnyView {
    let figures = || examples.iter().flat_map(|example| &example.figures);
    let lead = msg!(
        "Soeben in Ihrem Browser gerechnet: {} von {} veröffentlichten Werten stimmen innerhalb der Rundung ihrer Quelle. Die Regeln für Verbindungsmittel hat ein Sprachmodell mit dem Text der EN 1995-1-1:2004+A1:2008 verglichen; die anderen Normtexte lagen nicht vor. Die Verantwortung für jeden Nachweis bleibt bei Ihnen.",
        "Calculated in your browser just now: {} of {} published values agree within the rounding of their source. A language model compared the rules for fasteners with the text of EN 1995-1-1:2004+A1:2008; the other standards were not at hand. You remain responsible for every calculation.",
        figures().filter(|figure| figure.agrees()).count(),
        figures().count()
    );
    let mut parts = vec![group("card", vec![words(app, lead)])];
    parts.extend(examples.into_iter().map(|it| example(app, it)));
    parts.push(document_part(app, "card", |html| {
        html.element(
            "h2",
            t!("Regeln, die kein veröffentlichter Wert bestätigt", "Rules that no published figure confirms"),
        );
        for (origin, rules) in UNCONFIRMED {
            html.element("h3", origin).list("ul", &rules.iter().map(|&rule| rule.into()).collect::<Vec<_>>());
        }
    }));
    main(app, "single", t!("Verifikation", "Verification"), parts)
}

fn example(app: App, Example { source, project, figures }: Example) -> AnyView {
    let mut table = Table::with_head(
        source,
        &[
            t!("Größe", "Quantity"),
            t!("Gedruckt", "Printed"),
            t!("Holzfuge"),
            t!("Abweichung", "Deviation"),
            t!("Ergebnis", "Result"),
        ],
    );
    for figure in figures {
        let Figure { printed, ours, .. } = figure;
        let deviation = join!("{}\u{a0}%", ((ours / printed - 1.0) * 1e4).round() / 100.0);
        let result =
            if figure.agrees() { msg!("✓ stimmt", "✓ agrees") } else { msg!("✗ weicht ab", "✗ differs") };
        table.row(
            false,
            vec![figure.what, printed.into(), Message::number(ours, Precision::Trimmed(5)), deviation, result],
        );
    }
    let open = move || {
        app.edit().visit(project.clone());
        app.page.set(Page::Position);
    };
    let table = document_part(app, "", move |html: &mut Html| html.titled_table("h2", &table));
    group("card example", vec![table, button(app, "", t!("Als Position öffnen", "Open as a position"), open)])
}
