//! What a screwed joint cannot be.

use super::exposure::Exposure;
use super::input::{ScrewJoint, Screwing};
use crate::form::Form;
use crate::formula::Unit;
use crate::joints::screws::form::{self, refuse_if_longer};
use crate::loads::{Cell, LoadTable};

pub fn refuse_impossible(joint: &ScrewJoint, form: &mut Form) {
    let known = form.problems.len();
    unused(joint, form);
    form::refuse_impossible(&joint.screw, joint.duty(), &joint.timbers(), form);
    if form.problems.len() == known {
        geometry(joint, form);
    }
    if form.problems.len() == known {
        forces(joint, form);
    }
}

fn unused(joint: &ScrewJoint, form: &mut Form) {
    let layout = joint.layout;
    let fields = [
        ("angle", layout == Screwing::Axial && joint.angle.is_some_and(|it| it != 90.0)),
        ("friction", layout != Screwing::Inclined && joint.friction != 0.0),
        ("crossing", layout != Screwing::Axial && joint.crossing),
        ("both_faces", layout != Screwing::Inclined && joint.both_faces),
        ("per_row", layout == Screwing::Crossed && joint.per_row > 1),
    ];
    for (path, _) in fields.into_iter().filter(|it| it.1) {
        form.refuse(
            path,
            msg!(
                "Das gibt es bei dieser Anordnung der Schrauben nicht.",
                "This layout of the screws has no such thing."
            ),
        );
    }
    if layout == Screwing::Crossed && joint.beta() == 90.0 {
        form.refuse("angle", msg!("Schrauben unter 90° kreuzen sich nicht.", "Screws at 90° do not cross."));
    }
    if layout == Screwing::Inclined && joint.beta() == 90.0 {
        form.refuse("angle", msg!("Schrauben unter 90° sind nicht geneigt.", "Screws at 90° are not inclined."));
    }
    for k in (0..2).filter(|&k| {
        joint.members[k].end.is_some() && joint.members[k].runs_through && (k == 1 || layout != Screwing::Crossed)
    }) {
        form.refuse(
            &format!("members.{k}.end"),
            msg!("Ein Teil, das durchläuft, hat kein Ende.", "A part that runs through has no end."),
        );
    }
}

fn geometry(joint: &ScrewJoint, form: &mut Form) {
    let (screw, d) = (&joint.screw, joint.screw.diameter);
    if joint.layout == Screwing::Crossed && joint.members[0].height / 2.0 >= joint.members[1].height {
        let reason =
            msg!("Die Schrauben kreuzen sich unterhalb des Hauptträgers.", "The screws cross below the main beam.");
        return form.refuse("members.0.height", reason);
    }
    refuse_if_longer(screw, joint.room(), form);
    if joint.thread(1) <= 0.0 {
        let reason = msg!(
            "Die Schraube erreicht das zweite Holz nicht; die Fuge liegt {} vom Kopf.",
            "The screw does not reach the second timber. The joint face lies {} from the head.",
            Unit::Length.show(joint.face())
        );
        form.refuse("screw.length", reason);
    } else if !joint.has_plate() && joint.plain_holds(0) == [None; 2] {
        let reason = msg!(
            "In „{}“ liegt kein Gewinde, und ohne diesen Wert hält der Kopf nichts.",
            "“{}” holds no thread, and without this value the head holds nothing.",
            joint.name_of(0)
        );
        form.refuse("screw.f_head", reason);
    }
    let widest = if joint.has_plate() { joint.hole() } else { d };
    let closest = [
        widest / joint.slope().y,
        widest + if joint.layout == Screwing::Crossed { super::geometry::PASSING * d } else { 0.0 },
    ];
    for ((path, spacing), closest) in ["a1", "a2"].into_iter().zip(joint.spacings()).zip(closest) {
        if spacing.is_some_and(|it| it <= closest) {
            form.refuse(path, msg!("Die Schrauben berühren sich.", "The screws touch each other."));
        }
    }
    for k in 0..2 {
        let radius = if k == 0 { widest } else { d } / 2.0;
        let outside =
            || msg!("Eine Schraube läge außerhalb von „{}“.", "A screw would lie outside “{}”.", joint.name_of(k));
        if !(joint.layout == Screwing::Crossed && k == 1) && joint.edge_distance(k) <= radius {
            form.refuse(&format!("members.{k}.width"), outside());
        }
        // In the first member an inclined screw leans towards the end.
        let lean = if k == 0 { joint.face() * joint.slope().x } else { 0.0 };
        if joint.members[k].end.is_some_and(|end| end <= lean + radius) && (k == 1 || joint.layout != Screwing::Crossed)
        {
            form.refuse(&format!("members.{k}.end"), outside());
        }
    }
}

fn forces(joint: &ScrewJoint, form: &mut Form) {
    let unnamed = joint.loads.iter().position(|load| {
        load.case.enabled
            && (joint.layout == Screwing::Crossed && load.forces.n != 0.0
                || joint.layout == Screwing::Inclined && load.forces.v != 0.0)
    });
    if let Some(row) = unnamed {
        let (key, reason) = match joint.layout {
            Screwing::Crossed => (
                "n",
                msg!(
                    "Gekreuzte Schrauben tragen hier nur „v“, kein „n“.",
                    "Crossed screws carry “v” only here, and no “n”."
                ),
            ),
            _ => (
                "v",
                msg!(
                    "Geneigte Schrauben tragen hier nur „n“, kein „v“.",
                    "Inclined screws carry “n” only here, and no “v”."
                ),
            ),
        };
        let table: &dyn LoadTable = &joint.loads;
        form.problems.push(table.problem(Cell { row, key }, &[], reason));
    }
    if joint.screw.m_y.is_none() && Exposure::of(joint).shears(joint) {
        form.refuse(
            "screw.m_y",
            msg!("Eine Schraube, die V abschert, braucht diesen Wert.", "A screw that V shears needs this value."),
        );
    }
}
