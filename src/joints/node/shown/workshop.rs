//! Each timber with its cuts, slots and holes, the plate as one closed contour, and the base.

use super::tables::pair;
use crate::drawing::plane::sides;
use crate::drawing::{Fill, Pen, Point, Sketch, Workshop, at};
use crate::formula::Unit;
use crate::joints::fasteners::fire::shown::list_fasteners;
use crate::joints::fasteners::workshop::pieces::{Blank, split};
use crate::joints::fasteners::workshop::{list, view};
use crate::joints::node::input::{Base, Node};
use crate::joints::node::limb::{Limb, TIMBER};
use crate::joints::node::shapes::Shapes;
use crate::joints::node::shapes::timbers::span;
use crate::joints::round_up;
use crate::mechanics::geometry::parts::{Clamps, Fastened};
use crate::text::Message;

/// In mm: a slot reaches at least this far beyond its plate.
const PLAY: f64 = 10.0;
const UP: Point = at(0.0, 1.0);
const LEFT: Point = at(-1.0, 0.0);

pub fn parts(node: &Node, shapes: &Shapes) -> Workshop {
    let mut workshop = Workshop { remarks: remarks(node), ..Workshop::default() };
    let clamps = Vec::from_iter((0..node.members.len()).map(|k| node.clamp_places(shapes, k)));
    for (k, clamps) in clamps.iter().enumerate() {
        let joint = Limb::unloaded(node, shapes, k).main;
        let blank = blank(&joint, shapes, k, clamps);
        let pieces = Message::list(list::pieces(&blank).into_iter().chain(angles(shapes, k)).collect(), ", ");
        workshop.parts.push(view::draw(&blank, join!("{}: {}", node.label(k), pieces.clone())));
        workshop.list.push(join!("{} ({})", pieces, node.label(k)));
        workshop.remarks.extend(view::unlettered_places(&blank));
    }
    plate(node, shapes, &clamps.concat(), &mut workshop);
    node.base.iter().for_each(|it| base(node, it, shapes, &mut workshop));
    let mut joint = Limb::unloaded(node, shapes, 0).main;
    joint.clamps = node.clamps.map(|it| Clamps { count: clamps.concat().len() as u32, ..it });
    list_fasteners(&joint, node.fire.as_ref(), shapes.timbers.iter().map(|it| it.places.len()).sum(), &mut workshop);
    workshop
}

/// From its tip and its right edge. One that runs through is measured from its first fastener.
fn blank<'a>(joint: &'a Fastened, shapes: &Shapes, k: usize, clamps: &[Point]) -> Blank<'a> {
    let (timber, taper) = (&shapes.timbers[k], shapes.timbers[k].taper());
    let origin = at(taper.map_or(span(timber.places.iter().map(|it| it.x))[0], |it| it[0]), -timber.height / 2.0);
    let [from, to] = timber.covered_by(&shapes.plate.corners).map(|x| x - origin.x);
    let slot = [if taper.is_some() { 0.0 } else { -round_up(PLAY - from, 5.0) }, round_up(to + PLAY, 5.0)];
    let mut tip = taper.map(|[tip, whole]| timber.body([tip - 1.0, whole + 1.0])).unwrap_or_default();
    tip.retain(|it| taper.is_some_and(|taper| it.x < taper[1] + 0.5));
    tip.sort_by(|a, b| a.y.total_cmp(&b.y));
    tip.dedup_by(|a, b| (*a - *b).length() < 1e-6);
    let on_blank = |places: &[Point]| Vec::from_iter(places.iter().map(|&it| it - origin));
    let clamps = Vec::from_iter(clamps.iter().map(|&it| timber.axes.in_part(it)));
    Blank {
        index: TIMBER,
        member: &joint.members[TIMBER],
        places: on_blank(&timber.places),
        hole: Some(joint.fastener.hole_in_timber()),
        clamps: joint.clamps.map(|it| (on_blank(&clamps), it.hole())),
        pieces: split(joint, TIMBER, |_| slot.map(Some)).into_iter().map(|piece| (piece, 1)).collect(),
        butt: None,
        length: None,
        tip: on_blank(&tip),
    }
}

/// Of its skew cuts, to the grain.
fn angles(shapes: &Shapes, k: usize) -> Option<Message> {
    let angles = shapes.timbers[k].cuts.iter().map(|cut| (-cut.normal.x).min(1.0).asin().to_degrees());
    let angles = Vec::from_iter(angles.filter(|&it| it < 89.995).map(|it| Unit::Angle.show(it)));
    (!angles.is_empty()).then(|| msg!("Anschnitt {}", "cut at {}", Message::list(angles, " / ")))
}

