//! Shows that the worker is at it, and how far it has come.

use super::widgets::Words;
use crate::ui::platform::worker;
use crate::ui::state::app::use_app;
use leptos::prelude::*;

#[component]
pub fn Progress() -> impl IntoView {
    let app = use_app();
    view! {
        <progress
            aria-label=move || app.plain(t!("Wird berechnet", "Calculating"))
            value=move || worker::progress().map(|it| it.fraction())
        ></progress>
    }
}

/// Appears once the work has taken a while.
#[component]
pub fn StopButton(stop: impl Fn() + Copy + Send + Sync + 'static) -> impl IntoView {
    view! {
        <Show when=|| worker::progress().is_some()>
            <span class="row stop">
                <button on:click=move |_| stop()><Words text=t!("Anhalten", "Stop") /></button>
                <span class="aside"><Words text=|| worker::progress().map(|it| it.words()).unwrap_or_default() /></span>
            </span>
        </Show>
    }
}

/// For the verdicts that are awaited.
#[component]
pub fn StopOrResume() -> impl IntoView {
    let app = use_app();
    view! {
        <Show when=move || app.stopped.get() fallback=move || view! { <StopButton stop=move || app.stopped.set(true) /> }>
            <span class="row stop">
                <button on:click=move |_| app.stopped.set(false)><Words text=t!("Berechnen", "Calculate") /></button>
            </span>
        </Show>
    }
}
