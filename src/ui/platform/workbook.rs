//! Has a workbook read by the worker `holzfuge-workbook`.

use super::watchdog::Watchdog;
use crate::import::workbook::{Fault, Sheet};
use crate::text::Message;
use js_sys::{Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{MessageEvent, Worker};

/// In seconds: how long the reader may take to load, or to tell its next step.
const PATIENCE: u32 = 30;

#[wasm_bindgen]
extern "C" {
    /// From start.js.
    #[wasm_bindgen(js_name = holzfugeWorkbookReader, catch)]
    fn spawn() -> Result<Worker, JsValue>;
}

/// Dropping it ends the worker, which gives its memory back.
struct Reader(Worker);

impl Drop for Reader {
    fn drop(&mut self) {
        self.0.terminate();
    }
}

/// Why there is no answer.
enum Lapse {
    /// The worker has failed, or was told to stop.
    Ended,
    Silent,
}

impl Reader {
    /// The next message that is no progress.
    async fn answer(&self, go_on: impl Fn(f64) -> bool + Clone + 'static) -> Result<JsValue, Lapse> {
        let mut watchdog = None;
        let promise = Promise::new(&mut |resolve, reject| {
            let (go_on, give_up, lose_patience) = (go_on.clone(), reject.clone(), reject.clone());
            let on_silence = move || _ = lose_patience.call1(&JsValue::NULL, &JsValue::TRUE);
            let feed = watchdog.insert(Watchdog::new(PATIENCE, on_silence)).feeder();
            self.0.set_onmessage(Some(&handler(move |event| match event.data().as_f64() {
                Some(done) if go_on(done) => feed(),
                Some(_) => _ = give_up.call0(&JsValue::NULL),
                None => _ = resolve.call1(&JsValue::NULL, &event.data()),
            })));
            // An error that is left alone would reach the page, whose guard would take it for its own.
            self.0.set_onerror(Some(&handler(move |event| {
                event.prevent_default();
                _ = reject.call0(&JsValue::NULL);
            })));
        });
        JsFuture::from(promise)
            .await
            .map_err(|is_silent| if is_silent.is_truthy() { Lapse::Silent } else { Lapse::Ended })
    }
}

fn handler(handle: impl Fn(MessageEvent) + 'static) -> Function {
    Closure::<dyn Fn(MessageEvent)>::new(handle).into_js_value().unchecked_into()
}

/// `go_on` is told the part that is done.
pub async fn read(bytes: &[u8], go_on: impl Fn(f64) -> bool + Clone + 'static) -> Result<Vec<Sheet>, Message> {
    let unavailable = || {
        msg!(
            "Der Leser für Arbeitsmappen ließ sich nicht laden. Prüfen Sie die Verbindung, oder speichern Sie das Blatt als CSV.",
            "The reader of workbooks could not be loaded. Check the connection, or save the sheet as CSV."
        )
    };
    let reader = Reader(spawn().map_err(|_| unavailable())?);
    reader.answer(|_| true).await.map_err(|_| unavailable())?;
    reader.0.post_message(&Uint8Array::from(bytes)).map_err(|_| unavailable())?;
    let answer = match reader.answer(go_on).await {
        Ok(answer) => answer.as_string().and_then(|json| serde_json::from_str(&json).ok()),
        Err(Lapse::Ended) => None,
        Err(Lapse::Silent) => {
            return Err(msg!(
                "Der Leser für Arbeitsmappen antwortet nicht mehr. Versuchen Sie es noch einmal, oder speichern Sie das Blatt als CSV.",
                "The reader of workbooks has stopped answering. Try again, or save the sheet as CSV."
            ));
        }
    };
    answer.unwrap_or(Err(Fault::Unreadable)).map_err(Fault::message)
}
