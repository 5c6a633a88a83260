//! Results for the open position: at once where that is quick, and else from the worker. None is ever stale.

use super::app::{App, use_app};
use crate::jobs::{Answer, Question, Work, effort};
use crate::joints::Prepared;
use crate::project::{Outcome, Position};
use crate::standards::annex::Rules;
use crate::ui::platform::worker::{self, Ticket};
use crate::verdict::Verdict;
use leptos::prelude::*;
use leptos_use_fn_debounce_throttle::use_debounce_fn;
use std::sync::{Arc, OnceLock};

/// In ms: longer than the time between two keys of a number.
const PAUSE: f64 = 250.0;

/// What the checks depend on, with its verdict. It stays the same through an edit that none depends on.
#[derive(Clone)]
pub struct Calculated {
    position: Arc<Position>,
    rules: Rules,
    outcome: Arc<Outcome>,
    effort: usize,
    /// Once for all questions that the page answers itself.
    prepared: Arc<OnceLock<Option<Prepared>>>,
}

/// Each calculation makes a new outcome.
impl PartialEq for Calculated {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.outcome, &other.outcome)
    }
}

impl Calculated {
    fn is_long(&self, question: &Question) -> bool {
        question.is_long(&self.position, self.effort)
    }

    fn answer(&self, question: &Question) -> Answer {
        let prepared = self.prepared.get_or_init(|| self.position.prepare(&self.rules).ok());
        question.answer_with(&self.position, prepared.as_ref(), &self.outcome)
    }
}

/// The position that the page shows, through the context.
#[derive(Clone, Copy)]
pub struct Shown {
    pub index: usize,
    /// `None` while the input is faulty or the verdict is awaited.
    pub calculated: Memo<Option<Calculated>>,
    /// With the entries that are verified elsewhere.
    outcome: Memo<Arc<Outcome>>,
    pub is_pending: Memo<bool>,
}

pub fn use_shown() -> Shown {
    expect_context()
}

impl Shown {
    pub fn new(index: usize) -> Self {
        let app = use_app();
        let calculated = Memo::new(move |last: Option<&Option<Calculated>>| {
            let editor = app.editor.read();
            let (position, outcome) = editor.calculation(index)?;
            let same = last.cloned().flatten().filter(|last| Arc::ptr_eq(&last.outcome, &outcome));
            let rules = editor.project().rules();
            same.or_else(|| {
                Some(Calculated { effort: effort(&position), position, rules, outcome, prepared: Arc::default() })
            })
        });
        let has_changed =
            |old: Option<&Arc<Outcome>>, new: Option<&Arc<Outcome>>| old.map(Arc::as_ptr) != new.map(Arc::as_ptr);
        let outcome = Memo::new_with_compare(move |_| app.outcome(index), has_changed);
        Self { index, calculated, outcome, is_pending: Memo::new(move |_| app.editor.read().is_pending(index)) }
    }

    /// Calls `read` only while there is a verdict for what the fields show.
    pub fn valid<T>(self, read: impl FnOnce(&Verdict) -> T) -> Option<T> {
        self.outcome.get().as_ref().as_ref().ok().map(read)
    }
}

/// The answer for the present input. `None` while there is no question, no verdict, or no answer yet.
pub fn use_answer(question: Signal<Option<Question>>) -> Memo<Option<Answer>> {
    let shown = use_shown();
    let asked = Memo::new(move |_| question.get().zip(shown.calculated.get()));
    let received = RwSignal::new(None);
    // The effect keeps the ticket, so that the next question calls this one off.
    Effect::new(move |_: Option<Option<Ticket>>| {
        let asked = asked.get().filter(|(question, about)| about.is_long(question))?;
        let (question, about) = asked.clone();
        Some(worker::ask(Work::About(about.position, about.rules, question), move |answer| {
            received.set(Some((asked, answer)))
        }))
    });
    Memo::new(move |_| match asked.get()? {
        (question, about) if !about.is_long(&question) => Some(about.answer(&question)),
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
    let awaited = Memo::new_with_compare(
        move |_| app.editor.read().awaited_together(),
        |old, new| identity(old) != identity(new),
    );
    // What the user has stopped stays so until the input changes.
    Effect::new(move || {
        awaited.track();
        app.stopped.maybe_update(std::mem::take);
    });
    Effect::new(move |_: Option<Option<Ticket>>| {
        let (positions, rules) = Some(awaited.get()).filter(|_| !app.stopped.get())?;
        let work = match &positions[..] {
            [] => return None,
            [position] => Work::About(position.clone(), rules, Question::Outcome),
            _ => Work::Outcomes(positions.clone(), rules),
        };
        Some(worker::ask(work, move |answer| {
            let outcomes = match answer {
                Answer::Outcome(outcome) => vec![outcome],
                Answer::Outcomes(outcomes) => outcomes,
                _ => return,
            };
            let mut editor = app.editor.write();
            positions.iter().zip(outcomes).for_each(|(position, outcome)| editor.deliver(position, rules, outcome));
        }))
    });
}

/// To compare two long tables would take time.
fn identity(input: Option<&(Vec<Arc<Position>>, Rules)>) -> Option<(Vec<*const Position>, Rules)> {
    input.map(|(positions, rules)| (positions.iter().map(Arc::as_ptr).collect(), *rules))
}
