//! A joint together with the combinations that follow from its load cases.
//!
//! These methods take precedence over those of [`Joint`], which see the entered combinations only.
//! A check's `load` counts the entered rows first, and then the derived ones.

use super::{AnyJoint, Joint, Suggestion};
use crate::drawing::Sketch;
use crate::form::{Form, Problem};
use crate::formula::Working;
use crate::loads::case_form::CASES;
use crate::loads::combining::Combiner;
use crate::loads::{COMBINATION_LIMIT, Cell, LoadCase, PROBLEMS_LISTED};
use crate::standards::annex::{Annex, Rules};
use crate::standards::references::EN_1990;
use crate::text::Text;
use crate::verdict::{Check, NoteKind, Table, Verdict};
use std::borrow::Cow;

impl dyn Joint {
    /// `None` without load cases.
    pub(crate) fn combiner(&self) -> Option<Combiner<'_>> {
        let table = self.load_cases().filter(|table| !table.cases().is_empty())?;
        Some(Combiner::new(table, self.columns(), |index| self.balance_of_case(index)))
    }
}

impl AnyJoint {
    pub(crate) fn cases(&self) -> &[LoadCase] {
        self.load_cases().map_or(&[], |table| table.cases())
    }

    fn entered_rows(&self) -> usize {
        self.loads().map_or(0, |loads| loads.rows())
    }

    fn has_too_many(&self) -> bool {
        self.combiner().is_some_and(|it| it.exceeds(COMBINATION_LIMIT.saturating_sub(self.entered_rows())))
    }

    /// With the derived combinations in its table, and no load cases. Where they are too many, none is derived.
    pub(crate) fn combined(&self, annex: Annex) -> Cow<'_, Self> {
        let Some(combiner) = self.combiner() else { return Cow::Borrowed(self) };
        let mut combined = self.clone();
        if let Some(loads) = combined.loads_mut().filter(|_| !self.has_too_many()) {
            combiner.derive(annex, loads);
        }
        combined.load_cases_mut().into_iter().for_each(|cases| cases.clear());
        Cow::Owned(combined)
    }

    /// The name of an entered or a derived combination.
    pub(crate) fn combination_name(&self, row: usize) -> Option<String> {
        match row.checked_sub(self.entered_rows()) {
            None => Some(self.loads()?.title(row)),
            Some(derived) => Some(self.combiner()?.recipes().nth(derived)?.name(self.cases())),
        }
    }

    /// Refuses what no single field's range can show. Called once all ranges hold.
    pub fn validate(&self, form: &mut Form) {
        if self.cases().is_empty() {
            return (**self).validate(form);
        }
        if self.has_too_many() {
            let reason = msg!(
                "Die Lastfälle ergeben mehr als {} Kombinationen. Fassen Sie Lastfälle, die sich ausschließen, in einer Gruppe zusammen, ebenso ständige einer Ursache.",
                "The load cases give more than {} combinations. Put cases that exclude each other into one group, and so permanent ones of one source.",
                COMBINATION_LIMIT
            );
            return form.refuse(CASES, reason);
        }
        self.validate_cases(form);
        if !form.problems.is_empty() {
            return;
        }
        let (combined, entered, columns) = (self.combined(Annex::default()), self.entered_rows(), self.columns());
        let derived =
            combined.loads().into_iter().flat_map(|loads| (entered..loads.rows()).map(move |row| (loads, row)));
        form.problems
            .extend(derived.flat_map(|(loads, row)| loads.force_problems(row, &columns)).take(PROBLEMS_LISTED));
        if form.problems.is_empty() {
            (**combined).validate(form);
        }
        for problem in
            form.problems.iter_mut().filter(|it| Cell::parse(&it.path).is_some_and(|cell| cell.row >= entered))
        {
            problem.path = CASES.into();
        }
    }

    /// Each case must be complete and in balance, as a combination must.
    fn validate_cases(&self, form: &mut Form) {
        let mut as_rows = self.clone();
        as_rows.loads_mut().zip(self.load_cases()).and_then(|(loads, cases)| loads.copy_from(cases.forces()));
        (*as_rows).validate(form);
        for problem in &mut form.problems {
            let Some(Cell { row, key }) = Cell::parse(&problem.path) else { continue };
            let place = msg!("Lastfall {} „{}“", "Load case {} “{}”", row + 1, self.cases()[row].title(row));
            *problem =
                Problem { path: format!("{CASES}.{row}.{key}"), place: Some(place), reason: problem.reason.clone() };
        }
    }

    pub fn assess(&self, rules: &Rules) -> Verdict {
        let mut verdict = (**self.combined(rules.annex)).assess(rules);
        if !self.cases().is_empty() {
            let text = t!(
                "Teilsicherheitsbeiwerte, ψ_0 und Lasteinwirkungsdauern der Kombination nach EN 1990, Gl. 6.10.",
                "the partial factors, ψ_0 and durations of the combinations to EN 1990, eq. 6.10."
            );
            verdict.note(NoteKind::Recalled, text);
        }
        verdict
    }

    /// The check, traced for its governing combination.
    pub fn working(&self, rules: &Rules, check: &Check) -> Working {
        (**self.combined(rules.annex)).working(rules, check)
    }

    pub fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        (**self.combined(rules.annex)).sketches(rules, verdict, chosen)
    }

    pub fn tables(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        (**self.combined(rules.annex)).tables(rules, verdict, chosen)
    }

    pub fn suggestions(&self, rules: &Rules) -> Vec<Suggestion> {
        self.suggestions_for(rules, 1.0)
    }

    pub fn suggestions_for(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        (**self.combined(rules.annex)).suggestions_for(rules, target)
    }

    /// It depends on no duration, and so on no annex.
    pub fn groundwork(&self) -> Option<(Text, Working)> {
        (**self.combined(Annex::default())).groundwork()
    }

    pub fn references(&self, rules: &Rules) -> Vec<Text> {
        let mut references = (**self).references(rules);
        references.extend((!self.cases().is_empty()).then_some(EN_1990));
        references
    }
}
