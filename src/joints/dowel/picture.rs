//! What a newcomer picks this kind by: its name, a line of text and a small picture.

use super::DowelJoint;
use crate::drawing::{Fill, Sketch, at};
use crate::joints::{About, Task};

impl DowelJoint {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Stiftverbindung", "Dowel-type joint"),
        purpose: t!(
            "Nur die Stifte: viele Scherfugen, Zwischenschichten",
            "The fasteners alone: many shear planes, interlayers"
        ),
        picture,
        tasks: &[Task {
            key: "dowel_joint",
            name: t!("Stift durch viele Lagen", "Fastener through many layers"),
            joint: |_| Self::example().into(),
            picture,
        }],
        signs: || None,
    };
}

fn picture(sketch: &mut Sketch) {
    for layer in 0..5 {
        let (left, fill) = if layer % 2 == 0 { (-65.0, Fill::Timber) } else { (-25.0, Fill::OtherTimber) };
        let bottom = 14.0 * f64::from(layer);
        sketch.block(at(left, bottom), at(left + 90.0, bottom + 14.0), fill);
    }
    sketch.block(at(-3.0, -6.0), at(3.0, 76.0), Fill::Steel);
}
