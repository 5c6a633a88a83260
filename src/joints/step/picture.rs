//! What a newcomer picks this kind by: its name, a line of text and a small picture.

use super::StepJoint;
use crate::drawing::{Fill, Sketch, at};
use crate::joints::{About, Loaded, Task};

impl StepJoint {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Versatz", "Step joint"),
        purpose: t!("Druckstrebe in Schwelle oder Zugband", "A strut notched into a sill or tie beam"),
        picture,
        tasks: &[
            Task {
                key: "rafter_foot",
                name: t!("Sparrenfuß", "Rafter foot"),
                joint: |_| Self::rafter_foot().into(),
                picture: |sketch| {
                    picture(sketch);
                    sketch.block(at(-28.0, -46.0), at(4.0, -28.0), Fill::Zone);
                },
            },
            Task {
                key: "step_joint",
                name: t!("Strebe mit Versatz", "Strut in a step"),
                joint: |_| Self::example().into(),
                picture,
            },
        ],
        signs: || Some(Self::example().signs()),
    };
}

fn picture(sketch: &mut Sketch) {
    sketch.block(at(-35.0, -28.0), at(95.0, 0.0), Fill::Timber);
    let strut = [(0.0, 0.0), (3.3, -9.0), (44.0, 0.0), (83.0, 32.7), (64.8, 54.4)];
    sketch.body(&strut.map(|(x, y)| at(x, y)), Fill::OtherTimber);
}
