//! The projects of this browser: the list, deleting and restoring, and how safely each is kept.

use crate::project::Project;
use crate::text::{Message, Text};
use crate::ui::controls::widgets::{Hint, Words, flag};
use crate::ui::platform::browser::{self, LocalStorage};
use crate::ui::platform::halts;
use crate::ui::state::app::{App, use_app};
use crate::ui::state::letterhead;
use leptos::prelude::*;

#[component]
pub fn Projects() -> impl IntoView {
    let app = use_app();
    let keys = move || app.editor.read().shelf.projects().map(|(key, _)| key.to_owned()).collect::<Vec<_>>();
    let new = t!("Neues Projekt", "New project");
    let create = move |_| {
        let project = Project { name: app.plain(new), ..Project::starter(app.lang.get()) };
        app.editor.write().add_project(letterhead::headed(project));
    };
    // The question holds for the project that it was asked about, and for no other.
    let asked = RwSignal::new(String::new());
    let question = move || {
        msg!(
            "{} löschen? Unter „Gelöschte Projekte“ lässt es sich zurückholen, bis sein Speicherplatz gebraucht wird.",
            "Delete {}? It can be restored from “Deleted projects” until its room in the storage is needed.",
            title(app.editor.read().project())
        )
    };
    let on_answer = move |yes| {
        asked.set(String::new());
        if yes {
            app.editor.write().remove_project();
        }
    };
    let explanation = t!(
        "„Speichern“ schreibt eine Datei für Ihre Ablage. „Link kopieren“ und „Drucken“ gelten auf dieser Seite für das ganze Projekt.",
        "“Save” writes a file for your records. On this page, “Copy link” and “Print” cover the whole project."
    );
    view! {
        <div class="card">
            <h2><Words text=t!("Projekte in diesem Browser", "Projects in this browser") /></h2>
            <div class="projects"><For each=keys key=Clone::clone let:key><Listed key /></For></div>
            <div class="row">
                <button on:click=create><Words text=new /></button>
                <button on:click=move |_| app.editor.write().duplicate_project()>
                    <Words text=t!("Projekt duplizieren", "Duplicate project") />
                </button>
                <button class="delete-project" on:click=move |_| asked.set(app.editor.read().key().into())>
                    <Words text=t!("Projekt löschen", "Delete project") />
                </button>
            </div>
            <Show when=move || app.editor.read().key() == *asked.read()>
                <Question text=question yes=t!("Ja, löschen", "Yes, delete") on_answer />
            </Show>
            <Hint text=move || join!("{} {}", keeping(app), explanation) />
            <Bin />
        </div>
    }
}

/// How safe the open project is, for the page on which it is worked on.
#[component]
pub fn Safety() -> impl IntoView {
    let app = use_app();
    view! { <Hint text=move || join!("{} {}", filed(app, app.editor.read().key()), keeping(app)) /> }
}

fn keeping(app: App) -> Text {
    match app.persistent.get() {
        true => t!(
            "Die Projekte liegen nur in diesem Browser. Er hat dauerhaften Speicher zugesagt; wer die Websitedaten löscht, löscht sie dennoch.",
            "Projects are kept in this browser only. It has granted persistent storage, but clearing the site's data still deletes them."
        ),
        false => t!(
            "Die Projekte liegen nur in diesem Browser, und er hat keinen dauerhaften Speicher zugesagt: Safari löscht sie nach sieben Tagen ohne Besuch, ein privates Fenster beim Schließen.",
            "Projects are kept in this browser only, and it has not granted persistent storage: Safari deletes them after seven days without a visit, a private window on closing."
        ),
    }
}

