//! What a newcomer picks a kind of joint by: a small picture and a line of text.

use super::Kind;
use super::connection::Connection;
use crate::drawing::{Fill, Pen, Sketch, at};
use crate::form::Choice;
use crate::text::Text;

impl Kind {
    pub fn purpose(self) -> Text {
        match self {
            Self::Step => t!("Druckstrebe in Schwelle oder Zugband", "A strut notched into a sill or tie beam"),
            Self::Connection => t!(
                "Dübel, Bolzen, Nägel, Schrauben; mit Hölzern und Blechen",
                "Dowels, bolts, nails or screws, with their timbers and plates"
            ),
            Self::Dowel => t!(
                "Nur die Stifte: viele Scherfugen, Zwischenschichten",
                "The fasteners alone: many shear planes, interlayers"
            ),
            Self::Diaphragm => t!("Verbinder einer Brettsperrholzdecke", "The connectors of a CLT floor"),
            Self::Fire => t!("Raumabschluss einer Fuge", "Whether a joint stays closed to fire"),
        }
    }

    pub fn picture(self) -> Sketch {
        let mut sketch = Sketch::diagram(self.label());
        let polygon = |points: &[(f64, f64)]| points.iter().map(|&(x, y)| at(x, y)).collect::<Vec<_>>();
        match self {
            Self::Connection => return Connection::example().picture(self.label()),
            Self::Step => {
                sketch.block(at(-35.0, -28.0), at(95.0, 0.0), Fill::Timber);
                let strut = [(0.0, 0.0), (3.3, -9.0), (44.0, 0.0), (83.0, 32.7), (64.8, 54.4)];
                sketch.body(&polygon(&strut), Fill::OtherTimber);
            }
            Self::Dowel => {
                for layer in 0..5 {
                    let (left, fill) = if layer % 2 == 0 { (-65.0, Fill::Timber) } else { (-25.0, Fill::OtherTimber) };
                    let bottom = 14.0 * f64::from(layer);
                    sketch.block(at(left, bottom), at(left + 90.0, bottom + 14.0), fill);
                }
                sketch.block(at(-3.0, -6.0), at(3.0, 76.0), Fill::Steel);
            }
            Self::Diaphragm => {
                for left in [0.0, 32.0, 64.0, 96.0] {
                    sketch.block(at(left, 0.0), at(left + 32.0, 72.0), Fill::Timber);
                }
                for (x, y) in [32.0, 64.0, 96.0].into_iter().flat_map(|x| [12.0, 36.0, 60.0].map(|y| (x, y))) {
                    let connector = [(-6.0, -4.0), (6.0, 4.0), (6.0, -4.0), (-6.0, 4.0)];
                    sketch.body(&polygon(&connector.map(|it| (x + it.0, y + it.1))), Fill::Char);
                }
            }
            Self::Fire => {
                for (left, right) in [(-65.0, -2.0), (2.0, 65.0)] {
                    sketch.block(at(left, 0.0), at(right, 50.0), Fill::Timber);
                    sketch.block(at(left, 0.0), at(right, 13.0), Fill::Char);
                }
                sketch.block(at(-24.0, 39.0), at(24.0, 50.0), Fill::Panel);
                for x in [-44.0, -14.0, 16.0, 46.0] {
                    let flame = [(0.0, -24.0), (-5.0, -18.0), (3.0, -11.0), (-2.0, -4.0)];
                    sketch.line(&polygon(&flame.map(|it| (x + it.0, it.1))), Pen::Force);
                }
            }
        }
        sketch
    }
}
