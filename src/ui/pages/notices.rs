//! What the page has to say besides the verdict.

use super::site::SiteNotice;
use crate::editor::{Damaged, News, Trouble};
use crate::project::Project;
use crate::text::Message;
use crate::ui::controls::widgets::{Banner, Close, Words};
use crate::ui::platform::browser::{self, LocalStorage};
use crate::ui::state::app::{Page, use_app};
use crate::ui::state::notice::Notice;
use crate::ui::state::sharing;
use leptos::prelude::*;

#[component]
pub fn Notices() -> impl IntoView {
    let app = use_app();
    let trouble = Memo::new(move |_| {
        app.exchanged.track();
        let named = |(key, project): (&str, &Project)| (key.to_owned(), project.name.clone());
        app.trouble.get().map(|trouble| (trouble, app.editor.read().shelf.unstored().map(named).collect::<Vec<_>>()))
    });
    let orphan = Memo::new(move |_| {
        let editor = app.editor.read();
        editor.shelf.is_orphan(editor.key()).then(|| (editor.key().to_owned(), editor.project().name.clone()))
    });
    let news = Memo::new(move |_| app.editor.read().news().to_vec());
    let damaged = Memo::new(move |_| app.editor.read().shelf.damaged.clone());
    view! {
        <div class="notices">
            <SiteNotice />
            {move || trouble.get().map(|(trouble, unstored)| view! { <StorageTrouble trouble unstored /> })}
            {move || orphan.get().map(|(key, name)| view! { <DeletedElsewhere key name /> })}
            {move || news.get().into_iter().map(|news| view! { <NewsItem news /> }).collect_view()}
            <For each=move || damaged.get() key=|entry| entry.key.clone() let:entry><DamagedEntry entry /></For>
            {move || app.notice.get().map(|notice| view! { <Latest notice /> })}
        </div>
    }
}

#[component]
fn SaveButton() -> impl IntoView {
    let app = use_app();
    view! {
        <button on:click=move |_| sharing::save_file(app)>
            <Words text=t!("Als Datei speichern", "Save as a file") />
        </button>
    }
}

#[component]
fn Latest(notice: Notice) -> impl IntoView {
    let app = use_app();
    let close = move || view! { <Close on:click=move |_| app.notice.set(None) /> };
    match notice {
        Notice::Refused(text) => view! { <Banner text>{close()}</Banner> }.into_any(),
        Notice::OfferFile(text) => view! { <Banner text><SaveButton />{close()}</Banner> }.into_any(),
        Notice::Link { url, text, offer_project, .. } => view! {
            <Banner role="status" text>
                <input
                    type="text"
                    name="link"
                    aria-label="Link"
                    readonly
                    value=url
                    on:focus:target=|event| event.target().select()
                />
                <Show when=move || offer_project>
                    <button on:click=move |_| sharing::copy_link(app, true)>
                        <Words text=t!("Ganzes Projekt", "Whole project") />
                    </button>
                </Show>
                {close()}
            </Banner>
        }
        .into_any(),
    }
}

/// `unstored` has the key and the name of each project that only this tab holds.
#[component]
fn StorageTrouble(trouble: Trouble, unstored: Vec<(String, String)>) -> impl IntoView {
    let app = use_app();
    let names = Message::list(unstored.iter().map(|(_, name)| msg!("„{}“", "“{}”", name.as_str())).collect(), ", ");
    let text = match trouble {
        Trouble::Blocked => msg!(
            "Der Speicher des Browsers ist gesperrt. Sie können weiterarbeiten, aber nur eine Datei bewahrt Ihre Eingaben.",
            "The browser's storage is blocked. You can go on working, but only a file will keep your input."
        ),
        Trouble::Full if !unstored.is_empty() => msg!(
            "Der Speicher des Browsers ist voll; die letzten Änderungen an {} sind nicht gespeichert. Sie können weiterarbeiten. Speichern Sie eine Datei oder löschen Sie alte Projekte.",
            "The browser's storage is full, so the latest changes to {} are not stored. You can go on working. Save a file, or delete old projects.",
            names
        ),
        // A fork is told as news.
        Trouble::Full | Trouble::Forked => return None,
    };
    let count = unstored.len();
    let save = move |(key, name): (String, String)| {
        let label = match count {
            1 => msg!("Als Datei speichern", "Save as a file"),
            _ => msg!("„{}“ als Datei speichern", "Save “{}” as a file", name),
        };
        view! { <button on:click=move |_| sharing::save_project(app, &key)><Words text=label /></button> }
    };
    Some(view! { <Banner text>{(count == 0).then(SaveButton)}{unstored.into_iter().map(save).collect_view()}</Banner> })
}

#[component]
fn DeletedElsewhere(key: String, name: String) -> impl IntoView {
    let app = use_app();
    let text = msg!(
        "Das Projekt „{}“ wurde in einem anderen Tab gelöscht. Hier ist es noch geöffnet; mit der nächsten Änderung wird es wieder gespeichert.",
        "The project “{}” was deleted in another tab. It is still open here, and the next change stores it again.",
        name
    );
    view! {
        <Banner text>
            <button on:click=move |_| app.attempt(|editor| editor.restore_project(&key))>
                <Words text=t!("Projekt behalten", "Keep the project") />
            </button>
            <SaveButton />
        </Banner>
    }
}

#[component]
fn NewsItem(news: News) -> impl IntoView {
    let app = use_app();
    let recover = news.is_recoverable().then(|| {
        let news = news.clone();
        let recover = move |_| {
            app.attempt(|editor| editor.recover(&news));
            app.page.set(Page::Position);
        };
        view! { <button on:click=recover><Words text=t!("Zurückholen", "Bring it back") /></button> }
    });
    let text = news.message();
    view! { <Banner text>{recover}<Close on:click=move |_| app.editor.write().dismiss(&news) /></Banner> }
}

#[component]
fn DamagedEntry(entry: Damaged) -> impl IntoView {
    let (app, saved) = (use_app(), RwSignal::new(false));
    let Damaged { key, text: stored, reason } = entry;
    let text = msg!(
        "Ein gespeichertes Projekt ist nicht lesbar und bleibt unverändert erhalten. {}",
        "A stored project cannot be read and is kept untouched. {}",
        reason
    );
    view! {
        <Banner text>
            <button on:click=move |_| saved.set(browser::download("holzfuge-unreadable", "json", &stored).is_some())>
                <Words text=t!("Herunterladen", "Download") />
            </button>
            <button
                disabled=move || !saved.get()
                on:click=move |_| app.editor.write().shelf.discard(&mut LocalStorage, &key)
            >
                <Words text=t!("Aus dem Browser entfernen", "Remove from the browser") />
            </button>
        </Banner>
    }
}
