//! The office, the author, the logo and a named set of factors as they were entered last, for the next new project.

use super::app::App;
use crate::editor::Storage;
use crate::project::{Project, file};
use crate::ui::platform::browser::LocalStorage;
use leptos::prelude::*;

type Adopt = fn(Project, &Project) -> Project;

/// Each key holds a project file that has nothing else.
const KEPT: [(&str, Adopt); 2] = [("holzfuge.office", with_head_of), ("holzfuge.factors", with_factors_of)];

fn with_head_of(project: Project, source: &Project) -> Project {
    Project { office: source.office.clone(), author: source.author.clone(), logo: source.logo.clone(), ..project }
}

/// Only a set of factors that has a name is kept.
fn with_factors_of(project: Project, source: &Project) -> Project {
    match source.overrides.name.as_str() {
        "" => project,
        _ => Project { annex: source.annex, overrides: source.overrides, ..project },
    }
}

/// Only an edit counts. Another office's link or file leaves it as it is.
pub fn attach(app: App) {
    for (slot, with_part_of) in KEPT {
        let part = Memo::new(move |_| {
            let editor = app.editor.read();
            (editor.key().to_owned(), with_part_of(Project::default(), editor.project()))
        });
        Effect::new(move |before: Option<String>| {
            let (key, part) = part.get();
            if before.as_ref() == Some(&key) {
                LocalStorage.set(slot, Some(&file::write(&part)));
            }
            key
        });
    }
}

pub fn headed(project: Project) -> Project {
    KEPT.into_iter().fold(project, |project, (slot, with_part_of)| {
        match LocalStorage.get(slot).and_then(|text| file::read(text.as_bytes()).ok()) {
            Some(remembered) => with_part_of(project, &remembered),
            None => project,
        }
    })
}
