//! The sill and the strut as they are cut. Both take their cut from the same points.

use super::StepJoint;
use crate::drawing::{Fill, Pen, Point, Sketch, Workshop, at, distinct};
use crate::formula::Unit;
use crate::text::{Message, Text};

const UP: Point = at(0.0, 1.0);
/// Points closer than this, in mm, are one.
const SAME: f64 = 1e-6;

pub const MEMBERS: [(&str, Text); 2] = [
    ("sill", t!("Länge der Schwelle", "Length of the sill")),
    ("strut", t!("Länge der Strebe", "Length of the strut")),
];

/// `lengths` are in the order of [`MEMBERS`].
pub fn parts(joint: &StepJoint, lengths: [Option<f64>; 2]) -> Workshop {
    let name = |what: Message, section: [f64; 2], length: Option<f64>, grade: &str| {
        let sizes = section.into_iter().chain(length).map(Message::from).collect();
        join!("1 {} {}, {}", what, Message::list(sizes, " × "), grade)
    };
    let mut list = vec![
        name(msg!("Schwelle", "sill"), [joint.sill.width, joint.sill.height], lengths[0], joint.sill.grade.name()),
        name(msg!("Strebe", "strut"), [joint.strut.width, joint.strut.height], lengths[1], joint.strut_grade().name()),
    ];
    let parts = vec![sill(joint, list[0].clone()), strut(joint, list[1].clone())];
    let mut remarks = vec![msg!(
        "Maße vom Ende und vom oberen Rand, Winkel zur Faser. Die Strebe steht unter {}. Eine Länge, die in der Liste fehlt, folgt aus dem Tragwerk.",
        "Dimensions are from the end and the upper edge, angles to the grain. The strut stands at {}. A length that the list lacks follows from the structure.",
        Unit::Angle.show(joint.angle)
    )];
    if joint.sill_end().is_none() {
        remarks.push(msg!(
            "Die Vorholzlänge ist nicht angegeben. Die Schwelle reicht mindestens so weit wie gezeichnet.",
            "The end length is not given. The sill reaches at least as far as it is drawn."
        ));
    }
    if joint.strut.width < joint.sill.width {
        remarks.push(msg!(
            "Der Einschnitt ist mindestens so breit wie die Strebe.",
            "The notch is at least as wide as the strut."
        ));
    }
    match (joint.bolt, joint.securing.trim()) {
        (Some(bolt), _) => {
            let [head, nut] = joint.bolt_axis();
            list.push(msg!(
                "1 Bolzen M{} mit Mutter und 2 Scheiben, Klemmlänge {}",
                "1 bolt M{} with nut and 2 washers, grip {}",
                bolt.diameter,
                (head - nut).length().round()
            ));
            remarks.push(msg!(
                "Das Bolzenloch im Zusammenbau durch beide Teile bohren. Seine Lage ist ein Vorschlag.",
                "Drill the bolt's hole through both parts when they are put together. Its place is a proposal."
            ));
        }
        (None, "") => {}
        (None, securing) => remarks.push(msg!("Gesichert durch: {}", "Secured by: {}", securing)),
    }
    Workshop { parts, list, remarks }
}

fn sill(joint: &StepJoint, title: Message) -> Sketch {
    let (height, own) = (joint.sill.height, |point: Point| point - at(joint.drawn_sill_end(), 0.0));
    let notch = within_sill(&Vec::from_iter(joint.notch().into_iter().map(own)));
    let (bolt, start) = (joint.bolt_axis().map(own), at(0.0, notch[0].y));
    let length = notch[notch.len() - 1].x.max(bolt[1].x) + 0.4 * height;
    let top = [vec![start], notch.clone(), vec![at(length, 0.0)]].concat();
    let bottom = match joint.sill.notched_both_sides {
        true => top.iter().map(|point| at(point.x, -height - point.y)).collect(),
        false => vec![at(0.0, -height), at(length, -height)],
    };
    let mut sketch = body(title, top.iter().rev().chain(&bottom).copied().collect(), Fill::Timber);
    // The lower notch lies under the upper one, and so has depths only.
    let lower = bottom.iter().filter(|point| point.x < length).copied();
    depths(&mut sketch, [Point::ZERO].into_iter().chain(notch.iter().copied()).chain(lower));
    for point in distinct([start].into_iter().chain(notch.iter().copied()), |point| point.x) {
        sketch.ordinate(point, Point::ZERO, UP);
    }
    angles(&mut sketch, &notch, -1.0);
    hole(&mut sketch, joint, [crossing(&notch, bolt), crossing(&bottom, bolt)], -height);
    sketch
}

