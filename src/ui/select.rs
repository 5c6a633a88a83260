//! A list to pick from.
//!
//! Browsers report a change for each arrow key or letter on a closed list. Here that is mere browsing, since a pick
//! can drop forces or add a position. It takes Enter, or a pick from the open list.

use super::app::App;
use super::browser;
use super::element::{Element, element};
use super::reactive::{Live, cached, live, state};
use super::widgets::target;
use crate::editor::Scope;
use crate::text::escape;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlSelectElement, KeyboardEvent};

pub enum Gesture {
    Browse(String),
    Pick(String),
    Cancel,
    Leave,
}

/// A list for a field of the editor.
pub fn field_select(app: App, scope: Scope, path: &str, options: Live, chosen: Live) -> Element {
    let own = state(path.to_owned());
    let browsed = live(move || own.with(|path| app.editor().draft(scope, path).map(str::to_owned)));
    let act = move |gesture| match gesture {
        Gesture::Browse(key) => app.edit().browse(scope, &own.peek(), &key),
        Gesture::Pick(key) => app.type_in(scope, &own.peek(), &key),
        Gesture::Cancel => app.edit().revert_field(scope, &own.peek()),
        Gesture::Leave => super::text_box::leave_field(app),
    };
    select(path, options, chosen, browsed, Rc::new(act))
}

/// `options` gives the markup of its options, made with [`option`]. `browsed` is shown in place of `chosen`.
pub fn select(
    name: &str,
    options: Live,
    chosen: Live,
    browsed: Live<Option<String>>,
    act: Rc<dyn Fn(Gesture)>,
) -> Element {
    let (options, browsed, mut written) = (cached(move || options()), cached(move || browsed()), String::new());
    let (shown, by_key) = (cached(move || browsed.get().unwrap_or_else(|| chosen())), state(false));
    let update = move |node: &web_sys::Element| {
        if options.with(|options| *options != written) {
            written = options.get();
            node.set_inner_html(&written);
        }
        node.unchecked_ref::<HtmlSelectElement>().set_value(&shown.get());
    };
    // A key changes a closed list at once. Where it opens the list instead, what is picked later is deliberate.
    let note_key = move || {
        by_key.set(true);
        browser::after(0, move || by_key.set(false));
    };
    let (on_key, on_change) = (act.clone(), act.clone());
    let key_down = move |event: Event| match (event.dyn_ref().map(KeyboardEvent::key).as_deref(), browsed.peek()) {
        (Some("Enter"), Some(key)) => {
            event.prevent_default();
            on_key(Gesture::Pick(key));
        }
        (Some("Escape"), Some(_)) => on_key(Gesture::Cancel),
        (Some("Enter" | "Escape"), None) => by_key.set(false),
        _ => note_key(),
    };
    let change = move |event: Event| {
        let Some(select) = target::<HtmlSelectElement>(&event) else { return };
        let gesture = if by_key.peek() && event.is_trusted() { Gesture::Browse } else { Gesture::Pick };
        on_change(gesture(select.value()));
        // A pick that was refused, or that only triggers something, must not stay in view.
        select.set_value(&shown.peek());
    };
    element("select", "")
        .attr("name", name)
        .optional("class", move || browsed.get().map(|_| "browsed".into()))
        .keep(Box::new(update))
        .on("keydown", key_down)
        .on("keypress", move |event| {
            if event.dyn_ref().map(KeyboardEvent::key).is_some_and(|key| key != "Enter") {
                note_key();
            }
        })
        .on("change", change)
        .on("blur", move |_| act(Gesture::Leave))
}

pub fn option(key: &str, label: &str) -> String {
    ["<option value=\"", &escape(key), "\">", &escape(label), "</option>"].concat()
}
