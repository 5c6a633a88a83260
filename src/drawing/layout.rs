//! Finds the scale at which a sketch, with its lettering, fits a given space.

use super::bounds::Bounds;
use super::lettering::Lettering;
use super::marks::{Drawn, Mark, Marker, Role};
use super::placing::Placer;
use super::{Fill, Handle, Pen, Point, Sketch, at, round_below};
use crate::text::{Locale, Message};

/// CSS pixels in a millimetre of paper.
pub const PX_PER_MM: f64 = 96.0 / 25.4;
const MARGIN: f64 = 6.0;
const SCALE_BAR_ROOM: f64 = 24.0;
/// Times a power of ten. They lie so close that a drawing fills at least three quarters of its room.
const COMMON_SCALES: [f64; 10] = [1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.5];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// As large as the space allows.
    Fill,
    /// The largest of 1:5, 1:10 and so on that fits.
    CommonScale,
}

/// A sketch in pixels. It is as wide as the space, and no higher than it needs to be.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub width: f64,
    pub height: f64,
    /// Pixels for each mm of the joint.
    pub scale: f64,
    pub(super) marks: Vec<Drawn>,
    /// Where the top left corner of the picture lies among the marks.
    pub(super) corner: Point,
    /// That of its sketch.
    origin: Point,
    left_out: usize,
}

impl Sketch {
    /// `focus` is the path of the field whose shapes light up.
    pub fn layout(&self, width: f64, height: f64, fit: Fit, locale: Locale, focus: &str) -> Layout {
        let room = self.room(width, height);
        let (mut small, mut large) = (1e-4_f64, 40.0);
        // Long notes on both sides may not fit at any scale. They are then moved, and the picture keeps its size.
        let notes_fit = self.marker(small, locale, "", false).bounds().fits(room);
        let bounds = if notes_fit { Marker::bounds } else { Marker::bounds_without_notes };
        for _ in 0..11 {
            let middle = (small * large).sqrt();
            if bounds(&self.marker(middle, locale, "", false)).fits(room) { small = middle } else { large = middle }
        }
        let ratios = (0..4).flat_map(|power| COMMON_SCALES.map(|ratio| ratio * 10_f64.powi(power)));
        let common = ratios.map(|ratio| PX_PER_MM / ratio).find(|&scale| scale <= small);
        if let Some(scale) = common.filter(|_| fit == Fit::CommonScale && self.to_scale) {
            return self.layout_at(scale, width, height, locale, focus);
        }
        // A smaller picture leaves more room for the words around it.
        let mut best = self.layout_at(small, width, height, locale, focus);
        for share in [0.85, 0.7] {
            let smaller = (best.left_out > 0).then(|| self.layout_at(share * small, width, height, locale, focus));
            best = smaller.filter(|it| it.left_out < best.left_out).unwrap_or(best);
        }
        best
    }

    /// All at the scale at which the largest fits, so that they can be compared.
    pub fn side_by_side(sketches: &[&Self], width: f64, height: f64) -> Vec<Layout> {
        let scales = sketches.iter().map(|it| it.layout(width, height, Fit::Fill, Locale::default(), "").scale);
        let least = scales.fold(f64::INFINITY, f64::min);
        sketches.iter().map(|it| it.layout_at(least, width, height, Locale::default(), "")).collect()
    }

    pub(super) fn placed(&self, scale: f64, room: Point, locale: Locale, focus: &str) -> Placer {
        let marker = self.marker(scale, locale, focus, false);
        let bounds = Some(marker.bounds()).filter(|it| it.fits(room)).unwrap_or_else(|| marker.bounds_without_notes());
        let mut placer = Placer::new(bounds, room);
        placer.draw(marker.marks);
        placer.write(marker.words, self.thin_out);
        placer
    }

    pub(super) fn layout_at(&self, scale: f64, width: f64, height: f64, locale: Locale, focus: &str) -> Layout {
        let placer = self.placed(scale, self.room(width, height), locale, focus);
        let height = (placer.bounds.size().y + 2.0 * MARGIN + self.foot()).ceil();
        let corner = at(placer.bounds.centre().x - width / 2.0, placer.bounds.high.y + MARGIN);
        let frame = Layout { width, height, scale, marks: Vec::new(), corner, origin: self.origin, left_out: 0 };
        self.finish(frame, placer, locale, focus)
    }

    /// In the frame of an earlier layout, so that the picture holds still while a handle is dragged.
    pub fn layout_as(&self, earlier: &Layout, locale: Locale, focus: &str) -> Layout {
        let corner = earlier.corner + (earlier.origin - self.origin) * earlier.scale;
        let frame = Layout { marks: Vec::new(), corner, origin: self.origin, ..*earlier };
        let (marker, mut placer) =
            (self.marker(frame.scale, locale, focus, false), Placer::new(self.inside(&frame), Point::ZERO));
        placer.draw(marker.marks);
        placer.write(marker.words, self.thin_out);
        self.finish(frame, placer, locale, focus)
    }