fn strut(joint: &StepJoint, title: Message) -> Sketch {
    let (axis, height) = (Point::heading(joint.angle), joint.strut.height);
    let tip = joint.strut_cut().iter().map(|point| point.dot(axis)).fold(f64::INFINITY, f64::min);
    let own = |point: Point| at(point.dot(axis) - tip, axis.cross(point));
    let mut cut: Vec<Point> = joint.strut_cut().into_iter().map(own).collect();
    cut.dedup_by(|a, b| (*a - *b).length() < SAME);
    // A heel ends on the lower edge, before the throat.
    cut.truncate(cut.iter().position(|point| point.y < SAME - height).map_or(cut.len(), |last| last + 1));
    let bolt = joint.bolt_axis().map(own);
    let length = cut.iter().map(|point| point.x).fold(bolt[0].x.max(own(joint.throat()).x), f64::max) + 0.5 * height;
    let mut sketch =
        body(title, [vec![at(length, 0.0)], cut.clone(), vec![at(length, -height)]].concat(), Fill::OtherTimber);
    depths(&mut sketch, cut.iter().copied());
    sketch.ordinate(cut[0], Point::ZERO, UP);
    for point in distinct(cut[1..].iter().copied(), |point| point.x) {
        sketch.ordinate(point, at(0.0, -height), -UP);
    }
    angles(&mut sketch, &cut, 1.0);
    hole(&mut sketch, joint, [crossing(&cut, bolt), bolt[0]], 0.0);
    sketch
}

/// What a short end length leaves of the notch.
fn within_sill(notch: &[Point]) -> Vec<Point> {
    let first = notch.iter().position(|point| point.x >= 0.0).unwrap_or_default();
    let end = first.checked_sub(1).map(|i| notch[i].towards(notch[first], notch[i].x / (notch[i].x - notch[first].x)));
    end.into_iter().chain(notch[first..].iter().copied()).collect()
}

/// The outline is open where the timber is broken off.
fn body(title: Message, mut outline: Vec<Point>, fill: Fill) -> Sketch {
    outline.dedup_by(|a, b| (*a - *b).length() < SAME);
    let mut sketch = Sketch::new(title);
    sketch.area(&outline, fill).line(&outline, Pen::Outline).line(&[outline[0], outline[outline.len() - 1]], Pen::Axis);
    sketch
}

fn depths(sketch: &mut Sketch, points: impl Iterator<Item = Point>) {
    for point in distinct(points, |point| point.y) {
        sketch.ordinate(point, Point::ZERO, at(-1.0, 0.0));
    }
}

/// Of each piece of a cut that is not along the grain. The timber lies to its left if `side` is 1, and else to its right.
fn angles(sketch: &mut Sketch, cut: &[Point], side: f64) {
    for piece in cut.windows(2).filter(|piece| (piece[1].y - piece[0].y).abs() > SAME) {
        let (step, middle) = (piece[1] - piece[0], piece[0].towards(piece[1], 0.5));
        let text = Unit::Angle.show(at(step.x.abs(), step.y.abs()).degrees());
        sketch.note(middle, step.unit().left() * side, vec![(Pen::Outline, text)]);
    }
}

/// Where the bolt's axis crosses a cut.
fn crossing(cut: &[Point], [head, nut]: [Point; 2]) -> Point {
    let beside = |point: Point| (nut - head).cross(point - head);
    let crossing =
        cut.windows(2).find(|piece| beside(piece[0]) * beside(piece[1]) <= 0.0 && beside(piece[0]) != beside(piece[1]));
    crossing.map_or(head.towards(nut, 0.5), |it| it[0].towards(it[1], beside(it[0]) / (beside(it[0]) - beside(it[1]))))
}

/// From the cut to the edge that lies at `level`.
fn hole(sketch: &mut Sketch, joint: &StepJoint, [cut, edge]: [Point; 2], level: f64) {
    let Some(bolt) = joint.bolt else { return };
    let slope = Unit::Angle.show(at((edge - cut).x.abs(), (edge - cut).y.abs()).degrees());
    sketch.line(&[cut, edge], Pen::Axis).ordinate(edge, at(0.0, level), if level < 0.0 { -UP } else { UP });
    sketch.note(
        cut.towards(edge, 0.6),
        at(1.0, 0.0),
        vec![(Pen::Outline, join!("Ø {}, {}", bolt.diameter + 1.0, slope))],
    );
}
