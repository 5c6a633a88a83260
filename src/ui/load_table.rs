//! The table of combinations. It draws only the rows in view.

use super::app::App;
use super::element::element;
use super::reactive::{Live, cached, live, state};
use super::select::{field_select, option};
use super::text_box::{Content, error_id, text_box};
use super::widgets::{
    button, checkbox, document_part, fixed, group, heading, hint, indexed, nothing, saying, sign, target, whenever,
};
use super::{browser, canvas, import};
use crate::editor::Scope;
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::dowel::LAYER_LIMIT;
use crate::loads::{Case, Cell, Column, LoadTable};
use crate::report::{self, Html};
use crate::standards::duration::Duration;
use crate::text::{Message, Precision};
use leptos::prelude::*;

/// In pixels, as in the style sheet.
const ROW_HEIGHT: usize = 36;
const ROWS_IN_VIEW: usize = 10;
/// Drawn above and below those in view, so that the Tab key always finds a next row.
const SPARE_ROWS: usize = 3;
/// N and V of each layer. Only a stored project beyond the limits has more.
const COLUMNS_DRAWN: usize = 2 * LAYER_LIMIT;

#[derive(Clone, Copy)]
struct Table {
    app: App,
    index: usize,
}

impl Table {
    fn read<T>(self, read: impl FnOnce(&dyn LoadTable) -> T) -> Option<T> {
        self.app.position(self.index)?.joint.loads().map(read)
    }

    fn rows(self) -> Option<usize> {
        self.read(|loads| loads.rows())
    }
}

pub fn table(app: App, index: usize) -> AnyView {
    let table = Table { app, index };
    if table.rows().is_none() {
        return nothing();
    }
    let add = move || {
        let added = app.edit().add_combination();
        app.report(added);
        reveal(Cell { row: table.rows().unwrap_or(1).saturating_sub(1), key: "name" }.path());
    };
    let faults = move |html: &mut Html| {
        if let Err(problems) = &*app.outcome(index) {
            report::problems(
                html,
                &problems.iter().filter(|it| it.path.starts_with("loads")).cloned().collect::<Vec<_>>(),
            );
        }
    };
    let derived = move |html: &mut Html| {
        const ROWS_SHOWN: usize = 40;
        let Some(position) =
            app.position(index).filter(|it| !it.joint.cases().is_empty() && app.outcome(index).is_ok())
        else {
            return;
        };
        let combined = position.combined(app.editor().project().annex);
        let rows = table.rows().unwrap_or_default()..combined.joint.loads().map_or(0, |loads| loads.rows());
        html.element("h2", msg!("Aus den Lastfällen: {}", "From the load cases: {}", rows.len()));
        report::load_rows(html, &combined, &rows.take(ROWS_SHOWN).collect::<Vec<_>>());
    };
    let signs = cached(move || app.position(index).and_then(|position| position.joint.signs()));
    let sketch = move || signs.get()?.sketch;
    let signs = vec![
        hint(app, live(move || signs.get().map(|signs| signs.text).unwrap_or_default())),
        if sketch().is_some() { canvas::figure(app, live(sketch), 110.0) } else { nothing() },
    ];
    let columns = move || app.position(index).map(|position| position.joint.shown_columns()).unwrap_or_default();
    let parts = vec![
        heading(app, t!("Lastkombinationen", "Load combinations")),
        whenever(columns, move |columns| grid(table, columns)),
        element("div", "").attr("id", &error_id("loads.")).html(move || Html::of(app.locale.get(), faults)).view(),
        group(
            "row",
            vec![button(app, "", t!("Kombination hinzufügen", "Add combination"), add), import::open_button(app)],
        ),
        hint(
            app,
            fixed(t!(
                "Zellen in die Tabelle einfügen oder eine CSV-Datei auf die Seite ziehen.",
                "Paste cells into the table, or drop a CSV file on the page."
            )),
        ),
        document_part(app, "derived", derived),
        group("signs", signs),
    ];
    group("card loads", parts)
}

/// Brings a field into view and gives it the focus, even if its row is not drawn yet.
pub fn reveal(path: String) {
    browser::next_frame(move || {
        if let (Some(cell), Ok(Some(viewport))) = (Cell::parse(&path), document().query_selector(".viewport")) {
            viewport.set_scroll_top((cell.row * ROW_HEIGHT) as i32);
        }
        browser::next_frame(move || browser::focus_soon(["[name=\"", &path, "\"]"].concat()));
    });
}

