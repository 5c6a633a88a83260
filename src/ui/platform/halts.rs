//! The program's side of halts.js, which knows what has once halted the page.

use wasm_bindgen::prelude::*;

/// In place of a project's key: the link in the address.
pub const LINK: &str = "#";

#[wasm_bindgen(js_namespace = holzfugeHalts)]
extern "C" {
    /// A halt is now put down to this project and to the link in the address, and while it is busy so is the tab's death.
    pub fn watch(key: &str, is_busy: bool);

    #[wasm_bindgen(js_name = isWithheld)]
    pub fn is_withheld(key: &str) -> bool;

    #[wasm_bindgen(js_name = projects)]
    pub fn withheld_projects() -> Vec<String>;

    pub fn release(key: &str);
}
