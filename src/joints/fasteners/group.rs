//! The fields of a grid, of circles and of free points.

use super::help;
use crate::drawing::Point;
use crate::form::{Form, Help, Limits, Look, REMOVE};
use crate::formula::Quantity;
use crate::mechanics::fastening::parts::assembly::{PER_ROW, ROWS};
use crate::mechanics::geometry::parts::{Circle, FASTENER_LIMIT, Group};
use crate::mechanics::geometry::pattern::Shape;
use crate::text::{Message, Text};

pub const COORDINATES: Limits = Limits::new(-10_000.0, 10_000.0);
pub const ANGLES: Limits = Limits::new(-720.0, 720.0);
pub const X: &Quantity = quantity!("x", Length, "Nach rechts", "To the right");
pub const Y: &Quantity = quantity!("y", Length, "Nach oben", "Upwards");
const SPACING: Limits = Limits::new(1.0, 10_000.0);
const CIRCLE_LIMIT: usize = 10;

/// `d` is the fastener's diameter.
pub fn walk(group: &mut Group, d: f64, form: &mut Form) {
    shape(group, d, Look::SelfEvident, form);
    grid(group, form);
    details(group, d, form);
}

pub fn shape(group: &mut Group, d: f64, look: Look, form: &mut Form) {
    let mut shape = group.shape();
    if form.help(help::SHAPE).look(look).choice("shape", t!("Anordnung", "Pattern"), &mut shape) {
        *group = reshaped(group, shape, d);
    }
}

/// All but the shape and a grid's counts and spacings. It comes after those.
pub fn details(group: &mut Group, d: f64, form: &mut Form) {
    match (&mut group.points, &mut group.circles) {
        (Some(points), _) => {
            free_points(points, d, form);
            form.hint(t!(
                "Bauteile und Kräfte beziehen sich auf den Schwerpunkt der Stifte und wandern mit ihm.",
                "The members and the forces are referred to the centroid of the fasteners, and move with it."
            ));
        }
        (_, Some(circles)) => rings(circles, d, form),
        _ => slant(group, form),
    }
    if group.is_mixed() {
        form.refuse(
            "shape",
            msg!(
                "Geben Sie entweder ein Raster, „circles“ oder „points“ an.",
                "Give either a grid, “circles” or “points”."
            ),
        );
    }
    if !(1..=FASTENER_LIMIT as u64).contains(&group.count()) {
        let reason = msg!(
            "Eine Gruppe hat 1 bis {} Verbindungsmittel, diese hat {}.",
            "A group has 1 to {} fasteners; this one has {}.",
            FASTENER_LIMIT,
            group.count() as f64
        );
        match group.shape() {
            Shape::Points if group.count() > 0 => form.refuse_overlong("points", reason),
            Shape::Grid => form.refuse("per_row", reason),
            _ => form.refuse("shape", reason),
        }
    }
}

/// Free points keep every fastener where it is.
fn reshaped(group: &Group, shape: Shape, d: f64) -> Group {
    let places = if group.count() <= FASTENER_LIMIT as u64 { group.places() } else { vec![Point::ZERO] };
    let tenths = |length: f64| (length * 10.0).round() / 10.0 + 0.0;
    match shape {
        Shape::Points => {
            Group { points: Some(places.iter().map(|it| [tenths(it.x), tenths(it.y)]).collect()), ..Group::default() }
        }
        Shape::Circles => {
            Group { circles: Some(vec![Circle { radius: (6.0 * d).ceil(), count: 6 }]), ..Group::default() }
        }
        Shape::Grid => Group::grid(2, 2, (7.0 * d).ceil(), (5.0 * d).ceil()),
    }
}

/// Nothing for another shape.
pub fn grid(group: &mut Group, form: &mut Form) {
    if group.shape() != Shape::Grid {
        return;
    }
    form.help(help::ROWS).count("rows", ROWS, 1, FASTENER_LIMIT as u32, &mut group.rows);
    form.help(help::ROWS).count("per_row", PER_ROW, 1, FASTENER_LIMIT as u32, &mut group.per_row);
    if group.per_row > 1 {
        let quantity = quantity!("a_1", Length, "Abstand in der Reihe", "Spacing in a row");
        form.help(help::A1).required("a1", quantity, SPACING, &mut group.a1);
    }
    if group.rows > 1 {
        let quantity = quantity!("a_2", Length, "Abstand der Reihen", "Between the rows");
        form.help(help::A2).required("a2", quantity, SPACING, &mut group.a2);
    }
}

