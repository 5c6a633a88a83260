//! What has happened to the user's work outside this tab, and must be told.

use crate::editor::Editor;
use crate::project::Position;
use crate::text::Message;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum News {
    /// This tab's version of a project became the copy of this name.
    Forked(String),
    /// What was being entered gave way to another tab's change.
    TypingDropped,
    /// The storage was emptied while this tab was open.
    Cleared,
    /// The project that was open before a reload is gone. Its name is known if it is in the bin.
    ProjectMissing { key: String, name: Option<String> },
    /// The position that was open is no longer in the project of this key.
    PositionDeleted { key: String, index: usize, position: Arc<Position> },
}

impl News {
    pub fn message(&self) -> Message {
        match self {
            Self::Forked(name) => msg!(
                "Das Projekt wurde zugleich an anderer Stelle geändert. Beide Stände bleiben erhalten; der Stand dieses Tabs heißt jetzt „{}“.",
                "The project was changed elsewhere at the same time. Both versions are kept; this tab's is now the copy “{}”.",
                name.as_str()
            ),
            Self::TypingDropped => msg!(
                "Ein anderer Tab hat das Projekt geändert, während Sie ein Feld ausfüllten. Ihre Eingabe ist nicht übernommen; wiederholen Sie sie.",
                "Another tab changed the project while you were filling in a field. Your entry was not applied; make it again."
            ),
            Self::Cleared => msg!(
                "Der Speicher des Browsers wurde geleert. Dieser Tab hatte Ihre Projekte noch und speichert sie erneut. Sicher sind sie nur in einer Datei.",
                "The browser's storage was cleared. This tab still had your projects and stores them again. Only a file keeps them safe."
            ),
            Self::ProjectMissing { name: Some(name), .. } => msg!(
                "Das zuletzt geöffnete Projekt „{}“ wurde gelöscht. Sie sehen ein anderes.",
                "The project “{}”, which was open last, has been deleted. You are looking at another.",
                name.as_str()
            ),
            Self::ProjectMissing { name: None, .. } => msg!(
                "Das zuletzt geöffnete Projekt ist nicht mehr im Speicher des Browsers. Sie sehen ein anderes.",
                "The project that was open last is no longer in the browser's storage. You are looking at another."
            ),
            Self::PositionDeleted { position, .. } => msg!(
                "Die geöffnete Position „{}“ wurde in einem anderen Tab gelöscht oder ersetzt.",
                "The open position “{}” was deleted or replaced in another tab.",
                position.title()
            ),
        }
    }

    /// Whether [`Editor::recover`] has something to bring back.
    pub fn is_recoverable(&self) -> bool {
        matches!(self, Self::ProjectMissing { name: Some(_), .. } | Self::PositionDeleted { .. })
    }
}

impl Editor {
    /// Each stays until it is dismissed.
    pub fn news(&self) -> &[News] {
        &self.news
    }

    pub(in crate::editor) fn tell(&mut self, news: News) {
        self.dismiss(&news);
        self.news.push(news);
    }

    pub fn dismiss(&mut self, news: &News) {
        self.news.retain(|it| it != news);
    }

    /// Brings back what the news says is gone, and opens it.
    pub fn recover(&mut self, news: &News) -> Result<(), Message> {
        match news {
            News::ProjectMissing { key, .. } => self.restore_project(key)?,
            News::PositionDeleted { key, index, position } => {
                self.restore_project(key)?;
                self.select(index.saturating_sub(1));
                self.add_position(Position::clone(position))?;
                if *index == 0 {
                    self.move_position(-1);
                }
            }
            News::Forked(_) | News::TypingDropped | News::Cleared => {}
        }
        self.dismiss(news);
        Ok(())
    }
}
