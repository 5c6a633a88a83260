//! Turns shapes into strokes, fills and lettering at one scale, in pixels.

use super::bounds::Bounds;
use super::lettering::{FONT, LEADING, Lettering};
use super::sketch::{Item, Shape};
use super::{Fill, Pen, Point, at};
use crate::text::{Locale, Message};

/// No circle is painted smaller than this.
pub const LEAST_RADIUS: f64 = 2.6;

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Fill(Vec<Point>, Fill),
    Stroke(Vec<Point>, Pen),
    /// An arrowhead.
    Solid(Vec<Point>, Pen),
    Circle(Point, f64, Fill, Pen),
    Text(Lettering),
}

/// What a mark is part of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Body,
    Dimension,
    Arrow,
    /// It stands where it was put, unless it must give way.
    Label,
    /// It looks for the best place.
    Note,
    /// Running text, set flush left.
    Caption,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Drawn {
    pub mark: Mark,
    pub role: Role,
    pub lit: bool,
    /// Its place among the items of its sketch.
    pub item: Option<usize>,
}

impl Drawn {
    /// A mark that belongs to no item.
    pub fn loose(mark: Mark, role: Role) -> Self {
        Self { mark, role, lit: false, item: None }
    }
}

/// Lines of text that move together, and have no final place yet.
pub struct Words {
    pub lines: Vec<Lettering>,
    pub bounds: Bounds,
    /// What they speak of.
    pub anchor: Point,
    pub role: Role,
    pub lit: bool,
    pub item: Option<usize>,
}

impl Mark {
    pub fn bounds(&self) -> Option<Bounds> {
        match self {
            Self::Fill(points, _) | Self::Stroke(points, _) | Self::Solid(points, _) => Bounds::of(points),
            Self::Circle(centre, radius, ..) => Some(Bounds::around(*centre, at(1.0, 1.0) * radius.max(LEAST_RADIUS))),
            Self::Text(text) => Some(text.bounds()),
        }
    }

    pub fn shift(&mut self, by: Point) {
        match self {
            Self::Fill(points, _) | Self::Stroke(points, _) | Self::Solid(points, _) => {
                points.iter_mut().for_each(|point| *point = *point + by)
            }
            Self::Circle(centre, ..) | Self::Text(Lettering { centre, .. }) => *centre = *centre + by,
        }
    }

    /// Its straight pieces.
    pub fn segments(&self) -> impl Iterator<Item = [Point; 2]> {
        let (points, closed): (&[Point], _) = match self {
            Self::Stroke(points, _) => (points, false),
            Self::Solid(points, _) => (points, true),
            _ => (&[], false),
        };
        let closing = points.last().zip(points.first()).filter(|_| closed).map(|(&a, &b)| [a, b]);
        points.windows(2).map(|pair| [pair[0], pair[1]]).chain(closing)
    }
}

pub struct Marker {
    scale: f64,
    locale: Locale,
    turn_figures: bool,
    /// Of the item at hand.
    role: Role,
    lit: bool,
    item: Option<usize>,
    pub marks: Vec<Drawn>,
    pub words: Vec<Words>,
    /// The side, the end of the line and the figure of each ordinate that is not lettered yet.
    ordinates: Vec<(Point, Point, Lettering)>,
}

impl Marker {
    pub fn new(scale: f64, locale: Locale, turn_figures: bool) -> Self {
        Self {
            scale,
            locale,
            turn_figures,
            role: Role::Body,
            lit: false,
            item: None,
            marks: Vec::new(),
            words: Vec::new(),
            ordinates: Vec::new(),
        }
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds_with(|_| true)
    }

    /// Notes can stand anywhere.
    pub(super) fn bounds_without_notes(&self) -> Bounds {
        self.bounds_with(|words| words.role != Role::Note)
    }

    fn bounds_with(&self, counts: impl Fn(&&Words) -> bool) -> Bounds {
        let marks = self.marks.iter().filter_map(|drawn| drawn.mark.bounds());
        marks.chain(self.words.iter().filter(counts).map(|words| words.bounds)).reduce(Bounds::with).unwrap_or_default()
    }

