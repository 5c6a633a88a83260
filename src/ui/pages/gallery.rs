//! The tasks as pictures: for a new position, or in place of the open one's joint.

use crate::drawing::Fit;
use crate::joints::Task;
use crate::project::Position;
use crate::text::Lang;
use crate::ui::controls::pictures::Picture;
use crate::ui::controls::widgets::{Close, Hint, Main, Words};
use crate::ui::platform::browser;
use crate::ui::state::app::{App, Page, use_app};
use leptos::prelude::*;

#[component]
fn Tasks(on_pick: impl Fn(Task) + Copy + 'static) -> impl IntoView {
    let tile = move |task: Task| {
        view! {
            <button data-task=task.key on:click=move |_| on_pick(task)>
                <Picture layout=task.picture().layout(132.0, 92.0, Fit::Fill, Lang::En.into(), "") />
                <Words text=task.name />
            </button>
        }
    };
    view! { <div class="tasks">{Task::all().map(tile).collect_view()}</div> }
}

pub fn add(app: App, task: Task) {
    app.attempt(|editor| editor.add_position(Position::of_task(task, app.lang.get())));
    app.close_gallery();
    app.page.set(Page::Position);
}

#[component]
pub fn NewPosition() -> impl IntoView {
    let app = use_app();
    browser::focus_soon("[data-task]".into());
    let leave = move || {
        app.page.set(Page::Position);
        browser::focus_soon("nav .add".into());
    };
    let pick = move |task| {
        add(app, task);
        browser::focus_soon("main h1".into());
    };
    view! {
        <Main class="single" title=t!("Neue Position", "New position")>
            <div class="card gallery" on:keydown=move |event| if event.key() == "Escape" { leave() }>
                <h2><Words text=t!("Was möchten Sie nachweisen?", "What do you want to check?") /></h2>
                <Tasks on_pick=pick />
                <Close on:click=move |_| leave() />
            </div>
        </Main>
    }
}

/// Above the inputs. It covers nothing, so the example can be used while it is open.
#[component]
pub fn Gallery() -> impl IntoView {
    let app = use_app();
    let close = move || {
        app.close_gallery();
        browser::focus_soon("main h1".into());
    };
    let pick = move |task| {
        close();
        app.opened.set(String::new());
        app.attempt(|editor| editor.change_task(task));
    };
    let hint = t!(
        "Ein Bild ersetzt das Detail dieser Position. Lasten, die Sie eingegeben haben, bleiben.",
        "A picture replaces this position's detail. Loads that you have entered stay."
    );
    view! {
        <Show when=move || app.gallery.get()>
            <section class="card gallery" on:keydown=move |event| if event.key() == "Escape" { close() }>
                <h2><Words text=t!("Was möchten Sie nachweisen?", "What do you want to check?") /></h2>
                <Tasks on_pick=pick />
                <Hint text=hint />
                <Close on:click=move |_| close() />
            </section>
        </Show>
    }
}

#[component]
pub fn GalleryButton() -> impl IntoView {
    let app = use_app();
    let open = move |_| {
        app.gallery.set(true);
        browser::focus_soon("[data-task]".into());
    };
    view! {
        <Show when=move || !app.gallery.get()>
            <button class="other-task" on:click=open><Words text=t!("Anderes Detail", "Another detail") /></button>
        </Show>
    }
}