/// From the lower left corner of the rectangle that it is cut from.
fn plate(node: &Node, shapes: &Shapes, clamps: &[Point], workshop: &mut Workshop) {
    let outline = &shapes.plate.corners;
    let ([left, right], [low, high]) = (span(outline.iter().map(|it| it.x)), span(outline.iter().map(|it| it.y)));
    let (origin, top) = (at(left, low), at(0.0, high - low));
    let of_timber = |k: usize| {
        Vec::from_iter(shapes.timbers[k].places.iter().map(|&it| shapes.timbers[k].axes.in_whole(it) - origin))
    };
    let holes = Vec::from_iter((0..node.members.len()).map(of_timber));
    let wide = node.clamps.map_or(0.0, |it| it.hole());
    let clamps =
        Vec::from_iter(clamps.iter().filter(|&&it| shapes.plate.clearance(it) > -wide / 2.0).map(|&it| it - origin));
    let [length, height] = [right - left, high - low].map(|it| Unit::Length.figure(it));
    let names = if node.plates.count == 1 { t!("Blech", "plate") } else { t!("Bleche", "plates") };
    let mut line = msg!(
        "{} {} {} × {} × {}, {}, {} Löcher Ø {}",
        "{} {} {} × {} × {}, {}, {} holes Ø {}",
        node.plates.count as usize,
        names,
        node.plates.thickness,
        height,
        length,
        node.plates.material.as_str(),
        holes.concat().len(),
        node.hole()
    );
    if !clamps.is_empty() {
        line = msg!("{}, {} × Ø {} für Klemmbolzen", "{}, {} × Ø {} for clamping bolts", line, clamps.len(), wide);
    }
    let (mut sketch, corners) =
        (Sketch::new(line.clone()).with_turned_figures(), Vec::from_iter(outline.iter().map(|&it| it - origin)));
    sketch.body(&corners, Fill::Steel);
    holes.iter().flatten().for_each(|&place| _ = sketch.dot(place, node.hole() / 2.0, Fill::Paper, Pen::Outline));
    clamps.iter().for_each(|&place| _ = sketch.dot(place, wide / 2.0, Fill::Zone, Pen::Outline));
    for side in [UP, LEFT] {
        let stations = view::stations(&corners, side);
        let shown = if stations.len() > 12 { vec![stations[0], stations[stations.len() - 1]] } else { stations };
        shown.into_iter().for_each(|corner| _ = sketch.ordinate(corner, top, side));
    }
    let listed = |name: Message, places: &[Point]| {
        join!("{}: {}", name, Message::list(places.iter().map(|it| pair(it.x, it.y)).collect(), " "))
    };
    workshop.remarks.push(listed(msg!("Ecken des Blechs (x; y)", "Corners of the plate (x; y)"), &corners));
    let of_member = |(k, places): (usize, &Vec<Point>)| {
        listed(msg!("Löcher im Blech, {}", "Holes in the plate, {}", node.label(k)), places)
    };
    workshop.remarks.extend(holes.iter().enumerate().map(of_member));
    workshop.remarks.extend(
        (!clamps.is_empty()).then(|| listed(msg!("Löcher für Klemmbolzen", "Holes for clamping bolts"), &clamps)),
    );
    workshop.parts.push(sketch);
    workshop.list.push(line);
}

/// From above, with the plates' feet and the anchors' places.
fn base(node: &Node, base: &Base, shapes: &Shapes, workshop: &mut Workshop) {
    let line = msg!(
        "1 Fußplatte {} × {} × {}, {}, Kehlnähte a = {} beidseitig an jedem Blech",
        "1 base plate {} × {} × {}, {}, fillets a = {} on both faces of each plate",
        base.thickness,
        base.width,
        base.length,
        node.plates.material.as_str(),
        base.weld
    );
    let (mut sketch, middle) = (Sketch::new(line.clone()).with_turned_figures(), at(base.length, base.width) * 0.5);
    let mut marked = Vec::from(Sketch::corners(Point::ZERO, middle * 2.0));
    sketch.body(&marked, Fill::Steel);
    for (plane, [from, to]) in node.plate_planes().into_iter().filter_map(|plane| Some((plane, shapes.plate.foot()?))) {
        let half = node.plates.thickness / 2.0;
        let foot = Sketch::corners(middle + at(from, plane - half), middle + at(to, plane + half));
        sides(&foot).for_each(|side| _ = sketch.line(&side, Pen::Hidden));
        marked.extend(foot);
    }
    for place in base.anchors.iter().map(|&[x, y]| middle + at(x, y)) {
        let arm = 0.03 * base.length.max(base.width);
        [at(arm, arm), at(arm, -arm)]
            .into_iter()
            .for_each(|arm| _ = sketch.line(&[place - arm, place + arm], Pen::Force));
        marked.push(place);
    }
    for side in [UP, LEFT] {
        view::stations(&marked, side)
            .into_iter()
            .for_each(|place| _ = sketch.ordinate(place, at(0.0, base.width), side));
    }
    workshop.remarks.push(msg!(
        "Kreuze: Anker. Ihre Löcher folgen aus ihrer Bemessung.",
        "Crosses: anchors. Their holes follow from their design."
    ));
    workshop.parts.push(sketch);
    workshop.list.push(line);
}

fn remarks(node: &Node) -> Vec<Message> {
    let always = msg!(
        "Alle Teile sind wie in der Ansicht gesehen. Maße der Hölzer von der Spitze und vom rechten Rand, der hier unten liegt; strichpunktiert bricht das Teil ab. Maße des Blechs von links und unten.",
        "All parts are seen as in the elevation. Timbers are dimensioned from the tip and from the right edge, which is the lower one here, and are broken off at the chain line. The plate is dimensioned from the left and from below."
    );
    let others = [
        (
            node.members.iter().any(|member| member.through),
            t!(
                "Ein durchlaufendes Bauteil ist vom ersten Stift aus bemaßt.",
                "A member that runs through is dimensioned from its first fastener."
            ),
        ),
        (
            node.clamped && node.clamps.is_none(),
            t!(
                "Die Außenhölzer müssen gegen Krümmen gehalten sein.",
                "The outer timbers must be held against curving."
            ),
        ),
    ];
    [always].into_iter().chain(crate::verdict::applying(&others)).collect()
}
