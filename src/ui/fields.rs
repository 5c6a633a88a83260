//! The controls of a form.

use super::app::App;
use super::element::element;
use super::reactive::{Cached, Live, cached, live};
use super::results::Shown;
use super::select::{field_select, option};
use super::sizing;
use super::text_box::{Content, error_id, text_box};
use super::widgets::{checkbox, group, hint, keyed, labelled_button, nothing, saying, sign, whenever};
use crate::editor::Scope;
use crate::form::{Control, Field, Item, REMOVE, Section};
use crate::project::study;
use crate::text::{Lang, Message, Precision, escape};
use leptos::prelude::*;

pub fn form(app: App, scope: Scope) -> AnyView {
    let sections = cached(move || app.editor().form(scope).sections);
    let key = |(i, section): (usize, &Section)| (i, if section.folded { "folded" } else { "" }.to_owned());
    keyed(live(move || sections.with(|all| all.iter().enumerate().map(key).collect())), move |(index, folded)| {
        section(
            app,
            scope,
            cached(move || sections.with(|all| all.get(index).cloned().unwrap_or_default())),
            !folded.is_empty(),
        )
    })
}

fn section(app: App, scope: Scope, section: Cached<Section>, folded: bool) -> AnyView {
    // A path can change its control, as when a list of numbers gives way to a choice.
    let key = |(i, field): (usize, &Field)| (2 * i + usize::from(field.is_typed()), field.path.clone());
    let fields =
        keyed(live(move || section.with(|it| it.fields.iter().enumerate().map(key).collect())), move |(i, path)| {
            let own = move |it: &Section| {
                it.fields.get(i / 2).filter(|field| field.path == path).cloned().unwrap_or_default()
            };
            field(app, scope, cached(move || section.with(&own)))
        });
    let studied = move || {
        Some(app.studied.get())
            .filter(|path| section.with(|it| it.fields.iter().any(|it| it.path == *path && study::can_vary(it))))
    };
    let chart = whenever(studied, move |path| match (path, scope) {
        (Some(path), Scope::Position(index)) => sizing::chart(Shown { app, index }, path),
        _ => nothing(),
    });
    let (tag, title_tag) = if folded { ("details", "summary") } else { ("fieldset", "legend") };
    let title = saying(app, title_tag, "", live(move || section.with(|it| it.title.clone())));
    element(tag, "card").children(vec![title.view(), group("fields", vec![fields]), chart]).view()
}

fn field(app: App, scope: Scope, field: Cached<Field>) -> AnyView {
    let Field { path, control, .. } = field.peek();
    let send = Box::new(move |typed: &str| app.type_in(scope, &field.peek().path, typed));
    let caption = live(move || field.with(Field::caption));
    let (class, control) = match control {
        Control::Button => return labelled_button(app, "action", caption).attr("name", &path).does(move || send("")),
        Control::Tool(face) => return sign(app, "sign tool", face, caption).attr("name", &path).does(move || send("")),
        Control::Hint => return hint(app, caption),
        Control::Flag(_) => {
            let control = checkbox(&path, live(move || field.with(|it| it.control == Control::Flag(true))), send);
            return element("label", "flag")
                .child(control.view())
                .child(saying(app, "span", "", caption).view())
                .view();
        }
        Control::Choice { items, .. } => {
            let part = |read: fn(App, &str, &[Item]) -> String| {
                live(move || {
                    field.with(|it| {
                        if let Control::Choice { key, items } = &it.control {
                            read(app, key, items)
                        } else {
                            String::new()
                        }
                    })
                })
            };
            let long = items.iter().any(|item| item.group.is_none() && item.label.plain(Lang::De).chars().count() > 17);
            let control = field_select(app, scope, &path, part(options), part(|_, key, _| key.into()))
                .attr("aria-describedby", &error_id(&path));
            (if long { "field wide" } else { "field" }, control)
        }
        Control::Text(_) => ("field wide", text_box(app, scope, &path, live(move || content(app, field)))),
        Control::Number { .. } => ("field", text_box(app, scope, &path, live(move || content(app, field)))),
    };
    let unit = move || {
        field.with(|it| {
            if let Control::Number { quantity, .. } = it.control { quantity.unit.label() } else { "" }.into()
        })
    };
    let control = element("span", "control")
        .child(control.named(app, caption.clone()).view())
        .child(saying(app, "span", "unit", live(unit)).view());
    let label =
        element("label", "").child(saying(app, "span", "caption", caption.clone()).view()).child(control.view());
    let fault = cached(move || field.with(|it| app.editor().fault(scope, &it.path)).unwrap_or_default());
    let error = saying(app, "p", "error", live(move || fault.get())).attr("id", &error_id(&path));
    group(class, vec![label.view(), shortcut(app, scope, field), chart_button(app, field, caption), error.view()])
}

fn shortcut(app: App, scope: Scope, field: Cached<Field>) -> AnyView {
    whenever(
        move || field.with(|it| it.shortcut.clone()),
        move |shortcut| {
            let Some((path, what)) = shortcut else { return nothing() };
            let name = live(move || join!("{}: {}", what, field.with(Field::caption)));
            let face = if what == REMOVE { "×" } else { what.get(Lang::En) };
            sign(app, "shortcut", face, name).attr("name", &path).does(move || app.type_in(scope, &path, ""))
        },
    )
}

fn chart_button(app: App, field: Cached<Field>, caption: Live<Message>) -> AnyView {
    let path = move || field.with(|it| it.path.clone());
    whenever(
        move || field.with(study::can_vary),
        move |can_vary| {
            let caption = caption.clone();
            let name = live(move || msg!("Diagramm: Ausnutzung über {}", "Chart: utilisation over {}", caption()));
            let is_open = move || app.studied.get() == path();
            let toggle = move || app.studied.set(if is_open() { String::new() } else { path() });
            if can_vary {
                sign(app, "study", "", name).attr("name", &(path() + ".chart")).chosen(is_open).does(toggle)
            } else {
                nothing()
            }
        },
    )
}

fn options(app: App, key: &str, items: &[Item]) -> String {
    // A key from a file that is not on offer stays in view, beside its message.
    let mut html = if items.iter().any(|item| item.key == key) { String::new() } else { option(key, key) };
    for run in items.chunk_by(|a, b| a.group == b.group) {
        let options: String = run.iter().map(|item| option(&item.key, &app.plain(item.label.clone()))).collect();
        html += &match run[0].group {
            Some(group) => ["<optgroup label=\"", &escape(&app.plain(group)), "\">", &options, "</optgroup>"].concat(),
            None => options,
        };
    }
    html
}

fn content(app: App, field: Cached<Field>) -> Content {
    field.with(|field| match &field.control {
        Control::Number { value, blank, limits, .. } => Content {
            text: blank.map(|it| app.plain(it)).unwrap_or_default(),
            number: Some((*value, Precision::Exact)),
            signed: limits.least < 0.0,
        },
        Control::Text(text) => Content::text(text.clone()),
        _ => Content::default(),
    })
}
