//! The checks as bars, each of which opens its working.

use crate::drawing::Sketch;
use crate::formula::Unit;
use crate::jobs::{Answer, Question};
use crate::text::Message;
use crate::ui::controls::canvas::Figure;
use crate::ui::controls::widgets::{Words, flag};
use crate::ui::state::answers::{Answered, use_answer, use_shown};
use crate::ui::state::app::use_app;
use crate::verdict::{Check, Heading, Verdict};
use leptos::prelude::*;

/// So many checks stand right under the drawing.
const HIGHEST: usize = 3;

fn unheaded(verdict: &Verdict) -> impl Iterator<Item = &Check> {
    verdict.checks.iter().filter(|_| verdict.reach.headings.is_empty())
}

/// The ids of the highest checks, from the governing one down, and of the others in their own order.
pub fn use_ranking() -> (Memo<Vec<String>>, Memo<Vec<String>>) {
    let shown = use_shown();
    let highest = Memo::new(move |_| {
        let ids = shown.valid(|verdict| {
            let mut checks: Vec<&Check> = unheaded(verdict).collect();
            checks.sort_by(|a, b| b.utilisation.total_cmp(&a.utilisation));
            checks.into_iter().take(HIGHEST).map(|check| check.id.clone()).collect::<Vec<_>>()
        });
        ids.unwrap_or_default()
    });
    let others = Memo::new(move |_| {
        let ids = shown.valid(|verdict| unheaded(verdict).map(|check| check.id.clone()).collect::<Vec<_>>());
        ids.into_iter().flatten().filter(|id| !highest.read().contains(id)).collect()
    });
    (highest, others)
}

/// The governing combination of each check, through the context, so that all bars ask only once.
#[derive(Clone, Copy)]
struct GoverningLoads(Memo<Option<Answer>>);

pub fn provide_governing_loads() {
    provide_context(GoverningLoads(use_answer(Signal::stored(Some(Question::GoverningLoads)))));
}

#[component]
pub fn Bars(
    ids: Memo<Vec<String>>,
    /// Repeated under an open bar, where the drawing that shows its check is out of view.
    #[prop(optional)]
    picture: Option<Memo<Option<Sketch>>>,
) -> impl IntoView {
    view! {
        <div class="bars">
            <For each=move || ids.get() key=Clone::clone let:id><Bar id picture /></For>
        </div>
    }
}

#[component]
fn Bar(id: String, picture: Option<Memo<Option<Sketch>>>) -> impl IntoView {
    let (app, shown, GoverningLoads(loads)) = (use_app(), use_shown(), expect_context());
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

/// The checks of one member, or of the plates.
#[derive(Clone, Default, PartialEq)]
struct Folder {
    title: Message,
    /// Its worst check, and any other that fails.
    shown: Vec<String>,
    folded: Vec<String>,
}

/// Under each of a verdict's headings, the worst check in view and the others in a fold.
#[component]
pub fn HeadedBars(picture: Memo<Option<Sketch>>) -> impl IntoView {
    let shown = use_shown();
    let folder = |verdict: &Verdict, heading: &Heading| {
        let checks = Vec::from_iter(verdict.checks.iter().filter(|check| heading.ids.contains(&check.id)));
        let worst = checks.iter().copied().min_by(|a, b| b.utilisation.total_cmp(&a.utilisation))?;
        let (shown, folded): (Vec<&Check>, _) =
            checks.into_iter().partition(|it| !heading.folds || it.id == worst.id || !it.passed());
        let [shown, folded] = [shown, folded].map(|checks| checks.into_iter().map(|it| it.id.clone()).collect());
        Some(Folder { title: heading.title.clone(), shown, folded })
    };
    let folders = Memo::new(move |_| {
        let all = shown.valid(|verdict| {
            let mut all = Vec::from_iter(verdict.reach.headings.iter().filter_map(|it| folder(verdict, it)));
            // The governing check stays in view: it comes first, with the rest of its group.
            let governs = |id: &String| verdict.governing().is_some_and(|it| it.id == *id);
            all.sort_by_key(|folder| !folder.shown.iter().any(governs));
            all.iter_mut().for_each(|folder| folder.shown.sort_by_key(|id| !governs(id)));
            all
        });
        all.unwrap_or_default()
    });
    let group = move |i: usize| {
        let folder = Memo::new(move |_| folders.read().get(i).cloned().unwrap_or_default());
        let (shown, folded) = (Memo::new(move |_| folder.get().shown), Memo::new(move |_| folder.get().folded));
        let more = move || msg!("{}: {} weitere", "{}: {} more", folder.get().title, folded.read().len());
        view! {
            <div class="headed">
                <Bars ids=shown picture />
                <details hidden=move || folded.read().is_empty()>
                    <summary><Words text=more /></summary>
                    <Bars ids=folded picture />
                </details>
            </div>
        }
    };
    view! { <For each=move || 0..folders.read().len() key=|&i| i children=group /> }
}
