//! Chains of dimensions along and across each member, and the angles between members.

use crate::drawing::{Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::joints::fasteners::outline::{Outline, is_parallel, measure};
use crate::mechanics::geometry::parts::{Edge, Fastened, Group};
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::geometry::places::Arrangement;
use crate::text::Message;

/// Lengths that differ by less than this, in mm, read the same.
const SAME: f64 = 0.05;
/// An uneven chain with more free points than this has only its outermost.
const STATIONS: usize = 6;
/// In pixels: from a member to its first dimension line, and on to the next.
const FIRST: f64 = 10.0;
const NEXT: f64 = 20.0;

fn figure(length: f64) -> Message {
    Unit::Length.figure(length)
}

/// A dimension line, `offset` pixels beyond `through` on its `side`.
#[derive(Clone, Copy)]
struct Line {
    through: Point,
    side: Point,
    offset: f64,
}

impl Line {
    fn length(self, [from, to]: [Point; 2]) -> f64 {
        self.side.cross(to - from).abs()
    }

    fn measure(self, sketch: &mut Sketch, ends: [Point; 2]) -> &mut Sketch {
        sketch.dimension(ends, self.through, self.side, self.offset, figure(self.length(ends)))
    }

    fn beyond(self, levels: usize) -> Self {
        Self { offset: self.offset + NEXT * levels as f64, ..self }
    }
}

pub struct Dimensions<'a> {
    joint: &'a Fastened,
    layout: &'a Arrangement,
    outlines: &'a [Outline],
    /// Whether a chain has shown a grid's a₁, and its a₂.
    shown: [bool; 2],
}

impl<'a> Dimensions<'a> {
    pub fn draw(sketch: &mut Sketch, joint: &'a Fastened, layout: &'a Arrangement, outlines: &'a [Outline]) {
        let mut dimensions = Self { joint, layout, outlines, shown: [false; 2] };
        for k in 0..outlines.len() {
            dimensions.along(sketch, k);
            dimensions.across(sketch, k);
            dimensions.direction(sketch, k);
        }
        match joint.group.shape() {
            Shape::Grid => dimensions.grid(sketch),
            Shape::Circles => circles(sketch, &joint.group),
            Shape::Points => coordinates(sketch, &joint.group),
        }
    }

    /// The members before `k` that leave in its direction, and whose dimensions lie where its own would.
    fn behind(&self, k: usize) -> impl Iterator<Item = &Outline> {
        self.outlines[..k].iter().filter(move |other| other.grain.dot(self.outlines[k].grain) > 1.0 - 1e-9)
    }

    /// Parallel members share one chain beside them, and the first of them brings the spacings.
    fn along(&mut self, sketch: &mut Sketch, k: usize) {
        let (outline, plan) = (&self.outlines[k], &self.layout.members[k]);
        let line = line_beside(self.outlines, self.layout, k);
        if !self.outlines[..k].iter().any(|other| is_parallel(other.grain, outline.grain)) {
            let places = match self.joint.group.shape() {
                Shape::Grid => {
                    let in_row = |place: &&Point| (place.y - plan.places[plan.outermost].y).abs() < SAME;
                    let is_square = self.joint.group.skew.is_none_or(|skew| skew == 90.0)
                        && (self.joint.group.angle - self.joint.members[k].angle).rem_euclid(90.0) == 0.0;
                    plan.places.iter().filter(|place| is_square || in_row(place)).map(|&it| plan.in_joint(it)).collect()
                }
                Shape::Circles => Vec::new(),
                Shape::Points => self.layout.places.clone(),
            };
            self.chain(sketch, line, &self.stations(&places, line.side));
        }
        if outline.ends {
            let (field, corner) = (format!("members.{k}.end"), outline.across(outline.back));
            let corner = if (corner[0] - corner[1]).dot(line.side) > 0.0 { corner[0] } else { corner[1] };
            let level = self.behind(k).filter(|other| other.ends).count();
            let outermost =
                self.layout.places.iter().filter(|it| it.dot(plan.grain) < plan.places[plan.outermost].x + SAME);
            let nearest = outermost.max_by(|a, b| a.dot(line.side).total_cmp(&b.dot(line.side)));
            line.beyond(level)
                .measure(sketch, [corner, nearest.copied().unwrap_or_default()])
                .fields([format!("{field}_distance"), field.clone()]);
            let (ends, text) = ([outline.at(outline.back, 0.0), Point::ZERO], measure("l_e", -outline.back));
            sketch.dimension(ends, Point::ZERO, -line.side, 0.0, text).only_for(&field);
        }
    }