fn slant(group: &mut Group, form: &mut Form) {
    let quantity = quantity!("θ_R", Angle, "Richtung der Reihen", "Direction of the rows");
    form.help(help::ROW_ANGLE).number("angle", quantity, ANGLES, &mut group.angle);
    let skew = quantity!("δ", Angle, "Spalten zur Reihe", "Columns to the rows");
    form.help(help::SKEW).optional("skew", skew, Limits::new(10.0, 170.0), t!("90"), &mut group.skew);
}

fn rings(circles: &mut Vec<Circle>, d: f64, form: &mut Form) {
    let (count, mut removed) = (circles.len(), None);
    for (i, circle) in circles.iter_mut().enumerate().take(CIRCLE_LIMIT) {
        let radius = quantity!("r", Length, "Radius", "Radius");
        let name = |what: Message| msg!("Kreis {}, {}", "Circle {}, {}", i + 1, what);
        form.help(help::CIRCLES).named_number(
            &format!("circles.{i}.radius"),
            name(msg!("Radius", "radius")),
            radius,
            Limits::new(0.0, 10_000.0),
            &mut circle.radius,
        );
        if count > 1 && form.shortcut(&format!("circles.{i}.remove"), REMOVE) {
            removed = Some(i);
        }
        let (mut fasteners, whole) = (f64::from(circle.count), Limits::whole(1, FASTENER_LIMIT as u32));
        form.help(help::CIRCLES).named_number(
            &format!("circles.{i}.count"),
            name(msg!("Anzahl", "count")),
            quantity!("n", Count, "Anzahl", "Count"),
            whole,
            &mut fasteners,
        );
        circle.count = fasteners as u32;
    }
    removed.into_iter().for_each(|i| _ = circles.remove(i));
    if count > CIRCLE_LIMIT {
        form.refuse_overlong("circles", msg!("Höchstens {} Kreise.", "At most {} circles.", CIRCLE_LIMIT));
    } else if count < CIRCLE_LIMIT && form.button("circles.add", t!("Kreis hinzufügen", "Add circle")) {
        let least = circles.iter().map(|it| it.radius).fold(f64::INFINITY, f64::min);
        let most = circles.iter().map(|it| it.radius).fold(0.0, f64::max);
        let radius = if least.is_finite() && least >= 12.0 * d { least - 6.0 * d } else { most + 6.0 * d }.round();
        circles.push(Circle { radius, count: (radius / d).floor().max(1.0) as u32 });
    }
}

fn free_points(points: &mut Vec<[f64; 2]>, d: f64, form: &mut Form) {
    let list = PointList {
        name: "points",
        item: t!("Stift", "Fastener"),
        add: t!("Stift hinzufügen", "Add fastener"),
        help: help::POINTS,
        count: [1, FASTENER_LIMIT],
        look: Look::Plain,
    };
    if list.walk(points, form) {
        let [x, y] = points.iter().copied().max_by(|a, b| a[0].total_cmp(&b[0])).unwrap_or_default();
        points.push([x + (7.0 * d).ceil(), y]);
    }
}

/// A list of places, each with its x and its y.
pub struct PointList {
    pub name: &'static str,
    pub item: Text,
    pub add: Text,
    pub help: &'static Help,
    /// The fewest and the most.
    pub count: [usize; 2],
    pub look: Look,
}

impl PointList {
    /// Returns whether one more has just been asked for.
    pub fn walk(&self, points: &mut Vec<[f64; 2]>, form: &mut Form) -> bool {
        let (name, count, mut removed) = (self.name, points.len(), None);
        for (i, point) in points.iter_mut().enumerate().take(self.count[1]) {
            for (axis, (value, quantity)) in point.iter_mut().zip([X, Y]).enumerate() {
                let (path, label) = (format!("{name}.{i}.{axis}"), join!("{} {},", self.item, i + 1));
                form.help(self.help).look(self.look).named_number(&path, label, quantity, COORDINATES, value);
            }
            if count > self.count[0] && form.shortcut(&format!("{name}.{i}.remove"), REMOVE) {
                removed = Some(i);
            }
        }
        removed.into_iter().for_each(|i| _ = points.remove(i));
        count < self.count[1] && form.button(&format!("{name}.add"), self.add)
    }

    pub fn refuse_count(&self, count: usize, form: &mut Form) {
        let reason = msg!(
            "Die Liste hat {} Punkte, möglich sind {} bis {}.",
            "The list has {} points; {} to {} are possible.",
            count,
            self.count[0],
            self.count[1]
        );
        if count > self.count[1] {
            form.refuse_overlong(self.name, reason);
        } else if count < self.count[0] {
            form.refuse(self.name, reason);
        }
    }
}
