//! Small components that all others use.

use crate::report::Html;
use crate::text::{Message, Text};
use crate::ui::state::app::use_app;
use leptos::prelude::*;
use web_sys::{File, HtmlInputElement};

impl From<Text> for Signal<Message> {
    fn from(text: Text) -> Self {
        Signal::stored(text.into())
    }
}

/// A text in the page's language. [`Message::html`] escapes whatever a user has written.
#[component]
pub fn Words(#[prop(into)] text: Signal<Message>) -> impl IntoView {
    let app = use_app();
    view! { <span inner_html=move || text.read().html(app.locale.get())></span> }
}

#[component]
pub fn Hint(#[prop(into)] text: Signal<Message>) -> impl IntoView {
    view! { <p class="hint"><Words text /></p> }
}

/// A piece written as in the report. [`Html`] escapes every text.
#[component]
pub fn Document(
    #[prop(optional)] class: &'static str,
    write: impl Fn(&mut Html) + Send + Sync + 'static,
) -> impl IntoView {
    let app = use_app();
    let html = Signal::derive(move || Html::of(app.locale.get(), &write));
    view! { <div class=class inner_html=html></div> }
}

#[component]
pub fn Main(class: &'static str, title: Text, children: Children) -> impl IntoView {
    view! {
        <main class=class>
            <h1 tabindex="-1"><Words text=title /></h1>
            {children()}
        </main>
    }
}

/// A button whose face is a mere sign; `name` is for screen readers and the tooltip.
#[component]
pub fn Sign(
    #[prop(default = "sign")] class: &'static str,
    face: &'static str,
    #[prop(into)] name: Signal<Message>,
) -> impl IntoView {
    let app = use_app();
    let name = Signal::derive(move || app.plain(name.get()));
    view! { <button class=class aria-label=name title=name>{face}</button> }
}

#[component]
pub fn Close() -> impl IntoView {
    view! { <Sign face="×" name=t!("Schließen", "Close") /> }
}

#[component]
pub fn FileButton(
    name: &'static str,
    label: Text,
    accept: &'static str,
    #[prop(optional)] multiple: bool,
    #[prop(into)] on_pick: UnsyncCallback<Vec<File>>,
) -> impl IntoView {
    let change = move |event| {
        let input: HtmlInputElement = event_target(&event);
        let files = crate::ui::platform::browser::files(input.files());
        // The same file may be picked again.
        input.set_value("");
        if !files.is_empty() {
            on_pick.run(files);
        }
    };
    view! {
        <label class="button">
            <Words text=label />
            <input class="unseen" type="file" name=name accept=accept multiple=multiple on:change=change />
        </label>
    }
}

/// As an ARIA attribute or a form takes it.
pub fn flag(on: bool) -> &'static str {
    if on { "true" } else { "false" }
}

#[component]
pub fn Banner(#[prop(default = "alert")] role: &'static str, text: Message, children: Children) -> impl IntoView {
    view! { <div class="notice" role=role><p><Words text /></p>{children()}</div> }
}
