//! A box for a text or a number. What is being typed is never rewritten, since that would move the caret.

use super::widgets::flag;
use crate::editor::{Editor, Scope};
use crate::import::is_several_cells;
use crate::loads::Cell;
use crate::loads::case_form::CASES;
use crate::text::{Message, Precision, evaluate};
use crate::ui::platform::browser;
use crate::ui::state::app::{App, use_app};
use leptos::html::Input;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, InputEvent, KeyboardEvent};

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

/// The cells of a table share one list of messages.
pub fn error_id(path: &str) -> String {
    let table = ["loads", CASES].into_iter().find(|table| path.split('.').next() == Some(table));
    format!("error-{}", table.unwrap_or(path))
}

/// The cells of a column share one line of help.
pub fn help_id(path: &str) -> String {
    let column = |cell: Cell| match cell.key {
        "enabled" | "name" | "duration" | "k_mod" | "accidental" => Cell { row: 0, ..cell }.path(),
        _ => Cell { row: 0, key: "force" }.path(),
    };
    format!("help-{}", Cell::parse(path).map_or_else(|| path.into(), column))
}

/// Finishes what is being typed or browsed.
pub fn leave_field(app: App) {
    // A field also loses the focus by being removed, which can happen while the editor is in use.
    let Some(mut editor) = app.editor.try_write() else { return };
    if !editor.has_unfinished() {
        editor.untrack();
    }
    editor.leave_field();
}

/// What the editor knows of a field besides its value.
#[derive(Clone, PartialEq)]
pub struct Entry {
    /// What it shows in place of its value.
    pub draft: Option<String>,
    pub is_faulty: bool,
}

pub fn use_entry(scope: Scope, path: StoredValue<String>) -> Memo<Entry> {
    let app = use_app();
    Memo::new(move |_| {
        let path = path.read_value();
        Entry { draft: app.draft(scope, &path), is_faulty: app.fault(scope, &path).is_some() }
    })
}

/// `name` is for screen readers. `hint` stands in an empty box for a text.
#[component]
pub fn TextBox(
    scope: Scope,
    path: String,
    name: Signal<Message>,
    content: Memo<Content>,
    #[prop(optional)] hint: Option<Signal<String>>,
) -> impl IntoView {
    let app = use_app();
    let (node, own) = (NodeRef::<Input>::new(), StoredValue::new(path.clone()));
    let (typing, key_is_down) = (RwSignal::new(false), StoredValue::new(false));
    let entry = use_entry(scope, own);
    Effect::new(move || {
        let Some(input) = node.get() else { return };
        let (typed, content) = (input.value(), content.get());
        let text = match (entry.get().draft, content.number) {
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
    });
    let input = move |event: Event| {
        // A box that is being removed may still get the end of a composition.
        let Some(path) = own.try_get_value() else { return };
        let text = event_target_value(&event);
        let details = event.dyn_ref::<InputEvent>().filter(|it| !it.input_type().is_empty());
        let is_pasted = details.is_some_and(|it| it.input_type().starts_with("insertFrom"));
        // A text that comes in one piece, from the clipboard or from a program, is not half-typed.
        let is_whole = details.is_none_or(|it| {
            (is_pasted || !key_is_down.get_value() && !it.is_composing())
                && it.data().is_some_and(|data| data.trim() == text.trim())
        });
        typing.set(true);
        let (mut editor, take) = (app.editor.write(), if is_pasted { Editor::paste_in } else { Editor::key_in });
        take(&mut editor, scope, &path, &text);
        if is_whole {
            editor.finish_number();
        }
    };
    let key_down = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "Enter" if !event.is_composing() => {
                leave_field(app);
                // A refused text keeps the focus, so that it can be mended.
                if !entry.get_untracked().is_faulty {
                    browser::focus_field_after(&own.get_value());
                }
            }
            "Escape" => app.editor.write().revert_field(scope, &own.read_value()),
            _ => return key_is_down.set_value(true),
        }
        typing.set(false);
    };
    // A browser would join the cells to one number. The table of combinations takes them as an import.
    let paste = move |event: ClipboardEvent| {
        let text = event.clipboard_data().and_then(|it| it.get_data("text/plain").ok()).unwrap_or_default();
        if content.read().number.is_some() && Cell::parse(&own.read_value()).is_none() && is_several_cells(&text) {
            event.prevent_default();
            app.refuse(msg!(
                "{}: In dieses Feld passt nur eine Zahl, die Zwischenablage enthält mehrere Zellen.",
                "{}: this field takes one number, and the clipboard holds several cells.",
                name.get()
            ));
        }
    };
    let blur = move |_| {
        typing.try_set(false);
        key_is_down.set_value(false);
        app.focus.set(String::new());
        leave_field(app);
    };
    let Content { number, signed, .. } = content.get_untracked();
    let (error, help) = (error_id(&path), help_id(&path));
    view! {
        <input
            node_ref=node
            type="text"
            name=path
            class:number=number.is_some()
            autocomplete="off"
            spellcheck="false"
            inputmode=if number.is_some() && !signed { "decimal" } else { "text" }
            placeholder=move || content.with(|it| it.number.map(|_| it.text.clone())).or_else(|| hint.get())
            aria-label=move || app.plain(name.get())
            aria-invalid=move || flag(entry.read().is_faulty)
            aria-describedby=move || if entry.read().is_faulty { error.clone() } else { help.clone() }
            on:input=input
            on:paste=paste
            on:keydown=key_down
            on:keyup=move |_| key_is_down.set_value(false)
            on:focus=move |_| app.focus.set(own.get_value())
            on:blur=blur
        />
    }
}
