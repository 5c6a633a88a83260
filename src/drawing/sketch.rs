//! What a joint draws. Places are in mm; offsets, arrows and lettering are in pixels,
//! so that they stay readable at any scale.

use super::plane::Axes;
use super::{Point, at};
use crate::formula::Unit;
use crate::text::Message;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pen {
    Outline,
    Thin,
    Hidden,
    Axis,
    Force,
    Heavy,
    Good,
    Bad,
    /// One of the curves of a chart.
    Series(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fill {
    Timber,
    OtherTimber,
    Panel,
    Steel,
    Char,
    Zone,
    Paper,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Shape {
    Area(Vec<Point>, Fill),
    Line(Vec<Point>, Pen),
    Dot { centre: Point, radius: f64, fill: Fill, pen: Pen },
    Label { place: Point, shift: Point, align: Align, pen: Pen, text: Message },
    Dimension { from: Point, to: Point, through: Point, side: Point, offset: f64, text: Message },
    Arrow { place: Point, tail: Point, tip: Point, text: Message },
    Arc { centre: Point, from: f64, to: f64, radius: f64, arrow: bool, text: Message },
    Vector { from: Point, to: Point },
    Fault([Point; 2]),
    Ordinate { place: Point, through: Point, side: Point, text: Message },
    Note { place: Point, away: Point, lines: Vec<(Pen, Message)> },
}

impl Shape {
    /// From a part's own coordinates to those of the whole.
    fn place(&mut self, axes: Axes) {
        let (places, directions): (Vec<&mut Point>, Vec<&mut Point>) = match self {
            Self::Area(points, _) | Self::Line(points, _) => (points.iter_mut().collect(), Vec::new()),
            Self::Fault(ends) => (ends.iter_mut().collect(), Vec::new()),
            Self::Dot { centre: place, .. } | Self::Label { place, .. } => (vec![place], Vec::new()),
            Self::Dimension { from, to, through, side, .. } => (vec![from, to, through], vec![side]),
            Self::Arrow { place, tail, tip, .. } => (vec![place], vec![tail, tip]),
            Self::Vector { from, to } => (vec![from, to], Vec::new()),
            Self::Ordinate { place, through, side, .. } => (vec![place, through], vec![side]),
            Self::Note { place, away, .. } => (vec![place], vec![away]),
            Self::Arc { centre, from, to, .. } => {
                (*from, *to) = (*from + axes.along.degrees(), *to + axes.along.degrees());
                (vec![centre], Vec::new())
            }
        };
        places.into_iter().for_each(|it| *it = axes.in_whole(*it));
        directions.into_iter().for_each(|it| *it = axes.turned(*it));
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Item {
    pub shape: Shape,
    /// The input fields that light this up.
    pub fields: Vec<String>,
    /// It is drawn only while it is lit.
    pub passing: bool,
}

/// A point that can be dragged.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Handle {
    pub name: Message,
    /// Its x and y are the fields `path.0` and `path.1`.
    pub path: String,
    pub value: Point,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sketch {
    pub title: Message,
    /// False for diagrams, which get no scale.
    pub to_scale: bool,
    pub(super) thin_out: bool,
    pub(super) turn_figures: bool,
    pub(super) items: Vec<Item>,
    pub(super) handles: Vec<Handle>,
    /// Where the sketch's own origin lies among the values of its handles.
    pub(super) origin: Point,
    /// A click near one of these lines opens the check with that id.
    pub(super) targets: Vec<(Point, Point, String)>,
}

impl Sketch {
    pub fn new(title: impl Into<Message>) -> Self {
        Self {
            title: title.into(),
            to_scale: true,
            thin_out: false,
            turn_figures: false,
            items: Vec::new(),
            handles: Vec::new(),
            origin: Point::ZERO,
            targets: Vec::new(),
        }
    }

    pub fn diagram(title: impl Into<Message>) -> Self {
        Self { to_scale: false, ..Self::new(title) }
    }

    /// Lettering that would cover earlier lettering is left out. For rows of many like parts.
    pub fn thinned_out(self) -> Self {
        Self { thin_out: true, ..self }
    }

    /// The figures of upright dimensions read from the bottom to the top, which takes less width.
    pub(crate) fn with_turned_figures(self) -> Self {
        Self { turn_figures: true, ..self }
    }

    /// Without anything that says "passes" or "fails", for showing while the input is faulty.
    pub fn without_results(&self) -> Self {
        let judges = |pen: &Pen| matches!(pen, Pen::Good | Pen::Bad);
        let mut sketch = self.clone();
        sketch.items.retain(|item| match &item.shape {
            Shape::Label { pen, .. } | Shape::Line(_, pen) => !judges(pen),
            Shape::Note { lines, .. } => !lines.iter().any(|line| judges(&line.0)),
            shape => !matches!(shape, Shape::Fault(_)),
        });
        sketch
    }

    /// Its bodies and fasteners alone, for a small picture.
    pub(crate) fn bare(mut self) -> Self {
        self.items.retain(|item| {
            let is_body =
                matches!(item.shape, Shape::Line(_, Pen::Outline | Pen::Hidden | Pen::Heavy) | Shape::Area(..));
            !item.passing && (is_body || matches!(item.shape, Shape::Dot { pen: Pen::Outline, .. }))
        });
        Self { to_scale: false, handles: Vec::new(), ..self }
    }

    fn add(&mut self, shape: Shape) -> &mut Self {
        self.items.push(Item { shape, fields: Vec::new(), passing: false });
        self
    }

    /// Lets `draw` work in a part's own coordinates.
    pub(crate) fn in_axes(&mut self, axes: Axes, draw: impl FnOnce(&mut Self)) {
        let known = self.items.len();
        draw(self);
        self.items[known..].iter_mut().for_each(|item| item.shape.place(axes));
    }

    /// Ties the last shape to an input field.
    pub fn field(&mut self, path: &str) {
        self.fields([path]);
    }

    pub(crate) fn fields(&mut self, paths: impl IntoIterator<Item = impl Into<String>>) {
        if let Some(item) = self.items.last_mut() {
            item.fields.extend(paths.into_iter().map(Into::into));
        }
    }

    /// The last shape is drawn only while this field has the focus.
    pub(crate) fn only_for(&mut self, path: &str) {
        self.field(path);
        self.items.last_mut().into_iter().for_each(|item| item.passing = true);
    }

    pub fn handles(&self) -> &[Handle] {
        &self.handles
    }

    pub(crate) fn set_handles(&mut self, handles: Vec<Handle>, origin: Point) {
        (self.handles, self.origin) = (handles, origin);
    }

    pub fn target(&mut self, from: Point, to: Point, check: &str) {
        self.targets.push((from, to, check.into()));
    }

    pub fn area(&mut self, points: &[Point], fill: Fill) -> &mut Self {
        self.add(Shape::Area(points.into(), fill))
    }

    pub fn line(&mut self, points: &[Point], pen: Pen) -> &mut Self {
        self.add(Shape::Line(points.into(), pen))
    }

    /// A filled and outlined polygon.
    pub fn body(&mut self, points: &[Point], fill: Fill) -> &mut Self {
        self.area(points, fill).line(&[points, &points[..points.len().min(1)]].concat(), Pen::Outline)
    }

    pub fn corners(a: Point, b: Point) -> [Point; 4] {
        [a, at(b.x, a.y), b, at(a.x, b.y)]
    }

    pub fn block(&mut self, a: Point, b: Point, fill: Fill) -> &mut Self {
        self.body(&Self::corners(a, b), fill)
    }

    /// A bar of `width` between two points.
    pub fn bar(&mut self, from: Point, to: Point, width: f64, fill: Fill) -> &mut Self {
        let half = (to - from).unit().left() * (width / 2.0);
        self.body(&[from + half, to + half, to - half, from - half], fill)
    }

    /// A circle of `radius` in mm, but never too small to see.
    pub fn dot(&mut self, centre: Point, radius: f64, fill: Fill, pen: Pen) -> &mut Self {
        self.add(Shape::Dot { centre, radius, fill, pen })
    }

    pub fn label(&mut self, place: Point, shift: Point, align: Align, pen: Pen, text: impl Into<Message>) -> &mut Self {
        self.add(Shape::Label { place, shift, align, pen, text: text.into() })
    }

    /// Measures at right angles to `side`. The line lies `offset` pixels beyond `through`.
    pub fn dimension(
        &mut self,
        [from, to]: [Point; 2],
        through: Point,
        side: Point,
        offset: f64,
        text: Message,
    ) -> &mut Self {
        self.add(Shape::Dimension { from, to, through, side, offset, text })
    }

    /// Tail and tip are in pixels from `place`. The text stands at whichever is farther from it.
    pub fn arrow(&mut self, place: Point, tail: Point, tip: Point, text: impl Into<Message>) -> &mut Self {
        self.add(Shape::Arrow { place, tail, tip, text: text.into() })
    }

    /// An arrow whose length is in mm.
    pub(crate) fn vector(&mut self, from: Point, to: Point) -> &mut Self {
        self.add(Shape::Vector { from, to })
    }

    /// How far `place` lies from the origin, along one axis. It is written on `side`, beyond `through`.
    pub(crate) fn ordinate(&mut self, place: Point, through: Point, side: Point) -> &mut Self {
        let text = Unit::Length.figure(if side.x == 0.0 { place.x } else { place.y.abs() });
        self.add(Shape::Ordinate { place, through, side, text })
    }

    /// Marks a distance that is too small.
    pub(crate) fn fault(&mut self, ends: [Point; 2]) -> &mut Self {
        self.add(Shape::Fault(ends))
    }

    /// Lines of text in the nearest free room, on the side `away` if there is some.
    pub(crate) fn note(&mut self, place: Point, away: Point, lines: Vec<(Pen, Message)>) -> &mut Self {
        self.add(Shape::Note { place, away, lines })
    }

    pub fn angle(&mut self, centre: Point, from: f64, to: f64, radius: f64, text: Message) -> &mut Self {
        self.add(Shape::Arc { centre, from, to, radius, arrow: false, text })
    }

    /// A curved arrow that ends at the angle `to`.
    pub fn moment(&mut self, centre: Point, from: f64, to: f64, radius: f64, text: Message) -> &mut Self {
        self.add(Shape::Arc { centre, from, to, radius, arrow: true, text })
    }
}
