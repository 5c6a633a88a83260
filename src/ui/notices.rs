//! What the page has to say besides the verdict.

use super::app::{App, Page};
use super::browser::{self, LocalStorage};
use super::element::element;
use super::reactive::state;
use super::sharing::{self, Source};
use super::site;
use super::widgets::{button, fixed, group, labelled_button, nothing, saying, sign, target, whenever};
use crate::editor::{Damaged, News, Trouble};
use crate::project::Project;
use crate::text::Message;
use leptos::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    Refused(Message),
    Link {
        url: String,
        text: Message,
        source: Source,
        offer_project: bool,
    },
    /// Something that the project file would solve.
    OfferFile(Message),
}

pub fn notices(app: App) -> AnyView {
    let damaged = move || app.editor().shelf.damaged.clone();
    let trouble = move || {
        app.exchanges.get();
        let named = |(key, project): (&str, &Project)| (key.to_owned(), project.name.clone());
        app.trouble.get().map(|trouble| (trouble, app.editor().shelf.unstored().map(named).collect::<Vec<_>>()))
    };
    let orphan = move || {
        let editor = app.editor();
        editor.shelf.is_orphan(editor.key()).then(|| (editor.key().to_owned(), editor.project().name.clone()))
    };
    group(
        "notices",
        vec![
            site::notice(app),
            whenever(trouble, move |it| it.map_or_else(nothing, |(trouble, all)| storage_trouble(app, trouble, all))),
            whenever(orphan, move |it| it.map_or_else(nothing, |(key, name)| deleted_elsewhere(app, key, name))),
            whenever(
                move || app.editor().news().to_vec(),
                move |all| group("", all.into_iter().map(|it| news(app, it)).collect()),
            ),
            whenever(damaged, move |all| group("", all.into_iter().map(|it| damaged_entry(app, it)).collect())),
            whenever(move || app.notice.get(), move |it| it.map_or_else(nothing, |it| notice(app, it))),
        ],
    )
}

pub fn banner(app: App, role: &'static str, text: Message, controls: Vec<AnyView>) -> AnyView {
    element("div", "notice")
        .attr("role", role)
        .child(saying(app, "p", "", fixed(text)).view())
        .children(controls)
        .view()
}

fn save_button(app: App) -> AnyView {
    button(app, "", t!("Als Datei speichern", "Save as a file"), move || sharing::save_file(app))
}

pub fn close_button(app: App, close: impl Fn() + 'static) -> AnyView {
    sign(app, "sign", "×", fixed(t!("Schließen", "Close"))).does(close)
}

fn notice(app: App, notice: Notice) -> AnyView {
    let close = close_button(app, move || app.notice.set(None));
    match notice {
        Notice::Refused(text) => banner(app, "alert", text, vec![close]),
        Notice::OfferFile(text) => banner(app, "alert", text, vec![save_button(app), close]),
        Notice::Link { url, text, offer_project, .. } => {
            let field = element("input", "")
                .attr("type", "text")
                .attr("name", "link")
                .attr("aria-label", "Link")
                .attr("readonly", "");
            let select = |event| target::<web_sys::HtmlInputElement>(&event).into_iter().for_each(|it| it.select());
            let mut controls = vec![field.attr("value", &url).on("focus", select).view()];
            controls.extend(offer_project.then(|| {
                button(app, "", t!("Ganzes Projekt", "Whole project"), move || sharing::copy_link(app, true))
            }));
            controls.push(close);
            banner(app, "status", text, controls)
        }
    }
}

/// `unstored` has the key and the name of each project that only this tab holds.
fn storage_trouble(app: App, trouble: Trouble, unstored: Vec<(String, String)>) -> AnyView {
    let names = Message::list(unstored.iter().map(|(_, name)| msg!("„{}“", "“{}”", name.as_str())).collect(), ", ");
    let text = match trouble {
        Trouble::Blocked => msg!(
            "Der Speicher des Browsers ist gesperrt. Sie können weiterarbeiten, aber nur eine Datei bewahrt Ihre Eingaben.",
            "The browser's storage is blocked. You can go on working, but only a file will keep your input."
        ),
        Trouble::Full if !unstored.is_empty() => msg!(
            "Der Speicher des Browsers ist voll; die letzten Änderungen an {} sind nicht gespeichert. Sie können weiterarbeiten. Speichern Sie eine Datei oder löschen Sie alte Projekte.",
            "The browser's storage is full, so the latest changes to {} are not stored. You can go on working. Save a file, or delete old projects.",
            names
        ),
        // A fork is told as news.
        Trouble::Full | Trouble::Forked => return nothing(),
    };
    let is_single = unstored.len() == 1;
    let save = |(key, name): (String, String)| {
        let label = match is_single {
            true => msg!("Als Datei speichern", "Save as a file"),
            false => msg!("„{}“ als Datei speichern", "Save “{}” as a file", name),
        };
        button(app, "", label, move || sharing::save_project(app, &key))
    };
    let controls = if unstored.is_empty() { vec![save_button(app)] } else { unstored.into_iter().map(save).collect() };
    banner(app, "alert", text, controls)
}

fn deleted_elsewhere(app: App, key: String, name: String) -> AnyView {
    let text = msg!(
        "Das Projekt „{}“ wurde in einem anderen Tab gelöscht. Hier ist es noch geöffnet; mit der nächsten Änderung wird es wieder gespeichert.",
        "The project “{}” was deleted in another tab. It is still open here, and the next change stores it again.",
        name
    );
    let keep = button(app, "", t!("Projekt behalten", "Keep the project"), move || {
        let kept = app.edit().restore_project(&key);
        app.report(kept);
    });
    banner(app, "alert", text, vec![keep, save_button(app)])
}

fn news(app: App, news: News) -> AnyView {
    let (text, recovered) = (news.message(), news.clone());
    let recover = move || {
        let result = app.edit().recover(&recovered);
        app.report(result);
        app.page.set(Page::Position);
    };
    let mut controls = Vec::new();
    controls.extend(news.is_recoverable().then(|| button(app, "", t!("Zurückholen", "Bring it back"), recover)));
    controls.push(close_button(app, move || app.edit().dismiss(&news)));
    banner(app, "alert", text, controls)
}

fn damaged_entry(app: App, Damaged { key, text, reason }: Damaged) -> AnyView {
    let saved = state(false);
    let download = move || saved.set(browser::download("holzfuge-unreadable", "json", &text).is_some());
    let discard = labelled_button(app, "", fixed(t!("Aus dem Browser entfernen", "Remove from the browser")))
        .enabled(move || saved.get());
    let controls = vec![
        button(app, "", t!("Herunterladen", "Download"), download),
        discard.does(move || app.edit().shelf.discard(&mut LocalStorage, &key)),
    ];
    let text = msg!(
        "Ein gespeichertes Projekt ist nicht lesbar und bleibt unverändert erhalten. {}",
        "A stored project cannot be read and is kept untouched. {}",
        reason
    );
    banner(app, "alert", text, controls)
}
