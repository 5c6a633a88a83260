//! For each diameter of the product's range, the fewest and then the shortest screws that pass.

use super::exposure::Exposure;
use super::input::{ScrewForces, ScrewJoint, Screwing};
use crate::formula::Unit;
use crate::joints::screws::sizing::{self, OFFERED, Side, counted};
use crate::joints::{Suggestion, is_possible, round_up, try_out};
use crate::mechanics::screw::input::Screw;
use crate::standards::annex::Rules;
use crate::text::Message;

type Search<'a> = sizing::Search<'a, ScrewJoint, ScrewForces>;

const STEP: f64 = 5.0;
const MOST_ROWS: u32 = 6;
const MOST_IN_A_ROW: u32 = 12;
/// The checks that only more or larger screws mend, if they are as long as they can be.
const OF_SCREWS: [&str; 6] = ["anchorage_1", "anchorage_2", "tension", "buckling", "lateral", "combined"];

impl ScrewJoint {
    /// With these screws, as closely spaced as they may be. An end moves out if it must.
    fn with(&self, screw: &Screw, (rows, per_row): (u32, u32), exposure: Exposure) -> Self {
        let mut new = Self { screw: screw.clone(), rows, per_row, ..self.clone() };
        let demands = [0, 1].map(|k| new.demand(k, exposure));
        let [a1, a2] = [0, 1].map(|i| round_up(demands[0].spacings[i].max(demands[1].spacings[i]), STEP));
        (new.a1, new.a2) = ((per_row > 1).then_some(a1), (rows > 1).then_some(a2));
        for (member, demand) in new.members.iter_mut().zip(demands).skip(usize::from(self.layout == Screwing::Crossed))
        {
            member.end = member.end.map(|end| end.max(round_up(demand.end, STEP)));
        }
        new
    }

    /// The fewest first. A single screw is no joint to propose.
    fn patterns(&self) -> Vec<(u32, u32)> {
        let longest = if self.layout == Screwing::Crossed { 1 } else { MOST_IN_A_ROW };
        let least = if self.layout == Screwing::Crossed || self.both_faces { 1 } else { 2 };
        let all = (1..=MOST_ROWS).flat_map(|rows| (1..=longest).map(move |per_row| (rows, per_row)));
        let mut all = Vec::from_iter(all.filter(|it| it.0 * it.1 >= least));
        all.sort_by_key(|&(rows, per_row)| (rows * per_row, per_row));
        all
    }
}

/// The parts that can grow. A plate keeps its thickness.
fn sides(joint: &ScrewJoint) -> Vec<Side<ScrewJoint>> {
    let all: [Side<ScrewJoint>; 4] = [
        ("members.1.width", "b", |it| it.name_of(1), |it| &mut it.members[1].width),
        ("members.0.width", "b", |it| it.name_of(0), |it| &mut it.members[0].width),
        ("members.0.height", "h", |it| it.name_of(0), |it| &mut it.members[0].height),
        ("members.1.height", "h", |it| it.name_of(1), |it| &mut it.members[1].height),
    ];
    all.into_iter().enumerate().filter(|&(i, _)| i != 2 || !joint.has_plate()).map(|it| it.1).collect()
}

pub fn suggestions(joint: &ScrewJoint, rules: &Rules, target: f64) -> Vec<Suggestion> {
    let (search, exposure) = (Search::new(joint, rules, target, |it| &mut it.loads), Exposure::of(joint));
    let sizes = joint.screw.sizes();
    let mut found = Vec::from_iter(sizes.iter().filter_map(|screw| fewest(&search, joint, screw, exposure)));
    found.sort_by(|a, b| a.count().cmp(&b.count()).then(a.screw.diameter.total_cmp(&b.screw.diameter)));
    if found.is_empty() {
        let larger = search
            .grown(joint, &sides(joint), |larger| sizes.iter().find_map(|it| fewest(&search, &larger, it, exposure)));
        found.push(larger.unwrap_or_else(|| closest(joint, rules, exposure)));
    }
    found.iter().take(OFFERED).map(|new| suggestion(joint, new)).collect()
}

fn fewest(search: &Search, joint: &ScrewJoint, screw: &Screw, exposure: Exposure) -> Option<ScrewJoint> {
    let mut lengths = screw.lengths(joint.room());
    let longest = lengths.last()?.clone();
    if joint.layout == Screwing::Crossed {
        // Heads that are sunk no more than 2 d come first.
        lengths.sort_by_key(|it| joint.thickness(0) - it.length / 2.0 > 2.0 * it.diameter);
    }
    let fits = |it: &ScrewJoint| {
        is_possible(it)
            && (0..2).all(|k| {
                it.edge_distance(k) >= it.demand(k, exposure).edge - 1e-6 || it.layout == Screwing::Crossed && k == 1
            })
    };
    let is_enough = |pattern: &(u32, u32)| {
        Some(joint.with(&longest, *pattern, exposure)).is_some_and(|it| fits(&it) && search.meets(&it, &OF_SCREWS))
    };
    // Beyond a few, more screws do not mend what the members lack.
    let mut patterns = joint.patterns().into_iter().filter(is_enough).take(6);
    patterns.find_map(|pattern| {
        lengths.iter().map(|screw| joint.with(screw, pattern, exposure)).find(|it| search.passes(it))
    })
}

/// With its own screws at their least spacings, if that breaks fewer conditions.
fn closest(joint: &ScrewJoint, rules: &Rules, exposure: Exposure) -> ScrewJoint {
    let spaced = joint.with(&joint.screw, (joint.rows, joint.per_row), exposure);
    let broken = |it: &ScrewJoint| try_out(it, rules).map_or(usize::MAX, |verdict| verdict.broken().count());
    if broken(&spaced) < broken(joint) { spaced } else { joint.clone() }
}

fn suggestion(old: &ScrewJoint, new: &ScrewJoint) -> Suggestion {
    let mut suggestion = Suggestion::new(counted(new.total(), &new.screw), Message::empty());
    suggestion.set_screw("", &new.screw);
    suggestion.add_line(join!("{} × {}", new.total() as usize, new.screw.title()));
    if new.layout == Screwing::Crossed {
        suggestion.set("rows", new.rows.into());
        let a2 = new.spacings()[1].inspect(|&a2| suggestion.set("a2", a2));
        let spacing = a2.map(|a2| join!(", a_2\u{a0}=\u{a0}{}", Unit::Length.show(a2))).unwrap_or_default();
        suggestion.add_line(msg!("Paare: {}{}", "Pairs: {}{}", new.rows as usize, spacing));
    } else {
        suggestion.set_grid("", [(new.per_row, new.a1), (new.rows, new.a2)]);
    }
    if !new.screw.is_fully_threaded() {
        suggestion.add_line(msg!(
            "Gewinde wie angegeben, {}",
            "Thread as given, {}",
            Unit::Length.show(new.screw.thread())
        ));
    }
    for k in (0..2).filter(|&k| new.members[k].end != old.members[k].end) {
        let end = new.members[k].end.unwrap_or_default();
        suggestion.set(&format!("members.{k}.end"), end);
        suggestion.add_line(msg!("{}: Ende {}", "{}: end {}", new.name_of(k), Unit::Length.show(end)));
    }
    suggestion.set_growth(old, new, &sides(old));
    suggestion
}
