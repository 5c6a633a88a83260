//! A list to pick from.
//!
//! Browsers report a change for each arrow key or letter on a closed list. Here that is mere browsing, since a pick
//! can drop forces or add a position. It takes Enter, Tab, or a pick from the open list.

use super::text_box::{error_id, help_id, leave_field, use_entry};
use crate::editor::Scope;
use crate::form::Item;
use crate::text::Message;
use crate::ui::platform::browser;
use crate::ui::state::app::use_app;
use leptos::either::Either;
use leptos::prelude::*;
use std::time::Duration;
use web_sys::{Event, HtmlSelectElement, KeyboardEvent};

pub enum Gesture {
    Browse(String),
    Pick(String),
    Cancel,
    Leave,
}

/// The chosen key, and all that is on offer.
pub type Choice = (String, Vec<Item>);

/// A list for a field of the editor.
#[component]
pub fn FieldSelect(
    scope: Scope,
    path: String,
    name: Signal<Message>,
    choice: Memo<Choice>,
    #[prop(optional)] is_menu: bool,
) -> impl IntoView {
    let app = use_app();
    let (error, help, own) = (error_id(&path), help_id(&path), StoredValue::new(path.clone()));
    let entry = use_entry(scope, own);
    let browsed = move || entry.get().draft;
    let on_gesture = move |gesture| match gesture {
        Gesture::Browse(key) => app.editor.write().browse(scope, &own.read_value(), &key),
        Gesture::Pick(key) => app.type_in(scope, &own.read_value(), &key),
        Gesture::Cancel => app.editor.write().revert_field(scope, &own.read_value()),
        Gesture::Leave => leave_field(app),
    };
    let described = move || if entry.read().is_faulty { error.clone() } else { help.clone() };
    view! { <Select path name choice browsed is_menu on_gesture attr:aria-describedby=described /> }
}

/// `browsed` is shown in place of the chosen key. `name` is for screen readers.
#[component]
pub fn Select(
    #[prop(into)] path: String,
    #[prop(into)] name: Signal<Message>,
    choice: Memo<Choice>,
    #[prop(into)] browsed: Signal<Option<String>>,
    /// It does something, and holds no value. The Tab key only leaves it.
    is_menu: bool,
    on_gesture: impl Fn(Gesture) + Copy + 'static,
) -> impl IntoView {
    let app = use_app();
    let own = StoredValue::new(path.clone());
    let shown = Memo::new(move |_| browsed.get().unwrap_or_else(|| choice.read().0.clone()));
    // A key changes a closed list at once. Where it opens the list instead, what is picked later is deliberate.
    let by_key = StoredValue::new(false);
    let note_key = move || {
        by_key.set_value(true);
        set_timeout(move || by_key.set_value(false), Duration::ZERO);
    };
    let key_down = move |event: KeyboardEvent| match (event.key().as_str(), browsed.get()) {
        ("Enter", Some(key)) => {
            event.prevent_default();
            on_gesture(Gesture::Pick(key));
            if !is_menu {
                // A pick may change the fields that follow.
                let name = own.get_value();
                set_timeout(move || _ = browser::focus_field_after(&name), Duration::ZERO);
            }
        }
        ("Tab", Some(key)) if !is_menu => on_gesture(Gesture::Pick(key)),
        ("Enter", None) if !is_menu && !is_open(&event) => {
            event.prevent_default();
            browser::focus_field_after(&own.get_value());
        }
        ("Escape", Some(_)) => on_gesture(Gesture::Cancel),
        ("Enter" | "Escape", None) => by_key.set_value(false),
        _ => note_key(),
    };
    let change = move |event: Event| {
        let select: HtmlSelectElement = event_target(&event);
        let gesture = if by_key.get_value() && event.is_trusted() { Gesture::Browse } else { Gesture::Pick };
        on_gesture(gesture(select.value()));
        // A pick that was refused, or that only triggers something, must not stay in view.
        select.set_value(&shown.get());
    };
    let options = move || {
        let ((key, mut items), shown) = (choice.get(), shown.get());
        // A key from a file that is not on offer stays in view, beside its message.
        if items.iter().all(|item| item.key != key) {
            items.insert(0, Item::new(key.clone(), key));
        }
        let option = |item: &Item| {
            let label = app.plain(item.label.clone());
            view! { <option value=item.key.to_string() prop:selected=item.key == shown>{label}</option> }
        };
        let run = |run: &[Item]| match (run[0].group, run.iter().map(option).collect_view()) {
            (Some(group), options) => Either::Left(view! { <optgroup label=app.plain(group)>{options}</optgroup> }),
            (None, options) => Either::Right(options),
        };
        items.chunk_by(|a, b| a.group == b.group).map(run).collect_view()
    };
    view! {
        <select
            name=path
            class:browsed=move || browsed.read().is_some()
            aria-label=move || app.plain(name.get())
            on:keydown=key_down
            on:keypress=move |event| if event.key() != "Enter" { note_key() }
            on:change=change
            on:blur=move |_| on_gesture(Gesture::Leave)
        >
            {options}
        </select>
    }
}

/// In an open list, Enter picks. A browser that cannot tell keeps its own use of that key.
fn is_open(event: &Event) -> bool {
    event_target::<HtmlSelectElement>(event).matches(":open").unwrap_or(true)
}
