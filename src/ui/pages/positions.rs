//! The list of positions, and the way to the other pages.

use super::gallery;
use crate::editor::Editor;
use crate::form::{Choice, Item};
use crate::formula::Unit;
use crate::joints::Task;
use crate::project::{Outcome, Position};
use crate::report;
use crate::text::Message;
use crate::ui::controls::select::{Gesture, Select};
use crate::ui::controls::widgets::{Sign, Words, flag};
use crate::ui::state::app::{Page, use_app};
use leptos::prelude::*;
use std::sync::Arc;

#[component]
pub fn Navigation() -> impl IntoView {
    let app = use_app();
    let project = move || msg!("Projekt: {}", "Project: {}", app.editor.read().project().name.as_str());
    let count = Memo::new(move |_| app.positions());
    let selected = Memo::new(move |_| app.editor.read().selected());
    let is_shown = move |index| matches!(app.page.get(), Page::Position | Page::Report) && selected.get() == index;
    let shift = move |face, name, by: isize| {
        let has_room = move || selected.get().checked_add_signed(by).is_some_and(|to| to < count.get());
        view! {
            <Sign face name=name attr:disabled=move || !has_room() on:click=move |_| app.editor.write().move_position(by) />
        }
    };
    view! {
        <nav aria-label=move || app.plain(t!("Positionen", "Positions"))>
            <div class="pages"><Link page=Page::Overview label=project /></div>
            <div class="list">
                <For each=move || 0..count.get() key=|&index| index let:index>
                    <Entry index attr:aria-pressed=move || flag(is_shown(index)) />
                </For>
            </div>
            <div class="tools">
                <Adder />
                <div class="row">
                    {shift("↑", t!("Position nach oben", "Move position up"), -1)}
                    {shift("↓", t!("Position nach unten", "Move position down"), 1)}
                    <button disabled=move || count.get() == 0 on:click=move |_| app.attempt(Editor::duplicate_position)>
                        <Words text=t!("Duplizieren", "Duplicate") />
                    </button>
                    <button disabled=move || count.get() == 0 on:click=move |_| app.editor.write().remove_position()>
                        <Words text=t!("Löschen", "Delete") />
                    </button>
                </div>
            </div>
            <div class="pages">
                <Link page=Page::Report label=t!("Ausdruck ansehen", "Preview the report") />
                <Link page=Page::Guide label=t!("Kurzanleitung", "Guide") />
                <Link page=Page::Verification label=t!("Verifikation", "Verification") />
                <SingleFile />
            </div>
        </nav>
    }
}

#[component]
fn Link(page: Page, #[prop(into)] label: Signal<Message>) -> impl IntoView {
    let app = use_app();
    let go = move |_| {
        app.editor.write().cancel_import();
        app.page.set(page);
    };
    view! {
        <button class="place" aria-pressed=move || flag(app.page.get() == page) on:click=go><Words text=label /></button>
    }
}

/// The whole program as one file, where the site has that.
#[component]
fn SingleFile() -> impl IntoView {
    let address = document().get_element_by_id("single-file")?.get_attribute("href");
    Some(view! {
        <a class="place" href=address download="">
            <Words text=t!("Programm als eine Datei", "Program as one file") />
        </a>
    })
}

/// A button that opens a position, with its number, its name and its result.
#[component]
pub fn Entry(
    index: usize,
    /// With its kind, and the verdict in words.
    #[prop(optional)]
    in_full: bool,
) -> impl IntoView {
    let app = use_app();
    // One memo follows the editor, so that a key in another position costs little.
    let listed = Memo::new(move |_| Listed {
        position: app.position(index),
        outcome: (!app.editor.read().is_pending(index)).then(|| app.outcome(index)),
    });
    let title = move || {
        let Some(position) = listed.get().position else { return Message::empty() };
        let kind = position.joint.kind().label();
        let more = if in_full && position.has_own_name() { join!(" · {}", kind) } else { Message::empty() };
        join!("{}\u{2002}{}{}", position.number_at(index), position.title(), more)
    };
    let result = move || match in_full {
        true => app.verdict_words(index),
        false => listed.read().outcome.as_deref().map_or(join!("…"), badge),
    };
    let open = move |_| {
        app.editor.write().select(index);
        app.opened.set(String::new());
        app.page.set(Page::Position);
    };
    view! {
        <button class="place" on:click=open>
            <Words text=title />
            <b class=move || listed.read().outcome.as_deref().map_or("pending", report::tone)>
                <Words text=result />
            </b>
        </button>
    }
}

