//! Saves the workshop sheet of the open position.

use crate::form::Choice;
use crate::report::{DrawingFormat, workshop_file};
use crate::ui::controls::widgets::Words;
use crate::ui::platform::browser;
use crate::ui::state::answers::use_shown;
use crate::ui::state::app::use_app;
use leptos::prelude::*;

#[component]
pub fn WorkshopButtons() -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let has_sheet = app.editor.read_untracked().position().is_some_and(|it| it.joint.kind().has_workshop());
    let save = move |format: DrawingFormat| {
        let project = app.editor.read().project().without_positions();
        let lang = project.report.lang(app.lang.get());
        let Some(position) = app.position(shown.index) else { return };
        shown.valid(|verdict| match workshop_file(&project, &position, verdict, format, lang) {
            Ok(sheet) => _ = browser::download(&position.name, format.key(), &sheet),
            Err(reason) => app.refuse(reason),
        });
    };
    let button = move |&format: &DrawingFormat| {
        view! {
            <button disabled=move || shown.calculated.read().is_none() on:click=move |_| save(format)>
                <Words text=msg!("Werkstattblatt als {}", "Workshop sheet as {}", format.label()) />
            </button>
        }
    };
    view! { <Show when=move || has_sheet>{DrawingFormat::ALL.iter().map(button).collect_view()}</Show> }
}
