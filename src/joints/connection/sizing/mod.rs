//! The patterns that are proposed, in words and as edits.

mod room;

mod patterns;

mod fitting;

mod search;

use super::input::Connection;
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::{Design, Suggestion};
use crate::loads::Forces;
use crate::mechanics::fastening::capacity::reversal::can_alternate;
use crate::mechanics::geometry::parts::Clamps;
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::timber::net::one_sided_factor;
use crate::standards::annex::Rules;
use crate::text::Message;
use patterns::spacings;
use room::Demands;
use search::Search;
use std::collections::BTreeSet;

const OFFERED: usize = 3;
const ROUNDS: usize = 6;

/// The search sees a few combinations only. What it finds is checked under all, and any that governs joins the few.
pub fn suggestions(joint: &Connection, rules: &Rules, target: f64) -> Vec<Suggestion> {
    let (demands, mut rows, mut found) = (Demands::new(joint), extreme_rows(joint), Vec::new());
    let enabled = joint.loads.iter().filter(|load| load.case.enabled).count();
    for _ in 0..ROUNDS {
        let few = rows.iter().map(|&row| joint.loads[row].clone()).collect::<Vec<_>>();
        found = best(&Connection { loads: few.into(), ..joint.clone() }, rules, Search::new(&demands, rules, target));
        let known = rows.len();
        for sized in found.iter().filter(|_| known < enabled) {
            let verdict = Connection { loads: joint.loads.clone(), ..sized.clone() }.assess(rules);
            rows.extend(verdict.checks.iter().filter(|check| check.utilisation > target).filter_map(|it| it.load));
        }
        if rows.len() == known {
            break;
        }
    }
    found.iter().map(|sized| suggestion(joint, sized)).collect()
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

fn best(joint: &Connection, rules: &Rules, search: Search) -> Vec<Connection> {
    let fewest_first = |joint: &Connection| {
        let mut all: Vec<Connection> = search.passing(joint).collect();
        all.sort_by_key(|it| (it.group.count(), it.group.rows.abs_diff(it.group.per_row)));
        let most = all.first().map_or(0, |it| it.group.count() * 3 / 2);
        all.retain(|it| it.group.count() <= most || it.group.shape() == Shape::Circles);
        all
    };
    let mut found = fewest_first(joint);
    if found.first().is_none_or(|it| it.group.count() > joint.group.count()) && search.passes(joint) {
        found.insert(0, joint.clone());
    }
    // Whoever has entered circles gets to see one.
    if let Some(same) = found.iter().position(|it| it.group.shape() == joint.group.shape()).filter(|&i| i >= OFFERED) {
        found.swap(OFFERED - 1, same);
    }
    found.truncate(OFFERED);
    if found.is_empty() {
        // Under the German annex, clamping can spare an outer timber from growing.
        let fastened = joint.fastened();
        if !fastened.is_clamped()
            && (0..joint.layers.len()).any(|it| one_sided_factor(&fastened, it, rules.annex) == Some(0.4))
        {
            let clamps = fastened.clamped_member().map(|k| Clamps::usual(joint.members[k].height));
            found.extend(fewest_first(&Connection { clamped: true, clamps, ..joint.clone() }).into_iter().next());
        }
        found.extend(search.grown(joint).and_then(|grown| fewest_first(&grown).into_iter().next()));
    }
    if found.is_empty() {
        found.push(search.closest().unwrap_or_else(|| joint.clone()));
    }
    found
}

fn length(symbol: &'static str, length: f64) -> Message {
    join!("{}\u{a0}=\u{a0}{}", Message::symbol(symbol), Unit::Length.after(length.into()))
}

fn suggestion(old: &Connection, new: &Connection) -> Suggestion {
    let count = match new.both_faces {
        true => msg!("Verbindungsmittel je Seite: {}", "Fasteners in each face: {}", new.group.count() as usize),
        false => msg!("Verbindungsmittel: {}", "Fasteners: {}", new.group.count() as usize),
    };
    let mut suggestion = Suggestion::new(count.clone(), Message::empty());
    let mut lines = vec![pattern(new, &mut suggestion)];
    let mut grown = Vec::new();
    for (k, (before, member)) in old.members.iter().zip(&new.members).enumerate() {
        let mut larger = Vec::new();
        let mut enlarge = |path: String, symbol, from: f64, to: f64| {
            if to != from {
                suggestion.set(&path, to);
                larger.push(msg!("{} statt {}", "{} in place of {}", length(symbol, to), from));
            }
        };
        enlarge(format!("members.{k}.height"), "h", before.height, member.height);
        for i in old.fastened().layers_of(k) {
            enlarge(format!("layers.{i}.thickness"), "t", old.layers[i].thickness, new.layers[i].thickness);
        }
        larger.dedup();
        grown.extend((!larger.is_empty()).then(|| Message::from(k + 1)));
        if let Some(end) = member.end {
            suggestion.set(&format!("members.{k}.end"), end);
            larger.push(msg!("Ende {}", "end {}", length("l_e", end)));
        }
        lines.extend(
            (!larger.is_empty()).then(|| msg!("Bauteil {}: {}", "Member {}: {}", k + 1, Message::list(larger, ", "))),
        );
    }
    if let Some([x, y]) = new.forces_at.filter(|_| new.forces_at != old.forces_at) {
        suggestion.set("forces_at.0", x);
        suggestion.set("forces_at.1", y);
        lines.push(msg!(
            "Die Kräfte bleiben an ihrer Stelle am Holz, vom neuen Schwerpunkt aus bei ({}; {})",
            "The forces stay where they are on the timber, at ({}; {}) from the new centroid",
            Unit::Length.figure(x),
            Unit::Length.figure(y)
        ));
    }
    if let Some(clamps) = new.clamps.filter(|_| old.clamps.is_none()) {
        suggestion.edits.extend(["clamped", "clamps"].map(|path| (path.into(), "true".into())));
        suggestion.title = msg!("{}, mit Klemmbolzen", "{}, with clamping bolts", count.clone());
        lines.push(msg!(
            "Gegen Krümmen der Außenhölzer: {} × M{}",
            "Against curving of the outer timbers: {} × M{}",
            clamps.count as usize,
            clamps.diameter
        ));
    }
    if !grown.is_empty() {
        lines.insert(0, count);
        suggestion.title = match grown.len() {
            1 => msg!("Bauteil {} muss größer werden", "Member {} must grow", Message::list(grown, "")),
            _ => msg!("Die Bauteile {} müssen größer werden", "Members {} must grow", Message::list(grown, ", ")),
        };
    }
    Suggestion { summary: Message::list(lines, "\n"), ..suggestion }
}

/// Adds the edits that lead to the joint's group, and describes it.
fn pattern(joint: &Connection, suggestion: &mut Suggestion) -> Message {
    let group = &joint.group;
    let mut reshape = |shape: Shape| suggestion.edits.push(("group.shape".into(), shape.key().into()));
    match (group.shape(), &group.circles) {
        (Shape::Points, _) => msg!("Die eingegebenen Punkte", "The points as entered"),
        (_, Some(circles)) => {
            // By way of a grid, so that one circle is left.
            [Shape::Grid, Shape::Circles].into_iter().for_each(reshape);
            let each = circles.iter().enumerate().map(|(i, circle)| {
                suggestion.edits.extend((i > 0).then(|| ("group.circles.add".into(), String::new())));
                suggestion.set(&format!("group.circles.{i}.radius"), circle.radius);
                suggestion.set(&format!("group.circles.{i}.count"), circle.count.into());
                msg!("{} im Kreis mit {}", "{} on a circle with {}", circle.count as usize, length("r", circle.radius))
            });
            Message::list(each.collect(), ", ")
        }
        _ => {
            reshape(Shape::Grid);
            suggestion.set("group.rows", group.rows.into());
            suggestion.set("group.per_row", group.per_row.into());
            suggestion.set("group.angle", group.angle);
            suggestion.edits.push(("group.skew".into(), group.skew.map(|it| it.to_string()).unwrap_or_default()));
            let (rows, per_row) = (group.rows as usize, group.per_row as usize);
            let mut words = vec![msg!("Reihen: {}, je Reihe: {}", "Rows: {}, in a row: {}", rows, per_row)];
            let fields = [("group.a1", "a_1", per_row), ("group.a2", "a_2", rows)];
            for ((path, symbol, _), spacing) in fields.into_iter().zip(spacings(group)).filter(|(it, _)| it.2 > 1) {
                suggestion.set(path, spacing);
                words.push(length(symbol, spacing));
            }
            words.extend(
                group.skew.filter(|_| rows > 1).map(|_| msg!("den Bauteilen folgend", "following the members")),
            );
            Message::list(words, ", ")
        }
    }
}
