//! Says when the page is the service worker's kept copy, which may be an outdated release.

use super::app::App;
use super::browser;
use super::notices::{banner, close_button};
use super::reactive::state;
use super::widgets::{fixed, nothing, saying, whenever};
use leptos::prelude::*;

pub fn notice(app: App) -> AnyView {
    let Some(site) = browser::site_state() else { return nothing() };
    let is_closed = state(false);
    whenever(
        move || is_closed.get(),
        move |closed| if closed { nothing() } else { view(app, &site, move || is_closed.set(true)) },
    )
}

fn view(app: App, site: &str, close: impl Fn() + 'static) -> AnyView {
    let copy = msg!(
        "Sie sehen die im Browser aufbewahrte Version {}; sie kann veraltet sein.",
        "You are using version {}, as kept in this browser; it may be out of date.",
        crate::VERSION
    );
    let (text, onward) = match site {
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
            return banner(app, "status", text, vec![close_button(app, close)]);
        }
    };
    // The service worker lets this address through to the network.
    let address = format!("./?from-network{}", browser::fragment());
    banner(app, "alert", text, vec![saying(app, "a", "", fixed(onward)).attr("href", &address).view()])
}
