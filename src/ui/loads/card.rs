//! The card of the loads: load cases, combinations, and how their forces are meant.

use super::cases::LoadCases;
use super::import::OpenTable;
use super::table::{LoadTable, reveal};
use crate::editor::{Editor, Scope};
use crate::form::{Problem, Section};
use crate::jobs::Question;
use crate::loads::Cell;
use crate::loads::case_form::CASES;
use crate::report::{self, Html};
use crate::ui::controls::canvas::Figure;
use crate::ui::controls::text_box::error_id;
use crate::ui::controls::widgets::{Document, Hint, Words};
use crate::ui::state::answers::{Answered, use_shown};
use crate::ui::state::app::use_app;
use leptos::prelude::*;

/// `cases` are the sections of the form that hold the load cases.
#[component]
pub fn Loads(cases: Memo<Vec<Section>>) -> impl IntoView {
    let (app, index) = (use_app(), use_shown().index);
    untrack(|| app.position(index))?.joint.loads()?;
    let rows = Memo::new(move |_| app.position(index).and_then(|it| Some(it.joint.loads()?.rows())).unwrap_or(0));
    let case_count = Memo::new(move |_| app.position(index).map_or(0, |it| it.joint.cases().len()));
    let columns = Memo::new(move |_| app.position(index).map(|it| it.joint.shown_columns()).unwrap_or_default());
    let add_case = move |_| {
        let path = format!("{CASES}.{}.name", case_count.get());
        app.type_in(Scope::Position(index), &format!("{CASES}.add"), "");
        reveal(path);
    };
    let add_combination = move |_| {
        app.attempt(Editor::add_combination);
        reveal(Cell { row: rows.get().saturating_sub(1), key: "name" }.path());
    };
    let can_add_case = move || cases.read().last().is_some_and(|section| !section.fields.is_empty());
    let shows_derived = RwSignal::new(false);
    let derived = move || shows_derived.get().then(|| Question::Derived(app.locale.get()));
    // Other columns make another table.
    let layout = move || (rows.get() > 0).then(|| columns.get());
    Some(view! {
        <section class="card loads" aria-label=move || app.plain(t!("Lasten", "Loads"))>
            <Show when=move || case_count.get() != 0>
                <h2><Words text=t!("Lastfälle, charakteristisch", "Load cases, characteristic") /></h2>
                <LoadCases sections=cases columns />
                <details class="derived" on:toggle=move |event| shows_derived.set(is_open(&event))>
                    <summary>
                        <Words text=t!("Daraus abgeleitete Kombinationen", "Combinations derived from them") />
                    </summary>
                    <Answered class="findings" question=derived />
                </details>
            </Show>
            <Faults table=CASES />
            <Show when=move || rows.get() != 0 || case_count.get() == 0>
                <h2><Words text=t!("Lastkombinationen, Bemessungswerte", "Load combinations, design values") /></h2>
            </Show>
            <For each=layout key=|columns| format!("{columns:?}") let:columns>
                <LoadTable rows columns />
            </For>
            <Faults table="loads" />
            <div class="row">
                <button name=format!("{CASES}.add") disabled=move || !can_add_case() on:click=add_case>
                    <Words text=t!("Lastfall hinzufügen", "Add load case") />
                </button>
                <button on:click=add_combination><Words text=t!("Kombination hinzufügen", "Add combination") /></button>
                <OpenTable />
            </div>
            <Signs />
        </section>
    })
}

fn is_open(toggle: &web_sys::Event) -> bool {
    event_target::<web_sys::Element>(toggle).has_attribute("open")
}

/// What is wrong in the table whose paths start with `table`.
#[component]
fn Faults(table: &'static str) -> impl IntoView {
    let (app, index) = (use_app(), use_shown().index);
    let write = move |html: &mut Html| {
        if let Err(problems) = &*app.outcome(index) {
            let own: Vec<Problem> = problems.iter().filter(|it| it.path.starts_with(table)).cloned().collect();
            if !own.is_empty() {
                report::problems(html, &own);
            }
        }
    };
    view! { <Document write attr:id=error_id(table) /> }
}

#[component]
fn Signs() -> impl IntoView {
    let (app, index) = (use_app(), use_shown().index);
    let signs = Memo::new(move |_| app.position(index).and_then(|position| position.joint.signs()));
    let sketch = Memo::new(move |_| signs.get()?.sketch);
    view! {
        <Hint text=move || signs.get().map(|signs| signs.text).unwrap_or_default() />
        <Show when=move || sketch.read().is_some()>
            <details class="signs">
                <summary><Words text=t!("Skizze der Vorzeichen", "Sketch of the signs") /></summary>
                <Figure sketch tallest=110.0 />
            </details>
        </Show>
    }
}
