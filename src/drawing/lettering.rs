//! One line of text, and the room that it takes.

use super::bounds::Bounds;
use super::point::{Point, at};
use super::sketch::Pen;
use crate::text::Run;

pub const FONT: f64 = 12.0;
pub const SUBSCRIPT_FONT: f64 = 9.0;
/// From one line to the next.
pub const LEADING: f64 = 15.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Lettering {
    pub centre: Point,
    pub runs: Vec<Run>,
    pub width: f64,
    pub pen: Pen,
    /// It reads from the bottom to the top.
    pub turned: bool,
}

impl Lettering {
    /// Around the origin.
    pub fn new(runs: Vec<Run>, pen: Pen) -> Self {
        Self { centre: Point::ZERO, width: width(&runs), runs, pen, turned: false }
    }

    pub fn starting_at(self, start: Point) -> Self {
        Self { centre: start + at(self.width / 2.0, 0.0), ..self }
    }

    pub fn direction(&self) -> Point {
        if self.turned { at(0.0, 1.0) } else { at(1.0, 0.0) }
    }

    pub fn bounds(&self) -> Bounds {
        let (along, across) = (self.width / 2.0 + 1.0, 0.58 * FONT);
        Bounds::around(self.centre, if self.turned { at(across, along) } else { at(along, across) })
    }

    pub fn plain(&self) -> String {
        self.runs.iter().map(|run| run.text.as_str()).collect()
    }
}

/// Back ends cannot all measure text, so this goes by the widths of Arial and its kin.
pub fn width(runs: &[Run]) -> f64 {
    let em = |c: char| match c {
        'i' | 'j' | 'l' | '|' => 0.23,
        ' ' | '\u{a0}' | ',' | '.' | ':' | 'f' | 't' | 'I' | '/' | '·' => 0.28,
        'r' | '(' | ')' | '-' | '°' | '²' => 0.35,
        'c' | 'k' | 's' | 'v' | 'x' | 'y' | 'z' | 'γ' => 0.5,
        'm' | 'M' | 'W' | '%' | '✗' | '…' => 0.86,
        'w' | 'A'..='Z' | 'Ø' | '×' | '=' | '<' => 0.7,
        _ => 0.565,
    };
    runs.iter()
        .map(|run| run.text.chars().map(em).sum::<f64>() * if run.subscript { SUBSCRIPT_FONT } else { FONT })
        .sum()
}
