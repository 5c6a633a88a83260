//! Which permanent cases take their factor together, and which factors are tried on them.

use super::cases::LoadCase;
use crate::standards::actions::{Action, GAMMA_G, GAMMA_G_STABILISING, LoadFactors};

/// A force below this share of the largest of its sort has no sign.
const NOISE: f64 = 0.01;

#[derive(Debug, PartialEq)]
pub struct Sources {
    /// Each permanent case, with the number of its source.
    cases: Vec<(usize, usize)>,
    count: usize,
    /// How many factors are tried on each: the unfavourable one, the favourable one, and perhaps the stabilising one.
    tried: usize,
}

impl Sources {
    /// `forces` has all forces of each case. Of each of the `variable` sets, at most one case acts.
    pub fn new(cases: &[LoadCase], variable: &[Vec<usize>], forces: &[Vec<f64>], factors: LoadFactors) -> Self {
        let permanent = || (0..cases.len()).filter(|&i| cases[i].action == Action::Permanent);
        let is_grouped = |a: usize, b: usize| {
            a == b || !cases[a].group.trim().is_empty() && cases[a].group.trim() == cases[b].group.trim()
        };
        let sorts = forces.first().map_or(0, Vec::len);
        let noise: Vec<f64> =
            (0..sorts).map(|sort| NOISE * forces.iter().map(|it| it[sort].abs()).fold(0.0, f64::max)).collect();
        let signs_of = |case: usize| {
            let sum = |sort: usize| permanent().filter(|&i| is_grouped(case, i)).map(|i| forces[i][sort]).sum::<f64>();
            let sign = |(sort, &noise): (usize, &f64)| i8::from(sum(sort) > noise) - i8::from(sum(sort) < -noise);
            noise.iter().enumerate().map(sign).collect::<Vec<i8>>()
        };
        let signs: Vec<Vec<i8>> = permanent().map(signs_of).collect();
        let has = |sort: usize, sign: i8| signs.iter().any(|it| it[sort] == sign);
        let are_opposed = (0..sorts).any(|sort| has(sort, 1) && has(sort, -1));
        // Once any two oppose each other, only cases with the very same signs stay together, whatever their order.
        let mut known: Vec<&[i8]> = Vec::new();
        let mut source_of = |signs| {
            let signs = if are_opposed { signs } else { &[][..] };
            known.iter().position(|it| *it == signs).unwrap_or_else(|| {
                known.push(signs);
                known.len() - 1
            })
        };
        let cases: Vec<(usize, usize)> = permanent().zip(&signs).map(|(i, signs)| (i, source_of(signs))).collect();
        let mut sources = Self { cases, count: known.len(), tried: 2 };
        if (0..sorts).any(|sort| sources.can_be_reversed(variable, |case| forces[case][sort], noise[sort], factors)) {
            sources.tried = 3;
        }
        sources
    }

    /// Whether the variable cases can overcome one force of the permanent ones.
    fn can_be_reversed(
        &self,
        variable: &[Vec<usize>],
        force: impl Fn(usize) -> f64,
        noise: f64,
        factors: LoadFactors,
    ) -> bool {
        [1.0, -1.0].into_iter().any(|sign| {
            let of = |source| self.cases.iter().filter(|it| it.1 == source).map(|it| sign * force(it.0)).sum::<f64>();
            let sources = || (0..self.count).map(of);
            let held: f64 = sources().map(|it| it * if it > 0.0 { GAMMA_G_STABILISING } else { factors.gamma_g }).sum();
            let worst = |set: &Vec<usize>| set.iter().map(|&case| -sign * force(case)).fold(0.0, f64::max);
            let lifting = factors.gamma_q * variable.iter().map(worst).sum::<f64>();
            sources().any(|it| it > noise) && lifting > held.max(noise)
        })
    }

    /// In how many ways the sources can take their factors.
    pub fn choices(&self) -> usize {
        self.tried.saturating_pow(self.count as u32)
    }

    /// Each permanent case with its factor, for one of the `choices`.
    pub fn factors(&self, choice: usize, unfavourable: f64) -> impl Iterator<Item = (usize, f64)> {
        let (base, factors) = (self.tried, [unfavourable, GAMMA_G[1], GAMMA_G_STABILISING]);
        self.cases
            .iter()
            .map(move |&(case, source)| (case, factors[choice / base.saturating_pow(source as u32) % base]))
    }
}
