//! The report: written at the moment of printing, so that it is never out of date.

use super::app::{App, use_app};
use super::browser;
use super::fields::{Cards, use_sections};
use super::logo::LogoCard;
use super::results::Progress;
use super::widgets::{Main, Words, flag};
use crate::editor::Scope;
use crate::project::link;
use crate::report::{Html, Printing};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, MediaQueryList};

fn report(app: App) -> String {
    if let Some(reason) = app.refusal.get() {
        return Html::of(app.locale.get(), |html| _ = html.element("p", reason));
    }
    let whole = app.covers_project();
    let editor = app.editor.read();
    let indices = (0..app.positions()).filter(|&i| whole || i == editor.selected());
    let positions: Vec<_> = indices.map(|i| (i, (*editor.outcome_now(i)).clone())).collect();
    let address = &link::address_on_paper(&browser::address());
    Printing { project: editor.project(), lang: app.lang.get(), date: browser::today(), address }.report(&positions)
}

/// The page's margins take their values from the root, and from no element within it.
fn number_pages_from(first: u32) {
    if let Some(root) = document().document_element().and_then(|root| root.dyn_into::<HtmlElement>().ok()) {
        HtmlElement::style(&root).set_property("--first-page", &first.to_string()).ok();
    }
}

pub fn attach(app: App) {
    // A dialog sends `beforeprint` once and then lays the pages out anew for each setting that is changed. The
    // medium is print during each layout only, so the paper stays filled for as long as either of the two lasts.
    let medium = window().match_media("print").ok().flatten();
    let in_dialog = RwSignal::new(false);
    let in_layout = RwSignal::new(medium.as_ref().is_some_and(MediaQueryList::matches));
    let is_wanted = Memo::new(move |_| in_dialog.get() || in_layout.get());
    let html = Memo::new(move |_| if is_wanted.get() { report(app) } else { String::new() });
    let written = StoredValue::new(String::new());
    let fill = move || {
        if let Some(paper) = document().get_element_by_id("paper").filter(|_| *written.read_value() != *html.read()) {
            written.set_value(html.get());
            paper.set_inner_html(&html.read());
            number_pages_from(app.editor.read_untracked().project().report.first_page);
        }
    };
    // Another tab may change the project while the dialog is open.
    Effect::new(fill);
    // The browser lays out the pages as soon as these handlers return, which is too soon for an effect.
    let enter = move |phase: RwSignal<bool>, lasts| {
        if app.editor.read().held().is_some() {
            app.editor.write().release_held();
        }
        phase.set(lasts);
        untrack(fill);
    };
    window_event_listener(ev::beforeprint, move |_| enter(in_dialog, true));
    window_event_listener(ev::afterprint, move |_| enter(in_dialog, false));
    if let Some(medium) = medium {
        _ = use_event_listener(medium.clone(), ev::change, move |_| enter(in_layout, medium.matches()));
    }
    // After the first result. A font that is first needed during printing would come too late.
    request_animation_frame(|| drop(document().fonts().load_with_text("1em \"Holzfuge Math\"", "√")));
}

#[component]
pub fn ReportPreview() -> impl IntoView {
    let app = use_app();
    let extent = move |whole, text| {
        view! {
            <button
                aria-pressed=move || flag(app.whole_project.get() == whole)
                on:click=move |_| app.whole_project.set(whole)
            >
                <Words text=text />
            </button>
        }
    };
    let is_ready = move || app.editor.read().awaited().is_none();
    view! {
        <Main class="single" title=t!("Ausdruck", "Report")>
            <div class="row">
                {extent(false, t!("Diese Position", "This position"))}
                {extent(true, t!("Ganzes Projekt", "Whole project"))}
            </div>
            <Cards scope=Scope::Project sections=use_sections(Scope::Project) />
            <LogoCard />
            <Show when=is_ready fallback=Progress>
                <div class="preview" inner_html=move || is_ready().then(|| report(app))></div>
            </Show>
        </Main>
    }
}
