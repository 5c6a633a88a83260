//! Sorts the lines of several workings by their formula, so that each formula is printed once.

use crate::formula::{Clause, Expr, Step, Value, Working};
use crate::text::Message;
use crate::verdict::Check;
use std::collections::HashMap;

/// A check, with its number in the summary and the name of its combination.
#[derive(Clone)]
pub struct Subject {
    pub number: usize,
    pub check: Check,
    pub load: Option<Message>,
}

/// One line of a working.
pub struct Use {
    pub step: Step,
    /// The number of the check that needed it first.
    pub check: Option<usize>,
}

impl Use {
    /// Whether it only repeats the value of a like plane or layer.
    pub fn is_twin(&self) -> bool {
        is_twin(&self.step)
    }
}

pub struct Section {
    pub title: Message,
    /// The formulas that no earlier section has, each with all its uses. The first use is the one that governs.
    pub formulas: Vec<Vec<Use>>,
    /// The last line of its check, and of others that are made in the same way.
    pub conclusions: Vec<(Subject, Step)>,
    /// Whether an earlier section ends with the same formula.
    pub is_sequel: bool,
}

#[derive(Default)]
pub struct Derivation {
    pub sections: Vec<Section>,
    /// For each key of a formula, its section and its place there.
    places: HashMap<String, (usize, usize)>,
    /// For each symbol, the lines that give it a value.
    lines: HashMap<String, Vec<Step>>,
    /// Whether a line that lost in a min or max is left out.
    decisive_only: bool,
}

impl Derivation {
    pub fn new(decisive_only: bool) -> Self {
        Self { decisive_only, ..Self::default() }
    }

    /// A check that brings no new formula joins the section of its like.
    pub fn add(&mut self, title: Message, working: &Working, subject: Option<Subject>) {
        let conclusion = subject.zip(working.steps.last().cloned());
        let steps = &working.steps[..working.steps.len() - usize::from(conclusion.is_some())];
        let formulas = self.sort(steps, &working.decisive(), conclusion.as_ref().map(|it| it.0.number));
        let gap = |section: &Section| {
            let ((a, first), (b, second)) = section.conclusions.first().zip(conclusion.as_ref())?;
            let is_alike = family(&a.check) == family(&b.check) && first.outline() == second.outline();
            is_alike.then(|| (a.check.utilisation - b.check.utilisation).abs())
        };
        let alike = self.sections.iter_mut().filter_map(|section| Some((gap(section)?, section)));
        match alike.min_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((_, section)) if formulas.is_empty() => section.conclusions.extend(conclusion),
            earlier => {
                let is_sequel = earlier.is_some();
                self.sections.push(Section { title, formulas, conclusions: Vec::from_iter(conclusion), is_sequel });
            }
        }
    }

    /// Puts each new line under its formula, and returns the formulas that are new.
    fn sort(&mut self, steps: &[Step], decisive: &[bool], check: Option<usize>) -> Vec<Vec<Use>> {
        let mut fresh: Vec<Vec<Use>> = Vec::new();
        // For each of those, its keys, and whether its first use is decisive.
        let mut known: Vec<([String; 2], bool)> = Vec::new();
        for (step, &decisive) in steps.iter().zip(decisive) {
            let lines = self.lines.entry(step.result.symbol.clone()).or_default();
            if self.decisive_only && !decisive || lines.contains(step) {
                continue;
            }
            lines.push(step.clone());
            let (keys, line) = (keys(step), Use { step: step.clone(), check });
            let earlier = keys.iter().find_map(|key| self.places.get(key));
            match (earlier, known.iter().position(|it| it.0[0] == keys[0] || it.0[1] == keys[1])) {
                (Some(&(section, place)), _) => self.sections[section].formulas[place].push(line),
                (None, Some(place)) if decisive && !known[place].1 => {
                    fresh[place].insert(0, line);
                    known[place].1 = true;
                }
                (None, Some(place)) => fresh[place].push(line),
                (None, None) => {
                    fresh.push(vec![line]);
                    known.push((keys, decisive));
                }
            }
        }
        let order = sources_first(&fresh);
        for (place, &formula) in order.iter().enumerate() {
            self.places.extend(known[formula].0.clone().map(|key| (key, (self.sections.len(), place))));
        }
        order.into_iter().map(|formula| std::mem::take(&mut fresh[formula])).collect()
    }

    /// Whether its symbol has other figures in another check.
    pub fn is_ambiguous(&self, step: &Step) -> bool {
        let differs = |(a, b): (&Value, &Value)| (a.value - b.value).abs() > 1e-9 * (1.0 + a.value.abs());
        let is_other = |line: &Step| line.values().into_iter().zip(step.values()).any(differs);
        self.lines.get(&step.result.symbol).is_some_and(|lines| lines.iter().any(is_other))
    }
}

/// The formulas by their index, each behind those whose results it takes, as far as their many uses allow.
fn sources_first(formulas: &[Vec<Use>]) -> Vec<usize> {
    fn visit(formula: usize, sources: &[Vec<usize>], seen: &mut [bool], order: &mut Vec<usize>) {
        if !std::mem::replace(&mut seen[formula], true) {
            sources[formula].iter().for_each(|&source| visit(source, sources, seen, order));
            order.push(formula);
        }
    }
    let results =
        formulas.iter().enumerate().flat_map(|(i, uses)| uses.iter().map(move |it| (&it.step.result.symbol, i)));
    let giver: HashMap<&String, usize> = results.collect();
    let sources = formulas.iter().map(|uses| {
        let operands = uses.iter().flat_map(|it| it.step.operands());
        // Equal values refer to one another in any order.
        operands.filter_map(|it| giver.get(&it.symbol).copied()).filter(|&it| !formulas[it][0].is_twin()).collect()
    });
    let (sources, mut seen, mut order): (Vec<Vec<usize>>, _, _) =
        (sources.collect(), vec![false; formulas.len()], Vec::new());
    (0..formulas.len()).for_each(|formula| visit(formula, &sources, &mut seen, &mut order));
    order
}

/// The governing check first and the others in their order, but of those of one family the highest first.
pub fn in_order<'a>(checks: &[&'a Check], governing: Option<&Check>) -> Vec<&'a Check> {
    let families: Vec<String> = checks.iter().map(|check| family(check)).collect();
    let first = governing.map(family);
    let rank = |i: usize| (first.as_ref() != Some(&families[i]), families.iter().position(|it| *it == families[i]));
    // Rounded, so that the last binary digits do not put a mirrored plane first.
    let height = |i: usize| (checks[i].utilisation * 1e9).round() as i64;
    let mut order: Vec<usize> = (0..checks.len()).collect();
    order.sort_by_cached_key(|&i| (rank(i), -height(i)));
    order.into_iter().map(|i| checks[i]).collect()
}

/// The same for a check of each plane, member or joint.
fn family(check: &Check) -> String {
    check.id.replace(|c: char| c.is_ascii_digit(), "")
}

fn is_twin(step: &Step) -> bool {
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
