//! What an edit did beyond its own field. It floats, so that no button moves away under a click that ends an edit.

use crate::ui::controls::widgets::{Close, Words};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

#[component]
pub fn Remark() -> impl IntoView {
    let app = use_app();
    let remark = Memo::new(move |_| app.editor.read().remark().cloned());
    view! {
        <Show when=move || remark.read().is_some()>
            <div class="notice remark" role="alert">
                <p><Words text=move || remark.get().map(|it| it.text).unwrap_or_default() /></p>
                <Show when=move || remark.get().is_some_and(|it| it.can_undo)>
                    <button on:click=move |_| app.editor.write().take_back()>
                        <Words text=t!("Änderung zurücknehmen", "Take it back") />
                    </button>
                </Show>
                <Close on:click=move |_| app.editor.write().dismiss_remark() />
            </div>
        </Show>
    }
}