fn grid(table: Table, columns: Vec<Column>) -> AnyView {
    let (app, scrolled) = (table.app, state(0_usize));
    if columns.len() > COLUMNS_DRAWN {
        let text = msg!(
            "Die Tabelle hat {} Spalten mit Kräften. Angezeigt wird sie mit höchstens {}.",
            "The table has {} columns of forces, and is shown once it has {} or fewer.",
            columns.len(),
            COLUMNS_DRAWN
        );
        return hint(app, fixed(text));
    }
    let rows = cached(move || table.rows().unwrap_or_default());
    let drawn = move || {
        let first = scrolled.get().min(rows.get().saturating_sub(ROWS_IN_VIEW));
        first.saturating_sub(SPARE_ROWS)..(first + ROWS_IN_VIEW + SPARE_ROWS).min(rows.get())
    };
    let mut titles = vec![msg!("An", "On"), join!("Name")];
    titles.extend(columns.iter().map(|column| join!("{} [{}]", column.title.clone(), column.unit.label())));
    titles.extend([msg!("Dauer", "Duration"), join!("k_mod"), msg!("Außergew.", "Accidental"), msg!("Zeile", "Row")]);
    let titles = titles.into_iter().map(|title| saying(app, "th", "", fixed(title)).attr("scope", "col").view());
    let head = element("thead", "").child(element("tr", "").children(titles.collect()).view());
    let spacer = |rows: Live<usize>| {
        element("tr", "")
            .attr("aria-hidden", "true")
            .live("style", move || format!("height:{}px", rows() * ROW_HEIGHT))
            .view()
    };
    let body = element("tbody", "").children(vec![
        spacer(live(move || drawn().start)),
        indexed(live(drawn), move |row| cells(table, row, &columns)),
        spacer(live(move || rows.get() - drawn().end)),
    ]);
    let grid = element("table", "")
        .live("aria-rowcount", move || (rows.get() + 1).to_string())
        .child(head.view())
        .child(body.view());
    let scroll = move |event| {
        scrolled.set(target::<web_sys::Element>(&event).map_or(0, |it| it.scroll_top().max(0)) as usize / ROW_HEIGHT)
    };
    element("div", "viewport").on("scroll", scroll).child(grid.view()).view()
}

fn cells(table: Table, row: usize, columns: &[Column]) -> AnyView {
    let (app, scope) = (table.app, Scope::Position(table.index));
    let stored = cached(move || table.read(|loads| loads.case(row).cloned()).flatten());
    let case = move || stored.get().unwrap_or(Case::new("", Duration::Permanent));
    let path = move |key: &str| Cell { row, key }.path();
    let send = |key: &'static str| Box::new(move |typed: &str| app.type_in(scope, &path(key), typed));
    let number = |text, value, precision| Content {
        text,
        number: Some((value, precision)),
        signed: precision == Precision::Padded,
    };
    let mut controls = vec![
        (
            msg!("Eingeschaltet", "Switched on"),
            checkbox(&path("enabled"), live(move || case().enabled), send("enabled")),
        ),
        (join!("Name"), text_box(app, scope, &path("name"), live(move || Content::text(case().name)))),
    ];
    for Column { key, slot, title, .. } in columns.iter().cloned() {
        let content = move || number(String::new(), table.read(|loads| loads.force(row, slot)), Precision::Padded);
        controls.push((title, text_box(app, scope, &path(&key), live(content))));
    }
    let durations = live(move || Duration::ALL.iter().map(|it| option(it.key(), &app.plain(it.label()))).collect());
    let k_mod = move || {
        let usual = app.position(table.index).and_then(|it| it.joint.k_mod(Case { k_mod: None, ..case() }.situation()));
        number(
            usual.map(|k_mod| app.plain(Unit::Factor.figure(k_mod))).unwrap_or_default(),
            case().k_mod,
            Precision::Exact,
        )
    };
    controls.extend([
        (
            msg!("Dauer", "Duration"),
            field_select(app, scope, &path("duration"), durations, live(move || case().duration.key().into()))
                .attr("aria-describedby", &error_id("loads.")),
        ),
        (join!("k_mod"), text_box(app, scope, &path("k_mod"), live(k_mod))),
        (
            msg!("Außergewöhnlich", "Accidental"),
            checkbox(&path("accidental"), live(move || case().accidental), send("accidental")),
        ),
    ]);
    let remove = sign(app, "sign", "×", fixed(msg!("Zeile {} löschen", "Delete row {}", row + 1)))
        .does(move || app.edit().remove_combination(row));
    let last = group("last", vec![saying(app, "span", "", fixed(row + 1)).view(), remove]);
    let controls = controls.into_iter().map(|(what, control): (Message, _)| {
        control.named(app, fixed(msg!("{}, Zeile {}", "{}, row {}", what, row + 1))).view()
    });
    let cells = controls.chain([last]).map(|content| element("td", "").child(content).view());
    element("tr", "")
        .attr("aria-rowindex", &(row + 2).to_string())
        .optional("class", move || (!case().enabled).then(|| "off".into()))
        .children(cells.collect())
        .view()
}
