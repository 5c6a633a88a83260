//! What a newcomer picks this kind by: its name, a line of text and a small picture.

use super::FireJoint;
use crate::drawing::{Fill, Pen, Sketch, at};
use crate::joints::{About, Task};

impl FireJoint {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Elementfuge im Brand", "Element joint in fire"),
        purpose: t!("Raumabschluss einer Fuge", "Whether a joint stays closed to fire"),
        picture,
        tasks: &[Task {
            key: "fire_joint",
            name: t!("Elementfuge im Brand", "Element joint in fire"),
            joint: |_| Self::example().into(),
            picture,
        }],
        signs: || None,
    };
}

fn picture(sketch: &mut Sketch) {
    for (left, right) in [(-65.0, -2.0), (2.0, 65.0)] {
        sketch.block(at(left, 0.0), at(right, 50.0), Fill::Timber);
        sketch.block(at(left, 0.0), at(right, 13.0), Fill::Char);
    }
    sketch.block(at(-24.0, 39.0), at(24.0, 50.0), Fill::Panel);
    for x in [-44.0, -14.0, 16.0, 46.0] {
        let flame = [(0.0, -24.0), (-5.0, -18.0), (3.0, -11.0), (-2.0, -4.0)];
        sketch.line(&flame.map(|it| at(x + it.0, it.1)), Pen::Force);
    }
}
