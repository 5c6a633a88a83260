//! Moves lettering until it covers no other lettering, no arrow and no fastener.

use super::bounds::Bounds;
use super::marks::{Drawn, Mark, Role, Words};
use super::{Pen, Point};

/// The distances, in pixels, by which words are tried in each of twelve directions.
const MOVES: [f64; 12] = [3.0, 6.0, 10.0, 15.0, 21.0, 28.0, 36.0, 46.0, 58.0, 74.0, 96.0, 128.0];
/// Words that stand farther than this from what they speak of get a line to it.
const LEADER_FROM: f64 = 11.0;
/// Covering one line is as bad as moving by so many pixels. A figure loses its meaning sooner than a note.
const CROSSING: f64 = 4.0;
const NOTE_CROSSING: f64 = 16.0;

pub struct Placer {
    pub marks: Vec<Drawn>,
    /// Of all that is drawn. It may grow as long as it fits `room`.
    pub bounds: Bounds,
    pub room: Point,
    /// The words that found no place.
    pub left_out: usize,
    taken: Vec<Bounds>,
    circles: Vec<Bounds>,
    arrows: Vec<[Point; 2]>,
    lines: Vec<[Point; 2]>,
}

impl Placer {
    pub fn new(bounds: Bounds, room: Point) -> Self {
        let (taken, circles, arrows, lines) = Default::default();
        Self { marks: Vec::new(), bounds, room, left_out: 0, taken, circles, arrows, lines }
    }

    pub fn draw(&mut self, marks: Vec<Drawn>) {
        for drawn in &marks {
            match drawn.mark {
                Mark::Circle(..) => self.circles.extend(drawn.mark.bounds()),
                Mark::Stroke(_, Pen::Axis) => {}
                Mark::Stroke(_, Pen::Bad) if drawn.role == Role::Dimension => self.arrows.extend(drawn.mark.segments()),
                _ if drawn.role == Role::Arrow => self.arrows.extend(drawn.mark.segments()),
                _ => self.lines.extend(drawn.mark.segments()),
            }
        }
        self.marks.extend(marks);
    }

    /// Earlier words go first. With `thin_out`, a label does not give way to other words, but is dropped.
    pub fn write(&mut self, mut all: Vec<Words>, thin_out: bool) {
        all.sort_by_key(|words| !(thin_out && words.lit));
        let mut waiting = Vec::new();
        for words in all {
            if words.role != Role::Note && self.is_free(words.bounds) {
                self.set(words, Point::ZERO);
            } else if !(thin_out && words.role == Role::Label && self.covers_words(words.bounds)) {
                waiting.push(words);
            }
        }
        // A figure must stay close to its line, and so has the first choice.
        waiting.sort_by_key(|words| words.role == Role::Note);
        for words in waiting {
            match self.best_move(&words) {
                Some(by) => self.set(words, by),
                None => self.left_out += 1,
            }
        }
    }

    fn covers_words(&self, place: Bounds) -> bool {
        self.taken.iter().any(|other| place.overlaps(*other))
    }

    fn is_free(&self, place: Bounds) -> bool {
        let grown = self.bounds.with(place);
        (grown == self.bounds || grown.fits(self.room))
            && !self.covers_words(place)
            && !self.arrows.iter().any(|&arrow| place.is_crossed_by(arrow))
            && !self.circles.iter().any(|circle| place.overlaps(*circle))
    }

    fn best_move(&self, words: &Words) -> Option<Point> {
        let ring = |distance: f64| (0..12).map(move |i| Point::heading(30.0 * f64::from(i)) * distance);
        let mut best: Option<(Point, f64)> = None;
        for by in [Point::ZERO].into_iter().chain(MOVES.into_iter().flat_map(ring)) {
            if best.is_some_and(|(_, cost)| cost <= by.length() + 1e-6) {
                break;
            }
            let place = Bounds { low: words.bounds.low + by, high: words.bounds.high + by };
            if self.is_free(place) {
                let leader = leader(words, place);
                let crossings = self.lines.iter().filter(|&&line| place.is_crossed_by(line)).take(4).count()
                    + leader.map_or(0, |line| 2 * self.taken.iter().filter(|it| it.is_crossed_by(line)).count());
                let cost =
                    by.length() + crossings as f64 * if words.role == Role::Note { NOTE_CROSSING } else { CROSSING };
                best = best.filter(|known| known.1 <= cost + 1e-6).or(Some((by, cost)));
            }
        }
        best.map(|(by, _)| by)
    }

    fn set(&mut self, words: Words, by: Point) {
        let place = Bounds { low: words.bounds.low + by, high: words.bounds.high + by };
        if let Some(line) = leader(&words, place) {
            self.draw(vec![Drawn {
                mark: Mark::Stroke(line.into(), Pen::Thin),
                role: Role::Dimension,
                lit: words.lit,
                item: words.item,
            }]);
        }
        for line in words.lines {
            let mut mark = Mark::Text(line);
            mark.shift(by);
            self.marks.push(Drawn { mark, role: words.role, lit: words.lit, item: words.item });
        }
        self.taken.push(place);
        self.bounds = self.bounds.with(place);
    }
}

fn leader(words: &Words, place: Bounds) -> Option<[Point; 2]> {
    let end = place.nearest_to(words.anchor);
    ((end - words.anchor).length() > LEADER_FROM).then_some([words.anchor, end])
}
