//! A box for a text or a number. What is being typed is never rewritten, since that would move the caret.

use super::app::App;
use super::element::{Element, element};
use super::reactive::{Live, cached, state};
use super::widgets::{flag, target};
use super::{browser, persistence};
use crate::editor::{Editor, Scope};
use crate::text::{Message, Precision, evaluate};
use leptos::prelude::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement, InputEvent, KeyboardEvent};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Content {
    /// For a number, what stands in the box while it is empty.
    pub text: String,
    pub number: Option<(Option<f64>, Precision)>,
    /// A phone's decimal keypad has no minus.
    pub signed: bool,
}

impl Content {
    pub fn text(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}

/// The cells of the load table share one list of messages.
pub fn error_id(path: &str) -> String {
    ["error-", if path.starts_with("loads.") { "loads" } else { path }].concat()
}

/// Finishes what is being typed or browsed.
pub fn leave_field(app: App) {
    // A field also loses the focus by being removed, which can happen while the editor is in use.
    let Some(mut editor) = app.edit_unseen() else { return };
    let shows = editor.has_unfinished();
    editor.leave_field();
    drop(editor);
    if shows {
        drop(app.edit());
    }
}

/// No field loses the focus when the page is reloaded or closed.
pub fn finish_on_leaving_the_page(app: App) {
    let finish = move |event: Event| {
        if app.editor().has_unfinished() {
            app.edit().interrupt_typing();
            persistence::save(app);
            // Makes the browser warn before the page goes, as for any other edit that could not be stored.
            if app.editor().shelf.has_unsaved() {
                event.prevent_default();
            }
        }
    };
    browser::listen(&window(), "beforeunload", finish);
    browser::listen(&window(), "pagehide", finish);
    browser::listen(&document(), "visibilitychange", finish);
}

pub fn text_box(app: App, scope: Scope, path: &str, content: Live<Content>) -> Element {
    let (own, content) = (state(path.to_owned()), cached(move || content()));
    let (typing, key_is_down) = (state(false), state(false));
    let draft = cached(move || own.with(|path| app.editor().draft(scope, path).map(str::to_owned)));
    let faulty = cached(move || own.with(|path| app.editor().fault(scope, path).is_some()));
    let show = move |node: &web_sys::Element| {
        let input: &HtmlInputElement = node.unchecked_ref();
        let (typed, content) = (input.value(), content.get());
        let text = match (draft.get(), content.number) {
            (Some(refused), _) => refused,
            (None, None) => content.text,
            (None, Some((value, _))) if typing.get() && value.is_some() && evaluate(&typed, &[]) == value => return,
            (None, Some((value, precision))) => {
                value.map(|it| app.plain(Message::number(it, precision)).replace('−', "-")).unwrap_or_default()
            }
        };
        if text != typed {
            input.set_value(&text);
        }
    };
    let set_focus = move |on: bool| {
        typing.set(false);
        key_is_down.set(false);
        app.focus.set(if on { own.peek() } else { String::new() });
        if !on {
            leave_field(app);
        }
    };
    let input = move |event: Event| {
        let text = target::<HtmlInputElement>(&event).map(|it| it.value()).unwrap_or_default();
        let details = event.dyn_ref::<InputEvent>().filter(|it| !it.input_type().is_empty());
        let is_pasted = details.is_some_and(|it| it.input_type().starts_with("insertFrom"));
        // A text that comes in one piece, from the clipboard or from a program, is not half-typed.
        let is_whole = details.is_none_or(|it| {
            (is_pasted || !key_is_down.peek() && !it.is_composing())
                && it.data().is_some_and(|data| data.trim() == text.trim())
        });
        typing.set(true);
        let (mut editor, take) = (app.edit(), if is_pasted { Editor::paste_in } else { Editor::key_in });
        take(&mut editor, scope, &own.peek(), &text);
        if is_whole {
            editor.finish_number();
        }
    };
    let key_down = move |event: Event| {
        match event.dyn_ref().map(KeyboardEvent::key).as_deref() {
            Some("Enter") => leave_field(app),
            Some("Escape") => app.edit().revert_field(scope, &own.peek()),
            _ => return key_is_down.set(true),
        }
        typing.set(false);
    };
    let Content { number, signed, .. } = content.peek();
    element("input", if number.is_some() { "number" } else { "" })
        .attr("type", "text")
        .attr("name", path)
        .attr("autocomplete", "off")
        .attr("spellcheck", "false")
        .attr("inputmode", if number.is_some() && !signed { "decimal" } else { "text" })
        .optional("placeholder", move || content.with(|it| it.number.map(|_| it.text.clone())))
        .live("aria-invalid", move || flag(faulty.get()).into())
        .optional("aria-describedby", move || faulty.get().then(|| error_id(&own.peek())))
        .keep(Box::new(show))
        .on("input", input)
        .on("keydown", key_down)
        .on("keyup", move |_| key_is_down.set(false))
        .on("focus", move |_| set_focus(true))
        .on("blur", move |_| set_focus(false))
}
