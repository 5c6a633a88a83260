//! Keeps local storage in step with the editor, off the typing path.

use super::app::{App, PLACE, Page};
use super::browser::{self, LocalStorage};
use super::reactive::effect;
use super::rescue;
use crate::editor::Shelf;
use leptos::prelude::*;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;

/// Work without a pause is written this often all the same, in ms.
const LONGEST_WAIT: i32 = 3000;

/// Writing waits for a pause in typing, in ms. A large project takes a frame or more to write, so it waits longer.
fn pause(combinations: usize) -> i32 {
    if combinations < 500 { 40 } else { 600 }
}

pub fn attach(app: App) {
    save_in_pauses(app);
    keep_place(app);
    ask_to_persist(app);
    // "holzfuge-halt" comes from guard.js.
    for event in ["pagehide", "pageshow", "blur", "focus", "holzfuge-halt"] {
        browser::listen(&window(), event, move |_| save(app));
    }
    browser::listen(&window(), "storage", move |event| {
        // There is no key when the storage is cleared.
        if event.dyn_ref().and_then(StorageEvent::key).is_none_or(|key| Shelf::follows(&key)) {
            save(app);
        }
    });
    browser::listen(&document(), "visibilitychange", move |_| save(app));
    browser::listen(&window(), "beforeunload", move |event| {
        save(app);
        if app.editor().shelf.has_unsaved() {
            event.prevent_default();
        }
    });
}

fn save_in_pauses(app: App) {
    let (mut waiting, deadline) = (None, Rc::new(Cell::new(None)));
    let call_off = |timer: Option<i32>| timer.into_iter().for_each(|it| window().clear_timeout_with_handle(it));
    effect(move || {
        call_off(waiting);
        // A reload takes the address as it is at that moment, so an edited link cannot wait.
        if !app.linked.peek().is_empty() && app.editor().shelf.has_unsaved() && app.trouble.peek().is_none() {
            save(app);
        }
        let rows = app.editor().project().positions.iter().filter_map(|it| Some(it.joint.loads()?.rows())).sum();
        let pending = deadline.clone();
        let write = move || {
            call_off(pending.take());
            save(app);
        };
        waiting = browser::after(pause(rows), write.clone());
        deadline.set(deadline.get().or_else(|| browser::after(LONGEST_WAIT, write)));
    });
}

/// Each tab returns to its own place after a reload. A new tab starts at that of the tab used last.
fn keep_place(app: App) {
    browser::listen(&window(), "focus", move |_| {
        browser::recall_own(PLACE).into_iter().for_each(|place| browser::remember(PLACE, &place));
    });
    // With no position open the overview shows, and must stay when a position is added or comes back.
    effect(move || {
        if app.positions() > 0 && app.editor().position().is_none() && app.page.get() == Page::Position {
            app.page.set(Page::Overview);
        }
    });
}

/// Firefox puts the question to the user, so it waits until there is something to keep.
fn ask_to_persist(app: App) {
    browser::persistent_storage(false, move |granted| app.persistent.set(granted || app.persistent.peek()));
    let mut has_asked = false;
    effect(move || {
        if !has_asked && app.editor().shelf.has_own_work() {
            has_asked = true;
            browser::persistent_storage(true, move |granted| app.persistent.set(granted));
        }
    });
}

pub fn save(app: App) {
    let Some(mut editor) = app.edit_unseen() else { return };
    let synced = editor.sync(&mut LocalStorage);
    let (is_stored, place, remembered) =
        (editor.shelf.is_stored(editor.key()), editor.bookmark(), browser::recall_own(PLACE));
    let is_gone = |place: &String| editor.shelf.get(place.split(' ').next().unwrap_or_default()).is_none();
    if is_stored && remembered.as_ref() != Some(&place) {
        browser::remember(PLACE, &place);
    } else if remembered.as_ref().is_some_and(is_gone) {
        browser::forget(PLACE);
    }
    rescue::hand_over(&editor);
    drop(editor);
    if is_stored {
        // From now on a reload must find the stored project, not the link that it came from.
        let linked = app.linked.peek();
        app.linked.set(String::new());
        if !linked.is_empty() && linked == browser::fragment() {
            browser::drop_fragment();
        }
    }
    if synced.changed {
        drop(app.edit());
    }
    app.trouble.set(synced.trouble);
    app.exchanges.set(app.exchanges.peek().wrapping_add(1));
}