    /// At the member's far end: from edge to edge over the rows, and its depth.
    fn across(&mut self, sketch: &mut Sketch, k: usize) {
        let outline = &self.outlines[k];
        let edges = outline.across(outline.front);
        let line = Line { through: edges[0], side: outline.grain, offset: FIRST }.beyond(2 * self.behind(k).count());
        let rows = self.stations(&self.layout.places, line.side);
        let (Some(&first), Some(&last)) = (rows.first(), rows.last()) else { return };
        let [height, offset] = ["height", "offset"].map(|name| format!("members.{k}.{name}"));
        let edge = |edge: Edge| format!("members.{k}.edge_distance.{}", edge as usize);
        line.measure(sketch, [edges[0], first]).fields([edge(Edge::Right), offset.clone()]);
        line.measure(sketch, [last, edges[1]]).fields([edge(Edge::Left), offset.clone()]);
        self.chain(sketch, line, &rows);
        line.beyond(1).measure(sketch, edges).field(&height);
        let (ends, text) = ([Point::ZERO, outline.at(0.0, outline.axis())], measure("e", outline.axis()));
        sketch.dimension(ends, Point::ZERO, outline.grain, 0.0, text).only_for(&offset);
    }

    /// One fastener for each place along a line square to `side`, in their order: the one nearest to the line.
    fn stations(&self, places: &[Point], side: Point) -> Vec<Point> {
        let mut sorted = places.to_vec();
        sorted.sort_by(|a, b| side.cross(*a).total_cmp(&side.cross(*b)));
        let nearest = |alike: &[Point]| alike.iter().copied().max_by(|a, b| a.dot(side).total_cmp(&b.dot(side)));
        let mut stations: Vec<Point> = sorted.chunk_by(|a, b| side.cross(*b - *a) < SAME).filter_map(nearest).collect();
        let is_even = stations.windows(3).all(|it| side.cross(it[0] + it[2] - it[1] * 2.0).abs() < SAME);
        // A grid and a circle have dimensions of their own.
        let most = if self.joint.group.shape() == Shape::Points { STATIONS } else { 2 };
        if stations.len() > most && !is_even {
            stations.drain(1..stations.len() - 1);
        }
        stations
    }

    /// Equal links share one figure, as in 4 × 60.
    fn chain(&mut self, sketch: &mut Sketch, line: Line, stations: &[Point]) {
        let links: Vec<[Point; 2]> = stations.windows(2).map(|pair| [pair[0], pair[1]]).collect();
        for run in links.chunk_by(|a, b| (line.length(*a) - line.length(*b)).abs() < SAME) {
            let (length, Line { through, side, offset }) = (line.length(run[0]), line);
            let fields = self.spacing_fields(side, length);
            let text = if run.len() > 1 { join!("{} × {}", run.len(), figure(length)) } else { figure(length) };
            sketch.dimension([run[0][0], run[run.len() - 1][1]], through, side, offset, text).fields(fields.to_vec());
            for &link in &run[1..] {
                sketch.dimension(link, through, side, offset, Message::empty()).fields(fields.to_vec());
            }
        }
    }

    /// The fields of a grid that a link of this length, square to `side`, stands for.
    fn spacing_fields(&mut self, side: Point, length: f64) -> &'static [&'static str] {
        let (group, rows) = (&self.joint.group, Point::heading(self.joint.group.angle));
        let is = |spacing: Option<f64>, direction| {
            is_parallel(side, direction) && spacing.is_some_and(|it| (it - length).abs() < SAME)
        };
        let Some(i) = [is(group.a1, rows.left()), is(group.a2, rows)].iter().position(|&it| it) else { return &[] };
        self.shown[i] = true;
        &[["group.a1", "group.per_row"], ["group.a2", "group.rows"]][i]
    }

    /// The spacings that no chain has, between the fasteners themselves, and the grid's angles.
    fn grid(&self, sketch: &mut Sketch) {
        let (group, places) = (&self.joint.group, &self.layout.places);
        let (rows, first, skew) = (Point::heading(group.angle), places[0], group.skew.unwrap_or(90.0));
        let spacings = [
            (group.a1.filter(|_| group.per_row > 1), 1, -rows.left(), "a_1", "group.a1"),
            (group.a2.filter(|_| group.rows > 1), group.per_row as usize, -rows, "a_2", "group.a2"),
        ];
        for ((spacing, next, side, symbol, field), shown) in spacings.into_iter().zip(self.shown) {
            if let Some(spacing) = spacing.filter(|_| !shown) {
                let through = if (places[next] - first).dot(side) > 0.0 { places[next] } else { first };
                sketch.dimension([first, places[next]], through, side, 12.0, measure(symbol, spacing)).field(field);
            }
        }
        let degrees = |symbol, angle| join!("{} = {}", Message::symbol(symbol), Unit::Angle.show(angle));
        sketch.angle(first, 0.0, group.angle % 360.0, 22.0, degrees("θ_R", group.angle)).only_for("group.angle");
        sketch.angle(first, group.angle, group.angle + skew, 22.0, degrees("δ", skew)).only_for("group.skew");
    }

    /// In the wedge between a member and the first one before it that it crosses obliquely.
    fn direction(&self, sketch: &mut Sketch, k: usize) {
        let (own, angle, field) = (&self.outlines[k], self.joint.members[k].angle, format!("members.{k}.angle"));
        let text = join!("θ = {}", Unit::Angle.show(angle));
        sketch.line(&[Point::ZERO, at(own.free, 0.0)], Pen::Thin).only_for(&field);
        sketch.angle(Point::ZERO, 0.0, angle % 360.0, 22.0, text).only_for(&field);
        let is_oblique =
            |other: &Outline| !is_parallel(other.grain, own.grain) && !is_parallel(other.grain.left(), own.grain);
        let Some(j) = self.outlines[..k].iter().position(is_oblique) else { return };
        let other = &self.outlines[j];
        // A member that runs through has an acute wedge on one of its two sides.
        let turn = if own.grain.dot(other.grain) < 0.0 { -1.0 } else { 1.0 };
        let (a, b) = match (own.ends, other.ends) {
            (false, _) => (own.grain * turn, other.grain),
            (_, false) => (own.grain, other.grain * turn),
            _ => (own.grain, other.grain),
        };
        let facing = |it: &Outline, towards: Point| {
            it.at(0.0, it.edge(if it.grain.cross(towards) > 0.0 { Edge::Left } else { Edge::Right }))
        };
        let (on_own, on_other) = (facing(own, b), facing(other, a));
        let corner = on_own + a * ((on_other - on_own).cross(b) / a.cross(b));
        let corner = if (own.back..own.front).contains(&corner.dot(own.grain)) { corner } else { Point::ZERO };
        let between = at(a.dot(b), a.cross(b)).degrees();
        sketch
            .angle(corner, a.degrees(), a.degrees() + between, 20.0, Unit::Angle.show(between.abs()))
            .fields([field, format!("members.{j}.angle")]);
    }
}