    pub fn item(&mut self, index: usize, item: &Item, lit: bool) {
        (self.item, self.lit) = (Some(index), lit);
        self.role = match item.shape {
            Shape::Area(..) | Shape::Line(..) | Shape::Dot { .. } => Role::Body,
            Shape::Dimension { .. } | Shape::Ordinate { .. } | Shape::Fault(_) | Shape::Arc { arrow: false, .. } => {
                Role::Dimension
            }
            Shape::Arrow { .. } | Shape::Vector { .. } | Shape::Arc { .. } => Role::Arrow,
            Shape::Label { .. } => Role::Label,
            Shape::Note { .. } => Role::Note,
        };
        self.shape(&item.shape);
    }

    /// Figures that would touch move apart in their order, and their lines bend to follow.
    pub fn letter_ordinates(&mut self) {
        let mut all = std::mem::take(&mut self.ordinates);
        all.sort_by(|a, b| a.0.degrees().total_cmp(&b.0.degrees()).then(a.0.cross(a.1).total_cmp(&b.0.cross(b.1))));
        (self.role, self.lit, self.item) = (Role::Dimension, false, None);
        for row in all.chunk_by(|a, b| a.0 == b.0) {
            let places = Vec::from_iter(row.iter().map(|(side, foot, _)| side.cross(*foot)));
            for ((side, foot, text), place) in row.iter().zip(spread(&places, LEADING)) {
                let end = *foot + *side * 7.0 + side.left() * (place - side.cross(*foot));
                self.push(Mark::Stroke(vec![*foot, end], Pen::Thin));
                self.text(end, *side, 3.0, vec![text.clone()]);
            }
        }
    }

    fn push(&mut self, mark: Mark) {
        self.marks.push(Drawn { mark, role: self.role, lit: self.lit, item: self.item });
    }

    fn shape(&mut self, shape: &Shape) {
        let scale = self.scale;
        let scaled = |points: &[Point]| points.iter().map(|&point| point * scale).collect();
        match *shape {
            Shape::Area(ref points, fill) => self.push(Mark::Fill(scaled(points), fill)),
            Shape::Line(ref points, pen) => self.push(Mark::Stroke(scaled(points), pen)),
            Shape::Dot { centre, radius, fill, pen } => {
                self.push(Mark::Circle(centre * scale, radius * scale, fill, pen))
            }
            Shape::Label { place, shift, align, pen, ref text } => {
                let lean = [1.0, 0.0, -1.0][align as usize];
                self.text(place * scale + shift, at(lean, 0.0), 0.0, vec![self.line(pen, text)]);
            }
            Shape::Note { place, away, ref lines } => {
                self.text(place * scale, away, 5.0, lines.iter().map(|(pen, text)| self.line(*pen, text)).collect());
            }
            Shape::Dimension { from, to, through, side, offset, ref text } => {
                let level = (through * scale).dot(side) + offset;
                self.dimension([from * scale, to * scale], side, level, text);
            }
            Shape::Arrow { place, tail, tip, ref text } => {
                let (far, near) = if tail.length() > tip.length() { (tail, tip) } else { (tip, tail) };
                self.arrow(place * scale + tail, place * scale + tip, 9.0);
                self.text(place * scale + far, (far - near).unit(), 4.0, vec![self.line(Pen::Force, text)]);
            }
            Shape::Ordinate { place, through, side, ref text } => {
                let foot = place * scale + side * ((through - place).dot(side) * scale + 5.0);
                self.push(Mark::Stroke(vec![place * scale + side * 3.0, foot], Pen::Thin));
                self.ordinates.push((side, foot, Lettering { turned: side.x == 0.0, ..self.line(Pen::Outline, text) }));
            }
            Shape::Fault(ends) => {
                let ([a, b], bar) = (ends.map(|end| end * scale), (ends[1] - ends[0]).unit().left() * 5.0);
                for piece in [[a, b], [a - bar, a + bar], [b - bar, b + bar]] {
                    self.push(Mark::Stroke(piece.into(), Pen::Bad));
                }
            }
            Shape::Vector { from, to } => {
                self.arrow(from * scale, to * scale, (0.4 * scale * (to - from).length()).min(7.0))
            }
            Shape::Arc { centre, from, to, radius, arrow, ref text } => {
                let (centre, pen) = (centre * scale, if arrow { Pen::Force } else { Pen::Thin });
                self.push(Mark::Stroke(arc(centre, from, to, radius), pen));
                let outward = Point::heading(if arrow { to } else { (from + to) / 2.0 });
                if arrow {
                    let onward = outward.left() * (to - from).signum();
                    self.head(centre + outward * radius + onward * 6.0, onward * 9.0);
                }
                self.text(
                    centre + outward * radius,
                    outward,
                    if arrow { 8.0 } else { 4.0 },
                    vec![self.line(pen, text)],
                );
            }
        }
    }

