//! The verdict, the drawing, and the bars that open their working.

use super::app::App;
use super::element::element;
use super::reactive::{cached, effect, live, state};
use super::widgets::{button, document_part, fixed, flag, group, indexed, keyed, saying, whenever};
use super::{browser, canvas, import, load_table, sizing};
use crate::drawing::Sketch;
use crate::formula::Unit;
use crate::project::results::governing_load;
use crate::project::{Outcome, Position};
use crate::report::{self, Html, Steps};
use crate::standards::annex::Rules;
use crate::verdict::{Check, Verdict};
use leptos::prelude::*;
use std::sync::{Arc, Mutex};

/// A position as the result pane sees it.
#[derive(Clone, Copy)]
pub struct Shown {
    pub app: App,
    pub index: usize,
}

impl Shown {
    pub fn outcome(self) -> Arc<Outcome> {
        self.app.outcome(self.index)
    }

    /// Calls `read` only while there is a verdict, and with the very input that it is for.
    pub fn valid<T>(self, read: impl FnOnce(&Position, &Rules, &Verdict) -> T) -> Option<T> {
        let (position, rules, outcome) = self.parts()?;
        outcome.as_ref().as_ref().ok().map(|verdict| read(&position, &rules, verdict))
    }

    fn parts(self) -> Option<(Arc<Position>, Rules, Arc<Outcome>)> {
        Some((self.app.position(self.index)?, self.app.editor().project().rules(), self.outcome()))
    }

    fn chosen(self, verdict: &Verdict) -> Option<&Check> {
        verdict.check(&self.app.opened.get()).or(verdict.governing())
    }
}

pub fn pane(app: App, index: usize) -> AnyView {
    let shown = Shown { app, index };
    let status = move || report::status(&shown.outcome());
    let words = saying(app, "strong", "", live(move || report::verdict_words(&shown.outcome()))).attr("role", "status");
    let unchecked = saying(app, "small", "", live(move || report::unchecked_words(&shown.outcome())));
    let verdict = element("a", "")
        .attr("href", "#results")
        .live("class", move || ["verdict ", report::tone(&shown.outcome())].concat())
        .live("data-verdict", move || status().into())
        .live("data-complete", move || flag(shown.valid(|_, _, verdict| verdict.is_complete()) == Some(true)).into());
    let checks =
        move || shown.valid(|_, _, verdict| verdict.checks.iter().map(|check| check.id.clone()).enumerate().collect());
    let settled = settled(shown);
    let findings = move |html: &mut Html| {
        shown.valid(|position, rules, verdict| {
            if let Some((title, working)) = position.joint.groundwork() {
                Steps::default().write(html.element("h2", title), &working, None);
            }
            if settled() {
                for table in position.joint.tables(rules, verdict, shown.chosen(verdict)) {
                    html.titled_table("h2", &table);
                }
            }
            html.element("h2", t!("Hinweise", "Notes")).notes(verdict);
        });
    };
    let parts = vec![
        verdict.on("click", to_results).child(words.view()).child(unchecked.view()).view(),
        faults(shown),
        element("div", "").live("class", move || ["drawings ", status()].concat()).child(drawings(shown)).view(),
        group(
            "bars",
            vec![keyed(live(move || checks().unwrap_or_default()), move |(place, id)| bar(shown, place, id))],
        ),
        document_part(app, "findings", move |html| _ = shown.valid(|_, _, verdict| html.conditions(verdict))),
        group("row", vec![sizing::button(shown), import::export_button(app, index)]),
        sizing::proposals(shown),
        document_part(app, "findings more", findings),
    ];
    element("section", "results")
        .attr("id", "results")
        .named(app, fixed(t!("Ergebnis", "Result")))
        .children(parts)
        .view()
}

