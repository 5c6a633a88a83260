//! What the joints' searches for the smallest passing size have in common.

use super::Design;
use crate::form::Form;
use crate::standards::annex::Rules;
use crate::text::Message;
use crate::verdict::Verdict;

/// Timber and plates come in these steps of depth, in mm.
pub const DEPTH_STEP: f64 = 20.0;

/// A size, as the edits that lead to it. Where nothing passes, it is the one that comes closest.
pub struct Suggestion {
    pub title: Message,
    pub summary: Message,
    /// Path and text, as if typed.
    pub edits: Vec<(String, String)>,
}

impl Suggestion {
    pub fn new(title: impl Into<Message>, summary: Message) -> Self {
        Self { title: title.into(), summary, edits: Vec::new() }
    }

    pub(super) fn add_line(&mut self, line: Message) {
        let is_first = self.summary == Message::empty();
        self.summary = if is_first { line } else { join!("{}\n{}", self.summary.clone(), line) };
    }

    pub fn set(&mut self, path: &str, value: f64) {
        self.edits.push((path.into(), value.to_string()));
    }
}

/// Whether a joint whose fields are all within their ranges can be built.
pub fn is_possible(joint: &dyn Design) -> bool {
    Form::describe(|form| joint.validate(form)).problems.is_empty()
}

pub fn try_out(joint: &dyn Design, rules: &Rules) -> Option<Verdict> {
    is_possible(joint).then(|| joint.assess(rules))
}

/// The least count from 1 that is enough, given that more never hurts; `most` if none is.
pub fn fewest(most: u32, is_enough: &dyn Fn(u32) -> bool) -> u32 {
    let (mut too_few, mut enough) = (0, most);
    while enough - too_few > 1 {
        // Doubling first, since small counts are both likelier and quicker to try.
        let count = (2 * too_few + 1).min(too_few.midpoint(enough));
        if is_enough(count) { enough = count } else { too_few = count }
    }
    enough
}

/// By how many steps each of some sizes must grow. All grow until that is enough; then each shrinks as far as it
/// can, in their order. `None` if no growth is enough.
pub fn least_growth(sizes: usize, is_enough: &dyn Fn(&[u32]) -> bool) -> Option<Vec<u32>> {
    const MOST_STEPS: u32 = 15;
    let most = [3, MOST_STEPS].into_iter().find(|&steps| is_enough(&vec![steps; sizes]))?;
    Some(shrunk(vec![most; sizes], is_enough))
}

/// From `steps`, which are enough, each size shrinks as far as it can, in their order.
pub fn shrunk(mut steps: Vec<u32>, is_enough: &dyn Fn(&[u32]) -> bool) -> Vec<u32> {
    for i in 0..steps.len() {
        let one_more = |count: u32| is_enough(&[&steps[..i], &[count - 1], &steps[i + 1..]].concat());
        steps[i] = fewest(steps[i] + 1, &one_more) - 1;
    }
    steps
}

/// The size of a timber or a plate, so many usual steps on.
pub fn grown(size: f64, steps: u32) -> f64 {
    let step = if size < 400.0 { DEPTH_STEP } else { 2.0 * DEPTH_STEP };
    if steps == 0 { size } else { round_down(size, step) + step * f64::from(steps) }
}

/// The next multiple of `step`. A limit such as 7 d may be off by its last binary digit.
pub fn round_up(length: f64, step: f64) -> f64 {
    (length / step - 1e-9).ceil() * step
}

pub fn round_down(length: f64, step: f64) -> f64 {
    (length / step + 1e-9).floor() * step
}
