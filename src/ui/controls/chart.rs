//! The chart beside a dimension. It comes from the worker.

use super::canvas::Figure;
use super::progress::Progress;
use crate::drawing::Sketch;
use crate::jobs::{Answer, Question};
use crate::ui::state::answers::{use_answer, use_shown};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

/// For the field that is studied. An outdated chart keeps only its room.
#[component]
pub fn Chart() -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let answer = use_answer(Signal::derive(move || Some(Question::Chart(app.studied.get()))));
    let sketch = Memo::new(move |last: Option<&Option<Sketch>>| match answer.get() {
        Some(Answer::Sketches(mut sketches)) => sketches.pop(),
        _ => last?.clone(),
    });
    let is_awaited = move || answer.read().is_none() && (shown.is_pending.get() || shown.calculated.read().is_some());
    view! {
        <div class="chart" class:outdated=move || answer.read().is_none()>
            <Show when=is_awaited><Progress /></Show>
            <Figure sketch tallest=380.0 />
        </div>
    }
}
