//! The list of positions, and the way to the other pages.

use super::app::{App, Page};
use super::element::{Element, element};
use super::reactive::{Live, live, state};
use super::select::{Gesture, option, select};
use super::widgets::{button, fixed, group, indexed, labelled_button, nothing, saying, sign, whenever};
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::Kind;
use crate::project::{Outcome, Position};
use crate::report;
use crate::text::Message;
use leptos::prelude::*;
use std::rc::Rc;

pub fn list(app: App) -> AnyView {
    let link = |page: Page, label: Live<Message>| {
        labelled_button(app, "place", label).chosen(move || app.page.get() == page).does(move || {
            app.edit().cancel_import();
            app.page.set(page);
        })
    };
    let project = live(move || msg!("Projekt: {}", "Project: {}", app.editor().project().name.as_str()));
    let shift = |face, name, by: isize| {
        let has_room = move || app.editor().selected().checked_add_signed(by).is_some_and(|to| to < app.positions());
        sign(app, "sign", face, fixed(name)).enabled(has_room).does(move || app.edit().move_position(by))
    };
    let tool = |label| labelled_button(app, "", fixed(label)).enabled(move || app.positions() > 0);
    let tools = vec![
        shift("↑", t!("Position nach oben", "Move position up"), -1),
        shift("↓", t!("Position nach unten", "Move position down"), 1),
        tool(t!("Duplizieren", "Duplicate")).does(move || {
            let added = app.edit().duplicate_position();
            app.report(added);
        }),
        tool(t!("Löschen", "Delete")).does(move || app.edit().remove_position()),
    ];
    let item = move |index| {
        let is_shown =
            move || matches!(app.page.get(), Page::Position | Page::Report) && app.editor().selected() == index;
        entry(app, index, |_| Message::empty(), badge).chosen(is_shown).view()
    };
    let pages = vec![
        link(Page::Report, fixed(t!("Ausdruck ansehen", "Preview the report"))),
        link(Page::Verification, fixed(t!("Verifikation", "Verification"))),
    ];
    let parts = vec![
        group("pages", vec![link(Page::Overview, project)]),
        group("list", vec![indexed(live(move || 0..app.positions()), item)]),
        group("tools", vec![adder(app), group("row", tools)]),
        group("pages", pages),
    ];
    element("nav", "").named(app, fixed(t!("Positionen", "Positions"))).children(parts).view()
}

/// A button that opens a position, with its number, its name, `more` about it, and its `result`.
pub fn entry(app: App, index: usize, more: fn(&Position) -> Message, result: fn(&Outcome) -> Message) -> Element {
    let title = move || {
        app.position(index).map(|it| join!("{}\u{2002}{}{}", index + 1, it.title(), more(&it))).unwrap_or_default()
    };
    let result = saying(app, "b", "", live(move || result(&app.outcome(index))))
        .live("class", move || report::tone(&app.outcome(index)).into());
    element("button", "place")
        .attr("type", "button")
        .child(saying(app, "span", "", live(title)).view())
        .child(result.view())
        .on("click", move |_| {
            app.edit().select(index);
            app.opened.set(String::new());
            app.page.set(Page::Position);
        })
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

fn adder(app: App) -> AnyView {
    let label = t!("Position hinzufügen", "Add position");
    let kinds = move || {
        let kinds = Kind::ALL.iter().map(|kind| option(kind.key(), &app.plain(kind.label())));
        [option("", &app.plain(join!("+ {}", label)))].into_iter().chain(kinds).collect()
    };
    let browsed = state(None);
    let act = move |gesture| {
        browsed.set(if let Gesture::Browse(key) = &gesture {
            Some(key.clone()).filter(|key| !key.is_empty())
        } else {
            None
        });
        if let Gesture::Pick(key) = gesture
            && let Some(kind) = Kind::from_key(&key)
        {
            let added = app.edit().add_position(Position::example(kind, app.lang.get()));
            app.report(added);
            app.page.set(Page::Position);
        }
    };
    let list = select("add_position", live(kinds), live(String::new), live(move || browsed.get()), Rc::new(act));
    let advice =
        move || browsed.get().map(|_| msg!("Die Eingabetaste fügt sie hinzu.", "Enter adds it.")).unwrap_or_default();
    let advice = saying(app, "p", "hint", live(advice)).attr("aria-live", "polite");
    group("adder", vec![list.named(app, fixed(label)).view(), advice.view()])
}

/// A button for each position whose layup the selected one can take over.
pub fn layups(app: App) -> AnyView {
    let offer = move |index: usize| {
        let position = app.position(index)?;
        let layers = Message::list(position.joint.offered_layup()?.iter().map(|&layer| layer.into()).collect(), "-");
        Some((index, msg!("Aufbau von „{}“ übernehmen: {}", "Take the layup of “{}”: {}", position.title(), layers)))
    };
    let offers = move || app.editor().layup_sources().into_iter().filter_map(offer).collect::<Vec<_>>();
    whenever(offers, move |offers| {
        let take = |(index, label)| button(app, "", label, move || app.edit().take_layup(index));
        if offers.is_empty() { nothing() } else { group("card row", offers.into_iter().map(take).collect()) }
    })
}
