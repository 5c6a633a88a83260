//! The way from a dowel-type joint to a connection.

use crate::joints::Kind;
use crate::ui::controls::widgets::{Hint, Words};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

#[component]
pub fn Conversion(index: usize) -> impl IntoView {
    let app = use_app();
    let hint = t!(
        "Hier werden nur die Stifte nachgewiesen. Ein Anschluss weist auch Hölzer und Bleche nach.",
        "This checks the fasteners alone. A connection also checks the timbers and plates."
    );
    view! {
        <Show when=move || app.position(index).is_some_and(|it| it.joint.kind() == Kind::Dowel)>
            <div class="card row conversion">
                <Hint text=hint />
                <button name="convert" on:click=move |_| app.editor.write().convert_position()>
                    <Words text=t!("In Anschluss umwandeln", "Turn into a connection") />
                </button>
            </div>
        </Show>
    }
}
