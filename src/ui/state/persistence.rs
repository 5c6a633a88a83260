//! Keeps local storage in step with the editor, off the typing path.

use super::app::{App, PLACE, Page};
use crate::editor::Shelf;
use crate::ui::platform::browser::{self, LocalStorage};
use crate::ui::platform::rescue;
use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use leptos_use_fn_debounce_throttle::{DebounceOptions, use_debounce_fn_with_options};

/// Work without a pause is written this often all the same, in ms.
const LONGEST_WAIT: f64 = 3000.0;

/// Writing waits for a pause in typing, in ms. A large project takes a frame or more to write, so it waits longer.
fn pause(combinations: usize) -> f64 {
    if combinations < 500 { 40.0 } else { 600.0 }
}

pub fn attach(app: App) {
    save_in_pauses(app);
    keep_place(app);
    ask_to_persist(app);
    // "holzfuge-halt" comes from guard.js.
    for event in ["pageshow", "blur", "focus", "holzfuge-halt"] {
        window_event_listener_untyped(event, move |_| save(app));
    }
    for event in ["pagehide", "visibilitychange"] {
        window_event_listener_untyped(event, move |_| save_on_leaving(app));
    }
    window_event_listener(ev::beforeunload, move |event| {
        save_on_leaving(app);
        if app.editor.read().shelf.has_unsaved() {
            event.prevent_default();
        }
    });
    window_event_listener(ev::storage, move |event| {
        // There is no key when the storage is cleared.
        if event.key().is_none_or(|key| Shelf::follows(&key)) {
            save(app);
        }
    });
}

/// No field loses the focus when the page is reloaded or closed.
fn save_on_leaving(app: App) {
    if app.editor.read().has_unfinished() {
        app.editor.write().interrupt_typing();
    }
    save(app);
}

fn save_in_pauses(app: App) {
    let pause = Signal::derive(move || {
        let editor = app.editor.read();
        pause(editor.project().positions.iter().filter_map(|it| Some(it.joint.loads()?.rows())).sum())
    });
    let options = DebounceOptions::default().max_wait(Some(LONGEST_WAIT));
    let save_soon = use_debounce_fn_with_options(move || save(app), pause, options);
    Effect::new(move || {
        let has_unsaved = app.editor.read().shelf.has_unsaved();
        // A reload takes the address as it is at that moment, so an edited link cannot wait.
        if has_unsaved && !app.linked.read_value().is_empty() && app.trouble.read_untracked().is_none() {
            save(app);
        }
        save_soon();
    });
}

/// Each tab returns to its own place after a reload. A new tab starts at that of the tab used last.
fn keep_place(app: App) {
    window_event_listener(ev::focus, move |_| {
        browser::recall_own(PLACE).into_iter().for_each(|place| browser::remember(PLACE, &place));
    });
    // With no position open the overview shows, and must stay when a position is added or comes back.
    Effect::new(move || {
        if app.positions() > 0 && app.editor.read().position().is_none() && app.page.get() == Page::Position {
            app.page.set(Page::Overview);
        }
    });
}

/// Firefox puts the question to the user, so it waits until there is something to keep.
fn ask_to_persist(app: App) {
    let ask = move |request| {
        spawn_local(async move {
            if browser::persistent_storage(request).await {
                app.persistent.set(true);
            }
        });
    };
    ask(false);
    Effect::new(move |has_asked: Option<bool>| {
        has_asked == Some(true) || app.editor.read().shelf.has_own_work().then(|| ask(true)).is_some()
    });
}

pub fn save(app: App) {
    let Some(mut editor) = app.editor.try_write_untracked() else { return };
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
        let linked = std::mem::take(&mut *app.linked.write_value());
        if !linked.is_empty() && linked == browser::fragment() {
            browser::drop_fragment();
        }
    }
    if synced.changed {
        app.editor.notify();
    }
    app.trouble.set(synced.trouble);
    app.exchanged.notify();
}
