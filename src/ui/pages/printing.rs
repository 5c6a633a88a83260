//! The report: always that of the input at the moment of printing.

use super::logo::LogoCard;
use crate::editor::Scope;
use crate::jobs::{Answer, Printout, Setting, Work};
use crate::project::link;
use crate::report::Html;
use crate::ui::controls::fields::{Cards, use_sections};
use crate::ui::controls::progress::{Progress, StopButton};
use crate::ui::controls::widgets::{Banner, Main, Words, flag};
use crate::ui::platform::browser;
use crate::ui::platform::worker::{self, Ticket};
use crate::ui::state::app::{App, Page, use_app};
use leptos::either::Either;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;
use std::sync::Arc;
use std::time::Duration;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, MediaQueryList};

/// What a report made now depends on.
fn printout(app: App) -> Arc<Printout> {
    let (whole, editor) = (app.covers_project(), app.editor.read());
    let project = if whole { editor.project().clone() } else { editor.project().only(editor.selected()) };
    let indices = (0..app.positions()).filter(|&i| whole || i == editor.selected());
    let withheld = indices.map(|i| editor.withheld(i)).collect();
    let address = link::address_on_paper(&browser::address());
    Arc::new(Printout { project, setting: Setting { withheld, lang: app.lang.get(), date: browser::today(), address } })
}

/// Has a long report written by the worker, for the preview and for the button.
#[derive(Clone, Copy)]
pub struct Printer {
    /// The button has been pressed, and the report is not ready yet.
    asked: RwSignal<bool>,
    /// Whether the user has stopped the preview.
    stopped: RwSignal<bool>,
    written: RwSignal<Option<(Arc<Printout>, String)>>,
}

impl Printer {
    fn new(app: App) -> Self {
        let printer = Self { asked: RwSignal::new(false), stopped: RwSignal::new(false), written: RwSignal::new(None) };
        let is_wanted = move || printer.asked.get() || app.page.get() == Page::Report && !printer.stopped.get();
        let wanted =
            Memo::new(move |_| is_wanted().then(|| printout(app)).filter(|it| it.is_long() && !printer.has(it)));
        Effect::new(move |_: Option<Option<Ticket>>| {
            let printout = wanted.get()?;
            Some(worker::ask(Work::Report(printout.clone()), move |answer| {
                if let Answer::Html(html) = answer {
                    printer.written.set(Some((printout, html)));
                }
            }))
        });
        Effect::new(move || {
            if printer.asked.get() && wanted.read().is_none() {
                printer.asked.set(false);
                set_timeout(|| _ = window().print(), Duration::ZERO);
            }
        });
        printer
    }

    fn has(self, printout: &Arc<Printout>) -> bool {
        self.written.read().as_ref().is_some_and(|(written, _)| written == printout)
    }

    /// What the worker has written counts only for the very same input.
    fn report(self, printout: &Arc<Printout>) -> String {
        let written =
            self.written.read().as_ref().filter(|(written, _)| written == printout).map(|(_, html)| html.clone());
        written.unwrap_or_else(|| printout.write())
    }

    pub fn print(self, app: App) {
        app.editor.write().release_held();
        match app.refusal.read().is_none() && printout(app).is_long() {
            true => self.asked.set(true),
            false => _ = window().print(),
        }
    }
}

#[component]
pub fn PrintProgress() -> impl IntoView {
    let printer = expect_context::<Printer>();
    view! {
        <Show when=move || printer.asked.get()>
            <Banner role="status" text=msg!("Der Ausdruck wird vorbereitet …", "Preparing the report …")>
                <Progress />
                <button on:click=move |_| printer.asked.set(false)><Words text=t!("Abbrechen", "Cancel") /></button>
            </Banner>
        </Show>
    }
}

/// The page's margins take their values from the root, and from no element within it.
fn number_pages_from(first: u32) {
    if let Some(root) = document().document_element().and_then(|root| root.dyn_into::<HtmlElement>().ok()) {
        HtmlElement::style(&root).set_property("--first-page", &first.to_string()).ok();
    }
}

pub fn attach(app: App) {
    let printer = Printer::new(app);
    provide_context(printer);
    // The browser's own print command cannot wait for the worker.
    let report = move || match app.refusal.get() {
        Some(reason) => Html::of(app.locale.get(), |html| _ = html.element("p", reason)),
        None => printer.report(&printout(app)),
    };
    // A dialog sends `beforeprint` once and then lays the pages out anew for each setting that is changed. The
    // medium is print during each layout only, so the paper stays filled for as long as either of the two lasts.
    let medium = window().match_media("print").ok().flatten();
    let in_dialog = RwSignal::new(false);
    let in_layout = RwSignal::new(medium.as_ref().is_some_and(MediaQueryList::matches));
    let is_wanted = Memo::new(move |_| in_dialog.get() || in_layout.get());
    let html = Memo::new(move |_| if is_wanted.get() { report() } else { String::new() });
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
    let printer = expect_context::<Printer>();
    printer.stopped.set(false);
    let printout = Memo::new(move |_| printout(app));
    let is_ready = move || printout.with(|it| !it.is_long() || printer.has(it));
    let waiting = move || match printer.stopped.get() {
        true => Either::Left(
            view! { <button on:click=move |_| printer.stopped.set(false)><Words text=t!("Berechnen", "Calculate") /></button> },
        ),
        false => Either::Right(view! { <Progress /><StopButton stop=move || printer.stopped.set(true) /> }),
    };
    view! {
        <Main class="single" title=t!("Ausdruck", "Report")>
            <div class="row">
                {extent(false, t!("Diese Position", "This position"))}
                {extent(true, t!("Ganzes Projekt", "Whole project"))}
            </div>
            <Cards scope=Scope::Project sections=use_sections(Scope::Project) />
            <LogoCard />
            <Show when=is_ready fallback=waiting>
                <div class="preview" inner_html=move || is_ready().then(|| printer.report(&printout.get()))></div>
            </Show>
        </Main>
    }
}
