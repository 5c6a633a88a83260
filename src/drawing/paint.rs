//! Paints a layout through a plotters back end.

use super::lettering::{FONT, Lettering, SUBSCRIPT_FONT, width};
use super::marks::{Drawn, LEAST_RADIUS, Mark, Role};
use super::{Fill, Layout, Pen, Point, Sketch};
use plotters::prelude::{Color, DrawingBackend, FontTransform, IntoFont, RGBColor, SVGBackend};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_backend::DrawingErrorKind;

/// plotters has whole-number coordinates, so it is given this many units for each pixel.
pub const OVERSAMPLING: f64 = 8.0;
/// All about as wide as Arial, which the layout reckons with.
const FONT_FAMILY: &str = "Arial, Helvetica, Liberation Sans, Roboto, DejaVu Sans Condensed, sans-serif";
/// The SVG back end divides every font size by this.
const SVG_FONT_FACTOR: f64 = 1.24;

/// Colours as 0xRRGGBB.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Palette {
    ink: u32,
    faint: u32,
    force: u32,
    good: u32,
    bad: u32,
    lit: u32,
    /// In the order of [`Fill`].
    fills: [u32; 7],
    series: [u32; 8],
}

impl Palette {
    pub const LIGHT: Self = Self {
        ink: 0x1f2428,
        faint: 0x565f66,
        force: 0x9c2a1c,
        good: 0x1b6b3a,
        bad: 0xb3261e,
        lit: 0x0a5fd1,
        fills: [0xf3e3c3, 0xe2c897, 0xcfd8b8, 0x9aa5ae, 0x5a524c, 0xd5e3f3, 0xffffff],
        series: [0x0a5fd1, 0xb45309, 0x1b6b3a, 0x8e3bb5, 0x0e7490, 0xb3261e, 0x565f66, 0x7c6f00],
    };
    pub const DARK: Self = Self {
        ink: 0xe6e9ec,
        faint: 0xaab3ba,
        force: 0xffa08f,
        good: 0x7fd69b,
        bad: 0xff8f87,
        lit: 0x7db8ff,
        fills: [0x54472f, 0x6e5a35, 0x4a5537, 0x78838c, 0x0b0b0b, 0x2c4058, 0x1d2226],
        series: [0x7db8ff, 0xf5b060, 0x7fd69b, 0xd3a1f0, 0x62d0e8, 0xff8f87, 0xaab3ba, 0xd9cf62],
    };

    /// Colour, width, and the lengths of dashes and gaps.
    fn pen(&self, pen: Pen) -> (u32, f64, &'static [f64]) {
        match pen {
            Pen::Outline => (self.ink, 1.1, &[]),
            Pen::Thin => (self.faint, 0.6, &[]),
            Pen::Hidden => (self.ink, 0.8, &[5.0, 3.0]),
            Pen::Axis => (self.faint, 0.6, &[10.0, 3.0, 1.5, 3.0]),
            Pen::Force => (self.force, 1.6, &[]),
            Pen::Heavy => (self.ink, 2.6, &[]),
            Pen::Good => (self.good, 1.6, &[]),
            Pen::Bad => (self.bad, 2.6, &[]),
            Pen::Series(i) => (self.series[i % self.series.len()], 1.8, &[]),
        }
    }
}

type Painted<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

impl Layout {
    /// The back end must be [`OVERSAMPLING`] times the size of the layout.
    pub fn paint<B: DrawingBackend>(&self, backend: &mut B, palette: &Palette) -> Painted<B> {
        Painter { backend, palette, corner: self.corner, font_factor: 1.0 }.all(&self.marks)
    }

    /// A vector picture, sized in CSS pixels.
    pub fn svg(&self) -> String {
        let size = [self.width, self.height].map(|px| (px * OVERSAMPLING) as u32);
        let mut svg = String::new();
        {
            let backend = &mut SVGBackend::with_string(&mut svg, size.into());
            let mut painter =
                Painter { backend, palette: &Palette::LIGHT, corner: self.corner, font_factor: SVG_FONT_FACTOR };
            // Writing to a string cannot fail.
            painter.all(&self.marks).and_then(|()| backend.present()).ok();
        }
        // Not by a style attribute, which the page's policy does not allow.
        let shown = format!("width=\"{:.1}\" height=\"{:.1}\"", self.width, self.height);
        svg.replacen(&format!("width=\"{}\" height=\"{}\"", size[0], size[1]), &shown, 1)
    }
}

struct Painter<'a, B> {
    backend: &'a mut B,
    palette: &'a Palette,
    corner: Point,
    font_factor: f64,
}

