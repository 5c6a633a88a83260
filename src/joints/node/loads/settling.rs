//! From the bars of a frame model to the members of a node.
//!
//! The model has two bars for a member that runs through, and one for the member that takes the balance. Their
//! forces go to columns of their own, and are then added up and held against each other.

use super::balance::{Balance, Each, clean};
use crate::drawing::Point;
use crate::formula::Unit;
use crate::joints::Settling;
use crate::joints::fasteners::forces::BEYOND;
use crate::joints::node::input::{LOAD, MEMBER_LIMIT, Node, NodeForces};
use crate::loads::{Bar, CaseTable, Column, Forces, Slot};
use crate::text::{Message, excerpt};
use std::sync::Arc;

/// The first `Slot::field` of N, V and M: of the last member, and of the bar beyond the node.
const LAST: usize = LOAD + 1;
const BACK: usize = LAST + 3;
const PARTS: [(&str, Unit); 3] = [("n", Unit::Force), ("v", Unit::Force), ("m", Unit::Moment)];
/// What may be out of balance, as a share of the largest force.
const TOLERATED: f64 = 0.02;
/// In m: for that share, a force counts as a moment at this lever.
const LEVER: f64 = 0.1;
/// In kN and kNm: what the rounding of an export can leave.
const ROUNDING: f64 = 0.03;

impl NodeForces {
    /// N, V and M from `first` on, if any of them was read.
    fn unsettled(&self, first: usize, k: usize) -> Option<[f64; 3]> {
        let read = [0, 1, 2].map(|i| self.unsettled.get(&(first + i, k)).copied());
        read.iter().any(Option::is_some).then(|| read.map(Option::unwrap_or_default))
    }
}

/// What one row leaves out of balance.
struct Residual {
    row: Message,
    force: Point,
    moment: f64,
    /// Each as a multiple of what is tolerated.
    excess: [f64; 2],
    largest: f64,
}

impl Residual {
    fn of(row: Message, balance: &Balance, each: &Each, load: [f64; 2]) -> Self {
        let (force, moment) = balance.residual(each, load);
        let largest = each.iter().map(|it| it[0].hypot(it[1])).fold(0.0, f64::max);
        let turning = each.iter().map(|it| it[2].abs()).fold(LEVER * largest, f64::max);
        let excess = [(force.length(), largest), (moment.abs(), turning)];
        Self { row, force, moment, largest, excess: excess.map(|(size, of)| size / (TOLERATED * of).max(ROUNDING)) }
    }

    fn words(&self) -> Message {
        let [x, y] = [self.force.x, self.force.y].map(|it| Unit::Force.show(it * 1e3));
        let share = (100.0 * self.force.length() / self.largest.max(ROUNDING)).round();
        msg!(
            "In „{}“ bleiben ΣF_x = {} und ΣF_y = {}, das sind {} % der größten Stabkraft.",
            "In “{}”, ΣF_x = {} and ΣF_y = {} are left over, which is {} % of the largest member force.",
            self.row.clone(),
            x,
            y,
            share
        )
    }
}

impl Node {
    pub(in crate::joints::node) fn member_bars(&self) -> Vec<Bar> {
        let of_member = |k: usize| {
            let bar = |title, turn: f64| Bar { apart: Some(k), ..Bar::acting(k, title, self.members[k].angle + turn) };
            if !self.members[k].through {
                return vec![bar(self.label(k), 0.0)];
            }
            let towards = |turn: f64| {
                let angle = Unit::Angle.show((self.members[k].angle + turn).rem_euclid(360.0));
                bar(msg!("{}, Stab in Richtung {}", "{}, the bar towards {}", self.label(k), angle), turn)
            };
            let mut back = Bar { key: format!("{}-beyond", k + 1), ..towards(180.0) };
            back.forces.iter_mut().zip(PARTS).for_each(|(force, (name, _))| force.1 = format!("{name}_back.{k}"));
            vec![towards(0.0), back]
        };
        (0..self.members.len().min(MEMBER_LIMIT)).flat_map(of_member).collect()
    }

