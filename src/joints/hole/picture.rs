//! What a newcomer picks this kind by, and the hole to start from.

use super::input::{BeamHole, Hole, HoleForces, Shape};
use super::sketch::elevation;
use crate::drawing::Sketch;
use crate::joints::screws::beam::Beam;
use crate::joints::{About, Loaded, Task};
use crate::loads::{Case, Combination, LoadCases};
use crate::mechanics::screw::input::Screw;
use crate::mechanics::screw::reinforcement::Reinforcement;
use crate::standards::duration::{Duration, ServiceClass};

impl BeamHole {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Durchbruch", "Hole in a beam"),
        purpose: t!(
            "Rund oder rechteckig in Brettschichtholz, auch mit Schrauben",
            "Round or rectangular in glulam, also with screws"
        ),
        picture,
        tasks: &[Task {
            key: "beam_hole",
            name: t!("Durchbruch im Träger", "Hole for a duct"),
            joint: |_| Self::example().into(),
            picture,
        }],
        signs: || Some(Self::example().signs()),
    };

    pub fn example() -> Self {
        let load = Combination { case: Case::new("g + q", Duration::Medium), forces: HoleForces { v: 55.0, m: 80.0 } };
        Self {
            service_class: ServiceClass(1),
            beam: Beam::new("GL24h", 160.0, 600.0),
            hole: Hole {
                shape: Shape::Round,
                height: 160.0,
                length: None,
                above: None,
                to_end: 1300.0,
                to_support: 1100.0,
                to_next: None,
            },
            screws: Some(Reinforcement { count: 1, screw: Screw::usual(520.0) }),
            load_source: None,
            load_cases: LoadCases::default(),
            loads: vec![load].into(),
        }
    }
}

fn picture(sketch: &mut Sketch) {
    sketch.bodies_of(|sketch| elevation(&BeamHole::example(), sketch));
}
