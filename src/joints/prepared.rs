//! A joint that is valid, with the combinations of its load cases derived once. Nothing is calculated without one.
//!
//! A check's `load` counts the entered rows first, and then the derived ones.

use super::{AnyJoint, Design, Loaded, Suggestion};
use crate::drawing::Sketch;
use crate::form::{Form, Problem};
use crate::formula::Working;
use crate::loads::case_form::CASES;
use crate::loads::combining::{Combiner, Derived};
use crate::loads::{COMBINATION_LIMIT, Cell, Column, LoadCase, PROBLEMS_LISTED};
use crate::standards::actions::LoadFactors;
use crate::standards::annex::Rules;
use crate::standards::references::EN_1990;
use crate::text::{EXCERPT, Lang, Message, Text};
use crate::verdict::{Check, NoteKind, Table, Verdict};
use std::sync::Arc;

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Prepared {
    /// With every combination in its table, and no load cases.
    pub(crate) joint: AnyJoint,
    pub rules: Rules,
}

impl dyn Loaded + '_ {
    /// `None` without load cases.
    pub(crate) fn combiner(&self, factors: LoadFactors) -> Option<Combiner<'_>> {
        let cases = Some(self.actions().cases).filter(|table| !table.cases().is_empty())?;
        Some(Combiner::new(cases, &self.columns(), factors, |index| self.balance_of_case(index)))
    }

    /// `None` without load cases, or with too many combinations.
    pub(crate) fn derive(&self, factors: LoadFactors) -> Option<Derived> {
        self.combiner(factors)?.derive(self.actions().loads.rows())
    }

    /// Puts the combinations of `original`, which this is a copy of, in place of its load cases. Returns whether it has.
    pub(crate) fn combine(&mut self, original: &dyn Loaded, rules: &Rules) -> bool {
        let (Some(derived), actions) = (original.derive(LoadFactors::of(&rules.overrides)), self.actions_mut()) else {
            return false;
        };
        derived.append(original.actions().cases.forces(), &original.columns(), rules.annex, actions.loads);
        actions.cases.give_way(Arc::new(derived));
        true
    }
}

impl AnyJoint {
    pub(crate) fn cases(&self) -> &[LoadCase] {
        self.load_cases().map_or(&[], |table| table.cases())
    }

    /// About how many combinations it has, entered and derived.
    pub(crate) fn combinations(&self) -> usize {
        let derived =
            |it: &dyn Loaded| it.combiner(LoadFactors::default()).map_or(0, |it| it.estimate().min(COMBINATION_LIMIT));
        self.design().loaded().map_or(0, |it| it.actions().loads.rows() + derived(it))
    }

    /// With the derived combinations in place of its load cases, unless they are too many.
    pub(crate) fn combined(&self, rules: &Rules) -> Self {
        let mut combined = self.clone();
        combined.design_mut().loaded_mut().zip(self.design().loaded()).map(|(it, own)| it.combine(own, rules));
        combined
    }

    /// In place of its own. `None` unless it is of the same kind, and shows every column that `other` has a force in.
    pub(crate) fn take_loads_of(&mut self, other: &Self) -> Option<()> {
        let (theirs, columns, own) = (other.design().loaded()?.actions(), other.columns(), self.shown_columns());
        let is_used = |column: &&Column| {
            let mut tables = [theirs.loads, theirs.cases.forces()].into_iter();
            tables.any(|table| (0..table.rows()).any(|row| table.force(row, column.slot) != 0.0))
        };
        if self.kind() != other.kind()
            || !columns.iter().filter(is_used).all(|used| own.iter().any(|it| it.slot == used.slot))
        {
            return None;
        }
        let actions = self.design_mut().loaded_mut()?.actions_mut();
        actions.loads.clear();
        actions.cases.clear();
        *actions.source = other.clone().load_source()?.take();
        for row in 0..theirs.loads.rows() {
            actions.loads.push(theirs.loads.case(row)?.clone());
            own.iter().for_each(|it| actions.loads.set_given(row, it.slot, theirs.loads.given(row, it.slot)));
        }
        for (row, case) in theirs.cases.cases().iter().enumerate() {
            actions.cases.push(case.clone());
            own.iter().for_each(|it| actions.cases.set_given(row, it.slot, theirs.cases.forces().given(row, it.slot)));
        }
        Some(())
    }

    /// Of a row of its table.
    pub(crate) fn title(&self, row: usize) -> Message {
        self.design().loaded().map(|it| it.actions().title(row)).unwrap_or_default()
    }

    /// Short enough for a message. `None` for an entered row.
    pub(crate) fn derived_name(&self, row: usize) -> Option<Message> {
        self.design().loaded()?.actions().derived?.name(row, EXCERPT)
    }

    /// Names the combination that governs a check, without deriving any force.
    pub(crate) fn namer(&self, factors: LoadFactors) -> impl Fn(&Check) -> Option<Message> {
        let derived = self.design().loaded().and_then(|it| it.derive(factors));
        move |check| {
            let row = check.load?;
            derived.as_ref().and_then(|it| it.name(row, usize::MAX)).or_else(|| self.loads().map(|_| self.title(row)))
        }
    }
}