    fn dimension(&mut self, ends: [Point; 2], side: Point, level: f64, text: &Message) {
        let [a, b] = ends.map(|end| end + side * (level - end.dot(side)));
        let along = (b - a).unit();
        let tick = (side + side.left()) * 2.8;
        self.push(Mark::Stroke(vec![a - along * 4.0, b + along * 4.0], Pen::Thin));
        for (end, foot) in [(ends[0], a), (ends[1], b)] {
            let outward = if (foot - end).length() < 1e-6 { side } else { (foot - end).unit() };
            self.push(Mark::Stroke(vec![end + outward * 3.0, foot + outward * 4.0], Pen::Thin));
            self.push(Mark::Stroke(vec![foot - tick, foot + tick], Pen::Outline));
        }
        let turned = self.turn_figures && side.y.abs() < 1e-6;
        let gap = if turned || side.x.abs() < 1e-6 { 2.0 } else { 6.0 };
        self.text(a.towards(b, 0.5), side, gap, vec![Lettering { turned, ..self.line(Pen::Outline, text) }]);
    }

    fn arrow(&mut self, tail: Point, tip: Point, head: f64) {
        let head = (tip - tail).unit() * head;
        self.push(Mark::Stroke(vec![tail, tip - head * (2.0 / 3.0)], Pen::Force));
        self.head(tip, head);
    }

    /// `length` runs from its base to its tip.
    fn head(&mut self, tip: Point, length: Point) {
        let (base, half) = (tip - length, length.left() * 0.39);
        self.push(Mark::Solid(vec![tip, base + half, base - half], Pen::Force));
    }

    fn line(&self, pen: Pen, text: &Message) -> Lettering {
        Lettering::new(text.runs(self.locale), pen)
    }

    /// Sets the lines clear of `anchor` by `gap`, on the side `away`; with no side, centred on it.
    fn text(&mut self, anchor: Point, away: Point, gap: f64, mut lines: Vec<Lettering>) {
        lines.retain(|line| !line.runs.is_empty());
        let Some(first) = lines.first() else { return };
        let (width, spread) =
            (lines.iter().map(|line| line.width).fold(0.0, f64::max), LEADING * (lines.len() - 1) as f64 / 2.0);
        let half = if first.turned { at(FONT * 0.6, width / 2.0) } else { at(width / 2.0, FONT * 0.6 + spread) };
        let lean = |part: f64| (part * 2.0).clamp(-1.0, 1.0);
        let centre = anchor + away * gap + at(half.x * lean(away.x), half.y * lean(away.y));
        for (i, line) in lines.iter_mut().enumerate() {
            line.centre = centre + at((line.width - width) / 2.0, spread - LEADING * i as f64);
        }
        let bounds = lines.iter().map(Lettering::bounds).reduce(Bounds::with).unwrap_or_default();
        self.words.push(Words { lines, bounds, anchor, role: self.role, lit: self.lit, item: self.item });
    }
}

fn arc(centre: Point, from: f64, to: f64, radius: f64) -> Vec<Point> {
    (0..=24).map(|i| centre + Point::heading(from + (to - from) * f64::from(i) / 24.0) * radius).collect()
}

/// Rising places, moved as little as it takes for them to lie `gap` apart.
fn spread(places: &[f64], gap: f64) -> Vec<f64> {
    // Each cluster has the place of its first member, and their number.
    let mut clusters: Vec<(f64, usize)> = Vec::new();
    for &place in places {
        let (mut start, mut count) = (place, 1);
        while let Some((before, more)) = clusters.pop_if(|last| last.0 + gap * last.1 as f64 > start) {
            start = (before * more as f64 + (start - gap * more as f64) * count as f64) / (more + count) as f64;
            count += more;
        }
        clusters.push((start, count));
    }
    clusters.into_iter().flat_map(|(start, count)| (0..count).map(move |i| start + gap * i as f64)).collect()
}
