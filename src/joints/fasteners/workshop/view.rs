//! One member from the side with its holes, and from its edge with its slots.

use super::pieces::{Blank, Piece};
use crate::drawing::{Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::fasteners::section::fill;
use crate::text::{Message, Precision};

const UP: Point = at(0.0, 1.0);
const LEFT: Point = at(-1.0, 0.0);
/// Lengths that differ by less than this, in mm, read the same.
const SAME: f64 = 0.05;
/// With more places than this in one direction, only the outermost get a figure.
const LETTERED: usize = 12;

pub fn draw(blank: &Blank, title: Message) -> Sketch {
    let (mut sketch, member) = (Sketch::new(title).with_turned_figures(), blank.member);
    let slot_ends = blank.slots().flat_map(|slot| slot.along).flatten();
    let features = blank.all_places().into_iter().map(|place| place.x).chain(slot_ends).chain(blank.butt);
    let [low, high] = features.fold([0.0_f64; 2], |[low, high], x| [low.min(x), high.max(x)]);
    let margin = 0.15 * (high - low).max(member.height);
    let span = [if member.end.is_some() { 0.0 } else { low - margin }, blank.length.unwrap_or(high + margin)];

    let corners = [at(span[1], 0.0), at(span[0], 0.0), at(span[0], member.height), at(span[1], member.height)];
    let tip = if blank.tip.is_empty() { &corners[1..3] } else { &blank.tip };
    let contour = [&corners[..1], tip, &corners[3..]].concat();
    sketch.area(&contour, fill(&member.material, blank.index));
    match blank.length {
        Some(_) => sketch.ordinate(corners[3], corners[3], UP),
        None => sketch.line(&[corners[0], corners[3]], Pen::Axis),
    };
    if member.end.is_some() {
        sketch.line(&[&contour[..], &contour[..usize::from(blank.length.is_some())]].concat(), Pen::Outline);
        let ordinates = if blank.tip.is_empty() { vec![corners[2]] } else { stations(tip, UP) };
        ordinates.into_iter().for_each(|corner| _ = sketch.ordinate(corner, corners[2], UP));
    } else {
        sketch.line(&corners[..2], Pen::Outline).line(&corners[1..3], Pen::Axis).line(&corners[2..], Pen::Outline);
    }
    tip.iter().for_each(|&corner| _ = sketch.ordinate(corner, corners[2], LEFT));
    for side in [UP, LEFT] {
        dimension_places(&mut sketch, blank, corners[2], side);
    }
    let mut hidden: Vec<f64> = blank.slots().flat_map(|slot| slot.along).flatten().collect();
    if hidden.is_empty() {
        hidden.extend(blank.butt);
    }
    hidden.retain(|&x| (member.end.is_none() || x > SAME) && x < span[1] - SAME);
    for top in stations(&Vec::from_iter(hidden.into_iter().map(|x| at(x, member.height))), UP) {
        sketch.line(&[at(top.x, 0.0), top], Pen::Hidden).ordinate(top, top, UP);
    }
    for &place in &blank.places {
        let arm = 0.1 * margin;
        match blank.hole {
            Some(hole) => sketch.dot(place, hole / 2.0, Fill::Paper, Pen::Outline),
            None => sketch
                .line(&[place - at(arm, arm), place + at(arm, arm)], Pen::Force)
                .line(&[place - at(arm, -arm), place + at(arm, -arm)], Pen::Force),
        };
    }
    if let Some((places, hole)) = &blank.clamps {
        places.iter().for_each(|&place| _ = sketch.dot(place, hole / 2.0, Fill::Zone, Pen::Outline));
    }
    let mut level = -margin;
    for (piece, _) in blank.pieces.iter().filter(|(piece, _)| !piece.slots.is_empty()) {
        from_the_edge(&mut sketch, blank, piece, span, level);
        level -= piece.width + margin;
    }
    sketch
}

/// One place for each figure on the `side`, in their order: the one farthest from it, so that its line meets the others.
pub fn stations(places: &[Point], side: Point) -> Vec<Point> {
    let mut sorted = places.to_vec();
    sorted.sort_by(|a, b| side.cross(*a).total_cmp(&side.cross(*b)));
    let farthest = |alike: &[Point]| alike.iter().copied().min_by(|a, b| a.dot(side).total_cmp(&b.dot(side)));
    sorted.chunk_by(|a, b| side.cross(*b - *a) < SAME).filter_map(farthest).collect()
}

fn is_even(stations: &[Point], side: Point) -> bool {
    stations.windows(3).all(|it| side.cross(it[0] + it[2] - it[1] * 2.0).abs() < 1e-6)
}

fn dimension_places(sketch: &mut Sketch, blank: &Blank, through: Point, side: Point) {
    let mut all = stations(&blank.all_places(), side);
    if all.len() > LETTERED {
        let (ends, links) = ([all[0], all[all.len() - 1]], all.len() - 1);
        if is_even(&all, side) {
            let text = join!("{} × {}", links, Message::number(side.cross(all[1] - all[0]), Precision::Trimmed(2)));
            sketch.dimension(ends, through, side, 6.0, text);
        }
        all = ends.into();
    }
    for place in all {
        sketch.ordinate(place, through, side);
    }
}

/// The places in words, where they are too many and too uneven for the drawing.
pub fn unlettered_places(blank: &Blank) -> Option<Message> {
    let is_lettered = |side: Point| {
        let all = stations(&blank.all_places(), side);
        all.len() <= LETTERED || is_even(&all, side)
    };
    let pair = |place: &Point| join!("({};\u{a0}{})", Unit::Length.figure(place.x), Unit::Length.figure(place.y));
    (!is_lettered(UP) || !is_lettered(LEFT)).then(|| {
        let places = Message::list(blank.all_places().iter().map(pair).collect(), " ");
        msg!(
            "Stifte in {} (längs; quer): {}",
            "Fasteners in {} (along; across): {}",
            blank.member.mention(blank.index),
            places
        )
    })
}

/// It lies below `level`, with the face that the side view shows at the bottom.
fn from_the_edge(sketch: &mut Sketch, blank: &Blank, piece: &Piece, [from, to]: [f64; 2], level: f64) {
    let (point, ends) = (|x: f64, depth: f64| at(x, level - piece.width + depth), blank.member.end.is_some());
    sketch.area(&Sketch::corners(point(from, 0.0), point(to, piece.width)), fill(&blank.member.material, blank.index));
    sketch.line(&[point(to, 0.0), point(to, piece.width)], Pen::Axis);
    if !ends {
        sketch.line(&[point(from, 0.0), point(from, piece.width)], Pen::Axis);
    }
    for depth in [0.0, piece.width] {
        sketch.line(&[point(from, depth), point(to, depth)], Pen::Outline);
    }
    // The end is open where a slot runs out of it.
    let mut closed = vec![0.0];
    for slot in &piece.slots {
        let [start, stop] = [slot.along[0].unwrap_or(from), slot.along[1].unwrap_or(to)];
        let is_open = ends && start < SAME;
        closed.extend(slot.across.into_iter().filter(|_| is_open));
        sketch.area(&Sketch::corners(point(start, slot.across[0]), point(stop, slot.across[1])), Fill::Paper);
        for depth in slot.across {
            sketch.line(&[point(start, depth), point(stop, depth)], Pen::Outline);
        }
        for x in [slot.along[0].filter(|_| !is_open), slot.along[1]].into_iter().flatten() {
            sketch.line(&slot.across.map(|depth| point(x, depth)), Pen::Outline);
        }
    }
    closed.push(piece.width);
    for pair in closed.chunks_exact(2).filter(|_| ends) {
        sketch.line(&[point(from, pair[0]), point(from, pair[1])], Pen::Outline);
    }
    for place in stations(&blank.all_places(), UP).iter().filter(|_| blank.hole.is_some()) {
        sketch.line(&[point(place.x, 0.0), point(place.x, piece.width)], Pen::Axis);
    }
    let faces: Vec<f64> =
        [0.0].into_iter().chain(piece.slots.iter().flat_map(|slot| slot.across)).chain([piece.width]).collect();
    // Timbers on the left and slots on the right, where their figures have room.
    for (i, pair) in faces.windows(2).enumerate() {
        let (x, side) = if i % 2 == 0 { (from, LEFT) } else { (to, -LEFT) };
        let ends = [point(x, pair[0]), point(x, pair[1])];
        sketch.dimension(ends, ends[0], side, 10.0, Unit::Length.figure(pair[1] - pair[0]));
    }
    let whole = [point(from, 0.0), point(from, piece.width)];
    sketch.dimension(whole, whole[0], LEFT, 30.0, Unit::Length.figure(piece.width));
}
