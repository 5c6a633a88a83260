//! The page's workbook reader, which runs in a worker and is fetched only when a workbook is opened.
//!
//! It says that it listens, is sent a file's bytes, and answers with numbers for its progress and then with JSON.

#[cfg(target_arch = "wasm32")]
mod worker {
    use holzfuge::import::workbook;
    use wasm_bindgen::prelude::*;
    use web_sys::MessageEvent;

    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_name = postMessage)]
        fn post(message: JsValue);
    }

    pub fn serve() {
        let read = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
            let bytes = js_sys::Uint8Array::new(&event.data()).to_vec();
            let sheets = workbook::read(&bytes, &|done| post(done.into()));
            post(serde_json::to_string(&sheets).unwrap_or_default().into());
        });
        _ = js_sys::Reflect::set(&js_sys::global(), &"onmessage".into(), &read.into_js_value());
        post(JsValue::NULL);
    }
}

fn main() {
    #[cfg(target_arch = "wasm32")]
    worker::serve();
}
