//! What a newcomer picks this kind by: its name, a line of text and a small picture.

use super::StepJoint;
use crate::drawing::{Fill, Sketch, at};
use crate::joints::About;

impl StepJoint {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Versatz", "Step joint"),
        purpose: t!("Druckstrebe in Schwelle oder Zugband", "A strut notched into a sill or tie beam"),
        picture,
        templates: Vec::new,
    };
}

fn picture(sketch: &mut Sketch) {
    sketch.block(at(-35.0, -28.0), at(95.0, 0.0), Fill::Timber);
    let strut = [(0.0, 0.0), (3.3, -9.0), (44.0, 0.0), (83.0, 32.7), (64.8, 54.4)];
    sketch.body(&strut.map(|(x, y)| at(x, y)), Fill::OtherTimber);
}
