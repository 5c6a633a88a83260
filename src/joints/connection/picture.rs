//! What a newcomer picks this kind, or one of its templates, by: a name and a small picture.

use super::input::Connection;
use super::templates::Template;
use crate::drawing::{Fill, Pen, Point, Sketch, at};
use crate::form::Choice;
use crate::joints::About;
use crate::joints::fasteners::section::fill;
use crate::mechanics::geometry::parts::Member;
use crate::text::Text;

impl Connection {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Anschluss mit Stiften", "Connection"),
        purpose: t!(
            "Dübel, Bolzen, Nägel, Schrauben; mit Hölzern und Blechen",
            "Dowels, bolts, nails or screws, with their timbers and plates"
        ),
        picture: |sketch| Self::example().picture(sketch),
        templates: Self::templates,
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
