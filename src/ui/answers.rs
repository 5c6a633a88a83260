//! Results for the open position: at once where that is quick, and else from the worker. None is ever stale.

use super::app::{App, use_app};
use super::worker::{self, Ticket};
use crate::jobs::{Answer, Question};
use crate::project::{Outcome, Position};
use crate::standards::annex::Rules;
use crate::verdict::Verdict;
use leptos::prelude::*;
use leptos_use_fn_debounce_throttle::use_debounce_fn;
use std::sync::Arc;

/// In ms: longer than the time between two keys of a number.
const PAUSE: f64 = 250.0;

/// A valid input with its verdict.
#[derive(Clone)]
pub struct Calculated {
    pub position: Arc<Position>,
    pub rules: Rules,
    outcome: Arc<Outcome>,
}

/// Each calculation makes a new outcome.
impl PartialEq for Calculated {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.outcome, &other.outcome)
    }
}

/// The position that the page shows, through the context.
#[derive(Clone, Copy)]
pub struct Shown {
    pub index: usize,
    /// `None` while the input is faulty or the verdict is awaited.
    pub calculated: Memo<Option<Calculated>>,
    pub is_pending: Memo<bool>,
}

pub fn use_shown() -> Shown {
    expect_context()
}

impl Shown {
    pub fn new(index: usize) -> Self {
        let app = use_app();
        let calculated = Memo::new(move |_| {
            let (outcome, rules) = (app.outcome(index), app.editor.read().project().rules());
            outcome.is_ok().then_some(Calculated { position: app.position(index)?, rules, outcome })
        });
        Self { index, calculated, is_pending: Memo::new(move |_| app.editor.read().is_pending(index)) }
    }

    /// Calls `read` only while there is a verdict, and with the very input that it is for.
    pub fn valid<T>(self, read: impl FnOnce(&Position, &Verdict) -> T) -> Option<T> {
        let Calculated { position, outcome, .. } = self.calculated.get()?;
        outcome.as_ref().as_ref().ok().map(|verdict| read(&position, verdict))
    }
}

/// The answer for the present input. `None` while there is no question, no verdict, or no answer yet.
pub fn use_answer(question: Signal<Option<Question>>) -> Memo<Option<Answer>> {
    let shown = use_shown();
    let asked = Memo::new(move |_| question.get().zip(shown.calculated.get()));
    let received = RwSignal::new(None);
    // The effect keeps the ticket, so that the next question calls this one off.
    Effect::new(move |_: Option<Option<Ticket>>| {
        let asked = asked.get().filter(|(question, about)| question.is_long(&about.position))?;
        let (question, about) = asked.clone();
        Some(worker::ask(about.position, about.rules, question, move |answer| received.set(Some((asked, answer)))))
    });
    Memo::new(move |_| match asked.get()? {
        (question, about) if !question.is_long(&about.position) => {
            Some(question.answer(&about.position, &about.rules, &about.outcome))
        }
        asked => received.read().as_ref().filter(|(answered, _)| *answered == asked).map(|(_, answer)| answer.clone()),
    })
}

/// Markup that answers a question, and nothing while there is none.
#[component]
pub fn Answered(class: &'static str, #[prop(into)] question: Signal<Option<Question>>) -> impl IntoView {
    let answer = use_answer(question);
    let html = move || if let Some(Answer::Html(html)) = answer.get() { html } else { String::new() };
    view! { <div class=class class:awaited=move || answer.read().is_none() inner_html=html></div> }
}

/// Gets the outcomes that the editor awaits, one after the other.
pub fn attach(app: App) {
    let release_in_a_pause = use_debounce_fn(move || app.editor.write().release_held(), PAUSE);
    Effect::new(move || {
        if app.editor.read().held().is_some() {
            release_in_a_pause();
        }
    });
    let awaited =
        Memo::new_with_compare(move |_| app.editor.read().awaited(), |old, new| identity(old) != identity(new));
    Effect::new(move |_: Option<Option<Ticket>>| {
        let (position, rules) = awaited.get()?;
        Some(worker::ask(position.clone(), rules, Question::Outcome, move |answer| {
            if let Answer::Outcome(outcome) = answer {
                app.editor.write().deliver(&position, rules, outcome);
            }
        }))
    });
}

/// To compare two long tables would take time.
fn identity(input: Option<&Option<(Arc<Position>, Rules)>>) -> Option<(*const Position, Rules)> {
    input?.as_ref().map(|(position, rules)| (Arc::as_ptr(position), *rules))
}
