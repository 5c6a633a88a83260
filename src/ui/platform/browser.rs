//! Thin wrappers around what the browser offers. None of them fails loudly.

use super::halts;
use crate::editor::Storage;
use crate::project::file;
use crate::text::{Lang, Message, is_word_part};
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, File, FileList, HtmlAnchorElement, HtmlElement, HtmlInputElement, Url};

pub struct LocalStorage;

fn local() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

fn session() -> Option<web_sys::Storage> {
    window().session_storage().ok()?
}

impl Storage for LocalStorage {
    /// Without the projects that have halted the page, so that the editor never meets them.
    fn keys(&self) -> Option<Vec<String>> {
        let storage = local()?;
        Some(
            (0..storage.length().ok()?)
                .filter_map(|i| storage.key(i).ok()?)
                .filter(|key| !halts::is_withheld(key))
                .collect(),
        )
    }

    fn get(&self, key: &str) -> Option<String> {
        local()?.get_item(key).ok()?
    }

    fn set(&mut self, key: &str, text: Option<&str>) -> bool {
        local().is_some_and(|storage| {
            text.map_or_else(|| storage.remove_item(key), |text| storage.set_item(key, text)).is_ok()
        })
    }

    fn lags(&self) -> bool {
        true
    }
}

/// A setting, for this tab and as the start for new ones.
pub fn remember(key: &str, value: &str) {
    for storage in [session(), local()].into_iter().flatten() {
        storage.set_item(key, value).ok();
    }
}

pub fn forget(key: &str) {
    for storage in [session(), local()].into_iter().flatten() {
        storage.remove_item(key).ok();
    }
}

/// A setting as this very tab had it before a reload.
pub fn recall_own(key: &str) -> Option<String> {
    session()?.get_item(key).ok()?
}

pub fn recall(key: &str) -> Option<String> {
    [session(), local()].into_iter().flatten().find_map(|storage| storage.get_item(key).ok()?)
}

/// Unique to this tab, and larger for a later one.
pub fn stamp() -> String {
    format!("{:012x}{:08x}", now(), (js_sys::Math::random() * f64::from(u32::MAX)) as u32)
}

/// In milliseconds since 1970.
pub fn now() -> u64 {
    js_sys::Date::now() as u64
}

/// The local date and time of a moment, the date written as in the report.
pub fn moment(time: u64, lang: Lang) -> String {
    let date = js_sys::Date::new(&(time as f64).into());
    let (year, month, day) = (date.get_full_year(), date.get_month() + 1, date.get_date());
    let clock = format!("{:02}:{:02}", date.get_hours(), date.get_minutes());
    match lang {
        Lang::De => format!("{day:02}.{month:02}.{year}, {clock}"),
        Lang::En => format!("{year}-{month:02}-{day:02}, {clock}"),
    }
}

pub fn today() -> (u32, u32, u32) {
    let now = js_sys::Date::new_0();
    (now.get_full_year(), now.get_month() + 1, now.get_date())
}

/// The page's address, without its fragment.
pub fn address() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().into()
}

pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn drop_fragment() {
    window().history().and_then(|history| history.replace_state_with_url(&JsValue::NULL, "", Some(&address()))).ok();
}

pub fn download(name: &str, extension: &str, text: &str) -> Option<()> {
    let stem: String =
        name.chars().map(|c| if is_word_part(c) || "-_ ".contains(c) { c } else { '_' }).take(80).collect();
    let blob = Blob::new_with_str_sequence(&js_sys::Array::of1(&text.into())).ok()?;
    let anchor: HtmlAnchorElement = document().create_element("a").ok()?.unchecked_into();
    let url = Url::create_object_url_with_blob(&blob).ok()?;
    anchor.set_href(&url);
    anchor.set_download(&format!("{}.{extension}", if stem.trim().is_empty() { "holzfuge" } else { stem.trim() }));
    anchor.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
    Some(())
}

pub fn files(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|i| list.get(i))).collect()
}

/// A file beyond the size limit is refused before it is read.
pub async fn read_file(file: &File) -> Result<Vec<u8>, Message> {
    file::check_size(file.size() as usize)?;
    let buffer = JsFuture::from(file.array_buffer()).await;
    let unreadable = |_| msg!("Die Datei lässt sich nicht lesen.", "The file cannot be read.");
    Ok(js_sys::Uint8Array::new(&buffer.map_err(unreadable)?).to_vec())
}

/// Pages that are not served over HTTPS have no clipboard, no service worker and no storage manager.
fn navigator_has(name: &str) -> bool {
    js_sys::Reflect::get(&window().navigator(), &name.into()).is_ok_and(|value| value.is_object())
}

/// Whether it worked.
pub async fn copy(text: &str) -> bool {
    navigator_has("clipboard") && JsFuture::from(window().navigator().clipboard().write_text(text)).await.is_ok()
}

/// Whether the browser promises not to clear the storage of its own accord. To `request` that promise may put a
/// question to the user.
pub async fn persistent_storage(request: bool) -> bool {
    if !navigator_has("storage") {
        return false;
    }
    let manager = window().navigator().storage();
    match if request { manager.persist() } else { manager.persisted() } {
        Ok(answer) => JsFuture::from(answer).await.is_ok_and(|granted| granted.is_truthy()),
        Err(_) => false,
    }
}

pub fn has(selector: &str) -> bool {
    matches!(document().query_selector(selector), Ok(Some(_)))
}

/// Moves the focus once the page has caught up with the latest change.
pub fn focus_soon(selector: String) {
    request_animation_frame(move || {
        if let Ok(Some(element)) = document().query_selector(&selector) {
            if let Ok(Some(folded)) = element.closest("details") {
                folded.set_attribute("open", "").ok();
            }
            element.unchecked_into::<HtmlElement>().focus().ok();
        }
    });
}

/// Moves the focus from the field of this name to the next one on show. The last field keeps it.
pub fn focus_field_after(name: &str) -> Option<()> {
    let all = document().query_selector_all("main :is(input:not([type=file]), select):enabled").ok()?;
    let fields = (0..all.length()).filter_map(|i| all.get(i)?.dyn_into::<HtmlElement>().ok());
    let is_shown =
        |it: &HtmlElement| it.offset_parent().is_some() && matches!(it.closest("details:not([open])"), Ok(None));
    let next = fields.skip_while(|it| it.get_attribute("name").as_deref() != Some(name)).skip(1).find(is_shown)?;
    next.focus().ok()?;
    next.dyn_ref::<HtmlInputElement>().map(HtmlInputElement::select)
}

/// Why the service worker has served its kept copy of the page, if it has.
pub fn site_state() -> Option<String> {
    document().document_element()?.get_attribute("data-site")
}

/// Where it is refused, the page works all the same while there is a network.
pub fn keep_for_offline_use() {
    // Only a hosted release has a service worker, and only that offers the single file.
    if navigator_has("serviceWorker") && document().get_element_by_id("single-file").is_some() {
        let registered = JsFuture::from(window().navigator().service_worker().register("sw.js"));
        leptos::task::spawn_local(async { drop(registered.await) });
    }
}
