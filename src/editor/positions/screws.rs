//! The screws that a user keeps for other positions and projects. A position holds its own copy of one.

use crate::editor::{Editor, Storage};
use crate::mechanics::screw::input::Screw;
use crate::project::Position;
use crate::text::{Lang, Message, Text};

/// Each screw has an entry of its own, so that two tabs cannot overwrite each other's.
const PREFIX: &str = "holzfuge.screw.";

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct KeptScrew {
    pub key: String,
    /// With its approval.
    pub title: Message,
    screw: Screw,
}

impl KeptScrew {
    /// By their names. An entry that cannot be read is passed over, and stays where it is.
    pub fn all(storage: &dyn Storage) -> Vec<Self> {
        let mut keys = storage.keys().unwrap_or_default();
        keys.retain(|key| key.starts_with(PREFIX));
        keys.sort();
        let read = |key: String| {
            let screw: Screw = serde_json::from_str(&storage.get(&key)?).ok()?;
            let approval = Some(screw.approval.trim()).filter(|it| !it.is_empty());
            let title = approval.map_or(screw.title(), |it| join!("{} ({})", screw.title(), crate::text::excerpt(it)));
            Some(Self { key, title, screw })
        };
        keys.into_iter().filter_map(read).collect()
    }

    pub fn forget(&self, storage: &mut dyn Storage) {
        storage.set(&self.key, None);
    }
}

impl Editor {
    /// What each screw of the selected position is for.
    pub fn screw_places(&self) -> Vec<Text> {
        let mut joint = self.position().map(|position| position.joint.clone());
        joint.iter_mut().flat_map(|joint| joint.design_mut().screws()).map(|it| it.0).collect()
    }

    /// It takes the place of a kept one with the same name and size.
    pub fn keep_screw(&mut self, place: usize, storage: &mut dyn Storage) -> Result<(), Message> {
        self.leave_field();
        let Some(mut position) = self.position().map(|it| Position::clone(it)) else { return Ok(()) };
        if !self.drafts.is_empty() || !position.problems().is_empty() {
            return Err(msg!(
                "Berichtigen Sie zuerst die Eingaben dieser Position.",
                "Mend this position's inputs first."
            ));
        }
        let Some((_, screw)) = position.joint.design_mut().screws().into_iter().nth(place) else { return Ok(()) };
        if screw.name.trim().is_empty() {
            return Err(msg!("Geben Sie der Schraube zuerst eine Bezeichnung.", "Give the screw a name first."));
        }
        let key = format!("{PREFIX}{} {}", screw.name.trim(), screw.size().plain(Lang::En));
        match serde_json::to_string(screw).is_ok_and(|text| storage.set(&key, Some(&text))) {
            true => Ok(()),
            false => Err(msg!(
                "Der Speicher des Browsers ist voll oder gesperrt.",
                "The browser's storage is full or blocked."
            )),
        }
    }

    pub fn take_screw(&mut self, place: usize, kept: &KeptScrew) {
        self.leave_field();
        let Some(mut position) = self.position().map(|it| Position::clone(it)) else { return };
        if let Some((_, screw)) = position.joint.design_mut().screws().into_iter().nth(place) {
            screw.clone_from(&kept.screw);
        }
        self.replace_position(position);
    }
}
