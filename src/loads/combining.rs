//! The combinations that follow from load cases by EN 1990, eq. 6.10, or 6.10a and 6.10b. They are derived, never stored.

use super::cases::{CaseTable, LoadCase};
use super::combination::Case;
use super::permanent::Sources;
use super::table::{COMBINATION_LIMIT, Column, LoadTable};
use crate::standards::actions::{Action, LoadFactors};
use crate::standards::annex::Annex;
use crate::standards::duration::Duration;
use crate::text::Message;
use std::ops::Range;

impl LoadCase {
    pub(crate) fn psi(&self) -> f64 {
        self.psi_0.unwrap_or(self.action.psi_0())
    }

    pub(crate) fn lasts(&self, annex: Annex) -> Duration {
        self.duration.unwrap_or(self.action.duration(annex))
    }
}

/// The variable cases, in sets of which at most one acts.
fn alternatives(cases: &[LoadCase]) -> Vec<Vec<usize>> {
    let mut sets: Vec<Vec<usize>> = Vec::new();
    for (index, case) in cases.iter().enumerate().filter(|(_, case)| case.action != Action::Permanent) {
        let group = case.group.trim();
        match sets.iter_mut().find(|set| !group.is_empty() && cases[set[0]].group.trim() == group) {
            Some(set) => set.push(index),
            None => sets.push(vec![index]),
        }
    }
    sets
}

fn subset_count(sets: &[Vec<usize>]) -> usize {
    sets.iter().fold(1_usize, |count, set| count.saturating_mul(set.len() + 1))
}

/// One of the subsets of the variable cases. The empty one counts too: a short load raises k_mod, so fewer loads can govern.
fn subset(sets: &[Vec<usize>], mut number: usize) -> impl Iterator<Item = usize> + Clone {
    sets.iter().filter_map(move |set| {
        let digit = number % (set.len() + 1);
        number /= set.len() + 1;
        digit.checked_sub(1).map(|i| set[i])
    })
}

/// Each action leads in turn; `None` for the empty subset. A turn that would only repeat another combination is left out.
fn leaders(cases: &[LoadCase], subset: &[usize]) -> Vec<Option<Action>> {
    let (mut leaders, mut has_unreduced) = (Vec::new(), false);
    let acting = || subset.iter().map(|&index| &cases[index]);
    for (i, action) in acting().map(|case| case.action.leader()).enumerate() {
        let is_first = acting().take(i).all(|earlier| earlier.action.leader() != action);
        let drops_a_case = acting().any(|other| other.action.leader() != action && other.psi() == 0.0);
        // With ψ₀ = 1, leading changes no factor.
        let is_unreduced = acting().all(|case| case.action.leader() != action || case.psi() == 1.0);
        if is_first && !drops_a_case && !(is_unreduced && std::mem::replace(&mut has_unreduced, true)) {
            leaders.push(Some(action));
        }
    }
    if subset.is_empty() { vec![None] } else { leaders }
}

/// The load cases of a joint, ready to be combined.
pub(crate) struct Combiner<'a> {
    cases: &'a [LoadCase],
    sets: Vec<Vec<usize>>,
    sources: Sources,
    factors: LoadFactors,
}

/// The combinations that follow from them. Each is known by its number, and named only on demand.
#[derive(Debug, PartialEq)]
pub(crate) struct Derived {
    cases: Vec<LoadCase>,
    sets: Vec<Vec<usize>>,
    sources: Sources,
    pub factors: LoadFactors,
    /// Each subset with each of its leading actions, or with none, as in eq. 6.10a. They are repeated for each choice of the permanent factors.
    turns: Vec<(usize, Option<Action>)>,
    /// The row of the first, after those that were entered.
    pub first_row: usize,
}

impl<'a> Combiner<'a> {
    /// `balance` gives the forces of a case that have no column, since they follow from the others.
    pub fn new(
        table: &'a dyn CaseTable,
        columns: &[Column],
        factors: LoadFactors,
        balance: impl Fn(usize) -> Vec<f64>,
    ) -> Self {
        let forces_of = |index| {
            let entered = columns.iter().map(|column| table.forces().force(index, column.slot));
            entered.chain(balance(index)).collect()
        };
        let (cases, sets) = (table.cases(), alternatives(table.cases()));
        let forces: Vec<Vec<f64>> = (0..cases.len()).map(forces_of).collect();
        Self { cases, sources: Sources::new(cases, &sets, &forces, factors), sets, factors }
    }

    /// About how many combinations the cases give, found without going through them.
    pub fn estimate(&self) -> usize {
        subset_count(&self.sets).saturating_mul(self.sets.len().clamp(1, 4)).saturating_mul(self.sources.choices()) / 2
    }

