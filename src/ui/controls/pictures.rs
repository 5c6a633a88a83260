//! Small pictures to pick a kind of joint, or one of its templates, by.

use super::widgets::{Close, Words};
use crate::drawing::{Fit, Sketch};
use crate::editor::Scope;
use crate::form::Choice;
use crate::joints::Kind;
use crate::text::{Lang, Text};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

const KINDS: &str = "kinds";

/// It has no lettering, and the style sheet scales it.
#[component]
fn Picture(sketch: Sketch) -> impl IntoView {
    let svg = sketch.layout(132.0, 92.0, Fit::Fill, Lang::En.into(), "").svg();
    view! { <span class="picture" aria-hidden="true" inner_html=svg></span> }
}

/// A button that opens the kinds of joint.
#[component]
pub fn KindPicker(on_pick: impl Fn(Kind) + Copy + 'static) -> impl IntoView {
    let app = use_app();
    let title = t!("Welche Verbindung?", "Which joint?");
    let tile = move |&kind: &Kind| {
        view! {
            <button popovertarget=KINDS popovertargetaction="hide" on:click=move |_| on_pick(kind)>
                <Picture sketch=kind.picture() />
                <span>
                    <strong><Words text=kind.label() /></strong>
                    <small><Words text=kind.purpose() /></small>
                </span>
            </button>
        }
    };
    view! {
        <button class="add" popovertarget=KINDS><Words text=t!("Position hinzufügen", "Add position") /></button>
        <div id=KINDS class="card kinds" popover="auto" role="dialog" aria-label=move || app.plain(title)>
            <h2><Words text=title /></h2>
            <div class="tiles">{Kind::ALL.iter().map(tile).collect_view()}</div>
            <Close attr:popovertarget=KINDS attr:popovertargetaction="hide" />
        </div>
    }
}
