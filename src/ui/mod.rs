//! Leptos components, storage and printing: the only place that knows the browser.

mod app;
mod browser;
mod canvas;
mod element;
mod fields;
mod header;
mod import;
mod load_table;
mod notices;
mod overview;
mod persistence;
mod positions;
mod printing;
mod projects;
mod reactive;
mod remark;
mod rescue;
mod results;
mod select;
mod sharing;
mod site;
mod sizing;
mod text_box;
mod verification;
mod widgets;

use crate::editor::Scope;
use crate::text::Message;
use app::{App, Page};
use element::element;
use leptos::prelude::*;
use widgets::{button, fixed, group, hint, main, saying, whenever};

pub fn start() {
    if let Some(placeholder) = document().get_element_by_id("loading") {
        placeholder.remove();
    }
    mount_to_body(|| {
        let app = App::new();
        persistence::attach(app);
        sharing::attach(app);
        printing::attach(app);
        import::attach(app);
        header::attach_shortcuts(app);
        browser::keep_for_offline_use();
        let body = whenever(
            move || app.refusal.get(),
            move |reason| {
                reason.map_or_else(|| group("columns", vec![positions::list(app), page(app)]), |it| refusal(app, it))
            },
        );
        element("div", "").attr("id", "app").children(vec![header::header(app), notices::notices(app), body]).view()
    });
}

/// No verdict of another project may stand where the one asked for was expected.
fn refusal(app: App, reason: Message) -> AnyView {
    let parts = vec![
        saying(app, "p", "", fixed(reason)).attr("role", "alert").attr("data-verdict", "invalid").view(),
        hint(app, fixed(t!("Ihre gespeicherten Projekte sind unverändert.", "Your stored projects are unchanged."))),
        button(app, "primary", t!("Zurück zum Projekt", "Back to the project"), move || sharing::dismiss_refusal(app)),
    ];
    main(app, "refusal", t!("Nicht geöffnet", "Not opened"), parts)
}

fn page(app: App) -> AnyView {
    let shown = move || {
        let editor = app.editor();
        let page = if editor.imported().is_some() { Page::Import } else { app.page.get() };
        (page, editor.position().filter(|_| page == Page::Position).map(|it| (editor.selected(), it.joint.kind())))
    };
    whenever(shown, move |shown| match shown {
        (Page::Position, Some((index, _))) => {
            let entry = vec![
                fields::form(app, Scope::Position(index)),
                positions::layups(app),
                load_table::table(app, index),
                fields::form(app, Scope::Project),
                projects::safety(app),
            ];
            main(
                app,
                "position",
                t!("Eingaben und Ergebnis", "Inputs and result"),
                vec![group("entry", entry), results::pane(app, index)],
            )
        }
        (Page::Import, _) => import::preview(app),
        (Page::Verification, _) => verification::page(app),
        (Page::Report, _) => printing::preview(app),
        _ => overview::page(app),
    })
}
