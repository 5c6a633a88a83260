//! Small views that all components use.

use super::app::App;
use super::browser;
use super::element::{Element, element};
use super::reactive::{Live, cached, live};
use crate::report::Html;
use crate::text::{Message, Text};
use leptos::either::Either;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

pub fn nothing() -> AnyView {
    ().into_any()
}

/// An element that holds a text in the page's language.
pub fn saying(app: App, tag: &'static str, class: &'static str, message: Live<Message>) -> Element {
    element(tag, class).html(move || message().html(app.locale.get()))
}

pub fn fixed(message: impl Into<Message>) -> Live<Message> {
    fn constant(message: Message) -> Live<Message> {
        live(move || message.clone())
    }
    constant(message.into())
}

pub fn words(app: App, message: impl Into<Message>) -> AnyView {
    saying(app, "span", "", fixed(message)).view()
}

pub fn heading(app: App, text: Text) -> AnyView {
    saying(app, "h2", "", fixed(text)).view()
}

pub fn hint(app: App, message: Live<Message>) -> AnyView {
    saying(app, "p", "hint", message).view()
}

pub fn document_part(app: App, class: &'static str, write: impl Fn(&mut Html) + 'static) -> AnyView {
    element("div", class).html(move || Html::of(app.locale.get(), &write)).view()
}

pub fn group(class: &'static str, children: Vec<AnyView>) -> AnyView {
    element("div", class).children(children).view()
}

pub fn main(app: App, class: &'static str, title: Text, children: Vec<AnyView>) -> AnyView {
    element("main", class)
        .child(saying(app, "h1", "", fixed(title)).attr("tabindex", "-1").view())
        .children(children)
        .view()
}

pub fn button(app: App, class: &'static str, label: impl Into<Message>, action: impl Fn() + 'static) -> AnyView {
    labelled_button(app, class, fixed(label)).does(action)
}

pub fn labelled_button(app: App, class: &'static str, label: Live<Message>) -> Element {
    saying(app, "button", class, label).attr("type", "button")
}

/// A button whose face is a mere sign; `name` is for screen readers and the tooltip.
pub fn sign(app: App, class: &'static str, sign: &str, name: Live<Message>) -> Element {
    labelled_button(app, class, fixed(sign)).named(app, name.clone()).live("title", move || app.plain(name()))
}

impl Element {
    pub fn named(self, app: App, name: Live<Message>) -> Self {
        self.live("aria-label", move || app.plain(name()))
    }

    pub fn enabled(self, enabled: impl Fn() -> bool + 'static) -> Self {
        self.optional("disabled", move || (!enabled()).then(String::new))
    }

    /// For a button among several, of which one is chosen.
    pub fn chosen(self, chosen: impl Fn() -> bool + 'static) -> Self {
        self.live("aria-pressed", move || flag(chosen()).into())
    }

    pub fn does(self, action: impl Fn() + 'static) -> AnyView {
        self.on("click", move |_| action()).view()
    }
}

/// As an attribute or a form takes it.
pub fn flag(on: bool) -> &'static str {
    if on { "true" } else { "false" }
}

/// Draws `view` anew whenever `state` gives another value.
pub fn whenever<T: Clone + Default + PartialEq + Send + Sync + 'static>(
    state: impl Fn() -> T + Send + Sync + 'static,
    view: impl Fn(T) -> AnyView + Send + 'static,
) -> AnyView {
    let state = cached(state);
    redrawn(Box::new(move || state.with(|_| ())), Box::new(move || view(state.peek())))
}

fn redrawn(follow: Box<dyn Fn() + Send>, view: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
    // As the other variant each time, or Leptos would reuse the old elements for the new view.
    let mut left = false;
    (move || {
        follow();
        left = !left;
        let view = untrack(&view);
        if left { Either::Left(view) } else { Either::Right(view) }
    })
    .into_any()
}

pub type Key = (usize, String);

/// One view for each key, kept for as long as its key is listed.
pub fn keyed(keys: Live<Vec<Key>>, view: impl Fn(Key) -> AnyView + Send + Sync + 'static) -> AnyView {
    fn erased(keys: Live<Vec<Key>>, view: std::sync::Arc<dyn Fn(Key) -> AnyView + Send + Sync>) -> AnyView {
        let keys = cached(move || keys());
        view! { <For each=move || keys.get() key=Clone::clone children=move |key| untrack(|| view(key)) /> }.into_any()
    }
    erased(keys, std::sync::Arc::new(view))
}

/// One view for each index in a range.
pub fn indexed(
    range: Live<std::ops::Range<usize>>,
    view: impl Fn(usize) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    keyed(live(move || range().map(|index| (index, String::new())).collect()), move |key| view(key.0))
}

pub fn target<T: JsCast>(event: &Event) -> Option<T> {
    Some(event.current_target()?.unchecked_into())
}

pub fn checkbox(name: &str, checked: Live<bool>, set: Box<dyn Fn(&str)>) -> Element {
    let show = move |node: &web_sys::Element| node.unchecked_ref::<HtmlInputElement>().set_checked(checked());
    let input = element("input", "").attr("type", "checkbox").attr("name", name).keep(Box::new(show));
    input.on("change", move |event| set(flag(target::<HtmlInputElement>(&event).is_some_and(|it| it.checked()))))
}

pub type Open = fn(App, Result<Vec<u8>, Message>);

pub fn file_button(app: App, name: &str, label: Text, accept: &str, open: Open) -> AnyView {
    let input = element("input", "unseen").attr("type", "file").attr("name", name).attr("accept", accept).on(
        "change",
        move |event| {
            let Some(input) = target::<HtmlInputElement>(&event) else { return };
            if let Some(file) = input.files().and_then(|files| files.get(0)) {
                browser::read_file(file, Box::new(move |bytes| open(app, bytes)));
            }
            // The same file may be picked again.
            input.set_value("");
        },
    );
    element("label", "button").child(words(app, label)).child(input.view()).view()
}