/// Whether the tables are due. They can take further sweeps, so over many rows they wait for a pause
/// in typing, and are absent until then.
fn settled(shown: Shown) -> impl Fn() -> bool + Copy {
    let is_long =
        move || shown.app.position(shown.index).is_some_and(|it| it.joint.loads().is_some_and(|it| it.rows() > 1000));
    let address = move || Arc::as_ptr(&shown.outcome()) as usize;
    let (rested, mut waiting) = (state(0), None);
    effect(move || {
        waiting.into_iter().for_each(|handle| window().clear_timeout_with_handle(handle));
        let address = address();
        waiting = browser::after(300, move || rested.set(address));
    });
    move || !is_long() || rested.get() == address()
}

/// Scrolls without touching the fragment, which may hold a project.
fn to_results(event: web_sys::Event) {
    event.prevent_default();
    if let Some(results) = document().get_element_by_id("results") {
        results.scroll_into_view();
    }
}

fn faults(shown: Shown) -> AnyView {
    let problems = move || shown.outcome().as_ref().as_ref().err().cloned().unwrap_or_default();
    whenever(problems, move |problems| {
        let links = problems
            .into_iter()
            .map(|it| button(shown.app, "fault", it.message(), move || load_table::reveal(it.path.clone())));
        group("faults", links.collect())
    })
}

/// While the input is faulty, the last drawing stays, greyed, so that the page does not jump.
fn drawings(shown: Shown) -> AnyView {
    let last = Mutex::new(Vec::new());
    let sketches = cached(move || {
        let Ok(mut last) = last.lock() else { return Vec::new() };
        let fresh =
            shown.valid(|position, rules, verdict| position.joint.sketches(rules, verdict, shown.chosen(verdict)));
        *last = fresh.unwrap_or_else(|| last.iter().map(Sketch::without_results).collect());
        last.clone()
    });
    indexed(live(move || 0..sketches.with(Vec::len)), move |i| {
        canvas::figure(
            shown.app,
            live(move || sketches.with(|all| all.get(i).cloned())),
            if i == 0 { 340.0 } else { 250.0 },
        )
    })
}

fn bar(shown: Shown, place: usize, id: String) -> AnyView {
    let app = shown.app;
    let bar = element("button", "").attr("type", "button").attr("data-check", &id);
    let found = cached(move || {
        let own = |position: &Position, _: &Rules, verdict: &Verdict| {
            verdict
                .checks
                .get(place)
                .filter(|check| check.id == id)
                .map(|check| (check.clone(), governing_load(position, check)))
        };
        shown.valid(own).flatten()
    });
    let is_open = cached(move || found.with(|it| it.as_ref().is_some_and(|(check, _)| check.id == app.opened.get())));
    let face = move |html: &mut Html| {
        let Some((check, load)) = found.get() else { return };
        html.raw("<span class=\"title\">")
            .element("span", check.title.clone())
            .element("small", load.unwrap_or_default());
        html.raw(&format!(
            "</span><span class=\"track\"><span style=\"width:{}%\"></span></span>",
            (check.utilisation.min(1.0) * 100.0).round()
        ));
        html.element(
            "span class=\"value\"",
            join!("{} {}", Unit::Utilisation.figure(check.utilisation), if check.passed() { "✓" } else { "✗" }),
        );
    };
    let working = move |html: &mut Html| {
        if !is_open.get() {
            return;
        }
        shown.valid(|position, rules, verdict| {
            let Some(check) = verdict.checks.get(place) else { return };
            let mut steps = Steps::default();
            steps.write(html, &position.joint.working(rules, check), Some(check));
            html.element("p class=\"aside\"", report::UNITS);
            steps.legend(html, position);
        });
    };
    let bar = bar
        .live("class", move || if found.get().is_some_and(|it| it.0.passed()) { "bar" } else { "bar failed" }.into())
        .optional("data-utilisation", move || Some(found.get()?.0.utilisation.to_string()))
        .live("aria-expanded", move || flag(is_open.get()).into())
        .html(move || Html::of(app.locale.get(), face))
        .does(move || app.opened.set(found.get().filter(|_| !is_open.get()).map(|it| it.0.id).unwrap_or_default()));
    group("", vec![bar, document_part(app, "opened", working)])
}
