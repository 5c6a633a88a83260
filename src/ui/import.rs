//! Ways into the load-table import, and its preview.

use super::app::App;
use super::notices::Notice;
use super::widgets::{button, document_part, file_button, fixed, group, labelled_button, main};
use super::{browser, fields};
use crate::editor::Scope;
use crate::project::import::{Import, is_several_cells};
use crate::project::{Position, results};
use crate::report::{self, Html};
use crate::text::Message;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent};

const ROWS_PREVIEWED: usize = 12;

fn begin(app: App, read: impl FnOnce(&Position) -> Result<Import, Message>) {
    app.notice.set(None);
    let begun = app.edit().begin_import(read);
    app.report(begun);
    browser::focus_soon("main h1".into());
}

fn open_table(app: App, bytes: Result<Vec<u8>, Message>) {
    begin(app, |position| Import::from_file(&bytes?, position));
}

pub fn open_button(app: App) -> AnyView {
    file_button(app, "load_file", t!("Tabelle öffnen", "Open table"), ".csv,.tsv,.txt", open_table)
}

pub fn export_button(app: App, index: usize) -> AnyView {
    button(app, "", t!("Ergebnisse als CSV", "Results as CSV"), move || {
        let (position, outcome) = (app.position(index), app.outcome(index));
        match (position, &*outcome) {
            (Some(position), Ok(verdict)) => {
                _ = browser::download(&position.name, "csv", &results::csv([(&*position, verdict)], app.lang.peek()))
            }
            _ => app.notice.set(Some(Notice::Refused(report::verdict_words(&outcome)))),
        }
    })
}

/// Several cells pasted into the load table, or a file dropped anywhere on the page.
pub fn attach(app: App) {
    browser::listen(&document(), "paste", move |event| {
        let text = event
            .dyn_ref::<ClipboardEvent>()
            .and_then(|it| it.clipboard_data()?.get_data("text/plain").ok())
            .unwrap_or_default();
        // Not the event's target: for a list or a checkbox, that is the element that last had a caret.
        let Some(target) = document().active_element() else { return };
        let in_table = target.closest(".loads").is_ok_and(|table| table.is_some());
        if is_several_cells(&text) && (in_table || target.tag_name() != "INPUT") {
            event.prevent_default();
            begin(app, |position| {
                Import::from_paste(&text, position, &target.get_attribute("name").unwrap_or_default())
            });
        }
    });
    browser::listen(&document(), "dragover", |event| event.prevent_default());
    browser::listen(&document(), "drop", move |event| {
        let Some(file) = event.dyn_ref::<DragEvent>().and_then(|it| it.data_transfer()?.files()?.get(0)) else {
            return;
        };
        event.prevent_default();
        let open =
            if file.name().to_ascii_lowercase().ends_with(".json") { super::sharing::open_file } else { open_table };
        browser::read_file(file, Box::new(move |bytes| open(app, bytes)));
    });
}

pub fn preview(app: App) -> AnyView {
    let result = move |html: &mut Html| match app.editor().imported() {
        Some(Ok(imported)) => {
            html.element("h2", msg!("Kombinationen gelesen: {}", "Combinations read: {}", imported.rows.len()));
            report::load_rows(
                html,
                &imported.position,
                &imported.rows.clone().take(ROWS_PREVIEWED).collect::<Vec<_>>(),
            );
            html.list("ul class=\"notes\"", &imported.remarks);
        }
        Some(Err(faults)) => html.list("ul class=\"problems\" aria-live=\"polite\"", faults),
        None => {}
    };
    let apply = labelled_button(app, "primary", fixed(t!("Übernehmen", "Apply")))
        .enabled(move || app.editor().can_finish_import());
    let buttons = vec![
        apply.does(move || app.edit().finish_import()),
        button(app, "", t!("Abbrechen", "Cancel"), move || app.edit().cancel_import()),
    ];
    let parts = vec![
        group("card", vec![document_part(app, "", result), group("row", buttons)]),
        group("mapping", vec![fields::form(app, Scope::Import)]),
    ];
    main(app, "single", t!("Lasttabelle einlesen", "Read a load table"), parts)
}
