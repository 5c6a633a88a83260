//! The page that recomputes every published example in the user's own browser.

use crate::project::verification::{Example, Figure, UNCONFIRMED, examples};
use crate::report::Html;
use crate::text::{Message, Precision};
use crate::ui::controls::widgets::{Document, Main, Words};
use crate::ui::state::app::{Page, use_app};
use crate::verdict::Table;
use leptos::prelude::*;

#[component]
pub fn Verification() -> impl IntoView {
    let app = use_app();
    let results = move || {
        let examples = examples(app.lang.get());
        let figures = || examples.iter().flat_map(|example| &example.figures);
        let lead = msg!(
            "Soeben in Ihrem Browser gerechnet: {} von {} veröffentlichten Werten stimmen innerhalb der Rundung ihrer Quelle. Die Regeln für Verbindungsmittel hat ein Sprachmodell mit dem Text der EN 1995-1-1:2004+A1:2008 verglichen; die anderen Normtexte lagen nicht vor. Die Verantwortung für jeden Nachweis bleibt bei Ihnen.",
            "Calculated in your browser just now: {} of {} published values agree within the rounding of their source. A language model compared the rules for fasteners with the text of EN 1995-1-1:2004+A1:2008; the other standards were not at hand. You remain responsible for every calculation.",
            figures().filter(|figure| figure.agrees()).count(),
            figures().count()
        );
        view! {
            <div class="card"><Words text=lead /></div>
            {examples.into_iter().map(|example| view! { <Published example /> }).collect_view()}
        }
    };
    let unconfirmed = |html: &mut Html| {
        html.element(
            "h2",
            t!("Regeln, die kein veröffentlichter Wert bestätigt", "Rules that no published figure confirms"),
        );
        for (origin, rules) in UNCONFIRMED {
            html.element("h3", origin).list("ul", &rules.iter().map(|&rule| rule.into()).collect::<Vec<_>>());
        }
    };
    view! {
        <Main class="single" title=t!("Verifikation", "Verification")>
            {results}
            <Document class="card" write=unconfirmed />
        </Main>
    }
}

#[component]
fn Published(example: Example) -> impl IntoView {
    let app = use_app();
    let Example { source, project, figures } = example;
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
    let open = move |_| {
        app.editor.write().visit(project.clone());
        app.page.set(Page::Position);
    };
    view! {
        <div class="card example">
            <Document write=move |html| html.titled_table("h2", &table) />
            <button on:click=open><Words text=t!("Als Position öffnen", "Open as a position") /></button>
        </div>
    }
}
