//! Every field has its line of help.

use crate::support::assert_says;
use holzfuge::form::{Choice, Control, Field, Form};
use holzfuge::help;
use holzfuge::joints::Kind;
use holzfuge::project::import::Import;
use holzfuge::project::{Position, Project};
use holzfuge::text::Lang;
use std::collections::{BTreeMap, BTreeSet};

fn takes_input(field: &Field) -> bool {
    field.is_typed() || matches!(field.control, Control::Flag(_) | Control::Choice { .. })
}

fn without_help<'a>(form: &'a Form) -> Vec<&'a str> {
    let paths = form.fields().filter(|field| takes_input(field)).map(|field| field.path.as_str());
    paths.filter(|path| line(form, path).is_none()).collect()
}

fn line(form: &Form, path: &str) -> Option<String> {
    form.help_for(path).or_else(|| help::for_cell(path)).map(|it| it.plain(Lang::En))
}

fn pattern(path: &str) -> String {
    path.split('.').map(|part| if part.parse::<usize>().is_ok() { "0" } else { part }).collect::<Vec<_>>().join(".")
}

/// The fields that picking, ticking and pressing can bring up, with their help.
fn reachable(kind: Kind) -> BTreeMap<String, Option<String>> {
    let (mut open, mut found, mut tried) = (vec![Position::example(kind, Lang::En)], BTreeMap::new(), BTreeSet::new());
    while let Some(position) = open.pop() {
        let form = position.form();
        for field in form.fields() {
            let inputs = match &field.control {
                Control::Choice { items, .. } => items.iter().map(|item| item.key.to_string()).collect(),
                Control::Flag(on) => vec![(!on).to_string()],
                Control::Button => vec![String::new()],
                _ => Vec::new(),
            };
            for input in inputs.into_iter().filter(|input| tried.insert((pattern(&field.path), input.clone()))) {
                let mut changed = position.clone();
                open.extend(changed.edit(&field.path, &input).ok().map(|()| changed));
            }
            if takes_input(field) {
                let help = line(&form, &field.path);
                found.entry(pattern(&field.path)).or_insert(help.clone()).take_if(|_| help.is_none());
            }
        }
    }
    found
}

#[test]
fn every_field_of_every_kind_has_help() {
    let lacking = |&kind: &Kind| {
        let fields = reachable(kind).into_iter().filter(|(_, help)| help.is_none());
        fields.map(move |(path, _)| format!("{} {path}\n", kind.key()))
    };
    let lacking: String = Kind::ALL.iter().flat_map(lacking).collect();
    assert!(lacking.is_empty(), "{lacking}");
}

#[test]
fn every_field_of_the_project_has_help() {
    assert_eq!(without_help(&Form::describe(|form| Project::default().form(form))), [""; 0]);
}

#[test]
fn every_field_of_an_import_has_help() {
    for name in ["load-cases.csv", "rfem6.csv", "saf.csv", "shear-on-a-splice.csv", "staad.tsv"] {
        let table = std::fs::read(format!("{}/tests/fixtures/exports/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let mut import = Import::from_file(&table, &Position::example(Kind::Step, Lang::En)).unwrap();
        assert_eq!(without_help(&Form::describe(|form| import.form(form))), [""; 0], "{name}");
    }
}

#[test]
fn a_field_has_its_own_line_with_its_clause() {
    let says = |kind, path: &str, words: &[&str]| assert_says(reachable(kind)[path].as_ref().unwrap(), words);
    says(Kind::Step, "front_depth", &["h/4", "(NA.160)"]);
    says(Kind::Step, "load_cases.0.group", &["exclude each other"]);
    says(Kind::Step, "load_cases.0.strut", &["characteristic", "EN 1990"]);
    says(Kind::Connection, "members.0.material.name", &["own values"]);
    let project = Form::describe(|form| Project::default().form(form));
    assert_says(&line(&project, "overrides.k_cr").unwrap(), &["crack factor", "6.1.7(2)"]);
}
