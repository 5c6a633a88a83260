//! The table of combinations. It draws only the rows in view, and wraps a row that would not fit.

use super::headings::{Head, OwnHeading};
use crate::editor::Scope;
use crate::form::Choice;
use crate::formula::Unit;
use crate::jobs::{Answer, Question};
use crate::joints::dowel::LAYER_LIMIT;
use crate::loads::{Case, Cell, Column, NOT_GIVEN, Slot};
use crate::standards::duration::{Duration, Situation};
use crate::text::{Message, Precision};
use crate::ui::controls::select::FieldSelect;
use crate::ui::controls::text_box::{Content, TextBox, help_id};
use crate::ui::controls::widgets::{Hint, Sign, Words, flag};
use crate::ui::platform::browser;
use crate::ui::state::answers::{use_answer, use_shown};
use crate::ui::state::app::use_app;
use leptos::prelude::*;
use web_sys::Element;

/// In pixels, as in the style sheet: a row of one line, and the table at its highest.
const LINE_HEIGHT: f64 = 34.0;
const VIEW_HEIGHT: f64 = 380.0;
/// Drawn above and below those in view, so that the Tab key always finds a next row.
const SPARE_ROWS: usize = 3;
/// N and V of each layer. Only a stored project beyond the limits has more.
const COLUMNS_DRAWN: usize = 2 * LAYER_LIMIT;

/// Brings a field into view and gives it the focus, even if its row is not drawn yet.
pub fn reveal(path: String) {
    request_animation_frame(move || {
        let find = |selector| document().query_selector(selector).ok().flatten();
        if let (Some(cell), Some(viewport), Some(head)) = (Cell::parse(&path), find(".viewport"), find(".viewport tr"))
        {
            viewport.set_scroll_top(cell.row as i32 * head.client_height());
        }
        request_animation_frame(move || browser::focus_soon(format!("[name=\"{path}\"]")));
    });
}

#[component]
pub fn LoadTable(rows: Memo<usize>, columns: Vec<Column>) -> impl IntoView {
    let (app, index) = (use_app(), use_shown().index);
    if columns.len() > COLUMNS_DRAWN {
        let text = msg!(
            "Die Tabelle hat {} Spalten mit Kräften. Angezeigt wird sie mit höchstens {}.",
            "The table has {} columns of forces, and is shown once it has {} or fewer.",
            columns.len(),
            COLUMNS_DRAWN
        );
        return view! { <Hint text /> }.into_any();
    }
    let (head, scrolled) = (Head::new(), RwSignal::new(0.0));
    let height = move || head.height.get().max(LINE_HEIGHT);
    let drawn = Memo::new(move |_| {
        let in_view = (VIEW_HEIGHT / height()).ceil() as usize;
        let first = ((scrolled.get() / height()) as usize).min(rows.get().saturating_sub(in_view));
        first.saturating_sub(SPARE_ROWS)..(first + in_view + SPARE_ROWS).min(rows.get())
    });
    let utilisations = use_answer(Signal::derive(move || Some(Question::Rows(drawn.get()))));
    let longest_name = Memo::new(move |_| {
        let Some(position) = app.position(index) else { return 0 };
        let names = drawn.get().filter_map(|row| Some(position.joint.loads()?.case(row)?.name.chars().count()));
        names.max().unwrap_or_default()
    });
    let titles = titles(&columns).into_iter().map(|(class, title)| {
        view! { <th scope="col" class=class><Words text=title /></th> }
    });
    let help = ["enabled", "name", "force", "duration", "k_mod", "accidental"].map(|key| {
        let path = Cell { row: 0, key }.path();
        crate::help::for_cell(&path)
            .map(|text| view! { <p class="help" id=help_id(&path) data-of=key><Words text /></p> })
    });
    let forces = columns.len().to_string();
    let space = move |rows: usize| format!("{}px", rows as f64 * height());
    let scroll = move |event| scrolled.set(event_target::<Element>(&event).scroll_top().max(0).into());
    view! {
        <div
            class="viewport"
            class:long=move || rows.get().ge(&1000)
            style=("--name", move || format!("{}ch", longest_name.get() + 1))
            style=("--forces", forces)
            on:scroll=scroll
        >
            <table class="sheet-of-loads" class:wrapped=head.is_wrapped aria-rowcount=move || rows.get() + 1>
                <thead><tr node_ref=head.row>{titles.collect_view()}</tr></thead>
                <tbody
                    style:padding-top=move || space(drawn.get().start)
                    style:padding-bottom=move || space(rows.get().saturating_sub(drawn.get().end))
                >
                    <For each=move || drawn.get() key=|&row| row let:row>
                        <CombinationRow row columns=columns.clone() utilisations head />
                    </For>
                </tbody>
            </table>
            {help}
        </div>
    }
    .into_any()
}

/// Each with the class that gives the column its width.
fn titles(columns: &[Column]) -> Vec<(&'static str, Message)> {
    let mut titles = vec![("tick", msg!("An", "On")), ("name", join!("Name"))];
    titles.extend(columns.iter().map(|it| ("force", join!("{} [{}]", it.title.clone(), it.unit.label()))));
    titles.extend([
        ("duration", msg!("KLED", "Duration")),
        ("factor", join!("k_mod")),
        ("tick", msg!("Auß.", "Acc.")),
        ("eta", join!("η")),
        ("remove", msg!("Zeile", "Row")),
    ]);
    titles
}

