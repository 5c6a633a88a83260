//! What a newcomer picks this kind by, and the supports to start from.

use super::input::{BeamSupport, BearingScrews, Notch, Side, SupportForces};
use super::sketch::elevation;
use crate::drawing::Sketch;
use crate::joints::screws::beam::Beam;
use crate::joints::{About, Loaded, Task};
use crate::loads::{Case, Combination, LoadCases};
use crate::mechanics::screw::input::Screw;
use crate::mechanics::screw::reinforcement::Reinforcement;
use crate::standards::duration::{Duration, ServiceClass};

impl BeamSupport {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Trägerauflager", "Beam support"),
        purpose: t!(
            "Pressung, Schub und Ausklinkung, auch mit Schrauben",
            "Bearing, shear and a notch, also with screws"
        ),
        picture: |sketch| Self::notched().picture(sketch),
        tasks: &[
            Task {
                key: "beam_support",
                name: t!("Träger auf Auflager", "Beam on a support"),
                joint: |_| Self::example().into(),
                picture: |sketch| Self::example().picture(sketch),
            },
            Task {
                key: "notched_beam",
                name: t!("Ausklinkung", "Notched beam end"),
                joint: |_| Self::notched().into(),
                picture: |sketch| Self::notched().picture(sketch),
            },
            Task {
                key: "reinforced_bearing",
                name: t!("Verstärktes Auflager", "Reinforced bearing"),
                joint: |_| Self::reinforced().into(),
                picture: |sketch| Self::reinforced().picture(sketch),
            },
        ],
        signs: || Some(Self::example().signs()),
    };

    pub fn example() -> Self {
        Self::under(60.0, Beam::new("GL24h", 160.0, 480.0))
    }

    fn under(r: f64, beam: Beam) -> Self {
        let load = Combination { case: Case::new("g + q", Duration::Medium), forces: SupportForces { r, v: None } };
        Self {
            service_class: ServiceClass(1),
            beam,
            length: 160.0,
            width: None,
            end_distance: Some(0.0),
            load_nearby: false,
            screws: None,
            notch: None,
            load_source: None,
            load_cases: LoadCases::default(),
            loads: vec![load].into(),
        }
    }

    fn notched() -> Self {
        let screws = Some(Reinforcement { count: 2, screw: Screw::usual(280.0) });
        let notch = Notch { height: 360.0, distance: 100.0, slope: 0.0, side: Side::Supported, screws };
        Self { notch: Some(notch), ..Self::under(50.0, Beam::new("GL24h", 160.0, 480.0)) }
    }

    fn reinforced() -> Self {
        let screws = BearingScrews { rows: 2, per_row: 2, a1: Some(70.0), a2: Some(60.0), screw: Screw::usual(480.0) };
        let plain = Self::under(125.0, Beam::new("GL24h", 160.0, 880.0));
        Self { screws: Some(screws), end_distance: Some(60.0), ..plain }
    }

    fn picture(&self, sketch: &mut Sketch) {
        sketch.bodies_of(|sketch| elevation(self, sketch));
    }
}
