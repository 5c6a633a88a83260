//! A named joint, and the one gate between its input and its verdict.

use super::help;
use super::{Address, Statements};
use crate::drawing::Workshop;
use crate::form::{Choice, Form, Limits, Problem, Topic, Upheaval, check_length, is_default};
use crate::joints::{AnyJoint, Kind, Prepared};
use crate::loads::{Column, case_form};
use crate::standards::annex::{Annex, Rules};
use crate::text::{Lang, Message};
use crate::verdict::{NoteKind, Verdict};
use serde::Serialize;
use std::ops::Range;

/// A verdict, or why there is none.
pub type Outcome = Result<Verdict, Vec<Problem>>;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Position {
    pub name: String,
    /// The office's own, such as "D 3.1".
    #[serde(skip_serializing_if = "is_default")]
    pub number: String,
    /// Free text, printed under the heading.
    #[serde(skip_serializing_if = "is_default")]
    pub text: String,
    #[serde(flatten)]
    pub statements: Statements,
    #[serde(flatten)]
    pub joint: AnyJoint,
}

impl Position {
    pub fn example(kind: Kind, lang: Lang) -> Self {
        Self::from_template(kind.example(), lang)
    }

    pub(crate) fn from_template(joint: AnyJoint, lang: Lang) -> Self {
        let (name, statements) = (joint.kind().label().get(lang).into(), Statements::of_template(&joint));
        Self { name, number: String::new(), text: String::new(), statements, joint }
    }

    /// Its name, or else that of its kind.
    pub fn title(&self) -> Message {
        if self.name.trim().is_empty() { self.joint.kind().label().into() } else { self.name.as_str().into() }
    }

    /// Its title, after its own number if it has one.
    pub(crate) fn heading(&self) -> Message {
        match self.number.trim() {
            "" => self.title(),
            number => join!("{} {}", number, self.title()),
        }
    }

    /// Its own number, or else its place in the project.
    pub(crate) fn number_at(&self, index: usize) -> Message {
        match self.number.trim() {
            "" => (index + 1).into(),
            number => number.into(),
        }
    }

    /// Without the texts that no check depends on, unless one of them is faulty.
    pub(crate) fn bare(&self) -> Self {
        let mut bare = self.clone();
        let texts = [&self.name, &self.number, &self.text].into_iter().chain(self.statements.elsewhere.values());
        if texts.into_iter().all(|text| check_length(text).is_ok()) {
            (bare.name, bare.number, bare.text, bare.statements.elsewhere) = Default::default();
        }
        bare
    }

    /// `annex` only decides what the form shows as usual.
    fn walk(&mut self, annex: Annex, form: &mut Form) {
        form.topic = Topic::Naming;
        form.section(t!("Position"));
        form.help(help::NAME).text("name", t!("Name"), &mut self.name);
        form.help(help::NUMBER).text("number", t!("Positionsnummer", "Position number"), &mut self.number);
        form.help(help::TEXT).text("text", t!("Text im Ausdruck", "Text for the report"), &mut self.text);
        form.topic = Topic::Inputs;
        self.joint.form(form);
        match form.upheaval {
            Some(Upheaval::Template) => self.statements = Statements::of_template(&self.joint),
            // An entry's id has its member's number.
            Some(Upheaval::Renumbering) => self.statements.elsewhere.clear(),
            None => {}
        }
        self.lengths(form);
        let columns = self.joint.columns();
        form.topic = Topic::LoadCases;
        self.joint.load_cases_mut().into_iter().for_each(|cases| case_form::walk(cases, &columns, annex, form));
    }

    fn lengths(&mut self, form: &mut Form) {
        let members = self.joint.design().built().map_or(&[][..], |built| built.unmeasured());
        if members.is_empty() {
            return;
        }
        form.topic = Topic::Workshop;
        form.section(t!("Für die Werkstatt", "For the workshop"));
        for &(key, label) in members {
            let (quantity, limits) = (quantity!("L", Length, "Länge", "Length"), Limits::new(10.0, 100_000.0));
            let (mut length, blank) = (self.statements.lengths.remove(key), Some(t!("offen", "open")));
            form.help(help::LENGTH).labelled_number(
                &format!("lengths.{key}"),
                label.into(),
                quantity,
                limits,
                blank,
                &mut length,
            );
            self.statements.lengths.extend(length.map(|length| (key.into(), length)));
        }
    }

    /// For a valid position of a kind that knows its parts.
    pub fn workshop(&self) -> Option<Workshop> {
        Some(self.joint.design().built()?.parts(&self.statements.lengths))
    }

