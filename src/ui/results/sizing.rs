//! Sizing at a click. The proposals come from the worker.

use crate::drawing::{Layout, Sketch};
use crate::editor::Scope;
use crate::formula::Unit;
use crate::jobs::{Answer, Offer, Question};
use crate::project::Position;
use crate::project::sizing::TARGET;
use crate::ui::controls::fields::FormField;
use crate::ui::controls::pictures::Picture;
use crate::ui::controls::progress::{Progress, StopButton};
use crate::ui::controls::widgets::{Close, Hint, Words};
use crate::ui::platform::browser;
use crate::ui::state::answers::{Calculated, use_answer, use_shown};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

/// The input for which proposals were asked. Any change of it takes them away.
#[derive(Clone, Copy)]
pub struct Sizing(RwSignal<Option<Calculated>>);

impl Sizing {
    pub fn new() -> Self {
        let (app, shown, asked) = (use_app(), use_shown(), RwSignal::new(None));
        // The target stands above the proposals, and must not vanish while it is typed.
        Effect::new(move || {
            if asked.read().is_some() && *asked.read() != *shown.calculated.read() && *app.focus.read() != TARGET {
                asked.set(None);
            }
        });
        Self(asked)
    }

    pub fn is_open(self) -> bool {
        self.0.read().is_some()
    }
}

#[component]
pub fn ProposeButton(sizing: Sizing) -> impl IntoView {
    let shown = use_shown();
    view! {
        <button
            class:primary=move || shown.valid(|verdict| !verdict.passed()) == Some(true)
            disabled=move || shown.calculated.read().is_none()
            on:click=move |_| sizing.0.set(shown.calculated.get())
        >
            <Words text=t!("Bemessung vorschlagen", "Propose sizes") />
        </button>
    }
}

#[component]
pub fn Target() -> impl IntoView {
    let app = use_app();
    let field = Memo::new(move |_| app.editor.read().form(Scope::Project).field(TARGET).cloned().unwrap_or_default());
    view! { <FormField scope=Scope::Project field /> }
}

#[component]
pub fn Proposals(sizing: Sizing) -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let is_asked = move || sizing.is_open() && *sizing.0.read() == *shown.calculated.read();
    let target = Memo::new(move |_| app.editor.read().project().target_utilisation.unwrap_or(1.0));
    let answer = use_answer(Signal::derive(move || is_asked().then(|| Question::Sizes(target.get()))));
    let nothing = t!("Dieses Detail hat kein Maß, das sich bemessen ließe.", "This detail has no dimension to size.");
    let proposals = move || match answer.get() {
        Some(Answer::Sizes(offers)) if offers.is_empty() => view! { <Hint text=nothing /> }.into_any(),
        Some(Answer::Sizes(offers)) => view! { <Compared offers /> }.into_any(),
        _ => is_asked().then(|| view! { <Progress /><StopButton stop=move || sizing.0.set(None) /> }).into_any(),
    };
    // New proposals must not take the focus from a target that is being typed.
    Effect::new(move || {
        answer.track();
        if is_asked() && app.focus.get_untracked() != TARGET {
            browser::focus_soon(".offered".into());
        }
    });
    view! {
        <Show when=move || sizing.is_open()>
            <div class="offered" tabindex="-1">
                <div class="row sizing">
                    <h2><Words text=t!("Vorschläge", "Proposals") /></h2>
                    <Target />
                    <Close on:click=move |_| sizing.0.set(None) />
                </div>
                {proposals}
            </div>
        </Show>
    }
}

/// Their pictures have one scale.
#[component]
fn Compared(offers: Vec<Offer>) -> impl IntoView {
    let sketches = Vec::from_iter(offers.iter().filter_map(|offer| Some(&offer.glance.as_ref()?.0)));
    let mut pictures = Sketch::side_by_side(&sketches, 150.0, 70.0).into_iter();
    let cards = offers.into_iter().map(|offer| {
        let picture = offer.glance.as_ref().and_then(|_| pictures.next());
        view! { <Proposal offer picture /> }
    });
    view! { <div class="proposals">{cards.collect_view()}</div> }
}

#[component]
fn Proposal(offer: Offer, picture: Option<Layout>) -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let Offer { title, summary, finding, position, glance } = offer;
    let eta =
        glance.map(|(_, eta)| view! { <b><Words text=join!("η\u{a0}=\u{a0}{}", Unit::Utilisation.figure(eta)) /></b> });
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
            {picture.map(|layout| view! { <Picture layout /> })}
            <div class="row"><strong><Words text=title /></strong>{eta}</div>
            {button}
            <p><Words text=summary /></p>
            <p class="aside"><Words text=finding /></p>
        </div>
    }
}
