//! Links and project files, in and out.

use super::app::{App, Page};
use super::notice::{Notice, Source};
use super::persistence;
use crate::editor::Editor;
use crate::project::{Project, file, link};
use crate::text::Message;
use crate::ui::platform::browser;
use crate::ui::platform::halts;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use web_sys::File;

pub fn attach(app: App) {
    let before = StoredValue::new(String::new());
    let follow = move || untrack(|| follow_address(app, &mut before.write_value()));
    follow();
    window_event_listener(ev::hashchange, move |_| follow());
    Effect::new(move || {
        if matches!(app.notice.get(), Some(Notice::Link { source, .. }) if *source != Source::of(&app.editor.read(), source.whole))
        {
            app.notice.set(None);
        }
    });
}

/// `before` is the bookmark of what was open before a link, to which the browser's Back returns.
fn follow_address(app: App, before: &mut String) {
    let (fragment, was_linked) = (browser::fragment(), !app.linked.read_value().is_empty());
    if link::is_link(&fragment) {
        if !was_linked && app.refusal.get_untracked().is_none() {
            *before = app.editor.read().bookmark();
        }
        open_link(app);
    } else {
        app.linked.set_value(String::new());
        app.refusal.set(None);
        if was_linked {
            app.editor.write().return_to(before);
        }
    }
}

pub fn open_link(app: App) {
    let fragment = browser::fragment();
    let project = match halts::is_withheld(halts::LINK) {
        true => Err(msg!(
            "Mit diesem Link ist die Seite zuletzt stehen geblieben.",
            "The page halted with this link last time."
        )),
        false => link::read(&fragment),
    };
    app.linked.set_value(if project.is_ok() { fragment } else { String::new() });
    app.is_visit.set(project.is_ok());
    show(app, project, Editor::visit);
}

pub fn open_file(app: App, file: File) {
    spawn_local(async move {
        let project = browser::read_file(&file).await.and_then(|bytes| file::read(&bytes));
        show(app, project, Editor::add_project);
    });
}

fn show(app: App, project: Result<Project, Message>, open: fn(&mut Editor, Project)) {
    app.refusal.set(project.as_ref().err().cloned());
    if let Ok(project) = project {
        // The project that was open is not to blame for this one, which has no key yet.
        halts::watch("", true);
        open(&mut app.editor.write(), project);
        halts::watch(app.editor.read_untracked().key(), true);
        app.page.set(Page::Position);
        app.gallery.set(false);
        app.opened.set(String::new());
        app.notice.set(None);
    }
}

pub fn dismiss_refusal(app: App) {
    if link::read(&browser::fragment()).is_err() {
        browser::drop_fragment();
    }
    app.refusal.set(None);
}

/// A sentence to add while a field holds text that the project has not taken.
fn caveat(app: App) -> Option<Message> {
    app.editor.read().has_drafts().then(|| {
        msg!(
            "Für Felder mit ungültiger Eingabe gilt darin der letzte gültige Wert.",
            "For fields with invalid text it holds the last valid value."
        )
    })
}

pub fn save_file(app: App) {
    persistence::save(app);
    let key = app.editor.read().key().to_owned();
    save_project(app, &key);
}

pub fn save_project(app: App, key: &str) {
    let Some(project) = app.editor.read().shelf.get(key).cloned() else { return };
    let text = file::write_lines(&project);
    if browser::download(&project.name, "json", &text).is_none() {
        let reason = msg!("Der Browser hat die Datei nicht angelegt.", "The browser has not made the file.");
        return app.refuse(reason);
    }
    if let Some(mut editor) = app.editor.try_write_untracked() {
        editor.shelf.mark_filed(key, browser::now());
    }
    persistence::save(app);
    let is_open = app.editor.read().key() == key;
    let too_large = file::check_size(text.len()).err().map(|reason| {
        msg!(
            "{} So lässt sie sich nicht wieder öffnen: Teilen Sie das Projekt auf.",
            "{} It cannot be opened again as it is: split the project.",
            reason
        )
    });
    if let Some(warning) = too_large.or(caveat(app).filter(|_| is_open)) {
        app.refuse(msg!("Die Datei ist gespeichert. {}", "The file is saved. {}", warning));
    }
}

pub fn copy_link(app: App, whole: bool) {
    let (source, others) = (Box::new(Source::of(&app.editor.read(), whole)), app.positions() > 1);
    let url = browser::address() + &link::write(&source.project);
    if url.len() > link::SAFE_LENGTH {
        let text = msg!(
            "Der Link wäre mit {} Zeichen zu lang, um ihn sicher zu versenden (Grenze {}). Senden Sie die Datei.",
            "At {} characters the link would be too long to send safely (limit {}). Send the file instead.",
            url.len(),
            link::SAFE_LENGTH
        );
        return app.notice.set(Some(Notice::OfferFile(text)));
    }
    spawn_local(async move {
        let copied = browser::copy(&url).await;
        let what = if whole {
            t!("zum ganzen Projekt", "to the whole project")
        } else {
            t!("zu dieser Position", "to this position")
        };
        let text = match copied {
            true => msg!("Der Link {} ist kopiert.", "The link {} is copied.", what),
            false => msg!("Kopieren Sie den Link {} aus diesem Feld.", "Copy the link {} from this field.", what),
        };
        let text = Message::list([text].into_iter().chain(untrack(|| caveat(app))).collect(), " ");
        app.notice.set(Some(Notice::Link { url, text, source, offer_project: others && !whole }));
    });
}
