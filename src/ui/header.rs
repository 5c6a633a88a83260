//! The bar at the top: undo, files, link, print, language.

use super::app::App;
use super::element::element;
use super::widgets::{button, file_button, fixed, group, saying, sign};
use super::{browser, remark, sharing, text_box};
use crate::editor::Editor;
use crate::text::Lang;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

pub fn header(app: App) -> AnyView {
    let step = |face, name, possible: fn(&Editor) -> bool, take: fn(&mut Editor)| {
        sign(app, "sign", face, fixed(name))
            .enabled(move || possible(&app.editor()))
            .does(move || take(&mut app.edit()))
    };
    let history = vec![
        step("↶", t!("Rückgängig", "Undo"), Editor::can_undo, Editor::undo),
        step("↷", t!("Wiederholen", "Redo"), Editor::can_redo, Editor::redo),
    ];
    let files = vec![
        file_button(app, "project_file", t!("Öffnen", "Open"), ".json,application/json", sharing::open_file),
        button(app, "", t!("Speichern", "Save"), move || save_file(app)),
        button(app, "", t!("Link kopieren", "Copy link"), move || {
            text_box::leave_field(app);
            sharing::copy_link(app, app.covers_project());
        }),
        button(app, "primary", t!("Drucken", "Print"), || _ = window().print()),
    ];
    let language = |lang, face, name| {
        sign(app, "sign", face, fixed(name)).chosen(move || app.lang.get() == lang).does(move || app.set_lang(lang))
    };
    let languages = vec![language(Lang::De, "DE", t!("Deutsch (DE)")), language(Lang::En, "EN", t!("English (EN)"))];
    let brand = saying(app, "span", "brand", fixed(t!("Holzfuge"))).view();
    element("header", "")
        .children(vec![
            brand,
            group("row", history),
            group("row files", files),
            group("row", languages),
            remark::remark(app),
        ])
        .view()
}

/// A shortcut leaves the caret in its field, and so does a tap on some phones.
fn save_file(app: App) {
    text_box::leave_field(app);
    sharing::save_file(app);
}

pub fn attach_shortcuts(app: App) {
    text_box::finish_on_leaving_the_page(app);
    browser::listen(&window(), "keydown", move |event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(|it| it.ctrl_key() || it.meta_key()) else { return };
        match (event.key().as_str(), event.shift_key()) {
            ("z" | "Z", false) => app.edit().undo(),
            ("z" | "Z", true) | ("y" | "Y", _) => app.edit().redo(),
            ("s" | "S", false) => save_file(app),
            _ => return,
        }
        event.prevent_default();
    });
}
