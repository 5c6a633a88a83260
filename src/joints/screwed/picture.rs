//! What a newcomer picks this kind by, and the joints to start from.

use super::input::{Member, ScrewForces, ScrewJoint, Screwing};
use super::sketch::elevation;
use crate::drawing::Sketch;
use crate::joints::{About, Signs, Task};
use crate::loads::{Case, Combination, LoadCases};
use crate::mechanics::screw::input::Screw;
use crate::standards::duration::{Duration, ServiceClass};
use crate::text::Lang;

impl ScrewJoint {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Schraubanschluss", "Screwed joint"),
        purpose: t!(
            "Schrauben auf Zug und Druck: rechtwinklig, geneigt oder gekreuzt",
            "Screws that pull and push: square, inclined or crossed"
        ),
        picture: |sketch| Self::example().picture(sketch),
        tasks: &[
            Task {
                key: "screw_joint",
                name: t!("Nebenträger mit Schraubenkreuz", "Beam on crossed screws"),
                joint: |_| Self::example().into(),
                picture: |sketch| Self::example().picture(sketch),
            },
            Task {
                key: "rafter_hold_down",
                name: t!("Sogsicherung des Sparrens", "Rafter held down"),
                joint: |lang| Self::held_rafter(lang).into(),
                picture: |sketch| Self::held_rafter(Lang::En).picture(sketch),
            },
            Task {
                key: "inclined_screws",
                name: t!("Blech mit schrägen Schrauben", "Plate with inclined screws"),
                joint: |lang| Self::strapped(lang).into(),
                picture: |sketch| Self::strapped(Lang::En).picture(sketch),
            },
        ],
        signs: || {
            let text = msg!(
                "N zieht die Teile auseinander, bei geneigten Schrauben längs der Fuge. V schert sie ab; am Nebenträger zeigt es nach unten.",
                "N pulls the parts apart; with inclined screws, along the joint. V shears them; on a secondary beam it points down."
            );
            Some(Signs { text, sketch: None })
        },
    };

    /// Its screws keep table 8.6, which few crossed ones do.
    pub fn example() -> Self {
        let members = [
            Member { runs_through: false, ..Member::new("", "GL24h", [140.0, 280.0], None) },
            Member::new("", "GL24h", [160.0, 400.0], None),
        ];
        let joint = Self::new(Screwing::Crossed, Screw::of_product("Würth ASSY plus VG 6", 380.0), members);
        Self { rows: 2, a2: Some(60.0), braced: true, ..joint }.under(
            "g + q",
            Duration::Medium,
            ScrewForces { n: 0.0, v: 11.0 },
        )
    }

    fn held_rafter(lang: Lang) -> Self {
        let [rafter, purlin] = [t!("Sparren", "Rafter"), t!("Pfette", "Purlin")].map(|name| name.get(lang));
        let members =
            [Member::new(rafter, "C24", [80.0, 160.0], None), Member::new(purlin, "C24", [140.0, 200.0], None)];
        let screw = Screw { thread_length: Some(100.0), ..Screw::of_product("Rothoblaas TBS 8", 300.0) };
        let joint = Self { rows: 2, a2: Some(60.0), crossing: true, ..Self::new(Screwing::Axial, screw, members) };
        joint.under("g + w", Duration::ShortInstantaneous, ScrewForces { n: 4.0, v: 0.0 })
    }

    fn strapped(lang: Lang) -> Self {
        let plate = Member::new(t!("Blech", "Plate").get(lang), "S235", [120.0, 15.0], Some(60.0));
        let members = [plate, Member::new("", "GL24h", [140.0, 200.0], Some(60.0))];
        let joint = Self::new(Screwing::Inclined, Screw::of_product("Rothoblaas VGS 9", 240.0), members);
        let pattern = Self { rows: 2, per_row: 3, a1: Some(90.0), a2: Some(55.0), braced: true, ..joint };
        pattern.under("g + s", Duration::Short, ScrewForces { n: 50.0, v: 0.0 })
    }

    fn new(layout: Screwing, screw: Screw, members: [Member; 2]) -> Self {
        Self {
            service_class: ServiceClass(1),
            layout,
            screw,
            members,
            rows: 1,
            per_row: 1,
            a1: None,
            a2: None,
            angle: None,
            friction: 0.0,
            crossing: false,
            both_faces: false,
            braced: false,
            load_source: None,
            load_cases: LoadCases::default(),
            loads: Default::default(),
        }
    }

    fn under(self, name: &str, duration: Duration, forces: ScrewForces) -> Self {
        Self { loads: vec![Combination { case: Case::new(name, duration), forces }].into(), ..self }
    }

    fn picture(&self, sketch: &mut Sketch) {
        sketch.bodies_of(|sketch| elevation(self, sketch));
    }
}