impl Prepared {
    /// For a joint whose fields are within their ranges. What else is wrong goes to `form`.
    pub(crate) fn validated(joint: &AnyJoint, rules: &Rules, form: &mut Form) -> Option<Self> {
        let known = form.problems.len();
        validate_cases(joint, form);
        let prepared = (form.problems.len() == known).then(|| Self::of_valid(joint, rules))?;
        if prepared.joint.cases().is_empty() {
            prepared.validate(form);
        } else {
            let reason = msg!(
                "Die Lastfälle ergeben mehr als {} Kombinationen. Fassen Sie Lastfälle, die sich ausschließen, in einer Gruppe zusammen, ebenso ständige einer Ursache.",
                "The load cases give more than {} combinations. Put cases that exclude each other into one group, and so permanent ones of one source.",
                COMBINATION_LIMIT
            );
            form.refuse(CASES, reason);
        }
        (form.problems.len() == known).then_some(prepared)
    }

    /// For the released functions, whose callers vouch for the input.
    pub(super) fn of_valid(joint: &AnyJoint, rules: &Rules) -> Self {
        Self { joint: joint.combined(rules), rules: *rules }
    }

    fn validate(&self, form: &mut Form) {
        let (rows, columns, known) =
            (self.derived().map(Derived::rows).unwrap_or_default(), self.joint.columns(), form.problems.len());
        if let Some(loads) = self.joint.loads() {
            form.problems
                .extend(rows.clone().flat_map(|row| loads.force_problems(row, &columns)).take(PROBLEMS_LISTED));
        }
        if form.problems.len() == known {
            self.design().validate(form);
        }
        // A derived row has no cell to point to, and gets its name only now.
        for problem in &mut form.problems[known..] {
            let Some(cell) = Cell::parse(&problem.path).filter(|cell| rows.contains(&cell.row)) else { continue };
            (problem.place, problem.path) =
                (Some(cell.place(self.joint.derived_name(cell.row), &columns)), CASES.into());
        }
    }

    fn design(&self) -> &dyn Design {
        self.joint.design()
    }

    pub(crate) fn derived(&self) -> Option<&Derived> {
        self.design().loaded()?.actions().derived
    }

    /// Of the joint alone. [`Position::evaluate`](crate::project::Position::evaluate) adds what the engineer has stated.
    pub(crate) fn verdict(&self) -> Verdict {
        let mut verdict = self.design().assess(&self.rules);
        if let Some(derived) = self.derived() {
            verdict.reach.load_factors = derived.factors;
            let text = msg!(
                "Teilsicherheitsbeiwerte, ψ_0 und Lasteinwirkungsdauern der Kombination nach EN 1990, {}.",
                "the partial factors, ψ_0 and durations of the combinations to EN 1990, {}.",
                derived.factors.equation()
            );
            verdict.note(NoteKind::Recalled, text);
        }
        verdict
    }

    /// The checks under one row alone; `None` if it is switched off.
    pub(crate) fn checks_under(&self, row: usize) -> Option<Vec<Check>> {
        let mut joint = self.joint.clone();
        joint.loads_mut().filter(|loads| loads.case(row).is_some_and(|case| case.enabled))?.keep(row..row + 1);
        Some(joint.design().assess(&self.rules).checks)
    }

    /// The name of the combination that governs a check.
    pub fn governing_load(&self, check: &Check) -> Option<String> {
        Some(self.load_of(check)?.plain(Lang::En))
    }

    /// The same, with the decimal mark of the reader's language.
    pub(crate) fn load_of(&self, check: &Check) -> Option<Message> {
        Some(self.joint.title(check.load?))
    }

    /// The check, traced for its governing combination.
    pub fn working(&self, check: &Check) -> Working {
        self.design().working(&self.rules, check)
    }

    /// `chosen` is the check that the user has opened, or else the governing one.
    pub fn sketches(&self, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        self.design().sketches(&self.rules, verdict, chosen)
    }

    pub fn tables(&self, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        self.design().tables(&self.rules, verdict, chosen)
    }

    /// The smallest usual sizes that keep every utilisation within `target`, or else those that come closest.
    pub fn suggestions(&self, target: f64) -> Vec<Suggestion> {
        self.design().suggestions(&self.rules, target)
    }

    /// A working that conditions rest on.
    pub fn groundwork(&self) -> Option<(Text, Working)> {
        self.design().groundwork()
    }

    pub fn references(&self) -> Vec<Text> {
        self.design().references(&self.rules).into_iter().chain(self.derived().map(|_| EN_1990)).collect()
    }
}

/// Each case must be complete and in balance, as a combination must.
fn validate_cases(joint: &AnyJoint, form: &mut Form) {
    let Some(cases) = joint.load_cases().filter(|table| !table.cases().is_empty()) else { return };
    let (mut as_rows, known) = (joint.clone(), form.problems.len());
    as_rows.loads_mut().and_then(|loads| loads.copy_from(cases.forces()));
    as_rows.design().validate(form);
    for problem in &mut form.problems[known..] {
        let Some(Cell { row, key }) = Cell::parse(&problem.path) else { continue };
        let place = msg!("Lastfall {} „{}“", "Load case {} “{}”", row + 1, cases.cases()[row].title(row));
        *problem = Problem { path: format!("{CASES}.{row}.{key}"), place: Some(place), reason: problem.reason.clone() };
    }
}