    /// `None` if, with the `first_row` rows that were entered, they are more than the limit.
    pub fn derive(self, first_row: usize) -> Option<Derived> {
        let Self { cases, sets, sources, factors } = self;
        let most = COMBINATION_LIMIT.saturating_sub(first_row) / sources.choices();
        // Without a permanent case, the empty subset is no combination.
        let subsets = Some(usize::from(sources.choices() == 1)..subset_count(&sets))
            .filter(|it| it.len() <= COMBINATION_LIMIT)?;
        // Without a permanent case, eq. 6.10b covers 6.10a.
        let has_6_10a = factors.xi.is_some() && !factors.permanent_alone && sources.choices() > 1;
        let of_subset = |number| {
            let acting = Vec::from_iter(subset(&sets, number));
            let is_unled = has_6_10a && !acting.is_empty() && acting.iter().all(|&i| cases[i].psi() > 0.0);
            leaders(cases, &acting).into_iter().chain(is_unled.then_some(None)).map(move |it| (number, it))
        };
        let turns: Vec<_> = subsets.flat_map(of_subset).take(most + 1).collect();
        (turns.len() <= most).then(|| Derived { cases: cases.into(), sets, sources, factors, turns, first_row })
    }
}

impl Derived {
    /// Of a derived combination, or else of an entered one.
    pub fn title(derived: Option<&Self>, loads: &dyn LoadTable, row: usize) -> Message {
        derived.and_then(|it| it.name(row, usize::MAX)).unwrap_or_else(|| loads.title(row).into())
    }

    /// Each case that acts in a row, with its factor: the permanent ones, the leading action, and then the others.
    fn recipe(&self, row: usize) -> impl Iterator<Item = (usize, f64)> {
        let (number, cases) = (row - self.first_row, &self.cases);
        let (choice, (acting, leader)) = (number / self.turns.len(), self.turns[number % self.turns.len()]);
        let variable = move |leads: bool| {
            subset(&self.sets, acting).filter(move |&i| (Some(cases[i].action.leader()) == leader) == leads)
        };
        let LoadFactors { gamma_g, gamma_q, xi, .. } = self.factors;
        let (leading, others) =
            (variable(true).map(move |i| (i, gamma_q)), variable(false).map(move |i| (i, gamma_q * cases[i].psi())));
        self.sources
            .factors(choice, gamma_g * xi.filter(|_| leader.is_some()).unwrap_or(1.0))
            .chain(leading)
            .chain(others)
    }

    pub fn has(&self, action: Action) -> bool {
        self.cases.iter().any(|case| case.action == action)
    }

    pub fn rows(&self) -> Range<usize> {
        self.first_row..self.first_row + self.turns.len() * self.sources.choices()
    }

    /// Such as `1.35 g + 1.5 s + 0.9 w`. It breaks off once its terms have about `longest` bytes.
    pub fn name(&self, row: usize, longest: usize) -> Option<Message> {
        let (mut terms, mut length) = (Vec::new(), 0);
        for (index, factor) in self.rows().contains(&row).then(|| self.recipe(row))? {
            if length >= longest {
                terms.push(join!("…"));
                break;
            }
            let (factor, title) = ((factor * 1e6).round() / 1e6, self.cases[index].title(index));
            let figure = if factor == 1.0 { msg!("1,0", "1.0") } else { factor.into() };
            length += title.len() + "1.35  + ".len();
            terms.push(join!("{} {}", figure, title));
        }
        Some(Message::list(terms, " + "))
    }

    /// Adds them to `loads`, without their names. `forces` are those of the cases.
    pub fn append(&self, forces: &dyn LoadTable, columns: &[Column], annex: Annex, loads: &mut dyn LoadTable) {
        let of_column =
            |column: &Column| Vec::from_iter((0..self.cases.len()).map(|index| forces.given(index, column.slot)));
        let (forces, mut recipe): (Vec<_>, _) = (columns.iter().map(of_column).collect(), Vec::new());
        for row in self.rows() {
            recipe.clear();
            recipe.extend(self.recipe(row));
            let shortest =
                recipe.iter().map(|&(index, _)| self.cases[index].lasts(annex)).max_by_key(|&it| it as usize);
            loads.push(Case::new("", shortest.unwrap_or(Duration::Permanent)));
            for (column, forces) in columns.iter().zip(&forces) {
                let sum: Option<f64> = recipe.iter().map(|&(index, factor)| Some(factor * forces[index]?)).sum();
                // Without the last binary digits, which would be printed, and could make a strut's zero negative.
                loads.set_given(row, column.slot, sum.map(|sum| (sum * 1e9).round() / 1e9 + 0.0));
            }
        }
    }
}
