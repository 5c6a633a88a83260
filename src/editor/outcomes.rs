//! The verdicts, each kept with the very input that it is for.

use super::{Editor, Scope};
use crate::form::Problem;
use crate::jobs::{LONG, effort};
use crate::project::{Outcome, Position, Project};
use crate::standards::annex::Rules;
use std::sync::Arc;

/// So many positions, and so many of their rows, go to the worker in one piece.
const BATCH: [usize; 2] = [100, 5000];

#[derive(Default)]
pub struct Outcomes {
    entries: Vec<Entry>,
    /// The project's own fields as they were for these outcomes, and what is wrong with them.
    basis: Project,
    pub problems: Vec<Problem>,
}

#[derive(Clone)]
struct Entry {
    input: Arc<Position>,
    /// The input without what no check depends on. It stays the same while only that changes.
    bare: Arc<Position>,
    /// For `bare`, and for `input`; `None` while they are awaited.
    outcomes: Option<[Arc<Outcome>; 2]>,
}

impl Entry {
    fn settle(&mut self, found: Arc<Outcome>) {
        let stated = match (self.input.statements.elsewhere.is_empty(), &*found) {
            (false, Ok(verdict)) => Arc::new(Ok(self.input.statements.applied_to(verdict.clone()))),
            _ => found.clone(),
        };
        self.outcomes = Some([found, stated]);
    }

    fn rows(&self) -> usize {
        self.bare.joint.loads().map_or(0, |loads| loads.rows())
    }
}

impl Outcomes {
    pub fn of(&self, index: usize) -> Option<&Arc<Outcome>> {
        self.entries.get(index)?.outcomes.as_ref().map(|[_, stated]| stated)
    }

    /// Keeps each outcome whose input has not changed. With a worker, no more is calculated here than fits into a frame
    /// or two, all positions together; the `selected` one goes first.
    pub fn follow(&mut self, project: &Project, selected: usize, has_worker: bool) {
        let (basis, mut known) = (project.without_positions(), std::mem::take(&mut self.entries));
        let problems = basis.problems();
        let is_outdated = basis.rules() != self.basis.rules() || problems != self.problems;
        if is_outdated {
            known.iter_mut().for_each(|entry| entry.outcomes = None);
        }
        for (i, input) in project.positions.iter().enumerate() {
            let nearby = known.iter().skip(i.saturating_sub(1)).take(3).find(|it| Arc::ptr_eq(&it.input, input));
            self.entries.push(nearby.cloned().unwrap_or_else(|| {
                let bare = input.bare();
                let same = known.get(i).filter(|it| *it.bare == bare);
                let mut entry = Entry {
                    input: input.clone(),
                    bare: same.map_or(Arc::new(bare), |it| it.bare.clone()),
                    outcomes: None,
                };
                same.and_then(|it| it.outcomes.clone()).into_iter().for_each(|[found, _]| entry.settle(found));
                entry
            }));
        }
        let is_new =
            |entry: &Entry, i: usize| is_outdated || known.get(i).is_none_or(|it| !Arc::ptr_eq(&it.bare, &entry.bare));
        let mut budget = LONG;
        for i in [selected].into_iter().chain((0..self.entries.len()).filter(|&i| i != selected)) {
            let Some(entry) = self.entries.get_mut(i).filter(|it| it.outcomes.is_none() && is_new(it, i)) else {
                continue;
            };
            if has_worker && problems.is_empty() {
                let Some(rest) = (budget > 0).then(|| budget.checked_sub(effort(&entry.bare))).flatten() else {
                    continue;
                };
                budget = rest;
            }
            entry.settle(Arc::new(basis.evaluate(&entry.bare)));
        }
        (self.basis, self.problems) = (basis, problems);
    }
}

