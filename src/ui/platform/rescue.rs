//! Leaves with guard.js what it needs to offer the work as files, should the program ever stop.
//!
//! A stopped program cannot be asked, so this is done in advance. What is stored, the guard reads itself.

use crate::editor::Editor;
use js_sys::{Array, Reflect};
use leptos::prelude::*;
use std::cell::RefCell;
use std::sync::Arc;
use wasm_bindgen::JsValue;

/// A project's key, its file, and whether it has changes that are not stored.
type Held = (String, Arc<str>, bool);

thread_local! {
    /// Copying a large project out of the wasm takes time, so it is not done twice.
    static HANDED_OVER: RefCell<Vec<Held>> = const { RefCell::new(Vec::new()) };
}

/// The open project comes first.
pub fn hand_over(editor: &Editor) {
    let unstored: Vec<&str> = editor.shelf.unstored().map(|(key, _)| key).collect();
    let keys = [editor.key()].into_iter().chain(unstored.iter().copied().filter(|&key| key != editor.key()));
    let held = |key: &str| Some((key.to_owned(), editor.shelf.text(key)?, unstored.contains(&key)));
    let held: Vec<Held> = keys.filter_map(held).collect();
    if HANDED_OVER.replace(held.clone()) != held {
        let row = |(key, text, is_unstored): &Held| Array::of3(&key.into(), &(**text).into(), &(*is_unstored).into());
        let rows: Array = held.iter().map(row).collect();
        Reflect::set(&window(), &JsValue::from("holzfugeRescue"), &rows).ok();
    }
}