#[derive(Clone, PartialEq)]
struct Stored {
    case: Case,
    usual_k_mod: Option<f64>,
    forces: Vec<Option<f64>>,
}

#[component]
fn CombinationRow(row: usize, columns: Vec<Column>, utilisations: Memo<Option<Answer>>, head: Head) -> impl IntoView {
    let (app, shown) = (use_app(), use_shown());
    let (index, scope) = (shown.index, Scope::Position(shown.index));
    // One memo follows the editor, so that a keystroke elsewhere costs each row little.
    let slots: Vec<Slot> = columns.iter().map(|column| column.slot).collect();
    let stored = Memo::new(move |_| {
        let position = app.position(index)?;
        let (loads, joint) = (position.joint.loads()?, &position.joint);
        let case = loads.case(row)?.clone();
        let usual_k_mod = joint.k_mod(Situation { k_mod: None, ..case.situation() });
        Some(Stored { case, usual_k_mod, forces: slots.iter().map(|&slot| loads.given(row, slot)).collect() })
    });
    let case = Memo::new(move |_| stored.get().map_or(Case::new("", Duration::Permanent), |it| it.case));
    let path = move |key: &str| Cell { row, key }.path();
    let named = move |what: Message| Signal::stored(msg!("{}, Zeile {}", "{}, row {}", what, row + 1));
    let tick = move |key: &'static str, what: Message, is_on: fn(&Case) -> bool| {
        let name = named(what);
        view! {
            <input
                type="checkbox"
                name=path(key)
                aria-label=move || app.plain(name.get())
                aria-describedby=help_id(&path(key))
                prop:checked=move || is_on(&case.read())
                on:change=move |event| app.type_in(scope, &path(key), flag(event_target_checked(&event)))
            />
        }
    };
    let titles = titles(&columns);
    let heading = |column: usize| view! { <OwnHeading head title=titles[column].1.clone() /> };
    let after = 2 + columns.len();
    let force = |(place, Column { key, title, .. }): (usize, Column)| {
        let content = Memo::new(move |_| {
            let force = stored.read().as_ref().and_then(|it| it.forces[place]);
            let text = if force.is_none() { app.plain(NOT_GIVEN) } else { String::new() };
            Content { text, number: Some((force, Precision::Padded)), signed: true }
        });
        view! { <td class="force">{heading(2 + place)}<TextBox scope path=path(&key) name=named(title) content /></td> }
    };
    let name = Memo::new(move |_| Content::text(case.get().name));
    let choice = Memo::new(move |_| (case.read().duration.key().into(), Duration::items().collect()));
    let k_mod = Memo::new(move |_| {
        let usual = stored.read().as_ref().and_then(|it| it.usual_k_mod);
        let text = usual.map(|k_mod| app.plain(Unit::Factor.figure(k_mod))).unwrap_or_default();
        Content { text, number: Some((case.read().k_mod, Precision::Exact)), signed: false }
    });
    let utilisation = Memo::new(move |_| match &*utilisations.read() {
        Some(Answer::Rows(rows)) => rows.iter().find(|it| it.0 == row).map(|it| it.1),
        _ => None,
    });
    let fails = move || utilisation.get().is_some_and(|it| it > 1.0);
    let governs = Memo::new(move |_| shown.valid(|verdict| verdict.governing()?.load).flatten() == Some(row));
    let figure = move || {
        let Some(utilisation) = utilisation.get() else { return Message::empty() };
        let mark = [(governs.get(), "▸"), (fails(), "✗")].map(|(is_set, mark)| if is_set { mark } else { "" });
        join!("{}{}{}", mark[0], Unit::Utilisation.figure(utilisation), mark[1])
    };
    view! {
        <tr aria-rowindex=row + 2 class:off=move || !case.read().enabled class:governing=governs class:failing=fails>
            <td class="tick">{heading(0)}{tick("enabled", msg!("Eingeschaltet", "Switched on"), |case| case.enabled)}</td>
            <td class="name">{heading(1)}<TextBox scope path=path("name") name=named(join!("Name")) content=name /></td>
            {columns.into_iter().enumerate().map(force).collect_view()}
            <td class="duration">
                {heading(after)}
                <FieldSelect scope path=path("duration") name=named(msg!("KLED", "Duration")) choice />
            </td>
            <td class="factor">{heading(after + 1)}<TextBox scope path=path("k_mod") name=named(join!("k_mod")) content=k_mod /></td>
            <td class="tick">
                {heading(after + 2)}
                {tick("accidental", msg!("Außergewöhnlich", "Accidental"), |case| case.accidental)}
            </td>
            <td
                class="eta"
                title=move || governs.get().then(|| app.plain(t!("Maßgebende Kombination", "Governing combination")))
            >
                <Words text=figure />
            </td>
            <td class="remove">
                <span>{row + 1}</span>
                <Sign
                    face="×"
                    name=msg!("Zeile {} löschen", "Delete row {}", row + 1)
                    on:click=move |_| app.editor.write().remove_combination(row)
                />
            </td>
        </tr>
    }
}