impl Editor {
    /// No verdict while it is awaited, or a field of the position or of its project holds text that was refused.
    pub fn outcome(&self, index: usize) -> Arc<Outcome> {
        if self.is_pending(index) {
            let reason = msg!("Die Berechnung läuft noch.", "The calculation is still running.");
            return Arc::new(Err(vec![Problem::general(reason)]));
        }
        let mut problems: Vec<Problem> = self.drafts.problems(index).collect();
        match self.outcomes.of(index) {
            Some(outcome) if problems.is_empty() => return outcome.clone(),
            Some(outcome) => {
                let others = outcome.as_ref().as_ref().err().into_iter().flatten();
                let others: Vec<_> =
                    others.filter(|other| problems.iter().all(|it| it.path != other.path)).cloned().collect();
                problems.extend(others);
            }
            None => {}
        }
        Arc::new(Err(problems))
    }

    /// For a printout, which cannot wait for the worker. A held keystroke must be released first.
    pub fn outcome_now(&self, index: usize) -> Arc<Outcome> {
        match self.is_pending(index) && self.held().is_none() {
            true => Arc::new(self.outcomes.basis.evaluate(&self.outcomes.entries[index].input)),
            false => self.outcome(index),
        }
    }

    /// Why a position has no verdict, where that is not to be seen from the project itself.
    #[cfg_attr(not(all(feature = "page", target_arch = "wasm32")), expect(dead_code))]
    pub(crate) fn withheld(&self, index: usize) -> Option<Vec<Problem>> {
        let is_withheld = self.held().is_some() || self.drafts.problems(index).next().is_some();
        self.outcome(index).as_ref().as_ref().err().filter(|_| is_withheld).cloned()
    }

    /// What was calculated for a position and the outcome of that. Both stay the very same while no check is affected.
    #[cfg_attr(not(all(feature = "page", target_arch = "wasm32")), expect(dead_code))]
    pub(crate) fn calculation(&self, index: usize) -> Option<(Arc<Position>, Arc<Outcome>)> {
        let entry = self.outcomes.entries.get(index).filter(|_| self.outcome(index).is_ok())?;
        Some((entry.bare.clone(), entry.outcomes.as_ref()?[0].clone()))
    }

    /// Whether a keystroke is held, or only the worker's answer is missing for an outcome.
    pub fn is_pending(&self, index: usize) -> bool {
        self.held().is_some_and(|(scope, ..)| scope == Scope::Position(index))
            || self.outcomes.entries.get(index).is_some_and(|it| it.outcomes.is_none())
                && self.drafts.problems(index).next().is_none()
    }

    /// The input to be calculated next; that of the selected position goes first.
    pub fn awaited(&self) -> Option<(Arc<Position>, Rules)> {
        let (inputs, rules) = self.awaited_together();
        Some((inputs.into_iter().next()?, rules))
    }

    /// The selected position alone, or else as many others as are quickly sent.
    pub(crate) fn awaited_together(&self) -> (Vec<Arc<Position>>, Rules) {
        let (entries, mut rows) = (&self.outcomes.entries, 0);
        let is_awaited = |entry: &&Entry| entry.outcomes.is_none();
        let fits = |(i, entry): &(usize, &Entry)| {
            rows += entry.rows();
            *i == 0 || *i < BATCH[0] && rows <= BATCH[1]
        };
        let inputs = match entries.get(self.selected).filter(is_awaited) {
            Some(selected) => vec![selected.bare.clone()],
            None => {
                entries.iter().filter(is_awaited).enumerate().take_while(fits).map(|(_, it)| it.bare.clone()).collect()
            }
        };
        (inputs, self.outcomes.basis.rules())
    }

    /// An outcome for an input that has changed meanwhile is dropped.
    pub fn deliver(&mut self, input: &Arc<Position>, rules: Rules, outcome: Outcome) {
        let (outcome, is_current) = (Arc::new(outcome), rules == self.outcomes.basis.rules());
        let is_awaited = |it: &&mut Entry| {
            is_current && it.outcomes.is_none() && [&it.bare, &it.input].iter().any(|it| Arc::ptr_eq(it, input))
        };
        self.outcomes.entries.iter_mut().filter(is_awaited).for_each(|entry| entry.settle(outcome.clone()));
    }

    pub(super) fn calculate(&mut self) {
        self.outcomes.follow(&self.project, self.selected, self.has_worker);
    }
}
