//! Leptos components, storage and printing: the only place that knows the browser.
//!
//! Each folder uses only those declared before it.

mod platform;

mod state;

mod controls;

mod loads;

mod results;

mod pages;

use leptos::prelude::*;

/// The page and its worker run the same program.
pub fn start() {
    console_error_panic_hook::set_once();
    if web_sys::window().is_none() {
        return platform::worker::serve();
    }
    if let Some(placeholder) = document().get_element_by_id("loading") {
        placeholder.remove();
    }
    mount_to_body(pages::page::Root);
}
