//! The projects of this browser: the list, deleting and restoring, and how safely each is kept.

use super::app::App;
use super::browser::{self, LocalStorage};
use super::element::element;
use super::reactive::{live, state};
use super::widgets::{button, fixed, group, heading, hint, keyed, labelled_button, nothing, saying, whenever, words};
use crate::project::Project;
use crate::text::{Message, Text};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

pub fn card(app: App) -> AnyView {
    let keys = live(move || app.editor().shelf.projects().map(|(key, _)| (0, key.to_owned())).collect());
    let new = t!("Neues Projekt", "New project");
    let create = move || {
        let project = Project { name: app.plain(new), ..Project::example(app.lang.get()) };
        app.edit().add_project(project);
    };
    // The question holds for the project that it was asked about, and for no other.
    let asked = state(String::new());
    let doomed = move || {
        let editor = app.editor();
        (editor.key() == asked.get()).then(|| title(editor.project()))
    };
    let ask = move |title| {
        let text = msg!(
            "{} löschen? Unter „Gelöschte Projekte“ lässt es sich zurückholen, bis sein Speicherplatz gebraucht wird.",
            "Delete {}? It can be restored from “Deleted projects” until its room in the storage is needed.",
            title
        );
        question(app, text, t!("Ja, löschen", "Yes, delete"), move |yes| {
            asked.set(String::new());
            if yes {
                app.edit().remove_project();
            }
            browser::focus_soon(".delete-project".into());
        })
    };
    let tools = vec![
        button(app, "", new, create),
        button(app, "", t!("Projekt duplizieren", "Duplicate project"), move || app.edit().duplicate_project()),
        button(app, "delete-project", t!("Projekt löschen", "Delete project"), move || {
            let key = app.editor().key().to_owned();
            asked.set(key);
        }),
    ];
    let explanation = t!(
        "„Speichern“ schreibt eine Datei für Ihre Ablage. „Link kopieren“ und „Drucken“ gelten auf dieser Seite für das ganze Projekt.",
        "“Save” writes a file for your records. On this page, “Copy link” and “Print” cover the whole project."
    );
    let parts = vec![
        heading(app, t!("Projekte in diesem Browser", "Projects in this browser")),
        group("projects", vec![keyed(keys, move |(_, key)| project(app, key))]),
        group("row", tools),
        whenever(doomed, move |title| title.map_or_else(nothing, ask)),
        hint(app, live(move || join!("{} {}", keeping(app), explanation))),
        bin(app),
    ];
    group("card", parts)
}

/// How safe the open project is, for the page on which it is worked on.
pub fn safety(app: App) -> AnyView {
    let text = move || {
        let key = app.editor().key().to_owned();
        join!("{} {}", filed(app, &key), keeping(app))
    };
    hint(app, live(text))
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
    app.exchanges.get();
    let Some(filed) = app.editor().shelf.filed(key) else {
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

fn project(app: App, key: String) -> AnyView {
    let (listed, compared, saved) = (key.clone(), key.clone(), key.clone());
    let title = move || {
        let editor = app.editor();
        editor
            .shelf
            .get(&listed)
            .map(|it| msg!("{} · Positionen: {}", "{} · positions: {}", it.name.as_str(), it.positions.len()))
            .unwrap_or_default()
    };
    let open = labelled_button(app, "place", live(title))
        .chosen(move || app.editor().key() == compared)
        .does(move || app.edit().open(&key));
    group("listed", vec![open, hint(app, live(move || filed(app, &saved)))])
}

fn bin(app: App) -> AnyView {
    let all = move || app.editor().shelf.deleted().map(|(key, it)| (key.to_owned(), title(it))).collect::<Vec<_>>();
    whenever(all, move |all| {
        if all.is_empty() {
            return nothing();
        }
        let rows = all.into_iter().map(|(key, title)| deleted(app, key, title));
        group("deleted", [heading(app, t!("Gelöschte Projekte", "Deleted projects"))].into_iter().chain(rows).collect())
    })
}

fn deleted(app: App, key: String, title: Message) -> AnyView {
    let (is_asked, restored, name) = (state(false), key.clone(), words(app, title.clone()));
    let ask = move || {
        let text = msg!(
            "{} endgültig entfernen? Das lässt sich nicht zurücknehmen.",
            "Remove {} for good? This cannot be taken back.",
            title.clone()
        );
        let key = key.clone();
        question(app, text, t!("Ja, entfernen", "Yes, remove"), move |yes| {
            is_asked.set(false);
            if yes {
                app.edit().purge_project(&mut LocalStorage, &key);
            }
            browser::focus_soon(".delete-project".into());
        })
    };
    let restore = move || {
        let result = app.edit().restore_project(&restored);
        app.report(result);
    };
    let parts = vec![
        name,
        button(app, "", t!("Wiederherstellen", "Restore"), restore),
        button(app, "", t!("Endgültig entfernen", "Remove for good"), move || is_asked.set(true)),
        whenever(move || is_asked.get(), move |is_asked| if is_asked { ask() } else { nothing() }),
    ];
    group("listed", parts)
}

/// The focus goes to "Cancel", so that a second press of Enter does no harm.
fn question(app: App, text: Message, yes: Text, answer: impl Fn(bool) + Clone + 'static) -> AnyView {
    let (agree, escape) = (answer.clone(), answer.clone());
    let answers = vec![
        button(app, "", yes, move || agree(true)),
        button(app, "cancel", t!("Abbrechen", "Cancel"), move || answer(false)),
    ];
    browser::focus_soon(".question .cancel".into());
    element("div", "question")
        .attr("role", "alertdialog")
        .named(app, fixed(text.clone()))
        .children(vec![saying(app, "p", "", fixed(text)).view(), group("row", answers)])
        .on("keydown", move |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|it| it.key() == "Escape") {
                escape(false);
            }
        })
        .view()
}
