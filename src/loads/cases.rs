//! Characteristic load cases, as they are entered and saved.

use super::actions::Combinable;
use super::combination::{Case, Combination, Forces, Slot};
use super::combining::Derived;
use super::sieve::{self, Head};
use super::table::{LoadTable, Loads};
use crate::form::is_default;
use crate::standards::actions::Action;
use crate::standards::duration::Duration;
use serde::de::{Error, MapAccess};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::sync::Arc;

pub(crate) const CASE_LIMIT: usize = 200;

/// A load case without its forces.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LoadCase {
    pub name: String,
    pub action: Action,
    /// Variable cases of one group exclude each other; permanent ones are one source. Empty for none.
    #[serde(skip_serializing_if = "is_default")]
    pub group: String,
    #[serde(skip_serializing_if = "is_default")]
    pub duration: Option<Duration>,
    #[serde(skip_serializing_if = "is_default")]
    pub psi_0: Option<f64>,
}

impl LoadCase {
    pub(crate) fn new(name: impl Into<String>, action: Action) -> Self {
        Self { name: name.into(), action, group: String::new(), duration: None, psi_0: None }
    }

    /// Its name, or else its number.
    pub(crate) fn title(&self, index: usize) -> String {
        if self.name.trim().is_empty() { format!("#{}", index + 1) } else { self.name.trim().into() }
    }
}

/// The load cases of a joint whose forces are `F`.
#[derive(Clone, Debug, PartialEq)]
pub struct LoadCases<F> {
    cases: Vec<LoadCase>,
    /// One row for each case, so that all that works on a table's forces works on these.
    pub(crate) rows: Loads<F>,
    pub(crate) derived: Option<Arc<Derived>>,
}

impl<F> Default for LoadCases<F> {
    fn default() -> Self {
        Self { cases: Vec::new(), rows: Loads::default(), derived: None }
    }
}

impl<F> LoadCases<F> {
    pub(crate) fn is_empty(&self) -> bool {
        self.cases.is_empty()
    }

    /// The same cases with the forces of another kind of joint, one row for each.
    pub(crate) fn with_rows<G>(&self, rows: Loads<G>) -> LoadCases<G> {
        LoadCases { cases: self.cases.clone(), rows, derived: None }
    }
}

impl<F> FromIterator<(LoadCase, F)> for LoadCases<F> {
    fn from_iter<I: IntoIterator<Item = (LoadCase, F)>>(cases: I) -> Self {
        let (cases, rows): (Vec<_>, Vec<_>) =
            cases.into_iter().map(|(case, forces)| (case, Combination { case: bare_row(), forces })).unzip();
        Self { cases, rows: rows.into(), derived: None }
    }
}

fn bare_row() -> Case {
    Case::new("", Duration::Permanent)
}

/// Load cases, whatever the kind of joint.
pub trait CaseTable {
    fn cases(&self) -> &[LoadCase];
    fn cases_mut(&mut self) -> &mut [LoadCase];
    /// Only its forces have a meaning.
    fn forces(&self) -> &dyn LoadTable;
    fn set_force(&mut self, index: usize, slot: Slot, value: f64);
    /// Adds a case whose forces are zero.
    fn push(&mut self, case: LoadCase);
    fn remove(&mut self, index: usize);
    fn clear(&mut self);

    /// `None` empties a cell that can be empty.
    fn set_given(&mut self, index: usize, slot: Slot, value: Option<f64>) {
        self.set_force(index, slot, value.unwrap_or_default());
    }
}

impl<F: Forces + Send + Sync + 'static> CaseTable for LoadCases<F> {
    fn cases(&self) -> &[LoadCase] {
        &self.cases
    }

    fn cases_mut(&mut self) -> &mut [LoadCase] {
        &mut self.cases
    }

    fn forces(&self) -> &dyn LoadTable {
        &self.rows
    }

    fn set_force(&mut self, index: usize, slot: Slot, value: f64) {
        self.rows.set_force(index, slot, value);
    }

    fn set_given(&mut self, index: usize, slot: Slot, value: Option<f64>) {
        self.rows.set_given(index, slot, value);
    }

    fn push(&mut self, case: LoadCase) {
        self.cases.push(case);
        LoadTable::push(&mut self.rows, bare_row());
    }

    fn remove(&mut self, index: usize) {
        if index < self.cases.len() {
            self.cases.remove(index);
            LoadTable::remove(&mut self.rows, index);
        }
    }

    fn clear(&mut self) {
        *self = Self::default();
    }
}

impl<F: Forces + Send + Sync + 'static> Combinable for LoadCases<F> {
    fn give_way(&mut self, derived: Arc<Derived>) {
        *self = Self { derived: Some(derived), ..Self::default() };
    }
}

impl<F: Serialize> Serialize for LoadCases<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Saved<'a, F> {
            #[serde(flatten)]
            case: &'a LoadCase,
            #[serde(flatten)]
            forces: &'a F,
        }
        serializer
            .collect_seq(self.cases.iter().zip(self.rows.iter()).map(|(case, row)| Saved { case, forces: &row.forces }))
    }
}

impl<'de, F: Deserialize<'de>> Deserialize<'de> for LoadCases<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Vec::<Read<F>>::deserialize(deserializer)?.into_iter().map(|Read(case, forces)| (case, forces)).collect())
    }
}

struct Read<F>(LoadCase, F);

impl<'de, F: Deserialize<'de>> Deserialize<'de> for Read<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (Given { case, action }, forces) = sieve::read(deserializer)?;
        Ok(Self(LoadCase { action: action.ok_or_else(|| Error::missing_field("action"))?, ..case }, forces))
    }
}

struct Given {
    case: LoadCase,
    action: Option<Action>,
}

impl Head for Given {
    fn blank() -> Self {
        Self { case: LoadCase::new("", Action::Permanent), action: None }
    }

    fn take<'de, A: MapAccess<'de>>(&mut self, key: &str, map: &mut A) -> Result<bool, A::Error> {
        match key {
            "name" => self.case.name = map.next_value()?,
            "action" => self.action = Some(map.next_value()?),
            "group" => self.case.group = map.next_value::<Option<String>>()?.unwrap_or_default(),
            "duration" => self.case.duration = map.next_value()?,
            "psi_0" => self.case.psi_0 = map.next_value()?,
            _ => return Ok(false),
        }
        Ok(true)
    }
}