impl<B: DrawingBackend> Painter<'_, B> {
    fn all(&mut self, marks: &[Drawn]) -> Painted<B> {
        // Lettering goes on top.
        for lettering in [false, true] {
            for drawn in marks.iter().filter(|drawn| matches!(drawn.mark, Mark::Text(..)) == lettering) {
                self.mark(drawn)?;
            }
        }
        Ok(())
    }

    fn mark(&mut self, &Drawn { ref mark, role, lit, .. }: &Drawn) -> Painted<B> {
        let palette = self.palette;
        let pen = |pen: Pen| match palette.pen(pen) {
            (_, weight, dashes) if lit => (palette.lit, weight + 1.2, dashes),
            plain => plain,
        };
        match mark {
            Mark::Fill(points, fill) => self.fill(points, palette.fills[*fill as usize], 1.0),
            Mark::Solid(points, with) => self.fill(points, pen(*with).0, 1.0),
            Mark::Stroke(points, with) => {
                let (colour, weight, dashes) = pen(*with);
                let style = rgb(colour).stroke_width((weight * OVERSAMPLING) as u32);
                dashed(points, dashes).iter().try_for_each(|piece| self.backend.draw_path(self.units(piece), &style))
            }
            Mark::Circle(centre, radius, fill, with) => {
                let (centre, radius) = (self.units(&[*centre])[0], (radius.max(LEAST_RADIUS) * OVERSAMPLING) as u32);
                let (colour, weight, _) = pen(*with);
                self.backend.draw_circle(centre, radius, &rgb(palette.fills[*fill as usize]), true)?;
                self.backend.draw_circle(
                    centre,
                    radius,
                    &rgb(colour).stroke_width((weight * OVERSAMPLING) as u32),
                    false,
                )
            }
            Mark::Text(text) => {
                let bounds = text.bounds();
                self.fill(&Sketch::corners(bounds.low, bounds.high), palette.fills[Fill::Paper as usize], 0.72)?;
                self.text(text, role, pen(text.pen).0)
            }
        }
    }

    fn fill(&mut self, points: &[Point], colour: u32, opacity: f64) -> Painted<B> {
        self.backend.fill_polygon(self.units(points), &rgb(colour).mix(opacity))
    }

    fn text(&mut self, text: &Lettering, role: Role, colour: u32) -> Painted<B> {
        let (runs, along) = (&text.runs, text.direction());
        let turn = if text.turned { FontTransform::Rotate270 } else { FontTransform::None };
        let mut start = text.centre - along * (text.width / 2.0);
        for (i, run) in runs.iter().enumerate() {
            let end = start + along * width(&runs[i..=i]);
            // A letter is set back from its subscript, so that a wrong guess of its width does not show.
            let (anchor, side) = match (i, runs.len()) {
                _ if role == Role::Caption => (start, HPos::Left),
                (_, 1) => (text.centre, HPos::Center),
                (0, _) => (end, HPos::Right),
                _ => (start, HPos::Left),
            };
            let (size, drop) = if run.subscript { (SUBSCRIPT_FONT, 3.0) } else { (FONT, 0.0) };
            let font = (FONT_FAMILY, size * OVERSAMPLING * self.font_factor).into_font().transform(turn.clone());
            let style = font.color(&rgb(colour)).pos(Pos::new(side, VPos::Center));
            // SVG would drop a leading space.
            self.backend.draw_text(
                &run.text.replace(' ', "\u{a0}"),
                &style,
                self.units(&[anchor - along.left() * drop])[0],
            )?;
            start = end;
        }
        Ok(())
    }

    fn units(&self, points: &[Point]) -> Vec<(i32, i32)> {
        let unit = |px: f64| (px * OVERSAMPLING).round() as i32;
        points.iter().map(|point| (unit(point.x - self.corner.x), unit(self.corner.y - point.y))).collect()
    }
}

fn rgb(colour: u32) -> RGBColor {
    let [_, r, g, b] = colour.to_be_bytes();
    RGBColor(r, g, b)
}

fn dashed(points: &[Point], pattern: &[f64]) -> Vec<Vec<Point>> {
    if pattern.is_empty() {
        return vec![points.into()];
    }
    let mut dashes = Vec::new();
    for segment in points.windows(2) {
        let (direction, length) = ((segment[1] - segment[0]).unit(), (segment[1] - segment[0]).length().min(5000.0));
        let mut done = 0.0;
        for pair in pattern.chunks(2).cycle() {
            if done >= length {
                break;
            }
            dashes.push(vec![segment[0] + direction * done, segment[0] + direction * (done + pair[0]).min(length)]);
            done += pair[0] + pair[1];
        }
    }
    dashes
}
