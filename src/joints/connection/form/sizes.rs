//! A member's sizes as a drawing gives them, and the stored ones that follow from them.

use super::help;
use crate::form::{Form, Limits, Look};
use crate::formula::Quantity;
use crate::joints::connection::input::Connection;
use crate::joints::fasteners::group::{ANGLES, COORDINATES};
use crate::joints::fasteners::help::SLOT_CLEARANCE;
use crate::mechanics::fastening::parts::assembly::{DIRECTION, LAYER_LIMIT, THICKNESS, THICKNESSES};
use crate::mechanics::forces::internal::OFFSET;
use crate::mechanics::geometry::parts::{Edge, MEMBER_LIMIT};
use crate::mechanics::section::HEIGHT;
use crate::text::Message;

const WIDTH: &Quantity = quantity!("b", Length, "Breite", "Width");
const DISTANCES: Limits = Limits::new(1.0, 10_000.0);

/// b and h, and for plates how many there are.
pub fn section(joint: &mut Connection, k: usize, form: &mut Form) {
    let (plated, is_timber) = (joint.plated(), joint.members[k].material.is_timber());
    let is_in_pieces = joint.parts_of(k).count() > 1 && plated.is_none();
    form.within(&format!("members.{k}"), |form| {
        if let Some(plated) = plated.filter(|it| it.plates == k) {
            let count = quantity!("", Count, "Anzahl der Bleche", "Number of plates");
            let set = |count: Option<f64>| joint.set_plate_count(plated, count.unwrap_or(1.0) as usize);
            let range = (count, Limits::whole(1, plated.most()), None);
            form.help(help::PLATES).derived(("plates", count.meaning.into()), range, Some(plated.count as f64), set);
        }
        let quantity = if is_timber { WIDTH } else { THICKNESS };
        let label =
            if is_in_pieces { msg!("{} je Teil", "{} of each", quantity.meaning) } else { quantity.meaning.into() };
        let width = joint.width(k);
        let range = (quantity, THICKNESSES, width.is_none().then_some(t!("verschieden", "unequal")));
        let set = |width: Option<f64>| width.map_or(Ok(()), |width| joint.set_width(k, width));
        form.help(help::WIDTH).derived(("width", label), range, width, set);
        form.help(help::HEIGHT).number("height", HEIGHT, Limits::new(10.0, 10_000.0), &mut joint.members[k].height);
    });
    if plated.is_some_and(|it| it.is_slotted && it.plates == k) {
        slot_clearance(joint, form);
    }
}

pub fn slot_clearance(joint: &mut Connection, form: &mut Form) {
    let quantity = quantity!("", Length, "Spiel je Schlitz", "Clearance of a slot");
    let (range, old) = ((quantity, Limits::new(0.0, 10.0), None), joint.slot_clearance);
    let set = |new: Option<f64>| joint.within_its_width(|joint| joint.slot_clearance = new.unwrap_or_default());
    form.help(SLOT_CLEARANCE).derived(("slot_clearance", quantity.meaning.into()), range, Some(old), set);
    if let Err(reason) = range.1.check(Some(old), quantity.unit, false) {
        form.refuse("slot_clearance", reason);
    }
}

/// Its direction, and how far the fasteners are from its end and its edges.
pub fn place(joint: &mut Connection, k: usize, form: &mut Form) {
    let mut angle = joint.members[k].angle;
    form.help(help::ANGLE).number("angle", DIRECTION, ANGLES, &mut angle);
    if angle != joint.members[k].angle {
        joint.with_ends_following(|joint| joint.set_angle(k, angle));
    }
    let end = quantity!("a_3", Length, "Endabstand", "End distance");
    let (range, distance) = ((end, DISTANCES, Some(t!("läuft durch", "runs through"))), joint.end_distance(k));
    form.help(help::END_DISTANCE).derived(("end_distance", end.meaning.into()), range, distance, |distance| {
        joint.set_end_distance(k, distance);
        Ok(())
    });
    if joint.members[k].end.is_some() && joint.can_be_fitted() && form.shortcut("end.least", t!("min")) {
        joint.shorten_end(k);
    }
    for edge in Edge::BOTH {
        let (name, label) = (format!("edge_distance.{}", edge as usize), side(angle + edge.sign() * 90.0));
        let range = (quantity!("a_4", Length, "Randabstand", "Edge distance"), DISTANCES, None);
        form.help(help::EDGE_DISTANCE).derived((&name, label), range, joint.edge_distance(k, edge), |distance| {
            distance.into_iter().for_each(|distance| joint.set_edge_distance(k, edge, distance));
            Ok(())
        });
    }
    if joint.members[k].offset != 0.0 && form.shortcut("offset.none", t!("mittig", "centre")) {
        joint.members[k].offset = 0.0;
    }
}

/// The edge that faces this way in the elevation.
fn side(angle: f64) -> Message {
    let sides = [
        t!("Rand rechts", "Right edge"),
        t!("Rand oben", "Upper edge"),
        t!("Rand links", "Left edge"),
        t!("Rand unten", "Lower edge"),
    ];
    sides[((angle + 45.0).rem_euclid(360.0) / 90.0) as usize % 4].into()
}

/// What the file holds. Each can also be set by itself.
pub fn stored(joint: &mut Connection, form: &mut Form) {
    form.section(t!("Lagen längs des Stifts", "Layers along the fastener"));
    for i in 0..joint.layers.len().min(LAYER_LIMIT) {
        let k = joint.layers[i].index();
        let label = joint.members.get(k).map_or(THICKNESS.meaning.into(), |member| member.label(k));
        let (path, thickness) = (format!("layers.{i}.thickness"), &mut joint.layers[i].thickness);
        form.help(help::THICKNESS).named_number(&path, label, THICKNESS, THICKNESSES, thickness);
        let is_first = joint.layers[..i].iter().all(|part| part.index() != k);
        if is_first && joint.parts_of(k).count() > 1 && form.shortcut(&format!("layers.{i}.to_all"), t!("alle", "all"))
        {
            let thickness = joint.layers[i].thickness;
            joint.layers.iter_mut().filter(|part| part.index() == k).for_each(|part| part.thickness = thickness);
        }
    }
    form.section(t!("Maße vom Schwerpunkt der Stifte", "Dimensions from the fasteners' centroid"));
    for k in 0..joint.members.len().min(MEMBER_LIMIT) {
        let (member, old) = (joint.members[k].clone(), joint.members[k].end);
        let had_forces_beyond = member.has_forces_beyond();
        form.within(&format!("members.{k}"), |form| {
            let (own, end) = (&mut joint.members[k], quantity!("l_e", Length, "Ende", "End"));
            let (label, blank) =
                (msg!("{}: Ende", "{}: end", member.label(k)), Some(t!("läuft durch", "runs through")));
            form.help(help::END).look(Look::Implied).labelled_number("end", label, end, DISTANCES, blank, &mut own.end);
            own.end_follows &= own.end == old;
            let label = msg!("{}: Achse", "{}: axis", member.label(k));
            form.help(help::OFFSET).look(Look::Implied).named_number(
                "offset",
                label,
                OFFSET,
                COORDINATES,
                &mut own.offset,
            );
        });
        if had_forces_beyond != joint.members[k].has_forces_beyond() {
            joint.clear_forces_beyond(k);
        }
    }
}
