//! Says when the page is the service worker's kept copy, which may be an outdated release.

use crate::text::Message;
use crate::ui::controls::widgets::{Banner, Close, Words};
use crate::ui::platform::browser;
use leptos::prelude::*;

#[component]
pub fn SiteNotice() -> impl IntoView {
    let site = browser::site_state()?;
    let copy = msg!(
        "Sie sehen die im Browser aufbewahrte Version {}; sie kann veraltet sein.",
        "You are using version {}, as kept in this browser; it may be out of date.",
        crate::VERSION
    );
    let (text, onward) = match site.as_str() {
        "moved" => (
            msg!(
                "Holzfuge ist an eine andere Adresse umgezogen. {} Ihre Projekte ziehen nicht mit: Speichern Sie sie als Dateien.",
                "Holzfuge has moved to another address. {} Your projects do not move with it: save them as files.",
                copy
            ),
            t!("Zur neuen Adresse", "Go to the new address"),
        ),
        "withdrawn" => (
            msg!(
                "Holzfuge wird unter dieser Adresse nicht mehr angeboten. {} Speichern Sie Ihre Projekte als Dateien.",
                "Holzfuge has been withdrawn and is no longer offered at this address. {} Save your projects as files.",
                copy
            ),
            t!("Antwort des Servers ansehen", "See what the server says"),
        ),
        _ => {
            let text = msg!("Der Server ist nicht erreichbar. {}", "The server cannot be reached. {}", copy);
            return Some(view! { <Unreachable text /> }.into_any());
        }
    };
    // The service worker lets this address through to the network.
    let address = format!("?from-network{}", browser::fragment());
    Some(view! { <Banner text><a href=address><Words text=onward /></a></Banner> }.into_any())
}

#[component]
fn Unreachable(text: Message) -> impl IntoView {
    let is_open = RwSignal::new(true);
    view! {
        <Show when=move || is_open.get()>
            <Banner role="status" text=text.clone()><Close on:click=move |_| is_open.set(false) /></Banner>
        </Show>
    }
}
