//! The members and the fasteners, seen along the fasteners with the first layer in front.

use super::dimensions::{Dimensions, free_side};
use crate::drawing::{Fill, Handle, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::fasteners::failure::{Opened, too_small};
use crate::joints::fasteners::outline::{self, Outline};
use crate::joints::fasteners::section::fill;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fire::charring::Burning;
use crate::mechanics::forces::exposure::Exposures;
use crate::mechanics::forces::statics::{Action, Statics};
use crate::mechanics::geometry::parts::{CrossScrews, Fastened};
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::geometry::places::Plan;
use crate::mechanics::group::distances;
use crate::mechanics::timber::screw_room::BESIDE;
use crate::text::Message;
use crate::verdict::Verdict;

pub fn draw(
    statics: &Statics<f64>,
    stack: &Stack<f64>,
    burning: Option<Burning>,
    verdict: &Verdict,
    opened: Option<&Opened>,
) -> Sketch {
    let (joint, layout) = (statics.joint, statics.layout);
    let (outlines, mut sketch) = (outline::all(joint, layout), Sketch::new(title(joint, opened)).with_turned_figures());
    members(&mut sketch, joint, &outlines);
    if let Some(burning) = burning {
        burning.timbers().for_each(|k| burning.char_line(&mut sketch, k, &outlines[k]));
    }
    if let Some(opened) = opened {
        opened.draw_in_member(&mut sketch, &outlines[opened.member]);
    }
    for (k, member) in joint.members.iter().enumerate() {
        member.screws().into_iter().for_each(|it| screws(&mut sketch, k, &it, &layout.members[k], &outlines[k]));
    }
    Dimensions::draw(&mut sketch, joint, layout, &outlines);
    // Finding the least distances takes a sweep over all combinations.
    if verdict.conditions.iter().any(|condition| !condition.holds) {
        let all = distances::all(joint, layout, &stack.assembly, &Exposures::new(statics, &stack.assembly));
        too_small(&mut sketch, &Vec::from_iter(all.into_iter().filter(|distance| !distance.holds())), |it| it.member);
    }
    fasteners(&mut sketch, joint, &layout.places);
    clamps(&mut sketch, joint, &layout.clamps);
    for k in 0..outlines.len() {
        let action = opened.map(|opened| statics.action(k, opened.load()));
        caption(&mut sketch, statics, &outlines, k, action);
    }
    if let Some(opened) = opened {
        opened.draw_forces(&mut sketch, &outlines[opened.member]);
    }
    if let Some([x, y]) = joint.forces_at {
        let fields = ["forces_at.0", "forces_at.1"];
        sketch.dot(at(x, y), 0.0, Fill::Paper, Pen::Force).fields(fields);
        sketch.note(at(x, y), at(0.0, 1.0), vec![(Pen::Force, join!("P ({}; {})", x, y))]).fields(fields);
    }
    sketch
}

fn title(joint: &Fastened, opened: Option<&Opened>) -> Message {
    let Some(Opened { check, row, .. }) = opened else {
        return msg!("Ansicht, Maße in mm", "Elevation, dimensions in mm");
    };
    msg!(
        "Ansicht, Maße in mm; Kräfte im Schwerpunkt für „{}“ · {}",
        "Elevation, dimensions in mm; forces at the centroid for “{}” · {}",
        joint.title(*row),
        check.title.clone()
    )
}

/// From the back to the front. What a member hides of those behind it is dashed.
fn members(sketch: &mut Sketch, joint: &Fastened, outlines: &[Outline]) {
    let mut order: Vec<usize> = (0..outlines.len()).collect();
    order.sort_by_key(|&k| std::cmp::Reverse(joint.layers_of(k).next()));
    let edges = |sketch: &mut Sketch, k: usize, pen: Pen| {
        let corners = outlines[k].corners();
        for side in corners.chunks(if outlines[k].ends { 4 } else { 2 }) {
            sketch.line(side, pen).fields(["material", "name"].map(|name| format!("members.{k}.{name}")));
        }
    };
    for &k in &order {
        sketch.area(&outlines[k].corners(), fill(&joint.members[k].material, k));
        edges(sketch, k, Pen::Outline);
    }
    order[..order.len() - 1].iter().for_each(|&k| edges(sketch, k, Pen::Hidden));
    for (k, outline) in outlines.iter().enumerate() {
        sketch.line(&outline.across(outline.front), Pen::Axis);
        if !outline.ends {
            sketch.line(&outline.across(outline.back), Pen::Axis);
        }
        let axis =
            [if outline.ends { 0.0 } else { outline.back }, outline.front].map(|s| outline.at(s, outline.axis()));
        sketch.line(&axis, Pen::Axis).fields(["angle", "offset"].map(|name| format!("members.{k}.{name}")));
    }
}

/// One on either side of the fasteners stands for all.
fn screws(sketch: &mut Sketch, k: usize, screws: &CrossScrews, plan: &Plan, outline: &Outline) {
    let (head, length) = (outline.edge(screws.from), screws.length.unwrap_or(f64::INFINITY).min(outline.height()));
    let (point, gap) = (head - screws.from.sign() * length, (BESIDE * screws.diameter).min(0.4 * outline.free));
    let fields =
        ["count", "diameter", "length", "from", "f_tens"].map(|name| format!("members.{k}.cross_screws.{name}"));
    let outer = plan.places[plan.outermost].x;
    let places = [plan.places[plan.innermost].x + gap, (outer - gap).max(outer.midpoint(outline.back))];
    for s in places.into_iter().take(screws.count as usize) {
        sketch.line(&[outline.at(s, head), outline.at(s, point)], Pen::Heavy).fields(fields.clone());
    }
    let text = msg!("{} Schrauben Ø {}", "{} screws Ø {}", f64::from(screws.count), screws.diameter);
    sketch
        .note(outline.at(places[0], head), outline.grain.left() * screws.from.sign(), vec![(Pen::Outline, text)])
        .fields(fields);
}

fn fasteners(sketch: &mut Sketch, joint: &Fastened, places: &[Point]) {
    let is_free = joint.group.shape() == Shape::Points;
    for (i, &place) in places.iter().enumerate() {
        let own = (0..2).filter(|_| is_free).map(|axis| format!("group.points.{i}.{axis}"));
        sketch
            .dot(place, joint.fastener.diameter / 2.0, Fill::Steel, Pen::Outline)
            .fields(own.chain(["fastener.diameter".into()]));
    }
    let handle = |(i, &[x, y]): (usize, &[f64; 2])| Handle {
        name: msg!("Stift {} ({}; {})", "Fastener {} ({}; {})", i + 1, x, y),
        path: format!("group.points.{i}"),
        value: at(x, y),
    };
    sketch.set_handles(joint.group.points.iter().flatten().enumerate().map(handle).collect(), joint.group.centroid());
}

/// Each with its washer.
fn clamps(sketch: &mut Sketch, joint: &Fastened, places: &[Point]) {
    let (Some(clamps), Some(&last)) = (joint.clamps, places.last()) else { return };
    let fields = ["count", "diameter", "f_u", "washer_diameter"].map(|name| format!("clamps.{name}"));
    for &place in places {
        sketch.dot(place, clamps.washer() / 2.0, Fill::Paper, Pen::Outline).fields(fields.clone());
        sketch.dot(place, clamps.diameter / 2.0, Fill::Steel, Pen::Outline).fields(fields.clone());
    }
    let text = msg!("Klemmbolzen {} × M{}", "clamps {} × M{}", clamps.count as usize, clamps.diameter);
    sketch.note(last, last.unit(), vec![(Pen::Outline, text)]).fields(fields);
}

/// Beside the member's far end: what it is, and what it exerts on the group.
fn caption(sketch: &mut Sketch, statics: &Statics<f64>, outlines: &[Outline], k: usize, action: Option<Action<f64>>) {
    let (member, outline) = (&statics.joint.members[k], &outlines[k]);
    let name = outline::short_name(&member.name);
    let mut lines = vec![(Pen::Outline, join!("{}: {}", k + 1, member.material_name())), (Pen::Outline, name.into())];
    let [n, v, m] = action.map_or([0.0; 3], |it| [it.n, it.v, it.m]);
    let forces = [("N", n, Unit::Force), ("V", v, Unit::Force), ("M", m, Unit::Moment)];
    lines.extend(
        forces
            .into_iter()
            .filter(|it| it.1 != 0.0)
            .map(|(symbol, value, unit)| (Pen::Force, join!("{} = {}", symbol, unit.show(value)))),
    );
    if n != 0.0 {
        let (near, far) = (outline.grain * -2.0, outline.grain * -26.0);
        let (tail, tip) = if n > 0.0 { (far, near) } else { (near, far) };
        sketch.arrow(outline.at(outline.front, 0.0), tail, tip, Message::empty());
    }
    let edge = free_side(outlines, statics.layout, k);
    let (s, outward) = if outline.ends { (outline.front, 1.0) } else { (outline.back, -1.0) };
    // Beside a crossing member, the words make way for it.
    let is_crossed = outlines.iter().any(|other| !outline::is_parallel(other.grain, outline.grain));
    let away = outline.at(if is_crossed { 0.5 * outward } else { 0.0 }, edge.sign());
    sketch
        .note(outline.at(s - outward * outline.free / 2.0, outline.edge(edge)), away, lines)
        .fields(["material", "name"].map(|name| format!("members.{k}.{name}")));
}
