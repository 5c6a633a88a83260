//! The user's own screws, under the inputs of a position that has screws.

use crate::editor::KeptScrew;
use crate::text::{Message, Text};
use crate::ui::controls::widgets::{Hint, Sign, Words};
use crate::ui::platform::browser::LocalStorage;
use crate::ui::state::app::use_app;
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;

#[component]
pub fn OwnScrews() -> impl IntoView {
    let app = use_app();
    let places = Memo::new(move |_| app.editor.read().screw_places());
    let kept = RwSignal::new(KeptScrew::all(&LocalStorage));
    let reload = move || kept.set(KeptScrew::all(&LocalStorage));
    _ = use_event_listener(window(), ev::storage, move |_| reload());
    // With two kinds of screw in a position, each button says which it means.
    let buttons = move |alone: Text, act: Callback<usize>| {
        let button = move |(place, purpose): (usize, Text)| {
            let text: Message = if places.read().len() == 1 { alone.into() } else { join!("{}: {}", alone, purpose) };
            view! { <button on:click=move |_| act.run(place)><Words text /></button> }
        };
        move || places.get().into_iter().enumerate().map(button).collect_view()
    };
    let keep = Callback::new(move |place| {
        app.attempt(|editor| editor.keep_screw(place, &mut LocalStorage));
        reload();
    });
    let row = move |screw: KeptScrew| {
        let (title, screw) = (screw.title.clone(), StoredValue::new(screw));
        let take = Callback::new(move |place| app.editor.write().take_screw(place, &screw.read_value()));
        let forget = move |_| {
            screw.read_value().forget(&mut LocalStorage);
            reload();
        };
        view! {
            <li class="row">
                <span><Words text=title.clone() /></span>
                {buttons(t!("Verwenden", "Use"), take)}
                <Sign face="×" name=msg!("{} vergessen", "Forget {}", title) on:click=forget />
            </li>
        }
    };
    let hint = t!(
        "Gemerkte Schrauben bleiben in diesem Browser, für alle Projekte. Datei und Link enthalten ihre Werte selbst.",
        "Kept screws stay in this browser, for all projects. A file and a link hold their values themselves."
    );
    view! {
        <Show when=move || !places.read().is_empty()>
            <section class="card own-screws">
                <h2><Words text=t!("Meine Schrauben", "My screws") /></h2>
                <ul>{move || kept.get().into_iter().map(row).collect_view()}</ul>
                <div class="row">{buttons(t!("Diese Schraube merken", "Keep this screw"), keep)}</div>
                <Hint text=hint />
            </section>
        </Show>
    }
}
