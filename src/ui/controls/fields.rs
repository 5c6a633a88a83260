//! The cards of a form, and their fields.

use super::chart::Chart;
use super::select::FieldSelect;
use super::text_box::{Content, TextBox, error_id, help_id};
use super::widgets::{Hint, Sign, Words, flag};
use crate::editor::Scope;
use crate::form::{Control, Field, Form, Look, REMOVE, Section};
use crate::project::study;
use crate::text::{Lang, Message, Precision};
use crate::ui::state::app::{App, use_app};
use leptos::either::Either;
use leptos::html::Details;
use leptos::prelude::*;
use std::mem::discriminant;
use web_sys::KeyboardEvent;

/// A list with a longer item than this takes two columns.
const SHORT_ITEM: usize = 17;

/// The forms on show, through the context. A field finds in its form what is kept beside it.
#[derive(Clone, Default)]
struct Forms(Vec<(Scope, Memo<Form<'static>>)>);

pub fn use_form(scope: Scope) -> Memo<Form<'static>> {
    let app = use_app();
    let form = Memo::new_with_compare(move |_| app.editor.read().form(scope), |_, _| true);
    let others = use_context::<Forms>().unwrap_or_default().0.into_iter().filter(|it| it.0 != scope);
    provide_context(Forms(others.chain([(scope, form)]).collect()));
    form
}

pub fn use_sections(scope: Scope) -> Memo<Vec<Section>> {
    let form = use_form(scope);
    Memo::new(move |_| form.read().sections.clone())
}

/// `None` for a field that stands apart from its form.
fn form_of(scope: Scope) -> Option<Memo<Form<'static>>> {
    use_context::<Forms>()?.0.into_iter().find(|it| it.0 == scope).map(|it| it.1)
}

#[component]
pub fn Cards(scope: Scope, sections: Memo<Vec<Section>>) -> impl IntoView {
    let keys = Memo::new(move |_| sections.read().iter().map(|it| it.folded).enumerate().collect::<Vec<_>>());
    view! {
        <For each=move || keys.get() key=|&key| key let:((index, _))>
            <Card scope section=Memo::new(move |_| sections.read().get(index).cloned().unwrap_or_default()) />
        </For>
    }
}

#[component]
pub fn Card(scope: Scope, section: Memo<Section>) -> impl IntoView {
    let app = use_app();
    // A path can change its control, as when a list of numbers gives way to a choice.
    let keys = Memo::new(move |_| {
        let key = |(place, field): (usize, &Field)| (place, field.path.clone(), discriminant(&field.control));
        section.read().fields.iter().enumerate().map(key).collect::<Vec<_>>()
    });
    let field = move |place: usize, path: String| {
        Memo::new(move |_| section.read().fields.get(place).filter(|it| it.path == path).cloned().unwrap_or_default())
    };
    let is_studied = move || {
        matches!(scope, Scope::Position(_))
            && section.read().fields.iter().any(|it| it.path == *app.studied.read() && study::can_vary(it))
    };
    let title = view! { <Words text=move || section.read().title.clone() /> };
    let content = view! {
        <div class="fields">
            <For each=move || keys.get() key=Clone::clone let:((place, path, _))>
                <FormField scope field=field(place, path) />
            </For>
        </div>
        <Show when=is_studied><Chart /></Show>
    }
    .into_any();
    // A fold opens when it comes into use, and only the user closes it.
    let (fold, form) = (NodeRef::<Details>::new(), form_of(scope));
    let is_in_use = Memo::new(move |_| {
        let is_own =
            |form: &Form| form.aided_sections().any(|(it, aid)| aid.is_in_use && it.title == section.read().title);
        section.read().folded && form.is_some_and(|form| form.with(is_own))
    });
    Effect::new(move || _ = fold.get().filter(|_| is_in_use.get()).inspect(|fold| fold.set_open(true)));
    match section.read_untracked().folded {
        true => {
            Either::Left(view! { <details node_ref=fold class="card"><summary>{title}</summary>{content}</details> })
        }
        false => Either::Right(view! { <fieldset class="card"><legend>{title}</legend>{content}</fieldset> }),
    }
}

#[component]
pub fn FormField(scope: Scope, field: Memo<Field>) -> impl IntoView {
    let app = use_app();
    let Field { path, control, .. } = field.get_untracked();
    let send = move |typed: &str| app.type_in(scope, &field.get_untracked().path, typed);
    let caption = Signal::derive(move || field.read().caption());
    match control {
        Control::Button => view! {
            <button class="action" name=path on:click=move |_| send("")><Words text=caption /></button>
        }
        .into_any(),
        Control::Tool(face) => {
            view! { <Sign class="sign tool" face name=caption attr:name=path on:click=move |_| send("") /> }.into_any()
        }
        Control::Hint => view! { <Hint text=caption /> }.into_any(),
        Control::Flag(_) => view! {
            <div class="flag">
                <label>
                    <input
                        type="checkbox"
                        name=path.clone()
                        aria-describedby=help_id(&path)
                        prop:checked=move || field.read().control == Control::Flag(true)
                        on:change=move |event| send(flag(event_target_checked(&event)))
                    />
                    <Words text=caption />
                </label>
                <Help scope field />
            </div>
        }
        .into_any(),
        _ => view! { <Labelled scope field /> }.into_any(),
    }
}

