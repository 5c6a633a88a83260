//! A screw at its true length, and the timbers around it.

use crate::drawing::{Align, Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::mechanics::screw::input::Screw;
use crate::text::{Message, Text, excerpt};

pub const UP: Point = at(0.0, 1.0);
pub const RIGHT: Point = at(1.0, 0.0);
pub const TITLE: Text = t!(
    "Ansicht und Schnitt in mm; hinterlegt: das Gewinde, das zählt",
    "Elevation and section in mm; shaded: the thread that counts"
);
pub const PLAIN_TITLE: Text = t!("Ansicht und Schnitt in mm", "Elevation and section in mm");

/// One kind of screw in a drawing.
#[derive(Clone, Copy)]
pub struct Shown<'a> {
    pub screw: &'a Screw,
    /// Leads to what holds the screw, and ends in a point unless it is empty.
    pub path: &'a str,
    /// The stretches of thread that count, from the head.
    pub counted: &'a [[f64; 2]],
}

impl Shown<'_> {
    /// Where head and tip are nearer than the screw is long, it is seen foreshortened.
    pub fn draw(self, sketch: &mut Sketch, head: Point, tip: Point) {
        let (screw, d) = (self.screw, self.screw.diameter);
        let (along, across) = (|s: f64| head.towards(tip, s / screw.length), (tip - head).unit().left());
        let field = |name: &str| format!("{}screw.{name}", self.path);
        for &[from, to] in self.counted {
            let half = across * (1.3 * d);
            sketch.area(&[along(from) + half, along(to) + half, along(to) - half, along(from) - half], Fill::Zone);
        }
        let turns = (screw.thread() / (0.8 * d)).round().clamp(2.0, 80.0);
        let crest = |i: u32| {
            along(screw.shank() + screw.thread() * f64::from(i) / turns)
                + across * if i.is_multiple_of(2) { d / 2.0 } else { -d / 2.0 }
        };
        sketch.line(&Vec::from_iter((0..=turns as u32).map(crest)), Pen::Thin).field(&field("thread_length"));
        sketch.bar(head, tip, screw.core_diameter, Fill::Steel).fields([field("length"), field("diameter")]);
        sketch
            .bar(head, along(0.5 * d), screw.head_diameter.unwrap_or(1.5 * d), Fill::Steel)
            .field(&field("head_diameter"));
    }

    pub fn name(self, sketch: &mut Sketch, count: u32, place: Point, away: Point) {
        let text = super::sizing::counted(count, self.screw);
        sketch.note(place, away, vec![(Pen::Outline, text)]).field(&format!("{}screw.length", self.path));
    }
}

impl Sketch {
    /// A timber along x. `ends` says whether it ends on the left and on the right; otherwise it is broken off.
    pub(in crate::joints) fn timber(&mut self, low: Point, high: Point, ends: [bool; 2], fill: Fill) {
        let [a, b, c, d] = Self::corners(low, high);
        let pen = |ends: bool| if ends { Pen::Outline } else { Pen::Axis };
        self.area(&[a, b, c, d], fill).line(&[a, b], Pen::Outline).line(&[d, c], Pen::Outline);
        self.line(&[a, d], pen(ends[0])).line(&[b, c], pen(ends[1]));
    }

    /// A bare figure, `offset` pixels beyond `through`.
    pub(in crate::joints) fn measure(
        &mut self,
        ends: [Point; 2],
        through: Point,
        side: Point,
        offset: f64,
        path: &str,
    ) {
        let length = side.cross(ends[1] - ends[0]).abs();
        if length > 0.05 {
            self.dimension(ends, through, side, offset, Unit::Length.figure(length)).field(path);
        }
    }

    /// From the first of evenly spaced `places` to the last.
    pub(in crate::joints) fn measure_row(
        &mut self,
        places: &[Point],
        through: Point,
        side: Point,
        offset: f64,
        path: &str,
    ) {
        match *places {
            [first, last] => self.measure([first, last], through, side, offset, path),
            [first, second, .., last] => {
                let text = join!("{} × {}", places.len() - 1, Unit::Length.figure(side.cross(second - first).abs()));
                self.dimension([first, last], through, side, offset, text).field(path);
            }
            _ => {}
        }
    }

    /// Above the width that is dimensioned over `top`.
    pub(in crate::joints) fn grade(&mut self, top: Point, name: &str, path: &str) {
        self.label(top, at(0.0, 38.0), Align::Centre, Pen::Outline, excerpt(name)).field(path);
    }

    /// Draws its bodies alone, for the gallery.
    pub(in crate::joints) fn bodies_of(&mut self, draw: impl FnOnce(&mut Self)) {
        draw(self);
        *self = self.clone().bare();
    }
}

/// `count` places at `spacing`, about zero.
pub fn centred(count: u32, spacing: f64) -> Vec<f64> {
    (0..count).map(|i| (f64::from(i) - f64::from(count - 1) / 2.0) * spacing).collect()
}

/// As in "R_d = 75 kN", or the bare symbol where no combination is in view.
pub fn force(symbol: &'static str, value: Option<f64>, unit: Unit) -> Message {
    let symbol = Message::symbol(symbol);
    value.map_or(symbol.clone(), |value| join!("{} = {}", symbol, unit.after(Unit::entered(value))))
}