#[derive(Clone)]
struct Listed {
    position: Option<Arc<Position>>,
    /// `None` while it is awaited.
    outcome: Option<Arc<Outcome>>,
}

/// Each edit makes a new position, and each calculation a new outcome.
impl PartialEq for Listed {
    fn eq(&self, other: &Self) -> bool {
        let identity = |it: &Self| (it.position.as_ref().map(Arc::as_ptr), it.outcome.as_ref().map(Arc::as_ptr));
        identity(self) == identity(other)
    }
}

fn badge(outcome: &Outcome) -> Message {
    let Ok(verdict) = outcome else { return join!("!") };
    let figure = verdict.governing().map(|check| Unit::Utilisation.figure(check.utilisation));
    let mark = match (verdict.passed(), verdict.is_complete()) {
        (true, true) => join!("✓"),
        (true, false) => msg!("(✓)\u{a0}teilweise", "(✓)\u{a0}in\u{a0}part"),
        (false, _) => join!("✗"),
    };
    join!("{}\u{a0}{}", figure.unwrap_or_default(), mark)
}

#[component]
fn Adder() -> impl IntoView {
    let app = use_app();
    let label = t!("Position hinzufügen", "Add position");
    let tasks = move || {
        let tasks = Task::all().map(|task| Item::new(task.key, task.name));
        [Item::new("", join!("+ {}", label))].into_iter().chain(tasks).collect()
    };
    let open = move |_| {
        app.editor.write().cancel_import();
        app.page.set(Page::NewPosition);
    };
    let browsed = RwSignal::new(None);
    let on_gesture = move |gesture| {
        browsed.try_set(match &gesture {
            Gesture::Browse(key) if !key.is_empty() => Some(key.clone()),
            _ => None,
        });
        if let Gesture::Pick(key) = gesture
            && let Some(task) = Task::of(&key)
        {
            gallery::add(app, task);
        }
    };
    let advice = move || browsed.get().map(|_| app.plain(t!("Die Eingabetaste fügt sie hinzu.", "Enter adds it.")));
    view! {
        <div class="adder">
            <button class="add" on:click=open><Words text=label /></button>
            <Select path="add_position" name=label choice=Memo::new(move |_| (String::new(), tasks())) browsed is_menu=true on_gesture />
            <p class="hint" aria-live="polite">{advice}</p>
        </div>
    }
}

/// A button for each position whose layup the selected one can take over.
#[component]
pub fn Layups() -> impl IntoView {
    let app = use_app();
    let offer = move |index: usize| {
        let position = app.position(index)?;
        let layers = Message::list(position.joint.offered_layup()?.iter().map(|&layer| layer.into()).collect(), "-");
        Some((index, msg!("Aufbau von „{}“ übernehmen: {}", "Take the layup of “{}”: {}", position.title(), layers)))
    };
    let offers =
        Memo::new(move |_| app.editor.read().layup_sources().into_iter().filter_map(offer).collect::<Vec<_>>());
    let button = move |(index, text): (usize, Message)| {
        view! { <button on:click=move |_| app.editor.write().take_layup(index)><Words text /></button> }
    };
    view! {
        <Show when=move || !offers.read().is_empty()>
            <div class="card row">{move || offers.get().into_iter().map(button).collect_view()}</div>
        </Show>
    }
}
