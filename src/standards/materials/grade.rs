//! A timber grade: from the catalogue, or the user's own.

use super::catalogue::{CATALOGUES, STEELS, mean_density};
use super::embedment::Panel;
pub use super::properties::{
    DENSITY, E_0_05, F_C_0_K, F_C_90_K, F_M_K, F_T_0_K, F_V_K, Family, G_05, Properties, RHO_K,
};
use crate::form::{Choice, Form, Item, NameOr};
use crate::standards::help;
use crate::text::{Message, Text};
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnGrade {
    #[serde(default)]
    pub name: String,
    pub values: Properties,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Grade {
    Named(String),
    Own(OwnGrade),
}

const OWN: &str = "own";

impl Grade {
    pub fn named(name: &str) -> Self {
        Self::Named(name.into())
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Named(name) => name,
            Self::Own(own) => &own.name,
        }
    }

    /// Where a field takes any material, this name stands for a steel plate.
    pub(crate) const STEEL: &str = "steel";

    pub(crate) fn is_steel(&self) -> bool {
        matches!(self, Self::Named(name) if name == Self::STEEL || STEELS.iter().any(|grade| grade.0 == name))
    }

    pub(crate) fn panel(&self) -> Option<Panel> {
        if let Self::Named(name) = self { Panel::from_key(name) } else { None }
    }

    pub(crate) fn is_timber(&self) -> bool {
        !self.is_steel() && self.panel().is_none()
    }

    /// `None` for a name that the catalogue lacks.
    pub fn properties(&self) -> Option<Properties> {
        match self {
            Self::Named(name) => look_up(name).map(|(_, properties)| properties),
            Self::Own(own) => Some(own.values),
        }
    }

    /// `None` where the catalogue has none.
    pub(crate) fn rho_mean(&self) -> Option<f64> {
        if let Self::Named(name) = self { mean_density(name) } else { None }
    }

    pub fn source(&self) -> Message {
        match self {
            Self::Named(name) => look_up(name).map_or("", |(standard, _)| standard).into(),
            Self::Own(_) => msg!("eigene Werte", "user's values"),
        }
    }

    /// `others` are further materials to offer beside the timber grades.
    pub fn form(&mut self, form: &mut Form, name: &str, label: Text, others: Vec<Item>) {
        let mut items: Vec<Item> = CATALOGUES
            .iter()
            .flat_map(|list| list.grades().map(|(name, _)| Item { group: Some(list.title), ..Item::new(name, name) }))
            .chain(others)
            .collect();
        items.push(Item::new(OWN, t!("Eigene Werte", "Own values")));
        let current = match &*self {
            Self::Named(name) if name == OWN => "",
            Self::Named(name) => name,
            Self::Own(_) => OWN,
        };
        match form.pick(name, label, current, items).as_deref() {
            Some(OWN) => self.make_own(),
            Some(picked) => *self = Self::named(picked),
            None => {}
        }
        if let Self::Own(own) = self {
            form.within(name, |form| {
                form.help(help::GRADE_NAME).text("name", t!("Bezeichnung", "Name of the class"), &mut own.name);
                form.within("values", |form| {
                    form.help(help::FAMILY).choice("family", t!("Holzart", "Kind of timber"), &mut own.values.family);
                    for (name, quantity, limits, value) in own.values.values() {
                        let help = if [E_0_05, G_05].contains(&quantity) { help::STIFFNESS } else { help::VALUE };
                        form.help(help).number(name, quantity, limits, value);
                    }
                });
            });
        }
    }

    /// Own values start as those of the grade chosen before.
    fn make_own(&mut self) {
        if let (Self::Named(_), Some(values)) = (&self, self.properties().or(Self::named("C24").properties())) {
            *self = Self::Own(OwnGrade { name: String::new(), values });
        }
    }
}

fn look_up(name: &str) -> Option<(&'static str, Properties)> {
    CATALOGUES.iter().find_map(|list| list.grades().find(|grade| grade.0 == name).map(|grade| (list.standard, grade.1)))
}

impl<'de> Deserialize<'de> for Grade {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(match NameOr::deserialize(deserializer)? {
            NameOr::Name(name) => Self::Named(name),
            NameOr::Values(own) => Self::Own(own),
        })
    }
}
