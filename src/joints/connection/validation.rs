//! Connections that cannot be built or calculated.

use super::input::Connection;
use crate::form::Form;
use crate::formula::Unit;
use crate::joints::fasteners::refusals::{self, narrow_hole, not_simplified, unsuited_panel};
use crate::loads::{Cell, LoadTable, PROBLEMS_LISTED};
use crate::mechanics::block::Block;

use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::fastening::parts::loading::{Frame, Loading};
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::parts::{Edge, Fastened};

use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::SLACK;

use crate::standards::steel::THICKEST;
use crate::text::Message;
use crate::verdict::shown_above;

/// Each stage takes the ones before it for granted.
pub fn refuse_impossible(joint: &Connection, form: &mut Form) {
    let fastened = joint.fastened();
    for stage in [stack, both_faces, refusals::in_the_stack, places] {
        if form.problems.is_empty() {
            stage(&fastened, form);
        }
    }
    if form.problems.is_empty() {
        combinations(joint, &fastened, form);
    }
}

fn stack(joint: &Fastened, form: &mut Form) {
    for i in 1..joint.layers.len() {
        let reason = match joint.layers[i].member == joint.layers[i - 1].member {
            true => msg!(
                "Die Lagen {} und {} gehören beide zu {}. Fassen Sie sie zu einer zusammen.",
                "Layers {} and {} both belong to {}. Join them into one.",
                i,
                i + 1,
                joint.members[joint.layers[i].index()].mention(joint.layers[i].index())
            ),
            false if joint.is_steel(i) && joint.is_steel(i - 1) => refusals::steel_on_steel(i),
            false => continue,
        };
        form.refuse(&format!("layers.{i}.member"), reason);
    }
    for (k, member) in joint.members.iter().enumerate() {
        let mut refuse = |field: &str, reason| form.refuse(&format!("members.{k}.{field}"), reason);
        if joint.layers_of(k).next().is_none() {
            refuse("material", in_no_layer(member.label(k)));
        }
        if member.material.panel().is_some_and(|panel| !panel.suits(joint.service_class)) {
            refuse("material", unsuited_panel());
        }
        let Some([f_y, f_u]) = member.steel() else { continue };
        if joint.hole_in(member) < joint.fastener.diameter {
            refuse("hole", narrow_hole());
        }
        if f_u < f_y {
            refuse("f_u", msg!("f_u liegt unter der Streckgrenze f_y.", "f_u is below the yield strength f_y."));
        }
        if member.f_y.and(member.f_u).is_none()
            && joint.layers_of(k).any(|layer| joint.layers[layer].thickness > THICKEST)
        {
            refuse(
                "f_y",
                msg!(
                    "Über 40 mm Dicke müssen f_y und f_u angegeben werden.",
                    "Above 40 mm, f_y and f_u must be given."
                ),
            );
        }
    }
}

fn both_faces(joint: &Fastened, form: &mut Form) {
    if !joint.both_faces {
        return;
    }
    if !joint.suits_both_faces() || joint.layers[0] != joint.layers[2] || joint.is_steel(1) {
        let reason = msg!(
            "Das geht nur mit Nägeln, Schrauben oder Klammern in drei Lagen: außen zwei gleich dicke Teile eines Bauteils, innen kein Stahl.",
            "That needs nails, screws or staples, and three layers: two equally thick parts of one member outside, and no steel inside."
        );
        return form.refuse("both_faces", reason);
    }
    let longest = joint.layers[0].thickness + joint.layers[1].thickness;
    if joint.fastener.length.is_none_or(|length| length > longest + SLACK) {
        let reason = msg!(
            "Von beiden Seiten muss die Spitze in der Mittellage enden: Geben Sie eine Länge bis {} an.",
            "From both faces, the point must end in the middle layer: give a length of up to {}.",
            Unit::Length.show(longest)
        );
        form.refuse("fastener.length", reason);
    }
}

