//! The worker that answers long questions, one at a time. Where none can be had, the page answers them itself.

use super::watchdog::Watchdog;
use crate::jobs::{Answer, Dispatcher, Question, Responder, Work};
use crate::progress::{self, Progress};
use js_sys::{Array, Date, Function, Reflect};
use leptos::prelude::*;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Worker};

/// A job starts after the keystroke that caused it has been drawn.
const DELAY: Duration = Duration::from_millis(20);
/// A verdict waits a little longer, so that it does not come and go between the digits of one number.
const VERDICT_DELAY: Duration = Duration::from_millis(150);
/// A job that was called off may run on for so long. To start a new worker takes about as long.
const GRACE: Duration = Duration::from_millis(400);
/// In seconds: how long a worker may take to start, or to confirm a job.
const PROMPT: u32 = 10;
/// In ms: how often a worker tells of its progress.
const PULSE: f64 = 400.0;
/// In seconds: how long the first worker may be silent over a job, and how long a new one. After that the page answers.
const PATIENCE: [u32; 2] = [60, 300];

#[wasm_bindgen]
extern "C" {
    /// From start.js.
    #[wasm_bindgen(js_name = holzfugeWorker, catch)]
    fn spawn() -> Result<Worker, JsValue>;

    #[wasm_bindgen(js_name = postMessage)]
    fn post_to_page(message: JsValue);
}

struct Job {
    id: u64,
    work: Work,
    is_due: bool,
    /// How many workers have gone silent over it.
    losses: usize,
    /// `None` once the job is called off.
    done: Option<Box<dyn FnOnce(Answer)>>,
}

#[derive(Default)]
enum State {
    #[default]
    Absent,
    Starting(Worker),
    Ready(Worker),
    Unavailable,
}

#[derive(Default)]
struct Queue {
    state: State,
    dispatcher: Dispatcher,
    /// Kept, so that a new worker gets it without its being written again.
    base: JsValue,
    has_base: bool,
    running: Option<Job>,
    /// While a message of the worker is due.
    watchdog: Option<Watchdog>,
    waiting: VecDeque<Job>,
    issued: u64,
}

thread_local! {
    static QUEUE: RefCell<Queue> = RefCell::default();
    static PROGRESS: ArcRwSignal<Option<Progress>> = ArcRwSignal::new(None);
}

/// Of the job that is running, once it has taken a while.
pub fn progress() -> Option<Progress> {
    PROGRESS.with(|it| it.get())
}

fn show_progress(progress: Option<Progress>) {
    PROGRESS.with(|it| it.maybe_update(|known| std::mem::replace(known, progress) != progress));
}

/// Dropping it calls its job off.
pub struct Ticket(u64);

impl Drop for Ticket {
    fn drop(&mut self) {
        let id = self.0;
        QUEUE.with_borrow_mut(|queue| {
            queue.waiting.retain(|job| job.id != id);
            if let Some(job) = queue.running.as_mut().filter(|job| job.id == id) {
                job.done = None;
                set_timeout(move || abandon(id), GRACE);
            }
        });
    }
}

pub fn ask(work: Work, done: impl FnOnce(Answer) + 'static) -> Ticket {
    let delay = if matches!(work, Work::About(.., Question::Outcome)) { VERDICT_DELAY } else { DELAY };
    QUEUE.with_borrow_mut(|queue| {
        queue.issued += 1;
        let id = queue.issued;
        let done = Some(Box::new(done) as Box<_>);
        queue.waiting.push_back(Job { id, work, is_due: false, losses: 0, done });
        set_timeout(move || fall_due(id), delay);
        Ticket(id)
    })
}

fn fall_due(id: u64) {
    QUEUE.with_borrow_mut(|queue| queue.waiting.iter_mut().for_each(|job| job.is_due |= job.id == id));
    advance();
}

impl Job {
    /// Without an answer from the worker, it is found here.
    fn finish(self, answer: Option<Answer>) {
        let Self { work, done: Some(done), .. } = self else { return };
        done(answer.unwrap_or_else(|| work.answer()));
    }
}

