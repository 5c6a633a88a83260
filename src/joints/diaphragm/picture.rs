//! What a newcomer picks this kind by: its name, a line of text and a small picture.

use super::{Chords, Diaphragm, Screwed, Wind};
use crate::drawing::{Fill, Pen, Sketch, at};
use crate::joints::{About, Task};
use crate::loads::{LoadCase, Loads};
use crate::standards::actions::Action;

impl Diaphragm {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Deckenscheibe", "Floor diaphragm"),
        purpose: t!("Verbinder einer Brettsperrholzdecke", "The connectors of a CLT floor"),
        picture,
        tasks: &[
            Task {
                key: "diaphragm",
                name: t!("Deckenscheibe mit X-fix", "CLT floor with X-fix"),
                joint: |_| Self::example().into(),
                picture,
            },
            Task {
                key: "screwed_floor",
                name: t!("Verschraubte Deckenscheibe", "Screwed CLT floor"),
                joint: |_| screwed_floor().into(),
                picture: screwed_picture,
            },
        ],
        signs: || None,
    };
}

/// Its wind is a load case, and so takes its duration from the annex.
fn screwed_floor() -> Diaphragm {
    Diaphragm {
        pivot: None,
        screwed: Some(Screwed::usual()),
        chords: Some(Chords { lever: 5700.0, resistance: None }),
        load_cases: [(LoadCase::new("W", Action::Wind), Wind { w: 3.0, ..Wind::default() })].into_iter().collect(),
        loads: Loads::default(),
        ..Diaphragm::example()
    }
}

fn panels(sketch: &mut Sketch) {
    for left in [0.0, 32.0, 64.0, 96.0] {
        sketch.block(at(left, 0.0), at(left + 32.0, 72.0), Fill::Timber);
    }
}

fn screwed_picture(sketch: &mut Sketch) {
    panels(sketch);
    for x in [32.0, 64.0, 96.0] {
        sketch.block(at(x - 6.0, 0.0), at(x + 6.0, 72.0), Fill::Panel);
        for y in [14.0, 25.0, 36.0, 47.0, 58.0] {
            sketch.dot(at(x - 3.0, y), 1.0, Fill::Steel, Pen::Outline).dot(
                at(x + 3.0, y),
                1.0,
                Fill::Steel,
                Pen::Outline,
            );
        }
    }
    [0.0, 66.0].into_iter().for_each(|y| _ = sketch.block(at(0.0, y), at(128.0, y + 6.0), Fill::OtherTimber));
}

fn picture(sketch: &mut Sketch) {
    panels(sketch);
    for (x, y) in [32.0, 64.0, 96.0].into_iter().flat_map(|x| [12.0, 36.0, 60.0].map(|y| (x, y))) {
        let connector = [(-6.0, -4.0), (6.0, 4.0), (6.0, -4.0), (-6.0, 4.0)];
        sketch.body(&connector.map(|it| at(x + it.0, y + it.1)), Fill::Char);
    }
}
