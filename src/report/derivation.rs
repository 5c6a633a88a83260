//! Sets out the workings of a position, one check after the other. Within a check, each formula stands once.

use crate::formula::{Clause, Expr, Step, Value, Working};
use crate::text::Message;
use crate::verdict::Check;
use std::collections::HashMap;

pub struct Section {
    pub title: Message,
    /// The values that it takes from earlier sections, with the place of each of those.
    pub taken: Vec<(Origin, Vec<Value>)>,
    /// Each formula with all its uses in this section. The first use is the one that governs.
    pub formulas: Vec<Vec<Step>>,
    /// The last line of its check.
    pub conclusion: Option<(Check, Step)>,
}

/// The number of a check. `None` stands for the groundwork.
pub type Origin = Option<usize>;

#[derive(Default)]
pub struct Derivation {
    pub sections: Vec<Section>,
    /// For each symbol, the lines that give it a value.
    lines: HashMap<String, Vec<(Step, Origin)>>,
    /// Whether a line that lost in a min or max is left out.
    decisive_only: bool,
}

impl Derivation {
    pub fn new(decisive_only: bool) -> Self {
        Self { decisive_only, ..Self::default() }
    }

    /// A check comes with its number. A line that an earlier section has, figure for figure, is not derived again.
    pub fn add(&mut self, title: Message, working: &Working, check: Option<(usize, &Check)>) {
        let conclusion = check.map(|it| it.1.clone()).zip(working.steps.last().cloned());
        let steps = &working.steps[..working.steps.len() - usize::from(conclusion.is_some())];
        let lines = steps.iter().zip(working.decisive()).filter(|&(_, decisive)| decisive || !self.decisive_only);
        let (known, fresh): (Vec<_>, Vec<_>) = lines.partition(|(step, _)| self.origin(step).is_some());
        let own = fresh.iter().map(|it| it.0).chain(conclusion.iter().map(|it| &it.1));
        let needed: Vec<&Value> = own.flat_map(Step::operands).collect();
        let mut taken: Vec<(Origin, Vec<Value>)> = Vec::new();
        for (step, _) in known.into_iter().filter(|(step, _)| needed.contains(&&step.result)) {
            let origin = self.origin(step).flatten();
            match taken.iter_mut().find(|it| it.0 == origin) {
                Some((_, values)) => values.push(step.result.clone()),
                None => taken.push((origin, vec![step.result.clone()])),
            }
        }
        taken.sort_by_key(|it| it.0);
        for (step, _) in &fresh {
            self.lines.entry(step.result.symbol.clone()).or_default().push(((*step).clone(), check.map(|it| it.0)));
        }
        self.sections.push(Section { title, taken, formulas: by_formula(&fresh), conclusion });
    }

    fn origin(&self, step: &Step) -> Option<Origin> {
        self.lines.get(&step.result.symbol)?.iter().find(|line| line.0 == *step).map(|line| line.1)
    }
}

/// Each line comes with whether the result rests on it.
fn by_formula(lines: &[(&Step, bool)]) -> Vec<Vec<Step>> {
    let mut formulas: Vec<Vec<Step>> = Vec::new();
    // For each of those, its keys, and whether its first use is decisive.
    let mut known: Vec<([String; 2], bool)> = Vec::new();
    for &(step, decisive) in lines {
        let keys = keys(step);
        match known.iter().position(|it| it.0[0] == keys[0] || it.0[1] == keys[1]) {
            Some(place) if decisive && !known[place].1 => {
                formulas[place].insert(0, step.clone());
                known[place].1 = true;
            }
            Some(place) => formulas[place].push(step.clone()),
            None => {
                formulas.push(vec![step.clone()]);
                known.push((keys, decisive));
            }
        }
    }
    sources_first(&formulas).into_iter().map(|formula| std::mem::take(&mut formulas[formula])).collect()
}

/// The formulas by their index, each behind those whose results it takes, as far as their many uses allow.
fn sources_first(formulas: &[Vec<Step>]) -> Vec<usize> {
    fn visit(formula: usize, sources: &[Vec<usize>], seen: &mut [bool], order: &mut Vec<usize>) {
        if !std::mem::replace(&mut seen[formula], true) {
            sources[formula].iter().for_each(|&source| visit(source, sources, seen, order));
            order.push(formula);
        }
    }
    let results = formulas.iter().enumerate().flat_map(|(i, uses)| uses.iter().map(move |it| (&it.result.symbol, i)));
    let giver: HashMap<&String, usize> = results.collect();
    let sources = formulas.iter().map(|uses| {
        let operands = uses.iter().flat_map(Step::operands);
        // Equal values refer to one another in any order.
        operands.filter_map(|it| giver.get(&it.symbol).copied()).filter(|&it| !is_twin(&formulas[it][0])).collect()
    });
    let (sources, mut seen, mut order): (Vec<Vec<usize>>, _, _) =
        (sources.collect(), vec![false; formulas.len()], Vec::new());
    (0..formulas.len()).for_each(|formula| visit(formula, &sources, &mut seen, &mut order));
    order
}

/// Whether it only repeats the value of a like plane or layer.
pub fn is_twin(step: &Step) -> bool {
    matches!(&step.formula, Expr::Value(twin) if twin.quantity == step.result.quantity)
}

/// Two lines use one formula if they share either key: it gives one quantity under several clauses, as the modes
/// of single and double shear do, or several quantities under one clause, as f_d = k_mod f_k / γ_M does.
fn keys(step: &Step) -> [String; 2] {
    let (result, operands) = (step.result.quantity, step.operands());
    let units: Vec<_> = operands.iter().map(|it| it.quantity.unit).collect();
    let outline = format!("{} {units:?}", step.outline());
    let own = match step.formula {
        _ if is_twin(step) => "twin".into(),
        Expr::Constant(_) => format!("{result:?} {:?}", step.clause),
        _ => format!("{result:?} {outline}"),
    };
    // A short formula, or one without a clause, may look like another by chance.
    match operands.len() < 3 || matches!(step.clause, Clause::Mechanics | Clause::Ours) {
        true => [own.clone(), own],
        false => [own, format!("{:?} {:?} {outline}", step.clause, result.unit)],
    }
}