impl Queue {
    /// Sends the next job, or returns it if it cannot be sent.
    fn send_next(&mut self) -> Option<Job> {
        let next = self.waiting.iter().position(|job| job.is_due).filter(|_| self.running.is_none())?;
        if matches!(self.state, State::Absent) {
            self.state = start().map_or(State::Unavailable, State::Starting);
            self.watchdog = matches!(self.state, State::Starting(_)).then(|| Watchdog::new(PROMPT, do_without));
        }
        let worker = match &self.state {
            State::Ready(worker) => worker,
            State::Unavailable => return self.waiting.remove(next),
            _ => return None,
        };
        let job = self.waiting.remove(next)?;
        let Some((base, request)) = self.dispatcher.send(&job.work) else {
            return Some(job);
        };
        if let Some(base) = base {
            (self.base, self.has_base) = (base.into(), false);
        }
        let base = if self.has_base { &JsValue::NULL } else { &self.base };
        if worker.post_message(&Array::of2(base, &request.into())).is_err() {
            return Some(job);
        }
        (self.has_base, self.running) = (true, Some(job));
        self.watchdog = Some(Watchdog::new(PROMPT, do_without));
        None
    }

    /// Ends the worker, and returns the job that it had.
    fn stop(&mut self, state: State) -> Option<Job> {
        if let State::Starting(worker) | State::Ready(worker) = std::mem::replace(&mut self.state, state) {
            worker.set_onmessage(None);
            worker.set_onerror(None);
            worker.terminate();
        }
        (self.has_base, self.watchdog) = (false, None);
        self.running.take()
    }
}

fn advance() {
    if QUEUE.with_borrow(|queue| queue.running.as_ref().is_none_or(|job| job.done.is_none())) {
        show_progress(None);
    }
    if let Some(job) = QUEUE.with_borrow_mut(Queue::send_next) {
        job.finish(None);
        set_timeout(advance, DELAY);
    }
}

fn abandon(id: u64) {
    QUEUE.with_borrow_mut(|queue| {
        queue.running.as_ref().is_some_and(|job| job.id == id).then(|| queue.stop(State::Absent))
    });
    advance();
}

/// For a worker that fails, or does not react at all.
fn do_without() {
    if let Some(job) = QUEUE.with_borrow_mut(|queue| queue.stop(State::Unavailable)) {
        job.finish(None);
    }
    advance();
}

/// For a worker that has gone silent over a job. The browser may have ended it for its memory.
fn replace() {
    let hopeless = QUEUE.with_borrow_mut(|queue| {
        let mut job = queue.stop(State::Absent).filter(|job| job.done.is_some())?;
        job.losses += 1;
        if job.losses == PATIENCE.len() {
            return Some(job);
        }
        queue.waiting.push_front(job);
        None
    });
    if let Some(job) = hopeless {
        job.finish(None);
    }
    advance();
}

fn start() -> Option<Worker> {
    let worker = spawn().ok()?;
    worker.set_onmessage(Some(&handler(receive)));
    worker.set_onerror(Some(&handler(|_| do_without())));
    Some(worker)
}

/// The worker's first message says that it listens. It confirms each job with `true`, tells of its progress in an array,
/// and then replies.
fn receive(event: MessageEvent) {
    let progress = event.data().dyn_ref::<Array>().and_then(|it| serde_json::from_str(&it.get(0).as_string()?).ok());
    show_progress(progress);
    let job = QUEUE.with_borrow_mut(|queue| {
        if let State::Starting(worker) = &queue.state {
            queue.state = State::Ready(worker.clone());
        }
        let confirmed = queue.running.as_ref().filter(|_| event.data() == JsValue::TRUE || progress.is_some());
        queue.watchdog = confirmed.map(|job| Watchdog::new(PATIENCE[job.losses], replace));
        queue.running.take_if(|_| queue.watchdog.is_none())
    });
    if let Some(job) = job {
        job.finish(event.data().as_string().and_then(|reply| Dispatcher::read(&reply)));
    }
    advance();
}

/// The browser's garbage collector frees it.
fn handler(handle: impl FnMut(MessageEvent) + 'static) -> Function {
    Closure::<dyn FnMut(MessageEvent)>::new(handle).into_js_value().unchecked_into()
}

/// The worker's side.
pub fn serve() {
    let mut responder = Responder::default();
    let reply = handler(move |event| {
        post_to_page(JsValue::TRUE);
        let message: Array = event.data().unchecked_into();
        if let Some(base) = message.get(0).as_string() {
            responder.rebase(&base);
        }
        let mut due = Date::now() + PULSE;
        let pulse = move |progress| {
            if Date::now() >= due {
                due = Date::now() + PULSE;
                post_to_page(Array::of1(&serde_json::to_string(&progress).ok().into()).into());
            }
        };
        post_to_page(progress::observed(pulse, || responder.reply(&message.get(1).as_string()?)).into());
    });
    _ = Reflect::set(&js_sys::global(), &"onmessage".into(), &reply);
    post_to_page(JsValue::NULL);
}
