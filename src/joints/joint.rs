//! What the page, the report and the command line ask of any joint.

use super::Suggestion;
use crate::drawing::{Sketch, Workshop};
use crate::form::Form;
use crate::formula::Working;
use crate::loads::{Bar, CaseTable, Column, LoadSource, LoadTable};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::grade::Grade;
use crate::text::{Message, Text};
use crate::verdict::{Check, Table, Verdict};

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

/// `form` and the load table take any input. The other methods are called only on an input
/// that `Position::evaluate` has found valid. They see the entered combinations only; `AnyJoint` adds those of the load cases.
pub trait Joint: Send + Sync {
    /// Walks through every input except the combinations.
    fn form(&mut self, form: &mut Form);

    /// Refuses what no single field's range can show. Called once all ranges hold.
    fn validate(&self, form: &mut Form);

    fn assess(&self, rules: &Rules) -> Verdict;

    /// The check, traced for its governing combination.
    fn working(&self, rules: &Rules, check: &Check) -> Working;

    /// `chosen` is the check that the user has opened, or else the governing one.
    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch>;

    fn references(&self, rules: &Rules) -> Vec<Text>;

    /// The smallest sizes that pass, or else those that come closest.
    fn suggestions(&self, rules: &Rules) -> Vec<Suggestion> {
        self.suggestions_for(rules, 1.0)
    }

    /// The smallest usual sizes that keep every utilisation within `target`, or else those that come closest.
    fn suggestions_for(&self, _rules: &Rules, _target: f64) -> Vec<Suggestion> {
        Vec::new()
    }

    fn tables(&self, _rules: &Rules, _verdict: &Verdict, _chosen: Option<&Check>) -> Vec<Table> {
        Vec::new()
    }

    /// About how many combinations of a step joint take as long as one of this joint. Takes any input.
    fn effort(&self) -> usize {
        1
    }

    /// The checks whose working the detailed report prints.
    fn worked<'a>(&self, verdict: &'a Verdict) -> Vec<&'a Check> {
        verdict.checks.iter().collect()
    }

    /// A working that conditions rest on, and that is shown whether or not a check uses it.
    fn groundwork(&self) -> Option<(Text, Working)> {
        None
    }

    fn stiffness(&self) -> Option<Stiffness> {
        None
    }

    /// The parts as they are cut and drilled, for the kinds that [`Kind::has_workshop`](super::Kind::has_workshop).
    fn workshop(&self) -> Option<Workshop> {
        None
    }

    /// A CLT layup that another position can take over.
    fn offered_layup(&self) -> Option<&[f64]> {
        None
    }

    /// Where such a layup would go.
    fn wanted_layup(&mut self) -> Option<&mut Vec<f64>> {
        None
    }

    fn materials(&self) -> Vec<Material> {
        Vec::new()
    }

    fn loads(&self) -> Option<&dyn LoadTable> {
        None
    }

    fn loads_mut(&mut self) -> Option<&mut dyn LoadTable> {
        None
    }

    fn load_cases(&self) -> Option<&dyn CaseTable> {
        None
    }

    fn load_cases_mut(&mut self) -> Option<&mut dyn CaseTable> {
        None
    }

    /// The forces of a load case that follow from its entered ones, such as those of the member that takes the balance.
    /// Takes any input.
    fn balance_of_case(&self, _index: usize) -> Vec<f64> {
        Vec::new()
    }

    fn columns(&self) -> Vec<Column> {
        Vec::new()
    }

    fn shown_columns(&self) -> Vec<Column> {
        self.columns().into_iter().filter(|column| !column.hidden).collect()
    }

    /// The parts that a frame program's members can feed, the one that is always needed first.
    fn bars(&self) -> Vec<Bar> {
        Vec::new()
    }

    /// Where it keeps the choices of its last import.
    fn load_source(&mut self) -> Option<&mut Option<LoadSource>> {
        None
    }

    fn takeovers(&self) -> Vec<Takeover> {
        Vec::new()
    }

    /// As shown beside a combination.
    fn k_mod(&self, _situation: Situation) -> Option<f64> {
        None
    }

    /// Explains the subscripts that the working adds to its symbols.
    fn subscripts(&self) -> Option<Text> {
        None
    }

    fn signs(&self) -> Option<Signs> {
        None
    }
}
