//! A row that is too wide wraps. Its cells then bear their own headings, and the table's head only serves as a measure.

use crate::text::Message;
use crate::ui::controls::widgets::Words;
use leptos::html::Tr;
use leptos::prelude::*;
use leptos_use_element_size::use_element_size;

/// In pixels: more than a row of one line takes, with or without headings.
const ONE_LINE: f64 = 60.0;

#[derive(Clone, Copy)]
pub struct Head {
    pub row: NodeRef<Tr>,
    /// The head wraps as each row does, and so has a row's height.
    pub height: Signal<f64>,
    pub is_wrapped: Memo<bool>,
}

impl Head {
    pub fn new() -> Self {
        let row = NodeRef::new();
        let height = use_element_size(row).height;
        Self { row, height, is_wrapped: Memo::new(move |_| height.get() > ONE_LINE) }
    }
}

/// A screen reader has the field's own name.
#[component]
pub fn OwnHeading(head: Head, #[prop(into)] title: Signal<Message>) -> impl IntoView {
    view! {
        <Show when=move || head.is_wrapped.get()>
            <span class="own-heading" aria-hidden="true"><Words text=title /></span>
        </Show>
    }
}
