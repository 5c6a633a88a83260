//! The result pane: the verdict, the drawing and the highest checks first, and then all the rest.

use super::bars::{Bars, use_ranking};
use super::scope::OpenEntries;
use super::sizing::Sizing;
use super::workshop::WorkshopButtons;
use crate::drawing::Sketch;
use crate::form::Problem;
use crate::jobs::{Answer, Question};
use crate::joints::Kind;
use crate::project::results;
use crate::report::{self, Html};
use crate::ui::controls::canvas::Figure;
use crate::ui::controls::progress::{Progress, StopOrResume};
use crate::ui::controls::widgets::{Document, Words, flag};
use crate::ui::loads::table::reveal;
use crate::ui::platform::browser;
use crate::ui::state::answers::{Answered, use_answer, use_shown};
use crate::ui::state::app::use_app;
use crate::verdict::Verdict;
use leptos::prelude::*;

#[component]
pub fn Results() -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let (highest, others) = use_ranking();
    let (sketches, is_current) = use_sketches();
    let sketch = move |i: usize| Memo::new(move |_| sketches.read().get(i).cloned());
    let count = Memo::new(move |_| sketches.read().len());
    let shows_checks = move || app.position(shown.index).is_some_and(|it| it.joint.kind() == Kind::Connection);
    let picture = Memo::new(move |_| sketches.read().first().filter(|_| is_current.get() && shows_checks()).cloned());
    let findings = move || Some(Question::Findings { opened: app.opened.get(), locale: app.locale.get() });
    let notes = move |html: &mut Html| {
        shown.valid(|verdict| {
            html.element("h2", t!("Umfang", "Scope")).scope(verdict);
            html.element("h2", t!("Hinweise", "Notes")).notes(verdict);
        });
    };
    view! {
        <section id="results" class="results" aria-label=move || app.plain(t!("Ergebnis", "Result"))>
            <VerdictLine />
            <Show when=move || shown.is_pending.get()><StopOrResume /></Show>
            <Faults />
            <OpenEntries />
            <div class="drawings" class:invalid=move || !is_current.get()>
                <Show when=move || count.get() != 0><Figure sketch=sketch(0) tallest=340.0 /></Show>
            </div>
            <Conditions holding=false />
            <Bars ids=highest />
            <div class="drawings" class:invalid=move || !is_current.get()>
                <For each=move || 1..count.get() key=|&i| i let:i><Figure sketch=sketch(i) tallest=250.0 /></For>
            </div>
            <Bars ids=others picture />
            <Conditions holding=true />
            <Sizing><ExportButton /><WorkshopButtons /></Sizing>
            <div class="findings more">
                <Answered class="tables" question=findings />
                <Document write=notes />
            </div>
        </section>
    }
}

#[component]
fn VerdictLine() -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let outcome = move || app.outcome(shown.index);
    let unless_pending = move |word: &'static str| if shown.is_pending.get() { "pending" } else { word };
    // Scrolls without touching the fragment, which may hold a project.
    let to_results = |event: web_sys::MouseEvent| {
        event.prevent_default();
        document().get_element_by_id("results").inspect(|results| results.scroll_into_view());
    };
    view! {
        <a
            href="#results"
            class=move || format!("verdict {}", unless_pending(report::tone(&outcome())))
            data-verdict=move || unless_pending(report::status(&outcome()))
            data-complete=move || flag(shown.valid(|verdict| verdict.is_complete()) == Some(true))
            on:click=to_results
        >
            <strong role="status"><Words text=move || app.verdict_words(shown.index) /></strong>
            <small><Words text=move || report::unchecked_words(&outcome()) /></small>
            <Show when=move || shown.is_pending.get() && !app.stopped.get()><Progress /></Show>
        </a>
    }
}

/// Each leads to its field.
#[component]
fn Faults() -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let problems = Memo::new(move |_| match &*app.outcome(shown.index) {
        Err(problems) if !shown.is_pending.get() => problems.clone(),
        _ => Vec::new(),
    });
    let fault = |problem: Problem| {
        let text = problem.message();
        view! { <button class="fault" on:click=move |_| reveal(problem.path.clone())><Words text /></button> }
    };
    view! { <div class="faults">{move || problems.get().into_iter().map(fault).collect_view()}</div> }
}

/// While there are no current ones, the last drawings stay without their results, so that the page does not jump.
fn use_sketches() -> (Memo<Vec<Sketch>>, Signal<bool>) {
    let app = use_app();
    let answer = use_answer(Signal::derive(move || Some(Question::Sketches { opened: app.opened.get() })));
    let sketches = Memo::new(move |last: Option<&Vec<Sketch>>| match answer.get() {
        Some(Answer::Sketches(sketches)) => sketches,
        _ => last.into_iter().flatten().map(Sketch::without_results).collect(),
    });
    (sketches, Signal::derive(move || answer.read().is_some()))
}

#[component]
fn Conditions(holding: bool) -> impl IntoView {
    let shown = use_shown();
    let write = move |html: &mut Html| {
        let own = |verdict: &Verdict| verdict.conditions.iter().filter(|it| it.holds == holding).cloned().collect();
        let conditions: Vec<_> = shown.valid(|verdict| own(verdict)).unwrap_or_default();
        if !conditions.is_empty() {
            html.conditions(&Verdict { conditions, ..Verdict::default() });
        }
    };
    view! { <Document class="findings" write /> }
}

#[component]
fn ExportButton() -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let export = move |_| {
        let Some(position) = app.position(shown.index) else { return };
        shown.valid(|verdict| {
            browser::download(&position.name, "csv", &results::csv([(&*position, verdict)], app.lang.get()))
        });
    };
    view! {
        <button disabled=move || shown.calculated.read().is_none() on:click=export>
            <Words text=t!("Ergebnisse als CSV", "Results as CSV") />
        </button>
    }
}