    pub(in crate::joints::node) fn unsettled_columns(&self) -> Vec<Column> {
        let three = |first: usize, suffix: &'static str, k: usize| {
            PARTS.into_iter().enumerate().map(move |(i, (name, unit))| {
                let title = join!("{}_{}{}", name.to_uppercase(), k + 1, if suffix.is_empty() { "" } else { "′" });
                let slot = Slot { field: first + i, item: k, items: MEMBER_LIMIT };
                Column {
                    hidden: true,
                    optional: true,
                    ..Column::new(&format!("{name}{suffix}.{k}"), slot, title, unit)
                }
            })
        };
        let count = self.members.len().min(MEMBER_LIMIT);
        let through = (0..count).filter(|&k| self.members[k].through).flat_map(|k| three(BACK, "_back", k));
        (self.lists().entered..count).flat_map(|k| three(LAST, "", k)).chain(through).collect()
    }

    pub(in crate::joints::node) fn settle_import(&mut self, how: Settling) -> Result<Vec<Message>, Message> {
        let Some(last) = self.members.len().checked_sub(1).filter(|&last| last < MEMBER_LIMIT) else {
            return Ok(Vec::new());
        };
        let (balance, before, name) = (Balance::of(self), self.lists().entered, self.label(last));
        self.envelope = how.has_envelopes || self.envelope && !how.replaces;
        let (entered, mut residuals, mut is_last_fed) = (self.lists().entered, Vec::new(), before > last);
        let names = Vec::from_iter(self.load_cases.cases().iter().enumerate().map(|(i, case)| case.title(i)));
        for (table, names) in [(&mut self.loads, &[][..]), (&mut self.load_cases.rows, &names[..])] {
            for (i, row) in Arc::make_mut(table).iter_mut().enumerate() {
                let (mut each, forces) = (balance.each(&row.forces), &mut row.forces);
                let fed = forces.unsettled(LAST, last);
                let is_known = fed.is_some() || before > last;
                each[last] = fed.unwrap_or(each[last]);
                join_the_bars(forces, &mut each, last + 1);
                if is_known && entered == last && row.case.enabled {
                    let title = names.get(i).cloned().unwrap_or_else(|| row.case.title(i));
                    let residual = Residual::of(excerpt(&title).into(), &balance, &each, forces.load);
                    if how.takes_residual {
                        let [x, y] = forces.load;
                        forces.load =
                            [x - residual.force.x, y - residual.force.y].map(|it| (it * 1e3).round() / 1e3 + 0.0);
                    }
                    residuals.push(residual);
                }
                is_last_fed |= fed.is_some();
                if before != entered || !forces.unsettled.is_empty() {
                    forces.unsettled.clear();
                    forces.enter(&each, entered);
                }
            }
        }
        match (self.envelope, is_last_fed) {
            (true, false) => Err(msg!(
                "Unter Umhüllenden gleicht kein Bauteil aus. Wählen Sie einen Stab für {}.",
                "Under envelopes no member takes the balance. Choose a member for {}.",
                name
            )),
            (true, true) if !self.forces_act_together() => Ok(vec![msg!(
                "Jedes Bauteil wird unter seinen eigenen Paarungen nachgewiesen. Die Schnitte durch das Blech bleiben offen.",
                "Each member is checked under its own pairings. The cuts through the plate stay open."
            )]),
            (false, false) => Ok(vec![msg!(
                "{} gleicht aus. Ohne seine Kräfte ist das Gleichgewicht nicht geprüft.",
                "{} takes the balance. Without its forces, the equilibrium is not tested.",
                name
            )]),
            _ => judge(&residuals, how.takes_residual),
        }
    }
}

/// A member that runs through hands over what its two bars do together, and keeps that of the far one as its own.
fn join_the_bars(forces: &mut NodeForces, each: &mut Each, members: usize) {
    for (k, own) in each.iter_mut().enumerate().take(members) {
        let Some([n, v, m]) = forces.unsettled(BACK, k) else { continue };
        *own = [own[0] - n, own[1] - v, own[2] + m].map(clean);
        // What the table lacks stays unknown. Beyond the joint, M comes before V.
        for (i, field) in [BEYOND, BEYOND + 2, BEYOND + 1].into_iter().enumerate() {
            forces.set_given(Slot { field, item: k, items: members }, forces.unsettled.get(&(BACK + i, k)).copied());
        }
    }
}

fn judge(residuals: &[Residual], is_taken: bool) -> Result<Vec<Message>, Message> {
    let worst = |i: usize| residuals.iter().max_by(|a, b| a.excess[i].total_cmp(&b.excess[i]));
    let Some((pushed, turned)) = worst(0).zip(worst(1)) else { return Ok(Vec::new()) };
    if pushed.excess[0] > 1.0 && !is_taken {
        return Err(msg!(
            "Der Knoten ist nicht im Gleichgewicht. {} Prüfen Sie Winkel, Stäbe und Stabenden. Greift im Modell hier eine Last oder ein Auflager an, übernehmen Sie die Restkraft als äußere Last.",
            "The node is out of balance. {} Check the angles, the members and their ends. If the model has a load or a support here, take the residual as an outer load.",
            pushed.words()
        ));
    }
    if turned.excess[1] > 1.0 {
        return Err(msg!(
            "Die Momente sind nicht im Gleichgewicht: In „{}“ bleibt ΣM = {}. Prüfen Sie die Stabenden, oder spiegeln Sie einen Stab.",
            "The moments are out of balance: in “{}”, ΣM = {} is left over. Check the members' ends, or mirror a member.",
            turned.row.clone(),
            Unit::Moment.show(turned.moment * 1e6)
        ));
    }
    Ok(vec![match is_taken {
        true => msg!(
            "Die Restkraft ist als äußere Last übernommen. {}",
            "The residual is taken as an outer load. {}",
            pushed.words()
        ),
        false => msg!("Der Knoten ist im Gleichgewicht. {}", "The node is in balance. {}", pushed.words()),
    }])
}
