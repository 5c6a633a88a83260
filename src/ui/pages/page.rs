//! The frame of the page, and what it shows in its main part.

use super::conversion::Conversion;
use super::gallery::{Gallery, GalleryButton, NewPosition};
use super::guide::Guide;
use super::header::Header;
use super::notices::Notices;
use super::overview::Overview;
use super::positions::{Layups, Navigation};
use super::printing;
use super::printing::{PrintProgress, ReportPreview};
use super::projects::Safety;
use super::screws::OwnScrews;
use super::verification::Verification;
use super::withheld::{self, Withheld};
use crate::editor::Scope;
use crate::form::Topic;
use crate::project::sizing::TARGET;
use crate::ui::controls::fields::{Card, Cards, use_form, use_sections};
use crate::ui::controls::widgets::{Main, Words};
use crate::ui::loads::card::Loads;
use crate::ui::loads::import;
use crate::ui::loads::import::ImportPreview;
use crate::ui::loads::opening::OpeningProgress;
use crate::ui::platform::browser;
use crate::ui::results::panel::Results;
use crate::ui::state::answers::{self, Shown};
use crate::ui::state::app::{App, Page, use_app};
use crate::ui::state::letterhead;
use crate::ui::state::persistence;
use crate::ui::state::sharing;
use leptos::prelude::*;

#[component]
pub fn Root() -> impl IntoView {
    let app = App::new();
    provide_context(app);
    persistence::attach(app);
    sharing::attach(app);
    printing::attach(app);
    import::attach(app);
    answers::attach(app);
    withheld::attach(app);
    letterhead::attach(app);
    browser::keep_for_offline_use();
    view! {
        <div id="app">
            <Header />
            <Notices />
            <Withheld />
            <OpeningProgress />
            <PrintProgress />
            <Show when=move || app.refusal.read().is_none() fallback=Refusal>
                <div class="columns" class:visit=app.is_visit>
                    <Navigation />
                    <Content />
                </div>
            </Show>
        </div>
    }
}

/// No verdict of another project may stand where the one asked for was expected.
#[component]
fn Refusal() -> impl IntoView {
    let app = use_app();
    view! {
        <Main class="refusal" title=t!("Nicht geöffnet", "Not opened")>
            <p role="alert" data-verdict="invalid">
                <Words text=move || app.refusal.get().unwrap_or_default() />
            </p>
            <p class="hint">
                <Words text=t!("Ihre gespeicherten Projekte sind unverändert.", "Your stored projects are unchanged.") />
            </p>
            <button class="primary" on:click=move |_| sharing::dismiss_refusal(app)>
                <Words text=t!("Zurück zum Projekt", "Back to the project") />
            </button>
        </Main>
    }
}

#[component]
fn Content() -> impl IntoView {
    let app = use_app();
    let shown = move || {
        let editor = app.editor.read();
        let page = if editor.imported().is_some() { Page::Import } else { app.page.get() };
        let position = editor.position().filter(|_| page == Page::Position);
        [(page, position.map(|it| (editor.selected(), it.joint.kind() as usize)))]
    };
    // Keyed, so that no field of one position is used again for another.
    view! {
        <For each=shown key=|&shown| shown let:shown>
            {match shown {
                (Page::Position, Some((index, _))) => view! { <PositionPage index /> }.into_any(),
                (Page::Import, _) => view! { <ImportPreview /> }.into_any(),
                (Page::Verification, _) => view! { <Verification /> }.into_any(),
                (Page::NewPosition, _) => view! { <NewPosition /> }.into_any(),
                (Page::Guide, _) => view! { <Guide /> }.into_any(),
                (Page::Report, _) => view! { <ReportPreview /> }.into_any(),
                _ => view! { <Overview /> }.into_any(),
            }}
        </For>
    }
}

/// The loads change most, so they come right after the position's name.
#[component]
fn PositionPage(index: usize) -> impl IntoView {
    provide_context(Shown::new(index));
    let scope = Scope::Position(index);
    let form = use_form(scope);
    let on = move |topic| Memo::new(move |_| form.read().sections_on(topic).cloned().collect::<Vec<_>>());
    let name = Memo::new(move |_| form.read().sections_on(Topic::Naming).next().cloned().unwrap_or_default());
    // The target utilisation stands beside the button that uses it.
    let project = use_sections(Scope::Project);
    let of_project = Memo::new(move |_| {
        project.get().into_iter().filter(|it| it.fields.iter().all(|field| field.path != TARGET)).collect::<Vec<_>>()
    });
    view! {
        <Main class="position" title=t!("Eingaben und Ergebnis", "Inputs and result")>
            <div class="entry">
                <Gallery />
                <div class="naming"><Card scope section=name /><GalleryButton /></div>
                <Loads cases=on(Topic::LoadCases) />
                <Conversion index />
                <Cards scope sections=on(Topic::Inputs) />
                <OwnScrews />
                <Cards scope sections=on(Topic::Workshop) />
                <Layups />
                <Cards scope=Scope::Project sections=of_project />
                <Safety />
            </div>
            <Results />
        </Main>
    }
}
