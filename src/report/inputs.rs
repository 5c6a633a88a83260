//! What was entered: like parts as one table, the rest as sentences, and the materials.

use super::Html;
use super::uses::with_unit;
use crate::form::{Choice, Control, Field, Form, Look, Section, Topic};
use crate::project::Position;
use crate::text::{Lang, Message};
use crate::verdict::Table;

/// What is switched off is left out, and so is a rare number that is zero.
pub fn write(html: &mut Html, position: &Position) {
    let form = position.form();
    let inputs = form.aided_sections().filter(|(_, aid)| aid.topic == Topic::Inputs);
    let (parts, others): (Vec<_>, Vec<_>) = inputs.partition(|(_, aid)| aid.is_part);
    html.element("h2", t!("Eingaben", "Inputs")).raw("<div class=\"inputs\">");
    let rows = Vec::from_iter(parts.iter().map(|(part, _)| (*part, stated(&form, part))));
    let columns = columns(&rows);
    if !columns.is_empty() {
        html.table(&table(&rows, &columns));
    }
    html.raw("<p>");
    for (section, mut fields) in rows.iter().cloned().chain(others.iter().map(|it| (it.0, stated(&form, it.0)))) {
        fields.retain(|field| columns.iter().all(|column| !column.contains(field)));
        if !fields.is_empty() {
            let text = sentences(&form, &fields, html.locale.lang);
            html.raw("<span>").element("b", join!("{}:", section.title.clone())).raw(" ").text(text).raw("</span> ");
        }
    }
    html.raw("</p></div>");
}

fn stated<'a>(form: &Form, section: &'a Section) -> Vec<&'a Field> {
    let is_stated = |field: &&Field| match &field.control {
        _ if matches!(form.aid(&field.path).look, Look::Implied | Look::Menu) => false,
        Control::Number { value, .. } => value.is_some_and(|it| it != 0.0 || !section.folded),
        Control::Text(text) => !text.trim().is_empty(),
        Control::Flag(on) => *on,
        Control::Choice { key, .. } => !key.is_empty(),
        _ => false,
    };
    section.fields.iter().filter(is_stated).collect()
}

/// Without its unit.
fn value(field: &Field) -> Message {
    match &field.control {
        Control::Number { value: Some(value), .. } => (*value).into(),
        Control::Text(text) => text.as_str().into(),
        Control::Choice { key, items } => {
            items.iter().find(|item| item.key == *key).map(|item| item.label.clone()).unwrap_or_default()
        }
        _ => Message::empty(),
    }
}

/// What makes the fields of different parts alike: `height` for `sill.height` and for `members.1.height`.
fn role(field: &Field) -> &str {
    let (_, rest) = field.path.split_once('.').unwrap_or_default();
    rest.split_once('.').filter(|(index, _)| index.parse::<usize>().is_ok()).map_or(rest, |it| it.1)
}

/// A part, and what is stated of it.
type Part<'a> = (&'a Section, Vec<&'a Field>);

#[derive(PartialEq)]
enum Alike<'a> {
    Role(&'a str),
    Label(&'a Message),
}

/// One for each value that several parts have. What is a part's own goes into the sentences.
fn columns<'a>(parts: &[Part<'a>]) -> Vec<Vec<&'a Field>> {
    let values = || parts.iter().flat_map(|it| &it.1).copied().filter(|it| !matches!(it.control, Control::Flag(_)));
    // Members that point opposite ways have their upper edges in different roles. Then the label counts.
    let kinds = Vec::from_iter(values().map(|field| {
        let is_shifting = values().any(|it| it.label == field.label && role(it) != role(field));
        (field, if is_shifting { Alike::Label(&field.label) } else { Alike::Role(role(field)) })
    }));
    let mut columns = Vec::new();
    for (_, kind) in &kinds {
        let column = Vec::from_iter(kinds.iter().filter(|it| it.1 == *kind).map(|it| it.0));
        let fits = |part: &Part| part.1.iter().filter(|it| column.contains(it)).count() <= 1;
        if column.len() > 1 && !columns.contains(&column) && parts.iter().all(fits) {
            columns.push(column);
        }
    }
    columns
}

