//! Sizing at a click. The proposals come from the worker.

use crate::editor::Scope;
use crate::jobs::{Answer, Offer, Question};
use crate::project::Position;
use crate::project::sizing::TARGET;
use crate::ui::controls::fields::FormField;
use crate::ui::controls::progress::{Progress, StopButton};
use crate::ui::controls::widgets::{Hint, Words};
use crate::ui::platform::browser;
use crate::ui::state::answers::{use_answer, use_shown};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

/// `children` stand beside the button. Any change of the input takes the proposals away.
#[component]
pub fn Sizing(children: Children) -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let asked_about = RwSignal::new(None);
    let is_asked = move || asked_about.read().is_some() && *asked_about.read() == *shown.calculated.read();
    let target = Memo::new(move |_| app.editor.read().project().target_utilisation.unwrap_or(1.0));
    let answer = use_answer(Signal::derive(move || is_asked().then(|| Question::Sizes(target.get()))));
    let field = Memo::new(move |_| app.editor.read().form(Scope::Project).field(TARGET).cloned().unwrap_or_default());
    let proposals = move || {
        match answer.get() {
        Some(Answer::Sizes(offers)) if offers.is_empty() => view! {
            <Hint text=t!("Dieses Detail hat kein Maß, das sich bemessen ließe.", "This detail has no dimension to size.") />
        }
        .into_any(),
        Some(Answer::Sizes(offers)) => {
            // New proposals must not take the focus from a target that is being typed.
            if app.focus.get_untracked() != TARGET {
                browser::focus_soon(".proposals".into());
            }
            let cards = offers.into_iter().map(|offer| view! { <Proposal offer /> });
            view! { <div class="proposals" tabindex="-1">{cards.collect_view()}</div> }.into_any()
        }
        _ => is_asked().then(|| view! { <Progress /><StopButton stop=move || asked_about.set(None) /> }).into_any(),
    }
    };
    view! {
        <div class="row sizing">
            <FormField scope=Scope::Project field />
            <button
                disabled=move || shown.calculated.read().is_none()
                on:click=move |_| asked_about.set(shown.calculated.get())
            >
                <Words text=t!("Bemessung vorschlagen", "Propose sizes") />
            </button>
            {children()}
        </div>
        {proposals}
    }
}

#[component]
fn Proposal(offer: Offer) -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let Offer { title, summary, finding, position } = offer;
    let button = position.map(|sized| {
        let apply = move |_| {
            let Some(position) = app.position(shown.index).filter(|_| shown.calculated.read().is_some()) else {
                return;
            };
            // Its name and texts may have been edited since.
            if let Some(Position { joint, .. }) = sized.restore(&position) {
                app.editor.write().replace_position(Position { joint, ..Position::clone(&position) });
            }
        };
        view! { <button class="primary" on:click=apply><Words text=t!("Übernehmen", "Apply") /></button> }
    });
    view! {
        <div class="card">
            <div>
                <strong><Words text=title /></strong>
                <p><Words text=summary /></p>
                <p class="aside"><Words text=finding /></p>
            </div>
            {button}
        </div>
    }
}
