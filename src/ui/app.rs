//! The signals that all components share. They live as long as the page.

use super::browser::{self, LocalStorage};
use super::notices::Notice;
use super::reactive::{Cached, State, cached, effect, state};
use super::sizing::Made;
use crate::editor::{Editor, Scope, Shelf, Trouble};
use crate::project::{Outcome, Position};
use crate::text::{Lang, Locale, Message};
use leptos::prelude::*;
use std::ops::{Deref, DerefMut};
use std::sync::Arc;

const LANGUAGE: &str = "holzfuge.language";
/// The key of the open project and the index of its selected position.
pub const PLACE: &str = "holzfuge.place";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Page {
    #[default]
    Position,
    Overview,
    Report,
    Import,
    Verification,
}

#[derive(Clone, Copy)]
pub struct App(&'static Signals);

pub struct Signals {
    store: RwSignal<Editor>,
    pub lang: State<Lang>,
    pub locale: Cached<Locale>,
    pub page: State<Page>,
    /// The path of the field that has the focus.
    pub focus: State<String>,
    /// The id of the check whose working is open.
    pub opened: State<String>,
    /// The path of the field whose chart is open.
    pub studied: State<String>,
    pub proposed: State<Option<Made>>,
    /// Whether the report covers all positions.
    pub whole_project: State<bool>,
    pub notice: State<Option<Notice>>,
    pub trouble: State<Option<Trouble>>,
    /// Counts the exchanges with the storage, which change what the shelf knows without being an edit.
    pub exchanges: State<usize>,
    /// Whether the browser has promised not to clear its storage of its own accord.
    pub persistent: State<bool>,
    /// Why a link or file could not be opened.
    pub refusal: State<Option<Message>>,
    /// The fragment of the open link, until its project is stored.
    pub linked: State<String>,
    pub dark: State<bool>,
}

impl Deref for App {
    type Target = Signals;

    fn deref(&self) -> &Signals {
        self.0
    }
}

impl App {
    pub fn new() -> Self {
        let preferred = browser::recall(LANGUAGE).or_else(|| window().navigator().language());
        let lang = Lang::from_tag(&preferred.unwrap_or_default());
        let place = browser::recall(PLACE).unwrap_or_default();
        let (key, _) = place.split_once(' ').unwrap_or_default();
        let mut editor = Editor::new(Shelf::load(&mut LocalStorage, &browser::stamp()), key, lang);
        // Only the tab that had a project open misses it.
        if editor.key() == key || browser::recall_own(PLACE).is_some() {
            editor.return_to(&place);
        }
        let (store, lang) = (RwSignal::new(editor), state(lang));
        effect(move || _ = document().document_element().map(|root| root.set_attribute("lang", lang.get().tag())));
        let text = || state(String::new());
        Self(Box::leak(Box::new(Signals {
            store,
            lang,
            locale: cached(move || store.read().project().locale(lang.get())),
            page: state(Page::Position),
            focus: text(),
            opened: text(),
            studied: text(),
            proposed: state(None),
            whole_project: state(false),
            notice: state(None),
            trouble: state(None),
            exchanges: state(0),
            persistent: state(false),
            refusal: state(None),
            linked: text(),
            dark: browser::media_signal("(prefers-color-scheme: dark)"),
        })))
    }

    /// It must be dropped before any change.
    #[inline(never)]
    pub fn editor(self) -> impl Deref<Target = Editor> {
        self.0.store.read()
    }

    /// All who read the editor run again once this is dropped.
    #[inline(never)]
    pub fn edit(self) -> impl DerefMut<Target = Editor> {
        self.0.store.write()
    }

    /// For a change that nothing on the page shows. `None` while the editor is in use.
    pub fn edit_unseen(self) -> Option<impl DerefMut<Target = Editor>> {
        self.0.store.try_write_untracked()
    }

    pub fn type_in(self, scope: Scope, path: &str, typed: &str) {
        self.edit().type_in(scope, path, typed);
    }

    pub fn set_lang(self, lang: Lang) {
        browser::remember(LANGUAGE, lang.tag());
        self.lang.set(lang);
        self.edit().set_lang(lang);
    }

    /// Reports a change that ran into a limit.
    pub fn report(self, result: Result<(), Message>) {
        if let Err(reason) = result {
            self.notice.set(Some(Notice::Refused(reason)));
        }
    }

    pub fn position(self, index: usize) -> Option<Arc<Position>> {
        self.editor().project().positions.get(index).cloned()
    }

    pub fn positions(self) -> usize {
        self.editor().project().positions.len()
    }

    pub fn outcome(self, index: usize) -> Arc<Outcome> {
        self.editor().outcome(index)
    }

    pub fn plain(self, message: impl Into<Message>) -> String {
        message.into().plain(self.locale.get())
    }

    /// Whether a link or a printout made now covers all positions.
    pub fn covers_project(self) -> bool {
        match self.page.get() {
            Page::Overview => true,
            Page::Report if self.whole_project.get() => true,
            _ => self.editor().position().is_none(),
        }
    }
}
