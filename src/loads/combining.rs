//! The combinations that follow from load cases by EN 1990, eq. 6.10. They are derived, never stored.

use super::cases::{CaseTable, LoadCase};
use super::combination::Case;
use super::permanent::Sources;
use super::table::{Column, LoadTable};
use crate::standards::actions::{Action, GAMMA_Q};
use crate::standards::annex::Annex;
use crate::standards::duration::Duration;

/// Each case that acts, with its factor: the permanent ones, the leading action, and then the others.
pub(crate) struct Recipe(Vec<(usize, f64)>);

impl LoadCase {
    pub(crate) fn psi(&self) -> f64 {
        self.psi_0.unwrap_or(self.action.psi_0())
    }

    pub(crate) fn lasts(&self, annex: Annex) -> Duration {
        self.duration.unwrap_or(self.action.duration(annex))
    }
}

impl Recipe {
    /// Such as `1.35 g + 1.5 s + 0.9 w`.
    pub fn name(&self, cases: &[LoadCase]) -> String {
        let term = |&(index, factor): &(usize, f64)| {
            format!("{:?} {}", (factor * 1e6).round() / 1e6, cases[index].title(index))
        };
        self.0.iter().map(term).collect::<Vec<_>>().join(" + ")
    }

    /// That of its shortest load.
    fn duration(&self, cases: &[LoadCase], annex: Annex) -> Duration {
        self.0
            .iter()
            .map(|&(index, _)| cases[index].lasts(annex))
            .max_by_key(|&it| it as usize)
            .unwrap_or(Duration::Permanent)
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

/// Every subset of the variable cases, the empty one too: a short load raises k_mod, so fewer loads can govern.
fn subsets(cases: &[LoadCase]) -> impl Iterator<Item = Vec<usize>> {
    let sets = alternatives(cases);
    (0..subset_count(&sets)).map(move |mut number| {
        let pick = |set: &Vec<usize>| {
            let digit = number % (set.len() + 1);
            number /= set.len() + 1;
            digit.checked_sub(1).map(|i| set[i])
        };
        sets.iter().filter_map(pick).collect()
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
    table: &'a dyn CaseTable,
    columns: Vec<Column>,
    sources: Sources,
}

impl<'a> Combiner<'a> {
    /// `balance` gives the forces of a case that have no column, since they follow from the others.
    pub fn new(table: &'a dyn CaseTable, columns: Vec<Column>, balance: impl Fn(usize) -> Vec<f64>) -> Self {
        let forces_of = |index| {
            let entered = columns.iter().map(|column| table.forces().force(index, column.slot));
            entered.chain(balance(index)).collect()
        };
        let forces: Vec<Vec<f64>> = (0..table.cases().len()).map(forces_of).collect();
        Self { sources: Sources::new(table.cases(), &alternatives(table.cases()), &forces), table, columns }
    }

    pub fn recipes(&self) -> impl Iterator<Item = Recipe> {
        let cases = self.table.cases();
        let with_leader = move |choice: usize, subset: &[usize], leader: Option<Action>| {
            let variable = |leads: bool| {
                subset.iter().copied().filter(move |&i| (Some(cases[i].action.leader()) == leader) == leads)
            };
            let (leading, others) =
                (variable(true).map(|i| (i, GAMMA_Q)), variable(false).map(|i| (i, GAMMA_Q * cases[i].psi())));
            Recipe(self.sources.factors(choice).chain(leading).chain(others).collect())
        };
        let all = (0..self.sources.choices()).flat_map(move |choice| {
            subsets(cases).flat_map(move |subset| {
                leaders(cases, &subset).into_iter().map(move |leader| with_leader(choice, &subset, leader))
            })
        });
        all.filter(|recipe| !recipe.0.is_empty())
    }

    /// About how many combinations the cases give, found without going through them.
    pub fn estimate(&self) -> usize {
        let sets = alternatives(self.table.cases());
        subset_count(&sets).saturating_mul(sets.len().clamp(1, 4)).saturating_mul(self.sources.choices()) / 2
    }

    /// Whether the cases give more than `limit` combinations. None is made to find that out.
    pub fn exceeds(&self, limit: usize) -> bool {
        let (cases, choices) = (self.table.cases(), self.sources.choices());
        let count = || {
            let variable: usize = subsets(cases).map(|subset| leaders(cases, &subset).len()).sum();
            variable.saturating_mul(choices) - usize::from(choices == 1)
        };
        subset_count(&alternatives(cases)) - 1 > limit || count() > limit
    }

    /// Adds the derived combinations to `loads`.
    pub fn derive(&self, annex: Annex, loads: &mut dyn LoadTable) {
        let (cases, forces) = (self.table.cases(), self.table.forces());
        for recipe in self.recipes() {
            let row = loads.rows();
            loads.push(Case::new(recipe.name(cases), recipe.duration(cases, annex)));
            for column in &self.columns {
                let parts = recipe.0.iter().map(|&(index, factor)| Some(factor * forces.given(index, column.slot)?));
                // Without the last binary digits, which would be printed, and could make a strut's zero negative.
                loads.set_given(
                    row,
                    column.slot,
                    parts.sum::<Option<f64>>().map(|sum| (sum * 1e9).round() / 1e9 + 0.0),
                );
            }
        }
    }
}
