//! Connections that cannot be built or calculated.

use super::columns::{BEYOND, NAMES};
use super::input::Connection;
use crate::form::Form;
use crate::formula::Unit;
use crate::joints::fasteners::refusals::{self, narrow_hole, not_simplified, unsuited_panel};
use crate::loads::{Cell, LoadTable, PROBLEMS_LISTED};
use crate::mechanics::block::Block;
use crate::mechanics::fastening::parts::assembly::Ply;
use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::fastening::parts::loading::{Frame, Loading};
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::geometry::parts::{Edge, Fastened, MemberForces};
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::SLACK;
use crate::standards::fasteners::FastenerKind;
use crate::standards::steel::THICKEST;
use crate::text::Message;
use crate::verdict::shown_above;

/// Each stage takes the ones before it for granted.
pub fn refuse_impossible(joint: &Connection, form: &mut Form) {
    let fastened = joint.fastened();
    for stage in [stack, both_faces, fastener, places] {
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

fn fastener(joint: &Fastened, form: &mut Form) {
    let (fastener, assembly) = (&joint.fastener, joint.single());
    refusals::fastener(&assembly, form);
    if joint.clamps.is_some_and(|clamps| clamps.washer() <= clamps.hole()) {
        form.refuse("clamps.washer_diameter", refusals::small_washer());
    }
    if joint.has_steel() && fastener.kind == FastenerKind::Staple {
        form.refuse(
            "fastener.kind",
            msg!("Klammern lassen sich nicht durch Stahl treiben.", "Staples cannot be driven through steel."),
        );
    } else if joint.has_steel() && fastener.f_u.is_none() {
        form.refuse(
            "fastener.f_u",
            msg!("Neben einem Stahlblech wird dieser Wert gebraucht.", "Beside a steel plate this value is needed."),
        );
    }
    let is_cut_short = |(layer, ply): (usize, &Ply)| {
        let shortened = ply.thickness < joint.layers[layer].thickness;
        (ply.thickness < 0.5 || shortened && (ply.material.is_steel() || fastener.kind.has_washers())).then_some(layer)
    };
    if let Some(layer) = assembly.layers.iter().enumerate().find_map(is_cut_short) {
        let reason = msg!(
            "Das Verbindungsmittel ist zu kurz für {}: Alle Lagen zusammen sind {} dick.",
            "The fastener is too short for {}: all layers together are {} thick.",
            assembly.layers[layer].name.clone(),
            Unit::Length.show(joint.thickness())
        );
        let hint = joint.suits_both_faces() && !joint.both_faces;
        let hint = hint.then(|| msg!("Oder wählen Sie „Von beiden Seiten“.", "Or choose “From both faces”."));
        form.refuse("fastener.length", Message::list([reason].into_iter().chain(hint).collect(), " "));
    }
    let (point, head) = (assembly.point_layer(), assembly.head_layer());
    let is_computed = fastener.has_rope() && fastener.f_ax_rk.is_none() && fastener.kind.has_point();
    for layer in [point, head].into_iter().filter(|_| is_computed) {
        let ply = &assembly.layers[layer];
        if ply.material.is_steel() && layer == point {
            form.refuse(
                "fastener.f_ax_rk",
                msg!("Die Spitze liegt in Stahl; geben Sie den Wert an.", "The point lies in steel; give this value."),
            );
        } else if ply.rho_k.is_none() && !ply.material.is_steel() {
            let reason =
                msg!("Für die Seilwirkung wird die Rohdichte gebraucht.", "The rope effect needs the density.");
            form.refuse(&format!("members.{}.density", joint.layers[layer].index()), reason);
        }
    }
}

fn places(joint: &Fastened, form: &mut Form) {
    let (layout, entered) = (Arrangement::new(joint), joint.group.entered_places());
    let shown = if joint.group.shape() == Shape::Points { &entered } else { &layout.places };
    let name = |i: usize| join!("{} ({}; {})", i + 1, Unit::Length.figure(shown[i].x), Unit::Length.figure(shown[i].y));
    let widest = layout.members.iter().map(|plan| plan.hole).fold(joint.fastener.diameter, f64::max);
    let mut pairs = (0..entered.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
    if let Some((a, b)) = pairs.find(|&(a, b)| (entered[a] - entered[b]).length() <= widest + SLACK) {
        let field = match joint.group.shape() {
            Shape::Points => format!("group.points.{b}.0"),
            Shape::Circles => "group.circles.0.radius".into(),
            Shape::Grid if b < joint.group.per_row as usize => "group.a1".into(),
            Shape::Grid => "group.a2".into(),
        };
        let reason = msg!(
            "Die Verbindungsmittel {} und {} liegen an derselben Stelle, oder ihre Löcher berühren sich.",
            "Fasteners {} and {} lie in one place, or their holes touch.",
            name(a),
            name(b)
        );
        return form.refuse(&field, reason);
    }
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
        if let Some(reason) = incomplete(joint, &load.forces) {
            form.problems.push(table.problem(Cell { row, key: "n.0" }, &[], reason));
        } else if layout.places.len() == 1 && statics.has_moment(load) {
            let member = (0..joint.members.len()).find(|&k| statics.action(k, load).turns()).unwrap_or_default();
            let reason = msg!(
                "Ein einzelnes Verbindungsmittel kann kein Moment aufnehmen.",
                "One fastener cannot carry a moment."
            );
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

/// A force that is missing, or that would be passed over, must not count as zero.
fn incomplete(joint: &Connection, forces: &MemberForces) -> Option<Message> {
    if forces.on_group().iter().all(|list| list.is_empty()) {
        return Some(msg!("Es fehlen die Kräfte „n“, „v“ oder „m“.", "The forces “n”, “v” or “m” are missing."));
    }
    let lengths = forces.on_group().map(Vec::len).into_iter().chain(forces.beyond().map(Vec::len));
    lengths.enumerate().filter(|&(_, length)| length > 0).find_map(|(field, length)| {
        let is_passed_over = |&k: &usize| {
            forces.beyond_of(k)[field - BEYOND].is_some_and(|it| it != 0.0)
                && joint.members.get(k).is_some_and(|it| !it.has_forces_beyond())
        };
        let (name, passed_over) = (NAMES[field], (0..length).filter(|_| field >= BEYOND).find(is_passed_over));
        match (length == joint.items_in(field), passed_over) {
            (false, _) => Some(msg!(
                "„{}“ hat {} Werte, braucht bei {} Bauteilen aber {}.",
                "“{}” has {} values, but with {} members it needs {}.",
                name,
                length,
                joint.members.len(),
                joint.items_in(field)
            )),
            (true, Some(k)) => Some(msg!(
                "„{}“ hat einen Wert für Bauteil {}, das nicht mit „forces_beyond“ durchläuft.",
                "“{}” has a value for member {}, which does not run through with “forces_beyond”.",
                name,
                k + 1
            )),
            (true, None) => None,
        }
    })
}