    pub fn form(&self) -> Form<'static> {
        self.form_under(Annex::default())
    }

    pub(crate) fn form_under(&self, annex: Annex) -> Form<'static> {
        Form::describe(|form| self.clone().walk(annex, form))
    }

    /// Sets a field or a cell of the load table from typed text, or leaves it as it is and says why.
    pub fn edit(&mut self, path: &str, typed: &str) -> Result<(), Message> {
        self.edit_in(None, path, typed)
    }

    /// With a language, a template names its parts.
    pub(crate) fn edit_in(&mut self, lang: Option<Lang>, path: &str, typed: &str) -> Result<(), Message> {
        let (address, columns) = (Address::of(path), self.joint.columns());
        match (address, self.joint.loads_mut()) {
            (Address::Elsewhere(id), _) => self.statements.set_elsewhere(id, typed)?,
            (Address::TemplateForces, _) => self.statements.confirm_all(),
            (Address::Combination(cell), Some(loads)) => loads.edit(cell, typed, &columns)?,
            _ => Form::apply(path, typed, |form| {
                form.lang = lang;
                self.walk(Annex::default(), form);
            })?,
        }
        if let Some((column, value)) = self.force_at(address, &columns) {
            self.statements.confirm(column, value);
        }
        Ok(())
    }

    /// In rows that an import has read, a cell that could be empty and is not holds the user's own value, even a zero.
    pub(crate) fn confirm_what_is_given(&mut self, rows: Range<usize>) {
        let Some(loads) = self.joint.loads() else { return };
        for column in self.joint.columns().iter().filter(|column| loads.may_lack(column.slot)) {
            rows.clone()
                .filter_map(|row| loads.given(row, column.slot))
                .for_each(|it| self.statements.confirm(column, it));
        }
    }

    /// The force of a combination or a load case.
    fn force_at<'a>(&self, address: Address, columns: &'a [Column]) -> Option<(&'a Column, f64)> {
        let (table, cell) = match address {
            Address::Combination(cell) => (self.joint.loads()?, cell),
            Address::LoadCase(cell) => (self.joint.load_cases()?.forces(), cell?),
            _ => return None,
        };
        let column = columns.iter().find(|column| column.key == cell.key)?;
        Some((column, table.given(cell.row, column.slot)?))
    }

    pub fn problems(&self) -> Vec<Problem> {
        self.prepare(&Rules::default()).err().unwrap_or_default()
    }

    /// Validates it and derives its combinations, once for all that is calculated from it.
    pub fn prepare(&self, rules: &Rules) -> Result<Prepared, Vec<Problem>> {
        let mut form = self.form();
        form.problems.extend(self.statements.problems());
        if form.problems.is_empty() {
            let (has_cases, columns) = (!self.joint.cases().is_empty(), self.joint.columns());
            form.problems
                .extend(self.joint.loads().into_iter().flat_map(|loads| loads.problems_beside(has_cases, &columns)));
        }
        let prepared = form.problems.is_empty().then(|| Prepared::validated(&self.joint, rules, &mut form));
        prepared.flatten().ok_or(form.problems)
    }

    pub fn evaluate(&self, rules: &Rules) -> Outcome {
        self.judge(&self.prepare(rules)?)
    }

    /// As [`Self::evaluate`], with what further questions are answered from.
    pub(crate) fn evaluated(&self, rules: &Rules) -> (Option<Prepared>, Outcome) {
        let prepared = self.prepare(rules);
        let outcome = prepared.as_ref().map_err(Clone::clone).and_then(|it| self.judge(it));
        (prepared.ok(), outcome)
    }

    /// `prepared` must be this position's.
    fn judge(&self, prepared: &Prepared) -> Outcome {
        let (mut verdict, rules) = (prepared.verdict(), &prepared.rules);
        if let Some(check) = verdict.checks.iter().find(|check| !check.utilisation.is_finite()) {
            let reason = msg!(
                "„{}“ lässt sich mit diesen Werten nicht berechnen.",
                "“{}” cannot be calculated with these values.",
                check.title.clone()
            );
            return Err(vec![Problem::general(reason)]);
        }
        if verdict.checks.is_empty() && verdict.conditions.is_empty() {
            return Err(vec![Problem::general(msg!("Es gibt nichts nachzuweisen.", "There is nothing to check."))]);
        }
        if let (Some(statement), Some(_)) = (rules.overrides.statement(), self.joint.loads()) {
            verdict.note(NoteKind::Assumption, statement);
        }
        self.statements.open_leftovers(&self.joint, &mut verdict.reach);
        Ok(self.statements.applied_to(verdict))
    }
}