fn filed(app: App, key: &str) -> Message {
    app.exchanged.track();
    let Some(filed) = app.editor.read().shelf.filed(key) else {
        return msg!("Noch nicht als Datei gespeichert.", "Not yet saved to a file.");
    };
    let moment = browser::moment(filed.time, app.lang.get());
    match filed.is_current {
        true => msg!("Zuletzt als Datei gespeichert: {}.", "Last saved to a file: {}.", moment),
        false => msg!(
            "Zuletzt als Datei gespeichert: {}; seither geändert.",
            "Last saved to a file: {}; changed since.",
            moment
        ),
    }
}

fn title(project: &Project) -> Message {
    msg!("„{}“ (Positionen: {})", "“{}” (positions: {})", project.name.as_str(), project.positions.len())
}

#[component]
fn Listed(key: String) -> impl IntoView {
    let (app, key) = (use_app(), StoredValue::new(key));
    let title = move || {
        let editor = app.editor.read();
        let Some(project) = editor.shelf.get(&key.read_value()) else { return Message::empty() };
        msg!("{} · Positionen: {}", "{} · positions: {}", project.name.as_str(), project.positions.len())
    };
    view! {
        <div class="listed">
            <button
                class="place"
                aria-pressed=move || flag(app.editor.read().key() == *key.read_value())
                on:click=move |_| {
                    halts::watch(&key.read_value(), true);
                    app.editor.write().open(&key.read_value());
                }
            >
                <Words text=title />
            </button>
            <Hint text=move || filed(app, &key.read_value()) />
        </div>
    }
}

#[component]
fn Bin() -> impl IntoView {
    let app = use_app();
    let all = Memo::new(move |_| {
        app.editor.read().shelf.deleted().map(|(key, it)| (key.to_owned(), title(it))).collect::<Vec<_>>()
    });
    view! {
        <Show when=move || !all.read().is_empty()>
            <div class="deleted">
                <h2><Words text=t!("Gelöschte Projekte", "Deleted projects") /></h2>
                <For each=move || all.get() key=|(key, _)| key.clone() let:((key, title))><Deleted key title /></For>
            </div>
        </Show>
    }
}

#[component]
fn Deleted(key: String, title: Message) -> impl IntoView {
    let (app, key, is_asked) = (use_app(), StoredValue::new(key), RwSignal::new(false));
    let question = Signal::stored(msg!(
        "{} endgültig entfernen? Das lässt sich nicht zurücknehmen.",
        "Remove {} for good? This cannot be taken back.",
        title.clone()
    ));
    let on_answer = move |yes| {
        is_asked.set(false);
        if yes {
            app.editor.write().purge_project(&mut LocalStorage, &key.read_value());
        }
    };
    view! {
        <div class="listed">
            <Words text=title />
            <button on:click=move |_| app.attempt(|editor| editor.restore_project(&key.read_value()))>
                <Words text=t!("Wiederherstellen", "Restore") />
            </button>
            <button on:click=move |_| is_asked.set(true)>
                <Words text=t!("Endgültig entfernen", "Remove for good") />
            </button>
            <Show when=move || is_asked.get()>
                <Question text=question yes=t!("Ja, entfernen", "Yes, remove") on_answer />
            </Show>
        </div>
    }
}

/// The focus goes to "Cancel", so that a second press of Enter does no harm.
#[component]
fn Question(#[prop(into)] text: Signal<Message>, yes: Text, #[prop(into)] on_answer: Callback<bool>) -> impl IntoView {
    let app = use_app();
    let answer = move |yes| {
        on_answer.run(yes);
        browser::focus_soon(".delete-project".into());
    };
    browser::focus_soon(".question .cancel".into());
    view! {
        <div
            class="question"
            role="alertdialog"
            aria-label=move || app.plain(text.get())
            on:keydown=move |event| if event.key() == "Escape" { answer(false) }
        >
            <p><Words text /></p>
            <div class="row">
                <button on:click=move |_| answer(true)><Words text=yes /></button>
                <button class="cancel" on:click=move |_| answer(false)><Words text=t!("Abbrechen", "Cancel") /></button>
            </div>
        </div>
    }
}
