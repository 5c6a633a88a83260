//! The search for screws that pass, and the edits that lead to them.

use super::beam::MOST_SCREWS;
use super::form::LENGTHS;
use crate::formula::Unit;
use crate::joints::{Design, Suggestion, grown, least_growth, round_down, try_out};
use crate::loads::{Forces, Loads};
use crate::mechanics::screw::input::Screw;
use crate::mechanics::screw::products::Product;
use crate::mechanics::screw::reinforcement::Reinforcement;
use crate::standards::annex::Rules;
use crate::text::Message;
use crate::verdict::Verdict;
use std::cell::RefCell;
use std::collections::BTreeSet;

pub const OFFERED: usize = 3;
/// In diameters: the longest screw to propose, where its maker's range is not known.
const LONGEST: f64 = 60.0;
const LENGTH_STEP: f64 = 20.0;
/// A table with no more rows than this is always tried whole.
const FEW_ROWS: usize = 8;

impl Screw {
    /// The diameters of its product's range, or else itself.
    pub(in crate::joints) fn sizes(&self) -> Vec<Self> {
        let siblings = |product: Product| product.siblings().map(|it| it.in_place_of(self)).collect();
        Product::of(self).map_or_else(|| vec![self.clone()], siblings)
    }

    /// At each usual length up to `room`, the shortest first. A partial thread stays as long as it is.
    pub(in crate::joints) fn lengths(&self, room: f64) -> Vec<Self> {
        let unknown = [LENGTHS.least, self.length.max(LONGEST * self.diameter)];
        let [shortest, longest] = Product::of(self).and_then(Product::lengths).unwrap_or(unknown);
        let lengths =
            (3..=(round_down(room.min(longest), LENGTH_STEP) / LENGTH_STEP) as u32).map(|i| f64::from(i) * LENGTH_STEP);
        let at = |length: f64| {
            let mut screw = self.clone();
            screw.set_length(length);
            (screw.shank() >= 0.0 && screw.thread() > 5.0).then_some(screw)
        };
        lengths.filter(|&it| it >= shortest).filter_map(at).collect()
    }
}

/// A size that can grow: its path, its symbol, the name of its part, and the way to it.
pub type Side<J> = (&'static str, &'static str, fn(&J) -> Message, fn(&mut J) -> &mut f64);

/// A candidate is tried under a few combinations first. Any that it then fails under joins the few.
pub struct Search<'a, J, F> {
    rules: &'a Rules,
    target: f64,
    loads: fn(&mut J) -> &mut Loads<F>,
    few: RefCell<BTreeSet<usize>>,
}

impl<'a, J: Design + Clone, F: Forces> Search<'a, J, F> {
    pub fn new(joint: &J, rules: &'a Rules, target: f64, loads: fn(&mut J) -> &mut Loads<F>) -> Self {
        let few = joint.assess(rules).checks.into_iter().filter_map(|check| check.load).collect();
        Self { rules, target, loads, few: RefCell::new(few) }
    }

    pub fn passes(&self, joint: &J) -> bool {
        self.suffices(joint, &|_| true)
    }

    /// As far as the checks and conditions with these ids go.
    pub fn meets(&self, joint: &J, ids: &[&str]) -> bool {
        self.suffices(joint, &|id| ids.contains(&id))
    }

    fn suffices(&self, joint: &J, counts: &dyn Fn(&str) -> bool) -> bool {
        let is_enough = |verdict: &Verdict| {
            verdict.checks.iter().all(|it| it.utilisation <= self.target || !counts(&it.id))
                && !verdict.broken().any(|it| counts(&it.id))
        };
        let mut trial = joint.clone();
        let loads = (self.loads)(&mut trial);
        if loads.len() > FEW_ROWS {
            *loads = Vec::from_iter(self.few.borrow().iter().map(|&row| loads[row].clone())).into();
            if !try_out(&trial, self.rules).is_some_and(|verdict| is_enough(&verdict)) {
                return false;
            }
        }
        try_out(joint, self.rules).is_some_and(|verdict| {
            self.few.borrow_mut().extend(verdict.checks.iter().filter_map(|check| check.load));
            is_enough(&verdict)
        })
    }

