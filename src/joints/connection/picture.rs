//! What a newcomer picks this kind, or one of its templates, by: a name and a small picture.

use super::input::Connection;
use super::templates::Template;
use crate::drawing::{Fill, Pen, Point, Sketch, at};
use crate::form::Choice;
use crate::joints::fasteners::section::fill;
use crate::joints::{About, Loaded, Signs, Task};
use crate::mechanics::geometry::parts::Member;
use crate::text::Text;

macro_rules! task {
    ($key:literal, $template:ident, $name:expr) => {
        Task {
            key: $key,
            name: $name,
            joint: |lang| Template::$template.named(lang).into(),
            picture: |sketch| Template::$template.joint().picture(sketch),
        }
    };
}

impl Connection {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Anschluss mit Stiften", "Connection"),
        purpose: t!(
            "Dübel, Bolzen, Nägel, Schrauben; mit Hölzern und Blechen",
            "Dowels, bolts, nails or screws, with their timbers and plates"
        ),
        picture: |sketch| Self::example().picture(sketch),
        tasks: &[
            task!("slotted_splice", SlottedPlate, t!("Zugstoß mit Schlitzblech", "Splice with a slotted-in plate")),
            task!(
                "connection",
                SlottedPlates,
                t!("Zugstoß mit zwei Schlitzblechen", "Splice with two slotted-in plates")
            ),
            task!("plated_splice", OuterPlates, t!("Zugstoß mit Außenblechen", "Splice with outer plates")),
            task!("timber_splice", Splice, t!("Zugstoß mit Holzlaschen", "Splice with timber fishplates")),
            task!("nailed_plate", NailedPlate, t!("Genageltes Lochblech", "Nailed steel plate")),
            task!("frame_corner", Moment, t!("Rahmenecke", "Frame corner")),
            task!("diagonal", Diagonal, t!("Diagonale am Gurt", "Diagonal on a chord")),
            task!("hung_load", HungLoad, t!("Angehängte Last", "Hung load")),
            task!("sheathing", Sheathing, t!("Beplankung auf Rippe", "Sheathing on a stud")),
        ],
        signs: || Some(Signs { sketch: Some(signs()), ..Self::example().signs() }),
    };

    /// For each choice of the field `template`: its key, its name and its picture.
    pub fn templates() -> Vec<(&'static str, Text, Sketch)> {
        let tile = |template: &Template| {
            let mut sketch = Sketch::diagram(template.label());
            template.joint().picture(&mut sketch);
            (template.key(), template.label(), sketch)
        };
        Template::ALL.iter().map(tile).collect()
    }

    fn picture(&self, sketch: &mut Sketch) {
        let size = self.members.iter().map(|it| it.height.max(it.end.unwrap_or_default())).fold(0.0, f64::max);
        let span = |member: &Member| {
            let length = size * if self.members[0].material.panel().is_some() { 0.55 } else { 1.4 };
            [-member.end.unwrap_or(length), length].map(|it| Point::heading(member.angle) * it)
        };
        // The first layer lies in front, and hides the others.
        let (front, outline) = (self.layers[0].index(), |member: &Member| {
            let ([from, to], half) = (span(member), Point::heading(member.angle).left() * (member.height / 2.0));
            [from + half, to + half, to - half, from - half, from + half]
        });
        let behind = || self.members.iter().enumerate().filter(|(k, _)| *k != front);
        for (k, member) in behind().chain([(front, &self.members[front])]) {
            sketch.body(&outline(member), fill(&member.material, k));
        }
        behind().for_each(|(_, member)| _ = sketch.line(&outline(member), Pen::Thin));
        for place in self.group.places() {
            sketch.dot(place, self.fastener.diameter / 2.0, Fill::Char, Pen::Thin);
        }
        // Splices differ only as seen from above.
        if self.members.iter().all(|member| member.angle % 180.0 == 0.0) {
            let top = -0.62 * size;
            let mut level = top;
            for part in &self.layers {
                let (member, thickness) = (&self.members[part.index()], part.thickness.max(size / 14.0));
                let [from, to] = span(member);
                sketch.block(at(from.x, level), at(to.x, level - thickness), fill(&member.material, part.index()));
                level -= thickness;
            }
            let length = self.fastener.length.map_or(top - level, |length| length + size / 14.0);
            for place in self.group.places().iter().take(self.group.per_row as usize) {
                sketch.line(&[at(place.x, top), at(place.x, top - length)], Pen::Outline);
            }
        }
    }
}

/// A member that leaves the fasteners at θ, with what it exerts on them.
fn signs() -> Sketch {
    let (mut sketch, grain) = (Sketch::diagram(t!("Vorzeichen", "Signs")), Point::heading(25.0));
    sketch.bar(grain * -60.0, grain * 200.0, 90.0, Fill::Timber).line(&[Point::ZERO, at(230.0, 0.0)], Pen::Axis);
    for [along, across] in [[-25.0, -22.0], [-25.0, 22.0], [25.0, -22.0], [25.0, 22.0]] {
        sketch.dot(grain * along + grain.left() * across, 5.0, Fill::Steel, Pen::Outline);
    }
    sketch.arrow(Point::ZERO, Point::ZERO, grain * 80.0, join!("N")).arrow(
        Point::ZERO,
        Point::ZERO,
        grain.left() * 55.0,
        join!("V"),
    );
    sketch.moment(Point::ZERO, 160.0, 270.0, 44.0, join!("M")).angle(Point::ZERO, 0.0, 25.0, 125.0, join!("θ"));
    sketch
}
