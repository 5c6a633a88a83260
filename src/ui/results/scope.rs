//! Under the verdict: a field for each open entry, and what no position covers.

use crate::editor::Scope;
use crate::project::{ELSEWHERE, Statements, TEMPLATE_FORCES};
use crate::text::Lang;
use crate::ui::controls::text_box::{Content, TextBox, error_id, help_id};
use crate::ui::controls::widgets::Words;
use crate::ui::state::answers::use_shown;
use crate::ui::state::app::use_app;
use crate::verdict::{Entry, Reach, State};
use leptos::either::Either;
use leptos::prelude::*;

#[component]
pub fn OpenEntries() -> impl IntoView {
    let shown = use_shown();
    // The fields stay while there is no verdict, or each key would take the focus away. They show no state.
    let reach = Memo::new(move |last: Option<&Reach>| {
        shown.valid(|verdict| verdict.reach.clone()).or_else(|| last.cloned()).unwrap_or_default()
    });
    let entries = move || {
        let is_listed = |entry: &Entry| matches!(entry.state, State::Open(_) | State::Elsewhere(_));
        reach.get().scope.into_iter().filter(is_listed).collect::<Vec<_>>()
    };
    view! {
        <div class="open-entries">
            <For each=entries key=move |entry| (entry.id.clone(), entry.name().plain(Lang::En)) let:entry>
                {match entry.id == TEMPLATE_FORCES {
                    true => Either::Left(view! { <Confirmation entry /> }),
                    false => Either::Right(view! { <Elsewhere entry /> }),
                }}
            </For>
            <p class="limits"><Words text=move || reach.read().limits().unwrap_or_default() /></p>
        </div>
    }
}

#[component]
fn Confirmation(entry: Entry) -> impl IntoView {
    let (app, scope) = (use_app(), Scope::Position(use_shown().index));
    view! {
        <div class="open-entry">
            <span class="title"><Words text=entry.name() /></span>
            <button name=TEMPLATE_FORCES on:click=move |_| app.type_in(scope, TEMPLATE_FORCES, "")>
                <Words text=t!("Diese Kräfte bestätigen", "Confirm these forces") />
            </button>
        </div>
    }
}

#[component]
fn Elsewhere(entry: Entry) -> impl IntoView {
    let (app, index) = (use_app(), use_shown().index);
    let (scope, title, path) = (Scope::Position(index), entry.name(), format!("{ELSEWHERE}{}", entry.id));
    let name = Signal::stored(join!("{}: {}", title.clone(), Statements::label()));
    let content = Memo::new(move |_| {
        Content::text(
            app.position(index).and_then(|it| it.statements.elsewhere.get(&entry.id).cloned()).unwrap_or_default(),
        )
    });
    let own = path.clone();
    let fault = move || app.fault(scope, &own).unwrap_or_default();
    let placeholder = move || app.plain(join!("{} …", Statements::label()));
    view! {
        <div class="open-entry">
            <label>
                <span class="title"><Words text=title /></span>
                <TextBox scope path=path.clone() name content hint=Signal::derive(placeholder) />
            </label>
            <p class="error" id=error_id(&path)><Words text=fault /></p>
            <p class="help" id=help_id(&path)><Words text=crate::help::for_cell(&path).unwrap_or_default() /></p>
        </div>
    }
}