    /// Adds what must not move the frame: the shapes that only the focus shows, and the scale bar.
    fn finish(&self, frame: Layout, mut placer: Placer, locale: Locale, focus: &str) -> Layout {
        let (passing, left_out) = (self.marker(frame.scale, locale, focus, true), placer.left_out);
        placer.bounds = self.inside(&frame);
        placer.room = Point::ZERO;
        placer.draw(passing.marks);
        placer.write(passing.words, false);
        if self.to_scale {
            let start = frame.corner + at(MARGIN, MARGIN + 8.0 - frame.height);
            placer.draw(scale_bar(start, frame.scale, locale).map(|mark| Drawn::loose(mark, Role::Label)).into());
        }
        Layout { marks: placer.marks, left_out, ..frame }
    }

    fn foot(&self) -> f64 {
        if self.to_scale { SCALE_BAR_ROOM } else { 0.0 }
    }

    fn room(&self, width: f64, height: f64) -> Point {
        at(width - 2.0 * MARGIN, height - 2.0 * MARGIN - self.foot())
    }

    fn inside(&self, frame: &Layout) -> Bounds {
        Bounds { low: frame.corner - at(0.0, frame.height - self.foot()), high: frame.corner + at(frame.width, 0.0) }
    }

    /// Of the shapes that are always drawn, or of the `passing` ones.
    fn marker(&self, scale: f64, locale: Locale, focus: &str, passing: bool) -> Marker {
        let mut marker = Marker::new(scale, locale, self.turn_figures);
        for (index, item) in self.items.iter().enumerate().filter(|(_, item)| item.passing == passing) {
            let lit = !focus.is_empty() && item.fields.iter().any(|field| field == focus);
            if lit || !passing {
                marker.item(index, item, lit);
            }
        }
        marker.letter_ordinates();
        marker
    }
}

impl Layout {
    /// Marks that have their places already, on white paper with `margin` around them.
    pub(super) fn of(mut marks: Vec<Drawn>, scale: f64, margin: f64, left_out: usize) -> Self {
        let bounds = marks.iter().filter_map(|drawn| drawn.mark.bounds()).reduce(Bounds::with).unwrap_or_default();
        let (low, high) = (bounds.low - at(margin, margin), bounds.high + at(margin, margin));
        let paper = Mark::Fill(Sketch::corners(low, high).into(), Fill::Paper);
        marks.insert(0, Drawn::loose(paper, Role::Body));
        let (width, height, corner) = (high.x - low.x, high.y - low.y, at(low.x, high.y));
        Self { width, height, scale, marks, corner, origin: Point::ZERO, left_out }
    }

    /// The n of 1:n, on paper.
    pub fn ratio(&self) -> f64 {
        PX_PER_MM / self.scale
    }

    /// The box of each piece of lettering, lower left and upper right, in pixels from the top left corner.
    pub fn lettering(&self) -> Vec<(String, Point, Point)> {
        let boxes = self.marks.iter().filter_map(|drawn| {
            let Mark::Text(text) = &drawn.mark else { return None };
            Some((text.plain(), text.bounds().low - self.corner, text.bounds().high - self.corner))
        });
        boxes.collect()
    }

    /// The box of each fastener, in the coordinates of `lettering`.
    pub fn fasteners(&self) -> Vec<[Point; 2]> {
        let circles = self.marks.iter().filter(|drawn| matches!(drawn.mark, Mark::Circle(..)));
        circles
            .filter_map(|drawn| drawn.mark.bounds())
            .map(|it| [it.low, it.high].map(|end| end - self.corner))
            .collect()
    }

    /// The straight pieces of all arrows, in the coordinates of `lettering`.
    pub fn arrows(&self) -> Vec<[Point; 2]> {
        let arrows = self.marks.iter().filter(|drawn| drawn.role == Role::Arrow);
        arrows.flat_map(|drawn| drawn.mark.segments()).map(|ends| ends.map(|end| end - self.corner)).collect()
    }

    /// How many texts found no free place.
    pub fn left_out(&self) -> usize {
        self.left_out
    }

    /// In pixels to the right of and below the top left corner.
    pub fn place_of(&self, handle: &Handle) -> Point {
        let place = (handle.value - self.origin) * self.scale - self.corner;
        at(place.x, -place.y)
    }

    /// The value of a handle that was dragged so many pixels to the right and down. It moves in round steps of
    /// about a pixel, so that it stays in line with its neighbours.
    pub fn dragged(&self, handle: &Handle, by: Point) -> Point {
        let step = round_below(2.5 / self.scale).max(1.0);
        let snapped = |pixels: f64| (pixels / self.scale / step).round() * step;
        handle.value + at(snapped(by.x), snapped(-by.y))
    }
}

/// A round length, between 40 and 100 pixels long.
fn scale_bar(start: Point, scale: f64, locale: Locale) -> [Mark; 2] {
    let length = round_below(100.0 / scale);
    let (end, up) = (start + at(length * scale, 0.0), at(0.0, 4.0));
    let text: Message = if length < 1000.0 { join!("{} mm", length) } else { join!("{} m", length / 1000.0) };
    [
        Mark::Stroke(vec![start + up, start, end, end + up], Pen::Outline),
        Mark::Text(Lettering::new(text.runs(locale), Pen::Thin).starting_at(end + at(6.0, 2.0))),
    ]
}
