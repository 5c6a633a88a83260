//! From picked or dropped files to the preview of their table, with the progress on show.

use crate::form::Choice;
use crate::import::workbook::is_workbook;
use crate::import::{Intake, TableFile};
use crate::project::{Encoding, file};
use crate::text::Message;
use crate::ui::controls::widgets::{Banner, Words};
use crate::ui::platform::browser;
use crate::ui::platform::workbook;
use crate::ui::state::app::{App, use_app};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::time::Duration;
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, TextDecoder};

/// In bytes. Less is read before a bar could be seen.
const WORTH_A_BAR: f64 = 100_000.0;

/// The files that are being read.
#[derive(Clone, Copy, Default)]
pub struct Opening {
    /// Counts the runs. One that is cancelled or overtaken sees that its number is past.
    run: StoredValue<u64>,
    name: RwSignal<Option<String>>,
    done: RwSignal<f64>,
}

#[derive(Clone, Copy)]
struct Run {
    opening: Opening,
    number: u64,
}

impl Opening {
    fn stop(self) {
        self.run.update_value(|run| *run += 1);
        self.name.set(None);
    }

    pub fn start(self, app: App, files: Vec<File>) {
        self.stop();
        app.notice.set(None);
        let run = Run { opening: self, number: self.run.get_value() };
        spawn_local(async move {
            let result = run.open(app, &files).await;
            if run.is_wanted() {
                self.stop();
                result.map_or_else(|reason| app.refuse(reason), |()| browser::focus_soon("main h1".into()));
            }
        });
    }
}

impl Run {
    fn is_wanted(self) -> bool {
        self.opening.run.get_value() == self.number
    }

    /// Returns whether to go on.
    fn advance(self, done: f64) -> bool {
        self.is_wanted().then(|| self.opening.done.set(done)).is_some()
    }

    /// Lets the bar be drawn before the next step holds the page up.
    async fn pause_at(self, done: f64) -> Result<(), Message> {
        if self.advance(done) && self.opening.name.read_untracked().is_some() {
            let mut wait = |resolve: js_sys::Function, _| {
                set_timeout(move || _ = resolve.call0(&resolve), Duration::from_millis(40));
            };
            _ = JsFuture::from(js_sys::Promise::new(&mut wait)).await;
        }
        if self.is_wanted() { Ok(()) } else { Err(Message::empty()) }
    }

    async fn open(self, app: App, files: &[File]) -> Result<(), Message> {
        const FILES_READ: f64 = 0.6;
        let size: f64 = files.iter().map(|file| file.size()).sum();
        file::check_size(size as usize)?;
        let mut tables = Vec::new();
        for (i, file) in files.iter().enumerate() {
            let named = |reason| join!("{}: {}", file.name(), reason);
            let (bytes, count) = (browser::read_file(file).await.map_err(named)?, files.len() as f64);
            let done = move |part: f64| FILES_READ * (i as f64 + part) / count;
            if self.advance(done(0.0)) && (size > WORTH_A_BAR || is_workbook(&bytes)) {
                self.opening.name.set(Some(file.name()));
            }
            tables.push(match is_workbook(&bytes) {
                true => {
                    let sheets = workbook::read(&bytes, move |part| self.advance(done(part))).await;
                    TableFile::of_sheets(&file.name(), sheets.map_err(named)?)
                }
                false => TableFile::read(&file.name(), &bytes).map_err(named)?,
            });
        }
        self.pause_at(FILES_READ).await?;
        let mut intake = Intake::new(tables);
        intake.decoder = decode;
        let mut pending = app.editor.write().open_table(intake)?;
        self.pause_at(0.8).await?;
        pending.read();
        app.editor.write().preview_table(pending)
    }
}

fn decode(bytes: &[u8], encoding: Encoding) -> Option<String> {
    TextDecoder::new_with_label(encoding.key()).ok()?.decode_with_u8_array(bytes).ok()
}

#[component]
pub fn OpeningProgress() -> impl IntoView {
    let (app, opening) = (use_app(), expect_context::<Opening>());
    move || {
        let text = msg!("„{}“ wird gelesen …", "Reading “{}” …", opening.name.get()?);
        let label = app.plain(text.clone());
        Some(view! {
            <Banner role="status" text>
                <progress aria-label=label value=opening.done></progress>
                <button on:click=move |_| opening.stop()><Words text=t!("Abbrechen", "Cancel") /></button>
            </Banner>
        })
    }
}