fn in_no_layer(member: Message) -> Message {
    msg!(
        "{} kommt in keiner Lage vor. Geben Sie ihm eine Stelle in der Reihenfolge am Stift.",
        "{} is in no layer. Give it a place in the order along the fastener.",
        member
    )
}

fn places(joint: &Fastened, form: &mut Form) {
    let layout = Arrangement::new(joint);
    let widest = layout.members.iter().map(|plan| plan.hole).fold(joint.fastener.diameter, f64::max);
    if let Some((field, reason)) = refusals::touching(&joint.group, widest) {
        return form.refuse(&field, reason);
    }
    let name = |i: usize| refusals::fastener_name(&joint.group, i);
    for (k, (member, plan)) in joint.members.iter().zip(&layout.members).enumerate() {
        let radius = plan.hole.max(joint.fastener.diameter) / 2.0;
        let edges = Edge::BOTH.map(|edge| ("height", plan.nearest_to(edge), plan.edge_distance(edge)));
        let mut margins = edges.into_iter().chain(plan.end_distance.map(|distance| ("end", plan.outermost, distance)));
        if let Some((field, fastener, _)) = margins.find(|&(.., distance)| distance <= radius + SLACK) {
            let reason = msg!(
                "Verbindungsmittel {} liegt außerhalb von {}.",
                "Fastener {} lies outside {}.",
                name(fastener),
                member.mention(k)
            );
            form.refuse(&format!("members.{k}.{field}"), reason);
        } else if member.end.is_some_and(|end| Block::whole(plan).net_sides::<f64>(end) <= 0.0) {
            let reason = msg!(
                "Die Löcher lassen längs der äußeren Reihen nichts übrig.",
                "The holes leave nothing along the outer rows."
            );
            form.refuse(&format!("members.{k}.end"), reason);
        } else if let (Some(length), Some(end)) = (member.length, member.end) {
            let halves = if member.mirrored && member.material.is_steel() { 2.0 } else { 1.0 };
            let least = halves * (end + plan.places[plan.innermost].x + 1.2 * plan.hole);
            if length < least - SLACK {
                let reason = msg!(
                    "Für seine Löcher und 1,2 d_0 dahinter muss das Teil mindestens {} lang sein.",
                    "For its holes and 1.2 d_0 beyond them, the part must be at least {} long.",
                    shown_above(least)
                );
                form.refuse(&format!("members.{k}.length"), reason);
            }
        }
    }
}

fn combinations(joint: &Connection, fastened: &Fastened, form: &mut Form) {
    let layout = Arrangement::new(fastened);
    let (statics, frame) = (Statics::<f64>::new(fastened, &layout), Frame::new(&fastened.single()));
    let (table, columns): (&dyn LoadTable, _) = (&joint.loads, joint.force_columns());
    let (loadings, mut layers) = ([Forces::on_group(&statics), Forces::on_each(&statics)], Vec::new());
    for (row, load) in joint.loads.iter().enumerate().filter(|(_, load)| load.case.enabled) {
        if let Some(reason) = joint.lists().incomplete(&load.forces, |k| joint.members[k].has_forces_beyond()) {
            form.problems.push(table.problem(Cell { row, key: "n.0" }, &[], reason));
        } else if layout.places.len() == 1 && statics.has_moment(load) {
            let member = (0..joint.members.len()).find(|&k| statics.action(k, load).turns()).unwrap_or_default();
            let reason = refusals::lone_moment();
            form.problems.push(table.problem(Cell { row, key: &format!("m.{member}") }, &columns, reason));
        } else if joint.method == Method::Simplified && joint.layers.len() > 2 {
            // Forces that are symmetric on the group and on one fastener off its centre are so on all.
            let mut is_symmetric = |loading: &Forces| {
                loading.resolve(loading.row_of(row, 0), &mut layers);
                frame.is_symmetric(&layers)
            };
            if !loadings.iter().all(&mut is_symmetric) {
                return form.refuse("method", not_simplified(fastened.title(row)));
            }
        }
        if form.problems.len() >= PROBLEMS_LISTED {
            return;
        }
    }
}
