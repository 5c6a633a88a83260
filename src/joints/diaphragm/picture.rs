//! What a newcomer picks this kind by: its name, a line of text and a small picture.

use super::Diaphragm;
use crate::drawing::{Fill, Sketch, at};
use crate::joints::{About, Task};

impl Diaphragm {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Deckenscheibe", "Floor diaphragm"),
        purpose: t!("Verbinder einer Brettsperrholzdecke", "The connectors of a CLT floor"),
        picture,
        tasks: &[Task {
            key: "diaphragm",
            name: t!("Deckenscheibe mit X-fix", "CLT floor with X-fix"),
            joint: |_| Self::example().into(),
            picture,
        }],
        signs: || None,
    };
}

fn picture(sketch: &mut Sketch) {
    for left in [0.0, 32.0, 64.0, 96.0] {
        sketch.block(at(left, 0.0), at(left + 32.0, 72.0), Fill::Timber);
    }
    for (x, y) in [32.0, 64.0, 96.0].into_iter().flat_map(|x| [12.0, 36.0, 60.0].map(|y| (x, y))) {
        let connector = [(-6.0, -4.0), (6.0, 4.0), (6.0, -4.0), (-6.0, 4.0)];
        sketch.body(&connector.map(|it| at(x + it.0, y + it.1)), Fill::Char);
    }
}
