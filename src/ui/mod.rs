//! Leptos components, storage and printing: the only place that knows the browser.

mod answers;
mod app;
mod bars;
mod browser;
mod canvas;
mod chart;
mod conversion;
mod fields;
mod halts;
mod handles;
mod header;
mod import;
mod load_cases;
mod load_table;
mod loads;
mod logo;
mod notice;
mod notices;
mod opening;
mod overview;
mod page;
mod persistence;
mod pictures;
mod positions;
mod printing;
mod progress;
mod projects;
mod remark;
mod rescue;
mod results;
mod scope;
mod select;
mod sharing;
mod site;
mod sizing;
mod text_box;
mod verification;
mod watchdog;
mod widgets;
mod withheld;
mod workbook;
mod worker;
mod workshop;

use leptos::prelude::*;

/// The page and its worker run the same program.
pub fn start() {
    console_error_panic_hook::set_once();
    if web_sys::window().is_none() {
        return worker::serve();
    }
    if let Some(placeholder) = document().get_element_by_id("loading") {
        placeholder.remove();
    }
    mount_to_body(page::Root);
}
