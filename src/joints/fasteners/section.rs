//! The section along the fastener, bent in the governing modes. Thicknesses are to scale; the slip is not.

use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::form::Choice;
use crate::formula::Unit;
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::assembly::Assembly;
use crate::mechanics::fastening::parts::sheet::Inlay;
use crate::mechanics::fastening::parts::tags::Roman;
use crate::standards::grade::Grade;
use crate::standards::johansen::Mechanism;
use crate::standards::layered::{Attachment, Lining};
use crate::text::Message;

const SIZE: [&str; 2] = ["fastener.diameter", "fastener.length"];

pub fn fill(material: &Grade, index: usize) -> Fill {
    match (material.is_steel(), material.panel(), index % 2) {
        (true, ..) => Fill::Steel,
        (_, Some(_), _) => Fill::Panel,
        (_, _, 0) => Fill::Timber,
        _ => Fill::OtherTimber,
    }
}

/// Where each layer lies, and how far it has slipped.
struct Place {
    /// As far as the fastener runs in it.
    left: f64,
    right: f64,
    faces: [f64; 2],
    slip: f64,
}

pub fn draw(stack: &Stack<f64>, loaded: &Loaded<f64>) -> Sketch {
    draw_members(stack, loaded, &Vec::from_iter(0..stack.assembly.layers.len()))
}

/// `members` has, for each layer, the index that it is numbered and coloured by.
pub fn draw_members(stack: &Stack<f64>, loaded: &Loaded<f64>, members: &[usize]) -> Sketch {
    let (assembly, d) = (&stack.assembly, stack.assembly.fastener.diameter);
    let mut sketch = Sketch::new(msg!(
        "{} Ø {} im Schnitt, Verformung überhöht, ○\u{a0}Fließgelenk",
        "{} Ø {} in section, slip exaggerated, ○\u{a0}hinge",
        assembly.fastener.kind.label(),
        assembly.fastener.length.map_or(d.into(), |length| join!("{} × {}", d, length))
    ))
    .thinned_out();
    let places = places(stack, loaded);
    let length = places.last().map_or(0.0, |last| last.faces[1] - places[0].faces[0]);
    let half = (3.5 * d).max(0.13 * length);
    let (low, high) =
        places.iter().fold((0.0_f64, 0.0_f64), |(low, high), place| (low.min(place.slip), high.max(place.slip)));
    let (bottom, top) = (low - half, high + half);
    for (i, (layer, place)) in assembly.layers.iter().zip(&places).enumerate() {
        sketch
            .block(
                at(place.faces[0], place.slip - half),
                at(place.faces[1], place.slip + half),
                fill(&layer.material, members[i]),
            )
            .field(&format!("layers.{i}.thickness"));
        sketch.line(&place.faces.map(|x| at(x, place.slip)), Pen::Axis);
    }
    if let Some(sheet) = assembly.sheet.filter(|sheet| sheet.thickness > 0.0) {
        places
            .windows(2)
            .enumerate()
            .for_each(|(i, plane)| lining(&mut sketch, sheet, [&plane[i], &plane[1 - i]], half, bottom));
    }
    let (path, hinges) = bent(stack, loaded, &places);
    if assembly.both_faces {
        // The two are drawn a little apart, so that their points can pass each other.
        for (side, origin) in [(1.0, 0.0), (-1.0, length)] {
            let moved =
                |points: &[Point]| Vec::from_iter(points.iter().map(|it| at(origin + side * it.x, it.y + side * d)));
            fastener(&mut sketch, assembly, &moved(&path), &moved(&hinges));
        }
    } else {
        fastener(&mut sketch, assembly, &path, &hinges);
    }
    let is_crowded = places[1..places.len() - 1].iter().any(|place| place.right - place.left < 0.15 * length);
    for (i, plane) in places.windows(2).enumerate() {
        let letter = stack.governing(loaded.modes(i), loaded.situation).map_or("", |it| it.mode.letter);
        let place = at((plane[0].faces[1] + plane[1].faces[0]) / 2.0, top);
        sketch.label(
            place,
            at(0.0, if is_crowded && i % 2 == 1 { 24.0 } else { 9.0 }),
            Align::Centre,
            Pen::Force,
            join!("{}: {}", Roman(i), letter),
        );
    }
    // Thin layers are lettered on a second line, clear of their neighbours.
    for (i, place) in places.iter().enumerate() {
        let (ends, thickness) = (place.faces.map(|x| at(x, bottom)), place.faces[1] - place.faces[0]);
        let (middle, field) = (ends[0].towards(ends[1], 0.5), format!("layers.{i}.thickness"));
        sketch.dimension(ends, middle, at(0.0, -1.0), 10.0, Message::empty()).field(&field);
        sketch
            .label(
                middle,
                at(0.0, if thickness < 0.04 * length { -35.0 } else { -20.0 }),
                Align::Centre,
                Pen::Outline,
                Unit::Length.figure(thickness),
            )
            .field(&field);
        if thickness >= 0.04 * length {
            sketch.label(at(middle.x, place.slip - half), at(0.0, 9.0), Align::Centre, Pen::Thin, members[i] + 1);
        }
        if thickness > assembly.layers[i].thickness + 0.05 {
            let (ends, text) =
                ([place.left, place.right].map(|x| at(x, top)), Unit::Length.figure(assembly.layers[i].thickness));
            sketch.dimension(ends, ends[0], at(0.0, 1.0), 22.0, text).field("fastener.length");
        }
    }
    sketch
}

