//! What an engineer says about a position besides its joint: where open entries are verified, whose forces it has,
//! and how long its members are.

use crate::form::{Problem, check_length, is_default};
use crate::joints::AnyJoint;
use crate::loads::{Column, LoadTable};
use crate::text::{Message, Precision};
use crate::verdict::{Reach, Verdict};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The start of the path of an entry's field.
pub(crate) const ELSEWHERE: &str = "elsewhere.";
/// The id of the entry for forces that are left from a template, and the path of the button that confirms them.
pub(crate) const TEMPLATE_FORCES: &str = "template_forces";
const LEFTOVERS_LISTED: usize = 4;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Statements {
    /// For the id of an entry of the scope, where it is verified.
    #[serde(skip_serializing_if = "is_default")]
    pub elsewhere: BTreeMap<String, String>,
    /// For the workshop sheet: the lengths of members that their joint has no field for, in mm.
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) lengths: BTreeMap<String, f64>,
    /// The values that a template has put in and nobody has confirmed, by the name of their force.
    /// They are known by value, so that rows and members may be copied and moved.
    #[serde(skip_serializing_if = "is_default")]
    template_forces: BTreeMap<String, Vec<f64>>,
}

/// A force in a combination that is switched on, or in a load case.
struct Force<'a> {
    column: &'a Column,
    value: f64,
}

/// `n` for the column `n.0`.
fn name_of(column: &Column) -> &str {
    column.key.split('.').next().unwrap_or_default()
}

/// A zero says something only in a column that can also be left empty.
fn forces<'a>(joint: &'a AnyJoint, columns: &'a [Column]) -> impl Iterator<Item = Force<'a>> {
    let in_table = move |table: &'a dyn LoadTable| {
        let rows = (0..table.rows()).filter(move |&row| table.case(row).is_some_and(|case| case.enabled));
        rows.flat_map(move |row| {
            columns.iter().filter_map(move |column| {
                let value = table.given(row, column.slot).filter(|&it| it != 0.0 || table.may_lack(column.slot))?;
                Some(Force { column, value })
            })
        })
    };
    joint.loads().into_iter().chain(joint.load_cases().map(|cases| cases.forces())).flat_map(in_table)
}

impl Statements {
    /// For a joint that the program has made up.
    pub(crate) fn of_template(joint: &AnyJoint) -> Self {
        let mut statements = Self::default();
        for Force { column, value } in forces(joint, &joint.columns()) {
            statements.template_forces.entry(name_of(column).into()).or_default().push(value);
        }
        statements
    }

    /// For a joint that has taken over the loads which `other` is about.
    pub(crate) fn with_forces_of(self, other: &Self) -> Self {
        Self { template_forces: other.template_forces.clone(), ..self }
    }

    fn is_left_over(&self, force: &Force) -> bool {
        self.template_forces.get(name_of(force.column)).is_some_and(|values| values.contains(&force.value))
    }

    /// Whether any force is not the template's.
    pub(crate) fn has_own_forces(&self, joint: &AnyJoint) -> bool {
        forces(joint, &joint.columns()).any(|force| !self.is_left_over(&force))
    }

    pub(crate) fn confirm_all(&mut self) {
        self.template_forces.clear();
    }

    /// A value that has been typed is the user's, even if the template had the same.
    pub(crate) fn confirm(&mut self, column: &Column, value: f64) {
        self.template_forces.get_mut(name_of(column)).into_iter().for_each(|values| values.retain(|&it| it != value));
        self.template_forces.retain(|_, values| !values.is_empty());
    }

    pub(crate) fn set_elsewhere(&mut self, id: &str, place: &str) -> Result<(), Message> {
        check_length(place)?;
        match place {
            "" => self.elsewhere.remove(id),
            _ => self.elsewhere.insert(id.into(), place.into()),
        };
        Ok(())
    }

    pub(crate) fn problems(&self) -> impl Iterator<Item = Problem> {
        self.elsewhere.iter().filter_map(|(id, place)| {
            Some(Problem {
                path: format!("{ELSEWHERE}{id}"),
                place: Some(Self::label()),
                reason: check_length(place).err()?,
            })
        })
    }

    pub(crate) fn label() -> Message {
        msg!("Nachgewiesen in", "Verified in")
    }

    /// A template's forces can only be confirmed.
    pub(crate) fn applied_to(&self, mut verdict: Verdict) -> Verdict {
        for (id, place) in
            self.elsewhere.iter().filter(|(id, place)| *id != TEMPLATE_FORCES && !place.trim().is_empty())
        {
            verdict.reach.send_elsewhere(id, place.trim());
        }
        verdict
    }

    pub(crate) fn open_leftovers(&self, joint: &AnyJoint, reach: &mut Reach) {
        if let Some(leftovers) = self.leftovers(joint) {
            reach.add_open(TEMPLATE_FORCES, t!("Kräfte aus der Vorlage", "forces left from the template"), leftovers);
        }
    }

    /// The template's forces, once they stand beside the user's own.
    fn leftovers(&self, joint: &AnyJoint) -> Option<Message> {
        if self.template_forces.is_empty() || !self.has_own_forces(joint) {
            return None;
        }
        let (columns, mut found) = (joint.columns(), Vec::<Message>::new());
        for Force { column, value } in forces(joint, &columns).filter(|force| self.is_left_over(force)) {
            // The same column serves load cases, whose forces are no design values.
            let title = if joint.cases().is_empty() { column.title.clone() } else { column.characteristic_title() };
            let words = join!("{} = {}", title, column.unit.after(Message::number(value, Precision::Exact)));
            if found.len() == LEFTOVERS_LISTED {
                found.push(join!("…"));
                break;
            }
            found.extend((!found.contains(&words)).then_some(words));
        }
        (!found.is_empty()).then(|| Message::list(found, ", "))
    }
}
