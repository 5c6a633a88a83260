//! The signals that all components share, through the context. They live as long as the page.

use super::notice::Notice;
use crate::editor::{Editor, Scope, Shelf, Trouble};
use crate::project::{Outcome, Position};
use crate::report;
use crate::text::{Lang, Locale, Message};
use crate::ui::platform::browser::{self, LocalStorage};
use crate::ui::platform::halts;
use leptos::prelude::*;
use leptos_use_media_query::use_media_query;
use std::sync::Arc;

const LANGUAGE: &str = "holzfuge.language";
/// Set once the gallery of the first visit has been closed.
const WELCOMED: &str = "holzfuge.welcomed";
/// The key of the open project and the index of its selected position.
pub const PLACE: &str = "holzfuge.place";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Page {
    Position,
    Overview,
    Report,
    Import,
    Verification,
    NewPosition,
    Guide,
}

#[derive(Clone, Copy)]
pub struct App {
    /// A guard from reading it must be dropped before any change.
    pub editor: RwSignal<Editor>,
    /// While no field is marked, none follows the editor. Thousands that did would slow each key.
    has_marked_fields: Memo<bool>,
    pub lang: RwSignal<Lang>,
    pub locale: Memo<Locale>,
    pub page: RwSignal<Page>,
    /// Whether the tasks stand above the inputs.
    pub gallery: RwSignal<bool>,
    /// Whether the project came by a link, and so is to be read rather than entered.
    pub is_visit: RwSignal<bool>,
    /// The path of the field that has the focus.
    pub focus: RwSignal<String>,
    /// The id of the check whose working is open.
    pub opened: RwSignal<String>,
    /// The path of the field whose chart is open.
    pub studied: RwSignal<String>,
    /// Whether the report covers all positions.
    pub whole_project: RwSignal<bool>,
    /// Whether the user has stopped the calculation of the verdicts that are awaited.
    pub stopped: RwSignal<bool>,
    pub notice: RwSignal<Option<Notice>>,
    pub trouble: RwSignal<Option<Trouble>>,
    /// Fires at each exchange with the storage, which changes what the shelf knows without being an edit.
    pub exchanged: Trigger,
    /// Whether the browser has promised not to clear its storage of its own accord.
    pub persistent: RwSignal<bool>,
    /// Why a link or file could not be opened.
    pub refusal: RwSignal<Option<Message>>,
    /// The fragment of the open link, until its project is stored.
    pub linked: StoredValue<String>,
    pub dark: Signal<bool>,
}

pub fn use_app() -> App {
    expect_context()
}

impl App {
    pub fn new() -> Self {
        let preferred = browser::recall(LANGUAGE).or_else(|| window().navigator().language());
        let lang = Lang::from_tag(&preferred.unwrap_or_default());
        let place = browser::recall(PLACE).unwrap_or_default();
        let (key, _) = place.split_once(' ').unwrap_or_default();
        let shelf = Shelf::load(&mut LocalStorage, &browser::stamp());
        halts::watch(&shelf.get(key).map(|_| key.into()).or_else(|| shelf.latest()).unwrap_or_default(), true);
        let mut editor = Editor::for_page(shelf, key, lang);
        // Only the tab that had a project open misses it.
        if editor.key() == key || browser::recall_own(PLACE).is_some() && !halts::is_withheld(key) {
            editor.return_to(&place);
        }
        let is_first_visit = !editor.shelf.is_stored(editor.key()) && browser::recall(WELCOMED).is_none();
        let (editor, lang) = (RwSignal::new(editor), RwSignal::new(lang));
        Effect::new(move || _ = document().document_element().map(|root| root.set_attribute("lang", lang.get().tag())));
        Self {
            editor,
            has_marked_fields: Memo::new(move |_| editor.read().has_marked_fields()),
            lang,
            locale: Memo::new(move |_| editor.read().project().locale(lang.get())),
            page: RwSignal::new(Page::Position),
            gallery: RwSignal::new(is_first_visit),
            is_visit: RwSignal::new(false),
            focus: RwSignal::default(),
            opened: RwSignal::default(),
            studied: RwSignal::default(),
            whole_project: RwSignal::new(false),
            stopped: RwSignal::new(false),
            notice: RwSignal::new(None),
            trouble: RwSignal::new(None),
            exchanged: Trigger::new(),
            persistent: RwSignal::new(false),
            refusal: RwSignal::new(None),
            linked: StoredValue::default(),
            dark: use_media_query("(prefers-color-scheme: dark)"),
        }
    }

    pub fn type_in(self, scope: Scope, path: &str, typed: &str) {
        self.editor.write().type_in(scope, path, typed);
    }

    pub fn draft(self, scope: Scope, path: &str) -> Option<String> {
        self.has_marked_fields.get().then(|| self.editor.read().draft(scope, path).map(str::to_owned))?
    }

    pub fn fault(self, scope: Scope, path: &str) -> Option<Message> {
        self.has_marked_fields.get().then(|| self.editor.read().fault(scope, path))?
    }

    pub fn close_gallery(self) {
        if self.gallery.try_update(std::mem::take) == Some(true) {
            browser::remember(WELCOMED, "true");
        }
    }

    pub fn set_lang(self, lang: Lang) {
        browser::remember(LANGUAGE, lang.tag());
        self.lang.set(lang);
        self.editor.write().set_lang(lang);
    }

    /// Makes a change that may run into a limit, and then says so.
    pub fn attempt(self, change: impl FnOnce(&mut Editor) -> Result<(), Message>) {
        if let Some(Err(reason)) = self.editor.try_update(change) {
            self.refuse(reason);
        }
    }

    pub fn refuse(self, reason: Message) {
        self.notice.set(Some(Notice::Refused(reason)));
    }

    pub fn position(self, index: usize) -> Option<Arc<Position>> {
        self.editor.read().project().positions.get(index).cloned()
    }

    pub fn positions(self) -> usize {
        self.editor.read().project().positions.len()
    }

    pub fn outcome(self, index: usize) -> Arc<Outcome> {
        self.editor.read().outcome(index)
    }

    pub fn verdict_words(self, index: usize) -> Message {
        let is_pending = self.editor.read().is_pending(index);
        match is_pending {
            true if self.stopped.get() => msg!("… Berechnung angehalten", "… Calculation stopped"),
            true => msg!("… Wird berechnet", "… Calculating"),
            false => report::verdict_words(&self.outcome(index)),
        }
    }

    pub fn plain(self, message: impl Into<Message>) -> String {
        message.into().plain(self.locale.get())
    }

    /// Whether a link or a printout made now covers all positions.
    pub fn covers_project(self) -> bool {
        match self.page.get() {
            Page::Overview => true,
            Page::Report if self.whole_project.get() => true,
            _ => self.editor.read().position().is_none(),
        }
    }
}
