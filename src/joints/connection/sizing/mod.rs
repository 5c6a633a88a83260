//! The patterns that are proposed: the most compact first.
//!
//! Each file uses only those declared before it.

mod room;

mod patterns;

mod fitting;

mod search;

mod compact;

pub mod wording;

use super::input::Connection;
use crate::joints::fasteners::sizes::neighbours;
use crate::joints::{Design, Suggestion};
use crate::loads::Forces;
use crate::mechanics::fastening::capacity::reversal::can_alternate;
use crate::mechanics::geometry::parts::Clamps;
use crate::mechanics::timber::net::one_sided_factor;
use crate::standards::annex::Rules;
use room::Demands;
use search::Search;
use std::collections::BTreeSet;

const OFFERED: usize = 3;
const ROUNDS: usize = 6;

pub fn suggestions(joint: &Connection, rules: &Rules, target: f64) -> Vec<Suggestion> {
    cold(joint, rules, target).iter().map(|sized| wording::suggestion(joint, sized)).collect()
}

/// The search sees a few combinations only. What it finds is checked under all, and any that governs joins the few.
pub fn cold(joint: &Connection, rules: &Rules, target: f64) -> Vec<Connection> {
    let joint = &Connection { fire: None, ..joint.clone() };
    // A hole that was entered belongs to its diameter.
    let others = neighbours(&joint.fastener).into_iter().filter(|_| joint.members.iter().all(|it| it.hole.is_none()));
    let fasteners: Vec<_> = [joint.fastener.clone()].into_iter().chain(others).collect();
    let demands =
        Vec::from_iter(fasteners.iter().map(|it| Demands::new(&Connection { fastener: it.clone(), ..joint.clone() })));
    let (mut rows, mut found) = (extreme_rows(joint), Vec::new());
    let enabled = joint.loads.iter().filter(|load| load.case.enabled).count();
    for _ in 0..ROUNDS {
        let few = Connection {
            loads: Vec::from_iter(rows.iter().map(|&row| joint.loads[row].clone())).into(),
            ..joint.clone()
        };
        let sizes = fasteners.iter().zip(&demands).map(|(fastener, demands)| Size {
            joint: Connection { fastener: fastener.clone(), ..few.clone() },
            search: Search::new(demands, rules, target),
        });
        found = best(sizes.collect(), rules);
        let known = rows.len();
        for sized in found.iter().filter(|_| known < enabled) {
            let verdict = Connection { loads: joint.loads.clone(), ..sized.clone() }.assess(rules);
            rows.extend(verdict.checks.iter().filter(|check| check.utilisation > target).filter_map(|it| it.load));
        }
        if rows.len() == known {
            break;
        }
    }
    found
}

/// The rows with the largest and the least of each force: of all, and of those that can alternate.
fn extreme_rows(joint: &Connection) -> BTreeSet<usize> {
    let mut rows = BTreeSet::new();
    for (column, lasting) in joint.force_columns().iter().flat_map(|it| [(it, false), (it, true)]) {
        let among = (0..joint.loads.len()).filter(|&row| {
            let case = &joint.loads[row].case;
            case.enabled && (!lasting || can_alternate(case.duration))
        });
        let force = |row: usize| joint.loads[row].forces.get(column.slot);
        for sign in [1.0, -1.0] {
            rows.extend(among.clone().reduce(|most, it| if sign * force(it) > sign * force(most) { it } else { most }));
        }
    }
    rows
}

/// The joint with one diameter, and the search for its pattern.
struct Size<'a> {
    joint: Connection,
    search: Search<'a>,
}

impl Size<'_> {
    /// The shortest that passes and the one with the fewest fasteners, and circles for whoever has entered some.
    fn patterns(&self, joint: &Connection) -> Vec<Connection> {
        let mut all: Vec<Connection> = self.search.passing(joint).collect();
        all.extend(self.search.passes(joint).then(|| joint.clone()));
        all.sort_by_key(|it| (it.group.count(), it.bulk()));
        let Some(fewest) = all.first() else { return all };
        let circles = all.iter().find(|it| it.group.circles.is_some());
        let shortest = self.search.shortest(joint, fewest, fewest.group.count() * 3 / 2);
        let shortest = all
            .iter()
            .filter(|it| it.group.count() <= shortest.group.count())
            .chain([&shortest])
            .min_by_key(|it| it.bulk());
        circles.into_iter().chain(shortest).chain([fewest]).cloned().collect()
    }
}

/// The first of `sizes` has the diameter that was entered.
fn best(mut sizes: Vec<Size>, rules: &Rules) -> Vec<Connection> {
    let offers = |change: &dyn Fn(&Connection) -> Connection| {
        let own = sizes[0].patterns(&change(&sizes[0].joint));
        let most = own.iter().map(|it| it.group.count() * 2).min().unwrap_or(u64::MAX);
        let of_other = |size: &Size| {
            let patterns = size.patterns(&change(&size.joint)).into_iter();
            patterns
                .filter(|it| it.group.count() <= most)
                .min_by_key(Connection::bulk)
                .filter(|it| size.search.suits(it))
        };
        chosen(own, sizes[1..].iter().filter_map(of_other).collect())
    };
    let (mut found, Size { joint, search }) = (offers(&Connection::clone), &sizes[0]);
    if found.is_empty() {
        // Under the German annex, clamping can spare an outer timber from growing.
        let fastened = joint.fastened();
        if !fastened.is_clamped()
            && (0..joint.layers.len()).any(|it| one_sided_factor(&fastened, it, rules.annex) == Some(0.4))
        {
            let clamps = fastened.clamped_member().map(|k| Clamps::usual(joint.members[k].height));
            found = offers(&|joint| Connection { clamped: true, clamps, ..joint.clone() });
            found.truncate(OFFERED - 1);
        }
        found.extend(search.grown(joint).and_then(|grown| sizes[0].patterns(&grown).into_iter().next()));
    }
    if found.is_empty() {
        let Size { joint, search } = sizes.swap_remove(0);
        found.push(search.closest().unwrap_or(joint));
    }
    found
}

/// The most compact of all is among them, and the entered diameter has the first claim to the other places.
fn chosen(own: Vec<Connection>, mut others: Vec<Connection>) -> Vec<Connection> {
    others.sort_by_key(Connection::bulk);
    let first = own.iter().chain(&others).min_by_key(|it| it.bulk());
    let mut chosen: Vec<Connection> = Vec::new();
    for joint in first.into_iter().chain(&own).chain(&others) {
        // Nobody would build a joint that is half as long again, to save a few fasteners.
        let is_sprawling = first.is_some_and(|it| 2 * joint.bulk().0 > 3 * it.bulk().0)
            && chosen.iter().any(|it| it.fastener == joint.fastener && it.group.shape() == joint.group.shape());
        if chosen.len() < OFFERED && !is_sprawling && !chosen.contains(joint) {
            chosen.push(joint.clone());
        }
    }
    chosen.sort_by_key(Connection::bulk);
    chosen
}