fn table(parts: &[Part], columns: &[Vec<&Field>]) -> Table {
    let head = [msg!("Bauteil", "Part")].into_iter().chain(columns.iter().map(|it| heading(it)));
    let mut table = Table::new("", head.collect());
    for (part, row) in parts {
        let cell =
            |column: &Vec<&Field>| row.iter().find(|it| column.contains(it)).map_or("–".into(), |it| value(it));
        table.row(false, [part.title.clone()].into_iter().chain(columns.iter().map(cell)).collect());
    }
    table
}

/// A timber's width and a plate's thickness share a column, under both names.
fn heading(column: &[&Field]) -> Message {
    let firsts = column.iter().enumerate().filter(|&(i, field)| column[..i].iter().all(|it| it.label != field.label));
    let labels = Message::list(firsts.map(|(_, field)| field.label.clone()).collect(), " / ");
    match column[0].control {
        Control::Number { quantity, .. } => with_unit(labels, quantity.unit),
        _ => labels,
    }
}

/// The values in one sentence, and each option that is switched on in one of its own.
fn sentences(form: &Form, fields: &[&Field], lang: Lang) -> Message {
    let (flags, values): (Vec<&Field>, Vec<&Field>) =
        fields.iter().partition(|it| matches!(it.control, Control::Flag(_)));
    let phrase = |run: &[&Field]| {
        let (field, values) = (run[0], Message::list(run.iter().map(|it| value(it)).collect(), "; "));
        let label = field.item_of.map_or(field.caption(), Message::from);
        let label = if lang == Lang::En { label.in_lower_case() } else { label };
        match field.control {
            Control::Number { quantity, .. } if field.caption() != field.label => {
                join!("{}\u{a0}=\u{a0}{}", label, quantity.unit.after(values))
            }
            Control::Number { quantity, .. } => join!("{} {}", label, quantity.unit.after(values)),
            _ if form.aid(&field.path).look == Look::SelfEvident => values,
            _ => join!("{} {}", label, values),
        }
    };
    let phrases = Vec::from_iter(values.chunk_by(|a, b| a.item_of.is_some() && a.item_of == b.item_of).map(phrase));
    let first = (!phrases.is_empty()).then(|| Message::list(phrases, ", "));
    Message::list(
        first.into_iter().chain(flags.iter().map(|it| it.label.clone())).map(|it| join!("{}.", it)).collect(),
        " ",
    )
}

/// Parts of one timber share a row.
pub fn materials(html: &mut Html, position: &Position) {
    let mut table = Table::new(
        t!("Baustoffe (Werte in N/mm², ρ_k in kg/m³)", "Materials (values in N/mm², ρ_k in kg/m³)"),
        Vec::new(),
    );
    let materials = position.joint.materials();
    for (i, material) in materials.iter().enumerate() {
        let is_first = materials[..i].iter().all(|other| other.grade != material.grade);
        let Some(mut properties) = material.grade.properties().filter(|_| is_first) else { continue };
        let parts = materials.iter().filter(|it| it.grade == material.grade).map(|it| it.part.clone());
        let family = properties.family.label();
        let name = join!("{} {} ({})", family, material.grade.name(), material.grade.source());
        let (mut head, mut cells) =
            (vec![msg!("Bauteil", "Part"), msg!("Holz", "Timber")], vec![Message::list(parts.collect(), ", "), name]);
        for (_, quantity, _, value) in properties.values() {
            head.push(Message::symbol(quantity.symbol));
            cells.push((*value).into());
        }
        table.head = head;
        table.row(false, cells);
    }
    if !table.rows.is_empty() {
        html.titled_table("h2", &table);
    }
}