fn fastener(sketch: &mut Sketch, assembly: &Assembly, path: &[Point], hinges: &[Point]) {
    let d = assembly.fastener.diameter;
    let edge = |side: f64| path.iter().map(move |&point| point + at(0.0, side * d / 2.0));
    sketch.body(&edge(1.0).chain(edge(-1.0).rev()).collect::<Vec<_>>(), Fill::Steel).fields(SIZE);
    if let (Some(&first), Some(&last)) = (path.first(), path.last()) {
        heads(sketch, assembly, [first, last]);
    }
    for &hinge in hinges {
        sketch.dot(hinge, 0.3 * d, Fill::Paper, Pen::Force);
    }
}

/// Washers and nuts at both `ends` of a bolt, or the head of a nail or screw; at their usual sizes.
fn heads(sketch: &mut Sketch, assembly: &Assembly, ends: [Point; 2]) {
    let (fastener, d) = (&assembly.fastener, assembly.fastener.diameter);
    let along = at(d.copysign(ends[1].x - ends[0].x), 0.0);
    for (end, layer, outward) in [(ends[0], 0, -along), (ends[1], assembly.planes(), along)] {
        if fastener.kind.has_washers() {
            let washer = fastener
                .washer_diameter
                .unwrap_or(if assembly.layers[layer].material.is_steel() { 2.0 } else { 3.0 } * d);
            sketch.bar(end, end + outward * 0.3, washer, Fill::Steel).field("fastener.washer_diameter");
            sketch.bar(end + outward * 0.3, end + outward * 1.1, 1.6 * d, Fill::Steel);
        } else if fastener.kind.has_point() && layer == assembly.head_layer() {
            let head = fastener.head_diameter.unwrap_or(2.0 * d);
            sketch.bar(end, end + outward * 0.4, head, Fill::Steel).field("fastener.head_diameter");
        }
    }
}

/// `members` are the plane's outer or first layer, and the other.
fn lining(sketch: &mut Sketch, sheet: Inlay, members: [&Place; 2], half: f64, bottom: f64) {
    let towards = (members[1].left - members[0].left).signum();
    let faces = if towards > 0.0 { [members[0].right, members[1].left] } else { [members[0].left, members[1].right] };
    let field = format!("{}.thickness", sheet.name);
    let mut draw = |from: f64, to: f64, slip: f64| {
        sketch.block(at(from, slip - half), at(to, slip + half), Fill::Panel).field(&field)
    };
    match sheet.attachment {
        _ if sheet.f_h == Some(0.0) => {}
        Attachment::Loose => draw(faces[0], faces[1], (members[0].slip + members[1].slip) / 2.0),
        Attachment::Fixed(member) => draw(faces[0], faces[1], members[member].slip),
        Attachment::Reinforcement => {
            (0..2).for_each(|member| draw(faces[member], (faces[0] + faces[1]) / 2.0, members[member].slip))
        }
    }
    let times = if sheet.attachment == Attachment::Reinforcement { "2 × " } else { "" };
    let middle = at((faces[0] + faces[1]) / 2.0, bottom);
    sketch.dimension(faces.map(|x| at(x, bottom)), middle, at(0.0, -1.0), 10.0, Message::empty()).field(&field);
    sketch
        .label(middle, at(0.0, -35.0), Align::Centre, Pen::Outline, join!("s = {}{}", times, sheet.thickness))
        .field(&field);
}

