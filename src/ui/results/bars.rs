//! The checks as bars, each of which opens its working.

use crate::drawing::Sketch;
use crate::formula::Unit;
use crate::jobs::{Answer, Question};
use crate::text::Message;
use crate::ui::controls::canvas::Figure;
use crate::ui::controls::widgets::{Words, flag};
use crate::ui::state::answers::{Answered, use_answer, use_shown};
use crate::ui::state::app::use_app;
use crate::verdict::Check;
use leptos::prelude::*;

/// So many checks stand right under the drawing.
const HIGHEST: usize = 3;

/// The ids of the highest checks, from the governing one down, and of the others in their own order.
pub fn use_ranking() -> (Memo<Vec<String>>, Memo<Vec<String>>) {
    let shown = use_shown();
    let highest = Memo::new(move |_| {
        let ids = shown.valid(|verdict| {
            let mut checks: Vec<&Check> = verdict.checks.iter().collect();
            checks.sort_by(|a, b| b.utilisation.total_cmp(&a.utilisation));
            checks.into_iter().take(HIGHEST).map(|check| check.id.clone()).collect::<Vec<_>>()
        });
        ids.unwrap_or_default()
    });
    let others = Memo::new(move |_| {
        let ids = shown.valid(|verdict| verdict.checks.iter().map(|check| check.id.clone()).collect::<Vec<_>>());
        ids.into_iter().flatten().filter(|id| !highest.read().contains(id)).collect()
    });
    (highest, others)
}

#[component]
pub fn Bars(
    ids: Memo<Vec<String>>,
    /// Repeated under an open bar, where the drawing that shows its check is out of view.
    #[prop(optional)]
    picture: Option<Memo<Option<Sketch>>>,
) -> impl IntoView {
    let loads = use_answer(Signal::stored(Some(Question::GoverningLoads)));
    view! {
        <div class="bars">
            <For each=move || ids.get() key=Clone::clone let:id><Bar id picture loads /></For>
        </div>
    }
}

#[component]
fn Bar(id: String, picture: Option<Memo<Option<Sketch>>>, loads: Memo<Option<Answer>>) -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let id = StoredValue::new(id);
    let found = Memo::new(move |_| shown.valid(|verdict| verdict.check(&id.read_value()).cloned()).flatten());
    let load = move || match &*loads.read() {
        Some(Answer::Loads(loads)) => loads.iter().find(|it| it.0 == *id.read_value()).map(|it| it.1.clone()),
        _ => None,
    };
    let utilisation = move || found.read().as_ref().map(|check| check.utilisation);
    let passed = move || found.read().as_ref().is_some_and(Check::passed);
    let value = move || {
        let mark = if passed() { "✓" } else { "✗" };
        utilisation().map_or(Message::empty(), |it| join!("{} {}", Unit::Utilisation.figure(it), mark))
    };
    let is_open = move || *app.opened.read() == *id.read_value();
    let has_picture = move || picture.is_some_and(|picture| picture.read().is_some());
    let working = move || Some(Question::Working { opened: id.get_value(), locale: app.locale.get() });
    view! {
        <div>
            <button
                class="bar"
                class:failed=move || !passed()
                data-check=id.get_value()
                data-utilisation=move || utilisation().map(|it| it.to_string())
                aria-expanded=move || flag(is_open())
                on:click=move |_| app.opened.set(if is_open() { String::new() } else { id.get_value() })
            >
                <span class="title">
                    <Words text=move || found.get().map(|check| check.title).unwrap_or_default() />
                    <small><Words text=move || load().unwrap_or_default() /></small>
                </span>
                <span class="track">
                    <span style:width=move || format!("{:.0}%", utilisation().unwrap_or(0.0).min(1.0) * 100.0)></span>
                </span>
                <span class="value"><Words text=value /></span>
            </button>
            <Show when=is_open>
                <Show when=has_picture>{picture.map(|sketch| view! { <Figure sketch tallest=300.0 fixed=true /> })}</Show>
                <Answered class="opened" question=working />
            </Show>
        </div>
    }
}
