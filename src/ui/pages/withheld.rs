//! Projects and links that have once halted the page. Only the user opens them again.

use crate::editor::{Shelf, Storage};
use crate::project::{file, link};
use crate::ui::controls::widgets::{Banner, Words};
use crate::ui::platform::browser::{self, LocalStorage};
use crate::ui::platform::halts::{self, LINK};
use crate::ui::state::app::{App, Page, use_app};
use crate::ui::state::persistence;
use crate::ui::state::sharing;
use leptos::prelude::*;
use std::time::Duration;

/// Tells halts.js which project is open, and when all of it has been calculated and shown.
pub fn attach(app: App) {
    Effect::new(move || {
        app.editor.track();
        let settle = move || app.editor.try_with_untracked(|it| halts::watch(it.key(), it.awaited().is_some()));
        set_timeout(move || _ = settle(), Duration::ZERO);
    });
}

#[component]
pub fn Withheld() -> impl IntoView {
    let (app, projects) = (use_app(), RwSignal::new(halts::withheld_projects()));
    let has_link = Memo::new(move |_| app.refusal.read().is_some() && halts::is_withheld(LINK));
    view! {
        <Show when=move || has_link.get()><WithheldLink /></Show>
        <For each=move || projects.get() key=Clone::clone let:key><WithheldProject key projects /></For>
    }
}

#[component]
fn WithheldProject(key: String, projects: RwSignal<Vec<String>>) -> impl IntoView {
    #[derive(serde::Deserialize)]
    struct Named {
        name: String,
    }
    let (app, key) = (use_app(), StoredValue::new(key));
    let stored = move || LocalStorage.get(&key.read_value());
    let name =
        stored().and_then(|text| serde_json::from_str::<Named>(&text).ok()).map(|it| it.name).unwrap_or_default();
    let text = msg!(
        "Das Projekt „{}“ wurde nicht geöffnet, weil die Seite damit zuletzt stehen geblieben ist. Es ist unverändert gespeichert.",
        "The project “{}” was not opened, because the page halted with it last time. It is stored unchanged.",
        name.as_str()
    );
    let release = move || {
        let key = key.get_value();
        halts::release(&key);
        projects.update(|all| all.retain(|it| *it != key));
        key
    };
    let open = move || {
        let key = release();
        after_note(&key.clone(), move || {
            app.refusal.set(None);
            persistence::save(app);
            halts::watch(&key, true);
            app.editor.write().open(&key);
            app.page.set(Page::Position);
        });
    };
    let delete = move || {
        if Shelf::discard_unread(&mut LocalStorage, &key.get_value()) {
            release();
            persistence::save(app);
        }
    };
    let save = move || _ = stored().and_then(|text| browser::download(&name, "json", &text));
    view! { <Banner text><Choices open save delete /></Banner> }
}

#[component]
fn WithheldLink() -> impl IntoView {
    let app = use_app();
    let text = msg!("Das Projekt steht weiterhin im Link.", "The project is still in the link.");
    let open = move || {
        halts::release(LINK);
        after_note("", move || sharing::open_link(app));
    };
    let save = move || match link::read(&browser::fragment()) {
        Ok(project) => _ = browser::download(&project.name, "json", &file::write_lines(&project)),
        Err(reason) => app.refuse(reason),
    };
    let delete = move || {
        browser::drop_fragment();
        app.refusal.set(None);
    };
    view! { <Banner text><Choices open save delete /></Banner> }
}

#[component]
fn Choices(open: impl Fn() + 'static, save: impl Fn() + 'static, delete: impl Fn() + 'static) -> impl IntoView {
    view! {
        <button on:click=move |_| open()><Words text=t!("Trotzdem öffnen", "Open it all the same") /></button>
        <button on:click=move |_| save()><Words text=t!("Als Datei speichern", "Save as a file") /></button>
        <button on:click=move |_| delete()><Words text=t!("Löschen", "Delete it") /></button>
    }
}

/// Firefox stores the note only when the present task ends.
fn after_note(key: &str, open: impl FnOnce() + 'static) {
    halts::watch(key, true);
    set_timeout(open, Duration::ZERO);
}
