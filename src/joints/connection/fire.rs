//! A connection in fire: its verdict, its working, and what it takes to pass.

use super::input::Connection;
use super::sizing::{self, wording};
use crate::formula::{Traced, Working, trace};
use crate::joints::fasteners::fire::remedies::{self, Growth};
use crate::joints::{Design, Suggestion};
use crate::mechanics::fire::assessment::{self, LIES_BARE, STEEL};
use crate::mechanics::fire::charring::Burning;
use crate::mechanics::fire::checks::id_of;
use crate::mechanics::fire::input::Fire;
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::geometry::places::Arrangement;
use crate::standards::annex::Rules;
use crate::verdict::{Check, Scope, Verdict};

/// In mm: a joint up to this wide counts as closed, as one between boards does in EN 1995-1-2, 3.4.3.3.
const CLOSED: f64 = 2.0;

pub fn assess(connection: &Connection, rules: &Rules, verdict: &mut Verdict) {
    let Some(fire) = &connection.fire else { return };
    let joint = connection.fastened();
    let (own, _) = assessment::assess(&joint, &joint, fire, rules);
    let mut scope = Scope::of(&own);
    if joint.slots() > 0 {
        scope
            .entry("fire_plate", STEEL)
            .ruled_out_if(is_enclosed(&joint), t!("es liegt ganz in den Hölzern", "it lies wholly within the timbers"))
            .open_if(true, LIES_BARE);
    }
    let plate = scope.reach().scope;
    verdict.reach.add_fire([own.reach.scope, plate].concat());
    verdict.checks.extend(own.checks);
    verdict.conditions.extend(own.conditions);
    verdict.adopt_notes(own.notes);
}

/// A splice plate between two timbers that butt against each other.
fn is_enclosed(joint: &Fastened) -> bool {
    let (k, layout) = (joint.layers[1].index(), Arrangement::new(joint));
    let (plate, butt) = (&joint.members[k], joint.butt(&layout, k));
    let gap = || Some(joint.plate_length(&layout, k)? - 2.0 * (plate.end? + butt?));
    plate.mirrored && joint.plate_inset().is_some() && gap().is_some_and(|gap| gap <= CLOSED + 0.01)
}

/// `None` for a cold check.
pub fn working(connection: &Connection, rules: &Rules, check: &Check) -> Option<Working> {
    let joint = connection.fastened();
    let (burning, id, row) =
        (Burning::new(&joint, connection.fire.as_ref()?).ok()?, id_of(&joint, check)?, check.load?);
    Some(trace(|| burning.utilisation::<Traced>(rules, id, row).into_iter().collect()))
}

/// The entered pattern is kept if it passes cold. `None` where the fire has no remedy.
pub fn suggestions(joint: &Connection, rules: &Rules, target: f64) -> Option<Vec<Suggestion>> {
    let (fire, cold) = (joint.fire?, Connection { fire: None, ..joint.clone() });
    let verdict = cold.assess(rules);
    let holds = verdict.passed() && verdict.utilisation() <= target;
    let base = if holds { cold } else { sizing::cold(joint, rules, target).into_iter().next()? };
    let found = remedies::all(&base.fastened(), fire, rules, target, &|growth, fire| protected(&base, growth, fire));
    let worded = |it: &remedies::Remedy<Connection>| {
        let mut sizes = wording::suggestion(joint, &it.joint);
        it.joint.fastener.length.into_iter().for_each(|length| sizes.set("fastener.length", length));
        for (k, member) in
            it.joint.members.iter().enumerate().filter(|(k, member)| member.length != joint.members[*k].length)
        {
            member.length.into_iter().for_each(|length| sizes.set(&format!("members.{k}.length"), length));
        }
        it.suggestion(sizes)
    };
    Some(Vec::from_iter(found.iter().map(worded))).filter(|all| !all.is_empty())
}

fn protected(base: &Connection, growth: Growth, fire: Fire) -> Connection {
    let mut joint = Connection { fire: Some(fire), ..base.clone() };
    let faces = if base.fastened().is_steel(0) { [1, 1] } else { [0, 2] };
    faces.into_iter().for_each(|layer| joint.layers[layer].thickness += growth.width / 2.0);
    let through = if joint.fastener.kind.has_point() && faces[0] == 0 { 0.5 } else { 1.0 };
    joint.fastener.length.iter_mut().for_each(|length| *length += through * growth.width);
    for (k, member) in base.members.iter().enumerate() {
        if member.material.is_timber() {
            joint.members[k].height += growth.depth;
            joint.set_end(k, member.end.map(|end| end + growth.end));
        } else {
            joint.members[k].length = member.length.map(|it| it + growth.end * if member.mirrored { 2.0 } else { 1.0 });
        }
    }
    joint
}