    /// With the fewest and then the shortest screws of this diameter that meet `ids`.
    pub fn reinforced(&self, screw: &Screw, depth: f64, ids: &[&str], with: impl Fn(Reinforcement) -> J) -> Option<J> {
        let lengths = screw.lengths(depth);
        let of_count = |count| lengths.iter().map(move |screw| Reinforcement { count, screw: screw.clone() });
        (1..=MOST_SCREWS).flat_map(of_count).map(with).find(|joint| self.meets(joint, ids))
    }

    /// `finish` makes a joint that passes of one that has grown, if it can.
    pub fn grown(&self, joint: &J, sides: &[Side<J>], finish: impl Fn(J) -> Option<J>) -> Option<J> {
        let with = |steps: &[u32]| {
            let mut larger = joint.clone();
            for (&(.., side), &steps) in sides.iter().zip(steps) {
                *side(&mut larger) = grown(*side(&mut larger), steps);
            }
            finish(larger)
        };
        with(&least_growth(sides.len(), &|steps| with(steps).is_some())?)
    }
}

impl Suggestion {
    /// `path` leads to what holds the screw, and ends in a point unless it is empty.
    pub(in crate::joints) fn set_screw(&mut self, path: &str, screw: &Screw) {
        self.edits.extend(Product::of(screw).map(|product| (format!("{path}screw.product"), product.key())));
        self.set(&format!("{path}screw.length"), screw.length);
        self.set(&format!("{path}screw.thread_length"), screw.thread());
    }

    /// How many stand along the grain and across it, each with its spacing.
    pub(in crate::joints) fn set_grid(&mut self, path: &str, lines: [(u32, Option<f64>); 2]) {
        let mut words = vec![msg!("Raster {} × {}", "Grid {} × {}", lines[1].0 as usize, lines[0].0 as usize)];
        for ((count, spacing), [name, key, symbol]) in
            lines.into_iter().zip([["per_row", "a1", "a_1"], ["rows", "a2", "a_2"]])
        {
            self.set(&format!("{path}{name}"), count.into());
            if let Some(spacing) = spacing.filter(|_| count > 1) {
                self.set(&format!("{path}{key}"), spacing);
                words.push(join!("{}\u{a0}=\u{a0}{}", Message::symbol(symbol), Unit::Length.show(spacing)));
            }
        }
        self.add_line(Message::list(words, ", "));
    }

    /// `path` is that of the box which adds the screws.
    pub(in crate::joints) fn set_reinforcement(&mut self, path: &str, screws: &Reinforcement) {
        self.edits.push((path.into(), "true".into()));
        self.set(&format!("{path}.count"), screws.count.into());
        self.set_screw(&format!("{path}."), &screws.screw);
    }

    /// Sets each side that has grown, and names its part in the title.
    pub(in crate::joints) fn set_growth<J: Clone>(&mut self, old: &J, new: &J, sides: &[Side<J>]) {
        let (mut old, mut new, mut parts) = (old.clone(), new.clone(), Vec::new());
        for &(path, symbol, part, side) in sides {
            let (part, from, to) = (part(&old), *side(&mut old), *side(&mut new));
            if to != from {
                self.set(path, to);
                parts.extend((!parts.contains(&part)).then(|| part.clone()));
                let size = join!("{}\u{a0}=\u{a0}{}", Message::symbol(symbol), Unit::Length.show(to));
                self.add_line(msg!("{}: {} statt {}", "{}: {} in place of {}", part, size, from));
            }
        }
        if !parts.is_empty() {
            let parts = Message::list(parts, ", ");
            self.title = msg!("Größer werden muss: {}", "Must grow: {}", parts);
        }
    }
}

/// As in "2 × Ø 9 × 300".
pub fn counted(count: u32, screw: &Screw) -> Message {
    join!("{}\u{a0}× {}", count as usize, screw.size())
}
