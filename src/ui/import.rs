//! Ways into the load-table import, and its preview.

use super::app::{App, use_app};
use super::fields::{Cards, use_sections};
use super::widgets::{Document, FileButton, Main, Words};
use super::{browser, sharing};
use crate::editor::Scope;
use crate::project::Position;
use crate::project::import::{Import, is_several_cells};
use crate::report::{self, Html};
use crate::text::Message;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

const ROWS_PREVIEWED: usize = 12;

fn begin(app: App, read: impl FnOnce(&Position) -> Result<Import, Message>) {
    app.notice.set(None);
    app.attempt(|editor| editor.begin_import(read));
    browser::focus_soon("main h1".into());
}

fn open_table(app: App, file: File) {
    spawn_local(async move {
        let bytes = browser::read_file(&file).await;
        begin(app, |position| Import::from_file(&bytes?, position));
    });
}

#[component]
pub fn OpenTable() -> impl IntoView {
    let app = use_app();
    let open = move |files: Vec<File>| files.into_iter().for_each(|file| open_table(app, file));
    view! {
        <FileButton
            name="load_file"
            label=t!("Tabelle öffnen", "Open table")
            accept=".csv,.tsv,.txt"
            on_pick=open
        />
    }
}

/// Several cells pasted into the load table, or a file dropped anywhere on the page.
pub fn attach(app: App) {
    window_event_listener(ev::paste, move |event| {
        let text = event.clipboard_data().and_then(|it| it.get_data("text/plain").ok()).unwrap_or_default();
        // Not the event's target: for a list or a checkbox, that is the element that last had a caret.
        let Some(target) = document().active_element() else { return };
        let in_table = target.closest(".viewport").is_ok_and(|table| table.is_some());
        if is_several_cells(&text) && (in_table || target.tag_name() != "INPUT") {
            event.prevent_default();
            let path = target.get_attribute("name").unwrap_or_default();
            begin(app, |position| Import::from_paste(&text, position, &path));
        }
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        let Some(file) = browser::files(event.data_transfer().and_then(|it| it.files())).into_iter().next() else {
            return;
        };
        event.prevent_default();
        match file.name().to_ascii_lowercase().ends_with(".json") {
            true => sharing::open_file(app, file),
            false => open_table(app, file),
        }
    });
}

#[component]
pub fn ImportPreview() -> impl IntoView {
    let app = use_app();
    let write = move |html: &mut Html| match app.editor.read().imported() {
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
    view! {
        <Main class="single" title=t!("Lasttabelle einlesen", "Read a load table")>
            <div class="card">
                <Document write />
                <div class="row">
                    <button
                        class="primary"
                        disabled=move || !app.editor.read().can_finish_import()
                        on:click=move |_| app.editor.write().finish_import()
                    >
                        <Words text=t!("Übernehmen", "Apply") />
                    </button>
                    <button on:click=move |_| app.editor.write().cancel_import()>
                        <Words text=t!("Abbrechen", "Cancel") />
                    </button>
                </div>
            </div>
            <div class="mapping"><Cards scope=Scope::Import sections=use_sections(Scope::Import) /></div>
        </Main>
    }
}
