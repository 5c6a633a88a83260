//! Ways into the load-table import, and its preview.

use super::opening::Opening;
use crate::editor::{Editor, Scope};
use crate::import::{Import, Imported, is_several_cells};
use crate::report::{self, Html};
use crate::ui::controls::fields::{Cards, use_sections};
use crate::ui::controls::widgets::{Document, FileButton, Main, Words};
use crate::ui::platform::browser;
use crate::ui::state::app::{App, use_app};
use crate::ui::state::sharing;
use leptos::ev;
use leptos::prelude::*;
use web_sys::File;

const ROWS_PREVIEWED: usize = 12;

#[component]
pub fn OpenTable() -> impl IntoView {
    let (app, opening) = (use_app(), expect_context::<Opening>());
    let open = move |files: Vec<File>| opening.start(app, files);
    view! {
        <FileButton
            name="load_file"
            label=t!("Tabelle öffnen", "Open table")
            accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"
            multiple=true
            on_pick=open
        />
    }
}

/// Several cells pasted into the load table, or files dropped anywhere on the page.
pub fn attach(app: App) {
    let opening = Opening::default();
    provide_context(opening);
    window_event_listener(ev::paste, move |event| {
        let text = event.clipboard_data().and_then(|it| it.get_data("text/plain").ok()).unwrap_or_default();
        // Not the event's target: for a list or a checkbox, that is the element that last had a caret.
        let Some(target) = document().active_element() else { return };
        let in_table = target.closest(".viewport").is_ok_and(|table| table.is_some());
        if is_several_cells(&text) && (in_table || target.tag_name() != "INPUT") {
            event.prevent_default();
            let path = target.get_attribute("name").unwrap_or_default();
            app.notice.set(None);
            app.attempt(|editor| editor.begin_import(|position| Import::from_paste(&text, position, &path)));
            browser::focus_soon("main h1".into());
        }
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        let files = browser::files(event.data_transfer().and_then(|it| it.files()));
        let project = files.iter().find(|file| file.name().to_ascii_lowercase().ends_with(".json"));
        match (project, files.len()) {
            (_, 0) => return,
            (None, _) => opening.start(app, files),
            (Some(file), 1) => sharing::open_file(app, file.clone()),
            (Some(_), _) => {
                app.refuse(msg!("Legen Sie eine Projektdatei einzeln ab.", "Drop a project file by itself."))
            }
        }
        event.prevent_default();
    });
}

fn write_result(html: &mut Html, editor: &Editor, imported: &Imported) {
    if !imported.rows.is_empty() {
        html.element("h2", msg!("Kombinationen gelesen: {}", "Combinations read: {}", imported.rows.len()));
        report::load_rows(html, &imported.position, &imported.rows.clone().take(ROWS_PREVIEWED).collect::<Vec<_>>());
    }
    imported.load_cases().iter().for_each(|table| html.titled_table("h2", table));
    match editor.import_changes() {
        Some(table) => html.titled_table("h2", &table),
        None => _ = html.element("p", t!("Keine maßgebende Kraft ändert sich.", "No governing force changes.")),
    }
    html.list("ul class=\"notes\"", &imported.remarks);
}

#[component]
pub fn ImportPreview() -> impl IntoView {
    let app = use_app();
    let write = move |html: &mut Html| {
        let editor = app.editor.read();
        if let Some(position) = editor.position() {
            html.element("p", msg!("Für die Position „{}“", "For the position “{}”", position.title()));
        }
        match editor.imported() {
            Some(Ok(imported)) => write_result(html, &editor, imported),
            Some(Err(faults)) => html.list("ul class=\"problems\" aria-live=\"polite\"", faults),
            None => {}
        }
    };
    view! {
        <Main class="single import" title=t!("Lasttabelle einlesen", "Read a load table")>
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