/// The line of the chain along member `k` and all that are parallel to it: on the side where less is in the way.
fn line_beside(outlines: &[Outline], layout: &Arrangement, k: usize) -> Line {
    let family = || outlines.iter().filter(|other| is_parallel(other.grain, outlines[k].grain));
    let grain = family().next().map_or(outlines[k].grain, |first| first.grain);
    let ends = family().filter(|it| it.ends).map(|it| it.at(it.back, 0.0));
    let along = layout.places.iter().copied().chain(ends).map(|place| place.dot(grain));
    let span = along.fold([0.0_f64; 2], |[low, high], s| [low.min(s), high.max(s)]);
    let reach = |side: Point| outlines.iter().filter_map(|it| it.reach(grain, span, side)).fold(0.0, f64::max);
    let lower = if grain.left().dot(at(0.01, 1.0)) < 0.0 { grain.left() } else { -grain.left() };
    let side = if reach(-lower) < reach(lower) - SAME { -lower } else { lower };
    Line { through: side * reach(side), side, offset: FIRST }
}

/// The side of member `k` on which less sticks out; of equal sides, the one without its chain.
pub fn free_side(outlines: &[Outline], layout: &Arrangement, k: usize) -> Edge {
    let chain = line_beside(outlines, layout, k).side;
    let crowding = |edge: Edge| {
        let side = outlines[k].grain.left() * edge.sign();
        let crossing = outlines.iter().filter(|other| !is_parallel(other.grain, side.left()));
        crossing.flat_map(Outline::corners).map(|corner| corner.dot(side)).fold(0.0, f64::max) + chain.dot(side)
    };
    if crowding(Edge::Left) < crowding(Edge::Right) { Edge::Left } else { Edge::Right }
}

fn circles(sketch: &mut Sketch, group: &Group) {
    let (centre, circles) = (-group.centroid(), group.circles.as_deref().unwrap_or_default());
    for (i, circle) in circles.iter().enumerate().filter(|(_, circle)| circle.radius > 0.0) {
        let on_it = |degrees: f64| centre + Point::heading(degrees) * circle.radius;
        let [radius, count] = ["radius", "count"].map(|name| format!("group.circles.{i}.{name}"));
        let (step, towards) = (360.0 / f64::from(circle.count), 125.0 + 70.0 * i as f64);
        sketch.line(&Vec::from_iter((0..=72).map(|i| on_it(5.0 * f64::from(i)))), Pen::Thin).field(&radius);
        let side = Point::heading(towards - 90.0);
        sketch.dimension([centre, on_it(towards)], centre, side, 0.0, measure("r", circle.radius)).field(&radius);
        if circle.count > 2 {
            let from = step * (f64::from(circle.count) * 0.8).floor();
            let (ends, side) = ([on_it(from), on_it(from + step)], -Point::heading(from + step / 2.0));
            Line { through: ends[0], side, offset: FIRST }.measure(sketch, ends).field(&count);
        }
    }
}

/// Each from the origin that it is entered from.
fn coordinates(sketch: &mut Sketch, group: &Group) {
    let origin = -group.centroid();
    for (i, &[x, y]) in group.points.iter().flatten().enumerate() {
        let place = origin + at(x, y);
        for (axis, (side, text)) in
            [(at(0.0, 1.0), measure("x", x)), (at(1.0, 0.0), measure("y", y))].into_iter().enumerate()
        {
            sketch.dimension([origin, place], place, side, 16.0, text).only_for(&format!("group.points.{i}.{axis}"));
            // Its handle shows both.
            sketch.field(&format!("group.points.{i}"));
        }
    }
}
