//! The project's page: its fields, all its verdicts, and the other projects of this browser.

use super::app::use_app;
use super::fields::{Cards, use_sections};
use super::logo::LogoCard;
use super::positions::Entry;
use super::projects::Projects;
use super::widgets::{Main, Words};
use crate::editor::Scope;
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
