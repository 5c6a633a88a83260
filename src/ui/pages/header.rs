//! The bar at the top: undo, files, link, print, language.

use super::printing::Printer;
use super::remark::Remark;
use crate::text::Lang;
use crate::ui::controls::text_box::leave_field;
use crate::ui::controls::widgets::{FileButton, Sign, Words, flag};
use crate::ui::state::app::{App, use_app};
use crate::ui::state::sharing;
use leptos::ev;
use leptos::prelude::*;
use web_sys::{File, KeyboardEvent};

#[component]
pub fn Header() -> impl IntoView {
    let (app, printer) = (use_app(), expect_context::<Printer>());
    window_event_listener(ev::keydown, move |event| shortcut(app, &event));
    let copy_link = move |_| {
        leave_field(app);
        sharing::copy_link(app, app.covers_project());
    };
    let open = move |files: Vec<File>| files.into_iter().for_each(|file| sharing::open_file(app, file));
    let language = move |lang, face, name| {
        let is_chosen = move || flag(app.lang.get() == lang);
        view! { <Sign face name=name attr:aria-pressed=is_chosen on:click=move |_| app.set_lang(lang) /> }
    };
    view! {
        <header>
            <span class="brand">"Holzfuge"</span>
            <div class="row">
                <Sign
                    face="↶"
                    name=t!("Rückgängig", "Undo")
                    attr:disabled=move || !app.editor.read().can_undo()
                    on:click=move |_| app.editor.write().undo()
                />
                <Sign
                    face="↷"
                    name=t!("Wiederholen", "Redo")
                    attr:disabled=move || !app.editor.read().can_redo()
                    on:click=move |_| app.editor.write().redo()
                />
            </div>
            <div class="row files">
                <FileButton
                    name="project_file"
                    label=t!("Öffnen", "Open")
                    accept=".json,application/json"
                    on_pick=open
                />
                <button on:click=move |_| save_file(app)><Words text=t!("Speichern", "Save") /></button>
                <button on:click=copy_link><Words text=t!("Link kopieren", "Copy link") /></button>
                <button class="primary" on:click=move |_| printer.print(app)><Words text=t!("Drucken", "Print") /></button>
            </div>
            <div class="row">
                {language(Lang::De, "DE", t!("Deutsch (DE)"))}
                {language(Lang::En, "EN", t!("English (EN)"))}
            </div>
            <Remark />
        </header>
    }
}

/// A shortcut leaves the caret in its field, and so does a tap on some phones.
fn save_file(app: App) {
    leave_field(app);
    sharing::save_file(app);
}

fn shortcut(app: App, event: &KeyboardEvent) {
    // AltGr, with which some layouts type letters, is reported as Ctrl and Alt.
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() {
        return;
    }
    // On a Latin layout the letter counts, since Y and Z change places. On any other, the key's place does.
    let key = Some(event.key()).filter(|key| key.is_ascii()).unwrap_or_else(|| event.code().replace("Key", ""));
    match (key.to_ascii_lowercase().as_str(), event.shift_key()) {
        ("z", false) => app.editor.write().undo(),
        ("z", true) | ("y", _) => app.editor.write().redo(),
        ("s", false) => save_file(app),
        _ => return,
    }
    event.prevent_default();
}
