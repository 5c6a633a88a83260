//! The parts of a joint, each on its own, and the one sheet that holds them all.

use super::lettering::{LEADING, Lettering, width};
use super::marks::{Drawn, Mark, Role};
use super::{Fit, Layout, PX_PER_MM, Pen, Point, Sketch, at};
use crate::text::{Locale, Message, Precision, Run};

/// In pixels: the room on a page below its head and headings, and what a caption and a line of text take of it.
const WIDTH: f64 = 170.0 * PX_PER_MM;
const HEIGHT: f64 = 228.0 * PX_PER_MM;
const CAPTION: f64 = 7.0 * PX_PER_MM;
const LINE: f64 = 3.7 * PX_PER_MM;
/// So many characters fit into a line.
const LINE_LENGTH: usize = 115;

#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Workshop {
    /// Each has its origin at the end and the edge that it is dimensioned from.
    pub parts: Vec<Sketch>,
    pub list: Vec<Message>,
    pub remarks: Vec<Message>,
}

impl Workshop {
    /// The list and the remarks, each under its heading.
    pub(crate) fn texts(&self) -> [(Message, &[Message]); 2] {
        [(msg!("Stückliste", "Parts list"), &self.list), (msg!("Hinweise", "Remarks"), &self.remarks)]
    }

    /// As large as it takes to fill one page. Parts that would get too small for that go two to a page.
    pub fn layouts(&self, locale: Locale) -> Vec<Layout> {
        let lines =
            self.list.iter().chain(&self.remarks).map(|it| it.plain(locale).chars().count().div_ceil(LINE_LENGTH));
        let room = HEIGHT - LINE * lines.sum::<usize>() as f64;
        let fits = |layouts: &Vec<Layout>| layouts.iter().map(|it| it.height + CAPTION).sum::<f64>() <= room;
        let mut tries =
            [0.95, 0.7, 0.58, 0.46, 0.3].into_iter().map(|share| share * room).filter(|&it| it > HEIGHT / 5.0);
        let one_page = tries.find_map(|height| Some(self.layouts_within(height, locale)).filter(fits));
        one_page.unwrap_or_else(|| self.layouts_within(HEIGHT / 2.0, locale))
    }

    /// At common scales: the same for all parts, except for one that is much smaller than the largest.
    fn layouts_within(&self, height: f64, locale: Locale) -> Vec<Layout> {
        let own =
            Vec::from_iter(self.parts.iter().map(|part| part.layout(WIDTH, height, Fit::CommonScale, locale, "")));
        let least = own.iter().map(|layout| layout.scale).fold(f64::INFINITY, f64::min);
        let alike = |(layout, part): (Layout, &Sketch)| match layout.scale < 3.0 * least {
            true => part.layout_at(least, WIDTH, height, locale, ""),
            false => layout,
        };
        own.into_iter().zip(&self.parts).map(alike).collect()
    }

    /// All parts at one scale, one below the other, and then the texts. The first part's origin is the sheet's,
    /// and those of the others lie a whole number of centimetres below it.
    pub(crate) fn sheet(&self, heading: &[Message], locale: Locale) -> Layout {
        let scale = self.layouts(locale).iter().map(|layout| layout.scale).fold(PX_PER_MM, f64::min);
        let parts: Vec<_> = self.parts.iter().map(|part| part.placed(scale, at(1e9, 1e9), locale, "")).collect();
        let left = parts.iter().map(|part| part.bounds.low.x).fold(0.0, f64::min);
        let (mut page, mut origin) = (Page { marks: Vec::new(), left, level: 0.0, locale }, None);
        let ratio = Message::number(PX_PER_MM / scale, Precision::Trimmed(2));
        heading.iter().for_each(|line| page.write(line));
        page.write(&msg!("Maße in mm · Maßstab auf Papier 1:{}", "Dimensions in mm · Scale on paper 1:{}", ratio));
        let left_out = parts.iter().map(|part| part.left_out).sum();
        for (mut part, sketch) in parts.into_iter().zip(&self.parts) {
            page.level -= LEADING;
            page.write(&sketch.title);
            let (highest, step) = (page.level - part.bounds.high.y, 10.0 * scale);
            let first: f64 = *origin.get_or_insert(highest);
            let level = first + ((highest - first) / step).floor() * step;
            part.marks.iter_mut().for_each(|drawn| drawn.mark.shift(at(0.0, level)));
            page.marks.append(&mut part.marks);
            page.level = level + part.bounds.low.y - LEADING;
        }
        for (title, lines) in self.texts() {
            page.level -= LEADING;
            page.write(&title);
            lines.iter().for_each(|line| page.write(&join!("– {}", line.clone())));
        }
        page.marks.iter_mut().for_each(|drawn| drawn.mark.shift(at(0.0, -origin.unwrap_or_default())));
        Layout::of(page.marks, scale, 5.0 * PX_PER_MM, left_out)
    }
}

struct Page {
    marks: Vec<Drawn>,
    left: f64,
    /// Of the next line.
    level: f64,
    locale: Locale,
}

impl Page {
    /// Breaks between words, and within a word that is longer than a line.
    fn write(&mut self, text: &Message) {
        let run = |text: &str| vec![Run { text: text.into(), subscript: false }];
        let mut line = String::new();
        let mut lines = Vec::new();
        for c in text.plain(self.locale).chars() {
            // No file format takes control characters in a text.
            line.push(if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c });
            if width(&run(&line)) > WIDTH {
                let rest = line.split_off(line.rfind(' ').map_or(line.len(), |space| space + 1));
                lines.push(std::mem::replace(&mut line, rest));
            }
        }
        for line in lines.iter().chain([&line]).filter(|line| !line.trim().is_empty()) {
            let text = Lettering::new(run(line.trim_end()), Pen::Outline).starting_at(at(self.left, self.level));
            self.marks.push(Drawn::loose(Mark::Text(text), Role::Caption));
            self.level -= LEADING;
        }
    }
}

/// The first of each set of points that would have the same figure.
pub(crate) fn distinct(points: impl Iterator<Item = Point>, coordinate: fn(&Point) -> f64) -> Vec<Point> {
    points.fold(Vec::new(), |mut kept: Vec<Point>, point| {
        if kept.iter().all(|other| (coordinate(other) - coordinate(&point)).abs() >= 0.05) {
            kept.push(point);
        }
        kept
    })
}
