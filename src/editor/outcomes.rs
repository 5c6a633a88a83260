//! The verdicts, each kept with the very input that it is for.

use super::{Editor, Scope};
use crate::form::Problem;
use crate::jobs::Question;
use crate::project::{Outcome, Position};
use crate::standards::annex::Rules;
use std::sync::Arc;

impl Editor {
    /// No verdict while it is awaited, or a field of the position or of its project holds text that was refused.
    pub fn outcome(&self, index: usize) -> Arc<Outcome> {
        if self.is_pending(index) {
            let reason = msg!("Die Berechnung läuft noch.", "The calculation is still running.");
            return Arc::new(Err(vec![Problem::general(reason)]));
        }
        let mut problems: Vec<Problem> = self.drafts.problems(index).collect();
        match self.outcomes.get(index) {
            Some((_, Some(outcome))) if problems.is_empty() => return outcome.clone(),
            Some((_, Some(outcome))) => {
                let others = outcome.as_ref().as_ref().err().into_iter().flatten();
                let others: Vec<_> =
                    others.filter(|other| problems.iter().all(|it| it.path != other.path)).cloned().collect();
                problems.extend(others);
            }
            _ => {}
        }
        Arc::new(Err(problems))
    }

    /// For a printout, which cannot wait for the worker. A held keystroke must be released first.
    pub fn outcome_now(&self, index: usize) -> Arc<Outcome> {
        match self.is_pending(index) && self.held().is_none() {
            true => Arc::new(self.basis.evaluate(&self.outcomes[index].0)),
            false => self.outcome(index),
        }
    }

    /// Whether a keystroke is held, or only the worker's answer is missing for an outcome.
    pub fn is_pending(&self, index: usize) -> bool {
        self.held().is_some_and(|(scope, ..)| scope == Scope::Position(index))
            || matches!(self.outcomes.get(index), Some((_, None))) && self.drafts.problems(index).next().is_none()
    }

    /// The input to be calculated next; that of the selected position goes first.
    pub fn awaited(&self) -> Option<(Arc<Position>, Rules)> {
        let mut all = self.outcomes.get(self.selected).into_iter().chain(&self.outcomes);
        all.find(|(_, outcome)| outcome.is_none()).map(|(input, _)| (input.clone(), self.basis.rules()))
    }

    /// An outcome for an input that has changed meanwhile is dropped.
    pub fn deliver(&mut self, input: &Arc<Position>, rules: Rules, outcome: Outcome) {
        let (outcome, is_current) = (Arc::new(outcome), rules == self.basis.rules());
        for (_, awaited) in self.outcomes.iter_mut().filter(|known| is_current && Arc::ptr_eq(&known.0, input)) {
            awaited.get_or_insert_with(|| outcome.clone());
        }
    }

    /// A position that is shared with `outcomes` cannot have changed, so its outcome still holds.
    pub(super) fn calculate(&mut self) {
        let basis = self.project.without_positions();
        let mut known = std::mem::take(&mut self.outcomes);
        let problems = basis.problems();
        if basis.rules() != self.basis.rules() || problems != self.basis_problems {
            known.clear();
        }
        for (i, position) in self.project.positions.iter().enumerate() {
            let nearby = known.iter().skip(i.saturating_sub(1)).take(3).find(|(input, _)| Arc::ptr_eq(input, position));
            let fresh = || {
                let is_left = self.has_worker && problems.is_empty() && Question::Outcome.is_long(position);
                (!is_left).then(|| Arc::new(basis.evaluate(position)))
            };
            let outcome = nearby.map_or_else(fresh, |(_, outcome)| outcome.clone());
            self.outcomes.push((position.clone(), outcome));
        }
        (self.basis, self.basis_problems) = (basis, problems);
    }
}