/// Layers slip against each other as the plane forces point, seen along the largest of them.
fn places(stack: &Stack<f64>, loaded: &Loaded<f64>) -> Vec<Place> {
    let assembly = &stack.assembly;
    let along = loaded
        .planes
        .iter()
        .map(|plane| plane.vector)
        .fold(Point::ZERO, |most, it| if it.length() > most.length() * 1.000_001 { it } else { most });
    let between = assembly
        .sheet
        .map_or(0.0, |sheet| sheet.thickness * if sheet.attachment == Attachment::Reinforcement { 2.0 } else { 1.0 });
    let step = 0.9 * assembly.fastener.diameter;
    let (mut x, mut slip, mut places) = (0.0, 0.0, Vec::new());
    for (i, layer) in assembly.layers.iter().enumerate() {
        let (right, rest) = (x + layer.thickness, layer.depth.map_or(0.0, |depth| depth - layer.thickness));
        let faces = if i == 0 { [x - rest, right] } else { [x, right + rest] };
        places.push(Place { left: x, right, faces, slip });
        x = faces[1] + between;
        if let Some(plane) = loaded.planes.get(i).filter(|plane| plane.vector != Point::ZERO) {
            slip -= step * plane.vector.dot(along).signum();
        }
    }
    places
}

/// The fastener's axis and its hinges. Each plane shapes it from the middle of one layer to the middle of the next.
fn bent(stack: &Stack<f64>, loaded: &Loaded<f64>, places: &[Place]) -> (Vec<Point>, Vec<Point>) {
    let (assembly, mut path, mut hinges) = (&stack.assembly, Vec::<Point>::new(), Vec::new());
    for (i, plane) in loaded.planes.iter().enumerate().take(if assembly.both_faces { 1 } else { usize::MAX }) {
        let Some(governing) = stack.governing(loaded.modes(i), loaded.situation) else { continue };
        let mechanism = governing.mode.mechanism;
        // For each side: where its part of the fastener ends, where it stays in its hole, and whether it bends there.
        let sides = [0, 1].map(|side| {
            let (layer, place) = (i + side, &places[i + side]);
            let (face, inward) = if side == 0 { (place.right, -1.0) } else { (place.left, 1.0) };
            let reach = (place.right - place.left) * if assembly.is_outer(layer) { 1.0 } else { 0.5 };
            let member = usize::from(governing.layers[1] == layer);
            let hinged = mechanism == Mechanism::TwoHinges || mechanism == Mechanism::OneHinge(1 - member);
            let depth = match stack.strata[layer].embedment {
                None => 0.0,
                Some(embedment) if hinged => {
                    {
                        let is_lined = |it: &Lining<f64>| {
                            [Attachment::Reinforcement, Attachment::Fixed(member)].contains(&it.attachment)
                        };
                        let (own, d) = (embedment.at(plane.alpha[side]), stack.pin.d);
                        match stack.lining.filter(is_lined) {
                            // The hinge may lie in the layer, before the timber's face.
                            Some(layer) if governing.r_k < layer.bearing(d) => governing.r_k / (layer.f * d) - layer.s,
                            layer => {
                                ((governing.r_k - layer.map_or(0.0, |it| it.bearing(d))) / (own * d)).min(0.85 * reach)
                            }
                        }
                    }
                }
                Some(_) => 0.75 * reach,
            };
            (face + inward * reach, at(face + inward * depth, place.slip), hinged, member)
        });
        let [(start, left, ..), (end, right, ..)] = sides;
        let level = |x: f64, own: Point, hinged: bool| {
            if hinged { own.y } else { left.towards(right, (x - left.x) / (right.x - left.x)).y }
        };
        let piece = match mechanism {
            Mechanism::Crushing(crushed) => {
                let held = if sides[0].3 == crushed { right.y } else { left.y };
                vec![at(start, held), at(end, held)]
            }
            _ => vec![at(start, level(start, left, sides[0].2)), left, right, at(end, level(end, right, sides[1].2))],
        };
        // Neighbouring modes need not agree about the layer between them; the fastener stays in one piece.
        let lift = at(0.0, path.last().map_or(0.0, |last| last.y - piece[0].y));
        path.extend(piece.iter().map(|&point| point + lift));
        hinges.extend(sides.iter().filter(|side| side.2 && plane.vector != Point::ZERO).map(|side| side.1 + lift));
    }
    (path, hinges)
}
