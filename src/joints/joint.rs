//! Any kind of joint, as other programs see it. Every method takes the load cases into account.

use super::{AnyJoint, Design, Loaded, Material, Prepared, Signs, Stiffness, Suggestion, Takeover};
use crate::drawing::{Sketch, Workshop};
use crate::form::Form;
use crate::formula::Working;
use crate::loads::{Bar, CaseTable, Column, LoadSource, LoadTable};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::text::Text;
use crate::verdict::{Check, Table, Verdict};

/// `form` and the loads take any input. What calculates needs one that `Position::evaluate` has found valid, and
/// derives the combinations anew with each call. [`Position::prepare`](crate::project::Position::prepare) does that once.
pub trait Joint: Send + Sync {
    fn form(&mut self, form: &mut Form);

    fn validate(&self, form: &mut Form);

    fn assess(&self, rules: &Rules) -> Verdict;

    fn working(&self, rules: &Rules, check: &Check) -> Working;

    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch>;

    fn references(&self, rules: &Rules) -> Vec<Text>;

    fn suggestions(&self, rules: &Rules) -> Vec<Suggestion> {
        self.suggestions_for(rules, 1.0)
    }

    fn suggestions_for(&self, _rules: &Rules, _target: f64) -> Vec<Suggestion> {
        Vec::new()
    }

    fn tables(&self, _rules: &Rules, _verdict: &Verdict, _chosen: Option<&Check>) -> Vec<Table> {
        Vec::new()
    }

    fn effort(&self) -> usize {
        1
    }

    fn worked<'a>(&self, verdict: &'a Verdict) -> Vec<&'a Check> {
        verdict.checks.iter().collect()
    }

    fn groundwork(&self) -> Option<(Text, Working)> {
        None
    }

    fn stiffness(&self) -> Option<Stiffness> {
        None
    }

    fn workshop(&self) -> Option<Workshop> {
        None
    }

    fn offered_layup(&self) -> Option<&[f64]> {
        None
    }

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

    fn columns(&self) -> Vec<Column> {
        Vec::new()
    }

    fn shown_columns(&self) -> Vec<Column> {
        self.columns().into_iter().filter(|column| !column.hidden).collect()
    }

    fn bars(&self) -> Vec<Bar> {
        Vec::new()
    }

    fn load_source(&mut self) -> Option<&mut Option<LoadSource>> {
        None
    }

    fn takeovers(&self) -> Vec<Takeover> {
        Vec::new()
    }

    fn k_mod(&self, _situation: Situation) -> Option<f64> {
        None
    }

    fn subscripts(&self) -> Option<Text> {
        None
    }

    fn signs(&self) -> Option<Signs> {
        None
    }
}

impl<K: Design + Clone + Into<AnyJoint>> Joint for K {
    fn form(&mut self, form: &mut Form) {
        Design::form(self, form);
    }

    fn validate(&self, form: &mut Form) {
        self.clone().into().validate(form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        self.clone().into().assess(rules)
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        self.clone().into().working(rules, check)
    }

    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        self.clone().into().sketches(rules, verdict, chosen)
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        self.clone().into().references(rules)
    }

    fn suggestions_for(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        self.clone().into().suggestions_for(rules, target)
    }

    fn tables(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        self.clone().into().tables(rules, verdict, chosen)
    }

    fn groundwork(&self) -> Option<(Text, Working)> {
        self.clone().into().groundwork()
    }

    fn effort(&self) -> usize {
        self.loaded().map_or(1, Loaded::effort)
    }

    fn worked<'a>(&self, verdict: &'a Verdict) -> Vec<&'a Check> {
        Design::worked(self, verdict)
    }

    fn stiffness(&self) -> Option<Stiffness> {
        self.built()?.springs()
    }

    fn workshop(&self) -> Option<Workshop> {
        Some(self.built()?.parts(&Default::default()))
    }

    fn offered_layup(&self) -> Option<&[f64]> {
        Design::offered_layup(self)
    }

    fn wanted_layup(&mut self) -> Option<&mut Vec<f64>> {
        Design::wanted_layup(self)
    }

    fn materials(&self) -> Vec<Material> {
        self.loaded().map(Loaded::materials).unwrap_or_default()
    }

    fn loads(&self) -> Option<&dyn LoadTable> {
        Some(self.loaded()?.actions().loads)
    }

    fn loads_mut(&mut self) -> Option<&mut dyn LoadTable> {
        Some(self.loaded_mut()?.actions_mut().loads)
    }

    fn load_cases(&self) -> Option<&dyn CaseTable> {
        Some(self.loaded()?.actions().cases)
    }

    fn load_cases_mut(&mut self) -> Option<&mut dyn CaseTable> {
        Some(self.loaded_mut()?.actions_mut().cases)
    }

    fn load_source(&mut self) -> Option<&mut Option<LoadSource>> {
        Some(self.loaded_mut()?.actions_mut().source)
    }

    fn columns(&self) -> Vec<Column> {
        self.loaded().map(Loaded::columns).unwrap_or_default()
    }

    fn bars(&self) -> Vec<Bar> {
        self.loaded().map(Loaded::bars).unwrap_or_default()
    }

    fn takeovers(&self) -> Vec<Takeover> {
        self.loaded().map(Loaded::takeovers).unwrap_or_default()
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        self.loaded()?.k_mod(situation)
    }

    fn subscripts(&self) -> Option<Text> {
        Some(self.loaded()?.subscripts())
    }

    fn signs(&self) -> Option<Signs> {
        Some(self.loaded()?.signs())
    }
}

impl AnyJoint {
    pub fn validate(&self, form: &mut Form) {
        Prepared::validated(self, &Rules::default(), form);
    }

    pub fn assess(&self, rules: &Rules) -> Verdict {
        Prepared::of_valid(self, rules).verdict()
    }

    pub fn working(&self, rules: &Rules, check: &Check) -> Working {
        Prepared::of_valid(self, rules).working(check)
    }

    pub fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        Prepared::of_valid(self, rules).sketches(verdict, chosen)
    }

    pub fn tables(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        Prepared::of_valid(self, rules).tables(verdict, chosen)
    }

    pub fn suggestions(&self, rules: &Rules) -> Vec<Suggestion> {
        self.suggestions_for(rules, 1.0)
    }

    pub fn suggestions_for(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        Prepared::of_valid(self, rules).suggestions(target)
    }

    pub fn groundwork(&self) -> Option<(Text, Working)> {
        Prepared::of_valid(self, &Rules::default()).groundwork()
    }

    pub fn references(&self, rules: &Rules) -> Vec<Text> {
        Prepared::of_valid(self, rules).references()
    }
}