/// A box or a list, with its caption, its unit, and what is wrong with it.
#[component]
fn Labelled(scope: Scope, field: Memo<Field>) -> impl IntoView {
    let app = use_app();
    let path = field.get_untracked().path;
    let is_wide = move || match &field.read().control {
        Control::Choice { items, .. } => {
            items.iter().any(|item| item.group.is_none() && item.label.plain(Lang::De).chars().count() > SHORT_ITEM)
        }
        other => matches!(other, Control::Text(_)),
    };
    let caption = Signal::derive(move || field.read().caption());
    let unit = move || match field.read().control {
        Control::Number { quantity, .. } => quantity.unit.label(),
        _ => "",
    };
    let fault = Memo::new(move |_| app.fault(scope, &field.read().path).unwrap_or_default());
    let shortcut = Memo::new(move |_| field.read().shortcut.clone());
    let shortcut = move || {
        let (path, what) = shortcut.get()?;
        let face = if what == REMOVE { "×" } else { what.get(app.lang.get()) };
        let name = move || join!("{}: {}", what, caption.get());
        Some(view! {
            <Sign class="shortcut" face name attr:name=path.clone() on:click=move |_| app.type_in(scope, &path, "") />
        })
    };
    let has_chart = move || matches!(scope, Scope::Position(_)) && study::can_vary(&field.read());
    let key_down = move |event: KeyboardEvent| {
        if event.key() == "F2" && has_chart() {
            toggle_chart(app, field.get().path);
        }
    };
    view! {
        <div class="field" class:wide=is_wide on:keydown=key_down>
            <label>
                <span class="caption"><Words text=caption /></span>
                <span class="control">
                    <Input scope field name=caption />
                    <span class="unit">{unit}</span>
                </span>
            </label>
            {shortcut}
            <Show when=has_chart>
                <ChartButton field />
            </Show>
            <p class="error" id=error_id(&path) inner_html=move || fault.read().html(app.locale.get())></p>
            <Help scope field />
        </div>
    }
}

/// The bare box or list of a field. `name` is for screen readers.
#[component]
pub fn Input(scope: Scope, field: Memo<Field>, name: Signal<Message>) -> impl IntoView {
    let app = use_app();
    let (Field { path, control, .. }, form) = (field.get_untracked(), form_of(scope));
    if matches!(control, Control::Choice { .. }) {
        let choice = Memo::new(move |_| match field.get().control {
            Control::Choice { key, items } => (key, items),
            _ => Default::default(),
        });
        let is_menu = form.is_some_and(|form| form.read_untracked().aid(&path).look == Look::Menu);
        return view! { <FieldSelect scope path name choice is_menu /> }.into_any();
    }
    let usual = Memo::new(move |_| form?.read().aid(&field.read().path).usual);
    let content = Memo::new(move |_| match field.get().control {
        Control::Number { value, blank, limits, .. } => Content {
            text: usual
                .get()
                .map(Message::from)
                .or(blank.map(Message::from))
                .map(|it| app.plain(it))
                .unwrap_or_default(),
            number: Some((value, Precision::Exact)),
            signed: limits.least < 0.0,
        },
        Control::Text(text) => Content::text(text),
        _ => Content::default(),
    });
    view! { <TextBox scope path name content /> }.into_any()
}

/// The style sheet shows it while its field has the focus.
#[component]
pub fn Help(scope: Scope, field: Memo<Field>) -> impl IntoView {
    let path = field.get_untracked().path;
    let help =
        form_of(scope).and_then(|form| form.read_untracked().help_for(&path)).or_else(|| crate::help::for_cell(&path));
    help.map(|text| view! { <p class="help" id=help_id(&path)><Words text /></p> })
}

fn toggle_chart(app: App, path: String) {
    app.studied.update(|studied| *studied = if *studied == path { String::new() } else { path });
}

/// No stop for the Tab key: in the field, F2 does the same.
#[component]
fn ChartButton(field: Memo<Field>) -> impl IntoView {
    let app = use_app();
    let is_open = move || *app.studied.read() == field.read().path;
    view! {
        <Sign
            class="study"
            face=""
            name=move || msg!("Diagramm: Ausnutzung über {}", "Chart: utilisation over {}", field.read().caption())
            attr:name=field.get_untracked().path + ".chart"
            attr:tabindex="-1"
            attr:aria-pressed=move || flag(is_open())
            on:click=move |_| toggle_chart(app, field.get().path)
        />
    }
}
