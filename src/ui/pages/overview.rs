//! The project's page: its fields, all its verdicts, and the other projects of this browser.

use super::logo::LogoCard;
use super::positions::Entry;
use super::projects::Projects;
use crate::editor::Scope;
use crate::ui::controls::fields::{Cards, use_sections};
use crate::ui::controls::widgets::{Main, Words};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

#[component]
pub fn Overview() -> impl IntoView {
    let app = use_app();
    view! {
        <Main class="single" title=t!("Übersicht", "Overview")>
            <div class="card verdicts">
                <h2><Words text=t!("Positionen", "Positions") /></h2>
                <For each=move || 0..app.positions() key=|&index| index let:index><Entry index in_full=true /></For>
            </div>
            <Cards scope=Scope::Project sections=use_sections(Scope::Project) />
            <LogoCard />
            <Projects />
        </Main>
    }
}
