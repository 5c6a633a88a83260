//! What a kind of joint implements.

use super::Suggestion;
use crate::drawing::{Sketch, Workshop};
use crate::form::Form;
use crate::formula::Working;
use crate::loads::{Actions, ActionsMut, Bar, Column};
use crate::mechanics::screw::input::Screw;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::grade::Grade;
use crate::text::{Message, Text};
use crate::verdict::{Check, Table, Verdict};
use std::collections::BTreeMap;

pub struct Material {
    pub part: Message,
    pub grade: Grade,
}

/// A grade or a size that a column of an imported table can set.
pub struct Takeover {
    pub key: String,
    pub title: Message,
    /// The fields that it sets; two for a section such as 160/240.
    pub paths: Vec<String>,
}

impl Takeover {
    pub fn new(part: &str, key: &str, title: Message, fields: &[&str]) -> Self {
        Self {
            key: format!("{part}.{key}"),
            title,
            paths: fields.iter().map(|field| format!("{part}.{field}")).collect(),
        }
    }

    /// For a part with the fields `width`, `height` and, under the name `grade`, its strength class.
    pub(crate) fn of_section(part: &str, name: Message, grade: &str) -> [Self; 4] {
        let fields: [(_, _, &[_]); 4] = [
            ("grade", t!("Klasse", "strength class"), &[grade]),
            ("width", t!("Breite", "width"), &["width"]),
            ("height", t!("Höhe", "depth"), &["height"]),
            ("section", t!("b/h"), &["width", "height"]),
        ];
        fields.map(|(key, what, paths)| Self::new(part, key, join!("{}: {}", name.clone(), what), paths))
    }
}

/// How the forces of the load table are meant.
#[derive(Clone, Debug, PartialEq)]
pub struct Signs {
    pub text: Message,
    pub sketch: Option<Sketch>,
}

/// Springs for a frame model, in N and mm.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Stiffness {
    /// K_ser of one fastener in each shear plane.
    pub planes: Vec<f64>,
    /// K_ser, K_u, K_φ,ser and K_φ,u of each member against the group; of the first alone where there are two.
    pub members: Vec<[f64; 4]>,
    /// The play in the holes, which the springs do not include.
    pub clearance: f64,
}

/// What every kind does. `form` takes any input. The rest is called through [`Prepared`](super::Prepared) only,
/// on a valid input whose table has all combinations.
pub(crate) trait Design: Send + Sync {
    /// Walks through every input except the loads.
    fn form(&mut self, form: &mut Form);

    /// Refuses what no single field's range can show. Called once all ranges hold.
    fn validate(&self, form: &mut Form);

    fn assess(&self, rules: &Rules) -> Verdict;

    /// The check, traced for its governing combination.
    fn working(&self, rules: &Rules, check: &Check) -> Working;

    /// `chosen` is the check that the user has opened, or else the governing one.
    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch>;

    fn tables(&self, _rules: &Rules, _verdict: &Verdict, _chosen: Option<&Check>) -> Vec<Table> {
        Vec::new()
    }

    /// The smallest usual sizes that keep every utilisation within `target`, or else those that come closest.
    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion>;

    fn references(&self, rules: &Rules) -> Vec<Text>;

    /// The checks whose working the detailed report prints.
    fn worked<'a>(&self, verdict: &'a Verdict) -> Vec<&'a Check> {
        verdict.checks.iter().collect()
    }

    /// A working that conditions rest on, and that is shown whether or not a check uses it.
    fn groundwork(&self) -> Option<(Text, Working)> {
        None
    }

    fn loaded(&self) -> Option<&dyn Loaded> {
        None
    }

    fn loaded_mut(&mut self) -> Option<&mut dyn Loaded> {
        None
    }

    fn built(&self) -> Option<&dyn Built> {
        None
    }

    /// A CLT layup that another position can take over.
    fn offered_layup(&self) -> Option<&[f64]> {
        None
    }

    /// The screws that a user can keep for other positions, each with what it is for.
    fn screws(&mut self) -> Vec<(Text, &mut Screw)> {
        Vec::new()
    }

    /// Where a layup from another position would go.
    fn wanted_layup(&mut self) -> Option<&mut Vec<f64>> {
        None
    }
}

/// A kind that knows the shapes of its parts.
pub(crate) trait Built {
    /// `lengths` are by the keys of [`Self::unmeasured`].
    fn parts(&self, lengths: &BTreeMap<String, f64>) -> Workshop;

    /// The members whose lengths the position holds, each with its key.
    fn unmeasured(&self) -> &'static [(&'static str, Text)] {
        &[]
    }

    fn springs(&self) -> Option<Stiffness> {
        None
    }
}

/// What is known of an import besides its forces.
#[derive(Clone, Copy)]
pub(crate) struct Settling {
    /// No earlier row is left.
    pub replaces: bool,
    pub has_envelopes: bool,
    /// What is out of balance is an outer load.
    pub takes_residual: bool,
}

/// A kind that carries forces. All of this takes any input.
pub(crate) trait Loaded {
    fn actions(&self) -> Actions<'_>;
    fn actions_mut(&mut self) -> ActionsMut<'_>;

    fn columns(&self) -> Vec<Column>;

    fn signs(&self) -> Signs;

    /// As shown beside a combination; `None` where the parts differ.
    fn k_mod(&self, situation: Situation) -> Option<f64>;

    fn materials(&self) -> Vec<Material>;

    /// Explains the subscripts that the working adds to its symbols.
    fn subscripts(&self) -> Text;

    fn takeovers(&self) -> Vec<Takeover>;

    /// The parts that a frame program's members can feed, the one that is always needed first.
    fn bars(&self) -> Vec<Bar> {
        Vec::new()
    }

    /// The columns that only an import fills, and that [`Self::settle`] empties.
    fn columns_to_settle(&self) -> Vec<Column> {
        Vec::new()
    }

    /// Turns what an import has read into the joint's own forces. Returns remarks, or what stands in the way.
    fn settle(&mut self, _how: Settling) -> Result<Vec<Message>, Message> {
        Ok(Vec::new())
    }

    /// About how many combinations of a step joint take as long as one of this joint.
    fn effort(&self) -> usize {
        1
    }

    /// In the same measure, what a verdict takes beyond the usual before it comes to any combination.
    fn setting_up(&self) -> usize {
        0
    }

    /// The forces of a load case that follow from its entered ones, such as those of the member that takes the balance.
    fn balance_of_case(&self, _index: usize) -> Vec<f64> {
        Vec::new()
    }
}

/// Within `impl Design`, for a kind that is [`Loaded`].
macro_rules! is_loaded {
    () => {
        fn loaded(&self) -> Option<&dyn $crate::joints::Loaded> {
            Some(self)
        }

        fn loaded_mut(&mut self) -> Option<&mut dyn $crate::joints::Loaded> {
            Some(self)
        }
    };
}
pub(crate) use is_loaded;
