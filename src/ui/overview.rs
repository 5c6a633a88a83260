//! The project's page: its fields, all its verdicts, and the other projects of this browser.

use super::app::App;
use super::reactive::live;
use super::widgets::{group, heading, indexed, main};
use super::{fields, positions, projects};
use crate::editor::Scope;
use crate::form::Choice;
use crate::project::Position;
use crate::report;
use crate::text::{Lang, Message};
use leptos::prelude::*;

pub fn page(app: App) -> AnyView {
    let kind = |it: &Position| match it.joint.kind().label() {
        label if ["", label.get(Lang::De), label.get(Lang::En)].contains(&it.name.trim()) => Message::default(),
        label => join!(" · {}", label),
    };
    let verdict = move |index| positions::entry(app, index, kind, report::verdict_words).view();
    let verdicts =
        vec![heading(app, t!("Positionen", "Positions")), indexed(live(move || 0..app.positions()), verdict)];
    main(
        app,
        "single",
        t!("Übersicht", "Overview"),
        vec![group("card verdicts", verdicts), fields::form(app, Scope::Project), projects::card(app)],
    )
}
