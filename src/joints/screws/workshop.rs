//! A part with the places and angles at which screws enter it.

use super::sketch::{RIGHT, UP};
use crate::drawing::{Fill, Pen, Point, Sketch, at, distinct};
use crate::formula::Unit;
use crate::mechanics::screw::input::Screw;
use crate::text::Message;

/// Slopes closer than this, in degrees, share a figure.
const SAME: f64 = 0.05;

/// Screws that stand behind each other as the side view sees them.
pub struct Drilling {
    /// Where their axis meets the part's face, and where it ends in the part.
    pub entry: Point,
    pub end: Point,
    /// Their places across the part, from its middle.
    pub across: Vec<f64>,
}

/// Its side view has the origin at the top left corner.
pub struct Blank {
    pub title: Message,
    /// Open where the part is broken off on the right.
    pub outline: Vec<Point>,
    pub fill: Fill,
    /// Whether it ends on the left and on the right.
    pub ends: [bool; 2],
    /// Its size square to the side view.
    pub width: f64,
    pub drillings: Vec<Drilling>,
    /// In a plate.
    pub hole: Option<f64>,
    /// The side view is its section, and `width` is only a piece of its length.
    pub is_cut_across: bool,
}

impl Blank {
    /// A plain bar that is broken off at both ends.
    pub fn bar(title: Message, [length, width, height]: [f64; 3], drillings: Vec<Drilling>) -> Self {
        let outline = vec![at(length, 0.0), Point::ZERO, at(0.0, -height), at(length, -height)];
        Self {
            title,
            outline,
            fill: Fill::Timber,
            ends: [false; 2],
            width,
            drillings,
            hole: None,
            is_cut_across: false,
        }
    }

    fn extent(&self) -> Point {
        self.outline.iter().fold(Point::ZERO, |most, it| at(most.x.max(it.x), most.y.min(it.y)))
    }

    /// The side view, and below it the face that the screws enter.
    pub fn sketch(&self) -> Sketch {
        let (mut sketch, extent, outline) = (Sketch::new(self.title.clone()), self.extent(), &self.outline);
        sketch.area(outline, self.fill);
        let closing = [outline[outline.len() - 1], outline[0]];
        for edge in outline.windows(2).chain([&closing[..]]) {
            let is_at = |x: f64| edge.iter().all(|it| it.x == x);
            let is_broken = is_at(0.0) && !self.ends[0] || is_at(extent.x) && !self.ends[1];
            sketch.line(edge, if is_broken { Pen::Axis } else { Pen::Outline });
        }
        let corners = || outline.iter().copied().filter(|it| self.ends[1] || it.x < extent.x);
        let entries = |from_below: bool| {
            self.drillings.iter().filter(move |it| (it.end.y > it.entry.y) == from_below).map(|it| it.entry)
        };
        for place in distinct(corners().chain(entries(false)), |it| it.x) {
            sketch.ordinate(place, Point::ZERO, UP);
        }
        for place in distinct(entries(true), |it| it.x) {
            sketch.ordinate(place, extent, -UP);
        }
        for place in distinct(outline.iter().copied().chain(entries(false)), |it| it.y) {
            sketch.ordinate(place, Point::ZERO, -RIGHT);
        }
        self.axes(&mut sketch);
        if !self.drillings.is_empty() {
            self.face(&mut sketch, extent.y - 0.2 * extent.x.max(-extent.y).max(2.0 * self.width));
        }
        sketch
    }

    /// The angle is written once for each slope.
    fn axes(&self, sketch: &mut Sketch) {
        let slope = |it: &Drilling| at((it.end - it.entry).x.abs(), (it.end - it.entry).y.abs()).degrees();
        for (i, drilling) in self.drillings.iter().enumerate() {
            sketch.line(&[drilling.entry, drilling.end], Pen::Axis);
            if self.drillings[..i].iter().all(|it| (slope(it) - slope(drilling)).abs() > SAME) {
                let text = Unit::Angle.show(slope(drilling));
                sketch.note(drilling.entry.towards(drilling.end, 0.5), RIGHT, vec![(Pen::Outline, text)]);
            }
        }
    }

    fn face(&self, sketch: &mut Sketch, top: f64) {
        let (length, middle) = (self.extent().x, top - self.width / 2.0);
        let [a, b, c, d] = Sketch::corners(at(0.0, top - self.width), at(length, top));
        match self.is_cut_across {
            false => sketch.timber(a, c, self.ends, self.fill),
            true => {
                sketch.area(&[a, b, c, d], self.fill).line(&[a, d], Pen::Outline).line(&[b, c], Pen::Outline);
                sketch.line(&[a, b], Pen::Axis).line(&[d, c], Pen::Axis);
            }
        }
        let places = self.drillings.iter().flat_map(|it| it.across.iter().map(|y| at(it.entry.x, middle + y)));
        for place in places.clone() {
            let arm = (0.012 * length).max(3.0);
            match self.hole {
                Some(hole) => sketch.dot(place, hole / 2.0, Fill::Paper, Pen::Outline),
                None => sketch
                    .line(&[place - at(arm, arm), place + at(arm, arm)], Pen::Force)
                    .line(&[place - at(arm, -arm), place + at(arm, -arm)], Pen::Force),
            };
        }
        let edges = [at(0.0, top), at(0.0, top - self.width)];
        let mut levels = distinct(edges.into_iter().filter(|_| !self.is_cut_across).chain(places), |it| it.y);
        levels.sort_by(|a, b| a.y.total_cmp(&b.y));
        for pair in levels.windows(2) {
            sketch.measure([pair[0], pair[1]], at(length, top), RIGHT, 12.0, "");
        }
        if !self.is_cut_across {
            sketch.measure(edges, edges[0], -RIGHT, 12.0, "");
        }
    }
}

/// As in "1 × Beam 160 × 400 × 6000, GL24h".
pub fn part_line(count: u32, name: Message, sizes: [f64; 2], length: Option<f64>, material: &str) -> Message {
    let sizes = Message::list(sizes.into_iter().chain(length).map(Message::from).collect(), " × ");
    join!("{} × {} {}, {}", count as usize, name, sizes, material)
}

pub fn screw_line(count: u32, screw: &Screw) -> Message {
    let thread = match screw.is_fully_threaded() {
        true => msg!("Vollgewinde", "fully threaded"),
        false => msg!("Gewinde {}", "thread {}", screw.thread()),
    };
    let mut words = vec![msg!("{} × Schraube {}", "{} × screw {}", count as usize, screw.title()), thread];
    words.extend(Some(screw.approval.trim()).filter(|it| !it.is_empty()).map(Message::from));
    words.extend(screw.predrilled.then(|| msg!("vorbohren", "to be predrilled")));
    Message::list(words, ", ")
}

pub fn reading() -> Message {
    msg!(
        "Oben die Seitenansicht mit den Schraubenachsen, darunter die Fläche mit den Ansatzpunkten. Maße vom linken und vom oberen Rand, Winkel zum oberen Rand.",
        "Above is the side view with the screws' axes, and below it the face with their entry points. Dimensions are from the left and the upper edge, angles to the upper edge."
    )
}
