//! The office, the author and the logo as they were entered last, for the next new project.

use super::app::App;
use crate::editor::Storage;
use crate::project::{Project, file};
use crate::ui::platform::browser::LocalStorage;
use leptos::prelude::*;

/// It holds a project file that has nothing else.
const KEY: &str = "holzfuge.office";

fn with_head_of(project: Project, source: &Project) -> Project {
    Project { office: source.office.clone(), author: source.author.clone(), logo: source.logo.clone(), ..project }
}

/// Only an edit counts. Another office's link or file leaves it as it is.
pub fn attach(app: App) {
    let head = Memo::new(move |_| {
        let editor = app.editor.read();
        (editor.key().to_owned(), with_head_of(Project::default(), editor.project()))
    });
    Effect::new(move |before: Option<String>| {
        let (key, head) = head.get();
        if before.as_ref() == Some(&key) {
            LocalStorage.set(KEY, Some(&file::write(&head)));
        }
        key
    });
}

pub fn headed(project: Project) -> Project {
    match LocalStorage.get(KEY).and_then(|text| file::read(text.as_bytes()).ok()) {
        Some(remembered) => with_head_of(project, &remembered),
        None => project,
    }
}
