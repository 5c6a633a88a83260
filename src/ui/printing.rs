//! The report: written at the moment of printing, so that it is never out of date.

use super::app::App;
use super::reactive::{State, cached, effect, state};
use super::widgets::{document_part, fixed, group, labelled_button, main};
use super::{browser, fields};
use crate::editor::Scope;
use crate::report::{Html, Printing};
use leptos::prelude::*;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{EventTarget, MediaQueryList};

fn report(app: App) -> String {
    if let Some(reason) = app.refusal.get() {
        return Html::of(app.locale.get(), |html| _ = html.element("p", reason));
    }
    let whole = app.covers_project();
    let editor = app.editor();
    let indices = (0..app.positions()).filter(|&i| whole || i == editor.selected());
    let positions: Vec<_> = indices.map(|i| (i, (*editor.outcome(i)).clone())).collect();
    Printing { project: editor.project(), lang: app.lang.get(), date: browser::today(), address: &browser::address() }
        .report(&positions)
}

pub fn attach(app: App) {
    let Some(paper) = document().get_element_by_id("paper") else { return };
    // A dialog sends `beforeprint` once and then lays the pages out anew for each setting that is changed. The
    // medium is print during each layout only, so the paper stays filled for as long as either of the two lasts.
    let medium = window().match_media("print").ok().flatten();
    let (in_dialog, in_layout) = (state(false), state(medium.as_ref().is_some_and(MediaQueryList::matches)));
    let is_wanted = cached(move || in_dialog.get() || in_layout.get());
    let html = cached(move || if is_wanted.get() { report(app) } else { String::new() });
    let written = Rc::new(RefCell::new(String::new()));
    let fill = move || {
        let html = html.get();
        if written.replace(html.clone()) != html {
            paper.set_inner_html(&html);
        }
    };
    // Another tab may change the project while the dialog is open.
    effect(fill.clone());
    // The browser lays out the pages as soon as these handlers return, which is too soon for an effect.
    let follow = |target: &EventTarget, event, phase: State<bool>, lasts: Box<dyn Fn() -> bool>| {
        let fill = fill.clone();
        browser::listen(target, event, move |_| {
            phase.set(lasts());
            untrack(&fill);
        });
    };
    follow(&window(), "beforeprint", in_dialog, Box::new(|| true));
    follow(&window(), "afterprint", in_dialog, Box::new(|| false));
    if let Some(medium) = medium {
        follow(&medium.clone(), "change", in_layout, Box::new(move || medium.matches()));
    }
    // After the first result. A font that is first needed during printing would come too late.
    browser::next_frame(|| drop(document().fonts().load_with_text("1em \"Holzfuge Math\"", "√")));
}

pub fn preview(app: App) -> AnyView {
    let extent = |whole, label| {
        labelled_button(app, "", fixed(label))
            .chosen(move || app.whole_project.get() == whole)
            .does(move || app.whole_project.set(whole))
    };
    let parts = vec![
        group(
            "row",
            vec![
                extent(false, t!("Diese Position", "This position")),
                extent(true, t!("Ganzes Projekt", "Whole project")),
            ],
        ),
        fields::form(app, Scope::Project),
        document_part(app, "preview", move |html| _ = html.raw(&report(app))),
    ];
    main(app, "single", t!("Ausdruck", "Report"), parts)
}
