//! The result pane. The verdict and the drawing stay in view; the checks and all the rest scroll below them.

use super::bars::{Bars, HeadedBars, provide_governing_loads, use_ranking};
use super::scope::OpenEntries;
use super::sizing::{Proposals, ProposeButton, Sizing, Target};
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
use leptos::html::Section;
use leptos::prelude::*;
use leptos_use_element_size::use_element_size;
use leptos_use_media_query::use_media_query;

/// As in the style sheet: where the page scrolls as a whole, and nothing is pinned.
const ONE_COLUMN: &str = "(width < 860px), (height < 480px)";
/// Of the pane's height.
const DRAWING_SHARE: f64 = 0.46;

#[component]
pub fn Results() -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    provide_governing_loads();
    let (highest, others) = use_ranking();
    let (sketches, is_current) = use_sketches();
    let sketch = move |i: usize| Memo::new(move |_| sketches.read().get(i).cloned());
    let count = Memo::new(move |_| sketches.read().len());
    let (is_one_column, sizing) = (use_media_query(ONE_COLUMN), Sizing::new());
    let shows_checks = move || {
        is_one_column.get()
            && app.position(shown.index).is_some_and(|it| matches!(it.joint.kind(), Kind::Connection | Kind::Node))
    };
    let pane = NodeRef::<Section>::new();
    let room = use_element_size(pane).height;
    let tallest =
        Memo::new(move |_| if is_one_column.get() { 340.0 } else { (DRAWING_SHARE * room.get()).round().max(180.0) });
    let picture = Memo::new(move |_| sketches.read().first().filter(|_| is_current.get() && shows_checks()).cloned());
    let findings = move || Some(Question::Findings { opened: app.opened.get(), locale: app.locale.get() });
    let notes = move |html: &mut Html| {
        shown.valid(|verdict| {
            html.element("h2", t!("Umfang", "Scope")).scope(verdict);
            html.element("h2", t!("Hinweise", "Notes")).notes(verdict);
        });
    };
    view! {
        <section node_ref=pane class="results" aria-label=move || app.plain(t!("Ergebnis", "Result"))>
            <div class="headline"><VerdictLine /><ProposeButton sizing /></div>
            <div id="results" class="drawings pinned" class:invalid=move || !is_current.get()>
                <Show when=move || count.get() != 0><Figure sketch=sketch(0) tallest zooms=true /></Show>
            </div>
            <div class="reading">
                <div class="checks-first">
                    <Show when=move || shown.is_pending.get()><StopOrResume /></Show>
                    <Faults />
                    <Proposals sizing />
                    <Conditions holding=false />
                    <Bars ids=highest />
                    <HeadedBars picture />
                    <OpenEntries />
                    <Bars ids=others picture />
                </div>
                <div class="rest">
                    <div class="drawings" class:invalid=move || !is_current.get()>
                        <For each=move || 1..count.get() key=|&i| i let:i><Figure sketch=sketch(i) tallest=250.0 /></For>
                    </div>
                    <Conditions holding=true />
                    <div class="row sizing">
                        <Show when=move || !sizing.is_open()><Target /></Show>
                        <ExportButton />
                        <WorkshopButtons />
                    </div>
                    <div class="findings more">
                        <Answered class="tables" question=findings />
                        <Document write=notes />
                    </div>
                </div>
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
