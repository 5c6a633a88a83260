//! Load duration, service class and k_mod.

use crate::form::{Choice, Form, Item, choices};
use crate::formula::Quantity;
use crate::standards::help;
use crate::standards::materials::embedment::Panel;
use crate::text::Text;
use serde::{Deserialize, Serialize};

choices! {
    pub enum Duration {
        Permanent = "permanent", t!("ständig", "permanent");
        Long = "long", t!("lang", "long");
        Medium = "medium", t!("mittel", "medium");
        Short = "short", t!("kurz", "short");
        ShortInstantaneous = "short_instantaneous", t!("kurz/sehr kurz", "short/instantaneous");
        Instantaneous = "instantaneous", t!("sehr kurz", "instantaneous");
    }
}

impl Duration {
    /// Short enough for a table's cell.
    pub(crate) fn brief(self) -> Text {
        match self {
            Self::ShortInstantaneous => t!("kurz/s. kurz", "short/inst."),
            Self::Instantaneous => t!("sehr kurz", "instant."),
            _ => self.label(),
        }
    }

    pub(crate) fn items() -> impl Iterator<Item = Item> {
        Self::ALL.iter().map(|it| Item::new(it.key(), it.brief()))
    }
}

pub const K_MOD: &Quantity = quantity!("k_mod", Factor, "Modifikationsbeiwert", "Modification factor");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct ServiceClass(pub u32);

impl ServiceClass {
    /// For solid timber, glulam, CLT and plywood: EN 1995-1-1, Table 3.1.
    pub fn k_mod(self, duration: Duration) -> f64 {
        let row = if self.0 <= 2 { [0.6, 0.7, 0.8, 0.9, 1.0, 1.1] } else { [0.5, 0.55, 0.65, 0.7, 0.8, 0.9] };
        row[duration as usize]
    }

    pub fn form(&mut self, form: &mut Form) {
        let items = ["1", "2", "3"].map(|class| Item::new(class, class)).into();
        if let Some(picked) = form.help(help::SERVICE_CLASS).pick(
            "service_class",
            t!("Nutzungsklasse", "Service class"),
            &self.0.to_string(),
            items,
        ) {
            self.0 = picked.parse().unwrap_or(self.0);
        }
    }
}

/// What a combination contributes to a design strength.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Situation {
    pub duration: Duration,
    /// The user's own value.
    pub k_mod: Option<f64>,
    pub accidental: bool,
}

impl Situation {
    pub fn k_mod(self, class: ServiceClass) -> f64 {
        self.k_mod.unwrap_or(class.k_mod(self.duration))
    }

    /// For a wood panel, or else for timber.
    pub fn k_mod_of(self, panel: Option<Panel>, class: ServiceClass) -> f64 {
        panel.map_or(self.k_mod(class), |panel| self.k_mod.unwrap_or(panel.k_mod(class, self.duration)))
    }

    /// γ_M is 1.0 in an accidental situation.
    pub fn gamma_m(self, ordinary: f64) -> f64 {
        if self.accidental { 1.0 } else { ordinary }
    }
}

impl Panel {
    /// OSB and particleboard are not made for service class 3.
    pub fn suits(self, class: ServiceClass) -> bool {
        self == Self::Plywood || class.0 < 3
    }

    /// EN 1995-1-1, Table 3.1. Between short and instantaneous lies their mean, as for timber.
    pub fn k_mod(self, class: ServiceClass, duration: Duration) -> f64 {
        let row = match (self, class.0) {
            (Self::Plywood, _) => return class.k_mod(duration),
            (Self::Osb, 1) => [0.4, 0.5, 0.7, 0.9, 1.0, 1.1],
            (Self::Osb, _) => [0.3, 0.4, 0.55, 0.7, 0.8, 0.9],
            (Self::Particleboard, 1) => [0.3, 0.45, 0.65, 0.85, 0.975, 1.1],
            (Self::Particleboard, _) => [0.2, 0.3, 0.45, 0.6, 0.7, 0.8],
        };
        row[duration as usize]
    }
}
