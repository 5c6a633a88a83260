//! A layout as DXF of release 12, which CAD and cutting programs read most widely. One unit is 1 mm of the joint.

use super::lettering::{self, FONT, Lettering};
use super::marks::{Drawn, Mark, Role};
use super::{Layout, Pen, Point};
use crate::text::Run;
use std::fmt::Display;

/// Name, colour number and line type.
const LAYERS: [(&str, u8, &str); 7] = [
    ("OUTLINE", 7, "CONTINUOUS"),
    ("HOLES", 1, "CONTINUOUS"),
    ("MARKS", 6, "CONTINUOUS"),
    ("HIDDEN", 8, "DASHED"),
    ("AXES", 8, "CENTER"),
    ("DIMENSIONS", 3, "CONTINUOUS"),
    ("TEXT", 7, "CONTINUOUS"),
];
/// Dashes, and gaps as negative lengths, in pixels.
const LINE_TYPES: [(&str, &[f64]); 3] =
    [("CONTINUOUS", &[]), ("DASHED", &[5.0, -3.0]), ("CENTER", &[10.0, -3.0, 1.5, -3.0])];
/// DXF sizes a text by its capitals.
const CAPITALS: f64 = 0.72 * FONT;
/// In bytes, as written. DXF allows 255 for a line, and some programs count its end in.
const TEXT_LIMIT: usize = 245;

impl Layout {
    pub(crate) fn dxf(&self) -> String {
        let mut out = Writer { text: String::new(), scale: self.scale };
        out.section("HEADER", |out| {
            out.pair(9, "$ACADVER").pair(1, "AC1009").pair(9, "$DWGCODEPAGE").pair(3, "ANSI_1252");
            out.pair(9, "$INSUNITS").pair(70, 4);
            out.pair(9, "$EXTMIN").point(10, self.corner - super::at(0.0, self.height));
            out.pair(9, "$EXTMAX").point(10, self.corner + super::at(self.width, 0.0));
        });
        out.section("TABLES", Writer::tables);
        out.section("ENTITIES", |out| self.marks.iter().for_each(|drawn| out.entity(drawn)));
        out.pair(0, "EOF");
        out.text
    }
}

struct Writer {
    text: String,
    scale: f64,
}

impl Writer {
    fn pair(&mut self, code: u16, value: impl Display) -> &mut Self {
        self.text += &format!("{code:>3}\r\n{value}\r\n");
        self
    }

    fn length(&mut self, code: u16, pixels: f64) -> &mut Self {
        self.pair(code, (pixels / self.scale * 1e6).round() / 1e6 + 0.0)
    }

    fn point(&mut self, code: u16, point: Point) -> &mut Self {
        self.length(code, point.x).length(code + 10, point.y).pair(code + 20, 0)
    }

    fn section(&mut self, name: &str, content: impl FnOnce(&mut Self)) {
        content(self.pair(0, "SECTION").pair(2, name));
        self.pair(0, "ENDSEC");
    }

    fn tables(&mut self) {
        self.pair(0, "TABLE").pair(2, "LTYPE").pair(70, LINE_TYPES.len());
        for (name, dashes) in LINE_TYPES {
            self.pair(0, "LTYPE").pair(2, name).pair(70, 0).pair(3, name).pair(72, 65).pair(73, dashes.len());
            self.length(40, dashes.iter().map(|dash| dash.abs()).sum());
            dashes.iter().for_each(|&dash| _ = self.length(49, dash));
        }
        self.pair(0, "ENDTAB").pair(0, "TABLE").pair(2, "LAYER").pair(70, LAYERS.len());
        for (name, colour, line_type) in LAYERS {
            self.pair(0, "LAYER").pair(2, name).pair(70, 0).pair(62, colour).pair(6, line_type);
        }
        self.pair(0, "ENDTAB").pair(0, "TABLE").pair(2, "STYLE").pair(70, 1);
        self.pair(0, "STYLE").pair(2, "STANDARD").pair(70, 0).pair(40, 0).pair(41, 1).pair(50, 0).pair(71, 0);
        self.pair(42, 2.5).pair(3, "arial.ttf").pair(4, "").pair(0, "ENDTAB");
    }

    fn entity(&mut self, Drawn { mark, role, .. }: &Drawn) {
        let layer = match (role, mark) {
            (Role::Body, Mark::Circle(..)) => "HOLES",
            (Role::Body, Mark::Stroke(_, Pen::Outline)) => "OUTLINE",
            (Role::Body, Mark::Stroke(_, Pen::Hidden)) => "HIDDEN",
            (Role::Body, Mark::Stroke(_, Pen::Axis)) => "AXES",
            (Role::Body, _) => "MARKS",
            (Role::Caption | Role::Label, _) => "TEXT",
            _ => "DIMENSIONS",
        };
        match mark {
            Mark::Fill(..) | Mark::Solid(..) => {}
            Mark::Circle(centre, radius, ..) => {
                _ = self.pair(0, "CIRCLE").pair(8, layer).point(10, *centre).length(40, *radius)
            }
            Mark::Stroke(points, _) => self.stroke(layer, points),
            Mark::Text(text) => self.lettering(layer, text, *role == Role::Caption),
        }
    }

    fn stroke(&mut self, layer: &str, points: &[Point]) {
        if let &[from, to] = points {
            self.pair(0, "LINE").pair(8, layer).point(10, from).point(11, to);
            return;
        }
        // A cutting program knows a contour by the flag, and would take a repeated corner for an edge of no length.
        let is_closed = points.len() > 3 && points.first() == points.last();
        let points = &points[..points.len() - usize::from(is_closed)];
        self.pair(0, "POLYLINE").pair(8, layer).pair(66, 1).point(10, Point::ZERO).pair(70, u8::from(is_closed));
        points.iter().for_each(|&point| _ = self.pair(0, "VERTEX").pair(8, layer).point(10, point));
        self.pair(0, "SEQEND").pair(8, layer);
    }

    /// A text that is too long for one entity goes on in the next.
    fn lettering(&mut self, layer: &str, text: &Lettering, flush_left: bool) {
        let (along, pieces) = (text.direction(), pieces(&text.plain()));
        let mut start = text.centre - along * (text.width / 2.0) - along.left() * (CAPITALS / 2.0);
        for (plain, escaped) in &pieces {
            self.pair(0, "TEXT").pair(8, layer).point(10, start);
            self.length(40, CAPITALS).pair(1, escaped).pair(50, along.degrees());
            if !flush_left && pieces.len() == 1 {
                self.pair(72, 1).point(11, text.centre).pair(73, 2);
            }
            start = start + along * lettering::width(&[Run { text: plain.clone(), subscript: false }]);
        }
    }
}

/// Each as it reads, and as it is written: in ASCII, and with nothing that CAD would take for a control code.
fn pieces(text: &str) -> Vec<(String, String)> {
    let (has_codes, mut pieces) = (text.contains("%%"), Vec::<(String, String)>::new());
    for c in text.chars() {
        let escaped: String = match c {
            '%' if has_codes => "%%%".into(),
            '^' => "^ ".into(),
            ' '..='~' if c != '\\' => c.into(),
            _ => c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\U+{unit:04X}")).collect(),
        };
        match pieces.last_mut().filter(|piece| piece.1.len() + escaped.len() <= TEXT_LIMIT) {
            Some((plain, written)) => {
                plain.push(c);
                written.push_str(&escaped);
            }
            None => pieces.push((c.into(), escaped)),
        }
    }
    pieces
}
